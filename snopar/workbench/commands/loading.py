"""Commands that load and save files."""

import os

from snopar.text.diagnostics import SnoparError
from snopar.text.display import counted
from snopar.workbench.arguments import first_and_rest, unquoted, words_of
from snopar.workbench.commands import command
from snopar.workbench.state import Workbench
from snopar.workbench.values import Rows
from snopar.workspace.library import FOLDERS, bundled
from snopar.workspace.loading import open_file

HEADING = "Files"


@command("load FILE...", "BUNDLED FILE")
async def load(bench: Workbench, arguments: str) -> None:
    """Load grammars and lexicons, by path or bundled name.

    A grammar brings its own lexicon unless you name one. If it has none, one that you chose stays
    in use. A .val file is a model, in which meanings are then true or false.

        :load angas
    """
    whole = os.path.isfile(os.path.expanduser(arguments))
    names = [arguments] if whole else words_of(arguments)
    if not names:
        raise SnoparError("Name a file, as in :load angas. :files lists the bundled ones.")
    others, model = bench.session.take_model(names), bench.session.model
    if others:
        await bench.files.load([open_file(name, None, bench.session.encoding) for name in others])
    elif model:
        bench.say(model.summary)


@command("reload")
async def reload(bench: Workbench, arguments: str) -> None:
    """Read the loaded files from disk again.

    A changed file is also read again before each parse. Unsaved changes are asked about first.

        :reload
    """
    before = [document.source for document in bench.session.documents]
    await bench.files.reload()
    after = bench.session.documents
    if before == [each.source for each in after] and not any(each.is_deleted for each in after):
        bench.say("Nothing new was read.")


@command("files")
def list_files(bench: Workbench, arguments: str) -> None:
    """List the loaded files and the bundled ones.

    :files
    """
    rows = []
    for each in bench.session.documents:
        notes = [counted(len(each.source.lines), "line")]
        notes += [bench.session.written.notation.TITLE] * (each.kind == "grammar")
        notes += ["bundled"] * each.bundled + ["not on disk yet"] * (each.source.path is None)
        rows.append((each.kind, each.name, ", ".join(notes + ["unsaved changes"] * each.unsaved)))
    bench.show(Rows(rows))
    for kind in FOLDERS:
        bench.say(f"Bundled {kind}s: {', '.join(path.name for path in bundled(kind))}")


@command("save [grammar|lexicon] [FILE]", "grammar lexicon FILE")
async def save(bench: Workbench, arguments: str) -> None:
    """Write your changes to disk.

    Alone, it saves every changed file. A bundled file is saved as a copy in the current folder.

        :save grammar mine.sno
    """
    bench.files.take_up_editor_copies()
    session = bench.session
    kind, name = first_and_rest(arguments)
    kind, name = kind.lower(), unquoted(name)
    if kind not in ("", "grammar", "lexicon"):
        name = unquoted(arguments)
        kind = _kind_meant(bench, name)
    chosen = [each for each in session.documents if kind in ("", each.kind)]
    changed = [each for each in chosen if each.unsaved]
    if name:
        await bench.files.save((changed or chosen)[-1], name)
        return
    wanted = changed or [
        each for each in chosen if kind and (each.bundled or not each.save_path.exists())
    ]
    await bench.files.save_all(wanted)
    if not wanted:
        bench.say("There is nothing new to save.")


def _kind_meant(bench: Workbench, name: str) -> str:
    """What `:save FILE` means: whatever has that file's extension."""
    extension = os.path.splitext(name)[1].lower()
    kinds = {each.kind for each in bench.session.documents if each.source.extension == extension}
    if len(kinds) != 1:
        raise SnoparError(f"Say which to save: :save grammar {name} or :save lexicon {name}")
    return kinds.pop()
