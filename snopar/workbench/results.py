"""Parsing a sentence with the trace running, and showing the result."""

from collections.abc import Callable
from typing import NamedTuple

from snopar.lexicon.model import Lexicon
from snopar.parsing.events import AnyEvent, Recorder
from snopar.parsing.grammar import Parse
from snopar.parsing.job import Job
from snopar.parsing.outcome import Outcome
from snopar.parsing.sentences import parse_sentence
from snopar.text.diagnostics import SnoparError
from snopar.workbench.ambiguity import mention_other_parses
from snopar.workbench.state import LastParse, Workbench
from snopar.workbench.trace import Detail, Tracer


class LastBlock(NamedTuple):
    """The block that ends the paper's trace. If `brief`, only its structure or its verdict."""

    outcome: Outcome
    number: int = 0
    brief: bool = False


class ParseTree(NamedTuple):
    """A parse in one of the tree formats. If it only follows a trace, `format` is empty."""

    parse: Parse
    format: str = ""


class Remarks(NamedTuple):
    """What follows the result: pieces, glosses, guessed names and the verdict on a star."""

    outcome: Outcome
    number: int = 0


class _UnknownWord(Exception):
    def __init__(self, word: str, job: Job) -> None:
        self.word, self.job = word, job


class _Answers:
    """Lets a parse pause for an unknown word, though an engine cannot be suspended.

    The parse is abandoned at the question, and afterwards run again from its start. Parsing is
    deterministic, so it asks the same questions, gets the recorded answers, and goes on. The
    listener hears nothing until then.
    """

    def __init__(self, listener: Callable[[AnyEvent], None]) -> None:
        self.recorded: list[Lexicon] = []
        self.given, self.may_ask, self._listener = 0, True, listener

    def ask(self, word: str, job: Job) -> Lexicon:
        if self.given < len(self.recorded):
            self.given += 1
            return self.recorded[self.given - 1]
        if self.may_ask:
            raise _UnknownWord(word, job)
        return job.lexicon

    def hear(self, event: AnyEvent) -> None:
        if self.given == len(self.recorded):
            self._listener(event)


def new_tracer(bench: Workbench, detail: Detail | None = None, whole: bool = False) -> Tracer:
    return Tracer(bench.display, detail or bench.trace, bench.setup.traced_states, whole)


async def parse(bench: Workbench, sentence: str, detail: Detail | None = None) -> Outcome:
    """Parse with the files as they now are, and make it the parse to examine."""
    bench.last, bench.last_sentence = None, sentence
    bench.files.reread()
    session, tracer, outcome = bench.session, new_tracer(bench, detail), None
    grammar, lexicon, answers = session.grammar, session.lexicon, _Answers(tracer)
    answers.may_ask = bench.front.can_answer() or bool(bench.waiting)
    while outcome is None:
        answers.given = 0
        try:
            outcome = parse_sentence(
                sentence,
                grammar,
                lexicon,
                start=session.start,
                net=session.net,
                max_steps=session.max_steps,
                recorder=Recorder(answers.hear if answers.recorded else tracer),
                ask=answers.ask,
                brackets=True,
                on_progress=bench.display.show_steps,
            )
        except _UnknownWord as unknown:
            answers.recorded.append(await bench.new_words.ask_for_word(unknown.word, unknown.job))
    answers.may_ask = False  # The search for further parses takes the lexicon as it is.
    tracer.finish()
    bench.last, bench.setup.outcome = LastParse(outcome), outcome
    bench.setup.typed[sentence] = outcome.job.tokens.starred
    return outcome


async def parse_to_step_through(bench: Workbench, typed: str, command: str) -> LastParse:
    """The parse of a sentence, or else the last one, made again if the files have changed."""
    bench.files.reread()
    last, session = bench.last.outcome if bench.last else None, bench.session
    current = last and last.grammar is session.grammar and last.job.lexicon is session.lexicon
    sentence = typed or bench.last_sentence
    if not sentence:
        raise SnoparError(f"Nothing has been parsed yet. Type :{command} and a sentence.")
    if typed or not (last and current and last.sentence == sentence):
        await parse(bench, sentence, "off")
    return bench.require_last()


async def parse_and_show(bench: Workbench, sentence: str) -> Outcome:
    outcome, session = await parse(bench, sentence), bench.session
    show_result(bench)
    if bench.classic:
        return outcome
    if bench.trace != "off":
        bench.say_once(
            "COMPLEMENT STRING means the words not yet read. :trace off hides the trace."
        )
    elif bench.hides_trace_of_rules and not session.asks_for_no_trace:
        bench.say_once(":trace on shows each step through the rules.")
    if session.repaired:
        bench.say("This ran as if these errors were mended. :check fix mends them.", "warning")
        bench.show_problems(session.written.errors)
    first = sentence.split()[0].lower() if sentence.split() else ""
    if outcome.ok:
        if outcome.job.tokens.starred:
            from snopar.workbench.commands.why import mention_likeliest_cause

            mention_likeliest_cause(bench, outcome)
        mention_other_parses(bench, outcome)
        if not bench.chosen_trace and session.asks_for_no_trace:
            bench.say("This grammar's trace is long. :trace on shows it.", "quiet")
    elif first in bench.commands:
        bench.say(f"If you meant the command, type :{first} with its colon.", "quiet")
    elif not (outcome.fault or outcome.misbracketed):
        bench.say(":why says more; :step goes through the parse.", "quiet")
        if session.has_default_grammar:
            bench.say("For a grammar that knows much more English, :load reference", "quiet")
    if outcome.job.tokens.starred:
        bench.say_once("A star lasts until you leave. :test add keeps this one in a suite.")
    return outcome


def show_result(bench: Workbench) -> None:
    last = bench.require_last()
    outcome = last.outcome
    if outcome.states_skipped != 0:
        bench.say(skipped_note(outcome), "warning")
    brief = bench.trace == "off" and bench.display.is_terminal and not bench.classic
    bench.show(LastBlock(outcome, last.index, brief))
    if outcome.ok:
        bench.show(ParseTree(last.require_parse()))
    else:
        from snopar.workbench.failures import explain

        bench.show(explain(outcome))
    bench.show(Remarks(outcome, last.index))
    if outcome.ok and (found := last.require_parse()).meaning:
        from snopar.workbench.meanings import Meaning

        bench.show(Meaning(found.meaning, bench.session.model))


def skipped_note(outcome: Outcome) -> str:
    """Says that the trace stops short of the verdict."""
    number = f"{outcome.states_skipped:,}" if outcome.states_skipped else "many"
    return (
        f"Plain depth-first search would go through {number} more states, so the record skips "
        "them. The verdict below is the same, found by sharing repeated work."
    )
