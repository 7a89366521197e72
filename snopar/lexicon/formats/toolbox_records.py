r"""The structure of a Toolbox file: its fields, words and senses, in either of MDF's hierarchies.

The standard one nests \lx, \se, \ps, \sn, and the alternate one \lx, \sn, \se, \ps.
"""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import chain, pairwise
from typing import NamedTuple

from snopar.text.source import Source

_FIELD = re.compile(r"\s*\\(\S+)(.*)")
_ENGLISH = ("en", "eng", "english")
# FieldWorks puts a language after these, as in \g_Eng. Each is given with MDF's name for it.
_WITH_LANGUAGE = {"g": "ge", "gl": "ge", "d": "de", "pos": "ps"} | {
    name: name for name in re.findall(r"\w+", "lx se ps sn hm lc va mn ge de re")
}
_MOST_SCRIPTS = 20
GLOSSES = ("ge", "re", "de")
# A marker whose backslash is missing, the wrong way round, or followed by a space.
_UNMARKED = re.compile(r"\s*([/|]|\\ +)?(lx|se|ps|ge)[ \t]+(\S.*)")
_LIKE_LX = re.compile(r"[1i|!kop;]x|l[zsdх×]|xl|l|llx|lx([^\W_]+)")
_AFTER_LX = ("ps", "sn", "hm", "ge", "de", "lc", "va", "a", "ph", "mn")


class Field(NamedTuple):
    marker: str  # In lower case. For those that we act on, MDF's name.
    language: str  # Empty for English, or if the marker has none.
    value: str
    line: int
    last_line: int
    mistyped: bool = False  # Its marker is what we take to be meant, and not what is written.


class Section(NamedTuple):
    """A headword or a subentry, with the fields that are about it."""

    head: Field
    fields: list[Field]


@lru_cache(maxsize=512)
def marker_and_language(written: str) -> tuple[str, str]:
    name, _, language = written.lower().partition("_")
    if not language or name not in _WITH_LANGUAGE:
        return written.lower(), ""
    return _WITH_LANGUAGE[name], "" if language.partition("-")[0] in _ENGLISH else language


def _fields(source: Source) -> Iterator[Field]:
    written, words, first, last, mistyped = "", list[str](), 0, 0, False
    for number, line in enumerate([*source.plain.split("\n"), "\\end"], 1):
        marked = _FIELD.match(line)
        if found := marked.groups() if marked else line and _unmarked(line, written):
            if written:
                yield Field(*marker_and_language(written), " ".join(words), first, last, mistyped)
            written, words, first, last = found[0], found[1].split(), number, number
            mistyped = not marked
        elif more := line.split():
            words += more
            last = number


def _unmarked(line: str, above: str) -> tuple[str, ...]:
    """The marker and value of a line that cannot be going on with the field above it."""
    found = _UNMARKED.match(line)
    if found and (found[1] or found[2] == "lx" or (found[2] != "se" and above in ("lx", "ps"))):
        return found[2], found[3]
    return ()


def _with_headwords_mended(source: Source) -> Iterator[Field]:
    r"""A rare marker such as \1x, just where a record would start, is \lx."""

    @cache
    def is_rare(marker: str) -> bool:
        uses = re.findall(rf"(?i)\\{re.escape(marker)}\s", source.plain)
        return len(uses) <= 2 + source.plain.count("\\lx") // 50

    complete = True  # Whether the record so far could end here.
    for field, after in pairwise(chain(_fields(source), [Field("", "", "", 0, 0)])):
        like = complete and after.marker in _AFTER_LX and _LIKE_LX.fullmatch(field.marker)
        if like and (field.value or like[1]) and (not field.value or is_rare(field.marker)):
            word = field.value or source.line(field.line).strip()[len("\\lx") :]
            field = field._replace(marker="lx", value=word, mistyped=True)
        is_cited = complete and field.marker == "lc" and after.marker in _AFTER_LX
        if is_cited and not source.line(field.line - 1).strip():
            field = field._replace(marker="lx")  # It opens a record that has no other form.
        complete = field.marker in ("ps", "mn", *GLOSSES) or (complete and field.marker != "lx")
        yield field


def record_marker(source: Source) -> str:
    r"""The marker that opens each record, if that is not \lx. Some files begin with \id or \ref."""
    found = [marker_and_language(m)[0] for m in re.findall(r"(?m)^\s*\\([^_\s]\S*)", source.sample)]
    if "lx" not in found or found[0] == "lx":
        return ""
    after = [
        next_one
        for marker, next_one in pairwise(m for m in found if m in (found[0], "lx"))
        if marker == found[0]
    ]
    # A header comes only once, however many records follow.
    return found[0] if 2 * after.count("lx") > found.count("lx") else ""


