"""Checking forms as they are read, so that a slip is reported where it was typed."""

from collections.abc import Iterable

from snopar.engines.lisp.functions import CONTROL, Functions
from snopar.engines.lisp.macros import expanded
from snopar.engines.lisp.values import datum, is_number
from snopar.parsing.outline import Mention
from snopar.text import limits
from snopar.text.diagnostics import Diagnostic, Severity
from snopar.text.sexpr import Atom, Group, Node
from snopar.text.source import Source
from snopar.text.spelling import did_you_mean, nearest, only, only_state
from snopar.text.words import fold

_CONTROL_SIZES = {"QUOTE": (1, 1), "IF": (2, 3)}


def name_in(node: Node | None) -> Atom | None:
    """A name, whether or not it is quoted."""
    if isinstance(node, Group) and node.head == "QUOTE" and len(node.items) == 2:
        node = node.items[1]
    return node if isinstance(node, Atom) else None


class FormChecker:
    """A notation's reader extends this with its own symbols and special forms."""

    functions: Functions
    help_topic: str

    def __init__(self, source: Source) -> None:
        self.source = source
        self.problems: list[Diagnostic] = []
        self.registers_set: list[Mention] = []
        self.registers_read: list[Mention] = []
        self.bound: frozenset[str] = frozenset()  # The variables of the LETs round a form.

    def report(
        self,
        node: Node,
        code: str,
        message: str,
        advice: str,
        repair: str | None = None,
        severity: Severity = "error",
    ) -> None:
        self.problems.append(
            self.source.problem(
                node.start, node.end, code, message, advice, replace_with=repair, severity=severity
            )
        )

    def _near(self, atom: Atom, names: Iterable[str]) -> list[str]:
        near = nearest(atom.text, names) if len(self.problems) < limits.NAMES_GUESSED else []
        if atom.text.islower():
            return [name.lower() if name.isupper() else name for name in near]
        return near

    def report_unknown(
        self, atom: Atom, code: str, message: str, names: Iterable[str], otherwise: str
    ) -> str | None:
        """Report a name that is not among `names`. Returns the repair, if one is sure."""
        near = self._near(atom, names)
        # Names as short as S1 and S2 are always near each other.
        repair = only(near) if len(atom.text) > 2 else None
        self.report(atom, code, message, did_you_mean(near, otherwise), repair)
        return repair

    def report_unknown_state(
        self, atom: Atom, code: str, message: str, names: Iterable[str], otherwise: str
    ) -> None:
        """Unlike a function, a state may be one that is not written yet."""
        near = self._near(atom, names)
        advice, repair = did_you_mean(near, otherwise), only_state(atom.text, near)
        if near and not repair:
            advice += f" If not: {otherwise}"
        self.report(atom, code, message, advice, repair)

    def mention(self, atom: Atom) -> Mention:
        return Mention(atom.text, self.source.place(atom.start))

    def check_symbol(self, atom: Atom) -> None:
        """A bare symbol that will be evaluated."""

    def check_special(self, form: Group) -> bool:
        """Check a form of the notation's own, and return whether it was one."""
        return False

    def special_names(self) -> Iterable[str]:
        return ()

    def check(self, node: Node) -> None:
        if isinstance(node, Atom):
            if _is_variable(node) and not (self.bound and fold(node.text) in self.bound):
                self.check_symbol(node)
            return
        if self.bound and node.head in ("SETQ", "SETF"):
            for name in node.items[1::2]:
                if isinstance(name, Atom) and fold(name.text) in self.bound:
                    message = f"{name.text} belongs to a LET, and cannot be set again."
                    self.report(name, "lisp", message, "Use a register, or another LET.")
        if node.items and not self.check_special(node):
            self._check_call(node)

    def check_all(self, nodes: Iterable[Node]) -> None:
        for node in nodes:
            self.check(node)

    def _check_call(self, form: Group) -> None:
        first, *arguments = form.items
        if not isinstance(first, Atom):
            advice = "Remove a pair of brackets, or put ' before a list that is only data."
            self.report(first, "bracket", "A list stands where a function's name belongs.", advice)
        elif form.head in CONTROL:
            self._check_control(form, arguments)
        elif form.head in self.functions:
            self._check_function(form, arguments)
        else:
            names = [*self.functions, *CONTROL, *self.special_names()]
            advice = f"Other Lisp is not run. Type :help {self.help_topic} for the forms that are."
            message = f"There is no function {first.text}."
            self.report_unknown(first, "unknown-function", message, names, advice)

    def _check_control(self, form: Group, arguments: list[Node]) -> None:
        least, most = _CONTROL_SIZES.get(form.head, (0, len(arguments)))
        usage = "Write " + CONTROL[form.head].partition("\n")[0] + "."
        if not least <= len(arguments) <= most:
            self.report(form, "arguments", f"{form.head} has the wrong number of parts.", usage)
        elif form.head == "COND":
            for clause in arguments:
                if isinstance(clause, Group) and clause.items:
                    self.check_all(clause.items)
                else:
                    self.report(clause, "arguments", "A clause of COND must be a list.", usage)
        elif form.head != "QUOTE":
            self.check_all(arguments)
        elif self.source.plain.startswith("''", form.start):
            mark, message = Atom("'", form.start, form.start + 1), "This is quoted twice."
            self.report(mark, "quote", message, "Remove one of the marks.", "", "warning")

    def _check_function(self, form: Group, arguments: list[Node]) -> None:
        function = self.functions[form.head]
        usage = f"Write {function.usage}."
        if len(arguments) > function.most:
            arguments = arguments[: len(expanded(datum(form), self.functions)) - 1]
        if not function.least <= len(arguments) <= function.most:
            message = f"{function.name} takes {function.wanted}, not {len(arguments)}."
            self.report(form, "arguments", message, usage)
        elif function.named and not is_name(arguments[0]):
            self.report(arguments[0], "arguments", f"{function.name} needs a name here.", usage)
        elif function.run.__name__ in ("LET", "LETSTAR"):
            self._check_let(arguments[0], arguments[1:], usage, in_turn=form.head != "LET")
        elif form.head == "CASE":
            self.check(arguments[0])
            for clause in arguments[1:]:
                self._check_case(clause, usage)
        else:
            self.check_all(arguments[function.named :])

    def _check_let(self, bindings: Node, body: list[Node], usage: str, in_turn: bool) -> None:
        outer = inner = self.bound
        if isinstance(bindings, Atom) and bindings.text.upper() != "NIL":
            self.report(bindings, "arguments", "The variables of LET go in a list.", usage)
        for binding in bindings.items if isinstance(bindings, Group) else ():
            name, *form = (
                binding.items if isinstance(binding, Group) and binding.items else [binding]
            )
            if not isinstance(name, Atom) or not _is_variable(name) or len(form) > 1:
                self.report(binding, "arguments", "A name and its value belong here.", usage)
                continue
            self.bound = inner if in_turn else outer
            self.check_all(form)
            inner |= {fold(name.text)}
        self.bound = inner
        self.check_all(body)
        self.bound = outer

    def _check_case(self, clause: Node, usage: str) -> None:
        if not isinstance(clause, Group) or not clause.items:
            self.report(clause, "arguments", "A clause of CASE must be a list.", usage)
            return
        words = clause.items[0]
        if isinstance(words, Group) and words.head == "QUOTE":
            message = "The words of a CASE clause are not quoted."
            self.report(words, "quote", message, "Remove the quote mark.", severity="warning")
        self.check_all(clause.items[1:])


def _is_variable(atom: Atom) -> bool:
    return not (atom.literal or is_number(atom.text) or atom.text.upper() in ("T", "NIL"))


def is_name(node: Node) -> bool:
    name = name_in(node)
    return name is not None and (name.literal or name.text.upper() != "NIL")
