"""What Tab offers: commands, files, states, registers and words."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import TYPE_CHECKING

from prompt_toolkit.completion import CompleteEvent, Completer, Completion, PathCompleter
from prompt_toolkit.document import Document

from snopar.core.display import printable
from snopar.core.words import fold
from snopar.workspace.library import bundled

if TYPE_CHECKING:
    from snopar.shell.shell import Shell

_MOST = 200


class LineCompleter(Completer):
    def __init__(self, shell: "Shell", in_fixup: bool = False) -> None:
        self.shell, self.in_fixup = shell, in_fixup

    def get_completions(self, document: Document, event: CompleteEvent) -> Iterator[Completion]:
        from snopar.shell.commands import commands, matching

        first, space, rest = document.text_before_cursor.lstrip().partition(" ")
        typed = rest.rpartition(" ")[2] if space else first
        if first.startswith(":") and not space:
            for command in commands().values():
                if command.name.startswith(first[1:].lower()):
                    yield Completion(f":{command.name}", -len(first), display_meta=command.summary)
            return
        bare = first.lower() in commands() and space and not self.shell.session.knows(first)
        found = matching(first.removeprefix(":")) if first.startswith(":") or bare else []
        kinds = found[0].completes.split() if len(found) == 1 else ["WORD"]
        if self.in_fixup and not found and first != "run":
            kinds = ["FILE" if first == "w" else "STATE"]
        names = dict.fromkeys(name for kind in kinds for name in self._names(kind, fold(typed)))
        for name in islice(names, _MOST):
            yield Completion(name, -len(typed), display=printable(name))
        if "FILE" in kinds:
            yield from PathCompleter(expanduser=True).get_completions(Document(typed), event)

    def _names(self, kind: str, prefix: str) -> Iterable[str]:
        if kind == "WORD":
            session = self.shell.session
            spelt = (word for word in session.grammar.words if fold(word).startswith(prefix))
            return islice([*session.lexicon.starting_with(prefix, _MOST), *spelt], _MOST)
        return (name for name in self._all_names(kind) if fold(name).startswith(prefix))

    def _all_names(self, kind: str) -> Iterable[str]:
        from snopar.core.stacks import OWN_STACKS
        from snopar.shell.commands import commands

        session, last = self.shell.session, self.shell.last
        match kind:
            case "STATE":
                return session.grammar.outline.state_names()
            case "NETWORK":
                return (network.name for network in session.grammar.outline.networks)
            case "REGISTER":
                named = (mention.name for mention in session.grammar.outline.registers_set)
                return last.stacks.names() if last else [*OWN_STACKS, *named]
            case "BUNDLED":
                return (path.name for path in bundled())
            case "TOPIC":
                return [*commands(), *session.grammar.notation.help_topics()]
        return [kind] if kind.islower() else []
