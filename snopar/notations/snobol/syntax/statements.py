"""Parsing a file into statements. After a syntax error, parsing resumes at the next statement."""

import re
import sys
from collections.abc import Iterator

from snopar.languages.snobol.tree import (
    NAME,
    Call,
    Expression,
    Goto,
    Operation,
    Statement,
    Text,
    Variable,
    is_assignable,
)
from snopar.notations.snobol.syntax import refusals
from snopar.notations.snobol.syntax.expressions import (
    QUOTES,
    TOKEN,
    ExpressionReader,
    Slip,
    Token,
)
from snopar.text import limits
from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source
from snopar.text.spelling import did_you_mean, nearest, only

INDENT = " " * 8

_COMMENT_LINE = re.compile(r"(?m)^(?:[ \t]*\*|-).*")
_CONTROL_LINE = re.compile(r"(?im)^-(?:(INCLUDE|COPY)|CASE)\b")
_APOSTROPHE = re.compile(r"(?<![\w'])'([^\s'\",()]+(?:'\w+)+)'(?!\w)")
_CONTINUATION = re.compile(r"\n(?:[ \t]*\n)*[+.]")
_THE_END = re.compile(r"(?im)^(?:END|EOG)(?:[ \t]+[\w.]+)?[ \t]*$")
_STATEMENT = re.compile(r"(?im)^[^*\n].*(?:\s:[SF]?\(|\b(?:CAT|PARSE|SETR|FINDWRD)\().*")
_NEEDS_INDENT = re.compile(rf"{NAME}(?:[(<]|[ \t]*=)|[$'\"(:~]")
_GOTO_ADVICE = "Write :(X) to go always, :S(X) on success or :F(X) on failure."


def needs_indent(line: str) -> bool:
    """Whether a line starts with a call or an assignment, where a label would stand."""
    return bool(_NEEDS_INDENT.match(line))


def read_statements(source: Source) -> tuple[list[Statement], list[Diagnostic]]:
    statements, problems = [], []
    with limits.deep_recursion():
        for tokens in _statement_tokens(source):
            reader = _StatementReader(source, tokens)
            try:
                statements.append(reader.statement().with_expressions())
            except Slip as slip:
                problems.append(
                    source.problem(*slip.details, replace_with=slip.repair, choices=slip.choices)
                )
                statements.append(reader.so_far._replace(damaged=True))
    ending = _THE_END.search(source.plain)
    if ending and (late := _STATEMENT.search(source.plain, ending.end())):
        message = f"This line is not read, because it comes after {ending[0].strip()}."
        advice = f"Move it above line {source.place(ending.start()).line}."
        problems.append(
            source.problem(*late.span(), "after-end", message, advice, severity="warning")
        )
    for found in _CONTROL_LINE.finditer(source.plain, 0, ending.start() if ending else sys.maxsize):
        message = refusals.refusal(f"control line {found[0].upper()}") + " It is passed over."
        advice = "Load the files together." if found[1] else "Case never matters in names."
        problems.append(
            source.problem(*found.span(), "unsupported", message, advice, severity="warning")
        )
    return statements, problems


def _statement_tokens(source: Source) -> Iterator[list[Token]]:
    """Each statement's tokens. The first is not `spaced` if it stands where a label does."""
    code = _COMMENT_LINE.sub(lambda found: " " * len(found[0]), source.plain)
    if ending := _THE_END.search(code):
        code = code[: ending.start()]
    code = _CONTINUATION.sub(lambda found: " " * len(found[0]), code)
    for line in re.finditer(".+", code):
        tokens: list[Token] = []
        end = line.start()
        for found in TOKEN.finditer(code, *line.span()):
            if found[0] == "*" and not tokens:
                break
            if found[0] != ";":
                tokens.append(
                    Token(found.lastgroup or "", found[0], *found.span(), found.start() > end)
                )
            elif tokens:
                yield _ended(tokens)
                tokens = []
            end = found.end()
        if tokens:
            yield _ended(tokens)


def _ended(tokens: list[Token]) -> list[Token]:
    return [*tokens, Token("end", "", tokens[-1].end, tokens[-1].end, True)]


