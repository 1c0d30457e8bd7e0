"""Converts Word's own equations (OMML) to LaTeX, so that one grammar reads both."""

import re
from collections.abc import Callable
from typing import Any

from regcalc.importing.lines import END_STRUCK, STRUCK, without_controls

M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
Element = Any

_ACCENTS = {
    **dict.fromkeys("¯‾\u0304\u0305", "overline"),
    **{"\u0307": "dot", "˙": "dot", "\u0302": "hat", "^": "hat", "\u0303": "tilde", "~": "tilde"},
    **{"´": "acute", "\u0301": "acute"},
}
_ESCAPES = str.maketrans({"\\": r"\backslash ", **{each: f"\\{each}" for each in "{}_&"}})


def kind_of(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def is_on(element: Element | None) -> bool:
    """Return whether a Word switch is on, as it is if present without a value."""
    if element is None:
        return False
    return (element.get(f"{W}val") or element.get(f"{M}val")) not in ("0", "false", "off")


def struck(text: str) -> str:
    return f"{STRUCK}{text.replace(STRUCK, '').replace(END_STRUCK, '')}{END_STRUCK}"


class OmmlReader:
    """Converts OMML to LaTeX.

    `is_struck` says whether a run, or the sign of a structure, is struck out.
    """

    def __init__(self, is_struck: Callable[[Element], bool]) -> None:
        self._is_struck = is_struck

    def latex(self, parent: Element | None) -> str:
        return "" if parent is None else "".join(map(self._part, parent))

    def _part(self, element: Element) -> str:
        kind = kind_of(element)
        if kind.endswith("Pr") or kind.startswith(("bookmark", "comment", "proof", "perm")):
            return ""
        if kind in ("del", "moveFrom"):
            return struck(self.latex(element))
        if kind in ("ins", "moveTo", "oMath", "e", "sdt", "sdtContent", "smartTag"):
            return self.latex(element)
        if kind == "r":
            return self._run(element)
        latex = self._structure(kind, element)
        sign = element.find(f"{M}{kind}Pr/{M}ctrlPr")
        has_runs = next(element.iter(f"{M}t"), None) is not None
        parts = re.sub(f"{STRUCK}[^{END_STRUCK}]*{END_STRUCK}", "", latex)
        is_emptied = has_runs and not any(map(self._is_kept, element.iter(f"{M}r")))
        if is_emptied or is_on(element.find(f"{M}borderBoxPr/{M}strikeH")):
            return struck(latex)
        if sign is not None and self._is_struck(sign):  # struck brackets leave their contents
            return self.latex(element.find(f"{M}e")) if kind == "d" else rf"\halfstruck {parts}"
        return latex

    def _is_kept(self, run: Element) -> bool:
        is_deleted = next(run.iterancestors(f"{W}del", f"{W}moveFrom"), None) is not None
        return not (is_deleted or self._is_struck(run))

    def _run(self, run: Element) -> str:
        texts = run.iter(f"{M}t", f"{W}t", f"{W}delText")
        text = without_controls("".join(each.text or "" for each in texts)).translate(_ESCAPES)
        if next(run.iter(f"{W}sym", f"{W}drawing", f"{W}object"), None) is not None:
            text += r"\picture "
        if run.find(f"{W}rPr/{W}vertAlign[@{W}val='superscript']") is not None:
            text = f"^{{{text}}}"
        is_words = is_on(run.find(f"{M}rPr/{M}nor")) and re.search(r"[^\W\d] | [^\W\d]", text)
        text = rf"\text{{{text}}}" if is_words else text
        return struck(text) if self._is_struck(run) else text

    def _structure(self, kind: str, element: Element) -> str:
        def part(name: str) -> str:
            return self.latex(element.find(M + name))

        def setting(name: str, default: str) -> str:
            found = element.find(f"{M}{kind}Pr/{M}{name}")
            return default if found is None else without_controls(found.get(f"{M}val", ""))

        match kind:
            case "sSub" | "sSup" | "sSubSup":
                return f"{part('e')}_{{{part('sub')}}}^{{{part('sup')}}}"
            case "f" if setting("type", "bar") != "noBar":
                top, bottom = part("num"), part("den")
                # Word shows an inline fraction without brackets around a sum, so a reader would see
                # a different formula.
                is_unclear = setting("type", "bar") == "lin" and re.search("[-+−]", top + bottom)
                return r"\slashedsum " if is_unclear else rf"\frac{{{top}}}{{{bottom}}}"
            case "rad":
                degree = f"[{part('deg')}]" if part("deg") else ""
                return rf"\sqrt{degree}{{{part('e')}}}"
            case "nary":
                return f"{setting('chr', '∫')}_{{{part('sub')}}}^{{{part('sup')}}} {part('e')} "
            case "acc" if accent := _ACCENTS.get(setting("chr", "^")):
                return rf"\{accent}{{{part('e')}}}"
            case "bar" if setting("pos", "bot") == "top":
                return rf"\overline{{{part('e')}}}"
            case "func":
                return f" {part('fName')} {part('e')} "
            case "box" | "borderBox":
                return part("e")
            case "eqArr":
                return " ".join(map(self.latex, element.findall(f"{M}e"))).replace(r"\&", "")
            case "d":
                return self._bracketed(element, setting("begChr", "("), setting("endChr", ")"))
        return rf"\{kind} "  # the tokeniser refuses this, and names it

    def _bracketed(self, element: Element, opening: str, closing: str) -> str:
        rows = element.findall(f"{M}e/{M}m/{M}mr")
        if rows and (opening, closing) == ("{", ""):
            cases = (" & ".join(map(self.latex, row.findall(f"{M}e"))) for row in rows)
            return r"\begin{cases}" + r" \\ ".join(cases) + r"\end{cases}"
        inner = r" \middle ".join(map(self.latex, element.findall(f"{M}e")))
        left, right = ((each or ".").translate(_ESCAPES) for each in (opening, closing))
        return rf"\left{left} {inner} \right{right}"
