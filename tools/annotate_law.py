"""Write the comment above each shipped rule: where the law has it, and which files reword it.

Run `python tools/annotate_law.py` after changing regulation/ or amendments/. It replaces every line
that starts with `#:`, and leaves all other comments alone.
"""

import re
import textwrap
from collections.abc import Iterator
from pathlib import Path

from regcalc.rulebook.consolidate.included import AmendingFile
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.model.paragraphs import paragraphs_of
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.schema.rule_kinds import KINDS
from regcalc.util.yaml_file import position_of

ROOT = Path(__file__).resolve().parents[1]
MARK = "#:"
WIDTH = 100
# The first line of a rule, or of a change that amends one rule.
ENTRY = re.compile(r"(?P<indent> *)(- )?(?P<key>id|amend): (?P<rule>\w+)$")
NOT_LAW = {"internal": "regcalc's own step, for ", "safeguard": "regcalc's own check, for "}
# A change to these keys alone says nothing new about the law.
REMARKS = {"examples", "physics", "note", "title", "assumes"}


def places(book: Rulebook) -> dict[str, str]:
    """Return each rule's place in each regulation, as the newest series that has it numbers it."""
    newest = {series.partition("/")[0]: series for series in sorted(book.all_series)}
    found: dict[str, dict[str, str]] = {}
    leads = {}
    for document in book.documents.values():  # older series and versions come first
        series = document.series
        regulation = series.id.partition("/")[0]
        name = series.name.removeprefix("UN ")
        if series.id == newest[regulation]:
            name = name.partition("/")[0]
        for paragraph in paragraphs_of(book.version(document)):
            for rule in paragraph.rules:
                place = _place(name, paragraph.annex, paragraph.number, rule)
                found.setdefault(rule.id, {})[regulation] = place
                leads[rule.id] = NOT_LAW.get(rule.nature, "")
    return {key: leads[key] + " | ".join(each.values()) for key, each in found.items()}


def _place(name: str, annex: str, paragraph: str, rule: Rule) -> str:
    part = f"{name} {annex}".strip()
    return ", ".join(filter(None, [part, paragraph, rule.number]))


def rewordings(book: Rulebook) -> dict[str, list[str]]:
    """Return, for each rule, a sentence on each file that changes it."""
    makers: dict[tuple[str, str, Path], list[str]] = {}
    for title, file in _amending_files(book):
        for change, _ in file.all_changes(book.files.amendment):
            edits = change.edits.keys() - REMARKS
            verb = "Amended" if edits.isdisjoint(KINDS) else "Reworded"
            for name in change.amend if edits else ():
                position = position_of(name)
                assert position, "every name was read from a file"
                makers.setdefault((name, verb, Path(position.file)), []).append(title)
    sentences: dict[str, list[str]] = {}
    for (name, verb, path), titles in makers.items():
        sentence = f"{verb} by {'; '.join(titles)}: see {path.relative_to(ROOT).as_posix()}"
        sentences.setdefault(name, []).append(sentence)
    return sentences


def _amending_files(book: Rulebook) -> Iterator[tuple[str, AmendingFile]]:
    """Yield the file that starts each series, and then each document, with its name in prose."""
    for key, path in book.files.series_files.items():
        title = f"the base text of {book.all_series[key].name}"
        yield title, AmendingFile.outermost(book.files.bases[path], path)
    for document in book.documents.values():
        title = re.sub(r"^The\b", "the", re.sub(r"^Proposal\b", "a proposal", document.file.title))
        title = re.sub(r" of (amendments to )?UN R49$", "", title).replace("UN GTR No.", "GTR")
        yield title, AmendingFile.outermost(document.file, document.path)


def annotated(text: str, place: dict[str, str], reworded: dict[str, list[str]]) -> str:
    """Return a file's text with its generated comments written anew."""
    lines = []
    for line in text.splitlines():
        entry = ENTRY.match(line)
        if entry and entry["indent"] and entry["rule"] in place:
            later = reworded.get(entry["rule"], []) if entry["key"] == "id" else []
            for sentence in (place[entry["rule"]], *later):
                lines += _comment(sentence, entry["indent"])
        if not line.lstrip().startswith(MARK):
            lines.append(line)
    return "\n".join(lines) + "\n"


def _comment(sentence: str, indent: str) -> list[str]:
    return textwrap.wrap(
        sentence,
        WIDTH,
        initial_indent=f"{indent}{MARK} ",
        subsequent_indent=f"{indent}{MARK}   ",
        break_long_words=False,
        break_on_hyphens=False,
    )


def stale_files() -> dict[Path, str]:
    """Return each file whose comments are out of date, with the text that it should have."""
    book = Rulebook(ROOT)
    place, reworded = places(book), rewordings(book)
    stale = {}
    for path in (*book.files.bases, *book.files.amendments):
        text = path.read_text(encoding="utf-8")
        if (fresh := annotated(text, place, reworded)) != text:
            stale[path] = fresh
    return stale


def main() -> None:
    for path, text in stale_files().items():
        path.write_text(text, encoding="utf-8", newline="\n")
        print(path.relative_to(ROOT))


if __name__ == "__main__":
    main()
