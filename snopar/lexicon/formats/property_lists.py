"""Property lists, as in Winston and Horn: `(DEFPROP ATE (VERB TENSED) FEATURES)`."""

import re
from collections.abc import Iterator, Sequence

from snopar.lexicon.entries import Entry, Feature, Rules
from snopar.lexicon.formats.lines import appended
from snopar.lexicon.formats.lisp_text import spelt, without
from snopar.text import sexpr
from snopar.text.diagnostics import Diagnostic
from snopar.text.sexpr import Atom, Group, Node, read_forms
from snopar.text.source import Source
from snopar.text.words import fold

NAME = "property list"
EXTENSIONS = ()
INHERITS = False
COMMENT = sexpr.COMMENT

_RULES = Rules(inherits=False, needs_root=False)
_ADVICE = "Write (DEFPROP ATE (VERB TENSED) FEATURES) or (DEFPROP ATE EAT ROOT)."


def recognise(source: Source) -> bool:
    code = re.sub(COMMENT, "", source.sample)
    is_lisp = not code.lstrip().startswith("\\") and re.search(
        r"(?im)^[^\w\n]*\(\s*defprop\s", code
    )
    return bool(is_lisp) and not re.search(r"(?i)\(\s*if\s", code)


def read(source: Source) -> tuple[list[Entry], list[Diagnostic]]:
    forms, _, unbalanced = read_forms(source)
    entries, problems = read_properties(source, forms)
    return entries, [*unbalanced, *problems]


def _word(form: Node) -> str:
    word = form.items[1] if isinstance(form, Group) and len(form.items) == 4 else None
    return " ".join(word.text.split()) if isinstance(word, Atom) else ""


def read_properties(source: Source, forms: Sequence[Node]) -> tuple[list[Entry], list[Diagnostic]]:
    """Each FEATURES list is a sense. Another property belongs to the word's latest sense."""
    senses: dict[str, list[Entry]] = {}
    problems = []
    for form in forms:
        parts = _parts(form)
        if parts is None:
            message = "This is not a word, a value and a property."
            problems.append(source.problem(form.start, form.end, "bad-entry", message, _ADVICE))
            continue
        word, values, name = parts
        mine = senses.setdefault(fold(word), [])
        if not mine or (name.upper() == "FEATURES" and mine[-1].category):
            mine.append(Entry(word, "", line=source.place(form.start).line, rules=_RULES))
        last = mine[-1]._replace(last_line=source.place(form.end - 1).line)
        mine[-1] = _with_property(last, name, values)
    return [entry for mine in senses.values() for entry in mine], problems


def _parts(form: Node) -> tuple[str, list[str], str] | None:
    if not (isinstance(form, Group) and form.head == "DEFPROP" and _word(form)):
        return None
    _, _, value, name = form.items
    items = value.items if isinstance(value, Group) else (value,)
    values = [item.text for item in items if isinstance(item, Atom)]
    sound = isinstance(name, Atom) and values and len(values) == len(items)
    return (_word(form), values, name.text) if sound and isinstance(name, Atom) else None


def _with_property(entry: Entry, name: str, values: list[str]) -> Entry:
    if name.upper() == "FEATURES":
        return entry._replace(
            category=values[0], features=(*map(Feature, values[1:]), *entry.features)
        )
    if name.upper() == "ROOT":
        return entry._replace(root=" ".join(values))
    feature = Feature(name, values[0] if len(values) == 1 else tuple(values))
    return entry._replace(features=(*entry.features, feature))


def add(source: Source, entry: Entry) -> str:
    return appended(source, "\n".join(_forms(entry)))


def _forms(entry: Entry) -> Iterator[str]:
    word, flags = spelt(entry.word), [name for name, value in entry.features if value is True]
    yield f"(DEFPROP {word} {spelt((entry.category, *flags))} FEATURES)"
    if entry.root:
        yield f"(DEFPROP {word} {spelt(entry.root)} ROOT)"
    for name, value in entry.features:
        if value is not True:
            yield f"(DEFPROP {word} {spelt(value)} {spelt(name)})"


def remove(source: Source, entries: Sequence[Entry]) -> str:
    doomed = {(fold(e.word), line) for e in entries for line in range(e.line, e.last_line + 1)}
    forms = read_forms(source).forms
    return without(
        source,
        (form for form in forms if (fold(_word(form)), source.place(form.start).line) in doomed),
    )
