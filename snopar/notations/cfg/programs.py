"""The rules in the strings of a Python file or a notebook, which is read and never run."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from snopar.notations.cfg.excerpts import Excerpt, Traced, as_written, code_of, joined, string_value
from snopar.notations.cfg.syntax import has_rules
from snopar.text.diagnostics import Diagnostic, Edit
from snopar.text.display import listed
from snopar.text.source import Source

_TOKEN = re.compile(
    r"""#.*|\\\n|(?P<string>(?P<prefix>\b[rRuUbBfF]{1,2})?"""
    r"""(?P<quote>\"\"\"|'''|(?P<short>["']))"""
    r"""(?P<body>(?:\\[\s\S]|(?!(?P=quote))(?(short)[^\\\n]|[^\\]))*+)(?P=quote))"""
    r"""|(?P<name>[^\W\d][\w.]*|\.\w+)|[+=!<>]?=|[^\s]|\n"""
)
_READS_A_GRAMMAR = re.compile(r"(?:^|\.)(?:(?:P?CFG|\w*Grammar)\.fromstring|parse_[pf]?cfg)$")
_CHOICE = re.compile(r"(?im)^[ \t]*#[ \t]*grammar[ \t]*:[ \t]*([\w.]+)[ \t]*$")


class _Value(NamedTuple):
    """What an expression gives, as far as its strings show."""

    text: Traced
    computed: bool = False  # Some of it is known only by running the program.


class _Grammar(NamedTuple):
    name: str
    value: _Value
    wants_features: bool = False


def _grammars_in(code: Traced) -> list[_Grammar]:
    """Those that the program gives to NLTK. If none is plain to see, the strings of rules."""
    variables: dict[str, _Value] = {}
    given: list[_Grammar] = []
    loose: dict[str, _Grammar] = {}
    for tokens in _statements(code.text):
        target = tokens[0]["name"] if tokens[1:] and tokens[1][0] in ("=", "+=", ":") else None
        calls = [
            n for n, token in enumerate(tokens) if _READS_A_GRAMMAR.search(token["name"] or "")
        ]
        for index in calls:
            value = _evaluate(_first_argument(tokens[index + 2 :]), code, variables)
            if has_rules(value.text.text):
                features = bool(re.search("Feature|fcfg", tokens[index][0]))
                given.append(_Grammar(target or "", value, features))
        if target and not calls:
            equals = next((n for n, token in enumerate(tokens) if token[0] in ("=", "+=")), 0)
            before = tokens[:1] if tokens[equals][0] == "+=" else []
            value = variables[target] = _evaluate([*before, *tokens[equals + 1 :]], code, variables)
            if _is_mostly_rules(value.text.text):
                for token in tokens[equals + 1 :]:
                    loose.pop(token[0], None)
                loose[target] = _Grammar(target, value._replace(computed=False))
        elif not calls and tokens[1:] and tokens[0][0] != "print":
            for token in (each for each in tokens if each["string"] and not each["short"]):
                if _is_mostly_rules((text := string_value(token, code)).text):
                    loose[str(token.start())] = _Grammar("", _Value(text))
    return given or _put_together(list(loose.values()))


def _statements(code: str) -> Iterator[list[re.Match[str]]]:
    tokens, depth = list[re.Match[str]](), 0
    for token in _TOKEN.finditer(code + "\n\0"):
        mark = token[0]
        depth = max(0, depth + (mark in ("(", "[", "{")) - (mark in (")", "]", "}")))
        if mark == "\0" or (mark in ("\n", ";") and not depth):
            if tokens:
                yield tokens
            tokens, depth = [], 0
        elif mark[0] not in "#\\\n":
            tokens.append(token)


def _first_argument(tokens: Sequence[re.Match[str]]) -> Sequence[re.Match[str]]:
    depth = 0
    for index, token in enumerate(tokens):
        depth += (token[0] in ("(", "[", "{")) - (token[0] in (")", "]", "}"))
        if depth < 0 or (token[0] == "," and not depth):
            return tokens[:index]
    return tokens


