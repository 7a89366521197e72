"""Writing small edits in arcs that are Lisp lists. Each notation says what its arcs look like."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from snopar.parsing.editing import Editor, Patch, Site, Step, deletion, end_of_line, patch
from snopar.parsing.outline import RETURNS, Network, State
from snopar.text.diagnostics import Edit, Place
from snopar.text.sexpr import Atom, Group, Node, atoms_in, read_forms, written
from snopar.text.source import Source
from snopar.text.words import fold

_MODELS = 3


class ArcText(NamedTuple):
    """An arc as it is written. One more action would go at the offset `end_of_actions`."""

    source: Source
    form: Group
    label: Node | None
    test: Node | None
    actions: Sequence[Node]
    target: Node | None
    end_of_actions: int

    def text(self, node: Node | None) -> str:
        return written(self.source, node) if node else ""


def groups_in(node: Node) -> Iterator[Group]:
    """Every list, each before those inside it."""
    pending = [node]
    while pending:
        if isinstance(node := pending.pop(), Group):
            yield node
            pending += reversed(node.items)


def replacing(node: Node, text: str) -> Edit:
    return Edit(node.start, node.end, text)


def beside(source: Source, node: Node, text: str, before: bool = False) -> Edit:
    """Put a form next to another: on a line of its own and aligned, unless they share lines."""
    place, line_end = source.place(node.start), end_of_line(source, node.end)
    lead, rest = source.line(place.line)[: place.column - 1], source.plain[node.end : line_end]
    is_shared = lead.rstrip().endswith(")") or rest.lstrip().startswith("(")
    gap = " " if is_shared else "\n" + re.sub(r"[^\t]", " ", lead)
    if before:
        return Edit(node.start, node.start, text + gap)
    end = line_end if rest.lstrip().startswith(";") and not is_shared else node.end
    return Edit(end, end, gap + text)


class ArcEditor(Editor, ABC):
    ARCS: tuple[str, ...]  # The words that an arc can begin with.

    @abstractmethod
    def parts(self, source: Source, form: Group) -> ArcText: ...

    @abstractmethod
    def write_arc(self, site: Site, step: Step, test: str, actions: Sequence[str]) -> str:
        """A new arc, from the site's state to its arc's target. Empty if there can be none."""

    def storing(self, register: str, value: str = "") -> str:
        """The action that sets a register: by default, to what the arc has read."""
        return f"({self.cased('SETR')} {register} {value or '*'})"

    def fresh_actions(
        self, network: Network, step: Step
    ) -> Iterator[tuple[list[str], list[Patch]]]:
        """Actions that use a new register, with the changes that put it in the structure."""
        return iter(())

    @cached_property
    def _parents(self) -> dict[str, dict[int, tuple[Node, Group | None]]]:
        """By file and offset: each node with the list that it is in."""
        found: dict[str, dict[int, tuple[Node, Group | None]]] = {}
        for source in self.grammar.sources:
            forms = read_forms(source).forms
            nodes = found[source.name] = {form.start: (form, None) for form in forms}
            for group in (each for form in forms for each in groups_in(form)):
                nodes |= {
                    each.start: (each, group) for each in group.items if each.start > group.start
                }
        return found

    def enclosing(self, place: Place) -> Iterator[Group]:
        """The lists that start at a place or hold it, innermost first."""
        nodes = self._parents.get(place.file, {})
        node, parent = nodes.get(self.locate(place)[1], (None, None)) if nodes else (None, None)
        if isinstance(node, Group):
            yield node
        while parent:
            yield parent
            parent = nodes[parent.start][1]

    def arc_at(self, site: Site) -> ArcText | None:
        if (place := site.arc.place) not in self._arcs:
            form = next((each for each in self.enclosing(place) if each.head in self.ARCS), None)
            self._arcs[place] = form and self.parts(self.locate(place)[0], form)
        return self._arcs[place]

    @cached_property
    def _arcs(self) -> dict[Place, ArcText | None]:
        return {}

    def arcs_of(self, network: Network | None = None) -> list[tuple[Site, ArcText]]:
        """Those of one network, or of all."""
        name = network.name if network else ""
        if name not in self._arcs_by_network:
            sites = (e for e in self.sites() if not name or e.network.name == name)
            self._arcs_by_network[name] = [(e, arc) for e in sites if (arc := self.arc_at(e))]
        return self._arcs_by_network[name]

    @cached_property
    def _arcs_by_network(self) -> dict[str, list[tuple[Site, ArcText]]]:
        return {}

    @cached_property
    def _is_lower_case(self) -> bool:
        return any(arc.text(arc.form.items[0]).islower() for _, arc in self.arcs_of()[:1])

    def cased(self, text: str) -> str:
        """Our own words, and the lexicon's, in the case that the file uses for its arcs."""
        return text.lower() if self._is_lower_case else text.upper()

    def call(self, function: str, *arguments: str) -> str:
        return f"({' '.join([self.cased(function), *arguments])})"

    def label_text(self, step: Step) -> str:
        if not re.fullmatch(r"[^\s()'\";|`,]+", step.label):
            return '"' + step.label.replace('"', '\\"') + '"'
        is_new = step.kind == "class" and step.label not in {e.label for e in self.outline.arcs()}
        return self.cased(step.label) if is_new and step.label.isupper() else step.label

    def state_text(self, network: Network, name: str) -> str:
        """How an arc names a state, or its return. Empty if it cannot."""
        return "" if name == RETURNS else name

    def add_arc(self, network: Network, state: State, step: Step, target: str) -> Iterator[Patch]:
        arcs = [arc for _, arc in self.arcs_of(network)]
        if not arcs or state.name == RETURNS:
            return
        site = Site(network, state, self.arcs_of(network)[0][0].arc._replace(target=target))
        said = f"In {state.name}, add an arc for {step}"
        if step.kind == "jump":
            said = (
                f"Let {network.name} end at {state.name}"
                if target == RETURNS
                else f"In {state.name}, add a jump"
            )
        said += f" to {target}" * (target != RETURNS)
        for test, actions, others, cost in self._bodies(network, state, step, target):
            if text := self.write_arc(site, step, test, actions):
                for rank, (source, edit) in enumerate(self.placings(network, state, text)):
                    changes = ((source.name, edit), *(e for each in others for e in each.changes))
                    yield Patch(said, changes, 1 + cost + 0.3 * rank)

    def placings(self, network: Network, state: State, text: str) -> Iterator[tuple[Source, Edit]]:
        """After the arcs that read something; and if the first arc always wins, before them."""
        arcs = [(e, arc) for e, arc in self.arcs_of(network) if e.state.name == state.name]
        reading = [arc for site, arc in arcs if site.arc.kind != "jump" or site.arc.test]
        if reading:
            yield reading[-1].source, beside(reading[-1].source, reading[-1].form, text)
        if arcs and not (reading and self.grammar.backtracks):
            yield arcs[0][1].source, beside(arcs[0][1].source, arcs[0][1].form, text, before=True)
        if not arcs and (form := next(self.enclosing(state.place), None)):
            yield self.locate(state.place)[0], Edit(form.end - 1, form.end - 1, " " + text)

    def _bodies(
        self, network: Network, state: State, step: Step, target: str
    ) -> Iterator[tuple[str, Sequence[str], Sequence[Patch], float]]:
        """A new arc's test and actions, any other changes that they need, and their cost."""

        def likeness(site: Site) -> int:
            arc = site.arc
            same = arc.label == step.label, arc.kind == step.kind, arc.target == target
            return 3 * same[0] + same[1] + 2 * same[2] + (site.state.name == state.name)

        def is_like(site: Site) -> bool:
            if step.kind == "jump":
                return site.arc.kind == "jump" and (site.arc.target == RETURNS) == (
                    target == RETURNS
                )
            return site.arc.kind != "jump"

        models = [pair for pair in self.arcs_of(network) if is_like(pair[0]) and pair[1].actions]
        models.sort(key=lambda pair: -likeness(pair[0]))
        if step.kind != "jump":
            new = self.arcs_of(network)[0][0].arc._replace(kind=step.kind, label=step.label)
            tests = self.tests_for(Site(network, state, new))
            tests = [self.call("AND", *tests) if tests[1:] else "".join(tests), ""]
            unset = [list(self.fillings(e, step)) for e in self.unset_registers(network)[:_MODELS]]
            guess = 0.45 * any(likeness(site) >= 5 for site, _ in models)  # A twin is surer.
            ways = [[action] for each in unset for action in each] + [[]] * bool(tests[0])
            for actions in [[each[0] for each in unset]] * bool(
                unset[1:] and step.kind == "class"
            ) + ways:
                yield from ((test, actions, (), guess) for test in dict.fromkeys(tests))
        for rank, (site, arc) in enumerate(models[:_MODELS]):
            old = rf"(?i)(?<=\(){re.escape(site.arc.label)}(?= )" if site.arc.label else "$^"
            actions = [re.sub(old, self.label_text(step), arc.text(each)) for each in arc.actions]
            if site.arc.test and site.arc.label == step.label:
                yield self.condition(arc), actions, (), 0.05 + rank / 20
            yield "", actions, (), 0.1 + rank / 20
        for actions, others in self.fresh_actions(network, step) if step.kind != "jump" else ():
            yield "", actions, others, 0.25
        if target == RETURNS and not models:
            yield "", [self.whole_value(network)], (), 0.1
        yield "", (), (), 0.3 * (step.kind != "jump")

    def condition(self, arc: ArcText) -> str:
        """An arc's test, without any part that does the reading."""
        return arc.text(arc.test)

    def fillings(self, register: str, step: Step) -> Iterable[str]:
        return [self.storing(register)]

    def whole_value(self, network: Network) -> str:
        """What a network that has no exit yet should return."""
        return self.cased("T")

    def tests_for(self, site: Site) -> list[str]:
        return []

    def unset_registers(self, network: Network) -> list[str]:
        """Those that the network reads and nothing sets, as when an arc has been lost."""
        return []

    def remove(self, site: Site) -> Iterator[Patch]:
        if arc := self.arc_at(site):
            said = f"In {site.state.name}, remove the {_name(site)}"
            yield patch(said, 1.6, arc.source, deletion(arc.source, arc.form.start, arc.form.end))

    def retarget(self, site: Site, target: str) -> Iterator[Patch]:
        arc, name = self.arc_at(site), self.state_text(site.network, target)
        if arc and arc.target and name:
            said = f"In {site.state.name}, send the {_name(site)} to {name}"
            yield patch(said, 0.7, arc.source, replacing(arc.target, name))

    def relabel(self, site: Site, step: Step) -> Iterator[Patch]:
        if not (arc := self.arc_at(site)):
            return
        said = f"In {site.state.name}, change {Step(*site.arc[:2])} to {step}"
        if arc.label and step.kind == site.arc.kind:
            yield patch(said, 0.7, arc.source, replacing(arc.label, self.label_text(step)))
        elif text := self.write_arc(site, step, self.condition(arc), [*map(arc.text, arc.actions)]):
            yield patch(said, 0.9, arc.source, replacing(arc.form, text))

    def reclass(self, word: str, old: str, new: str) -> Iterator[Patch]:
        """In any table of words: a class may head its words, follow them, or be listed with one."""
        for source, lists in self._word_lists.items():
            yield from self._moved(source, lists, word, old, new)

    @cached_property
    def _word_lists(self) -> dict[Source, list[tuple[Group, Group | None]]]:
        """The lists of symbols outside any arc, each with the list that it is in."""
        has_words = self.grammar.word_lists or any(e.lexical for e in self.outline.networks)
        return {
            source: [
                (group, parent)
                for group, parent in self._parents[source.name].values()
                if isinstance(group, Group) and all(isinstance(e, Atom) for e in group.items)
                if not any(e.head in self.ARCS for e in self.enclosing(source.place(group.start)))
            ]
            for source in self.grammar.sources
            if has_words
        }

    def _moved(
        self, source: Source, lists: list[tuple[Group, Group | None]], word: str, old: str, new: str
    ) -> Iterator[Patch]:
        def named(node: Node, name: str) -> Atom | None:
            return next((each for each in atoms_in(node) if fold(each.text) == fold(name)), None)

        def clause(group: Group, parent: Group | None) -> Node:
            is_key = parent and len(parent.items) == 2 and parent.items[0] is group
            return parent if parent and is_key else group

        said = f"Move {word} from {old} to {new}" if old else f"Add {word} to {new}"
        said = said if new else f"Take {word} out of {old}"
        drops = []
        for group, parent in lists:
            if (own := named(group, word)) and (not old or named(clause(group, parent), old)):
                drops.append(deletion(source, own.start, own.end))
                if own is group.items[0] and group.items[1:]:  # The word, and then its classes.
                    drops[-1] = Edit(own.start, group.items[1].start, "")
                    was = named(group, old) if old else None
                    text = f" {new}" * bool(new)
                    edit = (
                        Edit(was.start - 1, was.end, text) if was else Edit(own.end, own.end, text)
                    )
                    yield patch(said, 0.9, source, edit)
        if old and drops and not new:
            yield patch(said, 1.4, source, *drops)
        for group, parent in lists if new and (drops or not old) else ():
            if group.items and named(clause(group, parent), new) and not named(group, word):
                end = group.items[-1].end
                added = Edit(end, end, " " + self.label_text(Step("word", word)))
                yield patch(
                    said,
                    0.8,
                    source,
                    added,
                    *(drops if old or parent is clause(group, parent) else ()),
                )


def _name(site: Site) -> str:
    if site.arc.kind == "jump":
        return "exit" if site.arc.target == RETURNS else "jump"
    return f"arc for {Step(*site.arc[:2])}"
