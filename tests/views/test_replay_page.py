"""The replay in a real browser. It is all one test, so that the browser starts only once."""

from pathlib import Path

import pytest

from tests.browser import CHROMIUM, open_page
from tests.making import write

GRAMMAR = """(S (CAT WH T (HOLD 'NP *) (TO S/WH)))
(S/WH (PUSH VP T (SETR VP *) (TO S/END)))
(S/END (POP (LIST 'S VP) T))
(VP (CAT V T (TO VP/END)) (CAT V T (SETR V *) (TO VP/V)))
(VP/V (VIR NP T (SETR OBJ *) (TO VP/END)))
(VP/END (POP (LIST 'VP V OBJ) T))
"""
AWKWARD = ["</script>", "<!--", "<img/src=x>", "&amp;", "${x}", "ʔɛ"]


@pytest.mark.skipif(not CHROMIUM, reason="Chromium is not on PATH, so the replay was not viewed")
def test_the_page_in_chromium(snopar):
    files = "-g", write("g.atn", GRAMMAR), "-l", write("w.lex", "WHO= (WH).\nSEE= (V).\n")
    snopar("replay", *files, "who see", "who who", "-o", "r.html")
    awkward = write("g.cfg", "S -> " + " ".join(f"'{word}'" for word in AWKWARD) + "\n")
    snopar("replay", "-g", awkward, " ".join(AWKWARD), "-o", "awkward.html")
    errors, fetched = [], []
    with open_page() as page:
        page.on("pageerror", lambda error: errors.append(error))
        page.on("console", lambda message: errors.append(message.text))
        page.on("request", lambda request: fetched.append(request.url.rpartition("/")[2]))
        page.goto(Path("r.html").absolute().as_uri())
        step_there_and_back(page)
        use_the_controls(page)
        see_a_failure(page)
        fit_each_screen(page)
        page.goto(Path("awkward.html").absolute().as_uri())
        keep_words_as_text(page)
    assert errors == [] and fetched == ["r.html", "awkward.html"]


def shown(page):
    return page.evaluate("""() => {
        const texts = (query) => [...document.querySelectorAll(query)].map((e) => e.textContent);
        return Object.fromEntries(Object.entries({
            headline: "#headline", calls: "#calls span", word: "#words .next", rest: "#rest",
            line: "#line", hold: "#hold td", registers: "#registers td", tree: "#tree text",
            taken: ".shown .label.taken", failed: ".shown .label.failed", state: ".shown .here",
        }).map(([name, selector]) => [name, texts(selector).join(" ").trim()]));
    }""")


def step_there_and_back(page):
    steps = [shown(page)]
    while "The sentence" not in steps[-1]["headline"]:
        page.keyboard.press("ArrowRight")
        steps.append(shown(page))
    said = {step["headline"]: step for step in steps}
    assert said["✓ Took arc 1: CAT WH"]["taken"] == "1: CAT WH"
    call = said["↓ VP begins."]
    assert (call["calls"], call["state"], call["word"], call["rest"]) == (
        "S VP",
        "VP",
        "SEE",
        "SEE",
    )
    assert (call["hold"], call["tree"], call["taken"]) == ("NP WHO", "S WH WHO VP …", "")
    assert said["✗ Arc 3: POP failed"]["failed"] == "3: POP"  # WHO is still on hold.
    back = said["↺ Went back to state VP to try another way."]
    assert (back["state"], back["word"], back["tree"]) == ("VP", "SEE", "S WH WHO VP …")
    taking = said["✓ Took arc 3: VIR NP"]
    assert (taking["hold"], taking["registers"]) == ("", "VP V ★ SEE")
    assert taking["line"] == GRAMMAR.split("\n")[4]
    assert page.locator("#result text").all_text_contents() == ["S", "VP", "SEE", "WHO"]
    for step in steps[-2::-1]:
        page.keyboard.press("ArrowLeft")
        assert shown(page) == step


def use_the_controls(page):
    def number():
        return int(page.inner_text("#count").split()[0])

    for button, expected in [("#next", 2), ("#back", 1), ("#back", 1)]:
        page.dispatch_event(button, "click")
        assert number() == expected
    page.fill("#slider", "4")
    assert number() == 5
    page.select_option("#speed", "250")
    page.keyboard.press("Space")
    page.wait_for_selector("#count:not(:text-matches('^5 '))")
    page.keyboard.press("Space")
    assert page.inner_text("#play") == "Play"
    page.keyboard.press("Home")
    page.dispatch_event("#direct", "click")
    while "The sentence" not in (headline := page.inner_text("#headline")):
        assert headline[0] not in "✗↺"
        page.keyboard.press("PageDown")


def see_a_failure(page):
    page.keyboard.press("ArrowDown")
    assert page.is_hidden("#explanation")
    page.keyboard.press("End")
    assert shown(page)["rest"] == "DID NOT PARSE"
    assert "would take V here" in page.inner_text("#explanation")


def fit_each_screen(page):
    page.keyboard.press("Home")
    for width, height in [(1280, 720), (820, 1180)]:
        page.set_viewport_size({"width": width, "height": height})
        for part in ("#words", ".shown", "#tree", "#built", "#next", "#direct"):
            box = page.locator(part).bounding_box()
            assert box["x"] + box["width"] <= width and box["y"] + box["height"] <= height, part
        assert page.locator(".shown text").first.bounding_box()["height"] >= 16


def keep_words_as_text(page):
    page.keyboard.press("End")
    assert page.locator("#words span").all_text_contents()[:-1] == AWKWARD
    for tree in ("#tree text", "#result text"):
        assert page.locator(tree).all_text_contents() == ["S", *AWKWARD]
    assert page.locator("img").count() == 0
