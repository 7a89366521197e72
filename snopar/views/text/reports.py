"""What came of a suite, and what it left untried."""

from collections import Counter
from collections.abc import Container, Sequence

from snopar.analysis.record.coverage import Gaps
from snopar.analysis.testing.differences import difference
from snopar.analysis.testing.suites import Case, Problem, Report, Verdict
from snopar.parsing.grammar import Grammar
from snopar.text.display import counted, listed, shorten
from snopar.views.text.brackets import difference_lines, labelled
from snopar.views.text.failures import clash_lines, reason_text
from snopar.views.text.listing import listing
from snopar.views.text.meanings import wrong_meaning_lines
from snopar.views.text.styled import Line, Prose, indented, table

HEADINGS: dict[Problem, str] = {
    "did-not-parse": "Should parse, and did not:",
    "parsed": "Should not parse, and did:",
    "wrong-count": "The wrong number of parses:",
    "wrong-structure": "The wrong structure:",
    "wrong-meaning": "The wrong meaning:",
    "error": "The grammar went wrong:",
}
FAILURES_SHOWN = 8  # Of each kind, on a terminal.


def verdict_lines(verdict: Verdict, room: int, is_new: bool = False) -> list[Line]:
    said = f"  line {verdict.case.line}: {as_written(verdict.case)}" + "  (new failure)" * is_new
    return [Prose(said), *indented(detail_lines(verdict, room and room - 4), "    ")]


def failure_lines(
    verdicts: Sequence[Verdict], totals: Counter[Problem], room: int, new: Container[Case] = ()
) -> list[Line]:
    """On a terminal a long list is cut, and new failures come first so that they are seen."""
    lines: list[Line] = []
    for problem, heading in HEADINGS.items():
        failed = [verdict for verdict in verdicts if verdict.problem == problem]
        if room and totals[problem] > FAILURES_SHOWN:
            failed = sorted(failed, key=lambda each: each.case not in new)[: FAILURES_SHOWN - 3]
        lines += [Prose(heading, "bad")] * bool(failed)
        for verdict in failed:
            lines += verdict_lines(verdict, room, verdict.case in new)
        if failed and (rest := totals[problem] - len(failed)):
            said = f"  ... and {rest:,} more. To list them all: snopar test ... > FILE"
            lines.append(Prose(said, "quiet"))
    return lines


def report_lines(report: Report, room: int) -> list[Line]:
    totals = Counter(verdict.problem for verdict in report.verdicts)
    lines = failure_lines(report.verdicts, totals, room, report.new_failures)
    unfair = [verdict for verdict in report.verdicts if verdict.unknown and not verdict.problem]
    if unfair:
        words = listed(dict.fromkeys(word for verdict in unfair for word in verdict.unknown))
        where = listed(str(verdict.case.line) for verdict in unfair)
        note = f"Not in the lexicon, so no test of the grammar: {words} (line {where})."
        lines.append(Prose(note, "warning"))
    return lines + score_lines(report, room)


def as_written(case: Case) -> str:
    return "*" * (case.parses == 0) + "first : " * case.first + case.sentence


def detail_lines(verdict: Verdict, room: int) -> list[Line]:
    case = verdict.case
    match verdict.problem:
        case "did-not-parse" if verdict.unknown:
            text = " ".join(
                [f"Not in the lexicon: {listed(verdict.unknown)}.", *verdict.lookalikes]
            )
            return [Prose(text, "quiet")]
        case "did-not-parse":
            return [Prose(f"It stopped {verdict.stopped_at}.", "quiet")]
        case "parsed":
            cause = [Prose(reason_text(verdict.reason), "quiet")] if verdict.reason else []
            return [*labelled("", verdict.got, room, most=4), *cause]
        case "wrong-count":
            got = "infinitely many" if verdict.got == "inf" else verdict.got
            return [Prose(f"It should have {counted(case.parses or 0, 'parse')}, and has {got}.")]
        case "wrong-meaning":
            return wrong_meaning_lines(case.structure, verdict.got)
        case "wrong-structure" if verdict.clash:
            return clash_lines(verdict.clash)
        case "wrong-structure":
            wanted, got = verdict.compared
            return [*difference_lines(wanted, got, ("wanted", "got"), room), _parting(wanted, got)]
    return [Prose(verdict.got)]


