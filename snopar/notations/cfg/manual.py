"""What `:help` says about this notation."""

_NOTATION = """Context-free grammars (.cfg)

These are NLTK's grammars, and they load unchanged. Words are in quotes, | separates choices,
and a choice may be empty. Names keep their case.

    %start S
    S -> NP VP
    NP -> Det N | NP PP | 'she'
    Det -> 'the' | 'a' |

A comment starts with #, and a backslash continues a line. A name also matches any word of that
class in the lexicon, so :add works here too. Left recursion is fine.

In the trace, NP/Det is the state of a rule for NP that has found its Det. :count gives the
number of parses at once, and :next and :all show them.
"""


def topics() -> dict[str, str]:
    return {"cfg": _NOTATION}
