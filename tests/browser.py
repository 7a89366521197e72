"""Chromium for the replay's tests. python -m tests.browser takes docs/replay.png again."""

import shutil
import tempfile
from contextlib import contextmanager
from pathlib import Path

from snopar.frontends.cli import main
from tests.driving import ROOT

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
_OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]


@contextmanager
def open_page():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        flags = ["--disable-gpu", "--disable-quic", "--no-first-run", *_OFFLINE]
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=flags)
        yield browser.new_page(viewport={"width": 1280, "height": 720})
        browser.close()


def take_picture():
    with tempfile.TemporaryDirectory() as folder, open_page() as page:
        file = Path(folder, "replay.html")
        main(["replay", "-g", "questions", "which dog did the old man chase", "-o", str(file)])
        page.set_viewport_size({"width": 960, "height": 540})
        page.goto(file.as_uri())
        page.check("#direct")
        while not ("CAT N" in page.inner_text("#headline") and page.is_visible("#hold")):
            assert page.is_hidden("#ending"), "The step to show was not found."
            page.keyboard.press("ArrowRight")
        page.evaluate("document.activeElement.blur()")
        page.screenshot(path=ROOT / "docs/replay.png")


if __name__ == "__main__":
    take_picture()
