"""Run one suite over many students' grammars, and give a row for each.

A broken, looping or huge file costs only its own row.
Exit status: 0 if every grammar passed everything, 1 if not, 2 for an unusable suite."""

import csv
import glob
import io
import os
import sys
from argparse import ArgumentParser, Namespace

from snopar.analysis.suites import read_suite
from snopar.cli.options import add_parsing_options, positive, write_output
from snopar.cli.subcommands import FAILED, OK
from snopar.course.grading import Grade, Setting, grade
from snopar.text.diagnostics import SnoparError
from snopar.text.display import printable
from snopar.text.encodings import checked_encoding
from snopar.text.sheets import guarded
from snopar.text.source import from_system
from snopar.views.problems import diagnostics_lines
from snopar.views.screen import Screen
from snopar.views.styled import table
from snopar.workspace.loading import open_file, open_suite


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("grammars", nargs="+", metavar="GRAMMAR", help="one for each student")
    parser.add_argument("--suite", required=True, help="the sentences to try")
    add_parsing_options(parser)
    parser.add_argument("--csv", metavar="FILE", help="also write the rows for a spreadsheet")
    text = "the most seconds for one grammar (default 30)"
    parser.add_argument("--timeout", type=positive, default=30, metavar="N", help=text)


def run(options: Namespace) -> int:
    out, errors = Screen(sys.stdout), Screen(sys.stderr)
    encoding = options.encoding and checked_encoding(options.encoding)
    suite = read_suite(open_suite(options.suite, encoding))
    errors.show(diagnostics_lines(suite.warnings, errors.width))
    lexicons = [open_file(name, "lexicon", encoding) for name in options.lexicon]
    # The shell of Windows leaves patterns such as *.sno to the program.
    names = [n for p in options.grammars for n in [p] * os.path.lexists(p) or _matches(p)]
    if options.csv and os.path.realpath(options.csv) in map(
        os.path.realpath, [*names, options.suite]
    ):
        raise SnoparError(f"{options.csv} is one of the files to read. Choose another name.")
    limits = options.start, options.max_steps, min(options.timeout, 86_400)
    setting = Setting(options.lexicon, options.notation, encoding, *limits)
    grades = [grade(name, suite, setting) for name in errors.progress(names, "Grading")]
    rows = [
        (from_system(g.grammar), f"{g.report.passed} of {len(suite.cases)}", _note(g))
        for g in grades
    ]
    out.show(table(rows, ("GRAMMAR", "PASSED", "NOTE"), out.width))
    if options.csv:
        write_output(options.csv, _csv(grades), lexicons)
    return OK if all(each.report.all_passed for each in grades) else FAILED


def _matches(pattern: str) -> list[str]:
    return sorted(glob.glob(pattern)) or [pattern]


def _note(each: Grade) -> str:
    scores = each.report.scores().items()
    weak = [f"{group} {passed} of {total}" for group, (passed, total) in scores if passed < total]
    return each.note or ("; ".join(weak) if len(scores) > 1 else "").strip()


def _csv(grades: list[Grade]) -> bytes:
    """Scores are plain numbers, since a spreadsheet would read 3/4 as a date."""
    groups = {name: total for name, (_, total) in grades[0].report.scores().items() if name}
    rows: list[list[object]] = [
        ["grammar", "passed", "total", *(f"{g} (of {n})" for g, n in groups.items()), "note"]
    ]
    for name, report, note in grades:
        scores = report.scores()
        passed = [scores[group][0] for group in groups]
        rows.append([from_system(name), report.passed, len(report.verdicts), *passed, note])
    text = io.StringIO()
    csv.writer(text).writerows([guarded(printable(str(cell))) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")  # Excel needs the mark to see that it is UTF-8.
