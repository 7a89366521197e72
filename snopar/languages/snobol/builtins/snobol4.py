"""The functions that come from SNOBOL4 itself: comparisons, text and patterns."""

import re
import unicodedata

from snopar.languages.snobol.builtins.registry import function
from snopar.languages.snobol.environment import WHOLE_NUMBER, Environment
from snopar.languages.snobol.patterns import (
    AT_THE_START,
    Pattern,
    Value,
    fold_letters,
    repeated,
    simple,
)
from snopar.text.diagnostics import Fault
from snopar.text.words import fold


@function("test", inline="not {}")
def IDENT(m: Environment, one: str, other: str = "") -> bool:
    """IDENT(A,B)

    Succeeds if the values are the same. With one argument, succeeds if it is null.

        IDENT(WORD,'BAP')   :S(TO(.TWO))
    """
    return fold(one) == fold(other)


@function("test", inline="{}")
def DIFFER(m: Environment, one: str, other: str = "") -> bool:
    """DIFFER(A,B)

    Succeeds if the values are not the same. With one argument, succeeds if it is not null.

        DIFFER(TESTR('AUX'))    :S(TO(.BARE))
    """
    return fold(one) != fold(other)


@function("test")
def EQ(m: Environment, one: str, other: str = "") -> bool:
    """EQ(A,B)

    Succeeds if two numbers are equal. Null counts as 0.

        EQ(M,2)     :S(FRETURN)
    """
    return m.number(one) == m.number(other)


@function("test")
def NE(m: Environment, one: str, other: str = "") -> bool:
    """NE(A,B)

    Succeeds if two numbers are not equal.

        NE(M,0)     :S(TO(.SOME))
    """
    return m.number(one) != m.number(other)


@function("test")
def LT(m: Environment, one: str, other: str = "") -> bool:
    """LT(A,B)

    Succeeds if the first number is less than the second.

        LT(M,3)     :S(TO(.ADJ))
    """
    return m.number(one) < m.number(other)


@function("test")
def LE(m: Environment, one: str, other: str = "") -> bool:
    """LE(A,B)

    Succeeds if the first number is less than the second, or equal to it.

        LE(SIZE(WORD),3)    :S(TO(.SHORT))
    """
    return m.number(one) <= m.number(other)


@function("test")
def GT(m: Environment, one: str, other: str = "") -> bool:
    """GT(A,B)

    Succeeds if the first number is greater than the second.

        GT(M,3)     :S(FRETURN)
    """
    return m.number(one) > m.number(other)


@function("test")
def GE(m: Environment, one: str, other: str = "") -> bool:
    """GE(A,B)

    Succeeds if the first number is greater than the second, or equal to it.

        GE(M,1)     :S(TO(.SOME))
    """
    return m.number(one) >= m.number(other)


@function("test")
def LGT(m: Environment, one: str, other: str = "") -> bool:
    """LGT(A,B)

    Succeeds if the first text comes after the second in the alphabet, whatever their case.

        LGT(WORD,'M')   :S(TO(.LATE))
    """
    return fold(one) > fold(other)


@function("test")
def INTEGER(m: Environment, text: str) -> bool:
    """INTEGER(TEXT)

    Succeeds if the text is a whole number, or null.

        INTEGER(WORD)   :S(TO(.NUMERAL))
    """
    return bool(WHOLE_NUMBER.fullmatch(text))


@function("value")
def REMDR(m: Environment, one: str, other: str) -> str:
    """REMDR(A,B)

    What remains when A is divided by B. It has the sign of A.

        EQ(REMDR(SIZE(WORD),2),0)   :S(TO(.EVEN))
    """
    return m.calculate(one, "-", str(int(m.calculate(one, "/", other)) * m.number(other)))


@function("value")
def SIZE(m: Environment, text: str) -> str:
    """SIZE(TEXT)

    The number of characters in the text.

        N = SIZE(WORD)
    """
    return str(len(unicodedata.normalize("NFC", text)))


@function("value")
def TRIM(m: Environment, text: str) -> str:
    """TRIM(TEXT)

    The text without the blanks at its end.

        STR = TRIM(STR)
    """
    return text.rstrip(" \t")


