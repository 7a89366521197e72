"""Finding each student's files in what a course system delivers."""

import os
import re
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple
from unicodedata import normalize

from snopar.course.grading import notebooks, word_processors
from snopar.course.grading.archives import Member, members_of_folder, members_of_zip, read_member
from snopar.course.grading.file_names import MARKDOWN, FileName, kind_by_extension, may_be_work
from snopar.course.grading.labels import (
    GRADESCOPE_LIST,
    Label,
    Person,
    gradescope_people,
    in_order,
    label_of,
    labels_of,
    without_accents,
)
from snopar.course.grading.prose import grammar_in_document
from snopar.text.diagnostics import SnoparError
from snopar.text.display import listed
from snopar.text.encodings import decode
from snopar.text.source import Source
from snopar.workspace.loading import kind_of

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
    people: Sequence[Person] = ()  # As the course system knows them.
    late: bool = False

    @property
    def authors(self) -> Sequence[Person]:
        """With no course system, the name of the file or folder may be a name or an id."""
        return self.people or [Person(FileName.of(Path(self.student).name, keep_case=True).stem)]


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
        whole = label_of(path.name) or (len(names) > 1 and _is_one_students(members, expected))
        found = [] if whole else _divided(members, name)
        if not (found or whole or len(names) > 1):
            raise SnoparError(
                f"{name} holds no grammar. Name the folder or zip of the students' work."
            )
        students += found or [_identified(Submission(student, name, members), path.name)]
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
        and not any(map(label_of, each.parts))
        and FileName.of(each.name).extension not in (".lex", ".suite", ".bak")
        and each.name not in ("index.html", GRADESCOPE_LIST)  # Lists of what was sent.
    ]


def _sorting_key(name: str) -> list[str]:
    """Natural sort order: accents are ignored, and 9 comes before 10."""
    parts = re.split(r"(\d+)", without_accents(name))
    return [part.zfill(20) if part.isdecimal() else part for part in parts]


def _named_file(name: str) -> Submission:
    """A file named on the command line, with the same student's files from its folder."""
    path = Path(name)
    label, alone = label_of(path.name), _identified(Submission(name, name), path.name)
    if not os.path.isfile(path):
        return alone
    is_document = name.lower().endswith(word_processors.EXTENSIONS)
    own = Member((path.name,), name, path.absolute())
    if name.lower().endswith(notebooks.EXTENSION) or (is_document and not label):
        beside = members_of_folder(path.parent, deep=False) if is_document else []
        lexicons = [each for each in beside if kind_by_extension(each.name) == "lexicon"]
        alike = [e for e in lexicons if FileName.of(e.name)[:2] == FileName.of(path.name)[:2]]
        shared = [each._replace(shared=True) for each in lexicons if each not in alike]
        return alone._replace(files=[own, *alike, *shared])
    if not label or not label.file:
        return alone
    siblings = ((each, label_of(each.name)) for each in members_of_folder(path.parent, deep=False))
    files = {
        each.name: each._replace(parts=(other.file,), earlier=other.attempt != label.attempt)
        for each, other in siblings
        if other and other.file and other[:2] == label[:2]
        if in_order([other.attempt, label.attempt])[0][-1] == label.attempt
    }
    if not (chosen := files.pop(normalize("NFC", path.name), None)):
        return alone
    chosen = chosen._replace(origin=name)
    return alone._replace(files=[chosen, *files.values()], chosen=chosen)


def _identified(submission: Submission, name: str) -> Submission:
    if not (label := label_of(name)):
        return submission
    person = Person(label.name, (label.id,) * bool(label.id))
    return submission._replace(people=[person], late=label.late)


def _student_named(name: str) -> str:
    label = label_of(name)
    return label.name if label else re.sub(r"(?i)\.(zip|ipynb)$", "", name)


def _is_one_students(members: Sequence[Member], expected: Collection[str]) -> bool:
    """Whether one of several arguments, as from `download/*`, holds a single student's work."""
    if any(label_of(each.parts[0]) for each in members):
        return False
    grammars = [each for each in members if _is_grammar(each)]
    if len({each.parts[:-1] for each in grammars}) > 1 and all(g.parts[1:] for g in grammars):
        return False
    stems = {FileName.of(each.name).stem for each in grammars}
    return len(stems) == 1 or bool(stems & {FileName.of(Path(name).name).stem for name in expected})


