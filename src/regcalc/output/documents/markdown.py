"""Writing a manuscript as Markdown."""

from collections.abc import Iterable

from regcalc.output.documents.manuscript import Block, Maths, Parts, Rows, Words
from regcalc.output.jinja_env import markdown_text
from regcalc.output.math.latex import LaTeX
from regcalc.output.math.layout import MathLayout
from regcalc.util.files import MADE_BY

_LEADS = {"title": "# ", "heading": "## ", "subheading": "### ", "quoted": "> ", "equation": "> "}
_MARKS = {"": "", "old": "~~", "new": "**"}


def as_markdown(blocks: Iterable[Block]) -> str:
    return "\n\n".join([f"<!-- {MADE_BY} -->", *map(_block, blocks)]) + "\n"


def _block(block: Block) -> str:
    if isinstance(block, Rows):
        head, *rows = (f"| {' | '.join(map(_parts, row))} |" for row in block.cells)
        return "\n".join([head, "|" + "---|" * len(block.cells[0]), *rows])
    number = [Words(" "), block.number] if block.number else []
    return _LEADS.get(block.style, "") + _parts([*block.parts, *number]).strip()


def _parts(parts: Parts) -> str:
    return "".join(map(_part, parts))


def _part(part: Words | Maths) -> str:
    mark = _MARKS[part.mark]
    if isinstance(part, Maths):
        layout = MathLayout(LaTeX(any_script=True), indexes=False)
        latex = " ".join(layout.equation(part.left, part.formula))
        latex = rf"\boldsymbol{{{latex}}}" if part.mark == "new" else latex
        return f"{mark}$`{latex}`${mark}"
    if not part.text.strip():
        return " " if part.text else ""
    if part.italic:
        mark += "*"
    before, after = (" " if end.isspace() else "" for end in (part.text[0], part.text[-1]))
    return f"{before}{mark}{markdown_text(part.text)}{mark[::-1]}{after}"
