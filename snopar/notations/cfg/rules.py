"""The one reader of rules, such as `NP -> (Det) Adj* N | 'she'`, and of %start lines."""

import re
import unicodedata
import warnings
from collections.abc import Container, Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import chain

from snopar.engines.chart.networks import WORD
from snopar.engines.chart.rules import Rule, Symbol
from snopar.notations.cfg.operators import CLOSING, RightSide
from snopar.notations.cfg.slips import (
    USAGE,
    apostrophe,
    may_be_mistaken,
    mistaken_name,
    not_a_rule,
    stray_mark,
)
from snopar.notations.cfg.syntax import ARROW, HEADER, NAME, PROGRAMS
from snopar.parsing.outline import reachable
from snopar.text.diagnostics import Diagnostic, errors_in
from snopar.text.source import QUOTED, Source
from snopar.text.spelling import did_you_mean, nearest

_HEAD = re.compile(rf"\s*({NAME})")
_ARROW = re.compile(rf"\s*(?:{ARROW})")
_START = re.compile(r"(?i)\s*%\s*start\s+(?=[^\s#])")
# A comment may begin with the word "start", if a space precedes that and it is not one name.
_COMMENT = re.compile(r"(?i)\s*(?:#|%(?!start\b|\s+start\s+[^\s\[]+(?:\[.*)?\s*(?:[#%].*)?$))")
_MISSPELT_START = re.compile(r"(?i)\s*%\s*(strat|satrt|stat|sart|strt|start:|start\s*=)\s*\S+\s*$")
_TOKEN = re.compile(
    rf"\s*(?:(?P<name>{NAME})|(?P<word>{QUOTED})|(?P<bar>\|)|(?P<probability>\[\s*[\d.][^\[\]]*\])"
    r"|(?P<open>[({](?!\s*(?:[\d.]+\s*\)|\w+\s*=|[+-]\w)))|[#%].*|(?P<mark>\S))"
)
_REPEAT = re.compile(r"(?:\*|\+(?!\w))?")
_UNSPACED = re.compile(r"\s*(\S+)")
_CONTINUATION = re.compile(rf"(?m)^(?>{QUOTED}|[^#%\n\\]|%\s*start|\\(?![ \t]*$))*+\\[ \t]*$\n?")
_SEVERAL_WORDS = re.compile(r"\w[^|]*(?:\| ?\w[^|]*)+")
_RUNS_ON = re.compile(r"(?:[\w-]+['’])+(?![^\s|#%\[)},*+])")
_GOES_ON = re.compile(r"['’\w]")
_MOST_WITH_OPERATORS = 200


class Slip(Exception):
    """A mistake after which the rest of its line cannot be read."""

    def __init__(self, problem: Diagnostic) -> None:
        self.problem = problem


