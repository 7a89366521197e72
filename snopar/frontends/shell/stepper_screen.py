"""The stepper on the whole screen, where each move is a key."""

from collections.abc import Callable

from prompt_toolkit.application import Application
from prompt_toolkit.buffer import Buffer
from prompt_toolkit.filters import Condition
from prompt_toolkit.formatted_text import StyleAndTextTuples
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.layout import ConditionalContainer, FormattedTextControl, HSplit, Layout, Window
from prompt_toolkit.styles import Style
from prompt_toolkit.widgets import TextArea

from snopar.text.diagnostics import SnoparError
from snopar.views.screen import Screen
from snopar.views.text.steps import step_screen
from snopar.views.text.styled import STYLES, Line, clipped
from snopar.workbench.dialogues.stepper_moves import Moves, name_of

_KEYS = {
    "next": ("n", "right", "down", "enter", " "),
    "back": ("b", "left", "up", "backspace"),
    "next 10": ("pagedown",),
    "back 10": ("pageup",),
    "over": ("o",),
    "out": ("u",),
    "continue": ("c",),
    "reverse": ("r",),
    "start": ("home", "<"),
    "end": ("end", ">"),
    "fixup": ("f",),
    "help": ("h", "?"),
    "quit": ("q", "c-c", "c-d"),
}
_TYPED = {":": "", "k": "break ", "w": "watch "}
_BAR = " n next  b back  o over  u out  c continue  k break  f fixup  h help  q quit"
_HELP = """\
The stepper's keys

  n  Enter  Right     one step on             PageDown   ten steps on
  b  Left             one step back           PageUp     ten steps back
  o                   over a network's call   <  Home    the first step
  u                   out of this network     >  End     the last step

  c                   continue to a breakpoint, or a watched register's change
  r                   the same, in reverse
  k                   set or remove a breakpoint: a state, a line or a word
  w                   watch a register
  :                   type a move, such as next 50

  f                   FIXUP at the current line, and then step on
  q                   back to the shell

Press h to go back to the parse."""


class StepperScreen:
    def __init__(self, moves: Moves, screen: Screen) -> None:
        self.moves, self.screen = moves, screen
        self.message, self.helping, self.typing = "", False, False
        self._entry = TextArea(prompt=":", multiline=False, accept_handler=self._accept)
        self._picture = Window(
            FormattedTextControl(self._fragments, focusable=True, show_cursor=False)
        )
        typing = Condition(lambda: self.typing)
        bar = Window(FormattedTextControl(_BAR), height=1, style="reverse")
        parts = [ConditionalContainer(self._entry, typing), ConditionalContainer(bar, ~typing)]
        self._app: Application[str] = Application(
            Layout(HSplit([self._picture, *parts]), focused_element=self._picture),
            key_bindings=self._bindings(typing),
            style=Style.from_dict(STYLES),
            full_screen=True,
        )
        self._app.ttimeoutlen = 0.05  # So that Escape acts at once.

    def run(self) -> str:
        """Returns `fixup` or `quit`."""
        self.screen.stream.flush()
        return self._app.run()

    def _bindings(self, typing: Condition) -> KeyBindings:
        keys = KeyBindings()

        def doing(action: Callable[[str], None], line: str) -> Callable[[KeyPressEvent], None]:
            return lambda event: action(line)

        for line, names in _KEYS.items():
            for key in names:
                keys.add(key, filter=~typing)(doing(self._do, line))
        for key, line in _TYPED.items():
            keys.add(key, filter=~typing)(doing(self._ask, line))
        for key in ("escape", "c-c"):
            keys.add(key, filter=typing, eager=True)(lambda event: self._stop_typing())
        keys.add("escape", filter=~typing, eager=True)(doing(self._do, "quit"))
        return keys

    def _ask(self, line: str) -> None:
        self.typing, self._entry.text = True, line
        self._entry.buffer.cursor_position = len(line)
        self.message = "Name a state, a line or a word; Enter alone means this line." * (
            line == "break "
        )
        self._app.layout.focus(self._entry)

    def _stop_typing(self) -> None:
        self.typing, self.message = False, ""
        self._app.layout.focus(self._picture)

    def _accept(self, buffer: Buffer) -> bool:
        self._stop_typing()
        here = str(self.moves.stepper.step.event.place.line)
        self._do(buffer.text + here * (buffer.text == "break "))
        return False

    def _do(self, line: str) -> None:
        name, was_helping = name_of(line), self.helping
        self.message, self.helping = "", name == "help" and not was_helping
        if name in ("fixup", "quit") and not was_helping:
            if not self._app.is_done:
                self._app.exit(result=name)
        elif not was_helping and not self.helping:
            try:
                self.message = self.moves.do(line)
            except SnoparError as error:
                self.message = str(error)

    def _fragments(self) -> StyleAndTextTuples:
        moves, (rows, room) = self.moves, self._app.output.get_size()
        lines: list[Line] = [*_HELP.split("\n")]
        if not self.helping:
            lines = step_screen(moves.stepper, moves.outcome, room, rows - 2)
            lines.append([("warning", self.message)])
        fragments: StyleAndTextTuples = []
        for line in lines:
            spans = self.screen.safe(clipped(line, room))
            fragments += [
                ("", "\n"),
                *((style and f"class:{style}", text) for style, text in spans),
            ]
        return fragments[1:]
