r"""Toolbox and Shoebox files (SFM) with MDF's markers: `\lx kaa`, `\ps V`, `\ge gag`."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from itertools import islice
from typing import NamedTuple

from snopar.lexicon.alternatives import classes_in, forms_in
from snopar.lexicon.entries import FULL_FORM, GLOSS, Entry, Feature, Rules, feature_from
from snopar.lexicon.formats import lines
from snopar.lexicon.formats.left_out import LeftOut
from snopar.lexicon.formats.toolbox_records import (
    GLOSSES,
    Field,
    Section,
    marker_and_language,
    record_marker,
    records,
    senses,
)
from snopar.lexicon.formats.variants import HOMOGRAPH, Article, Inflected, entries_of
from snopar.lexicon.word_list import boundaries_of
from snopar.text.diagnostics import Diagnostic, SnoparError
from snopar.text.display import counted, listed
from snopar.text.source import Source
from snopar.text.words import fold

NAME = "Toolbox"
EXTENSIONS = (".dic", ".sfm", ".db")
INHERITS = False
COMMENT = r"^\\_.*"
FOREIGN = True

_INHERITING = Rules(needs_root=False)
_VARIANTS = ("lc", "va", "a")
_PARADIGM = {"sg", "pl", "rd", "pdv", "1e", "1i", *(n + number for n in "1234" for number in "sdp")}
_FORMS = ("lx", "se", *_VARIANTS)
_STRUCTURE = (*_FORMS, *GLOSSES, "ps", "sn", "mn")
_UNUSED = re.compile(
    "(?:(?P<example>rf|x[vengrpt]?|exa?|xtr|tr)|(?P<date>dt|date|dc|dm)"
    "|(?P<note>n[tpgdasq]|notes?|co|cmt|comment|[eou][envr]|so|bb|pc|tb|v[enr]|_.*)"
    "|(?P<translation>d[vnr]|r[nr]|w[enr]|pd[lvenr])|(?P<etymology>et|eg|es|ec)"
    "|(?P<cross_reference>c[fenr]|l[fvenr]|sy|an))(?:_.*)?"
)
_ALTERNATIVES = re.compile(r"\s+;\s*|;\s+|;$")
_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_OTHER_GLOSSES = ("g", "gl", "gloss")  # Not MDF's, so they are features as well.
_NUMBERED = re.compile(r"(\D*[^\d\s_])[ _]?([1-9])")
_MARKER_INSIDE = re.compile(r" \\[a-z]{2}\w* ")
_SLIPS_SHOWN = 20
_FONT_CODE = re.compile(r"\b(?:f[vnersl]|u[cbi]|sc):(?=\S)|\|[a-z]{2}\{([^{}]*)\}")


def recognise(source: Source) -> bool:
    """It has headwords, and it begins with a field or else is largely made of them."""
    if not re.search(r"(?im)^[ \t]*\\lx(?:\b|_)", source.sample):
        return _has_only_header(source)
    marked = [line.lstrip()[0] == "\\" for line in source.sample.split("\n") if line.strip()]
    return marked[0] or 3 * sum(marked) >= len(marked)


def _has_only_header(source: Source) -> bool:
    return bool(re.fullmatch(r"(?i)\s*\\_sh\b[^\\]*(?:\\_[^\\]*)*", source.sample))


def read(source: Source) -> tuple[list[Entry], list[Diagnostic]]:
    articles, slips, markers = list[Article](), list[Field](), list[tuple[str, str]]()
    for section in (section for record in records(source) for section in record):
        articles.append(_article(section))
        used = [field[:2] for field in section.fields if field.value]
        # With no English gloss, one of these others takes its place.
        markers += used if ("ge", "") in used else (m for m in used if m[0] not in GLOSSES)
        slips += (f for f in (section.head, *section.fields) if f.mistyped or "\\" in f.value)
    if numbered := _homographs([article.senses[0].word for article in articles]):
        articles = [_unnumbered(article, numbered) for article in articles]
    if not articles and re.sub(f"(?m){COMMENT}", "", source.plain).strip():
        advice = "Start each record with \\lx and its word."
        return [], [source.problem(0, 1, "bad-entry", "This file has no \\lx marker.", advice)]
    by_name = cache(lambda: _by_name(articles))

    def find(reference: str) -> list[Article]:
        r"""\mn may add a homograph's number, and then a sense's."""
        name = fold(re.sub(r"(?<=\D)[ _](?=\d)", "", reference.translate(_SUBSCRIPTS), count=1))
        names = (fold(reference), name, re.sub(r" \d+$", "", name), name.rstrip("0123456789 "))
        return next(filter(None, map(by_name().get, names)), [])

    left_out = LeftOut(source, "record")
    for (marker, language), count in Counter(markers).items():
        if marker in GLOSSES and (marker, language) != ("ge", ""):
            left_out.passed_over["translation field"] += count
        elif marker not in (*_STRUCTURE, "pdl", "pdv") and (unused := _UNUSED.fullmatch(marker)):
            left_out.passed_over[str(unused.lastgroup).replace("_", "-") + " field"] += count
    entries = list(entries_of(articles, find, left_out))
    return entries, [*islice(_slip_warnings(source, slips), _SLIPS_SHOWN), *left_out.warnings()]


def _slip_warnings(source: Source, fields: list[Field]) -> Iterator[Diagnostic]:
    for field in fields:
        if field.mistyped:
            message = f"This line was read as \\{field.marker} {field.value}."
            advice = f"If that is meant, start it with \\{field.marker} and a space."
        elif field.marker in _STRUCTURE and (inner := _MARKER_INSIDE.search(field.value)):
            message = f"{inner[0].strip()} was read as part of this \\{field.marker} field."
            advice = "Start a new line for it."
        else:
            continue
        start = source.offset(field.line)
        end = start + len(source.line(field.line))
        yield source.problem(start, end, "marker", message, advice, severity="warning")


def _homographs(headwords: list[str]) -> dict[str, tuple[str, str]]:
    """The word and number in paa1 and paa2. Where most words end in a digit, it is a tone."""
    ending = (word for word in headwords if word[-1:].isdigit())
    found = {word: _NUMBERED.fullmatch(word.translate(_SUBSCRIPTS)) for word in ending}
    parts = {word: (match[1], match[2]) for word, match in found.items() if match}
    pairs = set(parts.values())
    series = {word: p for word, p in parts.items() if {(p[0], "1"), (p[0], "2")} <= pairs}
    toned = 2 * len(found) > len(headwords) and len(series) < len(found)
    # An export may hold only one of a series. CO2 and mp3 belong to none.
    lone = {word: p for word, p in parts.items() if p[1] in "12" and p[0][1:].islower()}
    return {} if toned else series | lone


def _unnumbered(article: Article, numbered: dict[str, tuple[str, str]]) -> Article:
    """Move a homograph number from the headword to a feature. paa2 stays as a variant."""
    written = article.senses[0].word
    if written not in numbered:
        return article
    word, number = numbered[written]
    renamed = []
    for sense in article.senses:
        features = (each for each in sense.features if each.name != HOMOGRAPH)
        renamed.append(sense._replace(word=word, features=(*features, Feature(HOMOGRAPH, number))))
    return article._replace(senses=renamed, forms=[*article.forms, written])


def _by_name(articles: list[Article]) -> dict[str, list[Article]]:
    found: dict[str, list[Article]] = {}
    for article in articles:
        head = article.senses[0]
        numbered = [head.word + each.text for each in head.features if each.name == HOMOGRAPH]
        for name in (head.word, *numbered):
            found.setdefault(fold(name), []).append(article)
    cited = ((fold(form), article) for article in articles for form in article.forms)
    return {name: [article] for name, article in cited} | found


def _article(section: Section) -> Article:
    head, fields = section
    last_line = max(head.last_line, (fields or [head])[-1].last_line)
    word, *forms = forms_in(head.value)
    blank = Entry(word, "", "", (), head.line, last_line, FULL_FORM)
    number = [field for field in fields if field.marker == HOMOGRAPH][:1]
    found = senses(section)
    entries = [
        _entry(blank, category, [*(f for f in own if f.marker != HOMOGRAPH), *number])
        for classes, own in found
        for category in classes_in(classes)
    ]
    forms += [form for field in fields if field.marker in _FORMS for form in _forms(field)]
    if word[:1] == word[-1:] == "-" and any(
        "infix" in f.value for f in fields if f.marker in ("ps", "mt")
    ):
        forms.append(f"<{word.strip('-')}>")
    mains = [field.value for field in fields if field.marker == "mn" and field.value]
    return Article(
        entries, forms, mains, [*_paradigm(found)] if any(map(_is_inflected, fields)) else ()
    )


def _is_inflected(field: Field) -> bool:
    r"""`\pl vikapu` gives a form. `\pl vi-`, `\pl 8` and the flag `\pl pl` only describe one."""
    if field.marker not in _PARADIGM or fold(field.value) in (field.marker, "yes", "no"):
        return False
    return any(map(str.isalpha, field.value)) and not any(boundaries_of(field.value))


def _paradigm(found: list[tuple[str, list[Field]]]) -> Iterator[Inflected]:
    r"""Each form is labelled by its marker, or else by the \pdl before its \pdv."""
    for classes, fields in found:
        label = "pdv"
        for field in fields:
            label = field.value if field.marker == "pdl" else label
            for form in _forms(field) if _is_inflected(field) else ():
                name = label if field.marker == "pdv" else field.marker
                yield from (Inflected(form, name, each) for each in classes_in(classes))


def _forms(field: Field) -> list[str]:
    """A remark in brackets after a form, such as its dialect, is no part of it."""
    if field.marker in ("lx", "se"):
        return [field.value] if field.value else []
    forms = re.split(r"\s*(?:;\s*|,\s+)", re.sub(r" \([^()]*\)", "", field.value))
    return [form for form in forms if form]


def _entry(blank: Entry, category: str, fields: list[Field]) -> Entry:
    values: dict[str, list[str]] = {}
    for field in fields:
        if field.value and _is_feature(field.marker) and not _is_inflected(field):
            values.setdefault(field.marker, []).append(field.value)
    root = "; ".join(values.pop("root", ()))
    glosses = _glosses(fields)
    features = [Feature(GLOSS, gloss) for gloss in glosses[:1]]
    features += [feature_from(marker, "; ".join(parts)) for marker, parts in values.items()]
    rules = _INHERITING if root else FULL_FORM
    return Entry(blank.word, category, root, tuple(features), *blank[4:6], rules, glosses[1:])


@lru_cache(maxsize=512)
def _is_feature(marker: str) -> bool:
    return marker not in _STRUCTURE and marker != "eng" and not _UNUSED.fullmatch(marker)


def _glosses(fields: list[Field]) -> tuple[str, ...]:
    """The alternatives in the best field that has any: English first, and a gloss before prose."""
    ranks = (*GLOSSES, "eng", *_OTHER_GLOSSES)
    found: dict[tuple[bool, int], list[str]] = {}
    for field in fields:
        if field.marker in ranks and field.value and (field.marker, field.value) != ("re", "*"):
            rank = bool(field.language), ranks.index(field.marker)
            found.setdefault(rank, []).extend(_alternatives(field.value))
    return tuple(found[min(found)]) if found else ()


def _alternatives(text: str) -> list[str]:
    text = _FONT_CODE.sub(lambda code: code[1] or "", text).replace("_", " ")
    return [" ".join(part.split()) for part in _ALTERNATIVES.split(text) if part.strip()]


def add(source: Source, entry: Entry) -> str:
    fields = [
        ("lx", entry.word),
        ("ps", entry.category),
        *[("root", entry.root)] * bool(entry.root),
    ]
    for feature in entry.features:
        name, text = feature.name.lower(), feature.text
        if name == GLOSS.lower():
            if _ALTERNATIVES.search(text) or _FONT_CODE.search(text):
                raise SnoparError(f"Toolbox would not show the gloss {text} whole. Reword it.")
            fields.append(("ge", text))
        elif _is_feature(marker_and_language(name)[0]):
            fields.append((name, text))
        else:
            raise SnoparError(
                f"\\{name} has its own meaning in Toolbox. Give the feature another name."
            )
    if opener := record_marker(source):  # Without it, Toolbox would see no new record.
        first = next((field for field in fields if field[0] == opener), (opener, ""))
        fields = [first, *(field for field in fields if field != first)]
    gap = "\n" if source.text.strip() and not source.text.endswith("\n\n") else ""
    return lines.appended(
        source, gap + "\n".join(f"\\{name} {text}".rstrip() for name, text in fields)
    )


class _Removal(NamedTuple):
    section: Section
    whole: bool  # Its headword goes, and so all that is said of it.
    promoted: bool  # It is a subentry that stays when its record's headword goes.
    forms: set[str]


def _removals(source: Source, entries: Sequence[Entry]) -> Iterator[_Removal]:
    words: dict[int, set[str]] = {}
    variants: dict[str, set[str]] = {}
    for entry in entries:
        words.setdefault(entry.line, set()).add(entry.word)
        if entry.root not in ("", entry.word):
            variants.setdefault(entry.root, set()).add(entry.word)
    found = list(records(source))
    numbered = _homographs([section.head.value for record in found for section in record])
    for record in found:
        headless = False
        for section in record:
            head = section.head
            names = [*numbered.get(head.value, ())[:1], *forms_in(head.value)]
            own = words.get(head.line, set())
            whole = not own.isdisjoint(names)
            yield _Removal(
                section, whole, headless and not whole, own | variants.get(names[0], own)
            )
            headless |= whole and section is record[0]


def remove(source: Source, entries: Sequence[Entry]) -> str:
    """A variant leaves its field. A headword's subentries stay, as records of their own."""
    text: dict[int, str | None] = dict(enumerate(source.lines, 1))

    def erase(fields: Iterable[Field]) -> None:
        text.update({n: None for field in fields for n in range(field.line, field.last_line + 1)})

    for (head, fields), whole, promoted, doomed in _removals(source, entries):
        if whole:
            erase([head, *fields])
        elif promoted:
            text[head.line] = re.sub(r"(?i)[\\/|] *se\S*", r"\\lx", source.line(head.line), count=1)
        for field in fields if doomed and not whole else ():
            is_form = field.marker in _FORMS or _is_inflected(field)
            if is_form and doomed.intersection(_forms(field)):
                erase([field])
                if rest := [form for form in _forms(field) if form not in doomed]:
                    text[field.line] = f"{source.line(field.line).split()[0]} {', '.join(rest)}"
    return "".join(f"{line}\n" for line in text.values() if line is not None)


def removal_notes(source: Source, entries: Sequence[Entry]) -> Iterator[str]:
    removals = list(_removals(source, entries))
    gone = (field for each in removals if each.whole for field in each.section.fields)
    shown = ("ps", "sn", "ge", *_FORMS)
    unseen = [f for f in gone if f.value and f.marker not in shown and not _is_feature(f.marker)]
    if unseen:
        markers = listed(dict.fromkeys(f"\\{field.marker}" for field in unseen), most=12)
        many = counted(len(unseen), "other field")
        yield f"This also takes {many} out of {source.name}: {markers}."
    if promoted := [each.section.head.value for each in removals if each.promoted]:
        yield f"Each subentry stays, with \\lx in place of \\se: {listed(promoted)}."
