"""The command that makes sentences."""

import re

from snopar.workbench.arguments import words_of
from snopar.workbench.commands import command
from snopar.workbench.state import Workbench
from snopar.workbench.values import Verbatim

HEADING = "Testing"
_KEYS = ("n", "seed", "words", "max-words", "using")


@command("generate [N] [seed S] [words N|LIST] [using LIST]", "seed words using")
def generate(bench: Workbench, arguments: str) -> None:
    """Make sentences that the grammar accepts.

    Each one really parses, so a bad one shows what the grammar wrongly allows. The same seed gives
    the same sentences, and words 6 sets the greatest length. words the,a,dog,barks lists every
    short sentence of just those, and using dog,bark draws on those where it can. A list can be a
    file.

        :generate 5 seed 1 words 6
    """
    from snopar.analysis.generation.requests import Request

    words = words_of(re.sub(r"\s*,\s*", ",", arguments))
    if len(words) % 2:
        words.insert(0, "words" if "," in words[0] else "n")
    given = {}
    for key, value in zip(words[::2], words[1::2], strict=True):
        key = key.lower().lstrip("-")
        given["max-words" if key == "words" and value.isdecimal() else key] = value
    numbers = [given.get(key) for key in ("n", "max-words")]
    if (
        given.keys() - {*_KEYS}
        or {"words", "using"} <= given.keys()
        or not all(e is None or (e.isdecimal() and len(e) < 8 and int(e)) for e in numbers)
    ):
        raise bench.commands.wrong_usage("generate")
    bench.files.reread()
    most, longest = (int(each) if each else None for each in numbers)
    seed = given["seed"].lower() if "seed" in given else None
    request = Request(most, seed, longest, given.get("words"), given.get("using"))
    found, note = request.run(
        bench.session, lambda sentence: bench.show(Verbatim(sentence)), bench.display.show_steps
    )
    if note:
        bench.say(note, "quiet" if found and "words" in given else "warning")
