"""Reading `(setq networks '(...))` and `(setq abbreviations '(...))`."""

from collections.abc import Sequence

from snopar.engines.chart import networks
from snopar.engines.chart.grammar import ChartGrammar
from snopar.engines.chart.networks import JUMP, WORD, Net
from snopar.notations import notation_named
from snopar.text.diagnostics import Diagnostic
from snopar.text.display import shorten
from snopar.text.sexpr import Atom, Group, Node, read_forms, written
from snopar.text.source import Source
from snopar.text.spelling import did_you_mean, nearest, only
from snopar.text.words import Spellings, fold

_NETWORK = "Write a network as (NP ((Initial (0)) (Final (1)) (From 0 to 1 by N)))."
_ARC = "Write an arc as (From 0 to 1 by NP)."


def read_rtn(sources: Sequence[Source]) -> ChartGrammar:
    files = [_File(source) for source in sources]
    problems = [problem for file in files for problem in file.problems]
    nets = {key: net for file in files for key, net in file.nets.items()}
    start = nets.get("s") or next(iter(nets.values()), None)
    for file in files:
        for key, (name, words) in file.abbreviations.items():
            net = nets.setdefault(key, Net(name.text, file.source, name.start))
            # An offset means something only in the network's own file.
            own = net.source is file.source
            net.words = {word.text: word.start if own else net.offset for word in words}
    _unify_labels(nets)
    if start is None and not problems:
        problems.append(sources[0].problem(0, 0, "empty", "This grammar has no network.", _NETWORK))
    named = {net.name: net for net in nets.values()}
    return ChartGrammar(
        notation_named("rtn"), sources, problems, named, start.name if start else "", True
    )


def _unify_labels(nets: dict[str, Net]) -> None:
    """Spell each label one way, and give it a second arc as a word."""
    nodes = [node for net in nets.values() for node in net.nodes]
    spelt = Spellings([net.name for net in nets.values()])
    first: dict[str, str] = {}
    for node in nodes:
        arcs, node.arcs = node.arcs, {}
        for label, ends in arcs.items():
            name = spelt.get(label) or first.setdefault(fold(label), label)
            for reading in (name, WORD + name) if label else (JUMP,):
                node.arcs.setdefault(reading, []).extend(ends)


def _unquoted(node: Node) -> Node:
    return (
        node.items[1]
        if isinstance(node, Group) and node.head == "QUOTE" and len(node.items) == 2
        else node
    )


def _atoms(nodes: Sequence[Node]) -> list[Atom] | None:
    atoms = [node for node in nodes if isinstance(node, Atom)]
    return atoms if len(atoms) == len(nodes) else None


class _File:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.nets: dict[str, Net] = {}
        self.abbreviations: dict[str, tuple[Atom, list[Atom]]] = {}
        forms, _, unbalanced = read_forms(source)
        self.problems: list[Diagnostic] = unbalanced
        for form in forms:
            self._top_level(form)

    def _report(
        self, node: Node, code: str, message: str, advice: str, repair: str | None = None
    ) -> None:
        self.problems.append(
            self.source.problem(node.start, node.end, code, message, advice, replace_with=repair)
        )

    def _keyword(self, atom: Atom, keywords: Sequence[str], advice: str) -> str:
        """The keyword that an atom is, or is a slip for; nothing if it is neither."""
        if found := Spellings(keywords).get(atom.text):
            return found
        near = nearest(atom.text, keywords)
        self._report(
            atom,
            "keyword",
            f"{atom.text} does not belong here.",
            did_you_mean(near, advice),
            only(near),
        )
        return only(near) or ""

    def _top_level(self, form: Node) -> None:
        advice = "An RTN file holds (setq networks '(...)) and (setq abbreviations '(...))."
        items = form.items if isinstance(form, Group) else ()
        if len(items) != 3 or not isinstance(items[0], Atom) or not isinstance(items[1], Atom):
            self._report(
                form, "lisp", f"{shorten(written(self.source, form), 40)} cannot be used.", advice
            )
        elif self._keyword(items[0], ("setq", "setf", "defvar", "defparameter"), advice):
            kind = self._keyword(items[1], ("networks", "abbreviations"), advice)
            value = _unquoted(items[2])
            if isinstance(value, Atom) and value.text.upper() != "NIL":
                self._report(value, "syntax", "A list belongs here.", advice)
            for each in value.items if kind and isinstance(value, Group) else ():
                (self._network if kind == "networks" else self._abbreviation)(each)

    def _abbreviation(self, form: Node) -> None:
        atoms = _atoms(form.items) if isinstance(form, Group) else None
        if not atoms:
            self._report(
                form, "syntax", "This is not an abbreviation.", "Write one as (DET a the)."
            )
            return
        name, *words = atoms
        words = words[bool(words) and fold(words[0].text) == "abbreviates" :]
        self.abbreviations.setdefault(fold(name.text), (name, []))[1].extend(
            w for w in words if w.text.strip()
        )

    def _network(self, form: Node) -> None:
        name, *body = form.items if isinstance(form, Group) and form.items else [form]
        if not body or not isinstance(name, Atom) or not name.text.strip():
            self._report(form, "syntax", "This is not a network.", _NETWORK)
            return
        if fold(name.text) in self.nets:
            message = f"The network {name.text} is defined twice."
            self._report(
                name, "duplicate-label", message, "Put their arcs together, or rename one."
            )
        if len(body) == 1 and isinstance(body[0], Group) and not body[0].head:
            body = list(body[0].items)
        net = self.nets[fold(name.text)] = Net(name.text, self.source, name.start)
        nodes: dict[str, networks.Node] = {}
        sound = len(self.problems)
        for part in body:
            self._part(net, nodes, part)
        for missing, present in (
            ("Initial", net.initial),
            ("Final", [n for n in net.nodes if n.exit is not None]),
        ):
            if not present and sound == len(self.problems):
                self._report(
                    name, "syntax", f"The network {name.text} has no {missing} state.", _NETWORK
                )

    def _part(self, net: Net, nodes: dict[str, networks.Node], part: Node) -> None:
        def node(atom: Atom) -> networks.Node:
            if fold(atom.text) not in nodes:
                nodes[fold(atom.text)] = net.add_node(f"{net.name}/{atom.text}", atom.start)
            return nodes[fold(atom.text)]

        first, *rest = part.items if isinstance(part, Group) and part.items else [Group((), 0, 0)]
        if not isinstance(first, Atom):
            self._report(part, "syntax", "This is not part of a network.", _NETWORK)
            return
        kind = self._keyword(first, ("Initial", "Final", "From"), _NETWORK)
        atoms = _atoms(
            rest[0].items
            if kind != "From" and len(rest) == 1 and isinstance(rest[0], Group)
            else rest
        )
        if kind and (atoms is None or (kind == "From" and len(atoms) != 5)):
            self._report(
                part, "arguments", "This has the wrong parts.", _ARC if kind == "From" else _NETWORK
            )
        elif atoms and kind == "From":
            self._keyword(atoms[1], ("to",), _ARC)
            self._keyword(atoms[3], ("by",), _ARC)
            label = JUMP if atoms[4].text == "#" else " ".join(atoms[4].text.lstrip(WORD).split())
            node(atoms[0]).arcs.setdefault(label, []).append((node(atoms[2]), atoms[4].start))
        elif atoms and kind == "Initial":
            net.initial += map(node, atoms)
        elif atoms and kind == "Final":
            for atom in atoms:
                node(atom).exit = atom.start
