"""The consolidated equations, in a folder."""

import io
from collections.abc import Iterable, Iterator
from pathlib import Path

from regcalc.engine.notices import about_the_version
from regcalc.errors import InputError
from regcalc.output import contents
from regcalc.output.documents.manuscript import Block, body_of, plainly
from regcalc.output.jinja_env import render
from regcalc.output.rule_views import Wordings
from regcalc.output.site.editions import Edition
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.util.files import write_folder

_EXTENSIONS = {"markdown": "md", "latex": "tex", "docx": "docx"}


def write_documentation(
    book: Rulebook, selected: ConsolidatedVersion | None, out: Path, format: str
) -> Path:
    """Write one version, or a site of them all, and return the file to open."""
    files: Iterable[tuple[str, bytes]]
    if format == "html":
        from regcalc.output.site.pages import files_of
        from regcalc.output.site.site import Site

        versions = (
            [selected] if selected else [book.version(each) for each in book.documents.values()]
        )
        start, files = "index.html", files_of(Site(book, versions))
    elif format not in _EXTENSIONS:
        raise InputError(f"there is no format `{format}`. Choose html, markdown, latex or docx.")
    elif selected is None:
        raise InputError(f"{format} covers one version. Name one that `regcalc versions` lists.")
    elif format == "docx":
        from regcalc.output.documents.word import word_document

        word_document(_consolidated(selected)).save(saved := io.BytesIO())
        start, files = "equations.docx", [("equations.docx", saved.getvalue())]
    else:
        start = f"equations.{_EXTENSIONS[format]}"
        edition = Edition(selected, Wordings())
        page = render(
            start,
            version=selected,
            sections=edition.sections,
            symbols=edition.symbols,
            notices=list(about_the_version(selected)),
        )
        files = [(start, page.encode())]
    write_folder(out, files)
    return out / start


def _consolidated(version: ConsolidatedVersion) -> Iterator[Block]:
    document = version.document
    yield plainly("title", document.file.title)
    remarks = [document.series.what_is_binding, "A number with * is model-recalled."]
    yield plainly("text", " ".join([f"{document.label}, consolidated.", *remarks]))
    yield from (plainly("text", each.message, italic=True) for each in about_the_version(version))
    for section in contents.sections(version):
        yield plainly("heading", section.heading)
        for view in section.views:
            yield plainly("subheading", view.rule.title)
            yield from body_of(view, view)
            facts = [view.rule.cite, view.rule.evidence, *map(": ".join, view.facts.items())]
            yield plainly("text", "; ".join(facts), italic=True)
