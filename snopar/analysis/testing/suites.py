"""Suites: sentences with what should come of them, and running them."""

import math
import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import TYPE_CHECKING, Literal, NamedTuple

from snopar.analysis.causes.brackets import Clash, bracket_clash, first_parse_clash
from snopar.analysis.corpora.formats import Corpus, corpus_in
from snopar.analysis.corpora.sentences import Analysis
from snopar.analysis.record.coverage import Coverage
from snopar.analysis.testing.differences import same_structure
from snopar.analysis.testing.meanings import formula_in, other_meanings
from snopar.analysis.testing.trees import as_far_as_asked, spans_of, text_of, tokens_of
from snopar.lexicon.formats.left_out import LeftOut
from snopar.lexicon.lookalikes import lookalike_notes
from snopar.lexicon.tokens import STARS
from snopar.parsing.outcome import Outcome
from snopar.parsing.parse import Parse
from snopar.semantics.network import SemanticNet
from snopar.text.diagnostics import Diagnostic, Fault, GrammarError, SnoparError, errors_in
from snopar.text.source import Source
from snopar.text.words import fold
from snopar.workspace.session import Session

if TYPE_CHECKING:
    from snopar.analysis.causes.reasons import Reason

COMMENT = r"^[ \t]*#(?!#).*|[ \t]#(?:[ \t].*)?$"
_CASE = re.compile(
    r"(?:(?P<star>[*∗＊])\s*)?(?:(?P<count>[0-9]{1,60})\s*:(?:\s+|$))?"
    r"(?P<first>(?i:first)\s*:(?:\s+|$))?(?P<late_star>[*∗＊]\s*)?\\?(?P<sentence>.*)"
)
_WEIGHT = re.compile(r"(?i)\s*#\s*weight\s*:\s*(.*?)\s*")
_NUMBER = r"[0-9]{1,6}(?:[.,][0-9]+)?"
_ARROW = re.compile("=>|⇒|\uf0e8")  # Word processors turn => into the other two.
_PARSES_COMPARED = 1_000

Problem = Literal[
    "", "did-not-parse", "parsed", "wrong-count", "wrong-structure", "wrong-meaning", "error"
]


class Case(NamedTuple):
    sentence: str
    parses: int | None = None  # How many it should have; None for any number but 0.
    structure: str = ""
    group: str = ""
    line: int = 0
    first: bool = False  # The first parse itself must have the brackets and the structure.
    weight: float = 1  # Its group's, in a mark.
    brackets: bool = True  # Whether square brackets state constituents. In a corpus they do not.
    analysis: Analysis | None = None  # A corpus's own, to compare the first parse with.


class Suite(NamedTuple):
    source: Source
    cases: list[Case]
    warnings: list[Diagnostic]
    kind: str = ""  # Its format, if it is a corpus.


class Verdict(NamedTuple):
    case: Case
    problem: Problem = ""
    got: str = ""  # The structure, count or error that came instead.
    unknown: tuple[str, ...] = ()
    stopped_at: str = ""  # Such as `at WALK, in state NP`.
    lookalikes: tuple[str, ...] = ()  # For unknown words, how each differs from a known one.
    # For a wrong structure: the wanted tree and the parse, each in the form that was compared.
    compared: tuple[str, str] = ("", "")
    clash: Clash | None = None  # If it parses, but not with its brackets.
    reason: "Reason | None" = None  # The likeliest cause, if it parsed and should not have.


