"""Writing small edits in a Woods ATN."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from snopar.notations.lisp.arc_edits import ArcText, groups_in, replacing
from snopar.notations.lisp.form_edits import FormEditor
from snopar.parsing.editing import Aim, Patch, Route, Site, Step, patch
from snopar.parsing.outline import RETURNS, Network, State
from snopar.text.diagnostics import Edit
from snopar.text.sexpr import Group, Node
from snopar.text.source import Source

_HEADS = {"class": "CAT", "word": "WRD", "call": "PUSH", "held": "VIR"}
_OWN = ("SETR", "ADDR", "ADDL")


class WoodsEditor(FormEditor):
    ARCS = ("CAT", "WRD", "MEM", "PUSH", "POP", "JUMP", "TO", "TST", "VIR", "CALL", "RCALL")
    SETTERS = (*_OWN, "LIFTR", "SENDR")

    def parts(self, source: Source, form: Group) -> ArcText:
        first, *rest = form.items[1:]
        rest, target = rest[form.head.endswith("CALL") :], None
        if form.head not in ("POP", "JUMP", "TO") and isinstance(ending := rest.pop(), Group):
            target = ending.items[1]
        end = (rest or [first])[-1].end
        has_test = rest and not (isinstance(rest[0], Group) and rest[0].head in self.SETTERS)
        test = rest.pop(0) if has_test else None
        if form.head == "POP":
            return ArcText(source, form, None, test, [first], None, 0)
        if form.head in ("JUMP", "TO"):
            target = first.items[0] if isinstance(first, Group) else first
            return ArcText(source, form, None, test, rest, target, end)
        return ArcText(source, form, first, test, rest, target, end)

    def write_arc(self, site: Site, step: Step, test: str, actions: Sequence[str]) -> str:
        target, test = site.arc.target, test or self.cased("T")
        if target == RETURNS:
            return self.call("POP", actions[0], test) if actions and step.kind == "jump" else ""
        if step.kind != "call":
            actions = [each for each in actions if not each.upper().startswith("(SENDR")]
        if step.kind == "jump":
            return self.call("JUMP", target, test, *actions)
        label = self.label_text(step)
        return self.call(_HEADS[step.kind], label, test, *actions, self.call("TO", target))

    def add_arc(self, network: Network, state: State, step: Step, target: str) -> Iterator[Patch]:
        """What seems a missing jump may be a phrase on hold."""
        yield from super().add_arc(network, state, step, target)
        held = dict.fromkeys(arc.holds for arc in self.outline.arcs() if arc.holds)
        for label in held if step.kind == "jump" and target != RETURNS else ():
            patches = super().add_arc(network, state, Step("held", label), target)
            yield from (each.costing(-0.1) for each in patches)

    def feature_text(self, feature: str, word: str = "") -> str:
        return self.call("GETF", self.cased(feature), *filter(None, [word]))

    def adding_test(self, arc: ArcText, test: str) -> Edit | None:
        if arc.test or arc.form.head.endswith("CALL"):
            return super().adding_test(arc, test)
        return Edit(end := arc.form.items[1].end, end, " " + test)

    def adding_action(self, arc: ArcText, action: str) -> Edit:
        """What is sent down comes first, since it is done before the call."""
        if arc.actions and action.upper().startswith("(SENDR"):
            return Edit(start := arc.actions[0].start, start, action + " ")
        return super().adding_action(arc, action)

    def fillings(self, register: str, step: Step) -> Iterable[str]:
        built = self.call("BUILDQ", f"({self.label_text(step)} *)")
        more = [self.storing(register, built)] * (step.kind == "class")
        return [
            *super().fillings(register, step),
            *more,
            self.call("ADDR", register, self.call("LIST", "*")),
        ]

    def fresh_actions(
        self, network: Network, step: Step
    ) -> Iterator[tuple[list[str], list[Patch]]]:
        """The new register goes at the end of each BUILDQ or LIST that the network returns."""
        exits = [arc for _, arc in self.arcs_of(network) if arc.form.head == "POP"]
        name = self.new_register(step.label if step.label.isalnum() else "WORD")
        changes = []
        for arc in exits:
            form = arc.actions[0]
            if isinstance(form, Group) and form.head in ("BUILDQ", "LIST") and form.items[1:]:
                edits = [Edit(form.end - 1, form.end - 1, f" {name}")]
                if form.head == "BUILDQ":
                    slot = " +" if step.kind == "call" else f" ({self.label_text(step)} +)"
                    edits.append(Edit(end := form.items[1].end - 1, end, slot))
                changes.append(patch("", 0, arc.source, *edits))
        if changes:
            yield [self.storing(name)], changes

    def _callers(self, network: Network) -> list[Site]:
        return [
            e for e, _ in self.arcs_of() if e.arc.kind == "call" and e.arc.label == network.name
        ]

    def _set_by(self, network: Network | None, verbs: Sequence[str]) -> set[str]:
        settings = self.settings(network) if network else ()
        return {name for _, _, form, name in settings if form.head in verbs}

    def set_in(self, network: Network) -> set[str]:
        """With what its callers send, and what the networks that it calls lift."""
        if network.name not in self._set:
            found = self._set_by(network, _OWN)
            for label in {e.arc.label for e, _ in self.arcs_of(network) if e.arc.kind == "call"}:
                found |= self._set_by(self.outline.network(label), ["LIFTR"])
            for caller in self._callers(network):
                sent = self.settings(caller.network)
                found |= {name for e, _, form, name in sent if form.head == "SENDR" and e == caller}
            self._set[network.name] = found
        return self._set[network.name]

    @cached_property
    def _set(self) -> dict[str, set[str]]:
        return {}

    def new_actions(self, site: Site, arc: ArcText) -> Iterator[tuple[str, float]]:
        """Also a LIFTR of what a caller reads, or a SENDR of what the called network does."""
        yield from super().new_actions(site, arc)
        others = [("LIFTR", each.network) for each in self._callers(site.network)]
        if site.arc.kind == "call" and (called := self.outline.network(site.arc.label)):
            others.append(("SENDR", called))
        passed = {(form.head, name) for _, _, form, name in self.settings()}
        for verb, network in {(verb, e.name): (verb, e) for verb, e in others}.values():
            tested = self.read_in(text.test for _, text in self.arcs_of(network))
            for name in sorted(self.read_by(network)):
                is_unset = name not in self.set_in(network)
                if is_unset or name in tested or (verb, name) in passed:
                    cost = 0.6 if is_unset else 1.1 if (verb, name) in passed else 1.7
                    register = self.registers[name]
                    own = [(register, 0.05)] * (name in self.set_in(site.network))
                    for value, more in (*own, *self.values_for(site, name)):
                        yield self.call(verb, register, value or "*"), cost + more

    def vary(self, site: Site, aim: Aim) -> Iterator[Patch]:
        yield from super().vary(site, aim)
        arc = self.arc_at(site)
        forms: list[Node] = [*arc.actions, arc.form.items[-1]] if arc and arc.target else []
        swaps = {"SETR": ("LIFTR", "SENDR", "ADDR"), "TO": ("JUMP",), "JUMP": ("TO",)}
        swaps |= {"LIFTR": ("SETR", "SENDR"), "SENDR": ("SETR", "LIFTR"), "ADDR": ("SETR",)}
        for form in (each for node in forms for each in groups_in(node) if arc):
            for verb in swaps.get(form.head, ()) if arc else ():
                if arc and (verb != "SENDR" or site.arc.kind == "call"):
                    said = f"In {site.state.name}, change {form.head} to {verb} in {arc.text(form)}"
                    yield patch(said, 1.3, arc.source, replacing(form.items[0], self.cased(verb)))

    def agree(self, first: Route, second: Route, feature: str) -> Iterator[Patch]:
        """The first word's value is lifted to their common network, and sent down to the second."""
        arcs = [self.arc_at(site) for site in (*first, *second)]
        reader, tester = arcs[len(first) - 1], arcs[-1]
        if None in arcs or not reader or not tester:
            return
        name = self.new_register(feature)
        store = self.call("LIFTR" if first[1:] else "SETR", name, self.feature_text(feature))
        actions = [(arc, self.call("LIFTR", name, name)) for arc in arcs[1 : len(first) - 1]]
        actions += [(arc, self.call("SENDR", name, name)) for arc in arcs[len(first) : -1]]
        alike = [
            arc
            for site, arc in self.arcs_of(first[-1].network)
            if feature in self.features_of(site) and arc is not tester and first[1:]
        ]
        said = f"Make {first[0].arc.label} and {second[0].arc.label} agree in {feature}"
        for more, readers in enumerate([alike, [reader]] if alike[1:] else [[reader]]):
            placed = [
                (arc, text) for arc, text in (*actions, *((e, store) for e in readers)) if arc
            ]
            changes = [(arc.source.name, self.adding_action(arc, text)) for arc, text in placed]
            for rank, test in enumerate(self.equalities(name, second[-1], feature)):
                if edit := self.adding_test(tester, test):
                    cost = 1 + rank / 50 + more / 10
                    yield Patch(said, (*changes, (tester.source.name, edit)), cost)


EDITOR = WoodsEditor
