"""The page's Python, without a browser. test_site.py drives the page itself."""

import json
import threading
import urllib.error
import urllib.request
import zlib
from argparse import ArgumentParser
from base64 import b64decode, b64encode, urlsafe_b64encode
from contextlib import chdir
from pathlib import Path
from tempfile import mkdtemp

import pytest

from snopar.frontends.web import command, site
from snopar.frontends.web.bridge import Bridge
from snopar.frontends.web.folder import unzipped, zipped
from snopar.frontends.web.handouts import bundled_files, handouts
from snopar.text.diagnostics import SnoparError
from tests.frontends.web.lessons import SCRIPT, SECRET, terminal_text, write_lesson
from tests.making import write

GRAMMAR = "S -> 'owls' 'hoot'\n"


def given(*arguments):
    parser = ArgumentParser()
    command.add_arguments(parser)
    return handouts(parser.parse_args(arguments), print)


class Page:
    """Stands in for the page: it keeps what it is told to, and gives that to the next visit."""

    def __init__(self, files, before=None):
        self.stored, self.lines, self.notices = dict(before.stored) if before else {}, [], []
        self.home = Path(mkdtemp(dir=Path.cwd().parent))
        with chdir(self.home):
            self.bridge = Bridge(self, zipped(files), Path(mkdtemp(dir=Path.cwd().parent)))
        settings = before.state["settings"] if before else None
        self.ask("start", files=self.stored, settings=settings, columns=[76, 76])

    def output(self, lines):
        self.lines += ["".join(text for _, text in line["spans"]) for line in json.loads(lines)]

    def allow_stop(self, allowed):
        pass

    status = allow_stop

    def ask(self, method, **arguments):
        with chdir(self.home):
            reply = json.loads(self.bridge.answer(json.dumps([method, arguments])))
        self.stored |= reply["changed"]
        self.notices += reply["notices"]
        self.state = reply.get("state") or self.state
        if "error" in reply:
            raise SnoparError(reply["error"])
        return reply["result"]

    def type(self, *lines):
        self.lines = []
        for line in lines:
            self.ask("line", text=line, columns=[76, 76])
        return "\n".join(self.lines)

    def text(self, path):
        return self.ask("read", path=path)["text"]

    def add(self, files):
        return self.ask("add", files={n: b64encode(it).decode() for n, it in files.items()})


def test_typed_lines_give_the_terminals_text():
    page = Page(given())
    for line, expected in zip(SCRIPT, terminal_text(SCRIPT, 76), strict=True):
        assert page.type(line).split() == expected.split(), line
    assert "close this tab" in page.type(":quit") and "HELLO" in page.type(":load english", "hello")


def test_unsaved_edits_and_lines_still_being_typed_are_there_at_the_next_visit():
    first = Page(given())
    first.type(":add zorp (N)", ":fixup", "a 1", "* half done")
    second = Page(given(), first)
    assert "* half done" in second.text("english.sno")
    assert "(N)" in second.type(":looklex zorp")


def test_the_editor_and_fixup_share_a_text_and_a_repair_is_offered():
    page = Page(given("4"))
    path = "04-repair/broken.sno"
    problem = page.ask("problems", path=path)[0]
    assert page.text(path).split("\n")[4][problem["from"] : problem["to"]] == "OBJCT"
    page.type(":fixup")
    page.ask("edit", path=path, text=problem["repairs"][0]["text"])
    assert ".OBJECT" in page.type("p 5", "r 1 * mine")
    assert page.text(path).startswith("* mine") and "OBJCT" not in page.text(path)


def test_a_new_version_of_the_site_keeps_the_visitors_text_and_offers_its_own():
    old = Page(given(write("g.cfg", GRAMMAR), write("g.suite", "owls hoot\n")))
    old.ask("edit", path="g.cfg", text="S -> 'mine'\n")
    new = Page(given(write("g.cfg", "S -> 'new'\n"), write("g.suite", "mine\nnew\n")), old)
    assert (new.text("g.cfg"), new.text("g-new.cfg")) == ("S -> 'mine'\n", "S -> 'new'\n")
    assert "g-new.cfg" in new.notices[0]
    while not (results := new.ask("tests"))["finished"]:
        pass
    assert results["summary"] == "g.suite: 1 of 2 pass"


def test_an_added_file_is_loaded_and_never_destroys_another():
    page = Page(given(write("g.cfg", GRAMMAR)))
    page.type(":fixup a 1 # unsaved")
    page.add({"x.png": b"\0\1\xff\0\0", "g.cfg": b"S -> 'bats'\n"})
    assert "x.png is not a text file" in page.notices[-1]
    assert "# unsaved" in page.text("g.cfg.bak") and "(S bats)" in page.type("bats")
    with pytest.raises(SnoparError, match="cannot be the name"):
        page.add({"a.zip": zipped({"../out.cfg": b"S -> 'a'"})})
    everything = b64decode(page.ask("download", path="")["content"])
    elsewhere = Page(given())
    elsewhere.add({"snopar-work.zip": everything})
    assert elsewhere.text("g.cfg") == "S -> 'bats'\n"


