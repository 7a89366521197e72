"""The semantic network that an ATN can build: its nodes, retrieval, and its files."""
