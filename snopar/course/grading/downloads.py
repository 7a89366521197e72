"""Finding each student's files in what a course system delivers."""

import os
import re
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from datetime import datetime
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple
from unicodedata import combining, normalize

from snopar.course.grading import notebooks
from snopar.course.grading.archives import Member, members_of_folder, members_of_zip, read_member
from snopar.course.grading.file_names import MARKDOWN, FileName, kind_by_extension, may_be_work
from snopar.text.diagnostics import SnoparError
from snopar.text.encodings import decode
from snopar.text.source import Source
from snopar.text.words import fold
from snopar.workspace.loading import kind_of

_MOODLE = re.compile(r"(?P<name>.+?)_(?P<id>\d+)_assignsubmission_[a-z]+(?:_(?P<file>.*))?")
_BLACKBOARD = re.compile(
    r"(?P<name>.+?)_attempt_(?P<attempt>\d{4}(?:-\d\d){5})(?:_(?P<file>.+)|\.txt)"
)
_CANVAS = re.compile(
    r"(?P<name>.+?)(?:_(?i:late))?_(?P<id>\d+)_(?:\d+_(?P<file>.+)|(?:text|link)\.html)"
)
_BRIGHTSPACE = re.compile(
    r"(?P<id>\d+)-\d+ - (?P<name>.+?) - (?P<attempt>(?:(?! - ).)*\b\d{4}\b.*?)(?: - (?P<file>.+))?"
)
_BRIGHTSPACE_TIMES = ("%b %d, %Y %I%M %p", "%d %B %Y %I%M %p", "%d %B, %Y %I%M %p")
_CLASSROOM = " - "
_BUNDLES = (".zip", notebooks.EXTENSION)  # Each holds a student's grammar and lexicon.
_RECEIPT_NAME = re.compile(r"Name: *(\S.*)")
_SNIFFED_BYTES = 1_000_000


class Submission(NamedTuple):
    """One row. Its `files` are named as the student named them, without a course system's prefix.

    A grammar that is graded where it lies, among other students' files, has none.
    """

    student: str
    origin: str  # Of the grammar, or of the place where it is to be sought.
    files: Sequence[Member] | None = None
    chosen: Member | None = None  # The grammar, if there is no choice to make.
    notes: Sequence[str] = ()


class _Label(NamedTuple):
    """What a course system's prefix says."""

    name: str
    id: str = ""
    attempt: str = ""
    file: str = ""


def is_download(name: str) -> bool:
    return os.path.isdir(name) or (name.lower().endswith(".zip") and os.path.isfile(name))


def find_submissions(
    names: Sequence[str], not_work: Collection[str], expected: Collection[str]
) -> tuple[list[Submission], list[str]]:
    """Files in the order given, then the students of any folders and zips in order of name.

    `not_work` are the teacher's own paths, and `expected` names that a grammar may resemble.
    The second list names the files of a download that are in no row.
    """
    students, strays = list[Submission](), list[str]()
    for name in filter(is_download, names):
        student, path = _student_named(Path(os.path.abspath(name)).name), Path(name)
        try:
            members = (
                members_of_folder(path, not_work) if path.is_dir() else members_of_zip(path, name)
            )
        except SnoparError as error:
            if len(names) == 1:
                raise
            students.append(Submission(student, name, [], notes=[str(error)]))
            continue
        whole = _label(path.name) or (len(names) > 1 and _is_one_students(members, expected))
        found = [] if whole else _divided(members, name)
        if not (found or whole or len(names) > 1):
            raise SnoparError(
                f"{name} holds no grammar. Name the folder or zip of the students' work."
            )
        students += found or [Submission(student, name, members)]
        strays += _strays(members, found) if found else []
    students.sort(key=lambda each: (_sorting_key(each.student), each.origin))
    return [*(_named_file(name) for name in names if not is_download(name)), *students], strays


def _strays(members: Sequence[Member], found: Sequence[Submission]) -> list[str]:
    used = {member.origin for each in found for member in each.files or () if not member.shared}
    return [
        each.name
        for each in members
        if each.name
        and each.origin not in used
        and not any(map(_label, each.parts))
        and FileName.of(each.name).extension not in (".lex", ".suite", ".bak")
        and each.name != "index.html"  # Brightspace's list of what it sent.
    ]


