"""Tests that look at the sentence around the next word, and read none of it."""

from snopar.engines.atn.configuration import Config
from snopar.engines.lisp.functions import Functions
from snopar.engines.lisp.values import NIL, T, Value
from snopar.text.structures import show
from snopar.text.words import fold

SENTENCE_TESTS = Functions()


@SENTENCE_TESTS.add()
def POSITION(c: Config) -> Value:
    """(POSITION)

    The number of the next word, counting from 1.

        (SETR INDEX (POSITION))
    """
    return str(c.read + 1)


@SENTENCE_TESTS.add()
def NEXTCAT(c: Config, category: Value, *more: Value) -> Value:
    """(NEXTCAT CLASS...)

    True if the next word has a sense of one of these classes. It saves a call that must fail.

        (PUSH PP (NEXTCAT 'PREP) (SETR PP *) (TO END))
    """
    run, cell = c.run, c.input
    if cell is None:
        return NIL
    if cell is not run.looked_at:
        run.look_up(cell)
    keys = [fold(name) for name in (category, *more) if isinstance(name, str)]
    for _, sense in run.matches:
        if sense.key in keys:
            return T
    return NIL


@SENTENCE_TESTS.add()
def EARLIER(c: Config, feature: Value) -> Value:
    """(EARLIER FEATURE)

    True if a word that has been read has a sense with this feature.

        (WRD THAN (EARLIER 'DEGREE) (TO THAN/))
    """
    job, name = c.run.job, show(feature)
    c.step(c.read // 4)
    senses = (sense for word in job.words[: c.read] for sense in job.lexicon.senses(word))
    return T if any(sense.feature(name) for sense in senses) else NIL


@SENTENCE_TESTS.add()
def PAUSE(c: Config) -> Value:
    """(PAUSE)

    The comma, dash or like mark that was typed between the last word and the next, or NIL.

        (PUSH APPOSITIVE (PAUSE) (SETR APPOSITIVE *) (TO END))
    """
    marks = c.run.marks[c.read] if c.input and c.read else ""
    return next((mark for mark in marks if mark in ",;:.?!()-–—"), NIL) if marks else NIL


@SENTENCE_TESTS.add()
def ENDMARK(c: Config) -> Value:
    """(ENDMARK)

    The full stop, question mark or exclamation mark that closes the sentence, or NIL.

        (JUMP QUESTION (EQ (ENDMARK) "?"))
    """
    return next((mark for mark in c.run.marks[-1] if mark in ".?!"), NIL)


@SENTENCE_TESTS.add()
def CAPITALIZED(c: Config) -> Value:
    """(CAPITALIZED)

    True if the next word begins with a capital, though it does not begin the sentence, and the
    sentence is not all in capitals.

        (TST NAME (CAPITALIZED) (SETR NAME *) (TO END))
    """
    words = c.run.typed
    if not 0 < c.read < len(words) or not words[c.read][:1].isupper():
        return NIL
    return NIL if all(word == word.upper() for word in words) else T
