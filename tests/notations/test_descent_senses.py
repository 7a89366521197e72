"""A sentence parses if some choice among a word's senses of one class lets it."""

import itertools
import random
import re
from functools import cache

import pytest

from snopar.parsing.events import Called, Recorder, WordRead
from snopar.parsing.sentences import parse_sentence
from snopar.runtime.in_memory import compile_grammar
from tests.driving import last_reply
from tests.making import session_of, write

GERMAN = """\
der= (DET)(CASE NOM)(GEN M).
der= (DET)(CASE DAT)(GEN F).
die= (DET)(CASE NOM)(GEN F).
die= (DET)(CASE ACC)(GEN F).
Hund= (N)(GEN M).
Katze= (N)(GEN F).
sieht= (V)(OBJ ACC).
hilft= (V)(OBJ DAT).
"""
# The case is tested long after the article was read, and in another network.
CLAUSE = {
    ".sno": """\
S   OUTPUT = 'begun'
    PARSE(NP()) SETR(.S,'SUBJ',Q) SETR(.X,'FIRST',ARTICLE)  :F(FRETURN)
    CAT('V') SETR(.S,'V',Q) PARSE(NP()) SETR(.S,'OBJ',Q)  :F(FRETURN)
    OUTPUT = 'all read'
    IS(GETF('CASE',TESTR('FIRST')),'NOM')  :F(FRETURN)
    IS(GETF('CASE',ARTICLE),GETF('OBJ',TESTR('V')))  :F(FRETURN)
    S = BUILDS(S)  :(RETURN)
NP  CAT('DET') SETR(.NP,'DET',Q)  :F(FRETURN)
    ARTICLE = Q  :(TO(.NOUN))
NOUN CAT('N') IS(GETF('GEN'),GETF('GEN',ARTICLE)) SETR(.NP,'N',Q)  :F(FRETURN)
    NP = BUILDS(NP)  :(RETURN)
""",
    ".wh": """\
(NP (A (IF (PARSE-WORD THIS-NODE 'DET) >>> B AFTER (SETR 'DET LAST-PARSED)))
    (B (IF (AND (PARSE-WORD THIS-NODE 'N) (TESTF (GETR 'DET) (GET LAST-PARSED 'GEN))) >>> WIN)))
(S (A (IF (NP THIS-NODE NIL) >>> B AFTER (PRINT 'begun) (SETQ FIRST (GET LAST-PARSED 'DET))))
   (B (IF (PARSE-WORD THIS-NODE 'V) >>> C AFTER (SETR 'V LAST-PARSED)))
   (C (IF (AND (NP THIS-NODE NIL) (PRINT "all read") (TESTF FIRST 'NOM)
               (EQUAL (GET (GET LAST-PARSED 'DET) 'CASE) (GET (GETR 'V) 'OBJ))) >>> WIN)))
""",
}
each_notation = pytest.mark.parametrize("extension", CLAUSE)


def verdicts(session, sentence, **settings):
    """Without a record, with one, and from a compiled module."""
    grammar, program = session.grammar, compile_grammar(session.grammar)[1]
    outcomes = [
        parse_sentence(sentence, which, session.lexicon, recorder=recorder, **settings)
        for which, recorder in ((grammar, None), (grammar, Recorder()), (program, None))
    ]
    assert [each.fault for each in outcomes] == [None] * 3
    return {each.ok for each in outcomes}


@each_notation
@pytest.mark.parametrize(
    "sentence",
    [
        "der Hund sieht die Katze",
        "der Hund hilft der Katze",
        "die Katze sieht die Katze",
        "*der Katze sieht die Katze",
        "*der Hund hilft die Katze",
        "*die Katze sieht der Hund",
    ],
)
def test_agreement_wherever_the_test_is(extension, sentence):
    session = session_of(CLAUSE[extension], extension, GERMAN)
    assert verdicts(session, sentence.lstrip("*")) == {sentence[0] != "*"}


@each_notation
def test_the_trace_tells_of_another_sense_and_prints_nothing_twice(extension):
    write("g.lex", GERMAN)
    shown = last_reply("der Hund sieht die Katze", load=write("g" + extension, CLAUSE[extension]))
    assert shown.count("Trying another sense of die: (DET)(CASE ACC)(GEN F)") == 1
    assert shown.count("begun") == shown.count("all read") == 1


@each_notation
def test_the_record_is_of_the_run_that_parsed(extension):
    outcome = session_of(CLAUSE[extension], extension, GERMAN).parse("der Hund sieht die Katze")
    read = [event.value for event in outcome.record().history(WordRead)]
    assert [sense.text_of("CASE") for sense in read] == ["NOM", "", "", "ACC", ""]
    assert {event.call for event in outcome.record().path} <= {
        event.call for event in outcome.record().history(Called)
    }


