"""Escapes any character for LaTeX, in text or in a formula, so that none acts as a command."""

import unicodedata

from regcalc.output.math.names import code_point, letters

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma "
    "sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
)
_SIGNS = {
    **dict(zip("αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ", _GREEK_NAMES.split(), strict=True)),
    **{"µ": "mu", "ϵ": "epsilon", "ϑ": "vartheta", "ϕ": "phi", "ϱ": "varrho", "∆": "Delta"},
    **{"⟨": "langle", "⟩": "rangle", "≤": "le", "≥": "ge", "×": "times", "→": "to", "·": "cdot"},
    **{"±": "pm", "∞": "infty", "∂": "partial", "ℓ": "ell"},
}
# TeX has no commands for these Greek letters, which look like Latin ones.
_LIKE_LATIN = dict(zip("οΑΒΕΖΗΙΚΜΝΟΡΤΧ", "oABEZHIKMNOPTX", strict=True))
_IN_TEXT = {
    **{char: f"\\{char}" for char in "#$%&_{}"},
    **{char: f"{{{char}}}" for char in "[]*-"},  # braces prevent optional arguments and ligatures
    **{"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}"},
    **{"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", '"': r"\textquotedbl{}"},
    **{"`": r"\textasciigrave{}", "°": r"\textdegree{}", "–": "--", "—": "---", "’": "'"},
    **{"²": r"\textsuperscript{2}", "³": r"\textsuperscript{3}", "√": r"$\surd$"},
    **{"“": "``", "”": "''"},
    **{char: f"$\\{name}$" for char, name in _SIGNS.items()},
    **_LIKE_LATIN,
}
# Markdown would end a formula at a ` or a $, and a table's cell at a |.
_IN_MATHS = {
    **{char: f"\\{char}" for char in "#$%&_ "},
    **{char: f"{{{char}}}" for char in "+=:;!<>*"},  # without the spacing of an operator
    **{"{": r"\lbrace ", "}": r"\rbrace ", "[": r"\lbrack ", "]": r"\rbrack ", "|": r"\vert "},
    **{"\\": r"\backslash ", "^": r"\hat{\ }", "`": r"\grave{\ }", "~": r"{\sim}"},
    **{
        "-": r"\text{-}",
        "–": r"\text{-}",
        "−": "{-}",
        "°": r"{}^{\circ}",
        "‴": r"{}^{\prime\prime\prime}",
    },
    **dict.fromkeys("'’′", r"{}^{\prime}"),
    **dict.fromkeys('"″', r"{}^{\prime\prime}"),
    **{char: f"\\{name} " for char, name in _SIGNS.items()},
    **{char: rf"\mathrm{{{latin}}}" for char, latin in _LIKE_LATIN.items()},
}
_ACCENTS = {
    **{"\u0300": "grave", "\u0301": "acute", "\u0302": "hat", "\u0303": "tilde", "\u0304": "bar"},
    **{"\u0305": "bar", "\u0306": "breve", "\u0307": "dot", "\u0308": "ddot", "\u030a": "mathring"},
    **{"\u030c": "check", "\u0332": "underline", "\u20d7": "vec"},
}
_SCRIPTS = {"<sub>": "_", "<super>": "^"}


def in_text(written: str) -> str:
    """Escape running text. A character that pdflatex cannot set becomes its code point."""

    def one(char: str) -> str:
        is_latin = " " <= char <= "~" or ("\xc0" <= char <= "\xff" and char.isalpha())
        return _IN_TEXT.get(char) or (char if is_latin else code_point(char))

    return "".join(map(one, " ".join(unicodedata.normalize("NFC", written).split())))


def in_maths(written: str, *, any_script: bool) -> str:
    """Escape text for a formula.

    With `any_script`, characters that TeX has no command for are left to the reader's fonts.
    """

    def one(letter: str) -> str:
        base, accents = letter[0], letter[1:]
        kind = unicodedata.decomposition(base).partition(" ")[0]
        if base in _IN_MATHS or base.isascii():
            shown = _IN_MATHS.get(base, base)
        elif kind in _SCRIPTS:
            shown = f"{{}}{_SCRIPTS[kind]}{{{one(unicodedata.normalize('NFKD', base)[0])}}}"
        else:
            return as_text(letter)
        if not _ACCENTS.keys() >= set(accents):
            return as_text(letter) if base.isalpha() else shown + as_text(accents)
        for accent in accents:
            shown = f"\\{_ACCENTS[accent]}{{{shown}}}"
        return shown

    def as_text(letter: str) -> str:
        return (
            rf"\text{{{unicodedata.normalize('NFC', letter) if any_script else in_text(letter)}}}"
        )

    return "".join(map(one, letters(written)))
