"""A shared packed parse forest: the one form in which every engine offers all its parses."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Sequence
from typing import Any, Generic, NamedTuple, TypeVar

from snopar.parsing.constituents import Attachment, Constituent
from snopar.parsing.events import Recorder
from snopar.parsing.parse import Parse

Node = TypeVar("Node", bound=Hashable)


class Derivation(NamedTuple, Generic[Node]):
    """One way to make a node: the number of a packing, and a derivation of each of its children."""

    node: Node
    packing: int
    children: Sequence["Derivation[Node]"]


class Forest(ABC, Generic[Node]):
    """An AND-OR graph in which each derivation of the root is one parse. It may have cycles.

    A node covers a span of words, and the children of a packing cover parts of it that do not
    overlap. A node may be a whole phrase, or the beginning of one, as an Earley item is.
    """

    root: Node
    # Whether `sort_key` orders the parses. If not, the packing's number counts most, then the
    # derivation of the first child, and so on.
    has_sort_key = False
    first_is_least = False  # Whether the least key of a node always comes by its first packing.

    @abstractmethod
    def packings(self, node: Node) -> Sequence[Sequence[Node]]:
        """The children in each way of making a node. A leaf has one way, with no children."""

    @abstractmethod
    def span(self, node: Node) -> tuple[int, int]: ...

    @abstractmethod
    def network(self, node: Node) -> str:
        """The name of the phrase that a node is, or is the beginning of."""

    @abstractmethod
    def constituents(self, node: Node) -> Iterable[Constituent]:
        """Those that a parse has because it has this node. They lie within the node's span."""

    @abstractmethod
    def parse(self, derivation: Derivation[Node], recorder: Recorder | None) -> Parse:
        """The `Parse`. A recorder is restarted, and told the events of this parse alone."""

    def size(self, node: Node) -> int | None:
        """How many derivations a node has, if the engine has counted them and none is endless."""
        return None

    def sort_key(self, node: Node, packing: int, keys: Sequence[Any]) -> Any:
        """A derivation's key, given its children's. A greater key of a child must not lessen it."""
        raise NotImplementedError

    def derivation_at(self, index: int) -> Derivation[Node] | None:
        """The derivation of one parse in the order of `sort_key`, if it can be had directly."""
        return None

    def attachments(self, node: Node, children: Sequence[Node]) -> Iterable[Attachment]:
        """The gaps between words that are inside a node, and not inside one of its children."""
        start, end = self.span(node)
        position, found = start + 1, list[int]()
        for first, last in (*sorted(map(self.span, children)), (end, end)):
            found += range(position, min(first + 1, end))
            position = max(position, first + 1, last)
        return [Attachment(each, start, self.network(node)) for each in found]
