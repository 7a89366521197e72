"""Lessons and help as Markdown."""

import pytest

from snopar.course.lessons.markdown import heading_of, sections_of
from snopar.views.text.pages import page_lines
from snopar.views.text.styled import plain, spans


def shown(text, room=30):
    return "\n".join(plain(line).rstrip() for line in page_lines(text, room))


def test_marks_become_styles():
    (line,) = page_lines("**a** *b* ***c*** `d*` <i>e</i>", 0)
    assert [span for span in spans(line) if span[1].strip()] == [
        *(("strong", "a"), ("emphasis", "b"), ("strong emphasis", "c")),
        *(("keyword", "d*"), ("emphasis", "e")),
    ]


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("a|long\n-|-\n**xyz**|\\|", "a    long\nxyz  |"),
        (
            "1. one\n   - in which there are many more words\n     1) deep\n1. two",
            "1. one\n   - in which there are many\n     more words\n     1) deep\n2. two",
        ),
        ("- a\n\n  b\n\n      c  d\n- e", "- a\n\n  b\n\n      c  d\n\n- e"),
        ("As (1) and\n(2) show", "As (1) and (2) show"),
        (
            "See\n(1) a. **Dogs** bark.\n    b. *Dogs barks.",
            "See\n(1) a. Dogs bark.\n    b. *Dogs barks.",
        ),
        ("(2) a. one two three four five six", "(2) a. one two three four five\n       six"),
        ("[a](b.html) t<sub>i</sub> <NP> &amp;<!-- no -->", "a (b.html) t_i <NP> &"),
        ("> said\n\n<!-- the\n\nanswer -->\n\nx  \ny", "│ said\n\nx\ny"),
        ("Title\n=====\n~~~\n*a*\n\n  b\n~~~", "Title\n\n    *a*\n\n      b"),
    ],
)
def test_layout(text, wanted):
    assert shown(text) == wanted


@pytest.mark.parametrize(
    "text",
    [
        "(1) a. *the dog sleep\n    b. *a dogs\n(2) ?so so",
        "(3) ni-na-soma    kitabu\n    1SG-PRS-read  book",
        "*dog the and *a dogs",
        "| a  b\n| c  d",
    ],
)
def test_examples_and_their_stars_stay_as_written(text):
    assert shown(text) == shown(text, 0) == text


def test_parts_are_cut_at_real_headings_only():
    text = "--- \nby: me\n--- \n# *The* title\n\n[x][k]\n```\n## no\n```\nTwo\n---\n\n[k]: u\n"
    first, second = sections_of(text)
    assert (heading_of(first, 1), heading_of(second, 2)) == ("The title", "Two")
    assert shown(first) == "The title\n\nx (u)\n\n    ## no"
