"""The constants that a grammar compares with a word's features, perhaps through variables."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from snopar.parsing.outline import reachable
from snopar.text.diagnostics import Place
from snopar.text.words import fold


class Origin(NamedTuple):
    """Where a value may come from."""

    kind: Literal["feature", "constant", "store", "unknown"]
    name: str = ""


UNKNOWN = Origin("unknown")


class Comparison(NamedTuple):
    value: str
    features: tuple[str, ...]  # It matches only if a word has it as the value of one of these.
    place: Place


def comparisons(
    tests: Iterable[tuple[Sequence[Origin], str, Place]], stores: Mapping[str, Sequence[Origin]]
) -> Iterator[Comparison]:
    """`stores` has all that is ever put in each variable or register, by its folded name."""

    def names(origins: Iterable[Origin], kind: str) -> list[str]:
        return [each.name for each in origins if each.kind == kind]

    traced: dict[tuple[Origin, ...], list[Origin]] = {}
    for origins, value, place in tests:
        if (key := tuple(origins)) not in traced:
            used = reachable(names(key, "store"), lambda name: names(stores.get(name, ()), "store"))
            traced[key] = [*key, *(o for name in sorted(used) for o in stores.get(name, [UNKNOWN]))]
        every = traced[key]
        features = tuple(dict.fromkeys(names(every, "feature")))
        if features and UNKNOWN not in every:
            given = {word for text in names(every, "constant") for word in fold(text).split()}
            words = (word for word in value.split() if fold(word) not in given)
            yield from (Comparison(word, features, place) for word in words)
