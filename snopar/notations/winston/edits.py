"""Writing small edits in Winston and Horn's rules."""

from collections.abc import Iterator, Sequence

from snopar.notations.lisp.arc_edits import ArcText, groups_in
from snopar.notations.lisp.form_edits import FormEditor
from snopar.parsing.editing import Patch, Requirement, Route, Site, Step
from snopar.parsing.outline import FAILS, RETURNS, Network
from snopar.text.diagnostics import Edit
from snopar.text.sexpr import Group, Node, atoms_in
from snopar.text.source import Source
from snopar.text.words import fold


class WinstonEditor(FormEditor):
    ARCS = ("IF",)
    SETTERS = ("SETR", "ADDR", "SETQ")

    def parts(self, source: Source, form: Group) -> ArcText:
        test, target = form.items[1], form.items[3] if form.items[3:] else None
        calls = [each for each in groups_in(test) if self._reads(each)]
        label: Node | None = None
        if len(calls) == 1:
            names = [e for e in atoms_in(calls[0].items[-1]) if e.text.upper() != "QUOTE"]
            label = next(iter(names), None) if calls[0].head == "PARSE-WORD" else calls[0].items[0]
        return ArcText(source, form, label, test, form.items[5:], target, form.end - 1)

    def _reads(self, form: Group) -> bool:
        return form.head == "PARSE-WORD" or bool(form.head and self.outline.network(form.head))

    def condition(self, arc: ArcText) -> str:
        test = arc.test
        parts = test.items[1:] if isinstance(test, Group) and test.head == "AND" else [test]
        texts = [arc.text(e) for e in parts if e and not any(map(self._reads, groups_in(e)))]
        return self.call("AND", *texts) if texts[1:] else "".join(texts)

    def state_text(self, network: Network, name: str) -> str:
        ends = {RETURNS: self.cased("WIN"), FAILS: self.cased("LOSE")}
        return ends.get(name, "" if "+" in name else name)

    def write_arc(self, site: Site, step: Step, test: str, actions: Sequence[str]) -> str:
        here, label, nil = self.cased("THIS-NODE"), self.label_text(step), self.cased("NIL")
        parts = {
            "class": [self.call("PARSE-WORD", here, f"'{label}")],
            "call": [f"({label} {here} {nil})"],
            "word": [
                self.call("EQUAL", self.cased("CURRENT-WORD"), f"'{label}"),
                self.call("PARSE-WORD", here, nil),
            ],
        }.get(step.kind, [])
        parts += [test] * (test.upper() not in ("", "T"))
        test = self.call("AND", *parts) if parts[1:] else "".join(parts) or self.cased("T")
        model, target = self.arcs_of()[0][1], self.state_text(site.network, site.arc.target)
        after = [self.cased("AFTER"), *actions] if actions else []
        is_named = target and not site.state.implied
        return self.call("IF", test, model.text(model.form.items[2]), target, *after) * bool(
            is_named
        )

    def adding_test(self, arc: ArcText, test: str) -> Edit | None:
        """A test that is not about what is read comes first, or it would waste the word."""
        calls = [e for e in groups_in(arc.test) if self._reads(e)] if arc.test else []
        if not (arc.test and calls) or "LAST-PARSED" in test.upper():
            return super().adding_test(arc, test)
        if isinstance(arc.test, Group) and arc.test.head == "AND":
            return Edit(start := arc.test.items[1].start, start, test + " ")
        return Edit(arc.test.start, arc.test.end, self.call("AND", test, arc.text(arc.test)))

    def adding_action(self, arc: ArcText, action: str) -> Edit:
        after = "" if arc.form.items[4:] else self.cased("AFTER ")
        return super().adding_action(arc, after + action)

    def storing(self, register: str, value: str = "") -> str:
        value = value or self.cased("LAST-PARSED")
        if fold(register) in self._variables():
            return self.call("SETQ", register, value)
        return self.call("SETR", f"'{register}", value)

    def reading(self, register: str) -> str:
        is_variable = fold(register) in self._variables()
        return register if is_variable else self.call("GETR", f"'{register}")

    def _variables(self) -> set[str]:
        return {name for _, _, form, name in self.settings() if form.head == "SETQ"}

    def fresh_actions(
        self, network: Network, step: Step
    ) -> Iterator[tuple[list[str], list[Patch]]]:
        """The tree is made of whatever is read, so a register is only for the table."""
        if step.kind != "word":
            yield [self.storing(self.new_register(step.label))], []

    def feature_text(self, feature: str, word: str = "") -> str:
        """A word's features are one list of values, from which SELECT picks."""
        values = self.cased(" ".join(self.values[feature]))
        return self.call(
            "SELECT", f"'({values})", self.call("GETF", word or self.cased("LAST-PARSED"))
        )

    def requirement_text(self, requirement: Requirement, word: str = "") -> str:
        value = f"'{self.cased(requirement.value)}"
        test = self.call("TESTF", word or self.cased("LAST-PARSED"), value)
        return test if requirement.wanted else self.call("NOT", test)

    def keeps_word(self, arc: ArcText, form: Group) -> bool:
        value = arc.text(form.items[-1]).upper()
        return value in ("LAST-PARSED", "(GET LAST-PARSED 'ROOT)") and form.head != "ADDR"

    def equalities(self, value: str, site: Site, feature: str) -> Sequence[str]:
        has = self.call("TESTF", self.cased("LAST-PARSED"), value)
        return [has, *super().equalities(value, site, feature)]

    def agree(self, first: Route, second: Route, feature: str) -> Iterator[Patch]:
        """Between networks the value is kept in a variable, which they all share."""
        reader, tester = self.arc_at(first[-1]), self.arc_at(second[-1])
        name, value = self.new_register(feature), self.feature_text(feature)
        is_shared = first[1:] or second[1:]
        store = self.call("SETQ", name, value) if is_shared else self.storing(name, value)
        said = f"Make {first[0].arc.label} and {second[0].arc.label} agree in {feature}"
        tests = self.equalities(name if is_shared else self.reading(name), second[-1], feature)
        for rank, test in enumerate(tests):
            if reader and tester and (edit := self.adding_test(tester, test)):
                stored = reader.source.name, self.adding_action(reader, store)
                yield Patch(said, (stored, (tester.source.name, edit)), 1 + rank / 50)


EDITOR = WinstonEditor