def test_a_link_replaces_nothing():
    sender = Page(given(write("g.cfg", GRAMMAR)))
    sender.type("owls hoot")
    visitor = Page(given(write("g.cfg", "S -> 'own'\n")))
    for _ in range(2):
        visitor.ask("open_link", fragment=sender.ask("share"))
    assert visitor.ask("tree", compare=False)["caption"] == "owls hoot"
    assert list(visitor.stored) == ["shared-1/g.cfg"] and visitor.text("g.cfg") == "S -> 'own'\n"


def link(**changes):
    content = {"files": {"g.cfg": GRAMMAR}, "open": [["grammar", "g.cfg"]], "sentence": "a"}
    return (
        "try1=" + urlsafe_b64encode(zlib.compress(json.dumps(content | changes).encode())).decode()
    )


@pytest.mark.parametrize(
    "fragment",
    [
        link()[:-12],
        "try2=AAAA",
        link(files={"../g.cfg": GRAMMAR}, open=[["grammar", "../g.cfg"]]),
        link(files={"g.cfg": GRAMMAR, "progress.json": "{}"}),
        link(open=[["grammar", "/elsewhere/g.cfg"]]),
        link(sentence=7),
        link(sentence="a" * 2_000_000),
    ],
    ids=range(7),
)
def test_a_bad_link_is_refused(fragment):
    page = Page(given(write("g.cfg", GRAMMAR)))
    with pytest.raises(SnoparError, match=r"This link is|cannot be the name"):
        page.ask("open_link", fragment=fragment)
    assert page.stored == {}


def test_a_links_sentence_is_never_a_command():
    page = Page(given(write("g.cfg", GRAMMAR)))
    page.ask("open_link", fragment=link(sentence=":log x.txt\n:save grammar y.cfg"))
    assert list(page.stored) == ["shared-1/g.cfg"]


def test_no_solution_is_handed_out():
    files = given(write_lesson("owls"))
    members = unzipped(files["lessons/owls.zip"], "")
    assert members and not any(SECRET.encode() in content for content in members.values())
    assert not [name for name in bundled_files() if "solution" in name]
    with pytest.raises(SnoparError, match="a lesson's solution"):
        given("owls/solution/owls.cfg")
    page = Page(files)
    assert "<h1>Owls &lt;script&gt;</h1>" in page.ask("lesson")["html"]


def test_a_workbook_is_converted_without_its_hidden_sheets():
    from openpyxl import Workbook

    book = Workbook()
    for sheet, word in [(book.active, "owl"), (book.create_sheet(), "bat")]:
        sheet.append(["word", "class"])
        sheet.append([word, "N"])
    sheet.sheet_state = "hidden"
    book.save("my words.xlsx")
    files = given(write("g.cfg", "# lexicon: my words.xlsx\nS -> N\n"))
    assert not any(b"bat" in content or content.startswith(b"PK") for content in files.values())
    assert "(N owl)" in Page(files).type("owl")


def test_writing_a_site_again_removes_only_its_own_old_files(snopar):
    parts = "main.mjs main.css worker.mjs service-worker.mjs interpreter.wasm library.gzip"
    parts = dict.fromkeys([*parts.split(), "packages.gzip", "logic.zip", "licences.txt"], b"1")
    site.write_site(Path("out"), site.site_files(parts, {}))
    write("out/assets/logo.png", "mine")
    site.check_folder(Path("out"))
    site.write_site(Path("out"), site.site_files(parts | {"main.mjs": b"2"}, {}))
    assert [path.read_text() for path in Path("out/assets").glob("main-*.js")] == ["2"]
    assert Path("out/assets/logo.png").exists()
    write("index.html", "My course")
    assert "index.html is not from SNOPAR" in snopar("web", "-o", ".").err


def test_the_local_server_gives_only_the_site():
    write("secret.txt", "no")
    with site.local_server({"index.html": b"page"}, "/a/", 0) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        fetch = urllib.request.build_opener(urllib.request.ProxyHandler({})).open
        address = f"http://127.0.0.1:{server.server_port}"
        assert fetch(f"{address}/a/").read() == b"page"
        with pytest.raises(urllib.error.HTTPError, match="404"):
            fetch(f"{address}/a/../secret.txt")
        with pytest.raises(SnoparError, match="give --port"):
            site.local_server({}, "/", server.server_port)
        server.shutdown()


def test_an_old_encoding_is_converted_so_that_stored_edits_read_back():
    files = given(write("g.cfg", "S -> 'кот'\n".encode("cp1251")), "--encoding", "cp1251")
    first = Page(files)
    first.type(":fixup a 1 S -> 'пёс'")
    assert Page(files, first).text("g.cfg") == "S -> 'кот'\nS -> 'пёс'\n"
