"""A lesson's text as one printable HTML page, which needs no other file and runs nothing."""

import re
from base64 import b64encode
from collections.abc import Iterator, Sequence
from html import escape
from typing import TYPE_CHECKING
from urllib.parse import unquote

from snopar.course.lessons.folders import Lesson
from snopar.course.lessons.markdown import HTML_COMMENT, first_example, markdown_parser
from snopar.text.source import read_bytes
from snopar.workspace.companions import path_inside

if TYPE_CHECKING:
    from markdown_it.token import Token

_HARMLESS_TAG = re.compile(r"(?i)</?(?:b|i|em|strong|sub|sup|br) ?/?>")
_PICTURES = {".png": "png", ".jpg": "jpeg", ".jpeg": "jpeg", ".gif": "gif", ".svg": "svg+xml"}
_PAGE = """\
<!DOCTYPE html>
<html><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<title>{title}</title>
<style>
body {{ font: 11pt/1.45 Georgia, serif; max-width: 42em; margin: 2em auto; padding: 0 1em }}
h1, h2, h3 {{ font-family: system-ui, sans-serif; line-height: 1.2; break-after: avoid }}
h1 {{ font-size: 1.7em }} h2 {{ font-size: 1.2em; margin-top: 1.6em }}
code, pre {{ font: 9.5pt/1.35 ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace }}
pre {{ white-space: pre-wrap; overflow-wrap: anywhere; margin: 1em 0; padding-left: 1em }}
pre:has(> code:only-child) {{ border-left: 2px solid #bbb }}
pre, table, img {{ break-inside: avoid }} p:has(+ pre) {{ break-after: avoid }}
table {{ border-collapse: collapse; margin: 1em 0 }} img {{ max-width: 100% }}
th, td {{ padding: .2em .8em; border-bottom: 1px solid #bbb; text-align: left }}
blockquote {{ margin-left: 0; padding-left: 1em; border-left: 2px solid #bbb }}
@page {{ margin: 2cm }}
@media print {{
  body {{ margin: 0; padding: 0; max-width: none }}
  a {{ color: inherit }} a[href]::after {{ content: " (" attr(href) ")" }}
}}
</style></head><body>
{body}</body></html>
"""


def handout_page(lesson: Lesson) -> str:
    parser = markdown_parser()
    parts = (list(_blocks(parser.parse(part), lesson)) for part in lesson.sections())
    body = "".join(parser.renderer.render(each, parser.options, {}) for each in parts)
    return _PAGE.format(title=escape(lesson.title), body=body)


def _blocks(tokens: Sequence["Token"], lesson: Lesson) -> Iterator["Token"]:
    """As on a terminal, other HTML is shown as text, and numbered examples keep their lines."""
    parser = markdown_parser()

    def html(text: str) -> str:
        (inline,) = parser.parseInline(text)
        _make_safe(inline, lesson)
        return str(parser.renderer.render([inline], parser.options, {}))

    for before, token in zip([None, *tokens], tokens, strict=False):
        lines = token.content.expandtabs(4).split("\n")
        is_paragraph = before is not None and before.type == "paragraph_open"
        if token.type == "html_block":
            text = HTML_COMMENT.sub("", token.content).strip()
            token.content = f"<pre>{escape(text)}</pre>\n" if text else ""
        elif is_paragraph and (first := first_example(lines)) is not None:
            rows = (e[: -len(e.lstrip())] + html(e.strip()) for e in lines[first:])
            examples = "\n".join(rows)
            prose = html("\n".join(lines[:first])) if first else ""
            token.type, token.content = "html_block", f"{prose}<pre>{examples}</pre>"
        elif token.type == "inline":
            _make_safe(token, lesson)
        yield token


def _make_safe(inline: "Token", lesson: Lesson) -> None:
    for token in inline.children or ():
        if token.type == "html_inline" and not _HARMLESS_TAG.fullmatch(token.content):
            token.type, token.content = "text", HTML_COMMENT.sub("", token.content)
        elif token.type == "image":
            address = str(token.attrs["src"])
            path = path_inside(unquote(address), lesson.folder)
            if path and path.is_file() and (kind := _PICTURES.get(path.suffix.lower())):
                data = b64encode(read_bytes(path, path.name)).decode()
                token.attrs["src"] = f"data:image/{kind};base64,{data}"
            else:
                token.type, token.content = "text", f"[picture: {token.content} ({address})]"
