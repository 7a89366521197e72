"""Run suites of sentences. Each line of a suite is one of:

  a sentence that must parse         3 : a sentence with three parses
  *a sentence that must not          a sentence => (ITS STRUCTURE)
  a [sentence with] brackets         first : [what the] first parse has
  # a comment                        ## The title of a group

Exit status: 0 if all passed, 1 if one did not, 2 for a fault or an unusable file."""

import sys
from argparse import ArgumentParser, Namespace

from snopar.analysis.record.coverage import Coverage
from snopar.analysis.testing.suites import Report, Verdict, read_suite, run_cases, with_reasons
from snopar.frontends.cli.options import (
    add_grammar_option,
    add_parsing_options,
    load_for_batch,
    print_json,
)
from snopar.frontends.cli.subcommands import FAILED, OK, UNUSABLE
from snopar.views.screen import Screen
from snopar.views.text.problems import diagnostics_lines
from snopar.views.text.reports import coverage_lines, report_lines
from snopar.workspace.loading import open_suite


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("suites", nargs="+", metavar="SUITE", help="a path or a bundled name")
    add_grammar_option(parser)
    add_parsing_options(parser)
    parser.add_argument("--coverage", action="store_true", help="show what no sentence took")
    parser.add_argument("--json", action="store_true", help="print one JSON object a line")


def run(options: Namespace) -> int:
    session = load_for_batch(options, options.grammar)
    suites = [read_suite(open_suite(name, session.encoding)) for name in options.suites]
    out, errors = Screen(sys.stdout), Screen(sys.stderr)
    coverage = Coverage(session.grammar.outline) if options.coverage else None
    verdicts: list[Verdict] = []
    for suite in suites:
        errors.show(diagnostics_lines(suite.warnings, errors.width))
        cases = errors.progress(suite.cases, suite.source.name)
        report = Report(suite, [*run_cases(session, cases, coverage)])
        verdicts += report.verdicts
        for verdict in report.verdicts if options.json else ():
            print_json(_row(suite.source.name, verdict))
        out.show([] if options.json else report_lines(with_reasons(session, report), out.width))
    passed = sum(not verdict.problem for verdict in verdicts)
    if len(suites) > 1 and not options.json:
        out.say(f"In all: {passed} of {len(verdicts)} passed.", "strong")
    if coverage and options.json:
        print_json(_coverage_row(coverage))
    elif coverage:
        out.show(coverage_lines(coverage.gaps(), session.grammar, out.width))
    if any(verdict.problem == "error" for verdict in verdicts):
        return UNUSABLE
    return OK if passed == len(verdicts) else FAILED


def _row(suite: str, verdict: Verdict) -> dict[str, object]:
    case = verdict.case
    return {
        "suite": suite,
        "line": case.line,
        "group": case.group,
        "sentence": case.sentence,
        "ok": not verdict.problem,
        "problem": verdict.problem or None,
        "got": verdict.got or None,
        "unknown": verdict.unknown,
    } | ({"hints": verdict.lookalikes} if verdict.lookalikes else {})


def _coverage_row(coverage: Coverage) -> dict[str, object]:
    gaps = coverage.gaps()
    states = [{"network": g.network.name, "state": s.name} for g in gaps for s in g.states]
    arcs = [{**arc.place._asdict(), "label": arc.label} for gap in gaps for arc in gap.arcs]
    return {"untaken_states": states, "untaken_arcs": arcs}
