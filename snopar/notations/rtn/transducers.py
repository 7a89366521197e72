"""Transducers: a label or a member of an abbreviation is a pair of what is read and written."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import product

from snopar.engines.atn.arcs import Arc
from snopar.languages.lisp.values import Value
from snopar.lexicon.entries import Entry, Feature
from snopar.notations.rtn.augmented import AugmentedGrammar, Builder, Shown
from snopar.notations.rtn.reader import JUMP, Abbreviation, Network, Part, RtnFile
from snopar.text.sexpr import Atom, Group, Node
from snopar.text.words import fold

_OUTPUT = "OUTPUT"  # The register that gathers what a network has written.
_OUT = "OUT"  # The feature that says what to write for a word.
_MOST_PAIRS = 1_000  # That two abbreviations, paired with each other, may stand for.
_TRANSLATION: Value = ("REMOVE", ("QUOTE", JUMP), ("OR", ("GETF", _OUT), ("GETR", "LEX")))


def pair_in(node: Node) -> tuple[str, str] | None:
    """What a pair reads and what it writes. Either side may be a list or a string of words."""
    if not isinstance(node, Group) or len(node.items) != 2:
        return None
    read, write = map(_words_in, node.items)
    return (read, write) if read and write else None


def _words_in(side: Node) -> str | None:
    items = side.items if isinstance(side, Group) else (side,)
    words = [item.text for item in items if isinstance(item, Atom)]
    return " ".join(" ".join(words).split()) or JUMP if len(words) == len(items) else None


def _writing(arc: Arc, form: Value) -> Arc:
    return arc._replace(actions=(("ADDR", _OUTPUT, form),))


def _paired(bare: Arc, read: str, write: str) -> Shown:
    arc = bare if read == JUMP else bare._replace(kind="WRD", labels=(read,), reads=True)
    if write == JUMP:
        return arc, "", "writes nothing"
    return _writing(arc, ("QUOTE", tuple(write.split()))), "", f"writes {write}"


class TransducerBuilder(Builder):
    """Builds arcs that write their output to a register. An unpaired word is copied."""

    @cached_property
    def _plain_words(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for name, _, members in self.abbreviations:
            words = [member.text for member in members if isinstance(member, Atom)]
            found.setdefault(fold(name.text), []).extend(words)
        return found

    def _pairs(self, node: Node, file: RtnFile) -> Iterable[tuple[str, str]]:
        """The pairs that a label stands for, with abbreviations of plain words expanded."""
        if isinstance(node, Atom):
            return [(node.text, node.text)]
        if (pair := pair_in(node)) is None:
            return []
        reads, writes = (self._plain_words.get(fold(side)) or [side] for side in pair)
        if len(reads) * len(writes) > max(_MOST_PAIRS, len(reads), len(writes)):
            advice = "Pair each word with its own translation, as in (N (cat chat) (dog chien))."
            file.report(node, "limit", f"This stands for over {_MOST_PAIRS:,} pairs.", advice)
            return []
        return product(reads, writes)

    def entries(self, abbreviation: Abbreviation) -> Iterator[Entry]:
        for member in abbreviation.members:
            line = abbreviation.file.source.place(member.start).line
            for read, write in self._pairs(member, abbreviation.file):
                if read != JUMP and read.strip():
                    features = (Feature(_OUT, write),)
                    yield Entry(read, abbreviation.name.text, "", features, line, line)

    def arcs(self, network: Network, part: Part, bare: Arc) -> Iterator[Shown]:
        if part.kind == "Final":
            yield bare._replace(form=("GETR", _OUTPUT)), "", ""
        elif part.label is None:
            yield bare, "", ""
        elif isinstance(part.label, Atom):
            yield from self._named(part.label, bare)
        else:
            for read, write in self._pairs(part.label, network.file):
                self.words += [read] * (read != JUMP)
                yield _paired(bare, read, write)

    def _named(self, label: Atom, bare: Arc) -> Iterator[Shown]:
        key = fold(label.text)
        for arc in self.readings(label, bare):
            if arc.kind == "JUMP":
                yield arc, "", ""
            elif arc.kind == "PUSH":
                yield _writing(arc, ("GETR", "*")), "", ""
            elif arc.kind == "WRD" or key not in self.classes:
                yield _writing(arc, _TRANSLATION), "", "writes the word, or its OUT"
            else:
                # Each sense is a translation of its own.
                arc = arc._replace(as_typed=False, also=())
                yield _writing(arc, _TRANSLATION), "", "writes the word's pair"
        for abbreviation in self.abbreviations:
            for member in abbreviation.members if fold(abbreviation.name.text) == key else ():
                pairs = self._pairs(member, abbreviation.file)
                yield from (_paired(bare, *pair) for pair in pairs if pair[0] == JUMP)


class Transducer(AugmentedGrammar):
    gives_words = True
