"""Unknown words that are homoglyphs of known ones, found by a Unicode "skeleton"."""

import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache

from snopar.lexicon.affixes import Split
from snopar.lexicon.model import Lexicon
from snopar.lexicon.processes import unmarked
from snopar.lexicon.tokens import tokenizer
from snopar.lexicon.word_list import BOUNDARIES
from snopar.text.words import Spellings, fold, normalised

# Each line is a character, then others that are drawn much like it.
_ALIKE = """aаɑα bь cсϲ dԁ eеё gɡ hһ iіıɩι jј kкκ mм nп oоοօ pрρ sѕ tт uυ vν wԝ xхχ yу ɛε
əәǝ ɣγ ɸφф ?ʔɂˀ :ː꞉˸ !ǃ |ǀ -‒–−‑ =꞊ 'ʼʻꞌʹ′`´ʾʿˈ׳ ðđɖ يیىې كک هہھە"""
_SKELETON = str.maketrans({each: group[0] for group in _ALIKE.split() for each in group[1:]})
# Capitals that look Latin though their small letters do not.
_CAPITALS = str.maketrans("ВНΒΕΖΗΜΝΤΥƏƐ", "BHBEZHMNTYəɛ")
_LONGEST_WORD = 100


def _skeleton(word: str) -> str:
    """A word without whatever is easily overlooked: accents, joiners, a letter's script."""
    if word.isascii():
        return word.lower().replace("`", "'")
    letters = unicodedata.normalize("NFKD", fold(word.translate(_CAPITALS)).translate(_SKELETON))
    kept = (each for each in letters if unicodedata.category(each) not in ("Mn", "Cf"))
    return "".join(kept).translate(_SKELETON).replace("ß", "ss")


@lru_cache(maxsize=1)
def _by_skeleton(lexicon: Lexicon, known: Spellings) -> dict[str, str]:
    """Words in ASCII are their own skeletons, so the lexicon's index serves for those."""
    unusual = (word for word in lexicon.headwords if not word.isascii())
    return {_skeleton(word): word for word in reversed([*unusual, *known])}


def lookalike_notes(lexicon: Lexicon, known: Spellings, unknown: Iterable[str]) -> Iterator[str]:
    def alike(text: str) -> str | None:
        key = _skeleton(text)
        plain = (entry.word for file in lexicon.files for entry in file.index.get(key, ()))
        return next(plain, None) or _by_skeleton(lexicon, known).get(key)

    reader = tokenizer(lexicon, known)
    for word in (each for each in unknown if len(each) <= _LONGEST_WORD):
        if other := alike(word):
            splits = [Split((other,), typed=(word,))]
        else:
            splits = reader.splitter.spelling_by(lambda t: reader.spell(t) or alike(t)).splits(word)
        for split in splits[:1]:
            pairs = (
                p for p in zip(split.typed, split.pieces, strict=True) if p[1] == unmarked(p[1])
            )
            bare = ((one, two.strip(BOUNDARIES) if split.joints else two) for one, two in pairs)
            differences = (_difference(*pair, lexicon.exact_case) for pair in bare)
            if difference := next(filter(None, differences), ""):
                yield f"{word} looks like {split}, but {difference}."


def _difference(word: str, other: str, exact_case: bool) -> str:
    from difflib import SequenceMatcher

    texts = [normalised(word), normalised(other)]
    one, two = [[each if exact_case else fold(each) for each in text] for text in texts]
    for kind, *ends in SequenceMatcher(None, one, two, autojunk=False).get_opcodes():
        typed, listed = texts[0][ends[0] : ends[1]], texts[1][ends[2] : ends[3]]
        if kind == "replace":
            size = 1 if len(typed) == len(listed) else 2
            return f"it has {_named(typed[:size])} where that has {_named(listed[:size])}"
        if kind != "equal":
            return f"it also has {_named(typed[0])}" if typed else f"it lacks {_named(listed[0])}"
    return ""


def _named(characters: str) -> str:
    return " and ".join(
        f"U+{ord(each):04X} {unicodedata.name(each, '')}".rstrip() for each in characters
    )
