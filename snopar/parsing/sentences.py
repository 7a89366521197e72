"""Parsing a typed sentence with any grammar."""

from collections.abc import Callable

from snopar.lexicon.model import Lexicon
from snopar.parsing.events import Recorder
from snopar.parsing.grammar import Grammar
from snopar.parsing.job import AskForWord, Job
from snopar.parsing.outcome import Outcome
from snopar.semantics.network import SemanticNet
from snopar.text import limits
from snopar.text.diagnostics import Fault, GrammarError
from snopar.text.words import split_sentence


def words_of(sentence: str, grammar: Grammar, lexicon: Lexicon) -> tuple[str, ...]:
    known = grammar.words

    def spell(word: str) -> str | None:
        return word if word in known.exact else lexicon.spell(word) or known.get(word)

    return split_sentence(sentence, spell)


def parse_sentence(
    sentence: str,
    grammar: Grammar,
    lexicon: Lexicon,
    *,
    start: str | None = None,
    net: SemanticNet | None = None,
    max_steps: int = limits.STEPS,
    recorder: Recorder | None = None,
    ask: AskForWord | None = None,
    on_progress: Callable[[int], None] | None = None,
) -> Outcome:
    """Find the first parse, and keep what it adds to `net`. A fault becomes `Outcome.fault`."""
    if grammar.errors:
        raise GrammarError(grammar.errors)
    net = SemanticNet() if net is None else net
    job = Job((), lexicon, grammar.start_named(start), grammar.words, net, max_steps, recorder, ask)
    job.on_progress = on_progress
    try:
        job.words = words_of(sentence, grammar, lexicon)
    except Fault as fault:
        return Outcome(sentence, grammar, job, fault)
    outcome = Outcome(sentence, grammar, job)
    if outcome.first and outcome.first.commit:
        outcome.first.commit()
    return outcome
