"""Opening one student's work: choosing its grammar and lexicon, and saying what was chosen."""

import os
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from snopar.course.grading.archives import Member, members_of_folder
from snopar.course.grading.downloads import Submission
from snopar.course.grading.file_names import (
    MARKDOWN,
    WRITE_UPS,
    FileName,
    kind_by_extension,
    may_be_work,
)
from snopar.course.grading.prose import inside_fences
from snopar.course.grading.unpacking import Unpacker
from snopar.lexicon.formats import recognised_format
from snopar.notations import recognised_notation
from snopar.text.diagnostics import SnoparError
from snopar.text.display import listed
from snopar.text.saving import write_atomically
from snopar.workspace.companions import (
    empty_lexicon,
    is_link,
    lexicon_names,
    named_lexicon,
    path_inside,
)
from snopar.workspace.document import Document
from snopar.workspace.includes import included_names, with_included
from snopar.workspace.loading import kind_of, open_file, open_path


class _File(NamedTuple):
    member: Member
    document: Document

    @property
    def name(self) -> FileName:
        return FileName.of(self.member.name)


class Work:
    """One student's files, copied into `folder`. `note` is told what was missing or chosen."""

    def __init__(
        self,
        submission: Submission,
        folder: Path,
        encoding: str | None,
        note: Callable[[str], None],
    ) -> None:
        self.submission, self.encoding, self.note = submission, encoding, note
        self.origin = submission.origin  # Of the grammar, once it is chosen.
        self._unpacker = Unpacker(folder, note)
        self._files: list[_File] = []

    def grammars(self, expected: Sequence[str]) -> list[Document]:
        """The grammar, after any that it includes. It is likeliest to have an `expected` name."""
        if (members := self.submission.files) is None:
            main = self._open_in_place()
        else:
            self._take(self._unpacker.copies(each for each in members if not each.shared))
            main = self._choose(expected)
            shared = [each for each in members if each.shared]
            for file in self._files:  # It grows, since an included file can name others.
                named = _named_by(file.document, shared)
                shared = [each for each in shared if each not in named]
                self._take(self._unpacker.copies(named))
            self._offer_plain_names()
        if main.unsaved:
            self.note("Read only the grammar between its code fences.")
        grammars = with_included([main], self.encoding)
        parts = [each.save_path.name for each in grammars[:-1] if not each.bundled]
        if parts and self._is_among_others:
            self.note(f"It includes {listed(parts)}, which may be another's.")
        return grammars

    @property
    def _is_among_others(self) -> bool:
        members = self.submission.files
        return members is None or any(each.shared for each in members)

    def _open_in_place(self) -> Document:
        grammar = open_file(self.origin, "grammar", self.encoding)
        grammar.change(inside_fences(grammar.source))
        if is_link(Path(self.origin)):
            self.note(f"It is a link to {os.readlink(self.origin)}.")
        try:
            beside = members_of_folder(grammar.save_path.parent, deep=False)
        except (SnoparError, OSError):
            beside = []
        own, named = FileName.of(grammar.save_path.name)[:2], _named_by(grammar, beside)
        for member in beside:
            is_own = FileName.of(member.name)[:2] == own
            if (is_own or member in named) and kind_by_extension(member.name) == "lexicon":
                if member.trouble:
                    self.note(f"{member.name} {member.trouble}.")
                else:
                    self._take([(member._replace(shared=not is_own), member.path)])
        return grammar

    def _take(self, copies: Iterable[tuple[Member, Path]]) -> None:
        for member, path in copies:
            hinted = kind_by_extension(member.name)
            chosen = member == self.submission.chosen
            try:
                document = open_path(path, "grammar", self.encoding)
            except SnoparError as error:
                if hinted or chosen:
                    self.note(str(error))
                continue
            document.change(inside_fences(document.source))
            kind = "grammar" if chosen else kind_of(document.source)
            # A sheet of marks has the extension of a lexicon.
            if (
                kind == "lexicon"
                and path.suffix != ".lex"
                and (path.suffix == MARKDOWN or not recognised_format(document.source))
            ):
                continue
            if kind:
                document.kind = kind
                self._files.append(_File(member, document))

    def _of_kind(self, kind: str) -> list[_File]:
        return [each for each in self._files if each.document.kind == kind]

    def _choose(self, expected: Sequence[str]) -> Document:
        chosen = self.submission.chosen
        files = [each for each in self._of_kind("grammar") if chosen in (None, each.member)]
        if not files:
            raise SnoparError(_no_grammar([m.name for m in self.submission.files or () if m.name]))
        # A program may have no grammar in it, and a write-up may only quote one.
        files = [
            each
            for each in files
            if kind_by_extension(each.member.name) or recognised_notation(each.document.source)
        ] or files
        files = [each for each in files if each.name.extension not in WRITE_UPS] or files
        included = (name for each in files for name in included_names(each.document.source))
        parts = {_meant(name)[::2] for name in included}
        wanted = [_meant(name) for name in expected]

        def likelihood(file: _File) -> tuple[object, ...]:
            return (
                kind_by_extension(file.member.name) == "grammar",
                any(file.name.stem == each.stem for each in wanted),
                any(file.name.extension == each.extension for each in wanted),
                file.name.number,
            )

        whole = [each for each in files if each.name[::2] not in parts]
        best = self._best(whole or files, likelihood, "Graded")
        self.origin = best.member.origin
        return best.document

    def _best(
        self, files: Sequence[_File], key: Callable[[_File], tuple[object, ...]], verb: str
    ) -> _File:
        latest = [each for each in files if not each.member.earlier]
        best = max(latest or files, key=key)
        text = best.document.source.text
        if rivals := [each for each in latest or files if each.document.source.text != text]:
            names = listed(("/".join(each.member.parts) for each in rivals), "or", most=4)
            self.note(f"{verb} {'/'.join(best.member.parts)}, not {names}.")
        if not latest:
            self.note(f"{best.member.name} is from an earlier attempt.")
        return best

    def _offer_plain_names(self) -> None:
        """Copy np-1.atn to np.atn, so that a grammar that includes np.atn gets the latest."""
        for file in sorted(self._of_kind("grammar"), key=lambda each: each.name.number):
            path = file.document.save_path
            plain = FileName.of(path.name, keep_case=True)._replace(copy="")
            write_atomically(path.with_name(str(plain)), file.document.source.text)

    def lexicons(self, grammars: Sequence[Document]) -> list[Document]:
        """The lexicons that the comments name, else one named like the grammar, else an empty one.

        A grammar from a notebook has all that notebook's lexicons too, as it had when it ran.
        """
        own = [each for each in self._of_kind("lexicon") if not each.member.shared]
        found = [each.document for each in own if each.member.origin == self.origin]
        for grammar in grammars:
            named = list(self._named_lexicons(grammar))
            stem = FileName.of(grammar.save_path.name).stem
            alike = [each for each in own if each.name.stem == stem]
            found += named or [self._nearest(alike, grammar)] if named or alike else []
            if alike and not named and lexicon_names(grammar.source):
                self.note(f"Took {found[-1].save_path.name} as its lexicon.")
        unique = {each.save_path: each for each in found}
        return list(unique.values()) or [empty_lexicon(grammars[-1])]

    def spare_lexicons(self, used: Sequence[Document], grammar: Document) -> list[Document]:
        """The student's lexicons that are not in use yet, each in its latest copy."""
        taken = {each.name.stem for each in self._files if each.document in used}
        by_stem: dict[str, list[_File]] = {}
        for file in self._of_kind("lexicon"):
            if not file.member.shared and file.name.stem not in taken:
                by_stem.setdefault(file.name.stem, []).append(file)
        return [self._nearest(files, grammar) for files in by_stem.values()]

    def _named_lexicons(self, grammar: Document) -> Iterator[Document]:
        for name in lexicon_names(grammar.source):
            meant = _meant(name)
            alike = [
                each
                for each in self._of_kind("lexicon")
                if each.name.stem == meant.stem and meant.extension in ("", each.name.extension)
            ]
            exact = [each for each in alike if meant.copy and each.name.copy == meant.copy]
            path = path_inside(name, grammar.save_path.parent)
            in_a_subfolder = (
                path and path.parent != grammar.save_path.parent and os.path.isfile(path)
            )
            if alike and not in_a_subfolder:
                yield self._nearest(exact or alike, grammar)
            elif path := named_lexicon(name, grammar, follow_links=False):
                yield open_path(path, "lexicon", self.encoding)
            elif " " not in name or "." in name:
                self.note(f"The lexicon {name} was not found.")

    def _nearest(self, files: Sequence[_File], grammar: Document) -> Document:
        if self._is_among_others:
            # Here the number of a copy is all that tells whose a file is.
            name = FileName.of(grammar.save_path.name)
            paired = [each for each in files if each.name.copy == name.copy]
            if not paired and files[0].name.stem == name.stem:
                self.note(f"Its lexicon, {files[0].member.name}, may be another's.")
            files = paired or files

        def nearness(file: _File) -> tuple[object, ...]:
            beside = file.document.save_path.parent == grammar.save_path.parent
            return beside, file.name.extension == ".lex", file.name.number

        return self._best(files, nearness, "Used").document


def _no_grammar(names: Sequence[str]) -> str:
    if not names:
        return "No files."
    unread = dict.fromkeys(FileName.of(name).extension for name in names if not may_be_work(name))
    unread.pop(".zip", None)
    why = (
        f" Work must be plain text, a notebook, .docx or .odt, not {listed(unread, 'or', most=4)}."
    )
    return f"No grammar was found in {listed(names, most=4)}." + why * bool(unread)


def _meant(name: str) -> FileName:
    """The file's name in a path, whose folders were those of the student's computer."""
    return FileName.of(re.split(r"[/\\]", name)[-1])


def _named_by(grammar: Document, members: Sequence[Member]) -> list[Member]:
    """The files that a grammar's comments name, as written or with its own copy's number."""
    names = map(_meant, [*lexicon_names(grammar.source), *included_names(grammar.source)])
    own = FileName.of(grammar.save_path.name).copy
    wanted = {(name.stem, copy) for name in names for copy in (name.copy, own)}
    return [each for each in members if FileName.of(each.name)[:2] in wanted]
