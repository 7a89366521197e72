"""IPython's magics: %%grammar, %%lexicon and %snopar, on one workbench that all cells share."""

import re
from collections.abc import Callable, Coroutine
from typing import Any

from snopar import api
from snopar.frontends.notebook.lexicon_cells import UnnamedCells, words_lost
from snopar.frontends.notebook.output import Bundle, Cells, CellScreen, picture_bundle
from snopar.notations import NOTATIONS, notation_named
from snopar.text.diagnostics import SnoparError
from snopar.text.display import listed
from snopar.text.source import Source
from snopar.views.text.results import reply
from snopar.workbench.arguments import unquoted
from snopar.workbench.commands.pictures import Networks
from snopar.workbench.conversation import MAIN, Conversation
from snopar.workbench.dispatch import dispatch
from snopar.workbench.failures import explain
from snopar.workbench.files import summary
from snopar.workbench.results import ParseTree
from snopar.workbench.state import Workbench
from snopar.workspace.companions import companion_lexicons, empty_lexicon, lexicon_names
from snopar.workspace.document import Document
from snopar.workspace.includes import included_names, with_included
from snopar.workspace.loading import notation_of
from snopar.workspace.session import Session
from snopar.workspace.texts import open_text

_QUESTION = re.compile(r"(\s*)%snopar\s+(.*\?)\s*")


class Notebook:
    def __init__(self, ipython: Any) -> None:
        session = Session()
        session.open()
        self.ipython, self.session = ipython, session
        self.cells = Cells(ipython)
        self.bench = Workbench(session, self.cells)
        self.bench.chosen_trace = "off"  # A cell has no room for it, and :step shows more.
        self._last_run: dict[Document, str] = {}
        self._unnamed = UnnamedCells(ipython)

    def install(self) -> None:
        from IPython.core.magic import no_var_expand

        kinds = {self.snopar: "line_cell", self.grammar: "cell", self.lexicon: "cell"}
        for method, kind in kinds.items():
            magic = no_var_expand(_as_function(method))  # So that {x} and $x stay as typed.
            self.ipython.register_magic_function(magic, kind, method.__name__)
        if _keep_questions not in self.ipython.input_transformers_cleanup:
            self.ipython.input_transformers_cleanup.append(_keep_questions)
        formatter = self.ipython.display_formatter.mimebundle_formatter
        formatter.for_type(api.Result, _result_bundle)
        formatter.for_type(
            api.Grammar, lambda each: picture_bundle(Networks(each._session.grammar.outline))
        )

    def snopar(self, line: str, cell: str | None = None) -> None:
        """%snopar LINE parses a sentence, or runs a command of SNOPAR's shell, such as :help.

        %%snopar does that for each line of a cell. A line may answer a question of the one before.
        """
        if cell is not None:
            self.bench.queue_first([line] * bool(line.strip()) + cell.splitlines())
        self._run(self._lines((line.strip() or ":help") if cell is None else ""))

    async def _lines(self, line: str) -> None:
        bench = self.bench
        bench.scripts_run = 0
        while True:
            lesson = bench.setup.lesson
            await dispatch(bench, line)
            if bench.setup.lesson and not lesson and bench.trace == "off":
                bench.chosen_trace = "on"  # The lessons are about the trace.
            self.cells.screen.flush()
            if not bench.has_next_line:
                return
            line = await bench.ask(MAIN)

    def _run(self, work: Coroutine[Any, Any, None]) -> None:
        async def reporting() -> None:
            with self.bench.reporting_errors():
                await work

        try:
            Conversation(self.bench, reporting()).hold(self.cells.read)
        finally:
            self.bench.waiting.clear()
            self.cells.screen.flush()

    def grammar(self, line: str, cell: str) -> None:
        """%%grammar [NOTATION or FILE] makes the rest of the cell the grammar, and draws it."""
        self._run(self._grammar(line, cell))

    async def _grammar(self, line: str, cell: str) -> None:
        session, bench = self.session, self.bench
        document = _grammar_in(cell, unquoted(line))
        old = next((each for each in session.grammars if each.name == document.name), None)
        if _is_another_cell(document, session.grammars[-1]):
            bench.say(
                "This cell is now the whole grammar, in place of the earlier one. "
                "Rules that are to work together go in one cell.",
                "warning",
            )
        if old and (old.source.path or self._is_alike(old.source, document.source)):
            self._change(old, document.source)
        else:
            own = self._lexicons_besides(companion_lexicons(session.grammars, None)[0])
            grammars = with_included([document], None) if own else []
            named, problems = companion_lexicons(grammars, None)
            await bench.files.load(
                [document, *self._in_order(named, own, document)], even_if_broken=True
            )
            bench.show_problems(problems)
        if not session.grammar.errors:
            bench.show(Networks(session.grammar.outline))

    def lexicon(self, line: str, cell: str) -> None:
        """%%lexicon [FILE] adds the entries in the rest of the cell to the words in use.

        Run again, it replaces its own entries. So does another cell that is given the same name.
        """
        self._run(self._lexicon(line, cell))

    async def _lexicon(self, line: str, cell: str) -> None:
        session = self.session
        name = unquoted(line)
        document = open_text(cell, "lexicon", name or "cell.lex")
        if not name:
            name = self._unnamed.name_for(document.source, session.lexicons)
            document = Document("lexicon", Source(name, document.source.text))
        if old := next((each for each in session.lexicons if each.name == name), None):
            lost = words_lost(old.source, document.source)
            self._change(old, document.source)
            if lost:
                self.bench.say(
                    f"This replaces {name}, which no longer has {listed(lost, most=6)}. "
                    "To add a cell instead, give it a name of its own: %%lexicon more.lex",
                    "warning",
                )
        else:
            await self.bench.files.load(
                self._in_order([document], session.lexicons, session.grammars[-1])
            )

    def _is_alike(self, old: Source, new: Source) -> bool:
        """Whether one can take the other's place with no more to load."""
        same_notation = self.session.grammar.notation is notation_of([new])
        brought = [(lexicon_names(each), included_names(each)) for each in (old, new)]
        return same_notation and brought[0] == brought[1]

    def _lexicons_besides(self, brought: list[Document]) -> list[Document]:
        """Those in use that have words, and did not come with the grammar that is leaving."""
        paths = {document.save_path for document in brought}
        lexicons = self.session.lexicons
        return [each for each in lexicons if each.source.text and each.save_path not in paths]

    def _in_order(
        self, first: list[Document], others: list[Document], grammar: Document
    ) -> list[Document]:
        """Added words go to the last lexicon. It must not be a cell, which is run again."""
        in_use = {document.save_path: document for document in self.session.lexicons}
        lexicons = [in_use.get(each.save_path, each) for each in (*first, *others)]
        lexicons.sort(key=lambda document: not _is_cell(document))
        return lexicons + [empty_lexicon(grammar)] * bool(lexicons and _is_cell(lexicons[-1]))

    def _change(self, document: Document, source: Source) -> None:
        document.require_writable()
        last_run = self._last_run.get(document, document.saved_text if _is_cell(document) else None)
        if last_run is not None and document.source.text not in (last_run, source.text):
            self.bench.say(
                f"The cell replaces changes that were made to {document.name} since it last ran. "
                f"To have them back, type :fixup {document.name} u",
                "warning",
            )
        document.change(source.text)
        self._last_run[document] = source.text
        if _is_cell(document):
            document.saved_text = source.text  # The cell keeps it.
        self.bench.files.check_change([])
        self.bench.say(summary(self.session))
        if document.unsaved:
            self.bench.say(f":save writes your changes to {document.name}.", "quiet")


