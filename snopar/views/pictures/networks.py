"""Drawing a grammar's networks as slides, as a Graphviz DOT file or as text."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from snopar.analysis.record.routes import Move
from snopar.parsing.outline import Network, Traits
from snopar.text.diagnostics import SnoparError
from snopar.text.display import counted, shorten
from snopar.views.escaping import dot
from snopar.views.pictures import graphviz
from snopar.views.pictures.files import File, picture_file
from snopar.views.pictures.labels import Label, labels_of, rules_of
from snopar.views.pictures.shapes import Picture
from snopar.views.pictures.slides import HEIGHT, sheet_of, slides_of
from snopar.views.text.networks import ENDS, networks_lines
from snopar.views.text.styled import plain, wrap

_MOST_NETWORKS = 300


class Drawing:
    """Some networks of a grammar that has these `traits`, and a sentence's path through them."""

    def __init__(
        self,
        networks: Sequence[Network],
        traits: Traits,
        route: Sequence[Move] = (),
        sentence: str = "",
    ) -> None:
        self.networks, self.route, self.sentence = networks, route, sentence
        self._labelled = [(network, labels_of(network, traits, route)) for network in networks]

    def file(self, name: str, hint: str) -> File:
        """Everything in one file. `hint` says how to ask for a file for each slide instead."""
        if Path(name).suffix.lower() == ".txt":
            lines = networks_lines(self.networks, self.route, 0)
            return File(name, "".join(plain(line).rstrip() + "\n" for line in lines))
        extension = graphviz.extension_of(name)
        if extension in graphviz.DOT_EXTENSIONS:
            return File(name, self.dot())
        slides = self.slides(trim=len(self.networks) > 1)
        sheet = slides[0] if len(slides) == 1 else sheet_of(slides)
        file = picture_file(sheet, name, extension)
        if sheet.height <= HEIGHT:
            return file
        note = f"{name} is too much for one slide: it holds {counted(len(slides), 'picture')}."
        return file._replace(note=f"{note} {hint} {file.note}".strip())

    def file_for_each(self, name: str) -> Iterator[File]:
        """Slides named like `name`, with the network's name and the part's number added."""
        path, used = Path(name), set[str]()
        if path.suffix.lower() not in graphviz.PICTURE_EXTENSIONS:
            raise SnoparError(f"Slides are pictures, so end {name} in .svg, .png or .pdf.")
        self._refuse_too_much()
        for network, labels in self._labelled:
            slides = slides_of(network, labels, self.sentence, trim=False)
            safe = "".join("_" if c in '<>:"/\\|?*' or c <= " " else c for c in network.name[:50])
            for number, slide in enumerate(slides, 1):
                stem = f"{path.stem}-{safe}" + f"-{number}" * (len(slides) > 1)
                while stem.casefold() in used:  # NP and Np are one name on many disks.
                    stem += "_"
                used.add(stem.casefold())
                yield picture_file(slide, str(path.with_stem(stem)), path.suffix.lower())

    def slides(self, trim: bool) -> list[Picture]:
        self._refuse_too_much()
        return [
            slide
            for network, labels in self._labelled
            for slide in slides_of(network, labels, self.sentence, trim)
        ]

    def _refuse_too_much(self) -> None:
        arcs = sum(len(labels) for _, labels in self._labelled)
        if arcs > graphviz.MOST_EDGES * 2 or len(self.networks) > _MOST_NETWORKS:
            raise SnoparError(
                f"This is too large to draw: {counted(arcs, 'arc')} in "
                f"{counted(len(self.networks), 'network')}. Name one part of it, "
                "or write a .dot or .txt file."
            )

    def dot(self) -> str:
        lines = ["digraph grammar {", "  rankdir=LR;", *graphviz.FONTS, "  node [shape=ellipse];"]
        # Graphviz stacks clusters from the bottom up.
        for number, (network, labels) in reversed(list(enumerate(self._labelled))):
            lines += [f"  subgraph cluster{number} {{", f"    label={dot(network.name)};"]
            lines += ["    labeljust=l; color=gray; fontsize=16;"]
            lines += ["    " + line for line in _dot_lines(network, labels, f"n{number}_")]
            lines.append("  }")
        return "\n".join([*lines, "}\n"])


def _dot_lines(network: Network, labels: Sequence[Label], prefix: str) -> Iterator[str]:
    drawn = [label for label in labels if label.text]
    names = [*(state.name for state in network.states), *(label.target for label in drawn)]
    nodes = {name: f"{prefix}{index}" for index, name in enumerate(dict.fromkeys(names))}
    implied = {state.name for state in network.states if state.implied}
    final = {label.state for label in labels if label.is_exit}
    visited = {end for label in labels if label.steps for end in (label.state, label.target)}
    yield f"{prefix}start [shape=point, style=invis];"
    for name, node in nodes.items():
        looks = [f"label={dot(shorten(ENDS.get(name, name), 60))}"]
        looks += ["shape=plaintext"] * (name in ENDS) + ["peripheries=2"] * (name in final)
        looks += ["shape=point, width=0.12"] * (name in implied)
        yield f"{node} [{', '.join(looks + [graphviz.MARKED] * (name in visited))}];"
    yield from (f"{prefix}start -> {nodes[name]};" for name in network.initial if name in nodes)
    for label in drawn:
        text = "\n".join([label.text, *(f"[{n}] {words}".strip() for n, words in label.steps[:9])])
        looks = [f"label={dot(text)}", *[graphviz.MARKED] * bool(label.steps)]
        yield f"{nodes[label.state]} -> {nodes[label.target]} [{', '.join(looks)}];"
    notes = [f"{each.number}: {each.note}" for each in labels if each.note]
    notes[:0] = (each.note for each in rules_of(network))
    key = [row for note in notes for row in wrap(note, 70, 4)]
    if key:
        left_aligned = "".join(dot(row)[1:-1] + "\\l" for row in key)
        yield f'{prefix}key [shape=note, label="{left_aligned}"];'
