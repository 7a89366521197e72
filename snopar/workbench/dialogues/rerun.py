"""FIXUP's `run`: parse again, and say what the edits changed."""

from snopar.lexicon.tokens import STARS
from snopar.parsing.outcome import Outcome
from snopar.parsing.repairs import runnable
from snopar.parsing.sentences import parse_sentence
from snopar.text.diagnostics import SnoparError
from snopar.text.words import fold
from snopar.workbench.changes import EditReport, edit_report
from snopar.workbench.results import parse_and_show
from snopar.workbench.state import Workbench
from snopar.workbench.values import Difference, Message

_SMALL_SUITE = 200


async def run_and_compare(bench: Workbench, sentence: str) -> None:
    sentence = sentence or bench.last_sentence or ""
    if not sentence and not bench.setup.report:
        raise SnoparError("Nothing has been parsed yet. Type run and a sentence.")
    if sentence:
        await _run_sentence(bench, sentence)
    setup = bench.setup
    report = edit_report(bench.history, bench.session, setup.typed, setup.suite_path)
    suite = setup.report.suite.cases if setup.report else []
    if report and report.effects.tried < report.effects.total:
        bench.show(report)
        return
    if suite and (report or len(suite) <= _SMALL_SUITE):
        from snopar.workbench.commands.suites import compare_with_last_run

        compare_with_last_run(bench)
    if report and _has_news(report, [sentence, *(case.sentence for case in suite)]):
        bench.show(report)


def _has_news(report: EditReport, told: list[str]) -> bool:
    """Whether it says more than that some sentences, whose results are shown, now pass or fail."""
    known = {fold(each.lstrip(STARS + " ")) for each in told}
    differences, _, total = report.effects
    is_told = (e.change in ("gained", "lost") and fold(e.sentence) in known for e in differences)
    return not all(is_told) or total > len(known)


async def _run_sentence(bench: Workbench, sentence: str) -> None:
    last = bench.setup.outcome
    before = last if last and last.sentence == sentence else _with_saved_grammar(bench, sentence)
    now = await parse_and_show(bench, sentence)
    if before:
        bench.show(*_comparison(before, now))


def _with_saved_grammar(bench: Workbench, sentence: str) -> Outcome | None:
    session = bench.session
    if not any(document.unsaved for document in session.grammars):
        return None
    sources = [document.source.with_text(document.saved_text) for document in session.grammars]
    saved = runnable(session.written.notation.read(sources))
    try:
        return parse_sentence(
            sentence, saved, session.lexicon, start=session.start, net=session.net.copy()
        )
    except SnoparError:
        return None


def _comparison(before: Outcome, now: Outcome) -> list[object]:
    if before.first and now.first:
        if before.first.text == now.first.text:
            return [Message("The structure is the same as before.", "strong")]
        changes = Difference(before.first.text, now.first.text, ("before", "now"))
        return [Message("The structure has changed:", "strong"), changes]
    if now.ok:
        return [Message("It parses now; before, it did not.", "good")]
    if before.ok:
        return [Message("It parsed before, and now it does not. u undoes the last edit.", "bad")]
    gain = now.failure.position - before.failure.position if now.failure and before.failure else 0
    how = "" if not gain else ", but it gets further" if gain > 0 else ", and it stops sooner"
    return [Message(f"As before, it does not parse{how}.", "strong")]
