"""Commands that draw trees and networks."""

from pathlib import Path

from snopar.shell.arguments import first_and_rest, unquoted
from snopar.shell.commands import command
from snopar.shell.output import format_and_file, show_or_write
from snopar.shell.state import Shell
from snopar.text.diagnostics import SnoparError
from snopar.views import tree_formats


@command("draw [NETWORK] [FILE]", "NETWORK FILE")
def draw(shell: Shell, arguments: str) -> None:
    """Draw the networks, with the last sentence's path marked.

    They are drawn as text, unless you name a .dot, .svg, .png or .pdf file. The last three need
    Graphviz.

        :draw NP
    """
    from snopar.analysis.coverage import Coverage
    from snopar.views.networks import chosen_networks, drawing_for, networks_lines

    shell.files.reread()
    grammar, (name, file) = shell.session.require_grammar(), first_and_rest(arguments)
    if "." in arguments and not grammar.outline.network(name) and ("." in name or name[0] in "'\""):
        name, file = "", arguments
    networks, path = chosen_networks(grammar.outline, name), Coverage(grammar.outline)
    if shell.last and shell.last.outcome.grammar is grammar:
        path.add_record(shell.last.record)
    if file:
        shell.files.export(unquoted(file), drawing_for(unquoted(file), networks, path))
    else:
        shell.screen.show(networks_lines(networks, path, shell.screen.width))


@command("tree [FORMAT] [FILE]", " ".join([*tree_formats.TREE_FORMATS, "FILE"]))
def tree(shell: Shell, arguments: str) -> None:
    """Show the last result as a tree, or write it to a file.

    The formats are tree, brackets, penn (which NLTK reads), forest (for LaTeX) and svg. A
    file's extension can choose: .svg, .tex or .mrg.

        :tree svg walk.svg
    """
    found = shell.require_last().require_parse()
    name, file = format_and_file(arguments, tree_formats.TREE_FORMATS)
    name = name or tree_formats.EXTENSIONS.get(Path(file).suffix.lower(), "tree")
    if Path(file).suffix.lower() in (".png", ".jpg", ".pdf"):
        raise SnoparError(
            "A tree is drawn as SVG, which word processors take. End the name in .svg."
        )
    show_or_write(
        shell, tree_formats.formatted(found, name, 0 if file else shell.screen.width), file
    )
