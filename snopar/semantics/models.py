"""First-order models, read from NLTK's valuations (.val), and the truth of a formula in one."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from snopar.semantics import logic
from snopar.text.diagnostics import Diagnostic, GrammarError, SnoparError
from snopar.text.display import counted, listed
from snopar.text.source import Source
from snopar.text.spelling import did_you_mean, nearest

_NAME = r"[^\s,(){}=#]++"
_TUPLE = rf"\(\s*{_NAME}(?:\s*,\s*{_NAME})*+\s*\)"
_MEMBER = re.compile(f"{_NAME}|{_TUPLE}")
_SET = rf"\{{\s*(?:(?:{_MEMBER.pattern})\s*(?:,\s*|(?=\}})))*+\}}"
_LINE = re.compile(rf"\s*({_NAME})\s*(?:=+>|⇒)\s*({_NAME}|{_SET})\s*(?:#.*)?")
_USAGE = "Write one of: kim => k    owl => {a, b}    see => {(k, a), (a, b)}"
_TRUTH_VALUES = {"True": True, "False": False}
_MOST_STEPS = 500_000

# An individual, a truth value, or the tuples of a relation.
Denotation = str | bool | set[tuple[str, ...]]


class Truth(NamedTuple):
    """`reason` gives a witness or a counterexample or, if the value is None, says why it is."""

    value: bool | None
    reason: str = ""


class _Undefined(Exception):
    pass


class Model:
    """Its domain is all the individuals that its lines name. Raises GrammarError for bad lines."""

    def __init__(self, source: Source) -> None:
        self.source, self.valuation = source, dict[str, Denotation]()
        if problems := list(self._read()):
            raise GrammarError(problems[:5])
        values = self.valuation.values()
        members = (e for value in values if isinstance(value, set) for row in value for e in row)
        self.domain = sorted({*members, *(each for each in values if isinstance(each, str))})
        if not self.valuation:
            raise SnoparError(f"The model {source.name} is empty. {_USAGE}")
        self._steps = 0

    def _read(self) -> Iterator[Diagnostic]:
        for line in re.finditer(r"(?m)^[ \t]*[^#\s].*", self.source.plain):
            trouble = self._add(line[0])
            if trouble:
                yield self.source.problem(*line.span(), "model", *trouble)

    def _add(self, line: str) -> tuple[str, str] | None:
        if not (found := _LINE.fullmatch(line)):
            return "This line does not give a name its value.", _USAGE
        name, text = found.groups()
        if name in self.valuation:
            return f"{name} has a value already.", "Put all its members on one line."
        rows = {tuple(re.findall(_NAME, each)) for each in _MEMBER.findall(text)}
        if len(set(map(len, rows))) > 1:
            return f"The members of {name} differ in length.", "Give each as many individuals."
        self.valuation[name] = rows if text[0] == "{" else _TRUTH_VALUES.get(text, text)
        return None

    def truth_of(self, meaning: str) -> Truth:
        try:
            formula = logic.first_order(meaning)
        except (ValueError, RecursionError):
            return Truth(None, "It is not a formula of first-order logic.")
        self._steps = 0
        try:
            self._check(formula, frozenset())
            return self._evaluate(formula)
        except _Undefined as undefined:
            return Truth(None, str(undefined))

    def _check(self, formula: Any, bound: frozenset[str]) -> None:
        """An ill-typed formula must not pass for a false one, so types are checked first."""
        kinds = logic.package()
        if isinstance(formula, kinds.AllExpression | kinds.ExistsExpression):
            self._check(formula.term, bound | {formula.variable.name})
        elif isinstance(formula, kinds.NegatedExpression):
            self._check(formula.term, bound)
        elif isinstance(formula, kinds.BooleanExpression):
            self._check(formula.first, bound)
            self._check(formula.second, bound)
        elif isinstance(formula, kinds.EqualityExpression):
            self._check_individuals([formula.first, formula.second], bound)
        elif isinstance(formula, kinds.ApplicationExpression):
            predicate, arguments = formula.uncurry()
            rows = self._denotation(predicate, bound)
            if not isinstance(rows, set):
                raise _Undefined(f"{predicate} is used as a predicate, but is not a set.")
            if rows and (size := len(next(iter(rows)))) != len(arguments):
                here = counted(len(arguments), "argument")
                raise _Undefined(f"{predicate} has {here} here, and {size} in the model.")
            self._check_individuals(arguments, bound)
        elif isinstance(formula, kinds.LambdaExpression):
            raise _Undefined("It is a function that still lacks an argument, and not a statement.")
        elif not isinstance(self._denotation(formula, bound), bool):
            raise _Undefined(f"{formula} is not a statement.")

    def _check_individuals(self, terms: list[Any], bound: frozenset[str]) -> None:
        for term in terms:
            if not isinstance(self._denotation(term, bound), str):
                raise _Undefined(f"{term} stands where an individual should, but is not one.")

    def _denotation(self, term: Any, bound: frozenset[str]) -> Denotation:
        if not isinstance(term, logic.package().AbstractVariableExpression):
            raise _Undefined(f"{term} stands where first-order logic has only a name.")
        name: str = term.variable.name
        if name in bound:
            return name
        if name in self.valuation:
            return self.valuation[name]
        if name[0] in "?@" or term.free():
            raise _Undefined(f"Nothing binds the variable {name}.")
        advice = did_you_mean(nearest(name, self.valuation), f"Add a line that starts {name} =>")
        raise _Undefined(f"The model has no {name}. {advice}")

    def _evaluate(self, formula: Any) -> Truth:
        kinds, negated = logic.package(), False
        while isinstance(formula, kinds.NegatedExpression):
            formula, negated = formula.term, not negated
        if not isinstance(formula, kinds.QuantifiedExpression):
            return Truth(self._satisfies(formula, {}) != negated)
        # One individual decides: a witness of "exists", or a counterexample to "all".
        deciding, name = isinstance(formula, kinds.ExistsExpression), formula.variable.name
        for each in self.domain:
            if self._satisfies(formula.term, {name: each}) == deciding:
                names = listed(key for key, value in self.valuation.items() if value == each != key)
                kind = "A witness" if deciding != negated else "A counterexample"
                example = f"{name} = {each} ({names})" if names else f"{name} = {each}"
                return Truth(deciding != negated, f"{kind} is {example}.")
        return Truth(deciding == negated)

    def _satisfies(self, formula: Any, assignment: dict[str, str]) -> bool:
        """Tarski's definition. In NLTK's own, a name of the model can hide a bound variable."""
        kinds, holds = logic.package(), self._satisfies
        self._steps += 1
        if self._steps > _MOST_STEPS:
            raise _Undefined("It takes too long to find out. Try a model with fewer individuals.")

        def value(term: Any) -> Any:
            return assignment.get(term.variable.name) or self.valuation[term.variable.name]

        match formula:
            case kinds.ApplicationExpression():
                predicate, arguments = formula.uncurry()
                return tuple(map(value, arguments)) in value(predicate)
            case kinds.QuantifiedExpression(variable=variable, term=term):
                each = (holds(term, assignment | {variable.name: e}) for e in self.domain)
                return all(each) if isinstance(formula, kinds.AllExpression) else any(each)
            case kinds.NegatedExpression(term=term):
                return not holds(term, assignment)
            case kinds.EqualityExpression(first=first, second=second):
                return bool(value(first) == value(second))
            case kinds.AndExpression(first=first, second=second):
                return holds(first, assignment) and holds(second, assignment)
            case kinds.OrExpression(first=first, second=second):
                return holds(first, assignment) or holds(second, assignment)
            case kinds.ImpExpression(first=first, second=second):
                return not holds(first, assignment) or holds(second, assignment)
            case kinds.IffExpression(first=first, second=second):
                return holds(first, assignment) == holds(second, assignment)
        return bool(value(formula))
