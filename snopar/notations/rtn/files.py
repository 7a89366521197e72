"""Joining files into one grammar, and telling which of the book's kinds of network it is."""

from collections.abc import Mapping, Sequence

from snopar.engines.chart.grammar import ChartGrammar
from snopar.notations import notation_named
from snopar.notations.lisp import programs
from snopar.notations.lisp.brackets import read_placing_brackets
from snopar.notations.rtn.augmented import AugmentedGrammar, Builder
from snopar.notations.rtn.plain import chart_nets
from snopar.notations.rtn.reader import JUMP, NETWORK, Abbreviation, Network, RtnFile
from snopar.notations.rtn.registers import RegisterBuilder, RegisterForms
from snopar.notations.rtn.transducers import Transducer, TransducerBuilder, pair_in
from snopar.parsing.grammar import Grammar
from snopar.text.sexpr import Atom, Group, Node
from snopar.text.source import Source
from snopar.text.words import fold


def read_rtn(sources: Sequence[Source]) -> Grammar:
    return read_placing_brackets(sources, _read)


def _read(sources: Sequence[Source]) -> Grammar:
    files = [RtnFile(source) for source in sources]
    networks = {key: network for file in files for key, network in file.networks.items()}
    latest = {fold(each.name.text): file for file in files for each in file.abbreviations}
    abbreviations = [a for f in files for a in f.abbreviations if latest[fold(a.name.text)] is f]
    constants = {key: value for file in files for key, value in file.constants.items()}
    forms = {file: RegisterForms(file.source, constants) for file in files}
    defined = programs.functions_defined(form for file in files for form in file.other_lisp)
    for each in forms.values():
        each.defined = defined
    builder = _builder(networks, abbreviations, forms)
    if builder:
        for network in networks.values():
            builder.add_network(network)
    used = {name for each in forms.values() for name in each.constants_used}
    for file in files:
        unused = [form for form in file.other_lisp if not programs.only_binds(form, used)]
        programs.report_passed_over(forms[file], unused)
    problems = [each for file in files for each in (*file.problems, *forms[file].problems)]
    first = networks.get("s") or next(iter(networks.values()), None)
    if first is None and not any(problem.is_error for problem in problems):
        problems = [sources[0].problem(0, 0, "empty", "This grammar has no network.", NETWORK)]
    start = first.name.text if first else ""
    if builder is None:
        nets = chart_nets(networks, abbreviations)
        return ChartGrammar(notation_named("rtn"), sources, problems, nets, start, True)
    kind = Transducer if isinstance(builder, TransducerBuilder) else AugmentedGrammar
    return kind(files, problems, builder, start)


def _builder(
    networks: Mapping[str, Network],
    abbreviations: Sequence[Abbreviation],
    forms: Mapping[RtnFile, RegisterForms],
) -> Builder | None:
    """None for plain networks. Lists that cannot be pairs here are reported."""
    parts = [(network.file, part) for network in networks.values() for part in network.parts]
    has_registers = any(network.registers is not None for network in networks.values())
    has_registers |= any(part.test is not None for _, part in parts)
    names = {JUMP, *networks, *(fold(each.name.text) for each in abbreviations)}
    words: list[tuple[RtnFile, Node]] = [(a.file, m) for a in abbreviations for m in a.members]
    for file, part in parts:
        if part.label and not (isinstance(part.label, Atom) and fold(part.label.text) in names):
            words.append((file, part.label))
    # A few lists among many words are more likely alternatives in the wrong brackets.
    pairs = sum(pair_in(word) is not None for _, word in words)
    transduces = not has_registers and 2 * pairs > len(words)
    for file, word in words:
        if isinstance(word, Group) and not (transduces and pair_in(word)):
            file.report(word, "syntax", *_about_list(transduces, has_registers))
    if has_registers:
        return RegisterBuilder(networks, abbreviations, forms)
    return TransducerBuilder(networks, abbreviations) if transduces else None


def _about_list(transduces: bool, has_registers: bool) -> tuple[str, str]:
    if transduces:
        return (
            "This is not a pair.",
            'Write (IN OUT), with # for nothing and "two words" in quotes.',
        )
    advice = "Write alternatives without brackets in an abbreviation, as in (DET a the)."
    if not has_registers:
        advice += " For a transducer, write every word as a pair: (the le)."
    return "A word or a name belongs here, not a list.", advice
