"""Single slips in a grammar or lexicon, and judged sentences that show them.

The slips are made by patterns on the text, and share no code with the edits that mend them.
"""

import re
from collections.abc import Iterator
from itertools import islice, pairwise
from random import Random
from typing import NamedTuple

from snopar.analysis.changes.versions import Version
from snopar.analysis.generation.derivations import Derivations
from snopar.analysis.generation.sampling import Generator
from snopar.analysis.testing.suites import Case
from snopar.lexicon.queries import words_by_class
from snopar.parsing.editing import Patch
from snopar.text.diagnostics import Edit, Fault
from snopar.text.sexpr import Group, read_forms, without_quote
from snopar.text.words import fold
from snopar.workspace.library import is_bundled

SUITE, WORDS_A_CLASS, MOST_WORDS = 60, 8, 8


class Slip(NamedTuple):
    kind: str
    file: str
    line: int
    was: str
    now: str
    version: Version  # The grammar with the slip in it.


def _swaps(kind, text, pattern, more=()):
    """Each match's last group, replaced by what another match has there."""
    found = list(re.finditer(pattern, text))
    for each in found:
        group = each.lastindex
        others = {e[group] for e in found if group == 1 or e[1] == each[1]} | set(more)
        for other in sorted(others - {each[group]}):
            yield kind, Edit(*each.span(group), other)


def _cuts(kind, text, pattern, replacement=""):
    for each in re.finditer(pattern, text):
        yield kind, Edit(*each.span(each.lastindex or 0), each.expand(replacement))


def _in_rules(text, source):
    phrasal = r"(?m)^(?=.*->[^'\"\n]*$)(?!.*\|).*\n"
    yield from _cuts("missing rule", text, phrasal)
    yield from _cuts("missing rule", text, r"\|[^|'\"\n]+?(?=\s*\||$|\n)")
    yield from _cuts("missing word", text, r"\| *'\w+'")
    name = r"(?<=[>\w\]] )([A-Z]\w*)"
    yield from _swaps("wrong class", text, name)
    yield from _cuts("missing part", text, r"(?<=[\w\]]) [A-Z]\w*(?:\[[^\[\]]*\])?(?=\s)")
    pair = r"(?:\w+=[?\w]+|[+-]\w+)"
    yield from _cuts("missing feature", text, rf"\[{pair}\](?![\],])|(?<=\[){pair}, *|, *{pair}")
    yield from _swaps("wrong value", text, r"(\w+)=(\w+)")
    yield from _cuts("wrong value", text, r"=\?(\w+)", "z")
    names = sorted(set(re.findall(name, text)))
    for rule in re.finditer(r"(?m)^[A-Z]\w* *->[^'\"\[\n]*$", text):
        for one, other in pairwise(names):
            yield "extra rule", Edit(rule.end(), rule.end(), f" | {one} {other}")


def _in_statements(text, source):
    reads = r"(?:CAT|FINDWRD)\('[^']*'\)|PARSE\(\w+\(\)\)"
    yield from _cuts("missing arc", text, rf"(?m)^\S* +((?:{reads}).*)")
    yield from _cuts("missing test", text, r"(?m)^\S* +((?:IS|IDENT|DIFFER|HASNAM)\(.*FRETURN.*)")
    yield from _cuts("missing test", text, r"(?:IS|IDENT|DIFFER)\(\S*\) (?=[A-Z]+\()")
    yield from _cuts("missing action", text, r"(?m)^\S* +(\w+ = GETF\(\S*\))")
    yield from _cuts("wrong branch", text, r":(S)\(\S*\)(?<!\)F)$", "F")
    yield from _cuts("wrong branch", text, r"(?m):(S)(?=\((?:TO\(\.\w+\)|\w+)\)$)", "F")
    yield from _cuts("wrong branch", text, r":(F)\(", "S")
    yield from _cuts("wrong branch", text, r":F\(FRETURN\)|(?<=\))F\(FRETURN\)")
    yield from _swaps("wrong class", text, r"CAT\('([^']*)'")
    yield from _swaps("wrong class", text, r"PARSE\((\w+)\(")
    yield from _swaps("wrong value", text, r"GETF\('(\w+)'[^\s,]*,'(\w+)'")
    yield from _swaps("wrong value", text, r"GETF\('(\w+)'")
    for network in re.finditer(r"(?ms)\S.*?:\(RETURN\)", text):
        labels = re.findall(r"(?m)^(\w+) ", network[0])[1:]
        gotos = r"[:)][SF]?\((?:TO\(\.)?(?!F?RETURN|TO\b)(\w+)"
        for kind, (start, end, new) in _swaps("wrong target", network[0], gotos, labels):
            yield kind, Edit(network.start() + start, network.start() + end, new)


