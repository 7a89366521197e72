"""Writing small edits in Gazdar and Mellish's networks."""

from collections.abc import Iterator, Sequence

from snopar.notations.lisp.arc_edits import ArcText, beside, replacing
from snopar.notations.lisp.form_edits import FormEditor
from snopar.parsing.editing import Patch, Site, Step, deletion, patch
from snopar.parsing.outline import RETURNS, Network, State
from snopar.text.diagnostics import Edit
from snopar.text.sexpr import Group, atoms_in
from snopar.text.source import Source
from snopar.text.words import fold


class RtnEditor(FormEditor):
    ARCS = ("FROM", "FINAL", "INITIAL")
    SETTERS = ("SETQ",)

    def parts(self, source: Source, form: Group) -> ArcText:
        is_arc = form.head == "FROM"
        test, *lists = form.items[6 if is_arc else 2 :] or (None,)
        actions = lists[0] if lists and isinstance(lists[0], Group) else None
        end = actions.end - 1 if actions and is_arc else 0
        label, target = (form.items[5], form.items[3]) if is_arc else (None, None)
        return ArcText(source, form, label, test, actions.items if actions else (), target, end)

    def _arcs_written(self) -> list[ArcText]:
        return [arc for _, arc in self.arcs_of() if arc.form.head == "FROM"]

    def state_text(self, network: Network, name: str) -> str:
        return name.removeprefix(f"{network.name}/") if name.startswith(f"{network.name}/") else ""

    def label_text(self, step: Step) -> str:
        return super().label_text(step) if step.kind != "jump" else "#"

    def cased(self, text: str) -> str:
        return text.lower() if text in ("T", "SETQ", "AND", "OR", "NOT", "NULL", "EQUAL") else text

    def write_arc(self, site: Site, step: Step, test: str, actions: Sequence[str]) -> str:
        start, end = (self.state_text(site.network, e) for e in (site.state.name, site.arc.target))
        models = self._arcs_written()
        if not (start and end and models):
            return ""
        first, _, to, _, by = map(models[0].text, models[0].form.items[:5])
        body = f" {test or 't'} ({' '.join(actions)})" if models[0].test else ""
        return f"({first} {start} {to} {end} {by} {self.label_text(step)}{body})"

    def add_arc(self, network: Network, state: State, step: Step, target: str) -> Iterator[Patch]:
        """A state is made final by naming it in a Final."""
        yield from super().add_arc(network, state, step, target)
        name = self.state_text(network, state.name)
        finals = {arc.form: arc for _, arc in self.arcs_of(network) if arc.form.head == "FINAL"}
        for form, arc in (
            finals.items() if name and (step.kind, target) == ("jump", RETURNS) else ()
        ):
            if isinstance(states := form.items[1], Group):
                edit = Edit(states.end - 1, states.end - 1, f" {name}")
                yield patch(f"Let {network.name} end at {name}", 1, arc.source, edit)

    def placings(self, network: Network, state: State, text: str) -> Iterator[tuple[Source, Edit]]:
        arcs = [(site, arc) for site, arc in self.arcs_of(network) if arc.form.head == "FROM"]
        own = [arc for site, arc in arcs if site.state.name == state.name]
        for arc in sorted(own or [arc for _, arc in arcs], key=lambda each: each.form.start)[-1:]:
            yield arc.source, beside(arc.source, arc.form, text)

    def relabel(self, site: Site, step: Step) -> Iterator[Patch]:
        if (arc := self.arc_at(site)) and arc.label and not isinstance(arc.label, Group):
            said = f"In {site.state.name}, change {arc.text(arc.label)} to {step}"
            yield patch(said, 0.7, arc.source, replacing(arc.label, self.label_text(step)))

    def remove(self, site: Site) -> Iterator[Patch]:
        arc, name = self.arc_at(site), self.state_text(site.network, site.state.name)
        states = list(atoms_in(arc.form.items[1])) if arc and arc.form.head == "FINAL" else []
        if not (arc and states[1:]):
            yield from super().remove(site)
        for atom in (each for each in states if states[1:] and fold(each.text) == fold(name)):
            assert arc
            edit = Edit(atom.start, states[1].start, "")
            edit = edit if atom is states[0] else deletion(arc.source, atom.start, atom.end)
            yield patch(f"Do not let {site.network.name} end at {name}", 1.3, arc.source, edit)

    def feature_text(self, feature: str, word: str = "") -> str:
        return ""

    def storing(self, register: str, value: str = "") -> str:
        return self.call("SETQ", register, value or "star")

    def adding_action(self, arc: ArcText, action: str) -> Edit:
        return Edit(arc.end_of_actions, arc.end_of_actions, " " * bool(arc.actions) + action)


EDITOR = RtnEditor
