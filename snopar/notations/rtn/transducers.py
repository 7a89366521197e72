"""Transducers: a label or a member of an abbreviation is a pair of what is read and written."""

from collections.abc import Iterator

from snopar.engines.atn.arcs import Arc
from snopar.engines.lisp.values import Value
from snopar.lexicon.entries import Entry, Feature
from snopar.notations.rtn.augmented import AugmentedGrammar, Builder, Shown
from snopar.notations.rtn.reader import JUMP, Abbreviation, Network, Part
from snopar.parsing.grammar import Parse, Search
from snopar.parsing.job import Job
from snopar.text.sexpr import Atom, Group, Node
from snopar.text.words import fold

_OUTPUT = "OUTPUT"  # The register that gathers what a network has written.
_OUT = "OUT"  # The feature that says what to write for a word.
_TRANSLATION: Value = ("REMOVE", ("QUOTE", JUMP), ("OR", ("GETF", _OUT), ("GETR", "LEX")))


def pair_in(node: Node) -> tuple[str, str] | None:
    """What a pair reads and what it writes. Either side may be several words, in quotes."""
    if not isinstance(node, Group) or len(node.items) != 2:
        return None
    sides = [" ".join(side.text.split()) or JUMP for side in node.items if isinstance(side, Atom)]
    return (sides[0], sides[1]) if len(sides) == 2 else None


def _writing(arc: Arc, form: Value) -> Arc:
    return arc._replace(actions=(("ADDR", _OUTPUT, form),))


def _paired(bare: Arc, read: str, write: str) -> Shown:
    arc = bare if read == JUMP else bare._replace(kind="WRD", labels=(read,), reads=True)
    if write == JUMP:
        return arc, "", "writes nothing"
    return _writing(arc, ("QUOTE", tuple(write.split()))), "", f"writes {write}"


class TransducerBuilder(Builder):
    """A word that is not in a pair is written as it is read."""

    def entries(self, abbreviation: Abbreviation) -> Iterator[Entry]:
        for member in abbreviation.members:
            word = member.text if isinstance(member, Atom) else JUMP
            read, write = pair_in(member) or (word, word)
            if read != JUMP and read.strip():
                line = abbreviation.file.source.place(member.start).line
                yield Entry(read, abbreviation.name.text, "", (Feature(_OUT, write),), line, line)

    def arcs(self, network: Network, part: Part, bare: Arc) -> Iterator[Shown]:
        if part.kind == "Final":
            yield bare._replace(form=("GETR", _OUTPUT)), "", ""
        elif part.label is None:
            yield bare, "", ""
        elif isinstance(part.label, Atom):
            yield from self._named(part.label, bare)
        elif pair := pair_in(part.label):
            self.words += [pair[0]] * (pair[0] != JUMP)
            yield _paired(bare, *pair)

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
                if (pair := pair_in(member)) and pair[0] == JUMP:
                    yield _paired(bare, *pair)


class Transducer(AugmentedGrammar):
    def search(self, job: Job) -> Search:
        return _Translations(super().search(job))


class _Translations(Search):
    """Each result is a sentence, and not a tree."""

    def __init__(self, search: Search) -> None:
        self.job, self._search = search.job, search

    def parses(self) -> Iterator[Parse]:
        for found in self._search.parses():
            yield found._replace(is_reply=isinstance(found.structure, tuple))

    def count(self) -> int | float:
        return self._search.count()

    def plain_states(self) -> int | None:
        return self._search.plain_states()