def _sorting_key(name: str) -> list[str]:
    """Without accents, and with 9 before 10."""
    bare = "".join(each for each in normalize("NFKD", fold(name)) if not combining(each))
    return [part.zfill(20) if part.isdecimal() else part for part in re.split(r"(\d+)", bare)]


def _label(name: str) -> _Label | None:
    for pattern in (_MOODLE, _BLACKBOARD, _CANVAS):
        if found := pattern.fullmatch(name):
            return _Label(**found.groupdict(""))
    if found := _BRIGHTSPACE.fullmatch(name):
        return _Label(**found.groupdict("") | {"attempt": _sortable(found["attempt"])})
    return None


def _sortable(time: str) -> str:
    """A time as Brightspace writes it, with 900 AM for nine o'clock."""
    padded = re.sub(r" (\d{3} [AP]M)$", r" 0\1", time)
    for form in _BRIGHTSPACE_TIMES:
        with suppress(ValueError):
            return datetime.strptime(padded, form).isoformat()
    return time


def _named_file(name: str) -> Submission:
    """A file with a prefix brings along those beside it that have the same student's."""
    path = Path(name)
    label = _label(path.name)
    if name.lower().endswith(notebooks.EXTENSION) and os.path.isfile(path):
        return Submission(name, name, [Member((path.name,), name, path.absolute())])
    if not label or not label.file or not os.path.isfile(path):
        return Submission(name, name)
    siblings = ((each, _label(each.name)) for each in members_of_folder(path.parent, deep=False))
    files = {
        each.name: each._replace(parts=(other.file,), earlier=other.attempt < label.attempt)
        for each, other in siblings
        if other and other.file and other[:2] == label[:2] and other.attempt <= label.attempt
    }
    if not (chosen := files.pop(normalize("NFC", path.name), None)):
        return Submission(name, name)
    chosen = chosen._replace(origin=name)
    return Submission(name, name, [chosen, *files.values()], chosen)


def _student_named(name: str) -> str:
    label = _label(name)
    return label.name if label else re.sub(r"(?i)\.(zip|ipynb)$", "", name)


def _is_one_students(members: Sequence[Member], expected: Collection[str]) -> bool:
    """For one of several arguments, as when the shell has expanded `download/*`."""
    if any(_label(each.parts[0]) for each in members):
        return False
    grammars = [each for each in members if _is_grammar(each)]
    if len({each.parts[:-1] for each in grammars}) > 1 and all(g.parts[1:] for g in grammars):
        return False
    stems = {FileName.of(each.name).stem for each in grammars}
    return len(stems) == 1 or bool(stems & {FileName.of(Path(name).name).stem for name in expected})


def _divided(members: Sequence[Member], place: str) -> list[Submission]:
    tops = {each.parts[0] for each in members if each.parts[1:] or _may_hold_work(each)}
    if len(tops) == 1 and not _label(top := tops.pop()):
        # A zip often has one folder around everything. With one student, the folder is theirs.
        inner = [each._replace(parts=each.parts[1:]) for each in members if each.parts[1:]]
        found = _divided(inner, f"{place}/{top}")
        if len(found) > 1 or any(_label(each.parts[0]) for each in inner):
            return found
    labels = _labels({each.parts[0] for each in members})
    by_student: dict[tuple[str, str], list[tuple[_Label, Member]]] = {}
    loose = []
    for member in members:
        label = labels.get(member.parts[0])
        if not label and (member.parts[1:] or member.name.lower().endswith(_BUNDLES)):
            zipped = "" if member.parts[1:] else member.name
            label = _Label(_student_named(member.parts[0]), file=zipped)
        if label:
            by_student.setdefault((label.name, label.id), []).append((label, member))
        else:
            loose.append(member)
    return [*_labelled(by_student, place), *_unlabelled(loose)]


def _may_hold_work(member: Member) -> bool:
    name = member.name
    return name.lower().endswith(_BUNDLES) or bool(_label(name)) or _is_grammar(member)


