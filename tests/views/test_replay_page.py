"""The replay in a real browser. It is all one test, so that the browser starts only once."""

from pathlib import Path

import pytest

from tests.browser import EACH_BROWSER, open_browser
from tests.making import write

GRAMMAR = """(S (CAT WH T (HOLD 'NP *) (TO S/WH)))
(S/WH (PUSH VP T (SETR VP *) (TO S/END)))
(S/END (POP (LIST 'S VP) T))
(VP (CAT V T (TO VP/END)) (CAT V T (SETR V *) (TO VP/V)))
(VP/V (VIR NP T (SETR OBJ *) (TO VP/END)))
(VP/END (POP (LIST 'VP V OBJ) T))
"""
AWKWARD = ["</script>", "<!--", "<img/src=x>", "&amp;", "${x}", "ʔɛ"]
PARTS = {
    "headline": ".headline",
    "calls": ".calls span",
    "word": ".words .next",
    "rest": ".rest",
    "line": ".source",
    "hold": ".hold li",
    "registers": ".registers li",
    "tree": ".call-tree text",
    "taken": ".label.taken",
    "failed": ".label.failed",
    "state": ".here",
}


@pytest.mark.parametrize("browser", EACH_BROWSER)
def test_the_replay_in_a_browser(snopar, browser):
    files = "-g", write("g.atn", GRAMMAR), "-l", write("w.lex", "WHO= (WH).\nSEE= (V).\n")
    snopar("replay", *files, "who see", "who who", "-o", "r.html")
    awkward = write("g.cfg", "S -> " + " ".join(f"'{word}'" for word in AWKWARD) + "\n")
    snopar("replay", "-g", awkward, " ".join(AWKWARD), "-o", "awkward.html")
    with open_browser(browser) as tab:
        tab.open(Path("r.html").absolute().as_uri())
        step_there_and_back(tab)
        use_the_controls(tab)
        see_a_failure(tab)
        fit_each_screen(tab)
        tab.open(Path("awkward.html").absolute().as_uri())
        keep_words_as_text(tab)
        assert tab.run("return performance.getEntriesByType('resource')") == []


def shown(tab):
    return {name: tab.text(selector) for name, selector in PARTS.items()}


def number(tab):
    return int(tab.text(".count").split()[0])


def step_there_and_back(tab):
    steps = [shown(tab)]
    while "The sentence" not in steps[-1]["headline"]:
        tab.press("RIGHT")
        steps.append(shown(tab))
    said = {step["headline"]: step for step in steps}
    assert said["✓ Took arc 1: CAT WH"]["taken"] == "1: CAT WH"
    call = said["↓ VP begins."]
    assert [call[part] for part in ("calls", "state", "word")] == ["S VP", "VP", "SEE"]
    assert (call["hold"], call["tree"], call["taken"]) == ("on hold NP WHO", "S WH WHO VP …", "")
    assert said["✗ Arc 3: POP failed"]["failed"] == "3: POP"  # WHO is still on hold.
    back = said["↺ Went back to state VP to try another way."]
    assert (back["state"], back["word"], back["tree"]) == ("VP", "SEE", "S WH WHO VP …")
    taking = said["✓ Took arc 3: VIR NP"]
    assert (taking["hold"], taking["registers"]) == ("", "VP V ★ SEE")
    assert taking["line"] == GRAMMAR.split("\n")[4]
    assert tab.texts(".ending svg text") == ["S", "VP", "SEE", "WHO"]
    for step in steps[-2::-1]:
        tab.press("LEFT")
        assert shown(tab) == step


def use_the_controls(tab):
    for button in ("Next", "Next", "Next", "Back"):
        tab.click(button)
    tab.press("SPACE")  # On Back, which has the focus.
    assert (number(tab), tab.text(".play")) == (2, "Play")
    tab.find(".memory").send_keys("")
    tab.press("DOWN", "END")
    assert (number(tab), tab.texts(".words span")[1]) == (2, "SEE")
    tab.run("document.activeElement.blur()")
    tab.press("SPACE")
    tab.wait(lambda: number(tab) > 2)
    tab.press("SPACE", "HOME")
    assert tab.text(".play") == "Play"
    tab.find("[type=checkbox]").click()
    while "The sentence" not in (headline := tab.text(".headline")):
        assert headline[0] not in "✗↺"
        tab.press("PAGE_DOWN")
    small = tab.find(".ending svg").rect["width"]
    tab.click("Larger: Result")
    assert tab.find(".ending svg").rect["width"] > small * 1.2


def see_a_failure(tab):
    tab.press("DOWN")
    assert not tab.find(".explanation").is_displayed()
    tab.press("END")
    assert (tab.text(".rest"), tab.text("mark")) == ("DID NOT PARSE", "WHO")
    assert "would take V here" in tab.text(".explanation")
    tab.press("UP")
    assert tab.text(".headline") == "✓ The sentence parsed."  # Where it was left.


def fit_each_screen(tab):
    tab.press("HOME", "RIGHT")
    for width, height, dark in [(1280, 720, False), (820, 1180, False), (390, 800, True)]:
        tab.resize(width, height, dark)
        width, height = tab.run("return [innerWidth, innerHeight]")
        for part in (".words", ".label.taken", ".built", ".play", "[type=checkbox]"):
            box = tab.find(part).rect
            assert box["x"] + box["width"] <= width and box["y"] + box["height"] <= height, part
        assert tab.find(".label text").rect["height"] >= 12
        assert tab.accessibility_faults() == []


def keep_words_as_text(tab):
    tab.press("END")
    assert tab.texts(".words span")[:-1] == AWKWARD
    for tree in (".call-tree text", ".ending svg text"):
        assert tab.texts(tree) == ["S", *AWKWARD]
    assert tab.texts("img") == []
