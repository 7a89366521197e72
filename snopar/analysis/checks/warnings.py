"""The warnings that serve every notation, found from the outline alone."""

import re
from bisect import bisect
from collections.abc import Iterator, Sequence

from snopar.analysis.causes.registers import never_passed
from snopar.analysis.checks.feature_values import NOT_TESTED, FeatureValues
from snopar.analysis.entries.checks import misnamed_features, other_names, values_meant
from snopar.analysis.paths import cycles, networks_that_return, reached_in
from snopar.lexicon.entries import ALTERNATE
from snopar.lexicon.model import Lexicon
from snopar.parsing.grammar import Grammar
from snopar.parsing.outline import COMPUTED, OFF_THE_END, RETURNS, Arc, State, reachable
from snopar.text.diagnostics import Diagnostic, Place
from snopar.text.display import listed
from snopar.text.spelling import did_you_mean, nearest, only_state
from snopar.text.words import Spellings, as_name, fold
from snopar.workspace.session import Session

# Written with a capital, these are classes that await a lexicon, and no German nouns or names.
_CLASS_NAME = re.compile(
    r"(?:Pro|Proper)?(?:[Nn]oun|[Nn]ame)|Pron?|Prop(?:er)?|Verb|Aux|Modal|Det|Art|Num|Adj|Adv|Prep"
    r"|Conj|Comp|Nom|Poss|Dem|Quant|(?:Int|T)rans|(?:Adjec|Intransi|Transi)tive|Article|V[a-z]"
)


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
        found += [
            *checks.unset_registers(),
            *checks.unpassed_registers(),
            *checks.unreached(),
            *checks.dead_ends(),
        ]
        found += [*grammar.search_warnings(), *grammar.lexicon_warnings(lexicon)]
        found += misnamed_features(lexicon, grammar.outline)
        found += [*checks.values.warnings(), *checks.unknown_values()]
        if grammar.outline.traits.takes_first_arc:
            found += [*checks.falls(), *checks.hidden_arcs()]
        if not grammar.outline.traits.allows_left_recursion:
            found += checks.endless_cycles()
    return sorted({(each.place, each.code): each for each in found}.values())


