"""The command that makes random sentences."""

from itertools import islice

from snopar.workbench.arguments import words_of
from snopar.workbench.commands import command
from snopar.workbench.state import Workbench
from snopar.workbench.values import Verbatim

HEADING = "Testing"


@command("generate [N] [seed S] [words N]", "seed words")
def generate(bench: Workbench, arguments: str) -> None:
    """Make random sentences that the grammar accepts.

    Each one really parses, so a bad one shows what the grammar wrongly allows. The same seed
    gives the same sentences, and words sets the greatest length.

        :generate 5 seed 1 words 6
    """
    from snopar.analysis.generation.sampling import Generator, shortfall

    words = [word.lower().lstrip("-").removeprefix("max-") for word in words_of(arguments)]
    words = ["n", *words] if len(words) % 2 else words
    given = dict(zip(words[::2], words[1::2], strict=True))
    numbers = [given.get(key, "10") for key in ("n", "words")]
    if given.keys() - {"n", "seed", "words"} or not all(
        each.isdecimal() and len(each) < 8 and int(each) for each in numbers
    ):
        raise bench.commands.wrong_usage("generate")
    bench.files.reread()
    wanted, longest, found = int(numbers[0]), int(numbers[1]) if "words" in given else None, 0
    for sentence in islice(Generator(bench.session).sentences(given.get("seed"), longest), wanted):
        bench.show(Verbatim(sentence))
        found += 1
    if found < wanted:
        bench.say(shortfall(found, longest), "warning")
