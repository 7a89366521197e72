"""Parsing a typed sentence with any grammar."""

from collections.abc import Callable

from snopar.lexicon.affixes import Split
from snopar.lexicon.model import Lexicon
from snopar.lexicon.tokens import Token, Tokens, tokenizer
from snopar.parsing.events import Recorder
from snopar.parsing.grammar import Grammar
from snopar.parsing.job import AskForWord, Job
from snopar.parsing.outcome import Outcome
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
) -> Outcome:
    """Find the first parse, and keep what it adds to `net`. A fault becomes `Outcome.fault`."""
    if grammar.errors:
        raise GrammarError(grammar.errors)
    net = SemanticNet() if net is None else net
    job = Job((), lexicon, grammar.start_named(start), grammar.words, net, max_steps, recorder)
    job.sentence, job.on_progress = sentence, on_progress
    words = None if ask else tokenizer(lexicon, grammar.words).plain_words(sentence)
    if words is None:
        outcome = _parse_each_split(grammar, job, ask)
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
        job.lexicon = ask(word, asking)
        if _pieces(tokenizer(job.lexicon, job.known).read(job.sentence)) != _pieces(job.tokens):
            raise _SplitAgain
        return job.lexicon

    job.ask = ask and ask_and_split
    while True:
        job.words, job.tokens = (), Tokens()
        try:
            job.tokens = _worth_trying(grammar, job)
            job.words, *others = job.tokens.splits()
        except Fault as fault:
            return Outcome(job.sentence, grammar, job, fault)
        try:
            return Outcome(job.sentence, grammar, job, None, others)
        except _SplitAgain:
            if job.recorder:
                job.recorder.restart()


def _pieces(tokens: Tokens) -> list[set[str]]:
    return [{fold(" ".join(split.pieces)) for split in token.splits} for token in tokens.words]


def _worth_trying(grammar: Grammar, job: Job) -> Tokens:
    """The sentence's tokens, without the splits that the grammar has no need of.

    It may cut words up for itself, or spell out both The and the, of which one is enough.
    """
    tokens = tokenizer(job.lexicon, job.known).read(job.sentence)
    words = list(map(_uncut, tokens.words) if grammar.splits_words else tokens.words)
    if words and words[0].typed in job.known:
        words[0] = words[0]._replace(splits=words[0].splits[:1])
    if tuple(words) == tokens.words:
        return tokens
    trial = job.again()
    trial.tokens = tokens._replace(words=tuple(words))
    trial.words, *others = trial.tokens.splits()
    return trial.tokens if Outcome("", grammar, trial, None, others).ok else tokens


def _uncut(token: Token) -> Token:
    return Token(token.typed, (Split((token.typed,)),)) if token.splits[0].joints else token
