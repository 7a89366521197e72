"""Reading interlinear text, from Toolbox and from FieldWorks."""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from snopar.analysis.corpora.sentences import (
    Analysis,
    Lines,
    Sentence,
    as_printed,
    glossed_words,
    letters,
)
from snopar.lexicon.formats.left_out import LeftOut
from snopar.lexicon.formats.xml_files import BadXml, children
from snopar.lexicon.punctuation import PUNCTUATION
from snopar.lexicon.word_list import boundaries_of
from snopar.text.diagnostics import SnoparError
from snopar.text.source import Source

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

# The usual markers of each tier.
_TIERS = {"tx": "tx t", "mb": "mb m", "ge": "ge g gl", "ft": "ft f fe fte", "ref": "ref id"}
_TIER = {marker: tier for tier, markers in _TIERS.items() for marker in markers.split()}


def is_toolbox_text(head: Source) -> bool:
    markers = set(re.findall(r"(?m)^\\(\w+)[ \t]", head.sample.lower()))
    return "tx" in markers or ("t" in markers and bool(markers & {"ref", "m", "mb"}))


def toolbox_sentences(head: Source, lines: Lines, left_out: LeftOut) -> Iterator[Sentence]:
    r"""A sentence may be wrapped over several blocks. It ends at its translation, or at a \ref."""
    has_ends = bool(re.search(r"(?im)^\\(?:ref|ft|f|fe|fte)\b", head.sample))
    has_tx = bool(re.search(r"(?im)^\\tx\b", head.sample))
    tiers: dict[str, list[str]] = {}
    tier, first, ended, gloss_marker = "", 0, False, ""
    for number, line in lines:
        if marked := re.match(r"\s*\\(\S+)(.*)", line):
            marker, line = marked[1].lower(), marked[2]
            tier = "" if marker == "t" and has_tx else _TIER.get(marker, "")
            if tier == "ge":  # Only one language's glosses.
                gloss_marker = gloss_marker or marker
                tier *= marker == gloss_marker
            ended |= tier in ("ft", "ref")
            if tier == "tx":
                if tiers.get("tx") and (ended or not has_ends):
                    yield _toolbox_sentence(tiers, first)
                    tiers = {}
                first, ended = first if tiers.get("tx") else number, False
        if tier in ("tx", "mb", "ge"):
            tiers.setdefault(tier, []).extend(line.split())
    if tiers.get("tx"):
        yield _toolbox_sentence(tiers, first)


def _toolbox_sentence(tiers: dict[str, list[str]], line: int) -> Sentence:
    words = [word for word in tiers["tx"] if letters(word)]
    forms, glosses = tiers.get("mb", []), tiers.get("ge", [])
    if len(glosses) == len(forms):  # A gloss may lack the hyphen that its morpheme has.
        pairs = [(f, g) for f, g in zip(forms, glosses, strict=True) if f.strip(PUNCTUATION)]
        glosses = [gloss.join(boundaries_of(form)) for form, gloss in pairs]
    segmented, glossed = _as_words(forms), _as_words(glosses)
    segmented = [each.strip(PUNCTUATION) for each in segmented if letters(each)]
    glossed = glossed if len(glossed) == len(words) else [""] * len(words)
    aligned = len(segmented) == len(words)
    found = glossed_words(zip(words, segmented, glossed, strict=True)) if aligned else ()
    analysis = Analysis(words=tuple(found), unaligned=bool(forms) and not aligned)
    return Sentence(" ".join(tiers["tx"]), line, analysis)


def _as_words(morphemes: list[str]) -> list[str]:
    """Those that a hyphen or = joins are one word."""
    return re.sub(r" ?([-=~]) ?", r"\1", " ".join(morphemes)).split()


def fieldworks_sentences(head: Source, lines: Lines, left_out: LeftOut) -> Iterator[Sentence]:
    try:
        for phrase, line in children((f"{text}\n" for _, text in lines), "phrases"):
            words = phrase.findall("words/word")
            tokens = [(_item(w, "txt") or _item(w, "punct"), not _item(w, "txt")) for w in words]
            analysed = (
                (text, _tier(word, "txt"), _tier(word, "gls"))
                for word, (text, _) in zip(words, tokens, strict=True)
            )
            # Figures are exported as punctuation, but they are words.
            parts = [
                (part, mark and not letters(part)) for text, mark in tokens for part in text.split()
            ]
            text = as_printed(parts) or _item(phrase, "txt")
            yield Sentence(text, line, Analysis(words=tuple(glossed_words(analysed))))
    except BadXml as bad:
        raise SnoparError(f"{head.name}, line {bad.line}: {bad.message} {bad.advice}") from None


def _tier(word: "Element", kind: str) -> str:
    return "-".join(filter(None, (_item(each, kind) for each in word.iter("morph"))))


def _item(holder: "Element", kind: str) -> str:
    """In the first writing system; but a gloss in English, if there is one."""
    items = [each for each in holder.findall("item") if each.get("type") == kind]
    items.sort(key=lambda each: kind == "gls" and each.get("lang") != "en")
    texts = (" ".join("".join(each.itertext()).split()) for each in items)
    return next(filter(None, texts), "")
