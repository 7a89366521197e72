"""Loading, rereading and saving in the shell, asking first whenever work could be lost."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from snopar.frontends.shell.editor_copies import EditorCopies
from snopar.frontends.shell.terminal.keyboard import Keyboard
from snopar.parsing.grammar import Grammar
from snopar.parsing.repairs import runnable
from snopar.text.diagnostics import Diagnostic, SnoparError, Stopped
from snopar.text.display import counted, listed
from snopar.text.saving import write_atomically
from snopar.text.source import Source, read_bytes
from snopar.text.words import Spellings, as_name
from snopar.workspace.companions import companion_lexicons, lexicon_names
from snopar.workspace.document import Document, output_path, refuse_in_use, shown
from snopar.workspace.includes import included_names, main_files, with_included
from snopar.workspace.library import user_path
from snopar.workspace.loading import read_grammar
from snopar.workspace.recovery import Recovery
from snopar.workspace.session import Session

_PROBLEMS_SHOWN = 5
_NEVER_TEXT = (".docx", ".doc", ".odt", ".rtf", ".pages", ".pdf", ".pptx", ".odp", ".xlsx", ".ods")


def summary(session: Session) -> str:
    def names(documents: Sequence[Document]) -> str:
        return ", ".join(each.name + " (bundled)" * each.bundled for each in documents)

    size = len(session.lexicon.headwords)
    in_use = [each for each in session.lexicons if each.source.path or each.source.text]
    lexicon = f"{names(in_use)}, {counted(size, 'word')}"
    lexicon += ", in exact case" * session.lexicon.exact_case
    if not in_use:
        lexicon = "empty (words are added as you parse)" if not size else "in the grammar"
    mains = main_files(session.grammars)
    parts = len(session.grammars) - len(mains)
    grammar = names(mains) + f", which includes {counted(parts, 'file')}" * bool(parts)
    return "\n".join([f"Grammar: {grammar}.", f"Lexicon: {lexicon}.", *session.understood()])


def _named_files(session: Session) -> tuple[list[str], list[str]]:
    """The grammars and the lexicons that the grammar's comments ask for."""
    sources = [document.source for document in session.grammars]
    return (
        [name for source in sources for name in included_names(source)],
        [name for source in sources for name in lexicon_names(source)],
    )


