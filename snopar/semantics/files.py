"""A semantic network as a JSON file: `{"node": "M1"}` is a node, and a string is a word."""

import json

from snopar.semantics.network import Node, SemanticNet
from snopar.text.diagnostics import SnoparError
from snopar.text.source import Source
from snopar.text.structures import Structure

FORMAT = 1
_KIND = "snopar semantic network"


def _written(value: Structure) -> object:
    if isinstance(value, tuple):
        return [_written(item) for item in value]
    return {"node": value} if isinstance(value, Node) else value


def dumps(net: SemanticNet) -> str:
    """One node a line, in the order they were made, so that the file can be read by eye."""

    def text(value: object) -> str:
        return json.dumps(value, ensure_ascii=False)

    nodes = ",\n".join(
        text({"name": node, "arcs": [[relation, _written(end)] for relation, end in links]})
        for node, links in net.additions()
    )
    variables = text({name: _written(value) for name, value in net.variables(len(net)).items()})
    head = f'"kind": "{_KIND}", "format": {FORMAT}, "variables": {variables}'
    return f'{{{head}, "nodes": [\n{nodes}\n]}}\n'


def loads(source: Source) -> SemanticNet:
    advice = "Name a file that :net save wrote."
    try:
        content = json.loads(source.plain)
        if content["kind"] != _KIND:
            raise ValueError
        if content["format"] > FORMAT:
            raise SnoparError(f"{source.name} was saved by a later SNOPAR. Upgrade to open it.")
        return _rebuilt(content["nodes"], content["variables"])
    except json.JSONDecodeError as error:
        raise SnoparError(
            f"{source.name}, line {error.lineno}: this is not JSON. {advice}"
        ) from None
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise SnoparError(f"{source.name} is not a whole semantic network. {advice}") from None


def _rebuilt(rows: list[dict[str, object]], variables: dict[str, object]) -> SemanticNet:
    net = SemanticNet()
    nodes: dict[str, Node] = {}

    def end(value: object) -> str:
        if isinstance(value, dict):
            return nodes[value["node"]]
        if isinstance(value, str):
            return value
        raise TypeError

    def structure(value: object) -> Structure:
        return tuple(map(structure, value)) if isinstance(value, list) else end(value)

    for row in rows:
        name, arcs = str(row["name"]), row["arcs"]
        if not isinstance(arcs, list) or name in nodes:
            raise ValueError
        nodes[name] = net.add([(rel, end(to)) for rel, to in arcs], name.startswith("B"))
    net.keep([], {name: structure(value) for name, value in variables.items()})
    return net
