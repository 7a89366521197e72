"""The web page's size and speed. Run alone: python -m tests.benchmarks.web [chromium|firefox]"""

import gzip
import os
import shutil
import statistics
import sys
import tempfile
import time
from pathlib import Path

import pexpect
import rich
from platformdirs import user_cache_dir

from snopar.frontends.cli import main
from snopar.frontends.web.folder import files_under, zipped
from tests.benchmarks.measuring import SNOPAR, Figure
from tests.frontends.web.visiting import serving, visiting

_ROUNDS = 3
_SENTENCES = ["the girl saw a man", "the man saw a girl with a hat", "the girl saw a hat"] * 5
_BARE_WORKER = """
import { loadPyodide } from "./pyodide.mjs";
const rich = fetch("rich.zip").then((response) => response.arrayBuffer());
const pyodide = await loadPyodide();
pyodide.unpackArchive(await rich, "zip");
pyodide.runPython("import rich.console");
postMessage("ready");
"""
_BARE_PAGE = """<script>new Worker("worker.js", { type: "module" }).onmessage = () => {
  window.ready = performance.now(); }</script>"""
# Types a sentence, and gives the times at which it was typed and its result was in the page.
_TYPE = """
const [sentence, done] = arguments, log = document.getElementById("log"), began = performance.now();
document.getElementById("line").value = sentence;
document.getElementById("enter").click();
new MutationObserver((_, observer) => {
  if (log.ariaBusy === "true") return;
  observer.disconnect();
  done([began, performance.now(), log.textContent.includes("BUILD STRUCTURE")]);
}).observe(log, { attributes: true });
"""


def _write_bare_site(folder):
    cache = Path(user_cache_dir("snopar", appauthor=False), "web")
    newest = max(cache.glob("npm-*/built-*"), key=lambda path: path.stat().st_mtime)
    shutil.copytree(newest.parent / "node_modules/pyodide", folder)
    sources = files_under(Path(rich.__file__).parent)
    (folder / "rich.zip").write_bytes(
        zipped({f"rich/{name}": text for name, text in sources.items() if name.endswith(".py")})
    )
    (folder / "worker.js").write_text(_BARE_WORKER)
    (folder / "index.html").write_text(_BARE_PAGE)


def _terminal_times():
    """From Enter to the next prompt, through a pseudo-terminal."""
    # Nobody here would answer where the cursor is, and the prompt would wait a second for that.
    settings = os.environ | {"TERM": "xterm-256color", "PROMPT_TOOLKIT_NO_CPR": "1"}
    shell = pexpect.spawn(SNOPAR, ["simple"], dimensions=(40, 80), env=settings, encoding="utf-8")
    shell.delaybeforesend = shell.delayafterread = None
    for sentence in [_SENTENCES[0], *_SENTENCES]:
        shell.expect_exact("snopar>")
        shell.send(sentence)
        time.sleep(0.3)
        began = time.perf_counter()
        shell.send("\r")
        shell.expect_exact("BUILD STRUCTURE")
        shell.expect_exact("\x1b[?2004h")  # The next prompt turns on bracketed paste.
        yield time.perf_counter() - began
    shell.close(force=True)


def page_figures(browser="chromium"):
    bare, first, later = [], [], []
    with tempfile.TemporaryDirectory() as name, serving(name, knows_wasm=True) as server:
        folder = Path(name)
        main(["web", "simple", "-o", str(folder / "site")])
        _write_bare_site(folder / "bare")
        with visiting(browser) as page:
            for number in range(_ROUNDS):  # Each at a new address, so that nothing is cached.
                for each in ("bare", "site"):
                    (folder / f"{each}{number}").symlink_to(each)
                page.open(f"{server.address}bare{number}/")
                bare.append(page.wait(lambda: page.run("return window.ready")) / 1000)
                page.open(f"{server.address}site{number}/")
                _, ended, parsed = page.driver.execute_async_script(_TYPE, _SENTENCES[0])
                assert parsed
                first.append(ended / 1000)
                page.wait(lambda: page.run("return navigator.serviceWorker.controller"))
            for sentence in _SENTENCES:
                time.sleep(0.3)
                began, ended, _ = page.driver.execute_async_script(_TYPE, sentence)
                later.append((ended - began) / 1000)
        files = files_under(folder / "site")
    size = sum(len(gzip.compress(it, 6)) for name, it in files.items() if "logic" not in name)
    yield Figure("Page: megabytes gzipped", size / 1e6, "at most", 12)
    terminal = statistics.median([*_terminal_times()][1:])
    for title, above, below, target in [
        ("Page: first parse / Pyodide and Rich", min(first), min(bare), 1.5),
        ("Page: later sentence / the terminal's", statistics.median(later), terminal, 4),
    ]:
        yield Figure(title, above / below, "at most", target, f"{above:.3g} s / {below:.3g} s")


if __name__ == "__main__":
    for figure in page_figures(*sys.argv[1:]):
        missed = ", MISSED" * (not figure.holds)
        print(
            f"{figure.name}: {figure.value:.3g} (at most {figure.target}{missed}) {figure.detail}"
        )
