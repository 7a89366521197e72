"""A model-written assignment on German case and agreement, with a class in three notations."""

import re

SUITE = """\
## Word order
der Hund schläft
die Kinder schlafen
[NP die Katze] [VP sieht den Hund]
first : der Mann [sucht [die Katze]]
er sieht die Kinder
*Hund der schläft
*der Hund den Mann sieht
## Agreement
das Kind schläft
die Hunde sehen den Mann
*die Hund schläft
*der Hund schlafen
*die Kinder sieht den Hund
## Case
die Katze sieht ihn
*den Mann sehen die Hunde die Katze
*der Hund sieht der Mann
*ihn schläft
## Objects
er schläft
*der Mann schläft die Katze
"""

# Each class and its features, with the words that the suite uses, and then others.
_ENTRIES = [
    ("DET", "GENDER m CASE nom", "der", ""),
    ("DET", "GENDER m CASE acc", "den", ""),
    *(
        ("DET", f"GENDER {f} CASE {c}", w, "")
        for f, w in [("f", "die"), ("n", "das"), ("p", "die")]
        for c in ("nom", "acc")
    ),
    ("N", "GENDER m NUM sg", "Hund Mann", "Lehrer Vogel Fuchs"),
    ("N", "GENDER f NUM sg", "Katze", "Frau Maus"),
    ("N", "GENDER n NUM sg", "Kind", "Pferd Schaf"),
    ("N", "GENDER p NUM pl", "Kinder Hunde", "Frauen Pferde"),
    ("PRO", "NUM sg CASE nom", "er", ""),
    ("PRO", "NUM sg CASE acc", "ihn", ""),
    ("IV", "NUM sg", "schläft", "lacht kommt"),
    ("IV", "NUM pl", "schlafen", "lachen kommen"),
    ("TV", "NUM sg", "sieht sucht", "hört findet"),
    ("TV", "NUM pl", "sehen", "hören finden"),
]


def entries(all_words):
    for name, features, own, more in _ENTRIES:
        parts = features.split()
        yield (
            name,
            [*zip(parts[::2], parts[1::2], strict=True)],
            (own + f" {more}" * all_words).split(),
        )


def lexicon(all_words=True):
    return "".join(
        f"{word}= ({name}){''.join(f'({k} {v.upper()})' for k, v in features)}.\n"
        for name, features, words in entries(all_words)
        for word in words
    )


FCFG = """\
S -> NP[CASE=nom, NUM=?n] VP[NUM=?n]
NP[CASE=?c, NUM=?n] -> DET[CASE=?c, GENDER=?g] N[GENDER=?g, NUM=?n]
NP[CASE=?c, NUM=?n] -> PRO[CASE=?c, NUM=?n]
VP[NUM=?n] -> IV[NUM=?n]
VP[NUM=?n] -> TV[NUM=?n] NP[CASE=acc]
"""
WORD_RULES = "".join(
    f"{name}[{', '.join(map('='.join, features))}] -> {' | '.join(map(repr, words))}\n"
    for name, features, words in entries(False)
)
ATN = """\
(S (PUSH NP T (SENDR WANTED 'NOM) (SETR SUBJ *) (TO S/NP)))
(S/NP (PUSH VP T (SENDR NUM) (SETR PRED *) (TO S/END)))
(S/END (POP (BUILDQ (S + +) SUBJ PRED) T))
(NP (CAT DET T (SETR D *) (SETR G (GETF GENDER)) (SETR C (GETF CASE)) (TO NP/DET))
    (CAT PRO T (SETR N *) (SETR C (GETF CASE)) (LIFTR NUM (GETF NUM)) (TO NP/END)))
(NP/DET (CAT N (EQ G (GETF GENDER)) (SETR N *) (LIFTR NUM (GETF NUM)) (TO NP/END)))
(NP/END (POP (BUILDQ (NP + +) D N) (EQ C WANTED)))
(VP (CAT IV (EQ NUM (GETF NUM)) (SETR V *) (TO VP/END))
    (CAT TV (EQ NUM (GETF NUM)) (SETR V *) (TO VP/V)))
(VP/V (PUSH NP T (SENDR WANTED 'ACC) (SETR OBJ *) (TO VP/END)))
(VP/END (POP (BUILDQ (VP + +) V OBJ) T))
"""
SNO = """\
S       WANTED = 'NOM'
        PARSE(NP()) SETR(.S,'SUBJ',Q)     :F(FRETURN)
        PARSE(VP()) SETR(.S,'PRED',Q)     :F(FRETURN)
        S = BUILDS(S)                     :(RETURN)
NP      CAT('PRO') SETR(.NP,'PRO',Q)      :F(TO(.ARTICLE))
        IS(GETF('CASE'),WANTED)           :F(FRETURN)
        NUMBER = GETF('NUM')              :(TO(.DONE))
ARTICLE CAT('DET') SETR(.NP,'DET',Q)      :F(FRETURN)
        IS(GETF('CASE'),WANTED)           :F(FRETURN)
        KIND = GETF('GENDER')
        CAT('N') SETR(.NP,'N',Q)          :F(FRETURN)
        IS(GETF('GENDER'),KIND)           :F(FRETURN)
        NUMBER = GETF('NUM')
DONE    NP = BUILDS(NP)                   :(RETURN)
VP      CAT('IV') SETR(.VP,'V',Q)         :F(TO(.TRANS))
        IS(GETF('NUM'),NUMBER)            :S(TO(.FINISH))F(FRETURN)
TRANS   CAT('TV') SETR(.VP,'V',Q)         :F(FRETURN)
        IS(GETF('NUM'),NUMBER)            :F(FRETURN)
        WANTED = 'ACC'
        PARSE(NP()) SETR(.VP,'OBJ',Q)     :F(FRETURN)
FINISH  VP = BUILDS(VP)                   :(RETURN)
"""
GOOD = [
    re.sub(r"\[[A-Z]*|\]|first :", "", e).split() for e in SUITE.splitlines() if e[0] not in "*#"
]
PHRASES = ["der Hund", "die Kinder", "die Katze", "den Hund", "der Mann", "das Kind", "die Hunde"]
PHRASES += ["den Mann", "er", "ihn"]
CLASSES = ["DET", "N", "PRO", "IV", "TV"]