class Report(NamedTuple):
    suite: Suite
    verdicts: list[Verdict]
    new_failures: frozenset[Case] = frozenset()  # Those that passed the last time.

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
    if source.plain.strip() and (corpus := corpus_in(source)):
        left_out = LeftOut(source, "line")
        cases = [*corpus_cases(corpus, left_out)]
        return Suite(source, cases, [*problems, *left_out.problems()], corpus.kind)
    weight = 1.0
    for number, whole in enumerate(source.plain.split("\n"), 1):
        line, start = re.sub(COMMENT, "", whole).strip(), source.offset(number)
        if line.startswith("##"):
            group, weight = line.strip("# \t") or group, 1 if line.strip("# \t") else weight
        elif (given := _WEIGHT.fullmatch(whole)) and re.fullmatch(_NUMBER, given[1]):
            weight = float(given[1].replace(",", "."))
        elif given:
            what = "This weight is not a number, so it is ignored.", "Write it as in # weight: 3"
            end = start + len(whole)
            problems.append(source.problem(start, end, "bad-weight", *what, severity="warning"))
        elif line:
            case = _read_case(line)._replace(group=group, line=number, weight=weight)
            cases.append(case)
            if trouble := _trouble(line, case):
                problems.append(source.problem(start, start + len(whole), "bad-test", *trouble))
    if errors := errors_in(problems):
        raise GrammarError(errors)
    if not cases and not may_be_empty:
        raise SnoparError(f"{source.name} has no sentences. Put one on each line.")
    return Suite(source, cases, problems)


def corpus_cases(corpus: Corpus, left_out: LeftOut) -> Iterator[Case]:
    for text, line, analysis in corpus.sentences(left_out):
        parses = 0 if text[0] in STARS else None
        yield Case(text.lstrip(STARS), parses, line=line, brackets=False, analysis=analysis)


def _read_case(line: str) -> Case:
    head, *structure = _ARROW.split(line, 1)
    found = _CASE.fullmatch(head.strip())
    assert found
    is_starred = found["star"] or found["late_star"]
    parses = int(found["count"]) if found["count"] else 0 if is_starred else None
    sentence, wanted = " ".join(found["sentence"].split()), "".join(structure).strip()
    return Case(sentence, parses, wanted, first=bool(found["first"]))


def _trouble(line: str, case: Case) -> tuple[str, str] | None:
    if not case.sentence:
        return "This line has no sentence.", "Write one after the mark, or remove the line."
    if _ARROW.search(line) and not case.structure:
        return "No structure follows =>.", "Write it on the same line, or remove the =>."
    marks = _CASE.fullmatch(line)
    is_starred = case.parses == 0 or (marks and (marks["star"] or marks["late_star"]))
    if is_starred and (case.structure or case.parses or case.first):
        return "This sentence must both parse and not parse.", "Remove one of its marks."
    if case.first and not (case.structure or "[" in case.sentence):
        return (
            "This asks nothing of the first parse.",
            "Put [brackets] round a phrase that it must have, or give its tree after =>.",
        )
    return None


def line_for(sentence: str, structure: str | None) -> str:
    """The line of a suite that asks for this structure (any, if empty), or with None for none."""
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
        outcome = session.parse(case.sentence, net=net, brackets=case.brackets)
        yield verdict_on(case, outcome, coverage)


def verdict_on(case: Case, outcome: Outcome, coverage: Coverage | None = None) -> Verdict:
    try:
        verdict = judge(case, outcome)
        if coverage:
            coverage.add_outcome(outcome)
    except Fault as fault:
        verdict = Verdict(case, "error", str(fault))
    # A starred form in a grammar of morphology is meant to be no word.
    is_meant = outcome.grammar.splits_words and not verdict.problem
    blameless = outcome.ok or outcome.misbracketed or is_meant
    unknown = () if blameless else tuple(outcome.missing_words())
    notes = lookalike_notes(outcome.job.lexicon, outcome.grammar.words, unknown)
    return verdict._replace(unknown=unknown, lookalikes=tuple(notes))


def passes(session: Session, case: Case, net: SemanticNet | None = None) -> bool:
    """The verdict alone, which is quicker than its reasons."""
    net = SemanticNet() if net is None else net
    outcome = session.parse(case.sentence, net=net, brackets=case.brackets)
    try:
        return (
            not judge(case, outcome).problem
            if outcome.ok
            else case.parses == 0 and not outcome.fault
        )
    except Fault:
        return False