class _Checks:
    def __init__(self, grammar: Grammar, lexicon: Lexicon) -> None:
        self.grammar, self.outline, self.lexicon = grammar, grammar.outline, lexicon
        self.traits = self.outline.traits
        self.values = FeatureValues(lexicon, self.outline)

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
        written = re.escape(name).replace("'", "['’′]")
        pattern = re.compile(rf"(?<!\w){written}(?!\w)", re.IGNORECASE)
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
        if self.traits.bare_names:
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
        networks = [each.name for each in self.outline.networks if self.traits.bare_names]
        # With no words yet every class is unknown, unless the grammar has words of its own.
        has_words = bool(known or (networks and self.grammar.words))
        alone = self._whole_choices() if networks else {}
        for key, arc in doubtful.items():
            if key not in known:
                yield from self._unknown_class(arc, networks, has_words, alone.get(arc, ""))

    def _whole_choices(self) -> dict[Arc, str]:
        """The arcs of networks that only list names one by one, each with its network."""
        found: dict[Arc, str] = {}
        for network in self.outline.networks:
            ends = {s.name for s in network.states if any(a.target == RETURNS for a in s.arcs)}
            first = [arc for s in network.states if s.name in network.initial for arc in s.arcs]
            if all(arc.target in ends for arc in first):
                found |= dict.fromkeys(first, network.name)
        return found

    def _unknown_class(
        self, arc: Arc, networks: list[str], has_words: bool, choice_of: str
    ) -> Iterator[Diagnostic]:
        """`networks` are those that a label could also have meant."""
        name = arc.label
        same = [each for each in networks if fold(each) == fold(name)]
        near = same or nearest(name, [*self.lexicon.categories, *networks] if len(name) > 2 else [])
        near = [each for each in near if each != choice_of]
        message = f"No word in the lexicon has the class {name}."
        advice = did_you_mean(near, f"Add one with :add WORD ({name}).")
        # After a capital the mark is a prime, as in N'; otherwise it is an apostrophe, as in l'.
        word = name.rstrip("'")
        quoted = f'"{name}"' if name == f"{word}'" and word.islower() else f"'{word}'"
        quotes_words = bool(networks) and self.traits.quotes_words
        may_be_a_word = quotes_words and word.isalpha() and (len(word) == 1 or not word.isupper())
        if source := self.grammar.source_named(arc.place.file):
            may_be_a_word &= f"{name}[" not in source.line(arc.place.line)  # It has features.
        is_noun = bool(choice_of) and word.istitle() and len(word) > 2 and not near
        is_likely = word.islower() or (is_noun and not _CLASS_NAME.fullmatch(word))
        choices = list(near)
        if networks:
            message = f"{name} is neither a network nor a class of the lexicon."
        if may_be_a_word:
            quoting = f"If it is a word, put it in quotes: {quoted}."
            advice = (
                f"{quoting} {did_you_mean(near)}".strip() if is_likely else f"{advice} {quoting}"
            )
            # In a program, a quote might end the string that holds the rule.
            if not arc.place.file.lower().endswith((".py", ".ipynb")):
                choices.insert(0 if is_likely else len(choices), quoted)
        if has_words or same or (may_be_a_word and is_likely):
            yield self.warning(arc.place, name, "unknown-class", message, advice, None, choices)

    def misspelt_features(self) -> Iterator[Diagnostic]:
        """A lexicon may simply lack a feature so far, so only a near miss is worth a warning."""
        if not self.outline.features_read:
            return
        known = Spellings(dict.fromkeys(feature.name for feature in self.lexicon.features))
        for name, place in (each for each in self.outline.features_read if each.name not in known):
            near = _near_misses(name, known) or _abbreviations(name, known)
            if near := near or self._other_names(name, known):
                message = f"No word in the lexicon has the feature {name}."
                advice = did_you_mean(near)
                yield self.warning(place, name, "unknown-feature", message, advice, None, near)

    def _other_names(self, name: str, known: Spellings) -> list[str]:
        """As NBR is of NUM. A feature grammar has its own warning for these."""
        near = other_names(name, known) if self.traits.has_tests else []
        near = [each for each in near if len(each) > 2 and self.values.of(each)]
        by_rule = Spellings(each.name for each in self.values.by_rule) if near else ()
        return [] if name in by_rule else near

    def unknown_values(self) -> Iterator[Diagnostic]:
        """A small lexicon may lack a value so far, so there only a near miss is reported."""
        values = self.values
        is_valued = any(map(values.of, values.tested))
        for value, names, place in self.grammar.comparisons() if is_valued else ():
            if any(value in values.of(name) or name.upper() in NOT_TESTED for name in names):
                continue
            near = [each for name in names for each in values_meant(value, name, values)]
            known = dict.fromkeys(each for name in names for each in values.of(name))
            near = list(dict.fromkeys(near))
            if not near and not all(map(values.is_closed, names)):
                continue
            if value not in Spellings(each.text for each in values.by_rule):
                message = f"No word in the lexicon has {listed(names, 'or')} {value}."
                advice = did_you_mean(near, f"Its words have {listed(known, 'or')}.")
                place = self._place_of(value, place)
                yield self.warning(place, value, "unknown-value", message, advice, None, near)

    def _place_of(self, word: str, start: Place) -> Place:
        """Where a word next stands, since an arc may have several lines."""
        source = self.grammar.source_named(start.file)
        pattern = re.compile(rf"(?<![\w/-]){re.escape(word)}(?![\w/-])")
        found = source and pattern.search(source.plain, source.offset(start.line, start.column))
        return source.place(found.start()) if source and found else start

    def unset_registers(self) -> Iterator[Diagnostic]:
        names = [mention.name for mention in self.outline.registers_set]
        known = set(map(fold, names))
        # A name that is worked out while parsing is given as its known start and a star.
        stems = tuple(fold(name[:-1]) for name in names if name.endswith("*"))
        read = Spellings(mention.name for mention in self.outline.registers_read)
        for name, place in (each for each in self.outline.registers_set if each.name not in read):
            near = _near_misses(name, read) if names.count(name) == 1 else []
            if near := near or self._registers_meant(name, place, read):
                message, advice = f"The register {name} is never read.", did_you_mean(near)
                yield self.warning(place, name, "unread-register", message, advice, None, near)
        for name, place in self.outline.registers_read:
            if fold(name) not in known and not fold(name).startswith(stems):
                near = nearest(name, (each for each in names if "*" not in each))
                message = f"The register {name} is read, but nothing sets it."
                advice = did_you_mean(near, "Set it with SETR first, or correct its name.")
                fix = only_state(name, near)
                if not fix and self._may_lack_its_quote(name, place):
                    quoting = f"To mean the word itself, put a quote before it: '{name}"
                    advice, near = f"{did_you_mean(near)} {quoting}".strip(), [*near, f"'{name}"]
                yield self.warning(place, name, "unset-register", message, advice, fix, near)

    def unpassed_registers(self) -> Iterator[Diagnostic]:
        for gap in never_passed(self.outline):
            what = gap.message(), gap.advice(self.outline)
            yield self.warning(gap.read_at, gap.register, "unpassed-register", *what)

    def _registers_meant(self, name: str, place: Place, read: Spellings) -> list[str]:
        """Where only what is read gets into the structure, as in an ATN, any slip loses a part.

        But OBJ, IOBJ and OBJ2 are near on purpose, and so are two that are set side by side.
        """
        if not self.traits.builds_from_registers or not name.isalpha() or len(name) < 3:
            return []
        near = [
            each
            for each in nearest(name, read)
            if each.isalpha() and len(each + name) > 6 and fold(each[0]) == fold(name[0])
        ]
        if not near:
            return []
        arcs = sorted(arc.place for arc in self.outline.arcs())
        own = bisect(arcs, place)
        beside = Spellings(n for n, at in self.outline.registers_set if bisect(arcs, at) == own)
        return [each for each in near if each not in beside]

    def _may_lack_its_quote(self, name: str, place: Place) -> bool:
        """Whether a bare symbol is being compared, or is a word or a value."""
        source = self.grammar.source_named(place.file)
        if source is None or not self.traits.builds_from_registers:
            return False
        before = source.line(place.line)[: place.column - 1][-200:]
        if re.search(r"(?i)\((?:GETR|NULLR|SENDR|LIFTR)\s+$|['+]\s*$|\(BUILDQ", before):
            return False
        if re.search(r"(?i)\((?:N?EQ|EQL|EQUAL)\s+(?:\*|LEX|\(GETF[^()]*\))\s+$", before):
            return True
        values = (word for each in self.lexicon.features for word in each.text.split())
        return bool(self.lexicon.senses(name)) or name in Spellings(values)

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
            if arc.test and self.traits.takes_first_arc:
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
