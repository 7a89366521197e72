"""The ATN forms that build surface trees, and those that look at the sentence."""

import pytest

from tests.making import structure


def value(form, sentence, read=1):
    """The form's value after so many words."""
    states = [f"(S{n} (TO (S{n + 1}) T))" for n in range(read)]
    states.append(f"(S{read} (JUMP END T (SETR X (LIST 'X {form}))))")
    return structure(" ".join(states) + " (END (POP X T) (TO (END) T))", sentence, ".atn")


@pytest.mark.parametrize(
    ("form", "sentence", "shown"),
    [
        ("(POSITION)", "the dog", "2"),
        ("(NEXTCAT 'V 'N)", "the dog", "T"),
        ("(NEXTCAT 'V)", "the dog", "()"),
        ("(EARLIER 'NBR)", "a dog", "T"),
        ("(EARLIER 'NBR 'PL)", "a dogs", "()"),
        ("(LATER 'NBR 'PL)", "a big dogs", "T"),
        ("(LATER 'TRANS)", "see big dogs", "()"),
        ("(PAUSE)", "dogs, cat", ","),
        ("(PAUSE)", "dogs.", "()"),
        ("(PAUSE 'LATER)", "the dogs; cat", ";"),
        ("(PAUSE 'EARLIER)", "the, dogs", "()"),
        ("(ENDMARK)", "the dog?", "?"),
        ("(CAPITALIZED)", "the Dog", "T"),
        ("(CAPITALIZED)", "THE DOG", "()"),
        ("(CAPITALIZED 'ANYWHERE)", "The dog", "T"),
        ("(CAPITALIZED 'ANYWHERE)", "the dog", "()"),
        ("(TRACE 'NP '(4 NP) 'PRO)", "the", "((NP *PRO*-4))"),
        ("(TRACE 'NP '(ARB))", "the", "((NP *T*))"),
        ("(INDEXED '(NP B-52) 4)", "the", "((NP-4 B-52))"),
        (
            "(RENUMBER '(S (NP--7 B-52) (VP-3 (NP *T*--7))))",
            "the",
            "(S (NP-1 B-52) (VP (NP *T*-1)))",
        ),
    ],
)
def test_each_form(form, sentence, shown):
    assert value(form, sentence) == f"(X {shown})"


def test_a_leaf_is_the_word_as_typed():
    grammar = "(S (CAT N T (SETR X (LEAF 'N (GETF NBR) NIL)) (TO E))) (E (POP (CAR X) T))"
    assert structure(grammar, "Dogs", ".atn") == "(N.PL Dogs)"


@pytest.mark.parametrize(
    ("form", "sentence", "value"),
    [
        ("(BEGINS 'A '(B CA))", "dog cat run", "T"),
        ("(BEGINS 'A 'CO)", "dog cat run", "()"),
        ("(QUOTED)", 'dog "cat run"', "T"),
        ("(QUOTED)", 'dog cat "run"', "()"),
        ("(LIST (ENDMARK 'NEXT) (ENDMARK))", 'dog "cat?" run.', "(? .)"),
        ("(CAPITALIZED)", "dog Cat run", "T"),
        ("(CAPITALIZED)", 'dog, "Cat run"', "()"),
    ],
)
def test_the_second_word_as_it_was_typed(form, sentence, value):
    grammar = f"(S (TO (A) T)) (A (TO (E) T (SETR X {form}))) (E (TO (E) T) (POP X T))"
    assert structure(grammar, sentence, ".atn") == value
