"""Writing small edits in On Lisp's nodes. They have no tests, and their words have no features."""

from collections.abc import Iterable, Iterator, Sequence

from snopar.notations.lisp.arc_edits import ArcText
from snopar.notations.lisp.form_edits import FormEditor
from snopar.parsing.editing import Patch, Site, Step, patch
from snopar.parsing.outline import RETURNS, Network
from snopar.text.diagnostics import Edit
from snopar.text.sexpr import Group
from snopar.text.source import Source


class OnLispEditor(FormEditor):
    ARCS = ("CAT", "DOWN", "JUMP", "UP")
    SETTERS = ("SETR", "PUSHR")

    def parts(self, source: Source, form: Group) -> ArcText:
        _, *rest = form.items
        if form.head == "UP":
            return ArcText(source, form, None, None, rest, None, 0)
        label = rest.pop(0) if form.head != "JUMP" else None
        return ArcText(source, form, label, None, rest[1:], rest[0], form.end - 1)

    def write_arc(self, site: Site, step: Step, test: str, actions: Sequence[str]) -> str:
        target = site.arc.target
        if target == RETURNS:
            return self.call("UP", *actions) if actions and step.kind == "jump" else ""
        if step.kind == "jump":
            return self.call("JUMP", target, *actions)
        head = {"class": "CAT", "call": "DOWN"}.get(step.kind)
        return self.call(head, self.label_text(step), target, *actions) if head else ""

    def feature_text(self, feature: str, word: str = "") -> str:
        return ""

    def reading(self, register: str) -> str:
        return self.call("GETR", register)

    def fillings(self, register: str, step: Step) -> Iterable[str]:
        return self.storing(register), self.call("PUSHR", register, "*")

    def fresh_actions(
        self, network: Network, step: Step
    ) -> Iterator[tuple[list[str], list[Patch]]]:
        """The new register goes at the end of each list that the network returns."""
        name, changes = self.new_register(step.label), []
        for _, arc in self.arcs_of(network):
            form = arc.actions[0] if arc.form.head == "UP" and arc.actions else None
            if isinstance(form, Group) and form.head in ("QUASIQUOTE", "LIST"):
                text = " " + "," * (form.head != "LIST") + self.reading(name)
                changes.append(patch("", 0, arc.source, Edit(form.end - 1, form.end - 1, text)))
        if changes:
            yield [self.call("PUSHR", name, "*")], changes


EDITOR = OnLispEditor
