"""Joining files into one grammar, and telling which of the book's kinds of network it is."""

from collections.abc import Container, Iterable, Mapping, Sequence

from snopar.engines.chart.grammar import ChartGrammar
from snopar.notations import notation_named
from snopar.notations.lisp import programs
from snopar.notations.lisp.brackets import read_placing_brackets
from snopar.notations.lisp.checker import name_in
from snopar.notations.rtn.augmented import AugmentedGrammar, Builder
from snopar.notations.rtn.plain import chart_nets
from snopar.notations.rtn.reader import JUMP, NETWORK, Abbreviation, Network, RtnFile
from snopar.notations.rtn.registers import RegisterBuilder, RegisterForms
from snopar.notations.rtn.transducers import Transducer, TransducerBuilder, pair_in
from snopar.parsing.grammar import Grammar
from snopar.text.sexpr import Atom, Group, Node, atoms_in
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
    trials = [_trial(form, networks) for file in files for form in file.other_lisp]
    tried = dict(filter(None, trials))
    for file in files:
        unused = [form for form in file.other_lisp if not programs.only_binds(form, used)]
        unused = [form for form in unused if not _trial(form, networks)]
        programs.report_passed_over(forms[file], unused)
    problems = [each for file in files for each in (*file.problems, *forms[file].problems)]
    key = "s" if "s" in networks else next(iter([*tried][::-1] or networks), "")
    first = networks.get(key)
    if first is None and not any(problem.is_error for problem in problems):
        problems = [sources[0].problem(0, 0, "empty", "This grammar has no network.", NETWORK)]
    start = first.name.text if first else ""
    grammar: Grammar
    if builder is None:
        nets = chart_nets(networks, abbreviations)
        grammar = ChartGrammar(notation_named("rtn"), sources, problems, nets, start, True)
    else:
        kind = Transducer if isinstance(builder, TransducerBuilder) else AugmentedGrammar
        grammar = kind(files, problems, builder, start)
    grammar.example = tried.get(key, "")
    return grammar


def _trial(form: Group, networks: Container[str]) -> tuple[str, str] | None:
    """The network and the sentence in a call such as (RECOGNIZE LAUGH '(H A))."""
    if len(form.items) != 3 or form.head in programs.BINDERS:
        return None
    name, words = name_in(form.items[1]), programs.constant_in(form.items[2])
    key = fold(programs.bare_name(name.text)) if name else ""
    if key in networks and isinstance(words, Group) and words.items:
        return key, " ".join(atom.text for atom in atoms_in(words))
    return None


def _builder(
    networks: Mapping[str, Network],
    abbreviations: Sequence[Abbreviation],
    forms: Mapping[RtnFile, RegisterForms],
) -> Builder | None:
    """The builder for registers or for a transducer, or None for plain networks."""
    parts = [(network.file, part) for network in networks.values() for part in network.parts]
    has_registers = any(network.registers is not None for network in networks.values())
    has_registers |= any(part.test is not None for _, part in parts)
    # One file may have both a recogniser and a transducer, each bound to its own name.
    groups = [list(networks.values()), *([n] for n in networks.values() if n.stands_alone)]
    members = {key: list[Node]() for key in (JUMP, *networks)}
    for each in abbreviations:
        members.setdefault(fold(each.name.text), []).extend(each.members)
    transduces = not has_registers and any(_has_most_in_pairs(each, members) for each in groups)
    words = [(each.file, member) for each in abbreviations for member in each.members]
    words += [(file, part.label) for file, part in parts if part.label]
    for file, word in words:
        if isinstance(word, Group) and not (transduces and pair_in(word)):
            file.report(word, "syntax", *_about_list(transduces, has_registers))
    if has_registers:
        return RegisterBuilder(networks, abbreviations, forms)
    return TransducerBuilder(networks, abbreviations) if transduces else None


def _has_most_in_pairs(networks: Iterable[Network], members: Mapping[str, list[Node]]) -> bool:
    """Whether this is a transducer. A few pairs among many words are more likely slips."""
    labels = [part.label for network in networks for part in network.parts if part.label]
    names = {fold(label.text) for label in labels if isinstance(label, Atom)} & members.keys()
    words = [each for each in labels if isinstance(each, Group) or fold(each.text) not in names]
    words += [member for name in names for member in members[name]]
    return 2 * sum(pair_in(word) is not None for word in words) > len(words)


def _about_list(transduces: bool, has_registers: bool) -> tuple[str, str]:
    if transduces:
        return (
            "This is not a pair.",
            "Write (IN OUT), with # for nothing and brackets round (two words).",
        )
    advice = "Write alternatives without brackets in an abbreviation, as in (DET a the)."
    if not has_registers:
        advice += " For a transducer, write every word as a pair: (the le)."
    return "A word or a name belongs here, not a list.", advice
