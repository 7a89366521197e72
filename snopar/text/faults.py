"""The wording of the faults that any engine can meet."""

from collections.abc import Sequence

from snopar.text import limits
from snopar.text.diagnostics import NOWHERE, Fault, Place


def _round_trip(names: Sequence[str]) -> str:
    """The shortest stretch at the end of `names` that keeps repeating, as A -> B -> A."""
    recent = list(names[-200:])
    period = next(
        (n for n in range(1, len(recent) // 2 + 1) if recent[-n:] == recent[-2 * n : -n]), 0
    )
    cycle = recent[-period:] if period else list(dict.fromkeys(recent))
    return " -> ".join([*cycle[:20], cycle[0]])


def endless_loop(states: Sequence[str], place: Place) -> Fault:
    return Fault(
        f"The grammar is in a loop that reads no word: {_round_trip(states)}.",
        "Make one of these states read a word, or give it a way out when nothing fits.",
        place,
    )


def left_recursion(networks: Sequence[str], place: Place) -> Fault:
    return Fault(
        f"The grammar has left recursion: {_round_trip(networks)}, with no word read between.",
        "Read a word before this call, or use a loop of states in place of the call.",
        place,
    )


def too_deep(place: Place = NOWHERE) -> Fault:
    return Fault(
        f"Networks are nested past the limit of {limits.CALL_DEPTH:,}.",
        "Look for a network that keeps calling itself, or try a shorter sentence.",
        place,
    )


def too_many_steps(limit: int, place: Place = NOWHERE) -> Fault:
    return Fault(
        f"The parse passed the limit of {limit:,} steps.",
        "Try a shorter sentence, or raise the limit with --max-steps.",
        place,
    )


def value_too_long(place: Place = NOWHERE) -> Fault:
    return Fault(
        f"A value grew past the limit of {limits.VALUE_CHARACTERS:,} characters.",
        "Look for a loop that keeps adding to it.",
        place,
    )


def too_much_text(place: Place = NOWHERE) -> Fault:
    return Fault(
        f"The values of this parse passed the limit of {limits.TEXT_BUILT:,} characters in all.",
        "Look for a loop that keeps building structures.",
        place,
    )
