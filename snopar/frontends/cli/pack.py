"""Pack a lesson into a zip for students, and write its text as a printable page.

The zip has the unseen sentences ready made, and no solution. Students open it with :lesson."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from snopar.course.lessons.folders import teachers_lesson
from snopar.course.lessons.packing import pack
from snopar.frontends.cli.options import write_output
from snopar.frontends.cli.subcommands import OK
from snopar.text.diagnostics import SnoparError
from snopar.views.handout import handout_page
from snopar.views.screen import Screen


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("lesson", metavar="LESSON", help="its folder, or a bundled lesson's number")
    text = "the zip to write (default: the lesson's name); the page goes beside it"
    parser.add_argument("-o", "--output", metavar="FILE", help=text)
    text = "keep even the hints that give the answer away"
    parser.add_argument("--all-hints", action="store_true", help=text)


def run(options: Namespace) -> int:
    errors, lesson = Screen(sys.stderr), teachers_lesson(options.lesson)
    name = options.output or f"{lesson.name}.zip"
    if not name.lower().endswith(".zip"):
        raise SnoparError(f"A packed lesson is a zip. Name it so, as in -o {lesson.name}.zip")
    packed, page = pack(lesson, options.all_hints), handout_page(lesson)
    for note in packed.notes:
        errors.say(note, "warning")
    write_output(name, packed.data, ())
    write_output(name[: -len("zip")] + "html", page, ())
    errors.say(f"Students open it in snopar with :lesson {Path(name).name}")
    return OK