def changed(text, *pairs):
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert old in text, old
        text = text.replace(old, new, 1)
    return text


def _rules(phrases):
    return " | ".join(" ".join(map(repr, words)) for words in phrases)


def _arcs(network, phrases, end):
    """A chain of WRD arcs for each phrase."""
    states = {}
    for number, words in enumerate(phrases):
        names = [network, *(f"{network}{number}.{n}" for n in range(1, len(words))), end]
        for word, state, target in zip(words, names, names[1:], strict=False):
            states[state] = states.get(state, "") + f" (WRD {word} T (TO {target}))"
    return "".join(f"({state}{arcs})\n" for state, arcs in states.items())


def _pattern(network, phrases):
    longest_first = sorted((" ".join(each) for each in phrases), key=len, reverse=True)
    choice = " | ".join(map(repr, longest_first))
    return f"{network} STR POS(0) ({choice}) (' ' | RPOS(0)) = :S(RETURN)F(FRETURN)\n"


_WORDS = [each.split() for each in PHRASES]
_LOOSE_FCFG = re.sub(r"\[.*?\]", "", FCFG)
_LOOSE_ATN = re.sub(r"\(EQ \w+ (\(GETF \w+\)|WANTED)\)", "T", ATN)
_LOOSE_SNO = re.sub(r" +IS\(.*:F\(FRETURN\)\n", "", SNO).replace(
    "IS(GETF('NUM'),NUMBER)", "IS('A','A')"
)

