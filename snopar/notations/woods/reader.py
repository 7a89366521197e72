"""Reading a file of states and arcs."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from snopar.engines.atn.arcs import CALLS, USAGE, Arc, StateDefinition
from snopar.engines.atn.functions import SETTERS
from snopar.languages.lisp.values import Value
from snopar.notations.lisp import programs
from snopar.notations.lisp.checker import name_in
from snopar.notations.woods.checker import WoodsForms, sets_switches
from snopar.text.sexpr import Atom, Group, Node, atoms_in, read_forms, without_quote, written
from snopar.text.source import Source
from snopar.text.words import fold

_LISP = re.compile(r"=?DEF[\w-]+|SET[QF!]?|LET\*?|PROGN|FORMAT|PRIN[TC1]|EVAL-WHEN|#!|\^\^?")
_ESCAPES = ("^", "^^")  # In SNePS, what follows one is Lisp or a command of SNePS itself.
_KINDS = {kind: kind for kind in USAGE} | {"MEM": "WRD"}


class _Malformed(Exception):
    """An arc's shape is wrong, and that has been reported."""


class WoodsReader(WoodsForms):
    def __init__(self, source: Source, held_classes: Sequence[str] = ()) -> None:
        super().__init__(source, held_classes)
        self.states: dict[str, StateDefinition] = {}
        self.base_nodes: list[str] = []
        self.state_uses: list[Atom] = []
        reading = read_forms(source)
        self.problems += reading.diagnostics
        # The states of a form that does not balance may be anywhere inside it.
        self.maybe_states = {fold(atom.text) for form in reading.damaged for atom in atoms_in(form)}
        self._other_lisp: list[Group] = []
        states = [state for form in reading.forms for state in self._states_in(form)]
        self.defined = programs.functions_defined(self._other_lisp)
        for state in states:
            self._state(state)
        programs.report_passed_over(self, self._other_lisp)

    def _states_in(self, form: Node) -> Iterator[Group]:
        if isinstance(form, Atom):
            if form.text.startswith("#") and len(form.text) > 1:
                self.base_nodes.append(form.text[1:])
            elif form.text not in _ESCAPES:
                advice = "Write a state as (NAME ARC...), or start a comment with a semicolon."
                self.report(form, "syntax", f"{form.text} is not inside a state.", advice)
        elif _has_arcs(form) and isinstance(form.items[0], Atom) and form.head != "QUOTE":
            yield form
        elif (inside := _wrapped_in(form)) is not None:
            for inner in inside:
                yield from self._states_in(inner)
        elif form.head in _ESCAPES and len(form.items) > 1:
            self._note_lisp(form._replace(items=form.items[1:]))
        elif _LISP.fullmatch(form.head) or programs.is_declaration(form) or _is_call(form):
            self._note_lisp(form)
        else:
            yield form

    def _note_lisp(self, form: Group) -> None:
        relations = [name_in(item) for item in form.items[1:]]
        if form.head == "DEFINE" and all(relations):
            self.relations_built += [name.text for name in relations if name]
        elif not sets_switches(form) and not programs.is_declaration(form):
            self._other_lisp.append(form)

    def _state(self, form: Group) -> None:
        name = form.items[0]
        assert isinstance(name, Atom)
        if form.head in USAGE and len(form.items) > 1 and not _has_arcs(form):
            advice = "Put it inside a state's brackets, indented like that state's other arcs."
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
        if isinstance(node, Atom) or not (head := node.head):
            raise self._fail(node, "syntax", "This is not an arc.", f"Write one as {USAGE['CAT']}.")
        first, *rest = node.items
        assert isinstance(first, Atom)
        if not (kind := _KINDS.get(head)):
            advice = f"The arcs are {', '.join(USAGE)}."
            if _has_arcs(node):
                self.maybe_states.add(fold(first.text))
                advice = "If this is a state, a ) is missing at the end of the state before it."
            message = f"There is no arc type {first.text}."
            self.report_unknown(
                first, "unknown-arc", message, () if _has_arcs(node) else USAGE, advice
            )
            raise _Malformed
        if len(rest) < 1 + (kind in ("CALL", "RCALL")):
            raise self._fail(node, "arguments", f"This {kind} arc is too short.", _usage(kind))
        fields: dict[str, Any]
        if kind == "GROUP":
            members = [arc for each in self._arcs(rest) for arc in each.members or (each,)]
            fields = {"members": tuple(members)}
        else:
            fields = self._opening(kind, rest)
            if kind not in ("POP", "JUMP", "TO"):
                fields |= self._ending(kind, node, rest)
            if rest and not (isinstance(rest[0], Group) and rest[0].head in (*SETTERS, "!")):
                fields["test"] = self.translated(rest.pop(0))
            fields |= self._actions(kind, node, rest) if rest or kind in CALLS else {}
        return Arc(kind, self.source.place(node.start), written(self.source, node), **fields)

    def _opening(self, kind: str, rest: list[Node]) -> dict[str, Any]:
        """Take what comes before the test off `rest`."""
        first = rest.pop(0)
        if kind == "POP":
            return {"form": self.translated(first)}
        if kind in ("JUMP", "TO"):
            parts = first.items if isinstance(first, Group) and kind == "TO" else (first,)
            return self._leading_to(first, parts, kind == "TO")
        if isinstance(first, Group):
            self._check_one_word(first, rest)
            self.check_word(first)
            first = without_quote(first)
        names = first.items if isinstance(first, Group) and kind in ("WRD", "CAT") else (first,)
        labels = [name for name in names if isinstance(name, Atom) and name.text.strip()]
        if not labels or len(labels) < len(names):
            raise self._fail(first, "arguments", f"{kind} needs a name here.", _usage(kind))
        if kind not in CALLS:
            self.check_words(first)
            return {"labels": tuple([" ".join(label.text.split()) for label in labels])}
        self.state_uses.append(labels[0])
        scanned = {} if kind == "PUSH" else {"form": self.translated(rest.pop(0))}
        return {"labels": (labels[0].text,), **scanned}

    def _check_one_word(self, label: Group, rest: Sequence[Node]) -> None:
        """Report quotes round two words, which would make the second the arc's test."""
        last = rest[0] if rest and label.head == "QUOTE" else None
        if isinstance(last, Atom) and not last.literal and last.text.endswith(("'", "’")):
            whole = Atom("", label.start, last.end)
            words = f'"{written(self.source, whole)[1:-1]}"'
            message = "In Lisp, several words go in double quotes."
            self.report(whole, "syntax", message, f"Write {words}.", choices=[words])
            raise _Malformed

    def _ending(self, kind: str, node: Group, rest: list[Node]) -> dict[str, Any]:
        last = rest[-1] if rest else None
        if isinstance(last, Group) and (head := last.head) in ("TO", "JUMP"):
            rest.pop()
            return self._leading_to(last, last.items[1:], head == "TO")
        advice = "End it with (TO STATE), or with (JUMP STATE) to leave the word unread."
        if early := [each for each in rest if isinstance(each, Group) and each.head == "TO"]:
            advice = "Move it to the end, after the actions."
            raise self._fail(early[0], "ending", "TO must be the last thing in its arc.", advice)
        word = last.items[0] if isinstance(last, Group) and len(last.items) == 2 else None
        if isinstance(word, Atom) and word.text.upper() not in self.functions:
            self.report_unknown(word, "ending", f"{word.text} is not TO.", ("TO", "JUMP"), advice)
            raise _Malformed
        message = f"This {kind} arc does not say where to go."
        raise self._fail(node.items[0], "ending", message, advice)

    def _leading_to(self, node: Node, parts: Sequence[Node], reads: bool) -> dict[str, Any]:
        state = name_in(parts[0]) if parts else None
        if state is None or len(parts) > 1 + reads:
            advice = "Write (TO STATE), (TO STATE FORM) or (JUMP STATE)."
            raise self._fail(node, "ending", "This must name the next state.", advice)
        self.state_uses.append(state)
        next_input = self.translated(parts[1]) if len(parts) > 1 else ()
        return {"target": state.text, "reads": reads, "next_input": next_input}

    def _actions(self, kind: str, node: Group, actions: list[Node]) -> dict[str, Any]:
        early, register = 0, "*"
        if kind in ("CALL", "RCALL"):
            named = [(i, each) for i, each in enumerate(actions) if isinstance(each, Atom)]
            if not named:
                message = f"This {kind} arc names no register for its result."
                raise self._fail(node.items[0], "arguments", message, _usage(kind))
            early, atom = named[0]
            register = atom.text
            self.set_atoms += [atom] * (register != "*")
            del actions[early]
        before: list[Value] = []
        after: list[Value] = []
        for index, action in enumerate(actions):
            if isinstance(action, Atom):
                advice = f"An action is in brackets, as in (SETR NAME *). {_usage(kind)}"
                self.report(action, "syntax", f"{action.text} is not an action.", advice)
                continue
            if action.head == "!" and kind in CALLS:  # Woods's mark for what precedes the call.
                before += map(self.translated, action.items[1:])
                continue
            sends, form = self.sends, self.translated(action)
            self.check_effect(action)
            (before if index < early or self.sends > sends else after).append(form)
            if self.sends > sends and kind not in CALLS:
                advice = "Use SETR here, or move this to a PUSH or CALL arc."
                self.report(
                    action, "arguments", "SENDR is only for arcs that call a network.", advice
                )
        return {"before": tuple(before), "register": register, "actions": tuple(after)}