def judge(case: Case, outcome: Outcome) -> Verdict:
    """May raise a Fault."""
    if outcome.fault:
        raise outcome.fault
    if outcome.first is None:
        return Verdict(case) if case.parses == 0 else _rejection(case, outcome)
    if case.parses == 0:
        return Verdict(case, "parsed", outcome.first.text)
    if case.parses and outcome.count() != case.parses:
        return Verdict(case, "wrong-count", str(outcome.count()))
    if case.first and (clash := first_parse_clash(outcome)):
        first = outcome.unconstrained.first
        return Verdict(case, "wrong-structure", first.text if first else "", clash=clash)
    return _structure_verdict(case, outcome, outcome.first) if case.structure else Verdict(case)


def _rejection(case: Case, outcome: Outcome) -> Verdict:
    if outcome.misbracketed and (first := outcome.unconstrained.first):
        return Verdict(case, "wrong-structure", first.text, clash=bracket_clash(outcome))
    if (failure := outcome.failure) is None:
        return Verdict(case, "did-not-parse")
    where = f"at {failure.word}" if failure.word else "at the end"
    return Verdict(case, "did-not-parse", stopped_at=f"{where}, in {failure.where}")


def _structure_verdict(case: Case, outcome: Outcome, first: Parse) -> Verdict:
    if same_structure(case.structure, first.text):
        return Verdict(case)
    if formula := formula_in(case.structure):
        meanings = other_meanings(formula, outcome, case.first)
        return (
            Verdict(case)
            if meanings is None
            else Verdict(case, "wrong-meaning", "\n".join(meanings))
        )
    wanted, words = tokens_of(case.structure), _spellings(outcome)
    nearest: tuple[int, Parse, list[str]] | None = None
    for found in [first] if case.first else _parses_to_compare(outcome, wanted):
        got = as_far_as_asked(wanted, tokens_of(found.text), words)
        if got == wanted or same_structure(case.structure, found.text):
            return Verdict(case)
        alike = [*map(str.__eq__, got, wanted), False].index(False)
        if nearest is None or alike > nearest[0]:
            nearest = alike, found, got
    shown = nearest[2] if nearest else as_far_as_asked(wanted, tokens_of(first.text), words)
    return Verdict(case, "wrong-structure", first.text, compared=(text_of(wanted), text_of(shown)))


def _spellings(outcome: Outcome) -> set[str]:
    """Every way in which a structure might show a word of the sentence."""
    words, lexicon = outcome.words, outcome.job.lexicon
    senses = (sense for at in range(len(words)) for _, sense in lexicon.matches(words, at))
    names = (name for sense in senses for name in (sense.word, sense.root, sense.gloss))
    return {part for name in (*words, *names) for part in fold(name).split()}


def _parses_to_compare(outcome: Outcome, wanted: list[str]) -> Iterator[Parse]:
    """Of many parses, only those with the wanted tree's constituents are worth comparing."""
    if outcome.count() > _PARSES_COMPARED and (spans := spans_of(wanted, outcome.words)):
        outcome = outcome.with_brackets(spans)
    yield from islice(outcome.every_parse(), _PARSES_COMPARED)
    if _PARSES_COMPARED < outcome.count() < math.inf:
        raise Fault(
            f"None of the first {_PARSES_COMPARED:,} parses is this tree, and there are more.",
            "Put [brackets] in the sentence, to narrow them down.",
        )


def changes(before: Report, now: Report) -> tuple[list[Case], list[Case]]:
    """The cases that have been mended, and those that have been broken."""
    passed = {verdict.case[:3]: not verdict.problem for verdict in before.verdicts}
    flipped = [each for each in now.verdicts if passed.get(each.case[:3]) == bool(each.problem)]
    return [v.case for v in flipped if not v.problem], [v.case for v in flipped if v.problem]
