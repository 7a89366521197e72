"""Code generation: the Python expression or statements for a term."""

from collections.abc import Iterable, Sequence

from snopar.languages.lisp.terms import And, Apply, Constant, If, Let, Local, Or, Term
from snopar.languages.lisp.values import Dot, Literal, Value, as_list, key
from snopar.languages.python_writer import PythonWriter

# Python refuses code that nests much more deeply, so deeper terms become functions of their own.
_DEEPEST = 40


def tuple_of(items: Sequence[str]) -> str:
    return f"({', '.join(items)}{',' * (len(items) == 1)})"


def atoms_of(term: Term) -> frozenset[str | None]:
    """The keys of a constant word or list of words. Any other term has none."""
    keys = frozenset(map(key, as_list(term.value)) if type(term) is Constant else ())
    return frozenset() if None in keys else keys


class TermCode:
    """`context` is the variable that is passed first to every built-in."""

    def __init__(self, out: PythonWriter, context: str) -> None:
        self.out, self.context = out, context
        self.variables: tuple[str, ...] = ()  # The others that are in scope.
        self._depth = 0

    def call(self, function: str, *arguments: str) -> str:
        return f"{self.out.use(function)}({', '.join([self.context, *arguments])})"

    def constant(self, value: Value) -> str:
        return self.out.literal(value, self._source)

    def _source(self, value: Value) -> str:
        if isinstance(value, Literal):
            return self.out.constant("value", f"{self.out.use('Literal')}({str(value)!r})")
        if isinstance(value, str):
            return self.out.use("DOT") if isinstance(value, Dot) else repr(value)
        return tuple_of([self._source(item) for item in value]) if value else self.out.use("NIL")

    def set_of(self, keys: Iterable[str | None]) -> str:
        def source(keys: Iterable[str]) -> str:
            return self.out.constant("keys", f"{{{', '.join(map(repr, sorted(keys)))}}}")

        return self.out.literal(frozenset(keys), source)

    def values(self, terms: Iterable[Term]) -> list[str]:
        return [self.value(term) for term in terms]

    def value(self, term: Term) -> str:
        if type(term) is Constant:
            return self.constant(term.value)
        depth = self._depth
        self._depth = (depth + 1) % _DEEPEST
        code = self._expression(term)
        self._depth = depth
        if depth < _DEEPEST - 1:
            return code
        names = ", ".join([self.context, *self.variables])
        return f"{self.out.constant('part', f'lambda {names}: {code}')}({names})"

    def _expression(self, term: Term) -> str:
        if type(term) is Apply:
            function = term.function
            if function.code and (code := function.code(self, term)):
                return code
            name = [self.out.literal(str(term.name))] if function.named else []
            return self.call(function.run.__name__, *name, *self.values(term.parts))
        if type(term) is If:
            test, then, otherwise = term.parts
            return f"({self.value(then)} if {self.test(test)} else {self.value(otherwise)})"
        if type(term) is Let:
            return self._let(term)
        if type(term) is Local:
            return f"let_{term.number}"
        return f"({(' and ' if type(term) is And else ' or ').join(self.values(term.parts))})"

    def _let(self, term: Let) -> str:
        outer, names = self.variables, [self._expression(each) for each in term.variables]
        steps = [f"({n} := {self.value(p)})" for n, p in zip(names, term.parts, strict=False)]
        self.variables = (*outer, *names)
        steps += self.values(term.parts[len(names) :])
        self.variables = outer
        return f"{tuple_of(steps)}[-1]"

    def test(self, term: Term, bare: bool = False) -> str:
        """An expression that is true when the term is. A `bare` one may lack its brackets."""
        code = None
        if self._depth < _DEEPEST - 1:
            self._depth += 1
            if type(term) is Apply:
                code = term.function.test and term.function.test(self, term)
            elif type(term) is And or type(term) is Or:
                code = (" and " if type(term) is And else " or ").join(map(self.test, term.parts))
                code = code if bare else f"({code})"
            self._depth -= 1
        return code or self.value(term)

    def action(self, term: Term) -> None:
        """Write a term whose value is not wanted."""
        if type(term) is Apply and term.function.statement:
            self.out.line(term.function.statement(self, term) or self.value(term))
        elif type(term) is Let and not term.variables:
            self.actions(term.parts)
        elif type(term) is If and self.out.depth < _DEEPEST:
            test, then, otherwise = term.parts
            with self.out.block(f"if {self.test(test, bare=True)}"):
                self.action(then)
            if type(otherwise) is not Constant:
                with self.out.block("else"):
                    self.action(otherwise)
        elif type(term) is not Constant:
            self.out.line(self.value(term))

    def actions(self, terms: Iterable[Term]) -> None:
        for term in terms:
            self.action(term)
