"""The flowchart of a procedure, from its recordings to its verdicts."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from textwrap import wrap

from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.rule_files import Procedure
from regcalc.util.wording import listing

WIDTH, BOX, _ROW, _MOST_IN_A_ROW = 800, 188, 78, 4


@dataclass(frozen=True)
class Box:
    """A box of a flowchart. The first one stands for the inputs, and has no rule."""

    lines: list[str]
    rule: Rule | None
    x: int
    y: int


@dataclass(frozen=True)
class Flowchart:
    title: str
    height: int
    boxes: list[Box]
    edges: list[tuple[Box, Box]]


@dataclass(frozen=True, eq=False)
class _Stage:
    """A step of a procedure, with the symbols that it gives and those that it depends on."""

    words: str
    rule: Rule | None
    symbols: frozenset[str]
    upstream: frozenset[str]


def flowcharts_of(version: ConsolidatedVersion) -> Iterator[Flowchart]:
    """Yield a flowchart for each procedure, without the arrows that other arrows imply."""
    given = frozenset(
        n for n, each in version.symbols.items() if each.spec.sampled or each.is_series
    )
    for procedure in sorted(
        version.procedures, key=lambda each: (each.stands_alone, not each.runs)
    ):
        stages = _towards_a_limit(_stages(version, procedure, given))
        before = {
            b: [a for a in stages[:at] if a.symbols & b.upstream] for at, b in enumerate(stages)
        }
        boxes = _placed(before)
        edges = [
            (boxes[a], boxes[b])
            for b, earlier in before.items()
            for a in earlier
            if not any(a in before[other] for other in earlier)
        ]
        if edges:
            height = max(box.y for box in boxes.values()) + _ROW // 2
            title = listing(_named(version, *each) for each in procedure.when.items())
            title = title or "any other test"
            yield Flowchart(title[0].upper() + title[1:], height, [*boxes.values()], edges)


def _named(version: ConsolidatedVersion, choice: str, options: list[str]) -> str:
    return version.symbols[choice].meaning if options[1:] else options[0].replace("_", " ")


def _towards_a_limit(stages: list[_Stage]) -> list[_Stage]:
    """Keep the stages that lead to a limit, if there is one. The rest would crowd the picture."""
    kept = {each for each in stages if each.rule is None or each.rule.is_limit}
    if len(kept) == 1:
        return stages
    for stage in reversed(stages):
        if any(stage.symbols & later.upstream for later in kept):
            kept.add(stage)
    return [each for each in stages if each in kept]


def _stages(
    version: ConsolidatedVersion, procedure: Procedure, given: frozenset[str]
) -> list[_Stage]:
    """Return the stages: the inputs, each kind of result by its usual method, and the limits."""
    stages: dict[Rule, _Stage] = {}
    prescribed = [version.find_one(name) for name in procedure.use]
    others = [each for each in version.procedures if each.when and each is not procedure]
    templates = [
        *((t, False) for t in procedure.run_results),
        *((t, True) for t in procedure.results),
    ]
    for template, is_whole_test in templates:
        names = version.expand_names([template])
        methods = [
            d
            for d in version.definitions_for.get("".join(names[:1]), ())
            if _may_hold(d.when, procedure)
        ]
        methods.sort(key=lambda d: _rarity(d, procedure))
        methods.sort(key=lambda d: any(other.when.items() <= d.when.items() for other in others))
        methods.sort(key=lambda d: (d.rule in prescribed) != is_whole_test)
        if methods:
            method = methods[0]
            upstream = frozenset(version.upstream(method.named))
            stage = _Stage(method.rule.title, method.rule, frozenset(names), upstream)
            stages.setdefault(method.rule, stage)
    for rule in prescribed:  # the whole test's result is judged, so it replaces a run's
        if whole := stages.get(rule):
            stages = {
                r: s for r, s in stages.items() if s is whole or not s.symbols & whole.symbols
            }
    results = frozenset[str]().union(*(each.symbols for each in stages.values()))
    limits = (d for d in version.definitions if d.limit and _may_hold(d.when, procedure))
    for limit in (d for d in limits if not procedure.is_foreign(d.when)):
        if not any(p.alone_has(limit.when) for p in version.procedures if p is not procedure):
            stage = _Stage(
                limit.rule.title, limit.rule, frozenset(), results & version.upstream(limit.named)
            )
            stages.setdefault(limit.rule, stage)
    start = _Stage("Recordings and given values", None, given, frozenset())
    return [start, *(each for each in stages.values() if each.upstream)]


def _rarity(method: Definition, procedure: Procedure) -> int:
    """Rank a method: the procedure's own first, then one with no special input or assumption."""
    if method.when and method.when.keys() <= procedure.when.keys():
        return 0
    if method.spec.assumes and not method.rule.citation.paragraph:
        return 3
    return 2 if method.if_given else 1


def _may_hold(when: Mapping[str, list[str]], procedure: Procedure) -> bool:
    return all(
        {*options} & {*procedure.when.get(choice, options)} for choice, options in when.items()
    )


def _placed(before: dict[_Stage, list[_Stage]]) -> dict[_Stage, Box]:
    """Put each stage in the first row that has room, below all the stages that it needs."""
    rows: dict[int, list[_Stage]] = {}
    row_of: dict[_Stage, int] = {}
    for stage, earlier in before.items():
        row = max((row_of[each] + 1 for each in earlier), default=1 if row_of else 0)
        while len(rows.setdefault(row, [])) == _MOST_IN_A_ROW:
            row += 1
        rows[row].append(stage)
        row_of[stage] = row
    return {
        stage: Box(
            wrap(stage.words, 26, max_lines=3, placeholder="…"),
            stage.rule,
            WIDTH // 2 + (2 * at + 1 - len(own)) * (BOX + 12) // 2,
            _ROW // 2 + row * _ROW,
        )
        for row, own in rows.items()
        for at, stage in enumerate(own)
    }
