"""A list of lemmas finds the entries of one kind as if it had made them all."""

import pytest

from snopar.lexicon.formats.lemmas import word_list
from snopar.text.source import Source
from snopar.text.words import fold

TEXT = """(N): saw child/children sheep/sheep ice_cream
(V)(NP): see/saw/seen admit/admitted dream/dreamt|dreamed saw
(AUX)(FORM be): is was
(V)(THAT): see know/knew/known
(N)(IS HUMAN): child poet
"""


@pytest.mark.parametrize("key", ["n", "v", "aux", "adj"])
def test_the_entries_of_a_class(key):
    lazy, whole = (word_list(Source("w.lex", TEXT)) for _ in range(2))
    assert list(lazy.of_class(key)) == [e for e in whole.entries if fold(e.category) == key]
    assert "entries" not in vars(lazy)


def test_the_entries_with_roots():
    words = word_list(Source("w.lex", TEXT))
    assert list(words.with_roots()) == [entry for entry in words.entries if entry.root]
    assert {"children", "admitting", "dreamed", "was"} <= {e.word for e in words.with_roots()}
