"""What `:help` says about this notation."""

_NOTATION = """Feature grammars (.fcfg)

These are NLTK's, and they load unchanged. They are context-free rules (see :help cfg) in which a
name may have features. A variable such as ?n has one value throughout its rule.

    % start S
    S -> NP[NUM=?n, CASE=nom] VP[NUM=?n]
    NP[NUM=?n] -> Det[NUM=?n] N[NUM=?n]
    N[NUM=pl] -> 'owls'
    Det -> 'the'

A feature that is left out agrees with anything. Other things that may be written:

    V[+AUX, -INV]              true and false
    N[AGR=[NUM=sg, PER=3]]     features inside a feature
    X[A=(1)[B=c], D->(1)]      one value shared by two features
    VP/NP   S/?x               a phrase that lacks an NP, or something
    NP/NP ->                   the gap itself
    S[SEM=(?np + ?vp)]         tuples and words joined end to end
    S[SEM=<?np(?vp)>]          a meaning (see :help sem)

A name also matches the words of that class in the lexicon, with their features, so
:add owlets (N)(NUM pl) works here too.

When features clash, the message names the rule, the feature and both values. :registers shows
each phrase's variables and features.
"""

_MEANINGS = r"""Meanings: SEM, logic and models

In a feature grammar, the SEM of a sentence is its meaning, and is shown after its tree. A formula
stands between < and >. It is in NLTK's logic, where \ is lambda, and needs NLTK to be installed.

    S[SEM=<?np(?vp)>] -> NP[SEM=?np] V[SEM=?vp]
    NP[SEM=<\P.P(kim)>] -> 'Kim'
    :add flies (V)(SEM <\x.fly(x)>)

:all lists the distinct readings. In a suite, Kim flies => <fly(kim)> tests the meaning alone.

After :load world.val, each meaning is said to be true or false in that model. It has lines such as:

    kim => k
    fly => {k, b}
    see => {(k, b), (b, b)}

:lesson 14 teaches all this.
"""


def topics() -> dict[str, str]:
    return {"fcfg": _NOTATION, "sem": _MEANINGS, "logic": _MEANINGS}
