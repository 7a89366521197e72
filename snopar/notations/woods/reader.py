"""Reading a file of states and arcs."""

import re
from collections.abc import Sequence

from snopar.engines.atn.arcs import CALLS, USAGE, Arc, StateDefinition
from snopar.engines.atn.functions import SETTERS
from snopar.engines.lisp.values import datum
from snopar.notations.lisp.checker import name_in
from snopar.notations.woods.checker import WoodsForms, atoms_in
from snopar.text.display import shorten
from snopar.text.sexpr import Atom, Group, Node, read_forms, written
from snopar.text.source import Source
from snopar.text.words import fold

_SWITCH = re.compile(r"(?i)(?:[\w-]*::?)?\*(?:parse-trees|all-parses)\*")
_LISP = re.compile(r"(?i)DEF\w+|SET[QF]?|IN-PACKAGE|LOAD|REQUIRE|LET\*?|PROGN|FORMAT|PRINT|\^")


class _Malformed(Exception):
    """An arc's shape is wrong, and that has been reported."""


class WoodsReader(WoodsForms):
    def __init__(self, source: Source) -> None:
        super().__init__(source)
        self.states: dict[str, StateDefinition] = {}
        self.base_nodes: list[str] = []
        self.state_uses: list[Atom] = []
        reading = read_forms(source)
        self.problems += reading.diagnostics
        # The states of a form that does not balance may be anywhere inside it.
        self.maybe_states = {fold(atom.text) for form in reading.damaged for atom in atoms_in(form)}
        for form in reading.forms:
            self._top_level(form)

    def _top_level(self, form: Node) -> None:
        if isinstance(form, Atom):
            if form.text.startswith("#") and len(form.text) > 1:
                self.base_nodes.append(form.text[1:])
            elif form.text != "^":
                advice = "Write a state as (NAME ARC...), or start a comment with a semicolon."
                self.report(form, "syntax", f"{form.text} is not inside a state.", advice)
        elif self._is_wrapper(form):
            for inner in form.items[form.head in ("QUOTE", "^") :]:
                self._top_level(inner)
        elif form.head in ("SETQ", "SETF") and _only_switches(form.items[1::2]):
            pass
        elif _LISP.fullmatch(form.head) and not _has_arcs(form):
            text = shorten(written(self.source, form), 40)
            advice = "Remove it: a grammar holds only states, and SNOPAR runs no Lisp."
            self.report(form.items[0], "lisp", f"The Lisp form {text} cannot be used.", advice)
        else:
            self._state(form)

    def _is_wrapper(self, form: Group) -> bool:
        if form.head in ("QUOTE", "^"):
            return len(form.items) == 2 and isinstance(form.items[1], Group)
        first = form.items[0] if form.items else form
        return isinstance(first, Group) or (form.head.startswith("#") and not first.literal)

    def _state(self, form: Group) -> None:
        name = form.items[0]
        assert isinstance(name, Atom)
        if form.head in USAGE and len(form.items) > 1 and not _has_arcs(form):
            advice = "Look for a ) too many at the end of the arc before it."
            self.report(name, "bracket", f"This {form.head} arc is outside every state.", advice)
            return
        if earlier := self.states.get(fold(name.text)):
            message = f"The state {name.text} is already on line {earlier.place.line}."
            self.report(name, "duplicate-label", message, "Put their arcs together, or rename one.")
        arcs = tuple(self._arcs(form.items[1:]))
        place, last = self.source.place(name.start), self.source.place(form.end - 1).line
        self.states.setdefault(fold(name.text), StateDefinition(name.text, place, last, arcs))

    def _arcs(self, nodes: Sequence[Node]) -> list[Arc]:
        arcs = []
        for node in nodes:
            try:
                arcs.append(self._arc(node))
            except _Malformed:
                continue
        return arcs

    def _fail(self, node: Node, code: str, message: str, advice: str) -> _Malformed:
        self.report(node, code, message, advice)
        return _Malformed()

    def _arc(self, node: Node) -> Arc:
        if isinstance(node, Atom) or not node.head:
            raise self._fail(node, "syntax", "This is not an arc.", f"Write one as {USAGE['CAT']}.")
        kind, (first, *rest) = node.head, node.items
        assert isinstance(first, Atom)
        if kind not in USAGE:
            advice = f"The arcs are {', '.join(USAGE)}."
            if _has_arcs(node):
                self.maybe_states.add(fold(first.text))
                advice = "If this is a state, a ) is missing at the end of the state before it."
            message = f"There is no arc type {first.text}."
            self.report_unknown(
                first, "unknown-arc", message, () if _has_arcs(node) else USAGE, advice
            )
            raise _Malformed
        arc = Arc(kind, self.source.place(node.start), written(self.source, node))
        usage = f"Write {USAGE[kind]}."
        if len(rest) < 1 + (kind in ("CALL", "RCALL")):
            raise self._fail(node, "arguments", f"This {kind} arc is too short.", usage)
        if kind == "GROUP":
            members = self._arcs(rest)
            return arc._replace(
                members=tuple(a for each in members for a in each.members or (each,))
            )
        arc = self._opening(arc, rest)
        if kind not in ("POP", "JUMP", "TO"):
            arc = self._ending(arc, node, rest)
        if rest and not (isinstance(rest[0], Group) and rest[0].head in SETTERS):
            self.check(rest[0])
            arc = arc._replace(test=datum(rest.pop(0)))
        return self._with_actions(arc, node, rest)

    def _opening(self, arc: Arc, rest: list[Node]) -> Arc:
        """Take what comes before the test off `rest`."""
        first, usage = rest.pop(0), f"Write {USAGE[arc.kind]}."
        if arc.kind == "POP":
            self.check(first)
            return arc._replace(form=datum(first))
        if arc.kind in ("JUMP", "TO"):
            parts = first.items if isinstance(first, Group) and arc.kind == "TO" else (first,)
            return self._leading_to(arc, first, parts, arc.kind == "TO")
        if isinstance(first, Group) and first.head == "QUOTE" and len(first.items) == 2:
            first = first.items[1]
        names = first.items if isinstance(first, Group) and arc.kind in ("WRD", "CAT") else (first,)
        labels = [name for name in names if isinstance(name, Atom) and name.text.strip()]
        if not labels or len(labels) < len(names):
            raise self._fail(first, "arguments", f"{arc.kind} needs a name here.", usage)
        arc = arc._replace(labels=tuple(" ".join(label.text.split()) for label in labels))
        if arc.kind in CALLS:
            self.state_uses.append(labels[0])
            arc = arc._replace(labels=(labels[0].text,))
        if arc.kind in ("CALL", "RCALL"):
            self.check(rest[0])
            arc = arc._replace(form=datum(rest.pop(0)))
        return arc

    def _ending(self, arc: Arc, node: Group, rest: list[Node]) -> Arc:
        last = rest[-1] if rest else None
        if isinstance(last, Group) and last.head in ("TO", "JUMP"):
            rest.pop()
            return self._leading_to(arc, last, last.items[1:], last.head == "TO")
        advice = "End it with (TO STATE), or with (JUMP STATE) to leave the word unread."
        if early := [each for each in rest if isinstance(each, Group) and each.head == "TO"]:
            advice = "Move it to the end, after the actions."
            raise self._fail(early[0], "ending", "TO must be the last thing in its arc.", advice)
        word = last.items[0] if isinstance(last, Group) and len(last.items) == 2 else None
        if isinstance(word, Atom) and word.text.upper() not in self.functions:
            self.report_unknown(word, "ending", f"{word.text} is not TO.", ("TO", "JUMP"), advice)
            raise _Malformed
        raise self._fail(
            node.items[0], "ending", f"This {arc.kind} arc does not say where to go.", advice
        )

    def _leading_to(self, arc: Arc, node: Node, parts: Sequence[Node], reads: bool) -> Arc:
        state = name_in(parts[0]) if parts else None
        if state is None or len(parts) > 1 + reads:
            advice = "Write (TO STATE), (TO STATE FORM) or (JUMP STATE)."
            raise self._fail(node, "ending", "This must name the next state.", advice)
        self.state_uses.append(state)
        self.check_all(parts[1:])
        return arc._replace(
            target=state.text, reads=reads, next_input=datum(parts[1]) if parts[1:] else ()
        )

    def _with_actions(self, arc: Arc, node: Group, actions: list[Node]) -> Arc:
        before: list[Node] = []
        if arc.kind in ("CALL", "RCALL"):
            index = next((i for i, each in enumerate(actions) if isinstance(each, Atom)), None)
            if index is None:
                message = f"This {arc.kind} arc names no register for its result."
                raise self._fail(node.items[0], "arguments", message, f"Write {USAGE[arc.kind]}.")
            before, register, actions = actions[:index], actions[index], actions[index + 1 :]
            assert isinstance(register, Atom)
            arc = arc._replace(register=register.text)
            self.registers_set += [self.mention(register)] * (register.text != "*")
        sending = [action for action in actions if _sends(action)]
        if sending and arc.kind not in CALLS:
            advice = "Use SETR here, or move this to a PUSH or CALL arc."
            self.report(
                sending[0], "arguments", "SENDR is only for arcs that call a network.", advice
            )
        for action in (*before, *actions):
            if isinstance(action, Atom):
                advice = f"An action is in brackets, as in (SETR NAME *). Write {USAGE[arc.kind]}."
                self.report(action, "syntax", f"{action.text} is not an action.", advice)
            else:
                self.check(action)
        after = [action for action in actions if not _sends(action)]
        return arc._replace(
            before=tuple(map(datum, before + sending)), actions=tuple(map(datum, after))
        )


def _has_arcs(form: Group) -> bool:
    second = form.items[1] if len(form.items) > 1 else None
    return isinstance(second, Group) and second.head in USAGE and len(second.items) > 1


def _only_switches(names: Sequence[Node]) -> bool:
    return bool(names) and all(isinstance(n, Atom) and _SWITCH.fullmatch(n.text) for n in names)


def _sends(action: Node) -> bool:
    return any(atom.text.upper() == "SENDR" and not atom.literal for atom in atoms_in(action))
