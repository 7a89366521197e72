"""The written site, on a plain file server, in real browsers."""

import csv
import gzip
import os
import re
import shutil
from pathlib import Path
from unittest.mock import patch

import pytest

from snopar.frontends.cli import main
from tests.browser import EACH_BROWSER
from tests.driving import COMMANDS, ROOT, SMALL_GRAMMARS
from tests.engines.random_atns import EXPLODING_ATN
from tests.frontends.web.lessons import SCRIPT, terminal_text, write_lesson
from tests.frontends.web.visiting import serving, visiting
from tests.making import write

CACHE = os.environ.get("XDG_CACHE_HOME") or str(Path.home() / ".cache")  # Before HOME is changed.
LESSONS = ROOT / "coursework/lessons"


def write_site(*arguments):
    with patch.dict(os.environ, XDG_CACHE_HOME=CACHE):
        assert main(["web", *map(str, arguments)]) == 0


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    root = tmp_path_factory.mktemp("www")
    write_site("-o", root / "plain")
    write_site(write_lesson(tmp_path_factory.mktemp("teacher") / "owls"), "-o", root / "owls")
    with serving(root) as found:
        found.root = root
        yield found


@pytest.fixture(scope="module", params=EACH_BROWSER)
def browser(request, tmp_path_factory):
    downloads = tmp_path_factory.mktemp("downloads")
    with visiting(request.param, downloads) as page:
        page.downloads = downloads
        yield page


@pytest.fixture
def page(browser, server, request):
    """A browser, and as `page.site` the address of a copy of the site that it has never visited."""
    browser.folder = server.root / f"week 1/{browser.name}-{request.node.originalname}"
    shutil.copytree(server.root / "plain", browser.folder, copy_function=os.link)
    browser.site = f"{server.address}{browser.folder.relative_to(server.root)}/"
    server.asked.clear()
    return browser


def add_file(page, name, text):
    picker = page.find("#picker")
    page.run("arguments[0].hidden = false", picker)
    picker.send_keys(str(Path(write(name, text)).absolute()))
    page.run("arguments[0].hidden = true", picker)
    page.wait_for("#file", name)
    page.settle()


def hand_in(page, name):
    page.click("Hand in")
    page.press(name, "ENTER")
    made = page.downloads / f"{name}.zip"
    page.wait(lambda: made.exists() and made.stat().st_size)
    Path(name).mkdir()
    return Path(shutil.move(made, name)).parent


def check_grade(snopar, folder, suite, solution):
    run = snopar("grade", "--suite", suite, "--solution", solution, "--csv", "m.csv", folder)
    [row] = csv.DictReader(Path("m.csv").read_text("utf-8-sig").splitlines())
    assert run.status == 0 and folder.name in row.values(), run.out


def test_a_line_typed_while_loading_is_run_and_the_text_is_the_terminals(page, server):
    page.open(page.site)
    page.find("#line").send_keys(SCRIPT[0], "\ue007")
    page.wait_for("#log", "BUILD STRUCTURE")
    page.settle()
    width = int(page.find("#log").get_attribute("data-columns"))
    for line, expected in [*zip(SCRIPT, terminal_text(SCRIPT, width), strict=True)][1:]:
        assert page.type(line).split() == expected.split(), line
    assets = [
        path for path in page.folder.rglob("*.*") if any(path.name in a for a in server.asked)
    ]
    assert not [path for path in assets if "logic" in path.name]
    assert sum(len(gzip.compress(path.read_bytes(), 6)) for path in assets) < 12_000_000


