"""Generate-and-validate repair: try the likeliest small edits on the judged sentences."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from random import Random
from typing import NamedTuple

from snopar.analysis.changes.candidates import Candidates
from snopar.analysis.changes.differences import find_differences
from snopar.analysis.changes.localisation import editor_for
from snopar.analysis.changes.side_effects import SideEffects
from snopar.analysis.changes.versions import Allowance, Difference, Version
from snopar.analysis.testing.suites import Case, passes
from snopar.parsing.editing import Editor
from snopar.semantics.network import SemanticNet
from snopar.text.words import fold

SECONDS = 15
_STEPS = (2_000, 10_000, 50_000, 400_000)
_WRONG_TRIED_FIRST, _FEW_SENTENCES, _WEIGHED = 8, 25, 25
# Once an edit mends everything, only those that are nearly as likely are still tried, and the
# more arcs there are to read each time, the fewer.
_WORK_AFTER, _COST_AFTER = 10_000, 1
_TRIES_BEFORE_PAIRS, _FIRST_HALVES, _DRAFTS = 700, 3, 8


class Suggestion(NamedTuple):
    """An edit that has been run. `examples` are sentences beyond those judged that it changes."""

    description: str
    version: Version
    cost: float
    mended: tuple[Case, ...]
    broken: tuple[Case, ...]
    examples: tuple[Difference, ...] = ()

    @property
    def rank(self) -> tuple[float, ...]:
        return 2 * len(self.broken) - len(self.mended), len(self.broken), self.cost


class Suggestions(NamedTuple):
    version: Version  # The one that they were made for.
    best: list[Suggestion]
    wrong: list[Case]
    judged: int
    tried: int
    stopped: str = ""  # Why the search ended early, if it did.
    is_safe: bool = False  # Edits that break a sentence were left out.


def suggest(
    version: Version,
    cases: Sequence[Case],
    allowance: Allowance | None = None,
    *,
    most: int = 3,
    safe: bool = False,
    examples: bool = True,
) -> Suggestions:
    """The best edits for the cases that are judged wrongly. A `safe` edit breaks none."""
    allowance = allowance or Allowance(SECONDS)
    repair = _Repair(version, cases, allowance)
    try:
        repair.judge_all(version)
        repair.run()
        repair.weigh_losses()
    except KeyboardInterrupt:
        allowance.interrupted = True
    stopped = allowance.stopped
    best = _chosen(repair.found, version, len(repair.wrong), safe)[:most]
    for index, each in enumerate(best if examples else ()):
        if not allowance.interrupted:
            new = each.version.starting_like(version)
            best[index] = each._replace(examples=_examples(version, new, cases))
    return Suggestions(version, best, repair.wrong, len(cases), repair.tried, stopped, safe)


def _chosen(found: Sequence[Suggestion], old: Version, wrong: int, safe: bool) -> list[Suggestion]:
    """The best way to write each edit. One that mends other sentences comes before a rival."""
    useful = (each for each in found if len(each.broken) < (1 if safe else len(each.mended)))
    ranked = sorted(useful, key=lambda each: each.rank)[:60]
    if ranked and ranked[0].rank[:2] == (-wrong, 0):
        ranked = [each for each in ranked if each.rank[:2] == (-wrong, 0)]
    firsts, rivals, seen = list[Suggestion](), list[Suggestion](), set[object]()
    for each in ranked:
        hunks = (e for e in old.diff(each.version).split("\n") if e.startswith(("@@", "---")))
        if any({*each.mended} <= {*e.mended} and each.cost > e.cost + _COST_AFTER for e in firsts):
            continue
        if not seen & (keys := {each.description, (each.mended, *hunks)}):
            (rivals if {*each.mended} <= seen else firsts).append(each)
            seen |= {*keys, *each.mended}
    return sorted([*firsts, *rivals][:3], key=lambda each: each.rank)


def repeated(
    version: Version, cases: Sequence[Case], allowance: Allowance, examples: bool = True
) -> Iterator[Suggestions]:
    """Make the best edit while it mends something and breaks nothing. The last has no edit."""
    while True:
        yield (found := suggest(version, cases, allowance, most=1, safe=True, examples=examples))
        if not found.best:
            return
        version = found.best[0].version.starting_like(version)
        allowance.renew()


def _examples(old: Version, new: Version, cases: Sequence[Case]) -> tuple[Difference, ...]:
    """Made of the user's own words, if those will do."""
    sentences = [case.sentence for case in cases[:200]]
    typed = (word for each in sentences for word in old.parse(each).job.typed)
    own = list({fold(word): word for word in typed}.values())
    for words in (own, ()):
        found = find_differences(
            old,
            new,
            (),
            Allowance(0.2),
            seeds=sentences,
            only_new=True,
            most=2,
            words=words,
            effort=0.03,
        )
        if found.found:
            break
    return tuple(found.found)


