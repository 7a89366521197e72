"""Serving a written site and using it as a student would. Run this to take docs/web.png again."""

import tempfile
import threading
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

from snopar.frontends.cli import main
from tests.browser import Tab, open_browser
from tests.driving import ROOT


class _PlainHandler(SimpleHTTPRequestHandler):
    """It may know no type for WebAssembly, as some servers do not, and keeps a list of requests."""

    def guess_type(self, path):
        if path.endswith(".wasm") and not self.server.knows_wasm:
            return "application/octet-stream"
        return super().guess_type(path)

    def do_GET(self):
        self.server.asked.append(self.path)
        if not self.server.is_down:
            with suppress(ConnectionError):
                super().do_GET()

    def end_headers(self):
        self.send_header("Cache-Control", "no-store")  # So only the service worker can keep files.
        super().end_headers()

    def log_message(self, *_):
        pass


@contextmanager
def serving(folder, knows_wasm=False):
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_PlainHandler, directory=folder)) as server:
        server.asked, server.is_down, server.knows_wasm = [], False, knows_wasm
        server.address = f"http://127.0.0.1:{server.server_port}/"
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()


class Visit(Tab):
    def go(self, address):
        self.open("about:blank")
        self.open(address)
        self.settle()

    def reload(self):
        self.driver.refresh()
        self.settle()

    def settle(self):
        self.wait(lambda: self.run("return document.querySelector('#log[aria-busy=false]')"))

    def type(self, *lines):
        """What the transcript gains."""
        before = len(self.texts("#log .line"))
        for line in lines:
            self.find("#line").send_keys(line, "\ue007")
            self.settle()
        return "\n".join(self.texts("#log .line")[before:])

    def edited_text(self):
        return "\n".join(self.texts(".cm-line"))

    def edit_line(self, number, text):
        """Replace a line, by keyboard."""
        self.click("Files")
        self.wait(lambda: self.texts(".cm-line")[number - 1 :])
        self.find(".cm-content").send_keys("\ue009\ue011")  # Ctrl-Home
        lines = self.driver.find_elements("css selector", ".cm-line")
        self.run("getSelection().selectAllChildren(arguments[0])", lines[number - 1])
        self.wait(lambda: "cm-activeLine" in lines[number - 1].get_attribute("class"))
        self.press(text or "DELETE")


@contextmanager
def visiting(browser, downloads=None):
    with open_browser(browser, downloads) as tab:
        yield Visit(tab.driver, browser)


def take_picture():
    with tempfile.TemporaryDirectory() as folder, serving(folder) as server:
        main(["web", "1", "-o", folder])
        with visiting("chromium") as page:
            page.go(server.address)
            page.type("the dog sees a cat")
            page.click("Steps")
            page.wait_for(".count", "1 of")
            while "CAT N" not in page.text(".headline"):
                page.click("Next")
            page.run("document.activeElement.blur()")
            page.driver.save_screenshot(ROOT / "docs/web.png")


if __name__ == "__main__":
    take_picture()
