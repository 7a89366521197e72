"""FIXUP's `run`: parse again, and say what the edits changed."""

from snopar.frontends.shell.parsing import parse_and_show
from snopar.frontends.shell.state import Shell
from snopar.parsing.outcome import Outcome
from snopar.parsing.repairs import runnable
from snopar.parsing.sentences import parse_sentence
from snopar.text.diagnostics import SnoparError
from snopar.views.text.brackets import difference_lines
from snopar.views.text.styled import Line, Prose


def run_and_compare(shell: Shell, sentence: str) -> None:
    sentence = sentence or shell.last_sentence or ""
    if not sentence and not shell.bench.report:
        raise SnoparError("Nothing has been parsed yet. Type run and a sentence.")
    if sentence:
        _run_sentence(shell, sentence)
    if shell.bench.report:
        from snopar.frontends.shell.suites import compare_with_last_run

        compare_with_last_run(shell)


def _run_sentence(shell: Shell, sentence: str) -> None:
    last = shell.bench.outcome
    before = last if last and last.sentence == sentence else _with_saved_grammar(shell, sentence)
    now = parse_and_show(shell, sentence)
    if before:
        shell.screen.show(_comparison(before, now, shell.screen.width))


def _with_saved_grammar(shell: Shell, sentence: str) -> Outcome | None:
    session = shell.session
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


def _comparison(before: Outcome, now: Outcome, room: int) -> list[Line]:
    if before.first and now.first:
        if before.first.text == now.first.text:
            return [Prose("The structure is the same as before.", "strong")]
        changes = difference_lines(before.first.text, now.first.text, ("before", "now"), room)
        return [Prose("The structure has changed:", "strong"), *changes]
    if now.ok:
        return [Prose("It parses now; before, it did not.", "good")]
    if before.ok:
        return [Prose("It parsed before, and now it does not. u undoes the last edit.", "bad")]
    gain = now.failure.position - before.failure.position if now.failure and before.failure else 0
    how = "" if not gain else ", but it gets further" if gain > 0 else ", and it stops sooner"
    return [Prose(f"As before, it does not parse{how}.", "strong")]
