"""Run suites of sentences, or corpora: plain text, CoNLL-U, bracketed trees, or interlinear
text from Toolbox or FieldWorks. Each line of a suite is one of:

  a sentence that must parse         3 : a sentence with three parses
  *a sentence that must not          a sentence => (ITS STRUCTURE)
  a [sentence with] brackets         first : [what the] first parse has
  # a comment                        ## The title of a group

Exit status: 0 if all passed, 1 if one did not, 2 for a fault or an unusable file."""

import sys
from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import islice

from snopar.analysis.corpora.findings import Finding, findings, findings_in_parallel
from snopar.analysis.corpora.formats import Corpus, streamed_corpus
from snopar.analysis.corpora.summary import Tally
from snopar.analysis.record.coverage import Coverage
from snopar.analysis.testing.explained import with_reasons
from snopar.analysis.testing.suites import (
    Case,
    Problem,
    Report,
    Suite,
    Verdict,
    corpus_cases,
    read_suite,
)
from snopar.frontends.cli.options import (
    add_grammar_option,
    add_parsing_options,
    load,
    load_for_batch,
    positive,
    print_json,
)
from snopar.frontends.cli.subcommands import FAILED, OK, UNUSABLE
from snopar.lexicon.formats.left_out import LeftOut
from snopar.text.diagnostics import SnoparError
from snopar.views.screen import Screen
from snopar.views.text import reports
from snopar.views.text.problems import diagnostics_lines
from snopar.views.text.summary import summary_row
from snopar.workspace.library import find_file
from snopar.workspace.loading import open_suite

_STREAMED_BYTES = 300_000  # A longer corpus is never held whole.
_PROGRESS_STEPS = 1_000
_MOST_JOBS = 60  # Windows can wait for no more at once.


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("suites", nargs="+", metavar="SUITE", help="a path or a bundled name")
    add_grammar_option(parser)
    add_parsing_options(parser)
    parser.add_argument("--coverage", action="store_true", help="show what no sentence took")
    parser.add_argument("--json", action="store_true", help="print one JSON object a line")
    text = "end with what to do next even if little failed; with --json, as a last object"
    parser.add_argument("--summary", action="store_true", help=text)
    text = "parse in N processes; all, or no number, takes every core"
    parser.add_argument(
        "--jobs", type=_jobs, nargs="?", const="all", default=1, metavar="N", help=text
    )


def _jobs(text: str) -> int:
    from snopar.course.grading.workers import usable_cores

    return min(usable_cores() if text in ("all", "0") else positive(text), _MOST_JOBS)


def run(options: Namespace) -> int:
    if options.coverage and options.jobs > 1:
        raise SnoparError("--coverage is gathered in one process. Leave out --jobs.")
    return _Run(options).run()


