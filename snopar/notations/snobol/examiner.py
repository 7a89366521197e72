"""Running typed SNOBOL statements against the stacks of a finished parse, as in 1976."""

from collections.abc import Callable

from snopar.engines.descent.calls import State
from snopar.languages.snobol.builtins.parser_functions import FUNCTIONS
from snopar.languages.snobol.environment import Register, Stack
from snopar.languages.snobol.program import Program
from snopar.languages.snobol.tree import Call, Statement, Variable
from snopar.notations.snobol.checks.names import check_names
from snopar.notations.snobol.compiler import Linker
from snopar.notations.snobol.machine import Linked, Machine, Network
from snopar.notations.snobol.syntax.statements import INDENT, needs_indent, read_statements
from snopar.parsing.events import TraceSwitched
from snopar.parsing.job import Job
from snopar.parsing.stacks import Stacks
from snopar.text.diagnostics import Fault, GrammarError, errors_in
from snopar.text.source import Source
from snopar.text.structures import show
from snopar.text.words import fold

_NAME = "what you typed"
_OWN_STACKS = ("path", "savew", "saveq")


class Examiner(Machine):
    """Variables and labels last from line to line, and what is popped stays popped."""

    def __init__(self, job: Job, stacks: Stacks, say: Callable[[str], None]) -> None:
        super().__init__(job.again(), Linked({}, {}, ()))
        self.stacks, self.say = stacks, say
        self.text, self.q, self.word = stacks.rest, stacks.structure, stacks.word
        self.trace_wanted: bool | None = None
        self._typed: list[Statement] = []

    def output(self, line: str) -> None:
        self.say(line)

    def emit(
        self, kind: type, name: str, value: object, level: object = None, start: object = None
    ) -> None:
        if kind is TraceSwitched:
            self.trace_wanted = bool(value)

    def run_line(self, line: str) -> bool:
        """Run one line. Returns False if it went to EXAMIN."""
        statements = _read(line)
        labels = {fold(each.label) for each in statements}
        earlier = [s._replace(label="") if fold(s.label) in labels else s for s in self._typed]
        first = statements[0]._replace(label=statements[0].label or f"LINE.{len(earlier)}")
        statements = [_printing(first), *statements[1:]]
        program = Program([[*earlier, *statements, *_read("LINE.END :(RETURN);EXAMIN :(FRETURN)")]])
        if errors := errors_in(check_names(program)):
            raise GrammarError(errors)
        self._typed = [*earlier, *statements]
        self.linked = Linker(program).linked
        entry = self.linked.states[fold(first.label)]

        def begin(_: Machine) -> State:
            self._load()
            return entry

        self.steps, self._top = 0, None
        try:
            return self.call(Network("(examination)", State("", begin))) is not None
        except Fault as fault:
            raise Fault(fault.message, fault.advice) from None
        finally:
            self._put_back()

    def _load(self) -> None:
        self.registers = {}
        for name in self.stacks.names():
            linked: Stack = None
            register: Register | None = None
            for item in reversed(self.stacks.items(name)):
                value = show(item.value)
                linked, register = (value, linked), (value, self.frame, 0, register)
            if fold(name) in _OWN_STACKS:
                setattr(self, fold(name), linked)
            elif register:
                self.registers[fold(name)] = register

    def _put_back(self) -> None:
        for name in self.stacks.names():
            popped = len(self.stacks.items(name)) - len(self.stack_values(fold(name)))
            self.stacks.pop(name, max(0, popped))


def _read(line: str) -> list[Statement]:
    statements, problems = read_statements(
        Source(_NAME, INDENT + line if needs_indent(line) else line)
    )
    if problems:
        raise GrammarError(problems)
    if not statements:
        raise Fault("There is no statement here.", "Try OUTPUT = POP(PATH), or EOF to go on.")
    return statements


def _printing(statement: Statement) -> Statement:
    """A lone `POP(PATH)` or `GETR('SUBJ')` is there to be seen, so print its value."""
    call = statement.subject
    if isinstance(call, Call) and len(statement.parts) == 1:
        function = FUNCTIONS.get(fold(call.name))
        if function and function.returns in ("value", "partial"):
            return statement._replace(subject=Variable("OUTPUT", *call[2:]), replacement=call)
    return statement
