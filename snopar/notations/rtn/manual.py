"""What `:help` says about this notation."""

from snopar.languages.lisp.functions import COMMON

_NOTATION = """Gazdar and Mellish's networks (.rtn)

A network has states and labelled arcs. A label may name another network, an abbreviation or a
class of the lexicon, and otherwise stands for that very word. # is a jump.

    (setq networks
     '((S  ((Initial (0)) (Final (2))
            (From 0 to 1 by NP) (From 1 to 2 by V)))
       (NP ((Initial (0)) (Final (2))
            (From 0 to 1 by DET) (From 0 to 1 by #) (From 1 to 2 by N)))))
    (setq abbreviations '((DET a the) (N dogs cats) (V sleep)))

The start is S, or else the first network. Left recursion is fine in plain networks like these.

In the trace, NP/1 is state 1 of NP, and RETURN TO lists where each waiting network will go on.
:count gives the number of parses at once, and :next and :all show them.

For networks with tests and actions, see :help Registers. For translating, see :help transducer.
"""

_REGISTERS = """(Registers (NAME...))

Declares a network's registers, which start as NIL at each call. A test and a list of actions then
follow Initial, Final and each arc, and the last action of Final is the network's value.

    (NP ((Registers (head))
         (Initial (0) t ())
         (From 0 to 1 by N (not (equal star hold)) ((setq head star)))
         (Final (1) t ((list 'np head)))))

star is the word read, or the value that a network returned: a call's test is made after it. hold
is one variable for all the networks. Forms are everyday Lisp (see :help lisp) with setq, push, pop
and append. The bundled roles.rtn is an example.
"""

_TRANSDUCER = """Transducers

A label, or a member of an abbreviation, is a pair (IN OUT) that reads one word and writes the
other. # on either side is nothing, and a list is several words. The result is what was written.

    (setq french '((Initial (0)) (Final (2))
                   (From 0 to 1 by (the le)) (From 1 to 2 by N)))
    (setq abbreviations '((N (cat chat) (dog chien))))

A word of the lexicon is written as its feature OUT, so :add wolf (N)(OUT loup) adds a pair. The
bundled translation.rtn is an example.
"""

_PARTS = {
    "From": "(From STATE to STATE by LABEL)\n\nAn arc.\n\n    (From 0 to 1 by NP)",
    "Initial": "(Initial (STATE...))\n\nThe states where a network can begin.\n\n    (Initial (0))",
    "Final": "(Final (STATE...))\n\nThe states where a network can return.\n\n    (Final (1 2))",
    "abbreviations": "(NAME WORD...)\n\nA name for a class of words.\n\n"
    "    (setq abbreviations '((DET a the)))",
    "transducer": _TRANSDUCER,
} | dict.fromkeys(["Registers", "star", "hold"], _REGISTERS)


def topics() -> dict[str, str]:
    return {"rtn": _NOTATION} | _PARTS | COMMON.topics()
