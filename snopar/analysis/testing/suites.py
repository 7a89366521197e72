"""Suites: sentences with what should come of them, and running them."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Literal, NamedTuple

from snopar.analysis.record.coverage import Coverage
from snopar.analysis.testing.differences import same_structure
from snopar.lexicon.lookalikes import lookalike_notes
from snopar.parsing.outcome import Outcome
from snopar.semantics.network import SemanticNet
from snopar.text.diagnostics import Diagnostic, Fault, GrammarError, SnoparError, errors_in
from snopar.text.source import Source
from snopar.workspace.session import Session

COMMENT = r"^[ \t]*#(?!#).*|[ \t]#(?:[ \t].*)?$"
_CASE = re.compile(r"(?:([*∗＊])\s*)?(?:([0-9]{1,60})\s*:(?:\s+|$))?\\?(.*)")
_ARROW = re.compile("=>|⇒|\uf0e8")  # Word processors turn => into the other two.
_PARSES_COMPARED = 1_000

Problem = Literal["", "did-not-parse", "parsed", "wrong-count", "wrong-structure", "error"]


class Case(NamedTuple):
    sentence: str
    parses: int | None = None  # How many it should have; None for any number but 0.
    structure: str = ""
    group: str = ""
    line: int = 0


class Suite(NamedTuple):
    source: Source
    cases: list[Case]
    warnings: list[Diagnostic]


class Verdict(NamedTuple):
    case: Case
    problem: Problem = ""
    got: str = ""  # The structure, count or error that came instead.
    unknown: tuple[str, ...] = ()
    stopped_at: str = ""  # Such as `at WALK, in state NP`.
    lookalikes: tuple[str, ...] = ()  # For unknown words, how each differs from a known one.


class Report(NamedTuple):
    suite: Suite
    verdicts: list[Verdict]

    @property
    def passed(self) -> int:
        return sum(not verdict.problem for verdict in self.verdicts)

    @property
    def all_passed(self) -> bool:
        return self.passed == len(self.verdicts)

    def scores(self) -> dict[str, tuple[int, int]]:
        """How many passed in each group, and out of how many."""
        scores: dict[str, tuple[int, int]] = {}
        for verdict in self.verdicts:
            passed, total = scores.get(verdict.case.group, (0, 0))
            scores[verdict.case.group] = passed + (not verdict.problem), total + 1
        return scores


def read_suite(source: Source, may_be_empty: bool = False) -> Suite:
    cases, group, problems = [], "", source.encoding_warnings(COMMENT)
    for number, whole in enumerate(source.plain.split("\n"), 1):
        line = re.sub(COMMENT, "", whole).strip()
        if line.startswith("##"):
            group = line.strip("# \t") or group
        elif line:
            case = _read_case(line)._replace(group=group, line=number)
            cases.append(case)
            if trouble := _trouble(line, case):
                start = source.offset(number)
                problems.append(source.problem(start, start + len(whole), "bad-test", *trouble))
    if errors := errors_in(problems):
        raise GrammarError(errors)
    if not cases and not may_be_empty:
        raise SnoparError(f"{source.name} has no sentences. Put one on each line.")
    return Suite(source, cases, problems)


def _read_case(line: str) -> Case:
    head, *structure = _ARROW.split(line, 1)
    found = _CASE.fullmatch(head.strip())
    assert found
    parses = int(found[2]) if found[2] else 0 if found[1] else None
    return Case(" ".join(found[3].split()), parses, "".join(structure).strip())


def _trouble(line: str, case: Case) -> tuple[str, str] | None:
    if not case.sentence:
        return "This line has no sentence.", "Write one after the mark, or remove the line."
    if _ARROW.search(line) and not case.structure:
        return "No structure follows =>.", "Write it on the same line, or remove the =>."
    if (case.parses == 0 and case.structure) or (case.parses and line[0] in "*∗＊"):
        return "This sentence must both parse and not parse.", "Remove one of its marks."
    return None


def line_for(sentence: str, structure: str | None) -> str:
    """The line of a suite that asks for this structure, or with None for no parse."""
    wanted = Case(sentence, None if structure is not None else 0, (structure or "").strip())
    for escape in ("", "\\"):
        line = "*" * (structure is None) + escape + sentence
        line += f" => {wanted.structure}" if wanted.structure else ""
        if (
            not line.startswith("##")
            and not re.search(COMMENT, line)
            and _read_case(line) == wanted
        ):
            return line
    raise SnoparError("A suite cannot hold this sentence, because of a # or => in it.")


def run_cases(
    session: Session, cases: Iterable[Case], coverage: Coverage | None = None
) -> Iterator[Verdict]:
    """Try each in turn, on a semantic network of their own."""
    net = SemanticNet()
    for case in cases:
        outcome = session.parse(case.sentence, net=net)
        try:
            verdict = _judge(case, outcome)
            if coverage:
                coverage.add_outcome(outcome)
        except Fault as fault:
            verdict = Verdict(case, "error", str(fault))
        # A starred form in a grammar of morphology is meant to be no word.
        blameless = outcome.ok or (session.grammar.splits_words and not verdict.problem)
        unknown = () if blameless else tuple(outcome.missing_words())
        notes = lookalike_notes(session.lexicon, session.grammar.words, unknown)
        yield verdict._replace(unknown=unknown, lookalikes=tuple(notes))


def _judge(case: Case, outcome: Outcome) -> Verdict:
    if outcome.fault:
        raise outcome.fault
    if outcome.first is None:
        failure = outcome.failure if case.parses != 0 else None
        if failure is None:
            return Verdict(case)
        where = f"at {failure.word}" if failure.word else "at the end"
        return Verdict(case, "did-not-parse", stopped_at=f"{where}, in state {failure.state}")
    if case.parses == 0:
        return Verdict(case, "parsed", outcome.first.text)
    if case.parses and outcome.count() != case.parses:
        return Verdict(case, "wrong-count", str(outcome.count()))
    if case.structure and not same_structure(case.structure, outcome.first.text):
        others = islice(outcome.every_parse(), _PARSES_COMPARED)
        if not any(same_structure(case.structure, found.text) for found in others):
            return Verdict(case, "wrong-structure", outcome.first.text)
    return Verdict(case)


def changes(before: Report, now: Report) -> tuple[list[Case], list[Case]]:
    """The cases that have been mended, and those that have been broken."""
    passed = {verdict.case[:3]: not verdict.problem for verdict in before.verdicts}
    flipped = [each for each in now.verdicts if passed.get(each.case[:3]) == bool(each.problem)]
    return [v.case for v in flipped if not v.problem], [v.case for v in flipped if v.problem]
