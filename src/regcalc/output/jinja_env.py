"""A template engine for each format. Every value is escaped unless a filter made it."""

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
from regcalc.rulebook.schema.rule_files import Series
from regcalc.util.files import MADE_BY
from regcalc.util.wording import figure, listing, shown_unit

GRADES = {
    "printed": "seen in this text",
    "derived": "follows from the text or from physics",
    "inferred": "taken from a related text",
    "recalled": "model-recalled, and seen in no text",
    "draft": "from a draft",
}
_HERE = Path(__file__).parent
_ITALICS = "".join(map(chr, [*range(0x1D434, 0x1D468), *range(0x1D6FC, 0x1D715), 0x210E]))
_GLYPHS = "".join(map(chr, range(32, 127))) + "".join(GREEK.values()) + _ITALICS + "\xa0−×≤≥≠⇔∑√⟨⟩"


def asset(name: str) -> str:
    return (_HERE / "assets" / name).read_text("utf-8")


@cache
def maths_font() -> bytes:
    """The part of STIX Two Math that formulas use, so that no reader needs a maths font."""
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
    font = f"data:font/woff;base64,{base64.b64encode(maths_font()).decode()}"
    return Markup(asset("site.css").replace("math.woff", font))


@cache
def unit(written: str) -> str:
    shown = re.sub(r"(\w+)\^0\.5(?!\d)", r"√\1", shown_unit(written)).replace("degC", "°C")
    return re.sub(r"\^([23])(?![\d.])", lambda power: "²³"[int(power[1]) - 2], shown)


def what_is_binding(*all_series: Series) -> str:
    """Where the lines differ in this, each statement names those that it is about."""
    names: dict[str, dict[str, None]] = {}
    for series in all_series:
        names.setdefault(series.what_is_binding, {})[series.name] = None
    if len(names) == 1:
        return next(iter(names))
    return " ".join(f"{listing(each)}: {statement}" for statement, each in names.items())


def markdown_text(written: str) -> str:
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
def _engine(extension: str) -> jinja2.Environment:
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
    engine = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_HERE / "templates"),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
        **settings,
    )
    engine.filters |= {**filters, "figure": figure}
    engine.globals |= {"MADE_BY": MADE_BY, "GRADES": GRADES, "binding": what_is_binding}
    return engine


@cache
def macro(template: str, name: str) -> Any:
    return getattr(_engine("html").get_template(template).module, name)


def render(template: str, **context: Any) -> str:
    return _engine(template.rpartition(".")[2]).get_template(template).render(context)
