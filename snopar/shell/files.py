"""Loading, rereading and saving in the shell, asking first whenever work could be lost."""

from collections.abc import Sequence

from snopar.analysis.checks import diagnose
from snopar.analysis.stepping import Stops
from snopar.core.diagnostics import Diagnostic, SnoparError, Stopped
from snopar.core.display import counted, listed
from snopar.core.saving import write_atomically
from snopar.core.text import Source, read_bytes
from snopar.notations.repairing import runnable
from snopar.shell.shell import Leave, Shell
from snopar.workspace.document import Document, output_path, refuse_in_use, shown
from snopar.workspace.library import user_path
from snopar.workspace.loading import read_grammar
from snopar.workspace.session import Session

_PROBLEMS_SHOWN = 5


def summary(session: Session) -> str:
    def names(documents: Sequence[Document]) -> str:
        return ", ".join(each.name + " (bundled)" * each.bundled for each in documents)

    size = len(session.lexicon.headwords)
    lexicon = f"{names(session.lexicons)}, {counted(size, 'word')}"
    if not any(document.source.path or document.unsaved for document in session.lexicons):
        lexicon = "empty (words are added as you parse)" if not size else "in the grammar"
    return f"Grammar: {names(session.grammars)}.\nLexicon: {lexicon}."


def show_problems(shell: Shell, problems: Sequence[Diagnostic]) -> None:
    if problems:
        from snopar.views.problems import diagnostics_lines

        shell.screen.show(diagnostics_lines(problems, shell.screen.width, _PROBLEMS_SHOWN))


def report_problems(shell: Shell) -> None:
    session = shell.session
    show_problems(shell, diagnose(session))
    if session.repaired:
        shell.screen.say(
            "The grammar will run as if these errors were mended. :check fix mends them."
        )
    elif session.grammar.errors:
        shell.screen.say("The grammar cannot run until its errors are mended. Use :fixup or :edit.")


def load(
    shell: Shell, documents: Sequence[Document], even_if_broken: bool = False, quiet: bool = False
) -> None:
    session = shell.session
    grammars = [document.source for document in documents if document.kind == "grammar"]
    if grammars and not even_if_broken and not session.grammar.errors:
        errors = runnable(read_grammar(grammars, session.notation)).errors
        if errors:
            show_problems(shell, errors)
            raise SnoparError(
                f"Not loaded: {session.grammars[-1].name} is still in use. "
                f"To mend the errors here, type :fixup {errors[0].place.file}"
            )
    wanted = session.completed(documents)
    settle_unsaved(shell, [each for each in session.unsaved if each not in wanted], "first")
    fresh = [each for each in wanted if each not in session.documents]
    if wanted[: len(session.grammars)] != session.grammars:
        # What was set up for one grammar would only mislead with another.
        shell.suite_path = shell.report = shell.lesson = None
        shell.stops, shell.traced_states, shell.earlier_net = Stops(), (), session.net
    session.use(wanted)
    shell.rejected = []
    if not quiet:
        shell.screen.say(summary(session))
        report_problems(shell)
    offer_recovery(shell, fresh)


def reread(shell: Shell, everything: bool = False) -> None:
    """Take up changes made on disk. With `everything`, also those that were seen before."""
    news: dict[Document, Source] = {}
    for document in shell.session.documents:
        try:
            source = document.changed_on_disk() if everything else document.news_from_disk()
        except SnoparError as error:
            shell.screen.say(f"{error} The version already loaded is still in use.", "warning")
            continue
        if everything and document.unsaved:
            question = (
                f"Give up your unsaved changes to {document.name}? (FIXUP's u brings them back.)"
            )
            if shell.keyboard.confirm(question):
                news[document] = source or document.source.with_text(document.saved_text)
        elif source and document.unsaved:
            shell.screen.say(
                f"{document.name} has changed on disk, but you have unsaved changes to it, "
                "and those are still in use. :reload takes the file; :save asks first.",
                "warning",
            )
        elif source:
            news[document] = source
    _take_up(shell, news)


