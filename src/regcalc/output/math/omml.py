"""Writes formulas as Word's own editable equations (OMML)."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from xml.sax.saxutils import escape

from regcalc.output.math.layout import GREEK, SIGNS
from regcalc.output.math.names import is_one_letter

_NO_BORDER = "".join(f'<m:hide{side} m:val="1"/>' for side in ("Top", "Bot", "Left", "Right"))


@dataclass(frozen=True)
class Omml:
    """The OMML notation. `mark` is "old" to strike a formula through, or "new" for bold."""

    mark: str = ""

    @property
    def _format(self) -> str:
        own = {"old": "<w:strike/>", "new": "<w:b/>"}.get(self.mark, "")
        return f'<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>{own}</w:rPr>'

    def _run(self, text: str, style: str = "p") -> str:
        style = {"p": "b", "i": "bi"}.get(style, style) if self.mark == "new" else style
        setting = "<m:nor/>" if style == "words" else f'<m:sty m:val="{style}"/>'
        content = f'<m:t xml:space="preserve">{escape(text)}</m:t>'
        return f"<m:r><m:rPr>{setting}</m:rPr>{self._format}{content}</m:r>"

    def _structure(self, kind: str, settings: str = "", **parts: str) -> str:
        sign = f"<m:{kind}Pr>{settings}<m:ctrlPr>{self._format}</m:ctrlPr></m:{kind}Pr>"
        inner = "".join(f"<m:{name}>{part}</m:{name}>" for name, part in parts.items())
        return f"<m:{kind}>{sign}{inner}</m:{kind}>"

    def whole(self, inner: str) -> str:
        """Wrap a whole formula. An old one gets a struck box: LibreOffice shows no struck runs."""
        if self.mark == "old":
            inner = self._structure("borderBox", f'{_NO_BORDER}<m:strikeH m:val="1"/>', e=inner)
        return f"<m:oMath>{inner}</m:oMath>"

    def number(self, digits: str) -> str:
        return self._run(digits)

    def name(self, head: str, subscripts: Sequence[str]) -> str:
        head = GREEK.get(head, head)
        base = self._run(head, "i" if is_one_letter(head) and head.isalpha() else "words")
        below = self.word(",".join(subscripts))
        return self._structure("sSub", e=base, sub=below) if subscripts else base

    def word(self, text: str) -> str:
        return self._run(text, "words")

    def operator(self, sign: str) -> str:
        if sign.isalpha() or sign in ",()⇔":
            return self.word({",": ", ", "(": "(", ")": ")"}.get(sign, f" {sign} "))
        return self._run(SIGNS.get(sign, sign))

    def negative(self, operand: str) -> str:
        return self._run("−") + operand

    def row(self, parts: Sequence[str]) -> str:
        return "".join(parts)

    def brackets(self, inner: str, pair: str = "()") -> str:
        ends = f'<m:begChr m:val="{pair[0]}"/><m:endChr m:val="{pair[1:]}"/>'
        return self._structure("d", ends, e=inner)

    def fraction(self, top: str, bottom: str) -> str:
        return self._structure("f", num=top, den=bottom)

    def power(self, base: str, exponent: str) -> str:
        name = re.fullmatch(r"<m:sSub>.*?<m:e>([^\0]*?)</m:e><m:sub>(.*)</m:sub></m:sSub>", base)
        if name and base.count("<m:sSub>") == 1:
            return self._structure("sSubSup", e=name[1], sub=name[2], sup=exponent)
        return self._structure("sSup", e=base, sup=exponent)

    def root(self, inner: str) -> str:
        return self._structure("rad", '<m:degHide m:val="1"/>', deg="", e=inner)

    def overline(self, inner: str) -> str:
        return self._structure("bar", '<m:pos m:val="top"/>', e=inner)

    def summation(self, summand: str) -> str:
        sign = '<m:chr m:val="∑"/><m:subHide m:val="1"/><m:supHide m:val="1"/>'
        return self._structure("nary", sign, sub="", sup="", e=summand)

    def cases(self, then: str, condition: str, otherwise: str) -> str:
        rows = (then, self.word("if ") + condition), (otherwise, self.word("otherwise"))
        cells = "".join(f"<m:mr><m:e>{a}</m:e><m:e>{b}</m:e></m:mr>" for a, b in rows)
        return self.brackets(f"<m:m>{cells}</m:m>", "{")

    def marked(self, inner: str) -> str:
        return inner


def width(omml: str) -> int:
    """Estimate a formula's width in characters, allowing for fractions and subscripts."""
    letters = sum(map(len, re.findall(r">([^<>]+)</m:t>", omml)))
    return round(letters * (0.65 if "<m:f>" in omml else 0.9))
