"""The job that a batch gives its workers, and the check that they have the same rules and code."""

import functools
import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from regcalc.errors import InputError, RegcalcError
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.loading.folders import Folder
from regcalc.rulebook.loading.opening import open_rulebook
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.versions.selectors import select_version
from regcalc.util.wording import listing


class MismatchError(RegcalcError):
    """A worker has different rules or code from its batch, which must therefore stop."""

    @classmethod
    def about(cls, difference: str) -> "MismatchError":
        return cls(
            f"a worker is refused: {difference.rstrip('.')}. Either files changed during the "
            "batch, or the worker has other ones. On a cluster, give all workers this regcalc and "
            "these rule files, and restart them. Then run the same command to continue."
        )


def _code_fingerprint() -> str:
    package = Path(__file__).parents[1]
    sources = sorted(
        (path.relative_to(package).as_posix(), path.read_text("utf-8"))
        for path in package.rglob("[!.]*")
        if path.suffix in (".py", ".lark")
    )
    return hashlib.sha256(ascii(sources).encode()).hexdigest()


# Taken on import, since an upgrade on the disk does not reach a running worker.
_CODE_SHA256 = _code_fingerprint()


@dataclass(frozen=True)
class PinnedVersion:
    """A version with the fingerprint that its rules had when the batch started."""

    selector: str
    id: str
    sha256: str
    named: str


@dataclass(frozen=True)
class Job:
    """Everything that a worker needs. If `versions` is empty, each test uses the one it names."""

    versions: tuple[PinnedVersion, ...]
    rules: tuple[Folder, ...]
    folder: Path
    book_sha256: str
    code_sha256: str

    @property
    def key(self) -> str:
        """Return a hash of the job. A batch resumes only from a journal with the same key."""
        return hashlib.sha256(ascii(self).encode()).hexdigest()


def new_job(book: Rulebook, selectors: Sequence[str]) -> Job:
    versions = {selector: select_version(book, selector) for selector in selectors}
    first: dict[str, str] = {}
    for selector, version in versions.items():
        other = first.setdefault(version.id, selector)
        if versions[other].implied != version.implied:
            raise InputError(
                f"`{other}` and `{selector}` are the same version, {version.id}, with different "
                "options. Run a batch for each."
            )
    by_id = {
        version.id: PinnedVersion(selector, version.id, version.fingerprint, version.named)
        for selector, version in versions.items()
    }
    return Job(tuple(by_id.values()), book.folders, Path.cwd(), book.fingerprint, _CODE_SHA256)


@functools.lru_cache(maxsize=1)
def checked_law(job: Job) -> tuple[Rulebook, list[ConsolidatedVersion]]:
    """Load the job's rulebook and versions in this process, and raise if they differ from it."""
    if job.code_sha256 != _CODE_SHA256:
        raise MismatchError.about("it runs a different copy of regcalc from the batch")
    try:
        book = open_rulebook(job.rules)
        book_sha256 = book.fingerprint
        versions = [select_version(book, each.selector, job.folder) for each in job.versions]
    except (RegcalcError, OSError) as error:
        raise MismatchError.about(f"it cannot read the law ({error})") from None
    if book_sha256 != job.book_sha256:
        raise MismatchError.about(
            f"its law in {listing(map(str, book.files.roots))} differs from the batch's"
        )
    for pinned, version in zip(job.versions, versions, strict=True):
        if version.fingerprint != pinned.sha256:
            raise MismatchError.about(f"its rules for {pinned.id} differ from the batch's")
    return book, versions


def fingerprint_of(book: Rulebook, selector: str | None, folder: Path) -> str | None:
    """Return the fingerprint of the version that a selector picks, or None if it picks none."""
    try:
        return select_version(book, selector, folder).fingerprint if selector else None
    except (RegcalcError, OSError):
        return None
