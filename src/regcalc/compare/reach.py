"""Finding the symbols whose values a change can affect."""

from collections.abc import Mapping, Sequence

from regcalc.compare.changes import Change
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.version import ConsolidatedVersion

_When = Mapping[str, Sequence[str]]


class Reach:
    """An index of which definitions use each symbol, in any of the given versions."""

    def __init__(self, *versions: ConsolidatedVersion) -> None:
        self._symbols = versions[-1].symbols
        self._users: dict[str, list[Definition]] = {}
        for version in versions:
            for definition in version.definitions:
                for name in (*definition.named, *definition.when):
                    self._users.setdefault(name, []).append(definition)
        for version in versions:
            for reading, replacement in version.replacement_for.items():
                self._users.setdefault(replacement.defines, []).extend(self._users.get(reading, ()))
        # A version lists its default procedure last, but that one's results are named first.
        procedures = [
            (version, each) for version in versions for each in reversed(version.procedures)
        ]
        usual = [(version, each) for version, each in procedures if not each.stands_alone]
        reported = [
            *(name for version, each in usual for name in version.expand_names(each.results)),
            *(each.defines for version in versions for each in version.definitions if each.limit),
            *(
                n
                for version, p in procedures
                for n in version.expand_names([*p.results, *p.run_results])
            ),
            *(
                d.defines
                for version in versions
                for d in version.definitions
                if d.spec.gets_verdict
            ),
        ]
        self._rank = {name: index for index, name in enumerate(dict.fromkeys(reported))}

    def of(self, change: Change) -> tuple[str, ...]:
        """Return the symbols that a change affects: those that a test reports, then the nearest."""
        starts: dict[str, tuple[_When, list[str]]] = {}
        for each in change.altered:
            starts.setdefault(repr(each.when), (each.when, []))[1].append(each.defines)
        searches = list(starts.values()) or [({}, list(change.symbols))]
        changed = {name for _, names in searches for name in names}
        found = dict.fromkeys(n for when, names in searches for n in self._downstream(names, when))
        reached = (name for name in found if name not in changed)
        return tuple(sorted(reached, key=lambda name: self._rank.get(name, len(self._rank))))

    def _downstream(self, names: Sequence[str], when: _When) -> list[str]:
        """Return these symbols and all that use them, through rules that can apply under `when`."""
        when = {**self._implied_by(when), **when}
        found = dict.fromkeys(names)
        waiting = list(found)
        for name in waiting:
            for user in self._users.get(name, ()):
                shared = user.when.keys() & when.keys()
                if user.defines not in found and all({*user.when[c]} & {*when[c]} for c in shared):
                    found[user.defines] = None
                    waiting.append(user.defines)
        return waiting

    def _implied_by(self, when: _When) -> _When:
        """Return the options of other choices that follow from those in `when`."""
        return {
            name: [by_option[option] for option in when[leader]]
            for name in self._symbols.choices
            for leader, by_option in self._symbols[name].spec.follows.items()
            if leader in when and {*when[leader]} <= by_option.keys()
        }
