"""Finding the nodes, words and start in whole Lisp files, and joining them into one grammar."""

from collections.abc import Iterable, Iterator, Sequence

from snopar.lexicon.entries import Entry
from snopar.notations import notation_named
from snopar.notations.lisp import programs
from snopar.notations.lisp.brackets import read_placing_brackets
from snopar.notations.lisp.checker import name_in
from snopar.notations.lisp.constants import Assembled
from snopar.notations.lisp.own_words import AtnWithWords
from snopar.notations.onlisp.reader import USAGE, NodeReader
from snopar.notations.onlisp.word_table import WordTable
from snopar.parsing.grammar import Grammar
from snopar.text.sexpr import Atom, Group, Node, atoms_in, read_forms
from snopar.text.source import Source
from snopar.text.spelling import nearest
from snopar.text.words import fold

_ARCS = ("CAT", "DOWN", "JUMP", "UP")


def read_onlisp(sources: Sequence[Source]) -> Grammar:
    return read_placing_brackets(sources, _read)


class _File:
    """A file's top-level forms, sorted by what they are."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.nodes: list[Group] = []
        self.types: list[Group] = []
        self.other_lisp: list[Group] = []
        self.strays: list[Node] = []
        forms, damaged, self.problems = read_forms(source)
        # The nodes of a form that does not balance may be anywhere inside it.
        self.maybe_nodes = {fold(atom.text) for form in damaged for atom in atoms_in(form)}
        forms = list(programs.top_level(forms))
        values = Assembled(forms).values
        self.constants = {fold(name.text): value for name, value in values.items()}
        for form in forms:
            if isinstance(form, Atom) or not form.head or form.head in _ARCS:
                self.strays.append(form)
            elif _is_node(form):
                self.nodes.append(form)
            elif (name := programs.defined_by(form)) and fold(name.text) == "types":
                self.types.append(form)
            else:
                self.other_lisp.append(form)


def _is_node(form: Group) -> bool:
    """Whether a form is a DEFNODE, even a misspelt one."""
    has_arc = any(isinstance(each, Group) and each.head in _ARCS for each in form.items[2:3])
    head = form.head.rpartition(":")[2]
    return head == "DEFNODE" or (has_arc and bool(nearest(head, ["DEFNODE"])))


def _groups_in(forms: Iterable[Node], head: str) -> Iterator[Group]:
    """The lists in a file, in order, outside the macros of the book's interpreter."""
    for form in forms:
        if isinstance(form, Group) and form.head != "DEFMACRO":
            if form.head.rpartition(":")[2] == head and len(form.items) > 2:
                yield form
            yield from _groups_in(form.items, head)


def _read(sources: Sequence[Source]) -> Grammar:
    files = [_File(source) for source in sources]
    constants = {key: value for file in files for key, value in file.constants.items()}
    other_lisp = [form for file in files for form in file.other_lisp]
    pushes = _groups_in((node for file in files for node in file.nodes), "PUSHR")
    pushed = {fold(name.text) for form in pushes if (name := name_in(form.items[1]))}
    readers = [NodeReader(source, constants, pushed) for source in sources]
    entries: dict[Source, list[Entry]] = {}
    for file, reader in zip(files, readers, strict=True):
        reader.defined = programs.functions_defined(other_lisp) | {"TYPES"}
        entries[file.source] = _read_file(file, reader)
    states = {key: state for reader in readers for key, state in reader.states.items()}
    known = set(states).union(*(file.maybe_nodes for file in files))
    names = [state.name for state in states.values()]
    for reader in readers:
        for atom in (each for each in reader.state_uses if fold(each.text) not in known):
            message, advice = f"There is no node {atom.text}.", f"Add (defnode {atom.text} ARC...)."
            reader.report_unknown_state(atom, "unknown-state", message, names, advice)
    problems = [problem for reader in readers for problem in reader.problems]
    if not states and not any(problem.is_error for problem in problems):
        advice = f"Write one as {USAGE['DEFNODE']}."
        problems = [sources[0].problem(0, 0, "empty", "This grammar has no node.", advice)]
    start, example = _start(files, names)
    grammar = AtnWithWords(
        notation_named("onlisp"),
        entries,
        problems,
        states,
        start,
        registers_set=[each for reader in readers for each in reader.registers_set],
        registers_read=[each for reader in readers for each in reader.registers_read],
    )
    grammar.example = example
    return grammar


def _read_file(file: _File, reader: NodeReader) -> list[Entry]:
    reader.problems += file.problems
    for form in file.strays:
        advice = f"An arc goes inside {USAGE['DEFNODE']}, and a comment starts with a semicolon."
        reader.report(form, "syntax", "This is outside every node.", advice)
    for form in file.nodes:
        if isinstance(first := form.items[0], Atom) and not form.head.endswith("DEFNODE"):
            message = f"{first.text} is not defnode."
            reader.report_unknown(first, "keyword", message, ["DEFNODE"], "")
        reader.add_node(form)
    for form in file.types[:-1]:
        advice = "The later one is used, as in Lisp. To have all the words, join the two."
        reader.warn(form.items[1], "duplicate-label", "types is defined again below.", advice)
    table = WordTable(reader, reader.constants)
    entries = table.entries(file.types[-1]) if file.types else []
    used = table.constants_used | reader.constants_used
    unused = [form for form in file.other_lisp if not programs.only_binds(form, used)]
    programs.report_passed_over(reader, [form for form in unused if form.head != "WITH-PARSES"])
    return entries


def _start(files: Sequence[_File], names: Sequence[str]) -> tuple[str, str]:
    """The node that WITH-PARSES names, and its sentence. Of several, S or else the last.

    One that is run before S is defined only tries out a part, as the book does along its way.
    """
    nodes = {fold(name): name for name in names}
    tried: dict[str, str] = {}
    forms: list[Group] = []
    for file in files:
        for form in sorted([*file.nodes, *file.other_lisp], key=lambda form: form.start):
            name = form.items[1] if _is_node(form) and form.items[1:] else None
            if isinstance(name, Atom) and fold(name.text) == "s":
                forms = [each for each in forms if each.head != "WITH-PARSES"]
            forms.append(form)
    for form in _groups_in(forms, "WITH-PARSES"):
        node, words = name_in(form.items[1]), programs.constant_in(form.items[2])
        if node and (key := fold(node.text)) in nodes:
            earlier = tried.pop(key, "")
            tried[key] = " ".join(atom.text for atom in atoms_in(words)) if words else earlier
    choices = [*tried][::-1] or list(nodes)
    start = "s" if "s" in choices else next(iter(choices), "")
    return nodes.get(start, ""), tried.get(start, "")
