"""Fitting Python to the browser: its folders, its Graphviz, and packages that it lacks."""

import gc
import os
import sys
from collections.abc import Callable
from importlib import invalidate_caches
from pathlib import Path

from snopar.frontends.web.bridge import Bridge
from snopar.frontends.web.display import Host
from snopar.text.diagnostics import SnoparError
from snopar.views.pictures import graphviz


class _MissingPackages:
    """An import hook, which fetches NLTK's logic when a grammar first has a formula."""

    def __init__(self, host: Host) -> None:
        self._host = host

    def find_spec(self, name: str, *_: object) -> None:
        if name == "python_calamine":
            raise SnoparError(
                "A workbook cannot be read in a browser. Save it as CSV, and add that."
            )
        if name == "nltk" and not os.path.isdir("/app/nltk"):
            if not self._host.fetch_logic("/app"):
                raise SnoparError("Formulas need a download, which failed. Go online and reload.")
            if not os.path.isdir("/app/nltk"):
                raise SnoparError(
                    "This site was written without NLTK, so formulas cannot run here."
                )
            invalidate_caches()


def serve(host: Host) -> Callable[[str], str]:
    gc.set_threshold(100_000)  # As in the terminal.
    for folder in ("/work", "/scratch"):
        os.mkdir(folder)
    os.chdir("/work")
    os.environ.update(HOME="/work", XDG_STATE_HOME="/scratch", TMPDIR="/scratch")
    for folder in ("/", "/tmp", "/home"):  # A file saved outside /work would not be stored.
        os.chmod(folder, 0o555)
    sys.meta_path.insert(0, _MissingPackages(host))
    graphviz.provided = host.graphviz
    return Bridge(host, Path("/app/files.zip").read_bytes()).answer
