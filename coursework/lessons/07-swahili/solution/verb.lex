* Standard Swahili forms, as any textbook gives them. The selection and glosses are model-written.

* Subject prefixes
ni= (SP)(AGR 1SG)(ENG 1SG).
u= (SP)(AGR 2SG)(ENG 2SG).
a= (SP)(AGR 3SG)(ENG 3SG).
tu= (SP)(AGR 1PL)(ENG 1PL).
m= (SP)(AGR 2PL)(ENG 2PL).
wa= (SP)(AGR 3PL)(ENG 3PL).

* Tense prefixes
na= (TNS)(ENG PRES).
li= (TNS)(ENG PAST).
ta= (TNS)(ENG FUT).
me= (TNS)(ENG PERF).

* Object prefixes. M is spelt MW before a vowel.
ni= (OP)(ENG 1SG.OBJ).
ku= (OP)(ENG 2SG.OBJ).
m= (OP)(ENG 3SG.OBJ).
tu= (OP)(ENG 1PL.OBJ).
wa= (OP)(ENG 3PL.OBJ).
wa= (OP)(ENG 2PL.OBJ).

* Verb stems. ITRANS marks one that takes no object.
soma= (V)(ENG read).
pika= (V)(ENG cook).
penda= (V)(ENG love).
ona= (V)(ENG see).
lala= (V)(ITRANS)(ENG sleep).
ita= (V)(ENG call).

* Nouns. KITABU and CHAKULA are of class 7, whose verb prefixes are not given here.
mtoto= (N)(AGR 3SG)(ENG child).
watoto= (N)(AGR 3PL)(ENG children).
mgeni= (N)(AGR 3SG)(ENG guest).
wageni= (N)(AGR 3PL)(ENG guests).
kitabu= (N)(AGR CL7)(ENG book).
chakula= (N)(AGR CL7)(ENG food).
