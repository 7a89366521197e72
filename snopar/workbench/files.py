"""Loading files, and taking up the changes that other programs make to them."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from snopar.parsing.grammar import Grammar
from snopar.parsing.repairs import runnable
from snopar.text.diagnostics import Diagnostic, SnoparError
from snopar.text.display import counted, listed
from snopar.text.source import Source
from snopar.text.words import Spellings, as_name
from snopar.workbench.dialogue import Dialogue
from snopar.workbench.saving import Saving
from snopar.workspace.companions import companion_lexicons, lexicon_names
from snopar.workspace.document import Document
from snopar.workspace.editor_copies import EditorCopies
from snopar.workspace.includes import included_names, main_files, with_included
from snopar.workspace.loading import read_grammar
from snopar.workspace.session import Session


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
    model = [session.model.summary] if session.model else []
    return "\n".join(
        [f"Grammar: {grammar}.", f"Lexicon: {lexicon}.", *session.understood(), *model]
    )


def _named_files(session: Session) -> tuple[list[str], list[str]]:
    """The grammars and the lexicons that the grammar's comments ask for."""
    sources = [document.source for document in session.grammars]
    return (
        [name for source in sources for name in included_names(source)],
        [name for source in sources for name in lexicon_names(source)],
    )


class Files(Saving):
    """The session's files, with someone to ask about them."""

    def __init__(
        self, session: Session, user: Dialogue, on_new_grammar: Callable[[], None]
    ) -> None:
        super().__init__(session, user)
        self._on_new_grammar = on_new_grammar
        # Files that were read but had errors, and so did not replace the working ones.
        self.rejected: list[Document] = []
        self.editor_copies = EditorCopies()
        self.in_editor: set[Document] = set()  # Their own files were handed to an editor.
        self._named = _named_files(session)

    def problems(self) -> list[Diagnostic]:
        from snopar.analysis.checks.warnings import diagnose  # The first prompt comes without it.

        return diagnose(self.session)

    def report_problems(self) -> None:
        session = self.session
        self.user.show_problems(self.problems())
        if session.repaired:
            self.user.say(
                "The grammar will run as if these errors were mended. :check fix mends them."
            )
        elif session.grammar.errors:
            self.user.say(
                "The grammar cannot run until its errors are mended. Use :fixup or :edit."
            )

    async def load(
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
                self.user.show_problems(grammar.errors)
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
        self.notice_deletions()
        await self.settle_unsaved([each for each in session.unsaved if each not in wanted], "first")
        fresh = [each for each in wanted if each not in session.documents]
        if wanted[: len(session.grammars)] != session.grammars:
            self._on_new_grammar()
        session.use(wanted)
        session.note_choice(documents)
        self.rejected, self._named = [], _named_files(session)
        if not quiet:
            self.user.say(summary(session))
            if grammar and (left := [each.name for each in chosen if each not in wanted]):
                advice = "" if brings_words else f" To use it, type :load {' '.join(left)}"
                self.user.say(f"No longer in use: {listed(left)}.{advice}", "warning")
            self.report_problems()
        await self.offer_recovery(fresh)

    def _keeps_lexicon(self, grammar: Grammar) -> bool:
        """Whether a grammar with no lexicon of its own goes on with one that the user named.

        A script that named it along with another grammar may count on an empty one for `:add`.
        """
        session = self.session
        if not session.chosen_lexicons or not (session.chosen_alone or self.user.is_typing):
            return False
        if grammar.word_lists or any(map(lexicon_names, grammar.sources)):
            return False
        classes = Spellings(map(as_name, session.lexicon.categories))
        labels = (arc.label for arc in grammar.outline.arcs() if arc.kind == "class")
        return any(as_name(label) in classes for label in labels)

    def reread(self) -> None:
        """Take up the changes made on disk since we last looked."""
        news: dict[Document, Source] = {}
        for document, source in self._on_disk(Document.newly_changed_on_disk):
            if source and document.unsaved:
                self.user.say(
                    f"{document.name} has changed on disk, but you have unsaved changes to it, "
                    "and those are still in use. :reload takes the file; :save asks first.",
                    "warning",
                )
            elif source:
                news[document] = source
        self._take_up(news)

    async def reload(self) -> None:
        """Take every file as it is on disk, asking before unsaved changes are given up."""
        news: dict[Document, Source] = {}
        for document, source in self._on_disk(Document.changed_on_disk):
            if not document.unsaved:
                news |= {document: source} if source else {}
            elif not document.is_deleted and await self.user.confirm(
                f"Give up your unsaved changes to {document.name}? (FIXUP's u brings them back.)"
            ):
                news[document] = source or document.source.with_text(document.saved_text)
        self._take_up(news)
        self.follow_comments()

    def _on_disk(
        self, look: Callable[[Document], Source | None]
    ) -> Iterator[tuple[Document, Source | None]]:
        self.take_up_editor_copies()
        for document in self.session.documents:
            try:
                yield document, look(document)
            except SnoparError as error:
                self.user.say(f"{error} The version already loaded is still in use.", "warning")
        self.session.refresh()
        self._find_missing_lexicons()

    def _find_missing_lexicons(self) -> None:
        """Load those that the grammar's comment names, if they have been made since."""
        session = self.session
        if missing := len(session.loading_problems):
            with suppress(SnoparError):
                if len(companion_lexicons(session.grammars, session.encoding)[1]) < missing:
                    wanted = session.completed(session.grammars)
                    session.use(wanted + [each for each in session.unsaved if each not in wanted])
                    self.user.say(summary(session))

    def _take_up(self, news: dict[Document, Source]) -> None:
        session = self.session
        changed = [document for document in session.grammars if document in news]
        if changed:
            sources = [news.get(document, document.source) for document in session.grammars]
            errors = runnable(session.written.notation.read(sources)).errors
            self.rejected = changed if errors and not session.grammar.errors else []
            if self.rejected:
                self.user.show_problems(errors)
        taken = [document for document in news if document not in self.rejected]
        for document in taken:
            known = document.source.path or not news[document].path
            document.adopt(news[document])
            self.user.say(f"Read {document.name} again." if known else f"Read {document.name}.")
        if taken:
            session.refresh()
            self.follow_comments()
            self.report_problems()
        if self.rejected:
            names = listed(document.name for document in self.rejected)
            self.user.say(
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
        self.notice_deletions()
        copies = self.editor_copies.saved_since(self.session.documents)
        for document, text, clashed in [*copies, *self._merged_with_files()]:
            before = self.problems()
            document.change(text)
            self.user.say(f"Read your editor's changes to {document.name}. :save writes them.")
            if clashed:
                self.user.say(
                    "They replace lines that you also changed here. :undo brings yours back.",
                    "warning",
                )
            self.check_change(before)

    def follow_comments(self) -> None:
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
            self.user.say(
                f"The grammar now names another lexicon, but you chose {chosen[-1].name}, which "
                f"stays in use. To change, type :load {' '.join(self._named[1])}",
                "warning",
            )
        try:
            wanted = session.completed(chosen)
            if left := listed(each.name for each in session.unsaved if each not in wanted):
                raise SnoparError(f"The grammar no longer names {left}. Type :save, then :reload.")
        except SnoparError as error:
            self.user.say(f"{error}\nThe files already loaded are still in use.", "warning")
            self._named = before
            return
        if wanted != session.documents:
            session.use(wanted)
            self._named = _named_files(session)
            self.user.say(summary(session))

    def take_rejected(self) -> None:
        """Move on to the broken text on disk, so that it can be mended."""
        for document in self.rejected:
            if source := document.changed_on_disk():
                document.adopt(source)
        self.rejected = []
        self.session.refresh()

    async def save(self, document: Document, name: str = "") -> None:
        await super().save(document, name)
        self.rejected = [each for each in self.rejected if each is not document]

    async def close(self, at_end: bool = False) -> None:
        """Settle unsaved work before the shell ends."""
        self.take_up_editor_copies()
        session, user = self.session, self.user
        user.front.before_leaving(session.unsaved)
        try:
            if at_end and not user.front.is_terminal and session.unsaved:
                raise EOFError
            await self.settle_unsaved(session.unsaved, "before leaving")
        except EOFError:
            self.update_recovery()
            names = listed(document.name for document in session.unsaved)
            kept = "They will be offered when you next open those files on a terminal."
            user.say(f"The changes to {names} are unsaved. {kept * self.recovery_works}")
            for each in session.unsaved:
                if each.is_deleted and self.recovery_works:
                    user.say(f"The text of {each.name} is in {self.recovery.plain_copy(each)}")
        else:
            for document in session.unsaved:
                document.drop_changes()
        for document in self.editor_copies if user.front.is_terminal else ():
            user.say(
                f"If your editor is still open, it has only a copy of {document.name}, "
                "which is no longer read. Close that, and open the file itself."
            )

    def check_change(self, before: list[Diagnostic]) -> None:
        """Take up a changed document, and show its errors and any warnings that are new."""
        self.session.refresh()
        self.update_recovery()
        self.follow_comments()
        now, old = self.problems(), {(each.code, each.message) for each in before}
        stopping = self.session.written.errors
        self.user.show_problems([d for d in now if d in stopping or (d.code, d.message) not in old])
        if any(each.is_error for each in before) and not any(each.is_error for each in now):
            self.user.say("No errors now.", "good")