CLASS = {
    ".fcfg": {
        "correct": changed(FCFG, "NP[CASE=?c, NUM=?n] -> DET", "NP[CASE=?c, NUM=?n, PER=3] -> DET")
        + WORD_RULES,
        "other labels": (FCFG + WORD_RULES).replace("DET", "Artikel").replace("GENDER", "GENUS"),
        "a misspelt name": changed(FCFG, "] VP[", "] Vp[") + WORD_RULES,
        "a missing bracket": changed(FCFG, "GENDER=?g] N", "GENDER=?g N") + WORD_RULES,
        "a misspelt feature": changed(FCFG, "N[GENDER", "N[GENDRE") + WORD_RULES,
        "a misspelt word": FCFG + changed(WORD_RULES, "Katze", "Kazte"),
        "wrong constituents": changed(
            FCFG,
            "VP[NUM=?n] -> TV[NUM=?n] NP[CASE=acc]",
            "S -> X NP[CASE=acc]\nX -> NP[CASE=nom, NUM=?n] TV[NUM=?n]",
        )
        + WORD_RULES,
        "no agreement": _LOOSE_FCFG + WORD_RULES,
        "a broken rule": changed(FCFG, "-> PRO[CASE=?c, NUM=?n]", "-> PRO[[ = or what??")
        + WORD_RULES,
        "a list of sentences": f"S -> {_rules(GOOD)}\n",
        "a list of phrases": f"S -> NP VP\nNP -> {_rules(_WORDS)}\nVP -> IV | TV NP\n" + WORD_RULES,
        "nothing": "S -> N DET PRO\n" + WORD_RULES,
        "everything": f"S -> W | S S\nW -> {' | '.join(CLASSES)}\n" + WORD_RULES,
        "the starter": "S -> NP VP\nNP -> DET N\nVP -> IV\n" + WORD_RULES,
    },
    ".atn": {
        "correct": changed(ATN, "(SETR D *)", "(SETR D *) (SETR PERSON 3)"),
        "other labels": ATN.replace("S/", "SATZ/").replace("(S + +)", "(SATZ + +)"),
        "a misspelt name": changed(ATN, "(PUSH VP T", "(PUSH PV T"),
        "a missing bracket": changed(ATN, "(SETR G (GETF GENDER))", "(SETR G (GETF GENDER)"),
        "a misspelt feature": changed(ATN, "(EQ G (GETF GENDER", "(EQ G (GETF GENDRE"),
        "a misspelt word": ATN,
        "wrong constituents": changed(
            ATN,
            *("(PUSH VP T (SENDR NUM) (SETR PRED *) (TO S/END))", "(JUMP VERB T)"),
            *("(S/END (POP (BUILDQ (S + +) SUBJ PRED) T))\n", ""),
            *("(VP (CAT", "(VERB (CAT", "(VP + +) V", "(S + + +) SUBJ V"),
        ),
        "no agreement": _LOOSE_ATN,
        "a broken rule": changed(ATN, "(CAT PRO T", "(PRONOUNS GO HERE"),
        "a list of sentences": _arcs("S", GOOD, "E") + "(E (POP 'S T))",
        "a list of phrases": re.sub(
            r"(?s)\(NP \(CAT.*?(?=\(NP/END)", _arcs("NP", _WORDS, "NP/END"), _LOOSE_ATN
        ),
        "nothing": "(S (CAT N T (TO S)))",
        "everything": f"(S {' '.join(f'(CAT {c} T (TO S))' for c in CLASSES)} (POP 'S T))",
        "the starter": re.sub(r"\s*\(CAT (PRO|TV) .*\)\)(?=\))", "", _LOOSE_ATN),
    },
    ".sno": {
        "correct": changed(
            SNO, "KIND = GETF('GENDER')", "KIND = GETF('GENDER')\n SETR(.NP,'PER','3')"
        ),
        "other labels": SNO.replace("SUBJ", "WER").replace("ARTICLE", "ARTIKEL"),
        "a misspelt name": changed(SNO, "PARSE(VP())", "PARSE(PV())"),
        "a missing bracket": changed(SNO, "IS(GETF('GENDER'),KIND)", "IS(GETF('GENDER',KIND)"),
        "a misspelt feature": changed(SNO, "KIND = GETF('GENDER')", "KIND = GETF('GENDRE')"),
        "a misspelt word": SNO,
        "wrong constituents": changed(
            SNO.replace(".VP,", ".S,"),
            *("PARSE(VP()) SETR(.S,'PRED',Q)     :F(FRETURN)", ":(TO(.VERB))"),
            *("        S = BUILDS(S)                     :(RETURN)\n", ""),
            *("VP      CAT", "VERB    CAT", "VP = BUILDS(VP)", "S = BUILDS(S)"),
        ),
        "no agreement": _LOOSE_SNO,
        "a broken rule": changed(SNO, "IS(GETF('GENDER'),KIND)", "the gender's (the same?"),
        "a list of sentences": _pattern("S", GOOD),
        "a list of phrases": re.sub(
            r"(?s)\nNP  .*?(?=VP      )", "\n" + _pattern("NP", _WORDS), _LOOSE_SNO
        ),
        "nothing": "S  CAT('N')  :S(RETURN)F(FRETURN)\n",
        "everything": "S" + "".join(f" CAT('{c}') :S(S)\n" for c in CLASSES) + " :(RETURN)\n",
        "the starter": changed(_LOOSE_SNO, ":F(TO(.TRANS))", ":F(FRETURN)"),
    },
}


def files_of(extension):
    """Each student's files, in a folder named for what they did."""
    files = {f"{name}/satz{extension}": text for name, text in CLASS[extension].items()}
    for name in CLASS[extension] if extension != ".fcfg" else ():
        words = lexicon(all_words=name != "other labels")
        files[f"{name}/satz.lex"] = words.replace("Katze", "Kazte") if "word" in name else words
    return files
