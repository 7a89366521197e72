"""Commands that look at the lexicon and change it."""

import re
from typing import NamedTuple

from snopar.lexicon import queries
from snopar.lexicon.entries import feature_string
from snopar.text.diagnostics import SnoparError
from snopar.text.display import counted, listed
from snopar.text.spelling import did_you_mean
from snopar.text.words import fold
from snopar.workbench.arguments import unquoted, words_of
from snopar.workbench.commands import command
from snopar.workbench.dialogues.new_words import ACCEPT, Senses, split_entry
from snopar.workbench.state import Workbench
from snopar.workspace.document import as_one_edit

HEADING = "The lexicon"
_ENTRIES_SHOWN = 20
_WORDS_SHOWN = 300


class Glossed(NamedTuple):
    word: str
    gloss: str
    category: str


def _not_listed(bench: Workbench, word: str) -> SnoparError:
    if word in bench.session.grammar.words:
        return SnoparError(f"{word} has no entry, and needs none: the grammar spells it out.")
    near = did_you_mean(queries.near_words(bench.session.lexicon, word))
    return SnoparError(f"{word} is not in the lexicon. {near or f'Add it with :add {word}'}")


@command("looklex WORD|CLASS|PATTERN", "WORD")
def looklex(bench: Workbench, arguments: str) -> None:
    """Show entries of the lexicon.

    Give a word, a class such as ADJ, or a pattern in which * stands for any letters and ? for
    one. Features that a word takes from its root are marked. LOOKLEX('COULD') does the same.

        :looklex wal*
    """
    bench.files.reread()
    lexicon, wanted = bench.session.lexicon, unquoted(arguments)
    if not wanted:
        classes = listed(lexicon.categories, most=40) or "none yet"
        bench.say(f"The lexicon has {counted(len(lexicon.headwords), 'word')}. Classes: {classes}.")
        return
    senses = lexicon.senses(wanted)
    bench.show(Senses(senses))
    words: list[str] = []
    if fold(category := lexicon.class_meant(wanted)) in map(fold, lexicon.categories):
        words = queries.words_of_class(lexicon, category)
    elif not senses and ("*" in wanted or "?" in wanted):
        words = queries.words_matching(lexicon, wanted)
        if not words:
            raise SnoparError(f"No word fits {wanted}. A * stands for any letters, and ? for one.")
    if len(words) > _ENTRIES_SHOWN:
        bench.say(f"{counted(len(words), 'word')}: {listed(words, most=_WORDS_SHOWN)}")
    elif words:
        bench.show(Senses([sense for word in words for sense in lexicon.senses(word)]))
    elif not senses:
        raise _not_listed(bench, wanted)


@command("geteng WORD", "WORD")
def geteng(bench: Workbench, arguments: str) -> None:
    """Look up a word's gloss, or the words that have a gloss.

    GETENG('AS') does the same.

        :geteng dog
    """
    lexicon, wanted = bench.session.lexicon, unquoted(arguments)
    if not wanted:
        raise bench.commands.wrong_usage("geteng")
    words = dict.fromkeys([wanted, *queries.words_glossed(lexicon, wanted)[:_WORDS_SHOWN]])
    senses = [sense for word in words for sense in lexicon.senses(word) if sense.gloss]
    bench.show(*dict.fromkeys(Glossed(each.word, each.gloss, each.category) for each in senses))
    if not senses:
        what = "has no gloss" if lexicon.senses(wanted) else "is neither a word nor a gloss here"
        raise SnoparError(f"{wanted} {what}. An entry gives its gloss as (ENG DOG).")


@command("add [WORD [FEATURES|like OTHER]]", "WORD like")
async def add(bench: Workbench, arguments: str) -> None:
    """Add a word to the lexicon, or another sense to a word.

    The first name in brackets is the class. (FORM WORD) names a root and (ENG DOG) a gloss.
    like copies another word's classes and features. Whatever you leave out is asked for, with an
    entry on offer. :add + adds a new English word's regular forms, or after :test the words that
    a corpus lacks. No sense is ever replaced, and :save keeps the word. A class and gloss alone
    give that gloss to a dictionary's word that lacks one.

        :add zebra like dog
    """
    bench.files.reread()
    dialogue, (word, features) = bench.new_words, split_entry(arguments)
    with as_one_edit(bench.session.lexicons):
        if not arguments:
            bench.say("An empty WORD? ends this.", "quiet")
            await dialogue.add_words()
        elif arguments == ACCEPT and dialogue.forms_on_offer:
            dialogue.add_offered_forms()
        elif arguments == ACCEPT and dialogue.missing:
            await dialogue.add_missing()
        elif not word:
            raise bench.commands.wrong_usage("add")
        elif features:
            await dialogue.try_to_add(unquoted(word), features, is_command=True)
        else:
            await dialogue.add_word(unquoted(word), capitalised=word.istitle())


@command("forget WORD... [N]", "WORD")
def forget(bench: Workbench, arguments: str) -> None:
    """Take a word out of the lexicon, or one of its senses.

    A number chooses the sense, counting down the list that :looklex shows. In a Toolbox file
    the word's examples and notes go too. :undo brings back what was taken.

        :forget zebra
    """
    bench.files.reread()
    session, word = bench.session, unquoted(arguments)
    if not word:
        raise bench.commands.wrong_usage("forget")
    words = [word] if session.lexicon.senses(word) else words_of(arguments)
    with as_one_edit(session.lexicons):
        if words[1:] and re.fullmatch("[0-9]{1,4}", words[-1]) and not session.knows(words[-1]):
            _forget(bench, " ".join(words[:-1]), int(words[-1]))
            return
        for each in words:
            _forget(bench, each)


def _forget(bench: Workbench, word: str, number: int | None = None) -> None:
    session = bench.session
    before, senses = session.lexicon.diagnostics, session.lexicon.senses(word)
    if senses and number is not None and not 0 < number <= len(senses):
        have = counted(len(senses), "sense")
        raise SnoparError(f"{word} has {have}, so none is number {number}. :looklex {word} shows.")
    if number and senses and [each.place for each in senses].count(senses[number - 1].place) > 1:
        raise SnoparError(
            f"This sense of {word} shares its entry with another ({senses[number - 1].place}), so "
            f"nothing was taken out. Edit that entry, or remove the whole word with :forget {word}"
        )
    senses = senses[number - 1 : number] if number else senses
    notes, words = list[str](), session.lexicon.headwords
    removed = session.forget(word, senses[0].place if number and senses else None, notes.append)
    if not removed and senses:
        raise SnoparError(f"{word} has no entry of its own. It comes from {senses[0].place}.")
    if not removed:
        raise _not_listed(bench, word)
    for entry in removed:
        bench.say(f"Forgot {entry.word}= {feature_string(entry)}.")
    kept = {*session.lexicon.headwords, *(entry.word for entry in removed)}
    if lost := [each for each in words if each not in kept]:
        notes.append(f"Gone with it, having no other entry: {listed(lost)}.")
    if notes:
        bench.say(f"{' '.join(notes)} To take this back, type :undo", "warning")
    old = {each.message for each in before}
    bench.show_problems([d for d in session.lexicon.diagnostics if d.message not in old])
