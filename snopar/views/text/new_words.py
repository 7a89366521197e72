"""The views of the dialogue that adds words."""

from snopar.analysis.entries.notes import unknown_word_notes
from snopar.text.display import underline
from snopar.views.layout import lines_view
from snopar.views.text.entries import sense_lines
from snopar.views.text.styled import Line, Prose
from snopar.workbench.dialogues.new_words import Pointer, Senses, WordNotes

lines_view.register(Senses, lambda value, room: sense_lines(value.senses, room))


@lines_view.register
def _notes(value: WordNotes, room: int) -> list[Line]:
    return [*map(Prose, unknown_word_notes(value.job, [value.word], value.splits))]


@lines_view.register
def _pointer(value: Pointer, room: int) -> list[Line]:
    text, carets = underline(*value)
    return ["    " + text, [("bad", "    " + carets)]]
