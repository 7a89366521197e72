"""What to say of a line that is not a rule, and of a mark that cannot stand in one."""

import re
from collections import Counter
from collections.abc import Container, Sequence

from snopar.engines.chart.networks import WORD
from snopar.engines.chart.rules import Symbol
from snopar.notations.cfg.syntax import ARROW, LETTER, NAME
from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source

USAGE = "Write a rule as NP -> Det N | 'she', with words in quotes."

_OFTEN = 5
_EMPTY = ("ε", "ϵ", "∅", "Ø", "λ", "epsilon", "EPSILON")
_OTHER_ARROW = re.compile(r"\s*(-+\s*>|=+>|::?=|[—–]+>|[⟶⇒]|=|>|:|<-+)")
_PYTHON = re.compile(r"""import \w|from \S+ import|.*(?:fromstring\(|\"\"\"|''')""")
_LETTERS = rf"{LETTER}(?:{LETTER}|-)*+"
_WITH_APOSTROPHE = re.compile(
    rf"(?:['‘’](?P<quoted>['‘’]?{_LETTERS}(?:\\?['’]{_LETTERS})*(?:\\?['’])?)['’]"
    rf"|(?P<bare>{_LETTERS}(?:['’]{_LETTERS})+))(?![^\s|#%\[)}},*+])"
)
_CONTINUING = "To continue a rule, end the line before with a backslash."
# How a line starts, and the advice for it.
_LINES = (
    (r"\|", _CONTINUING),
    (r"//|;|--|/\*", "Start a comment with # or %."),
    (rf"\(?\d+[.)\s]\s*{NAME}.*(?:{ARROW})", "Remove the number before it."),
    (rf"""['"].*(?:{ARROW})""", "Put the class on the left and the word on the right: N -> 'owl'."),
    (
        rf"{NAME}[ \t]+{NAME}.*(?:{ARROW})",
        "Put one name before the arrow. Join its words with _, as in Proper_Noun.",
    ),
    (r"\[", "Put a name straight before features, as in N[NUM=sg]."),
    (r"<\w+>", "Write names without < and >, as in S -> NP VP."),
)
# What stands just before a mark, what stands from it on, and the advice for it.
_MARKS = (
    (r"", r"\(\s*[\d.]+\s*\)", "Put a probability in square brackets, as in [0.25]."),
    (r"", r"[({]\s*(?:\w+\s*=|[+-]\w)", "Put features in square brackets, as in N[NUM=sg]."),
    (r"\]", r"\[", "Put all of a name's features in one pair of brackets: N[NUM=sg, PER=3]."),
    (
        r"""['"]""",
        r"\[\s*(?:\w+\s*=|[+-]\w)",
        "Give a word's features to its class, on the left: N[NUM=sg] -> 'owl'.",
    ),
    (r"", r"\[\s*(?:\w+\s*=|[+-]\w)", "Put a name straight before features, as in N[NUM=sg]."),
    (r"", r"\?", "Put what is optional in round brackets, as in NP -> (Det) N."),
    (r"", r"[\[\]]", "Put an optional part in round brackets, and a choice in braces: {NP, PP}."),
    (r"", r"[)}]", "Remove it, or put the bracket that it closes before the parts."),
    (r"", r"[,;]\s*(?:#|$)", "Remove it. A rule ends where its line does."),
    (r"", r"[,;]", "Put | between choices, and only a space between the parts of one."),
    (r"", r"\+\s*\w", "Put only a space between the parts of a rule."),
    (r"", r"[*+]", "Put one * or + straight after what is repeated, as in Adj* or {NP, PP}+."),
    (r"", r"[`´]", "Put an ordinary quote on each side of a word, as in 'owl'."),
)


def apostrophe(source: Source, text: str, start: int, end: int) -> tuple[Symbol, Diagnostic] | None:
    """A word at `start` whose apostrophe would be taken for a quote, as in 'l'' or don't."""
    found = _WITH_APOSTROPHE.match(text, start, end)
    word = re.sub(r"\\?['‘’]", "'", found["quoted"] or found["bare"]) if found else ""
    if not found or "'" not in word:
        return None
    message = f"The apostrophe in {word} is taken for a quote."
    advice, choices = f'Put the word in double quotes: "{word}".', [f'"{word}"']
    if (inner := word.strip("'")) != word and "'" not in inner:
        advice += f" If the word is {inner}, remove a quote."
        choices.append(f"'{inner}'")
    problem = source.problem(*found.span(), "quote", message, advice, choices=choices)
    return Symbol(WORD + word, *found.span()), problem


