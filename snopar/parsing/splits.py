"""Choosing which of a sentence's splits into words and affixes an engine is to try."""

from collections.abc import Sequence

from snopar.lexicon.affixes import Split
from snopar.lexicon.tokens import Token, Tokens
from snopar.parsing.grammar import Grammar
from snopar.parsing.job import Job
from snopar.parsing.outcome import Outcome

Words = tuple[str, ...]

# So many are quickly tried in turn. With more, it pays to rule out their beginnings first.
_FEW = 200
_MOST_BEGINNINGS = 500


def needed_tokens(tokens: Tokens, grammar: Grammar, job: Job) -> Tokens:
    """The tokens without splits that would only give the same parses again.

    A grammar may split words itself, or may spell out both The and the, of which one is enough.
    """
    words = list(map(_uncut, tokens.words) if grammar.splits_words else tokens.words)
    if words and words[0].typed in job.known:
        words[0] = words[0]._replace(splits=words[0].splits[:1])
    if tuple(words) == tokens.words:
        return tokens
    trial = job.again()
    trial.tokens = tokens._replace(words=tuple(words))
    trial.words, *others = likely_splits(trial.tokens, grammar, job)
    return trial.tokens if Outcome("", grammar, trial, None, others).ok else tokens


def _uncut(token: Token) -> Token:
    return Token(token.typed, (Split((token.typed,)),)) if token.splits[0].joints else token


def likely_splits(tokens: Tokens, grammar: Grammar, job: Job) -> list[Words]:
    """The splits to try, pruned from left to right by viable prefixes. At least one is left."""
    if tokens.ways <= _FEW or grammar.splits_words or not grammar.explains:
        return tokens.splits()
    beginnings: list[Words] = [()]
    for number, token in enumerate(tokens.words):
        if len(beginnings) * len(token.splits) > _MOST_BEGINNINGS:
            return Tokens(tokens.words[number:]).splits(beginnings)
        longer = Tokens((token,)).splits(beginnings)
        beginnings = [w for w in longer if not token.splits[1:] or _may_go_on(w, grammar, job)]
        if not beginnings:
            return _first_splits(tokens.words[number + 1 :]).splits(longer)
    return beginnings


def _first_splits(words: Sequence[Token]) -> Tokens:
    return Tokens(tuple(token._replace(splits=token.splits[:1]) for token in words))


def _may_go_on(words: Words, grammar: Grammar, job: Job) -> bool:
    """Whether these words are a viable prefix. A test may look ahead, so the last are excused."""
    trial = job.again()
    trial.words = words
    outcome = Outcome("", grammar, trial)
    if outcome.ok or outcome.fault:
        return True
    furthest = max((miss.position for miss in outcome.record().misses), default=len(words))
    return furthest >= len(words) - job.lexicon.longest_run - 1
