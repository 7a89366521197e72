"""The forms that build and search the semantic network."""

from snopar.engines.atn.configuration import Config
from snopar.engines.atn.words import Word
from snopar.languages.lisp.details import WHOLE
from snopar.languages.lisp.table import Functions, built_in
from snopar.languages.lisp.values import NIL, Value
from snopar.semantics.network import as_set, key_of
from snopar.semantics.retrieval import Free, Pattern, Retrieval
from snopar.text.diagnostics import Fault
from snopar.text.words import fold

NETWORK_FORMS = Functions()
NETWORK = "semantic network"  # With its variables, as a part of the state that a built-in reads.
Arc = tuple[str, Value | Pattern]


def variable(c: Config, name: str) -> Value:
    """The value of `*NAME`."""
    return c.variables.get(fold(name), NIL)


def bind(c: Config, name: str, value: Value | Pattern) -> Value:
    """`= NAME` after a value."""
    found = as_set(_find(c, value)) if isinstance(value, Pattern) else value
    c.variables = c.variables | {fold(name): found}
    return found


def base_node(c: Config, name: str) -> Value:
    """`#NAME`: a new node with no arcs."""
    node = c.run.net.add(base_node=True)
    c.run.net_size += 1
    return bind(c, name, node)


def _ends(c: Config, value: Value) -> tuple[str, ...]:
    ends, pending = [], [value]
    while pending:
        item = pending.pop()
        if isinstance(item, str):
            ends.append(str(item) if isinstance(item, Word) else item)
        else:
            c.step(1 + len(item) // 4)
            pending += reversed(item)
    return tuple(ends)


def pattern(c: Config, *arcs: Arc) -> Pattern:
    """What TBUILD gives when it is inside another form, so that they share their variables."""
    return Pattern(
        tuple(
            (relation.upper(), end if isinstance(end, Pattern | Free) else _ends(c, end))
            for relation, end in arcs
        )
    )


VARIABLE = built_in(named=True, reads={NETWORK: WHOLE})(variable)
BIND = built_in(named=True, changes="variable")(bind)
BASE_NODE = built_in(named=True, changes="network")(base_node)
PATTERN = built_in()(pattern)


@built_in(named=True, code=lambda code, t: f"{code.out.use('Free')}({code.out.literal(t.name)})")
def FREE(c: Config, name: str) -> Value:
    """`%NAME`."""
    return Free(name)


def _find(c: Config, wanted: Pattern) -> list[str]:
    return Retrieval(c.run.net, c.step).find(wanted)


def _solid(c: Config, arcs: tuple[Arc, ...]) -> list[tuple[str, tuple[str, ...]]]:
    """The arcs of a node to be built, each with the things that it will end at."""
    found = [
        (relation.upper(), tuple(_find(c, end)) if isinstance(end, Pattern) else _ends(c, end))
        for relation, end in arcs
    ]
    for relation, ends in found:
        if free := next((end for end in ends if isinstance(end, Free)), None):
            message = f"A node cannot be built with the variable {free} as its {relation}."
            raise Fault(message, "Use DEDUCE for a question, and BUILD only for a statement.")
    return found


@NETWORK_FORMS.add(changes="network")
def BUILD(c: Config, *arcs: Arc) -> Value:
    """(BUILD RELATION VALUE ...)

    A new node with these arcs. A value is a word, another such form, (^ FORM) or *NAME, and
    = NAME after a value makes *NAME stand for it. Backtracking takes the node away again.

        (BUILD AGENT (^ SUBJ) VERB (FINDORBUILD LEX (^ *)))
    """
    links = [(relation, end) for relation, ends in _solid(c, arcs) for end in ends]
    c.step(10 + 10 * len(links))
    c.run.net_size += 1
    return c.run.net.add(links)


@NETWORK_FORMS.add(reads={NETWORK: WHOLE})
def FIND(c: Config, *arcs: Arc) -> Value:
    """(FIND RELATION VALUE ...)

    The nodes that have these arcs, newest first. If a value is a set, any of it will do.

        (FIND LEX DOG)
    """
    return as_set(_find(c, pattern(c, *arcs)))


@NETWORK_FORMS.add(changes="network")
def FINDORBUILD(c: Config, *arcs: Arc) -> Value:
    """(FINDORBUILD RELATION VALUE ...)

    The nodes that have these arcs, or a new one if there is none.

        (FINDORBUILD LEX (^ *))
    """
    solid = _solid(c, arcs)
    each = {(relation, key_of(end)): (relation, (end,)) for relation, ends in solid for end in ends}
    absent = [relation for relation, ends in solid if not ends]
    found = _find(c, Pattern(tuple(each.values())))
    found = [node for node in found if not any(c.run.net.ends(node, arc) for arc in absent)]
    return as_set(found) or BUILD(c, *solid)


@NETWORK_FORMS.add("TBUILD", reads={NETWORK: WHOLE})
def DEDUCE(c: Config, *arcs: Arc) -> Value:
    """(DEDUCE RELATION VALUE ...)

    The nodes that fit a pattern, in which %X is any node, the same one wherever it recurs.
    TBUILD gives a pattern inside another. Neither adds anything, and no rules are applied.

        (DEDUCE AGENT %X VERB (TBUILD LEX SEE))
    """
    return FIND(c, *arcs)
