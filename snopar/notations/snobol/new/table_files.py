"""NEW's table as a spreadsheet, and as the SNOPAR grammar that it stands for."""

import csv
import io
from collections import Counter
from collections.abc import Iterator

from snopar.notations.snobol.new import table
from snopar.notations.snobol.new.table import EXIT, Plan, Row
from snopar.text.diagnostics import GrammarError, SnoparError
from snopar.text.display import pad
from snopar.text.sheets import find_sheet, guarded, rows_of, unguarded
from snopar.text.source import Source
from snopar.text.words import fold

COLUMNS = ("network", "state", "arc", "label", "next", "register")
_OTHER_HEADINGS = {"kind": "arc", "type": "arc", "from": "state", "to": "next", "target": "next"}
_INTRODUCTION = """\
* A grammar made with NEW. Change it with :fixup or any editor.
{lexicon}*
* A line reads:  LABEL  what to try  :S(where on success)F(where on failure)
* CAT reads a word of a class, FINDWRD reads one word, and PARSE calls a
* network. Each leaves what it found in Q. SETR fills a register, and BUILDS
* makes a structure of the registers.
"""


def _headings(cells: list[str]) -> list[str]:
    names = [cell.strip().lower().removesuffix(" state") for cell in cells]
    return [_OTHER_HEADINGS.get(name, name) for name in names]


def read_plan(source: Source) -> Plan:
    sheet = find_sheet(source, lambda cells: set(COLUMNS[:3]) <= set(_headings(cells)))
    if sheet is None:
        raise SnoparError(f"{source.name} needs a header with the columns {', '.join(COLUMNS)}.")
    plan, problems, above = Plan(), [], Row("", "", "")
    for row in rows_of(source, sheet.delimiter, sheet.header.last_line):
        texts = [unguarded(" ".join(cell.split())) for cell in row.cells]
        try:
            if row.trouble or any(texts[len(sheet.header.cells) :]):
                raise SnoparError(" ".join(row.trouble or ["This row has too many cells."]))
            if any(texts):
                above = _row(dict(zip(_headings(sheet.header.cells), texts, strict=False)), above)
                plan.add(above)
        except SnoparError as error:
            start = source.offset(row.line)
            end = start + len(source.line(row.line))
            problems.append(source.problem(start, end, "bad-row", str(error)))
    if problems:
        raise GrammarError(problems)
    if not plan.rows:
        raise SnoparError(f"{source.name} has no arcs. Put one in each row below the header.")
    return plan


def _row(cells: dict[str, str], above: Row) -> Row:
    """An empty network or state is the one in the row above."""
    network = table.checked_name(cells.get("network") or above.network, "network")
    state = cells.get("state") or (above.state if network == above.network else network)
    row = Row(network, table.checked_name(state, "state"), table.kind_named(cells.get("arc", "")))
    if row.kind != "exit":
        row = row._replace(target=table.checked_target(cells.get("next", "")))
    if row.always_taken:
        return row
    register = cells.get("register", "").strip("-")
    return row._replace(
        label=table.checked_label(row.kind, cells.get("label", "")),
        register=register and table.checked_name(register, "register"),
    )


def plan_csv(plan: Plan) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(
        [COLUMNS, *(map(guarded, r) for r in plan.rows)]
    )
    return text.getvalue()


def grammar_text(plan: Plan, lexicons: list[str]) -> str:
    labels = _labels(plan)
    size = max(7, *map(len, labels.values())) + 1
    lines = [_INTRODUCTION.format(lexicon="".join(f"* lexicon: {name}\n" for name in lexicons))]
    for network in plan.states:
        lines.append(f"* ---- The network {network}")
        for label, body, goto in _statements(plan, network, labels):
            lines.append(f"{pad(label, size)}{pad(body + '  ', 40)}{goto}")
        lines.append("")
    return "\n".join(lines)


def _labels(plan: Plan) -> dict[tuple[str, str], str]:
    """Labels are shared by a whole file, so a state's name may need its network's before it."""
    uses = Counter(state for states in plan.states.values() for state in states)
    labels, taken = {}, set(plan.states)
    for network, states in plan.states.items():
        for state in (*states, EXIT):
            clashes = uses[state] != 1 or fold(state) in table.RESERVED or state[0].isdigit()
            label = f"{network}.{state}" if clashes or state in plan.states else state
            while label in taken:
                label += ".1"
            labels[network, state] = network if state == states[0] == network else label
            taken.add(label)
    return labels


def _statements(
    plan: Plan, network: str, labels: dict[tuple[str, str], str]
) -> Iterator[tuple[str, str, str]]:
    states, leave = plan.states[network], (f"{network} = BUILDS({network})", ":(RETURN)")
    if labels[network, states[0]] != network:
        yield network, "", f":(TO(.{labels[network, states[0]]}))"
    for state in states:
        arcs = plan.arcs(network, state)
        for index, row in enumerate(arcs):
            label, goto = "" if index else labels[network, state], labels[network, row.target]
            if row.always_taken:
                yield (label, *leave) if row.target == EXIT else (label, "", f":(TO(.{goto}))")
            else:
                yield (
                    label,
                    _body(row),
                    f":S(TO(.{goto}))" + "F(FRETURN)" * (index == len(arcs) - 1),
                )
    mine = (row for row in plan.rows if row.network == network)
    if any(row.target == EXIT and not row.always_taken for row in mine):
        yield labels[network, EXIT], *leave


def _body(row: Row) -> str:
    quoted = f'"{row.label}"' if "'" in row.label else f"'{row.label}'"
    function = {"class": "CAT", "word": "FINDWRD"}.get(row.kind)
    reading = f"{function}({quoted})" if function else f"PARSE({row.label}())"
    return f"{reading} SETR(.{row.network},'{row.register}',Q)" if row.register else reading
