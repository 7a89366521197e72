"""What Tab offers: commands, files, states, registers and words."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from prompt_toolkit.completion import CompleteEvent, Completer, Completion, PathCompleter
from prompt_toolkit.document import Document

from snopar.frontends.shell.registry import Commands
from snopar.text.display import printable
from snopar.text.words import fold
from snopar.workspace.library import bundled
from snopar.workspace.session import Session

_MOST = 200


class LineCompleter(Completer):
    def __init__(
        self,
        session: Session,
        commands: Commands,
        stack_names: Callable[[], list[str]] = list,
        in_fixup: bool = False,
    ) -> None:
        self.session, self.commands = session, commands
        self.stack_names, self.in_fixup = stack_names, in_fixup

    def get_completions(self, document: Document, event: CompleteEvent) -> Iterator[Completion]:
        first, space, rest = document.text_before_cursor.lstrip().partition(" ")
        typed = rest.rpartition(" ")[2] if space else first
        if first.startswith(":") and not space:
            for command in self.commands.values():
                if command.name.startswith(first[1:].lower()):
                    yield Completion(f":{command.name}", -len(first), display_meta=command.summary)
            return
        bare = first.lower() in self.commands and space and not self.session.knows(first)
        found = (
            self.commands.matching(first.removeprefix(":")) if first.startswith(":") or bare else []
        )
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
            session = self.session
            spelt = (word for word in session.grammar.words if fold(word).startswith(prefix))
            return islice([*session.lexicon.starting_with(prefix, _MOST), *spelt], _MOST)
        return (name for name in self._all_names(kind) if fold(name).startswith(prefix))

    def _all_names(self, kind: str) -> Iterable[str]:
        from snopar.parsing.stacks import OWN_STACKS

        session = self.session
        match kind:
            case "STATE":
                return session.grammar.outline.state_names()
            case "NETWORK":
                return (network.name for network in session.grammar.outline.networks)
            case "REGISTER":
                named = (mention.name for mention in session.grammar.outline.registers_set)
                return self.stack_names() or [*OWN_STACKS, *named]
            case "BUNDLED":
                return (path.name for path in bundled())
            case "TOPIC":
                return [*self.commands, *session.grammar.notation.help_topics()]
        return [kind] if kind.islower() else []
