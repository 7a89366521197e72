"""The outline of networks without registers."""

from collections.abc import Iterator, Mapping

from snopar.engines.chart.networks import JUMP, WORD, Net, Node, looks_like_a_name
from snopar.engines.chart.rules import RuleNet
from snopar.parsing.outline import RETURNS, Arc, ArcKind, Network, Outline, State, Traits


def make_outline(nets: Mapping[str, Net], start: str, labels_are_words: bool) -> Outline:
    def kind_of(label: str) -> ArcKind | None:
        if label == JUMP:
            return "jump"
        is_word = label.startswith(WORD)
        if labels_are_words and looks_like_a_name(label.removeprefix(WORD), nets) == is_word:
            return None
        return "word" if is_word else "call" if label in nets else "class"

    def arcs(net: Net, node: Node) -> Iterator[Arc]:
        for label, end, offset in node.each_arc():
            if kind := kind_of(label):
                place, test = net.source.place(offset), written(net, end.tested)
                yield Arc(kind, label.removeprefix(WORD), end.name, place, test)
        if node.exit is not None:
            place = net.source.place(node.exit)
            yield Arc("jump", "", RETURNS, place, actions=written(net, node.built))

    def written(net: Net, span: tuple[int, int]) -> str:
        return " ".join(net.source.plain[span[0] : span[1]].split())

    def state(net: Net, node: Node) -> State:
        found, place = tuple(arcs(net, node)), net.source.place(node.offset)
        return State(node.name, place, max([place.line, *(arc.place.line for arc in found)]), found)

    def network(net: Net) -> Network:
        place = net.source.place(net.offset)
        states, initial = (
            [state(net, node) for node in net.nodes],
            [node.name for node in net.initial],
        )
        if net.words:
            words = tuple(
                Arc("word", word, RETURNS, net.source.place(at)) for word, at in net.words.items()
            )
            name = f"{net.name}/words" if states else net.name
            states.append(State(name, words[0].place, words[-1].place.line, words, implied=True))
            initial.append(name)
        rules = tuple(rule.text for rule in net.rules) if isinstance(net, RuleNet) else ()
        return Network(net.name, place, tuple(initial), tuple(states), net.is_lexical, rules=rules)

    traits = Traits(allows_left_recursion=True, bare_names=True, quotes_words=not labels_are_words)
    return Outline(tuple(map(network, nets.values())), start, traits)