class _StatementReader(ExpressionReader):
    def __init__(self, source: Source, tokens: list[Token]) -> None:
        super().__init__(tokens)
        start = tokens[0].start
        self.so_far = Statement(source, source.place(start), start, tokens[-1].end)

    def statement(self) -> Statement:
        self._label()
        self.first = self.at
        self._check_quotes()
        subject = pattern = replacement = None
        start = self.next.start
        if self.starts_element():
            subject = self.element()
            if self.sees("+-*/|.") and not self.starts_element():
                advice = "Put the whole expression in brackets, or assign it with =."
                if self.sees("|"):
                    advice = "To try one thing and then another, give each a line of its own."
                elif self.sees("*"):
                    raise self.unexpected(self.next)
                raise Slip(*self.next[2:4], "syntax", "An operator cannot follow here.", advice)
            pattern = self.expression() if self.starts_element() else None
            if self.sees("="):
                replacement = self._replacement(subject)
        text = self.so_far.written(start, self.next.start)
        gotos = self._gotos() if self.sees(":") else {}
        if self.next.kind != "end":
            raise self.unexpected(self.next)
        self._check_for_lost_colon(pattern, replacement, subject)
        return self.so_far._replace(
            text=text,
            subject=subject,
            pattern=pattern,
            replacement=replacement,
            on_success=gotos.get("S"),
            on_failure=gotos.get("F"),
        )

    def _label(self) -> None:
        first, line_start = self.next, self.so_far.place.column == 1
        if first.spaced:
            return
        if needs_indent(self.so_far.source.plain[first.start : first.start + 200]):
            if line_start:
                message = "Only a label may start in column 1."
                advice = "Put spaces before this statement."
                raise Slip(first.start, first.start, "indent", message, advice, INDENT)
        elif first.kind == "name" and self.tokens[1].spaced:
            self.so_far = self.so_far._replace(label=self.take().text)
        else:
            advice = "A label has letters, digits and dots, then a space. A comment starts with *."
            raise Slip(first.start, self.tokens[1].end, "syntax", "This is not a label.", advice)

    def _check_quotes(self) -> None:
        lone = next((t for t in self.tokens if t.kind == "mark" and t.text in QUOTES), None)
        for found in _APOSTROPHE.finditer(
            self.so_far.source.plain, self.next.start, self.so_far.end
        ):
            # Two such words leave no quote without a partner.
            if lone or _APOSTROPHE.search(self.so_far.source.plain, found.end(), self.so_far.end):
                message = f"The apostrophe in {found[1]} ends the text early."
                advice = f'Put it in double quotes: "{found[1]}".'
                raise Slip(*found.span(), "quote", message, advice, choices=[f'"{found[1]}"'])
        if lone:
            # A lost quote pairs up with the next one, and swallows the comma or bracket between.
            swallowing = (t for t in self.tokens if t.kind == "string" and t.text[-2] in ",(")
            start = next(swallowing, lone).start
            advice = "Put a quote at each end of the text, as in 'DET'."
            raise Slip(start, start + 1, "quote", "This quote has no partner.", advice)

    def _replacement(self, subject: Expression) -> Expression:
        equals = self.take()
        if not is_assignable(subject):
            advice = "Put a variable before the =. To compare two values, use IS(A,B)."
            raise Slip(
                subject.start, subject.end, "syntax", "This cannot be given a value.", advice
            )
        given = self.sees(".$-+") or self.starts_element()
        return self.expression() if given else Text("", equals.end, equals.end)

    def _check_for_lost_colon(self, *parts: Expression | None) -> None:
        """`CAT('N') S(TO(.X))` would otherwise pass for a call of the network S."""
        for part in parts:
            for item in part.operands if isinstance(part, Operation) else (part,):
                if isinstance(item, Call) and item.name.upper() in ("S", "F") and item.arguments:
                    head = getattr(item.arguments[0], "name", "").upper()
                    if head in ("TO", "BACK", "RETURN", "FRETURN"):
                        message, advice = "A colon is missing before this goto.", _GOTO_ADVICE
                        raise Slip(item.start, item.start, "goto", message, advice, ":")

    def _gotos(self) -> dict[str, Goto]:
        gotos: dict[str, Goto] = {}
        while self.next.kind != "end" or not gotos:
            if self.sees(":"):
                self.take()
            token = self.next
            if self.sees(")*#"):
                raise self.unexpected(token)
            when = self.take().text.upper() if token.text.upper() in ("S", "F") else "SF"
            if self.sees("<["):
                message = refusals.refusal("direct goto, which leads to CODE")
                raise Slip(*self.next[2:4], "unsupported", message, _GOTO_ADVICE)
            if not self.sees("("):
                where = self.next if self.next.kind != "end" else self.tokens[-2]
                raise Slip(where.start, where.end, "goto", "This is not a goto.", _GOTO_ADVICE)
            if gotos.keys() & set(when):
                message = "This statement already has a goto for that outcome."
                raise Slip(token.start, token.end, "goto", message, _GOTO_ADVICE)
            opener = self.take()
            if self.sees(")"):
                raise Slip(opener.start, self.next.end, "goto", "This goto is empty.", _GOTO_ADVICE)
            target = self.expression()
            self.close(opener)
            gotos |= dict.fromkeys(when, _goto(self._as_written(target)))
        return gotos

    def _as_written(self, target: Expression) -> Expression:
        """A label such as 010 keeps its zeros, though a number does not."""
        if isinstance(target, Text):
            return target._replace(value=self.so_far.source.plain[target.start : target.end])
        return target


def _goto(target: Expression) -> Goto:
    if isinstance(target, Variable | Text):
        return Goto("plain", Text(*target))
    if isinstance(target, Operation) and is_assignable(target):
        return Goto("plain", target.operands[0])
    if not isinstance(target, Call):
        raise Slip(target.start, target.end, "goto", "This is not a label.", _GOTO_ADVICE)
    name = target.name.upper()
    advice = "Go to a state with TO(.STATE) or BACK(.STATE), or name a label."
    if name not in ("TO", "BACK"):
        near = nearest(name, ("TO", "BACK"))
        message, end = f"A goto cannot call {target.name}.", target.start + len(target.name)
        raise Slip(target.start, end, "goto", message, did_you_mean(near, advice), only(near))
    if len(target.arguments) != 1:
        raise Slip(target.start, target.end, "arguments", f"{name} takes one state.", advice)
    return Goto("TO" if name == "TO" else "BACK", target.arguments[0])
