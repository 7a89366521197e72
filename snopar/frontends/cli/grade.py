"""Run one suite over many students' grammars, and give a row for each.

Name the grammars, or the folder or zip that a course system delivers.
A broken, looping or huge file costs only its own row.
Exit status: 0 if every grammar passed everything, 1 if not, 2 for an unusable suite."""

import glob
import os
import shutil
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from contextlib import closing
from itertools import count
from pathlib import Path

from snopar.analysis.testing.suites import Suite, read_suite, run_cases
from snopar.course.grading.downloads import find_submissions, is_download
from snopar.course.grading.marking import Grade, Setting, grade_all, open_solution
from snopar.course.grading.unpacking import safe_name
from snopar.course.grading.unseen import Variants, make_variants
from snopar.course.grading.workers import can_limit_memory, usable_cores
from snopar.frontends.cli.options import add_parsing_options, positive, write_output
from snopar.frontends.cli.subcommands import FAILED, OK
from snopar.text.diagnostics import SnoparError
from snopar.text.display import counted, listed
from snopar.text.encodings import checked_encoding
from snopar.text.saving import write_atomically
from snopar.text.words import fold
from snopar.views.screen import Screen
from snopar.views.text import marks
from snopar.views.text.problems import diagnostics_lines
from snopar.workspace.document import output_path, shown
from snopar.workspace.loading import open_file, open_suite


def add_arguments(parser: ArgumentParser) -> None:
    text = "one for each student, or a folder or zip of them all"
    parser.add_argument("grammars", nargs="+", metavar="GRAMMAR", help=text)
    parser.add_argument("--suite", required=True, help="the sentences to try")
    text = "your own answer, to judge sentences that the students have not seen"
    parser.add_argument("--solution", metavar="GRAMMAR", help=text)
    add_parsing_options(parser)
    parser.add_argument("--csv", metavar="FILE", help="also write the rows for a spreadsheet")
    text = "write each student the sentences that failed, and why"
    parser.add_argument("--feedback", metavar="FOLDER", help=text)
    text = "the most seconds for one grammar (default 30)"
    parser.add_argument("--timeout", type=positive, default=30, metavar="N", help=text)
    text = "how many to grade at once (default: one for each core)"
    parser.add_argument("--jobs", type=positive, default=usable_cores(), metavar="N", help=text)


def run(options: Namespace) -> int:
    out, errors = Screen(sys.stdout), Screen(sys.stderr)
    encoding = options.encoding and checked_encoding(options.encoding)
    suite = read_suite(open_suite(options.suite, encoding))
    errors.show(diagnostics_lines(suite.warnings, errors.width))
    lexicons = [open_file(name, "lexicon", encoding) for name in options.lexicon]
    # The shell of Windows leaves patterns such as *.sno to the program.
    names = [n for p in options.grammars for n in [p] * os.path.lexists(p) or _matches(p)]
    expected = list(filter(None, [options.suite, options.solution]))
    if options.csv and os.path.realpath(options.csv) in map(os.path.realpath, [*names, *expected]):
        raise SnoparError(f"{options.csv} is one of the files to read. Choose another name.")
    own = filter(None, [*expected, *options.lexicon, options.csv, options.feedback])
    submissions, strays = find_submissions(names, set(map(os.path.realpath, own)), expected)
    if strays:
        errors.say(f"Not graded, as nothing says whose they are: {listed(strays)}.", "warning")
    limits = options.start, options.max_steps, min(options.timeout, 86_400)
    setting = Setting(
        options.lexicon, options.notation, encoding, options.exact_case, *limits, expected
    )
    if options.solution:
        setting = setting._replace(solution=options.solution)
        setting = setting._replace(variants=_variants(setting, suite, errors))
    if options.feedback:
        folder, setting = (
            _feedback_folder(options.feedback),
            setting._replace(explain=marks.explained),
        )
    if not can_limit_memory():
        errors.say("On Windows a grammar's time is limited, but its memory is not.", "quiet")
    with closing(grade_all(submissions, suite, setting, min(options.jobs, 60))) as finished:
        found = dict(next(finished) for _ in errors.progress(submissions, "Grading"))
    grades = [found[index] for index in sorted(found)]
    columns = any(map(is_download, names)), bool(options.solution)
    out.show(marks.table_lines(grades, *columns, out.width))
    sys.stdout.flush()
    if options.csv:
        sheet = marks.sheet(grades, *columns)
        if kept := _keep_old(output_path(options.csv, lexicons), sheet):
            errors.say(f"{options.csv} held something else, which is kept as {kept}.", "warning")
        write_output(options.csv, sheet, lexicons)
    if options.feedback:
        _write_feedback(grades, folder, errors)
        errors.say(f"Wrote {counted(len(grades), 'file')} in {options.feedback}.")
    return OK if all(each.all_passed for each in grades) else FAILED


def _matches(pattern: str) -> list[str]:
    return sorted(glob.glob(pattern)) or [pattern]


def _variants(setting: Setting, suite: Suite, errors: Screen) -> list[Variants]:
    solution = open_solution(setting)
    if failed := [each.case for each in run_cases(solution, suite.cases) if each.problem]:
        lines = listed(str(case.line) for case in failed)
        errors.say(
            f"The solution fails the suite (line {lines}). Look into that with snopar test.",
            "warning",
        )
    seed = "".join(document.source.text for document in solution.grammars)
    variants = make_variants(solution, [each for each in suite.cases if each not in failed], seed)
    if not variants:
        errors.say(
            "There are no unseen sentences. Give the solution's lexicon more words with the same "
            "class and features as those of the suite.",
            "warning",
        )
    return variants


def _feedback_folder(name: str) -> Path:
    folder = output_path(name, ())
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise SnoparError(
            f"The folder {name} cannot be made: {error.strerror}. Choose another name."
        ) from None
    return folder


def _write_feedback(grades: Sequence[Grade], folder: Path, errors: Screen) -> None:
    taken, kept = set[str](), list[str]()
    for grade in grades:
        stem = name = safe_name(grade.student).lstrip(".")
        for number in range(2, len(grades) + 2):
            name = f"{stem} ({number})" if fold(name) in taken else name
        taken.add(fold(name))
        path = folder / f"{name}-feedback.txt"
        if path.is_symlink():
            path.unlink()  # It may have come with a student's files.
        text = marks.feedback(grade).encode("utf-8", "backslashreplace")
        kept += filter(None, [_keep_old(path, text)])
        write_atomically(path, text)
    if kept:
        errors.say(f"Earlier feedback that differed is kept as {listed(kept, most=3)}.", "warning")


def _keep_old(path: Path, new: bytes) -> str:
    """Copy a file that is about to change, and name the copy. No earlier copy is replaced."""
    path = Path(os.path.realpath(path))
    try:
        old = path.read_bytes() if path.is_file() else b""
        if old in (b"", new):
            return ""
        copies = (Path(f"{path}{f'.{n}' * (n > 1)}.bak") for n in count(1))
        copy = next(each for each in copies if not os.path.lexists(each) or _holds(each, old))
    except OSError as error:
        raise SnoparError(
            f"No copy of {shown(path)} can be kept: {error.strerror}. Move it, or use another name."
        ) from None
    if not copy.exists():
        write_atomically(copy, old)
        shutil.copymode(path, copy)  # Marks may be private.
    return shown(copy)


def _holds(path: Path, data: bytes) -> bool:
    return path.is_file() and not path.is_symlink() and path.read_bytes() == data
