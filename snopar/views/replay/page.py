"""Putting the steps, the diagrams, the style sheet and the script into one file."""

import json
import re
from pathlib import Path
from string import Template

from snopar.parsing.grammar import Grammar
from snopar.parsing.outcome import Outcome
from snopar.text.diagnostics import SnoparError
from snopar.views.escaping import xml
from snopar.views.replay.lines import Data
from snopar.views.replay.networks import Networks
from snopar.views.replay.steps import ReplayedParse

MOST_SENTENCES = 200
EXTENSIONS = (".html", ".htm")
_MODULES = ("elements.js", "figure.js", "calls.js", "player.js")  # Each imports those before it.


class Page:
    """The replay of some sentences with one grammar."""

    def __init__(self, grammar: Grammar) -> None:
        self._title = ", ".join(Path(source.name).name for source in grammar.sources[:3])
        self._networks = Networks(grammar.outline)
        self._parses: list[Data] = []

    def add(self, outcome: Outcome, index: int = 0) -> None:
        """Dead ends are shown only if the outcome had a recorder."""
        if len(self._parses) == MOST_SENTENCES:
            raise SnoparError(
                f"A replay holds at most {MOST_SENTENCES} sentences. Make several, with fewer each."
            )
        self._parses.append(ReplayedParse(outcome, index, self._networks).data())

    def data(self) -> Data:
        """What player.js loads."""
        diagrams = self._networks.draw()
        values: dict[str, tuple[int, object]] = {}  # Steps repeat most values: each is kept once.

        def packed(step: Data) -> dict[str, int]:
            if spot := step.get("spot"):
                step = step | {"spot": [self._networks.diagram(spot), spot.state]}
            return {k: values.setdefault(repr(v), (len(values), v))[0] for k, v in step.items()}

        parses = [parse | {"steps": [*map(packed, parse["steps"])]} for parse in self._parses]
        return {"parses": parses, "values": [v for _, v in values.values()], "diagrams": diagrams}

    def html(self) -> str:
        replay = self.data()
        diagrams = "\n".join(replay.pop("diagrams"))
        data = json.dumps(replay, ensure_ascii=False, separators=(",", ":"))
        return Template(_joined("page.html")).substitute(
            title=xml(self._title),
            diagrams=diagrams,
            style=_joined("theme.css", "player.css"),
            script=re.sub(r"(?m)^import .*\n", "", _joined(*_MODULES)),
            data=data.replace("<", "\\u003c"),  # So that nobody's word can end the element.
        )


def _joined(*names: str) -> str:
    return "".join(Path(__file__).with_name(name).read_text("utf-8") for name in names)