def test_a_failure_is_that_of_the_senses_that_got_furthest():
    session = session_of(CLAUSE[".sno"], ".sno", GERMAN)
    assert session.parse("der Katze sieht die").failure.classes == ("N",)


@pytest.mark.parametrize(
    ("grammar", "found"),
    [
        ("S CAT('N') SETR(.S,'N',Q) CAT('N'); S = GETF('NBR',GETR('N')) :(RETURN)", "PL"),
        ("S X = CAT('N') Q; CAT('N'); S = GETF('NBR',X) GETF('ENG',X) :(RETURN)", "PLCANIS"),
        (
            "S X = N(); CAT('N'); S = GETF('NBR',X) Q :(RETURN)\nN CAT('N'); N = Q :(RETURN)",
            "PLDOG",
        ),
    ],
)
def test_a_kept_word_has_the_features_of_its_form(grammar, found):
    assert session_of(grammar).parse("dogs dog").first.text == found


def test_a_word_read_twice_has_one_sense():
    grammar = "S PARSE(A()) :S(FRETURN)\n CAT('DET') IS(GETF('CASE'),'NOM') :S(RETURN)F(FRETURN)\n"
    grammar += "A CAT('DET') IS(GETF('CASE'),'NOM') OUT(Q) :F(FRETURN)\n :(RETURN)\n"
    assert verdicts(session_of(grammar, ".sno", GERMAN), "die") == {False}


MANY = {
    "a loop that keeps each value": """\
S    CAT('DET') SETR(.S,'CASE',GETF('CASE')) DIFFER(TESTR('CASE'))  :S(S)
     CAT('V') :F(FRETURN)
     S = BUILDS(S) :(RETURN)""",
    "a branch for each sense": """\
S    CAT('DET') :F(END2)
     IS(GETF('CASE'),'NOM') SETR(.S,'SUBJECT',Q) :S(S)
     SETR(.S,'OBJECT',Q); TEXT = TEXT GETF('CASE') :(S)
END2 CAT('V') :F(FRETURN)
     S = BUILDS(S) TEXT :(RETURN)""",
    "recursion, read twice": """\
     DEFINE('NP()C')
S    PARSE(FIRST()) :S(RETURN)
     PARSE(NP()) CAT('V') :S(RETURN)F(FRETURN)
FIRST PARSE(NP()) CAT('N') :S(RETURN)F(FRETURN)
NP   CAT('DET') SETR(.NP,'CASE',GETF('CASE')) :F(FRETURN)
     C = GETF('CASE'); VOWEL = ANY('OA')
     C VOWEL :F(FRETURN)
     IS(TESTR('CASE'),'NOM') SETR(.NP,'NOM',Q)
     PARSE(NP()) SETR(.NP,'NP',Q)
     NP = BUILDS(NP) C :(RETURN)""",
    "Winston, a loop": """\
(S (A (IF (AND (PARSE-WORD THIS-NODE 'DET) (MEMBER (GET LAST-PARSED 'CASE) '(NOM ACC))) >>> A
          AFTER (ADDR 'CASES (GET LAST-PARSED 'CASE)))
      (IF (PARSE-WORD THIS-NODE 'V) >>> WIN)))""",
    "Winston, recursion": """\
(NP (A (IF (PARSE-WORD THIS-NODE 'DET) >>> B AFTER (SETR 'CASE (GET LAST-PARSED 'CASE))))
    (B (IF (EQUAL (GETR 'CASE) 'NOM) >>> C AFTER (SETR 'NOM T)) (IF T >>> C))
    (C (IF (NP THIS-NODE NIL) >>> WIN) (IF T >>> WIN)))
(S (A (IF (AND (NP THIS-NODE NIL) (PARSE-WORD THIS-NODE 'V)) >>> WIN)))""",
}


@pytest.mark.parametrize("name", MANY)
def test_twenty_words_fail_in_few_steps(name):
    session = session_of(MANY[name], ".wh" if "Winston" in name else ".sno", GERMAN)
    assert verdicts(session, "die " * 20, max_steps=400_000) == {False}
    assert verdicts(session, "die " * 20 + "sieht") == {True}


def test_a_test_that_sees_every_choice_ends_at_the_limit_and_says_why():
    session = session_of(
        "S CAT('DET') :F(E)\n X = X GETF('CASE') :(S)\nE IDENT(X) :F(FRETURN)", ".sno", GERMAN
    )
    session.max_steps = 20_000
    assert "senses of die" in session.parse("die " * 20).fault.message


