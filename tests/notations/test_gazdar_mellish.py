import pytest

from snopar.analysis.checks.warnings import diagnose
from tests.making import problems, session_of

BARE = "((Initial (1)) (Final (3)) (From 1 to 2 by PET) (From 2 to 3 by naps))"


def parses(text, sentence, **more):
    outcome = session_of(text, ".lsp", **more).parse(sentence)
    assert outcome.fault is None
    return [found.text for found in outcome.every_parse()]


def network(*parts, registers="x", name="S"):
    return f"({name} ((Registers ({registers})) {' '.join(parts)}))"


def grammar(*networks, words="(PET cat dog)"):
    return f"(setq networks '({' '.join(networks)}))\n(setq abbreviations '({words}))"


@pytest.mark.parametrize(
    "text",
    [
        f"(setq home '{BARE}) (setq abbreviations '((PET cat)))",
        f"(SETF HOME (QUOTE {BARE.upper()}) ABBREVIATIONS '((PET ABBREVIATES CAT)))",
        f"(uses 'x) (defvar a) (defvar *home* '{BARE} \"doc\") (defvar *abbrevs* '((PET cat)))",
        f"#lang racket\n(require x)\n(define home '{BARE})\n#;(oops\n)"
        "(define abbreviations '[[PET cat]])",
        f"(in-package :x) (progn (defparameter nets `((home {BARE}))))\n#+nil (setq home 'x)"
        "(setq networks nets) (setq words '((PET cat))) (setq abbreviations words)",
        f"(setq home '{BARE}) (setq networks (list (list 'home home)))"
        "(define abbreviations (make-parameter '((PET cat))))",
        f"(defun setup () (setq home '{BARE}) (setq abbreviations '((PET cat))))",
        f"(setq one '{BARE}) (setq networks `((home ,one))) (setq abbreviations '((PET dog)))"
        "(setq abbreviations (append abbreviations (cons '(PET cat) nil)))",
    ],
)
def test_a_network_may_be_bound_in_any_way(text):
    assert problems(text, ".lsp") == []
    assert [each.lower() for each in parses(text, "cat naps")] == ["(home (pet cat) naps)"]


def test_lists_that_double_are_not_put_together():
    text = f"(setq a '((s {BARE})))" + "(setq a (append a a))" * 60 + "(setq networks (list a))"
    assert ("lisp", 1) in problems(text, ".lsp")


def test_a_call_names_the_start_and_a_sentence():
    text = f"(setq home '{BARE}) (setq french '((Initial (0)) (Final (1)) (From 0 to 1 by (a un))))"
    grammar = session_of(f"{text} (transduce french '(a))", ".lsp").grammar
    assert (grammar.start, grammar.example, grammar.diagnostics) == ("french", "a", [])


def test_an_interpreter_beside_the_grammar_costs_one_warning():
    functions = "".join(f"(defun f{n} (l) (if (eq l '|#|) (push l x) '|#|))\n" for n in range(700))
    text = f"{functions}(setq home '{BARE})\n(setq abbreviations '((PET cat)))\n(f1 '(cat naps))"
    assert problems(text, ".lisp") == [("lisp", 1)]
    assert parses(text, "cat naps")


def test_a_calls_test_sees_what_it_returned_and_final_comes_first():
    top = network(
        "(Initial (0) t ((setq x '(start))))",
        "(From 0 to 0 by N (not (equal star '(dog))) ((push star x)))",
        "(Final (0) t ((setq x (reverse x)) (append x '(end))))",
    )
    nouns = network(
        "(Initial (0) t ()) (From 0 to 1 by PET t ((setq x (list star))))",
        "(From 1 to 2 by PET t ((setq x `(,@x ,star)))) (Final (1 2) t (x))",
        name="N",
    )
    text = grammar(top, nouns)
    assert parses(text, "cat cat") == ["(start (cat) (cat) end)", "(start (cat cat) end)"]
    assert parses(text, "cat dog") == ["(start (cat dog) end)"]
    (blocked,) = session_of(text, ".lsp").parse("dog").failure.blocked
    assert blocked.name == "(not (equal star '(dog)))"
    assert blocked.value.values == (("star", ("dog",)),)


def test_hold_crosses_levels_and_is_undone_by_backtracking():
    top = network(
        "(Initial (0) t ()) (From 0 to 1 by TAKE t ()) (From 0 to 1 by PET t ())",
        "(From 1 to 2 by GIVE t ((setq x star))) (Final (2) t ((list x hold)))",
    )
    take = network(
        "(Initial (0) t ()) (From 0 to 1 by PET t ((setq hold star))) (Final (1) t ())", name="TAKE"
    )
    give = network("(Initial (0) t ()) (Final (0) t ((pop hold)))", name="GIVE")
    assert parses(grammar(top, take, give), "cat") == ["(cat NIL)", "(NIL NIL)"]


