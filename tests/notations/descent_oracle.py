"""Plain tree-walking interpreters, as an oracle for the SNOBOL and Winston compilers.

They share the machines and the built-in functions with the product, but none of its lowering.
"""

from functools import partial

from snopar.engines.descent.calls import State
from snopar.languages.lisp.values import NIL, T, is_constant, unquoted
from snopar.languages.snobol import patterns
from snopar.languages.snobol.builtins.parser_functions import TESTR, assigner, named
from snopar.languages.snobol.builtins.word_functions import entry_of
from snopar.languages.snobol.tree import Call, Lookup, Operation, Text, Variable, operands
from snopar.languages.winston.functions import FUNCTIONS
from snopar.languages.winston.rules import VARIABLES
from snopar.notations.snobol import machine as snobol
from snopar.notations.winston import machine as winston
from snopar.text.words import fold


class Fails(Exception):
    """A SNOBOL expression has failed."""


class SnobolOracle:
    def __init__(self, grammar):
        self.program = program = grammar.program
        self.states = {
            block: State(
                block.name, partial(self.run, block), block.place, len(block.statements), True
            )
            for block in program.blocks
        }
        self.networks = {
            fold(name): snobol.Network(
                name, self.states[program.entry(name)], *program.prototypes.get(fold(name), "")[1:3]
            )
            for name in program.networks
        }

    def machine(self, job):
        labels = {key: self.states[block] for key, block in self.program.labels.items()}
        setup = self.program.setup_block
        setup = setup and State("(setup)", partial(self.run, setup))
        return snobol.Machine(job, snobol.Linked(self.networks, labels, self.program.levels, setup))

    def run(self, block, m):
        for statement in block.statements:
            m.place, goto = statement.place, statement.on_success
            try:
                self.perform(m, statement.subject, statement.pattern, statement.replacement)
            except Fails:
                goto = statement.on_failure
            if goto:
                state = m.state_named(self.value(m, goto.target))
                return state if goto.how == "plain" else getattr(m, goto.how.lower())(state)
        if block is self.program.setup_block:
            return snobol.RETURN
        return self.states.get(block.following, snobol.END)

    def perform(self, m, subject, pattern, replacement):
        if pattern:
            around = m.match(self.value(m, subject), self.value(m, pattern))
            if around is None:
                raise Fails
        elif subject and not replacement:
            self.value(m, subject)
        if replacement:
            assign, value = self.assigner(m, subject), self.value(m, replacement)
            assign(m.join(around[0], value, around[1]) if pattern else value)

    def assigner(self, m, target):
        if isinstance(target, Variable):
            return assigner(m, "", target.name)
        name = m.string(self.value(m, operands(target)[0]))
        return assigner(m, getattr(target, "table", ""), name)

    def value(self, m, expression):
        match expression:
            case Text(text):
                return text
            case Variable(name):
                return m.get(fold(name))
            case Lookup(table, name):
                return (TESTR if table == "R" else entry_of)(m, m.string(self.value(m, name)))
            case Call():
                return self.call(m, expression)
            case Operation("." | "$" as how, (pattern, target)):
                return patterns.capture(
                    self.value(m, pattern), self.assigner(m, target), how == "$"
                )
            case Operation("~", (part,)):
                try:
                    self.value(m, part)
                except Fails:
                    return ""
                raise Fails
        values = [self.value(m, part) for part in expression.operands]
        match expression.operator:
            case " ":
                return m.join(*values)
            case "|":
                return patterns.either(*values)
            case "?":
                return ""
            case "$":
                return m.get(fold(m.string(values[0])))
        return m.calculate(["0", *values][-2], expression.operator, values[-1])

    def call(self, m, call):
        values = [self.value(m, part) for part in call.arguments]
        if function := self.program.function(call):
            if stack := self.program.stack_argument(call):
                values = [named(m, stack)]
            result = function.run(
                m, *(values if function.takes_a_pattern else map(m.string, values))
            )
            result = "" if function.returns == "action" or result is True else result
        else:
            result = m.call(self.networks[fold(call.name)], values)
        if result is None or result is False:
            raise Fails
        return result


class WinstonOracle:
    """It knows AND, OR, IF, COND and SETQ, but no macros."""

    def __init__(self, grammar):
        self.networks = {}
        for key, network in grammar.networks.items():
            states = {"win": winston.WIN, "lose": winston.LOSE}
            for each in network.states:
                body = partial(self.run, each, states)
                states[fold(each.name)] = State(each.name, body, each.place, len(each.rules))
            self.networks[key] = winston.Network(network.name, states[fold(network.states[0].name)])

    def machine(self, job):
        return winston.Machine(job, self.networks)

    def run(self, state, states, m):
        for rule in state.rules:
            m.place = rule.place
            if self.value(m, rule.test):
                for action in rule.actions:
                    self.value(m, action)
                return states[fold(rule.target)]
        return winston.LOSE

    def value(self, m, form):
        match form:
            case _ if is_constant(form):
                return unquoted(form)
            case str() if form in VARIABLES:
                return getattr(m, form.lower().replace("-", "_"))
            case str():
                return m.variables.get(fold(form), NIL)
            case ("AND" | "OR" as head, *tests):
                result = T if head == "AND" else NIL
                for test in tests:
                    if bool(result := self.value(m, test)) == (head == "OR"):
                        break
                return result
            case ("IF", test, then, *otherwise):
                return self.value(m, then if self.value(m, test) else (*otherwise, NIL)[0])
            case ("COND", *clauses):
                for test, *body in clauses:
                    if result := self.value(m, test):
                        return [result, *(self.value(m, each) for each in body)][-1]
                return NIL
            case ("SETQ", name, part):
                result = self.value(m, part)
                if name in VARIABLES:
                    setattr(m, name.lower().replace("-", "_"), result)
                else:
                    m.variables[fold(name)] = result
                return result
        values = [self.value(m, part) for part in form[1:]]
        if fold(form[0]) in self.networks:
            return m.call(self.networks[fold(form[0])], *values)
        if form[0] == "PARSE-WORD":
            return m.call(winston.SUPPLIED, *values)
        return FUNCTIONS[form[0]].run(m, *values)
