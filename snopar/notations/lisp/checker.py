"""Checking forms as they are read, so that a slip is reported where it was typed."""

from collections.abc import Iterable, Sequence

from snopar.languages.lisp.functions import CONTROL, Functions
from snopar.languages.lisp.macros import expanded
from snopar.languages.lisp.values import Literal, datum, is_dotted
from snopar.notations.lisp.reporter import Reporter
from snopar.parsing.outline import Mention
from snopar.text.display import listed
from snopar.text.sexpr import Atom, Group, Node, without_quote
from snopar.text.source import Source
from snopar.text.words import fold

_CONTROL_SIZES = {"QUOTE": (1, 1), "IF": (2, 3)}
_TAKE_LISTS_OF_WORDS = frozenset(
    ["MEMBER", "OVERLAP", "DISJOINT", "INTERSECTION", "SUBSETP", "TESTF", "SELECT"]
)
_NAMES_LISTED = 6


def name_in(node: Node | None) -> Atom | None:
    """A name, whether or not it is quoted."""
    node = node and without_quote(node)
    return node if isinstance(node, Atom) else None


def is_name(node: Node) -> bool:
    name = name_in(node)
    return name is not None and (name.literal or name.text.upper() != "NIL")


def is_variable(atom: Atom) -> bool:
    value = datum(atom)
    return bool(value) and not isinstance(value, Literal) and value not in ("T", "t")


def some_of(names: Sequence[str]) -> str:
    """A list short enough for one message."""
    if len(names) <= _NAMES_LISTED:
        return listed(names, "and")
    return f"{', '.join(names[: _NAMES_LISTED - 1])} and {len(names) - _NAMES_LISTED + 1} more"