class Files:
    """The session's files, with someone to ask about them."""

    def __init__(
        self, session: Session, keyboard: Keyboard, on_new_grammar: Callable[[], None]
    ) -> None:
        self.session, self.keyboard, self.screen = session, keyboard, keyboard.screen
        self._on_new_grammar = on_new_grammar
        # Files that were read but had errors, and so did not replace the working ones.
        self.rejected: list[Document] = []
        self.recovery, self.recovery_works = Recovery(), True
        self.editor_copies = EditorCopies()
        self.in_editor: set[Document] = set()  # Their own files were handed to an editor.
        self._named = _named_files(session)

    def update_recovery(self) -> None:
        """Bring the recovery copies up to date. Call this after each change to a document."""
        try:
            self.recovery.keep(self.session.documents)
        except SnoparError as error:
            if self.recovery_works:
                self.screen.say(str(error), "warning")
            self.recovery_works = False
        else:
            self.recovery_works = True

    def show_problems(self, problems: Sequence[Diagnostic]) -> None:
        if problems:
            from snopar.views.text.problems import diagnostics_lines

            self.screen.show(diagnostics_lines(problems, self.screen.width, _PROBLEMS_SHOWN))

    def _problems(self) -> list[Diagnostic]:
        from snopar.analysis.checks.warnings import diagnose  # The first prompt comes without it.

        return diagnose(self.session)

    def report_problems(self) -> None:
        session = self.session
        self.show_problems(self._problems())
        if session.repaired:
            self.screen.say(
                "The grammar will run as if these errors were mended. :check fix mends them."
            )
        elif session.grammar.errors:
            self.screen.say(
                "The grammar cannot run until its errors are mended. Use :fixup or :edit."
            )

    def load(
        self, documents: Sequence[Document], even_if_broken: bool = False, quiet: bool = False
    ) -> None:
        session = self.session
        named = [document for document in documents if document.kind == "grammar"]
        grammars = [
            each.source for each in with_included(named, session.encoding, session.grammars)
        ]
        grammar = None
        if grammars and not even_if_broken:
            grammar = runnable(read_grammar(grammars, session.notation))
            if grammar.errors and not session.grammar.errors:
                self.show_problems(grammar.errors)
                raise SnoparError(
                    f"Not loaded: {session.grammars[-1].name} is still in use. "
                    f"To mend the errors here, type :fixup {grammar.errors[0].place.file}"
                )
        wanted, chosen = session.completed(documents), session.chosen_lexicons
        brings_words = any(
            each.source.path or each in documents for each in wanted if each.kind == "lexicon"
        )
        if grammar and not brings_words and self._keeps_lexicon(grammar):
            wanted = session.completed([*documents, *session.lexicons])
        self.settle_unsaved([each for each in session.unsaved if each not in wanted], "first")
        fresh = [each for each in wanted if each not in session.documents]
        if wanted[: len(session.grammars)] != session.grammars:
            self._on_new_grammar()
        session.use(wanted)
        session.note_choice(documents)
        self.rejected, self._named = [], _named_files(session)
        if not quiet:
            self.screen.say(summary(session))
            if grammar and (left := [each.name for each in chosen if each not in wanted]):
                advice = "" if brings_words else f" To use it, type :load {' '.join(left)}"
                self.screen.say(f"No longer in use: {listed(left)}.{advice}", "warning")
            self.report_problems()
        self.offer_recovery(fresh)

    def _keeps_lexicon(self, grammar: Grammar) -> bool:
        """Whether a grammar with no lexicon of its own goes on with one that the user named.

        A script that named it along with another grammar may count on an empty one for `:add`.
        """
        session = self.session
        if not session.chosen_lexicons or not (session.chosen_alone or self.keyboard.is_typing):
            return False
        if grammar.word_lists or any(map(lexicon_names, grammar.sources)):
            return False
        classes = Spellings(map(as_name, session.lexicon.categories))
        labels = (arc.label for arc in grammar.outline.arcs() if arc.kind == "class")
        return any(as_name(label) in classes for label in labels)

    def reread(self, everything: bool = False) -> None:
        """Take up changes made on disk. With `everything`, also those that were seen before."""
        self.take_up_editor_copies()
        news: dict[Document, Source] = {}
        for document in self.session.documents:
            try:
                source = (
                    document.changed_on_disk() if everything else document.newly_changed_on_disk()
                )
            except SnoparError as error:
                self.screen.say(f"{error} The version already loaded is still in use.", "warning")
                continue
            if everything and document.unsaved:
                question = (
                    f"Give up your unsaved changes to {document.name}? "
                    "(FIXUP's u brings them back.)"
                )
                if self.keyboard.confirm(question):
                    news[document] = source or document.source.with_text(document.saved_text)
            elif source and document.unsaved:
                self.screen.say(
                    f"{document.name} has changed on disk, but you have unsaved changes to it, "
                    "and those are still in use. :reload takes the file; :save asks first.",
                    "warning",
                )
            elif source:
                news[document] = source
        self._take_up(news)
        if everything and not news:
            self._follow_comments()

    def _take_up(self, news: dict[Document, Source]) -> None:
        session = self.session
        changed = [document for document in session.grammars if document in news]
        if changed:
            sources = [news.get(document, document.source) for document in session.grammars]
            errors = runnable(session.written.notation.read(sources)).errors
            self.rejected = changed if errors and not session.grammar.errors else []
            if self.rejected:
                self.show_problems(errors)
        taken = [document for document in news if document not in self.rejected]
        for document in taken:
            document.adopt(news[document])
            self.screen.say(f"Read {document.name} again.")
        if taken:
            session.refresh()
            self._follow_comments()
            self.report_problems()
        if self.rejected:
            names = listed(document.name for document in self.rejected)
            self.screen.say(
                f"{names} has errors on disk, so the version that worked is still in use. "
                ":fixup or :edit opens the new one.",
                "warning",
            )

    def _merged_with_files(self) -> Iterator[tuple[Document, str, bool]]:
        """As `saved_since`, for files saved in an editor while they had changes here too."""
        for document in self.in_editor.intersection(self.session.unsaved):
            with suppress(SnoparError):  # Reading the file again reports this.
                if source := document.changed_on_disk():
                    from snopar.text.merging import merge

                    merged = merge(document.saved_text, document.source.text, source.text)
                    document.follow_disk(source)
                    yield document, *merged

    def take_up_editor_copies(self) -> None:
        copies = self.editor_copies.saved_since(self.session.documents)
        for document, text, clashed in [*copies, *self._merged_with_files()]:
            before = self._problems()
            document.change(text)
            self.screen.say(f"Read your editor's changes to {document.name}. :save writes them.")
            if clashed:
                self.screen.say(
                    "They replace lines that you also changed here. :undo brings yours back.",
                    "warning",
                )
            self.check_change(before)

    def _follow_comments(self) -> None:
        """Load other files, if an edit has changed an `include:` or `lexicon:` comment."""
        session, (parts, lexicons) = self.session, self._named
        if _named_files(session) == self._named:
            return
        before, self._named = self._named, _named_files(session)
        # A comment that is gone may be on its way back, so the words stay.
        following = self._named[1] and self._named[1] != lexicons
        named = {Path(name).name.lower() for name in (*parts, *(lexicons if following else ()))}
        if following:
            named |= {each.save_path.with_suffix(".lex").name.lower() for each in session.grammars}
        chosen = [
            document
            for document in session.documents
            if document is session.grammars[-1]
            or not named & {document.save_path.name.lower(), document.save_path.stem.lower()}
        ]
        if following and chosen[-1].kind == "lexicon":
            self.screen.say(
                f"The grammar now names another lexicon, but you chose {chosen[-1].name}, which "
                f"stays in use. To change, type :load {' '.join(self._named[1])}",
                "warning",
            )
        try:
            wanted = session.completed(chosen)
            if left := listed(each.name for each in session.unsaved if each not in wanted):
                raise SnoparError(f"The grammar no longer names {left}. Type :save, then :reload.")
        except SnoparError as error:
            self.screen.say(f"{error}\nThe files already loaded are still in use.", "warning")
            self._named = before
            return
        if wanted != session.documents:
            session.use(wanted)
            self._named = _named_files(session)
            self.screen.say(summary(session))

    def take_rejected(self) -> None:
        """Move on to the broken text on disk, so that it can be mended."""
        for document in self.rejected:
            if source := document.changed_on_disk():
                document.adopt(source)
        self.rejected = []
        self.session.refresh()

    def save(self, document: Document, name: str = "") -> None:
        path = user_path(name).absolute() if name else document.save_path
        if path.is_dir():
            path /= document.save_path.name
        refuse_in_use(path, (other for other in self.session.documents if other is not document))
        was_bundled = document.bundled
        if document.would_overwrite(path):
            own = path == document.source.path
            state = "was changed by someone else since you opened it" if own else "already exists"
            if not self.keyboard.confirm(
                f"{shown(path)} {state}. Replace it, keeping it as a .bak?"
            ):
                raise SnoparError(f"Not saved. Choose another name: :save {document.kind} FILE")
            write_atomically(path.with_name(path.name + ".bak"), read_bytes(path, shown(path)))
        namesake = document.save_path.with_suffix(".lex")
        backup, moved = document.backup_for(path), document.save(path)
        self.session.refresh()
        note = " It is your own copy, used whenever you start in this folder." * (
            was_bundled and not name
        )
        self.screen.say(f"Saved {document.name}.{note}")
        if moved:
            self.screen.say("Its old encoding could not hold the new letters, so it is now UTF-8.")
        if backup:
            self.screen.say(
                f"The old encoding was a guess, so the old file is kept as {shown(backup)}. "
                "If letters are now wrong, go back to that and start with --encoding NAME.",
                "warning",
            )
        if document in self.rejected:
            self.rejected.remove(document)
        if document.kind == "grammar" and not lexicon_names(document.source):
            self._keep_lexicon_with(document, namesake)
        if name and document.kind == "lexicon":
            self._say_how_to_load(document)

    def _say_how_to_load(self, lexicon: Document) -> None:
        brought, _ = companion_lexicons(self.session.grammars, self.session.encoding)
        if lexicon.save_path not in [each.save_path for each in brought]:
            self.screen.say(
                f"{self.session.grammars[-1].name} does not bring it along. Next time name both, "
                f"or make the grammar's comment say   lexicon: {lexicon.name}",
                "warning",
            )

    def _keep_lexicon_with(self, grammar: Document, namesake: Path) -> None:
        """A lexicon is found by its grammar's name, so it has to follow a change of that."""
        path = grammar.save_path.with_suffix(".lex")
        for lexicon in self.session.lexicons if path != namesake else ():
            if lexicon.save_path != namesake:
                continue
            if lexicon.source.path is None and not path.exists():
                lexicon.source = Source(shown(path), lexicon.source.text)
                self.session.refresh()
                self.update_recovery()
            else:
                self.screen.say(f"Its words are in {lexicon.name}, so load that too next time.")

    def export(self, name: str, content: str | bytes) -> None:
        path = output_path(name, self.session.documents)
        if isinstance(content, str) and path.suffix.lower() in _NEVER_TEXT:
            raise SnoparError(
                f"Not written: this is plain text, and would not open as a {path.suffix} file. "
                f"Write {Path(name).with_suffix('.txt')}, and paste from it in a fixed-width font."
            )
        if path.is_file() and not self.keyboard.confirm(f"{name} already exists. Replace it?"):
            raise SnoparError("Not written. Choose another name.")
        write_atomically(path, content)
        self.screen.say(f"Wrote {name}.")

    def settle_unsaved(self, documents: Sequence[Document], when: str) -> None:
        """Ask whether to save these before they go. Raises Stopped if the user thinks again."""
        if not documents:
            return
        names = listed(document.name for document in documents)
        self.screen.say(f"There are unsaved changes to {names}. Save them {when}?", "warning")
        meanings = {"yes": "save", "no": "drop", "cancel": "stay"}
        answer = self.keyboard.choose("yes, no or cancel? ", meanings)
        if answer == "stay":
            raise Stopped
        for document in documents if answer == "save" else ():
            self.save(document)

    def offer_recovery(self, documents: Sequence[Document]) -> None:
        for document in documents if self.keyboard.is_terminal else ():
            for recovered in self.recovery.find(document):
                stale = " The file itself has changed since then." * recovered.stale
                question = (
                    f"Unsaved changes to {document.name} were kept on {recovered.when}.{stale}"
                )
                if self.keyboard.confirm(f"{question} Recover them?"):
                    document.change(recovered.text)
                    self.session.refresh()
                    self.update_recovery()
                    if self.recovery_works:
                        self.recovery.discard(recovered)
                    self.screen.say(
                        f"Recovered. :save writes them; :fixup {document.kind} diff shows them."
                    )
                    break
                self.screen.say(
                    f"Their text is still in {self.recovery.set_aside(recovered, document)}"
                )

    def close(self, at_end: bool = False) -> None:
        """Settle unsaved work before the shell ends."""
        self.take_up_editor_copies()
        session = self.session
        try:
            if at_end and not self.keyboard.is_terminal and session.unsaved:
                raise EOFError
            self.settle_unsaved(session.unsaved, "before leaving")
        except EOFError:
            self.update_recovery()
            names = listed(document.name for document in session.unsaved)
            kept = "They will be offered when you next open those files on a terminal."
            self.screen.say(f"The changes to {names} are unsaved. {kept * self.recovery_works}")
        else:
            for document in session.unsaved:
                document.change(document.saved_text)
        for document in self.editor_copies if self.keyboard.is_terminal else ():
            self.screen.say(
                f"If your editor is still open, it has only a copy of {document.name}, "
                "which is no longer read. Close that, and open the file itself."
            )

    def check_change(self, before: list[Diagnostic]) -> None:
        """Take up a changed document, and show its errors and any warnings that are new."""
        self.session.refresh()
        self.update_recovery()
        self._follow_comments()
        now, old = self._problems(), {(each.code, each.message) for each in before}
        stopping = self.session.written.errors
        self.show_problems([d for d in now if d in stopping or (d.code, d.message) not in old])
        if any(each.is_error for each in before) and not any(each.is_error for each in now):
            self.screen.say("No errors now.", "good")
