"""NEW's table as a spreadsheet."""

import csv
import io
from collections.abc import Container

from snopar.notations.new import table
from snopar.notations.new.conditions import EXAMPLES, Condition, split_off, written
from snopar.notations.new.table import Plan, Row
from snopar.text.diagnostics import GrammarError, SnoparError
from snopar.text.sheets import find_sheet, guarded, rows_of, unguarded
from snopar.text.source import Source

COLUMNS = ("network", "state", "arc", "label", "next", "register", "condition")
_OTHER_HEADINGS = {"kind": "arc", "type": "arc", "from": "state", "to": "next", "target": "next"}
_OTHER_HEADINGS |= {"conditions": "condition", "test": "condition"}


def _headings(cells: list[str]) -> list[str]:
    names = [cell.strip().lower().removesuffix(" state") for cell in cells]
    return [_OTHER_HEADINGS.get(name, name) for name in names]


def read_plan(source: Source, classes: Container[str] = ()) -> Plan:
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
                cells = dict(zip(_headings(sheet.header.cells), texts, strict=False))
                above = _row(cells, above, classes)
                plan.add(above.with_conditions(_conditions(cells.get("condition", ""))))
        except SnoparError as error:
            start = source.offset(row.line)
            end = start + len(source.line(row.line))
            problems.append(source.problem(start, end, "bad-row", str(error)))
    if problems:
        raise GrammarError(problems)
    if not plan.rows:
        raise SnoparError(f"{source.name} has no arcs. Put one in each row below the header.")
    return plan


def _conditions(cell: str) -> tuple[Condition, ...]:
    before, conditions = split_off(cell)
    if before.strip("-"):
        raise SnoparError(f"{before} is not a condition. Write {EXAMPLES}.")
    return conditions


def _row(cells: dict[str, str], above: Row, classes: Container[str]) -> Row:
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
        label=table.checked_label(row.kind, cells.get("label", ""), classes),
        register=register and table.checked_name(register, "register"),
    )


def plan_csv(plan: Plan) -> str:
    text = io.StringIO()
    rows = (map(guarded, [*row[:-1], written(row.conditions)]) for row in plan.rows)
    csv.writer(text, lineterminator="\n").writerows([COLUMNS, *rows])
    return text.getvalue()
