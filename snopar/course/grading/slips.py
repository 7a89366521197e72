"""Candidates for the repair of a slip of typing. None adds a rule, a word or a test."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Literal, NamedTuple

from snopar.analysis.changes.versions import Version
from snopar.text.diagnostics import Diagnostic, Edit, Place
from snopar.text.source import Source
from snopar.text.spelling import distance, nearest
from snopar.text.words import fold

_NAME = re.compile(r"[^\W\d_]\w*")
_BRACKETS = ("()", "[]", "<>", "{}", "''", '""')
_MARKS = (*"()[]'\",=:>-?.", "->", " ")
_MOST_PARENTHESES = 120

# What a repair must bring about to be believed: any gain in the mark, the acceptance of every good
# sentence, or all of the suite. The more a change could be one of linguistics, the more it needs.
Proof = Literal["gain", "acceptance", "all"]


class Slip(NamedTuple):
    place: Place
    change: str  # Such as `read Vp as VP`.
    said: str = ""  # What `snopar check` says of it.
    left_out: bool = False


class Candidate(NamedTuple):
    source: Source
    edits: Sequence[Edit]
    problem: Diagnostic | None = None
    proof: Proof = "gain"
    left_out: bool = False
    said: str = ""  # What is wrong, if no diagnostic says so.

    @property
    def slip(self) -> Slip:
        first, problem = self.edits[0], self.problem
        old, new = (" ".join(e.split()) for e in (self.source.text[slice(*first[:2])], first.text))
        if self.left_out:
            change = f"left out “{old if len(old) < 50 else old[:47] + '...'}”"
        elif old and new:
            more = len(self.edits) - 1 if self.said else 0
            change = f"read {old} as {new}" + f" (and {more} more likewise)" * bool(more)
        else:
            change = (
                f"took out a stray {old or 'space'}"
                if first.end > first.start and not new
                else f"put in a missing {new or 'space'}"
            )
        said = f"{problem.message} {problem.advice}".strip() if problem else self.said
        return Slip(self.source.place(first.start), change, said, self.left_out)


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, fold(text)))


def _digits(text: str) -> str:
    return "".join(filter(str.isdigit, text))


def _is_plain(typed: str, meant: str) -> bool:
    """Whether they differ only in punctuation and case, or by a doubled or swapped letter."""
    old, new = _letters(typed), _letters(meant)
    is_doubled = any(old == new[: n + 1] + new[n:] for n in range(len(new)))
    return is_doubled or (sorted(old) == sorted(new) and distance(old, new) < 2)


def _proof_for(typed: str, meant: str) -> Proof:
    """Short names lie close together: PP may be a network that is not written yet, and not NP."""
    old, new = _letters(typed), _letters(meant)
    is_long = len(new) > 3 and distance(old, new) == 1 and _digits(old) == _digits(new)
    return "gain" if _is_plain(typed, meant) or (is_long and old[:1] == new[:1]) else "acceptance"


def offered(source: Source, problem: Diagnostic) -> Iterator[Candidate]:
    """A diagnostic's own repair, and those of its choices that change at most two letters."""
    if problem.repair:
        yield Candidate(source, problem.repair, problem)
    for edits in filter(None, problem.choices):
        old = "".join(source.text[edit.start : edit.end] for edit in edits)[:200]
        new = "".join(edit.text for edit in edits)[:200]
        letters = _letters(old), _letters(new)
        if _is_plain(old, new) or distance(*letters) < min(3, max(map(len, letters))):
            yield Candidate(source, edits, problem, _proof_for(old, new))


def punctuation(source: Source, error: Diagnostic) -> Iterator[Candidate]:
    """One mark added, dropped or changed near an error, nearest first and unpaired marks first."""
    line, at = error.place.line, source.offset(error.place.line, error.place.column)
    start, end = source.offset(line), source.offset(line + 1)
    start, end = max(start, at - 200), min(end, at + 200)
    text = source.plain[start:end]
    for word in re.finditer(r"['‘](\w+)['’]['’]", text):  # Its apostrophe ends its quotes.
        edit = Edit(start + word.start(), start + word.end(), f'"{word[1]}\'"')
        yield Candidate(source, [edit], error)
    unpaired = [
        mark
        for left, right in map(tuple, _BRACKETS)
        if (
            text.count(left) % 2
            if left == right
            else text.replace("->", "").count(left) != text.replace("->", "").count(right)
        )
        for mark in dict.fromkeys(right + left)
    ]
    tokens = [*re.finditer(r"\w+|[^\w\s]", text)]
    gaps = sorted(
        {start + edge for each in tokens for edge in each.span()}, key=lambda n: abs(n - at)
    )
    marks = [start + each.start() for each in tokens if not each[0].isalnum() and len(each[0]) == 1]
    marks.sort(key=lambda n: abs(n - at))
    for wanted in (unpaired, [each for each in _MARKS if each not in unpaired]):
        edits = [Edit(gap, gap, mark) for gap in gaps for mark in wanted]
        edits += [Edit(n, n + 1, mark) for n in marks for mark in wanted if mark != " "]
        drops = [
            Edit(n, n + 1, "")
            for n in marks
            if (source.plain[n] in unpaired) == (wanted is unpaired)
        ]
        ordered = [*edits, *drops] if wanted is unpaired else [*drops, *edits]
        yield from (Candidate(source, [edit], error) for edit in ordered)


