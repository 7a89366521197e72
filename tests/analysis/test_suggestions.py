"""Each slip must be undone by the first suggestion, in the file's own layout."""

import json
from pathlib import Path

import pytest

from snopar.analysis.changes.suggestions import suggest
from snopar.analysis.changes.versions import Allowance, Version
from snopar.analysis.testing.suites import read_suite
from snopar.text.source import Source
from snopar.workspace.document import Document
from tests.driving import Chat
from tests.making import session_of, write

WORDS = """\
the= (DET).
owl= (N)(NUM SG).
owls= (N)(NUM PL).
hoots= (V)(NUM SG).
hoot= (V)(NUM PL).
sees= (V)(NUM SG)(TRANS).
big= (ADJ).
"""
GOOD = "the owl hoots\nthe owls hoot\nthe big owl hoots\nthe big big owls hoot\n"
GOOD += "*owl hoots\n*the hoots\n*the owl\n*big the owl hoots\n*the owl big hoots\n*the owl owl\n"
AGREEING = GOOD + "*the owl hoot\n*the big owls hoots\n"
# What stands between « and » is lost in the slip, and what follows a ¦ takes its place.
GRAMMARS = {
    ".sno": """\
S       PARSE(NP()) SETR(.S,'SUBJ',Q)   :«F¦S»(FRETURN)
        CAT('«V¦ADJ»') SETR(.S,'V',Q)         :F(FRETURN)
«        IS(NUMBER,GETF('NUM'))          :F(FRETURN)
»        S = BUILDS(S)                   :(RETURN)
NP      CAT('DET') SETR(.NP,'DET',Q)«    :F(FRETURN)»
ADJ     CAT('ADJ') SETR(.NP,'ADJ',Q)«    :S(ADJ)»
«        CAT('N') SETR(.NP,'N',Q)        :F(FRETURN)
»«        NUMBER = GETF('NUM')
»        NP = BUILDS(NP)                 :(RETURN)
""",
    ".atn": """\
(s (push np t (setr subj *) (to s/np)))
(s/np (push vp t« (sendr num num)» (setr vp *) (to s/vp)))
(s/vp (pop (buildq (s + +) subj vp) t))
(vp (cat v «(eq num (getf num))¦t» (setr v *) (to vp/v)))
(vp/v« (pop (list 'vp v) t)»)
(np (cat det t (addr parts (buildq ((det *)))) (to np/det)))
(np/det (cat n t (addr parts (buildq ((n *))))« (liftr num (getf num))» (to «np/n¦np/det»))«
        (cat adj t (addr parts (buildq ((adj *)))) (to np/det))»)
(np/n (pop (cons 'np parts) t))
""",
    ".fcfg": """\
S -> NP[NUM=?n] V«[NUM=?n]»
NP[NUM=?n] -> DET NOM[NUM=?«n¦m»]
NOM[NUM=?n] -> N[NUM=?n]
«NOM[NUM=?n] -> ADJ NOM[NUM=?n]
»""",
    ".wh": """\
(GROUP
  (START
    (IF (PARSE-WORD THIS-NODE 'DET) >>> «MORE¦WIN»))
  (MORE
    (IF (PARSE-WORD THIS-NODE 'N) >>> WIN)«
    (IF (PARSE-WORD THIS-NODE 'ADJ) >>> MORE)»))
(CLAUSE
  (START (IF (GROUP THIS-NODE NIL) >>> VERB))
  (VERB (IF (PARSE-WORD THIS-NODE '«V¦N») >>> WIN)))
""",
    ".cfg": "S -> NP« V»\nNP -> DET NOM« ¦ | NOM »# A phrase.\nNOM -> N\n«NOM -> ADJ NOM\n»",
    ".txt": "S -> NP «V¦(V)» (NP)  % As in a textbook.\nNP -> «DET¦(DET)» «ADJ* »N«¦ (ADJ)»\n",
    ".rtn": """\
(setq networks
  '((S ((Initial (0)) (Final («2¦1 2»)) (From 0 to 1 by NP) (From 1 to 2 by V)))
    (NP ((Initial (0)) (Final (2))
         (From 0 to 1 by DET)
         (From 1 to 2 by N)«
         (From 1 to 1 by ADJ)»))))
""",
    ".lisp": """\
(defnode s (down np s/np (setr subj *)))
(defnode s/np (cat «v¦adj» s/v (setr verb *)))
(defnode s/v (up `(s ,(getr subj) ,(getr verb))))
(defnode np (cat det np/det (setr det *)))
(defnode np/det (cat n np/n (setr n *))«
                (cat adj np/det (pushr adjs *))»)
(defnode np/n (up `(np ,(getr det) ,(getr adjs) ,(getr n))))
""",
}


