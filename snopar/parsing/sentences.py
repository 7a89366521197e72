"""Parsing a typed sentence with any grammar."""

from collections.abc import Callable

from snopar.lexicon.model import Lexicon
from snopar.lexicon.tokens import Tokens, tokenizer
from snopar.parsing.events import Recorder
from snopar.parsing.grammar import Grammar
from snopar.parsing.job import AskForWord, Job
from snopar.parsing.outcome import Outcome
from snopar.parsing.splits import likely_splits, needed_tokens
from snopar.semantics.network import SemanticNet
from snopar.text import limits
from snopar.text.diagnostics import Fault, GrammarError
from snopar.text.words import fold


class _SplitAgain(Exception):
    """A stem or affix has just been added, so the sentence has other pieces now."""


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
    brackets: bool = False,
) -> Outcome:
    """Find the first parse, and keep what it adds to `net`. A fault becomes `Outcome.fault`.

    With `brackets`, square brackets in the sentence state constituents that a parse must have.
    """
    if grammar.errors:
        raise GrammarError(grammar.errors)
    net = SemanticNet() if net is None else net
    job = Job((), lexicon, grammar.start_named(start), grammar.words, net, max_steps, recorder)
    job.sentence, job.on_progress = sentence, on_progress
    if brackets and ("[" in sentence or "]" in sentence):
        from snopar.parsing.brackets import read_brackets

        try:
            job.sentence, job.brackets = read_brackets(sentence, grammar, lexicon)
        except Fault as fault:
            return Outcome(sentence, grammar, job, fault)
    words = None if ask else tokenizer(lexicon, grammar.words).plain_words(job.sentence)
    if words is None:
        outcome = _parse_each_split(grammar, job, ask)
        outcome.sentence = sentence
    else:
        job.words = words
        outcome = Outcome(sentence, grammar, job)
    if outcome.first and outcome.first.commit:
        outcome.first.commit()
    return outcome


def _parse_each_split(grammar: Grammar, job: Job, ask: AskForWord | None) -> Outcome:
    def ask_and_split(word: str, asking: Job) -> Lexicon:
        assert ask
        if any(token.typed == word and token.splits[1:] for token in job.tokens.words):
            return asking.lexicon  # Its pieces are known.
        before, job.lexicon = job.lexicon, ask(word, asking)
        if _pieces(job.lexicon, job) != _pieces(before, job):
            raise _SplitAgain
        return job.lexicon

    job.ask = ask and ask_and_split
    while True:
        job.words, job.tokens = (), Tokens()
        try:
            tokens = tokenizer(job.lexicon, job.known).read(job.sentence)
            job.tokens = needed_tokens(tokens, grammar, job.unconstrained())
            job.words, *others = likely_splits(job.tokens, grammar, job.unconstrained())
        except Fault as fault:
            return Outcome(job.sentence, grammar, job, fault)
        try:
            return Outcome(job.sentence, grammar, job, None, others)
        except _SplitAgain:
            if job.recorder:
                job.recorder.restart()


def _pieces(lexicon: Lexicon, job: Job) -> list[set[str]]:
    tokens = tokenizer(lexicon, job.known).read(job.sentence)
    return [{fold(" ".join(split.pieces)) for split in token.splits} for token in tokens.words]
