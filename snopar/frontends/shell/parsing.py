"""Parsing a sentence in the shell, with the trace running and the result shown."""

from snopar.frontends.shell.last_parse import LastParse
from snopar.frontends.shell.state import Shell
from snopar.parsing.events import Recorder
from snopar.parsing.outcome import Outcome
from snopar.text.diagnostics import SnoparError
from snopar.views.text.results import last_block, result_lines, skipped_lines
from snopar.views.text.trace import Detail, Tracer


def new_tracer(shell: Shell, detail: Detail | None = None) -> Tracer:
    return Tracer(shell.screen, detail or shell.trace, shell.bench.traced_states)


def parse(shell: Shell, sentence: str, detail: Detail | None = None) -> Outcome:
    """Parse with the files as they now are, and make it the parse to examine."""
    shell.last, shell.last_sentence = None, sentence
    shell.files.reread()
    tracer = new_tracer(shell, detail)
    outcome = shell.session.parse(
        sentence,
        Recorder(tracer),
        shell.new_words.ask_for_word,
        on_progress=shell.screen.show_steps,
    )
    tracer.finish()
    shell.last, shell.bench.outcome = LastParse(outcome), outcome
    return outcome


def parse_to_step_through(shell: Shell, typed: str, command: str) -> LastParse:
    """The parse of a sentence, or else the last one, made again if the files have changed."""
    shell.files.reread()
    last, session = shell.last.outcome if shell.last else None, shell.session
    current = last and last.grammar is session.grammar and last.job.lexicon is session.lexicon
    sentence = typed or shell.last_sentence
    if not sentence:
        raise SnoparError(f"Nothing has been parsed yet. Type :{command} and a sentence.")
    if typed or not (last and current and last.sentence == sentence):
        parse(shell, sentence, "off")
    return shell.require_last()


def parse_and_show(shell: Shell, sentence: str) -> Outcome:
    outcome = parse(shell, sentence)
    show_result(shell)
    if shell.classic:
        return outcome
    if shell.session.repaired:
        shell.screen.say(
            "This ran as if these errors were mended. :check fix mends them.", "warning"
        )
        shell.files.show_problems(shell.session.written.errors)
    first = sentence.split()[0].lower() if sentence.split() else ""
    if outcome.ok:
        if outcome.grammar.backtracks and not (outcome.first and outcome.first.is_reply):
            shell.screen.say(":next looks for another parse; :count counts them.", "quiet")
        if shell.trace_is_withheld:
            shell.screen.say("This grammar's trace is long. :trace on shows it.", "quiet")
    elif first in shell.commands:
        shell.screen.say(f"If you meant the command, type :{first} with its colon.", "quiet")
    elif not outcome.fault:
        shell.screen.say(":why says more; :step goes through the parse.", "quiet")
        if shell.session.has_default_grammar:
            shell.screen.say("For a grammar that knows much more English, :load reference", "quiet")
    return outcome


def show_result(shell: Shell) -> None:
    last, room = shell.require_last(), shell.screen.width
    shell.screen.show(skipped_lines(last.outcome))
    shell.screen.show(last_block(last.outcome, room, last.index))
    shell.screen.show(result_lines(last.outcome, room, last.index))
