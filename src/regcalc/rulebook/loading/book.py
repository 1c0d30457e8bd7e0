"""A loaded law: its files, its documents, and the consolidated version that each one makes."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from regcalc.errors import RuleFileError
from regcalc.rulebook.consolidate import consolidation
from regcalc.rulebook.consolidate.included import AmendingFile
from regcalc.rulebook.consolidate.safeguards import Safeguards
from regcalc.rulebook.loading.folders import SHIPPED, Folder, root_of
from regcalc.rulebook.loading.law_files import LawFiles, Prepare
from regcalc.rulebook.model.canonical import Cell
from regcalc.rulebook.model.version import ConsolidatedVersion, cached_by_law
from regcalc.rulebook.schema.rule_files import Amendment, BaseText, ChangeSpec, Content
from regcalc.rulebook.versions.documents import Document
from regcalc.util.file_model import written_json
from regcalc.util.yaml_file import point_at


@dataclass(frozen=True)
class Correction:
    """A change that a document itself presents as fixing a fault."""

    document: Document
    rule_id: str
    change: ChangeSpec


class Rulebook:
    """The documents of one law, and everything that is worked out from its files.

    This is the internal counterpart of the public `Law`. Threads may share it without a lock.
    Nothing that is cached ever changes, and where two threads work the same thing out at once, both
    go on with the result that was stored first.
    """

    def __init__(
        self, *folders: Folder, known: LawFiles | None = None, prepare: Prepare | None = None
    ) -> None:
        from regcalc.rulebook.versions.version_graph import linked_documents

        self.folders = tuple(each if each is SHIPPED else root_of(each) for each in folders)
        self.files = LawFiles(folders, known, prepare)
        self.all_series = self.files.series
        self.documents = linked_documents(self.files)
        self._versions: dict[str, ConsolidatedVersion] = {}
        # What versions with the same parts work out only once, such as their symbols.
        self.shared: dict[object, tuple[object, object]] = {}
        # The cache of each function that is decorated with `cached_by_law`.
        self.caches: dict[object, Callable[..., Any]] = {}
        # For a version and the index of a correction, the parts that the version has uncorrected.
        self.faults: dict[tuple[Document, int], set[str | Cell]] = {}

    @property
    def book(self) -> "Rulebook":
        """Return this rulebook, so that `cached_by_law` can decorate its methods too."""
        return self

    def is_shipped(self, path: Path) -> bool:
        return self.files.folder_of.get(path) is SHIPPED

    def versions_of(self, series_id: str) -> list[Document]:
        return [d for d in self.documents.values() if d.series.id == series_id and d.is_version]

    def adopted(self, series_id: str) -> list[Document]:
        return [each for each in self.versions_of(series_id) if each.is_adopted]

    def latest(self, series_id: str) -> ConsolidatedVersion:
        """Return a series' last version, whether or not it is known to be adopted."""
        return self.version(self.versions_of(series_id)[-1])

    def version(self, document: Document) -> ConsolidatedVersion:
        """Return the consolidated version that a document makes."""
        if document.is_draft:
            return self._draft(document)
        if document.id not in self._versions:
            self._versions.setdefault(document.id, self._consolidate(document))
        return self._versions[document.id]

    @cached_by_law(16)  # selecting a draft reads its file again, so only the latest are kept
    def _draft(self, document: Document) -> ConsolidatedVersion:
        return self._consolidate(document)

    def _consolidate(self, document: Document) -> ConsolidatedVersion:
        parent = document.parent
        version = ConsolidatedVersion(self, document)
        if parent:
            version = consolidation.in_series_of(self.version(parent), document)
        if parent is None or parent.series is not document.series:
            version = self._with_base(version, self.files.series_files[document.series.id], ())

        def read(path: Path) -> Amendment:
            return document.included.get(path) or self.files.amendment(path)

        amended = consolidation.with_document(version, document, read)
        return self._safeguards.added_to(amended, version.rules)

    def _with_base(
        self, version: ConsolidatedVersion, path: Path, within: tuple[Path, ...]
    ) -> ConsolidatedVersion:
        """Apply a base text, after the files that it includes."""
        base, earlier = self.files.bases[path], version.rules.keys()
        for name in base.include:
            included = (path.parent / name).resolve()
            if included not in self.files.bases or included in within:
                fault = "includes itself" if included in within else "is not in regulation/"
                raise RuleFileError(point_at(name, f"this file {fault}. Check the path."))
            version = self._with_base(version, included, (*within, path))
        if base.requirements_when:
            # A safeguard says itself where it applies.
            brought = {k for k, r in version.rules.items() if r.nature != "safeguard"} - earlier
            version = consolidation.with_requirements_narrowed(
                version, brought, base.requirements_when
            )
        extended = consolidation.with_base(version, base, path, self.files.amendment)
        return self._safeguards.added_to(extended, version.rules)

    @property
    def _safeguards(self) -> Safeguards:
        bases = self.files.bases.items()
        entries = [(path, entry) for path, base in bases for entry in base.safeguards]
        return Safeguards(entries, self.files.share_a_folder, self.files.amendment)

    @cached_property
    def fingerprint(self) -> str:
        """Return the SHA-256 of the files as they were loaded, whatever their paths."""
        files = self.files
        series = {key: self._content(files.bases[p], p) for key, p in files.series_files.items()}
        versions = {key: self._content(d.file, d.path) for key, d in self.documents.items()}
        safeguards = sorted(written_json(entry) for _, entry in self._safeguards.entries)
        everything = written_json([sorted(series.items()), sorted(versions.items()), safeguards])
        return hashlib.sha256(everything.encode()).hexdigest()

    def _content(self, content: Content, path: Path) -> list[object]:
        """Return what a file says, with the content of included files in place of their paths."""
        file, read = AmendingFile.outermost(content, path), self.files.amendment
        names = content.include if isinstance(content, BaseText) else []
        included = [(path.parent / name).resolve() for name in names]
        without_paths: dict[str, Any] = {"changes": [], "include": []}
        return [
            [each.content.model_copy(update=without_paths) for each in file.all_files(read)],
            [change for change, _ in file.all_changes(read)],
            [self._content(self.files.bases[each], each) for each in included],
        ]

    @cached_property
    def corrections(self) -> list[Correction]:
        """Return every change that an adopted document marks as a correction."""
        found = []
        for document in self.documents.values():
            if not (document.is_adopted and document.parent):
                continue
            file = AmendingFile.outermost(document.file, document.path)
            for change, _ in file.all_changes(self.files.amendment):
                names = change.amend if change.correction else []
                found += [Correction(document, self._rule_id(document, n), change) for n in names]
        return found

    def _rule_id(self, document: Document, name: str) -> str:
        """Resolve a name to a rule's id. A known id is returned without consolidating anything."""
        return name if name in self._base_ids else self.version(document).find_one(name).id

    @cached_property
    def _base_ids(self) -> set[str]:
        return {spec.id for base in self.files.bases.values() for spec in base.rules}
