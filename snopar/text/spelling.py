"""Finding the name that a mistyped one was meant to be."""

import re
from collections.abc import Iterable

from snopar.text.display import listed
from snopar.text.words import fold

_LONGEST_NAME = 60


def distance(one: str, other: str) -> int:
    """How many letters must be added, dropped, changed or swapped with a neighbour."""
    older: list[int] = []
    above = list(range(len(other) + 1))
    for i, letter in enumerate(one, 1):
        row = [i]
        for j, against in enumerate(other, 1):
            cost = min(above[j] + 1, row[-1] + 1, above[j - 1] + (letter != against))
            if i > 1 and j > 1 and letter == other[j - 2] and against == one[i - 2]:
                cost = min(cost, older[j - 2] + 1)
            row.append(cost)
        older, above = above, row
    return above[-1]


def nearest(name: str, names: Iterable[str]) -> list[str]:
    """The names that are equally the closest, if any is close. A lone one is safe to assume."""
    key = fold(name)
    if len(key) > _LONGEST_NAME:
        return []
    best, found, letters = (1 if len(key) < 6 else 2), [], set(key)
    for candidate in dict.fromkeys(names):
        other = fold(candidate)
        if abs(len(other) - len(key)) > best or len(letters.difference(other)) > best:
            continue
        apart = distance(key, other)
        if apart >= max(len(key), len(other)):
            continue
        if apart < best:
            best, found = apart, [candidate]
        elif apart == best:
            found.append(candidate)
    return found


def did_you_mean(near: list[str], otherwise: str = "") -> str:
    return f"Did you mean {listed(near[:4], 'or')}?" if near else otherwise


def only(near: list[str]) -> str | None:
    """The repair to offer: the near name, if there is just one."""
    return near[0] if len(near) == 1 else None


def only_state(name: str, near: list[str]) -> str | None:
    """As `only`, but S/VP is more likely a state not yet written than a slip for S/NP."""
    found = only(near)
    if found is None or sorted(fold(found)) == sorted(fold(name)):
        return found
    ends = [re.split(r"[/.\-_]", fold(each))[-1] for each in (name, found)]
    short = len(ends[0]) < 3 or len(ends[0]) == len(ends[1]) == 3
    numbered = re.sub(r"\d", "", fold(name)) == re.sub(r"\d", "", fold(found))
    phrases = all(end.endswith("p") for end in ends) and ends[0][:-2] == ends[1][:-2]
    return None if (short and ends[0] != ends[1]) or numbered or phrases else found
