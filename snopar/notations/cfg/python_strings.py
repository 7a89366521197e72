"""Constant propagation: the values of a Python program's strings, without running it.

Statements are parsed one at a time, so Python 2, a notebook's magics and slips cost only their own.
"""

import ast
import re
import warnings
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import accumulate, count, islice

from snopar.notations.cfg.excerpts import Traced, joined, string_value

# Stands in a text for whatever only running the program would give.
UNKNOWN = "\ufffc"

_TOKEN = re.compile(
    r"""#.*|\\\n|(?P<string>(?P<prefix>\b[rRuUbBfF]{1,2})?"""
    r"""(?P<quote>\"\"\"|'''|(?P<short>["']))"""
    r"""(?P<body>(?:\\[\s\S]|(?!(?P=quote))(?(short)[^\\\n]|[^\\]))*+)(?P=quote))"""
    r"""|\w+|[^\s]|\n"""
)
_BRACES = re.compile(r"\{\{|\}\}|\{((?:[^{}]|\{[^{}]*\})*)\}")
_PERCENT = re.compile(r"%%|%(?:\((\w+)\))?[sdrf]")
_LAYOUT_ONLY = ("strip", "lstrip", "rstrip", "splitlines", "split", "decode")

# A text is kept in pieces, since a program may add to one thousands of times.
Text = tuple[Traced, ...]
Value = Text | list["Value"] | dict[str, "Value"]


def statements(code: Traced, known: dict[str, Value]) -> Iterator["Statement"]:
    """The statements that are valid Python. The caller keeps the variables in `known` current."""
    tokens, depth = list[re.Match[str]](), 0
    for token in _TOKEN.finditer(code.text + "\n\0"):
        mark = token[0]
        depth = max(0, depth + (mark in ("(", "[", "{")) - (mark in (")", "]", "}")))
        if mark == "\0" or (mark in ("\n", ";") and not depth):
            if tokens and (statement := Statement(tokens, code, known)).nodes:
                yield statement
            tokens, depth = [], 0
        elif mark[0] not in "#\\\n":
            tokens.append(token)


