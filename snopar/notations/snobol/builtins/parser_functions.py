"""The parser functions of Kehler's Table 1 and Example 3, under the paper's names."""

from collections.abc import Callable, Sequence
from functools import partial

from snopar.lexicon.entries import ALTERNATE, Entry, Sense
from snopar.lexicon.feature_strings import BadFeatures, read_features
from snopar.lexicon.model import Lexicon, WordList
from snopar.lexicon.queries import entry_lines, feature_of, glosses_either_way
from snopar.notations.snobol.builtins import snobol4
from snopar.notations.snobol.builtins.registry import FUNCTIONS, function
from snopar.notations.snobol.machine import IN_GRAMMAR, Machine, Reading, Readings, Register, Word
from snopar.notations.snobol.patterns import Value
from snopar.parsing.events import Kind
from snopar.text import limits
from snopar.text.diagnostics import Fault
from snopar.text.words import fold

__all__ = ["FUNCTIONS", "snobol4"]

Assigner = Callable[[Value], None]
_WORDS_KEPT = 5_000
# Each word's matches in the lexicon, and what CAT makes of them, worked out once for all parses.
_READINGS: dict[str, tuple[Sequence[tuple[int, Sense]], Readings]] = {}


@function("test", names=1)
def CAT(m: Machine, category: str, alternate: str = "") -> bool:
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
    return _miss(m, Kind.NO_CLASS, category) if m.recorder else False


@function("test", names=1)
def FINDWRD(m: Machine, word: str) -> bool:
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
    return _miss(m, Kind.NO_WORD, word) if m.recorder else False


def _chosen(m: Machine, key: str, readings: Sequence[Reading]) -> Reading:
    word = len(m.text.strip()), fold(readings[-1].word), key, len(readings)
    return readings[m.choose(word, [each.sense for each in readings])]


def _look_ahead(m: Machine) -> tuple[str, Readings, str]:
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


def _readings(matches: Sequence[tuple[int, Sense]]) -> Readings:
    found: dict[str | tuple[str], list[Reading]] = {}
    readings = [Reading(n, s, Word(s.word), Word(s.root)) for n, s in matches]
    for each in readings:
        each.word.sense = each.root.sense = each.sense
        found.setdefault(each.sense.key, []).append(each)
    for each in readings:
        for key in fold(each.sense.text_of(ALTERNATE)).split():
            found.setdefault((key,), [*found.get(key, ())]).append(each)
    return found


def _read(m: Machine, word: str, q: str, sense: Sense | None, length: int, rest: str) -> bool:
    m.text = rest.lstrip() if length == 1 else "".join(m.text.split(None, length)[length:])
    m.word, m.q, m.sense, m.savew, m.ahead = word, q, sense, (word, m.savew), None
    if m.recorder:
        m.emit(Kind.WORD, word, sense)
    return True


def _miss(m: Machine, kind: Kind, wanted: str) -> bool:
    m.emit(kind, wanted)
    return False


@function("action")
def PARSE(m: Machine, structure: str) -> None:
    """PARSE(NETWORK())

    Calls a network. If it returns, its structure goes into Q and on to SAVEQ. If it fails,
    PARSE fails, and the words that the network read are given back.

        PARSE(NP())         :S(TO(.SUBJECT))F(FRETURN)
    """
    m.q, m.saveq = structure, (structure, m.saveq)


@function("action", names=2)
def SETR(m: Machine, level: str, name: str, value: str) -> None:
    """SETR(.LEVEL,'REGISTER',VALUE)

    Pushes a value on a register's stack, and adds the register to the level's list, which
    BUILDS reads. The value stays until that level's network returns.

        SETR(.NP,'DET',Q)
    """
    level_key, key = fold(level), fold(name)
    owner = m.running.get(level_key) or m.frame
    m.registers[key] = (value, owner, m.calls, m.registers.get(key))
    m.owned[owner].add(key)
    listed = m.lists.get(level_key)
    if isinstance(listed, str):
        m.lists[level_key] = f"{listed}{name}/" if listed else f"/{level}/{name}/"
    elif level_key:
        m.put(level_key, f"{m.string(m.get(level_key) or f'/{level}/')}{name}/")
    if m.recorder:
        m.emit(Kind.SET, name, value, owner)


@function("value", names=1)
def GETR(m: Machine, name: str) -> str:
    """GETR('REGISTER')

    The register's top value. It is popped off, unless it is the only one. Null if the
    register is empty. To look without popping, use TESTR.

        SETR(.VP,'OBJ',GETR('SUBJ'))
    """
    top = m.registers.get(fold(name))
    if top and top[3]:
        m.registers[fold(name)] = top[3]
        m.pops += 1
        m.emit(Kind.UNSET, name, top[0], top[1])
    return top[0] if top else ""


