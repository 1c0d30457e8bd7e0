"""Reads YAML as text with positions, and then types it with a model.

PyYAML's own typing reads 05 as 5, 8.10 as 8.1 and NO as false, and lets a repeated key win, so the
document is built here from the parser's events.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Self, TypeVar, get_args

import yaml
from pydantic_core import ErrorDetails, ValidationError

from regcalc.errors import InputError, Message, Position, RegcalcError, UnreadableFileError
from regcalc.util import files, size_limits
from regcalc.util.file_model import FileModel, field_names
from regcalc.util.wording import suggest

FORMAT = 1
ReadBytes = Callable[[Path, int], bytes]  # takes the path, and the most bytes to allow
_PASTED_SPACE = re.compile(r"(?:^|(?<=[:,-]))[ \xa0]+", re.MULTILINE)
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass(frozen=True)
class YamlText:
    """The text of a YAML file. Without `text`, the file is read when an error must quote it."""

    path: Path
    text: str = ""

    @cached_property
    def lines(self) -> list[str]:
        return (self.text or self.path.read_text("utf-8")).split("\n")

    def line(self, number: int) -> str:
        return self.lines[number] if number < len(self.lines) else ""

    def point(self, line: int, column: int, message: str, field: str | None = None) -> Message:
        """Return the message with its place before it, and the line and a caret under it."""
        position = Position(str(self.path), line + 1, column + 1)
        text = f"{self.path}:{line + 1}:{column + 1}: {message}\n{caret(self.line(line), column)}"
        return Message.about(text, position, field)


def caret(line: str, column: int) -> str:
    """Return the line, shortened if it is long, with a caret under one column."""
    start = max(0, column - 100)
    return f"    {line[start : column + 100].replace(chr(9), ' ')}\n    {' ' * (column - start)}^"


class Located(str):
    """A scalar that remembers where it was written.

    `field` is the path of keys that leads to it, such as `runs.hot.file`.
    """

    source: YamlText | None = None
    line = 0
    column = 0
    field: str | None = None

    @classmethod
    def at(cls, text: str, source: YamlText, mark: Any, field: str | None = None) -> Self:
        scalar = cls(text)
        scalar.source, scalar.line, scalar.column = source, mark.line, mark.column
        scalar.field = field
        return scalar


def located_by_field(value: Any, keys: tuple[str, ...] = ()) -> Any:
    """Turn Python data into what `read` gives: text throughout, which knows its path of keys."""
    if len(keys) > size_limits.YAML_DEPTH:
        raise InputError(f"{keys[0]}: nested deeper than the limit of {size_limits.YAML_DEPTH}.")
    if hasattr(value, "tolist"):  # NumPy's arrays and numbers, and a series of pandas
        value = value.tolist()
    if isinstance(value, Mapping):
        paths = {key: (*keys, str(key)) for key in value}
        return {
            located_by_field(str(key), path): located_by_field(value[key], path)
            for key, path in paths.items()
        }
    if isinstance(value, list | tuple):
        return [located_by_field(each, (*keys, str(index))) for index, each in enumerate(value)]
    if value is None:
        return None
    scalar = Located(str(value).lower() if isinstance(value, bool) else value)
    scalar.field = ".".join(keys)
    return scalar


def position_of(scalar: str) -> Position | None:
    if isinstance(scalar, Located) and scalar.source:
        return Position(str(scalar.source.path), scalar.line + 1, scalar.column + 1)
    return None


def respelt(scalar: str, text: str) -> str:
    """Return new text that keeps a scalar's position, so that errors point at the original."""
    if not isinstance(scalar, Located):
        return text
    other = Located(text)
    vars(other).update(vars(scalar))
    return other


