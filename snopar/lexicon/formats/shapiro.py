"""The format of Shapiro (1982) and SNePS: `(SAW ((CTGY . N)) ((CTGY . V) (ROOT . SEE)))`."""

import re
from collections.abc import Iterator, Sequence

from snopar.lexicon.entries import Entry, Feature, Rules
from snopar.lexicon.formats.lines import appended
from snopar.lexicon.formats.lisp_text import spelt, without
from snopar.text import limits, sexpr
from snopar.text.diagnostics import Diagnostic
from snopar.text.sexpr import Atom, Group, Node, atoms_in, read_forms, without_quote
from snopar.text.source import Source
from snopar.text.structures import Structure
from snopar.text.words import fold

NAME = "Shapiro"
EXTENSIONS = ()
INHERITS = False
COMMENT = sexpr.COMMENT

_RULES = Rules(inherits=False, needs_root=False, inflects=True)
_DEFAULTS = {"n": Feature("NUM", "SING"), "v": Feature("TENSE", "PRES")}
_DECLARATIONS = ("IN-PACKAGE", "USE-PACKAGE", "LOAD", "REQUIRE", "PROVIDE", "DEFINE", "^", "^^")
_BINDERS = ("SETQ", "SETF", "DEFVAR", "DEFPARAMETER")
_WRAPPED = r"(?im)^\s*\(\s*(?:\(|quote\s)|'\(\s*\("
_ADVICE = "Write an entry as (DOGS ((CTGY . N) (ROOT . DOG) (NUM . PLUR)))."


class _BadEntry(Exception):
    def __init__(self, node: Node, message: str) -> None:
        self.node, self.message = node, message


def recognise(source: Source) -> bool:
    code = re.sub(COMMENT, "", source.sample)
    if not code.strip():
        return source.sample.lstrip().startswith((";", "#|")) and source.extension == ".lex"
    return bool(re.match(r"\s*'?\(", code) and re.search(r"(?i)\(\s*ctgy\b", code))


def _entry_forms(forms: Sequence[Node]) -> Sequence[Node]:
    wrapper = _wrapper(forms)
    return wrapper.items if wrapper else [form for form in forms if not _is_declaration(form)]


def _is_declaration(form: Node) -> bool:
    """Such as (IN-PACKAGE :SNEPSUL). An entry for the word LOAD would have senses."""
    if isinstance(form, Atom) or form.head not in _DECLARATIONS:
        return False
    return not any(atom.text.upper() == "CTGY" for atom in atoms_in(form))


def _wrapper(forms: Sequence[Node]) -> Group | None:
    """The one list that all the entries are in, which may be quoted and given a name."""
    kept = [form for form in forms if not _is_declaration(form)]
    only = kept[0] if len(kept) == 1 else None
    if not isinstance(only, Group):
        return None
    if only.head in _BINDERS and len(only.items) > 2 and isinstance(only.items[1], Atom):
        only = only.items[2]
    inner = without_quote(only)
    if isinstance(inner, Atom) or not inner.items or isinstance(inner.items[0], Atom):
        return None
    # The entry for the word QUOTE has a sense where a quoted list has its entries.
    is_sense = any(isinstance(item, Group) and item.head == "CTGY" for item in inner.items)
    return None if is_sense else inner


def read(source: Source) -> tuple[list[Entry], list[Diagnostic]]:
    forms, _, problems = read_forms(source)
    entries: list[Entry] = []
    announced: list[Entry] = []
    with limits.deep_recursion():
        for form in _entry_forms(forms):
            try:
                for entry in list(_entries(source, form)):
                    (announced if fold(entry.category) == "multi-start" else entries).append(entry)
            except _BadEntry as bad:
                problems.append(
                    source.problem(bad.node.start, bad.node.end, "bad-entry", bad.message, _ADVICE)
                )
    return entries, [*problems, *_unlisted_lexemes(source, announced, entries)]


