"""Error recovery for a bracket that is missing, doubled or misplaced, guided by indentation.

Each likely edit is tried. Those that best fit the indentation are given to the notation's reader,
and the one that leaves the fewest problems is the repair. If several tie, the user chooses.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import repeat
from typing import NamedTuple

from snopar.parsing.grammar import Grammar
from snopar.text import limits
from snopar.text.diagnostics import Diagnostic, Edit, apply_edits, errors_in
from snopar.text.sexpr import (
    ARC,
    QUOTES,
    Token,
    code_of,
    column_of,
    opening_of,
    stretches,
    surplus_of,
    tokens_in,
)
from snopar.text.source import Source

ProblemsOf = Callable[[Source], Sequence[Diagnostic]]
# Brackets to put in before the token of some index (a text), or to take out there (a count).
_Change = tuple[tuple[int, str | int], ...]

_ARC = re.compile(ARC, re.IGNORECASE)
_LINES_SEARCHED = 8  # A slip shows in the indentation within this many lines.
_LINES_MOVED = 40
_MOST_TOKENS_WEIGHED = 400_000
_MOST_CHARACTERS_READ = 400_000
_MOST_FORMS_MENDED = 10
_OF_THE_WHOLE = ("empty", "unknown-state")  # One form alone is bound to have these.


class _Misfit(NamedTuple):
    """A line whose first token disagrees with the brackets before it."""

    token: int
    closers: int  # How many more the line before should end with; negative if fewer.


def with_brackets_placed(
    source: Source, problems: Sequence[Diagnostic], problems_of: ProblemsOf
) -> list[Diagnostic]:
    """A file's problems, with one message in place of all that a misplaced bracket causes.

    `problems_of` reads one top-level form as a file of its own, without looking for its names.
    """
    found = list(problems)
    errors = {source.offset(*each.place[1:]): each for each in errors_in(problems)}
    if not errors or any(each.code in ("limit", "quote") for each in errors.values()):
        return found
    text = code_of(source)
    broken = [span for span in stretches(text) if any(span[0] <= at < span[1] for at in errors)]
    for start, stop in _balanced_together(text, broken[:_MOST_FORMS_MENDED]):
        inside = [each for each in found if start <= source.offset(*each.place[1:]) < stop]
        if errors_in(inside) and (one := _Form(source, text, start, stop).mended(problems_of)):
            found = [*(each for each in found if each not in inside), one]
    return found


def read_placing_brackets(
    sources: Sequence[Source], read: Callable[[Sequence[Source]], Grammar]
) -> Grammar:
    """As `with_brackets_placed`, for a notation that checks only a whole grammar."""

    def problems_of(part: Source) -> list[Diagnostic]:
        return [each for each in read([part]).diagnostics if each.code not in _OF_THE_WHOLE]

    with limits.deep_recursion():
        grammar = read(sources)
        if grammar.errors:
            by_file = [[d for d in grammar.diagnostics if d.place.file == s.name] for s in sources]
            placed = map(with_brackets_placed, sources, by_file, repeat(problems_of))
            grammar.diagnostics = [each for problems in placed for each in sorted(problems)]
            grammar.errors = errors_in(grammar.diagnostics)
    return grammar


def _balanced_together(text: str, spans: list[tuple[int, int]]) -> Iterator[tuple[int, int]]:
    """A form typed inside the last bracket of the one before is mended along with that one."""
    starts = {stop: start for start, stop in stretches(text)}
    for start, stop in spans:
        earlier = starts.get(start, start)
        is_pair = surplus_of(tokens_in(text, start, stop)) < 0
        is_pair = is_pair and not surplus_of(tokens_in(text, earlier, stop))
        yield earlier if is_pair else start, stop


class _Form:
    def __init__(self, source: Source, text: str, start: int, stop: int) -> None:
        self.source, self.text, self.start, self.stop = source, text, start, stop
        self.tokens: list[Token] = tokens_in(text, start, stop)
        self.words = [word for word, _, _ in self.tokens]
        self.lines = [source.place(at).line for _, at, _ in self.tokens]
        self.columns = [column_of(source, at) for _, at, _ in self.tokens]
        for index, word in enumerate(self.words[:-1]):
            if word in QUOTES:  # A quoted list is indented by its quote.
                self.columns[index + 1] = self.columns[index]
        self.firsts = {i for i, line in enumerate(self.lines) if not i or line > self.lines[i - 1]}
        self.surplus = surplus_of(self.tokens)
        self.misfits: list[_Misfit] = []
        self.realigned: set[int] = set()  # The arcs that were taken to be indented like the last.

    def mended(self, problems_of: ProblemsOf) -> Diagnostic | None:
        problem = self._by_indentation(problems_of)
        if not problem and self._align_arcs():
            problem = self._by_indentation(problems_of)
        if problem and problem.repair and any(map(self._stands_apart, self.realigned)):
            return problem._replace(repair=(), choices=(problem.repair,))
        return problem or self._by_reading(problems_of)

    def _stands_apart(self, index: int) -> bool:
        """Whether an arc is at the margin and not right below a state, so its state is in doubt."""
        is_right_below = self.lines[index] == self.lines[index - 1] + 1
        return not is_right_below and not column_of(self.source, self.tokens[index][1])

    def _align_arcs(self) -> bool:
        """Take each arc that begins a line to stand under the arc before it. Did any move?"""
        above = depth = shift = 0  # The last arc's column, and how far inside that arc we are.
        for index, word in enumerate(self.words):
            is_arc = self._is_arc(index)
            if index in self.firsts and not depth:
                under = above or self._first_arcs_column(index)
                shift = under - self.columns[index] if is_arc and under else 0
                self.realigned |= {index} if shift else set()
            self.columns[index] += shift
            if is_arc and not depth:
                above = self.columns[index]
            if depth or is_arc:
                depth += (word == "(") - (word == ")")
        return bool(self.realigned)

    def _first_arcs_column(self, index: int) -> int:
        """If a state's first arc is not indented, the column of a later one that is."""
        if not index or self.columns[index] > self.columns[0]:
            return 0
        later = (self.columns[i] for i in sorted(self.firsts) if i > index and self._is_arc(i))
        return next((each for each in later if each > self.columns[0]), self.columns[0] + 1)

    def _is_arc(self, index: int) -> bool:
        return self.words[index] == "(" and bool(_ARC.match(self.text, self.tokens[index][1]))

    def _by_reading(self, problems_of: ProblemsOf) -> Diagnostic | None:
        """With no help from the indentation, close what is open before a (TO or another arc.

        If the brackets balance, the missing one may have been put at the very end.
        """
        end = len(self.words)
        moved: _Change = () if self.surplus else ((end - 1, 1),)
        places = [
            index
            for index in range(2, end - 1)
            if self._is_arc(index) or "".join(self.words[index : index + 2]).upper() == "(TO"
        ]
        if self.surplus not in (0, 1) or self.words[-1:] != [")"]:
            return None
        if len(places) * (self.stop - self.start) > _MOST_CHARACTERS_READ:
            return None
        for change in (((index, ")"), *moved) for index in places):
            if not errors_in(problems_of(self._alone(change))):
                return self._problem(change)._replace(choices=(self._edits(change),))
        return None

    def _by_indentation(self, problems_of: ProblemsOf) -> Diagnostic | None:
        self.misfits = self._misfits(self.words, self.columns, len(self.words)) or []
        changes = self._changes()
        if not changes or len(changes) * len(self.tokens) > _MOST_TOKENS_WEIGHED:
            return None
        least, best = (len(self.words), 0), list[_Change]()
        for change in changes:
            if (weight := self._weight(change, least[0])) and weight <= least:
                least, best = weight, [*best, change] if weight == least else [change]
        if len(best) * (self.stop - self.start) > _MOST_CHARACTERS_READ:
            return None
        read = [(each, problems_of(self._alone(each))) for each in best]
        doubts = {each: len(problems) for each, problems in read if not errors_in(problems)}
        sound = [each for each in doubts if doubts[each] == min(doubts.values())]
        if not sound:
            return None
        # The end of a line is the likeliest place, and then a run of brackets that is miscounted.
        sound.sort(key=lambda each: (not self._ends_a_line(each[0][0]), not self._in_a_run(each)))
        problem = self._problem(sound[0])
        if len(sound) == 1:
            return problem._replace(repair=self._edits(sound[0]))
        advice = f"{problem.advice} Or the slip is at another bracket nearby: check them."
        return problem._replace(advice=advice, choices=tuple(map(self._edits, sound[:4])))

    def _misfits(self, words: list[str], columns: list[int], most: int) -> list[_Misfit] | None:
        """The lines whose indentation disagrees with the brackets before them."""
        opened: list[int] = []  # The column of each open bracket.
        closed: list[int] = []  # And of those that the latest run of brackets closed.
        misfits, firsts, is_whole = [], self.firsts, True
        for index, word in enumerate(words):
            while word[:1] == ")":
                is_whole &= bool(opened)
                closed.append(opened.pop() if opened else -1)
                word = word[1:]
            if not word:
                continue
            column = columns[index]
            if index in firsts and index:
                too_few = sum([outer >= column for outer in opened])
                too_many = sum([inner < column for inner in closed])
                if too_few or too_many:
                    misfits.append(_Misfit(index, too_few or -too_many))
                    if len(misfits) > most:
                        return None
            if word[0] == "(":
                opened += [column, column + 1] if word == "((" else [column]
            closed = []
        return misfits if words is self.words or (is_whole and not opened) else None

    def _weight(self, change: _Change, most: int) -> tuple[int, int] | None:
        """The cost of a repair: how many lines still do not fit, and how many edits it makes."""
        words = self._after(change)
        misfits = self._misfits(words, self.columns, most)
        index, edit = change[0]
        if misfits != [] and (edit == "(" or (edit == 1 and self.words[index] == "(")):
            # The next lines may have been aligned with this one before the slip, or after it.
            columns, shift = self.columns.copy(), 1 if edit == "(" else -1
            for later in range(index + 1, len(columns)):
                columns[later] += shift * (self.lines[later] == self.lines[index])
            both = (misfits, self._misfits(words, columns, most))
            misfits = min((each for each in both if each is not None), key=len, default=None)
        return None if misfits is None else (len(misfits), len(change))

    def _after(self, change: _Change) -> list[str]:
        words = [*self.words, ""]
        for index, edit in change:
            if isinstance(edit, int):
                words[index : index + edit] = [""] * edit
            else:
                words[index] = edit + words[index]
        return words

    def _changes(self) -> list[_Change]:
        end = _Misfit(len(self.words), self.surplus)
        misfits = self.misfits[:3]
        changes = [each for misfit in (*misfits, end) for each in self._at_line_ends(misfit)]
        if abs(self.surplus) == 1:
            lines = [self.lines[min(each.token, end.token - 1)] for each in (*misfits, end)]
            for index, line in enumerate([*self.lines, self.lines[-1]]):
                if any(0 <= shown - line <= _LINES_SEARCHED for shown in lines):
                    changes += self._single_edits(index)
        # Brackets in a run are alike, so edits are told apart by what they leave.
        return list({"".join(self._after(change)): change for change in changes}.values())

    def _single_edits(self, index: int) -> Iterator[_Change]:
        word = self.words[index] if index < len(self.words) else ""
        lacking, spare = ")(" if self.surplus > 0 else "()"
        after_quote = index > 0 and self.words[index - 1] in QUOTES
        if word == spare:
            yield ((index, 1),)
        # A bracket round the whole form would always fit, and would change nothing.
        can_open = word and (index or word != "(")
        if (index and not after_quote) if lacking == ")" else can_open:
            yield ((index, lacking),)

    def _at_line_ends(self, misfit: _Misfit) -> Iterator[_Change]:
        """End the line before as the indentation asks, and make up for that on a later line."""
        first, rest = self._closing(misfit.token, misfit.closers), self.surplus - misfit.closers
        if first and not rest:
            yield first
        elif first:
            later = sorted(index for index in self.firsts if index > misfit.token)
            for index in [*later, len(self.words)][:_LINES_MOVED]:
                if index > misfit.token and (second := self._closing(index, rest)):
                    yield first + second

    def _closing(self, index: int, count: int) -> _Change:
        """More or fewer brackets at the end of the line before a token, if that is harmless."""
        if count < 0:
            has_them = index + count >= 0 and set(self.words[index + count : index]) == {")"}
            return ((index + count, -count),) if has_them else ()
        # Several brackets might belong at several places, unless they close earlier lines.
        first = max((each for each in self.firsts if each < index), default=0)
        is_plain = count == 1 or surplus_of(self.tokens[first:index]) <= 0
        return ((index, ")" * count),) if count and is_plain else ()

    def _ends_a_line(self, index: int) -> bool:
        rest = next((i for i in range(index, len(self.words)) if self.words[i] != ")"), None)
        return rest is None or rest in self.firsts

    def _in_a_run(self, change: _Change) -> bool:
        index, edit = change[0]
        return edit == ")" and self.words[index - 1] == ")"

    def _edits(self, change: _Change) -> tuple[Edit, ...]:
        edits = []
        for index, edit in change:
            if isinstance(edit, int):
                edits += [Edit(*token[1:], "") for token in self.tokens[index : index + edit]]
            else:
                at = self.tokens[index][1] if edit == "(" else self.tokens[index - 1][2]
                edits.append(Edit(at, at, edit))
        return tuple(edits)

    def _alone(self, change: _Change) -> Source:
        edits = [Edit(a - self.start, b - self.start, new) for a, b, new in self._edits(change)]
        return self.source.with_text(apply_edits(self.text[self.start : self.stop], edits))

    def _opener(self, index: int, depth: int = 1) -> str:
        """The list that so many brackets before a token would close, or nothing."""
        for earlier in range(index - 1, -1, -1):
            depth += (self.words[earlier] == ")") - (self.words[earlier] == "(")
            if not depth:
                name = opening_of(self.source, self.tokens[earlier][1])
                return f"{name} on line {self.lines[earlier]}"
        return ""

    def _problem(self, change: _Change) -> Diagnostic:
        index, edit = change[0]
        last = self.lines[min(change[-1][0], len(self.lines)) - 1]
        advice = f"Move it to the end of line {last}." if len(change) > 1 else "Remove it."
        if edit == "(":
            message, advice = "A ( is missing here.", "Add it."
        elif isinstance(edit, str):
            marks = "A ) is" if edit == ")" else f"{len(edit)} ) are"
            message = f"{marks} missing after this, to close {self._opener(index, len(edit))}."
            advice = f"Move it here from line {last}." if len(change) > 1 else "Add it."
            index -= 1
        elif self.words[index] == "(":
            message = "This ( is never closed."
        elif index + edit in self.firsts and self._is_indented_in(index + edit):
            line = self.lines[index + edit]
            why = "has another arc" if index + edit in self.realigned else "is indented as its part"
            message = f"This ) closes {self._opener(index)}, but line {line} {why}."
        else:
            message = "This ) is one too many."
        if edit not in (1, "(", ")"):
            advice = advice.replace(" it", " them")
        size = edit if isinstance(edit, int) else 1
        start, end = self.tokens[index][1], self.tokens[index + size - 1][2]
        return self.source.problem(start, end, "bracket", message, advice)

    def _is_indented_in(self, index: int) -> bool:
        """Whether a line is indented as part of a list that the line before has closed."""
        return any(each.token == index and each.closers < 0 for each in self.misfits)
