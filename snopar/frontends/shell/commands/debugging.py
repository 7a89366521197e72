"""Commands that find out what is wrong with a grammar."""

from itertools import islice

from snopar.frontends.shell import parsing
from snopar.frontends.shell.arguments import first_and_rest, unquoted, words_of
from snopar.frontends.shell.commands import add_to_help, command
from snopar.frontends.shell.dialogues.breakpoints import change_breakpoints, change_watches
from snopar.frontends.shell.dialogues.stepper import Stepping
from snopar.frontends.shell.dialogues.stepper_moves import GUIDE
from snopar.frontends.shell.state import Shell
from snopar.parsing.events import Kind
from snopar.text.diagnostics import SnoparError
from snopar.text.display import listed
from snopar.text.words import fold
from snopar.views.text.results import explanation

_COVERAGE_LINES = 200


@command("why [REGISTER|all]", "REGISTER all")
def why(shell: Shell, arguments: str) -> None:
    """Explain a failure, or where a register got its value.

    If one test alone rejects the sentence, it is shown with its values. Otherwise, or with all,
    you see the attempts that came closest. Then come similar sentences that do parse.

        :why SUBJ
    """
    from snopar.views.text.why import why_lines

    outcome, name, screen = shell.require_last().outcome, unquoted(arguments), shell.screen
    if name and (name.lower() != "all" or outcome.ok):
        _explain_register(shell, name)
    elif outcome.failure and outcome.words:
        screen.show(why_lines(outcome, outcome.failure, screen.width, everything=bool(name)))
    elif outcome.ok:
        screen.say("The last sentence parsed. :why REGISTER says which line set a register.")
    else:
        screen.show(explanation(outcome, screen.width))


def _explain_register(shell: Shell, name: str) -> None:
    from snopar.views.text.why import origin_lines

    last = shell.require_last()
    grammar = last.outcome.grammar
    settings = [event for event in last.record.history(Kind.SET) if fold(event.name) == fold(name)]
    places = [each.place for each in grammar.outline.registers_set if fold(each.name) == fold(name)]
    if not settings and places:
        lines = listed(dict.fromkeys(str(place.line) for place in places), "or")
        shell.screen.say(f"{name} has no value: this parse did not go through line {lines}.")
    elif not settings:
        stack = last.stacks.spelling(name)
        raise SnoparError(f"The parser itself fills {stack}. See it with :stack {stack}.")
    shell.screen.show(origin_lines(settings, grammar, shell.screen.width))


@command("step [SENTENCE]", "WORD")
def step(shell: Shell, arguments: str) -> None:
    """Go through a parse step by step, forwards and backwards.

    It shows the grammar's current line, the words, the calls and the registers. With no
    sentence it takes the last one.

        :step did you walk
    """
    parsing.parse_to_step_through(shell, arguments, "step")
    Stepping(shell).run_dialogue()


add_to_help(step, f"The moves:\n\n{GUIDE}")


@command("break [STATE|LINE|WORD|clear]", "STATE clear")
def set_breakpoint(shell: Shell, arguments: str) -> None:
    """Set a place for the stepper to stop.

    Naming it again takes it away. Put a word in quotes if a state has the same name.

        :break NP
    """
    words = shell.last.outcome.words if shell.last else ()
    shell.screen.say(change_breakpoints(shell.bench.stops, shell.session, words, arguments))


@command("watch [REGISTER|clear]", "REGISTER clear")
def watch(shell: Shell, arguments: str) -> None:
    """Make the stepper stop when a register changes.

    Naming it again ends the watch.

        :watch SUBJ
    """
    shell.screen.say(change_watches(shell.bench.stops, shell.session, arguments))


@command("test [add] [SUITE]", "add FILE")
def test(shell: Shell, arguments: str) -> None:
    """Run a suite of sentences, or add the last sentence to one.

    Write one sentence to a line. Star the bad ones, put 3 : before one that should have three
    parses, or follow one with => and its structure. ## starts a group. With no name, the suite is
    the one last run, or the .suite file named after the grammar. From then on, FIXUP's run says
    which sentences your edits have mended or broken. :test add records what the grammar does now,
    so it stars a sentence that failed; a star that you typed is always kept.

        :test english
    """
    from snopar.frontends.shell import suites
    from snopar.views.text.reports import report_lines

    first, rest = first_and_rest(arguments)
    if first.lower() == "add":
        suites.keep_last_sentence(shell, unquoted(rest))
        return
    shell.files.reread()
    report = suites.run_suite(shell, suites.suite_source(shell, unquoted(arguments)))
    shell.screen.show(report_lines(report, shell.screen.width))


@command("coverage [SUITE]", "FILE")
def coverage(shell: Shell, arguments: str) -> None:
    """Show the states and arcs that no sentence of a suite took.

    Each is untested, or of no use. Only the ways that ended in a parse count.

        :coverage english
    """
    from snopar.analysis.record.coverage import Coverage
    from snopar.frontends.shell import suites
    from snopar.views.text.reports import coverage_lines

    shell.files.reread()
    grammar, screen = shell.session.require_grammar(), shell.screen
    taken = Coverage(grammar.outline)
    suites.run_suite(shell, suites.suite_source(shell, unquoted(arguments)), taken)
    *lines, total = coverage_lines(taken.gaps(), grammar, screen.width)
    if screen.is_terminal and len(lines) > _COVERAGE_LINES:
        lines[_COVERAGE_LINES:] = ["... snopar test --coverage lists the rest."]
    screen.show([*lines, total])


@command("generate [N] [seed S] [words N]", "seed words")
def generate(shell: Shell, arguments: str) -> None:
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
        raise shell.commands.wrong_usage("generate")
    shell.files.reread()
    wanted, longest, found = int(numbers[0]), int(numbers[1]) if "words" in given else None, 0
    for sentence in islice(Generator(shell.session).sentences(given.get("seed"), longest), wanted):
        shell.screen.show([sentence])
        found += 1
    if found < wanted:
        shell.screen.say(shortfall(found, longest), "warning")
