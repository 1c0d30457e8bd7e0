"""The shipped law as JSON, which saves reading its YAML and building the parser on each run.

The file is named by a hash of the law and of the code that reads it, and carries its own checksum.
Whatever is wrong with it, the YAML is read instead.
"""

import contextlib
import hashlib
import json
import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from regcalc import files, yamlfile
from regcalc.errors import OutputError, RuleFileError
from regcalc.expr import parser

_READERS = (
    "yamlfile.py",
    "expr/grammar.lark",
    "expr/parser.py",
    "expr/tree.py",
    "rulebook/cache.py",
)


def documents(paths: Sequence[Path]) -> dict[Path, Any]:
    """What each file says, without the positions. Empty where nothing can be cached."""
    try:
        cached = _location(paths)
    except (OSError, RuntimeError):
        return {}
    content = _read(cached) or _written(cached, paths)
    parser.REMEMBERED.update(content.get("formulas", {}))
    return dict(zip(paths, content.get("documents", []), strict=False))


def _location(paths: Sequence[Path]) -> Path:
    key = hashlib.sha256()
    for path in (*paths, *(Path(__file__).parents[1] / name for name in _READERS)):
        key.update(hashlib.sha256(path.read_bytes()).digest())
    home = os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache"
    return Path(home, "regcalc", f"law-{key.hexdigest()[:32]}.json")


def _checksum(cached: Path, payload: bytes) -> bytes:
    return hashlib.sha256(cached.name.encode() + payload).hexdigest().encode()


def _read(cached: Path) -> Any:
    with contextlib.suppress(OSError):
        checksum, _, payload = cached.read_bytes().partition(b"\n")
        if checksum == _checksum(cached, payload):
            return json.loads(payload)
    return None


def _written(cached: Path, paths: Sequence[Path]) -> dict[str, Any]:
    with (
        contextlib.suppress(OutputError, RuleFileError),
        files.replacing(cached, lambda _: True) as scratch,
        scratch.open("wb") as file,
    ):
        read = [yamlfile.read(path, RuleFileError) for path in paths]
        formulas = {each: parser.as_data(parser.parse(each)) for each in _formulas(read)}
        payload = json.dumps({"documents": read, "formulas": formulas}).encode()
        file.write(_checksum(cached, payload) + b"\n" + payload)
    return _read(cached) or {}


def _formulas(node: Any) -> Iterator[str]:
    if isinstance(node, list):
        for each in node:
            yield from _formulas(each)
    elif isinstance(node, dict):
        yield from (
            node[key]
            for key in ("expr", "value", "require", "check", "where")
            if isinstance(node.get(key), str)
        )
        rows = node.get("rows") if isinstance(node.get("rows"), dict) else {}
        for cells in filter(None, (rows or {}).values()):
            written = cells.values() if isinstance(cells, dict) else cells
            yield from (cell for cell in written if cell != "-")
        yield from _formulas(list(node.values()))
