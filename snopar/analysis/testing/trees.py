"""Comparing a parse with the tree that a suite asks for, which may leave features out."""

import re
from collections.abc import Collection, Iterator, Sequence

from snopar.parsing.constituents import Constituent, end_of_features, has_features, labelled
from snopar.text.words import fold

_ROUND = re.compile(r"[()]|[^\s()[]+|\[")
_SQUARE = re.compile(r"[][]|[^\s\][]+")
_SLASHED = re.compile(r"/[^\s()[\]]*")
_NIL = re.compile(r"(?i)(?<![^\s(])nil(?![^\s)])")


def tokens_of(tree: str) -> list[str]:
    """Brackets, labels with their features, and words. Square brackets are given as round ones."""
    tree = _NIL.sub("()", tree.strip())
    is_square = tree.startswith("[")
    pattern, tokens, at = _SQUARE if is_square else _ROUND, list[str](), 0
    while found := pattern.search(tree, at):
        at = found.end()
        if is_square and found[0] in "[]":
            tokens.append("(" if found[0] == "[" else ")")
            continue
        while found[0] not in "()" and (end := end_of_features(tree, at)) > at:
            at = slash.end() if (slash := _SLASHED.match(tree, end)) else end
        is_label = is_square and tokens[-1:] == ["("]
        tokens.append(tree[found.start() : at].removeprefix("." * is_label))
    return tokens


def text_of(tokens: Sequence[str]) -> str:
    return " ".join(tokens).replace("( ", "(").replace(" )", ")")


def as_far_as_asked(wanted: Sequence[str], got: Sequence[str], words: Collection[str]) -> list[str]:
    """A parse's tokens, less the features that the wanted tree leaves out.

    Those are in a label's square brackets, or are nodes such as (TENSE PAST) that hold none of the
    sentence's `words`. What matches is spelt as wanted, so the two lists are equal if all does.
    """
    shown = sum(fold(token) in words for token in got)
    has_features_asked = any("[" in token for token in wanted)
    kept, at = list[str](), 0
    while at < len(got):
        ahead = wanted[len(kept) : len(kept) + 2]
        # A structure that shows none of the words, as a translation does, has no features to skip.
        end = _end_of_feature(got, at, words) if shown else at
        if end > at and [*map(fold, ahead)] != [*map(fold, got[at : at + 2])]:
            at = end
            continue
        token, at = got[at], at + 1
        if ahead and _fits(token, ahead[0]):
            token = ahead[0]
        elif kept[-1:] == ["("] and not has_features_asked:
            token = token.partition("[")[0] or token
        kept.append(token)
    return kept


def _end_of_feature(tokens: Sequence[str], start: int, words: Collection[str]) -> int:
    if not start or tokens[start] != "(" or tokens[start + 1 : start + 2] in (["("], [")"]):
        return start
    for end in range(start + 2, len(tokens)):
        if tokens[end] == "(" or fold(tokens[end]) in words:
            break
        if tokens[end] == ")":
            return end + 1 if end > start + 2 else start
    return start


def _fits(token: str, wanted: str) -> bool:
    if fold(token) == fold(wanted):
        return True
    pairs = list(zip(_categories(token), _categories(wanted), strict=False))
    is_whole = len(pairs) == len([*_categories(wanted)]) == len([*_categories(token)])
    return is_whole and all(
        fold(own.label) == fold(asked.label) and has_features(own.features, asked.features)
        for own, asked in pairs
    )


def _categories(title: str) -> Iterator[Constituent]:
    """The category before a slash, and each one after it."""
    at = 0
    while name := re.compile(r"[^[/]*").match(title, at):
        end = end_of_features(title, name.end())
        yield Constituent(name[0], 0, 0, title[name.end() : end])
        if title[end : end + 1] != "/":
            if title[end:]:
                yield Constituent(title[end:], 0, 0)
            return
        at = end + 1


def spans_of(tokens: Sequence[str], words: Sequence[str]) -> list[Constituent]:
    """A tree's nodes as spans of a sentence, if its leaves are the sentence's words in order."""
    found, opened, read = list[Constituent](), list[tuple[str, int]](), 0
    for before, token, after in zip(["", *tokens], tokens, [*tokens[1:], ""], strict=False):
        if token == "(":
            opened.append((after, read))
        elif token == ")" and opened:
            title, start = opened.pop()
            found += [labelled(title, start, read)._replace(features="")] * (start < read)
        elif before != "(":
            if fold(token) not in map(fold, words[read : read + 1]):
                return []
            read += 1
    return found if read == len(words) else []
