"""Finding the networks and abbreviations in a file, among whatever other Lisp it has."""

from collections.abc import Sequence
from typing import NamedTuple

from snopar.notations.lisp import programs
from snopar.notations.lisp.constants import Assembled
from snopar.notations.lisp.reporter import Reporter
from snopar.text.display import shorten
from snopar.text.sexpr import Atom, Group, Node, read_forms, without_quote, written
from snopar.text.source import Source
from snopar.text.spelling import did_you_mean, nearest, only_slip
from snopar.text.words import Spellings, fold

NETWORK = "Write a network as (NP ((Initial (0)) (Final (1)) (From 0 to 1 by N)))."
_FILE = "An RTN file holds (setq networks '(...)) and (setq abbreviations '(...))."
_USAGE = {
    "Initial": "Write (Initial (0)), or with registers (Initial (0) TEST (ACTION...)).",
    "Final": "Write (Final (2)), or with registers (Final (2) TEST (ACTION... VALUE)).",
    "From": "Write (From 0 to 1 by NP), or with registers (From 0 to 1 by NP TEST (ACTION...)).",
    "Registers": "Write (Registers (NAME...)).",
}
_KEYWORDS = {kind.upper() for kind in _USAGE}
_OURS = ("networks", "abbreviations")
JUMP = "#"


class Part(NamedTuple):
    """An Initial, Final or From. The states of a From are its two ends."""

    kind: str
    form: Group
    states: tuple[Atom, ...]
    label: Node | None = None
    test: Node | None = None
    actions: tuple[Node, ...] = ()


class Network(NamedTuple):
    name: Atom
    file: "RtnFile"
    parts: list[Part]
    registers: list[Atom] | None  # None if it declares none.
    stands_alone: bool = False  # It is bound to a name of its own, and is not one of a list.


class Abbreviation(NamedTuple):
    name: Atom
    file: "RtnFile"
    members: Sequence[Node]