def _divided(members: Sequence[Member], place: str) -> list[Submission]:
    tops = {each.parts[0] for each in members if each.parts[1:] or _may_hold_work(each)}
    if len(tops) == 1 and not label_of(top := tops.pop()):
        # A zip often has one folder around everything. With one student, the folder is theirs.
        inner = [each._replace(parts=each.parts[1:]) for each in members if each.parts[1:]]
        found = _divided(inner, f"{place}/{top}")
        if len(found) > 1 or any(label_of(each.parts[0]) for each in inner):
            return found
    labels = labels_of({each.parts[0] for each in members})
    by_student: dict[tuple[str, str], list[tuple[Label, Member]]] = {}
    loose, listing = [], next((e for e in members if e.parts == (GRADESCOPE_LIST,)), None)
    for member in members:
        label = labels.get(member.parts[0])
        if not label and (member.parts[1:] or member.name.lower().endswith(_BUNDLES)):
            zipped = "" if member.parts[1:] else member.name
            label = Label(_student_named(member.parts[0]), file=zipped)
        if label:
            by_student.setdefault((label.name, label.id), []).append((label, member))
        elif member is not listing:
            loose.append(member)
    names = Counter(name for name, _ in by_student)
    found = [_labelled(pairs, place, names[name] > 1) for (name, _), pairs in by_student.items()]
    if listing:
        people = gradescope_people(listing)
        found = [_with_submitters(each, people.get(each.student)) for each in found]
    return [*found, *_unlabelled(loose)]


def _may_hold_work(member: Member) -> bool:
    name = member.name
    return name.lower().endswith(_BUNDLES) or bool(label_of(name)) or _is_grammar(member)


def _labelled(pairs: Sequence[tuple[Label, Member]], place: str, has_namesake: bool) -> Submission:
    """One student's files. One from an earlier attempt stands in if it was not handed in again."""
    attempts, is_sure = in_order(label.attempt for label, _ in pairs)
    pairs = sorted(pairs, key=lambda pair: attempts.index(pair[0].attempt))
    (name, number, *_), notes = pairs[-1][0], []
    if not is_sure:
        notes.append(
            f"The order of its {len(attempts)} attempts cannot be told. Graded the one of "
            f"{attempts[-1]}, not {listed(attempts[:-1], 'or', most=3)}; check that it is the last."
        )
    elif attempts[1:]:
        notes.append(f"Graded the last of {len(attempts)} attempts.")
    student = f"{name} ({number})" if has_namesake and number else name
    files: dict[tuple[str, ...], Member] = {}
    for label, member in pairs:
        parts = (*filter(None, [label.file]), *member.parts[1:])
        if label.attempt and not parts and member.name.endswith(".txt"):
            student = _name_on_receipt(member) or student
            name = student.removesuffix(f" ({number})")
        else:
            parts = parts or member.parts
            files[parts] = member._replace(parts=parts, earlier=label.attempt != attempts[-1])
    top, late = f"{place}/{pairs[-1][1].parts[0]}", any(label.late for label, _ in pairs)
    people = [Person(name, (number,) * bool(number))]
    return Submission(student, top, list(files.values()), None, notes, people, late)


def _with_submitters(submission: Submission, people: Sequence[Person] | None) -> Submission:
    """Gradescope names a folder by a number, and lists the people elsewhere."""
    if people:
        return submission._replace(student=listed(each.name for each in people), people=people)
    note = f"{GRADESCOPE_LIST} does not say whose this is."
    return submission._replace(notes=[*submission.notes, note])


def _name_on_receipt(receipt: Member) -> str:
    found = _RECEIPT_NAME.match(_beginning(receipt).plain)
    return found[1].strip() if found else ""


def _unlabelled(members: Sequence[Member]) -> Iterable[Submission]:
    """Files with no student's name: each grammar becomes a row, with the files named like it."""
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
    """The part before the first underscore, which may name the student, as in ada_np.sno."""
    first, joined, _ = FileName.of(member.name).stem.partition("_")
    return first * bool(joined)


def _is_grammar(member: Member) -> bool:
    kind = kind_by_extension(member.name)
    if member.name.lower().endswith(word_processors.EXTENSIONS):
        try:
            return kind_of(grammar_in_document(read_member(member), member.name)) == "grammar"
        except SnoparError:
            return False
    if kind or not may_be_work(member.name) or FileName.of(member.name).extension == MARKDOWN:
        return kind == "grammar"
    return kind_of(_beginning(member)) == "grammar"


def _beginning(member: Member) -> Source:
    try:
        text, _ = decode(read_member(member, _SNIFFED_BYTES), member.name, None)
    except SnoparError:
        text = ""
    return Source(member.name, text)