class FormChecker(Reporter):
    """A notation's reader extends this with its own symbols and special forms."""

    functions: Functions
    help_topic: str

    def __init__(self, source: Source) -> None:
        super().__init__(source)
        self.registers_set: list[Mention] = []
        self.registers_read: list[Mention] = []
        self.bound: frozenset[str] = frozenset()  # The variables of the LETs round a form.
        self.defined: set[str] = set()  # The file's own Lisp functions, in capitals.
        self.not_run: dict[str, Atom] = {}  # The first call of each function that we lack.

    def mention(self, atom: Atom) -> Mention:
        return Mention(atom.text, self.source.place(atom.start))

    def check_symbol(self, atom: Atom) -> None:
        """Check a bare symbol that will be evaluated."""

    def check_special(self, form: Group) -> bool:
        """Check a form of the notation's own, and return whether it was one."""
        return False

    def special_names(self) -> Iterable[str]:
        return ()

    def check(self, node: Node) -> None:
        if isinstance(node, Atom):
            if is_variable(node) and not (self.bound and fold(node.text) in self.bound):
                self.check_symbol(node)
            return
        if self.bound and node.head in ("SETQ", "SETF", "SET!"):
            for name in node.items[1::2]:
                if isinstance(name, Atom) and fold(name.text) in self.bound:
                    message = f"{name.text} belongs to a LET, and cannot be set again."
                    self.report(name, "lisp", message, "Use a register, or another LET.")
        if node.items and not self.check_special(node):
            self.check_call(node)

    def check_all(self, nodes: Iterable[Node]) -> None:
        for node in nodes:
            self.check(node)

    def check_word(self, node: Node) -> None:
        """Warn of a quoted symbol that has a closing quote, as it would in SNOBOL."""
        word = without_quote(node)
        if word is node or not isinstance(word, Atom) or word.literal:
            return
        if word.text.endswith(("'", "’", "‘")) and (bare := word.text.rstrip("'’‘")):
            self.warn(
                word,
                "quote",
                f"Lisp has no closing quote, so this is the word {word.text} and never {bare}.",
                f'Write \'{bare}. If the word does end so, write "{word.text}".',
                choices=[bare],
            )

    def check_words(self, node: Node) -> None:
        """Warn of quotes and commas in a list of words, which would become part of the words."""
        items = words.items if isinstance(words := without_quote(node), Group) else ()
        for item in items:
            word = name_in(item)
            if word and word is not item:
                bare = word.text.rstrip("'’,") or word.text
                message = "A quote mark inside a list makes this item a list, not a word."
            elif word and not word.literal and word.text[1:].endswith(","):
                bare = word.text[:-1]
                message = f"Lisp has no commas, so this is the word {word.text} and never {bare}."
            else:
                continue
            self.warn(item, "quote", message, "Write the words bare: '(IN ON AT).", choices=[bare])
            return

    def check_call(self, form: Group) -> None:
        head, arguments = form.head, form.items[1:]
        if head in self.functions:
            self._check_function(form, head, arguments)
        elif head in CONTROL:
            self._check_control(form, head, arguments)
        elif isinstance(first := form.items[0], Atom):
            self._report_function(first)
        else:
            advice = "Remove a pair of brackets, or put ' before a list that is only data."
            self.report(first, "bracket", "A list stands where a function's name belongs.", advice)

    def _report_function(self, name: Atom) -> None:
        key = name.text.upper()
        if key in self.not_run:
            return
        names = [*self.functions, *CONTROL, *self.special_names()]
        if key in self.defined or not self.near(name, names):
            self._report_other_lisp(name)
        else:
            message = f"There is no function {name.text}."
            self.report_unknown(name, "unknown-function", message, names, "")

    def is_files_own(self, name: Node) -> bool:
        """Whether the file defines this as Lisp. If so, it joins the one message about those."""
        if not isinstance(name, Atom) or name.text.upper() not in self.defined:
            return False
        self._report_function(name)
        return True

    def _report_other_lisp(self, name: Atom) -> None:
        """Add an unknown function to the one message that names them all."""
        first = next(iter(self.not_run.values()), name)
        self.not_run[name.text.upper()] = name
        place = self.source.place(first.start)
        self.problems[:] = [each for each in self.problems if each.place != place]
        calls = [
            f"{a.text} (line {self.source.place(a.start).line})" for a in self.not_run.values()
        ]
        message = f"The grammar calls Lisp that SNOPAR does not run: {some_of(calls)}."
        advice = f"Write that with the forms in :help {self.help_topic} and :help lisp."
        if first is name and name.text.upper() not in (*self.defined, "#!"):
            message = f"There is no function {name.text}."
            advice = f"Other Lisp is not run. Type :help {self.help_topic} for the forms that are."
        self.report(first, "unknown-function", message, advice)

    def _check_control(self, form: Group, head: str, arguments: Sequence[Node]) -> None:
        least, most = _CONTROL_SIZES.get(head, (0, len(arguments)))
        if not least <= len(arguments) <= most:
            self.report(form, "arguments", f"{head} has the wrong number of parts.", _usage(head))
        elif head == "COND":
            for clause in arguments:
                if isinstance(clause, Group) and clause.items:
                    self.check_all(clause.items)
                else:
                    message = "A clause of COND must be a list."
                    self.report(clause, "arguments", message, _usage(head))
        elif head != "QUOTE":
            self.check_all(arguments)
        elif self.source.plain.startswith("''", form.start):
            mark, message = Atom("'", form.start, form.start + 1), "This is quoted twice."
            self.warn(mark, "quote", message, "Remove one of the marks.", choices=[""])
        else:
            self.check_word(form)

    def _check_function(self, form: Group, head: str, arguments: Sequence[Node]) -> None:
        function = self.functions[head]
        if len(arguments) > function.most:
            arguments = arguments[: len(expanded(datum(form), self.functions)) - 1]
        if not function.least <= len(arguments) <= function.most:
            message = f"{function.name} takes {function.wanted}, not {len(arguments)}."
            self.report(form, "arguments", message, f"Write {function.usage}.")
        elif function.named:
            if not is_name(arguments[0]):
                message = f"{function.name} needs a name here."
                self.report(arguments[0], "arguments", message, f"Write {function.usage}.")
            self.check_word(arguments[0])
            self.check_all(arguments[1:])
        elif function.run.__name__ in ("LET", "LETSTAR"):
            self._check_let(arguments[0], arguments[1:], f"Write {function.usage}.", head != "LET")
        elif head == "CASE":
            self.check(arguments[0])
            for clause in arguments[1:]:
                self._check_case(clause, f"Write {function.usage}.")
        else:
            for argument in arguments:
                self.check(argument)
                if head in _TAKE_LISTS_OF_WORDS and without_quote(argument) is not argument:
                    self.check_words(argument)
                    if isinstance(words := without_quote(argument), Group) and is_dotted(words):
                        message = "This dot makes a dotted pair, so it is not one of the words."
                        advice = 'For a full stop, write "." in double quotes.'
                        self.warn(words.items[-2], "quote", message, advice, choices=['"."'])

    def _check_let(self, bindings: Node, body: Sequence[Node], usage: str, in_turn: bool) -> None:
        outer = inner = self.bound
        if isinstance(bindings, Atom) and bindings.text.upper() != "NIL":
            self.report(bindings, "arguments", "The variables of LET go in a list.", usage)
        for binding in bindings.items if isinstance(bindings, Group) else ():
            name, *form = (
                binding.items if isinstance(binding, Group) and binding.items else [binding]
            )
            if not isinstance(name, Atom) or not is_variable(name) or len(form) > 1:
                self.report(binding, "arguments", "A name and its value belong here.", usage)
                continue
            self.bound = inner if in_turn else outer
            self.check_all(form)
            inner |= {fold(name.text)}
        self.bound = inner
        self.check_all(body)
        self.bound = outer

    def _check_case(self, clause: Node, usage: str) -> None:
        if not isinstance(clause, Group) or not clause.items:
            self.report(clause, "arguments", "A clause of CASE must be a list.", usage)
            return
        words = clause.items[0]
        if isinstance(words, Group) and words.head == "QUOTE":
            message = "The words of a CASE clause are not quoted."
            self.warn(words, "quote", message, "Remove the quote mark.")
        self.check_all(clause.items[1:])


def _usage(control: str) -> str:
    return "Write " + CONTROL[control].partition("\n")[0] + "."