def test_lessons_from_the_first_visit_to_the_graded_zip(page, server, snopar):
    page.go(page.site)
    page.click("Open")
    page.click("1. Reading a trace")
    page.wait_for("#lesson-text", "Adding an arc")
    assert "OLD is ADJ" in page.type("the old dog sleeps")
    page.click("01-trace/walk.sno, line 11")
    page.wait_for(".cm-activeLine", "NOUN    CAT('N')")
    page.type(":fixup a 9 CAT('NPR') SETR(.NP,'NPR',Q) :S(TO(.DONE))")
    page.wait_for(".cm-content", "CAT('NPR')")
    page.edit_line(12, "NOUN CAT('ADJ') SETR(.NP,'ADJ',Q) :S(TO(.NOUN))")
    page.press("ENTER", " CAT('N') SETR(.NP,'N',Q) :S(TO(.DONE))F(FRETURN)")
    page.wait_for("#tests-summary", "11 of 11 pass")
    finish(page, snopar, "Ana Ng", LESSONS / "01-trace", "walk.sno")

    page.type(":lesson 4")
    for repair in ("Change to OBJECT", "Change to SETR"):
        page.click(repair)
        page.wait(lambda repair=repair: repair not in page.text("#problems"))
    solution = (LESSONS / "04-repair/solution/broken.sno").read_text().split("\n")
    for number in (7, 8, 10, 13, 17):
        page.edit_line(number, solution[number - 1])
    page.reload()
    finish(page, snopar, "Bo", LESSONS / "04-repair", "broken.sno")

    page.type(":lesson 5", ":fixup", "a 14 DIFFER(WANTED) DIFFER(WANTED,NUMBER) :S(FRETURN)")
    solution = (LESSONS / "05-agreement/solution/agree.sno").read_text().split("\n")
    page.type(*(f"a {number} {solution[number].strip()}" for number in (7, 8, 9)), "q")
    finish(page, snopar, "Cy", LESSONS / "05-agreement", "agree.sno")

    page.go(f"{server.address}owls/")
    page.wait_for("#lesson-text", "Owls <script>")
    page.click("Hint")
    page.wait_for("#hints", "Look at NP.")
    page.edit_line(3, "NP -> DET N | DET ADJ N")
    page.reload()
    finish(page, snopar, "Dée", Path(write_lesson("owls")), "owls.cfg")


def finish(page, snopar, student, lesson, grammar):
    page.click("Check my work")
    page.wait_for("#lesson-status", "Done")
    suite = (lesson / grammar).with_suffix(".suite")
    check_grade(snopar, hand_in(page, student), suite, lesson / "solution" / grammar)


def test_work_survives_two_tabs_a_new_version_and_no_network(page, server):
    page.go(page.site)
    page.type(":add zorp (N)")
    first = page.driver.current_window_handle
    page.driver.switch_to.new_window("tab")
    page.go(page.site)
    page.type(":add blick (V)")
    page.edit_line(1, "* from the second tab")
    page.driver.close()
    page.driver.switch_to.window(first)
    page.wait(lambda: "second tab" in page.type(":list 1"))
    page.type(":add wug (N)")
    page.wait(lambda: page.run("return navigator.serviceWorker.controller"))
    write_site("-g", "english", write("new.suite", "hello\n"), "-o", page.folder)
    page.reload()
    page.wait_for("#file", "new.suite")
    kept = "return caches.match(JSON.parse(site.textContent).assets.files.url).then(Boolean)"
    waiting = "return navigator.serviceWorker.ready.then((r) => r.installing || r.waiting)"
    page.wait(lambda: page.run(kept) and not page.run(waiting))
    with patch.object(server, "is_down", True):
        page.go(page.site)
        said = page.type(":looklex zorp", ":looklex blick", ":looklex wug", ":list 1")
    assert all(text in said for text in ("ZORP= (N)", "BLICK= (V)", "WUG= (N)", "second tab"))
    assert "new.suite" in page.text("#file")
    page.go(f"{server.address}plain/")
    assert "ZORP=" not in page.type(":looklex zorp")


def test_a_write_that_missed_anothers_keeps_both(page):
    page.go(page.site)
    page.edit_line(1, "* mine")
    page.type(":trace off")
    # As another tab would, if its message had not come yet.
    page.driver.execute_async_script("""
        indexedDB.open(`snopar ${location.pathname}`, 1).onsuccess = ({target}) => {
            const writing = target.result.transaction("files", "readwrite");
            const file = {path: "english.sno", content: btoa("*"), revision: "abcd"};
            writing.objectStore("files").put(file);
            writing.oncomplete = () => arguments[0]();
        }""")
    page.edit_line(1, "* mine again")
    page.wait_for("#file", "english-other-tab-abcd.sno")
    assert "Another tab changed english.sno" in page.text("#notices")


