"""Writing the consolidated equations to a folder, as a site, Markdown, LaTeX or Word."""

import io
from collections.abc import Iterable, Iterator
from pathlib import Path

from regcalc.engine.notices import about_the_version
from regcalc.errors import InputError
from regcalc.output import contents
from regcalc.output.documents.manuscript import Block, body_of, plainly
from regcalc.output.jinja_env import STARRED_NUMBERS, render
from regcalc.output.rule_views import Wordings
from regcalc.output.site.editions import Edition
from regcalc.output.text.rule_facts import grade_in_words
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.util.files import write_folder

_EXTENSIONS = {"markdown": "md", "latex": "tex", "docx": "docx"}


def write_documentation(
    book: Rulebook, version: ConsolidatedVersion | None, out: Path, format: str
) -> Path:
    """Write one version, or a site of them all, and return the file to open."""
    files: Iterable[tuple[str, bytes]]
    if format == "html":
        from regcalc.output.site.pages import files_of
        from regcalc.output.site.site import Site

        versions = [version] if version else [*map(book.version, book.documents.values())]
        start, files = "index.html", files_of(Site(book, versions))
    elif format not in _EXTENSIONS:
        raise InputError(f"there is no format `{format}`. Choose html, markdown, latex or docx.")
    elif version is None:
        raise InputError(f"{format} covers one version. Name one that `regcalc versions` lists.")
    elif format == "docx":
        from regcalc.output.documents.word import word_document

        word_document(_consolidated(version)).save(saved := io.BytesIO())
        start, files = "equations.docx", [("equations.docx", saved.getvalue())]
    else:
        start = f"equations.{_EXTENSIONS[format]}"
        edition = Edition(version, Wordings())
        page = render(
            start,
            version=version,
            sections=edition.sections,
            symbols=edition.symbols,
            notices=list(about_the_version(version)),
        )
        files = [(start, page.encode())]
    write_folder(out, files)
    return out / start


def _consolidated(version: ConsolidatedVersion) -> Iterator[Block]:
    """Yield a version's rules as the blocks of a Word document."""
    document = version.document
    yield plainly("title", document.file.title)
    remarks = [document.series.what_is_binding, STARRED_NUMBERS]
    yield plainly("text", " ".join([f"{document.label}, consolidated.", *remarks]))
    yield from (plainly("text", each.message, italic=True) for each in about_the_version(version))
    for section in contents.sections(version):
        yield plainly("heading", section.heading)
        for view in section.views:
            yield plainly("subheading", view.rule.title)
            yield from body_of(view, view)
            facts = [
                view.rule.cite,
                grade_in_words(view.rule),
                *map(": ".join, view.facts.items()),
            ]
            yield plainly("text", "; ".join(facts), italic=True)
