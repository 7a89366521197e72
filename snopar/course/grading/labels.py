"""What a course system writes in front of a file's name: the student, an id, and the attempt."""

import re
from collections.abc import Collection, Iterable
from itertools import takewhile
from typing import Any, NamedTuple
from unicodedata import combining, normalize

from snopar.course.grading.archives import Member, read_member
from snopar.course.grading.file_names import FileName
from snopar.text.diagnostics import SnoparError
from snopar.text.words import fold

GRADESCOPE_LIST = "submission_metadata.yml"

_MOODLE = re.compile(r"(?P<name>.+?)(?:_(?P<id>\d*))?_assignsubmission_[a-z]+(?:_(?P<file>.*))?")
_BLACKBOARD = re.compile(
    r"(?P<name>.+?)_attempt_(?P<attempt>\d{4}(?:-\d\d){5})(?:_(?P<file>.+)|\.txt)"
)
_CANVAS_FILE = r"_(?:\d+_(?P<file>.+)|(?:text|link)\.html)"
_CANVAS_ANON = re.compile(r"(?P<late>(?i:late)_)?(?P<name>anon_(?P<id>[^\W_]+))" + _CANVAS_FILE)
_CANVAS = re.compile(r"(?P<name>.+?)(?P<late>_(?i:late))?_(?P<id>\d+)" + _CANVAS_FILE)
# Between its own ids and the name may stand the institution's id. The date has a year in it.
_BRIGHTSPACE = re.compile(
    r"(?P<own_id>\d+)-\d+ ?- (?:(?P<id>\S+) - )?(?P<name>(?:(?!\d{4}).)+?) ?- "
    r"(?P<attempt>(?:(?! - ).)*(?<!\d)\d{4}(?!\d).*?)(?: - (?P<file>.+))?"
)
_GRADESCOPE = re.compile(r"(?P<name>submission_\d+)")
_SYSTEMS = (_MOODLE, _BLACKBOARD, _CANVAS_ANON, _BRIGHTSPACE, _CANVAS, _GRADESCOPE)
_CLASSROOM = " - "

# How each month's name starts in English, French, Spanish, Portuguese, German and Dutch.
_MONTHS = (
    *("jan|ene", "fe[bv]", "mar|mrt|maa", "a[pvb]r", "ma[yi]|mei", "jun|juin", "jul|juil"),
    *("aug|ago|aou", "se[pt]", "o[cku]t", "nov", "d[ei][cz]"),
)
_CLOCK = re.compile(r"(?<!\d)(\d\d?)[ .:_h]*?(\d\d) ?(?:([ap])\.? ?m\.?|h|uhr)?$")


class Person(NamedTuple):
    """Someone who should get a submission's mark. The first id is the one that our sheet shows."""

    name: str
    ids: tuple[str, ...] = ()


class Label(NamedTuple):
    name: str
    id: str = ""
    attempt: str = ""  # The time of handing in, as it is written.
    file: str = ""
    late: bool = False


def label_of(name: str) -> Label | None:
    for pattern in _SYSTEMS:
        if found := pattern.fullmatch(name):
            parts = found.groupdict("")
            number = parts.get("id") or parts.get("own_id", "")
            attempt, file = parts.get("attempt", ""), parts.get("file", "")
            return Label(parts["name"], number, attempt, file, bool(parts.get("late")))
    return None


def labels_of(names: Collection[str]) -> dict[str, Label]:
    """For the names at the top of one download, some of which can only be read together."""
    labels = {name: label for name in names if (label := label_of(name))}
    # Blackboard puts the assignment's title before each user name.
    titled = {name: label for name, label in labels.items() if _BLACKBOARD.fullmatch(name)}
    starts = zip(*(label.name.split("_")[:-1] for label in titled.values()), strict=False)
    title = "".join(f"{w[0]}_" for w in takewhile(lambda words: len(set(words)) == 1, starts))
    for name, label in titled.items():
        user = label.name.removeprefix(title)
        labels[name] = label._replace(name=user, id=user)
    return _classroom_labels([name for name in names if name not in labels]) | labels


def _classroom_labels(names: Iterable[str]) -> dict[str, Label]:
    """Google writes both `Ada Byron - np.sno` and `np - Ada Byron.sno`. Names vary more."""
    before, after = {}, {}
    for name in names:
        stem, copy, extension = FileName.of(name, keep_case=True)
        if _CLASSROOM in stem:
            student, _, rest = stem.partition(_CLASSROOM)
            before[name] = Label(student, file=str(FileName(rest, copy, extension)))
            rest, _, student = stem.rpartition(_CLASSROOM)
            after[name] = Label(student, file=str(FileName(rest, copy, extension)))

    def likeness_to_people(labels: dict[str, Label]) -> tuple[int, int]:
        students = {label.name for label in labels.values()}
        return sum(" " in each and each[:1].isupper() for each in students), len(students)

    return max(before, after, key=likeness_to_people)


def without_accents(text: str) -> str:
    return "".join(each for each in normalize("NFKD", fold(text)) if not combining(each))


def in_order(attempts: Iterable[str]) -> tuple[list[str], bool]:
    """The attempts from first to last, and whether their times leave no doubt about the last."""
    times = {attempt: _times_meant(attempt) for attempt in attempts}
    if not all(times.values()):
        return list(times), len(times) < 2
    # A date in figures can be read day first or month first. Both must give the same answer.
    orders = [sorted(times, key=lambda each: times[each][reading]) for reading in (0, -1)]
    is_tied = [*times.values()].count(times[orders[0][-1]]) > 1
    return orders[0], orders[0][-1] == orders[1][-1] and not is_tied


def _times_meant(written: str) -> list[tuple[int, ...]]:
    """Each time that this could be: year, month, day, hour and minute. Nine o'clock is 900 AM."""
    text = without_accents(written)
    if re.fullmatch(r"\d{4}(-\d\d){5}", text):
        return [tuple(map(int, text.split("-")))]
    clock = _CLOCK.search(text)
    date = text[: clock.start()] if clock else ""
    numbers = [int(each) for each in re.findall(r"\d+", date)]
    if not clock or max(numbers, default=0) < 1900:
        return []
    hour = int(clock[1]) % 12 + 12 * (clock[3] == "p") if clock[3] else int(clock[1])
    year, rest = max(numbers), [each for each in numbers if each < 1900]
    months = [n for n, name in enumerate(_MONTHS, 1) if re.search(rf"\b(?:{name})", date)]
    if len(rest) == len(months) == 1:
        dates = [(months[0], rest[0])]
    elif len(rest) == 2:
        dates = [(rest[1], rest[0])] * (numbers[0] != year) + [(rest[0], rest[1])]
    else:
        return []
    return [(year, month, day, hour, int(clock[2])) for month, day in dates if month <= 12]


def gradescope_people(listing: Member) -> dict[str, list[Person]]:
    """Who handed in each folder, by Gradescope's list. A damaged list names nobody."""
    import yaml

    try:
        # The base loader builds only strings, lists and dictionaries, whatever the tags say.
        content = yaml.load(read_member(listing), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        return {
            folder: [_submitter(each) for each in _keys(about).get("submitters", ())]
            for folder, about in content.items()
        }
    except (SnoparError, yaml.YAMLError, AttributeError, TypeError, RecursionError):
        return {}


def _keys(mapping: dict[str, Any]) -> dict[str, Any]:
    return {key.lstrip(":"): value for key, value in mapping.items()}


def _submitter(mapping: dict[str, str]) -> Person:
    name, *ids = (_keys(mapping).get(key, "").strip() for key in ("name", "sid", "email"))
    return Person(name, tuple(filter(None, ids)))