def _take_up(shell: Shell, news: dict[Document, Source]) -> None:
    session = shell.session
    changed = [document for document in session.grammars if document in news]
    if changed:
        sources = [news.get(document, document.source) for document in session.grammars]
        errors = runnable(session.written.notation.read(sources)).errors
        shell.rejected = changed if errors and not session.grammar.errors else []
        if shell.rejected:
            show_problems(shell, errors)
    taken = [document for document in news if document not in shell.rejected]
    for document in taken:
        document.adopt(news[document])
        shell.screen.say(f"Read {document.name} again.")
    if taken:
        session.refresh()
        report_problems(shell)
    if shell.rejected:
        names = listed(document.name for document in shell.rejected)
        shell.screen.say(
            f"{names} has errors on disk, so the version that worked is still in use. "
            ":fixup or :edit opens the new one.",
            "warning",
        )


def take_rejected(shell: Shell) -> None:
    """Move on to the broken text on disk, so that it can be mended."""
    for document in shell.rejected:
        if source := document.changed_on_disk():
            document.adopt(source)
    shell.rejected = []
    shell.session.refresh()


def save(shell: Shell, document: Document, name: str = "") -> None:
    path = user_path(name).absolute() if name else document.save_path
    if path.is_dir():
        path /= document.save_path.name
    refuse_in_use(path, (other for other in shell.session.documents if other is not document))
    was_bundled = document.bundled
    if document.would_overwrite(path):
        own = path == document.source.path
        state = "was changed by someone else since you opened it" if own else "already exists"
        if not shell.keyboard.confirm(f"{shown(path)} {state}. Replace it, keeping it as a .bak?"):
            raise SnoparError(f"Not saved. Choose another name: :save {document.kind} FILE")
        write_atomically(path.with_name(path.name + ".bak"), read_bytes(path, shown(path)))
    moved = document.save(path)
    shell.session.refresh()
    note = " It is your own copy, used whenever you start in this folder." * (
        was_bundled and not name
    )
    shell.screen.say(f"Saved {document.name}.{note}")
    if moved:
        shell.screen.say("Its old encoding could not hold the new letters, so it is now UTF-8.")
    if document in shell.rejected:
        shell.rejected.remove(document)


def export(shell: Shell, name: str, content: str | bytes) -> None:
    path = output_path(name, shell.session.documents)
    if path.is_file() and not shell.keyboard.confirm(f"{name} already exists. Replace it?"):
        raise SnoparError("Not written. Choose another name.")
    write_atomically(path, content)
    shell.screen.say(f"Wrote {name}.")


def settle_unsaved(shell: Shell, documents: Sequence[Document], when: str) -> None:
    """Ask whether to save these before they go. Raises Stopped if the user thinks again."""
    if not documents:
        return
    names = listed(document.name for document in documents)
    shell.screen.say(f"There are unsaved changes to {names}. Save them {when}?", "warning")
    meanings = {"yes": "save", "no": "drop", "cancel": "stay"}
    answer = shell.keyboard.choose("yes, no or cancel? ", meanings)
    if answer == "stay":
        raise Stopped
    for document in documents if answer == "save" else ():
        save(shell, document)


def leave(shell: Shell, at_end: bool = False) -> None:
    session = shell.session
    try:
        if at_end and not shell.keyboard.is_terminal and session.unsaved:
            raise EOFError
        settle_unsaved(shell, session.unsaved, "before leaving")
    except EOFError:
        shell.keep_safe()
        names = listed(document.name for document in session.unsaved)
        kept = "They will be offered when you next open those files on a terminal."
        shell.screen.say(f"The changes to {names} are unsaved. {kept * shell.is_safe}")
    else:
        for document in session.unsaved:
            document.change(document.saved_text)
    raise Leave


def offer_recovery(shell: Shell, documents: Sequence[Document]) -> None:
    for document in documents if shell.keyboard.is_terminal else ():
        for rescued in shell.recovery.find(document):
            stale = " The file itself has changed since then." * rescued.stale
            question = f"Unsaved changes to {document.name} were kept on {rescued.when}.{stale}"
            if shell.keyboard.confirm(f"{question} Recover them?"):
                document.change(rescued.text)
                shell.session.refresh()
                shell.keep_safe()
                if shell.is_safe:
                    shell.recovery.discard(rescued)
                shell.screen.say(
                    f"Recovered. :save writes them; :fixup {document.kind} diff shows them."
                )
                break
            shell.screen.say(
                f"Their text is still in {shell.recovery.set_aside(rescued, document)}"
            )