def _entries(source: Source, form: Node) -> Iterator[Entry]:
    if isinstance(form, Atom) or len(form.items) < 2 or not isinstance(form.items[0], Atom):
        raise _BadEntry(form, "This is not a word followed by its senses.")
    word = " ".join(form.items[0].text.split())
    lines = source.place(form.start).line, source.place(form.end - 1).line
    for sense in form.items[1:]:
        if isinstance(sense, Atom):
            raise _BadEntry(sense, f"A sense of {word} must be a list of features.")
        features = {fold(feature.name): feature for feature in map(_feature, sense.items)}
        if sum(each.head == "CTGY" for each in sense.items if isinstance(each, Group)) > 1:
            raise _BadEntry(sense, f"This sense of {word} has two classes. Give each its own list.")
        category, root = features.pop("ctgy", None), features.pop("root", None)
        if category is None or not isinstance(category.value, str) or not word:
            raise _BadEntry(sense, f"This sense of {word} has no class (CTGY).")
        if default := _DEFAULTS.get(fold(category.value)):
            features.setdefault(fold(default.name), default)
        kept = tuple(feature for feature in features.values() if feature.value != ())
        yield Entry(word, category.value, root.text if root else "", kept, *lines, _RULES)


def _feature(node: Node) -> Feature:
    if isinstance(node, Atom) or not node.head:
        raise _BadEntry(node, "A feature is a pair in its own brackets, such as (NUM . SING).")
    name, *rest = node.items
    assert isinstance(name, Atom)
    glued = (
        len(rest) == 1
        and isinstance(rest[0], Atom)
        and not rest[0].literal
        and re.match(r"\.[^\d]", rest[0].text)
    )
    if not name.literal and (name.text.endswith(".") or ("." in name.text and not rest) or glued):
        raise _BadEntry(node, "The dot needs a space on each side, as in (NUM . SING).")
    if rest and isinstance(rest[0], Atom) and rest[0].text == "." and not rest[0].literal:
        if len(rest) != 2:
            raise _BadEntry(node, "One value belongs after the dot. Put several in brackets.")
        del rest[0]
    if (
        len(rest) == 1
        and isinstance(rest[0], Atom)
        and not rest[0].literal
        and rest[0].text.upper() == "T"
    ):
        return Feature(name.text)
    values = tuple(map(_value, rest))
    return Feature(name.text, values[0] if len(values) == 1 else values or True)


def _value(node: Node) -> Structure:
    if isinstance(node, Group):
        return tuple([_value(item) for item in node.items])
    return () if node.text.upper() == "NIL" and not node.literal else node.text


def _unlisted_lexemes(
    source: Source, announced: list[Entry], entries: list[Entry]
) -> Iterator[Diagnostic]:
    """A headword with a space needs no announcing, but an announced one needs its entry."""
    listed = {fold(entry.word) for entry in entries} if announced else set()
    for entry in announced:
        rest = next((each.text for each in entry.features if fold(each.name) == "multi-rest"), "")
        if fold(lexeme := f"{entry.word} {rest}") not in listed:
            start, advice = (
                source.offset(entry.line),
                f'Add ("{lexeme}" ((CTGY . NPR))) or the like.',
            )
            message = f"The lexeme {lexeme} is announced here but has no entry."
            yield source.problem(
                start, start + 1, "missing-lexeme", message, advice, severity="warning"
            )


def add(source: Source, entry: Entry) -> str:
    lower = "(ctgy" in source.sample
    pairs = [
        ("CTGY", spelt(entry.category)),
        *[("ROOT", spelt(entry.root, lower))] * bool(entry.root),
    ]
    pairs = [(name.lower() if lower else name, value) for name, value in pairs]
    pairs += [
        (spelt(name), "T" if value is True else spelt(value)) for name, value in entry.features
    ]
    sense = " ".join(f"({name} . {value})" for name, value in pairs)
    text = f"({spelt(entry.word, as_string=lower)} ({sense}))"
    may_be_wrapped = re.search(_WRAPPED, re.sub(COMMENT, "", source.sample))
    if may_be_wrapped and (wrapper := _wrapper(read_forms(source).forms)):
        end = wrapper.end - 1
        return f"{source.text[:end]}\n {text}{source.text[end:]}"
    return appended(source, text)


def remove(source: Source, entries: Sequence[Entry]) -> str:
    doomed = {(entry.word, entry.line) for entry in entries}
    return without(
        source,
        (
            form
            for form in _entry_forms(read_forms(source).forms)
            if isinstance(form, Group) and form.items and isinstance(head := form.items[0], Atom)
            if (" ".join(head.text.split()), source.place(form.start).line) in doomed
        ),
    )
