"""Keys of format 1 that `from` has replaced, and their translation. Nothing else reads them."""

from collections.abc import Mapping

from pydantic import Field

from regcalc.util.file_model import FileModel, Scalar, written_keys

EVERY_OPERAND = "all"
UNCORRECTED, REPLACED, RUN = "uncorrected", "replaced", "run "


class Format1Keys(FileModel):
    """The older keys that `from` has replaced. They still load."""

    run: str | None = Field(
        None,
        json_schema_extra={"deprecated": True},
        description="The older way to write `from: {all: run NAME}`.",
    )
    corrects: Scalar | None = Field(
        None,
        json_schema_extra={"deprecated": True},
        description="The older way to write `from: {SYMBOL: replaced, all: uncorrected}`.",
    )
    uncorrected: bool = Field(
        False,
        json_schema_extra={"deprecated": True},
        description="The older way to write `from: {all: uncorrected}`.",
    )


def translated(written: Format1Keys, sources: Mapping[str, list[str]]) -> dict[str, object]:
    """Edits that put the written keys into `sources`, and clear them."""
    keys = written_keys(written).keys() & Format1Keys.model_fields.keys()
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
    shared = [*runs, UNCORRECTED] if is_uncorrected else runs
    edits = {key: field.default for key, field in Format1Keys.model_fields.items()}
    return edits | {"sources": ({EVERY_OPERAND: shared} if shared else {}) | own}
