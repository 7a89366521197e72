"""Slips that leave a feature grammar readable. A misspelt feature simply agrees with anything."""

import re
from collections.abc import Iterable, Iterator

from snopar.engines.chart.features.values import Value
from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source
from snopar.text.words import fold


def misspellings(source: Source, pairs: Iterable[tuple[str, Value]]) -> Iterator[Diagnostic]:
    """Names that differ only in case or in the order of their letters, and a forgotten ?."""
    alike: dict[tuple[str, str], dict[str, None]] = {}
    for feature, atom in pairs:
        alike.setdefault(("", _letters(feature)), {})[feature] = None
        if isinstance(atom, str):
            alike.setdefault((feature, _letters(atom)), {})[atom] = None
            if len(atom) < 4 and f"{feature}=?{atom}" in source.plain:
                yield from _forgotten_mark(source, feature, atom)
    for (feature, _), spellings in alike.items():
        if len(spellings) > 1:
            yield from _rare_spellings(source, feature, list(spellings))


def _letters(name: str) -> str:
    key = fold(name)
    return "".join(sorted(key)) if len(key) > 2 and key.isalpha() else key


def _uses(source: Source, feature: str, name: str) -> list[re.Match[str]]:
    """Of a feature's value, or with no `feature` of a feature's name."""
    before = rf"\b{re.escape(feature)}\s*=\s*" if feature else r"[\[,]\s*[+-]?"
    found = re.finditer(rf"#.*|{before}({re.escape(name)})(?!\w)", source.plain)
    return [each for each in found if each[1]]


def _rare_spellings(source: Source, feature: str, spellings: list[str]) -> Iterator[Diagnostic]:
    uses = {name: _uses(source, feature, name) for name in spellings}
    usual = max(spellings, key=lambda name: len(uses[name]))
    for name, found in uses.items():
        if name != usual and len(found) == 1:
            what = f"value {name} of {feature}" if feature else f"feature {name}"
            message, advice = f"Only this rule has the {what}.", f"Did you mean {usual}?"
            span = found[0].span(1)
            yield source.problem(
                *span, "rare-feature", message, advice, choices=[usual], severity="warning"
            )


def _forgotten_mark(source: Source, feature: str, atom: str) -> Iterator[Diagnostic]:
    variable = re.compile(rf"\?{re.escape(atom)}\b")
    uses = _uses(source, feature, atom)
    for use in uses if len(uses) == 1 else ():
        start = source.plain.rfind("\n", 0, use.start()) + 1
        if variable.search(source.plain[start:].partition("\n")[0]):
            message = f"Here {atom} is a value, and not the variable ?{atom}."
            advice = f"If the two should agree, write ?{atom}."
            yield source.problem(
                *use.span(1),
                "rare-feature",
                message,
                advice,
                choices=[f"?{atom}"],
                severity="warning",
            )