def slips():
    for extension, text in GRAMMARS.items():
        first, *parts = (each.split("»") for each in text.split("«"))
        for wrong in range(len(parts)):
            right, slipped = (
                first[0]
                + "".join(
                    e.partition("¦")[2 * (n == at)] + rest for n, (e, rest) in enumerate(parts)
                )
                for at in (-1, wrong)
            )
            yield pytest.param(extension, right, slipped, id=f"{extension} {wrong}")


def suggested(text, extension, suite, words=WORDS, **options):
    session = session_of(text, extension, words)
    cases = read_suite(Source("s", suite)).cases
    return suggest(Version(session), cases, examples=False, **options)


def texts(found):
    return [source.text for source in found.best[0].version.sources]


@pytest.mark.parametrize(("extension", "right", "slipped"), list(slips()))
def test_a_slip_is_undone(extension, right, slipped):
    suite = AGREEING if extension in (".sno", ".atn", ".fcfg") else GOOD
    assert texts(suggested(slipped, extension, suite)) == [right, WORDS]


@pytest.mark.parametrize(
    ("extension", "text"),
    [
        (".cfg", "S -> NP VP\nNP -> DET N\nVP -> V\n"),
        (
            ".sno",
            "S PARSE(NP()) PARSE(VP()) :S(RETURN)F(FRETURN)\nVP CAT('V') :S(RETURN)F(FRETURN)\n"
            "NP CAT('DET') :F(FRETURN)\n CAT('N') :S(RETURN)F(FRETURN)\n",
        ),
        (
            ".atn",
            "(S (PUSH NP T (TO A))) (A (PUSH VP T (TO E))) (E (POP T T))\n"
            "(NP (CAT DET T (TO B))) (B (CAT N T (TO E))) (VP (CAT V T (TO E)))",
        ),
        (
            ".wh",
            "(NP (A (IF (PARSE-WORD THIS-NODE 'DET) >>> B))"
            " (B (IF (PARSE-WORD THIS-NODE 'N) >>> WIN)))\n"
            "(S (A (IF (NP THIS-NODE NIL) >>> B)) (B (IF (PARSE-WORD THIS-NODE 'V) >>> WIN)))",
        ),
    ],
    ids=lambda each: each[:4],
)
def test_agreement_is_added_across_networks(extension, text):
    best = suggested(text, extension, "the owl hoots\nthe owls hoot\n*the owl hoot\n").best[0]
    verdicts = [best.version.parse(each).ok for each in ("the owls hoots", "the owl sees")]
    assert "agree in NUM" in best.description and verdicts == [False, True]


def test_a_feature_that_nothing_looks_at():
    text = "(S (CAT V T (SETR V *) (TO A))) (A (CAT N T (TO E)) (JUMP E T)) (E (POP V T))"
    found = suggested(text, ".atn", "sees owls\nsees owl\nhoots\n*hoots owls\n")
    assert "(CAT N (GETF TRANS V) (TO E))" in texts(found)[0]


@pytest.mark.parametrize(
    ("name", "right", "slip"),
    [
        (
            "w.lex",
            "owl= (N)(NUM SG).\nowls= (N)(NUM PL).  \nhoot= (V)(NUM PL).\nhoots= (V)(NUM SG).\n",
            "(NUM PL)",
        ),
        ("w.csv", "word,class,NUM,note\nowl,N,SG,a\nowls,N,PL,b\nhoot,V,PL,\nhoots,V,SG,\n", ",PL"),
    ],
    ids=["lex", "sheet"],
)
def test_an_entry_is_corrected_where_it_stands(name, right, slip):
    session = session_of("S -> N[NUM=?n] V[NUM=?n]\n", ".fcfg")
    slipped = right.replace(slip, slip.replace("PL", "SG"), 1)
    session.use([*session.grammars, Document("lexicon", Source(name, slipped))])
    cases = read_suite(Source("s", "owl hoots\nowls hoot\n*owl hoot\n*owls hoots\n")).cases
    assert texts(suggest(Version(session), cases, examples=False))[1] == right


