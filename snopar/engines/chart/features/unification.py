"""Non-destructive unification, and the quick check that rules out most attempts by bit vectors."""

from typing import NamedTuple

from snopar.engines.chart.features.values import (
    PLAIN,
    SLASH,
    SLASHED,
    Bindings,
    Bit,
    Collection,
    Features,
    Formula,
    Freezer,
    Path,
    Term,
    Value,
    Variable,
    compared_as,
    resolve,
)

_NOT_BY_IDENTITY = (Collection, Formula, Bit)
_BITS = 2_000
_DEPTH_CHECKED = 3


class Clash(NamedTuple):
    path: Path
    wanted: Value
    found: Value


def unify(
    wanted: Value, found: Value, bindings: Bindings, clashes: list[Clash], path: Path = ()
) -> None:
    """Add to `bindings` what makes the two one value, and to `clashes` where nothing can."""
    while wanted in bindings:
        wanted = bindings[wanted]
    while found in bindings:
        found = bindings[found]
    if wanted is found:
        return
    if isinstance(found, Variable):
        bindings[found] = wanted
    elif isinstance(wanted, Variable):
        bindings[wanted] = found
    elif isinstance(wanted, Features) and isinstance(found, Features):
        ours, theirs = wanted.values, found.values
        if wanted.shape != found.shape:
            if max(wanted.shape, found.shape) > PLAIN:
                clashes.append(Clash(path, wanted, found))
                return
            clashes.append(Clash((*path, SLASH), ours.get(SLASH, False), theirs.get(SLASH, False)))
        bindings[wanted] = bindings[found] = Features(theirs | ours, wanted.shape)
        for name, value in ours.items():
            other = theirs.get(name, value)
            if other != value:
                unify(value, other, bindings, clashes, (*path, name))
    elif wanted != found and not (
        (type(wanted) in _NOT_BY_IDENTITY or type(found) is Bit) and _are_equal(wanted, found)
    ):
        clashes.append(Clash(path, wanted, found))


def _are_equal(one: Value, other: Value) -> bool:
    """Tuples, sets and formulas are compared as they stand, as NLTK compares them."""
    if not (isinstance(one, Collection | Formula) and isinstance(other, Collection | Formula)):
        return compared_as(one) == compared_as(other)
    freezer = Freezer({})
    return bool(freezer.freeze(one, {}) == freezer.freeze(other, {}))


def without(value: Value, path: Path, bindings: Bindings) -> Value:
    """A structure less one of its features."""
    value = resolve(value, bindings)
    if not isinstance(value, Features) or path[0] not in value.values:
        return value
    values = dict(value.values)
    if path[1:]:
        values[path[0]] = without(values[path[0]], path[1:], bindings)
    else:
        del values[path[0]]
    return Features(values, PLAIN if path == (SLASH,) and value.shape == SLASHED else value.shape)


class QuickCheck:
    """Gives a structure one bit for each path that ends in an atom, and one for each such atom.

    Two structures clash if they share more paths than atoms.
    """

    def __init__(self) -> None:
        self._paths: dict[Path, int] = {}
        self._bits: dict[Path, dict[tuple[str, object], tuple[int, int]]] = {}
        self._path_bits: list[int] = []  # For each atom's bit.

    def bits(self, features: Features, bindings: Bindings, path: Path = ()) -> tuple[int, int]:
        known = self._bits.setdefault(path, {})
        paths = atoms = 0
        for pair in features.values.items():
            found = known.get(pair)
            if found is None:
                name, value = pair[0], resolve(pair[1], bindings)
                if not isinstance(value, Term):
                    atom = compared_as(value)
                    found = known.get((name, atom)) or self._new_bits(path, name, atom)
                elif isinstance(value, Features) and len(path) < _DEPTH_CHECKED:
                    found = self.bits(value, bindings, (*path, name))
                else:
                    continue
            paths |= found[0]
            atoms |= found[1]
        return paths, atoms

    def _new_bits(self, path: Path, name: str, atom: object) -> tuple[int, int]:
        if len(self._path_bits) == _BITS:
            return 0, 0
        path_bit = self._paths.setdefault((*path, name), 1 << len(self._paths))
        found = self._bits[path][name, atom] = path_bit, 1 << len(self._path_bits)
        self._path_bits.append(path_bit)
        return found

    def paths_of(self, atoms: int) -> int:
        paths = 0
        while atoms:
            last = atoms.bit_length() - 1
            paths, atoms = paths | self._path_bits[last], atoms ^ 1 << last
        return paths
