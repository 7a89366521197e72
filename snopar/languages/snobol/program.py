"""The control-flow graph of a grammar: its statements joined into states and networks."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from snopar.languages.snobol.builtins.parser_functions import FUNCTIONS
from snopar.languages.snobol.builtins.registry import Function
from snopar.languages.snobol.tree import (
    NAME,
    Call,
    Expression,
    Operation,
    Statement,
    Text,
    Variable,
    is_negation,
    literal,
)
from snopar.text.diagnostics import Place
from snopar.text.words import fold

_LONGEST_WAY = 20
_NAMES = rf"\s*((?:{NAME}\s*(?:,\s*{NAME}\s*)*)?)"
_PROTOTYPE = re.compile(rf"\s*({NAME})\({_NAMES}\)(?:\s*,)?{_NAMES}")


class Block:
    """A label and the statements up to the next one: a state."""

    def __init__(self, name: str, statements: list[Statement], file: int) -> None:
        self.name, self.statements, self.file = name, statements, file
        self.following: Block | None = None

    @property
    def place(self) -> Place:
        return self.statements[0].place


class Prototype(NamedTuple):
    """What `DEFINE('NP(A)M,N')` says."""

    name: str
    parameters: tuple[str, ...]
    private: tuple[str, ...]
    entry: str


def read_prototype(call: Call) -> Prototype | None:
    text, entry = literal(call), literal(call, 1)
    found = _PROTOTYPE.fullmatch(text.value) if text else None
    if not found:
        return None
    parameters, private = (tuple(re.findall(NAME, part)) for part in found.groups()[1:])
    return Prototype(found[1], parameters, private, entry.value if entry else found[1])


def calls_in(statements: Sequence[Statement]) -> Iterator[Call]:
    return (part for each in statements for part in each.expressions if isinstance(part, Call))


class Program:
    """A label means the one in its own file, if there is one. A call means the latest."""

    def __init__(self, files: Sequence[Sequence[Statement]]) -> None:
        self.blocks: list[Block] = []
        self.setup: list[Statement] = []  # What stands before a file's first label.
        self.unrun: list[Statement] = []  # The GRAM blocks.
        self.labels: dict[str, Block] = {}
        self._own_labels: list[dict[str, Block]] = []
        self._chosen_start = ""
        for statements in files:
            self._add_file(statements)
        self.statements = [*self.setup, *(s for block in self.blocks for s in block.statements)]
        defines = (c for c in calls_in([*self.unrun, *self.statements]) if fold(c.name) == "define")
        self.prototypes = {fold(p.name): p for p in filter(None, map(read_prototype, defines))}

    def _add_file(self, statements: Sequence[Statement]) -> None:
        blocks: list[Block] = []
        for statement in statements:
            if statement.label:
                blocks.append(Block(statement.label, [], len(self._own_labels)))
            (blocks[-1].statements if blocks else self.setup).append(statement)
        if blocks and fold(blocks[0].name) == "gram":
            self._take_gram_block(blocks)
        for block, following in pairwise(blocks):
            block.following = following
        self.blocks += blocks
        self._own_labels.append({fold(block.name): block for block in reversed(blocks)})
        self.labels |= self._own_labels[-1]

    def _take_gram_block(self, blocks: list[Block]) -> None:
        """Set the block aside, with any labels that come before its goto NXT.COM."""
        ends = (i for i, block in enumerate(blocks, 1) if any(map(_ends_gram, block.statements)))
        size = next(ends, 1)
        statements = [statement for block in blocks[:size] for statement in block.statements]
        self.unrun += statements
        del blocks[:size]
        for call in calls_in(statements):
            if (
                fold(call.name) == "parse"
                and call.arguments
                and isinstance(call.arguments[0], Call)
            ):
                self._chosen_start = call.arguments[0].name
                break

    @property
    def start(self) -> str:
        name = self._chosen_start or (self.blocks[0].name if self.blocks else "")
        return self.network_name(name)

    @cached_property
    def setup_block(self) -> Block | None:
        """What precedes the first label, if that is more than DEFINE. Its gotos are ignored."""
        if all(fold(statement.text).startswith("define(") for statement in self.setup):
            return None
        return Block(
            "(setup)", [s._replace(on_success=None, on_failure=None) for s in self.setup], 0
        )

    def label(self, name: str, file: int) -> Block | None:
        return self._own_labels[file].get(fold(name)) or self.labels.get(fold(name))

    def entry(self, network: str) -> Block | None:
        prototype = self.prototypes.get(fold(network))
        return self.labels.get(fold(prototype.entry if prototype else network))

    def network_name(self, name: str) -> str:
        """A network's name as its label or DEFINE spells it."""
        known = self.labels.get(fold(name)) or self.prototypes.get(fold(name))
        return known.name if known else name

    def function(self, call: Call) -> Function | None:
        """The function that a call means. `POS()` is a network, and `POS(0)` the pattern."""
        key = fold(call.name)
        function = FUNCTIONS.get(key)
        if function is None or key in self.prototypes:
            return None
        return None if key in self.labels and function.least and not call.arguments else function

    def stack_argument(self, call: Call) -> str | None:
        """The bare name in `POP(PATH)` or `OUT(SAVEW)`."""
        function = self.function(call)
        if function and "any stack" in function.reads and len(call.arguments) == 1:
            return call.arguments[0].name if isinstance(call.arguments[0], Variable) else None
        return None

    def is_test(self, part: Expression | None) -> bool:
        """Whether its value is always null, so that it counts only by succeeding."""
        function = self.function(part) if isinstance(part, Call) else None
        return is_negation(part) or (
            function is not None and function.returns in ("test", "action")
        )

    def can_fail(self, part: Expression) -> bool:
        if not isinstance(part, Call):
            return is_negation(part)
        function = self.function(part)
        return function is None or function.returns in ("test", "partial")

    def reads(self, part: Expression) -> bool:
        """Whether it is a call that may take words from STR."""
        function = self.function(part) if isinstance(part, Call) else None
        return function.reads_words if function else isinstance(part, Call)

    def matches(self, statement: Statement) -> bool:
        """Whether it is a pattern match, and not just tests side by side."""
        return statement.pattern is not None and not self.is_test(statement.subject)

    def decides(self, statement: Statement) -> bool:
        return self.matches(statement) or any(map(self.can_fail, statement.expressions))

    @cached_property
    def _spots(self) -> dict[Place, tuple[Block, int]]:
        numbered = ((block, *each) for block in self.blocks for each in enumerate(block.statements))
        return {statement.place: (block, number) for block, number, statement in numbered}

    def after(self, statement: Statement, succeeded: bool) -> Statement | str:
        """The next statement, or a folded exit such as `freturn`; nothing if that is not known."""
        if statement.damaged or statement.place not in self._spots:
            return ""
        block, number = self._spots[statement.place]
        goto = statement.on_success if succeeded else statement.on_failure
        if goto is None:
            if number + 1 < len(block.statements):
                return block.statements[number + 1]
            return block.following.statements[0] if block.following else "end"
        if goto.how == "BACK" or not isinstance(goto.target, Text):
            return ""
        target = self.label(goto.target.value, block.file)
        return target.statements[0] if target else fold(goto.target.value)

    def way_on(self, statement: Statement, succeeded: bool) -> list[Statement | str]:
        """What follows an outcome, up to the next statement that decides something, or an exit."""
        way = [self.after(statement, succeeded)]
        while not isinstance(last := way[-1], str) and len(way) < _LONGEST_WAY:
            if self.decides(last):
                break
            way.append(self.after(last, True))
        return way

    @cached_property
    def networks(self) -> list[str]:
        """The start network, then the others in the order of the files."""
        called = {fold(call.name) for call in calls_in(self.statements) if not self.function(call)}
        called |= self.prototypes.keys()
        names = [self.start, *(block.name for block in self.blocks if fold(block.name) in called)]
        names += [prototype.name for prototype in self.prototypes.values()]
        return list(dict.fromkeys(self.network_name(name) for name in names if self.entry(name)))

    @cached_property
    def levels(self) -> list[str]:
        """The variables that hold lists of registers."""
        named = (
            literal(c) for c in calls_in(self.statements) if fold(c.name) in ("setr", "chgnam")
        )
        names = [*self.networks, *(text.value for text in named if text)]
        return [key for key in dict.fromkeys(map(fold, names)) if key not in ("q", "word", "str")]

    @cached_property
    def assigned(self) -> set[str]:
        """The variables that something gives a value."""
        names = {"q", "word", "str", *self.levels}
        for prototype in self.prototypes.values():
            names.update(map(fold, prototype.parameters))
        for statement in self.statements:
            targets = [statement.subject] if statement.replacement and not statement.pattern else []
            for part in statement.expressions:
                if isinstance(part, Operation) and part.operator in ".$":
                    targets += part.operands[1:]
                elif (
                    isinstance(part, Call) and fold(part.name) == "bump" and (text := literal(part))
                ):
                    names.add(fold(text.value))
            names.update(fold(target.name) for target in targets if isinstance(target, Variable))
        return names

    @cached_property
    def _back_targets(self) -> set[str | None]:
        gotos = (goto for each in self.statements for goto in each.gotos if goto.how == "BACK")
        return {
            fold(goto.target.value) if isinstance(goto.target, Text) else None for goto in gotos
        }

    def is_gone_back_to(self, block: Block) -> bool:
        return None in self._back_targets or fold(block.name) in self._back_targets

    def spelt_words(self) -> list[str]:
        spelt = (
            literal(call) for call in calls_in(self.statements) if fold(call.name) == "findwrd"
        )
        return [text.value for text in spelt if text]


def _ends_gram(statement: Statement) -> bool:
    targets = (goto.target for goto in statement.gotos)
    return any(isinstance(target, Text) and fold(target.value) == "nxt.com" for target in targets)
