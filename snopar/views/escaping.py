"""Escaping users' text for LaTeX, Graphviz and XML."""

from snopar.text.display import printable

_LATEX = str.maketrans(
    {mark: "\\" + mark for mark in "#$%&_{}"}
    | {
        "\\": r"\textbackslash{}",
        "^": r"\textasciicircum{}",
        "~": r"\textasciitilde{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        '"': r"\texttt{\char34}",
    }
)
_XML = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\ufffe": "", "\uffff": ""}
)


def latex(text: str) -> str:
    return printable(text).translate(_LATEX).replace("--", "-{}-")


def dot(text: str) -> str:
    """A quoted Graphviz string. Graphviz reads backslashes and HTML entities inside one."""
    lines = (printable(line) for line in text.split("\n"))
    safe = (line.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") for line in lines)
    return '"' + "\\n".join(safe) + '"'


def xml(text: str) -> str:
    """For the content or a quoted attribute of SVG or HTML."""
    return printable(text).translate(_XML)