def _is_cell(document: Document) -> bool:
    return document.source.path is None and bool(document.saved_text)


def _is_another_cell(new: Document, old: Document) -> bool:
    """An edited cell keeps some of its lines, unless it has only one."""
    before, after = ({*map(str.strip, each.source.lines)} - {""} for each in (old, new))
    return _is_cell(old) and len(before) > 1 and len(before & after) * 2 < len(before)


def _grammar_in(cell: str, name: str) -> Document:
    """`name` is that of a notation or a file, or empty."""
    if "." in name:
        return open_text(cell, "grammar", name)
    if name and name.lower() not in NOTATIONS:
        raise SnoparError(
            f"After %%grammar comes a notation ({listed(NOTATIONS, 'or')}), or a name such as "
            "np.sno, or nothing. The grammar begins on the next line."
        )
    source = open_text(cell, "grammar", "grammar", name).source
    notation = notation_named(name) if name else notation_of([source])
    return Document("grammar", Source(f"grammar{notation.EXTENSIONS[0]}", source.text))


def _as_function(method: Callable[..., None]) -> Callable[..., None]:
    """IPython marks a magic by setting an attribute, which a method cannot take."""

    def magic(line: str, cell: str | None = None) -> None:
        method(line, cell)

    magic.__doc__ = method.__doc__
    return magic


def _keep_questions(lines: list[str]) -> list[str]:
    """IPython would take the ? that ends a sentence for a call for help on its last word."""
    if "".join(lines).lstrip().startswith("%%"):
        return lines
    found = ((line, _QUESTION.fullmatch(line)) for line in lines)
    return [
        f"{asked[1]}get_ipython().run_line_magic('snopar', {asked[2]!r})\n" if asked else line
        for line, asked in found
    ]


def _result_bundle(result: api.Result) -> Bundle:
    outcome, found, screen = result._outcome, result._outcome.first, CellScreen(None)
    if found and (bundle := picture_bundle(ParseTree(found))):
        return bundle
    if found:
        said = reply(found) if found.is_reply else found.text
        screen.say(said or "It parsed, but the grammar built no structure.")
    else:
        screen.say("DID NOT PARSE", "bad")
        screen.present(explain(outcome))
    return screen.gathered()
