"""Writing small edits in SNOPAR's statements: what they read and test, and where they branch."""

import re
from collections.abc import Iterator
from functools import cached_property
from itertools import combinations, product

from snopar.languages.snobol.tree import Call, Text, Variable, literal
from snopar.notations.snobol.layout import Goal, Line, StatementEditor
from snopar.parsing.editing import Aim, Patch, Requirement, Route, Site, Step, combined, unused_name
from snopar.parsing.outline import RETURNS, Network, State
from snopar.text.words import fold

_READ = r"(?i)\b(?:CAT|FINDWRD)\(\s*(['\"]).*?\1\s*\)|\bPARSE\(\s*[\w.]+\(.*?\)\s*\)"
_TRIES = r"(?i)\b(?:CAT|FINDWRD|PARSE|AGREE|IS|IDENT|DIFFER|HASNAM)\("
_SETS = re.compile(r"(?i)\b(?:SETR\(\s*\.[\w.]+\s*,|RESET\()\s*['\"]([\w.]+)['\"]\s*,(.*?)\)(?!\S)")
_ASSIGNS = re.compile(r"([\w.]+)\s*=(.*)")
_OPPOSITES = {"IS": "DIFFER", "IDENT": "DIFFER", "DIFFER": "IDENT", "EQ": "NE", "NE": "EQ"}
_OWN = ("q", "word", "str", "output")
_FAIL = "FRETURN"


def _quoted(text: str) -> str:
    return f'"{text}"' if "'" in text else f"'{text}'"


def _reading(step: Step) -> str:
    if step.kind == "call":
        return f"PARSE({step.label}())"
    return f"{'CAT' if step.kind == 'class' else 'FINDWRD'}({_quoted(step.label)})"