class RtnFile(Reporter):
    def __init__(self, source: Source) -> None:
        super().__init__(source)
        self.networks: dict[str, Network] = {}
        self.abbreviations: list[Abbreviation] = []
        self.constants: dict[str, Node] = {}
        self.other_lisp: list[Group] = []
        forms, _, unbalanced = read_forms(source)
        self.problems += unbalanced
        forms = [each for form in programs.top_level(forms) for each in _unwrapped(form)]
        self._bound = Assembled(forms)
        # A list that goes into the networks or the abbreviations is read there, and only there.
        self._used_up = self._bound.sources_of(filter(_is_ours, self._bound.values))
        for form in forms:
            self._top_level(form)

    def _keyword(self, atom: Atom, keywords: Sequence[str], advice: str) -> str:
        """The keyword that an atom is, or is a slip for; nothing if it is neither."""
        if found := Spellings(keywords).get(atom.text):
            return found
        near, message = nearest(atom.text, keywords), f"{atom.text} does not belong here."
        repair = only_slip(atom.text, near)
        self.report(atom, "keyword", message, did_you_mean(near, advice), repair, choices=near)
        return near[0] if len(near) == 1 else ""

    def _top_level(self, form: Node) -> None:
        if isinstance(form, Atom) or not form.head or _is_part(form) or _is_named_network(form):
            text = shorten(written(self.source, form), 40)
            self.report(form, "syntax", f"{text} is outside the list that it belongs in.", _FILE)
            return
        bindings, (first, *rest) = programs.bindings_in(form), form.items
        is_slip = not bindings and len(rest) == 2 and _binds_a_grammar(rest)
        is_slip = is_slip and bool(nearest(form.head, programs.BINDERS))
        if is_slip and isinstance(first, Atom) and isinstance(rest[0], Atom):
            self._keyword(first, [each.lower() for each in programs.BINDERS], _FILE)
            bindings = [(rest[0], rest[1])]
        if not bindings and form.head in programs.BINDERS and _binds_a_grammar(rest):
            self.report(first, "arguments", "This needs a name and one list.", _FILE)
        elif not bindings or False in [self._binding(*each) for each in bindings]:
            self.other_lisp.append(form)

    def _binding(self, name: Atom, form: Node) -> bool:
        """Read one binding, and return whether it is part of the grammar."""
        if name in self._used_up:
            self.constants[fold(name.text)] = self._bound.values[name]
            return True
        key, value = fold(programs.bare_name(name.text)), self._bound.values.get(name)
        value = form if isinstance(form, Group) and not form.head else value
        if key in _OURS and isinstance(form, Atom) and value is None:
            return True  # Another name for a list that is read where it stands, in another file.
        items = value.items if isinstance(value, Group) else ()
        if any(map(_is_part, items)) and not any(map(_is_named_network, items)):
            network = self._network(name._replace(text=programs.bare_name(name.text)), items)
            self._add(network._replace(stands_alone=True), {})
        elif any(map(_is_named_network, items)) or (key == "networks" and items):
            table: dict[str, Network] = {}
            for each in items:
                self._add(self._named_network(each), table)
        elif items and ("abbrev" in key or nearest(key, ["abbreviations"])):
            self._abbreviations(items)
        elif value is not None:
            self.constants[fold(name.text)] = value
            return key in _OURS
        elif key in _OURS:
            message = f"SNOPAR does not run the Lisp that makes the {key} here."
            self.report(form, "lisp", message, f"Write them out: (setq {key} '(...)).")
        else:
            return False
        return True

    def _add(self, network: Network | None, table: dict[str, Network]) -> None:
        if network is None:
            return
        name, key = network.name, fold(network.name.text)
        message = f"The network {name.text} is defined twice."
        if key in table:
            self.report(name, "duplicate-label", message, "Put their arcs together, or rename one.")
        elif key in self.networks:
            advice = "This later one is used. To use both, rename one."
            self.warn(name, "duplicate-label", message, advice)
        self.networks[key] = table[key] = network

    def _abbreviations(self, forms: Sequence[Node]) -> None:
        earlier = Spellings(each.name.text for each in self.abbreviations)
        for form in forms:
            name, *members = form.items if isinstance(form, Group) and form.items else [form]
            if name is form or not isinstance(name, Atom):
                advice = "Write one as (DET a the)."
                self.report(form, "syntax", "This is not an abbreviation.", advice)
                continue
            if name.text in earlier:
                message = f"An earlier list has the abbreviation {name.text} too."
                advice = "The words of both are used. To keep them apart, rename one."
                self.warn(name, "duplicate-label", message, advice)
            if members and isinstance(members[0], Atom) and fold(members[0].text) == "abbreviates":
                del members[0]
            words = [self._bare(member) for member in members]
            self.abbreviations.append(Abbreviation(name, self, words))

    def _bare(self, node: Node) -> Node:
        """A word without the quotes that another notation would put round it."""
        word = without_quote(node)
        if word is not node and isinstance(word, Atom):
            bare = word.text.rstrip("'’") or word.text
            whole = written(self.source, node)
            advice = f'Write {bare}. If the mark is part of the word, write "{whole}".'
            self.report(node, "quote", "A word has no quote marks here.", advice, choices=[bare])
        return word

    def _named_network(self, form: Node) -> Network | None:
        name, *body = form.items if isinstance(form, Group) and form.items else [form]
        if not body or not isinstance(name, Atom) or not name.text.strip():
            self.report(form, "syntax", "This is not a network.", NETWORK)
            return None
        if len(body) == 1 and isinstance(body[0], Group) and not body[0].head:
            body = list(body[0].items)
        return self._network(name, body)

    def _network(self, name: Atom, body: Sequence[Node]) -> Network:
        sound = len(self.problems)
        parts = [part for form in body if (part := self._part(form))]
        for kind in ("Initial", "Final") if sound == len(self.problems) else ():
            if not any(part.kind == kind and part.states for part in parts):
                message = f"The network {name.text} has no {kind} state."
                self.report(name, "syntax", message, NETWORK)
        if sound == len(self.problems):
            self._check_ways_out(parts)
        declared = [part.states for part in parts if part.kind == "Registers"]
        registers = [atom for names in declared for atom in names] if declared else None
        return Network(name, self, [part for part in parts if part.kind != "Registers"], registers)

    def _check_ways_out(self, parts: Sequence[Part]) -> None:
        """Report a state with no way out, which is most likely misspelt."""
        origins = [part.states[0] for part in parts if part.kind == "From"]
        finals = [atom for part in parts if part.kind == "Final" for atom in part.states]
        left = Spellings(atom.text for atom in (*origins, *finals))
        for part in parts:
            for atom in {"From": part.states[1:], "Initial": part.states}.get(part.kind, ()):
                if atom.text not in left:
                    near = self.near(atom, left) if len(atom.text) > 2 else []
                    message = f"No arc leaves the state {atom.text}, and it is not Final."
                    advice = did_you_mean(near, "Add an arc from it, or list it in Final.")
                    self.warn(atom, "dead-end", message, advice, near)

    def _part(self, form: Node) -> Part | None:
        if not isinstance(form, Group) or not form.items or isinstance(form.items[0], Group):
            self.report(form, "syntax", "This is not part of a network.", NETWORK)
            return None
        kind, rest = self._keyword(form.items[0], list(_USAGE), NETWORK), form.items[1:]
        if not kind:
            return None
        part = self._from(form, rest) if kind == "From" else _listing(kind, form, rest)
        if part is None:
            self.report(form, "arguments", "This has the wrong parts.", _USAGE[kind])
        return part

    def _from(self, form: Group, rest: Sequence[Node]) -> Part | None:
        atoms = [node for node in rest[:4] if isinstance(node, Atom)]
        if len(atoms) < 4 or len(rest) < 5:
            return None
        self._keyword(atoms[1], ["to"], _USAGE["From"])
        self._keyword(atoms[3], ["by"], _USAGE["From"])
        return _with_test(Part("From", form, (atoms[0], atoms[2]), self._bare(rest[4])), rest[5:])


