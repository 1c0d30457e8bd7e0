"""Merges the engines that have equal limits into as few rows as can be described simply."""

from collections.abc import Hashable, Iterator, Mapping, Sequence

from regcalc.assessment.limits.engines import Engine

Options = dict[str, tuple[str, ...]]


def merged(
    choices: Sequence[str], limits: Mapping[Engine, Hashable]
) -> Iterator[tuple[Options, list[Engine]]]:
    """Yield groups of engines with equal limits, each with the options that pick out just them.

    Every engine is in one group. A choice is left out where it is not needed to tell them apart,
    except that the first one to vary is always named, as the kind of engine.
    """
    left = dict(limits)
    places = range(len(choices))

    options_of = [list(dict.fromkeys(engine[place] for engine in limits)) for place in places]
    leading = next((place for place in places if options_of[place][1:]), None)

    def within(box: Mapping[int, set[str]]) -> list[Engine]:
        return [e for e in limits if all(e[place] in options for place, options in box.items())]

    while left:
        first = next(iter(left))
        equal = {engine for engine, own in left.items() if own == left[first]}
        box = {place: {first[place]} for place in places}
        for place in reversed(places):  # the first choices are the last to be merged
            for option in options_of[place]:
                if equal.issuperset(within({**box, place: {option}})):
                    box[place].add(option)
        group = within(box)
        box = {place: {engine[place] for engine in group} for place in places}
        for place in reversed(places):
            wider = {other: options for other, options in box.items() if other != place}
            is_named = place == leading and len(box[place]) < len(options_of[place])
            if not is_named and within(wider) == group:
                box = wider
        yield (
            {choices[place]: tuple(dict.fromkeys(e[place] for e in group)) for place in box},
            group,
        )
        for engine in group:
            del left[engine]
