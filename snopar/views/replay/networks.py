"""The diagrams of a replay: only those that its steps reach, each drawn once."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from snopar.analysis.record.routes import Way
from snopar.parsing.outline import Arc, Outline
from snopar.views.pictures.labels import Label, labels_of
from snopar.views.pictures.slides import parts_of
from snopar.views.pictures.svg import svg

_ROOM = 820, 420  # What a diagram gets on a projector, and on a tablet held upright.


class Position(NamedTuple):
    """A state, and the label of the arc being tried there; or else of its first arc."""

    network: str
    state: int  # Its index in the network, or -1.
    label: Label | None


class Networks:
    """Call `spot` for every step, then `draw`; `diagram` then says which picture shows a step."""

    def __init__(self, outline: Outline) -> None:
        self.outline = outline
        self._labels: dict[str, list[Label]] = {}
        self._by_arc: dict[str, dict[tuple[str, Arc | None], Label]] = {}
        self._states: dict[str, dict[str, int]] = {}
        self._wanted: dict[str, set[int]] = {}
        self._diagrams: dict[tuple[str, int | None], int] = {}

    def _read(self, name: str) -> None:
        if name not in self._labels:
            network = self.outline.network(name)
            labels = self._labels[name] = labels_of(network, self.outline.traits) if network else []
            self._by_arc[name] = {
                (label.state, arc): label for label in labels[::-1] for arc in (*label.arcs, None)
            }
            states = network.states if network else ()
            self._states[name] = {state.name: index for index, state in enumerate(states)}

    def labels(self, ways: Iterable[Way]) -> list[Label]:
        found = []
        for network, state, arc in ways:
            self._read(network)
            found.append(self._by_arc[network][state, arc])
        return [label for label in found if label.text]

    def spot(self, network: str, state: str, lit: Sequence[Label]) -> Position:
        self._read(network)
        label = lit[0] if lit else self._by_arc[network].get((state, None))
        self._wanted.setdefault(network, set()).update([id(label)] if label else [])
        return Position(network, self._states[network].get(state, -1), label)

    def draw(self) -> list[str]:
        drawn: list[str] = []
        for name, wanted in self._wanted.items():
            if network := self.outline.network(name):
                labels = self._labels[name]
                some = [label for label in labels if id(label) in wanted] or labels[:1]
                for part in parts_of(network, labels, _ROOM, some):
                    for key in (None, *map(id, part.diagram.labels)):
                        self._diagrams.setdefault((name, key), len(drawn))
                    which = "Network" if part.diagram.labels is labels else "Part of network"
                    picture = part.diagram.drawn(part.layout, {})
                    drawn.append(svg(picture._replace(title=f"{which} {name}")))
        return drawn

    def diagram(self, spot: Position) -> int:
        """An index among those drawn, or -1 if the outline has no such network."""
        return self._diagrams.get((spot.network, id(spot.label) if spot.label else None), -1)
