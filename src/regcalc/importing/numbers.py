"""Parses printed numbers, in which a comma or a point may mark decimals or thousands."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from regcalc.importing.lines import UnreadableError

_THIN = r"(?:\\[,; ]|[ ~\xa0\u2009\u202f'’])"
NUMBER = rf"(?:[1-9]\d{{0,2}}(?:{_THIN}\d{{3}}(?!\d))+|\d+)(?:[.,]\d+)*(?:[eE][-+−]?\d{{1,2}}\b)?"
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_OUTSIDE_SUBSCRIPTS = re.compile(rf"_\{{[^{{}}]*\}}|[^\W\d]\w*|({NUMBER})")


def proven_marks(texts: Iterable[str]) -> frozenset[str]:
    """Return the decimal marks that unambiguous numbers in these texts use."""
    numbers = (found[1] for text in texts for found in _OUTSIDE_SUBSCRIPTS.finditer(text))
    clear = (each for each in numbers if each and not _AMBIGUOUS.fullmatch(each))
    marks = (re.findall("[.,]", re.sub(_THIN, "", each)) for each in clear)
    return frozenset(each[-1] for each in marks if each and each.count(each[-1]) == 1)


@dataclass(frozen=True)
class Marks:
    """The decimal marks that are proven near a number, and in its whole document."""

    near: frozenset[str] = frozenset()
    document: frozenset[str] = frozenset()

    def plain(self, printed: str) -> str:
        """Return a printed number with a decimal point and no thousands separators."""
        text = re.sub(_THIN, "", printed).replace("−", "-")
        digits, has_power, power = text.lower().partition("e")
        mark = self._mark_of(digits)
        mark = mark or "".join(re.findall("[.,]", digits)[-1:]) or "."
        other = "," if mark == "." else "."
        whole = rf"(?:\d+|[1-9]\d{{0,2}}(?:[{other}]\d{{3}})+)"
        if not (re.fullmatch(rf"{whole}(?:[{mark}]\d+)?", digits) and digits.isascii()):
            raise UnreadableError(f"`{printed}` is not a number")
        return digits.replace(other, "").replace(mark, ".") + has_power + power

    def _mark_of(self, digits: str) -> str | None:
        """Return a number's decimal mark, or None if its last separator is the decimal mark."""
        if not _AMBIGUOUS.fullmatch(digits):
            repeated = next((each for each in ".," if digits.count(each) > 1), None)
            if repeated is None:
                return None
            return "," if repeated == "." else "."
        if "." in digits and "," not in (self.near or self.document):
            return "."
        if len(self.near) == 1:
            return next(iter(self.near))
        # Documents that use points still have formulas with decimal commas, so a point elsewhere
        # proves little.
        is_round = self.document == {"."} and digits.endswith("00")
        if "," in digits and not self.near and (self.document == {","} or is_round):
            return next(iter(self.document))
        if "." in digits and "." in self.document and not self.near:
            return "."
        raise UnreadableError(f"`{digits}` may hold a decimal mark or a thousands separator")
