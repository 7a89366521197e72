"""Writing a generated sentence as a person would."""

import re
from contextlib import suppress

from snopar.semantics.network import SemanticNet
from snopar.text.diagnostics import Fault
from snopar.workspace.session import Session

# The gap before a clitic, a suffix or a mark of punctuation, or after a prefix.
_GAP = re.compile(r"(?i)(?<=\w[-=]) [-=]?(?=\w)|(?<=\S) (?:[-=](?=\w)|(?=n['’]t\b|['’]|[,.;:?!]))")


def spelt(session: Session, word: str) -> str:
    """A word of the grammar as the lexicon has it, or else without the grammar's capitals."""
    lexicon = session.lexicon
    if " " in word:
        return " ".join(spelt(session, part) for part in word.split())
    if session.grammar.words.get(word) != word or lexicon.exact_case:
        return word
    if lexicon.in_capitals:
        return lexicon.spell(word) or word
    if not word.isupper() or next(lexicon.entries(), None) is None:
        return word
    return lexicon.spell(word.lower()) or word.lower()


def as_written(session: Session, sentence: str) -> str:
    """With clitics and affixes attached, wherever the sentence is then still read as it was."""
    whole = " ".join(session.tokenizer.splitter.written(sentence.split()))
    if whole != sentence and session.parse(whole, net=SemanticNet()).ok:
        sentence = whole
    gaps = list(_GAP.finditer(sentence))
    if not gaps:
        return sentence
    words = session.parse(sentence, net=SemanticNet()).words
    for gap in reversed(gaps):
        head, tail = sentence[: gap.start()], sentence[gap.end() :]
        mark = gap[0].strip()
        for joined in (head.rstrip("-=") + tail, head + mark * (head[-1] != mark) + tail):
            with suppress(Fault):
                outcome = session.parse(joined, net=SemanticNet())
                if outcome.ok and outcome.words == words:
                    sentence = joined
                    break
    return sentence
