"""SNOPAR's own format: `BOY= (N)(NBR SING).`, one sense a line."""

import re

from snopar.lexicon.entries import Entry
from snopar.lexicon.feature_strings import WITH_FORMULA, BadFeatures, read_features
from snopar.lexicon.formats.lines import appended, checked_feature_string, remove
from snopar.text.diagnostics import Diagnostic
from snopar.text.source import Source

__all__ = ["add", "read", "recognise", "remove"]

NAME = "SNOPAR"
EXTENSIONS = (".lex",)
INHERITS = True
COMMENT = r"^\*.*"

# An entry, as opposed to an assignment in a grammar: no quotes or goto after the brackets.
_ENTRY = re.compile(
    r"(?m)^[ \t]*[^\s*;#(=][^\n=(]*=[ \t]*"
    rf"(?:(?>\([^\n()'\"‘“][^\n()]*\)|\({WITH_FORMULA}\))[ \t]*)+\.?[ \t]*$"
)
_NOT_A_COMMENT = re.compile(r"(?m)^[ \t]*[^\s*]")
# A headword may have = in it (a clitic), so the last one before the features counts.
_HEAD = re.compile(r"(.+?)=\s*(?=\()|([^=]*)=")


def recognise(source: Source) -> bool:
    sample = source.sample
    return 2 * len(_ENTRY.findall(sample)) >= max(1, len(_NOT_A_COMMENT.findall(sample)))


def read(source: Source) -> tuple[list[Entry], list[Diagnostic]]:
    entries, problems = [], []
    for number, line in enumerate(source.plain.split("\n"), 1):
        word, _, features = line.partition("= ")
        if not (word.isalpha() and features[:1] == "("):  # Most lines are as plain as that.
            if line.lstrip()[:1] in ("", "*") and not line.startswith(" *"):
                continue
            if line.startswith(" *") and not _ENTRY.match(line.replace("*", "x")):
                continue
            head = _HEAD.match(line)
            word = " ".join(line[: head.end()].rstrip()[:-1].split()) if head else ""
            if not head or not word:
                problems.append(_no_headword(source, number, line))
                continue
            features = line[head.end() :]
        try:
            category, root, own = read_features(features)
            entries.append(Entry(word, category, root, own, number, number))
        except BadFeatures as bad:
            start = source.offset(number) + len(line) - len(features) + bad.offset
            message = f"In the entry for {word}: {bad.message[0].lower()}{bad.message[1:]}"
            problems.append(source.problem(start, start + 1, "bad-entry", message, bad.advice))
    return entries, problems


def _no_headword(source: Source, number: int, line: str) -> Diagnostic:
    start = source.offset(number)
    advice = "Write an entry as BOY= (N)(NBR SING). or start a comment with *."
    if lacking := re.fullmatch(r"(\s*[^\s=()]+)\s*(?:\([^()]+\)\s*)+\.?\s*", line):
        end = start + lacking.end(1)
        message = "An = is missing after the word."
        return source.problem(end, end, "bad-entry", message, advice, replace_with="=")
    return source.problem(start, start + len(line), "bad-entry", "This is not an entry.", advice)


def add(source: Source, entry: Entry) -> str:
    # The space keeps a starred (reconstructed) form from being a comment.
    indent = " " if entry.word.startswith("*") else ""
    return appended(source, f"{indent}{entry.word}= {checked_feature_string(entry)}.")
