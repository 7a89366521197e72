"""An independent oracle: a plain recursive interpreter of ATNs, with nothing compiled or shared.

It takes arcs as they were read, and borrows from the product only the pure list functions and the
lexicon. It has no semantic network, and raises `Unsupported` on a form that needs one.
"""

from dataclasses import dataclass, field, replace

from snopar.engines.atn.words import Word, feature_of, word_of
from snopar.languages.lisp.functions import COMMON
from snopar.languages.lisp.values import NIL, Literal, T, as_list, same, shared, unquoted
from snopar.text.structures import show
from snopar.text.words import fold


class Unsupported(Exception):
    """Also raised by a search that goes on too long."""


class _Abort(Exception):
    pass


@dataclass
class Machine:
    """One way of taking one arc. `input` is pairs of an item and its place in the sentence."""

    input: tuple
    read: int = 0
    level: object = None
    registers: dict = field(default_factory=dict)
    lifts: dict = field(default_factory=dict)
    sends: dict = field(default_factory=dict)
    hold: tuple = ()
    star: object = NIL
    sense: object = None
    length: int = 1

    def copy(self, **changes):
        own = {"registers": dict(self.registers), "lifts": dict(self.lifts), "sends": {}}
        top = {"star": self.input[0][0] if self.input else NIL, "sense": None, "length": 1}
        return replace(self, **own | top | changes)

    def set(self, name, value):
        if name == "*":
            self.star, self.sense = value, None
            self.input = ((value, self.input[0][1] if self.input else -1), *self.input[1:])
        else:
            self.registers[fold(name)] = value
        return value