@function("value", names=1)
def TESTR(m: Machine, name: str) -> str:
    """TESTR('REGISTER')

    The register's top value, left where it is. R<'REGISTER'> means the same.

        IS(TESTR('TYPE'),'QUESTION')    :S(TO(.ASK))
    """
    top = m.registers.get(fold(name))
    return top[0] if top else ""


@function("action", names=1)
def RESET(m: Machine, name: str, value: str) -> None:
    """RESET('REGISTER',VALUE)

    Replaces the register's top value, or gives an empty register one. R<'REGISTER'> = VALUE
    means the same.

        RESET('TYPE','PASSIVE')
    """
    key = fold(name)
    _, owner, calls, below = m.registers.get(key) or ("", m.frame, m.calls, None)
    m.registers[key] = (value, owner, calls, below)
    m.owned[owner].add(key)
    if m.recorder:
        m.emit(Kind.SET, name, value, owner)


@function("value")
def BUILDS(m: Machine, names: str) -> str:
    """BUILDS(LEVEL)

    Builds a structure from a level's list of registers: /NP/DET/N/ gives
    (NP(DET THE)(N VILLAGE)). You can also write a list out, as in BUILDS('/S/SUBJ/PRED/').

        NP = BUILDS(NP)     :(RETURN)
    """
    head, *registers = names.strip("/ ").split("/")
    pieces, size = [], 0
    unused: dict[str, Register | None] = {}
    for name in reversed(registers):
        key = fold(name)
        top = unused[key] if key in unused else m.registers.get(key)
        unused[key] = top and top[3]
        pieces.append(piece := f"({name} {top[0]})" if top and top[0] else f"({name})")
        if (size := size + len(piece)) > limits.VALUE_CHARACTERS:
            break
    m.charge(size)
    return f"({head or m.frame.network}{''.join(pieces[::-1])})"


@function("value", names=1)
def GETF(m: Machine, feature: str, word: str | None = None) -> str:
    """GETF('FEATURE')

    The value of a feature of the word that CAT last looked at, or of its root.
    GETF('FEATURE',WORD) asks about another word; one kept in a register or variable has the
    features of the form that was read. Null if there is no such feature.

        IS(GETF('NBR'),'PL')    :F(FRETURN)
    """
    found = m.sense.feature(feature) if word is None and m.sense else None
    found = found or feature_of(m.job.lexicon, _senses(m, word), feature)
    return found.text if found else ""


@function("value")
def GETCL(m: Machine, word: str | None = None) -> str:
    """GETCL(WORD)

    The class of a word, or with no argument of the word that CAT last looked at.

        IS(GETCL(TESTR('HEAD')),'PRO')  :S(TO(.PRONOUN))
    """
    return next((sense.category for sense in _senses(m, word)), "")


def _senses(m: Machine, word: str | None) -> tuple[Sense, ...]:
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


@function("test")
def IS(m: Machine, one: str, other: str = "") -> bool:
    """IS(A,B)

    Succeeds if the two values are the same, whatever their case.

        IS(GETF('NBR'),TESTR('NBR'))    :F(FRETURN)
    """
    return one == other or fold(one) == fold(other)


@function("action", names=1)
def BUMP(m: Machine, name: str) -> None:
    """BUMP('VARIABLE')

    Adds 1 to a variable. It serves to number registers: ADJ, ADJ1, ADJ2.

        SETR(.NP,'ADJ' M,Q) BUMP('M')
    """
    m.put(fold(name), str(m.number(m.get(fold(name))) + 1))


@function("test", names=2)
def HASNAM(m: Machine, level: str, name: str) -> bool:
    """HASNAM(.LEVEL,'REGISTER')

    Succeeds if the level's list has this register, that is, if SETR has filled it.

        HASNAM(.S,'AUX')    :S(TO(.BARE))
    """
    return fold(name) in fold(m.string(m.get(fold(level)))).split("/")[2:-1]


@function("test", names=3)
def CHGNAM(m: Machine, level: str, old: str, new: str) -> bool:
    """CHGNAM(.LEVEL,'OLD','NEW')

    Renames a register in the level's list, and gives the new name the old one's top value.
    Fails if the list does not have it.

        CHGNAM(.NP,'NPR','POSSESSOR')
    """
    names = m.string(m.get(fold(level))).split("/")
    places = [i for i in range(2, len(names) - 1) if fold(names[i]) == fold(old)]
    if not places:
        return False
    names[places[-1]] = new
    m.functions["SETR"](m, level, new, m.functions["TESTR"](m, old))
    m.put(fold(level), "/".join(names))
    return True


