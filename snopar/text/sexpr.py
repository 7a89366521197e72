"""One reader of s-expressions, with positions, for every Lisp-like format."""

import re
from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import NamedTuple

from snopar.text import limits
from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source

COMMENT = r";.*|(?<!\|)#\|(?s:.*?)\|#"

_TOKEN = re.compile(
    r"""(?=\S)([()'‘’]|;[^\n]*|\#\||(?:`|\#'|\#[23]?!)(?=\()
    |(?:[^\s()";“”„|\\]++|\\.|\|(?:[^|\\]|\\.)*+\|)++
    |"(?:[^"\\]|\\.)*+"|["“”„](?:[^"“”\\\n]|\\.)*+["“”]
    |\S)""",
    re.VERBOSE | re.DOTALL,
)
QUOTES = {"'": "QUOTE", "‘": "QUOTE", "’": "QUOTE", "`": "QUASIQUOTE", "#'": "FUNCTION"}
QUOTES |= dict.fromkeys(["#!", "#2!", "#3!"], "#!")  # SNePS's way into its own language.
_COMMENT_OR_ESCAPED = re.compile(
    r""";[^\n]*|(\\.|\|(?:[^|\\]|\\.)*+\||"(?:[^"\\]|\\.)*+"|[“”„][^"“”\n]*+["“”])""", re.DOTALL
)
_NEVER_CLOSED = frozenset(['"', "“", "”", "„", "|", "\\", "#|"])
_NOT_PLAIN = re.compile(r"""[;"“”„|\\]""")
_LANGUAGE_LINE = re.compile(r"(?m)^#(?:lang\b|!/).*")
# A block comment, or a mark that comments out the next form.
_COMMENTS_OUT = re.compile(r"(?i)#\||#_|#\+(?:nil\b|ignore\b|never\b|\(or\))|#-\(and\)")
# How an arc begins, in any notation. It is never a form of its own, wherever it is typed.
ARC = r"\((?:cat|wrd|push|pop|jump|vir|tst|r?call|down|up|from)\s++(?!\(\s*\()"
_TOP_LEVEL = re.compile(rf"(?im)^(?!{ARC})\(")
_SQUARE = str.maketrans("[]", "()")
_BLOCK_EDGE = re.compile(r"#\||\|#")
_ESCAPE = re.compile(r"\\(.)", re.DOTALL)
_ESCAPE_OR_BAR = re.compile(r"\\(.)|\|", re.DOTALL)


class Atom(NamedTuple):
    """A symbol or string. `literal` is true if it was in double quotes or escaped."""

    text: str
    start: int
    end: int
    literal: bool = False


class Group(NamedTuple):
    """A list in brackets. `'X` is read as the group `(QUOTE X)`, and `` `(X) `` likewise."""

    items: tuple["Atom | Group", ...]
    start: int
    end: int

    @property
    def head(self) -> str:
        """The first item in capitals, if it is an atom."""
        items = self[0]
        return items[0][0].upper() if items and type(items[0]) is Atom else ""


Node = Atom | Group


def atoms_in(node: Node) -> Iterator[Atom]:
    pending = [node]
    while pending:
        node = pending.pop()
        if isinstance(node, Atom):
            yield node
        else:
            pending += reversed(node.items)


def without_quote(node: Node) -> Node:
    if isinstance(node, Group) and len(node.items) == 2 and node.head == "QUOTE":
        return node.items[1]
    return node


class FileForms(NamedTuple):
    """A file's forms. `damaged` has those that do not balance, good for their names only."""

    forms: list[Node]
    damaged: list[Node]
    diagnostics: list[Diagnostic]


Token = tuple[str, int, int]  # Its text, start and end.


class _TooDeep(Exception):
    def __init__(self, offset: int) -> None:
        self.offset = offset


def read_forms(source: Source) -> FileForms:
    """Read a whole file. A slip costs only the top-level form that it is in."""
    text = code_of(source)
    try:
        forms, sound = _build(text, 0, len(text))
        return FileForms(forms, [], []) if sound else _read_piecemeal(source, text)
    except _TooDeep as deep:
        message = f"Brackets are nested past the limit of {limits.BRACKET_DEPTH}."
        advice = "Close the brackets before this one, or split the form into smaller ones."
        problem = source.problem(deep.offset, deep.offset + 1, "limit", message, advice)
        return FileForms([], [], [problem])


def written(source: Source, node: Node) -> str:
    """A form as it stands in the file, on one line and without its comments."""
    text = source.plain[node.start : node.end]
    if ";" in text:
        text = _COMMENT_OR_ESCAPED.sub(r"\1", text)
    return " ".join(text.split())