def _groups(nodes, parent=None):
    for node in nodes:
        if isinstance(node, Group):
            yield node, parent
            yield from _groups(node.items, node)


def _in_lists(text, source):
    targets = {"TO": 1, "JUMP": 1, "FROM": 3, "IF": 3, "DOWN": 2}
    groups, ends = list(_groups(read_forms(source).forms)), []
    for group, parent in groups:
        head, items = group.head, group.items
        is_rule = head == "IF" and ">>" in text[group.start : group.end]
        is_ending = head == "JUMP" and parent and parent.head in ("CAT", "WRD", "PUSH", "VIR")
        arcs = ("CAT", "WRD", "PUSH", "JUMP", "VIR", "FROM", "DOWN")
        if (head in arcs and not is_ending) or is_rule:
            yield "missing arc", Edit(group.start, group.end, "")
        if head in ("LIFTR", "SENDR") or (
            head == "SETR" and "GETF" in text[group.start : group.end].upper()
        ):
            yield "missing action", Edit(group.start, group.end, "")
        if head == "AND":
            for each in items[1:]:
                if not re.match(r"\(\S+ THIS-NODE", text[each.start :]):
                    yield "missing test", Edit(each.start, each.end, "")
        is_woods = source.extension == ".atn" and head in (*arcs, "POP") and items[2:]
        test = items[2] if is_woods else items[6] if head == "FROM" and items[6:] else None
        if isinstance(test, Group) and test.head not in ("SETR", "TO", "LIFTR", "ADDR"):
            yield "missing test", Edit(test.start, test.end, "T")
        if head in ("EQ", "EQUAL") and (value := without_quote(items[-1])) is not items[-1]:
            for other in sorted(set(re.findall(r"\(EQ\w* .*?'(\w+)\)", text))):
                yield "wrong value", Edit(value.start, value.end, other)
        at = 2 if head == "CAT" and "defnode" in text else targets.get(head, 0)
        if at and items[at:] and (head != "IF" or is_rule) and not isinstance(items[at], Group):
            ends.append(items[at])
    for end in ends:  # A state near by, which is likely to be in the same network.
        for other in (each for each in ends if abs(each.start - end.start) < 300):
            yield "wrong target", Edit(end.start, end.end, other.text)
    for pattern in (r"\(cat (\w+)", r"\((?:push|down) (\S+)", r" by (\w+)", r"THIS-NODE '(\w+)"):
        yield from _swaps("wrong class", text, "(?i)" + pattern)


def _in_lexicon(text, source):
    yield from _swaps("wrong entry", text, r"\((?!FORM|ENG)(\w+) (\w+)\)")
    yield from _swaps("wrong entry", text, r"= \((\w+)\)")
    yield from _cuts("wrong entry", text, r"(?<=\))\((?!FORM|ENG)[\w ]+\)")


