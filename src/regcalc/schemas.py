"""JSON Schemas of the files that users write, for their editors."""

from typing import Any

from regcalc.errors import InputError
from regcalc.inputs.description import ChannelMap, Description
from regcalc.rulebook.schema.rule_files import Amendment, BaseText
from regcalc.util.file_model import FileModel
from regcalc.util.wording import listing

MODELS: dict[str, type[FileModel]] = {
    "rules": BaseText,
    "amendment": Amendment,
    "test": Description,
    "channels": ChannelMap,
}


def schema(kind: str) -> dict[str, Any]:
    """`kind` is rules, amendment, test or channels."""
    if kind not in MODELS:
        raise InputError(f"there is no schema `{kind}`. Choose {listing(MODELS, 'or')}.")
    generated = _as_editors_type_it(MODELS[kind].model_json_schema())
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **generated}


def _as_editors_type_it(node: Any) -> Any:
    """regcalc reads every scalar as text, where an editor sees 8.10 as a number."""
    if isinstance(node, list):
        return [_as_editors_type_it(each) for each in node]
    if not isinstance(node, dict):
        return node
    if node.get("type") == "string" and not node.keys() & {"enum", "format"}:
        return {**node, "type": ["string", "number", "boolean"]}
    return {key: _as_editors_type_it(value) for key, value in node.items()}
