"""The parser functions that read words and consult the lexicon, under the paper's names."""

from collections.abc import Sequence

from snopar.languages.snobol.builtins.registry import function
from snopar.languages.snobol.environment import IN_GRAMMAR, Environment, Match, Matches, Word
from snopar.lexicon.entries import ALTERNATE, Entry, Sense
from snopar.lexicon.feature_strings import BadFeatures, read_features
from snopar.lexicon.model import Lexicon, WordList
from snopar.lexicon.queries import entry_lines, feature_of, glosses_either_way
from snopar.parsing.events import ClassMissing, Miss, WordMissing
from snopar.text.diagnostics import Fault
from snopar.text.words import fold

_WORDS_KEPT = 5_000
# A cache for all parses: each word's senses in the lexicon, and the same indexed by class.
_READINGS: dict[str, tuple[Sequence[tuple[int, Sense]], Matches]] = {}


@function("test", names=1, reads={"input": 0}, changes={"input": 0, "Q": 0})
def CAT(m: Environment, category: str, alternate: str = "") -> bool:
    """CAT('CLASS')

    Reads the next word if it has this class. Q becomes the word's root and WORD the word
    itself. If not, CAT fails and Q is null. CAT('V','ALT') also takes a word marked (ALT V).
    Of several senses in the class it takes the first, and the others if the sentence fails.

        CAT('DET')          :S(TO(.DET))F(FRETURN)
    """
    word, classes, rest = m.ahead or _look_ahead(m)
    key = fold(category)
    readings = classes.get(key)
    if (key,) in classes and (alternate or m.variables.get("alt")):
        readings = classes[key,]
    if readings:
        length, sense, found, root = _chosen(m, key, readings) if readings[1:] else readings[0]
        return _read(m, found, root, sense, length, rest)
    if word:
        m.word, m.q, m.sense = word, "", None
    return _miss(m, ClassMissing, category) if m.recorder else False


@function("test", names=1, reads={"input": 0}, changes={"input": 0, "Q": 0})
def FINDWRD(m: Environment, word: str) -> bool:
    """FINDWRD('WORD')

    Reads the next word if it is this very word, and puts it in Q. The word needs no entry
    in the lexicon.

        FINDWRD('BY')       :S(TO(.AGENT))
    """
    first, _, rest = m.text.lstrip().partition(" ")
    length = word.count(" ") + 1
    found = first if length == 1 else " ".join(m.text.split(None, length)[:length])
    if first and fold(found) == fold(word) and (found == word or not m.job.lexicon.exact_case):
        return _read(m, found, word, None, length, rest)
    if first:
        m.word, m.q, m.sense = first, "", None
    return _miss(m, WordMissing, word) if m.recorder else False


def _chosen(m: Environment, key: str, readings: Sequence[Match]) -> Match:
    word = len(m.text.strip()), fold(readings[-1].word), key, len(readings)
    return readings[m.choose(word, [each.sense for each in readings])]


def _look_ahead(m: Environment) -> tuple[str, Matches, str]:
    word, _, rest = m.text.lstrip().partition(" ")
    lexicon = m.job.lexicon
    matches = lexicon.lone_words.get(word)
    if not matches:
        words = m.text.split(None, lexicon.longest_run) if lexicon.has_runs else (word,)
        matches = m.job.look_up(words) if word else []
    if m.job.lexicon is not lexicon:
        # Words were added just now, so show them as the lexicon spells them.
        m.text = " ".join(m.job.lexicon.spell(each) or each for each in m.text.split())
        word, _, rest = m.text.partition(" ")
    known = _READINGS.get(word)
    if known is None or (known[0] is not matches and known[0] != matches):
        if len(_READINGS) > _WORDS_KEPT:
            _READINGS.clear()
        known = _READINGS[word] = matches, _readings(matches)
    m.ahead = ahead = word, known[1], rest
    return ahead


def _readings(matches: Sequence[tuple[int, Sense]]) -> Matches:
    found: dict[str | tuple[str], list[Match]] = {}
    readings = [Match(n, s, Word(s.word), Word(s.root)) for n, s in matches]
    for each in readings:
        each.word.sense = each.root.sense = each.sense
        found.setdefault(each.sense.key, []).append(each)
    for each in readings:
        for key in fold(each.sense.text_of(ALTERNATE)).split():
            found.setdefault((key,), [*found.get(key, ())]).append(each)
    return found


def _read(m: Environment, word: str, q: str, sense: Sense | None, length: int, rest: str) -> bool:
    start = m.progress()[0] if m.recorder else 0
    m.text = rest.lstrip() if length == 1 else "".join(m.text.split(None, length)[length:])
    m.word, m.q, m.sense, m.savew, m.ahead = word, q, sense, (word, m.savew), None
    if m.recorder:
        m.word_read(word, sense, start)
    return True


