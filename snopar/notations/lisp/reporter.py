"""Collecting the problems of one file of s-expressions."""

from collections.abc import Iterable, Sequence

from snopar.text import limits
from snopar.text.diagnostics import Diagnostic, Severity
from snopar.text.sexpr import Atom, Node
from snopar.text.source import Source
from snopar.text.spelling import did_you_mean, nearest, only_slip, only_state


class Reporter:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.problems: list[Diagnostic] = []

    def report(
        self,
        node: Node,
        code: str,
        message: str,
        advice: str,
        repair: str | None = None,
        severity: Severity = "error",
        choices: Sequence[str] = (),
    ) -> None:
        """Add a problem. The `choices` are offered only if there is no sure repair."""
        problem = self.source.problem(
            node.start,
            node.end,
            code,
            message,
            advice,
            replace_with=repair,
            choices=choices[:4] if repair is None else (),
            severity=severity,
        )
        self.problems.append(problem)

    def warn(
        self, node: Node, code: str, message: str, advice: str, choices: Sequence[str] = ()
    ) -> None:
        self.report(node, code, message, advice, severity="warning", choices=choices)

    def near(self, atom: Atom, names: Iterable[str]) -> list[str]:
        """The names that an atom may be a slip for, in its own case."""
        near = nearest(atom.text, names) if len(self.problems) < limits.NAMES_GUESSED else []
        if atom.text.islower():
            return [name.lower() if name.isupper() else name for name in near]
        return near

    def report_unknown(
        self, atom: Atom, code: str, message: str, names: Iterable[str], otherwise: str
    ) -> str | None:
        """Report a name that is not among `names`. Returns the repair, if one is sure."""
        near = self.near(atom, names)
        # Names as short as S1 and S2 are always near each other.
        repair = only_slip(atom.text, near) if len(atom.text) > 2 else None
        self.report(atom, code, message, did_you_mean(near, otherwise), repair, choices=near)
        return repair

    def report_unknown_state(
        self, atom: Atom, code: str, message: str, names: Iterable[str], otherwise: str
    ) -> None:
        """Report an unknown state, which may be a slip or may not be written yet."""
        near = self.near(atom, names)
        advice, repair = did_you_mean(near, otherwise), only_state(atom.text, near)
        if near and not repair:
            advice += f" If not: {otherwise}"
        self.report(atom, code, message, advice, repair, choices=near)
