"""The semantic network that lasts from sentence to sentence."""


class SemanticNet:
    """Nodes are only ever added, so its length names a moment in its history."""

    def __init__(self) -> None:
        self._nodes: list[str] = []

    def copy(self) -> "SemanticNet":
        return SemanticNet()

    def __len__(self) -> int:
        return len(self._nodes)
