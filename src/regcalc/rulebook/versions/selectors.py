"""Resolves a selector to one version, with any proposals and drafts applied on top.

docs/guide/selectors.md lists the forms that a selector can take.
"""

import re
from dataclasses import replace
from pathlib import Path

from regcalc.errors import RuleFileError, SelectorError
from regcalc.rulebook.consolidate.included import AmendingFile
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.loading.validation import check_well_formed, validate
from regcalc.rulebook.model.version import ConsolidatedVersion, cached_by_law
from regcalc.rulebook.schema.rule_files import Amendment
from regcalc.rulebook.versions.corrections import corrected_document
from regcalc.rulebook.versions.documents import CORRECTIONS, Document
from regcalc.rulebook.versions.lookup import Selection, look_up
from regcalc.util import files
from regcalc.util.wording import listing
from regcalc.util.yaml_file import ReadBytes

# A path may hold a + of its own, so an addition that names a file runs to its extension.
_ADDITION = re.compile(r"\+([a-z0-9-]+(?=\+|$)|.+?\.ya?ml(?=\+|$)|.*)", re.IGNORECASE | re.DOTALL)


def select_version(
    book: Rulebook,
    selector: str,
    folder: Path = Path(),
    read_bytes: ReadBytes = files.read_bytes,
    *,
    tolerant: bool = False,
) -> ConsolidatedVersion:
    """Return the version that a selector names. The paths of its drafts start at `folder`.

    With `tolerant`, undefined or doubly defined symbols in a draft are left for `check` to report.
    """
    selection = _select(book, selector, folder, read_bytes)
    version = book.version(selection.document)
    if selection.document.is_draft:
        _check_drafts(version, tolerant)
    if not (selection.notices or selection.implied or selection.is_latest_by_default):
        return version
    return _as_selected(version, selection)


def _check_drafts(version: ConsolidatedVersion, tolerant: bool) -> None:
    """Validate a drafted version. If a fault shows in another file, name the draft as its cause."""
    try:
        (check_well_formed if tolerant else validate)(version)
    except RuleFileError as error:
        drafts = (str(each.path) for each in version.document.ancestry if each.is_draft)
        if str(error).startswith(tuple(drafts)):
            raise
        message = f"{version.document.path} breaks a rule: {error}"
        raise RuleFileError(error.reworded(message)) from None


@cached_by_law(64)
def _as_selected(version: ConsolidatedVersion, selection: Selection) -> ConsolidatedVersion:
    """Return a copy that knows how it was selected, and keeps all that the version worked out."""
    selected = replace(
        version,
        notices=(*selection.notices, *version.notices),
        implied=dict(selection.implied),
        is_latest_by_default=selection.is_latest_by_default,
    )
    vars(selected).update(vars(version) | vars(selected))
    return selected


def _select(book: Rulebook, selector: str, folder: Path, read_bytes: ReadBytes) -> Selection:
    head = selector.strip().partition("+")[0]
    selection = look_up(book, head.strip())
    document = selection.document
    for addition in _ADDITION.findall(selector.strip()[len(head) :]):
        document = _with_addition(book, document, addition.strip(), folder, read_bytes)
    if document is selection.document:
        return selection
    return replace(selection, document=document, is_latest_by_default=False)


def _with_addition(
    book: Rulebook, base: Document, addition: str, folder: Path, read_bytes: ReadBytes
) -> Document:
    """Return the document for one `+addition`: a draft file, a proposal or the corrections."""
    if addition.casefold().endswith((".yaml", ".yml")):
        path = folder / addition
        file = book.files.read(path, Amendment, read_bytes)
        if file.parent and file.parent != base.id:
            raise SelectorError(
                f"{path} is written against {file.parent}, not {base.id}. "
                f"Select {file.parent}+{addition}, or change its `parent`."
            )

        def read(included: Path) -> Amendment:
            known = book.files.amendments.get(included)
            return known or book.files.read(included, Amendment, read_bytes)

        return Document(
            id=f"{base.id}+{addition}",
            series=base.series,
            parent=base,
            file=file,
            path=path,
            is_draft=True,
            included={
                each.path: each.content
                for each in AmendingFile.outermost(file, path).all_files(read)
                if isinstance(each.content, Amendment)
            },
        )
    if proposal := book.documents.get(f"{base.id}+{addition.casefold()}"):
        return proposal
    if addition.casefold() == CORRECTIONS:
        return corrected_document(book.version(base))
    proposals = [each.id for each in book.documents.values() if each.file.proposal]
    raise SelectorError(
        f"{base.id} has no proposal `{addition}`. The proposals are "
        f"{listing(proposals) or 'none'}. `+{CORRECTIONS}` makes all known corrections, and "
        "a draft of your own is a path that ends in .yaml."
    )