class Interpreter:
    def __init__(self, grammar, lexicon, words, steps=3_000):
        self.grammar, self.lexicon, self.words, self.steps = grammar, lexicon, words, steps

    def step(self, cost=1):
        self.steps -= cost
        if self.steps < 0:
            raise Unsupported

    def charge(self, items):
        self.step(items // 10)

    def parses(self, start):
        first = Machine(tuple((word, place) for place, word in enumerate(self.words)))
        for m in self.ends(start, first):
            yield show(self._with_nil(m.star) if self.grammar.shows_nil else m.star)

    def _with_nil(self, value):
        return value if isinstance(value, str) else tuple(map(self._with_nil, value)) or "NIL"

    def ends(self, state, at):
        """Each way for the call to pop, from this state on."""
        self.step(10)
        for group in self.grammar.states[fold(state)].arcs:
            for arc in group.members or (group,):
                taken = False
                for m in self.tries(arc, at):
                    try:
                        onward = self.take(arc, m) if self.value(m, arc.test) else None
                    except _Abort:
                        continue
                    taken |= onward is not None
                    yield from onward or ()
                if taken:
                    break

    def readings(self, m):
        top = m.input[0][0] if m.input else NIL
        if not isinstance(top, str):
            return []
        senses = [sense for _, sense in self.lexicon.matches((top,))]
        if isinstance(top, Word):
            senses = [top.sense, *(each for each in senses if each.key != top.sense.key)]
        return senses

    def tries(self, arc, at):
        labels = [fold(label) for label in arc.labels]
        ahead = [item for item, _ in at.input]
        if arc.as_typed:
            classes, words, _ = arc.classes_and_words
            senses = [each for each in self.readings(at) if each.key in classes]
            if senses or (ahead and fold(ahead[0]) in words):
                m = at.copy(sense=senses[0] if senses else None)
                yield replace(m, star=self.typed(m))
        elif arc.kind == "CAT":
            for sense in self.readings(at):
                if sense.key in labels:
                    yield at.copy(star=word_of(sense), sense=sense)
        elif arc.kind == "WRD":
            for label in labels:
                some = ahead[: len(label.split())]
                if all(isinstance(each, str) for each in some) and fold(" ".join(some)) == label:
                    yield at.copy(star=" ".join(some) if some[1:] else some[0], length=len(some))
                    return
        elif arc.kind == "VIR":
            for n, (label, value, _) in reversed([*enumerate(at.hold)]):
                if label == labels[0]:
                    hold = at.hold[:n] + at.hold[n + 1 :]
                    yield at.copy(star=value, hold=hold, input=((value, -1), *at.input))
        elif at.input or arc.kind in ("JUMP", "PUSH", "POP"):
            yield at.copy()

    def take(self, arc, m):
        if arc.kind == "POP":
            if any(level is m.level for *_, level in m.hold) or (m.input and not m.level):
                return None
            self.value(m, ("PROGN", *arc.actions))
            return [replace(m, star=self.value(m, arc.form))]
        if arc.kind not in ("PUSH", "CALL", "RCALL"):
            return self.finish(arc, m)
        self.value(m, ("PROGN", *arc.before))
        scanned = m.input
        if arc.kind != "PUSH":
            items, own = as_list(self.value(m, arc.form)), arc.kind == "CALL"
            top, place = m.input[0]
            scanned = tuple((item, place if item is top and own else -1) for item in items)
            scanned += m.input[1:] if own else ()
        return self.returns(arc, m, Machine(scanned, m.read, object(), m.sends, hold=m.hold))

    def returns(self, arc, caller, first):
        for end in self.ends(arc.labels[0], first):
            m = caller.copy(input=end.input, read=end.read, hold=end.hold, star=end.star)
            for name, value in end.lifts.items():
                m.set(name, value)
            if arc.kind == "PUSH":
                m.input = ((end.star, -1), *m.input)
            else:
                m.input = caller.input if arc.kind == "RCALL" else (caller.input[0], *m.input)
                m.star = m.input[0][0]
                m.set(arc.register, end.star)
            try:
                onward = self.finish(arc, m) if self.value(m, arc.test_on_return) else ()
            except _Abort:
                continue
            yield from onward

    def finish(self, arc, m):
        self.value(m, ("PROGN", *arc.actions))
        if arc.reads:
            then = self.value(m, arc.next_input)
            m.read = max([m.read, *(place + 1 for _, place in m.input[: m.length])])
            m.input = ((then, -1),) * bool(then) + m.input[m.length :]
        return self.ends(arc.target, m)

    def typed(self, m):
        items = [item for item, _ in m.input[: m.length]] or [NIL]
        text = " ".join(items) if items[1:] else items[0]
        if m.input and m.input[0][1] >= 0 and items[0] is self.words[m.input[0][1]]:
            text = str(text)
        return word_of(m.sense, text=text) if m.sense and isinstance(text, str) else text

    def register(self, m, name):
        if fold(name) == "lex":
            return self.typed(m)
        return m.star if name == "*" else m.registers.get(fold(name), NIL)

    def value(self, m, form, bound=None):
        bound = bound or {}
        if not form or isinstance(form, Literal):
            return form
        if isinstance(form, str):
            if form[0] in "*#%" and form != "*":
                raise Unsupported
            return T if form.upper() == "T" else bound.get(fold(form), self.register(m, form))

        def of(part):
            return self.value(m, part, bound)

        def last(parts):
            return [NIL, *map(of, parts)][-1]

        match form[0].upper(), form[1:]:
            case "QUOTE", (quoted,):
                return quoted
            case "AND", (first, *rest):
                return of(first) and of(("AND", *rest)) if rest else of(first)
            case "OR", parts:
                return next(filter(None, map(of, parts)), NIL)
            case "IF", (test, then, *otherwise):
                return of(then) if of(test) else last(otherwise)
            case "WHEN" | "UNLESS" as head, (test, *body):
                return last(body) if bool(of(test)) == (head == "WHEN") else NIL
            case "COND", ((test, *body), *rest):
                return (last(body) if body else v) if (v := of(test)) else of(("COND", *rest))
            case "COND", ():
                return NIL
            case "CASE", (key, *clauses):
                v = of(key)
                fitting = (c for c in clauses if c[0] == "T" or shared(self, (v,), c[0]))
                return last(next(fitting, (NIL,))[1:])
            case "PROGN", parts:
                return last(parts)
            case "PROG1", parts:
                return [of(parts[0]), last(parts[1:])][0]
            case "LET", (pairs, *body):
                inner = bound | {fold(name): of(part) for name, part in pairs}
                return self.value(m, ("PROGN", *body), inner)
            case "EVAL", (part,):
                return self.value(m, of(part))
            case "BUILDQ", (pattern, *parts):
                return self.filled(m, pattern, iter([*map(of, parts)]))
            case head, parts if head in COMMON:
                return COMMON[head].run(self, *map(of, parts))
            case head, (name, *parts) if head in _NAMING:
                return self.named(m, head, unquoted(name), [*map(of, parts)])
            case head, parts:
                return self.other(m, head, [*map(of, parts)])

    def filled(self, m, pattern, values):
        if isinstance(pattern, str):
            return next(values) if pattern == "+" else m.star if pattern == "*" else pattern
        items = tuple(self.filled(m, item, values) for item in pattern)
        return _joined(*items[1:]) if pattern[:1] == ("@",) else items

    def named(self, m, head, name, values):
        old = self.register(m, name)
        new = values[0] if len(values) == 1 else tuple(values) or old
        if head in ("SETR", "ADDR", "ADDL"):
            joined = {"ADDR": _joined(old, *values), "ADDL": _joined(*values, old)}
            return m.set(name, joined.get(head, new))
        if head == "GETF" and not values and m.sense and isinstance(m.star, Word):
            return m.star.features[name]
        if head == "GETF":
            return feature_of(self.lexicon, values[0] if values else m.star, name)
        if head == "HOLD":
            m.hold += ((fold(name), new, m.level),)
        elif head in ("SENDR", "LIFTR"):
            store = m.sends if head == "SENDR" else m.lifts
            store.pop(fold(name), None)
            store[fold(name)] = new
        return (NIL if old else T) if head == "NULLR" else new

    def other(self, m, head, values):
        match head, values:
            case "ABORT", []:
                raise _Abort
            case "APPEND", [items, *more]:
                return _joined(items, tuple(more))
            case "OVERLAP", [one, other]:
                found = shared(self, one, other)
                return found[0] or T if len(found) == 1 else tuple(found)
            case "DISJOINT", [one, other]:
                return NIL if shared(self, one, other) else T
            case "HELD", [value]:
                return value if any(same(self, value, held) for _, held, _ in m.hold) else NIL
            case "POSITION", []:
                return str(m.read + 1)
            case "ENDOFSENTENCE", []:
                return NIL if m.input else T
            case "NEXTCAT", classes:
                return T if {s.key for s in self.readings(m)} & set(map(fold, classes)) else NIL
            case "LEAF", names:
                return ((".".join(map(show, _joined(*names))), *show(self.typed(m)).split()),)
        raise Unsupported


_NAMING = ("GETR", "NULLR", "GETF", "SETR", "ADDR", "ADDL", "SENDR", "LIFTR", "HOLD")


def _joined(*lists):
    return tuple(item for each in lists for item in as_list(each))