def _labels(names: Collection[str]) -> dict[str, _Label]:
    labels = {name: label for name in names if (label := _label(name))}
    # Blackboard puts the assignment's title before each user name.
    titled = [label.name.split("_")[:-1] for label in labels.values() if label.attempt]
    common = takewhile(lambda words: len(set(words)) == 1, zip(*titled, strict=False))
    title = "".join(f"{words[0]}_" for words in common)
    return _classroom_labels([name for name in names if name not in labels]) | {
        name: label._replace(name=label.name.removeprefix(title)) if label.attempt else label
        for name, label in labels.items()
    }


def _classroom_labels(names: Iterable[str]) -> dict[str, _Label]:
    """Google writes both `Ada Byron - np.sno` and `np - Ada Byron.sno`. Names vary more."""
    before, after = {}, {}
    for name in names:
        stem, copy, extension = FileName.of(name, keep_case=True)
        if _CLASSROOM in stem:
            student, _, rest = stem.partition(_CLASSROOM)
            before[name] = _Label(student, file=str(FileName(rest, copy, extension)))
            rest, _, student = stem.rpartition(_CLASSROOM)
            after[name] = _Label(student, file=str(FileName(rest, copy, extension)))

    def likeness_to_people(labels: dict[str, _Label]) -> tuple[int, int]:
        students = {label.name for label in labels.values()}
        return sum(" " in each and each[:1].isupper() for each in students), len(students)

    return max(before, after, key=likeness_to_people)


def _labelled(
    by_student: dict[tuple[str, str], list[tuple[_Label, Member]]], place: str
) -> Iterable[Submission]:
    names = [name for name, _ in by_student]
    for (name, number), pairs in by_student.items():
        pairs.sort(key=lambda pair: pair[0].attempt)
        attempts = list(dict.fromkeys(label.attempt for label, _ in pairs))
        notes = [f"Graded the last of {len(attempts)} attempts."] * (len(attempts) > 1)
        student = f"{name} ({number})" if names.count(name) > 1 and number else name
        files: dict[tuple[str, ...], Member] = {}
        for label, member in pairs:
            parts = (*filter(None, [label.file]), *member.parts[1:])
            if label.attempt and not parts and member.name.endswith(".txt"):
                student = _name_on_receipt(member) or student
            else:
                # A file of an earlier attempt stands in for one that was not handed in again.
                parts = parts or member.parts
                earlier = label.attempt != attempts[-1]
                files[parts] = member._replace(parts=parts, earlier=earlier)
        top = f"{place}/{pairs[-1][1].parts[0]}"
        yield Submission(student, top, list(files.values()), notes=notes)


def _name_on_receipt(receipt: Member) -> str:
    found = _RECEIPT_NAME.match(_beginning(receipt).plain)
    return found[1].strip() if found else ""


def _unlabelled(members: Sequence[Member]) -> Iterable[Submission]:
    """Nothing says whose these are, so each grammar is a student's, with the files named alike."""
    names = {each: FileName.of(each.name)[:2] for each in members}
    shared = {each: each._replace(shared=True) for each in members}
    grammars = dict.fromkeys(filter(_is_grammar, members))
    lexicons = [each for each in members if kind_by_extension(each.name) == "lexicon"]
    prefixes = Counter(map(_first_word, grammars))
    for grammar in grammars:
        alike = (each for each in members if names[each] == names[grammar] and each not in grammars)
        prefix = _first_word(grammar)
        prefixed = (each for each in lexicons if _first_word(each) == prefix)
        own = {grammar, *alike, *(lexicons if len(grammars) == 1 else ())}
        own.update(prefixed if prefix and prefixes[prefix] == 1 else ())
        files = [each if each in own else shared[each] for each in members]
        yield Submission(grammar.name, grammar.origin, files, grammar)


def _first_word(member: Member) -> str:
    """As in ada_np.sno and ada_words.lex, where it is the student's name."""
    first, joined, _ = FileName.of(member.name).stem.partition("_")
    return first * bool(joined)


def _is_grammar(member: Member) -> bool:
    kind = kind_by_extension(member.name)
    if kind or not may_be_work(member.name) or FileName.of(member.name).extension == MARKDOWN:
        return kind == "grammar"
    return kind_of(_beginning(member)) == "grammar"


def _beginning(member: Member) -> Source:
    try:
        text, _ = decode(read_member(member, _SNIFFED_BYTES), member.name, None)
    except SnoparError:
        text = ""
    return Source(member.name, text)
