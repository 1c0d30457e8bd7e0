"""A folder of regulation/ and amendments/, and the versions that it holds."""

import hashlib
import json
import os
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from regcalc import yamlfile
from regcalc.errors import RuleFileError
from regcalc.rulebook import cache as law_cache
from regcalc.rulebook import consolidation
from regcalc.rulebook.documents import Document
from regcalc.rulebook.models import Amendment, BaseText, Change, Line
from regcalc.rulebook.text import Text
from regcalc.rulebook.validation import check_well_formed, validate
from regcalc.wording import suggest
from regcalc.yamlfile import point_at


@dataclass(frozen=True)
class Correction:
    """A change that a document itself presents as mending a fault."""

    document: Document
    rule_id: str
    change: Change


class Rulebook:
    def __init__(self, root: Path, *, cached: bool = False) -> None:
        if not (root / "regulation").is_dir():
            raise RuleFileError(f"{root} has no regulation/ folder. Name the folder that holds it.")
        self.root = root
        bases, amendments = _yaml_files(root / "regulation"), _yaml_files(root / "amendments")
        self.files = [*bases, *amendments]
        known = law_cache.documents(self.files) if cached else {}
        self._bases = {p: yamlfile.load(p, BaseText, RuleFileError, known.get(p)) for p in bases}
        self._amendments = {
            p: yamlfile.load(p, Amendment, RuleFileError, known.get(p)) for p in amendments
        }
        self._line_files: dict[str, Path] = {}
        self.lines: dict[str, Line] = {}
        for path, base in self._bases.items():
            if base.line:
                if base.line.id in self.lines:
                    raise RuleFileError(f"{path}: the line {base.line.id} is declared twice.")
                self.lines[base.line.id], self._line_files[base.line.id] = base.line, path
        self.documents = self._link_documents()
        self._texts: dict[str, Text] = {}

    def _link_documents(self) -> dict[str, Document]:
        """Every version, each after its parent, and a line's versions together."""
        waiting: dict[str | None, list[tuple[str, Path]]] = {}
        paths: dict[str, Path] = {}
        for path, file in self._amendments.items():
            key = f"{file.parent}+{file.proposal}" if file.proposal else file.id
            if key is None:
                continue
            if paths.setdefault(key, path) != path:
                raise RuleFileError(f"{path}: {paths[key]} is already {key}. Change one id.")
            waiting.setdefault(file.parent, []).append((key, path))
        documents: dict[str, Document] = {}
        stack: list[Document | None] = [None]
        while stack:
            if parent := stack.pop():
                documents[parent.id] = parent
            born = [
                self._document(*each, parent)
                for each in waiting.pop(parent.id if parent else None, [])
            ]
            self._check_no_fork(born)
            stack += sorted(born, key=lambda each: not each.is_adopted)
        for name in filter(None, waiting):
            if name not in paths:
                raise RuleFileError(
                    point_at(name, f"no version has this id.{suggest(name, paths)}")
                )
        for name in filter(None, waiting):
            raise RuleFileError(point_at(name, "the parents run in a circle. One must come first."))
        for line, path in self._line_files.items():
            if not any(each.line.id == line and each.is_adopted for each in documents.values()):
                raise RuleFileError(f"{path}: {line} has no version. Add one to amendments/.")
        lines = sorted(self.lines, key=lambda line: (-line.count("/"), line))
        return dict(sorted(documents.items(), key=lambda pair: lines.index(pair[1].line.id)))

    def _document(self, key: str, path: Path, parent: Document | None) -> Document:
        line = key.partition("+")[0].rpartition("/")[0]
        if line not in self.lines:
            raise RuleFileError(
                f"{path}: an id is a line and a name, and no file in regulation/ declares the line "
                f"`{line}`.{suggest(line, self.lines)}"
            )
        return Document(key, self.lines[line], parent, self._amendments[path], path)

    @staticmethod
    def _check_no_fork(siblings: list[Document]) -> None:
        first_in_line: dict[str, Document] = {}
        for each in siblings:
            if each.is_adopted and first_in_line.setdefault(each.line.id, each) is not each:
                raise RuleFileError(
                    f"{each.path}: {first_in_line[each.line.id].id} has the same parent, and a "
                    "line cannot fork. Correct `parent`, or make this a `proposal`."
                )

    def adopted(self, line: str) -> list[Document]:
        return [d for d in self.documents.values() if d.line.id == line and d.is_adopted]

    def latest(self, line: str) -> Text:
        return self.text(self.adopted(line)[-1])

    def text(self, document: Document) -> Text:
        if document.is_draft:
            return self._consolidate(document)
        if document.id not in self._texts:
            self._texts[document.id] = self._consolidate(document)
        return self._texts[document.id]

    def _consolidate(self, document: Document) -> Text:
        parent = document.parent
        text = (
            consolidation.on_line_of(self.text(parent), document)
            if parent
            else Text(self, document)
        )
        if parent is None or parent.line is not document.line:
            text = self._with_base(text, self._line_files[document.line.id], ())
        return consolidation.with_document(text, document, self._read)

    def _with_base(self, text: Text, path: Path, within: tuple[Path, ...]) -> Text:
        for name in self._bases[path].include:
            included = (path.parent / name).resolve()
            if included not in self._bases or included in within:
                fault = "includes itself" if included in within else "is not in regulation/"
                raise RuleFileError(point_at(name, f"this file {fault}. Check the path."))
            text = self._with_base(text, included, (*within, path))
        return consolidation.with_base(text, self._bases[path], path, self._read)

    def _read(self, path: Path) -> Amendment:
        return self._amendments.get(path) or read_amendment(path)

    @cached_property
    def fingerprint(self) -> str:
        """SHA-256 of what was loaded, wherever the files are and whatever has become of them."""

        def content(file: BaseText | Amendment, path: Path) -> list[object]:
            changes = consolidation.flattened(file.changes, path, self._read)
            shared = consolidation.included_files(file.changes, path, self._read)
            names = file.include if isinstance(file, BaseText) else []
            included = [(path.parent / name).resolve() for name in names]
            # Unset fields stay out, because a change that sets one to its default is an edit.
            return [
                file.model_dump_json(exclude_unset=True, exclude={"changes", "include"}),
                [change.model_dump_json(exclude_unset=True) for change in changes],
                [each.model_dump_json(exclude_unset=True, exclude={"changes"}) for each in shared],
                [content(self._bases[each], each) for each in included],
            ]

        lines = {line: content(self._bases[path], path) for line, path in self._line_files.items()}
        versions = {key: content(each.file, each.path) for key, each in self.documents.items()}
        return hashlib.sha256(json.dumps([lines, versions], sort_keys=True).encode()).hexdigest()

    @cached_property
    def corrections(self) -> list[Correction]:
        return [
            Correction(document, self._rule_id(document, name), change)
            for document in self.documents.values()
            if document.is_adopted and document.parent
            for change in consolidation.flattened(document.file.changes, document.path, self._read)
            if change.correction
            for name in change.amend
        ]

    def _rule_id(self, document: Document, name: str) -> str:
        """An id needs no looking up, which spares consolidating every line."""
        return name if name in self._base_ids else self.text(document).find_one(name).id

    @cached_property
    def _base_ids(self) -> set[str]:
        return {spec.id for base in self._bases.values() for spec in base.rules}


def read_amendment(path: Path) -> Amendment:
    return yamlfile.load(path, Amendment, RuleFileError)


def _yaml_files(folder: Path) -> list[Path]:
    return sorted(path.resolve() for path in folder.rglob("*") if path.suffix in (".yaml", ".yml"))


@cache
def _shipped(cached: bool) -> Rulebook:
    """The tests validate every shipped version, so no run pays for that again."""
    package = Path(__file__).resolve().parents[1]
    root = package / "law" if (package / "law").is_dir() else package.parents[1]
    return Rulebook(root, cached=cached)


def open_rulebook(folder: str | os.PathLike[str] | None, *, tolerant: bool = False) -> Rulebook:
    """`tolerant` lets faults of the law through, for the checker to report."""
    if folder is None:
        return _shipped(not tolerant)  # a finding needs the positions, which the cache lacks
    book = Rulebook(Path(folder))
    for document in book.documents.values():
        (check_well_formed if tolerant else validate)(book.text(document))
    return book