def _parting(wanted: str, got: str) -> Line:
    """Says in words what colour shows, for a file or a screen that has none."""
    ours, theirs = (
        shorten(e.different + e.after, 24) or "the end" for e in difference(wanted, got)
    )
    return Prose(f"  They part where {ours} is wanted, and the parse has {theirs}", "quiet")


def score_lines(report: Report, room: int) -> list[Line]:
    scores = report.scores()
    rows = [
        (f"  {shorten(group or '(no group)', 50)}", f"{passed} of {total}")
        for group, (passed, total) in scores.items()
    ]
    groups = table(rows, room=room) if any(scores) else []
    return [*groups, total_line(report.suite.source.name, report.passed, len(report.verdicts))]


def total_line(name: str, passed: int, total: int) -> Line:
    return Prose(f"{name}: {passed} of {total} passed.", "good" if passed == total else "bad")


def change_lines(mended: Sequence[Case], broken: Sequence[Case], report: Report) -> list[Line]:
    lines: list[Line] = []
    for verb, cases, style in (("mended", mended, "good"), ("broke", broken, "bad")):
        if cases:
            lines.append(Prose(f"The edits {verb} {counted(len(cases), 'sentence')}:", style))
            lines += [Prose("  " + as_written(case)) for case in cases[:10]]
            lines += [Prose("  ... :test lists what is left.", "quiet")] * (len(cases) > 10)
    score = f"{report.suite.source.name}: {report.passed} of {len(report.verdicts)} pass."
    return [*lines, Prose(score)]


def coverage_lines(gaps: Sequence[Gaps], grammar: Grammar, room: int) -> list[Line]:
    lines: list[Line] = []
    lexer = grammar.notation.new_lexer() if room else None
    for gap in (each for each in gaps if each.arcs or each.states):
        taken = f"{gap.arc_count - len(gap.arcs)} of {counted(gap.arc_count, 'arc')} taken"
        where = f"  ({gap.arcs[0].place.file})" if gap.arcs and grammar.sources[1:] else ""
        lines.append([("state", gap.network.name), ("", f": {taken}"), ("quiet", where)])
        if gap.states and not gap.network.rules:
            names = listed((state.name for state in gap.states), most=40)
            lines.append(Prose(f"  No sentence reached {names}.", "warning"))
        for file, number in dict.fromkeys(arc.place[:2] for arc in gap.arcs):
            here = [arc for arc in gap.arcs if arc.place[:2] == (file, number)]
            if source := grammar.source_named(file):
                lines += indented(listing(source, [number], lexer, room and room - 2))
            if all(arc.on_failure for arc in here):
                lines.append([("quiet", "      (only its way out on failure)")])
            elif not grammar.outline.traits.has_tests:
                labels = listed(arc.label or "the end" for arc in here)
                lines.append(Prose(f"      ({labels})", "quiet"))
    states, arcs = sum(gap.state_count for gap in gaps), sum(gap.arc_count for gap in gaps)
    reached = states - sum(len(gap.states) for gap in gaps)
    took = arcs - sum(len(gap.arcs) for gap in gaps)
    total = (
        f"The parses reached {reached:,} of {states:,} states and took {took:,} of {arcs:,} arcs."
    )
    if any(gap.network.rules for gap in gaps):
        total = f"The parses took {took:,} of the {arcs:,} steps in the rules."
    heading = [Prose("The lines whose arcs no parse took:", "strong")] if lines else []
    return [*heading, *lines, Prose(total, "strong")]
