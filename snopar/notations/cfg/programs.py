"""The rules in the strings of a Python file or a notebook, which is read and never run."""

import ast
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from snopar.notations.cfg.excerpts import Excerpt, Traced, as_written, code_of, joined
from snopar.notations.cfg.python_strings import (
    UNKNOWN,
    Statement,
    Value,
    name_of,
    statements,
    whole,
)
from snopar.notations.cfg.syntax import has_rules
from snopar.text.diagnostics import Diagnostic, Edit
from snopar.text.display import listed
from snopar.text.source import Source

_READS_A_GRAMMAR = re.compile(r"(?:^|\.)(?:(?:P?CFG|\w*Grammar)\.fromstring|parse_[pf]?cfg)$")
_CELL_THAT_IS_A_FILE = re.compile(r"(?m)^%%(?:write)?file +(\S+)\.([pf]?cfg) *\n([^\0]*)")
_CHOICE = re.compile(r"(?im)^[ \t]*#[ \t]*grammar[ \t]*:[ \t]*([\w.]+)[ \t]*$")
_PROMPT = re.compile(r"(?m)^ *(?:>>>|\.\.\.)(?= |$)")


class _Grammar(NamedTuple):
    name: str
    rules: Traced
    wants_features: bool = False


def _grammars_in(code: Traced) -> list[_Grammar]:
    """The grammars that the program gives to NLTK or, failing that, its strings of rules."""
    # A notebook runs an example that is pasted from a book with its prompts.
    if ">>> " in code.text:
        code = code._replace(text=_PROMPT.sub(lambda prompt: " " * len(prompt[0]), code.text))
    given = [
        _Grammar(cell[1], code.part(*cell.span(3)), cell[2] == "fcfg")
        for cell in _CELL_THAT_IS_A_FILE.finditer(code.text)
    ]
    known: dict[str, Value] = {}
    loose: dict[object, tuple[str, Value]] = {}  # By variable, or else by node.
    for statement in statements(code, known):
        name, value = _assignment(statement, known)
        calls = [node for node in statement.nodes if isinstance(node, ast.Call)]
        readers = [call for call in calls if _READS_A_GRAMMAR.search(name_of(call.func))]
        given += [each for call in readers for each in _given(statement, call, name, code)]
        if name and value is not None and not readers:
            # What has been made part of this string is not also a grammar of its own.
            for node in () if calls else statement.nodes:
                if isinstance(node, ast.Name) and node.id != name:
                    loose.pop(node.id, None)
            known[name], loose[name] = value, (name, value)
        for node in _strings_handed_on(statement, () if readers else calls):
            loose[node] = "", statement.value(node)
    return given or _put_together(_loose_grammars(loose.values(), code))


def _loose_grammars(values: Iterable[tuple[str, Value]], code: Traced) -> list[_Grammar]:
    """Of texts that start at one place, as a string and what it is joined into do, the longest."""
    found: dict[int, _Grammar] = {}
    for name, value in values:
        for rules in _texts_in(value, code):
            if _is_mostly_rules(rules.text) and (name or "\n" in rules.text):
                other = found.get(rules.offsets[0])
                if other is None or len(other.rules.text) < len(rules.text):
                    found[rules.offsets[0]] = _Grammar(name, rules)
    return list(found.values())


def _assignment(statement: Statement, known: dict[str, Value]) -> tuple[str, Value | None]:
    """The variable that a statement changes, and its new value."""
    match statement.nodes[0]:
        case ast.Assign([target, *_], value) | ast.AnnAssign(target, _, ast.expr() as value):
            return name_of(target), statement.value(value)
        case ast.AugAssign(target, ast.Add(), value) | ast.Expr(
            ast.Call(ast.Attribute(target, "append" | "extend"), [value])
        ):
            more = statement.value(value)
            return name_of(target), statement.added(statement.value(target), more, value)
        case ast.For(target):
            for node in ast.walk(target):
                known.pop(node.id if isinstance(node, ast.Name) else "", None)
    return "", None


def _given(statement: Statement, call: ast.Call, name: str, code: Traced) -> Iterator[_Grammar]:
    reader = name_of(call.func)
    for argument in [*call.args, *(each.value for each in call.keywords)][:1]:
        rules = whole(statement.text(argument), code)
        if has_rules(rules.text) and "Dependency" not in reader:
            features = bool(re.search("Feature|fcfg", reader))
            yield _Grammar(name or name_of(argument), rules, features)


def _strings_handed_on(statement: Statement, calls: Sequence[ast.Call]) -> list[ast.expr]:
    """The strings that a statement passes to a function, writes to a file or returns."""
    found = [each for call in calls if name_of(call.func) != "print" for each in call.args]
    found += [e.value for e in statement.nodes[:1] if isinstance(e, ast.Return) and e.value]
    return [each for each in found if isinstance(each, ast.Constant | ast.BinOp)]


def _texts_in(value: Value, code: Traced) -> list[Traced]:
    """The texts in a string, list or dictionary. A list of single lines makes one text."""
    if isinstance(value, tuple):
        return [whole(value, code)]
    members = value.values() if isinstance(value, dict) else value
    # A list may hold one text very many times.
    texts = [whole(e, code) for e in {id(e): e for e in members}.values() if isinstance(e, tuple)]
    if isinstance(value, dict) or any("\n" in each.text.strip() for each in texts):
        return texts
    return [_as_lines(texts)]


def _as_lines(texts: Sequence[Traced]) -> Traced:
    return joined(
        [e for text in texts if text.text for e in (text, Traced("\n", text.offsets[-1:]))]
    )


def _is_mostly_rules(text: str) -> bool:
    lines = re.findall(rf"(?m)^[ \t]*[^#%|\s{UNKNOWN}].*", text.replace("\\\n", " "))
    return sum(map(has_rules, lines)) * 2 > len(lines)


def _put_together(parts: list[_Grammar]) -> list[_Grammar]:
    """Strings that define different names are parts of one grammar, as rules and words are."""
    heads = [set(re.findall(r"(?m)^\s*(\w+)\S*\s*(?:->|→)", e.rules.text)) for e in parts]
    if len(parts) < 2 or sum(map(len, heads)) > len(set().union(*heads)):
        return parts
    return [_Grammar(parts[0].name, _as_lines([part.rules for part in parts]))]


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
    written = re.sub(
        rf"(?m)^(?=.*{UNKNOWN})(?!\s*#).*", lambda e: " " * len(e[0]), chosen.rules.text
    )
    rules = Excerpt(source, chosen.rules._replace(text=written))
    head = re.search(r"(?m)^[ \t]*([^#\s]+)", rules.text)
    span = head.span(1) if head else (0, 0)
    problems = []
    if written != chosen.rules.text:
        at = chosen.rules.offsets[chosen.rules.text.index(UNKNOWN)]
        message = "The program works out part of this grammar as it runs, and that part is missing."
        advice = "Write those rules out in the string."
        problems.append(source.problem(at, at + 1, "computed", message, advice, severity="warning"))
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
