"""What `:help` says about this notation."""

_NOTATION = """Context-free rules (.cfg, .pcfg, .gr)

Write rules as a textbook does; NLTK's grammars load unchanged. Words are in quotes, | separates
choices, and a choice may be empty. Names keep their case.

    %start S
    S -> NP VP
    NP -> (Det) Adj* N | NP PP | 'she'
    VP -> V {NP, PP}+

(Det) is optional, Adj* is any number, + is at least one, and {NP, PP} is one or the other. A
comment starts with # or %, and a backslash continues a line. A name also matches any word of that
class in the lexicon, so :add works here too. Left recursion is fine.

With probabilities, the likeliest parse comes first. A file may give them in any one of these ways.
In the last three, words need no quotes.

    VP -> V NP [0.7] | VP PP [0.3]
    VP -> V NP ; 0.7
    0.7 VP -> V NP
    7 VP V NP

Names may be written as N', PRP$ or n.fem, and _ stands for a space in the name of a class. Rules
in the strings of a .py or .ipynb file load too; the program is never run. For features, see
:help fcfg.

The trace shows each rule with a dot at the point reached. :count gives the number of parses at
once, and :next and :all show them.
"""


def topics() -> dict[str, str]:
    return {"cfg": _NOTATION, "pcfg": _NOTATION}