def point_at(scalar: str, message: str, offset: int = 0) -> Message:
    """Return a message with the file, the line, and a caret at `offset` within the scalar."""
    if isinstance(scalar, Located) and scalar.source is None:  # it came from Python, not a file
        return Message.about(f"{scalar.field}: {message}", field=scalar.field)
    if not isinstance(scalar, Located) or scalar.source is None:
        return Message(f"{message}\n{caret(scalar, offset)}")
    # Quotes and folding move a scalar's characters, so find the one meant by counting non-blanks.
    wanted = len("".join(scalar[:offset].split()))
    line, column = scalar.line, scalar.column
    lines = scalar.source.lines
    opening = scalar.source.line(line)[column : column + 1]
    if opening in (">", "|"):
        line, column = line + 1, 0
    elif opening in ("'", '"'):
        column += 1
    at_end = offset >= len(scalar.rstrip()) > 0
    for number in range(line, len(lines)):
        for mark in re.compile(r"\S").finditer(lines[number], column if number == line else 0):
            if wanted - at_end == 0:
                return scalar.source.point(number, mark.start() + at_end, message, scalar.field)
            wanted -= 1
    return scalar.source.point(scalar.line, scalar.column, message, scalar.field)


_Model = TypeVar("_Model", bound=FileModel)


def read(
    path: Path, error: type[RegcalcError], read_bytes: ReadBytes = files.read_bytes
) -> dict[str, Any]:
    """Read a file into lists, mappings and located text. A fault in it is raised as `error`."""
    try:
        text = files.decode(read_bytes(path, size_limits.YAML_BYTES), path)
        source = YamlText(path, _PASTED_SPACE.sub(lambda run: " " * len(run[0]), text))
        document = _DocumentBuilder(source).document()
    except UnreadableFileError:
        raise
    except InputError as fault:
        raise error(fault.message) from None
    if not isinstance(document, dict):
        raise error(f"{path}: expected lines of the form `key: value`.")
    return document


def load(
    path: Path, model: type[_Model], error: type[RegcalcError], document: Any = None
) -> _Model:
    """Read a file as a model. `document` is what `read` gave for it, if that is at hand."""
    document = read(path, error) if document is None else document
    written = document.get("format", str(FORMAT))
    if isinstance(written, str) and written != str(FORMAT):
        message = f"this regcalc reads format {FORMAT}, not {written}. Upgrade regcalc."
        raise error(point_at(written, message))
    try:
        return model.model_validate(document)
    except ValidationError as invalid:
        faults = invalid.errors()
        # A misspelt key also leaves a required one missing: report the misspelling.
        worst = max(faults, key=lambda f: (f["type"] == "extra_forbidden", len(f["loc"])))
        raise error(_describe(worst, document, model, path)) from None


