"""Reads ASAM MDF files, in which each group of channels has its own master channel."""

import contextlib
import io
import logging
import traceback
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from regcalc import units
from regcalc.errors import InputError
from regcalc.inputs.columns.cells import Void
from regcalc.inputs.columns.headers import Heading
from regcalc.inputs.columns.table import Body, DataTable, check_size, reading
from regcalc.inputs.time.timestamps import moment_of

_KIND = "MDF file"
_SYNC_TIME = 1
_ALL_INVALID = 1
_INVALID = Void("the sample is flagged as invalid")
_SEVERAL_VALUES = Void("the channel has several values in each sample")


@dataclass(frozen=True)
class _ChannelLocation:
    """The location of a channel in the file, and its number of samples."""

    group: int
    index: int
    samples: int
    time_unit: str | None  # None if the group's master channel is not time


def read_mdf(path: Path, data: bytes) -> DataTable:
    """Read the list of channels. Their samples are read only when they are asked for."""
    places: list[_ChannelLocation] = []
    headings, clock_names = [], []
    with reading(path, _KIND), _opened(path, data) as file:
        for number, group in enumerate(file.groups):
            time_unit = _time_unit(file, number)
            for index, channel in enumerate(group.channels):
                if time_unit and index == file.masters_db.get(number):
                    clock_names.append(channel.name)
                    continue
                headings.append(Heading.of(len(places), channel.name, _unit_of(channel)))
                places.append(
                    _ChannelLocation(number, index, group.channel_group.cycles_nr, time_unit)
                )

    def read(positions: Sequence[int]) -> Body:
        wanted = {each: places[each] for each in positions}
        check_size(str(path), max(each.samples for each in wanted.values()), len(wanted))
        timeless = [headings[position] for position, each in wanted.items() if not each.time_unit]
        if timeless and len({each.group for each in wanted.values()}) > 1:
            raise InputError(
                f"{path}: the master channel of the group of {timeless[0]} is not time, so that "
                "group cannot be aligned with the others. Export all channels against time, or "
                "list that channel under `ignore`."
            )
        with reading(path, _KIND), _opened(path, data) as file:
            return _body(file, wanted)

    return DataTable(str(path), headings, read, clock_names=clock_names)


def _opened(path: Path, data: bytes) -> Any:
    try:
        from asammdf import MDF
    except ImportError:
        raise InputError(f"{path}: reading MDF needs `pip install 'regcalc[mdf]'`.") from None
    logging.getLogger("asammdf").disabled = True
    try:
        return MDF(io.BytesIO(data))
    except Exception as error:
        _close_half_opened(error)
        raise


def _close_half_opened(error: Exception) -> None:
    """Close the reader that asammdf abandons when it cannot open a file.

    Its first `close` fails too. If that were left to its destructor, Python would print a
    traceback. The error's frames are the only way to reach the reader.
    """
    for frame, _ in traceback.walk_tb(error.__traceback__):
        if type(reader := frame.f_locals.get("self")).__name__ in ("MDF2", "MDF3", "MDF4"):
            with contextlib.suppress(Exception):
                reader.close()  # type: ignore[union-attr]


def _unit_of(channel: Any) -> str:
    """Return a channel's own unit, or else that of its conversion, which others may share.

    ASAM MDF 4 gives this order, and asammdf's `get_channel_unit` has the opposite one.
    """
    units_stated = (getattr(each, "unit", None) or "" for each in (channel, channel.conversion))
    return next(filter(None, map(str.strip, units_stated)), "")


def _time_unit(file: Any, group: int) -> str | None:
    """Return the unit of a group's master channel, or None if the master is not time."""
    # Since MDF 4.2, a group may take its master channel from another group.
    remote = getattr(file.groups[group].channel_group, "cg_master_index", None)
    group = group if remote is None else remote
    if group not in file.masters_db:
        return None
    master = file.groups[group].channels[file.masters_db[group]]
    # MDF 3 has no `sync_type`, because its master channel is always time.
    sync = getattr(master, "sync_type", _SYNC_TIME)
    unit = _unit_of(master) or "s"
    return unit if sync == _SYNC_TIME and units.fits(unit, "s") else None


def _body(file: Any, places: dict[int, _ChannelLocation]) -> Body:
    columns, times = {}, {}
    for position, place in places.items():
        signal = file.get(None, place.group, place.index, ignore_invalidation_bits=True)
        flags = getattr(file.groups[place.group].channels[place.index], "flags", 0)
        columns[position] = _cells(signal, all_invalid=bool(flags & _ALL_INVALID))
        if place.time_unit:
            stamps = np.asarray(signal.timestamps, dtype=np.float64)
            times[position] = units.convert(stamps, place.time_unit, "s")
    start = moment_of(file.header.start_time)
    origin = replace(start, may_be_elapsed=True) if start and times else None
    longest = max(map(len, columns.values()), default=0)
    return Body(columns, range(1, longest + 1), own_times=times, origin=origin)


def _cells(signal: Any, *, all_invalid: bool) -> Any:
    """Return a signal's samples, with a `Void` in place of each that cannot be used."""
    samples = signal.samples
    if all_invalid or samples.ndim > 1 or samples.dtype.names:
        return [_INVALID if all_invalid else _SEVERAL_VALUES] * len(samples)
    if samples.dtype.kind not in "fiu":
        samples = [
            each.decode(errors="replace").strip("\0") if isinstance(each, bytes) else each
            for each in samples.tolist()
        ]
    if signal.invalidation_bits is None or not np.any(signal.invalidation_bits):
        return samples
    flagged = zip(samples, np.asarray(signal.invalidation_bits), strict=True)
    return [_INVALID if is_invalid else cell for cell, is_invalid in flagged]