def test_a_label_is_also_a_class_of_the_lexicon_and_star_is_the_word_as_typed():
    top = network("(Initial (0) t ()) (From 0 to 1 by N t ((setq x star))) (Final (1) t (x))")
    assert parses(grammar(top), "dogs") == ["dogs"]


def test_counting_is_polynomial():
    top = network(
        "(Initial (0) t ()) (From 0 to 1 by PET (null hold) ((setq x star) (setq hold nil)))",
        "(From 1 to 2 by near t ()) (From 2 to 1 by S t ((setq x (list x star))))",
        "(Final (1) t (x))",
    )
    assert session_of(grammar(top), ".lsp").parse("cat" + " near dog" * 20).count() == 6564120420


@pytest.mark.parametrize(
    ("arc", "code"),
    [
        ("(From 0 to 1 by PET t (setq x star))", "bracket"),
        ("(From 0 to 1 by PET (equal star cat) ())", "unknown-variable"),
        ("(From 0 to 1 by PET t ((setq y star)))", "unknown-variable"),
        ("(From 0 to 1 by PET t ((setq star x)))", "arguments"),
        ("(From 0 to 2 by PET t ())", "dead-end"),
        ("(From 0 to 1 by PET t)", "arguments"),
        ("(From 0 to 1 by (cat chat) t ())", "syntax"),
        ("(From 0 to 1 by 'cat' t ())", "quote"),
        ("(From 0 to 1 by PET (agree x star) ())", "unknown-function"),
    ],
)
def test_a_slip_is_reported_on_its_line(arc, code):
    text = grammar(network("(Initial (0) t ()) (Final (1) t (x))\n", arc))
    assert problems(text, ".lsp")[0] == (code, 2)


class TestTransducers:
    TEXT = """(setq french '((Initial (0)) (Final (2))
       (From 0 to 1 by DET) (From 0 to 1 by ("all the" "tous les")) (From 1 to 2 by N)))
(setq abbreviations '((DET (the |#|) (# un)) (N (shop boutique) (shop magasin) (exit sortie))))"""

    def test_nothing_on_either_side_and_several_translations(self):
        assert parses(self.TEXT, "the shop") == ["(boutique)", "(magasin)"]
        assert parses(self.TEXT, "exit") == ["(un sortie)"]
        assert parses(self.TEXT, "all the exit") == ["(tous les sortie)"]

    def test_a_side_may_be_a_list_or_an_abbreviation(self):
        text = """(setq s '((Initial (0)) (Final (0))
                            (From 0 to 0 by (DET ART)) (From 0 to 0 by N)))
        (setq abbreviations '((DET a the) (ART le un) (N ((way out) (la sortie)))))"""
        assert parses(text, "the way out") == ["(le la sortie)", "(un la sortie)"]

    def test_the_lexicon_adds_pairs(self):
        words = "WOLF= (N)(OUT LOUP).\nTAXI= (N).\n"
        assert parses(self.TEXT, "the wolf", words=words) == ["(LOUP)"]
        assert parses(self.TEXT, "the taxi", words=words) == ["(taxi)"]

    def test_alternatives_in_brackets_do_not_make_a_transducer(self):
        text = f"(setq home '{BARE})\n(setq abbreviations '((PET (cat dog)) (V run walk)))"
        assert problems(text, ".lsp") == [("syntax", 2)]


@pytest.mark.parametrize("name", ["n.fem", "v.tr:cjt", "vi/vt", "transitive verb"])
def test_any_class_of_a_dictionary_can_be_named(name):
    label = f'"{name}"' if " " in name else name
    texts = [
        f"(setq s '((Initial (0)) (Final (1)) (From 0 to 1 by {label})))",
        grammar(network(f"(Initial (0)) (Final (1) t (t)) (From 0 to 1 by {label} t ())")),
        f"(S (CAT {label} T (TO E))) (E (POP 'YES T))",
        f"(defnode s (cat {label} e)) (defnode e (up 'yes))",
    ]
    for text in texts:
        session = session_of(text, ".lisp", f"word,class\nkala,{name}\nmo,x\n")
        assert diagnose(session) == []
        assert session.parse("kala").ok and not session.parse("mo").ok
