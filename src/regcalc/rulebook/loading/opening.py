"""Opening the rulebook of some folders, and keeping the last few open."""

import threading

from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.loading.cache import cached_book
from regcalc.rulebook.loading.folders import SHIPPED, Folder, RuleFolders, listed, root_of
from regcalc.rulebook.loading.validation import check_well_formed, validate

_MOST_KEPT = 4  # laws with users' folders in them
_lock = threading.RLock()
_shipped: dict[bool, Rulebook] = {}
_recent: dict[object, Rulebook] = {}


def open_rulebook(rules: RuleFolders, *, tolerant: bool = False) -> Rulebook:
    """Return the rulebook of these folders. It is read again only if one of their files changed.

    With `tolerant`, undefined or doubly defined symbols are left for `check` to report.
    """
    folders = listed(rules)
    with _lock:
        if folders == [SHIPPED]:
            if tolerant not in _shipped:
                # A finding quotes its place in the YAML, which the start-up cache does not keep.
                _shipped[tolerant] = Rulebook(SHIPPED) if tolerant else cached_book(SHIPPED)
            return _shipped[tolerant]
        key = tolerant, *(each if each is SHIPPED else root_of(each) for each in folders)
        book = _recent.pop(key, None)
        if book is None or not book.files.is_current:
            book = _validated(folders, tolerant)
        _recent[key] = book
        if len(_recent) > _MOST_KEPT:
            del _recent[next(iter(_recent))]
        return book


def _validated(folders: list[Folder], tolerant: bool) -> Rulebook:
    shipped = open_rulebook(SHIPPED, tolerant=tolerant).files if SHIPPED in folders else None
    book = Rulebook(*folders, known=shipped)
    for document in book.documents.values():
        if not book.is_shipped(document.path):  # the project's tests validate those
            (check_well_formed if tolerant else validate)(book.version(document))
    return book
