"""Saving, exporting and recovering, with a question first whenever work could be lost."""

from collections.abc import Sequence
from pathlib import Path

from snopar.text.diagnostics import SnoparError, Stopped
from snopar.text.display import listed
from snopar.text.saving import write_output
from snopar.text.source import Source
from snopar.workbench.dialogue import Dialogue
from snopar.workspace.companions import companion_lexicons, lexicon_names
from snopar.workspace.document import Document, output_path, refuse_in_use, shown
from snopar.workspace.library import user_path
from snopar.workspace.naming import NEVER_TEXT, check_new_name
from snopar.workspace.recovery import Recovery
from snopar.workspace.session import Session


class Saving:
    def __init__(self, session: Session, user: Dialogue) -> None:
        self.session, self.user = session, user
        self.recovery, self.recovery_works = Recovery(), user.front.keeps_recovery_files

    def update_recovery(self) -> None:
        """Bring the recovery copies up to date. Call this after each change to a document."""
        if not self.user.front.keeps_recovery_files:
            return
        try:
            self.recovery.keep(self.session.documents)
        except SnoparError as error:
            if self.recovery_works:
                self.user.say(str(error), "warning")
            self.recovery_works = False
        else:
            self.recovery_works = True

    async def offer_recovery(self, documents: Sequence[Document]) -> None:
        user = self.user
        for document in documents if user.front.is_terminal and self.recovery_works else ():
            for recovered in self.recovery.find(document):
                stale = " The file itself has changed since then." * recovered.stale
                kept = f"Unsaved changes to {document.name} were kept on {recovered.when}.{stale}"
                if await user.confirm(f"{kept} Recover them?"):
                    document.change(recovered.text)
                    document.lacks_later_work = recovered.stale
                    self.session.refresh()
                    self.update_recovery()
                    if self.recovery_works:
                        self.recovery.discard(recovered)
                    user.say(
                        f"Recovered. :save writes them; :fixup {document.kind} diff shows them."
                    )
                    break
                user.say(f"Their text is still in {self.recovery.set_aside(recovered, document)}")

    def notice_deletions(self) -> None:
        for document in self.session.documents:
            if document.newly_deleted():
                self.user.say(
                    f"{document.name} is no longer on disk, so the text in use may be its last "
                    "copy. :save writes it again.",
                    "warning",
                )

    async def save(self, document: Document, name: str = "") -> None:
        path, user = user_path(name).absolute() if name else document.save_path, self.user
        if path.is_dir():
            path /= document.save_path.name
        refuse_in_use(path, (other for other in self.session.documents if other is not document))
        check_new_name(document.kind, document.source, path)
        was_bundled, namesake = document.bundled, document.save_path.with_suffix(".lex")
        if asked := document.would_overwrite(path):
            state = "was changed by someone else since you opened it"
            if path != document.source.path:
                state = "already exists"
            elif document.lacks_later_work:
                state = "has later changes that the recovered text lacks"
            if not await user.confirm(f"{shown(path)} {state}. Replace it, keeping it as a .bak?"):
                raise SnoparError(f"Not saved. Choose another name: :save {document.kind} FILE")
        moved, backup = document.save(path, backup=asked)
        self.session.refresh()
        note = " It is your own copy, used whenever you start in this folder."
        user.say(f"Saved {document.name}.{note * (was_bundled and not name)}")
        if moved:
            user.say("Its old encoding could not hold the new letters, so it is now UTF-8.")
        if backup and not asked:
            user.say(
                f"The old encoding was a guess, so the old file is kept as {shown(backup)}. "
                "If letters are now wrong, go back to that and start with --encoding NAME.",
                "warning",
            )
        elif backup and backup.name != f"{path.name}.bak":
            user.say(f"The old text is in {shown(backup)}, beside the earlier backup.")
        if document.kind == "grammar" and not lexicon_names(document.source):
            self._keep_lexicon_with(document, namesake)
        if name and document.kind == "lexicon":
            self._say_how_to_load(document)

    async def save_all(self, documents: Sequence[Document]) -> None:
        """One that cannot be saved does not keep the others from it."""
        failures = []
        for document in documents:
            try:
                await self.save(document)
            except SnoparError as error:
                failures.append(str(error))
        if failures:
            raise SnoparError("\n".join(failures))

    def _say_how_to_load(self, lexicon: Document) -> None:
        brought, _ = companion_lexicons(self.session.grammars, self.session.encoding)
        if lexicon.save_path not in [each.save_path for each in brought]:
            self.user.say(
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
                self.user.say(f"Its words are in {lexicon.name}, so load that too next time.")

    async def export(self, name: str, value: object) -> None:
        """Write a value to a file, in the form that its view gives for that name."""
        for each, content, note in self.user.display.files(value, name):
            path = output_path(each, self.session.documents)
            if isinstance(content, str) and path.suffix.lower() in NEVER_TEXT:
                raise SnoparError(
                    f"Not written: this is plain text, and would not open as a {path.suffix} file. "
                    f"Write {Path(each).with_suffix('.txt')}, and paste from it in a fixed-width "
                    "font."
                )
            if path.is_file() and not await self.user.confirm(
                f"{each} already exists. Replace it?"
            ):
                raise SnoparError("Not written. Choose another name.")
            backup = write_output(path, content)
            self.user.say(
                f"Wrote {each}." + (f" The old one is {shown(backup)}." if backup else "")
            )
            if note:
                self.user.say(note, "warning")

    async def show_or_export(self, name: str, value: object) -> None:
        if name:
            await self.export(name, value)
        else:
            self.user.show(value)

    async def settle_unsaved(self, documents: Sequence[Document], when: str) -> None:
        """Ask whether to save these before they go. Raises Stopped if the user thinks again."""
        if not documents:
            return
        names = listed(document.name for document in documents)
        self.user.say(f"There are unsaved changes to {names}. Save them {when}?", "warning")
        meanings = {"yes": "save", "no": "drop", "cancel": "stay"}
        answer = await self.user.choose("yes, no or cancel? ", meanings)
        if answer == "stay":
            raise Stopped
        await self.save_all(documents if answer == "save" else ())
