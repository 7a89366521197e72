"""Reading rules such as `NP -> Det N | 'she'`. Rules that start alike share their first states."""

import re
from collections.abc import Sequence

from snopar.engines.chart.grammar import ChartGrammar
from snopar.engines.chart.networks import WORD, Net, Node
from snopar.notations import notation_named
from snopar.text.diagnostics import Diagnostic
from snopar.text.source import QUOTED, Source
from snopar.text.spelling import did_you_mean, nearest, only

_NAME = r"[\w/](?:[\w/^<>\u0300-\u036f]|-(?!>))*"
_HEAD = re.compile(rf"\s*({_NAME})\s*(?:->|→)")
_START = re.compile(rf"(?i)\s*%\s*start\s+({_NAME})\s*(?:#.*)?")
_TOKEN = re.compile(rf"({_NAME})|({QUOTED})|(\|)|#.*|(\S)")
_CONTINUATION = re.compile(r"(?m)^([ \t]*[^#\s].*)\\[ \t]*\n")
_USAGE = "Write a rule as NP -> Det N | 'she', with words in quotes."


def read_cfg(sources: Sequence[Source]) -> ChartGrammar:
    files = [_File(source) for source in sources]
    nets = {name: net for file in files for name, net in file.nets.items()}
    problems = [problem for file in files for problem in file.problems]
    start = next(iter(nets), "")
    for file in (each for each in files if each.start):
        assert file.start
        start = file.start[1]
        if start not in nets and not problems:
            near = nearest(start, nets)
            message, advice = f"No rule has {start} on its left.", did_you_mean(near, "Add one.")
            span = file.start.span(1)
            problems.append(
                file.source.problem(
                    *span, "unknown-network", message, advice, replace_with=only(near)
                )
            )
    if not nets and not problems:
        problems.append(sources[0].problem(0, 0, "empty", "This grammar has no rule.", _USAGE))
    return ChartGrammar(notation_named("cfg"), sources, problems, nets, start)


class _File:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.nets: dict[str, Net] = {}
        self.problems: list[Diagnostic] = []
        self.start: re.Match[str] | None = None
        text = source.plain
        if "\\" in text:
            text = _CONTINUATION.sub(lambda found: found[1].ljust(len(found[0])), text)
        for line in re.finditer(r"(?m)^[ \t]*[^#\s].*", text):
            start, end = line.span()
            if head := _HEAD.match(text, start, end):
                self._rule(text, head, end)
            elif directive := _START.fullmatch(text, start, end):
                self.start = directive
            elif not self._refuse_features(text, start, end):
                self._no_arrow(text, start, end)

    def _rule(self, text: str, head: re.Match[str], end: int) -> None:
        net = self.nets.get(head[1])
        if net is None:
            net = self.nets[head[1]] = Net(head[1], self.source, head.start(1))
            net.initial.append(net.add_node(head[1], head.start(1)))
        node, last = net.initial[0], head.end()
        for token in _TOKEN.finditer(text, last, end):
            kind = token.lastindex
            if kind == 1 or (kind == 2 and token[0][1:-1].strip()):
                label = token[0] if kind == 1 else WORD + " ".join(token[0][1:-1].split())
                known = node.arcs.get(label)
                node, last = known[0][0] if known else _extend(net, node, label, token), token.end()
            elif kind == 3:
                node.exit = last if node.exit is None else node.exit
                node, last = net.initial[0], token.end()
            elif kind:
                self._stray(text, token, end)
                return
        node.exit = last if node.exit is None else node.exit

    def _stray(self, text: str, token: re.Match[str], end: int) -> None:
        mark = token[0]
        if mark == "[" and self._refuse_features(text, token.start(), end):
            return
        code, message, advice = "syntax", f"{mark} cannot stand in a rule.", _USAGE
        if len(mark) > 1:
            message, advice = "This word is empty.", "For an empty rule, put nothing after the ->."
        elif mark in "'\"‘’“”":
            code, message = "quote", "This quote has no partner."
        elif mark in "()":
            advice = "For something optional, write the rule twice, with | between."
        elif mark == "-" and text.startswith("->", token.start()):
            message, advice = "This rule has a second arrow.", "Put each rule on a line of its own."
        self.problems.append(self.source.problem(*token.span(), code, message, advice))

    def _refuse_features(self, text: str, start: int, end: int) -> bool:
        bracket = re.compile(r"\[\s*([\d.]+\s*\])?").search(text, start, end)
        if bracket and not any(problem.code == "unsupported" for problem in self.problems):
            kind = "a probabilistic grammar (PCFG)" if bracket[1] else "a feature grammar (FCFG)"
            advice = "Remove what is in square brackets" + ", or use an ATN for agreement" * (
                not bracket[1]
            )
            message = f"This is {kind}, which SNOPAR does not run."
            self.problems.append(
                self.source.problem(*bracket.span(), "unsupported", message, advice + ".")
            )
        return bool(bracket)

    def _no_arrow(self, text: str, start: int, end: int) -> None:
        arrow = re.compile(rf"\s*{_NAME}\s*(-+\s*>|=+>|::?=|=|>|—>|–>)").match(text, start, end)
        if arrow:
            message, advice = f"{arrow[1]} is not an arrow.", "Write ->."
            self.problems.append(
                self.source.problem(*arrow.span(1), "syntax", message, advice, replace_with="->")
            )
            return
        continues = text[start:end].lstrip().startswith("|")
        advice = (
            "To continue a rule, end the line before with a backslash." if continues else _USAGE
        )
        self.problems.append(
            self.source.problem(start, end, "syntax", "This line is not a rule.", advice)
        )


def _extend(net: Net, node: Node, label: str, token: re.Match[str]) -> Node:
    """A new state, named after what has been read, as NP/Det is."""
    name = f"{node.name}/{token[0]}"
    following = net.add_node(
        name if len(name) < 200 else f"{net.name}/{len(net.nodes)}", token.start()
    )
    node.arcs[label] = [(following, token.start())]
    return following
