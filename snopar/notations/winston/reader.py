"""Reading a file of networks, and checking the forms in their rules."""

from collections.abc import Iterable, Sequence

from snopar.languages.lisp.values import datum
from snopar.languages.winston.functions import FUNCTIONS
from snopar.languages.winston.rules import (
    ENDS,
    PARSE_WORD,
    VARIABLES,
    NetworkDefinition,
    Rule,
    StateDefinition,
)
from snopar.notations.lisp.checker import name_in
from snopar.notations.lisp.programs import (
    BINDERS,
    bindings_in,
    defined_by,
    functions_defined,
    report_passed_over,
    top_level,
)
from snopar.notations.winston.analyzer import ARROWS, STATE, Analyzer
from snopar.text.sexpr import Atom, Group, Node, read_forms, written
from snopar.text.source import Source
from snopar.text.spelling import did_you_mean
from snopar.text.words import fold

_MAKERS = ("RECORD", "COMPILE")
_NETWORK = "Write a network as (NAME STATE...). " + STATE


class WinstonReader(Analyzer):
    """Names come first, from all the files together; then `read_networks` reads the rules."""

    functions = FUNCTIONS
    help_topic = "winston"

    def __init__(self, source: Source) -> None:
        super().__init__(source)
        self.networks: dict[str, NetworkDefinition] = {}
        self.properties: list[Node] = []
        self.variables_set: set[str] = set()
        self.variables_read: list[Atom] = []
        self._bodies: dict[str, tuple[Atom, Group, Sequence[Node]]] = {}
        self._callable: dict[str, str] = {}
        self._other_lisp: list[Group] = []
        reading = read_forms(source)
        self.problems += reading.diagnostics
        forms = [each for form in top_level(reading.forms) for each in _unwrapped(form)]
        self.defined = functions_defined(forms)
        self._wrappers = functions_defined(reading.forms) - self.defined
        for form in forms:
            self._top_level(form)
        self.names = [name.text for name, _, _ in self._bodies.values()]
        damaged = (
            item for form in reading.damaged if isinstance(form, Group) for item in form.items[:2]
        )
        self.names += [item.text for item in damaged if isinstance(item, Atom)]

    def _top_level(self, form: Node) -> None:
        if isinstance(form, Group) and form.head == "DEFPROP":
            self.properties.append(form)
            return
        if isinstance(form, Group) and _is_other_lisp(form):
            self._other_lisp.append(form)
            return
        if isinstance(form, Group) and form.head in self._wrappers and len(form.items) == 1:
            return  # In Lisp, this call is what makes the wrapped network.
        items = form.items[form.head in _MAKERS :] if isinstance(form, Group) else ()
        if not isinstance(form, Group) or not items or not isinstance(name := items[0], Atom):
            self.report(form, "N1", "A network with a name belongs here.", _NETWORK)
        elif fold(name.text) in self._bodies:
            message = f"The network {name.text} is defined twice."
            self.report(name, "duplicate-label", message, "Remove one, or rename it.")
        else:
            self._bodies[fold(name.text)] = name, form, items[1:]

    def read_networks(self, all_names: Iterable[str]) -> None:
        self._callable = {fold(name): name for name in (PARSE_WORD, *all_names)}
        for key, (name, form, body) in self._bodies.items():
            if not body:
                self.report(form, "N1", f"The network {name.text} has no states.", _NETWORK)
            self.networks[key] = NetworkDefinition(
                name.text, self.source.place(name.start), self._states(body)
            )
        report_passed_over(self, self._other_lisp)

    def _states(self, body: Sequence[Node]) -> tuple[StateDefinition, ...]:
        named = [(self.state_name(state), state) for state in body]
        targets = [*(name.text for name, _ in named if name), *ENDS]
        states: dict[str, StateDefinition] = {}
        for name, state in named:
            nodes = state.items[1:] if isinstance(state, Group) else ()
            if name and name.text.upper() == "IF":
                self.report(state, "N4", "A rule stands where a state belongs.", STATE)
                continue
            rules = tuple(rule for node in nodes if (rule := self._rule(node, targets)))
            if name and (fold(name.text) in states or name.text.upper() in ENDS):
                message = f"The name {name.text} is already in use in this network."
                self.report(
                    name, "duplicate-label", message, "Put their rules together, or rename one."
                )
            elif name:
                place, last = self.source.place(name.start), self.source.place(state.end - 1).line
                states[fold(name.text)] = StateDefinition(name.text, place, last, rules)
        return tuple(states.values())

    def _rule(self, node: Node, targets: Sequence[str]) -> Rule | None:
        parts = self.rule_parts(node, targets)
        if parts is None:
            return None
        self.check_all([parts.test, *parts.actions])
        text = f"IF {written(self.source, parts.test)} >>> {parts.target.text}"
        actions = tuple(map(datum, parts.actions))
        return Rule(
            self.source.place(node.start), text, datum(parts.test), parts.target.text, actions
        )

    def special_names(self) -> Iterable[str]:
        return ["SETQ", *self._callable.values()]

    def check_symbol(self, atom: Atom) -> None:
        self.variables_read.append(atom)

    def check_special(self, form: Group) -> bool:
        head, arguments = form.head, form.items[1:]
        if fold(head) in self._callable:
            if len(arguments) != 2:
                advice = f"Write ({head} THIS-NODE FEATURES), with NIL for no features."
                self.report(
                    form, "arguments", f"A network takes 2 arguments, not {len(arguments)}.", advice
                )
            self.check_all(arguments)
            return True
        if head == "SETQ":
            names = [name.text for name in arguments[::2] if isinstance(name, Atom) and datum(name)]
            if not arguments or len(names) * 2 != len(arguments):
                self.report(
                    form,
                    "arguments",
                    "SETQ takes a variable and a value.",
                    "Write (SETQ NAME FORM).",
                )
            self.variables_set.update(map(fold, names))
            self.check_all(arguments[1::2])
            return True
        self._note_register(head, arguments)
        return False

    def _note_register(self, head: str, arguments: Sequence[Node]) -> None:
        if head not in ("SETR", "ADDR", "GETR", "PUTPROP") or not arguments:
            return
        register = arguments[-1 if head == "PUTPROP" else 0]
        name = name_in(register) if isinstance(register, Group) else None
        if head != "GETR":
            self.registers_set.append(self.mention(name or Atom("*", register.start, register.end)))
        elif name:
            self.registers_read.append(self.mention(name))

    def check_variables(self, known: set[str]) -> None:
        # Every variable starts as NIL, so another value given outside the networks would be lost.
        settings = (each for form in self._other_lisp for each in bindings_in(form))
        for name, value in settings:
            is_read = any(fold(atom.text) == fold(name.text) for atom in self.variables_read)
            if is_read and datum(value) and name.text.upper() not in VARIABLES:
                message = f"{name.text} is set outside the networks, where no Lisp is run."
                advice = f"Put (SETQ {name.text} ...) after AFTER, in the first rule."
                self.report(name, "lisp", message, advice)
            known = known | {fold(name.text)}
        for atom in self.variables_read:
            if fold(atom.text) not in known and atom.text.upper() not in VARIABLES:
                advice = f"To mean the word itself, quote it: '{atom.text}."
                names = [*VARIABLES, *sorted(known - set(map(fold, VARIABLES)))]
                near = self.near(atom, names)
                # A word or a variable of one's own may well be a letter away from another.
                is_sure = len(near) == 1 and near[0].upper() in VARIABLES and "-" in near[0]
                message = f"Nothing sets the variable {atom.text}."
                self.report(
                    atom,
                    "unknown-variable",
                    message,
                    did_you_mean(near, advice)
                    if is_sure
                    else f"{did_you_mean(near)} {advice}".strip(),
                    near[0] if is_sure else None,
                    choices=[*near, f"'{atom.text}"],
                )


def _unwrapped(form: Node) -> Sequence[Node]:
    """Lazaro makes each network inside a function: (DEFUN NAME () (RECORD ...))."""
    if isinstance(form, Group) and form.head == "DEFUN" and defined_by(form):
        body = [each for each in form.items[3:] if not (isinstance(each, Atom) and each.literal)]
        if (
            body
            and not datum(form.items[2])
            and all(isinstance(e, Group) and e.head in (*_MAKERS, "DEFPROP") for e in body)
        ):
            return body
    return [form]


def _is_other_lisp(form: Group) -> bool:
    """Whether it is a definition, a setting or a call, and not even a damaged network."""
    if defined_by(form) or form.head in BINDERS:
        return True
    rest = form.items[1:]
    quotes = any(isinstance(each, Group) and each.head == "QUOTE" for each in rest)
    is_call = quotes or form.head in (*FUNCTIONS, "FORMAT") or form.head.startswith("DEF")
    return is_call and form.head not in _MAKERS and not _has_rule(form)


def _has_rule(node: Node) -> bool:
    return node.text in ARROWS if isinstance(node, Atom) else any(map(_has_rule, node.items))