class RuleFile:
    """Reads one file of rules, when `read` is called. Feature grammars override `symbol`."""

    rule_class = Rule

    def __init__(self, source: Source) -> None:
        self.source, self.text = source, source.plain
        self.rules: list[Rule] = []
        self.problems: list[Diagnostic] = []
        self.heads: dict[str, Symbol] = {}  # With those whose rules could not be read.
        self.start: Symbol | None = None
        # Names such as -LRB- or a comma, which are names only because they have rules.
        self.odd_names: Container[str] = ()
        self.is_printed = False  # Whether it is NLTK's own listing of a grammar.

    def read(self) -> None:
        if "\\" in self.text and re.search(r"(?m)\\[ \t]*$", self.text):
            self.text = _CONTINUATION.sub(_joined, self.text)
        self.is_printed = bool(HEADER.search(self.text, 0, 2_000))
        self.read_lines()

    def read_lines(self) -> None:
        start = 0
        for line in self.text.split("\n"):
            try:
                if line and not self.quick_line(line, start) and not line.isspace():
                    self.line(start, start + len(line))
            except Slip as slip:
                self.problems.append(slip.problem)
            start += len(line) + 1

    def quick_line(self, line: str, start: int) -> bool:
        """Read a line by a quicker way than token by token, if there is one."""
        return False

    def find_words(self, defined: Container[str]) -> None:
        """Once every file's names are known, tell words from names. Here, quotes have done so."""

    def mistaken_names(self, defined: Container[str]) -> Iterator[Diagnostic]:
        used = set(chain.from_iterable([rule.labels for rule in self.rules]))
        odd = {e for e in used if e not in defined and e[0] != WORD and may_be_mistaken(e)}
        parts = (part for rule in self.rules if odd for part in rule.right if part.label in odd)
        return filter(None, (mistaken_name(self.source, part, defined) for part in parts))

    def slip(self, start: int, end: int, message: str, advice: str = USAGE) -> Slip:
        return Slip(self.source.problem(start, end, "syntax", message, advice))

    def warn(
        self, start: int, end: int, code: str, message: str, advice: str, *choices: str
    ) -> None:
        self.problems.append(
            self.source.problem(
                start, end, code, message, advice, choices=choices, severity="warning"
            )
        )

    def first_symbol(self, start: int, end: int, is_left: bool) -> Symbol | None:
        if odd := self._odd_name(start, end):
            return odd
        name = _HEAD.match(self.text, start, end)
        return self.symbol(name[1], *name.span(1), end, is_left) if name else None

    def symbol(self, name: str, start: int, end: int, line_end: int, is_left: bool) -> Symbol:
        return Symbol(name if name.isascii() else plain_name(name), start, end)

    def _odd_name(self, start: int, end: int) -> Symbol | None:
        run = _UNSPACED.match(self.text, start, end) if self.odd_names else None
        return (
            Symbol(plain_name(run[1]), *run.span(1)) if run and run[1] in self.odd_names else None
        )

    def line(self, start: int, end: int) -> None:
        text = self.text
        if header := self.is_printed and HEADER.match(text, start, end):
            self.start = self.first_symbol(*header.span(1), False)
            return
        left = self.first_symbol(start, end, True)
        if left and (arrow := _ARROW.match(text, left.end, end)):
            self.heads.setdefault(left.label, left)
            self.choices(left, arrow.end(), end)
        elif misspelt := _MISSPELT_START.match(text, start, end):
            advice = "To name the start, write it as in %start S."
            self.warn(*misspelt.span(1), "start", "This line is only a comment.", advice, "start ")
        elif _COMMENT.match(text, start, end):
            return
        elif directive := _START.match(text, start, end):
            self.start = self.first_symbol(directive.end(), end, False)
            after = self.start.end if self.start else directive.end()
            if not self.start or text[after:end].strip()[:1] not in ("", "#", "%"):
                raise self.slip(after, end, "%start takes one name.", "Write it as in %start S.")
        else:
            raise Slip(not_a_rule(self.source, text, start, end, left.end if left else start))

    def add_rule(self, left: Symbol, right: Sequence[Symbol], start: int, end: int) -> Rule:
        labels = tuple([each.label for each in right])
        rule = self.rule_class(self.source, left.label, labels, left.start, start, end)
        rule.left, rule.right = left, right
        self.rules.append(rule)
        return rule

    def choices(self, left: Symbol, position: int, end: int) -> None:
        """Read the right sides that | separates."""
        while (position := self._choice(left, position, end)) >= 0:
            pass

    def _choice(self, left: Symbol, position: int, end: int) -> int:
        """Returns the offset after the | that ends it, or -1 at the end of the line."""
        side, first, last, probability = RightSide(), None, position, None
        while token := _TOKEN.match(self.text, position, end):
            symbol, kind = self._odd_name(position, end), token.lastgroup
            if not symbol and (kind is None or (kind == "bar" and not side.groups)):
                break
            start, position = (symbol.start, symbol.end) if symbol else token.span(kind or 0)
            if not symbol and kind == "probability" and not side.groups:
                if probability is not None:
                    message, advice = "This choice has two probabilities.", "Is a | missing?"
                    self.warn(start, position, "probability", message, advice)
                probability = self.probability(start + 1, position - 1)
                continue
            if not symbol and kind == "open":
                side.open(self.text[start], start)
            elif not symbol and side.groups and self.text[start] in "|,)}":
                position = self._in_group(side, start, end)
            else:
                symbol = symbol or self._part(kind, start, position, end)
                repeat = self._repeat(symbol.end, end)
                side.add(symbol, repeat)
                position = symbol.end + len(repeat)
            first, last = start if first is None else first, position
        self._finish(left, side, last if first is None else first, last, probability)
        return token.end() if token and token.lastgroup else -1

    def _part(self, kind: str | None, start: int, end: int, line_end: int) -> Symbol:
        is_doubtful = _GOES_ON.match(self.text, end, line_end) and not self.is_printed
        if found := is_doubtful and apostrophe(self.source, self.text, start, line_end):
            self.problems.append(found[1])
            return found[0]
        if kind == "name":
            return self.symbol(self.text[start:end], start, end, line_end, False)
        return (
            self._word(start, end, line_end)
            if kind == "word"
            else self.other_symbol(start, line_end)
        )

    def _repeat(self, position: int, end: int) -> str:
        found = _REPEAT.match(self.text, position, end)
        return found[0] if found else ""

    def _in_group(self, side: RightSide, at: int, end: int) -> int:
        """Read a mark that ends an alternative or its group. Returns the offset after it."""
        mark, (opening, opened, *_) = self.text[at], side.groups[-1]
        if mark in ")}" and mark != CLOSING[opening]:
            message = f"This {mark} does not close the {opening} before it."
            raise self.slip(at, at + 1, message, f"Close that with {CLOSING[opening]} first.")
        if mark == "," and opening == "(":
            advice = "Put a choice in braces, as in ({NP, PP}), and only spaces between parts."
            raise self.slip(at, at + 1, "A comma cannot stand here in a rule.", advice)
        if not side.next_alternative():
            advice = "Put a name or word here. What may be left out goes in round brackets: (Det)."
            raise self.slip(at, at + 1, f"Nothing stands before this {mark}", advice)
        if mark in "|,":
            return at + 1
        side.close(repeat := self._repeat(at + 1, end))
        if mark + repeat == ")+":
            message = "Round brackets make this optional, so it need not occur even once."
            advice = "For once or more, use braces, as in {A B}+. Otherwise write * for the +."
            inside = self.text[opened + 1 : at]
            self.warn(opened, at + 2, "optional", message, advice, f"{{{inside}}}+", f"({inside})*")
        return at + 1 + len(repeat)

    def _finish(
        self, left: Symbol, side: RightSide, start: int, end: int, probability: float | None
    ) -> None:
        if side.groups:
            opening, at, *_ = side.groups[-1]
            advice = f"Put a {CLOSING[opening]} after the parts that it holds."
            raise self.slip(at, at + 1, f"This {opening} is not closed.", advice)
        if side.has_operators and len(side.symbols) > _MOST_WITH_OPERATORS:
            message = f"A rule with brackets, * or + may have at most {_MOST_WITH_OPERATORS} parts."
            raise self.slip(
                start, end, message, "Give some of them a name and a rule of their own."
            )
        if side.has_operators or all(each.label != WORD for each in side.symbols):
            rule = self.add_rule(left, side.symbols, start, end)
            rule.probability = probability
            if side.has_operators:
                rule.has_operators, rule.follow = True, side.follow()

    def _word(self, start: int, end: int, line_end: int) -> Symbol:
        text = self.text
        word = " ".join(text[start + 1 : end - 1].split())
        if self.is_printed and "\\" in word:  # It is printed as a Python literal.
            with suppress(SyntaxError, ValueError):
                word = python_string(text[start:end])
        if rest := _RUNS_ON.match(text, end, line_end):
            raise self._runs_on(start, rest.end())
        if not word:
            message = "These quotes hold no word, so as in NLTK this choice never matches."
            advice = "For an empty choice, write nothing at all, as in Det -> 'the' |"
            self.warn(start, end, "empty-word", message, advice, "")
        elif " |" in word and text[end - 2] == " ":
            raise self._runs_on(start, end)
        elif "|" in word and _SEVERAL_WORDS.fullmatch(word):
            apart = " | ".join(f"{text[start]}{e.strip()}{text[end - 1]}" for e in word.split("|"))
            advice = f"Give each word its own quotes: {apart}."
            self.warn(start, end, "quote", "These quotes make all this one word.", advice, apart)
        return Symbol(WORD + word, start, end)

    def _runs_on(self, start: int, end: int) -> Slip:
        """A word whose quotes have paired off wrongly."""
        inside = self.text[start + 1 : end - 1]
        if " " in inside or "|" in inside or not inside[0].isalnum():
            return self._unpaired(start)
        message, word = "The apostrophe in this word ends its quotes.", f'"{inside}"'
        advice = f"Put it in double quotes: {word}."
        return Slip(self.source.problem(start, end, "quote", message, advice, choices=[word]))

    def _unpaired(self, start: int) -> Slip:
        advice = "Put one quote before each word and one after it."
        return Slip(
            self.source.problem(start, start + 1, "quote", "This quote has no partner.", advice)
        )

    def probability(self, start: int, end: int) -> float:
        written = self.text[start:end].strip()
        if not re.fullmatch(r"(?:\d+\.?\d*|\.\d+)(?:[eE]-?\d+)?", written) or float(written) > 1:
            advice = "Write a number from 0 to 1, with a point, as in [0.25]."
            raise self.slip(start, end, f"{written} is not a probability.", advice)
        return float(written)

    def other_symbol(self, start: int, line_end: int) -> Symbol:
        """Read a part that starts with some other mark. Without features, that is a mistake."""
        if self.text[start] in "'\"‘’“”":
            raise self._unpaired(start)
        raise Slip(stray_mark(self.source, self.text, start, line_end))


