"""What the page's panels show: the tree, the steps, the suite's results and the lesson."""

import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from snopar.text.diagnostics import SnoparError
from snopar.text.display import printable, shorten
from snopar.views.replay.lines import Data, lines_data
from snopar.views.text.styled import Prose
from snopar.workbench.commands.several_parses import Choices
from snopar.workbench.dialogue import Question
from snopar.workbench.state import Workbench
from snopar.workspace.library import bundled

if TYPE_CHECKING:
    from snopar.analysis.testing.suites import Verdict
    from snopar.course.lessons.folders import Lesson

_SLICE_SECONDS = 0.04  # A suite is run a slice at a time, so that a typed line need not wait.
_MOST_SECONDS = 30
_MOST_ROWS, _MOST_COMPARED, _MOST_OFFERS = 200, 4, 16


def tree(bench: Workbench, compare: bool) -> Data:
    from snopar.views.replay.steps import count_of, ending_of, other_parses

    if (last := bench.last) is None:
        return {"caption": "", "svg": "", "lines": [], "offers": [], "isAmbiguous": False}
    outcome, index = last.outcome, last.index
    counted = count_of(outcome)
    others, count = other_parses(counted, index), index + 2 if counted is None else counted
    offers = [("Previous", f":next {index}")] * (index > 0)
    offers += [("Next", f":next {index + 2}")] * (index + 1 < count)
    offers += [("Choose", ":which")] * (count > 1)
    if outcome.grammar is not bench.session.grammar:
        offers.append(("Parse again with the edited grammar", ":run"))
    first = max(0, min(index, count - _MOST_COMPARED)) if compare else index
    shown = (
        range(int(first), int(min(count, first + _MOST_COMPARED))) if compare and count > 1 else ()
    )
    ending = ending_of(outcome, index, shown)
    return {
        "caption": printable(outcome.sentence) or "(no words)",
        "svg": ending.get("tree", ""),
        "lines": ending["lines"] + lines_data([Prose(others, "warning")] * bool(others)),
        "offers": offers,
        "isAmbiguous": count > 1,
    }


def steps(bench: Workbench) -> Data | None:
    from snopar.views.replay.page import Page

    if bench.last is None:
        return None
    page = Page(bench.last.outcome.grammar)
    page.add(bench.last.outcome, bench.last.index)
    return page.data()


def suite_results(bench: Workbench) -> Iterator[Data | None]:
    """How far the suite has got after each slice of time, and at last its results."""
    from snopar.analysis.testing.suites import read_suite, run_cases
    from snopar.workbench.commands.suites import suite_source

    def results(summary: str, finished: bool = True) -> Data:
        rows = sorted(verdicts, key=lambda each: not each.problem)[:_MOST_ROWS] if finished else []
        return {
            "summary": f"{name}: {summary}",
            "passed": sum(not each.problem for each in verdicts),
            "total": len(verdicts),
            "rows": [*map(_row, rows)],
            "finished": finished,
        }

    try:
        source = suite_source(bench, "")
    except SnoparError:
        yield None
        return
    name, verdicts = source.name.rpartition("/")[2], list["Verdict"]()
    try:
        cases = read_suite(source, may_be_empty=True).cases
    except SnoparError:
        yield results("a line of it has a mistake")
        return
    if bench.session.grammar.errors:
        yield results("the grammar has errors")
        return
    if cases[_MOST_ROWS:] and all(it.bundled and not it.unsaved for it in bench.session.documents):
        yield results(f"{len(cases):,} sentences, which :test runs")
        return
    due, end = time.monotonic() + _SLICE_SECONDS, time.monotonic() + _MOST_SECONDS
    for verdict in run_cases(bench.session, cases):
        verdicts.append(verdict)
        if time.monotonic() > end and cases[len(verdicts) :]:
            passed = sum(not each.problem for each in verdicts)
            yield results(f"{passed:,} of the first {len(verdicts):,} pass; :test runs them all")
            return
        if time.monotonic() > due:
            yield results(f"trying {len(verdicts):,} of {len(cases):,}", finished=False)
            due = time.monotonic() + _SLICE_SECONDS
    yield results(f"{sum(not each.problem for each in verdicts):,} of {len(cases):,} pass")


