"""Importing a document: the public function, and what it returns."""

import hashlib
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any, get_args

from regcalc.checks.report import Findings
from regcalc.errors import InputError, RuleFileError
from regcalc.importing import drafts
from regcalc.importing.items import Item, Status
from regcalc.importing.lines import DocumentLine
from regcalc.importing.markdown import read_markdown
from regcalc.importing.matching import Wording, matched
from regcalc.importing.outline import outline
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.util import files, size_limits
from regcalc.util.wording import aligned, counted, listing

_OTHER_FORMATS = {
    b"%PDF": "a PDF cannot be read. Convert it to Markdown with LaTeX, or import its Word file",
    b"\xd0\xcf\x11\xe0": "this Word file is old or protected. Save it as a plain .docx",
    b"{\\rtf": "RTF cannot be read. Save it as .docx",
}


@dataclass(frozen=True)
class Imported:
    """The result of comparing a document with a version.

    `draft` is an amendment that holds the differences or, with `confirm`, the rules that the
    document confirms. `findings` are those from checking the draft.
    """

    document: str
    sha256: str
    against: str
    version_name: str  # that version in words
    items: tuple[Item, ...]
    prose: tuple[Wording, ...]
    draft: str
    confirmed: tuple[str, ...] = ()
    findings: Findings | None = None

    def to_json(self) -> dict[str, Any]:
        found = asdict(self)
        return found | {"findings": self.findings and self.findings.to_json()}

    def __str__(self) -> str:
        return "\n".join(self._lines())

    def _lines(self) -> Iterator[str]:
        counts = Counter(item.status for item in self.items)
        shares = listing(f"{counts[each]} {each}" for each in get_args(Status) if counts[each])
        found = shares or "no equation and no table"
        yield f"{self.document} against {self.version_name}: {found}.\n"
        rows = [[item.status, item.cite, item.kind, item.rule or ""] for item in self.items]
        for item, row in zip(self.items, aligned(rows), strict=True):
            yield row
            if item.status in ("unreadable", "new"):
                yield f"    {item.place}: {_short(item.formula or item.printed)}"
            yield from (f"    {detail}" for detail in item.details)
        if self.prose:
            yield "\nProse, which you need to compare yourself:"
        for each in self.prose:
            place = ", ".join(filter(None, [each.annex, each.paragraph])) or each.place
            rules = f" [{listing(each.rules, most=4)}]" if each.rules else ""
            yield f"  {place}: {_short(each.text, 60)}{rules}"
        if self.confirmed:
            yield f"\nConfirmed: {counted(len(self.confirmed), 'rule')}."
        if self.findings:
            yield f"\n{self.findings}"


def _short(text: str, most: int = 200) -> str:
    line = " ".join(text.split())
    return line if len(line) <= most else f"{line[:most]}…"


def imported(
    path: Path,
    version: ConsolidatedVersion,
    *,
    out: Path | None,
    confirm: bool,
    check_draft: Callable[[], Findings],
) -> Imported:
    """Compare a document with a version. With `out`, write the draft there and check it."""
    data = files.read_bytes(path, size_limits.DOCUMENT_BYTES)
    lines, is_ours = _read(path, data)
    if confirm and is_ours:
        raise InputError(
            f"{path}: regcalc wrote this from its own rules, so it confirms nothing. "
            f"Import {version.document.series.official_text}."
        )
    matches, prose = matched(outline(lines), version)
    digest, items = hashlib.sha256(data).hexdigest(), tuple(each.item for each in matches)
    found = Imported(
        document=path.name,
        sha256=digest,
        against=version.id,
        version_name=version.named,
        items=items,
        prose=tuple(prose),
        draft="",
    )
    if confirm:
        draft = drafts.confirmation(matches, prose, version, path.name, digest)
        found = replace(found, draft=draft, confirmed=tuple(drafts.confirmed_rules(matches)))
    else:
        found = replace(found, draft=drafts.differences(matches, prose, version, path.name))
    if out is None:
        return found
    _write(out, found.draft)
    if confirm or not any(each.changes for each in matches):
        return found
    try:
        return replace(found, findings=check_draft())
    except RuleFileError as error:
        raise RuleFileError(
            f"{out} was written, but must be corrected before it can be used. {error}"
        ) from None


def _read(path: Path, data: bytes) -> tuple[list[DocumentLine], bool]:
    """Return a document's lines, and whether regcalc wrote it."""
    for start, refusal in _OTHER_FORMATS.items():
        if data.startswith(start):
            raise InputError(f"{path}: {refusal}.")
    if data.startswith(b"PK\x03\x04"):
        from regcalc.importing.word import read_word

        lines, remarks = read_word(path, data)
        return lines, files.MADE_BY in remarks
    text = files.decode(files.read_bytes(path, size_limits.DOCUMENT_TEXT_BYTES), path)
    return list(read_markdown(text)), files.MADE_BY in text[:400]


def _write(path: Path, draft: str) -> None:
    """Write a draft. A different one is never replaced, since someone may have edited it."""
    if path.suffix not in (".yaml", ".yml"):
        raise InputError(f"{path}: a draft's name ends in .yaml.")
    if path.is_file() and path.read_bytes() != draft.encode():
        raise InputError(f"{path} exists, and may have been edited. Choose another name.")
    files.write_text(path, draft)
