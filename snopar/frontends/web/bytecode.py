"""Compiling the site's Python ahead of time. This runs in Pyodide, when a site is written."""

import gzip
import marshal
import sys
import warnings
from collections.abc import Mapping
from contextlib import suppress
from importlib import import_module
from importlib.util import MAGIC_NUMBER
from pathlib import Path
from zipfile import ZIP_STORED

from snopar.frontends.web.folder import files_under, unzipped, zipped
from snopar.text.saving import write_atomically

_LOGIC = ("nltk.sem.logic", "nltk.sem.drt", "nltk.sem.evaluate")


def write_archives(folder: str) -> None:
    """Zip the packages, NLTK's logic and the standard library, with bytecode for what is used."""
    warnings.simplefilter("ignore")
    build = Path(folder)
    packages = files_under(build / "packages")
    for name in packages:
        with suppress(ImportError):
            if name.startswith("snopar/") and name.endswith(".py"):
                import_module(_module_of(name))
    import_module("markdown_it")
    import_module("wcwidth")
    in_use = set(sys.modules)
    sys.path.insert(0, str(build / "logic"))
    try:
        for module in _LOGIC:
            import_module(module)
        logic = files_under(build / "logic")
    except Exception:  # This version of NLTK does not run here. The command then says so.
        logic = {}
    logic = {name: text for name, text in logic.items() if _module_of(name) in sys.modules}
    library = unzipped(Path(next(p for p in sys.path if p.endswith(".zip"))).read_bytes(), "")
    for name, files in {
        "packages": _compiled(
            packages, {*in_use, *(_module_of(n) for n in packages if n.startswith("snopar/"))}
        ),
        "logic": _compiled(logic, set(sys.modules)),
        "library": _compiled(library, set(sys.modules)),
    }.items():
        # Compressing the whole is a third smaller than compressing each file, and quicker to undo.
        archive = (
            zipped(files) if name == "logic" else gzip.compress(zipped(files, ZIP_STORED), mtime=0)
        )
        write_atomically(build / f"{name}.{'zip' if name == 'logic' else 'gzip'}", archive)


def _module_of(path: str) -> str:
    return path.removesuffix(".py").removesuffix("/__init__").replace("/", ".")


def _compiled(files: Mapping[str, bytes], modules: set[str]) -> dict[str, bytes]:
    """These modules as .pyc files that stand without their sources."""
    found = dict(files)
    for name, source in files.items():
        if name.endswith(".py") and _module_of(name) in modules:
            code = compile(source, name, "exec", dont_inherit=True)
            found[f"{name}c"] = MAGIC_NUMBER + bytes(12) + marshal.dumps(code)
            del found[name]
    return found
