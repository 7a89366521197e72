"""Real browsers, through Selenium. Their tests run only where SNOPAR_BROWSERS names them."""

import os
import shutil
import time
from contextlib import contextmanager

import pytest

BROWSERS = os.environ.get("SNOPAR_BROWSERS", "").split()
_SKIP = pytest.mark.skip(reason="the pages were not tried in Chromium and Firefox; .ci/run does it")
EACH_BROWSER = BROWSERS or [pytest.param("", marks=_SKIP)]
_CHROMIUM_FLAGS = [
    *("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update", "--disable-dev-shm-usage"),
]


def _program(*names):
    found = next(filter(None, map(shutil.which, names)), None)
    assert found, f"{names[0]} is not on PATH"
    return found


@contextmanager
def open_browser(name, downloads=None):
    from selenium import webdriver

    if name == "chromium":
        options = webdriver.ChromeOptions()
        options.binary_location = _program("chromium", "chromium-browser")
        for flag in _CHROMIUM_FLAGS + ["--no-sandbox"] * (os.geteuid() == 0):
            options.add_argument(flag)
        options.add_experimental_option("prefs", {"download.default_directory": str(downloads)})
        driver = webdriver.Chrome(options, webdriver.ChromeService(_program("chromedriver")))
    else:
        options = webdriver.FirefoxOptions()
        options.binary_location = _program("firefox-esr", "firefox")
        options.add_argument("--headless")
        options.set_preference("browser.download.folderList", 2)
        options.set_preference("browser.download.dir", str(downloads))
        options.set_preference("browser.download.alwaysOpenPanel", False)
        driver = webdriver.Firefox(options, webdriver.FirefoxService(_program("geckodriver")))
    try:
        driver.set_script_timeout(120)
        tab = Tab(driver, name)
        tab.resize(1280, 720)
        yield tab
    finally:
        driver.quit()


class Tab:
    def __init__(self, driver, name):
        self.driver, self.name = driver, name
        self.run, self.open = driver.execute_script, driver.get

    def find(self, selector):
        return self.driver.find_element("css selector", selector)

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map((e) => e.textContent)"
        return self.run(script, selector)

    def text(self, selector):
        return " ".join(self.texts(selector)).strip()

    def click(self, label):
        """The visible button with this text or label, the last if there are several."""
        path = f'//button[text()="{label}" or @aria-label="{label}"]'

        def visible():
            return [b for b in self.driver.find_elements("xpath", path) if b.is_displayed()]

        self.wait(visible)[-1].click()

    def press(self, *keys):
        from selenium.webdriver import ActionChains, Keys

        ActionChains(self.driver, 0).send_keys(*(getattr(Keys, k, k) for k in keys)).perform()

    def wait(self, condition, seconds=60):
        deadline = time.monotonic() + seconds
        while not (found := condition()):
            assert time.monotonic() < deadline, self.text("#notices, #log, #problems, .now")[-1000:]
            time.sleep(0.05)
        return found

    def wait_for(self, selector, text):
        self.wait(lambda: text in self.text(selector))

    def resize(self, width, height, dark=False):
        """Only Chromium can be as narrow as a phone, or turn dark."""
        if self.name != "chromium":
            self.driver.set_window_size(width, height + 90)
            return
        size = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        scheme = {"name": "prefers-color-scheme", "value": "dark" if dark else "light"}
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
        self.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": [scheme]})
        self.driver.execute_async_script("requestAnimationFrame(() => setTimeout(arguments[0]))")

    def accessibility_faults(self):
        """What axe-core finds serious. .ci/run installs it and names it in SNOPAR_AXE."""
        with open(os.environ["SNOPAR_AXE"], encoding="utf-8") as file:
            self.run(file.read() + ";window.axe = axe")
        found = self.driver.execute_async_script("axe.run().then(r => arguments[0](r.violations))")
        return [
            (each["id"], node["html"][:200], node["failureSummary"])
            for each in found
            for node in each["nodes"]
            if each["impact"] in ("serious", "critical")
        ]