def _joined(line: re.Match[str]) -> str:
    return line[0].rstrip()[:-1].ljust(len(line[0]))


def python_string(literal: str) -> str:
    """Raises SyntaxError or ValueError. An escape that Python lacks keeps its backslash."""
    import ast

    with warnings.catch_warnings(action="ignore"):
        value = str(ast.literal_eval(literal))
    return value.encode("utf-16", "surrogatepass").decode("utf-16")


def plain_name(name: str) -> str:
    """One spelling for a name, whatever the editor did to its accents and primes."""
    return unicodedata.normalize("NFC", name).replace("’", "'").replace("′", "'")


def rules_in(sources: Sequence[Source]) -> tuple[list[Source], list[Diagnostic]]:
    """Each file as a text that has only rules."""
    texts, problems = list(sources), list[Diagnostic]()
    for index, source in enumerate(sources):
        if source.extension in PROGRAMS:
            from snopar.notations.cfg.programs import rules_of

            texts[index], _, found = rules_of(source)
            problems += found
    return texts, problems


def combined(files: Sequence[RuleFile]) -> list[Rule]:
    """The rules of several files. Those that a later file has for a name replace earlier ones."""
    if not files[1:]:
        return files[0].rules
    owners = {name: file for file in files for name in file.heads}
    return [rule for file in files for rule in file.rules if owners[rule.name] is file]


