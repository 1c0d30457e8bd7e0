"""Makes the tokens for `printed.lark`, resolving every sign that depends on its context."""

import re
from collections import deque
from collections.abc import Iterable

from lark import Token

from regcalc.expr.signatures import SIGNATURES
from regcalc.importing.latex import LETTERS, WORDS, Piece, spelt
from regcalc.importing.lines import UnreadableError
from regcalc.importing.numbers import Marks

_SIGNS = {"+": "PLUS", "-": "MINUS", "×": "TIMES", "/": "DIVIDE", ",": "_COMMA", "&": "", " ": ""}
_SIGNS |= {r"\begin{cases}": "_CASES", r"\end{cases}": "_END_CASES", "\\\\": "_ELSE"}
_SIGNS |= dict.fromkeys(("<", ">", "<=", ">=", "!=", "="), "COMPARE") | {"⇔": "IFF"}
_KEYWORDS = {"and": "AND", "or": "OR", "not": "NOT", "if": "_IF", "otherwise": ""}
_CLOSING = {"(": ")", "[": "]", r"\{": r"\}", r"\lvert": r"\rvert"}
_ACCENTS = (r"\dot", r"\hat", r"\tilde", r"\acute")
_FUNCTIONS = (r"\ln", r"\log", r"\exp", r"\min", r"\max")
_IN_NAMES = {"+": "_plus_", "-": "_minus_", "/": "_per_", "'": "_prime", "×": "_star", " ": ""}
_IN_NAMES |= {**dict.fromkeys(",.()", "_"), "⟨": "{", "·": ".", "⟩": "}", **LETTERS}
_ENDS = ("NAME", "NUMBER", "_CLOSE", "_END", "_END_CASES", "DIFFERENTIAL")
_STARTS = ("NAME", "NUMBER", "_OPEN", "_FRACTION", "FUNCTION", "_SUM", "_INTEGRAL")
_REFUSALS = {
    r"\halfstruck": "a fraction, root or index is struck out, but not what it holds",
    r"\slashedsum": "an inline fraction holds a sum, but shows no brackets",
    r"\picture": "it holds a picture, or a sign from a special font",
    r"\middle": "a bracket is divided by a bar",
    "_": "a subscript is attached to something that is not a name",
}