def slips(version: Version, random: Random) -> Iterator[Slip]:
    """Each kind in turn, at random. Only those that leave the grammar readable are given."""
    by_kind: dict[str, list] = {}
    for source in version.sources:
        if source in version.grammar.sources:
            makers = {"cfg": _in_rules, "fcfg": _in_rules, "snopar": _in_statements}
            maker, comment = (
                makers.get(version.grammar.notation.NAME, _in_lists),
                version.grammar.notation.COMMENT,
            )
        elif source.path and not is_bundled(source.path):
            maker, comment = _in_lexicon, r"^\*.*"
        else:
            continue
        text = re.sub(f"(?m){comment}", lambda found: " " * len(found[0]), source.text)
        for kind, edit in maker(text, source):
            if text[edit.start : edit.end] != edit.text:
                by_kind.setdefault(kind, []).append((source, edit))
    while by_kind:
        for kind in random.sample(sorted(by_kind), len(by_kind)):
            source, edit = by_kind[kind].pop(random.randrange(len(by_kind[kind])))
            if not by_kind[kind]:
                del by_kind[kind]
            if slipped := version.edited(Patch(kind, ((source.name, edit),))):
                line, was = source.place(edit.start).line, source.text[edit.start : edit.end]
                yield Slip(kind, source.name, line, was.strip(), edit.text, slipped)


class Judge:
    """Sentences over a few words of each class, with the verdicts of the right grammar."""

    def __init__(self, version: Version, random: Random) -> None:
        self.version, self.random, self._verdicts = version, random, {}
        self.classes = {
            key: random.sample(words, min(len(words), WORDS_A_CLASS))
            for key, words in words_by_class(version.lexicon).items()
        }
        self.good = self.sentences_of(version, 240)
        self.words = sorted({word for each in self.good for word in each.split()})
        near = dict.fromkeys(self._mutated(random.choice(self.good)) for _ in range(900))
        self.bad = [each for each in near if each and not self.accepts(each)]

    def accepts(self, sentence: str) -> bool:
        if sentence not in self._verdicts:
            self._verdicts[sentence] = self.version.parse(sentence).ok
        return self._verdicts[sentence]

    def _words_for(self, arc):
        own = [arc.label] * (arc.kind == "word" or arc.label in self.version.grammar.words)
        return (arc.kind == "class" and self.classes.get(fold(arc.label))) or own

    def sentences_of(self, version: Version, wanted: int) -> list[str]:
        outline, found = version.grammar.outline, {}
        if version.grammar.splits_words:
            try:
                return list(islice(Generator(version.session).sentences(1, MOST_WORDS), wanted))
            except Fault:
                return []
        walks = Derivations(outline, outline.start, self._words_for)
        for _ in range(wanted * (25 if version is self.version else 6)):
            sentence = walks.attempt(self.random, self.random.randint(2, MOST_WORDS))
            if sentence and sentence not in found and len(found) < wanted:
                outcome = version.parse(sentence)
                if outcome.fault:
                    break
                found.update({sentence: None} if outcome.ok else {})
        return list(found)

    def _mutated(self, sentence: str) -> str:
        words, random = sentence.split(), self.random
        at, other = random.randrange(len(words)), random.choice(self.words)
        senses = self.version.lexicon.senses(words[at])
        alike = random.choice(self.classes.get(senses[0].key, [other])) if senses else other
        swapped = words[at : at + 2][::-1]
        start, end, new = random.choice(
            [(at, at + 1, [alike])] * 2
            + [(at, at + 1, [other]), (at, at + 1, []), (at, at, [other]), (at, at + 2, swapped)]
        )
        return " ".join([*words[:start], *new, *words[end:]])

    def suite_for(self, slipped: Version) -> tuple[list[Case], list[str]] | None:
        """A suite of which at least three sentences show the slip, and other, unseen sentences.

        None if fewer than six sentences can be found that show it.
        """
        pool = list(dict.fromkeys([*self.good, *self.bad, *self.sentences_of(slipped, 150)]))
        self.random.shuffle(pool)
        showing = [each for each in pool if slipped.parse(each).ok != self.accepts(each)]
        if len(showing) < 6:
            return None
        kept_back = set(showing[3:6])
        usable = [each for each in pool if each not in kept_back and each not in showing[:3]]
        good = [each for each in usable if self.accepts(each)]
        chosen = [*showing[:3], *good[: min(33, len(good) // 2)]]
        chosen += [each for each in usable if not self.accepts(each)][: SUITE - len(chosen)]
        self.random.shuffle(chosen)
        cases = [Case(each, None if self.accepts(each) else 0) for each in chosen]
        return cases, [each for each in pool if each not in chosen]