def _evaluate(tokens: Sequence[re.Match[str]], code: Traced, known: dict[str, _Value]) -> _Value:
    """Strings side by side or with + run on, and those of a list each start a line."""
    pieces, computed = list[Traced](), False
    for index, token in enumerate(tokens):
        following = tokens[index + 1][0] if index + 1 < len(tokens) else ""
        name, _, method = (token["name"] or "").partition(".")
        if token["string"] and following != ".join":
            pieces.append(string_value(token, code))
        elif value := known.get(token[0]) or known.get(name):
            pieces.append(value.text)
            computed |= value.computed
        elif token[0] == ",":
            pieces.append(Traced("\n", [code.offsets[token.start()]]))
        if token["name"] and token[0] not in known and following != "=":
            harmless = (method or name) in ("join", "strip", "lstrip", "dedent", "splitlines")
            computed |= not harmless
    if sum(len(piece.text) for piece in pieces) > len(code.text):
        return _Value(Traced("", []), True)  # Strings are being repeated, perhaps without end.
    return _Value(pieces[0] if len(pieces) == 1 else joined(pieces), computed)


def _is_mostly_rules(text: str) -> bool:
    lines = re.findall(r"(?m)^[ \t]*[^#%|\s].*", text.replace("\\\n", " "))
    return sum(map(has_rules, lines)) * 2 > len(lines)


def _put_together(parts: list[_Grammar]) -> list[_Grammar]:
    """Strings that define different names are parts of one grammar, as rules and words are."""
    heads = [set(re.findall(r"(?m)^\s*(\w+)\S*\s*(?:->|→)", e.value.text.text)) for e in parts]
    if len(parts) < 2 or sum(map(len, heads)) > len(set().union(*heads)):
        return parts
    texts = [part.value.text for part in parts]
    whole = joined([each for text in texts for each in (text, Traced("\n", text.offsets[-1:]))])
    return [_Grammar(parts[0].name, _Value(whole))]


@lru_cache(maxsize=4)
def rules_of(source: Source) -> tuple[Source, bool, Sequence[Diagnostic]]:
    """The grammar that a comment names or else the last, and whether it is read with features."""
    code = code_of(source)
    grammars = _grammars_in(code)
    if not grammars:
        message = "No string of this program holds a grammar."
        advice = "If it loads one from a file, open that file. The program itself is never run."
        return source.with_text(""), False, [source.problem(0, 0, "empty", message, advice)]
    names = [each.name for each in grammars]
    names = [name if name and names.count(name) == 1 else str(n) for n, name in enumerate(names, 1)]
    comment = _CHOICE.search(code.text)
    wanted = comment[1] if comment else ""
    chosen = grammars[names.index(wanted) if wanted in names else -1]
    rules = Excerpt(source, chosen.value.text)
    head = re.search(r"(?m)^[ \t]*([^#\s]+)", rules.text)
    span = head.span(1) if head else (0, 0)
    problems = []
    if chosen.value.computed:
        message = "The program works out part of this grammar as it runs, and that part is missing."
        advice = "Write those rules out in the string."
        problems.append(rules.problem(*span, "computed", message, advice, severity="warning"))
    if names[1:] and wanted not in names:
        message = f"This file has {len(names)} grammars, and the last is in use ({names[-1]})."
        advice = (
            f"To choose among {listed(names)}, add a comment to the program, "
            f"such as # grammar: {names[0]}"
        )
        warning = rules.problem(*span, "several-grammars", message, advice, severity="warning")
        problems.append(warning._replace(choices=_comments(source, code, comment, names)))
    return rules, chosen.wants_features, problems


def _comments(
    source: Source, code: Traced, comment: re.Match[str] | None, names: Sequence[str]
) -> tuple[tuple[Edit, ...], ...]:
    """For each grammar, the edit that chooses it."""
    if comment:
        start, end = (code.offsets[at] for at in comment.span(1))
        return tuple((Edit(start, end, name),) for name in names)
    first = re.search(r"(?m)^[^#%\s\0]", code.text)
    at = code.offsets[first.start() if first else 0]
    return tuple((Edit(at, at, as_written(source, f"# grammar: {name}\n")),) for name in names)
