"""Writing small edits in the tests and actions of arcs that are Lisp lists."""

from abc import abstractmethod
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import combinations

from snopar.notations.lisp.arc_edits import ArcEditor, ArcText, groups_in, replacing
from snopar.parsing.editing import Aim, Patch, Requirement, Site, Step, deletion, patch, unused_name
from snopar.parsing.outline import Network
from snopar.text.diagnostics import Edit
from snopar.text.display import shorten
from snopar.text.sexpr import Atom, Group, Node, atoms_in, without_quote
from snopar.text.words import fold

_COMPARISONS = ("EQ", "EQL", "EQUAL", "MEMBER", "OVERLAP", "TESTF")
_BORROWED, _REGISTERS = 12, 12
# A change, what it is in words, and its cost.
Variant = tuple[Edit, str, float]
Setting = tuple[Site, ArcText, Group, str]


class FormEditor(ArcEditor):
    SETTERS: tuple[str, ...] = ("SETR",)  # The actions whose first argument is a register.

    @abstractmethod
    def feature_text(self, feature: str, word: str = "") -> str:
        """The form for a feature of the word just read, or of a word in a register."""

    def reading(self, register: str) -> str:
        return register

    def adding_test(self, arc: ArcText, test: str) -> Edit | None:
        if arc.test is None:
            return None
        if arc.text(arc.test).upper() == "T":
            return replacing(arc.test, test)
        if isinstance(arc.test, Group) and arc.test.head == "AND":
            return Edit(arc.test.end - 1, arc.test.end - 1, " " + test)
        old = arc.source.text[arc.test.start : arc.test.end]
        return replacing(arc.test, f"({self.cased('AND')} {old} {test})")

    def adding_action(self, arc: ArcText, action: str) -> Edit:
        return Edit(arc.end_of_actions, arc.end_of_actions, " " + action)

    def settings(self, network: Network | None = None) -> list[Setting]:
        """Each action that sets a register, with the register's folded name."""
        return self._settings.get(network.name if network else "", [])

    @cached_property
    def _settings(self) -> dict[str, list[Setting]]:
        found: dict[str, list[Setting]] = {}
        for site, arc in self.arcs_of():
            for form in (e for action in arc.actions for e in groups_in(action)):
                name = without_quote(form.items[1]) if form.items[1:] else None
                if form.head in self.SETTERS and isinstance(name, Atom):
                    for key in ("", site.network.name):
                        found.setdefault(key, []).append((site, arc, form, fold(name.text)))
        return found

    @cached_property
    def registers(self) -> dict[str, str]:
        """Each name in the file's spelling, by its folded one."""
        mentions = (*self.outline.registers_read, *self.outline.registers_set)
        names = (without_quote(form.items[1]) for _, _, form, _ in self.settings())
        found = {fold(each.name): each.name for each in mentions}
        return found | {fold(each.text): each.text for each in names if isinstance(each, Atom)}

    def read_in(self, nodes: Iterable[Node | None]) -> set[str]:
        """The registers that some forms read."""
        found = set[str]()
        for node in filter(None, nodes):
            if isinstance(node, Atom):
                found |= {fold(node.text)} & self.registers.keys()
            elif node.head in ("GETR", "NULLR", "ADDR", "ADDL") and node.items[1:]:
                found |= self.read_in([without_quote(node.items[1]), *node.items[2:]])
            elif node.head in (*self.SETTERS, "GETF", "BUILDQ") and node.items[2:]:
                found |= self.read_in(node.items[2:])
            elif node.head in ("QUASIQUOTE",):
                found |= self.read_in(e for e in groups_in(node) if e.head == "GETR")
            elif node.head not in ("QUOTE", "GETF", "BUILDQ"):
                found |= self.read_in(node.items[bool(node.head) :])
        return found

    def read_by(self, network: Network | None) -> set[str]:
        if (key := network.name if network else "") not in self._read:
            arcs = self.arcs_of(network)
            self._read[key] = self.read_in(e for _, arc in arcs for e in (arc.test, *arc.actions))
        return self._read[key]

    @cached_property
    def _read(self) -> dict[str, set[str]]:
        return {}

    def set_in(self, network: Network) -> set[str]:
        return {name for *_, name in self.settings(network)}

    def untidiness(self) -> int:
        networks = self.outline.networks
        return super().untidiness() + sum(len(self.read_by(e) ^ self.set_in(e)) for e in networks)

    def whole_value(self, network: Network) -> str:
        """Its name, and the registers that nothing else reads."""
        names = dict.fromkeys(name for *_, name in self.settings(network))
        idle = (e for e in names if e in self.set_in(network) - self.read_by(network))
        return self.call(
            "LIST", f"'{network.name}", *(self.reading(self.registers[e]) for e in idle)
        )

    def tests_for(self, site: Site) -> list[str]:
        """That a word agrees with each register that its network is given and never reads."""
        idle = sorted(self.set_in(site.network) - self.read_by(site.network))
        return [
            test
            for name in idle
            for feature in sorted(self.holdings[name] & self.features_of(site).keys())
            for test in self.equalities(self.reading(self.registers[name]), site, feature)[:1]
        ]

    def unset_registers(self, network: Network) -> list[str]:
        return [self.registers[e] for e in sorted(self.read_by(network) - self.set_in(network))]

    @cached_property
    def holdings(self) -> dict[str, set[str]]:
        """The features that each register may hold: by its name, what sets it, or its tests."""
        features = {fold(e): name for name, values in self.values.items() for e in (*values, name)}
        found = {name: {features[name]} if name in features else set() for name in self.registers}
        for form, names in self._uses * 3:
            parts = form.items[2:] if names else form.items[1:]
            if any(isinstance(e, Group) and e.head in ("BUILDQ", "LIST", "CONS") for e in parts):
                continue
            read = self.read_in(parts)
            words = {fold(atom.text) for part in parts for atom in atoms_in(part)}
            held = {features[e] for e in words & features.keys()}.union(*(found[e] for e in read))
            for name in names or read:
                found.setdefault(name, set()).update(held)
        return found

    @cached_property
    def constants(self) -> defaultdict[str, list[str]]:
        """The quoted symbols that each register is given, or is compared with."""
        found = defaultdict[str, list[str]](list)
        for form, names in self._uses:
            for item in form.items[1 + bool(names) :]:
                if (symbol := without_quote(item)) is not item and isinstance(symbol, Atom):
                    for name in names or self.read_in([form]):
                        found[name] += [symbol.text] * (symbol.text not in found[name])
        return found

    @cached_property
    def _uses(self) -> list[tuple[Group, set[str]]]:
        """Each setting with the name of its register, and each comparison with none."""
        tests = {
            (arc.source, e.start): e
            for _, arc in self.arcs_of()
            if arc.test
            for e in groups_in(arc.test)
        }
        settings = {
            (arc.source, form.start): (form, {name}) for _, arc, form, name in self.settings()
        }
        return [*settings.values(), *((e, set()) for e in tests.values() if e.head in _COMPARISONS)]

    @cached_property
    def _given(self) -> dict[str, dict[str, None]]:
        """The forms that each register is set to."""
        found: dict[str, dict[str, None]] = {}
        for _, arc, form, name in self.settings():
            found.setdefault(name, {}).update({arc.text(each): None for each in form.items[2:3]})
        return found

    def vary(self, site: Site, aim: Aim) -> Iterator[Patch]:
        if not (arc := self.arc_at(site)):
            return
        variants = [*self._changed_test(arc, aim), *self._changed_atoms(site, arc)]
        for action in arc.actions if site.arc.actions and arc.target else ():
            edit = deletion(arc.source, action.start, action.end)
            variants.append((edit, f"remove {arc.text(action)}", 2))
        for text, cost in self.new_actions(site, arc) if arc.end_of_actions else ():
            if fold(text) not in (fold(arc.text(each)) for each in arc.actions):
                variants.append((self.adding_action(arc, text), f"add {text}", cost))
        for text, cost in self._new_tests(site, arc) if aim == "fewer" else ():
            if fold(text) not in fold(arc.text(arc.test)) and (test := self.adding_test(arc, text)):
                variants.append((test, f"add the test {text}", cost))
        for edit, said, cost in variants:
            yield patch(f"In {site.state.name}, {shorten(said, 120)}", cost, arc.source, edit)

    def _changed_test(self, arc: ArcText, aim: Aim) -> Iterator[Variant]:
        if arc.test is None or not self.condition(arc) or arc.text(arc.test).upper() == "T":
            return
        if aim == "more" and self.condition(arc) == arc.text(arc.test):
            yield replacing(arc.test, self.cased("T")), f"remove the test {arc.text(arc.test)}", 1.9
        pending: list[tuple[Node, Group | None]] = [(arc.test, None)]
        for node, parent in pending:
            text, head = arc.text(node), node.head if isinstance(node, Group) else ""
            if parent and parent.items[2:]:
                edit = deletion(arc.source, node.start, node.end)
                if len(parent.items) == 3:
                    other = next(each for each in parent.items[1:] if each is not node)
                    edit = replacing(parent, arc.source.text[other.start : other.end])
                if (parent.head == "AND") == (aim == "more") or not self.grammar.backtracks:
                    yield edit, f"remove {text} from the test", 1.6
            if isinstance(node, Group) and head in ("NOT", "NULL", "NULLR") and node.items[1:]:
                yield replacing(node, arc.text(node.items[1])), f"reverse the test {text}", 1
            elif not parent or parent.head != "NOT":
                yield replacing(node, self.call("NOT", text)), f"reverse the test {text}", 1.1
            if isinstance(node, Group) and head in ("AND", "OR", "NOT"):
                pending += [(each, node) for each in node.items[1:]]
                if head != "NOT":
                    new = self.cased("OR" if head == "AND" else "AND")
                    yield replacing(node.items[0], new), f"change {head} to {new}", 1.1
            elif isinstance(node, Group) and head in _COMPARISONS and aim == "more":
                for side in (e for e in node.items[1:] if without_quote(e) is e):
                    lenient = self.call("OR", self.call("NULL", arc.text(side)), text)
                    yield replacing(node, lenient), f"let {arc.text(side)} be empty in {text}", 1.3

    def _changed_atoms(self, site: Site, arc: ArcText) -> Iterator[Variant]:
        """A value, feature or register in place of another of its sort."""
        own = sorted(self.read_by(site.network) | self.set_in(site.network))[:_REGISTERS]
        loose = self.read_by(site.network) ^ self.set_in(site.network)
        for node in filter(None, (arc.test, *arc.actions)):
            forms = [e for e in groups_in(node) if e.head in (*self.SETTERS, *_COMPARISONS)]
            heads = {group.items[0] for group in groups_in(node) if group.head}
            quoted = {
                e for group in groups_in(node) if group.head == "QUOTE" for e in atoms_in(group)
            }
            for atom in (e for e in atoms_in(node) if e is not arc.label and e.start < e.end):
                key = fold(atom.text)
                if atom in heads and (atom not in quoted or key == "quote"):
                    continue
                rivals = dict.fromkeys(map(self.cased, self.rivals(atom.text)), 1.1)
                for form in (e for e in forms if e.start < atom.start < e.end and atom in quoted):
                    for name in self.read_in(map(without_quote, form.items[1:2])) | self.read_in(
                        [form]
                    ):
                        rivals |= dict.fromkeys(self.constants[name], 1.1)
                if key in self.registers:
                    for name in own:
                        rivals[self.registers[name]] = 2 - 0.5 * len({key, name} & loose)
                for text, cost in rivals.items():
                    if fold(text) != key:
                        yield replacing(atom, text), f"change {atom.text} to {text}", cost

    def new_actions(self, site: Site, arc: ArcText) -> Iterator[tuple[str, float]]:
        """What a neighbour does, and the setting of a register that the network reads."""
        for other, text in self.arcs_of(site.network):
            if other.arc.kind == site.arc.kind and text.target:
                cost = (
                    1.3 if site.state is other.state or site.arc.target == other.arc.target else 1.9
                )
                yield from ((text.text(each), cost) for each in text.actions)
        # If one way out of a state sets a register, its other ways probably should.
        unset = {fold(each) for each in self.unset_registers(site.network)}
        beside = {e[3] for e in self.settings(site.network) if e[0].state is site.state}
        beside -= {e[3] for e in self.settings(site.network) if e[1] is arc}
        for name in sorted(self.read_by(site.network))[:_REGISTERS]:
            for value, cost in self.values_for(site, name):
                cost += 0.7 if name in unset else 1 if name in beside else 1.6
                yield self.storing(self.registers[name], value), cost

    def values_for(self, site: Site, register: str) -> Iterator[tuple[str, float]]:
        held = self.holdings.get(register, set())
        for feature in self.features_of(site):
            if (feature in held or not held) and (text := self.feature_text(feature)):
                yield text, 0.1 * (fold(feature) != register) + 0.5 * (not held)
        yield from ((text, 0.2) for text in list(self._given.get(register, ()))[:_REGISTERS])
        constants = [*self.constants[register], *(e for f in sorted(held) for e in self.values[f])]
        yield from ((f"'{self.cased(each)}", 0.4) for each in dict.fromkeys(constants[:8]))
        yield from (("", 0.2 + 0.5 * bool(held)), (self.cased("T"), 0.3 + 0.5 * bool(held)))
        for name in sorted(self.set_in(site.network) - {register})[:_REGISTERS]:
            is_alike = held & self.holdings.get(name, set())
            yield self.reading(self.registers[name]), 0.3 if is_alike else 0.9

    def _new_tests(self, site: Site, arc: ArcText) -> Iterator[tuple[str, float]]:
        """A register that is set and never read was probably meant for a test."""
        names = sorted(self.set_in(site.network))
        idle = {*names} - self.read_by(site.network)
        names = sorted(names, key=lambda each: each not in idle)[:_REGISTERS]
        cost = {name: 0.7 if name in idle else 1.5 for name in names}
        for name in names:
            value = self.reading(self.registers[name])
            yield from ((value, cost[name] + 0.3), (self.call("NULL", value), cost[name] + 0.3))
            for constant in self.constants[name][:4]:
                test = self.call("EQUAL", value, f"'{constant}")
                yield from ((test, cost[name] + 0.5), (self.call("NOT", test), cost[name] + 0.6))
            for feature in sorted(self.holdings[name] & self.features_of(site).keys()):
                for rank, test in enumerate(self.equalities(value, site, feature)):
                    yield test, min(1, cost[name]) + rank / 50
        for one, other in combinations(names, 2):
            if self.holdings[one] & self.holdings[other] or {one, other} <= idle:
                a, b = (self.reading(self.registers[each]) for each in (one, other))
                tests = [
                    *self.comparisons(a, b, False),
                    self.call("MEMBER", a, b),
                    self.call("MEMBER", b, a),
                ]
                yield from (
                    (e, (cost[one] + cost[other]) / 2 + 0.15 + n / 50) for n, e in enumerate(tests)
                )
        conditions = (self.condition(text) for _, text in self.arcs_of(site.network))
        for test in [e for e in dict.fromkeys(conditions) if e.upper() not in ("", "T")][
            :_BORROWED
        ]:
            yield from ((test, 1.7), (self.call("NOT", test), 1.9))

    def comparisons(
        self, one: str, other: str, is_lenient: bool, function: str = "EQ"
    ) -> list[str]:
        """That two values are the same: strictly, or unless one of them is missing."""
        same, none = self.call(function, one, other), [self.call("NULL", e) for e in (one, other)]
        tests = [same, *(self.call("OR", *each, same) for each in (none[:1], none[1:], none))]
        return tests[::-1] if is_lenient else tests

    def equalities(self, value: str, site: Site, feature: str) -> Sequence[str]:
        """That the word which an arc reads agrees with a value."""
        values, own = self.features_of(site)[feature], self.feature_text(feature)
        every = [e for each in self.features.values() for e in each.get(feature, ())]
        function = "OVERLAP" if any(" " in each for each in every) else "EQ"
        is_lenient = "" in every and feature not in values
        return self.comparisons(value, own, is_lenient, function) if own else ()

    def requirement_text(self, requirement: Requirement, word: str = "") -> str:
        test = self.feature_text(requirement.feature, word)
        if test and not requirement.is_flag:
            test = self.call("EQ", test, f"'{self.cased(requirement.value)}")
        return self.call("NOT", test) if test and not requirement.wanted else test

    def require(self, word: Site, site: Site, requirement: Requirement) -> Iterator[Patch]:
        reader, arc = self.arc_at(word), self.arc_at(site)
        if not (reader and arc) or site.arc.on_failure:
            return
        said = f"In {site.state.name}, test that the {word.arc.label} {requirement}"
        ways: list[tuple[str, list[tuple[str, Edit]], float]] = []
        if reader is arc:
            ways.append((self.requirement_text(requirement), [], 1))
        else:
            for _, text, form, name in self.settings(word.network):
                if text is reader and self.keeps_word(text, form):
                    held = self.reading(self.registers[name])
                    ways.append((self.requirement_text(requirement, held), [], 1))
            name = self.new_register(requirement.feature)
            store = self.storing(name, self.feature_text(requirement.feature))
            test = self.reading(name)
            if not requirement.is_flag:
                test = self.call("EQ", test, f"'{self.cased(requirement.value)}")
            test = test if requirement.wanted else self.call("NOT", test)
            ways.append((test, [(reader.source.name, self.adding_action(reader, store))], 1.4))
        for test, changes, cost in ways if self.feature_text(requirement.feature) else ():
            if edit := self.adding_test(arc, test):
                yield Patch(said, (*changes, (arc.source.name, edit)), cost)

    def keeps_word(self, arc: ArcText, form: Group) -> bool:
        """Whether an action puts the word just read in its register."""
        return arc.text(form.items[-1]) == "*"

    def new_register(self, stem: str) -> str:
        return self.cased(unused_name(stem, self.registers))

    def fillings(self, register: str, step: Step) -> Iterable[str]:
        features = self.features.get(fold(step.label), {}).keys() & self.holdings[fold(register)]
        values = (self.feature_text(each) for each in sorted(features))
        return [self.storing(register, value) for value in dict.fromkeys([*values, ""])]
