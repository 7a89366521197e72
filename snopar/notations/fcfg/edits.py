"""Writing small edits in the features of rules."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

from snopar.notations.cfg.edits import Part, Rule, RuleEditor, new_variable, with_feature
from snopar.parsing.editing import Aim, Editor, Patch, Site, Step
from snopar.parsing.outline import RETURNS
from snopar.text.diagnostics import Edit
from snopar.text.words import fold

_PAIR = re.compile(
    r"""(?<=[\[,])\s*(?P<pair>(?P<sign>[+-])(?P<flag>\w+)
    |(?P<name>[\w-]+)\s*=\s*(?P<value><.*?(?<!-)>(?=\s*[,\]])|\[|[^\s,\[\]]+))""",
    re.VERBOSE,
)
_VALUES_TRIED = 8


class Pair(NamedTuple):
    """A feature with its value, at these offsets in a category's text. A flag's is + or -."""

    name: str
    value: str
    start: int
    end: int
    within: str  # The feature whose value it is part of, if any.


def _pairs(category: str) -> list[Pair]:
    found: list[Pair] = []
    position = 0
    while pair := _PAIR.search(category, position):
        start, end, value = pair.start("pair"), pair.end(), pair["sign"] or pair["value"]
        position, depth = end, value == "["
        while depth and end < len(category):
            depth, end = depth + (category[end] == "[") - (category[end] == "]"), end + 1
        value = category[pair.start("value") : end] if value == "[" else value
        within = next((each.name for each in reversed(found) if each.end > start), "")
        found.append(Pair(pair["flag"] or pair["name"], value, start, end, within))
    return found


def _written(name: str, value: str) -> str:
    return value + name if value in ("+", "-") else f"{name}={value}"


def _without(category: str, pair: Pair) -> str:
    before, after = category[: pair.start].rstrip(), category[pair.end :].lstrip()
    text = before[:-1] + after if before[-1] == "," else before + after.removeprefix(",").lstrip()
    return re.sub(r"(?<!=)\[\]", "", text)


def _only_variables(category: str) -> str:
    while pair := next((e for e in _pairs(category) if "?" not in e.value), None):
        category = _without(category, pair)
    return category


class FeatureEditor(RuleEditor):
    @cached_property
    def _survey(self) -> tuple[dict[str, Counter[str]], dict[str, Counter[str]]]:
        """The features that each category, or each complex feature, has; and each one's values."""
        borne: dict[str, Counter[str]] = {}
        values: dict[str, Counter[str]] = {}
        rules = (rule for each in self.rules.values() for rule in each)
        for part in {(e.source, p.start): p for e in rules for p in (e.head, *e.parts)}.values():
            for pair in () if part.is_word else _pairs(part.text):
                borne.setdefault(pair.within or self.name_of(part), Counter())[pair.name] += 1
                counts = values.setdefault(pair.name, Counter())
                if pair.value in ("+", "-"):
                    counts.update("+-")
                elif "?" not in pair.value and pair.value[0] != "<":
                    counts[pair.value] += 1
        spelt = {fold(name): name for name in values}
        for label in self._names:
            for name, texts in self.features.get(fold(label), {}).items():
                name = spelt.get(fold(name), name)
                borne.setdefault(label, Counter())[name] += 1
                counts = values.setdefault(name, Counter())
                known = set(map(fold, counts))
                texts = "+-" if fold(name) in map(fold, texts) else " ".join(texts).split()
                counts.update(each for each in texts if fold(each) not in known)
        return borne, values

    def _borne(self, name: str) -> list[str]:
        """Meanings are left alone: no judgment of a sentence can tell what one should be."""
        return [each for each in self._survey[0].get(name, ()) if self._values(each)]

    def _values(self, feature: str) -> list[str]:
        return [value for value, _ in self._survey[1][feature].most_common(_VALUES_TRIED)]

    def _usual(self, rule: Rule, part: Part, feature: str, values: Sequence[str] = ()) -> float:
        """The share of the category's other uses, on this side of a rule, that have it so."""
        name = self.name_of(part)
        if part is rule.head:
            others = {each.head for each in self.rules[name]}
        else:
            rules = (rule for each in self.rules.values() for rule in each)
            others = {p for each in rules for p in each.parts if self.name_of(p) == name}
        having = [
            any(e.name == feature and e.value in (values or [e.value]) for e in _pairs(p.text))
            for p in others - {part}
        ]
        return sum(having) / len(having) if having else 0.5

    def vary(self, site: Site, aim: Aim) -> Iterator[Patch]:
        yield from super().vary(site, aim)
        rule = self.rule_at(site) if site.arc.target == RETURNS else None
        if rule is None:
            return
        parts = [part for part in (rule.head, *rule.parts) if not part.is_word]
        for part in parts:
            for text, said, cost in self._variants(rule, part, parts, aim):
                edit = Edit(part.start, part.end, text)
                where = f"the line of {rule.parts[0].name}" if rule.is_lexical else str(rule)
                yield self.patch(f"In {where}, {said}", cost, (rule, edit))
                if rule.is_lexical:
                    yield from self._for_one_word(rule, text, cost, aim)
        if rule.is_lexical:
            for head in dict.fromkeys(e.head.text for e in self.rules[site.network.name]):
                yield from self._for_one_word(rule, head, 0.6, aim)
        if aim == "fewer":
            yield from self._shared(rule, parts)
        elif not rule.is_lexical:
            yield from self._with_gap(rule)

    def _with_gap(self, rule: Rule) -> Iterator[Patch]:
        """If the grammar has slash categories: a twin of the rule that passes a gap to one part."""
        has_gaps = any("/" in e.head.text for each in self.rules.values() for e in each)
        for part in rule.parts if has_gaps and "/" not in rule.head.text else ():
            slash = "/" + new_variable(rule, "x")
            body = " ".join(each.text + slash * (each is part) for each in rule.parts)
            changes = self.addition(self.name_of(rule.head), rule.head.text + slash, body)
            if changes and not part.is_word and "/" not in part.text:
                yield self.patch(f"Add a rule like {rule}, with a gap in {part.name}", 1, *changes)

    def _for_one_word(self, rule: Rule, head: str, cost: float, aim: Aim) -> Iterator[Patch]:
        word = rule.parts[0]
        if changes := self.addition(self.name_of(rule.head), head, word.text, is_lexical=True):
            if not (rule.is_first and rule.is_last):
                said = f"Move {word.name} from {rule.head.text} to {head}"
                yield self.patch(said, cost + 0.3, self.removal(rule), *changes)
            if aim == "more":
                yield self.patch(
                    f"Add {word.name} to {head}", cost + 0.4 - 0.03 * len(_pairs(head)), *changes
                )

    def _variants(
        self, rule: Rule, part: Part, parts: Sequence[Part], aim: Aim
    ) -> Iterator[tuple[str, str, float]]:
        """A category with one feature changed, dropped or added, what was done, and its cost."""
        text, pairs, name = part.text, _pairs(part.text), self.name_of(part)
        everywhere = [pair for each in parts for pair in _pairs(each.text)]
        uses = Counter(re.findall(r"\?\w+", " ".join(each.text for each in parts)))

        def choices(feature: str) -> Iterator[tuple[str, float]]:
            """A variable that is used only once is waiting for a partner."""
            for each in everywhere:
                if each.name == feature and each.value[0] == "?":
                    yield each.value, 0.5 if uses[each.value] == 1 else 0.9
            yield from ((value, 1 + 0.1 * (value[0] == "[")) for value in self._values(feature))

        for pair in pairs:
            old, is_lone = text[pair.start : pair.end], uses[pair.value] == 1
            counts = self._survey[1][pair.name]
            # A value that nothing else has, beside two that are in use, is probably misspelt.
            is_odd = counts[pair.value] == 1 and sum(e > 1 for e in counts.values()) > 1
            for value, cost in choices(pair.name) if pair.value[0] != "[" else ():
                if is_odd or (is_lone and value[0] == "?"):
                    cost -= 0.5
                cost += 0.3 * (pair.value[0] == "?" and not is_lone) + 0.02 * (part is rule.head)
                if value != pair.value:
                    new = _written(pair.name, value)
                    changed = text[: pair.start] + new + text[pair.end :]
                    yield changed, f"change {old} to {new} on {name}", cost
            for other in self._borne(pair.within or name):  # A feature's name may be the slip.
                if self._survey[0][pair.within or name][pair.name] == 1 and other != pair.name:
                    changed = text[: pair.start] + _written(other, pair.value) + text[pair.end :]
                    yield changed, f"change {pair.name} to {other} on {name}", 1.2
            if aim == "more" and pair.value[0] != "<":
                yield _without(text, pair), f"take {old} from {name}", 1.4
        for outer in [None, *(e for e in pairs if e.value[0] == "[")] if aim == "fewer" else ():
            within = outer.name if outer else ""
            had = {pair.name for pair in pairs if pair.within == within}
            for feature in (each for each in self._borne(within or name) if each not in had):
                odd = 0.5 - 0.6 * self._usual(rule, part, feature)
                for value, cost in choices(feature):
                    new = _written(feature, value)
                    changed = with_feature(text, new)
                    if outer:
                        changed = f"{text[: outer.end - 1]}, {new}{text[outer.end - 1 :]}"
                    yield changed, f"give {name} {new}", cost + odd

    def _shared(self, rule: Rule, parts: Sequence[Part]) -> Iterator[Patch]:
        """A new variable for a feature of two or three categories."""
        for group in (*combinations(parts, 2), *combinations(parts, 3)):
            had = {pair.name for part in group for pair in _pairs(part.text)}
            borne = [self._borne(self.name_of(part)) for part in group]
            for feature in (e for e in borne[0] if e not in had and all(e in b for b in borne)):
                pair = f"{feature}={new_variable(rule, feature)}"
                edits = [(rule, Edit(e.start, e.end, with_feature(e.text, pair))) for e in group]
                names = " and ".join(part.name for part in group)
                said = f"In {rule}, let {names} share {feature}"
                yield self.patch(said, 0.8 + 0.1 * len(group), *edits)

    def renamed(self, rule: Rule, old: Sequence[Part], step: Step) -> str:
        """A new part takes up the variables that have no partner, or else those of the head."""
        text = super().renamed(rule, old, step)
        pairs = [e for p in (rule.head, *rule.parts) if not p.is_word for e in _pairs(p.text)]
        uses = Counter(pair.value for pair in pairs)
        usable = [e for e in pairs if e.value[0] == "?" and e.name in self._borne(step.label)]
        passed = [e for e in usable if e in _pairs(rule.head.text) and self.is_lexical(step)]
        for pair in () if old else [e for e in usable if uses[e.value] == 1] or passed:
            text = with_feature(text, _written(pair.name, pair.value))
        return text

    def refinements(self, before: Editor) -> Iterator[list[Patch]]:
        """For each feature that a new rule leaves open and most others fix: each of its values."""
        assert isinstance(before, FeatureEditor)
        old = {each.content for rules in before.rules.values() for each in rules}
        for rule in (e for rules in self.rules.values() for e in rules if e.content not in old):
            for number, part in enumerate((rule.head, *rule.parts)):
                had = {pair.name for pair in _pairs(part.text)}
                for feature in () if part.is_word else self._borne(self.name_of(part)):
                    values = [each for each in self._values(feature) if each[0] != "["]
                    if feature not in had and self._usual(rule, part, feature, values) >= 0.4:
                        texts = (with_feature(part.text, _written(feature, e)) for e in values)
                        edits = (Edit(part.start, part.end, text) for text in texts)
                        yield [self.patch(f"{number} {feature}", 0, (rule, e)) for e in edits]

    def dressed(self, name: str, steps: Sequence[Step]) -> Iterator[tuple[str, list[str], float]]:
        """With a neighbour's variables; or every feature shared with all parts or one; or bare."""
        bare = [*map(self.written, steps)]
        labels = {step.label for step in steps}
        neighbours = [each for each in self.rules.get(name, ()) if not each.is_lexical]
        neighbours.sort(key=lambda each: -len(labels & {*map(self.name_of, each.parts)}))
        for rank, model in enumerate(neighbours[:3]):
            known = {self.name_of(part): _only_variables(part.text) for part in model.parts}
            if labels & known.keys() and "/" not in model.head.text:
                parts = [known.get(each, each) for each in bare]
                yield _only_variables(model.head.text), parts, rank / 50
        own = self._borne(name)
        variables = {
            e: "?" + (e[0] if [f[0] for f in own].count(e[0]) == 1 else e).lower() for e in own
        }
        shared = [[e for e in own if e in self._borne(step.label)] for step in steps]
        sharing = [index for index, features in enumerate(shared) if features]
        for chosen in [sharing, *([each] for each in sharing if sharing[1:])] if sharing else ():
            passed = [each for each in own if any(each in shared[index] for index in chosen)]
            head, *parts = (
                f"{text}[{', '.join(f'{e}={variables[e]}' for e in features)}]"
                if features
                else text
                for text, features in (
                    (name, passed),
                    *((text, shared[n] * (n in chosen)) for n, text in enumerate(bare)),
                )
            )
            yield head, parts, 0.1 + 0.05 * (chosen is not sharing)
        yield name, bare, 0.3 * bool(sharing or neighbours)


EDITOR = FeatureEditor