class SnoparEditor(StatementEditor):
    def untidiness(self) -> int:
        """With statements that nothing reaches, and variables that are only set or only read."""
        reached = {site.arc.place for site in self.sites()}
        dead = sum(
            bool(e.statement.place not in reached and re.search(_TRIES, e.body)) for e in self.lines
        )
        return (
            super().untidiness()
            + dead
            + len((self._assigned ^ self._read) & self._variables.keys())
        )

    def _storing(self, network: Network, step: Step) -> str:
        """What keeps a new arc's word or phrase, as the network's other statements do."""
        bodies = [line.body for line in self.lines_of(network)]
        if not any("SETR(" in each.upper() for each in bodies):
            return ""
        name = re.sub(r"\W", "", step.label).upper() or "WORD"
        listed = [
            e
            for body in bodies
            for found in re.findall(r"/[\w./]+/", body)
            for e in found.split("/")[2:-1]
        ]
        were_set = {fold(found[1]) for body in bodies for found in _SETS.finditer(body)}
        name = next((each for each in listed if fold(each) not in were_set), name)
        return f" SETR(.{network.name},{_quoted(name)},Q)"

    def add_arc(self, network: Network, state: State, step: Step, target: str) -> Iterator[Patch]:
        chain = self._building(network) if state.name == RETURNS else self.chain(state)
        if step.kind == "jump":
            for line in chain:
                for patch in self._branched(line, network, target, succeeds=not line.can_fail):
                    yield patch.costing(0.1)
            return
        bodies = dict.fromkeys([_reading(step) + self._storing(network, step), _reading(step)])
        goal = self.goal(network, target)
        for rank, line in enumerate(chain[:5]):
            # What it is in words, its label and gotos, where it leads, and its cost.
            ways: list[tuple[str, str, str, str, Goal, float]] = []
            if target == state.name:
                here, loop = Goal("", line), line.label or self.new_label(step.label)
                ways += [
                    (f"a required {step}", line.label, "", _FAIL, here, 0.95),
                    (f"an optional {step}", line.label, "", "", here, 1),
                    (f"a repeatable {step}", loop, self.jump(loop), "", here, 1.05),
                ]
            is_shortcut = target == RETURNS and self._building(network)
            if goal and goal.label and goal.line is not line and not is_shortcut:
                said, success = f"{step} that leads to {goal.label}", self.jump(goal.label)
                ways.append((f"an arc for {said}", line.label, success, "", goal, 1.1))
                ways.append((f"a required {said}", line.label, success, _FAIL, goal, 1.15))
            skip = self.next_labelled(line)
            if target == state.name and skip and any(e is skip for e in self.lines_of(network)):
                said = f"an optional {step}, without which it skips to {skip.label}"
                ways.append((said, line.label, "", self.jump(skip.label), Goal("", line), 1.1))
            for (said, label, *gotos, end, cost), body in product(ways, bodies):
                changes = [self.inserted_before(line, label, body, *gotos), end.naming]
                # The next statement may be waiting to store Q.
                is_odd = (body == _reading(step)) != self._awaits_q(end.line)
                said = f"In {self.block_of(line)}, add {said}"
                yield combined(
                    said, cost + rank / 20 + 0.2 * is_odd + 0.3 * len(end.naming.changes), changes
                )

    def _awaits_q(self, line: Line | None) -> bool:
        return bool(line and not re.search(_READ, line.body) and re.search(r"(?i)\bQ\b", line.body))

    def _branched(
        self, line: Line, network: Network, target: str, succeeds: bool
    ) -> Iterator[Patch]:
        """Send one outcome of a statement to a state."""
        goal = self.goal(network, target)
        if goal and goal.label and not (target == RETURNS and self._building(network)):
            goto = self.jump(goal.label)
            success = goto if succeeds else line.success
            failure = goto if not (succeeds and line.can_fail) else line.failure
            if line.success and line.success == line.failure and succeeds:
                failure = goto
            if goal.line is self.following(line):
                success, failure = (e * (e != goto) for e in (success, failure))
            if (success, failure) != (line.success, line.failure):
                outcome = ("success" if succeeds else "failure") if line.can_fail else "control"
                said = f"On line {line.number}, send {outcome} to {goal.label}"
                changes = [self.rewritten(line, success=success, failure=failure)]
                naming = [goal.naming] * bool(goal.naming.changes and goto in (success, failure))
                yield combined(said, 0.8 + 0.4 * len(naming), changes + naming)

    def _building(self, network: Network) -> list[Line]:
        """The statements that give a network its value. A goto to RETURN would skip them."""
        found = ((line, _ASSIGNS.match(line.body)) for line in self.lines_of(network))
        return [line for line, each in found if each and fold(each[1]) == fold(network.name)]

    def retarget(self, site: Site, target: str) -> Iterator[Patch]:
        if line := self.line_at(site.arc.place):
            if site.arc.on_failure:
                yield from self._branched(line, site.network, target, succeeds=False)
            else:  # The goto may be on a later line, which only fills registers.
                while (
                    not line.success
                    and (after := self.following(line))
                    and not (after.can_fail or after.label)
                ):
                    line = after
                yield from self._branched(line, site.network, target, succeeds=True)

    def relabel(self, site: Site, step: Step) -> Iterator[Patch]:
        line = self.line_at(site.arc.place)
        old = (
            (e for e in re.finditer(_READ, line.body) if fold(site.arc.label) in fold(e[0]))
            if line
            else ()
        )
        for found in list(old)[:1]:
            assert line
            body = line.body[: found.start()] + _reading(step) + line.body[found.end() :]
            said = f"On line {line.number}, change {site.arc.label} to {step}"
            yield combined(said, 0.7, [self.rewritten(line, body)])

    def remove(self, site: Site) -> Iterator[Patch]:
        if (line := self.line_at(site.arc.place)) and line.can_fail and not site.arc.on_failure:
            yield combined(f"Remove line {line.number}", 1.6, [self.removed(line)])

    def vary(self, site: Site, aim: Aim) -> Iterator[Patch]:
        for line in self.lines_with(site.arc.place):
            for success, failure, cost in self._other_gotos(line, site.network, aim):
                if (success, failure) != (line.success, line.failure):
                    said = (
                        f"On line {line.number}, change the goto to {self.gotos(success, failure)}"
                    )
                    said = said if success or failure else f"On line {line.number}, remove the goto"
                    yield combined(said, cost, [self.rewritten(line, None, success, failure)])
            for body, said, cost in self._other_bodies(line):
                yield combined(f"On line {line.number}, {said}", cost, [self.rewritten(line, body)])
            if line.can_fail and not re.search(_READ, line.body):
                yield combined(f"Remove the test on line {line.number}", 1.9, [self.removed(line)])
        tests = self._new_tests(site) if aim == "fewer" else ()
        if own := self.line_at(site.arc.place):
            for body, fails_on, cost in (*self._new_assignments(site), *tests):
                pair = re.search(r"(?:IS|AGREE|DIFFER)\((\S+?),(\S+)\)$", body)
                what = f"compare {pair[1]} with {pair[2]}" if pair else "add a test"
                what = f"set {body.split()[0]}" if fails_on is None else what
                said = f"After line {own.number}, {what}"
                cost += 0.4 * ("BUILDS" in own.body.upper())
                yield combined(said, cost, self.added_after(own, True, body, fails_on))

    def _other_gotos(
        self, line: Line, network: Network, aim: Aim
    ) -> Iterator[tuple[str, str, float]]:
        success, failure = line.success, line.failure
        labels = [self.jump(each.label) for each in self.lines_of(network) if each.label]
        if not line.can_fail:
            yield from ((goto, goto, 1.2 if not goto else 1.4) for goto in ("", *labels))
            return
        yield failure, success, 0.8
        yield from (
            (success, "", 1.1),
            ("", failure, 1.1),
            (success or failure, success or failure, 1.3),
        )
        yield from ((success, _FAIL, 0.9), (_FAIL, failure, 1.2))
        for goto in labels:
            yield from ((success, goto, 1.6), (goto, failure, 1.6))
            yield from [(goto, goto, 1.4)] * (success == failure)

    def _other_bodies(self, line: Line) -> Iterator[tuple[str, str, float]]:
        """With a value, feature or variable in place of another, or a test reversed or dropped."""

        def replaced(start: int, end: int, text: str) -> str:
            source, first = line.statement.source.plain, line.body_start
            return (
                source[first:start] + text + source[end : line.body_end].lstrip(" " * (not text))
            ).strip()

        calls = [each for each in line.statement.expressions if isinstance(each, Call)]
        labels = {literal(each) for each in calls if each.name.upper() in ("CAT", "FINDWRD")}
        for part in line.statement.expressions:
            if not line.body_start <= part.start < line.body_end:
                continue
            if isinstance(part, Text) and part not in labels:
                for rival in dict.fromkeys(
                    [*self.rivals(part.value), *self._register_rivals(part.value)]
                ):
                    yield (
                        replaced(part.start, part.end, rival),
                        f"change {part.value} to {rival}",
                        1.1,
                    )
            elif isinstance(part, Variable) and fold(part.name) in self._variables:
                for name in self._variables.values():
                    is_loose = {fold(part.name), fold(name)} - (self._assigned & self._read)
                    said = f"change {part.name} to {name}"
                    yield replaced(part.start, part.end, name), said, 1 if is_loose else 1.7
            elif isinstance(part, Call) and (opposite := _OPPOSITES.get(part.name.upper())):
                text = line.statement.written(part.start, part.end)
                name_end = part.start + len(part.name)
                yield replaced(part.start, name_end, opposite), f"reverse the test {text}", 1
                if opposite == "DIFFER" and part.arguments[1:]:
                    said = f"change {part.name} to AGREE, which allows a missing value"
                    yield replaced(part.start, name_end, "AGREE"), said, 0.6
                if text != line.body:
                    yield replaced(part.start, part.end, ""), f"remove the test {text}", 1.6
                for argument in (
                    part.arguments if part.name.upper() == "DIFFER" and part.arguments[1:] else ()
                ):
                    guard = f"DIFFER({line.statement.written(argument.start, argument.end)})"
                    if not isinstance(argument, Text) and guard not in line.body:
                        yield replaced(part.start, part.start, guard + " "), f"add {guard}", 1.3

    def _register_rivals(self, name: str) -> list[str]:
        """For a register that is read and never set, those that are set."""
        were_set = [each.name for each in self.outline.registers_set]
        is_unset = name in (e.name for e in self.outline.registers_read) and name not in were_set
        return were_set * is_unset

    @cached_property
    def _assigned(self) -> set[str]:
        return {fold(found[1]) for line in self.lines if (found := _ASSIGNS.match(line.body))}

    @cached_property
    def _read(self) -> set[str]:
        return {
            fold(part.name)
            for line in self.lines
            for part in line.statement.expressions
            if isinstance(part, Variable)
            and not (part is line.statement.subject and _ASSIGNS.match(line.body))
        }

    @cached_property
    def _variables(self) -> dict[str, str]:
        """The grammar's own, by their folded names."""
        taken = {*_OWN, *(fold(each.name) for each in self.outline.networks)}
        parts = (part for line in self.lines for part in line.statement.expressions)
        names = {fold(part.name): part.name for part in parts if isinstance(part, Variable)}
        return {key: name for key, name in list(names.items()) if key not in taken}

    @cached_property
    def _holders(self) -> dict[str, set[str]]:
        """Each variable and register, as it is read, with the features that it may hold."""
        features = {fold(e): name for name, values in self.values.items() for e in (*values, name)}
        found: dict[str, set[str]] = {name: set() for name in self._variables.values()}
        for line in self.lines * 2:
            settings = [(f"TESTR('{each[1]}')", each[2]) for each in _SETS.finditer(line.body)]
            if (assigns := _ASSIGNS.match(line.body)) and fold(assigns[1]) in self._variables:
                settings.append((self._variables[fold(assigns[1])], assigns[2]))
            for holder, value in settings:
                words = re.findall(r"[\w.]+", value)
                held = {features[fold(each)] for each in words if fold(each) in features}
                found.setdefault(holder, set()).update(held, *(found.get(e, ()) for e in words))
        return found

    def _new_assignments(self, site: Site) -> Iterator[tuple[str, bool | None, float]]:
        for key, name in self._variables.items():
            cost, held = 0.7 if key not in self._assigned else 1.4, self._holders[name]
            values = {f"GETF('{e}')": 0.0 for e in self.features_of(site) if e in held or not held}
            values |= {_quoted(e): 0.4 for each in sorted(held) for e in self.values[each]}
            found = (_ASSIGNS.match(line.body) for line in self.lines)
            values |= {e[2].strip(): 0.2 for e in found if e and fold(e[1]) == key} | values
            others = (e for e in self._variables.values() if e != name and self._holders[e])
            values = dict.fromkeys(others, 0.3) | {"Q": 0.5, "": 0.6} | values
            for value, more in values.items() if key in self._read else ():
                yield f"{name} = {value}".strip(), None, cost + more

    def _new_tests(self, site: Site) -> Iterator[tuple[str, bool | None, float]]:
        """A variable that is set and never read was probably meant for a test."""
        holders = {
            name: 0.7 if fold(name) in self._assigned - self._read else 1.3
            for name, held in self._holders.items()
            if held
        }
        for name, cost in holders.items():
            for feature in sorted(self._holders[name] & self.features_of(site).keys()):
                yield from self._equalities(name, f"GETF('{feature}')", feature, min(1, cost))
        own = self.lines_of(site.network)
        set_here = {found[1] for line in own if (found := _ASSIGNS.match(line.body))}
        for one, other in combinations(holders, 2):
            cost = (holders[one] + holders[other]) / 2 + (0.15 if {one, other} & set_here else 0.6)
            for feature in sorted(self._holders[one] & self._holders[other])[:1]:
                yield from self._equalities(one, other, feature, cost)
        for name in dict.fromkeys(found[1] for line in own for found in _SETS.finditer(line.body)):
            test = f"HASNAM(.{site.network.name},'{name}')"
            yield from ((test, False, 1.9), (test, True, 2))
        for line in own:
            if (
                line.can_fail
                and _FAIL in (line.success, line.failure)
                and not re.search(_READ, line.body)
            ):
                yield line.body, line.success == _FAIL, 1.7

    def _equalities(
        self, one: str, other: str, feature: str, cost: float
    ) -> Iterator[tuple[str, bool | None, float]]:
        """Each test, whether it is its success that fails the network, and its cost."""
        values = [e for each in self.features.values() for e in each.get(feature, ())]
        differ, has = f"DIFFER({one},{other})", [f"DIFFER({one})", f"DIFFER({other})"]
        tests = [(f"IS({one},{other})", False)]
        tests += [(f"{each} {differ}", True) for each in has]
        tests.append((f"AGREE({one},{other})", False))
        is_lenient = "" in values and feature not in values
        is_lenient |= any("AGREE(" in line.body.upper() for line in self.lines)
        is_lenient |= any(" " in each for each in values)  # AGREE compares sets of values.
        for rank, (test, fails_on) in enumerate(tests[::-1] if is_lenient else tests):
            yield test, fails_on, cost + rank / 50

    def agree(self, first: Route, second: Route, feature: str) -> Iterator[Patch]:
        """A variable is seen by every network, so it carries the first word's value."""
        reader, tester = self.line_at(first[-1].arc.place), self.line_at(second[-1].arc.place)
        if not reader or not tester or reader is tester:
            return
        name = unused_name(feature.upper(), self._variables)
        value = f"GETF('{feature}')"
        sites = (
            Site(first[-1].network, e, arc) for e in first[-1].network.states for arc in e.arcs
        )
        alike = {self.line_at(e.arc.place): None for e in sites if feature in self.features_of(e)}
        readers = [each for each in alike if each and each is not tester and first[1:]]
        said = f"Make {first[0].arc.label} and {second[0].arc.label} agree in {feature}"
        # The variable must not keep the value from an earlier phrase.
        start = self.line_at(first[-1].network.place)
        for more, lines in enumerate([readers, [reader]] if readers[1:] else [[reader]]):
            stores = [
                e for line in lines for e in self.added_after(line, True, f"{name} = {value}")
            ]
            for test, fails_on, cost in self._equalities(name, value, feature, 1 + more / 10):
                changes = [*stores, *self.added_after(tester, True, test, fails_on)]
                yield combined(said, cost, changes)
                if start and not first[1:]:
                    cleared = self.inserted_before(start, start.label, f"{name} =", "", "")
                    yield combined(said, cost + 0.1, [cleared, *changes])

    def require(self, word: Site, site: Site, requirement: Requirement) -> Iterator[Patch]:
        line = self.line_at(site.arc.place)
        feature, is_own = _quoted(requirement.feature), word.arc.place == site.arc.place
        kept = (e for each in self.lines_with(word.arc.place) for e in _SETS.finditer(each.body))
        registers = [
            f",TESTR('{e[1]}')" for e in kept if e[2].strip().upper() == "Q" and not is_own
        ]
        said = f"test that the {word.arc.label} {requirement}"
        for rank, argument in enumerate([*registers, ""]):
            value = f"GETF({feature}{argument})"
            has, lacks = (f"{e}({value},{_quoted(requirement.value)})" for e in ("IS", "DIFFER"))
            if requirement.is_flag:
                has, lacks = f"DIFFER({value})", f"IDENT({value})"
            if line and (is_own or site.arc.on_failure or site.arc.kind != "jump"):
                changes = self.added_after(
                    line, not site.arc.on_failure, has, not requirement.wanted
                )
                yield combined(f"After line {line.number}, {said}", 1.05 + rank / 10, changes)
            if line and not is_own and not site.arc.on_failure and line.can_fail:
                body = f"{has if requirement.wanted else lacks} {line.body}"
                yield combined(
                    f"On line {line.number}, {said}", 1 + rank / 10, [self.rewritten(line, body)]
                )


EDITOR = SnoparEditor
