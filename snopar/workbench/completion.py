"""Help with a line that is being typed: what Tab offers, and which words are unknown."""

import os
import re
from collections.abc import Iterable
from itertools import islice
from typing import NamedTuple

from snopar.parsing.stacks import OWN_STACKS
from snopar.text.words import fold
from snopar.workbench.dialogue import Question
from snopar.workbench.state import Workbench
from snopar.workspace.library import bundled

_MOST = 200


class Completion(NamedTuple):
    text: str
    replaces: int  # How many characters before the cursor.
    note: str = ""


def completions(bench: Workbench, question: Question, before_cursor: str) -> list[Completion]:
    """Commands, files, states, registers or words; for an answer, the question's choices."""
    if question.kind == "answer":
        fitting = (each for each in question.choices if fold(each).startswith(fold(before_cursor)))
        return [Completion(each, len(before_cursor)) for each in fitting]
    commands, (first, space, rest) = bench.commands, before_cursor.lstrip().partition(" ")
    typed = rest.rpartition(" ")[2] if space else first
    if first.startswith(":") and not space:
        named = (each for each in commands.values() if each.name.startswith(first[1:].lower()))
        return [Completion(f":{each.name}", len(first), each.summary) for each in named]
    bare = first.lower() in commands and space and not bench.session.knows(first)
    found = commands.matching(first.removeprefix(":")) if first.startswith(":") or bare else []
    kinds = found[0].completes.split() if len(found) == 1 else ["WORD"]
    if question.kind == "fixup" and not found and first != "run":
        kinds = ["FILE" if first == "w" else "STATE"]
    names = (name for kind in kinds for name in _names(bench, kind, typed))
    fitting = (name for name in dict.fromkeys(names) if fold(name).startswith(fold(typed)))
    return [Completion(name, len(typed)) for name in islice(fitting, _MOST)]


def _names(bench: Workbench, kind: str, typed: str) -> Iterable[str]:
    grammar = bench.session.grammar
    match kind:
        case "WORD":
            return [*bench.session.lexicon.starting_with(fold(typed), _MOST), *grammar.words]
        case "STATE":
            return grammar.outline.state_names()
        case "NETWORK":
            return (network.name for network in grammar.outline.networks)
        case "REGISTER":
            named = (mention.name for mention in grammar.outline.registers_set)
            return bench.last.stacks.names() if bench.last else [*OWN_STACKS, *named]
        case "BUNDLED":
            return (path.name for path in bundled())
        case "TOPIC":
            return [*bench.commands, *grammar.notation.help_topics()]
        case "FILE":
            folder = os.path.dirname(typed)
            try:
                names = os.listdir(os.path.expanduser(folder or "."))
            except (OSError, ValueError):
                return []
            return (os.path.join(folder, name) for name in sorted(names))
    return [kind]


def marked_line(bench: Workbench, line: str) -> list[tuple[str, str]]:
    """A line in runs of text, each marked as `command`, as an `unknown` word, or not at all."""
    if line.strip() and bench.is_command(line) and (name := re.match(r"\s*:?\w*", line)):
        return [("command", name[0]), ("", line[name.end() :])]
    unknown = bench.session.tokenizer.unknown_runs(line)
    return [("unknown" * (run in unknown), run) for run in re.split(r"(\s+)", line)]
