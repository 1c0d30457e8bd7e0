"""The rulebook that a command or a call works with."""

from functools import cache

from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.loading.cache import cached_book
from regcalc.rulebook.loading.folders import SHIPPED, RuleFolders, listed
from regcalc.rulebook.loading.validation import check_well_formed, validate


@cache
def _shipped(tolerant: bool) -> Rulebook:
    # A finding needs the positions, which the cache lacks.
    return Rulebook(SHIPPED) if tolerant else cached_book(SHIPPED)


def open_rulebook(rules: RuleFolders, *, tolerant: bool = False) -> Rulebook:
    """`tolerant` lets faults of the law through, for the checker to report."""
    folders = listed(rules)
    if folders == [SHIPPED]:
        return _shipped(tolerant)
    book = Rulebook(*folders, known=_shipped(tolerant).files if SHIPPED in folders else None)
    for document in book.documents.values():
        if not book.is_shipped(
            document.path
        ):  # the tests validate those, so no run pays for it again
            (check_well_formed if tolerant else validate)(book.version(document))
    return book
