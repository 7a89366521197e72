* A small model-written lexicon. Each line is one sense of one word.
THE= (DET).
A= (DET).
BIG= (ADJ).
CAT= (N)(NBR SING).
CATS= (FORM CAT)(NBR PL).
DOG= (N)(NBR SING).
MOUSE= (N)(NBR SING).
DUCK= (N)(NBR SING).
SEE= (V)(TNS PRES).
SEES= (FORM SEE)(TNS PRES).
CHASE= (V)(TNS PRES).
CHASED= (FORM CHASE)(TNS PAST).
SLEEP= (V)(TNS PRES).
SLEEPS= (FORM SLEEP)(TNS PRES).
