"""Projection analysis: which detail of each argument decides a given detail of a term's value.

A test seldom looks at the whole of a structure. The ATN engine keys its memo table on just the
details that tests can see, so that more work is shared.
"""

from collections.abc import Callable, Container, Iterator

from snopar.languages.lisp.terms import And, Apply, Constant, If, Let, Local, Needs, Term

# Details are joined with |. Compiled modules store these numbers, so they must keep their meaning.
EMPTY = 1  # Whether the value is NIL.
WORD = 3  # That, and which word it is, if it is one.
LABEL = 7  # That, and the same of a list's first item.
LENGTH = 11  # As WORD, and how many items a list has.
WHOLE = 31
NESTED = 32  # With WHOLE: the value matters because it becomes an item of a list that does.
GROWN = 64  # With WHOLE: it matters because it is joined with others into a list that does.
SPANS = 128  # Which words of the sentence lie under its nodes. It always comes with EMPTY.


def state_needed(term: Term, detail: int) -> Iterator[tuple[str, int]]:
    """The registers, variables and other parts of the state that decide a detail of a value."""
    pending: list[tuple[Term | str, int]] = [(term, detail)]
    while pending:
        part, detail = pending.pop()
        if not detail or type(part) is Constant:
            continue
        if isinstance(part, str):
            yield part, detail
        elif type(part) is Apply:
            needs = part.function.needs
            pending += needs(part, detail) if callable(needs) else each_part(part, detail, needs)
            pending += part.function.reads.items()
        elif type(part) is Local:
            yield part.name, detail
        elif type(part) is Let:
            pending.append((part.parts[-1], detail))
        else:  # The value is that of one of the parts, and the others are only tested.
            tests = 1 if type(part) is If else len(part.parts) - 1 if type(part) is And else 0
            pending += [(each, EMPTY if n < tests else detail) for n, each in enumerate(part.parts)]


def each_part(term: Apply, detail: int, needed: int | None = None) -> Needs:
    """The same of every argument: all of it, unless less is `needed`."""
    return [(part, WHOLE | detail & SPANS if needed is None else needed) for part in term.parts]


def same_detail(term: Apply, detail: int) -> Needs:
    """For a function whose value is that of its argument."""
    return each_part(term, detail, detail)


def most_items(term: Apply, detail: int) -> Needs:
    """For a function that keeps most items of a list, so that a large value stays large."""
    return each_part(term, detail, detail | WHOLE)


def building(spliced: Container[int]) -> Callable[[Apply, int], Needs]:
    """For a function that makes a list. The `spliced` arguments are lists, and the rest items."""

    def needs(term: Apply, detail: int) -> Needs:
        if detail & WHOLE == WHOLE:
            return [
                (p, detail | (GROWN if n in spliced else NESTED)) for n, p in enumerate(term.parts)
            ]
        found, spans = [], detail & SPANS and SPANS | EMPTY
        gives_label, length = detail & LABEL == LABEL, LENGTH if detail & LENGTH == LENGTH else 0
        fills = [n not in spliced or has_items(part) for n, part in enumerate(term.parts)]
        for number, part in enumerate(term.parts):
            if number in spliced:
                own = LABEL if gives_label else 0 if any(fills) else EMPTY
                found.append((part, own | length | spans))
            else:
                found.append((part, (WORD if gives_label else 0) | spans))
            gives_label &= not fills[number]
        return found

    return needs


def has_items(term: Term) -> bool:
    """Whether a term is sure not to be NIL."""
    if type(term) is Constant:
        return bool(term.value)
    return type(term) is Apply and term.function.never_nil and bool(term.parts)
