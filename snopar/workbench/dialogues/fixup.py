"""FIXUP, the line editor. Each change takes effect and is checked at once."""

import re
from collections.abc import Awaitable, Callable
from itertools import pairwise

from snopar.analysis.checks.warnings import diagnose
from snopar.parsing.grammar import Notation
from snopar.text.diagnostics import SnoparError
from snopar.text.display import counted
from snopar.text.program_edits import kept_valid
from snopar.text.spelling import did_you_mean, nearest
from snopar.text.words import fold
from snopar.workbench.dialogue import Question
from snopar.workbench.dialogues.rerun import run_and_compare
from snopar.workbench.dispatch import dispatch
from snopar.workbench.state import Workbench
from snopar.workbench.values import Diff, Listing, Parts, Verbatim
from snopar.workspace.document import Document

GUIDE = """\
    p [RANGE]            print lines        f TEXT       find text
    e N  or just  N      edit line N        r N TEXT     replace line N
    i N [TEXT]           insert before N    a N [TEXT]   add after N
    d RANGE              delete lines       u, redo      undo, redo
    s [RANGE] /OLD/NEW/  substitute         diff         compare with the file
    run [SENTENCE]       parse again        w [FILE], q  save; back to the shell
    A RANGE is 12 or 12,20 or $ (the last line) or the name of a state.
    With several files, o FILE opens another; f, u and diff cover them all."""

_COMMAND = re.compile(r"\s*([A-Za-z]+|\?|)(.*)", re.DOTALL)
_NUMBERS = re.compile(r"([0-9]{1,9}|\$)(?:\s*[,-]\s*([0-9]{1,9}|\$))?")
_LONG_NAMES = {
    "print": "p",
    "list": "p",
    "find": "f",
    "edit": "e",
    "replace": "r",
    "insert": "i",
    "add": "a",
    "delete": "d",
    "undo": "u",
    "open": "o",
    "write": "w",
    "save": "w",
    "help": "h",
    "?": "h",
    "quit": "q",
    "exit": "q",
    "": "e",
}
_CHANGES_SHOWN = 12
_TO_PARSE = "To parse, type run and a sentence."