class _Repair:
    def __init__(self, version: Version, cases: Sequence[Case], allowance: Allowance) -> None:
        self.version, self.cases, self.allowance = version, cases, allowance
        self.wrong: list[Case] = []
        self.right: list[Case] = []
        self.found: list[Suggestion] = []
        self._halves: list[Suggestion] = []  # Tidy edits that let in some starred sentences.
        self.tried, self._drafts_left = 0, _DRAFTS
        self._is_dialogue = False  # Each sentence may depend on what those before it said.

    def judge_all(self, version: Version) -> None:
        net = SemanticNet()
        for number, case in enumerate(self.cases):
            self.allowance.report(f"Judged {number:,} of {len(self.cases):,} sentences")
            (self.right if passes(version.session, case, net) else self.wrong).append(case)
        self._is_dialogue = len(net) > 0
        self._probes = Random(0).sample(self.wrong, len(self.wrong))

    def run(self) -> None:
        """If no single edit mends everything, follow up the most promising with a second."""
        if not self.wrong:
            return
        self.version = self._with_few_steps()
        singles = self._search()
        for _ in zip(range(_TRIES_BEFORE_PAIRS), singles, strict=False):
            if self.allowance.share_used > 0.4:
                break
        promising = sorted(self._halves, key=lambda each: (-len(each.mended), *each.rank[1:]))
        halves = list({each.description: each for each in reversed(promising)}.values())
        halves = sorted(halves, key=promising.index)[:_FIRST_HALVES]
        for first in halves:
            if not self._is_done() and self.allowance.share_used < 0.7:
                self._follow_up(first)
        for _ in singles:
            pass

    @cached_property
    def _effects(self) -> SideEffects:
        good = [case for case in self.right if case.parses != 0 and not self._is_dialogue]
        return SideEffects(self.version, good, [case.sentence for case in self.cases])

    def weigh_losses(self) -> None:
        """Few sentences would not show that an edit leaves some words with no use at all."""
        is_stricter = all(case.parses == 0 for case in self.wrong)
        if is_stricter and len(self.right) < _FEW_SENTENCES and self.found[1:]:
            self.found.sort(key=lambda each: each.rank)
            for index, each in enumerate(self.found):
                is_weighed = index < _WEIGHED and not self.allowance.is_spent
                lost = self._effects.words_lost(each.version) if is_weighed else 0.1
                self.found[index] = each._replace(cost=each.cost + (lost > 0) + 2 * lost)

    def _with_few_steps(self) -> Version:
        """Many edits make a loop, so allow not much more than the sentences need now."""
        for steps in _STEPS:
            quick = Version(self.version.session, steps // 4).session
            if all(passes(quick, case) for case in self.right[:200]):
                break
        return Version(self.version.session, steps)

    def _is_done(self) -> bool:
        return any(len(e.mended) == len(self.wrong) and not e.broken for e in self.found)

    def _follow_up(self, first: Suggestion) -> None:
        second = _Repair(first.version, self.cases, self.allowance)
        second.judge_all(first.version)
        for _ in zip(range(_TRIES_BEFORE_PAIRS // 5), second._search(), strict=False):
            pass
        self.tried += second.tried
        for each in second.found:
            still = {*second.wrong, *each.broken} - {*each.mended}
            if not still & {*self.right}:
                description = f"{first.description}. {each.description}"
                mended = tuple(case for case in self.wrong if case not in still)
                cost = first.cost + each.cost + 1
                self.found += [Suggestion(description, each.version, cost, mended, ())] * bool(
                    mended
                )

    def _candidates(self) -> Candidates:
        too_few, too_many = [], []
        for case in self.wrong:
            count = self.version.result(case.sentence).parses
            is_exact = case.parses is not None and case.parses != count
            too_few += [case.sentence] * (not is_exact or count < (case.parses or 0))
            too_many += [case.sentence] * (count > (case.parses or 0))
        good = [case.sentence for case in self.right if case.parses != 0]
        starred = [case.sentence for case in self.right if case.parses == 0]
        return Candidates(self.version, too_few, too_many, good, starred, self.allowance)

    def _search(self) -> Iterator[None]:
        """Pauses after each try."""
        candidates = self._candidates()
        patches, editor, left, dearest = candidates.patches(), candidates.editor, -1, float("inf")
        untidy, size = editor.untidiness(), sum(1 for _ in editor.sites())
        for number, patch in enumerate(patches):
            if self.allowance.is_spent or not left or patch.cost + patch.doubt > dearest:
                return
            self.allowance.report(f"Tried {number:,} of {len(patches):,} edits")
            self.tried, left = self.tried + 1, left - 1
            edited = self.version.edited(patch)
            if edited and patch.is_draft:
                edited = self._refined(edited, editor)
            found = self._validate(edited) if edited else None
            dropped = self._effects.words_dropped(edited, found[0]) if edited and found else 1
            if edited and found and dropped < 0.75:
                garbled = [e for e in self._effects.garbled(edited) if e not in found[1]]
                found = found[0], (*found[1], *garbled)
                more = editor_for(edited, editor.features).untidiness() - untidy
                cost = patch.cost + 0.3 * max(-3, min(3, more)) + 2 * dropped
                self.found.append(Suggestion(patch.description, edited, cost, *found))
                is_too_free = {case.parses for case in found[1]} == {0}
                self._halves += self.found[-1:] * (more <= 0 and is_too_free)
                if left < 0 and self._is_done():
                    left = max(40, min(250, _WORK_AFTER // size))
                    dearest = max(patch.cost, cost) + patch.doubt + _COST_AFTER
            yield

    def _refined(self, draft: Version, before: Editor) -> Version:
        """Add each constraint of which the good sentences allow just one value."""
        wanted = [case for case in self._probes if case.parses != 0][:20]

        def takes_all(version: Version | None) -> bool:
            return bool(version and wanted and all(passes(version.session, e) for e in wanted))

        tried = set[str]()
        while self._drafts_left > 0 and not self.allowance.is_spent and (tried or takes_all(draft)):
            groups = editor_for(draft, before.features).refinements(before)
            if not (
                group := next((e for e in groups if e and e[0].description not in tried), None)
            ):
                self._drafts_left -= 1
                break
            tried.add(group[0].description)
            fitting = [each for each in map(draft.edited, group) if each and takes_all(each)]
            draft = fitting[0] if len(fitting) == 1 else draft
        return draft

    def _validate(self, edited: Version) -> tuple[tuple[Case, ...], tuple[Case, ...]] | None:
        """What it mends and breaks; None as soon as it is plain that it will not be shown."""
        session, net = edited.session, SemanticNet()
        if self._is_dialogue:
            failing = {case for case in self.cases if not passes(session, case, net)}
            mended = [case for case in self.wrong if case not in failing]
            return (tuple(mended), tuple(e for e in self.right if e in failing)) if mended else None
        # Of many sentences, it must mend more than the third best so far.
        counts = sorted((len(each.mended) for each in self.found if not each.broken), reverse=True)
        least = counts[2] + 1 if counts[2:] and self._probes[_WRONG_TRIED_FIRST:] else 1
        least = len(self.wrong) if self._is_done() else least
        spare, mended = len(self.wrong) - min(least, len(self.wrong)), []
        for number, case in enumerate(self._probes, 1):
            mended += [case] * passes(session, case, SemanticNet())
            if number - len(mended) > spare or (number >= _WRONG_TRIED_FIRST and not mended):
                return None
        mended.sort(key=self.cases.index)
        broken: list[Case] = []
        borne = 0 if self._is_done() else len(mended) + 3
        for case in list(self.right):
            if not passes(session, case, SemanticNet()):
                broken.append(case)
                # What one edit breaks, the next is likely to.
                self.right.insert(0, self.right.pop(self.right.index(case)))
            if len(broken) > borne or self.allowance.share_used > 1.5:
                return None
        return tuple(mended), tuple(sorted(broken, key=self.cases.index))
