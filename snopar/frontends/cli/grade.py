"""Mark many students' grammars on one suite, and give a row for each.

Name the grammars, or the folder or zip that a course system delivers.
A broken, looping or huge file costs only its own row.

The mark is out of 100: 35 for accepting the good sentences, 35 for rejecting the starred ones,
20 for the structures asked for, and 10 if everything is right. Repairing slips costs 5.

Exit status: 0 if every grammar passed everything, 1 if not, 2 for an unusable suite."""

import glob
import os
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path

from snopar.analysis.testing.suites import Suite, read_suite
from snopar.course.grading.assignments import Assignment, doubts, set_assignment
from snopar.course.grading.classes import Grade, Setting, grade_all, open_teachers
from snopar.course.grading.downloads import find_submissions, is_download
from snopar.course.grading.gradebooks import Gradebook, Marked
from snopar.course.grading.marking import with_starter
from snopar.course.grading.unpacking import safe_name
from snopar.course.grading.workers import can_limit_memory, usable_cores
from snopar.course.lessons.folders import teachers_lesson
from snopar.frontends.cli.options import add_parsing_options, load, positive, write_output
from snopar.frontends.cli.subcommands import FAILED, OK
from snopar.text import saving
from snopar.text.diagnostics import SnoparError
from snopar.text.display import counted, listed
from snopar.text.encodings import checked_encoding
from snopar.text.source import read_bytes
from snopar.text.words import fold
from snopar.views.screen import Screen
from snopar.views.text import feedback, marks
from snopar.views.text.problems import diagnostics_lines
from snopar.workspace.document import output_path, shown
from snopar.workspace.library import user_path
from snopar.workspace.loading import open_file, open_suite


def add_arguments(parser: ArgumentParser) -> None:
    text = "one for each student, or a folder or zip of them all"
    parser.add_argument("grammars", nargs="+", metavar="GRAMMAR", help=text)
    parser.add_argument("--suite", help="the sentences to try")
    text = "your own answer, to judge sentences that the students have not seen"
    parser.add_argument("--solution", metavar="GRAMMAR", help=text)
    text = "the grammar that the students were given to start from"
    parser.add_argument("--starter", metavar="GRAMMAR", help=text)
    text = "take the suite, the solution and the starter from this lesson"
    parser.add_argument("--lesson", metavar="LESSON", help=text)
    add_parsing_options(parser)
    parser.add_argument("--csv", metavar="FILE", help="also write the rows for a spreadsheet")
    text = "write each student a page with the mark, and what failed and why"
    parser.add_argument("--feedback", metavar="FOLDER", help=text)
    text = "the course system's grading worksheet or gradebook, as CSV"
    parser.add_argument("--gradebook", metavar="SHEET", help=text)
    text = "the gradebook's column for this assignment, if it has several"
    parser.add_argument("--column", metavar="NAME", help=text)
    text = "where to write the copy of the gradebook that has the marks"
    parser.add_argument("-o", "--output", metavar="FILLED", help=text)
    text = "the most seconds for one grammar (default 30)"
    parser.add_argument("--timeout", type=positive, default=30, metavar="N", help=text)
    text = "how many to grade at once (default: one for each core)"
    parser.add_argument("--jobs", type=positive, default=usable_cores(), metavar="N", help=text)


def run(options: Namespace) -> int:
    out, errors = Screen(sys.stdout), Screen(sys.stderr)
    _take_from_lesson(options)
    encoding = options.encoding and checked_encoding(options.encoding)
    suite = read_suite(open_suite(options.suite, encoding))
    errors.show(diagnostics_lines(suite.warnings, errors.width))
    lexicons = [open_file(name, "lexicon", encoding) for name in options.lexicon]
    # The shell of Windows leaves patterns such as *.sno to the program.
    names = [n for p in options.grammars for n in [p] * os.path.lexists(p) or _matches(p)]
    expected = list(filter(None, [options.suite, options.solution, options.starter]))
    inputs = [*expected, *options.lexicon, *filter(None, [options.gradebook])]
    outputs = list(filter(None, [options.csv, options.output]))
    _refuse_overwriting([*names, *inputs], outputs)
    gradebook = _open_gradebook(options)
    own = {os.path.realpath(each) for each in [*inputs, *outputs, options.feedback] if each}
    submissions, strays = find_submissions(names, own, expected)
    if strays:
        errors.say(f"Not graded, as nothing says whose they are: {listed(strays)}.", "warning")
    setting = Setting(
        *(options.lexicon, options.notation, encoding, options.exact_case, options.start),
        *(options.max_steps, min(options.timeout, 86_400), expected),
        *(options.solution, options.starter, feedback.explained if options.feedback else None),
    )
    assignment = _assignment(options, setting, suite, errors)
    folder = _feedback_folder(options.feedback) if options.feedback else None
    if not can_limit_memory():
        errors.say("On Windows a grammar's time is limited, but its memory is not.", "quiet")
    at_once = min(options.jobs, 60)
    with closing(grade_all(submissions, suite, assignment, setting, at_once)) as finished:
        found = dict(next(finished) for _ in errors.progress(submissions, "Grading"))
    grades = [found[index] for index in sorted(found)]
    columns = any(map(is_download, names)), bool(options.solution)
    out.show([*marks.table_lines(grades, *columns, out.width), *marks.summary(grades, out.width)])
    sys.stdout.flush()
    if options.csv:
        write_output(options.csv, marks.sheet(grades, *columns), lexicons)
    if folder:
        _write_feedback(grades, folder, errors)
        errors.say(f"Wrote {counted(len(grades), 'file')} in {options.feedback}.")
    if gradebook:
        _fill(gradebook, grades, options.output, errors)
    return OK if all(each.all_passed for each in grades) else FAILED


