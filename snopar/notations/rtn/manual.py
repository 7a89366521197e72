"""What `:help` says about this notation."""

_NOTATION = """Recursive transition networks (.rtn)

A network has numbered states and labelled arcs, and no registers. A label is tried as each
thing that it can be: a network, an abbreviation or class of the lexicon, or a word. # is a jump.

    (setq networks
     '((S  ((Initial (0)) (Final (2))
            (From 0 to 1 by NP) (From 1 to 2 by V)))
       (NP ((Initial (0)) (Final (2))
            (From 0 to 1 by DET) (From 0 to 1 by #) (From 1 to 2 by N)))))
    (setq abbreviations '((DET a the) (N dogs cats) (V sleep)))

The start is S, or else the first network. Left recursion is fine.

In the trace, NP/1 is state 1 of NP, and RETURN TO lists where each waiting network will go on.
:count gives the number of parses at once, and :next and :all show them.
"""

_PARTS = {
    "From": "(From STATE to STATE by LABEL)\n\nAn arc.\n\n    (From 0 to 1 by NP)",
    "Initial": "(Initial (STATE...))\n\nThe states where a network can begin.\n\n    (Initial (0))",
    "Final": "(Final (STATE...))\n\nThe states where a network can return.\n\n    (Final (1 2))",
    "abbreviations": "(NAME WORD...)\n\nA name for a class of words.\n\n"
    "    (setq abbreviations '((DET a the)))",
}


def topics() -> dict[str, str]:
    return {"rtn": _NOTATION} | _PARTS
