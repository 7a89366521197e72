"""Diagnostics and faults, each with its line, a caret and what to do."""

from collections.abc import Sequence
from difflib import unified_diff

from snopar.parsing.grammar import Grammar
from snopar.text.diagnostics import Diagnostic, Fault, GrammarError, SnoparError
from snopar.text.display import shorten
from snopar.views.text.styled import Line, Prose
from snopar.workbench.values import tally


def diagnostic_lines(diagnostic: Diagnostic, room: int) -> list[Line]:
    style = "bad" if diagnostic.is_error else "warning"
    heading = f"{diagnostic.place}: {diagnostic.severity} [{diagnostic.code}]"
    lines: list[Line] = [Prose(heading, style), Prose("  " + diagnostic.message)]
    if diagnostic.excerpt.strip():
        excerpt, carets = diagnostic.marked_excerpt((room or 100) - 4)
        lines += ["    " + excerpt, [(style, "    " + carets)]]
    return [*lines, Prose("  " + diagnostic.advice)] if diagnostic.advice else lines


def diagnostics_lines(diagnostics: Sequence[Diagnostic], room: int, most: int = 0) -> list[Line]:
    shown = diagnostics[: most or None]
    lines = [line for diagnostic in shown for line in diagnostic_lines(diagnostic, room)]
    if rest := diagnostics[len(shown) :]:
        lines.append(
            Prose(f"Also {tally(rest)}: :check or snopar check lists them all.", "warning")
        )
    return lines


def error_lines(error: SnoparError, room: int, grammar: Grammar | None = None) -> list[Line]:
    if isinstance(error, GrammarError):
        return diagnostics_lines(error.diagnostics, room, most=10)
    if not isinstance(error, Fault) or not error.place.file:
        return [Prose(line, "bad") for line in str(error).split("\n")]
    lines: list[Line] = [Prose(f"{error.place}: {error.message}", "bad")]
    if source := grammar and grammar.source_named(error.place.file):
        lines.append(
            "    " + shorten(" ".join(source.line(error.place.line).split()), (room or 100) - 4)
        )
    return [*lines, Prose(error.advice)]


def diff_lines(before: str, after: str, names: tuple[str, str], context: int = 1) -> list[Line]:
    changes = unified_diff(before.split("\n"), after.split("\n"), *names, lineterm="", n=context)
    styles = {"+": "good", "-": "bad", "@": "quiet"}
    return [[(styles.get(line[0], ""), line[0] + line[1:].expandtabs())] for line in changes]
