"""The views of the values that many commands show. Each imports what it needs when it is used."""

from collections.abc import Iterable

from snopar.parsing.outline import Network
from snopar.views.layout import File, files_view, lines_of, lines_view
from snopar.views.text.styled import Line, Prose, indented, plain, table
from snopar.workbench import values


@lines_view.register
def _message(value: values.Message, room: int) -> list[Line]:
    return [Prose(line, value.tone) for line in value.text.split("\n")]


@lines_view.register
def _verbatim(value: values.Verbatim, room: int) -> list[Line]:
    return [*value.text.removesuffix("\n").split("\n")]


@files_view.register
def _verbatim_file(value: values.Verbatim, name: str) -> Iterable[File]:
    return [(name, value.text, "")]


@lines_view.register
def _rows(value: values.Rows, room: int) -> list[Line]:
    return table(*value, room)


@lines_view.register
def _indented(value: values.Indented, room: int) -> list[Line]:
    return indented(lines_of(value.value, room))


@lines_view.register
def _markdown(value: values.Markdown, room: int) -> list[Line]:
    from snopar.views.text.pages import page_lines

    return page_lines(value.text, room)


@lines_view.register
def _problems(value: values.Problems, room: int) -> list[Line]:
    from snopar.views.text.problems import diagnostics_lines

    return diagnostics_lines(value.diagnostics, room, value.most)


@lines_view.register
def _refusal(value: values.Refusal, room: int) -> list[Line]:
    from snopar.views.text.problems import error_lines

    return error_lines(value.error, room, value.grammar)


@lines_view.register
def _diff(value: values.Diff, room: int) -> list[Line]:
    from snopar.views.text.problems import diff_lines

    lines = diff_lines(value.before, value.after, value.names or ("", ""), value.context)
    return (lines if value.names else [x for x in lines[2:] if plain(x)[0] != "@"])[: value.most]


@lines_view.register
def _listing(value: values.Listing, room: int) -> list[Line]:
    from snopar.views.text.listing import listing

    lexer = value.notation.new_lexer() if value.notation else None
    return listing(value.source, value.numbers, lexer, room)


@lines_view.register
def _parts(value: values.Parts, room: int) -> list[Line]:
    from snopar.views.text.listing import files_of_grammar

    return files_of_grammar(value.grammar, room)


@lines_view.register
def _difference(value: values.Difference, room: int) -> list[Line]:
    from snopar.views.text.brackets import difference_lines

    return difference_lines(*value, room)


@lines_view.register
def _network(value: Network, room: int) -> list[Line]:
    from snopar.views.text.networks import network_lines

    return network_lines(value, None, room)
