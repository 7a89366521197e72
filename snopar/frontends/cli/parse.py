"""Parse sentences, or one sentence from each line of standard input.
Exit status: 0 if all parsed, 1 if one did not, 2 for a fault or an unusable file."""

import math
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from typing import NamedTuple

from snopar.frontends.cli.options import (
    add_brackets_option,
    add_grammar_option,
    add_model_option,
    add_parsing_options,
    add_sentences,
    load_for_batch,
    print_json,
    sentences_given,
)
from snopar.frontends.cli.subcommands import FAILED, OK, UNUSABLE
from snopar.parsing.events import Recorder
from snopar.parsing.glosses import (
    gloss_line,
    glosses_of,
    guessed_classes,
    other_glosses,
    read_choice,
)
from snopar.parsing.grammar import Parse
from snopar.parsing.outcome import Outcome
from snopar.text.diagnostics import Fault
from snopar.text.display import listed
from snopar.views.screen import Screen
from snopar.views.text.styled import Line
from snopar.views.text.tokens import guessed_lines, judgment_lines
from snopar.workbench.meanings import Meaning, meanings_row
from snopar.workspace.session import Session

FORMATS = ("brackets", "tree", "penn", "forest", "svg", "table", "gloss", "gb4e")
_STATES_TRACED = 100_000
_INFINITE = "The grammar is infinitely ambiguous here: a network can contain just itself."


class _Findings(NamedTuple):
    parses: list[Parse]
    total: int | float | None
    fault: Fault | None


def add_arguments(parser: ArgumentParser) -> None:
    add_sentences(parser)
    add_grammar_option(parser)
    add_parsing_options(parser)
    add_brackets_option(parser)
    add_model_option(parser)
    parser.add_argument("--trace", action="store_true", help="show each state entered")
    how_many = parser.add_mutually_exclusive_group()
    how_many.add_argument("--all", action="store_true", help="give every parse")
    how_many.add_argument("--count", action="store_true", help="give the number of parses")
    parser.add_argument("--compiled", action="store_true", help="compile the grammar first")
    parser.add_argument("--format", choices=FORMATS, help="how to show a parse")
    parser.add_argument(
        "--choose",
        dest="chosen",
        action="append",
        type=_choice,
        metavar="WORD=GLOSS",
        help="choose a word's gloss in the formats gloss and gb4e",
    )
    text = "with --json, add the causes, and the pieces of a sentence that failed"
    parser.add_argument("--explain", action="store_true", help=text)
    parser.add_argument("--json", action="store_true", help="print one JSON object a line")


def _choice(text: str) -> tuple[str, str]:
    if choice := read_choice(text):
        return choice
    raise ArgumentTypeError("give a word and its gloss, as in bank=shore")


def run(options: Namespace) -> int:
    session = load_for_batch(options, options.grammar)
    out, errors = Screen(sys.stdout), Screen(sys.stderr)
    if options.compiled:
        from snopar.runtime.in_memory import Compiled

        session.grammar = Compiled(session.grammar)
        if options.trace:
            errors.say("A compiled grammar has no trace. Leave out --compiled to see it.")
            options.trace = False
    if options.format and (options.json or options.count):
        errors.say(f"--format is ignored with {'--json' if options.json else '--count'}.")
    if options.chosen and options.format not in ("gloss", "gb4e"):
        errors.say("--choose is ignored without --format gloss or gb4e.")
    status = OK
    for sentence in sentences_given(options, errors):
        outcome = session.parse(sentence, _recorder(options, out), brackets=options.brackets)
        found = _findings(outcome, options)
        if options.json:
            row = _row(outcome, found, options) | meanings_row(found.parses, session.model)
            if options.explain:
                from snopar.workbench.failures import as_json

                row |= as_json(session, outcome)
            print_json(row)
        else:
            _print(outcome, found, options, session, out, errors)
            if outcome.ok and outcome.job.tokens.starred:
                from snopar.workbench.failures import why_accepted

                errors.present(why_accepted(session, outcome))
        sys.stdout.flush()
        if found.total == math.inf:
            errors.say(_INFINITE)
        status = max(status, UNUSABLE if found.fault else OK if outcome.ok else FAILED)
    return status


def _recorder(options: Namespace, out: Screen) -> Recorder | None:
    if not options.trace or options.json:
        return None
    from snopar.workbench.trace import Tracer

    recorder = Recorder(Tracer(out, "on", whole=True))
    recorder.most_states = _STATES_TRACED
    return recorder


def _findings(outcome: Outcome, options: Namespace) -> _Findings:
    if not (options.all or options.count) or outcome.fault:
        return _Findings([outcome.first] if outcome.first else [], None, outcome.fault)
    try:
        total = outcome.count()
        return _Findings(outcome.all_parses() if options.all else [], total, None)
    except Fault as fault:
        return _Findings([], None, fault)