class Tokens:
    """The tokens of one formula, in `found`.

    `counts` holds the upper limits of its sums. `remarks` tell the user how doubtful parts were
    read.
    """

    def __init__(self, parts: Iterable[Piece], marks: Marks) -> None:
        self.found: list[Token] = []
        self.counts: set[str] = set()
        self.remarks: list[str] = []
        self._marks, self._open, self._integrals = marks, list[tuple[str, bool]](), 0
        self._read(parts)
        if self._open:
            raise UnreadableError("a bracket is not closed")
        self._resolve_x()

    def _add(self, kind: str, text: str = "") -> None:
        if kind:
            self.found.append(Token(kind, text))

    def _read(self, parts: Iterable[Piece]) -> None:
        rest = deque(parts)
        while rest:
            piece = rest.popleft()
            if isinstance(piece, list):  # braces are invisible, so they group nothing
                rest.extendleft(reversed(piece))
            elif piece in WORDS:
                continue
            elif piece == "⟨" and "⟩" in rest:
                inner = [*iter(rest.popleft, "⟩")]
                self._word(f"⟨{spelt(inner).replace('.', '·')}⟩", rest)
            elif piece[0].isdigit():
                self._number(piece)
            elif piece[0].isalpha() or piece in _ACCENTS or piece in _FUNCTIONS:
                self._word(piece, rest)
            elif piece in _SIGNS:
                self._add(_SIGNS[piece], piece)
            else:
                self._structure(piece, rest)

    def _number(self, printed: str) -> None:
        if "," in printed and any(is_call for _, is_call in self._open):
            raise UnreadableError(f"`{printed}` may be one number, or two arguments")
        plain = self._marks.plain(printed)
        if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", printed) and plain != printed:
            self.remarks.append(f"{printed} is read as {plain}")
        self._add("NUMBER", plain)

    def _structure(self, piece: str, rest: deque[Piece]) -> None:
        if piece in (r"\left", r"\right"):
            if (bracket := _argument(rest)) == "|":
                bracket = r"\lvert" if piece == r"\left" else r"\rvert"
            rest.appendleft(bracket)
        elif piece == "|":
            closes = self._open and self._open[-1][0] == r"\lvert" and self.found[-1].type in _ENDS
            rest.appendleft(r"\rvert" if closes else r"\lvert")
        elif piece in _CLOSING:
            is_call = bool(self.found) and self.found[-1].type == "FUNCTION"
            self._open.append((piece, is_call))
            if piece == r"\lvert":
                self._add("FUNCTION", "abs")
            self._add("_OPEN")
        elif piece in _CLOSING.values():
            if not self._open or _CLOSING[self._open.pop()[0]] != piece:
                raise UnreadableError("its brackets do not pair")
            self._add("_CLOSE")
        elif piece in ("^", "_"):
            script = _argument(rest)
            if spelt(script).strip() and piece == "_":
                raise UnreadableError(_REFUSALS[piece])
            self._power(script)
        elif piece == r"\frac":
            self._add("_FRACTION")
            self._enclosed(_braced(rest))
            self._enclosed(_braced(rest))
        elif piece in (r"\sqrt", r"\overline"):
            self._root_or_mean(piece, rest)
        elif piece in ("∑", "∫"):
            self._sum(piece, rest)
        else:
            raise UnreadableError(_REFUSALS.get(piece, f"`{piece[:20]}` is not a known sign"))

    def _enclosed(self, inner: Piece, opening: str = "_BEGIN", closing: str = "_END") -> None:
        self._add(opening)
        self._read([inner])
        self._add(closing)

    def _power(self, exponent: Piece) -> None:
        if spelt(exponent).strip():
            self._add("_POWER")
            self._enclosed(exponent)

    def _root_or_mean(self, command: str, rest: deque[Piece]) -> None:
        degree: list[Piece] = []
        if command == r"\sqrt" and _peek(rest) == "[" and "]" in rest:
            while (piece := rest.popleft()) != "]":
                if piece != "[":
                    degree.append(piece)
        inner = [] if _peek(rest) == "(" and not degree else _braced(rest)
        if command == r"\overline" and _peek(rest) == "_":  # the bar is over the letter alone
            inner = [*inner, rest.popleft(), _argument(rest)]
        if not degree:
            self._add("FUNCTION", "sqrt" if command == r"\sqrt" else "mean")
        if inner or degree:
            self._enclosed(inner, "_OPEN", "_CLOSE")
        if degree:
            self._power([r"\frac", ["1"], degree])

    def _sum(self, sign: str, rest: deque[Piece]) -> None:
        limits = {"_": "", "^": ""}
        while (script := _peek(rest)) in ("_", "^"):
            rest.popleft()
            limits[str(script)] = re.sub(r"[ _^]", "", spelt(_argument(rest)))
        start, end = limits["_"], limits["^"].rpartition("=")[2]
        if not re.fullmatch(r"([A-Za-z]\w*(=1)?)?" if sign == "∑" else r"[A-Za-z]\w*|0?", start):
            raise UnreadableError(
                f"a sum or an integral starts at `{start}`, not at the first sample"
            )
        if not re.fullmatch(r"([A-Za-z]\w*)?", end):
            raise UnreadableError(f"a sum or an integral ends at `{end}`, not at the last sample")
        if sign == "∫" or len(end) > 1:
            self.remarks.append(f"{sign} is read as over all samples")
        if sign == "∫":
            self._integrals += 1
        elif end:
            self.counts.add(end)
        self._add("_SUM" if sign == "∑" else "_INTEGRAL")

    def _word(self, first: str, rest: deque[Piece]) -> None:
        """Read a word with its accent and scripts, as a name, a keyword or a function."""
        word, accent = first.removeprefix("\\"), ""
        if first in _ACCENTS:
            word, accent = re.sub(r"[ ^]", "", spelt(_braced(rest))), f"_{word}"
        elif word == "Δ" and isinstance(after := _peek(rest), str) and after[0].isalpha():
            word = f"Δ_{rest.popleft()}"
        while len(rest) > 1 and rest[0] == r"\_":
            rest.popleft()
            word += f"_{spelt(rest.popleft())}"
        head, _, own = word.partition("_") if accent else (word, "", "")
        name, exponent = self._with_scripts(f"{head}{accent}_{own}".rstrip("_"), rest)
        is_bare, following = name == word and not exponent, _peek(rest, splice=False)
        if following == "is":
            self._choice(name, rest)
        elif is_bare and word in _KEYWORDS:
            self._add(_KEYWORDS[word], word)
        elif name.replace("log_10", "log10") in SIGNATURES and _peek(rest) in ("(", r"\left"):
            self._add("FUNCTION", name.replace("log_10", "log10"))
        elif name in ("log", "ln", "exp", "sin", "cos", "tan", "log_10"):
            raise UnreadableError(f"`{word}` lacks its base or its brackets, or is not known")
        elif self._integrals and is_bare and re.fullmatch("d[a-z]", word):
            self._integrals -= 1
            self._add("DIFFERENTIAL", word[1])
        else:
            self._add("NAME", name)
        self._power(exponent)

    def _choice(self, name: str, rest: deque[Piece]) -> None:
        rest.popleft()
        option = spelt(_argument(rest))
        while rest and isinstance(rest[0], str) and re.fullmatch(r"\\_|\w+", rest[0]):
            option += spelt(rest.popleft())
        self._add("CHOICE", f"{name} {option}")

    def _with_scripts(self, name: str, rest: deque[Piece]) -> tuple[str, Piece]:
        """Consume a name's subscripts and primes, and return the full name and its exponent."""
        exponent: Piece = []
        while (script := _peek(rest)) in ("_", "^", "'"):
            rest.popleft()
            inner = script if script == "'" else _argument(rest)
            text = spelt(inner).strip()
            if script != "^" or text in ("'", "×"):
                name += f"_{text}"
                is_formula = re.fullmatch(r"[A-Z]_\d", name) and rest and rest[0] in ("O", "S")
                if is_formula or re.search(r"[-+] *[-+]|[-+] *\d+\.\d", text):
                    raise UnreadableError(f"it is not clear where the name `{name}` ends")
            elif text and exponent:
                raise UnreadableError(f"`{name}` has two exponents")
            elif text:
                exponent = inner
        name = "".join(_IN_NAMES.get(each, each) for each in name.replace("^", ""))
        name = re.sub("_+", "_", name).strip("_")
        if not re.fullmatch(r"(?![\d_])(?:[A-Za-z0-9_]|\{[a-z_.]+\}){1,80}", name):
            raise UnreadableError(f"`{name[:40]}` is not a valid name")
        return name, exponent

    def _resolve_x(self) -> None:
        """Read an x between two operands as a multiplication sign, unless x is also a symbol."""
        kinds = ["", *(each.type for each in self.found), ""]
        letters = [at for at, each in enumerate(self.found) if each in ("x", "X")]
        signs = [at for at in letters if kinds[at] in _ENDS and kinds[at + 2] in _STARTS]
        symbols = {self.found[at] for at in letters if at not in signs}
        for at in signs:
            if self.found[at] in symbols:
                raise UnreadableError(f"`{self.found[at]}` may be a symbol or a multiplication")
            self.found[at] = Token("TIMES", "x")


def _peek(rest: deque[Piece], *, splice: bool = True) -> Piece | None:
    """Skip blanks, and return the next piece without consuming it."""
    while rest and (rest[0] == " " or (splice and rest[0] == [])):
        rest.popleft()
    return rest[0] if rest else None


def _argument(rest: deque[Piece]) -> Piece:
    """Consume and return the argument of a command or a script."""
    while rest and isinstance(rest[0], str) and (rest[0] == " " or rest[0] in WORDS):
        rest.popleft()
    if not rest:
        raise UnreadableError("it ends too soon")
    piece = rest.popleft()
    return ["-", rest.popleft()] if piece == "-" and rest else piece


def _braced(rest: deque[Piece]) -> list[Piece]:
    piece = _argument(rest)
    if isinstance(piece, str) and len(piece) > 1:
        raise UnreadableError(f"`{piece}` lacks its braces")
    return [piece]
