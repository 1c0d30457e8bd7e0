"""Keys of format 1 that `from` has replaced, and their translation. Nothing else reads them."""

from collections.abc import Mapping
from typing import Annotated

from regcalc.util.file_model import Deprecated, Model, Scalar, keys_of, written_keys

EVERY_OPERAND = "all"
UNCORRECTED, REPLACED, RUN = "uncorrected", "replaced", "run "


class Format1Keys(Model):
    run: Annotated[str | None, Deprecated] = None
    corrects: Annotated[Scalar | None, Deprecated] = None
    uncorrected: Annotated[bool, Deprecated] = False


def translated(written: Format1Keys, sources: Mapping[str, list[str]]) -> dict[str, object]:
    """Edits that put the written keys into `sources`, and clear them."""
    keys = written_keys(written).keys() & keys_of(Format1Keys).keys()
    if not keys:
        return {}
    shared = sources.get(EVERY_OPERAND, [])
    own = {name: places for name, places in sources.items() if name != EVERY_OPERAND}
    was_replacing = any(REPLACED in places for places in own.values())
    runs = [place for place in shared if place.startswith(RUN)]
    is_uncorrected = UNCORRECTED in shared and not was_replacing
    if "run" in keys:
        runs = [RUN + written.run] if written.run else []
    if "uncorrected" in keys:
        is_uncorrected = written.uncorrected
    if "corrects" in keys:
        own = {written.corrects: [REPLACED]} if written.corrects else {}
    is_uncorrected |= any(REPLACED in places for places in own.values())
    shared = runs + [UNCORRECTED] * is_uncorrected
    edits = {key: field.default for key, field in keys_of(Format1Keys).items()}
    return edits | {"sources": ({EVERY_OPERAND: shared} if shared else {}) | own}