def code_of(source: Source) -> str:
    """The text with comments that begin with # blanked, and Racket's square brackets made round."""
    text = source.plain
    if ("#lang" in text or "#!/" in text) and (line := _LANGUAGE_LINE.search(text)):
        text = text[: line.start()] + " " * len(line[0]) + text[line.end() :]
        if line[0].startswith("#lang"):
            text = _TOKEN.sub(lambda t: t[0] if t[0][0] in '"|' else t[0].translate(_SQUARE), text)
            text = re.sub(r"(?<![^\s(])#;", "#_", text)  # So that the rest of the line is read.
    return _without_blocks(text) if "#" in text and _COMMENTS_OUT.search(text) else text


def _without_blocks(text: str) -> str:
    kept, copied, position = [], 0, 0
    while found := _TOKEN.search(text, position):
        position = found.end()
        if mark := _COMMENTS_OUT.match(text, found.start()):
            position = (_block_end if mark[0] == "#|" else _form_end)(text, mark.end())
            if position < 0:
                break
            kept += [text[copied : found.start()], re.sub(".", " ", text[found.start() : position])]
            copied = position
    return "".join(kept) + text[copied:]


def _form_end(text: str, position: int) -> int:
    depth = 0
    for found in _TOKEN.finditer(text, position):
        depth += (found[0] == "(") - (found[0] == ")")
        if depth <= 0 and found[0] not in QUOTES and found[0][0] != ";":
            return found.start() if depth else found.end()
    return -1


def _block_end(text: str, position: int) -> int:
    depth = 1
    for edge in _BLOCK_EDGE.finditer(text, position):
        depth += 1 if edge[0] == "#|" else -1
        if not depth:
            return edge.end()
    return -1


def _pieces(text: str, start: int, stop: int) -> Iterator[Token]:
    pieces = _TOKEN.split(text[start:stop])
    offsets = list(accumulate(map(len, pieces), initial=start))
    return zip(pieces[1::2], offsets[1::2], offsets[2::2], strict=False)


def tokens_in(text: str, start: int, stop: int) -> list[Token]:
    """The tokens of a stretch of `code_of`, without comments."""
    return [token for token in _pieces(text, start, stop) if token[0][0] != ";"]


def _build(text: str, position: int, stop: int) -> tuple[list[Node], bool]:
    """The forms of a stretch of text, and whether its brackets and quotes are sound.

    Every token of every file passes through this loop, so it calls as little as it can.
    """
    items: list[Node] = []
    waiting: list[tuple[list[Node], int, str]] = []  # Outer items, start, and the quote or nothing.
    sound, quote, new = True, "", tuple.__new__
    plain: set[str] = set()
    node: Node
    for word, start, end in _pieces(text, position, stop):
        if word in plain:
            node = new(Atom, (word, start, end, False))
        elif word == "(" or word in QUOTES:
            if len(waiting) >= limits.BRACKET_DEPTH:
                raise _TooDeep(start)
            waiting.append((items, start, quote))
            items, quote = [], "" if word == "(" else QUOTES[word]
            continue
        elif word == ")":
            while quote:
                (items, _, quote), sound = waiting.pop(), False
            if not waiting:
                sound = False
                continue
            inner = tuple(items)
            items, opened, quote = waiting.pop()
            node = new(Group, (inner, opened, end))
        elif not _NOT_PLAIN.search(word):
            plain.add(word)
            node = Atom(word, start, end)
        elif word[0] == ";" or word in _NEVER_CLOSED:
            sound &= word[0] == ";"
            continue
        else:
            is_string = word[0] in '"“”„'
            word = _ESCAPE.sub(r"\1", word[1:-1]) if is_string else _ESCAPE_OR_BAR.sub(r"\1", word)
            node = Atom(word, start, end, True)
        while quote:
            mark = quote
            items, opened, quote = waiting.pop()
            node = new(Group, ((new(Atom, (mark, opened, opened + 1, False)), node), opened, end))
        items.append(node)
    for outer, opened, _ in reversed(waiting):
        items, sound = [*outer, Group(tuple(items), opened, stop)], False
    return items, sound


def stretches(text: str) -> list[tuple[int, int]]:
    """Split the text at each bracket in column 1, which is taken to start a top-level form."""
    first = [token for token, _, _ in tokens_in(text, 0, 20_000) if token != "'"][:2]
    # A lone bracket round the whole file holds its forms together whatever their column.
    starts = [] if first == ["(", "("] else [found.start() for found in _TOP_LEVEL.finditer(text)]
    return list(pairwise([0, *starts, len(text)]))


