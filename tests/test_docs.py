"""The manual's examples are run: its files are written, and its lines typed."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

from tests import reference
from tests.driving import ROOT, check_transcript
from tests.making import write

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
FILE = re.compile(r"(?ms)`([\w.-]+)`:\n\n```\w*\n(.*?)^```")
BATCH = re.compile(r"(?m)^    \$ snopar (.*)\n((?:    (?!\$).*\n)*)")


@each_page
def test_the_examples_are_true(snopar, page):
    text = page.read_text("utf-8")
    for name, content in FILE.findall(text):
        write(name, content)
    for arguments, shown in BATCH.findall(text):
        run = snopar(*shlex.split(arguments))
        assert run.out + run.err == re.sub(r"(?m)^    ", "", shown), arguments
    check_transcript(text)
    assert not doctest.testfile(str(page), module_relative=False, encoding="utf-8").failed


@each_page
def test_the_links_lead_somewhere(page):
    links = re.findall(r"\]\(([^)#]+)[^)]*\)", page.read_text("utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_the_readme_lists_every_page_and_has_the_test_command_of_ci():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in readme] == []
    (command,) = re.findall(r"(?m)^    (.* -m pytest)$", readme)
    assert f"\n{command}\n" in Path(ROOT / ".ci/run").read_text()


def test_the_command_reference_is_up_to_date():
    assert reference.PAGE.read_text("utf-8") == reference.page(), "Run python -m tests.reference"
