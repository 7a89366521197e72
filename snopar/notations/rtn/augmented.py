"""Networks that do more than recognise, as states of the ATN engine.

The network NP begins in a state NP, whose arcs are its Initial clauses, and goes on in NP/0, NP/1
and so on. A Final clause is a POP, which is tried before the state's other arcs.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence

from snopar.engines.atn.arcs import Arc, StateDefinition
from snopar.engines.atn.grammar import AtnGrammar
from snopar.languages.lisp.values import T
from snopar.lexicon.entries import Entry
from snopar.notations import notation_named
from snopar.notations.lisp.own_words import AtnWithWords
from snopar.notations.rtn.reader import JUMP, Abbreviation, Network, Part, RtnFile
from snopar.parsing import outline
from snopar.parsing.outline import RETURNS, ArcKind, Mention, Outline
from snopar.text.diagnostics import Diagnostic
from snopar.text.sexpr import Atom, written
from snopar.text.words import fold

_KINDS: dict[str, ArcKind] = {"CAT": "class", "WRD": "word", "PUSH": "call"}
# An arc, with its test and its actions as the user would know them.
Shown = tuple[Arc, str, str]


class Builder(ABC):
    """Turns networks into states. A subclass gives the arcs for each clause."""

    def __init__(
        self, networks: Mapping[str, Network], abbreviations: Sequence[Abbreviation]
    ) -> None:
        self.networks, self.abbreviations = networks, abbreviations
        self.classes = {fold(each.name.text): each.name.text for each in abbreviations}
        self.states: dict[str, StateDefinition] = {}
        self.outlines: list[outline.Network] = []
        self.words: list[str] = []
        self.registers_set: list[Mention] = []
        # Where words are in small letters, a label in capitals is better spoken of as a class.
        words = (m.text for each in abbreviations for m in each.members if isinstance(m, Atom))
        self._has_capital_words = next((w for w in words if len(w) > 1), "").isupper()

    @abstractmethod
    def arcs(self, network: Network, part: Part, bare: Arc) -> Iterable[Shown]:
        """The arcs for a clause, from `bare`: a POP or JUMP with only its place and target."""

    @abstractmethod
    def entries(self, abbreviation: Abbreviation) -> Iterable[Entry]: ...

    def readings(self, label: Atom, bare: Arc) -> Iterator[Arc]:
        """An arc for each thing that a label can be."""
        name, key = " ".join(label.text.split()), fold(label.text)
        reading = bare._replace(labels=(name,), reads=True, as_typed=True, also=(name,))
        if name == JUMP or not name:
            yield bare
        if key in self.networks:
            yield bare._replace(kind="PUSH", labels=(self.networks[key].name.text,), reads=True)
        if key in self.classes:
            yield reading._replace(kind="CAT", labels=(self.classes[key],))
        elif name and name != JUMP and key not in self.networks:
            is_class = name.isupper() and not self._has_capital_words
            self.words.append(name)
            yield reading._replace(kind="CAT" if is_class else "WRD")

    def add_network(self, network: Network) -> None:
        source, entry = network.file.source, network.name.text
        names: dict[str, str] = {}
        places = {entry: source.place(network.name.start)}
        arcs: dict[str, list[Shown]] = {entry: []}
        ends: dict[str, int] = {}

        def state(atom: Atom) -> str:
            name = names.setdefault(fold(atom.text), f"{entry}/{atom.text}")
            places.setdefault(name, source.place(atom.start))
            arcs.setdefault(name, [])
            return name

        for part in sorted(network.parts, key=lambda part: part.kind == "From"):
            text = written(source, part.form)
            for atom in part.states[: 1 if part.kind == "From" else None]:
                own = state(atom)
                origin, target = (entry, own) if part.kind == "Initial" else (own, "")
                target = state(part.states[1]) if part.kind == "From" else target
                at = part.form.start if part.kind == "From" else atom.start
                bare = Arc("JUMP" if target else "POP", source.place(at), text, target=target)
                arcs[origin] += self.arcs(network, part, bare)
                ends[origin] = max(ends.get(origin, 0), source.place(part.form.end - 1).line)
        shown = []
        for name, own_arcs in arcs.items():
            starts = [] if name == entry else [arc.place for arc, _, _ in own_arcs]
            first = min(starts, default=places[name])
            last = ends.get(name, first.line)
            plain = tuple(arc for arc, _, _ in own_arcs)
            self.states[fold(name)] = StateDefinition(name, first, last, plain)
            shown.append(outline.State(name, first, last, tuple(_shown(*a) for a in own_arcs)))
        self.outlines.append(outline.Network(entry, places[entry], (entry,), tuple(shown)))


def _shown(arc: Arc, test: str, actions: str) -> outline.Arc:
    kind, label = _KINDS.get(arc.kind, "jump"), "".join(arc.labels)
    test = "" if test.upper() in (T, "#T") else test
    return outline.Arc(kind, label, arc.target or RETURNS, arc.place, test, actions=actions)


class AugmentedGrammar(AtnWithWords):
    def __init__(
        self, files: Sequence[RtnFile], problems: list[Diagnostic], built: Builder, start: str
    ) -> None:
        entries: dict[RtnFile, list[Entry]] = {file: [] for file in files}
        for abbreviation in built.abbreviations:
            entries[abbreviation.file] += built.entries(abbreviation)
        by_source = {file.source: own for file, own in entries.items()}
        super().__init__(
            notation_named("rtn"), by_source, problems, built.states, start, built.words
        )
        self._outline = Outline(
            tuple(built.outlines), start, AtnGrammar.traits, tuple(built.registers_set)
        )

    def make_outline(self) -> Outline:
        return self._outline

    def entry_points(self) -> Iterable[str]:
        return [network.name for network in self._outline.networks]
