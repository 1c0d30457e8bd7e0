"""Writing a proposal and importing it again must give back the same rules."""

import docx
import pytest

import regcalc
from regcalc.api import open_version
from regcalc.expr import tree
from regcalc.expr.evaluation import evaluate
from regcalc.expr.plain import plain
from regcalc.rulebook.loading.opening import open_rulebook
from regcalc.rulebook.model.canonical import cell_of
from tests.support.tiers import slow_except

DOCUMENTS = [d for d in open_rulebook(None).documents.values() if d.parent and d.file.changes]


def printed_form(text, rule):
    """Return a rule's formulas as printed, without brackets, and their units."""

    def form(node):
        bare = tree.rewrite(
            node, lambda n: n if tree.symbols(n) else tree.literal(float(evaluate(n, {})))
        )
        return plain(tree.bare(bare)).replace("(", "").replace(")", "")

    definitions = text.definitions_of[rule]
    return {cell_of(d): (form(d.published), d.takes, d.gives) for d in definitions}


@pytest.mark.parametrize(
    "document",
    slow_except(DOCUMENTS, lambda each: each.id in ("r49/06/s7", "gtr4/a4")),
    ids=lambda each: each.id,
)
def test_a_proposal_imported_against_the_older_version_gives_the_newer(document, write):
    old, new = document.parent.id, open_version(document.id)
    diff = regcalc.diff(old, document.id)
    amended = [each.id for each in diff.changes if all(each.sides) and each.nature == "law"]
    markdown = write("proposal.md", regcalc.redline(diff, format="proposal"))
    for path in (markdown, regcalc.proposal(diff, out=markdown.with_suffix(".docx"))):
        found = regcalc.import_document(path, against=old)
        assert [item for item in found.items if item.status == "unreadable"] == []
        drafted = open_version(f"{old}+{write('draft.yaml', found.draft)}")
        for rule in amended:
            got, wanted = printed_form(drafted, rule), printed_form(new, rule)
            if new.rules[rule].spec.kind != "table":  # a template's members follow its set
                got, wanted = ({k: side[k] for k in got.keys() & wanted} for side in (got, wanted))
            assert got == wanted, rule


def test_a_proposal_marks_what_changes_and_what_is_our_wording(tmp_path):
    diff = regcalc.diff("r49/06/s6", "r49/06/s7")
    path = regcalc.proposal(diff, out=tmp_path / "a.docx")
    paragraphs = docx.Document(path).paragraphs
    throat = next(each for each in paragraphs if "venturi throat" in each.text)
    assert [(r.text, r.font.strike, r.bold) for r in throat.runs[-3::2]] == [
        ("m", True, None),
        ("mm", None, True),
    ]
    assert next(p.text for p in paragraphs if "ISO 8178-4" in p.text).startswith("[Summary by")
    assert regcalc.proposal(diff, out=path) == path


def test_a_word_file_that_someone_saved_is_not_replaced(tmp_path):
    diff = regcalc.diff("gtr4/a2", "gtr4/a3")
    document = docx.Document(regcalc.proposal(diff, out=tmp_path / "a.docx"))
    document.core_properties.last_modified_by = "A drafter"
    document.save(tmp_path / "a.docx")
    with pytest.raises(regcalc.RegcalcError, match="exists"):
        regcalc.proposal(diff, out=tmp_path / "a.docx")


def test_users_text_stays_text(drafted, tmp_path):
    words = "<b>$x$</b> ~~a~~ [b](c) & |"
    diff = regcalc.diff(
        "r49/06/s8", drafted(f"changes: [{{amend: sampling_probe, text: '{words}'}}]")
    )
    assert r"\<b\>\$x\$\</b\> \~\~a\~\~ \[b\](c) \& \|" in regcalc.redline(diff, format="proposal")
    paragraphs = docx.Document(regcalc.proposal(diff, out=tmp_path / "a.docx")).paragraphs
    assert any(words in each.text for each in paragraphs)
