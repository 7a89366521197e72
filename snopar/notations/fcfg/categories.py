"""Reading categories such as `VP[AGR=[NUM=?n], +FIN]/NP`, and the values of their features."""

import re
from functools import cached_property

from snopar.engines.chart.features.values import (
    NAME,
    PLAIN,
    SLASH,
    SLASHED,
    Collection,
    Features,
    Formula,
    Tag,
    Value,
    Variable,
    number,
)
from snopar.notations.cfg.rules import plain_name, python_string
from snopar.notations.cfg.syntax import LETTER, name_pattern
from snopar.semantics import logic
from snopar.text.source import QUOTED

_DEEPEST = 100
_FEATURE = r"""[^\s()<>"'\-=\[\],]+"""
_TAG = r"(?:\((\d+)\)\s*)?"
_CATEGORY = re.compile(rf"\s*{_TAG}(\?\w+|{name_pattern()})?")
_STRUCTURE = re.compile(rf"{_TAG}\??(?:{LETTER}|-)*+\[")
_NAMED = re.compile(rf"\s*(?:([+-])({_FEATURE})|({_FEATURE})\s*(=|->)|(?=\]))\s*")
# Most of a large grammar is such runs, which are split and looked up and not read piece by piece.
_SIMPLE_RUN = re.compile(r"(?:(?:[+-]\w++|\w++=\??\w++), )++")
_HYPHENATED = re.compile(r"\s*(\w+(?:-\w+)+)\s*=")
_SHARED = re.compile(r"\s*\((\d+)\)")
_AFTER = re.compile(r"\s*(?:,\s*|(?=\]))")
_CLOSE = re.compile(r"\s*\]")
_SLASH = re.compile(r"\s*/")
_ATOM = re.compile(rf"\?\w+|-\d+|{LETTER}+")
_STRING = re.compile(
    r"""[uU]?[rR]?(?P<quote>'{3}|"{3}|'|")(?:\\.|[^\\])*?(?P=quote)""" rf"|(?P<curly>{QUOTED})"
)
_FORMULA = re.compile(r"<app\((\?\w+)\s*,\s*(\?\w+)\)>|<(.*?)(?<!-)>")
_BOX = re.compile(r"(?m)^[^#<\n]*<.*\(\s*\[[\w\s,]*\]\s*,?\s*\[")
_CONSTANTS = {"None": None, "True": True, "False": False}
_SPECIAL = {"*type*": NAME, "*slash*": SLASH}
_COLLECTIONS = {"(": (")", Tag.TUPLE, Tag.CONCATENATION), "{": ("}", Tag.SET, Tag.UNION)}
NEEDS_NLTK = "Values between < and > are logic, which needs NLTK."
_USAGE = "Write features as in NP[NUM=sg, PER=?p, +WH]."


class BadCategory(ValueError):
    def __init__(
        self, start: int, end: int, message: str, advice: str = _USAGE, repair: str | None = None
    ) -> None:
        super().__init__(f"{message} {advice}")
        self.start, self.end = start, end
        self.message, self.advice, self.repair = message, advice, repair


