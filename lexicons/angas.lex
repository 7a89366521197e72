* Angas (Ngas), a Chadic language of Nigeria. The words and their glosses are those of
* T. P. Kehler, "SNOPAR: A Grammar Testing System" (1976), Example 2, which marks no tone.
* ENG is the gloss. On an adjective, PL says whether it is a plural form.

* Nouns and a name
AS= (NOUN)(ENG DOG).
MAT= (NOUN)(ENG WOMAN).
BULUS= (NPR)(ENG NAME).

* Possession
FANA= (POSPRO)(ENG MY).
KI= (KI)(ENG POSSESSIVE).

* Adjectives. The plural forms are doubled.
RIIT= (ADJ)(PL -PL)(ENG GOOD).
RIIT-RIIT= (ADJ)(PL PL)(ENG GOOD).
BIJIM= (ADJ)(PL -PL)(ENG BIG).
NAN-NAN= (ADJ)(PL PL)(ENG BIG).

* Determiners, the plural word and numerals
NYII= (DET)(ENG THIS).
DA= (DET)(ENG THE).
CE= (DET)(ENG A).
MWA= (PL)(ENG PLUR).
GAK= (NUM)(ENG ONE).
BAP= (NUM)(ENG TWO).