def test_stop_ends_a_parse_and_limits_give_their_usual_messages(page):
    page.go(page.site)
    add_file(page, "slow.atn", EXPLODING_ATN)
    page.type(":trace off")
    page.find("#line").send_keys("a " * 40, "\ue007")
    page.wait_for("#status", "Still parsing")
    page.click("Stop")
    page.settle()
    assert page.texts("#log .line")[-1] == "Stopped. Nothing is lost."
    deep = "S PARSE(A()) :(RETURN)\nA PARSE(B()) :(RETURN)\nB FINDWRD('a') PARSE(S()) :(RETURN)\n"
    for name, text, sentence, limit in [
        ("deep.sno", deep, "a " * 1_900, "5,000"),
        ("nested.sno", "S S = " + "(" * 501 + "1" + ")" * 501 + " :(RETURN)", "a", "limit of 500"),
        ("nested.atn", "(S (POP '" + "(" * 501 + ")" * 503, "a", "limit of 500"),
        ("long.cfg", "S -> 'a' S | 'a'", "a " * 500, "└─ S"),
    ]:
        add_file(page, name, text)
        page.run("line.value = arguments[0]", sentence)
        assert limit in page.type(""), name
    assert "starting again" not in page.text("#log")


def test_every_command_runs_and_every_bundled_grammar_passes_its_suite(page):
    page.go(page.site)
    page.type(":trace off")
    for command in COMMANDS.values():
        page.type(":load simple", "the girl saw a man with a hat")
        said = page.type(re.search(r"(?m)^\s+(:.*)", command.help)[1])
        assert "went wrong here" not in said and "starting again" not in said, command.name
        page.click("Stop")
        page.settle()
        while page.text("#question"):
            page.type("q")
        page.type(":save")
    page.go(f"{page.site}../../plain/")
    for path in SMALL_GRAMMARS:
        if (ROOT / "coursework/suites" / f"{path.stem}.suite").exists():
            said = page.type(f":load {path.name}", ":test")
            assert re.search(r"(\d+) of \1 passed", said), said


def test_formulas_pictures_and_links(page, server):
    page.go(page.site)
    rules = "S[SEM=<?v(?n)>] -> N[SEM=?n] V[SEM=?v]\nN[SEM=<jo>] -> 'Jo'\n"
    add_file(page, "m.fcfg", rules + "V[SEM=<\\x.fly(x)>] -> 'flies'\n")
    assert "fly(jo)" in page.type("Jo flies") and "logic" in "".join(server.asked)
    assert "Wrote" in page.type(":draw n.svg") and "in a browser" in page.type(":draw n.png")
    assert "Cannot write" in page.type(":save grammar ../lost.fcfg")
    page.click("Share")
    link = page.wait(lambda: page.run("return document.querySelector('dialog input')?.value"))
    page.go(f"{server.address}plain/#{link.partition('#')[2]}")
    page.wait_for("#caption", "Jo flies")
    assert page.text("#title") == "shared-1/m.fcfg"


def test_in_a_frame_and_with_storage_refused(page):
    frame = '<iframe title="SNOPAR" src="./" width="1100" height="600"></iframe>'
    (page.folder / "course.html").write_text(frame)
    page.open(f"{page.site}course.html")
    # Storage from a later version is one way in which it can be refused.
    page.driver.execute_async_script("""
        const name = `snopar ${new URL(".", location).pathname}`;
        document.querySelector("iframe").remove();
        indexedDB.open(name, 99).onsuccess = ({target}) => arguments[0](target.result.close())""")
    page.driver.refresh()
    page.driver.switch_to.frame(0)
    page.settle()
    assert "download your files" in page.text("#alerts")
    assert "(INTERJ HELLO)" in page.type("hello")
    page.driver.switch_to.default_content()


def test_every_pane_passes_axe_and_fits(page):
    page.go(page.site)
    assert page.accessibility_faults() == []
    page.type(":lesson 4", ":hint", ":check fix", ":fixup s 10 /'DET)/'DET')/", "the sleeps")
    page.edit_line(3, "X CAT('N') :S(NOWHER)")
    page.wait_for("#problems", "NOWHER")
    for width, dark, panes in [
        (1280, False, "Files Tree Steps"),
        (390, True, "Shell Lesson Files Tree Steps"),
    ]:
        page.resize(width, 720, dark)
        for pane in panes.split():
            page.click(pane)
            page.settle()
            page.wait(lambda pane=pane: pane != "Steps" or page.text(".count"))
            assert page.accessibility_faults() == [], pane
            assert page.run("return document.documentElement.scrollWidth <= innerWidth"), pane
    page.resize(1280, 720)
    page.find("#line").send_keys(":reg")
    page.wait_for("#completions", ":registers")
    assert page.accessibility_faults() == []
    page.press("TAB", "ENTER")
    page.wait_for("#log", "snopar> :registers")
    page.press("UP", "UP")
    assert page.find("#line").get_attribute("value") == "the sleeps"
    page.click("Open")
    page.wait_for("dialog", "Examples")
    assert page.accessibility_faults() == []