def _take_from_lesson(options: Namespace) -> None:
    if options.lesson:
        lesson = teachers_lesson(options.lesson)
        options.suite = options.suite or str(lesson.suite)
        options.solution = options.solution or (lesson.solution and str(lesson.solution))
        options.starter = options.starter or str(lesson.folder / lesson.grammar_name)
    if not options.suite:
        raise SnoparError("Name the sentences to try with --suite FILE, or a lesson with --lesson.")


def _matches(pattern: str) -> list[str]:
    return sorted(glob.glob(pattern)) or [pattern]


def _refuse_overwriting(inputs: Sequence[str], outputs: Sequence[str]) -> None:
    taken = set(map(os.path.realpath, inputs))
    for name in outputs:
        if os.path.realpath(name) in taken:
            raise SnoparError(f"{name} is one of the files to read or write. Choose another name.")
        taken.add(os.path.realpath(name))


def _open_gradebook(options: Namespace) -> Gradebook | None:
    """Before the marking, so that nobody waits for it only to hear of a wrong column."""
    if not (name := options.gradebook):
        if options.output or options.column:
            raise SnoparError("-o and --column go with --gradebook. For our own sheet, use --csv.")
        return None
    if not options.output:
        raise SnoparError(f"{name} is never changed. Name a copy to fill, as in -o filled.csv")
    return Gradebook(read_bytes(user_path(name), name), name, options.column, options.encoding)


def _fill(gradebook: Gradebook, grades: Sequence[Grade], name: str, errors: Screen) -> None:
    filled = gradebook.fill([Marked(e.student, e.submission.authors, e.mark.total) for e in grades])
    if unrun := [each.student for each in grades if not each.judgment.trial.is_complete]:
        said = f"These could not be run to the end, so read their notes: {'; '.join(unrun)}."
        filled.warnings.append(said)
    write_output(name, filled.data, ())
    out_of = f"out of {gradebook.maximum or 100}"
    errors.say(f'It has {counted(filled.written, "mark")} under "{gradebook.heading}", {out_of}.')
    for warning in filled.warnings:
        errors.say(warning, "warning")


def _assignment(options: Namespace, setting: Setting, suite: Suite, errors: Screen) -> Assignment:
    if setting.solution:
        solution = open_teachers(setting.solution, setting)
        solution.require_grammar()
        seed = "".join(document.source.text for document in solution.grammars)
        assignment = set_assignment(suite.cases, solution, seed)
        for doubt in doubts(assignment, solution):
            errors.say(doubt, "warning")
    else:
        given = Namespace(**vars(options) | {"notation": None, "start": None})
        words = load(given, []) if options.lexicon else None
        assignment = set_assignment(suite.cases, None, lexicon=words)
    if setting.starter:
        assignment = with_starter(assignment, open_teachers(setting.starter, setting))
        if not assignment.starter:
            errors.say(
                "The starter passes the whole suite, so it is not held against anyone.", "warning"
            )
    return assignment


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
    taken, kept = set[str](), list[Path]()
    for grade in grades:
        stem = name = safe_name(grade.student).lstrip(".")
        for number in range(2, len(grades) + 2):
            name = f"{stem} ({number})" if fold(name) in taken else name
        taken.add(fold(name))
        path = folder / f"{name}-feedback.txt"
        if path.is_symlink():
            path.unlink()  # It may have come with a student's files.
        kept += filter(None, [saving.write_with_backup(path, feedback.feedback_text(grade))])
    if kept:
        names = listed(map(shown, kept), most=3)
        errors.say(f"Earlier feedback that differed is kept as {names}.", "warning")
