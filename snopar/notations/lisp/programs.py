"""Recognising the Lisp that surrounds a grammar in a file. None of it is run."""

import re
from collections.abc import Container, Iterable, Iterator, Sequence

from snopar.languages.lisp.values import datum
from snopar.notations.lisp.checker import FormChecker, is_variable, some_of
from snopar.text.sexpr import Atom, Group, Node, without_quote
from snopar.text.words import fold

BINDERS = ("SETQ", "SETF", "DEFVAR", "DEFPARAMETER", "DEFCONSTANT", "DEFINE", "SET!")
_RECORDERS = ("RECORD", "COMPILE")
_DEFINERS = re.compile(r"=?DEF(?:UN|MACRO|METHOD|GENERIC|INE(?:-SYNTAX(?:-RULE)?)?)")
# These load the book's interpreter or set up its Lisp, and so do not bear on the grammar.
_DECLARATIONS = re.compile(
    r"USES?|LOAD|REQUIRE|PROVIDE|INCLUDE|IMPORT|EXPORT|SHADOW|(?:IN|USE)-PACKAGE|DEFPACKAGE"
    r"|PROCLAIM|DECLAIM|DECLARE|(?:UN)?TRACE|QL:QUICKLOAD|ASDF:[\w-]+"
)


def bare_name(name: str) -> str:
    """A variable's name without its package and its stars."""
    return name.rpartition("::")[2].strip("*") or name


def top_level(forms: Iterable[Node]) -> Iterator[Node]:
    """The forms of a file, from inside PROGN and its like, and without declarations."""
    for form in forms:
        if isinstance(form, Atom):
            if not form.literal and not form.text.startswith(("#+", "#-")):
                yield form
        elif form.head in ("PROGN", "BEGIN", "EVAL-WHEN", "MODULE"):
            yield from top_level(form.items[{"EVAL-WHEN": 2, "MODULE": 3}.get(form.head, 1) :])
        elif not is_declaration(form):
            yield form


def is_declaration(form: Group) -> bool:
    if form.head == "DEFVAR" and len(form.items) == 2:
        return True
    return bool(_DECLARATIONS.fullmatch(form.head))


def bindings_in(form: Node) -> list[tuple[Atom, Node]]:
    """The names that a form such as SETQ gives values to, each with its value as written."""
    if not isinstance(form, Group) or form.head not in BINDERS:
        return []
    parts = form.items[1:] if form.head in ("SETQ", "SETF") else form.items[1:3]
    rest = form.items[1 + len(parts) :]  # At most a string that documents it.
    found = [(n, v) for n, v in zip(parts[::2], parts[1::2], strict=False) if isinstance(n, Atom)]
    is_whole = 2 * len(found) == len(parts) and all(isinstance(a, Atom) and a.literal for a in rest)
    return found if is_whole else []


def only_binds(form: Node, names: Container[str]) -> bool:
    """Whether a form does nothing but give values to some of these folded names."""
    bindings = bindings_in(form)
    return bool(bindings) and all(fold(name.text) in names for name, _ in bindings)


def constant_in(value: Node) -> Node | None:
    """The value of a form, if it is a constant."""
    if isinstance(value, Atom):
        return None if is_variable(value) and value.text not in ("#t", "#f") else value
    if value.head == "QUASIQUOTE" and len(value.items) == 2 and not _has_comma(value):
        return value.items[1]
    return without_quote(value) if value.head == "QUOTE" or not value.items else None


def _has_comma(node: Node) -> bool:
    if isinstance(node, Atom):
        return node.text.startswith(",") and not node.literal
    return any(map(_has_comma, node.items))


def defined_by(form: Node) -> Atom | None:
    """The function or macro that a form defines."""
    if not isinstance(form, Group) or len(form.items) < 3 or not _DEFINERS.fullmatch(form.head):
        return None
    name, body = form.items[1:3]
    if isinstance(name, Group):  # As in Scheme's (define (name argument) ...).
        name = name.items[0] if name.items else name
    elif form.head == "DEFINE" and not (isinstance(body, Group) and body.head in ("LAMBDA", "Λ")):
        return None
    return name if isinstance(name, Atom) else None


def wrapped_by(form: Node) -> Sequence[Node]:
    """The body of a function with no parameters that binds a name or records a network."""
    if isinstance(form, Atom) or form.head != "DEFUN" or not form.items[3:]:
        return ()
    body = [] if datum(form.items[2]) else [f for f in form.items[3:] if isinstance(f, Group)]
    return body if any(each.head in (*BINDERS, *_RECORDERS) for each in body) else ()


def functions_defined(forms: Iterable[Node]) -> set[str]:
    return {name.text.upper() for form in forms if (name := defined_by(form))}


def report_passed_over(checker: FormChecker, forms: Sequence[Group]) -> None:
    """One warning for a file's other Lisp, unless a message has said that the grammar needs it."""
    if forms and not checker.not_run:
        names = some_of(list(dict.fromkeys(map(_named, forms))))
        message = f"SNOPAR reads the grammar, and does not run the other Lisp here: {names}."
        advice = "It can stay."
        if ours := sorted(checker.defined & {*checker.functions, *checker.special_names()}):
            advice += f" SNOPAR uses its own {some_of(ours)}."
        checker.warn((forms[0].items or forms)[0], "lisp", message, advice)


def _named(form: Group) -> str:
    first = form.items[0] if form.items else None
    name = defined_by(form) or next((name for name, _ in bindings_in(form)), None)
    words = [atom.text[:30] for atom in (first, name) if isinstance(atom, Atom)]
    return " ".join(words) if name else f"({''.join(words)} ...)"