def may_be_mistaken(label: str) -> bool:
    return label in (*_EMPTY, "/", "or") or "." in label


def mistaken_name(source: Source, name: Symbol, defined: Container[str]) -> Diagnostic | None:
    """Warn of a name without rules that is more likely a slip, such as ε or a probability."""
    label = name.label
    if label in _EMPTY:
        advice, choice = "For an empty choice, write nothing at all, as in Det -> 'the' |", ""
    elif label == "/" or (label == "or" and source.plain.endswith(("' ", '" '), 0, name.start)):
        advice, choice = "Put | between choices.", "|"
    elif re.fullmatch(r"0\.\d+|1\.0+", label):
        advice, choice = f"Put a probability in square brackets: [{label}].", f"[{label}]"
    elif label[-1] == "." and label[:-1] in defined:
        advice, choice = "Remove the full stop. A rule ends where its line does.", label[:-1]
    else:
        return None
    message = f"{label} is read as a name here, and no rule has it on its left."
    return source.problem(
        name.start, name.end, "unknown-class", message, advice, choices=[choice], severity="warning"
    )


def not_a_rule(source: Source, text: str, start: int, end: int, name_end: int) -> Diagnostic:
    """Explain a line that is no rule. `name_end` ends its first name, or else is `start`."""
    line = text[start:end].strip()
    if _PYTHON.match(line):
        advice = "Keep only the rules in this file, or end its name with .py."
        return source.problem(start, end, "syntax", "This line is Python, not a rule.", advice)
    arrow = _OTHER_ARROW.match(text, name_end, end) if name_end > start else None
    if arrow and not re.search(ARROW, text[arrow.end() : end]):
        # "Note: two rules follow" and "start = S" are not meant as rules.
        is_sure = arrow[1][0] != "<" and arrow[1] != ":" and not re.match(r"(?i)start\b", line)
        return source.problem(
            *arrow.span(1),
            "syntax",
            f"{arrow[1]} is not the arrow of a rule.",
            "Write ->.",
            replace_with="->" if is_sure else None,
            choices=() if is_sure else ["->"],
        )
    advice = next((advice for pattern, advice in _LINES if re.match(pattern, line)), USAGE)
    if advice == USAGE and text[max(0, start - 200) : start].rstrip().endswith(("|", "->")):
        advice = _CONTINUING
    return source.problem(start, end, "syntax", "This line is not a rule.", advice)


def summarised(problems: Sequence[Diagnostic], sources: Sequence[Source]) -> list[Diagnostic]:
    """One message for a file that is wrong throughout, and one for a slip that is made often."""
    counts = Counter(each.place.file for each in problems if each.is_error)
    lines = {e.name: len(re.findall(r"(?m)^[ \t]*[^#%\s]", e.plain)) for e in sources if counts}
    hopeless = {name for name, n in counts.items() if n >= _OFTEN and 2 * n > lines.get(name, 0)}
    alike: dict[object, list[Diagnostic]] = {}
    for each in problems:
        if each.place.file not in hopeless:
            alike.setdefault((each.place.file, each.code, each.advice), []).append(each)
        elif each.is_error:
            alike.setdefault(each.place.file, []).append(each)
    found: list[Diagnostic] = []
    for key, group in alike.items():
        if key not in hopeless and len(group) <= 2 * _OFTEN:
            found += group
            continue
        first, others = group[0], f"{len(group) - 1:,}"
        more = f"The file has {others} more like this."
        if key in hopeless:
            more = f"This file is wrong throughout: {others} more lines cannot be read."
        repair = tuple(edit for each in group for edit in each.repair) if first.repair else ()
        found.append(first._replace(message=f"{first.message} {more}", repair=repair))
    return found


def stray_mark(source: Source, text: str, start: int, line_end: int) -> Diagnostic:
    if re.compile(ARROW).match(text, start):
        message, advice = "This rule has a second arrow.", "Put each rule on a line of its own."
        return source.problem(start, start + 1, "syntax", message, advice)
    last = text[max(0, start - 200) : start].rstrip()[-1:]
    fitting = (
        advice
        for before, mark, advice in _MARKS
        if re.match(before, last) and re.compile(mark).match(text, start, line_end)
    )
    message = f"{text[start]} cannot stand here in a rule."
    return source.problem(start, start + 1, "syntax", message, next(fitting, USAGE))