class _DocumentBuilder:
    """Builds lists, mappings and located text from the parser's events, within size limits."""

    def __init__(self, source: YamlText) -> None:
        self.source = source
        self.events: Iterator[Any] = yaml.parse(source.text, Loader=_LOADER)
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.nodes = 0

    def document(self) -> Any:
        try:
            documents = [
                self.node(next(self.events), ())
                for event in self.events
                if isinstance(event, yaml.DocumentStartEvent)
            ]
        except yaml.MarkedYAMLError as fault:
            raise self.syntax_error(fault) from None
        except yaml.YAMLError:
            raise InputError(
                f"{self.source.path}: holds control characters. Remove them."
            ) from None
        documents = [each for each in documents if each is not None]
        if len(documents) > 1:
            raise InputError(f"{self.source.path}: holds several documents. Remove the `---`.")
        return documents[0] if documents else None

    def syntax_error(self, fault: yaml.MarkedYAMLError) -> InputError:
        mark = fault.problem_mark or fault.context_mark
        assert mark is not None
        remedy = (
            "Indent with spaces, not tabs."
            if "\t" in self.source.line(mark.line)
            else "Check the indentation and brackets, and quote text that holds : # { or [."
        )
        return self.refuse(mark, f"not valid YAML ({fault.problem}). {remedy}")

    def refuse(self, mark: Any, message: str) -> InputError:
        return InputError(self.source.point(mark.line, mark.column, message))

    def node(self, event: Any, keys: tuple[str, ...]) -> Any:
        """Build the value that starts at this event. `keys` is the path that leads to it."""
        mark, before = event.start_mark, self.nodes
        if len(keys) > size_limits.YAML_DEPTH:
            raise self.refuse(mark, f"nested deeper than the limit of {size_limits.YAML_DEPTH}.")
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.refuse(mark, f"no anchor &{event.anchor} stands before this alias.")
            value, size = self.anchors[event.anchor]
            self.count(size, mark)
            return value
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise self.refuse(mark, "YAML tags are not read. Remove it.")
        self.count(1, mark)
        if isinstance(event, yaml.ScalarEvent):
            is_null = not event.style and event.value in ("", "~", "null")
            value = None if is_null else Located.at(event.value, self.source, mark, ".".join(keys))
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [
                self.node(each, (*keys, str(index)))
                for index, each in enumerate(self.until(yaml.SequenceEndEvent))
            ]
        else:
            value = self.mapping(keys, in_braces=bool(event.flow_style))
        if event.anchor:
            self.anchors[event.anchor] = value, self.nodes - before
        return value

    def count(self, nodes: int, mark: Any) -> None:
        self.nodes += nodes
        if self.nodes > size_limits.YAML_NODES:
            message = f"more than the limit of {size_limits.YAML_NODES:,} values, counting aliases."
            raise self.refuse(mark, f"{message} Put long series in a table file.")

    def until(self, end: type) -> Iterator[Any]:
        while not isinstance(event := next(self.events), end):
            yield event

    def mapping(self, keys: tuple[str, ...], *, in_braces: bool) -> dict[str, Any]:
        own: dict[str, Any] = {}
        value_event = None
        for event in self.until(yaml.MappingEndEvent):
            key = self.node(event, (*keys, getattr(event, "value", "")))
            if not isinstance(key, str):
                raise self.refuse(event.start_mark, "a key must be text. Quote it.")
            if key in own:
                raise self.refuse(event.start_mark, f"`{key}` is given twice. Keep one.")
            if in_braces and self.is_split_number(value_event, event):
                message = "a decimal comma splits a value inside { }. Write a decimal point."
                raise self.refuse(event.start_mark, message)
            own[key] = self.node(value_event := next(self.events), (*keys, key))
        if isinstance(own.get("<<"), dict):
            return own.pop("<<") | own  # type: ignore[no-any-return]
        return own

    def is_split_number(self, value: Any, key: Any) -> bool:
        """Detect a decimal comma: YAML reads `{a: 1,5}` as the value 1 and then a key 5."""
        if not all(isinstance(each, yaml.ScalarEvent) and not each.style for each in (value, key)):
            return False
        adjoins = key.start_mark.index == value.end_mark.index + 1
        is_fraction = key.value.isdigit() or (adjoins and key.value[:1].isdigit())
        if not (value.value[-1:].isdigit() and is_fraction):
            return False
        rest = self.source.line(key.end_mark.line)[key.end_mark.column :]
        return not rest.lstrip().startswith(":")


def _describe(fault: ErrorDetails, document: Any, model: type[FileModel], path: Path) -> str:
    """Turn one of pydantic's errors into a plain message that points into the file."""
    place: str | None = None
    field = ""
    for step in fault["loc"]:
        if isinstance(document, dict) and step in document:
            place = field = next(key for key in document if key == step)
        elif not (isinstance(document, list) and step in range(len(document))):
            continue
        document = document[step]
        if isinstance(step, int) and isinstance(document, dict) and document:
            place = next(iter(document))
    lacks_an_item = fault["type"] == "missing" and isinstance(document, list)
    if fault["type"] == "extra_forbidden":
        message = f"`{field}` is not a key here." + (
            suggest(field, _keys(model) - {field}) or " Remove it, or check its indentation."
        )
    elif fault["type"] in ("tuple_type", "too_long") or lacks_an_item:
        message = f"`{field}` takes two values. Write them as [FIRST, SECOND]."
    elif fault["type"] == "missing":
        message = f"`{fault['loc'][-1]}` is missing here. Add it."
    elif document is None and field:
        message = f"something is blank under `{field}`. Fill it in, or remove it."
    else:
        reason = fault["msg"].removeprefix("Value error, ").replace("dictionary", "mapping")
        message = f"`{field}`: {reason}." if field else f"{reason}."
        place = document if isinstance(document, Located) else place
    return point_at(place, message) if place else f"{path}: {message}"


def _keys(annotation: Any) -> set[str]:
    """Return every key of a model and of the models nested in it."""
    if isinstance(annotation, type) and issubclass(annotation, FileModel):
        inner = (_keys(key.annotation) for key in annotation.model_fields.values())
        return set(field_names(annotation)).union(*inner)
    return set().union(*map(_keys, get_args(annotation)))