class Fixup:
    def __init__(self, bench: Workbench, document: Document) -> None:
        self.bench, self.document = bench, document
        self._actions: dict[str, Callable[[str], Awaitable[None] | None]] = {
            "p": self.print,
            "f": self.find,
            "e": self.edit,
            "r": self.replace,
            "i": self.insert,
            "a": self.append,
            "d": self.delete,
            "s": self.substitute,
            "u": self.undo,
            "redo": self.redo,
            "diff": self.diff,
            "run": self.run,
            "o": self.open,
            "w": self.write,
            "h": self.help,
        }

    @property
    def lines(self) -> list[str]:
        return self.document.source.lines

    @property
    def notation(self) -> Notation | None:
        return self.bench.session.written.notation if self.document.kind == "grammar" else None

    @property
    def parts(self) -> list[Document]:
        """The files that make up the grammar being edited; a lexicon stands alone."""
        return self.bench.session.grammars if self.document.kind == "grammar" else [self.document]

    def _move_to(self, document: Document) -> None:
        if document is not self.document:
            self.document = document
            self.bench.say(f"Now in {document.name}.")

    def open(self, name: str) -> None:
        if name.strip():
            self._move_to(self.bench.session.document_named(name.strip().strip("'\"")))
        else:
            self.bench.show(Parts(self.bench.session.written))

    async def run_dialogue(self, at_line: int = 0) -> None:
        size = counted(len(self.lines), "line")
        self.bench.say(f"FIXUP on {self.document.name}, {size}. p prints, h helps, q returns.")
        if self.parts[1:] and self.bench.front.is_terminal:
            self.bench.say("p STATE goes to that state's file; o lists the files.", "quiet")
        if at_line:
            self.show(range(max(1, at_line - 2), min(len(self.lines), at_line + 2) + 1))
            self.bench.say(f"Type {at_line} to edit the current line.", "quiet")
        staying = True
        while (
            staying
            and (line := await self.bench.next_line(Question("FIXUP> ", "fixup"))) is not None
        ):
            if line.lstrip().startswith(":") and line.strip().lower() not in (":q", ":fixup"):
                await dispatch(self.bench, line)
                staying = self.document in self.bench.session.documents
            else:
                with self.bench.reporting_errors():
                    staying = await self.do(line.strip(":") if line.startswith(":") else line)
        if self.document.unsaved:
            self.bench.say("Your edits are in use but not saved. :save writes them.", "quiet")

    def is_command(self, word: str) -> bool:
        """A number is one too: it edits that line."""
        name = _LONG_NAMES.get(word.lower(), word.lower())
        return word.isdigit() or name in (*self._actions, "q", "wq")

    async def do(self, line: str) -> bool:
        """Carry out one command. Returns False for `q`."""
        found = _COMMAND.fullmatch(line)
        assert found
        name, rest = _LONG_NAMES.get(found[1].lower(), found[1].lower()), found[2]
        if name in ("u", "redo", "diff", "h", "q", "fixup"):
            self.bench.note_ignored(found[1], rest)
        if name == "wq":
            await self.write(rest)
        if name in ("q", "wq"):
            return False
        if name not in self._actions and name != "fixup":
            advice = f"{_TO_PARSE} To see the commands, type h; to return, q."
            if name in self.bench.commands:
                advice = f"The shell's commands need their colon here: :{name}"
            raise SnoparError(f"FIXUP has no command {found[1]}. {advice}")
        if line.strip() and name != "fixup" and (waiting := self._actions[name](rest)):
            await waiting
        return True

    def span(self, text: str, least: int = 1) -> range:
        """The line numbers that a RANGE means. A state in another file moves us to that file."""
        text, size = text.strip(), len(self.lines)
        if not text:
            raise SnoparError(
                "Say which line: a number such as 12, a range 12,20 or a state's name."
            )
        numbers = _NUMBERS.fullmatch(text)
        if numbers is None:
            return self._named_span(text)
        first, last = (size if n == "$" else int(n) for n in (numbers[1], numbers[2] or numbers[1]))
        if not least <= first <= max(size, least):
            raise SnoparError(f"There is no line {first}: the file has {counted(size, 'line')}.")
        if last < first:
            raise SnoparError(f"This range runs backwards. Write {last},{first}.")
        return range(first, max(first, min(last, size)) + 1)

    def _named_span(self, name: str, whole_network: bool = False) -> range:
        session = self.bench.session
        if self.document.kind == "lexicon":
            mine = next(
                file for file in session.lexicon.files if file.source is self.document.source
            )
            if entries := mine.index.get(fold(name)):
                # Senses that stand apart cannot be one range, so the first stands for them.
                together = all(b.line <= a.last_line + 1 for a, b in pairwise(entries))
                return range(entries[0].line, entries[-1 if together else 0].last_line + 1)
            raise SnoparError(
                f"{name} is not a word of {self.document.name}. Find text with f TEXT."
            )
        outline = session.written.outline
        found = outline.lines_of(name, whole_network)
        if found is None:
            advice = did_you_mean(
                nearest(name, outline.state_names()), "Give a line number, or use f TEXT."
            )
            advice += f" {_TO_PARSE}" if session.knows(name) else ""
            raise SnoparError(f"There is no state {name}. {advice}")
        self._move_to(session.document_named(found[0]))
        return range(found[1], found[2] + 1)

    def show(self, numbers: range | list[int]) -> None:
        self.bench.show(Listing(self.document.source, numbers, self.notation))

    def help(self, _: str) -> None:
        self.bench.show(Verbatim(re.sub("(?m)^  ", "", GUIDE)))

    def print(self, text: str, whole_network: bool = False) -> None:
        if not self.lines:
            self.bench.say("The file is empty. Add lines with: a 0")
        elif whole_network and self.bench.session.written.outline.network(text.strip()):
            self.show(self._named_span(text.strip(), whole_network))
        else:
            self.show(self.span(text.strip() or "1,$"))

    def find(self, text: str) -> None:
        wanted = fold(text.strip())
        if not wanted:
            raise SnoparError("Say what to find, as in: f SUBJ")
        found = {
            part: numbers
            for part in sorted(self.parts, key=lambda part: part is not self.document)
            if (numbers := [n for n, x in enumerate(part.source.lines, 1) if wanted in fold(x)])
        }
        for part, numbers in found.items():
            if part is not self.document:
                self.bench.say(f"In {part.name}:", "strong")
            self.bench.show(Listing(part.source, numbers, self.notation))
        if not found:
            self.bench.say(f"No line has {text.strip()}.")
        elif others := [part for part in found if part is not self.document]:
            self.bench.say(f"To edit there, first type o {others[0].save_path.name}", "quiet")

    async def edit(self, text: str) -> None:
        number = self.span(text)[0]
        old = self.document.source.line(number)
        if not self.bench.front.is_terminal:
            self.show([number])
        new = await self.bench.ask(
            Question(f"{number} ", default=old.expandtabs(), notation=self.notation)
        )
        if new.strip() and new != old.expandtabs():
            self._splice(range(number, number + 1), [new])
        else:
            self.bench.say(
                f"Line {number} is as it was." + f" d {number} deletes it." * (not new.strip())
            )

    def replace(self, text: str) -> None:
        where, new = _first_word(text)
        numbers = self.span(where)
        if not new.strip():
            raise SnoparError(
                f"Give the new line after its number, or edit it in place with: e {where}"
            )
        self._splice(numbers, [new])

    async def insert(self, text: str) -> None:
        where, new = _first_word(text)
        await self._put_after(self.span(where)[0] - 1, new)

    async def append(self, text: str) -> None:
        where, new = _first_word(text)
        await self._put_after(self.span(where, least=0)[-1], new)

    async def _put_after(self, number: int, text: str) -> None:
        typed = [text] if text.strip() else []
        try:
            if not typed:
                self.bench.say(
                    "Type the new lines. A line with only a full stop ends them.", "quiet"
                )
                while (line := await self._ask_line(number + len(typed) + 1)).strip() != ".":
                    typed.append(line)
                    lines = [*self.lines[:number], *self._tidied(typed), *self.lines[number:], ""]
                    self.document.draft = "\n".join(lines)
                    self.bench.files.update_recovery()
        except GeneratorExit:  # The process is ending, and the draft must stay.
            typed = []
            raise
        finally:
            # Lines already typed are kept even if Ctrl-C or Ctrl-D ends the typing.
            if typed:
                self.document.draft = None
                self._splice(range(number + 1, number + 1), typed)

    def _tidied(self, typed: list[str]) -> list[str]:
        is_grammar = self.document.kind == "grammar"
        return [*map(self.bench.session.written.tidy_line, typed)] if is_grammar else typed

    async def _ask_line(self, number: int) -> str:
        return await self.bench.ask(Question(f"{number} ", notation=self.notation))

    def delete(self, text: str) -> None:
        numbers = self.span(text)
        self._splice(numbers, [])

    def substitute(self, text: str) -> None:
        found = re.fullmatch(r"\s*([0-9$,-]+(?![\w.])|\w\S*\s|)\s*([^\w\s])(.*)", text, re.DOTALL)
        parts = found[3].split(found[2]) if found else []
        if (
            not found
            or len(parts) < 2
            or not parts[0]
            or "".join(parts[2:]).strip() not in ("", "g")
        ):
            raise SnoparError(
                "Write s 4 /OLD/NEW/. If the text has a / in it, write s 4 |OLD|NEW|."
            )
        numbers = self.span(found[1].strip() or "1,$")
        lines = self.lines[numbers.start - 1 : numbers.stop - 1]
        exact = any(parts[0] in line for line in lines)
        old = re.compile(re.escape(parts[0]), 0 if exact else re.IGNORECASE)
        if not any(map(old.search, lines)):
            where = f"{found[1].strip()} has no" if found[1] else "The file has no"
            raise SnoparError(
                f"{'Line ' * found[1][:1].isdigit()}{where} {parts[0]}. Find it with: f {parts[0]}"
            )
        self._splice(numbers, [old.sub(lambda _: parts[1], line) for line in lines], typed=False)

    def _splice(self, numbers: range, new: list[str], typed: bool = True) -> None:
        new = self._tidied(new) if typed else new
        old, text = self.lines, self.document.source.text
        lines = [*old[: numbers.start - 1], *new, *old[numbers.stop - 1 :]]
        ending = "\n" if lines and (text.endswith("\n") or not text) else ""
        before = diagnose(self.bench.session)
        self.document.change(kept_valid(self.document.source, "\n".join(lines) + ending))
        same_size = len(lines) == len(old)
        changed = [
            n
            for n in range(numbers.start, numbers.start + len(new))
            if not same_size or lines[n - 1] != old[n - 1]
        ]
        self.show(changed[:_CHANGES_SHOWN])
        if len(changed) > _CHANGES_SHOWN or not new:
            count = counted(len(changed or numbers), "line")
            self.bench.say(f"{'Changed' if new else 'Deleted'} {count}. u undoes this.")
        had_errors = bool(self.bench.session.written.errors)
        self.bench.files.check_change(before)
        if self.bench.session.written.errors and not had_errors:
            self.bench.say("FIXUP's u takes that edit back.", "quiet")

    def undo(self, _: str) -> None:
        self._move_to(max([self.document, *self.parts], key=lambda part: part.last_edit))
        self._travel(self.document.undo, "undo")

    def redo(self, _: str) -> None:
        self._move_to(max([self.document, *self.parts], key=lambda part: part.last_undoing))
        self._travel(self.document.redo, "redo")

    def _travel(self, move: Callable[[], bool], name: str) -> None:
        text, before = self.document.source.text, diagnose(self.bench.session)
        if not move():
            raise SnoparError(f"There is nothing to {name}.")
        self.bench.say(f"{name.capitalize()}ne:")
        self.bench.show(Diff(text, self.document.source.text, most=_CHANGES_SHOWN * 3))
        self.bench.files.check_change(before)

    def diff(self, _: str) -> None:
        for part in self.parts:
            names = (f"{part.name} (saved)", f"{part.name} (edited)")
            self.bench.show(Diff(part.saved_text, part.source.text, names, context=1))
        if not any(part.unsaved for part in self.parts):
            self.bench.say(f"There are no unsaved changes to {self.document.name}.")

    async def run(self, sentence: str) -> None:
        await run_and_compare(self.bench, sentence.strip())

    async def write(self, name: str) -> None:
        self.bench.files.take_up_editor_copies()
        await self.bench.files.save(self.document, name.strip().strip("'\""))
        for other in self.bench.session.unsaved:
            self.bench.say(
                f"{other.name} also has unsaved changes. :save writes everything.", "quiet"
            )


def _first_word(text: str) -> tuple[str, str]:
    """A line number, and all that follows the one blank after it."""
    found = re.fullmatch(r"\s*(\S*)\s?(.*)", text, re.DOTALL)
    assert found
    return found[1], found[2]
