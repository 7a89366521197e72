"""The machine that runs Winston and Horn's networks once they are compiled."""

from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple

from snopar.engines.descent.calls import IDLE_MOVES_BEFORE_LOOP_CHECK, Descent, Frame, State
from snopar.languages.lisp.values import NIL, Value, as_list
from snopar.languages.winston.properties import Lexeme, NodeName, Properties
from snopar.languages.winston.rules import PARSE_WORD
from snopar.notations.winston.outline import Step, Way
from snopar.parsing.events import (
    Attached,
    Blocked,
    Call,
    Called,
    ClassMissing,
    Failed,
    Returned,
    TestFailed,
    Unread,
    WordsLeftOver,
)
from snopar.parsing.grammar import Parse
from snopar.parsing.job import Job
from snopar.text import faults, limits
from snopar.text.diagnostics import Fault, Place
from snopar.text.structures import Structure, show
from snopar.text.words import fold

ROOT = "ROOT"


WIN: State = State("WIN", lambda m: WIN)
LOSE: State = State("LOSE", lambda m: LOSE)


class Network(NamedTuple):
    name: str
    entry: State


def _take_word(m: "Machine") -> State:
    m.this_node, m.remaining_words = m.current_word, as_list(m.remaining_words)[1:]
    m.current_word = m.remaining_words[0] if m.remaining_words else NIL
    return WIN


# What PARSE-WORD is when the file does not define it.
SUPPLIED = Network("PARSE-WORD", State("S1", _take_word))


