"""A recursive-descent parser of expressions. Blanks matter: `A - B` subtracts, `A -B` joins."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from snopar.languages.snobol.tree import (
    NAME,
    Call,
    Expression,
    Lookup,
    Operation,
    Text,
    Variable,
    is_assignable,
)
from snopar.notations.snobol.syntax import refusals
from snopar.text import limits
from snopar.text.source import QUOTED

TOKEN = re.compile(rf"(?P<name>{NAME})|(?P<string>{QUOTED})|(?P<mark>\S)")
QUOTES = "'\"‘’“”„"

# From the loosest to the tightest, as in SNOBOL4.
_LEVELS = ("|!", " ", "+-", "/", "*", ".$")
_BINARY = "|!+-/*.$"
_CLOSERS = {"(": ")", "<": ">", "[": "]"}


class Token(NamedTuple):
    kind: str
    text: str
    start: int
    end: int
    spaced: bool  # A blank comes before it.


class Slip(Exception):
    """A statement cannot be read. The fields are those of `Source.problem`."""

    def __init__(
        self,
        start: int,
        end: int,
        code: str,
        message: str,
        advice: str,
        repair: str | None = None,
        choices: Sequence[str] = (),
    ) -> None:
        self.details = start, end, code, message, advice
        self.repair, self.choices = repair, choices


class ExpressionReader:
    """Reads the tokens of one statement; the last token marks its end."""

    def __init__(self, tokens: list[Token]) -> None:
        self.tokens, self.at, self.depth = tokens, 0, 0
        self.next = tokens[0]
        self.first = 0  # The token after any label.

    def take(self) -> Token:
        token = self.next
        if token is not self.tokens[-1]:
            self.at += 1
            self.next = self.tokens[self.at]
        return token

    def sees(self, marks: str) -> bool:
        return self.next.kind == "mark" and self.next.text in marks

    def expression(self, level: int = 0) -> Expression:
        if level == len(_LEVELS) or self._is_lone_argument():
            return self.element()
        parts = [self.expression(level + 1)]
        if level < 2:
            while self._goes_on(level):
                parts.append(self.expression(level + 1))
            joined = Operation(_LEVELS[level][0], tuple(parts), parts[0].start, parts[-1].end)
            return joined if len(parts) > 1 else parts[0]
        left, depth = parts[0], self.depth
        while self._sees_binary(_LEVELS[level]):
            operator = self.take()
            self._deepen(operator)
            right = self.expression(level + 1)
            if operator.text in ".$" and not is_assignable(right):
                message, advice = "A capture needs a variable.", "Write it as in LEN(2) . PREFIX."
                raise Slip(right.start, right.end, "syntax", message, advice)
            left = Operation(operator.text, (left, right), left.start, right.end)
        self.depth = depth
        return left

    def _is_lone_argument(self) -> bool:
        """Most expressions are one name or string, and need not go down through every level."""
        after = self.at + 1 + (self.next.text == ".")
        return (
            after < len(self.tokens)
            and self.tokens[after].text in (",", ")")
            and self.tokens[after - 1].kind != "mark"
        )

    def _goes_on(self, level: int) -> bool:
        if level == 0:
            # Some dialects write ! for |. Beside a number it is SNOBOL4's power.
            beside = (self.tokens[self.at + step].text for step in (-1, 1))
            if self.sees("!") and any(map(str.isdecimal, beside)):
                raise self.unexpected(self.next)
            return self.sees("|!") and bool(self.take())
        return self.starts_element()

    def _sees_binary(self, marks: str) -> bool:
        if not self.sees(marks) or self._operator_at(self.at) == "**":
            return False
        return not self.next.spaced or self.tokens[self.at + 1].spaced

    def _operator_at(self, index: int) -> str:
        token, after = self.tokens[index], self.tokens[min(index + 1, len(self.tokens) - 1)]
        return "**" if token.text == after.text == "*" and not after.spaced else token.text

    def _stands_between(self, index: int) -> bool:
        """Whether a mark follows a value, and is spaced alike on both sides."""
        before, after = self.tokens[index - 1], self.tokens[index + 1]
        follows = index > self.first and (before.kind != "mark" or before.text in ")>]")
        return follows and self.tokens[index].spaced == after.spaced

    def starts_element(self) -> bool:
        if self.next.kind != "mark":
            return self.next.kind != "end"
        if self.sees("?") and self._stands_between(self.at):
            return False
        return self.sees("(.$-+~?") and not self._sees_binary(_BINARY)

    def element(self) -> Expression:
        self._deepen(self.next)
        element = self._element(self.take())
        self.depth -= 1
        return element

    def _deepen(self, token: Token) -> None:
        self.depth += 1
        if self.depth > limits.BRACKET_DEPTH:
            message = f"This is nested past the limit of {limits.BRACKET_DEPTH}."
            raise Slip(token.start, token.end, "limit", message, "Split it into shorter lines.")

    def _element(self, token: Token) -> Expression:
        kind, text, start, end, _ = token
        if kind == "string":
            return Text(text[1:-1], start + 1, end - 1)
        if kind == "name":
            return self._named(token)
        if text == "(":
            inner = Text("", end, end) if self.sees(")") else self.expression()
            self.close(token)
            return inner
        if text == "." and self.next.kind == "name" and not self.next.spaced:
            name = self.take()
            if self.sees("<[") and not self.next.spaced:
                message = refusals.refusal("operator . before a table's item")
                raise Slip(start, end, "unsupported", message, "Remove the dot.")
            return Text(name.text, name.start, name.end)
        if kind == "mark" and text in "$-+~?":
            operand = self.element()
            return Operation(text, (operand,), start, operand.end)
        raise self.unexpected(token)

    def _named(self, token: Token) -> Expression:
        _, name, start, end, _ = token
        if self.next.spaced or not self.sees("(<["):
            is_number = name.isdecimal()
            return (
                Text(name.lstrip("0") or "0", start, end)
                if is_number
                else Variable(name, start, end)
            )
        opener = self.take()
        if opener.text != "(":
            if name.upper() not in ("R", "L"):
                advice = (
                    "ARRAY and TABLE are not here. The only tables are R<'NAME'> and L<'WORD'>."
                )
                raise Slip(start, end, "syntax", f"There is no table {name}.", advice)
            return Lookup(name.upper(), self.expression(), start, self.close(opener))
        arguments: list[Expression] = []
        while not self.sees(")") or arguments:
            here = self.next.start
            given = self.sees(".$-+") or self.starts_element()
            arguments.append(self.expression() if given else Text("", here, here))
            if not self.sees(","):
                break
            self.take()
        return Call(name, tuple(arguments), start, self.close(opener))

    def close(self, opener: Token) -> int:
        closer = _CLOSERS[opener.text]
        if self.sees(closer):
            return self.take().end
        if self.next.kind == "end" or self.sees(":=)"):
            message = f"This {opener.text} is never closed."
            advice = f"Add a {closer} where it should end."
            raise Slip(opener.start, opener.end, "bracket", message, advice)
        raise self.unexpected(self.next)

    def unexpected(self, token: Token) -> Slip:
        _, text, start, end, _ = token
        if token.kind == "end":
            last = self.tokens[-2]
            message, advice = f"Something must follow {last.text}.", "Finish the statement."
            return Slip(last.start, last.end, "syntax", message, advice)
        if refused := self._refused(self.tokens.index(token)):
            return refused
        if text in ")>]":
            advice = "Remove it, or add the opening bracket before it."
            return Slip(start, end, "bracket", f"This {text} closes nothing.", advice)
        advice = {
            ",": "Commas go between a function's arguments, as in SETR(.NP,'N',Q). Is a ( missing?",
            "=": "A statement has one =. To compare two values, use IS(A,B).",
            "#": "A comment is a line that starts with *.",
            "*": "A comment is a line of its own that starts with *.",
        }.get(text, "Put text in quotes, and gotos at the end after a colon.")
        return Slip(start, end, "syntax", f"{text} cannot stand here.", advice)

    def _refused(self, index: int) -> Slip | None:
        """A keyword or an operator of SNOBOL4's that we lack."""
        token, after, mark = self.tokens[index], self.tokens[index + 1], self._operator_at(index)
        if mark == "&" and after.kind == "name" and not after.spaced:
            message = refusals.refusal(f"keyword &{after.text.upper()}")
            advice = refusals.keyword_advice(after.text)
            return Slip(token.start, after.end, "unsupported", message, advice)
        found = None
        if mark == "**" or self._stands_between(index):
            found = refusals.BINARY_OPERATORS.get(mark)
        if not (found or after.spaced):
            found = refusals.UNARY_OPERATORS.get(mark)
        if found is None or any(each.text == ":" for each in self.tokens[:index]):
            return None
        message = refusals.refusal(f"operator {mark}, which {found[0]}")
        return Slip(token.start, token.start + len(mark), "unsupported", message, found[1])