def test_a_general_rule_comes_first_and_probabilities_still_add_up():
    rules = (
        "S -> NP VP [1.0]\nVP -> V [0.5] | VP PP [0.5]\nPP -> 'by' NP [1.0]\nNP -> DET N [1.0]\n"
    )
    found = suggested(rules, ".pcfg", "the owl by the owls hoots\n")
    assert "NP -> DET N [0.9] | NP PP [0.1]\n" in texts(found)[0]


def test_rules_in_a_python_file_are_edited_in_their_string():
    code = 'import nltk\ng = nltk.CFG.fromstring("""\n  S -> NP V\n  NP -> DET N\n""")\n'
    edited = texts(suggested(code, ".py", "the owl hoots\nowls hoot\n"))[0]
    assert edited == code.replace("DET N\n", "DET N\n  NP -> N\n")


def test_words_are_never_listed_to_pass_a_test():
    text = "(S (CAT DET T (TO A))) (A (CAT N T (TO E))) (E (POP T T))"
    found = suggested(text, ".atn", "the cat\n*the dog\n", "the= (DET).\ncat= (N).\ndog= (N).\n")
    assert found.tried and found.best == []


def test_a_word_is_not_thrown_away_and_a_new_one_loses_its_first_capital():
    rules = "S -> D N\nD[G=m] -> 'el'\nD[G=f] -> 'la'\nN[G=m] -> 'gato'\n"
    found = suggested(rules, ".fcfg", "el gato\n*la gato\n", "")
    assert found.best[0].description == "In S -> D N, let D and N share G"
    assert all("'la'" in each.version.sources[0].text for each in found.best)
    assert "'un'" in texts(suggested(rules, ".fcfg", "Un gato\n", ""))[0]


def test_an_edit_may_not_spoil_the_structure_of_a_good_sentence():
    text = "S CAT('N') SETR(.S,'N',Q) :F(FRETURN)\n CAT('V') :F(FRETURN)\n SETR(.S,'V',Q)\n"
    found = suggested(text + " S = BUILDS(S) :(RETURN)\n", ".sno", "owl hoots\nowl sees big\n")
    assert found.best
    for each in (each.version for each in found.best):
        assert each.parse("owl hoots").first.text == "(S(N owl)(V hoots))"
        assert each.parse("owl sees big").first.text.startswith("(S(N owl)")


def test_a_misnamed_feature_is_corrected_in_its_entry():
    words = WORDS.replace("owls= (N)(NUM", "owls= (N)(NBR")
    found = suggested("S -> N[NUM=?n] V[NUM=?n]\n", ".fcfg", "owl hoots\n*owls hoots\n", words)
    assert texts(found)[1] == WORDS


def test_the_limit_is_stated():
    assert "limit" in suggested("S -> V\n", ".cfg", GOOD, allowance=Allowance(1e-9)).stopped


def test_apply_repeats_and_keeps_a_backup(snopar):
    old = "S -> NP V\nNP -> DET NOM\nNOM -> N\n"
    arguments = "suggest", "-g", write("g.cfg", old), write("s.suite", AGREEING)
    write("g.lex", WORDS)
    run = snopar(*arguments, "--json")
    row = json.loads(run.out.splitlines()[0])
    assert run.status == 1 and row["mends"] and row["examples"] and not row["applied"]
    assert Path("g.cfg").read_text() == old
    assert snopar(*arguments, "--apply").status == 0 == snopar("test", *arguments[1:]).status
    assert Path("g.cfg.bak").read_text() == old


def test_in_the_shell():
    write("g.lex", WORDS)
    chat = Chat(write("g.cfg", "S -> DET N V\n"))
    assert "no sentences" in chat.send(":suggest") and "Nothing has been" in chat.send(":diff")
    chat.send(":trace off", "the owl hoots", "the owl hoot", "*the owl hoot")
    shown = chat.send(":suggest")
    assert "+ S -> DET N[NUM=?n] V[NUM=?n]" in shown and 'keep out "the owls hoots"' in shown
    assert "no edit 7" in chat.send(":suggest 7")
    assert 'changed 1 of your 2 sentences: lost "*the owl hoot".' in chat.send(":suggest 1")
    assert "files have changed" in chat.send(":suggest 1")
    assert "lost      the owls hoots" in chat.send(":diff")
    assert 'gained "*the owl hoot"' in chat.send(":undo")
    assert "lost      *the owl hoot" in chat.send(f":compare g.cfg {write('h.cfg', 'S -> V')}")
    assert "No difference" in chat.send(":diff loaded")
    write("g.cfg", "S -> DET N V | X V\nX -> DET N\n")
    assert "has 2 parses, not 1" in chat.send(":reload")