def _usage(kind: str) -> str:
    return f"Write {USAGE[kind]}."


def _has_arcs(form: Group) -> bool:
    second = form.items[1] if len(form.items) > 1 else None
    return isinstance(second, Group) and second.head in _KINDS and len(second.items) > 1


def _is_call(form: Group) -> bool:
    """Whether a form is a Lisp call such as (PARSE '(THE DOG RAN)), and not a state."""
    first = form.items[1] if len(form.items) > 1 and form.head not in _KINDS else None
    if isinstance(first, Group):
        return first.head == "QUOTE" and not any(map(_is_arc, form.items[2:]))
    return bool(first and first.literal)


def _is_arc(node: Node) -> bool:
    return isinstance(node, Group) and node.head in _KINDS


def _wrapped_in(form: Group) -> Sequence[Node] | None:
    """The forms inside one that only holds them together, or gives a list of states a name."""
    first = form.items[0] if form.items else form
    if isinstance(first, Group) or (form.head.startswith("#") and form.head != "#!"):
        return None if isinstance(first, Atom) and first.literal else form.items
    if form.head in ("QUOTE", *_ESCAPES) and all(isinstance(n, Group) for n in form.items[1:]):
        return form.items[1:] or None
    for _, value in programs.bindings_in(form):
        states = programs.constant_in(value)
        if isinstance(states, Group) and any(
            isinstance(state, Group) and _has_arcs(state) for state in states.items
        ):
            return states.items
    return None
