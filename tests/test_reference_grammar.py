"""The reference grammar of English: its examples, its suite, its trees and its reasons."""

import re
from collections import Counter

import pytest

from snopar.analysis.causes.comments import comment_on_test
from snopar.analysis.causes.conditions import find_cause
from snopar.analysis.checks.warnings import diagnose
from snopar.analysis.record.coverage import Coverage
from snopar.analysis.testing.suites import read_suite, run_cases
from snopar.parsing.brackets import brackets_over_words, read_brackets
from snopar.workspace.loading import open_suite
from snopar.workspace.session import Session
from tests.driving import ROOT, last_reply

FILES = sorted((ROOT / "coursework/grammars").glob("reference*/*.atn"))
FILES.append(ROOT / "coursework/grammars/reference.atn")
CASES = read_suite(open_suite("reference", None)).cases
PHRASES = {"S", "CP", "NP", "VP", "AP", "ADVP", "PP", "QP", "XP"}
WORDS = {"N", "V", "AUX", "ADJ", "ADV", "DET", "PRON", "NAME", "P", "PRT", "CONJ", "COMP", "DEG"}
WORDS |= {"Q", "NUM", "NEG", "TO", "POSS", "INTERJ"}
GAP = re.compile(r"\*(T|PRO|OP|E)\*(?:-(\d+))?")


@pytest.fixture(scope="module")
def english():
    session = Session()
    session.open(["reference"])
    return session


@pytest.fixture(scope="module")
def parsed(english):
    return [english.parse(case.sentence) for case in CASES if case.parses != 0]


def nodes(tree):
    yield tree
    for child in tree[1:]:
        if not isinstance(child, str):
            yield from nodes(child)


def leaves(tree):
    for child in tree[1:]:
        yield from [child] if isinstance(child, str) else leaves(child)


def label(node):
    return re.match("[A-Z]+", node[0])[0]


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_the_examples_in_the_comments_are_true(english, path):
    examples = re.findall(r"(?m)^; e\.g\. (\*?)(.*)", path.read_text("utf-8"))
    outcomes = [(star, english.parse(sentence)) for star, sentence in examples]
    assert examples
    assert [o.sentence for star, o in outcomes if o.ok == bool(star) or o.job.unknown()] == []


def test_nothing_is_wrong_with_it_or_its_lexicon(english):
    assert list(diagnose(english)) == []
    lemmas = {entry.word.lower() for entry in english.lexicon.entries() if not entry.root}
    assert len(lemmas) > 15_000


def test_the_suites_stars_and_counts_hold_with_every_word_known(english):
    verdicts = run_cases(english, [case for case in CASES if case.parses is not None])
    assert [each.case.sentence for each in verdicts if each.problem or each.unknown] == []


def test_the_first_tree_of_an_everyday_sentence_is_the_one_that_is_meant(english):
    cases = read_suite(open_suite("everyday", None)).cases
    assert len(cases) >= 300 and all(case.first and "[" in case.sentence for case in cases)
    # The first tree alone is checked, which is far quicker than a search under the brackets.
    for case in cases:
        sentence, brackets = read_brackets(case.sentence, english.grammar, english.lexicon)
        outcome = english.parse(sentence)
        outcome.job.brackets = brackets
        found = outcome.constituents() if outcome.ok else ()
        wanted = brackets_over_words(outcome.job)
        assert wanted and all(any(each.satisfies(b) for each in found) for b in wanted), case


def test_every_register_is_explained_once_in_the_main_file():
    texts = [path.read_text("utf-8") for path in FILES]
    used = set(re.findall(r"\((?:SETR|SENDR|ADDR|LIFTR) ([A-Z-]+)", "".join(texts)))
    glossary = texts[-1].partition("all the registers")[2].partition("Most features")[0]
    assert sorted(re.findall(r"(?m)^;   ([A-Z]+) ", glossary)) == sorted(used)


def test_no_two_tests_give_the_same_reason():
    text = "".join(path.read_text("utf-8") for path in FILES)
    comments = re.findall(r"(?m)(?:^ +;.*\n)+", text)
    reasons = Counter(" ".join(each.replace(";", "").split()) for each in comments)
    assert len(reasons) > 100 and [each for each, count in reasons.items() if count > 1] == []


def test_the_suite_takes_nearly_every_arc(english, parsed):
    coverage = Coverage(english.grammar.outline)
    assert [outcome.sentence for outcome in parsed if not outcome.ok] == []
    for outcome in parsed:
        coverage.add_outcome(outcome)
    gaps = coverage.gaps()
    assert sum(len(each.arcs) for each in gaps) <= 0.05 * sum(each.arc_count for each in gaps)


