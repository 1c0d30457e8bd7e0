"""A rulebook as bytes that are quick to read back, and that can build nothing but a rulebook."""

import copyreg
import io
import pickle
import sys
from dataclasses import fields
from functools import cache
from typing import Any

from regcalc.expr.parser import ParsedText, parse
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.loading.folders import Folder
from regcalc.rulebook.model.definitions import EMPTY_CELL
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.versions.corrections import find_all_faults
from regcalc.util.file_model import FileModel, written_keys
from regcalc.util.yaml_file import YamlText

_NAMES_A_RULE = ("id", "amend")
_HOLDS_A_FORMULA = ("expr", "value", "require", "check", "where")
_OTHER_CLASSES = {
    ("pathlib", "PosixPath"),
    ("pathlib", "WindowsPath"),
    ("datetime", "date"),
    ("regcalc.errors", "Position"),
    ("regcalc.expr.parser", "ParsedText"),
    ("regcalc.util.yaml_file", "Located"),
    ("regcalc.util.yaml_file", "YamlText"),
}


def snapshot_of(folder: Folder) -> bytes:
    """Read a folder, work out all that every command needs, and return the result as bytes."""
    book = Rulebook(folder, prepare=_compacted)
    find_all_faults(book)
    for document in book.documents.values():
        book.version(document).fingerprint  # noqa: B018 (every result's JSON holds it)
    book.shared.clear()  # its keys are memory addresses, which no other process has
    book.caches.clear()
    _Writer(written := io.BytesIO(), pickle.HIGHEST_PROTOCOL).dump(book)
    return written.getvalue()


def book_in(snapshot: bytes) -> Rulebook | None:
    book = _Reader(io.BytesIO(snapshot)).load()
    return book if isinstance(book, Rulebook) else None


def _compacted(part: Any, key: str = "") -> Any:
    """Parse a file's formulas, and drop the positions of its text, which are slow to read back.

    The names of rules keep theirs, because those say where each rule's wording stands.
    """
    if isinstance(part, dict):
        is_table = key in ("rows", "cells")
        return {_plain(k): _compacted(v, "cells" if is_table else k) for k, v in part.items()}
    if isinstance(part, list):
        # The `rows` of a certificate are a list, and hold no formulas.
        return [_compacted(each, "" if key == "rows" else key) for each in part]
    if part is None or key in _NAMES_A_RULE:
        return part
    is_formula = key in _HOLDS_A_FORMULA or (key == "cells" and part != EMPTY_CELL)
    if not is_formula or part.replace(".", "", 1).isdigit():  # a plain number needs no parser
        return _plain(part)
    formula = ParsedText(part)
    formula.tree = parse(part)
    return formula


def _plain(text: str) -> str:
    return sys.intern(str(text))


class _Writer(pickle.Pickler):
    """Leaves out what is quicker to work out again than to read."""

    def reducer_override(self, part: Any) -> Any:
        if isinstance(part, FileModel):
            return _model, (type(part), written_keys(part))
        if isinstance(part, ConsolidatedVersion | Rule):
            kept = {*(each.name for each in fields(part)), "fingerprint"}
            state = {name: value for name, value in vars(part).items() if name in kept}
            return copyreg.__newobj__, (type(part),), state  # type: ignore[attr-defined]
        if isinstance(part, YamlText):
            return YamlText, (part.path,)
        return NotImplemented


class _Reader(pickle.Unpickler):
    """Builds the rulebook's own classes, and calls nothing else."""

    def find_class(self, module: str, name: str) -> Any:
        if (module, name) == (__name__, _model.__name__):
            return _model
        is_own = (
            module.startswith(("regcalc.rulebook.", "regcalc.expr.tree")) and name.isidentifier()
        )
        if is_own or (module.removesuffix("._local"), name) in _OTHER_CLASSES:
            found = super().find_class(module, name)
            if isinstance(found, type) and found.__module__ == module:
                return found
        raise pickle.UnpicklingError(f"{module}.{name}")


def _model(kind: type[FileModel], written: dict[str, Any]) -> FileModel:
    """Rebuild a model from the keys that were written. All models share their class's defaults."""
    model = kind.__new__(kind)
    model.__setstate__(
        {"__dict__": _defaults(kind) | written, "__pydantic_fields_set__": {*written}}
    )
    return model


@cache
def _defaults(kind: type[FileModel]) -> dict[str, Any]:
    return {name: field.default for name, field in kind.model_fields.items()}