SENSES = {"a": ["(F 1)(G 1)", "(F 2)(G 1)"], "b": ["(F 2)", "(F 1)(G 2)", "(G 1)"], "c": ["(F 1)"]}
VALUES = ["GETF('F')", "GETF('G')", "X", "Y", "TESTR('R')", "GETR('R')", "GETF('F',W)", "'1'"]
LINES = [
    *["CAT('N') {goto}"] * 5,
    *["IS({0},{1}) {goto}", "DIFFER({0}) {goto}", "{0} {1} {goto}", "HASNAM(.S,'R') {goto}"],
    *["X = {0}", "Y = {0} {1}", "W = Q", "SETR(.S,'R',{0})", "SETR(.T,'R',{0})", "R<'R'> = {0}"],
    *["Y = BUILDS(S)", "X = {0} T()", "PARSE(T()) {goto}", "X = '1'"],
]
RULE_TESTS = ["(PARSE-WORD THIS-NODE 'N)"] * 3 + ["(EQUAL {0} {1})", "(SUB THIS-NODE NIL)", "T"]
RULE_TESTS += ["(AND (PARSE-WORD THIS-NODE 'N) (EQUAL {0} {1}))", "(NOT (EQUAL {0} {1}))"]
FORMS = ["(GET LAST-PARSED 'F)", "(GET W 'G)", "X", "(GETR 'R)", "(GET LAST-PARSED 'R)", '"1"']
ACTIONS = ["(SETQ X {0})", "(SETQ W LAST-PARSED)", "(SETR 'R {0})", "(ADDR 'R {0})"]


def random_snopar(rng):
    def lines(count, prefix):
        for number in range(count):
            ahead = f"{prefix}{rng.randint(number + 1, count)}"
            goto = rng.choice(["", ":F(FRETURN)", ":F(FRETURN)", f":S({ahead})", f":F({ahead})"])
            shapes = LINES if prefix == "S" else [each for each in LINES if "T()" not in each]
            line = rng.choice(shapes).format(*rng.choices(VALUES, k=2), goto=goto)
            yield f"{prefix}{number} {line}\n"
        yield f"{prefix}{count} {prefix} = X; STR = {'STR' * (prefix == 'T')} :(RETURN)\n"

    return "".join([" DEFINE('T()Y')\nS\n", *lines(14, "S"), "T\n", *lines(5, "T")])


def random_winston(rng):
    def states(count, tests):
        for number in range(count):
            rules = (
                f"(IF {rng.choice(tests)} >>> S{rng.randint(number + 1, min(count, number + 2))} "
                f"AFTER {rng.choice(ACTIONS)})".format(*rng.choices(FORMS, k=2))
                for _ in range(rng.randint(1, 2))
            )
            yield f"(S{number} {' '.join(rules)})"

    inner = " ".join(states(2, [each for each in RULE_TESTS if "SUB" not in each]))
    ending = "(IF T >>> WIN AFTER (SETQ REMAINING-WORDS NIL X NIL W NIL))"
    return f"(SUB {inner} (S2 (IF T >>> WIN)))\n(S {' '.join(states(6, RULE_TESTS))} (S6 {ending}))"


def check_against_every_choice(seed, extension):
    """Returns whether a later sense was needed."""
    rng = random.Random(seed)
    grammar = (random_snopar if extension == ".sno" else random_winston)(rng)
    kinds = rng.choices("aabbc", k=4)
    words = [f"w{index}" for index in range(len(kinds))]
    entries = [[f"{w}= (N){f}.\n" for f in SENSES[k]] for w, k in zip(words, kinds, strict=True)]
    session = session_of(grammar, extension, "".join(itertools.chain(*entries)))
    each = [
        parse_sentence(" ".join(words), session.grammar, lexicon_of("".join(choice))).ok
        for choice in itertools.product(*entries)
    ]
    assert verdicts(session, " ".join(words)) == {any(each)}, (seed, grammar, kinds)
    return any(each) and not each[0]


@cache
def lexicon_of(text):
    return session_of("S :(RETURN)", ".sno", text).lexicon


@each_notation
def test_random_grammars_parse_just_when_some_choice_of_senses_does(extension):
    assert sum(check_against_every_choice(seed, extension) for seed in range(25)) > 0


@each_notation
def test_the_stepper_shows_the_variables_of_the_run_that_it_is_in(extension):
    write("g.lex", GERMAN)
    moves = [":step die Katze sieht die Katze", "next 999"]
    shown = last_reply(*moves, load=write("g" + extension, CLAUSE[extension]))
    assert re.search(r"variable +(ARTICLE|FIRST) += die", shown)