def test_the_leaves_less_gaps_are_the_words_as_typed(parsed):
    for outcome in parsed:
        words = [leaf for leaf in leaves(outcome.first.structure) if not GAP.fullmatch(leaf)]
        typed = re.sub(r"[,;?!\"]|\.(?=\"?$)", "", outcome.sentence)
        assert re.sub(r" (?='(?:s|ll|ve|re|d|m)?(?: |$))", "", " ".join(words)) == typed


def test_labels_are_conventional_and_no_node_is_doubled(parsed):
    for outcome in parsed:
        for node in nodes(outcome.first.structure):
            assert label(node) in PHRASES | WORDS and node[1:], outcome.first.text
            only_child = node[1] if len(node) == 2 else ""
            assert isinstance(only_child, str) or label(only_child) != label(node), outcome.sentence


def test_every_trace_shares_its_index_with_a_phrase(parsed):
    for outcome in parsed:
        tree = outcome.first.structure
        gaps = [found.groups() for found in map(GAP.fullmatch, leaves(tree)) if found]
        binders = {node[0].partition("-")[2] for node in nodes(tree)}
        binders |= {index for kind, index in gaps if kind in ("OP", "PRO")}
        assert {index for kind, index in gaps if kind == "T"} <= binders - {None}, (
            outcome.first.text
        )


@pytest.mark.parametrize(
    ("sentence", "part"),
    [
        ("I saw the man with the telescope", "(N.SG man)) (PP (P with)"),
        ("the horse raced past the barn fell", "(VP (V.PASS raced) (NP *T*-1)"),
        ("I like cats and fish", "(CONJ and) (NP (N."),
        ("she said that he left yesterday", "(V.PAST left) (ADVP (ADV yesterday))"),
        ("they are flying planes", "(VP (V.ING flying) (NP"),
        ("she told the man that he was late", "(N.SG man)) (CP (COMP that)"),
        ("what is your name", "(S (AUX.PRES.3SG is) (NP (DET your) (N.SG name)) (NP *T*-1))"),
        ("she is in the garden", "(PP (P in) (NP (DET the)"),
        ("to her sister she left the house", "(PP-1 (P to) (NP (DET her)"),
        ("the old man", "(NP.FRAG (DET the)"),
        ("under the bed.", "(PP.FRAG (P under)"),
        ("Ann admires herself", "(NP-1 (NAME Ann)) (VP (V.PRES.3SG admires) (NP-1"),
    ],
)
def test_the_usual_reading_comes_first(english, sentence, part):
    assert part in english.parse(sentence).first.text


def test_the_median_sentence_has_one_or_two_parses(parsed):
    counts = sorted(outcome.count() for outcome in parsed[::8])
    assert counts[len(counts) // 2] <= 2


@pytest.mark.parametrize(
    ("sentence", "reason"),
    [
        ("the dogs barks", "The subject is plural and the verb is singular."),
        ("him arrived", "A subject must be in the subject case"),
        ("she devoured", "The verb needs an object."),
        ("she has went", "The verb is not in the form that the word before it takes."),
        ("these dog barked", "The determiner is plural and the noun is singular."),
        ("the queen admired himself", "The reflexive and its antecedent differ in gender."),
        ("who do you think that admires her", "(the that-trace effect)"),
        ("who did a friend of betray you", "it is an island."),
        ("what did she devour the cake", "has no gap to go with it."),
        ("she ate a apple", "Before a vowel, A becomes AN."),
        ("the dog bark", "The subject is singular and the verb is plural."),
        ("she reads often novels", "The object goes next to its verb"),
    ],
)
def test_a_rejected_sentence_gets_a_linguists_reason(english, sentence, reason):
    assert reason in comment_on_test(find_cause(english.parse(sentence)).event, english.grammar)


def test_an_unknown_capitalised_word_is_a_name_and_another_can_copy_frames():
    lines = [":trace off", ":add glorp like give", "Zork glorped Ann a book"]
    reply = last_reply(*lines, load=["reference"])
    assert "(NAME Zork)" in reply and "(V.PAST glorped)" in reply
    assert "Zork is not in the lexicon, and was taken as a name" in reply


def test_an_unknown_word_is_guessed_and_the_reply_says_so():
    reply = last_reply(":trace off", "the frumious wugs gimbled", load=["reference"])
    assert "(ADJ frumious)) (N.PL wugs)) (VP (V.PAST gimbled))" in reply
    assert "guessed" in reply


@pytest.mark.parametrize("sentence", ["how come she left", "what about the dog"])
def test_what_is_left_for_a_lesson_stays_uncovered(english, sentence):
    assert not english.parse(sentence).ok