class CategoryReader:
    """A recursive-descent reader, from `position` on. Variables of one name are one object."""

    def __init__(self, text: str) -> None:
        self.text, self.position, self.end = text, 0, len(text)
        self.pairs: dict[tuple[str, Value], None] = {}  # Each feature, with each atom it is given.
        self._variables: dict[str, Variable] = {}
        self._simple: dict[str, tuple[str, Value]] = {}
        self._tags: dict[str, Features] = {}

    def category(self, start: int, end: int, name: str | None = None) -> Features:
        """With a `name`, that much has been read already."""
        self.position, self.end, self._tags = start, end, {}
        return self._category(0, name)

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        found = pattern.match(self.text, self.position, self.end)
        if found:
            self.position = found.end()
        return found

    def _bad(self, message: str, advice: str = _USAGE) -> BadCategory:
        """A mistake in whatever comes next."""
        token = re.compile(r"\s*(\w+|\S?)").match(self.text, self.position, self.end)
        assert token
        return BadCategory(*token.span(1), message, advice)

    def _category(self, depth: int, name: str | None = None) -> Features:
        features = Features({})
        if name is None:
            head = self._take(_CATEGORY)
            assert head
            name = head[2]
            if head[1] and self._tags.setdefault(head[1], features) is not features:
                message = f"This category has the tag ({head[1]}) twice."
                raise BadCategory(*head.span(1), message, f"Write NAME->({head[1]}) to share it.")
        if name:
            features.values[NAME] = self._variable(name) if name[0] == "?" else plain_name(name)
        if self.text.startswith("[", self.position, self.end):
            self.position += 1
            named = name or _NAMED.match(self.text, self.position, self.end)
            (self._features if named else self._list)(features, self._deeper(depth))
        elif not name:
            raise self._bad("A category is missing here.", "Write one, as in VP/NP or VP/?x.")
        if features.shape == PLAIN and self._take(_SLASH):
            features.values[SLASH] = self._category(self._deeper(depth))
        if SLASH in features.values:
            features.shape = SLASHED
        return features

    def _deeper(self, depth: int) -> int:
        if depth >= _DEEPEST:
            raise self._bad(f"Features are nested over {_DEEPEST} deep.", "Use fewer levels.")
        return depth + 1

    def _features(self, features: Features, depth: int) -> None:
        opened, values = self.position - 1, features.values
        while True:
            self._simple_run(values)
            if self._take(_CLOSE):
                return
            named = self._take(_NAMED)
            if named is None:
                raise self._no_feature(opened)
            name = named[2] or named[3]
            name = _SPECIAL.get(name, name)
            if name in values:
                span = named.span(2 if named[1] else 3)
                message = f"This category has {self.text[span[0] : span[1]]} twice."
                raise BadCategory(*span, message, "Keep one, or write a rule for each value.")
            if named[1]:
                value: Value = named[1] == "+"
            elif named[4] == "->":
                value = self._shared()
            else:
                value = self._category(self._deeper(depth)) if name == SLASH else self.value(depth)
            values[name] = value
            self.pairs[name, value if isinstance(value, str) else None] = None
            self._separator(opened)

    def _simple_run(self, values: dict[str, Value]) -> None:
        if run := _SIMPLE_RUN.match(self.text, self.position, self.end):
            pieces, known = run[0][:-2].split(", "), self._simple
            found = dict([known.get(piece) or self._simple_feature(piece) for piece in pieces])
            if len(found) == len(pieces) and values.keys().isdisjoint(found):
                values.update(found)
                self.position = run.end()

    def _simple_feature(self, piece: str) -> tuple[str, Value]:
        name, _, atom = piece.partition("=")
        pair = self._simple[piece] = (
            (name, self._atom(atom)) if atom else (name[1:], name[0] == "+")
        )
        self.pairs[pair[0], pair[1] if isinstance(pair[1], str) else None] = None
        return pair

    def _list(self, features: Features, depth: int) -> None:
        opened, members = self.position - 1, features.values
        while not self._take(_CLOSE):
            shared = self._take(re.compile(r"\s*->"))
            members[str(len(members))] = self._shared() if shared else self.value(depth)
            self._separator(opened)
        features.shape = len(members)

    def _shared(self) -> Features:
        tag = _SHARED.match(self.text, self.position, self.end)
        if tag is None or tag[1] not in self._tags:
            advice = "Tag a value first, in the same category, as in [A=(1)[B=c], D->(1)]."
            raise self._bad("This -> points at no tag.", advice)
        self.position = tag.end()
        return self._tags[tag[1]]

    def _is_unclosed(self) -> bool:
        rest = self.text[self.position : self.end]
        return rest.count("]") <= rest.count("[")

    def _no_feature(self, opened: int) -> BadCategory:
        if self._is_unclosed():
            return BadCategory(
                opened, opened + 1, "This [ is not closed.", "Add a ] after its features."
            )
        if hyphen := _HYPHENATED.match(self.text, self.position, self.end):
            message = "A feature's name cannot have a hyphen in it."
            return BadCategory(*hyphen.span(1), message, "Write _ in its place.")
        return self._bad("A feature needs a name, = and a value, or a + or - before it.")

    def _separator(self, opened: int) -> None:
        if self._take(_AFTER):
            return
        if self._is_unclosed():
            raise self._no_feature(opened)
        at = self.position
        if self.text[at] == " " and _NAMED.match(self.text, at, self.end):
            raise BadCategory(at, at, "A comma is missing here.", "Put one between features.", ",")
        if self.text[at] == "?":
            raise self._bad("This ? comes after a value.", "Write it first, as in NUM=?n.")
        if self.text[at : self.end].lstrip()[0] in "|/":
            advice = "Write a rule for each value, or leave the feature out to allow any."
            raise self._bad("A feature has only one value.", advice)
        advice = "Put a comma between features, and quotes round a value with marks in it."
        raise self._bad("A comma or ] should come here.", advice)

    def value(self, depth: int = 0) -> Value:
        text = self.text
        if _STRUCTURE.match(text, self.position, self.end):
            return self._category(depth)
        if string := self._take(_STRING):
            return self._string(string)
        if atom := self._take(_ATOM):
            return self._atom(atom[0])
        if formula := self._take(_FORMULA):
            return self._formula(formula)
        mark = text[self.position : self.position + 1]
        if mark in _COLLECTIONS:
            self.position += 1
            return self._collection(*_COLLECTIONS[mark], self._deeper(depth))
        if mark and mark in "<'\"":
            raise self._bad(f"This {mark} is not closed.", "Close it after the value.")
        advice = "Write +NAME or -NAME for true or false." if mark and mark in "+-" else _USAGE
        raise self._bad("A value is missing here.", advice)

    def _variable(self, name: str) -> Variable:
        return self._variables.get(name) or self._variables.setdefault(name, Variable(name, True))

    def _atom(self, text: str) -> Value:
        if text[0] == "?":
            return self._variable(text)
        is_number = text.lstrip("-").isdecimal() and len(text) < 100
        return number(int(text)) if is_number else _CONSTANTS.get(text, plain_name(text))

    def _string(self, found: re.Match[str]) -> str:
        if found["curly"]:
            return found[0][1:-1]
        try:
            return python_string(found[0].lstrip("uU"))
        except (SyntaxError, ValueError):
            message = "A backslash in this value starts an escape that Python cannot read."
            advice = "Write \\\\ for a backslash, or four hex digits after \\u."
            raise BadCategory(*found.span(), message, advice) from None

    @cached_property
    def _has_boxes(self) -> bool:
        """Whether any formula has a box, in which case all are read as DRT."""
        return bool(_BOX.search(self.text))

    def _formula(self, found: re.Match[str]) -> Formula:
        try:
            formula = f"{found[1]}({found[2]})" if found[1] else found[3]
            expression = logic.read(formula, self._has_boxes)
        except ImportError:
            advice = (
                "Install it where SNOPAR is, with: pip install nltk (or pipx inject snopar nltk)"
            )
            raise BadCategory(*found.span(), NEEDS_NLTK, advice) from None
        except ValueError as error:
            raise BadCategory(*found.span(), "This formula cannot be read.", str(error)) from None
        names = logic.variable_names(expression)
        return Formula(expression, {name: self._variable(name) for name in names})

    def _collection(self, closing: str, listed: Tag, joined: Tag, depth: int) -> Collection:
        members, tag = [], listed
        close = re.compile(rf"\s*{re.escape(closing)}")
        self._take(re.compile(rf"\s*(?:/(?={close.pattern}))?"))
        while not self._take(close):
            members.append(self.value(depth))
            mark = self._take(re.compile(rf"\s*([,+]|(?={close.pattern}))\s*"))
            if mark is None:
                advice = "Write a tuple as (a, b), or join values as in (?a + ?b)."
                raise self._bad(f"A comma, + or {closing} should come here.", advice)
            tag = joined if mark[1] == "+" else tag
        return Collection(tag, members)


def read_value(text: str) -> Value:
    """A value that stands alone, as in a lexicon."""
    reader = CategoryReader(text)
    value = reader.value()
    if text[reader.position :].strip():
        raise BadCategory(reader.position, len(text), "Something follows its value.")
    return value