def _listing(kind: str, form: Group, rest: Sequence[Node]) -> Part | None:
    """A part that lists names, which need not be in brackets if nothing follows them."""
    names, after = (_items(rest[0]), rest[1:]) if rest else ((), ())
    if names is None:
        names, after = rest, ()
    atoms = tuple([node for node in names if isinstance(node, Atom)])
    if len(atoms) < len(names) or (after and kind == "Registers"):
        return None
    return _with_test(Part(kind, form, atoms), after)


def _with_test(part: Part, rest: Sequence[Node]) -> Part | None:
    if not rest:
        return part
    actions = _items(rest[1]) if len(rest) == 2 else None
    return None if actions is None else part._replace(test=rest[0], actions=tuple(actions))


def _items(node: Node) -> Sequence[Node] | None:
    """The items of a list, which may be written NIL."""
    if isinstance(node, Group):
        return node.items
    return () if node.text.upper() == "NIL" and not node.literal else None


def _is_part(node: Node) -> bool:
    if not isinstance(node, Group) or node.head not in _KEYWORDS or len(node.items) < 2:
        return False
    second, third = [*node.items[1:3], None][:2]
    if node.head == "FROM":
        return isinstance(third, Atom) and third.text.upper() == "TO" and len(node.items) > 5
    # FINAL could name an abbreviation or a network, so it counts only before a list of states.
    is_list = isinstance(second, Group) and all(isinstance(n, Atom) for n in second.items)
    return is_list and node.head != "FINAL"


def _is_named_network(node: Node) -> bool:
    if not isinstance(node, Group) or len(node.items) < 2 or node.head in ("", "QUOTE"):
        return False
    second = node.items[1]
    return any(map(_is_part, [second, *(second.items if isinstance(second, Group) else ())]))


def _unwrapped(form: Node) -> Sequence[Node]:
    """The forms inside a function such as (DEFUN SETUP () (SETQ NETWORKS ...))."""
    body = programs.wrapped_by(form)
    bindings = (pair for each in body for pair in programs.bindings_in(each))
    return body if any(_binds_a_grammar([value]) for _, value in bindings) else [form]


def _is_ours(name: Node) -> bool:
    return isinstance(name, Atom) and fold(programs.bare_name(name.text)) in _OURS


def _binds_a_grammar(parts: Sequence[Node]) -> bool:
    """Whether a SETQ of the wrong shape was meant for the networks or the abbreviations."""
    if parts and _is_ours(parts[0]):
        return True
    lists = [each for each in map(without_quote, parts) if isinstance(each, Group)]
    inner = [item for each in lists for item in (each, *each.items)]
    return any(_is_part(item) or _is_named_network(item) for item in inner)
