"""The warnings that serve every notation, found from the outline alone."""

import re
from collections.abc import Iterator, Sequence

from snopar.analysis.new_entries import misnamed_features
from snopar.analysis.paths import cycles, networks_that_return, reached_in
from snopar.lexicon.entries import ALTERNATE
from snopar.lexicon.model import Lexicon
from snopar.parsing.grammar import Grammar
from snopar.parsing.outline import COMPUTED, OFF_THE_END, Arc, State, reachable
from snopar.text.diagnostics import Diagnostic, Place
from snopar.text.spelling import did_you_mean, nearest, only_state
from snopar.text.words import Spellings, as_name, fold
from snopar.workspace.session import Session


def diagnose(session: Session) -> list[Diagnostic]:
    """Every problem of the loaded files, errors first."""
    found = list(session.notices())
    # A reader may have said the same of a place already, and in its notation's own terms.
    said = {(each.place, each.code) for each in found}
    checked = check_outline(session.written, session.lexicon)
    found += [each for each in checked if (each.place, each.code) not in said]
    return sorted(found, key=lambda each: not each.is_error)


def check_outline(grammar: Grammar, lexicon: Lexicon) -> list[Diagnostic]:
    checks = _Checks(grammar, lexicon)
    found = [*checks.unknown_classes(), *checks.misspelt_features()]
    # An error breaks paths, and warnings about those would only bury it.
    if not grammar.errors:
        found += [*checks.unset_registers(), *checks.unreached(), *checks.dead_ends()]
        found += [*grammar.search_warnings(), *grammar.lexicon_warnings(lexicon)]
        found += misnamed_features(lexicon, grammar.outline)
        if grammar.outline.search == "descent":
            found += [*checks.falls(), *checks.hidden_arcs()]
        if grammar.outline.search != "chart":
            found += checks.endless_cycles()
    return sorted({(each.place, each.code): each for each in found}.values())


