"""The workbench behind the page. Each request is a method here, as listed in page/protocol.ts."""

import json
import os
import re
from base64 import b64decode
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from zlib import crc32

from snopar.frontends.web import panels
from snopar.frontends.web.display import Host, PageDisplay, PageFrontEnd
from snopar.frontends.web.editing import Editing, utf16_length
from snopar.frontends.web.folder import (
    Files,
    Folder,
    bytes_of,
    encoded,
    inside,
    side_by_side,
    unzipped,
    write_files,
    zipped,
)
from snopar.text.diagnostics import SnoparError
from snopar.text.saving import write_with_backup
from snopar.text.source import read_source
from snopar.views.replay.lines import Data
from snopar.workbench.completion import completions
from snopar.workbench.conversation import Conversation, read_lines, whole_session
from snopar.workbench.dialogue import Question
from snopar.workbench.state import Workbench
from snopar.workspace.document import Document
from snopar.workspace.includes import main_files
from snopar.workspace.library import bundled
from snopar.workspace.loading import kind_of, open_file
from snopar.workspace.session import Session

_STOPPABLE = ("line", "open_link", "tree", "steps", "tests", "problems")
_CHANGING = ("start", "line", "cancel", "edit", "follow", "add", "use", "delete", "open_link")
_OUTPUT = re.compile(r"\.(svg|html?|dot|tex|py)$")
_EDITING = ("read", "edit", "highlight", "problems")