def records(source: Source) -> Iterator[list[Section]]:
    """Each record as its headword's section, then those of its subentries."""
    opener, record = record_marker(source), list[Field]()
    opened = -1  # Where the next record's own fields begin, before its headword has come.
    for field in _with_headwords_mended(source):
        has_head = field.marker == "lx" and bool(record) and record[0].marker == "lx"
        if field.marker == "lx" and not (has_head and _is_other_script(field, record[0], record)):
            ended, leading = (record, []) if opened < 0 else (record[:opened], record[opened:])
            if has_head:
                yield _sections(ended)
            record, opened = [field, *leading], -1
        else:
            opened = len(record) if field.marker == opener else opened
            record.append(field)
    if record and record[0].marker == "lx":
        yield _sections(record)


def _is_other_script(field: Field, head: Field, since: list[Field]) -> bool:
    r"""Whether this is a headword again, as \lx_Xyz is just after \lx."""
    if not field.language or field.language == head.language:
        return False
    return len(since) < _MOST_SCRIPTS and all(f.marker in (head.marker, "hm", "lc") for f in since)


def _sections(record: list[Field]) -> list[Section]:
    head = record[0]
    if not head.value:  # Then the citation form is the only one.
        head = head._replace(value=next((f.value for f in record if f.marker == "lc"), ""))
    main = current = Section(head, [])
    sections = [main]
    numbers: dict[int, int] = {}  # The latest sense number in each section, by its line.
    for field in record[1:]:
        is_subentry = field.marker == "se" and field.value
        if is_subentry and (current is main or not _is_other_script(field, *current)):
            sections.append(current := Section(field, []))
            continue
        if field.marker == "sn" and (number := _sense_number(field.value)):
            # In the alternate hierarchy, the headword's next sense follows a subentry.
            if numbers.get(main.head.line) == number - 1 != numbers.get(current.head.line):
                current = main
            numbers[current.head.line] = number
        current.fields.append(field)
    return sections


def _sense_number(text: str) -> int:
    if digits := re.match("[0-9]{1,4}", text):
        return int(digits[0])
    return ord(text[0].lower()) - ord("a") + 1 if re.match(r"(?i)[a-z]\b", text) else 0


class _Sense:
    def __init__(self, category: str = "", shared: list[Field] | None = None) -> None:
        self.category, self.shared = category, shared or []
        self.fields: list[Field] = []
        self.numbered = self.classed = self.glossed = False


def senses(section: Section) -> list[tuple[str, list[Field]]]:
    """The class and fields of each sense, with those above it that it does not have itself."""
    markers = [field.marker for field in section.fields]
    if markers[:1] == ["ps"] and markers.count("ps") == 1 and "sn" not in markers:  # As most are.
        return [(section.fields[0].value, section.fields[1:])]
    fields = _in_one_language(section.fields)
    marks = [f for f in fields if f.marker == "ps" or (f.marker == "ge" and f.value)]
    gloss_first = bool(marks) and marks[0].marker == "ge" and marks[-1].marker == "ps"
    first = next((n for n, field in enumerate(fields) if field.marker in ("ps", "sn")), len(fields))
    # Otherwise a class that follows a gloss is the next sense's.
    class_may_follow = gloss_first or any(field.marker == "sn" for field in fields[first:][:1])
    top = _Sense()
    found = [top]
    for field in fields:
        last = found[-1]
        if field.marker == "sn":
            if last.classed and not last.numbered and not last.glossed:
                found[-1] = _Sense(last.category, last.fields)  # The class heads its senses.
            elif last.classed or last.numbered:
                found.append(_Sense(last.category, last.shared))
            found[-1].numbered = True
        elif field.marker == "ps":
            if last.classed or (last.glossed and last.category and not class_may_follow):
                found.append(last := _Sense())
            last.shared = last.shared if last.category == field.value else []
            last.category, last.classed = field.value, True
        else:
            if gloss_first and field.marker == "ge" and last.classed and last.glossed:
                found.append(last := _Sense())
            last.fields.append(field)
            last.glossed |= field.marker in GLOSSES and bool(field.value)
    del top.fields[:first]
    if found[0] is not top:
        found[0].shared = top.fields
    kept = [each for each in found if each.category or each.glossed] or found[:1]
    return [(each.category, _overlaid(each.fields, each.shared, fields[:first])) for each in kept]


def _in_one_language(fields: list[Field]) -> list[Field]:
    r"""Of \ps_Eng and \ps_Spa together, which name one class, the English or else the first."""
    kept: list[Field] = []
    languages: set[str] = set()
    for field in fields:
        if field.marker != "ps":
            languages.clear()
        elif languages and field.language not in languages:
            if field.value and not (field.language and kept[-1].value):
                kept[-1] = field
            languages.add(field.language)
            continue
        else:
            languages = {field.language}
        kept.append(field)
    return kept


def _overlaid(own: list[Field], *above: list[Field]) -> list[Field]:
    for fields in above:
        if fields:
            taken = {field[:2] for field in own if field.value}
            own = [*own, *(field for field in fields if field[:2] not in taken)]
    return own
