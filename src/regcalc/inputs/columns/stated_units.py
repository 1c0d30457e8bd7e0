"""Reconciles the units that a column's heading, its row of units and its channel state."""

from regcalc import units
from regcalc.errors import InputError
from regcalc.inputs.columns import written_units
from regcalc.inputs.columns.headers import Heading, is_unit
from regcalc.inputs.columns.matching import ColumnMatch
from regcalc.inputs.description import Channel


def unit_of(match: ColumnMatch) -> str | None:
    """Return a column's unit, or None if none is stated. Raise if the statements disagree."""
    channel, heading = match.channel or Channel.model_construct(), match.heading
    if heading.in_doubt == "name" and not channel.position:
        raise InputError(
            "the header has more words than the rows have cells. Put names that hold a space in "
            "quotation marks, or choose the column by `position`"
        )
    if heading.in_doubt and not channel.unit:
        if heading.in_doubt == "name" and match.quantity.unit in ("1", units.ANY, units.FLAG):
            return None
        raise InputError(
            "the header does not show which unit is this column's. Write one unit or `-` under "
            "each name, or give the channel its `unit`"
        )
    printed = None if heading.in_doubt else heading.unit
    if printed and heading.second_unit:
        printed = written_units.agreed(printed, heading.second_unit, "its row of units")
    if not (channel.unit and printed):
        return channel.unit or printed
    known = _known_part(printed, heading, channel.unit)
    return written_units.agreed(known, channel.unit, "the description") if known else channel.unit


def overruled_unit(match: ColumnMatch) -> str | None:
    """Return the unit in the file, if it is unknown and the channel's unit is used instead."""
    heading, stated = match.heading, match.channel.unit if match.channel else None
    printed = None if heading.in_doubt else heading.unit
    if not (stated and printed) or printed in ("-", stated) or _may_be_remark(printed, heading):
        return None
    return None if _known_part(printed, heading, stated) == printed else printed


def _known_part(printed: str, heading: Heading, stated: str) -> str | None:
    """Return the printed unit if it is known, or else its first word, as in `mmol/mol dry`.

    Return None if there is nothing to check against the stated unit.
    """
    if printed in ("-", stated):
        return None
    if is_unit(printed) or written_units.plain_volume(printed) or units.fits(printed, stated):
        return printed
    if not _may_be_remark(printed, heading) and units.is_known(printed):
        return printed
    first = printed.replace(",", " ").split()[:1]
    return next((each for each in first if is_unit(each) and units.fits(each, stated)), None)


def _may_be_remark(printed: str, heading: Heading) -> bool:
    """Return whether a supposed unit may be a remark, such as `(in)` for an inlet."""
    return printed.isalpha() and printed in heading.text and not heading.text.endswith("]")