class Machine(Descent):
    """The six variables of the notation are attributes; a grammar's own are in `variables`."""

    def __init__(self, job: Job, networks: Mapping[str, Network]) -> None:
        super().__init__(job)
        self.networks = networks
        self.properties = self.new_properties()
        self.this_node = self.parent_node = self.features = self.last_parsed = self.current_word = (
            NIL
        )
        self.remaining_words: Value = self.properties.lexemes
        self.variables: dict[str, Value] = {}
        self.calls = self.built = 0
        self.watched = bool(job.recorder or job.waived)
        self.ways: dict[Call, Sequence[Way]] = {}  # Of the rule that each call is trying.

    def new_properties(self) -> Properties:
        return Properties(self)

    def charge(self, items: int) -> None:
        if items > 100:
            self.built += items
            if self.built * 10 > limits.TEXT_BUILT:
                raise self.loop_or(faults.too_much_text())

    def run(self) -> Parse | None:
        node = self.call(self.networks[fold(self.job.start)], ROOT, NIL)
        if node and not self.remaining_words:
            structure = self._structure(node, {})
            return Parse(show(structure), structure)
        if node:
            self.emit(WordsLeftOver, "", None)
        return None

    def node_name(self, network: str) -> str:
        return f"{network}-{self.calls}"

    def attend(self, state: State) -> None:
        """Called on entering a state, once the steps have passed `next_check`."""
        self.check_steps()

    def call(self, network: Network, parent: Value, features: Value) -> Value:
        """Run a network. Returns its node, or NIL with the words given back."""
        caller, recorder, words = self._top, self.recorder, self.remaining_words
        outer = self.this_node, self.parent_node, self.features, self.state, self.place
        self.calls += 1
        node = NodeName(self.node_name(network.name))
        node.network = network.name
        self.this_node, self.parent_node, self.features = node, parent, features
        self.current_word = (words if isinstance(words, str) else words[0]) if words else NIL
        frame, state = self.enter(network.name, len(words), node), network.entry
        if recorder:
            tip, start = recorder.tip, self.progress()[0]
            if caller:
                self.choose_way(caller, self._steps_for(network))
            if network is not SUPPLIED:
                self.state, self.place = state.name, state.place
                self.emit(Called, "", None)
            elif caller:
                self.frame = caller
        while state is not WIN and state is not LOSE:
            self.steps += state.size
            if self.steps > self.next_check:
                self.attend(state)
            if len(self.remaining_words) < frame.least_left:
                frame.least_left, frame.idle = len(self.remaining_words), 0
            elif frame.idle < IDLE_MOVES_BEFORE_LOOP_CHECK - 1:
                frame.idle += 1
            else:
                self.moved(state.name)
            state = state.body(self)
        result = self.this_node if state is WIN else NIL
        if result and not self.properties.take(result, self.features):
            result = result if self._is_waived(result, outer[4]) else NIL
            if recorder and not result and isinstance(self.this_node, NodeName):
                inner, (self.state, self.place) = (self.state, self.place), outer[3:]
                self._announce_lack(self.this_node, self.progress()[0] - 1)
                self.state, self.place = inner
        if not result:
            self.remaining_words, self.current_word = words, as_list(words)[0] if words else NIL
        if recorder:
            self._announce(network, result, outer[3:] if caller else None, start)
            if not result and caller:
                recorder.tip = tip
        self._top, self.frame = caller, caller or self.frame
        if result:
            self.attach(result, self.parent_node)
            self.last_parsed = result
        if caller:
            self.this_node, self.parent_node, self.features, self.state, self.place = outer
        return result

    def parse_word(self, parent: Value, features: Value) -> Value:
        """The supplied PARSE-WORD. When nobody is listening it needs no level of its own."""
        words = self.remaining_words
        if self.watched or isinstance(words, str) or self.frame.depth + 1 >= limits.CALL_DEPTH:
            return self.call(SUPPLIED, parent, features)
        self.calls += 1
        self.steps += 1
        if self.steps > self.next_check:
            self.check_steps()
        self.current_word = word = words[0] if words else NIL
        fits = self.properties.take if type(word) is Lexeme else self.properties.has_features
        if not word or not fits(word, features):
            return NIL
        self.remaining_words = words = words[1:]
        self.current_word, self.last_parsed = words[0] if words else NIL, word
        if len(children := self.properties.attach(word, parent)) > 100:
            self.charge(len(children))
        return word

    def attach(self, child: Value, parent: Value) -> None:
        children = self.properties.attach(child, parent)
        if len(children) > 100:
            self.charge(len(children))
        if self.recorder:
            self.emit(Attached, show(parent), children)

    def _steps_for(self, network: Network) -> list[Step]:
        """The outline's steps that this call could be."""
        if network.name.upper() != PARSE_WORD:
            return [("call", network.name)]
        word, wanted = show(self.current_word), show((*as_list(self.features), "")[0])
        return [("word", word), ("class", wanted), ("any", "")]

    def choose_way(self, frame: Frame, asked: Sequence[Step] | None = None) -> None:
        """A rule with OR is several runs of arcs. Take the first that goes on with one of the steps
        `asked`; or with none, when the test has passed, the shortest that fits what was read.
        """
        ways = self.ways.get(frame, ())
        if len(ways) < 2:
            return
        done = next(way.steps for way in ways if way.arcs is frame.way)[: frame.done]
        fitting = [(way, len(done)) for way in ways if way.steps[: len(done)] == done]
        if asked is None:
            fitting.sort(key=lambda each: len(each[0].steps))
            word: list[Step] = [("word", show(self.current_word))]
            fitting = [
                (w, at) for w, at in fitting if w.next(at)[0] != "word" or _among(w.next(at), word)
            ]
        else:
            fitting += [(way, 0) for way in ways]
            fitting = [(way, at) for way, at in fitting if _among(way.next(at), asked)]
        for way, at in fitting[:1]:
            frame.way, frame.done, frame.arc = way.arcs, at, way.arcs[: at + 1][-1]

    def _announce(
        self, network: Network, result: Value, outer: tuple[str, Place] | None, start: int
    ) -> None:
        word, inner = self.this_node, self.frame
        caller = inner.caller if network is not SUPPLIED else None
        if not isinstance(word, NodeName):
            # A word that fits or does not is best shown at the rule that asked for it.
            self.state, self.place = outer or (self.state, self.place)
            self.frame = caller if isinstance(caller, Frame) else inner
            if result:
                self.word_read(show(word), self.properties.sense(word), start)
            else:
                self._announce_miss(word)
            self.frame = inner
        elif result and isinstance(caller, Frame):
            caller.cross()
        if network is not SUPPLIED:
            self.emit(Returned if result else Failed, "", result or self.last_parsed or "")

    def _has_class(self, word: Value) -> bool:
        """Whether a word has the first of several features that are wanted."""
        wanted = as_list(self.features)
        return bool(word) and len(wanted) > 1 and not self.properties.lacking(word, wanted[:1])

    def _features_wanted(self) -> str:
        return f"the features {show(as_list(self.features))}"

    def _is_waived(self, found: Value, place: Place) -> bool:
        if not self.job.waived or (place, self._features_wanted()) not in self.job.waived:
            return False
        wanted = as_list(self.features)
        return isinstance(found, NodeName) or (
            len(wanted) > 1 and self.properties.take(found, wanted[:1])
        )

    def _announce_miss(self, word: Value) -> None:
        if self._has_class(word):
            self._announce_lack(word, self.progress()[0])
        else:
            wanted = show(as_list(self.features)[0]) if self.features else "any word"
            self.emit(ClassMissing, wanted, None)

    def _announce_lack(self, found: Value, word_index: int) -> None:
        wanted = as_list(self.features)
        values = ((f"(GETF '{show(found)})", self.properties.features_of(found, wanted[0])),)
        lacking = () if isinstance(found, NodeName) else self.properties.lacking(found, wanted)
        blocked = Blocked(max(0, word_index), values, 2, lacking)
        self.emit(TestFailed, self._features_wanted(), blocked)

    def _structure(self, node: Value, built: dict[str, Structure | None]) -> Structure:
        """A node as a bracket: its network's name, and then whatever was attached to it."""
        if not isinstance(node, NodeName):
            return str(node) if isinstance(node, Lexeme) else node
        if node not in built:
            built[node] = None
            parts: list[Structure] = [node.network]
            for child in as_list(self.properties.get(node, "CHILDREN")):
                parts.append(self._structure(child, built))
            built[node] = tuple(parts)
        structure = built[node]
        if structure is None:
            raise Fault(f"The node {node} is attached inside itself.", "Check each use of ATTACH.")
        return structure

    # The methods that Descent requires

    def input_left(self) -> int:
        return len(self.remaining_words)

    def fingerprint(self) -> Hashable:
        # Nodes are numbered, so a loop that keeps making them shows only by its length.
        atoms = map(_key, self.variables.values())
        return len(self.remaining_words), self.properties.changes, id(self.features), tuple(atoms)

    def progress(self) -> tuple[int, object]:
        position = self.properties.position(len(as_list(self.remaining_words)))
        return position, Unread(self.job.words, position)


def _among(step: Step, steps: Sequence[Step]) -> bool:
    return any(step[0] == kind and fold(step[1]) == fold(label) for kind, label in steps)


def _key(value: Value) -> Hashable:
    """A long or nested list is compared by identity, since hashing it could take long."""
    is_small = isinstance(value, str) or (len(value) < 20 and tuple not in map(type, value))
    return value if is_small else id(value)
