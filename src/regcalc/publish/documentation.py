"""The consolidated equations, in a folder."""

from pathlib import Path

from regcalc.api import PathLike, Version, open_text
from regcalc.calc.notices import about_the_version
from regcalc.errors import InputError
from regcalc.files import write_folder
from regcalc.publish import views
from regcalc.publish.engines import render
from regcalc.rulebook.folders import RuleFolders
from regcalc.rulebook.opening import open_rulebook

_EXTENSIONS = {"markdown": "md", "latex": "tex"}


def docs(
    version: str | Version | None = None,
    *,
    out: PathLike,
    format: str = "html",
    rules: RuleFolders = None,
) -> Path:
    """Returns the file to open. Without a version, the site covers them all."""
    text = open_text(version, rules) if version else None
    if format == "html":
        from regcalc.publish.site import Site

        book = text.book if text else open_rulebook(rules)
        texts = [text] if text else [book.text(each) for each in book.documents.values()]
        start, files = "index.html", Site(book, texts).files()
    elif format not in _EXTENSIONS:
        raise InputError(f"there is no format `{format}`. Choose html, markdown or latex.")
    elif text is None:
        raise InputError(f"{format} covers one version. Name one that `regcalc versions` lists.")
    else:
        start = f"equations.{_EXTENSIONS[format]}"
        page = render(
            start,
            text=text,
            sections=views.sections(text),
            symbols=views.symbol_index(text),
            notices=list(about_the_version(text)),
        )
        files = {start: page.encode()}
    write_folder(Path(out), files)
    return Path(out) / start
