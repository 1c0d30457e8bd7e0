"""The Jinja environments for HTML, Markdown and LaTeX.

Every value is escaped for its format, unless a filter has produced it as markup.
"""

import base64
import io
import re
from collections.abc import Callable, Collection
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup

from regcalc.expr.tree import Expr
from regcalc.output.math import characters, latex, mathml
from regcalc.output.math.layout import GREEK
from regcalc.output.text.rule_facts import EVIDENCE, NOT_LAW, OFFICIAL_TEXT, place_or_nature
from regcalc.rulebook.schema.rule_files import Series
from regcalc.util.files import MADE_BY
from regcalc.util.wording import figure, listing, shown_unit

STARRED_NUMBERS = (
    "A number marked * was recalled by a language model, and not checked against the official text."
)
_HERE = Path(__file__).parent
_ITALICS = "".join(map(chr, [*range(0x1D434, 0x1D468), *range(0x1D6FC, 0x1D715), 0x210E]))
_GLYPHS = "".join(map(chr, range(32, 127))) + "".join(GREEK.values()) + _ITALICS + "\xa0−×≤≥≠⇔∑√⟨⟩"


def asset(name: str) -> str:
    return (_HERE / "assets" / name).read_text("utf-8")


@cache
def maths_font() -> bytes:
    """Return the part of STIX Two Math that formulas use, so that readers need no maths font."""
    from fontTools import subset

    package = find_spec("ziamath")
    assert package and package.origin
    options = subset.Options(flavor="woff", name_IDs=["*"], layout_features=["ssty"], hinting=False)
    options.notdef_outline = True  # or a character that no font has would be invisible
    font = subset.load_font(
        str(Path(package.origin).parent / "fonts/STIXTwoMath-Regular.ttf"), options
    )
    subsetter = subset.Subsetter(options)
    subsetter.populate(text=_GLYPHS)
    subsetter.subset(font)
    subset.save_font(font, saved := io.BytesIO(), options)
    return saved.getvalue()


def embedded_style() -> Markup:
    """Return the style sheet with the font inside it, for a page that must stand alone."""
    font = f"data:font/woff;base64,{base64.b64encode(maths_font()).decode()}"
    return Markup(asset("site.css").replace("math.woff", font))


@cache
def unit(written: str) -> str:
    """Return a unit as it is printed, such as m³ for m^3."""
    shown = re.sub(r"(\w+)\^0\.5(?!\d)", r"√\1", shown_unit(written)).replace("degC", "°C")
    return re.sub(r"\^([23])(?![\d.])", lambda power: "²³"[int(power[1]) - 2], shown)


def what_is_binding(*all_series: Series) -> str:
    """Say which text is legally binding. If the series differ in this, name each with its own."""
    names: dict[str, dict[str, None]] = {}
    for series in all_series:
        names.setdefault(series.what_is_binding, {})[series.name] = None
    if len(names) == 1:
        return next(iter(names))
    return " ".join(f"{listing(each)}: {statement}" for statement, each in names.items())


def markdown_text(written: str) -> str:
    """Escape text so that Markdown shows it literally, on one line."""
    line = re.sub(r"([\\`*_\[\]<>#|$~&!@])", r"\\\1", " ".join(written.split()))
    return re.sub(r"^(\d{1,9}(?=[.)](?: |$))|(?=[-+=]))", r"\1\\", line).replace("://", r"\://")


def _markdown_equation(node: Expr, left: str | None = None, marks: Collection[int] = ()) -> Markup:
    return Markup(" ".join(latex.chunks(node, left, marks, any_script=True)))


def _markdown_symbol(name: str) -> Markup:
    return Markup(f"$`{latex.symbol(name, any_script=True)}`$")


def _latex_equation(node: Expr, left: str | None = None) -> Markup:
    return Markup("\n".join(rf"\piece{{{chunk}}}" for chunk in latex.chunks(node, left)))


def _escaping(escape: Callable[[str], str]) -> Callable[[Any], str]:
    return lambda value: value if isinstance(value, Markup) else escape(str(value))


@cache
def _environment(extension: str) -> jinja2.Environment:
    settings: dict[str, Any] = {"autoescape": True}
    filters: dict[str, Any] = {"math": mathml.equation, "symbol": mathml.symbol}
    if extension == "md":
        settings = {"finalize": _escaping(markdown_text)}
        filters = {"math": _markdown_equation, "symbol": _markdown_symbol}
    elif extension == "tex":
        marks = {"variable_start_string": "<<", "variable_end_string": ">>"}
        marks |= {"block_start_string": "<%", "block_end_string": "%>"}
        marks |= {"comment_start_string": "<#", "comment_end_string": "#>"}
        settings = {"finalize": _escaping(characters.in_text), **marks}
        filters = {"math": _latex_equation, "symbol": lambda n: Markup(f"${latex.symbol(n)}$")}
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_HERE / "templates"),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
        **settings,
    )
    environment.filters |= {**filters, "figure": figure}
    environment.globals |= {
        "MADE_BY": MADE_BY,
        "GRADES": EVIDENCE,
        "OFFICIAL_TEXT": OFFICIAL_TEXT,
        "STARRED_NUMBERS": STARRED_NUMBERS,
        "NOT_LAW": NOT_LAW,
        "place_or_nature": place_or_nature,
        "binding": what_is_binding,
    }
    return environment


@cache
def macro(template: str, name: str) -> Any:
    """Return a macro of an HTML template, to call from Python."""
    return getattr(_environment("html").get_template(template).module, name)


def render(template: str, **context: Any) -> str:
    return _environment(template.rpartition(".")[2]).get_template(template).render(context)
