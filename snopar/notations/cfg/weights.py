"""The weighted grammars that courses hand out, whose words usually have no quotes.

A line is `A -> B C ; 0.5`, or `0.5 A -> B C`, or in a .gr file `3 A B C`.
"""

import re
from collections.abc import Container

from snopar.engines.chart.networks import WORD
from snopar.engines.chart.rules import Rule, Symbol
from snopar.notations.cfg.rules import RuleFile, plain_name
from snopar.notations.cfg.syntax import NO_ARROW, WEIGHT_FIRST, WEIGHT_LAST
from snopar.text.source import QUOTED, Source

_ROOTS = ("ROOT", "START", "TOP")
_TOKEN = re.compile(r"\S+")
_IN_QUOTES = re.compile(QUOTED)
_START_LINE = re.compile(r"[ \t]*(\S+?)[ \t]*;[ \t]*([\d.]+)[ \t]*(?:[#%].*)?$")
_EXAMPLES = {
    WEIGHT_LAST: "NP -> Det N ; 0.5",
    WEIGHT_FIRST: "0.5 NP -> Det N",
    NO_ARROW: "1 NP Det N",
}


class WeightedFile(RuleFile):
    """A file whose lines have the pattern `form`. After `read`, call `find_words`."""

    def __init__(self, source: Source, form: re.Pattern[str]) -> None:
        super().__init__(source)
        self._form = form
        self._is_normalised = form is NO_ARROW or source.extension == ".gr"
        rules = [*filter(None, map(form.match, self.text.split("\n")))]
        self.odd_names = {rule["left"] for rule in rules}
        words = [e for rule in rules for e in rule["right"].split() if e not in self.odd_names]
        # A treebank has a few words such as 'n' among its thousands without quotes.
        self._has_quotes = sum(bool(_IN_QUOTES.fullmatch(e)) for e in words) * 4 > len(words)

    def read(self) -> None:
        self.read_lines()
        roots = (self.heads[name] for name in _ROOTS if name in self.heads)
        self.start = self.start or next(roots, None)
        if self._is_normalised:
            self._normalise()

    def line(self, start: int, end: int) -> None:
        text = self.text
        if rule := self._form.match(text, start, end):
            self._weighted_rule(rule)
        elif self._form is WEIGHT_LAST and (named := _START_LINE.match(text, start, end)):
            if self.start or self.probability(*named.span(2)) != 1:
                advice = "For a choice of them, write TOP ; 1.0 and rules such as TOP -> S ; 0.8"
                raise self.slip(start, end, "A grammar has one start, with probability 1.", advice)
            self.start = Symbol(plain_name(named[1]), *named.span(1))
        elif text[start:end].lstrip()[0] in "#%":
            super().line(start, end)
        else:
            advice = f"Write it as the others are, as in: {_EXAMPLES[self._form]}"
            raise self.slip(start, end, "This line is not a rule with a weight.", advice)

    def _weighted_rule(self, line: re.Match[str]) -> None:
        left, known = Symbol(plain_name(line["left"]), *line.span("left")), len(self.rules)
        self.heads.setdefault(left.label, left)
        span = line.span("weight")
        weight = float(line["weight"]) if self._is_normalised else self.probability(*span)
        if weight > 1e300:
            raise self.slip(*span, "This weight is too large.", "Write a smaller number.")
        if self._has_quotes:
            self.choices(left, *line.span("right"))
        else:
            tokens = _TOKEN.finditer(self.text, *line.span("right"))
            right = [Symbol(plain_name(each[0]), *each.span()) for each in tokens]
            self.add_rule(
                left, right, right[0].start if right else line.end("right"), line.end("right")
            )
        for rule in self.rules[known:]:
            rule.probability = weight

    def _normalise(self) -> None:
        """Each name's weights are scaled to add up to 1. Those of a repeated rule are added."""
        totals, sums = dict[str, float](), dict[str, float]()
        for rule in self.rules:
            totals[rule.name] = totals.get(rule.name, 0) + (rule.probability or 0)
            sums[rule.text] = sums.get(rule.text, 0) + (rule.probability or 0)
        self.rules = list({rule.text: rule for rule in self.rules}.values())
        for rule in self.rules:
            rule.probability = sums[rule.text] / (totals[rule.name] or 1)

    def find_words(self, defined: Container[str]) -> None:
        """Without quotes, a name with no rule is a word. So is the comma in `, -> ,`."""
        for rule in () if self._has_quotes else self.rules:
            is_own_word = rule.labels == (rule.name,)
            rule.right = [
                part
                if part.label in defined and not is_own_word
                else self._as_word(rule, part, defined)
                for part in rule.right
            ]
            rule.labels = tuple([part.label for part in rule.right])

    def _as_word(self, rule: Rule, part: Symbol, defined: Container[str]) -> Symbol:
        word = self.text[part.start : part.end]
        if (word.strip("(){},*+") in defined and word not in defined) or (
            word == "|" and rule.right[1:]
        ):
            message = f"{word} is read as a word here, as this grammar has no quotes."
            advice = "Write each choice as a rule of its own, or put all the words in quotes."
            self.warn(part.start, part.end, "quote", message, advice)
        return part._replace(label=WORD + word)
