"""One slip at a time in each bundled grammar. Set SNOPAR_SLIPS to make more of each kind."""

import os
import re
from random import Random

import pytest

from snopar.analysis.checks.repairs import repairs
from snopar.analysis.checks.warnings import diagnose
from snopar.analysis.testing.suites import read_suite, run_cases
from snopar.semantics.network import SemanticNet
from snopar.text.words import fold
from snopar.workspace.loading import open_suite
from snopar.workspace.session import Session
from tests.driving import SMALL_GRAMMARS

MORE = int(os.environ.get("SNOPAR_SLIPS", 0))
NAME = r"(?<![\w'])[A-Za-z]{3,}|(?<=')[A-Z]{3,}"

# Each is a pattern and what to make of its match.
TYPING_SLIPS = [
    (r"[()]", lambda mark: ""),
    (r"[()]", lambda mark: mark * 2),
    (r"['\"]", lambda mark: ""),
    (r"['\"]", lambda mark: mark * 2),
    (NAME, lambda name: name[0] + name[2] + name[1] + name[3:]),
    (r"(?m)^[^\s]", lambda first: "  " + first),
]
# A third item makes what the student meant, if that is not what the grammar had.
STUDENT_SLIPS = [
    (r"'\w+'", lambda word: word[1:-1]),
    (r"'\w+'", lambda word: word[:-1] + "'s'", lambda word: f'"{word[1:-1]}\'s"'),
    (r"'\w+(?![\w'])", lambda word: word + "'"),
    (NAME, lambda name: name[:-2] + name[-1]),
    (NAME, lambda name: name[:-1]),
    (NAME, lambda name: name + "Q"),
    (r"\b[A-Z]\w*", str.swapcase),
    (r"[\[\],|?:=]|->", lambda mark: ""),
    (r"->", lambda arrow: "-->"),
    (r"->", lambda arrow: "="),
    (r"(?<=\w)\[", lambda bracket: " ["),
    (r"(?<=\w), ", lambda comma: " "),
    (r" \| ", lambda bar: ", "),
    (r"(?m)\)+$", lambda marks: marks[1:]),
    (r"(?<=\w) +(?=[\w(])", lambda space: ""),
    # An arc is added below the bracket that closes its state.
    (r"(?m)\)\n +\(.*\)\)$", lambda lines: ")" + lines[:-1]),
]


class Subject:
    """A bundled grammar with its suite, ready to be given other text."""

    def __init__(self, path):
        self.session = session = Session()
        session.open([path.name])
        assert diagnose(session) == []
        self.document, self.text = session.grammars[0], session.grammars[0].source.text
        self.cases, session.max_steps = read_suite(open_suite(path.stem, None)).cases, 20_000
        comment = session.grammar.notation.COMMENT
        self.code = re.sub(f"(?m){comment}", lambda found: " " * len(found[0]), self.text)
        self.outline = session.grammar.outline
        self.words = set(re.findall(r"\w+", " ".join(case.sentence for case in self.cases)))

    def slips(self, kinds, each, random):
        """Outside comments. Each is a line, the text with the slip, and the text that was meant."""
        for pattern, *changes in kinds:
            places = list(re.finditer(pattern, self.code))
            for found in random.sample(places, min(len(places), MORE or each)):
                before, after = self.text[: found.start()], self.text[found.end() :]
                old = self.text[found.start() : found.end()]
                slipped, meant = (before + make(old) + after for make in (*changes, str)[:2])
                yield before.count("\n") + 1, slipped, meant

    def unwritten_states(self, each, random):
        """Arcs lead to a state that is still to be written, so no repair can be right."""
        lines, states = self.text.split("\n"), [state for _, state in self.outline.states()]
        named = [s for s in states if not s.implied and s.place.file == self.document.name]
        for state in random.sample(named, min(len(named), MORE or each)):
            gone = "".join(self.code.split("\n")[state.place.line - 1 : state.last_line])
            if gone.count("(") == gone.count(")"):
                text = "\n".join(lines[: state.place.line - 1] + lines[state.last_line :])
                yield state.place.line, text, text

    def problems_with(self, text):
        self.document.change(text)
        self.session.refresh()
        return diagnose(self.session)

    def errors_in(self, text):
        """Without the repairs that a session tries, which take far longer."""
        return self.session.written.notation.read([self.document.source.with_text(text)]).errors

    def respells_a_word(self, text):
        """Where words need no quotes, nothing can tell that "teh" is not one of the language's."""
        pairs = zip(*(re.findall(r"\w+", each) for each in (self.text, text)), strict=False)
        return any(old != new and old in self.words and old.islower() for old, new in pairs)

    def meaning_of(self, text):
        self.problems_with(text)
        if self.session.written.errors:
            return None
        net, outline = SemanticNet(), self.session.grammar.outline
        firsts = (self.session.parse(case.sentence, net=net).first for case in self.cases)
        # A state that is misspelt in the same way everywhere is still the same state.
        states = {state.name: number for number, (_, state) in enumerate(outline.states())}
        arcs = [
            (arc.kind, states.get(arc.label, fold(arc.label)), states.get(arc.target))
            for arc in outline.arcs()
        ]
        return arcs, [first and fold(first.text) for first in firsts]


# A grammar of real size takes too long to read hundreds of times.
each_grammar = pytest.mark.parametrize("path", SMALL_GRAMMARS, ids=lambda path: path.name)


@each_grammar
def test_slips_that_break_a_grammar_are_pointed_at(path):
    subject, broken, missed = Subject(path), 0, []
    each = 14 if len(subject.text) < 2_500 else 8  # Long grammars are slow to read again.
    for line, text, _ in subject.slips(TYPING_SLIPS, each, Random(1)):
        errors = subject.errors_in(text)
        found = errors or subject.problems_with(text)
        if not found and subject.respells_a_word(text):
            continue
        if errors or any(each.problem for each in run_cases(subject.session, subject.cases)):
            broken += 1
            if all(abs(each.place.line - line) > 2 for each in found[:1]):
                missed.append((text.split("\n")[line - 1], *(str(e.place) for e in found[:1])))
    print(f"{path.name}: {broken - len(missed)} of {broken}", *missed, sep="\n")
    assert broken > 20 and len(missed) <= broken / 10


@each_grammar
def test_no_repair_leaves_a_grammar_clean_and_wrong(path):
    subject, random, made, wrong = Subject(path), Random(1), 0, []
    slips = subject.slips(TYPING_SLIPS + STUDENT_SLIPS, 2, random)
    for line, text, meant in (*slips, *subject.unwritten_states(4, random)):
        if any(problem.repair for problem in subject.problems_with(text)):
            mended = repairs(subject.session).get(subject.document, text)
            made += 1
            clean = mended != meant and not subject.problems_with(mended)
            if clean and subject.meaning_of(mended) != subject.meaning_of(meant):
                changed = set(mended.split("\n")) - set(text.split("\n"))
                wrong.append((line, text.split("\n")[line - 1], *sorted(changed)))
    print(f"{path.name}: {len(wrong)} of {made} repairs were wrong", *wrong, sep="\n")
    assert made and wrong == []
