"""Writing small edits in context-free rules."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from snopar.notations.cfg.rules import rules_in
from snopar.notations.cfg.syntax import ARROW, NAME
from snopar.parsing.editing import Aim, ClassFeatures, Editor, Patch, Site, Step, deletion
from snopar.parsing.grammar import Grammar
from snopar.parsing.outline import RETURNS, Network, State
from snopar.text.diagnostics import Edit
from snopar.text.source import QUOTED, Source
from snopar.text.words import fold

_BRACKETS = r"\[(?:[^\[\]]|\[(?:[^\[\]]|\[(?:[^\[\]]|\[[^\[\]]*\])*+\])*+\])*+\]"
_PROBABILITY = r"\[\s*[\d.][^\[\]]*\]|;\s*[\d.][\w.-]*"
_CATEGORY = rf"{NAME}(?:(?!{_PROBABILITY}){_BRACKETS})?(?:/?\?\w+|/{NAME}(?:{_BRACKETS})?)?"
_LINE = re.compile(rf"(?m)^[ \t]*({_CATEGORY})([ \t]*(?:{ARROW}))((?:.*\\[ \t]*\n)*.*)")
_TOKEN = re.compile(
    rf"(?P<word>{QUOTED})|(?P<chance>{_PROBABILITY})|(?P<name>{_CATEGORY})|[#%].*|\S"
)
_NUMBER = re.compile(r"[\d.]+(?:[eE]-?\d+)?")
_NEW_CHANCE = 0.1


class Part(NamedTuple):
    """A category with its features, a quoted word, or a probability."""

    text: str
    start: int
    end: int

    @property
    def is_word(self) -> bool:
        return self.text[0] in "'\"‘’“”„"

    @property
    def name(self) -> str:
        if self.is_word:
            return self.text[1:-1]
        return re.split(r"\[|/\?", self.text)[0]


class Rule(NamedTuple):
    """One choice on a line, from the arrow or | at `start` up to the next | at `limit`."""

    source: Source
    head: Part
    arrow: str
    parts: list[Part]
    chance: Part | None
    start: int
    end: int
    limit: int
    line_end: int
    has_operators: bool  # Such as (X), X* or {X, Y}.

    @property
    def is_first(self) -> bool:
        return self.source.plain[self.start] != "|"

    @property
    def is_last(self) -> bool:
        return self.source.plain[self.limit : self.limit + 1] != "|"

    @property
    def is_lexical(self) -> bool:
        return len(self.parts) == 1 and self.parts[0].is_word

    @property
    def content(self) -> tuple[str, ...]:
        return tuple(part.text for part in (self.head, *self.parts))

    def __str__(self) -> str:
        if self.has_operators:
            body = self.source.plain[self.start : self.end].strip().removeprefix(self.arrow.strip())
            bare = re.sub(_BRACKETS, "", body.lstrip("|"))
            return f"{self.head.name} -> {' '.join(bare.split())}"
        return " ".join(
            [self.head.name, "->", *(e.text if e.is_word else e.name for e in self.parts)]
        )


def _rules_on(source: Source, line: re.Match[str]) -> Iterator[Rule]:
    head, parts, chance = Part(line[1], *line.span(1)), list[Part](), None
    start, end, depth, marks = line.start(2), line.end(2), 0, False
    for token in (*_TOKEN.finditer(source.plain, *line.span(3)), None):
        if token is None or (token[0] == "|" and not depth):
            limit = token.start() if token else line.end()
            yield Rule(source, head, line[2], parts, chance, start, end, limit, line.end(), marks)
            parts, chance, start, end, marks = [], None, limit, limit + 1, False
        elif token[0][0] not in "#%\\":
            part, end = Part(token[0], *token.span()), token.end()
            if token.lastgroup == "chance":
                chance = part
            elif token.lastgroup:
                parts.append(part)
            else:
                depth, marks = depth + (token[0] in "({") - (token[0] in ")}"), True


class RuleEditor(Editor):
    has_rules = True

    def __init__(self, grammar: Grammar, features: ClassFeatures) -> None:
        super().__init__(grammar, features)
        # In a file that has optional parts, one more of them is like one more arc.
        self.has_arcs = any(rule.has_operators for each in self.rules.values() for rule in each)

    @cached_property
    def rules(self) -> dict[str, list[Rule]]:
        """By name. Those in a later file replace earlier ones."""
        found: dict[str, list[Rule]] = {}
        for source in rules_in(self.grammar.sources)[0]:
            own: dict[str, list[Rule]] = {}
            for line in _LINE.finditer(source.plain):
                for rule in _rules_on(source, line):
                    own.setdefault(self.name_of(rule.head), []).append(rule)
            found |= own
        return found

    def name_of(self, part: Part) -> str:
        """A slash is part of a name, unless the outline has only what precedes it."""
        name = part.name
        return name if part.is_word or name in self._names else name.partition("/")[0]

    @cached_property
    def _names(self) -> set[str]:
        return {*(e.name for e in self.outline.networks), *(e.label for e in self.outline.arcs())}

    def rule_at(self, site: Site) -> Rule | None:
        for rule in self.rules.get(site.network.name, ()):
            place = rule.source.place
            if place(rule.start) < site.arc.place <= place(rule.limit):
                return rule
        return None

    def part_at(self, site: Site) -> Part | None:
        rule = self.rule_at(site)
        parts = (
            (e for e in rule.parts if rule.source.place(e.start) == site.arc.place) if rule else ()
        )
        return next(iter(parts), None)

    def patch(self, description: str, cost: float, *changes: tuple[Rule, Edit]) -> Patch:
        """Rules may be an excerpt from a program, which knows where its text really stands."""
        placed = (
            (rule.source.name, each)
            for rule, (start, end, text) in changes
            for each in rule.source.problem(start, end, "", "", replace_with=text).repair
        )
        return Patch(description, tuple(placed), cost)

    def written(self, step: Step) -> str:
        if step.kind != "word":
            return step.label
        quote = '"' if "'" in step.label else self._quote
        return quote + step.label + quote

    @cached_property
    def _quote(self) -> str:
        words = (p for each in self.rules.values() for e in each for p in e.parts if p.is_word)
        return '"' if next(words, Part("'", 0, 0)).text[0] == '"' else "'"

    @cached_property
    def _edges(self) -> Counter[tuple[str, int]]:
        """How many longer rules each name starts (0), and how many it ends (-1)."""
        longer = [e for each in self.rules.values() for e in each if e.parts[1:]]
        return Counter((self.name_of(e.parts[side]), side) for e in longer for side in (0, -1))

    @cached_property
    def _sides(self) -> dict[tuple[str, ...], set[str]]:
        """The names that have each right side."""
        found: dict[tuple[str, ...], set[str]] = {}
        for name, rules in self.rules.items():
            for rule in rules:
                found.setdefault(tuple(map(self.name_of, rule.parts)), set()).add(name)
        return found

    def is_lexical(self, step: Step) -> bool:
        return all(each.is_lexical for each in self.rules.get(step.label, ()))

    def dressed(self, name: str, steps: Sequence[Step]) -> Iterator[tuple[str, list[str], float]]:
        """The ways to write a new rule's head and parts, each with its cost."""
        yield name, [*map(self.written, steps)], 0

    def add_rule(self, name: str, steps: Sequence[Step]) -> Iterator[Patch]:
        labels = [step.label for step in steps]
        size = len(steps) if steps[1:] or (steps and self.is_lexical(steps[0])) else 3 - len(steps)
        cost = 0.6 + 0.3 * size - 0.05 * (name in labels) + 0.1 * (name == self.outline.start)
        if steps[1:]:  # What ends other phrases is likely to end this one, and so for starting.
            cost -= 0.08 * sum(bool(self._edges[labels[side], side]) for side in (0, -1))
        # It should name a phrase, and not repeat its parts. A twin only undoes a rule's features.
        cost += 0.3 * any(tuple(labels[n : n + 2]) in self._sides for n in range(len(labels) - 1))
        cost += 0.8 * (name in self._sides.get(tuple(labels), ()))
        said = " ".join(["Add the rule", name, "->", *map(self.written, steps)])
        for head, parts, more in self.dressed(name, steps):
            if changes := self.addition(name, head, " ".join(parts)):
                yield self.patch(said, cost + more, *changes)._replace(is_draft=True)

    def addition(
        self, name: str, head: str, body: str, is_lexical: bool = False
    ) -> list[tuple[Rule, Edit]]:
        """As one more choice on a line, if the file has such lines, or else on a new line."""
        own = self.rules.get(name, [])
        same = [each for each in own if each.head.text == head]
        if not self.rules or body in (" ".join(e.text for e in rule.parts) for rule in same):
            return []
        everything = [rule for each in self.rules.values() for rule in each]
        alike = [each for each in everything if each.is_lexical == is_lexical] or everything
        changes = self._rescaled(own, 1 - _NEW_CHANCE)
        if model := next((each.chance for each in alike if each.chance), None):
            body += " " + _NUMBER.sub(str(_NEW_CHANCE if own else 1.0), model.text)
        if same and not all(each.is_first for each in alike):
            return [*changes, (same[-1], Edit(same[-1].end, same[-1].end, f" | {body}".rstrip()))]
        last = (same or own or sorted(alike, key=lambda each: each.line_end))[-1]
        indent = last.source.plain[: last.head.start].rpartition("\n")[2]
        line = f"\n{indent}{head} {last.arrow.strip()} {body}".rstrip()
        return [*changes, (last, Edit(last.line_end, last.line_end, line))]

    def _rescaled(self, rules: Sequence[Rule], total: float) -> list[tuple[Rule, Edit]]:
        """The probabilities of a name's rules must go on adding up to 1."""
        numbers = [(e, _NUMBER.search(e.source.plain, *e.chance[1:])) for e in rules if e.chance]
        scale = total / (sum(float(found[0]) for _, found in numbers if found) or 1)
        return [(rule, Edit(*e.span(), f"{float(e[0]) * scale:.3g}")) for rule, e in numbers if e]

    def change_rule(self, site: Site, steps: Sequence[Step]) -> Iterator[Patch]:
        if not (rule := self.rule_at(site)) or rule.has_operators or not (rule.parts and steps):
            return
        old, new = [self.name_of(part) for part in rule.parts], [step.label for step in steps]
        texts = [part.text for part in rule.parts]
        same = _shared_length(old, new)
        tail = _shared_length(old[same:][::-1], new[same:][::-1])
        dropped, added = rule.parts[same : len(old) - tail], steps[same : len(new) - tail]
        if old != new and sorted(old) == sorted(new):
            texts = [texts[old.index(name)] for name in new]
        elif max(len(dropped), len(added)) == 1:
            texts[same : len(old) - tail] = [self.renamed(rule, dropped, each) for each in added]
        else:
            return
        said = f"Change {rule} to {site.network.name} -> {' '.join(map(self.written, steps))}"
        edit = Edit(rule.parts[0].start, rule.parts[-1].end, " ".join(texts))
        yield self.patch(said, 0.7, (rule, edit))._replace(is_draft=len(added) > len(dropped))

    def renamed(self, rule: Rule, old: Sequence[Part], step: Step) -> str:
        """A category keeps its features."""
        keeps = old and not old[0].is_word and step.kind != "word"
        return self.written(step) + (old[0].text[len(self.name_of(old[0])) :] if keeps else "")

    def add_arc(self, network: Network, state: State, step: Step, target: str) -> Iterator[Patch]:
        sites = (Site(network, state, arc) for arc in state.arcs if target == state.name)
        if step.kind == "jump":
            yield from (
                e for arc in state.arcs for e in self.vary(Site(network, state, arc), "more")
            )
        for site in sites if step.kind != "jump" else ():
            if (rule := self.rule_at(site)) and rule.parts:
                part = self.part_at(site)
                at = len(rule.source.plain[: part.start].rstrip("({")) if part else rule.end
                for cost, form in ((0.9, "({})"), (0.95, "{}*")):
                    text = form.format(self.written(step))
                    edit = Edit(at, at, f"{text} " if part else f" {text}")
                    yield self.patch(f"In {rule}, add {text}", cost, (rule, edit))

    def vary(self, site: Site, aim: Aim) -> Iterator[Patch]:
        if self.has_arcs and (rule := self.rule_at(site)) and not rule.is_lexical:
            yield from (each for part in rule.parts for each in self._requantified(rule, part, aim))

    def _requantified(self, rule: Rule, part: Part, aim: Aim) -> Iterator[Patch]:
        """A part made optional, repeatable or required, or one of several choices dropped."""
        text, (name, start, end) = rule.source.plain, part
        if text[start - 1] + text[end : end + 1] == "()":
            start, end = start - 1, end + 1
        end += text[end : end + 1] in ("*", "+")
        old = text[start:end]
        for new in (name, f"({name})", f"{name}*", f"{name}+", ""):
            edit = Edit(start, end, new) if new else deletion(rule.source, start, end)
            if not new and (comma := re.compile(r"\s*[,|]\s*").match(text, end, rule.end)):
                edit = Edit(start, comma.end(), "")
            elif not new and edit.start > rule.start + 1 and text[edit.start - 1] in ",|":
                edit = edit._replace(start=edit.start - 1)
            said = f"change {old} to {new}" if new else f"remove {old}"
            if new != old and (new or (aim == "fewer" and rule.parts[1:])):
                yield self.patch(f"In {rule}, {said}", 0.8 if new else 1.1, (rule, edit))

    def relabel(self, site: Site, step: Step) -> Iterator[Patch]:
        if (rule := self.rule_at(site)) and (part := self.part_at(site)):
            edit = Edit(part.start, part.end, self.renamed(rule, [part], step))
            yield self.patch(
                f"In {rule}, change {part.name} to {step}",
                0.8 if rule.has_operators else 1.2,
                (rule, edit),
            )

    def remove(self, site: Site) -> Iterator[Patch]:
        if site.arc.target == RETURNS and (rule := self.rule_at(site)):
            others = [each for each in self.rules[site.network.name] if each is not rule]
            changes = [*self._rescaled(others, 1), self.removal(rule)]
            yield self.patch(f"Remove the rule {rule}", 1.5, *changes)

    def removal(self, rule: Rule) -> tuple[Rule, Edit]:
        if not rule.is_first:
            return rule, Edit(len(rule.source.plain[: rule.start].rstrip()), rule.end, "")
        if not rule.is_last:
            return rule, Edit(rule.start + len(rule.arrow), rule.limit + 1, "")
        return rule, deletion(rule.source, rule.head.start, rule.end)

    def listing(self, word: str, name: str) -> list[Rule]:
        rules = (each for each in self.rules.get(name, ()) if each.is_lexical)
        return [each for each in rules if fold(each.parts[0].name) == fold(word)]

    def reclass(self, word: str, old: str, new: str) -> Iterator[Patch]:
        leaving = self.listing(word, old)
        others = [each for each in self.rules.get(old, ()) if each not in leaving]
        removals = [*self._rescaled(others, 1), *map(self.removal, leaving)]
        if leaving and not new:
            yield self.patch(f"Take {word} out of {old}", 1.4, *removals)
        heads = Counter(each.head.text for each in self.rules.get(new, ()) if each.is_lexical)
        if not heads and new and fold(new) not in self.features:
            heads[new] = 1
        for head, _ in heads.most_common(12) if leaving or not old else ():
            body = self.written(Step("word", word))
            if changes := self.addition(new, head, body, is_lexical=True):
                said = f"Move {word} from {old} to {head}" if old else f"Add {word} to {head}"
                cost = 0.9 - 0.03 * len(re.findall(r"=|[+-]\w", head))  # The narrowest that works.
                yield self.patch(said, cost, *(removals if old else ()), *changes)

    def agree(self, first: Sequence[Site], second: Sequence[Site], feature: str) -> Iterator[Patch]:
        """The first feature in a file makes it a feature grammar."""
        if not any(rule.chance for each in self.rules.values() for rule in each):
            yield from self.sharing(first, second, feature)

    def sharing(
        self, first: Sequence[Site], second: Sequence[Site], feature: str
    ) -> Iterator[Patch]:
        """One variable joins two parts of a rule, and each rule below passes the feature up."""
        changes: dict[int, tuple[Rule, Edit]] = {}
        for sites in ([first[0], second[0]], *([site] for site in (*first[1:], *second[1:]))):
            rule, parts = self.rule_at(sites[-1]), [self.part_at(site) for site in sites]
            if rule is None or None in parts:
                return
            # Rules that start alike share their first arcs, so go by position in the last.
            named = [
                next((p for p in rule.parts if p == part), None)
                or next((p for p in rule.parts if part and p.name == part.name), rule.head)
                for part in parts
            ]
            named += [rule.head] * (len(sites) == 1)
            values = [value_in(part.text, feature) for part in named]
            variable = next(filter(None, values), "") or new_variable(rule, feature)
            for part, value in zip(named, values, strict=True):
                if not value and not part.is_word:
                    text = with_feature(part.text, f"{feature}={variable}")
                    changes[part.start] = rule, Edit(part.start, part.end, text)
        said = f"Make {first[0].arc.label} and {second[0].arc.label} agree in {feature}"
        if changes:
            yield self.patch(said, 0.8 + 0.1 * len(changes), *changes.values())


def _shared_length(one: list[str], other: list[str]) -> int:
    return [*(a == b for a, b in zip(one, other, strict=False)), False].index(False)


def value_in(category: str, feature: str) -> str:
    found = re.search(rf"(?i)[\[,]\s*{re.escape(feature)}\s*=\s*([^\s,\[\]]+)", category)
    return found[1] if found else ""


def with_feature(category: str, pair: str) -> str:
    """The category with one more feature, which goes before any slash."""
    if brackets := re.match(rf"[^\[/]*{_BRACKETS}", category):
        inside = category[: brackets.end() - 1].rstrip(", ")
        return inside + ", " * (inside[-1] != "[") + pair + category[brackets.end() - 1 :]
    name, slash, rest = category.partition("/")
    return f"{name}[{pair}]{slash}{rest}"


def new_variable(rule: Rule, feature: str) -> str:
    line = rule.source.plain[rule.head.start : rule.line_end]
    stem = "?" + re.sub(r"\W", "", feature.lower())
    names = (stem[:2], stem, *(f"{stem}{number}" for number in range(2, 99)))
    return next(name for name in names if not re.search(rf"{re.escape(name)}\b", line))


EDITOR = RuleEditor