def _row(outcome: Outcome, found: _Findings, options: Namespace) -> dict[str, object]:
    from snopar.analysis.entries.notes import unknown_word_notes
    from snopar.api import Result

    result = Result(outcome)
    row: dict[str, object] = {"sentence": result.sentence, "ok": result.ok}
    row["parses"] = [parse.text for parse in found.parses]
    if found.parses and found.parses[0].probability is not None:
        row["probabilities"] = [parse.probability for parse in found.parses]
    if options.all or options.count:
        row["count"] = None if found.total == math.inf else found.total
    if found.total == math.inf:
        row["infinite"] = True
    if options.trace:
        row |= {"path": result.path, "trace": result.trace}
    row |= {"gloss": result.gloss, "unknown": result.unknown}
    tokens = outcome.job.tokens
    if tokens.dropped:
        row["dropped"] = tokens.dropped
    if any(token.splits[0].joints or token.splits[1:] for token in tokens.words):
        row["words"] = outcome.words
    shaped = guessed_classes(outcome)
    if names := [word for word in outcome.job.guessed() if word not in shaped]:
        row["names"] = names
    if shaped:
        row["guessed"] = shaped
    if tokens.starred:
        row |= {"starred": True, "agrees": None if found.fault else not outcome.ok}
    if not outcome.ok and (hints := unknown_word_notes(outcome.job, list(result.unknown))):
        row["hints"] = hints
    if result.failure:
        row["failure"] = result.failure._asdict()
    if found.fault:
        row["error"] = str(found.fault)
    return row


def _print(
    outcome: Outcome,
    found: _Findings,
    options: Namespace,
    session: Session,
    out: Screen,
    errors: Screen,
) -> None:
    if options.trace:
        from snopar.workbench.results import LastBlock, skipped_note

        if outcome.states_skipped != 0:
            errors.say(skipped_note(outcome), "warning")
        out.present(LastBlock(outcome))
    if options.count and not found.fault:
        out.show(["infinite" if found.total == math.inf else str(found.total)])
    elif not found.parses and not options.trace:
        out.show(["DID NOT PARSE" if not outcome.ok else "STOPPED"])
    side_by_side = options.format == "svg" and len(found.parses) > 1
    if side_by_side:
        from snopar.views.pictures.svg import svg
        from snopar.views.pictures.trees import trees_picture
        from snopar.views.tree_formats import tree_of

        out.show([*svg(trees_picture([*map(tree_of, found.parses)])).split("\n")])
    for index, parse in enumerate(() if side_by_side else found.parses):
        if options.format in ("gloss", "gb4e"):
            _print_glosses(outcome, index, options, out, errors)
        elif index or options.format or not options.trace:
            out.show(_formatted(outcome, parse, index, options.format or "brackets", out.width))
        if parse.probability is not None and not options.format:
            from snopar.views.text.results import probability_lines

            out.show(probability_lines(parse))
        if parse.meaning and (session.model or not options.format):
            (errors if options.format else out).present(Meaning(parse.meaning, session.model))
    if found.parses and not options.format and (gloss := gloss_line(outcome)):
        out.say(f"ENGLISH: {gloss}")
    if options.count and not found.fault:
        # Here 0 is an answer and not a failure, and explaining it would double the work.
        if not outcome.ok and (unknown := outcome.missing_words()):
            from snopar.analysis.entries.notes import unknown_word_notes

            notes = unknown_word_notes(outcome.job, unknown)
            errors.say(" ".join([f"Not in the lexicon: {listed(unknown)}.", *notes]))
    elif found.fault or not outcome.ok:
        from snopar.workbench.failures import explain
        from snopar.workbench.values import Refusal

        sys.stdout.flush()
        errors.present(Refusal(found.fault, outcome.grammar) if found.fault else explain(outcome))
    errors.show([*guessed_lines(outcome), *judgment_lines(outcome)])


def _print_glosses(
    outcome: Outcome, index: int, options: Namespace, out: Screen, errors: Screen
) -> None:
    from snopar.views.text import glosses

    choices: dict[str, list[str]] = {}
    for word, gloss in options.chosen or ():
        choices.setdefault(word, []).append(gloss)
    pairs, starred = glosses_of(outcome, index, choices=choices), outcome.job.tokens.starred
    if options.format == "gb4e":
        out.show(glosses.gb4e(pairs, starred=starred))
    else:
        out.show(glosses.interlinear(pairs, out.width, starred=starred))
    sys.stdout.flush()
    errors.show(glosses.doubts(outcome, other_glosses(outcome, index, choices), "add --choose"))


def _formatted(outcome: Outcome, parse: Parse, index: int, name: str, room: int) -> list[Line]:
    if name == "brackets" and not room:
        return [parse.text]
    from snopar.views import tree_formats
    from snopar.views.text import registers, styled

    if name == "table":
        header, rows = registers.register_table(outcome.grammar, outcome.record(index))
        return styled.table(rows, header, room)
    return tree_formats.formatted(parse, name, room)