@function("action")
def DEFINE(m: Machine, prototype: str, entry: str = "") -> None:
    """DEFINE('NETWORK(ARGUMENTS)PRIVATE')

    Gives a network arguments, or variables that are private to each call. A network that
    needs neither needs no DEFINE. It takes effect wherever it stands.

        DEFINE('NP()M,N')
    """


class Named(str):
    """The value of a variable given to POP or OUT. If it is null, the name means a stack."""

    name = ""


def named(m: Machine, name: str) -> str:
    value = Named(m.string(m.get(fold(name))))
    value.name = "" if value or fold(name) in ("q", "str", "word") else name
    return value


@function("partial")
def POP(m: Machine, stack: str) -> str | None:
    """POP(STACK)

    Takes the top value off PATH, SAVEW, SAVEQ or a register. Fails if the stack is empty.

        OT  OUTPUT = POP(PATH)  :S(OT)
    """
    key = fold(getattr(stack, "name", "") or stack)
    if key in ("path", "savew", "saveq") and (linked := getattr(m, key)):
        setattr(m, key, linked[1])
        m.pops += 1
        return str(linked[0])
    top = m.registers.pop(key, None)
    if top is None:
        return None
    if top[3]:
        m.registers[key] = top[3]
    m.pops += 1
    m.emit(Kind.UNSET, key.upper(), top[0], top[1])
    return top[0]


@function("action")
def OUT(m: Machine, value: str, text: str | None = None, structure: str = "") -> None:
    """OUT(VALUE)

    Prints a value, or a whole stack from the top down. OUT('STATE',STR,Q) prints a block
    like those of the trace.

        OUT(Q)
    """
    if text is not None:
        lines = [f"STATE {value}", f"COMPLEMENT STRING: {text}", f"BUILD STRUCTURE {structure}"]
    else:
        lines = m.stack_values(fold(getattr(value, "name", ""))) or [value]
    for line in lines:
        m.output(line.rstrip())


@function("value")
def LOOKLEX(m: Machine, word: str) -> str:
    """LOOKLEX('WORD')

    A word's entry in the lexicon, with the features that it takes from its root.

        OUTPUT = LOOKLEX(WORD)
    """
    return " ".join(entry_lines(m.job.lexicon, word))


@function("value")
def GETENG(m: Machine, word: str) -> str:
    """GETENG('WORD')

    A word's English gloss, which the lexicon gives as (ENG DOG). Given a gloss, the word.

        SETR(.NP,'MEANING',GETENG(WORD))
    """
    gloss = word.sense.gloss if isinstance(word, Word) and word.sense else ""
    return gloss or next(iter(glosses_either_way(m.job.lexicon, word)), "")


@function("action")
def TRACE(m: Machine, on: str = "ON") -> None:
    """TRACE()

    Turns the trace on for the rest of this parse. TRACE('OFF') or TRACE(0) turns it off.

        VP  TRACE()
    """
    m.emit(Kind.TRACE, value=fold(on) not in ("off", "no", "0", ""))


def entry_of(m: Machine, word: str) -> str:
    """The value of `L<'WORD'>`: the feature string of its first sense."""
    m.depend_on(word)
    return next((sense.feature_string for sense in m.job.lexicon.senses(word)), "")


def set_entry(m: Machine, word: str, features: str) -> None:
    """`L<'WORD'> = '(N)'` gives a word a first sense, for this parse only."""
    m.depend_on(word, features)
    try:
        entry = Entry(str(word), *read_features(str(features)))
    except BadFeatures as bad:
        raise Fault(f"In the entry for {word}: {bad.message}", bad.advice) from None
    lexicon = m.job.lexicon
    earlier = own_entries(m)
    entries = [*(each for each in earlier if each.word != word), entry]
    m.step(len(entries) // 10)
    files = [WordList(IN_GRAMMAR, entries), *lexicon.files[bool(earlier) :]]
    m.job.lexicon, m.ahead = Lexicon(files, lexicon.exact_case), None


def own_entries(m: Machine) -> Sequence[Entry]:
    files = m.job.lexicon.files
    return files[0].entries if files and files[0].source is IN_GRAMMAR else ()


def assigner(m: Machine, table: str, name: str) -> Assigner:
    """What gives a value to a variable, or to a place in the table R or L."""
    m.depend_on(name)
    return partial(_assign, m, table, str(name))


def _assign(m: Machine, table: str, name: str, value: Value) -> None:
    if table:
        (m.functions["RESET"] if table == "R" else set_entry)(m, name, m.string(value))
    else:
        m.put(fold(name), value)
