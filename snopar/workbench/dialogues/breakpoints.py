"""Setting breakpoints and watches, from the shell or inside the stepper."""

from collections.abc import Sequence

from snopar.analysis.record.stepping import Stops
from snopar.text.diagnostics import SnoparError
from snopar.text.display import listed
from snopar.text.spelling import did_you_mean, nearest
from snopar.text.words import Spellings, fold
from snopar.workbench.arguments import first_and_rest, unquoted, words_of
from snopar.workspace.session import Session

_CLEAR = ("clear", "off")


def change_breakpoints(stops: Stops, session: Session, words: Sequence[str], arguments: str) -> str:
    """Set a breakpoint, or take it away if it is set. Returns the ones that there now are."""
    first, rest = first_and_rest(arguments)
    kind = first.lower() if rest and first.lower() in ("state", "line", "word") else ""
    if first.lower() in _CLEAR and not rest:
        stops.states, stops.words, stops.lines = {}, {}, set()
    elif arguments:
        name = rest if kind else arguments
        _toggle(
            stops, session, words, kind or "word" * (unquoted(name) != name.strip()), unquoted(name)
        )
    if not stops.breakpoints():
        return "There are no breakpoints. Name a state, a line number or a word to set one."
    return f"The stepper's c stops at {listed(stops.breakpoints())}."


def _toggle(stops: Stops, session: Session, words: Sequence[str], kind: str, name: str) -> None:
    states = Spellings(session.grammar.outline.state_names())
    if kind in ("", "line") and name.isdecimal() and len(name) < 10:
        size = max(len(source.lines) for source in session.grammar.sources)
        if not 0 < int(name) <= size:
            raise SnoparError(f"There is no line {name}: the grammar has {size:,}.")
        stops.lines ^= {int(name)}
        return
    typed = name in Spellings(words)
    if kind in ("", "state") and name in states:
        table, name = stops.states, states.get(name) or name
    elif kind == "word" or (not kind and (typed or session.knows(name))):
        table = stops.words
    else:
        advice = did_you_mean(nearest(name, states), "For a word, put it in quotes.")
        raise SnoparError(f"{name} is not a state, a line number or a known word. {advice}")
    if table.pop(fold(name), None) is None:
        table[fold(name)] = name


def change_watches(stops: Stops, session: Session, arguments: str) -> str:
    watched = stops.registers
    named = [mention.name for mention in session.grammar.outline.registers_set]
    named += session.grammar.outline.variables
    known = Spellings(name for name in named if not name.endswith("*"))
    stems = tuple(fold(name[:-1]) for name in named if name.endswith("*"))
    if arguments.strip().lower() in _CLEAR:
        watched.clear()
        arguments = ""
    for name in words_of(arguments):
        if name not in known and not fold(name).startswith(stems):
            others = f"It sets {listed(known, most=30)}." if known else "It has no registers."
            advice = did_you_mean(nearest(name, known), others)
            raise SnoparError(f"The grammar never sets a register {name}. {advice}")
        if watched.pop(fold(name), None) is None:
            watched[fold(name)] = known.get(name) or name
    if not watched:
        return "No register is being watched. Name one to watch it."
    return f"The stepper's c stops when {listed(watched.values(), 'or')} is set."
