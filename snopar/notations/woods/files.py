"""Joining the files of a Woods ATN into one grammar, and the checks that need them all."""

from collections.abc import Iterator, Sequence
from functools import lru_cache, partial
from itertools import chain

from snopar.engines.atn.arcs import USAGE
from snopar.engines.atn.grammar import AtnGrammar
from snopar.engines.atn.lowering import is_form
from snopar.notations import notation_named
from snopar.notations.lisp.reporter import Reporter
from snopar.notations.woods.reader import WoodsReader
from snopar.notations.woods.variants import classes_taken_from_hold
from snopar.text import limits
from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source
from snopar.text.spelling import did_you_mean, nearest
from snopar.text.words import Spellings, fold


@lru_cache(maxsize=64)
def _read_file(source: Source, held_classes: tuple[str, ...]) -> WoodsReader:
    """Read one file, memoised so that an edit reads again only the file that changed."""
    with limits.deep_recursion():
        file = WoodsReader(source, held_classes)
        if file.problems:
            from snopar.notations.lisp.brackets import with_brackets_placed

            file.problems = with_brackets_placed(source, file.problems, partial(_problems_in, file))
    return file


def _problems_in(file: WoodsReader, part: Source) -> list[Diagnostic]:
    """The problems of a trial repair, counting a function's name that is read as a register."""
    read = WoodsReader(part)
    registers = Spellings(atom.text for atom in (*file.set_atoms, *read.set_atoms))
    for atom in read.read_atoms:
        if atom.text not in registers and is_form((atom.text,)):
            read.warn(atom, "unset-register", f"Nothing sets {atom.text}.", "")
    return read.problems


class WoodsGrammar(AtnGrammar):
    traits = AtnGrammar.traits._replace(lift="LIFTR", send="SENDR")

    def search_warnings(self) -> Iterator[Diagnostic]:
        from snopar.notations.woods.early_tests import early_tests

        yield from super().search_warnings()
        with limits.deep_recursion():
            found = list(early_tests(self.states))
        for arc, register in found:
            if source := self.source_named(arc.place.file):
                start = source.offset(arc.place.line, arc.place.column) + 1
                message = f"This test is made before the call, when nothing has lifted {register}."
                advice = "Make the test on a JUMP arc in the next state."
                end = start + len(arc.kind)
                yield source.problem(start, end, "early-test", message, advice, severity="warning")


def read_woods(sources: Sequence[Source]) -> AtnGrammar:
    held_classes = classes_taken_from_hold(sources)
    files = [_read_file(source, held_classes) for source in sources]
    states = {key: state for file in files for key, state in file.states.items()}
    names = _Names(files, [state.name for state in states.values()])
    problems = [each for file in files for each in (*file.problems, *names.check(file).problems)]
    if not states and not any(problem.is_error for problem in problems):
        advice = f"Write one as (S {USAGE['CAT']})."
        problems = [sources[0].problem(0, 0, "empty", "This grammar has no state.", advice)]
    arcs = (arc for state in states.values() for arc in state.plain_arcs())
    first = states.get("s") or next(iter(states.values()), None)
    base_nodes = [name for file in files for name in file.base_nodes]
    return WoodsGrammar(
        notation_named("woods"),
        sources,
        problems,
        states,
        first.name if first else "",
        [word for arc in arcs if arc.kind == "WRD" for word in arc.labels],
        base_nodes=base_nodes,
        uses_network=bool(base_nodes) or any(file.uses_network for file in files),
        registers_set=chain.from_iterable(file.mentions(file.set_atoms) for file in files),
        registers_read=chain.from_iterable(file.mentions(file.read_atoms) for file in files),
        features_read=chain.from_iterable(file.mentions(file.feature_atoms) for file in files),
    )


class _Names:
    """The states, relations and variables of all the files."""

    def __init__(self, files: Sequence[WoodsReader], states: list[str]) -> None:
        self.states = states
        self.known = set(map(fold, states)).union(*(file.maybe_states for file in files))
        self.relations = Spellings(name for file in files for name in file.relations_built)
        bound = (name for file in files for name in file.variables_bound())
        self.variables = Spellings(bound if any(file.variables_read for file in files) else ())

    def check(self, file: WoodsReader) -> Reporter:
        out = Reporter(file.source)
        for atom in (each for each in file.state_uses if fold(each.text) not in self.known):
            message, advice = f"There is no state {atom.text}.", f"Add ({atom.text} ARC...)."
            out.report_unknown_state(atom, "unknown-state", message, self.states, advice)
        # A relation may come from a saved network, so only a near miss is worth a warning.
        for atom in file.relations_read:
            name = atom.text.removesuffix("-")
            is_doubtful = name not in self.relations and len(name) > 2
            if is_doubtful and (near := nearest(name, self.relations)):
                message = f"Nothing builds an arc {name}."
                out.warn(atom, "unknown-relation", message, did_you_mean(near))
        for atom in file.variables_read.values():
            if (name := atom.text[1:]) not in self.variables:
                near = [f"*{each}" for each in nearest(name, self.variables)]
                advice = f"Put #{name} on a line of the grammar, or type it at the prompt."
                if name.endswith("*") or fold(name) in map(fold, (a.text for a in file.set_atoms)):
                    advice = (
                        f"Keep the value in a register, and read it with (GETR {name.strip('*')})."
                    )
                message = f"Nothing binds {atom.text}, so it is NIL."
                out.warn(atom, "unbound-variable", message, did_you_mean(near, advice), near)
        return out