def find_start(
    files: Sequence[RuleFile], problems: list[Diagnostic]
) -> tuple[Source, Symbol | None]:
    """The symbol for a whole sentence with the file that names it. Adds the files' problems."""
    problems += [problem for file in files for problem in file.problems]
    heads = {name: None for file in files for name in file.heads}
    problems += [problem for file in files for problem in file.mistaken_names(heads)]
    named = next((file for file in reversed(files) if file.start), None)
    file = named or next((file for file in files if file.heads), files[0])
    start = file.start or next(iter(file.heads.values()), None)
    if errors_in(problems):
        return file.source, start
    if start is None:
        problems.append(file.source.problem(0, 0, "empty", "This grammar has no rule.", USAGE))
    elif start.label not in heads:
        near = nearest(start.label, heads)
        message, advice = f"No rule has {start.label} on its left.", did_you_mean(near, "Add one.")
        span = start.start, start.start + len(start.label)
        problems.append(
            file.source.problem(*span, "unknown-network", message, advice, choices=near)
        )
    elif not named and "S" in heads and not _stands_above_s(start.label, combined(files)):
        name = start.label
        message = f"A sentence is parsed as {name}, because that is the first rule."
        advice = f"To parse it as S, put the line %start S above. To keep it so, %start {name}."
        problems.append(offer_start(file.source, start, message, advice, ("S", name)))
    return file.source, start


def _stands_above_s(name: str, rules: Iterable[Rule]) -> bool:
    """Whether a name is S, or dominates S and never occurs inside it, as ROOT or CP may."""
    if name == "S":
        return True
    parts: dict[str, set[str]] = {}
    for rule in rules:
        parts.setdefault(rule.name, set()).update(rule.labels)
    in_s = reachable(["S"], lambda each: parts.get(each, ()))
    return name not in in_s and "S" in reachable([name], lambda each: parts.get(each, ()))


def offer_start(
    source: Source, first: Symbol, message: str, advice: str, names: Iterable[str]
) -> Diagnostic:
    """A warning on the first rule, with a %start line to put above it for each name."""
    warning = source.problem(first.start, first.end, "start", message, advice, severity="warning")
    lines = [f"%start {name}\n" for name in names]
    at_its_start = source.problem(first.start, first.start, "", "", choices=lines)
    return warning._replace(choices=at_its_start.choices)