class _Checks:
    def __init__(self, grammar: Grammar, lexicon: Lexicon) -> None:
        self.grammar, self.outline, self.lexicon = grammar, grammar.outline, lexicon

    def warning(
        self,
        place: Place,
        name: str,
        code: str,
        message: str,
        advice: str,
        fix: str | None = None,
        choices: Sequence[str] = (),
    ) -> Diagnostic:
        """A warning that marks `name`, if it stands on that line at or after that place."""
        source = self.grammar.source_named(place.file)
        if source is None:
            return Diagnostic(place, "warning", code, message, advice)
        pattern = re.compile(rf"(?<!\w){re.escape(name)}(?!\w)", re.IGNORECASE)
        line = source.line(place.line)
        matches = pattern.finditer(line, place.column - 1) if name else ()
        found = min(matches, key=_is_part_of_a_label, default=None)
        start = source.offset(place.line, found.start() + 1 if found else place.column)
        end = start + (len(found[0]) if found else 1)
        fix, choices = (fix, choices) if found else (None, ())
        return source.problem(
            start, end, code, message, advice, replace_with=fix, choices=choices, severity="warning"
        )

    def unknown_classes(self) -> Iterator[Diagnostic]:
        if self.grammar.errors and self.grammar.word_lists:
            return  # The error may be what hides the grammar's own list of words.
        lexicon, known = self.lexicon, set(map(fold, self.lexicon.categories))
        if self.outline.search == "chart":
            known |= set(map(as_name, known))
        doubtful: dict[str, Arc] = {}  # The first arc that asks for each.
        for arc in self.outline.arcs():
            if arc.kind == "class" and fold(arc.label) not in known:
                doubtful.setdefault(fold(arc.label), arc)
        if not doubtful:
            return
        for feature in lexicon.features:
            if feature.value is True or feature.name.upper() == ALTERNATE:
                known.update(fold(feature.text).split())
        networks = [each.name for each in self.outline.networks if self.outline.search == "chart"]
        # With no words yet every class is unknown, unless the grammar has words of its own.
        has_words = bool(known or (networks and self.grammar.words))
        for key, arc in doubtful.items():
            if key not in known:
                yield from self._unknown_class(arc, networks, has_words)

    def _unknown_class(
        self, arc: Arc, networks: list[str], has_words: bool
    ) -> Iterator[Diagnostic]:
        """`networks` are those that a label could also have meant."""
        name = arc.label
        same = [each for each in networks if fold(each) == fold(name)]
        near = same or nearest(name, [*self.lexicon.categories, *networks] if len(name) > 2 else [])
        message = f"No word in the lexicon has the class {name}."
        advice = did_you_mean(near, f"Add one with :add WORD ({name}).")
        word = name.rstrip("'")
        quotes_words = bool(networks) and self.grammar.notation.NAME != "rtn"
        may_be_a_word = quotes_words and word.isalpha() and (len(word) == 1 or not word.isupper())
        if source := self.grammar.source_named(arc.place.file):
            may_be_a_word &= f"{name}[" not in source.line(arc.place.line)  # It has features.
        choices = list(near)
        if networks:
            message = f"{name} is neither a network nor a class of the lexicon."
        if may_be_a_word:
            quoting = f"If it is a word, put it in quotes: '{word}'."
            advice = (
                f"{quoting} {did_you_mean(near)}".strip()
                if word.islower()
                else f"{advice} {quoting}"
            )
            # In a program, a quote might end the string that holds the rule.
            if not arc.place.file.lower().endswith((".py", ".ipynb")):
                choices.insert(0 if word.islower() else len(choices), f"'{word}'")
        if has_words or same or (may_be_a_word and word.islower()):
            yield self.warning(arc.place, name, "unknown-class", message, advice, None, choices)

    def misspelt_features(self) -> Iterator[Diagnostic]:
        """A lexicon may simply lack a feature so far, so only a near miss is worth a warning."""
        if not self.outline.features_read:
            return
        known = Spellings(dict.fromkeys(feature.name for feature in self.lexicon.features))
        for name, place in self.outline.features_read:
            if near := _near_misses(name, known) or _abbreviations(name, known):
                message = f"No word in the lexicon has the feature {name}."
                yield self.warning(place, name, "unknown-feature", message, did_you_mean(near))

    def unset_registers(self) -> Iterator[Diagnostic]:
        names = [mention.name for mention in self.outline.registers_set]
        known = set(map(fold, names))
        # A name that is worked out while parsing is given as its known start and a star.
        stems = tuple(fold(name[:-1]) for name in names if name.endswith("*"))
        read = Spellings(mention.name for mention in self.outline.registers_read)
        for name, place in self.outline.registers_set:
            if name not in read and (near := _near_misses(name, read)) and names.count(name) == 1:
                message = f"The register {name} is set here, and nothing reads it."
                yield self.warning(place, name, "unread-register", message, did_you_mean(near))
        for name, place in self.outline.registers_read:
            if fold(name) not in known and not fold(name).startswith(stems):
                near = nearest(name, (each for each in names if "*" not in each))
                message = f"The register {name} is read, but nothing sets it."
                advice = did_you_mean(near, "Set it with SETR first, or correct its name.")
                fix = only_state(name, near)
                yield self.warning(place, name, "unset-register", message, advice, fix, near)

    def unreached(self) -> Iterator[Diagnostic]:
        outline = self.outline
        if any(arc.target == COMPUTED for arc in outline.arcs()):
            return
        calls = {
            network.name: [a.label for s in network.states for a in s.arcs if a.kind == "call"]
            for network in outline.networks
        }
        called = reachable([outline.start], lambda name: calls.get(name, ()))
        callees = {name for caller, names in calls.items() for name in names if name != caller}
        for network in outline.networks:
            if network.name not in called and network.name not in callees:
                message = f"Nothing calls the network {network.name}."
                advice = "Call it from another network, or remove it."
                yield self.warning(network.place, network.name, "unreachable", message, advice)
            covered = reached_in(network, lambda state: state.arcs)
            for state in network.states:
                if state.name not in covered and not state.implied:
                    covered |= reached_in(network, lambda each: each.arcs, [state.name])
                    message = f"Nothing leads to the state {state.name}."
                    advice = "Send an arc to it, or remove it."
                    yield self.warning(state.place, state.name, "unreachable", message, advice)

    def dead_ends(self) -> Iterator[Diagnostic]:
        returning = networks_that_return(self.outline, lambda state: state.arcs, doubt=True)
        stuck = [network for network in self.outline.networks if network.name not in returning]
        # Blame the networks that have no way out of their own before those that call them.
        own_way = networks_that_return(self.outline, _without_calls, doubt=True)
        for network in [each for each in stuck if each.name not in own_way] or stuck:
            message = f"The network {network.name} can never return."
            advice = "Give it a way to finish that does not call itself again."
            yield self.warning(network.place, network.name, "cannot-return", message, advice)

    def falls(self) -> Iterator[Diagnostic]:
        entries = {each.name for each in self.outline.networks if each.initial == (each.name,)}
        advice = "End this state with a goto such as :(RETURN) or :F(FRETURN)."
        for network in self.outline.networks:
            others = entries - {network.name}
            kept = tuple(state for state in network.states if state.name not in others)
            own = reached_in(network._replace(states=kept), lambda state: state.arcs)
            for state in (each for each in kept if each.name in own):
                for target in {arc.target for arc in state.arcs} & {*others, OFF_THE_END}:
                    where = f"into the network {target}" if target in others else "past the end"
                    message = f"The network {network.name} can run on {where} from here."
                    place = Place(state.place.file, state.last_line)
                    yield self.warning(place, "", "falls-through", message, advice)

    def hidden_arcs(self) -> Iterator[Diagnostic]:
        for _, state in self.outline.states():
            earlier: dict[tuple[str, str], Arc] = {}
            for arc in state.arcs:
                key = (arc.kind, fold(arc.label))
                hider = earlier.get(key) or earlier.get(("jump", ""))
                if hider and not arc.on_failure:
                    message = (
                        f"This arc is never taken: the one on line {hider.place.line} always wins."
                    )
                    advice = "Put the more particular arc first, or add a test to the earlier one."
                    yield self.warning(arc.place, arc.label, "hidden-arc", message, advice)
                elif not arc.test and arc.kind != "any":
                    earlier[key] = arc

    def endless_cycles(self) -> Iterator[Diagnostic]:
        empty = networks_that_return(self.outline, self._sure_to_read_nothing)

        def silent(state: State) -> list[Arc]:
            arcs = self._sure_to_read_nothing(state)
            return [arc for arc in arcs if arc.kind == "jump" or arc.label in empty]

        first_calls: dict[str, dict[str, Arc]] = {}
        for network in self.outline.networks:
            early = reached_in(network, silent)
            arcs = (
                a for s in network.states if s.name in early for a in self._sure_to_read_nothing(s)
            )
            first_calls[network.name] = {arc.label: arc for arc in arcs if arc.kind == "call"}
            moves = {s.name: {arc.target: arc for arc in silent(s)} for s in network.states}
            for cycle, arc in cycles(moves):
                message = f"This loop reads no word: {' -> '.join([*cycle, cycle[0]])}."
                advice = "Make one of its arcs read a word, or give it a test."
                yield self.warning(arc.place, arc.target, "empty-loop", message, advice)
        for cycle, arc in cycles(first_calls):
            message = (
                f"This is left recursion: {' -> '.join([*cycle, cycle[0]])}, with no word read."
            )
            advice = "Read a word before this call, or use a loop of states in place of the call."
            yield self.warning(arc.place, arc.label, "left-recursion", message, advice)

    def _sure_to_read_nothing(self, state: State) -> list[Arc]:
        """The jumps and calls of a state that no test guards."""
        found = []
        for arc in state.arcs:
            if arc.test and self.outline.search == "descent":
                break  # Later arcs are tried only if this test fails.
            if arc.kind in ("jump", "call") and not arc.test:
                found.append(arc)
        return found


def _is_part_of_a_label(found: re.Match[str]) -> bool:
    """As ADJ is in NP.ADJ or NP/ADJ."""
    return bool(re.search(r"\w[./]$", found.string[: found.start()]))


def _near_misses(name: str, names: Spellings) -> list[str]:
    """Short names such as SUBJ and OBJ are near on purpose, so only jumbled letters count."""
    near = [] if name in names or len(name) < 3 else nearest(name, names)
    return [each for each in near if set(fold(each)) == set(fold(name))]


def _abbreviations(name: str, names: Spellings) -> list[str]:
    """Such as TNS for TENSE, or NBR for NUMBER."""
    short = () if name in names else (each for each in names if len(name) > len(each) + 1 > 3)
    return [
        each
        for each in short
        if re.match(".*".join(map(re.escape, fold(each[:8]))), fold(name[:20]))
    ]


def _without_calls(state: State) -> Iterator[Arc]:
    return (arc._replace(kind="any") for arc in state.arcs)