def parentheses(source: Source, error: Diagnostic) -> Iterator[Candidate]:
    """In Lisp, a ) too few or too many may be noticed many lines from where it belongs."""
    text, at = source.plain, source.offset(*error.place[1:])
    bare = re.sub(r";.*", lambda found: " " * len(found[0]), text)
    surplus = bare.count(")") - bare.count("(")
    ends = sorted((each.end() for each in re.finditer(r"\)+", bare)), key=lambda n: abs(n - at))
    is_local = source.line(error.place.line).lstrip()[:1] != "("
    for end in ends[:_MOST_PARENTHESES] if abs(surplus) == 1 and not is_local else ():
        yield Candidate(
            source, [Edit(end - 1, end, "") if surplus > 0 else Edit(end, end, ")")], error
        )


def spans_around(source: Source, error: Diagnostic) -> Iterator[tuple[int, int]]:
    """What could be an error's own rule or arc, from small to large.

    That is an alternative between bars, a form in brackets that stands alone in its parent, the
    line after its label, the line, or the line with its continuations.
    """
    text, line = source.plain, error.place.line
    at, start = source.offset(line, error.place.column), source.offset(line)
    end = start + len(source.line(line))
    if (bar := text.rfind("|", start, at)) >= 0:
        yield bar, after if (after := text.find("|", at, end)) >= 0 else end
    elif (bar := text.find("|", at, end)) >= 0 and (arrow := text.find(">", start, at)) >= 0:
        yield arrow + 1, bar + 1
    yield from _enclosing_forms(text, at)
    if label := re.match(r"[^\s(]+\s(?!.*(?:->|→))", text[start:end]):
        yield start + label.end(), end
    yield start, end
    if more := re.compile(r"(?:\n[ \t]*[|+.].*)+").match(text, end):
        yield start, more.end()


def _enclosing_forms(text: str, at: int) -> list[tuple[int, int]]:
    """Of the Lisp forms round a place: the arc, which is one level down, and then its state."""
    opened, found = list[int](), []
    for bracket in re.finditer(r";.*|[()]", text):
        if bracket[0] == "(":
            opened.append(bracket.start())
        elif bracket[0] == ")" and opened and (first := opened.pop()) <= at < bracket.end():
            found.append((first, bracket.end()))
    is_lisp = found and not text[text.rfind("\n", 0, found[-1][0]) + 1 : found[-1][0]].strip()
    return found[::-1][1:4] + found[-1:] if is_lisp else []


def rare_names(
    version: Version, texts: Mapping[Source, str], words: Sequence[str]
) -> Iterator[Candidate]:
    """A name that occurs once (a hapax) may be a slip for another name, or for one of `words`."""
    grammar, lexicon = version.grammar, version.lexicon
    counts = Counter(name for text in texts.values() for name in _NAME.findall(text))
    built_in = [*grammar.notation.help_topics(), "nil"]
    meant = set(map(fold, (*words, *built_in)))
    is_word = cache(lambda name: bool(lexicon.senses(name)) or name in grammar.words)
    names = [
        *(name for name, n in counts.items() if n > 1 or not is_word(name)),
        *lexicon.categories,
    ]

    def alternatives(name: str) -> Iterator[str]:
        if is_word(name):  # Another ending makes another form of the word, which is no slip.
            near = nearest(name, words) if fold(name) not in meant else ()
            yield from (w for w in near if fold(w)[-1] == fold(name)[-1] or _is_plain(name, w))
        elif fold(name) not in map(fold, built_in):
            yield from nearest(name, (each for each in names if each != name))
            yield from (each for each in nearest(name, built_in) if _is_plain(name, each))
            halves = ((name[:n], name[n:]) for n in range(1, len(name)))
            known = [each for each in halves if all(map(counts.get, each))]
            yield from (mark.join(each) for each in known for mark in " =(,")

    for source, text in texts.items():
        for found in (each for each in _NAME.finditer(text) if counts[each[0]] == 1):
            for other in alternatives(found[0]):
                if _digits(other) == _digits(found[0]):
                    edit = Edit(*found.span(), other)
                    yield Candidate(source, [edit], None, _proof_for(found[0], other))


def separators(source: Source, text: str) -> Iterator[Candidate]:
    """A comma, = or bar that is left out often leaves a line that reads in another way."""
    for gap in re.finditer(r"""(?<=\w['"])(?=\w|['"]\w)|(?<=\))(?=['"]|\w\w)""", text):
        if "(" in source.line(source.place(gap.start()).line):
            yield Candidate(source, [Edit(*gap.span(), ",")], None, "all")
    for found in re.finditer(r"(?m)^[^\s(]*[ \t]+\w+( +)(?=[\w'\"])[^=>\n]*$", text):
        yield Candidate(source, [Edit(*found.span(1), " = ")], None, "all")
    for gap in re.finditer(r"""(?<=[\w'"\]]) +(?=['"]?\w)""", text):
        line = source.place(gap.start()).line
        before, after = text[source.offset(line) : gap.start()], text[gap.end() :][:1]
        is_between_words = after in "'\"" and bool(re.search("['\"]", before))
        if ">" in before and (is_between_words or "|" in source.line(line) or gap[0] == "  "):
            yield Candidate(source, [Edit(*gap.span(), " | ")], None, "all")
