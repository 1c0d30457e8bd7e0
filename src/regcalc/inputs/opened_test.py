"""Opening a test description from a file, a mapping or a model, with the files that it names."""

import hashlib
import json
import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from regcalc.errors import InputError, UnreadableFileError
from regcalc.inputs.description import (
    ChannelMap,
    Description,
    FileLayout,
    SourceSpec,
    is_description,
)
from regcalc.inputs.sources import FileReader, FileSource, beside
from regcalc.util import yaml_file
from regcalc.util.file_model import written_keys

Test = str | os.PathLike[str] | Mapping[str, Any] | Description
_IN_MEMORY = "the description"  # what messages call one that has no file


@dataclass(frozen=True)
class OpenedTest:
    """A description, with its path and the reader of its files."""

    description: Description
    path: Path
    reader: FileReader

    def path_of(self, name: str) -> Path:
        """Return the path of a file that the description names, relative to itself."""
        return beside(self.path.parent, name)

    def with_channel_map(self, source: SourceSpec) -> SourceSpec:
        """Add the channel map that a run includes. The run's own settings and channels win."""
        if source.include is None:
            return source
        path = self.path_of(source.include)
        try:
            document = yaml_file.read(path, InputError, self.reader.read_bytes)
        except UnreadableFileError as error:
            raise pointing_at(source.include, error) from None
        shared = yaml_file.load(path, ChannelMap, InputError, document)
        inherited = FileLayout.model_fields.keys() - written_keys(source).keys()
        settings = {name: getattr(shared, name) for name in inherited}
        return source.model_copy(update={**settings, "channels": shared.channels | source.channels})


def open_test(test: Test, source: FileSource | None = None) -> OpenedTest:
    source = source or FileSource()
    if isinstance(test, str | os.PathLike):
        path = source.folder / test
        reader = FileReader(source, path.parent)
        if not is_description(path):
            raise InputError(
                f"{path}: expected a test description, in a .yaml file. "
                "`regcalc inputs VERSION --template -i FILE` drafts one."
            )
        document = yaml_file.read(path, InputError, reader.read_bytes)
    else:
        path, reader = source.folder / _IN_MEMORY, FileReader(source)
        document = yaml_file.located_by_field(_as_mapping(test, reader))
        reader.record(path, hashlib.sha256(json.dumps(document).encode()).hexdigest())
    return OpenedTest(yaml_file.load(path, Description, InputError, document), path, reader)


def pointing_at(name: str, error: UnreadableFileError) -> UnreadableFileError:
    """Return the error, placed where the description names the file."""
    message = f"{error} Paths are relative to the description."
    return UnreadableFileError(yaml_file.point_at(name, message))


def _as_mapping(test: object, reader: FileReader) -> dict[str, Any]:
    """Hand each frame or bytes that stands under a `file` to the reader, and name it instead."""
    if isinstance(test, Description):
        return test.model_dump(exclude_unset=True)
    if not isinstance(test, Mapping):
        raise InputError(
            "a test is the path of a description, a mapping with the same keys, or a "
            f"regcalc.Description, and not {type(test).__name__}."
        )
    mapping = dict(test)
    for group in ("tables", "runs", "calibrations"):
        if isinstance(entries := mapping.get(group), Mapping):
            mapping[group] = {
                name: _with_file_named(entry, f"{group}.{name}", reader)
                for name, entry in entries.items()
            }
    return mapping


def _with_file_named(entry: Any, name: str, reader: FileReader) -> Any:
    if isinstance(entry, SourceSpec):
        return entry.model_dump(exclude_unset=True)
    if not isinstance(entry, Mapping):
        return entry
    entry = dict(entry)
    if not isinstance(entry.get("file"), str | os.PathLike | None):
        reader.add(beside(reader.folder, name), entry["file"])
        entry["file"] = name
    if isinstance(channels := entry.get("channels"), Mapping):
        entry["channels"] = {
            symbol: _with_file_named(channel, f"{name}.{symbol}", reader)
            for symbol, channel in channels.items()
        }
    return entry
