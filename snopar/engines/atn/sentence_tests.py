"""Tests that look at the sentence around the next word, and read none of it."""

from functools import lru_cache

from snopar.engines.atn.configuration import INPUT, Config
from snopar.engines.atn.words import feature_value
from snopar.languages.lisp.code import TermCode, atoms_of
from snopar.languages.lisp.details import WORD
from snopar.languages.lisp.functions import Functions, joined
from snopar.languages.lisp.terms import Apply, Constant
from snopar.languages.lisp.values import NIL, T, Value, as_list, key
from snopar.lexicon.model import Lexicon
from snopar.text.words import fold

SENTENCE_TESTS = Functions()

_PAUSES = ",;:.?!()-–—"
_QUOTES = "'\"‘’“”`"


@SENTENCE_TESTS.add()
def POSITION(c: Config) -> Value:
    """(POSITION)

    The number of the next word, counting from 1.

        (SETR INDEX (POSITION))
    """
    return str(c.read + 1)


def _nextcat_test(code: TermCode, term: Apply) -> str | None:
    if not all(type(part) is Constant and isinstance(part.value, str) for part in term.parts):
        return None
    c, keys = code.context, code.set_of(set().union(*map(atoms_of, term.parts)))
    return f"not {keys}.isdisjoint(({c}.input and {c}.input.readings) or {c}.readings())"


@SENTENCE_TESTS.add(reads={INPUT: WORD}, test=_nextcat_test)
def NEXTCAT(c: Config, category: Value, *more: Value) -> Value:
    """(NEXTCAT CLASS...)

    True if the next word has a sense of one of these classes. It saves a call that must fail.

        (PUSH PP (NEXTCAT 'PREP) (SETR PP *) (TO END))
    """
    return NIL if c.readings().keys().isdisjoint(_keys(category, more)) else T


@lru_cache(maxsize=512)
def _keys(category: Value, more: tuple[Value, ...]) -> frozenset[str | None]:
    return frozenset(map(key, (category, *more)))


@lru_cache(maxsize=64)
def _span(lexicon: Lexicon, words: tuple[str, ...], name: Value, value: Value) -> tuple[int, int]:
    """The first and the last word that has this feature, or that is unknown and so may have it."""
    found = [
        index
        for index in range(len(words))
        if _may_have(
            lexicon,
            words[index : index + 1 if words[index] in lexicon.lone_words else None],
            name,
            value,
        )
    ]
    return (found[0], found[-1]) if found else (len(words), -1)


@lru_cache(maxsize=4096)
def _may_have(lexicon: Lexicon, words: tuple[str, ...], name: Value, value: Value) -> bool:
    values = [as_list(feature_value(sense, str(name))) for _, sense in lexicon.matches(words)]
    wanted = fold(str(value))
    return not values or any(each and (not value or wanted in map(key, each)) for each in values)


@SENTENCE_TESTS.add()
def EARLIER(c: Config, feature: Value, value: Value = NIL) -> Value:
    """(EARLIER FEATURE [VALUE])

    True if a word that has been read has a sense with this feature, or with this among the
    feature's values.

        (WRD THAN (EARLIER 'DEGREE 'COMPARATIVE) (TO THAN/))
    """
    job = c.run.job
    return T if _span(job.lexicon, job.words, feature, value)[0] < c.read else NIL


@SENTENCE_TESTS.add()
def LATER(c: Config, feature: Value, value: Value = NIL) -> Value:
    """(LATER FEATURE [VALUE])

    As EARLIER, of the next word and those after it. It saves a call that must fail.

        (PUSH QUESTION (LATER 'WH) (SETR CLAUSE *) (TO END))
    """
    job = c.run.job
    return T if _span(job.lexicon, job.words, feature, value)[1] >= c.read else NIL


@SENTENCE_TESTS.add()
def PAUSE(c: Config, where: Value = NIL) -> Value:
    """(PAUSE ['EARLIER or 'LATER])

    The comma, dash or like mark that was typed between the last word and the next, or NIL. With
    EARLIER or LATER, the first such mark between any two words before that place, or after it.

        (PUSH APPOSITIVE (PAUSE) (SETR APPOSITIVE *) (TO END))
    """
    between, read = c.run.marks, c.read
    if not where:
        marks = between[read] if 0 < read < len(between) - 1 else ""
    else:
        c.step(len(between) // 8)
        marks = "".join(between[1:read] if key(where) == "earlier" else between[read + 1 : -1])
    return next((mark for mark in marks if mark in _PAUSES), NIL) if marks else NIL


@SENTENCE_TESTS.add()
def ENDMARK(c: Config, where: Value = NIL) -> Value:
    """(ENDMARK ['NEXT])

    The full stop, question mark or exclamation mark that closes the sentence, or NIL. With NEXT,
    the first one after the next word, as at the end of a quotation.

        (JUMP QUESTION (EQ (ENDMARK) "?"))
    """
    marks = "".join(c.run.marks[c.read + 1 :]) if where else c.run.marks[-1]
    return next((mark for mark in marks if mark in ".?!"), NIL)


@SENTENCE_TESTS.add()
def CAPITALIZED(c: Config, where: Value = NIL) -> Value:
    """(CAPITALIZED ['ANYWHERE])

    True if the next word begins with a capital, though it does not begin a sentence or a
    quotation, and not all is in capitals. With ANYWHERE, true if any word but I begins with one.

        (TST NAME (CAPITALIZED) (SETR NAME *) (TO END))
    """
    words = c.run.typed
    if where:
        c.step(len(words) // 8)
        return T if any(word[:1].isupper() and word != "I" for word in words) else NIL
    if not 0 < c.read < len(words) or not words[c.read][:1].isupper():
        return NIL
    marks = set(c.run.marks[c.read])
    if not marks.isdisjoint(".?!:") or ("," in marks and not marks.isdisjoint(_QUOTES)):
        return NIL
    return NIL if all(word == word.upper() for word in words) else T


@SENTENCE_TESTS.add()
def BEGINS(c: Config, letters: Value, *more: Value) -> Value:
    """(BEGINS LETTERS...)

    True if the next word begins with one of these letters, or runs of letters.

        (JUMP NP/DET (BEGINS 'A 'E 'I 'O 'U 'HOUR))
    """
    word = fold(c.run.typed[c.read]) if c.read < len(c.run.typed) else ""
    starts = [fold(each) for each in joined(c, letters, *more) if isinstance(each, str)]
    return T if word.startswith(tuple(starts)) else NIL


@SENTENCE_TESTS.add()
def QUOTED(c: Config) -> Value:
    """(QUOTED)

    True if a quotation mark was typed just before the next word.

        (PUSH S (QUOTED) (SETR SPEECH *) (TO END))
    """
    return T if any(mark in _QUOTES for mark in c.run.marks[c.read]) else NIL
