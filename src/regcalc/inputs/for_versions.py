"""Reading inputs once for one or several versions, whose symbols say what the names mean."""

import contextlib
import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from regcalc.errors import InputError, RegcalcError, SelectorError
from regcalc.inputs.description import Description, is_description
from regcalc.inputs.input_values import Inputs
from regcalc.inputs.loading import described_inputs, table_inputs
from regcalc.inputs.opened_test import OpenedTest, open_test
from regcalc.inputs.typed_values import read_values
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.model.symbols import SymbolTable
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.versions.lookup import look_up
from regcalc.rulebook.versions.selectors import select_version
from regcalc.util.wording import listing
from regcalc.util.yaml_file import point_at


def read_inputs(
    versions: Sequence[ConsolidatedVersion], source: Any, values: Mapping[str, Any]
) -> Inputs:
    """Read a description, a table file, a table in memory or None. `values` win over its own."""
    symbols = SymbolTable.union(version.symbols for version in versions)
    is_path = isinstance(source, str | os.PathLike)
    if isinstance(source, Description) or (is_path and is_description(Path(source))):
        test = open_test(source)
        inputs = described_inputs(test, symbols_for(versions, test))
    else:
        inputs = table_inputs(source, symbols)
    inputs = inputs.overridden(read_values(values, symbols))
    check_units_agree(versions, inputs.names)
    return inputs


def described_version(book: Rulebook, test: OpenedTest) -> ConsolidatedVersion:
    """Return the version that the description itself names."""
    selector = test.description.version
    if selector is None:
        raise InputError(f"{test.path} names no version. Add `version:`, or pass one.")
    try:
        return version_for(book, test, selector, test.path.parent)
    except SelectorError as error:
        raise SelectorError(point_at(selector, str(error))) from None


def version_for(
    book: Rulebook, test: OpenedTest, selector: str, folder: Path
) -> ConsolidatedVersion:
    """Select a version for a test. An undated selector takes the day of the test's approval."""
    head, plus, additions = selector.partition("+")
    day, dated = test.description.approved_on, head.partition("@")[2].strip()
    if day and dated and dated != day.isoformat():
        raise SelectorError(f"the version is dated {dated}, but `approved_on` is {day}. Keep one.")
    if day and look_up(book, head.strip()).is_latest_by_default:
        selector = f"{head.strip()}@{day}{plus}{additions}"
    return select_version(book, selector, folder, test.reader.read_bytes)


def symbols_for(versions: Sequence[ConsolidatedVersion], test: OpenedTest) -> SymbolTable:
    """Return the symbols of the versions and of the test's own, since it may use any of those."""
    known = list(versions)
    with contextlib.suppress(RegcalcError):
        own = described_version(versions[0].book, test)
        if all(own.document is not version.document for version in versions):
            known.insert(0, own)
    return SymbolTable.union(version.symbols for version in dict.fromkeys(known))


def check_units_agree(versions: Sequence[ConsolidatedVersion], names: Iterable[str]) -> None:
    """Refuse a name that has different units in the versions, because its value is read once."""
    if len(versions) == 1:
        return
    for name in names:
        by_unit = {each.symbols[name].unit: each.id for each in versions if name in each.symbols}
        if len(by_unit) > 1:
            units = listing(f"in {unit} under {version}" for unit, version in by_unit.items())
            raise InputError(f"{name} is {units}. Calculate under one of them at a time.")