class _Run:
    def __init__(self, options: Namespace) -> None:
        self.options, self.session = options, load_for_batch(options, options.grammar)
        self.out, self.errors = Screen(sys.stdout), Screen(sys.stderr)
        self.coverage = Coverage(self.session.grammar.outline) if options.coverage else None
        self.tally, self.totals = Tally(), Counter[Problem]()

    def run(self) -> int:
        options, out = self.options, self.out
        files = [*map(self._open, options.suites)]
        for file in files:
            if isinstance(file, Suite):
                self._run_suite(file)
            else:
                self._run_long_corpus(file)
        passed, total = self.totals[""], self.totals.total()
        if files[1:] and not options.json:
            out.say(f"In all: {passed} of {total} passed.", "strong")
        if self.coverage and options.json:
            print_json(_coverage_row(self.coverage))
        elif self.coverage:
            out.show(reports.coverage_lines(self.coverage.gaps(), self.session.grammar, out.width))
        self._summarise(any(file.kind for file in files))
        return UNUSABLE if self.totals["error"] else OK if passed == total else FAILED

    def _open(self, name: str) -> Suite | Corpus:
        path, encoding = find_file(name, "suite"), self.session.encoding
        is_long = path.is_file() and path.stat().st_size > _STREAMED_BYTES
        corpus = streamed_corpus(path, name, encoding, self.errors.say) if is_long else None
        return corpus or read_suite(open_suite(name, encoding))

    def _verdicts(self, name: str, cases: Iterable[Case], lines: int) -> Iterator[Verdict]:
        """Each is counted, and printed if JSON is wanted. Progress goes by the file's lines."""
        options = self.options
        if options.jobs > 1:
            loader = partial(load, options, options.grammar)
            found = findings_in_parallel(self.session, cases, loader, options.jobs)
        else:
            found = findings(self.session, cases, self.coverage)
        # Rows of JSON would run into a bar on the same terminal.
        screen = Screen(sys.stderr, colourless=options.json and self.out.is_terminal)
        bar, done = screen.progress(range(_PROGRESS_STEPS), name), 0
        for each in found:
            reached = each.verdict.case.line * _PROGRESS_STEPS // (lines + 1)
            done += len([*islice(bar, max(0, reached - done))])
            self.totals[each.verdict.problem] += 1
            self.tally.add(each)
            if options.json:
                print_json(_row(name, each))
            yield each.verdict
        list(bar)

    def _run_suite(self, suite: Suite) -> None:
        self.errors.show(diagnostics_lines(suite.warnings, self.errors.width))
        verdicts = [*self._verdicts(suite.source.name, suite.cases, suite.cases[-1].line)]
        if not self.options.json:
            report = with_reasons(self.session, Report(suite, verdicts))
            self.out.show(reports.report_lines(report, self.out.width))

    def _run_long_corpus(self, corpus: Corpus) -> None:
        """It keeps no more failures than it must, to list them under their headings."""
        out, name, left_out = self.out, corpus.head.name, LeftOut(corpus.head, "line")
        totals, kept = Counter[Problem](), list[Verdict]()
        cases, lines = corpus_cases(corpus, left_out), sum(1 for _ in corpus.lines())
        for verdict in self._verdicts(name, cases, lines):
            problem = verdict.problem
            totals[problem] += 1
            if not problem or self.options.json:
                continue
            if problem == "did-not-parse" and not out.width:
                out.show([reports.HEADINGS[problem]] * (totals[problem] == 1))
                out.show(reports.verdict_lines(verdict, 0))
            elif not out.width or totals[problem] <= reports.FAILURES_SHOWN:
                kept.append(verdict)
        self.errors.show(diagnostics_lines(left_out.problems(), self.errors.width))
        if not self.options.json:
            out.show(reports.failure_lines(kept, totals, out.width))
            out.show([reports.total_line(name, totals[""], totals.total())])

    def _summarise(self, is_corpus: bool) -> None:
        tally, options = self.tally, self.options
        if options.json and options.summary:
            print_json(
                {"summary": summary_row(tally.summary(self.session, False), tally.agreement())}
            )
        elif not options.json:
            self.out.present(tally.agreement())
            if options.summary or tally.wants_advice(is_corpus):
                self.out.present(tally.summary(self.session, self.out.is_terminal))


def _row(suite: str, found: Finding) -> dict[str, object]:
    verdict, case = found.verdict, found.verdict.case
    return {
        "suite": suite,
        "line": case.line,
        "group": case.group,
        "sentence": case.sentence,
        "ok": not verdict.problem,
        "problem": verdict.problem or None,
        "got": verdict.got or None,
        "unknown": verdict.unknown,
        "failure": found.failure,
    } | ({"hints": verdict.lookalikes} if verdict.lookalikes else {})


def _coverage_row(coverage: Coverage) -> dict[str, object]:
    gaps = coverage.gaps()
    states = [{"network": g.network.name, "state": s.name} for g in gaps for s in g.states]
    arcs = [{**arc.place._asdict(), "label": arc.label} for gap in gaps for arc in gap.arcs]
    return {"untaken_states": states, "untaken_arcs": arcs}
