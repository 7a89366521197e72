"""One small ambiguous language, in a notation for each engine."""

import snopar

WORDS = """cooks= (N)(NBR PL).
cooks= (V).
soup= (N)(NBR SING).
spoons= (N)(NBR PL).
towns= (N)(NBR PL).
hot= (ADJ).
stir= (V).
with= (P).
near= (P).
"""
RULES = """S -> NP VP
VP -> V NP | VP PP
NP -> N | ADJ NP | NP PP
PP -> P NP
"""
FEATURES = """S -> NP VP
VP -> V NP | VP PP
NP[NBR=?n] -> N[NBR=?n] | ADJ NP[NBR=?n] | NP[NBR=?n] PP
PP -> P NP
"""
WEIGHTS = """S -> NP VP [1.0]
VP -> V NP [0.7] | VP PP [0.3]
NP -> N [0.5] | ADJ NP [0.1] | NP PP [0.4]
PP -> P NP [1.0]
"""
# No network is called VP: that constituent is only built.
WOODS = """(S (PUSH NP T (SETR WHO *) (TO S1)))
(S1 (CAT V T (SETR ACT (BUILDQ (V *))) (TO S2)))
(S2 (PUSH NP T (SETR REST (LIST *)) (TO S3)))
(S3 (PUSH PP T (ADDR REST (LIST *)) (TO S3))
    (POP (BUILDQ (S + (@ (VP +) +)) WHO ACT REST) T))
(NP (CAT ADJ T (ADDR PARTS (BUILDQ ((ADJ *)))) (TO NP))
    (CAT N T (ADDR PARTS (BUILDQ ((N *)))) (TO NP1)))
(NP1 (PUSH PP T (ADDR PARTS (LIST *)) (TO NP1))
     (POP (BUILDQ (@ (NP) +) PARTS) T))
(PP (CAT P T (SETR P *) (TO PP1)))
(PP1 (PUSH NP T (SETR NP *) (TO PP2)))
(PP2 (POP (BUILDQ (PP (P +) +) P NP) T))
"""
SNOBOL = """S    WHO = NP()  :F(FRETURN)
     CAT('V')  :F(FRETURN)
     ACT = '(V ' Q ')'
     S = '(S ' WHO '(VP ' ACT NP() '))'  :S(RETURN)F(FRETURN)
NP   CAT('ADJ') SETR(.NP,'ADJ',Q)  :S(NP)
     CAT('N') SETR(.NP,'N',Q)  :F(FRETURN)
     PARSE(PP()) SETR(.NP,'PP',Q)
     NP = BUILDS(NP)  :(RETURN)
PP   CAT('P') SETR(.PP,'P',Q) PARSE(NP()) SETR(.PP,'NP',Q)  :F(FRETURN)
     PP = BUILDS(PP)  :(RETURN)
"""
GRAMMARS = {".cfg": RULES, ".fcfg": FEATURES, ".pcfg": WEIGHTS, ".atn": WOODS, ".sno": SNOBOL}


def with_phrases(number):
    return (
        "cooks stir soup" + " with spoons near towns" * (number // 2) + " with soup" * (number % 2)
    )


def through_the_api(sentence, **options):
    grammar, lexicon = snopar.read_grammar(RULES), snopar.read_lexicon(WORDS)
    return snopar.parse(sentence, grammar, lexicon, **options)
