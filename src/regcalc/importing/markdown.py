"""Reads Markdown or text with LaTeX, such as a converter makes from a PDF."""

import html
import re
from collections.abc import Iterator

from regcalc.importing.lines import (
    END_MATHS,
    END_STRUCK,
    MATHS,
    PICTURE,
    STRUCK,
    DocumentLine,
    without_controls,
)

_WITHIN = r"((?:(?!\n[ \t]*\n).){1,5000}?)"  # maths never spans an empty line
_PIECE = re.compile(
    "|".join(
        [
            r"(?P<escaped>\\[!-'*-/:-@\\^_`|~])",
            r"(?P<picture>!\[[^\]\n]{0,500}\](?:\([^)\n]*\)|\[[^\]\n]*\])?|<img\b[^<>]*>"
            r"|<!--\s*(?:image|formula)[^<>]*>)",
            r"(?P<remark><!--[^<>]*>)",
            rf"```math\s{_WITHIN}```",
            rf"\$\${_WITHIN}\$\$",
            r"\$`([^`\n]{1,5000})`\$",
            r"\$((?:[^$\n\\]|\\[^\n]){1,5000})\$",
            rf"\\\[(?=[^\]]*[=\\][^\]])(?!\s*[A-Za-z]{{2,}} [a-z]{{2,}} ){_WITHIN}\\\]",
            rf"\\\({_WITHIN}\\\)",
            rf"\\begin\{{(?:equation|align|gather)\*?\}}{_WITHIN}\\end\{{(?:equ|ali|gat)\w+\*?\}}",
            r"(?P<bracket>\\[\[\]])",
            r"(?P<tag></?[a-z]{1,6}\b[^<>\n]{0,200}>)",
            r"(?P<strike>~~)",
            r"(?P<emphasis>(?<![\s*])\*+(?![\w(*])|(?<![\w)*])\*+(?![\s*])|\*\*+)",
            r"(?P<bar>\|)",
            r"(?P<entity>&#?\w{2,8};)",
        ]
    ),
    re.DOTALL,
)
_BAR = "\x12"  # a | outside mathematics, which may separate cells
_ROW_END = "\x13"  # starts a new line of the document on the same line of the file
_FOLDED_LINE = "\x14"  # a line break inside mathematics, kept only for counting lines
_TAGS = {
    **{"sub": "_{", "/sub": "}", "sup": "^{", "/sup": "}", "br": " ", "/td": "\t", "/th": "\t"},
    **dict.fromkeys(("del", "s", "strike"), STRUCK),
    **dict.fromkeys(("/del", "/s", "/strike"), END_STRUCK),
    **dict.fromkeys(("b", "i", "u", "em", "strong", "ins", "span", "p", "div", "td", "th"), ""),
    **dict.fromkeys(("table", "thead", "tbody", "tr", "font", "center", "mark"), ""),
    "/tr": _ROW_END,
}
_STRUCK_MATHS = re.compile(r"~~(\S.*?)~~")
_ALIGNED = re.compile(r"\\(?:begin|end)\{(?:aligned|split|gathered|align\*?)\}")


def read_markdown(text: str) -> Iterator[DocumentLine]:
    is_struck, is_open = False, False

    def piece(found: re.Match[str]) -> str:
        nonlocal is_struck
        match found.lastgroup:
            case "escaped" | "bracket":
                return found[0][1]
            case "picture":
                return PICTURE
            case "remark" | "emphasis":
                return "\n" * found[0].count("\n")
            case "tag":
                name = re.split(r"[\s>]|/>", found[0][1:])[0]
                return _TAGS.get(name, _TAGS.get(name.removeprefix("/"), found[0]))
            case "strike":
                is_struck = not is_struck
                return STRUCK if is_struck else END_STRUCK
            case "bar":
                return _BAR
            case "entity":
                return without_controls(html.unescape(found[0])).replace("\n", " ")
        return _maths(found[found.lastindex or 0]) + _FOLDED_LINE * found[0].count("\n")

    number = 1
    for whole in _PIECE.sub(piece, without_controls(text)).split("\n"):
        for marked in whole.replace(_FOLDED_LINE, "").split(_ROW_END):
            marked = re.sub(r"^\s*(?:#+ |> ?|[-+] (?=\(?[a-z]\)))", "", marked)
            if is_open:  # a strike-through continues from the line before
                marked = STRUCK + marked
            is_open = marked.rfind(STRUCK) > marked.rfind(END_STRUCK)
            yield from _line(marked, f"line {number}")
        number += 1 + whole.count(_FOLDED_LINE)
    if is_open:  # the rest was taken as deleted, and the user must be told
        yield DocumentLine(f"{MATHS}~~{END_MATHS}", "a strike-through that nothing closes")


def _maths(latex: str) -> str:
    """Mark LaTeX as mathematics. Each row of an aligned block becomes its own line."""
    latex = _STRUCK_MATHS.sub(rf"{STRUCK}\1{END_STRUCK}", " ".join(latex.split()))
    rows = [latex]
    if "cases" not in latex and (r"\\" in latex or _ALIGNED.search(latex)):
        rows = _ALIGNED.sub("", latex).replace("&", " ").split(r"\\")
    return _ROW_END.join(f"{MATHS}{row}{END_MATHS}" for row in rows)


def _line(marked: str, place: str) -> Iterator[DocumentLine]:
    stripped = marked.strip(" ")
    if re.fullmatch(f"[{_BAR}:\\- ]*", stripped):
        return
    if stripped.startswith(_BAR) and stripped.endswith(_BAR):
        cells = stripped[1:-1].split(_BAR)
    else:
        cells = stripped.replace(_BAR, "|").removesuffix("\t").split("\t")
    cells = [cell.strip() for cell in cells]
    yield DocumentLine("\t".join(cells), place, cells if len(cells) > 1 else ())
