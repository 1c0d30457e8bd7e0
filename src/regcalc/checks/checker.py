"""Checking one version, or the latest of each series, with or without a draft."""

import re
import shlex
from collections.abc import Iterable
from pathlib import Path

from regcalc.checks.attribution import Attribution, attributed
from regcalc.checks.findings import NOT_APPLICABLE, Finding
from regcalc.checks.report import Findings, Parent
from regcalc.errors import RegcalcError
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.loading.folders import SHIPPED, RuleFolders, listed
from regcalc.rulebook.loading.opening import open_rulebook
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.rule_files import Amendment
from regcalc.rulebook.versions.selectors import select_version
from regcalc.util import files

_DRAFT = re.compile(r"\+?(.+?\.ya?ml)(?=\+|$)", re.IGNORECASE)
# The key is a version's id. The version is None if the draft could not be applied.
_Checked = dict[str, tuple[ConsolidatedVersion | None, Attribution]]


def check_version(version: ConsolidatedVersion, rules: RuleFolders) -> Findings:
    return _report(_checked([version]), rules)


def check_selector(version: str | None, rules: RuleFolders) -> Findings:
    """Check a version, or else the latest of each series. A draft alone is tried on each."""
    book = open_rulebook(rules, tolerant=True)
    if version and _names_drafts_alone(version):
        return _report(_on_every_series(book, version), rules)
    selectors = [version] if version else _series_ids(book)
    return _report(_checked(select_version(book, each, tolerant=True) for each in selectors), rules)


def _series_ids(book: Rulebook) -> list[str]:
    return list(dict.fromkeys(document.series.id for document in book.documents.values()))


def _checked(versions: Iterable[ConsolidatedVersion]) -> _Checked:
    return {version.id: (version, attributed(version.with_nothing_implied)) for version in versions}


def _names_drafts_alone(selector: str) -> bool:
    """Return whether a selector names only draft files, and no version.

    A + separates a version from its draft, unless it is part of the name of an existing file.
    """
    first = _DRAFT.match(selector)
    return first is not None and ("+" not in first[1] or Path(first[1]).is_file())


def _on_every_series(book: Rulebook, drafts: str) -> _Checked:
    """Apply the drafts to the latest adopted version of each series, and check each result."""
    # A file that cannot be read is no series' fault, so it is raised here.
    book.files.read(Path(_DRAFT.findall(drafts)[0]), Amendment, files.read_bytes)
    checked: _Checked = {}
    for series_id in _series_ids(book):
        latest = book.adopted(series_id)[-1]
        version = f"{latest.id}+{drafts.removeprefix('+')}"
        try:
            checked |= _checked([select_version(book, version, tolerant=True)])
        except RegcalcError as error:
            message = f"the draft cannot be applied to {latest.id}: {error}"
            finding = Finding(
                check=NOT_APPLICABLE,
                rule=drafts,
                cite=latest.series.name,
                defines=None,
                message=message,
                version=version,
            )
            checked[version] = None, Attribution([finding])
    return checked


def _report(checked: _Checked, folders: RuleFolders) -> Findings:
    rules = {
        key: r for version, _ in checked.values() if version for key, r in version.rules.items()
    }
    found = {version: attribution for version, (_, attribution) in checked.items()}
    own = [str(each) for each in listed(folders) if each is not SHIPPED]
    flag = "--add-rules" if SHIPPED in listed(folders) else "--rules"
    option = [word for folder in own for word in (flag, folder)]
    return Findings(
        versions=tuple(found),
        version_names={key: version.named for key, (version, _) in checked.items() if version},
        findings=tuple(finding for each in found.values() for finding in each.own),
        rules_checked=len(rules),
        empirical=tuple(rule.id for rule in rules.values() if rule.is_empirical),
        inherited=tuple(finding for each in found.values() for finding in each.inherited),
        mended=tuple(finding for each in found.values() for finding in each.mended),
        parents=tuple(
            Parent(version, parent.id, shlex.join(["regcalc", "check", parent.id, *option]))
            for version, each in found.items()
            if (parent := each.parent)
        ),
    )
