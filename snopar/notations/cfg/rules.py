"""The lines that all of NLTK's grammars share: rules such as `NP -> Det N | 'she'`, and %start."""

import re
import unicodedata
from collections.abc import Container, Iterable, Iterator, Sequence
from typing import NamedTuple

from snopar.engines.chart.networks import WORD, Symbol
from snopar.notations.cfg.slips import USAGE, mistaken_name, not_a_rule, stray_mark
from snopar.notations.cfg.syntax import ARROW, NAME, PROGRAMS
from snopar.parsing.outline import reachable
from snopar.text.diagnostics import Diagnostic, errors_in
from snopar.text.source import QUOTED, Source
from snopar.text.spelling import did_you_mean, nearest

_HEAD = re.compile(rf"\s*({NAME})")
_ARROW = re.compile(rf"\s*(?:{ARROW})")
_START = re.compile(r"(?i)\s*%\s*start\s+(?=[^\s#])")
_TOKEN = re.compile(rf"\s*(?:({NAME})|({QUOTED})|(\|)|(\[\s*[\d.][^\[\]]*\])|#.*|(\S))")
_CONTINUATION = re.compile(rf"(?m)^(?>{QUOTED}|[^#\n\\]|\\(?![ \t]*$))*+\\[ \t]*$\n?")
_SEVERAL_WORDS = re.compile(r"\w[^|]*(?:\| ?\w[^|]*)+")
_RUNS_ON = re.compile(r"(?:[\w-]+['’])+(?![^\s|#\[])")


class Production(NamedTuple):
    """One choice of right side, which ends at the offset `end`."""

    left: Symbol
    right: list[Symbol]
    end: int
    probability: float | None


class Slip(Exception):
    """A mistake after which the rest of its line cannot be read."""

    def __init__(self, problem: Diagnostic) -> None:
        self.problem = problem


class RuleFile:
    """Call `read`. A notation with more to its names than this overrides `symbol`."""

    def __init__(self, source: Source) -> None:
        self.source, self.text = source, source.plain
        self.productions: list[Production] = []
        self.problems: list[Diagnostic] = []
        self.heads: dict[str, Symbol] = {}  # With those whose rules could not be read.
        self.start: Symbol | None = None

    def read(self) -> None:
        if re.search(r"(?m)\\[ \t]*$", self.text):
            self.text = _CONTINUATION.sub(_joined, self.text)
        for line in re.finditer(r"(?m)^[ \t]*[^#\s].*", self.text):
            try:
                self._line(*line.span())
            except Slip as slip:
                self.problems.append(slip.problem)

    def mistaken_names(self, defined: Container[str]) -> Iterator[Diagnostic]:
        parts = (part for rule in self.productions for part in rule.right)
        names = [part for part in parts if part.label not in defined and part.label[0] != WORD]
        return filter(None, (mistaken_name(self.source, name, defined) for name in names))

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
        name = _HEAD.match(self.text, start, end)
        return self.symbol(name[1], *name.span(1), end, is_left) if name else None

    def symbol(self, name: str, start: int, end: int, line_end: int, is_left: bool) -> Symbol:
        return Symbol(name if name.isascii() else plain_name(name), start, end)

    def _line(self, start: int, end: int) -> None:
        text = self.text
        left = self.first_symbol(start, end, True)
        if left and (arrow := _ARROW.match(text, left.end, end)):
            self.heads.setdefault(left.label, left)
            self.choices(left, arrow.end(), end)
        elif directive := _START.match(text, start, end):
            self.start = self.first_symbol(directive.end(), end, False)
            after = self.start.end if self.start else directive.end()
            if not self.start or text[after:end].strip()[:1] not in ("", "#"):
                raise self.slip(after, end, "%start takes one name.", "Write it as in %start S.")
        else:
            raise Slip(not_a_rule(self.source, text, start, end, left.end if left else start))

    def choices(self, left: Symbol, position: int, end: int) -> None:
        text, right, last = self.text, list[Symbol](), position
        probability, possible = None, True
        while True:
            token = _TOKEN.match(text, position, end)
            kind = token.lastindex if token else None
            if token is None or kind is None or kind == 3:
                if possible:
                    self.productions.append(Production(left, right, last, probability))
                if token is None or kind is None:
                    return
                right, probability, possible = [], None, True
                last = position = token.end()
                continue
            start, position = token.span(kind)
            if kind == 4:
                if probability is not None:
                    message, advice = "This choice has two probabilities.", "Is a | missing?"
                    self.warn(start, position, "probability", message, advice)
                probability = self.probability(start, position)
                continue
            if kind == 1:
                symbol = self.symbol(token[1], start, position, end, False)
            elif kind == 2:
                symbol = self._word(start, position, end)
                possible = possible and symbol.label != WORD
            else:
                symbol = self.other_symbol(start, end)
            right.append(symbol)
            last = position = symbol.end

    def _word(self, start: int, end: int, line_end: int) -> Symbol:
        text = self.text
        word = " ".join(text[start + 1 : end - 1].split())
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
        written = self.text[start + 1 : end - 1].strip()
        if not re.fullmatch(r"(?:\d+\.?\d*|\.\d+)(?:[eE]-?\d+)?", written) or float(written) > 1:
            advice = "Write a number from 0 to 1, with a point, as in [0.25]."
            raise self.slip(start, end, f"{written} is not a probability.", advice)
        return float(written)

    def other_symbol(self, start: int, line_end: int) -> Symbol:
        """What starts with a mark that starts no name or word. Here, nothing does."""
        if self.text[start] in "'\"‘’“”":
            raise self._unpaired(start)
        raise Slip(stray_mark(self.source, self.text, start, line_end))


def _joined(line: re.Match[str]) -> str:
    return line[0].rstrip()[:-1].ljust(len(line[0]))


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


def combined(files: Sequence[RuleFile]) -> list[tuple[Source, Production]]:
    """The rules of several files. Those that a later file has for a name replace earlier ones."""
    owners = {name: file for file in files for name in file.heads}
    return [
        (file.source, production)
        for file in files
        for production in file.productions
        if owners[production.left.label] is file
    ]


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


def _stands_above_s(name: str, rules: Iterable[tuple[Source, Production]]) -> bool:
    """As S itself does, and ROOT or CP may."""
    if name == "S":
        return True
    parts: dict[str, set[str]] = {}
    for _, rule in rules:
        parts.setdefault(rule.left.label, set()).update(symbol.label for symbol in rule.right)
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
