"""What `:help` says about this notation."""

_NOTATION = """Context-free grammars (.cfg, .pcfg)

These are NLTK's grammars, and they load unchanged. Words are in quotes, | separates choices,
and a choice may be empty. Names keep their case.

    %start S
    S -> NP VP
    NP -> Det N | NP PP | 'she'
    Det -> 'the' | 'a' |

A comment starts with #, and a backslash continues a line. A name also matches any word of that
class in the lexicon, so :add works here too. Left recursion is fine.

In a .pcfg each choice ends with its probability, and the likeliest parse comes first:

    VP -> V NP [0.7] | VP PP [0.3]

Names may be written as N', PRP$ or n.fem, and _ stands for a space in the name of a class. Rules
in the strings of a .py or .ipynb file load too; the program is never run. For features, see
:help fcfg.

In the trace, NP/Det is the state of a rule for NP that has found its Det. :count gives the
number of parses at once, and :next and :all show them.
"""


def topics() -> dict[str, str]:
    return {"cfg": _NOTATION, "pcfg": _NOTATION}