def _read_piecemeal(source: Source, text: str) -> FileForms:
    reading = FileForms([], [], [])
    for start, stop in stretches(text):
        forms, sound = _build(text, start, stop)
        (reading.forms if sound else reading.damaged).extend(forms)
        if not sound:
            reading.diagnostics.append(_diagnose(source, tokens_in(text, start, stop)))
    return reading


def _diagnose(source: Source, tokens: list[Token]) -> Diagnostic:
    if any(word in _NEVER_CLOSED for word, _, _ in tokens):
        # A lost quote pairs up with the next one, so the first string to span lines is it.
        word, start, _ = next(t for t in tokens if t[0] in _NEVER_CLOSED or "\n" in t[0])
        mark = word if word == "#|" else word[0]
        closing = {"#|": "|#", "\\": "a letter"}.get(mark, mark if mark in '"|' else "its mark")
        message, advice = f"This {mark} is never closed.", f"Put {closing} after it, or remove it."
        return source.problem(start, start + len(mark), "quote", message, advice)
    for (word, start, end), (following, _, _) in pairwise([*tokens, (")", 0, 0)]):
        if word in QUOTES and following == ")":
            advice = "Put a word or a list after it, or remove it."
            return source.problem(start, end, "quote", "This quote mark quotes nothing.", advice)
    return _misplaced_bracket(source, tokens, missing=surplus_of(tokens) > 0)


def surplus_of(tokens: list[Token]) -> int:
    """How many more brackets open than close."""
    return sum((word == "(") - (word == ")") for word, _, _ in tokens)


def column_of(source: Source, offset: int) -> int:
    """How far a token stands from the margin on a screen."""
    place = source.place(offset)
    return len(source.line(place.line)[: min(place.column - 1, 400)].expandtabs())


def opening_of(source: Source, offset: int) -> str:
    """A list by its first word, such as (CAT."""
    found = re.match(r"\(+\s*[^\s()]{0,30}", source.plain[offset : offset + 60])
    return "".join(found[0].split()) if found else "("


def _misplaced_bracket(source: Source, tokens: list[Token], missing: bool) -> Diagnostic:
    """Find where the brackets first disagree with the indentation."""
    opened: list[tuple[int, int]] = []  # The offset and column of each open bracket.
    closed: tuple[int, int, int] | None = None  # The list just closed: ")", column, "(".
    text, line, last_end = source.plain, 0, 0
    for word, start, end in tokens:
        place, column = source.place(start), column_of(source, start)
        if place.line != line and word != ")":
            outdented = missing and opened and column <= opened[-1][1]
            if outdented and (column or len(opened) > 1 or _is_doubled(opened, closed)):
                break
            beside_a_list = closed and column == closed[1] and text[closed[2] + 1].isalpha()
            if not missing and word not in ("(", *QUOTES) and (not opened or beside_a_list):
                message = f"A ( seems to be missing before {word[:30]}."
                return source.problem(
                    start, end, "bracket", message, "Add it, or remove a later )."
                )
            if not missing and closed and column > closed[1]:
                return _closed_early(source, closed[0])
        line, last_end = place.line, end
        if word == ")" and not opened:
            return _closed_early(source, start)
        closed = (start, *opened.pop()[::-1]) if word == ")" else None
        if word == "(":
            opened.append((start, column - (text[start - 1 : start] in QUOTES)))
    if _is_doubled(opened, closed):
        message, advice = "This ( is never closed.", "Remove it, or add a ) for it."
        return source.problem(opened[-1][0], opened[-1][0] + 1, "bracket", message, advice)
    name, begun = opening_of(source, opened[-1][0]), source.place(opened[-1][0])
    return source.problem(
        last_end - 1,
        last_end,
        "bracket",
        f"A ) is missing: {name} on line {begun.line} is still open here.",
        "Add a ) on or just before this line, or remove an extra (.",
    )


def _is_doubled(opened: list[tuple[int, int]], closed: tuple[int, int, int] | None) -> bool:
    """Whether all that the open bracket holds is one list that starts right beside it."""
    return closed is not None and closed[2] == opened[-1][0] + 1


def _closed_early(source: Source, offset: int) -> Diagnostic:
    message = "There is one ) too many by this point."
    advice = "Remove a ) on or just before this line, or add the ( that is missing."
    return source.problem(offset, offset + 1, "bracket", message, advice)
