"""A cell's output as the workbench's display, and what a notebook can do for it."""

import io
from collections.abc import Sequence
from typing import Any

from snopar.text.diagnostics import SnoparError
from snopar.text.display import counted, listed, printable
from snopar.views.escaping import xml
from snopar.views.layout import files_of, lines_of, picture_of
from snopar.views.pictures.svg import svg
from snopar.views.screen import Screen
from snopar.views.text.styled import STYLES, Span, as_text, plain
from snopar.workbench.commands.pictures import Networks, Replay
from snopar.workbench.dialogue import Question
from snopar.workbench.front_end import FrontEnd
from snopar.workspace.document import Document

Bundle = dict[str, str]  # One output, by MIME type.

WIDTH = 80
_MOST_NETWORKS, _MOST_ARCS = 12, 200  # Drawn without being named.
_CSS = {
    "bold": "font-weight:bold",
    "italic": "font-style:italic",
    "underline": "text-decoration:underline",
    "reverse": "outline:1px solid",
}


def _text_bundle(rows: list[list[Span]]) -> Bundle:
    def html(style: str, text: str) -> str:
        css = ";".join(_CSS.get(word, f"color:{word}") for word in STYLES.get(style, "").split())
        return f'<span style="{css}">{xml(text)}</span>' if css else xml(text)

    body = "\n".join("".join(html(*span) for span in row) for row in rows)
    return {
        "text/plain": "\n".join(printable(plain(row)).rstrip() for row in rows),
        # The classes keep MathJax from reading $ and backslashes.
        "text/html": f'<pre class="tex2jax_ignore mathjax_ignore">\n{body}</pre>',
    }


def picture_bundle(value: object) -> Bundle | None:
    """If no network is named, all but the lists of words are drawn, unless they are too many."""
    if isinstance(value, Networks) and not value.name:
        outline = value.outline
        networks = [each for each in outline.networks if not each.lexical] or outline.networks
        arcs = sum(len(state.arcs) for network in networks for state in network.states)
        if not networks or len(networks) > _MOST_NETWORKS or arcs > _MOST_ARCS:
            names = listed(network.name for network in networks)
            advice = f"To see one, name it, as in %snopar :draw {outline.start}"
            return {"text/plain": f"{counted(len(networks), 'network')}: {names}.\n{advice}"}
        value = value._replace(only=networks)
    if (picture := picture_of(value)) is None:
        return None
    text = "\n".join(map(printable, as_text(lines_of(value, WIDTH)).strip("\n").split("\n")))
    return {"text/plain": text, "image/svg+xml": svg(picture)}


class CellScreen(Screen):
    """Text is gathered until a picture, a question or the end of the cell."""

    def __init__(self, ipython: Any) -> None:
        super().__init__(io.StringIO())
        self._ipython = ipython
        self._rows: list[list[Span]] = []

    @property
    def width(self) -> int:
        return WIDTH

    def present(self, value: object) -> None:
        if bundle := picture_bundle(value):
            self.publish(bundle)
            if self.on_output:
                self.on_output(bundle["text/plain"])
        else:
            super().present(value)

    def _print(self, line: list[Span]) -> None:
        self._rows.append(self.safe(line))
        if self.on_output:
            self.on_output(plain(self._rows[-1]).rstrip())

    def publish(self, bundle: Bundle) -> None:
        self.flush()
        self._ipython.display_pub.publish(bundle, {})

    def gathered(self) -> Bundle:
        rows, self._rows = self._rows, []
        return _text_bundle(rows)

    def flush(self) -> None:
        if self._rows:
            self._ipython.display_pub.publish(self.gathered(), {})


class Cells(FrontEnd):
    has_person = True

    def __init__(self, ipython: Any) -> None:
        self.ipython, self.screen = ipython, CellScreen(ipython)
        super().__init__(self.screen)

    def can_answer(self) -> bool:
        """A notebook that is run from end to end, as for marking, has no input box."""
        return bool(getattr(getattr(self.ipython, "kernel", None), "_allow_stdin", True))

    def read(self, question: Question) -> str:
        prompt = question.prompt
        self.screen.flush()
        try:
            return input(printable(prompt))
        except (NotImplementedError, OSError):
            self.screen.say(
                f"{prompt.strip()} cannot be asked here. Put the answers on the lines "
                "after the command, in a cell that begins %%snopar"
            )
            raise EOFError from None

    def edit(self, document: Document) -> bool:
        document.require_writable()
        name = document.name
        self.ipython.set_next_input(f"%%{document.kind} {name}\n{document.source.text}")
        self.screen.say(f"{name} is in a new cell below. Change it there, and run that cell.")
        return True

    def step_through(self, moves: Any) -> str:
        ((_, html, _),) = files_of(Replay(moves.outcome, moves.number), "")
        page = "&#10;".join(map(xml, str(html).split("\n")))
        style = "width:100%;aspect-ratio:16/10;min-height:520px;border:1px solid #999"
        frame = f'<iframe title="Replay" sandbox="allow-scripts" style="{style}" srcdoc="{page}">'
        note = "The replay needs a notebook that shows web pages. :replay writes it to a file."
        self.screen.publish({"text/html": frame + "</iframe>", "text/plain": note})
        return ""

    def before_leaving(self, unsaved: Sequence[Document]) -> None:
        names = listed(document.name for document in unsaved)
        advice = f"First type :save to keep your changes to {names}." if unsaved else ""
        raise SnoparError(f"There is no need to leave: just close the notebook. {advice}".strip())
