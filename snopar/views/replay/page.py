"""Putting the steps, the diagrams, the style sheet and the script into one file."""

import json
from importlib.resources import files
from pathlib import PurePath
from string import Template

from snopar.parsing.grammar import Grammar
from snopar.parsing.outcome import Outcome
from snopar.text.diagnostics import SnoparError
from snopar.views.escaping import xml
from snopar.views.replay.networks import Networks
from snopar.views.replay.steps import Data, Reading

MOST_SENTENCES = 200
EXTENSIONS = (".html", ".htm")


class Page:
    """The replay of some sentences with one grammar."""

    def __init__(self, grammar: Grammar) -> None:
        self._title = ", ".join(PurePath(source.name).name for source in grammar.sources[:3])
        self._networks = Networks(grammar.outline)
        self._parses: list[Data] = []

    def add(self, outcome: Outcome, index: int = 0) -> None:
        """Dead ends are shown only if the outcome had a recorder."""
        if len(self._parses) == MOST_SENTENCES:
            raise SnoparError(
                f"A replay holds at most {MOST_SENTENCES} sentences. Make several, with fewer each."
            )
        self._parses.append(Reading(outcome, index, self._networks).data())

    def html(self) -> str:
        diagrams = self._networks.draw()
        values: dict[str, int] = {}  # Steps repeat most of their values, so each is written once.

        def packed(step: Data) -> dict[str, int]:
            if spot := step.get("spot"):
                step = step | {"spot": [self._networks.diagram(spot), spot.state]}
            return {key: values.setdefault(_json(it), len(values)) for key, it in step.items()}

        parses = [parse | {"steps": [*map(packed, parse["steps"])]} for parse in self._parses]
        return Template(_asset("page.html")).substitute(
            title=xml(self._title),
            style=_asset("page.css"),
            script=_asset("page.js"),
            diagrams="\n".join(diagrams),
            data=f'{{"parses":{_json(parses)},"values":[{",".join(values)}]}}',
        )


def _json(value: object) -> str:
    """With no < in it, nobody's word can end the script element that holds it."""
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")


def _asset(name: str) -> str:
    return files("snopar.views.replay").joinpath(name).read_text("utf-8")
