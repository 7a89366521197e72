"""The end of a run over a corpus: agreement with its analyses, and what to do next."""

import math
from collections.abc import Iterator, Sequence

from snopar.analysis.corpora.summary import Agreement, Summary
from snopar.text.display import counted, listed, pad, shorten, width
from snopar.views.layout import lines_view
from snopar.views.text.styled import Line, Prose

_DIFFERENCES_SHOWN = 3


def _columns(rows: Sequence[Sequence[str]], room: int) -> list[Line]:
    """One line for each row. On a terminal, the last column is cut to fit."""
    widest = room * 2 // 5
    rows = [
        [shorten(cell, widest) if room else cell for cell in row[:-1]] + [row[-1]] for row in rows
    ]
    sizes = [max(map(width, column)) for column in zip(*rows, strict=True)]
    lines = ("  " + "  ".join(map(pad, row, sizes)).rstrip() for row in rows)
    return [shorten(line, room) if room else line for line in lines]


def _ambiguity(summary: Summary) -> str:
    counts = summary.parses
    sample = f"a sample of {len(counts):,}" if len(counts) < summary.parsed else "those"
    if counts[-1] == 1:
        return f"None of {sample} that parse is ambiguous."
    median, most = (
        "infinite" if n == math.inf else f"{n:,}" for n in (counts[len(counts) // 2], counts[-1])
    )
    several = sum(count > 1 for count in counts)
    return f"Ambiguous: {several:,} of {sample} that parse (median {median}, most {most} parses)."


@lines_view.register
def summary_lines(summary: Summary, room: int) -> list[Line]:
    parts = [
        f"{summary.parsed:,} parse",
        f"{summary.vocabulary:,} fail for vocabulary",
        f"{summary.grammar:,} for grammar",
        *[f"{summary.errors:,} with an error"] * bool(summary.errors),
    ]
    lines: list[Line] = [Prose(f"What to do next: {listed(parts)}.", "strong")]
    lines += [Prose(_ambiguity(summary))] if summary.parses else []
    if summary.missing:
        rest = len(summary.missing) - len(summary.advice)
        rows = [
            (
                each.piece,
                f"{frees:,}" + "+" * bool(untried),
                f"{each.sentences:,}",
                listed(fit.classes, "or", most=4)
                or ("(needs an affix)" if fit.needs_affix else "(never reached)"),
                str(each.split or ""),
            )
            for each, fit, frees, untried in summary.advice
        ]
        some = f" ({len(rows)} of {len(summary.missing):,})" * bool(rest)
        lines.append(Prose(f"Missing from the lexicon{some}, best first:", "warning"))
        header = "add", "frees", "occurs", "would fit as", "as in" * any(row[-1] for row in rows)
        lines += _columns([header, *rows], room)
    numbers = {example: f"{n}. {example}" for n, example in enumerate(summary.examples, 1)}
    if summary.causes:
        lines.append(Prose("Where the grammar stops, each with its shortest example:", "warning"))
        causes = [
            (f"{each.sentences:,}", each.cause, numbers[each.example]) for each in summary.causes
        ]
        lines += _columns(causes, room)
    if others := summary.other_causes:
        sentences = counted(sum(each.sentences for each in others), "sentence")
        more = f"  ... and {len(others):,} more, in {sentences}. test --json --summary lists all."
        lines.append(Prose(more, "quiet"))
    if summary.suspects:
        lines.append(
            Prose("The most suspect words and classes (# is the start or end):", "warning")
        )
        suspects = [
            (f"{each.failed:,} of {each.sentences:,} fail", each.form, numbers[each.example])
            for each in summary.suspects
        ]
        lines += _columns(suspects, room)
    return lines


def _share(part: int, whole: int) -> str:
    """Never rounded up to 100%."""
    return f"{math.floor(1000 * part / whole) / 10:g}%" if whole else "none"


def _measures(agreement: Agreement) -> Iterator[str]:
    n = agreement.counts
    if n["trees"]:
        bare, labelled = (
            f"precision {_share(n[key], n['own'])}, recall {_share(n[key], n['gold'])}"
            for key in ("matched", "labelled")
        )
        where = f"the first parse of {counted(n['trees'], 'sentence')}"
        yield f"Brackets, in {where}: {bare}. With their labels: {labelled}."
    if n["dependencies"]:
        where = f"the first parse of {counted(n['dependencies'], 'sentence')}"
        crossing = f"{n['crossing']:,} of {n['constituents']:,}"
        yield f"Constituents that cut across a dependency subtree: {crossing}, in {where}."
    if n["words"]:
        glossed = f" Their glosses agree in {n['glossed_alike']:,} of {n['glossed']:,}."
        split = f"Words split as in the text: {n['split_alike']:,} of {n['words']:,}."
        yield split + glossed * bool(n["glossed"])
    if n["unaligned"]:
        some = counted(n["unaligned"], "sentence")
        yield f"Not compared: {some} whose morphemes do not line up with the words."


@lines_view.register
def agreement_lines(agreement: Agreement, room: int) -> list[Line]:
    lines: list[Line] = [*map(Prose, _measures(agreement))]
    most = _DIFFERENCES_SHOWN if room else 20
    for (kind, got, wanted), count, line in agreement.differences[:most]:
        said = (
            f"{got} crosses the corpus's analysis"
            if kind == "crossing"
            else f"{got}, but the text has {wanted}"
        )
        lines.append(Prose(f"  line {line}: {said}" + f" ({count:,} times)" * (count > 1), "quiet"))
    if rest := agreement.differences[most:]:
        lines.append(Prose(f"  ... and {len(rest):,} more.", "quiet"))
    return lines


def summary_row(summary: Summary, agreement: Agreement) -> dict[str, object]:
    """For JSON. Only the first of the missing words are tried out."""
    counts = summary.parses
    middle, most = (counts[len(counts) // 2], counts[-1]) if counts else (math.inf, math.inf)
    tried = ((each.fit.classes, each.frees, each.untried) for each in summary.advice)
    return {
        **{
            key: getattr(summary, key)
            for key in ("sentences", "parsed", "vocabulary", "grammar", "errors")
        },
        "ambiguity": {
            "counted": len(counts),
            "ambiguous": sum(count > 1 for count in counts),
            "median": None if middle == math.inf else middle,
            "most": None if most == math.inf else most,
        },
        "missing": [
            {"word": e.piece, "completes": e.completes, "occurs": e.sentences}
            | {"example": e.example}
            | dict(zip(("classes", "frees", "untried"), next(tried, (None,) * 3), strict=True))
            for e in summary.missing
        ],
        "causes": [each._asdict() for each in (*summary.causes, *summary.other_causes)],
        "suspects": [each._asdict() for each in summary.suspects],
        "comparison": dict(agreement.counts),
    }