def _row(verdict: "Verdict") -> Data:
    from snopar.views.text.reports import HEADINGS, as_written

    sentence = as_written(verdict.case)
    return {
        "sentence": printable(sentence),
        "line": f":parse {sentence}",
        "problem": HEADINGS.get(verdict.problem, "").rstrip(":"),
        "passed": not verdict.problem,
    }


def open_lesson(bench: Workbench) -> "Lesson | None":
    from snopar.workbench.commands.course import current_lesson

    with suppress(SnoparError):
        return current_lesson(bench)
    return None


def lesson(bench: Workbench) -> Data | None:
    if (found := open_lesson(bench)) is None:
        return None
    from markdown_it import MarkdownIt

    from snopar.views.handout import handout_page
    from snopar.workbench.commands.course import status_of

    # A teacher's raw HTML stays text.
    render = MarkdownIt("commonmark", {"html": False}).enable("table").render
    return {
        "html": handout_page(found).partition("<body>")[2].rpartition("</body>")[0],
        "hints": [*map(render, found.hints[: max(0, found.progress.hints)])],
        "status": status_of(found).capitalize(),
    }


def offers(bench: Workbench, question: Question, shown: Sequence[object]) -> list[tuple[str, str]]:
    """Buttons for the likeliest next lines."""
    if question.prompt.startswith("STEP"):
        return [("Back", "b"), ("Next", "n"), ("Leave the stepper", "q")]
    if question.kind == "fixup":
        return [("Run", "run"), ("Undo", "u"), ("Leave FIXUP", "q")]
    if question.kind == "answer":
        texts = {}
        for value in shown:
            if isinstance(value, Choices):
                answers = [each.text for _, own in value.questions for each in own]
                texts = {f"{n}": f"{n}: {text}" for n, text in enumerate(answers, 1)}
        choices = question.choices[:_MOST_OFFERS]
        return [(printable(shorten(texts.get(each, each), 60)), each) for each in choices]
    for value in shown:
        if best := getattr(value, "best", None):  # What :suggest found.
            return [(f"Make edit {n}", f":suggest {n}") for n, _ in enumerate(best, 1)]
    last, in_lesson = bench.last, bool(open_lesson(bench))
    if last and last.outcome.ok == last.outcome.job.tokens.starred:
        # In a lesson a suggestion counts as the last hint, so it is left to be asked for.
        return [("Why?", ":why"), *[("Suggest an edit", ":suggest")] * (not in_lesson)]
    is_new = not (bench.last_sentence or in_lesson)
    return [("Begin lesson 1", ":lesson 1"), ("Help", ":help")] * is_new


def catalogue(
    packed: Sequence[Path], own: Iterable[str]
) -> list[tuple[str, list[tuple[str, str, str]]]]:
    """What can be opened, under headings: for each a label, the line to type, and a note."""
    from snopar.course.lessons.folders import bundled_lessons
    from snopar.workbench.commands.course import status_of

    endings = (".gr", ".pcfg", *(path.suffix for path in bundled("grammar")))
    numbered = enumerate(bundled_lessons(), 1)
    groups = {
        "Your teacher's lessons": [(path.stem, f':lesson "{path}"', "") for path in packed],
        "Your grammars": [
            (n, f':load "{n}"', "") for n in sorted(own) if n.endswith(endings) and "/." not in n
        ],
        "Lessons": [(f"{n}. {it.title}", f":lesson {n}", status_of(it)) for n, it in numbered],
        "Examples": [(path.name, f":load {path.name}", "") for path in bundled("grammar")],
    }
    return [(heading, items) for heading, items in groups.items() if items]