@function("partial")
def REPLACE(m: Environment, text: str, old: str, new: str) -> str | None:
    """REPLACE(TEXT,'OLD','NEW')

    The text with each character of OLD changed to the one in the same place in NEW. Fails
    unless the two are equally long. Here case counts, so REPLACE can change it.

        STR = REPLACE(STR,'-',' ')
    """
    text, old, new = (unicodedata.normalize("NFC", each) for each in (text, old, new))
    if not old or len(old) != len(new):
        return None
    m.charge(len(text))
    m.step(len(text) // 100)
    return text.translate(str.maketrans(old, new))


@function("partial")
def DUPL(m: Environment, text: str, times: str) -> str | None:
    """DUPL(TEXT,N)

    The text N times over, as in reduplication. Fails if N is negative.

        IS(WORD,DUPL(STEM,2))   :S(TO(.PLURAL))
    """
    count = m.number(times)
    if count < 0:
        return None
    m.charge(len(text) * count)
    return text * count


def _count(m: Environment, value: str) -> int:
    if (number := m.number(value)) < 0:
        raise Fault(f"A pattern cannot count {number} characters.", "Use 0 or more.")
    return number


@function("pattern")
def LEN(m: Environment, length: str) -> Pattern:
    """LEN(N)

    A pattern for any N characters.

        WORD LEN(2) . PREFIX
    """
    n = _count(m, length)
    return simple(lambda text, at: [at + n] if at + n <= len(text) else [])


@function("pattern")
def POS(m: Environment, position: str) -> Pattern:
    """POS(N)

    A pattern that holds N characters from the start. POS(0) ties a match to the beginning.

        STR POS(0) 'UN' =   :S(TO(.NEGATIVE))
    """
    n = _count(m, position)
    return simple(lambda text, at: [at] if at == n else []) if n else AT_THE_START


@function("pattern")
def RPOS(m: Environment, position: str) -> Pattern:
    """RPOS(N)

    A pattern that holds N characters from the end. RPOS(0) ties a match to the end.

        WORD 'ING' RPOS(0)  :S(TO(.ING))
    """
    n = _count(m, position)
    return simple(lambda text, at: [at] if at == len(text) - n else [])


@function("pattern")
def TAB(m: Environment, position: str) -> Pattern:
    """TAB(N)

    A pattern for everything up to N characters from the start.

        WORD TAB(3) . ONSET
    """
    n = _count(m, position)
    return simple(lambda text, at: [n] if at <= n <= len(text) else [])


@function("pattern")
def RTAB(m: Environment, position: str) -> Pattern:
    """RTAB(N)

    A pattern for everything but the last N characters.

        WORD RTAB(2) . STEM 'ED'
    """
    n = _count(m, position)
    return simple(lambda text, at: [len(text) - n] if at <= len(text) - n else [])


def _characters(characters: str, template: str) -> Pattern:
    if not characters:
        raise Fault("This pattern has no characters to look for.", "Give some, as in ANY('AEIOU').")
    match = re.compile(template.replace("X", re.escape(fold_letters(characters)))).match
    return simple(lambda text, at: [found.end()] if (found := match(text, at)) else [])


@function("pattern")
def ANY(m: Environment, characters: str) -> Pattern:
    """ANY('CHARACTERS')

    A pattern for one of these characters.

        WORD POS(0) ANY('AEIOU')    :S(TO(.VOWEL))
    """
    return _characters(characters, "[X]")


@function("pattern")
def NOTANY(m: Environment, characters: str) -> Pattern:
    """NOTANY('CHARACTERS')

    A pattern for one character that is not among these.

        WORD NOTANY('AEIOU') RPOS(0)    :S(TO(.CLOSED))
    """
    return _characters(characters, "[^X]")


@function("pattern")
def SPAN(m: Environment, characters: str) -> Pattern:
    """SPAN('CHARACTERS')

    A pattern for the longest run of these characters, at least one.

        WORD SPAN('0123456789') . NUMBER
    """
    return _characters(characters, "[X]+")


@function("pattern")
def BREAK(m: Environment, characters: str) -> Pattern:
    """BREAK('CHARACTERS')

    A pattern for everything before the first of these characters.

        WORD BREAK('-') . STEM
    """
    return _characters(characters, "[^X]*+(?=[X])")


@function("pattern", takes_a_pattern=True)
def ARBNO(m: Environment, pattern: Value) -> Pattern:
    """ARBNO(PATTERN)

    A pattern for any number of matches of this one, as few as will do.

        WORD POS(0) ARBNO(NOTANY('AIU') ANY('AIU')) RPOS(0)  :S(TO(.OPEN))
    """
    return repeated(pattern)