def _miss(m: Environment, kind: type[Miss[None]], wanted: str) -> bool:
    m.emit(kind, wanted, None)
    return False


@function("value", names=1, reads={"sense": 1})
def GETF(m: Environment, feature: str, word: str | None = None) -> str:
    """GETF('FEATURE')

    The value of a feature of the word that CAT last looked at, or of its root.
    GETF('FEATURE',WORD) asks about another word; one kept in a register or variable has the
    features of the form that was read. Null if there is no such feature.

        IS(GETF('NBR'),'PL')    :F(FRETURN)
    """
    found = m.sense.feature(feature) if word is None and m.sense else None
    found = found or feature_of(m.job.lexicon, _senses(m, word), feature)
    return found.text if found else ""


@function("test")
def AGREE(m: Environment, one: str, other: str) -> bool:
    """AGREE(A,B)

    Succeeds if two features have a value in common, or if either is null. A feature may have
    several, as in (CASE NOM ACC). This function is not in the paper.

        CAT('N') AGREE(GEN,GETF('GEN'))     :F(FRETURN)
    """
    return bool(SHARED(m, one, other)) or not (one.strip() and other.strip())


@function("value")
def SHARED(m: Environment, one: str, other: str) -> str:
    """SHARED(A,B)

    The values that two features have in common, or all of one's if the other is null. It keeps
    what a later word must AGREE with. This function is not in the paper.

        GEN = SHARED(GEN,GETF('GEN'))
    """
    m.charge(len(one) + len(other))
    m.step((len(one) + len(other)) // 100)
    ones, others = one.split(), other.split()
    keys = set(map(fold, others))
    return " ".join(
        [each for each in ones if fold(each) in keys] if ones and keys else ones + others
    )


@function("value", reads={"sense": 0})
def GETCL(m: Environment, word: str | None = None) -> str:
    """GETCL(WORD)

    The class of a word, or with no argument of the word that CAT last looked at.

        IS(GETCL(TESTR('HEAD')),'PRO')  :S(TO(.PRONOUN))
    """
    return next((sense.category for sense in _senses(m, word)), "")


def _senses(m: Environment, word: str | None) -> tuple[Sense, ...]:
    if word is None:
        return (m.sense,) if m.sense else m.job.lexicon.senses(m.word)[:1]
    if m.job.ask and word in m.job.words:
        m.job.look_up((word,))
        m.ahead = None
    senses = m.job.lexicon.senses(word)
    read = word.sense if isinstance(word, Word) else None
    if read is None and m.sense and m.sense in senses:
        read = m.sense
    if read and m.senses is not None:
        # Now that senses are being chosen, those passed over have nothing to add.
        senses = tuple(each for each in senses if each.key != read.key)
    return (read, *senses) if read else senses


@function("value")
def LOOKLEX(m: Environment, word: str) -> str:
    """LOOKLEX('WORD')

    A word's entry in the lexicon, with the features that it takes from its root.

        OUTPUT = LOOKLEX(WORD)
    """
    return " ".join(entry_lines(m.job.lexicon, word))


@function("value")
def GETENG(m: Environment, word: str) -> str:
    """GETENG('WORD')

    A word's English gloss, which the lexicon gives as (ENG DOG). Given a gloss, the word.

        SETR(.NP,'MEANING',GETENG(WORD))
    """
    gloss = word.sense.gloss if isinstance(word, Word) and word.sense else ""
    return gloss or next(iter(glosses_either_way(m.job.lexicon, word)), "")


def entry_of(m: Environment, word: str) -> str:
    """The value of `L<'WORD'>`: the feature string of its first sense."""
    return next((sense.feature_string for sense in m.job.lexicon.senses(m.observe(word))), "")


def set_entry(m: Environment, word: str, features: str) -> None:
    """`L<'WORD'> = '(N)'` gives a word a first sense, for this parse only."""
    try:
        entry = Entry(str(word), *read_features(str(m.observe(features))))
    except BadFeatures as bad:
        raise Fault(f"In the entry for {word}: {bad.message}", bad.advice) from None
    lexicon = m.job.lexicon
    earlier = own_entries(m)
    entries = [*(each for each in earlier if each.word != word), entry]
    m.step(len(entries) // 10)
    files = [WordList(IN_GRAMMAR, entries), *lexicon.files[bool(earlier) :]]
    m.job.lexicon, m.ahead = Lexicon(files), None


def own_entries(m: Environment) -> Sequence[Entry]:
    files = m.job.lexicon.files
    return files[0].entries if files and files[0].source is IN_GRAMMAR else ()