class Statement:
    """The first of `nodes` is the whole. A string there holds only the numbers of its tokens."""

    def __init__(self, tokens: Sequence[re.Match[str]], code: Traced, known: dict[str, Value]):
        self._tokens, self._code, self._known = tokens, code, known
        parts = [
            (f'"{number} "' if token["string"] else token[0]) + " " * (token.end() < after.start())
            for number, token, after in zip(count(), tokens, [*tokens[1:], tokens[-1]])
        ]
        self._ends = list(accumulate(len(part.encode(errors="replace")) for part in parts))
        self.nodes: list[ast.AST] = []
        with (
            suppress(SyntaxError, ValueError, RecursionError, MemoryError),
            warnings.catch_warnings(action="ignore"),
        ):
            tree = ast.parse("".join(parts) + " pass" * (tokens[-1][0] == ":"))
            self.nodes += ast.walk(tree.body[0])

    def value(self, node: ast.expr) -> Value:
        try:
            found = self._value(node)
        except RecursionError:
            found = None
        return self._mark(UNKNOWN, node) if found is None else found

    def text(self, node: ast.expr) -> Text:
        """The strings of a list each make a line, as they do for NLTK."""
        return self._as_text(self.value(node), node)

    def _as_text(self, value: Value, node: ast.expr, between: Text | None = None) -> Text:
        if isinstance(value, tuple):
            return value
        if isinstance(value, dict) or not all(isinstance(each, tuple) for each in value):
            return self._mark(UNKNOWN, node)
        gap = self._mark("\n", node) if between is None else between
        texts = (self._as_text(each, node) for each in value)
        pieces = (piece for text in texts for piece in (*gap, *text))
        return self._fitting([*islice(pieces, len(gap), len(gap) + len(self._code.text) + 1)], node)

    def added(self, left: Value, right: Value, node: ast.expr) -> Value:
        if isinstance(left, list):
            return [*left, *(right if isinstance(right, list) else [right])][: len(self._code.text)]
        return self._fitting(self._as_text(left, node) + self._as_text(right, node), node)

    def _fitting(self, pieces: Sequence[Traced], node: ast.expr) -> Text:
        """Guard against blow-up: no text may have more pieces than its program has letters."""
        is_repeated = len(pieces) > len(self._code.text)
        return self._mark(UNKNOWN, node) if is_repeated else tuple(pieces)

    def _mark(self, letters: str, node: ast.expr) -> Text:
        token = self._tokens[min(bisect_right(self._ends, node.col_offset), len(self._ends) - 1)]
        return (Traced(letters, [self._code.offsets[token.start()]] * len(letters)),)

    def _value(self, node: ast.expr) -> Value | None:
        match node:
            case ast.Constant(str(numbers)):
                tokens = (self._tokens[int(number)] for number in numbers.split())
                return tuple(piece for token in tokens for piece in self._literal(token))
            case ast.List(members) | ast.Tuple(members):
                return [self.value(each) for each in members]
            case ast.Dict(keys, values):
                return {self._key(k): self.value(v) for k, v in zip(keys, values, strict=True) if k}
            case ast.Subscript(outer, key):
                return _by_key(self.value(outer)).get(self._key(key))
            case ast.BinOp(left, ast.Add(), right):
                return self.added(self.value(left), self.value(right), node)
            case ast.BinOp(left, ast.Mod(), right):
                return self._filled(self.text(left), _PERCENT, _by_key(self.value(right)))
            case ast.IfExp(_, body):
                return self.text(body) + self._mark("\n" + UNKNOWN, node)
            case ast.Call():
                return self._call(node)
        return self._known.get(name_of(node))

    def _key(self, node: ast.expr) -> str:
        is_number = isinstance(node, ast.Constant) and isinstance(node.value, int)
        return ast.unparse(node) if is_number else whole(self.text(node), self._code).text

    def _call(self, call: ast.Call) -> Value | None:
        match call.func, call.args:
            case _, [text] if name_of(call.func).endswith(("dedent", "cleandoc")):
                return self.value(text)
            case ast.Attribute(between, "join"), [lines]:
                return self._as_text(self.value(lines), call, self.text(between))
            case ast.Attribute(template, "format"), arguments:
                fillers = _by_key([self.value(each) for each in arguments])
                fillers |= {each.arg or "": self.value(each.value) for each in call.keywords}
                return self._filled(self.text(template), _BRACES, fillers)
            case ast.Attribute(text, method), _:
                doubt = () if method in _LAYOUT_ONLY else self._mark("\n" + UNKNOWN, call)
                return self.text(text) + doubt
        return None

    def _literal(self, token: re.Match[str]) -> Text:
        text = (string_value(token, self._code),)
        is_template = "f" in (token["prefix"] or "").lower()
        return self._filled(text, _BRACES, self._known) if is_template else text

    def _filled(self, template: Text, field: re.Pattern[str], fillers: dict[str, Value]) -> Text:
        text, pieces, done, places = whole(template, self._code), list[Traced](), 0, count()
        most = len(self._code.text)
        for found in field.finditer(text.text):
            start, is_doubled = found.start(), found[0] in ("{{", "}}", "%%")
            pieces.append(text.part(done, start + is_doubled))
            done = found.end()
            if not is_doubled:
                filler = fillers.get((found[1] or str(next(places))).strip())
                is_plain = found[0][-1] in "s}"
                if isinstance(filler, tuple) and is_plain and len(pieces) + len(filler) < most:
                    pieces += filler
                else:
                    pieces.append(Traced(UNKNOWN, text.offsets[start : start + 1]))
        return (*pieces, text.part(done, len(text.text)))


def name_of(node: ast.expr) -> str:
    """Such as `rules` or `nltk.CFG.fromstring`; empty for anything else."""
    names = []
    while isinstance(node, ast.Attribute):
        names.append(node.attr)
        node = node.value
    return ".".join([node.id, *names[::-1]]) if isinstance(node, ast.Name) else ""


def whole(text: Text, code: Traced) -> Traced:
    is_repeated = sum(len(piece.text) for piece in text) > 2 * len(code.text)
    return joined(() if is_repeated else text)


def _by_key(value: Value) -> dict[str, Value]:
    members = value if isinstance(value, list) else [value]
    return value if isinstance(value, dict) else {str(n): each for n, each in enumerate(members)}
