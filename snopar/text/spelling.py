"""Finding the name that a mistyped one was meant to be."""

import re
from collections.abc import Iterable
from itertools import zip_longest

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
    """The names that are equally the closest, if any is close."""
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


def only_slip(name: str, near: list[str]) -> str | None:
    """The built-in name that is surely meant, if there is one.

    A letter that is added or changed may make another real name, as it does SETRQ of SETR.
    """
    if len(near) != 1 or re.fullmatch(r"c[ad]+r", fold(name)):
        return None
    typed, meant = fold(name), fold(near[0])
    doubled = (meant[: n + 1] + meant[n:] for n in range(len(meant)))
    dropped = len(typed) > 3 and typed in _shortenings(meant)
    return near[0] if dropped or typed in (meant, *_swaps(meant), *doubled) else None


def only_state(name: str, near: list[str]) -> str | None:
    """As `only_slip`, for the user's own names: S/OBJ may be a state not yet written, as PN may.

    So the slip must lie inside a run of letters that is long enough to be a word.
    """
    if len(near) != 1:
        return None
    typed, meant = (re.split(r"([\W\d_]+)", fold(each)) for each in (name, near[0]))
    changed = [pair for pair in zip_longest(typed, meant, fillvalue="") if pair[0] != pair[1]]
    if len(changed) != 1:
        return None
    ((part, whole),) = changed
    sure = [*_swaps(whole), *(_shortenings(whole) if len(whole) > 5 else ())]
    return near[0] if whole.isalpha() and len(whole) > 3 and part in sure else None


def _swaps(name: str) -> list[str]:
    return [name[:n] + name[n + 1] + name[n] + name[n + 2 :] for n in range(len(name) - 1)]


def _shortenings(name: str) -> list[str]:
    """Without one of its inner letters."""
    return [name[:n] + name[n + 1 :] for n in range(1, len(name) - 1)]