class Bridge:
    bench: Workbench

    def __init__(self, host: Host, handouts: bytes, scratch: Path = Path("/scratch")) -> None:
        self._host, self._scratch, self._folder = host, scratch, Folder()
        self._display = PageDisplay(host)
        self._front = PageFrontEnd(self._display)
        given = unzipped(handouts, "The site")
        self._site = json.loads(given.pop("start.json"))
        self._originals = {n[5:]: given.pop(n) for n in list(given) if n.startswith("work/")}
        self._checksums = {name: crc32(it) for name, it in (self._originals | given).items()}
        write_files(scratch, given)
        self._notices: list[str] = []
        self._watched: dict[str, tuple[object, str]] = {}
        self._suite: Iterator[Data | None] | None = None

    def answer(self, request: str) -> str:
        method, given = json.loads(request)
        reply: Data = {"changed": {}}
        try:
            try:
                self._host.allow_stop(method in _STOPPABLE)
                reply["result"] = getattr(self._editing if method in _EDITING else self, method)(
                    **given
                )
            finally:
                self._host.allow_stop(False)
        except KeyboardInterrupt:
            reply["stopped"], self._suite = True, None
        except (SnoparError, OSError) as error:
            reply["error"] = str(error)
        except Exception as error:
            if method == "start":
                raise
            reply["error"] = f"SNOPAR itself went wrong here ({error!r}). Your work is safe."
        if method in _CHANGING:
            reply["changed"] = self._folder.changes(self.bench.session.documents)
            reply["state"] = self._state()
        if method == "line" and (made := next(filter(_OUTPUT.search, reply["changed"]), None)):
            self._notices.append(f"To get {made}, choose it under Files and press Download.")
        reply["notices"], self._notices = [" ".join(self._notices)] * bool(self._notices), []
        return json.dumps(reply)

    # The shell

    def start(self, files: Files, settings: Data | None, columns: Sequence[int]) -> None:
        """The site's files, with the visitor's in their place. Open what was open before."""
        self._display.columns = columns
        write_files(self._folder.root, self._originals)
        self._folder.take(files)
        self._folder.note_stored()
        before = settings["checksums"] if settings else {}
        for name, content in self._originals.items():
            if files.get(name) and before.get(name) not in (None, self._checksums[name]):
                copy = re.sub(r"(\.[^./]*)?$", r"-new\1", name, count=1)
                write_with_backup(Path(copy), content)
                self._notices.append(f"The site has a new {name}, now in {copy}. Yours is kept.")
        is_known = settings and (settings["site"], before) == (self._site, self._checksums)
        self.bench = Workbench(self._session(settings if is_known else None), self._front)
        self._display.has_lesson = lambda: self.bench.setup.lesson
        self._editing = Editing(self.bench, self._folder)
        lesson = "" if is_known else self._site["lesson"]
        self._conversation = Conversation(
            self.bench, whole_session(self.bench, greeting=not lesson)
        )
        if lesson:
            where = self._scratch / lesson if lesson.endswith(".zip") else lesson
            self._conversation.send(f':lesson "{where}"')

    def _session(self, settings: Data | None) -> Session:
        options = self._site["options"]
        session = Session(options["notation"], None, options["exact_case"])
        session.max_steps = options["max_steps"]
        for wanted in filter(None, [settings, self._site]):
            try:
                session.open([], wanted["grammars"], wanted["lexicons"])
            except SnoparError as error:
                self._notices.append(str(error))
                continue
            if wanted["model"]:
                with suppress(SnoparError):
                    session.load_model(wanted["model"])
            if options["start"] and wanted["grammars"] == self._site["grammars"]:
                with suppress(SnoparError):
                    session.start = session.grammar.start_named(options["start"])
            return session
        session = Session()
        session.open([str(next(p for p in bundled() if p.name == "english.sno"))])
        return session

    @property
    def _question(self) -> Question:
        if self._conversation.question is None:  # A stop came between two commands, and ended it.
            self._conversation = Conversation(self.bench, read_lines(self.bench))
        assert self._conversation.question
        return self._conversation.question

    def line(self, text: str, columns: Sequence[int]) -> None:
        display = self._display
        display.columns, display.values = columns, []
        display.echo(self._question.prompt, text.partition("\n")[0])
        self._conversation.send(text)

    def cancel(self) -> None:
        if self._question.kind == "answer" and not self._stepping:
            self._conversation.throw(KeyboardInterrupt())

    def complete(self, text: str) -> list[Data]:
        return [
            each._asdict() | {"replaces": utf16_length(text[len(text) - each.replaces :])}
            for each in completions(self.bench, self._question, text)
            if each.text.lower() != text[len(text) - each.replaces :].lower()
        ]

    def _load(self, documents: Sequence[Document], sentence: str = "") -> None:
        """Load files, even broken ones. The files that were open are saved, not asked about."""
        if self._question.kind == "answer" and not self._stepping:
            raise SnoparError("Answer the shell's question, or press Stop. Then try again.")
        bench = self.bench

        self._display.echo("snopar> ", f":load {' '.join(each.name for each in documents)}")

        async def work() -> None:
            with bench.reporting_errors():
                await bench.files.load(documents, even_if_broken=True)
                if sentence and not bench.session.grammar.errors:
                    self._display.echo("snopar> ", sentence)
                    await bench.run("parse", sentence)
            await read_lines(bench)

        self._conversation = Conversation(bench, work())

    def _save(self) -> None:
        for document in self.bench.session.unsaved:
            document.save(document.save_path)

    # What the page shows

    @property
    def _stepping(self) -> bool:
        return self._question.prompt.startswith("STEP")

    def _stamp(self, name: str, *watched: object) -> str:
        """A token that changes whenever the things watched do."""
        if self._watched.get(name, [None])[0] != watched:
            self._watched[name] = watched, os.urandom(6).hex()
            self._suite = None if name == "text" else self._suite
        return self._watched[name][1]

    def _state(self) -> Data:
        bench, front, name_of = self.bench, self._front, self._folder.name_of
        session, question, versions = bench.session, self._question, self._folder.stored
        mains = main_files(session.grammars)
        in_use = {name_of(each.save_path): each.name for each in [*mains[::-1], *session.documents]}
        others = sorted(name for name in versions.keys() - in_use.keys() if not _is_hidden(name))
        sources = [each.source for each in session.documents]
        texts = {name: versions[name] for name in others}
        progress = [it for name, it in versions.items() if _is_hidden(name)]
        reveal = {"pane": "steps"} if front.starts_stepping else None
        if front.to_edit:
            reveal = {"pane": "files", "path": name_of(front.to_edit)}
        front.to_edit, front.starts_stepping = None, False
        steppers = [it.stepper for it in self._display.values if hasattr(it, "stepper")]
        return {
            "question": {key: getattr(question, key) for key in ("prompt", "kind", "default")},
            "offers": panels.offers(bench, question, self._display.values),
            "title": ", ".join(each.name for each in mains),
            "files": [
                {"path": path, "name": in_use.get(path, path), "inUse": path in in_use}
                for path in [*in_use, *others]
            ],
            "stamps": {
                "parse": self._stamp("parse", bench.last, session.grammar),
                "text": self._stamp("text", sources, texts, session.start, bench.setup.suite_path),
                "lesson": self._stamp("lesson", mains, progress),
            },
            "step": steppers[-1].index if steppers and self._stepping else None,
            "reveal": reveal,
            "settings": {
                "site": self._site,
                "checksums": self._checksums,
                "model": session.model and session.model.name,
                "grammars": [each.name for each in mains],
                "lexicons": [each.name for each in session.chosen_lexicons],
            },
        }

    def tree(self, compare: bool) -> Data:
        return panels.tree(self.bench, compare)

    def steps(self) -> Data | None:
        return panels.steps(self.bench)

    def lesson(self) -> Data | None:
        return panels.lesson(self.bench)

    def tests(self) -> Data | None:
        running, self._suite = self._suite or panels.suite_results(self.bench), None
        results = next(running)
        self._suite = running if results and not results["finished"] else None
        return results

    def catalogue(self) -> list[tuple[str, list[tuple[str, str, str]]]]:
        return panels.catalogue(sorted(self._scratch.glob("lessons/*.zip")), self._folder.stored)

    # Files in and out

    def follow(self, files: Files) -> None:
        """Take up what another tab has stored. That tab had this one's edits to start from."""
        self._folder.take(files)
        for name, content in files.items():
            document = self._editing.document(name)
            if content is None and not document:
                Path(name).unlink(missing_ok=True)
            elif content is not None and document:
                document.adopt(read_source(Path(name), document.encoding, document.name))
                document.bundled = False
        self._folder.note_stored(self.bench.session.documents)
        self.bench.session.refresh()

    def add(self, files: dict[str, str]) -> str:
        """Returns a line to type, for a lesson or a model. A replaced file is kept as a backup."""
        from snopar.course.lessons.folders import TEXT

        self._save()
        contents = {name: b64decode(content) for name, content in files.items()}
        line, documents = "", []
        for name in [name for name in contents if name.lower().endswith(".zip")]:
            members = unzipped(contents[name], name)
            tops = [Path(each) for each in members if Path(each).name == TEXT]
            if tops and not any(each.endswith("progress.json") for each in members):
                line = f':lesson "{name}"'
            else:
                del contents[name]
                contents |= members
        for name, content in contents.items():
            path = inside(name, self._folder.root)
            path.parent.mkdir(parents=True, exist_ok=True)
            if not content and path.exists():
                raise SnoparError(f"There is a file {name} already. Choose another name.")
            if (backup := write_with_backup(path, content)) and not _is_hidden(name):
                self._notices.append(f"Your earlier {name} is kept as {backup.name}.")
            if not name.lower().endswith(".zip") and not _is_hidden(name):
                self._front.to_edit = self._front.to_edit or path
        for name in files if not line else ():
            try:
                if name.lower().endswith(".val") and contents[name]:
                    line = f':load "{name}"'
                elif contents.get(name) and kind_of(read_source(Path(name))):
                    documents.append(open_file(name, None))
            except SnoparError as error:
                self._notices.append(str(error))
        if documents:
            self._front.to_edit = None
            self._load(documents)
        return line

    def use(self, path: str) -> None:
        self._save()
        self._load([open_file(path, None, self.bench.session.encoding)])

    def delete(self, path: str) -> None:
        if self._editing.document(path):
            raise SnoparError(f"{path} is in use. Open another grammar first.")
        inside(path, self._folder.root).unlink()
        if path in self._originals:
            write_files(self._folder.root, {path: self._originals[path]})
            self._notices.append(f"{path} is now as the site gave it.")

    def download(self, path: str) -> Data:
        if not path:
            everything = self._folder.contents(self.bench.session.documents)
            return {"name": "snopar-work.zip", "content": encoded(zipped(everything))}
        document = self._editing.document(path)
        content = bytes_of(document) if document else Path(path).read_bytes()
        return {"name": Path(path).name, "content": encoded(content)}

    def hand_in(self, name: str) -> Data:
        """`grade` takes the zip's name for the student's."""
        session = self.bench.session
        own = [it for it in session.lexicons if it.source.text and (it.unsaved or not it.bundled)]
        documents = side_by_side([*session.grammars, *own], main_files(session.grammars)[-1])
        name = " ".join(re.sub(r'[\0-\x1f<>:"/\\|?*]', " ", name).split()).strip(".")[:80] or "work"
        self._notices.append(f"{name}.zip holds {', '.join(documents)}. Give it to your teacher.")
        files = {path: bytes_of(document) for path, document in documents.items()}
        return {"name": f"{name}.zip", "content": encoded(zipped(files))}

    def share(self) -> str:
        from snopar.frontends.web.links import fragment_for

        return fragment_for(self.bench.session, self.bench.last_sentence or "")

    def open_link(self, fragment: str) -> None:
        from snopar.frontends.web.links import open_fragment

        self._save()
        self._load(*open_fragment(fragment))
        self._notices.append(
            "The link's files are open. Your own are as you left them, under Open."
        )


def _is_hidden(name: str) -> bool:
    """Whether a file is one of a lesson's own records, which nobody edits."""
    return bool(re.search(r"(^|/)(\.|progress\.json$|lesson\.md$)", name))
