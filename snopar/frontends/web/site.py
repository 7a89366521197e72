"""Putting a static site together, and writing or serving it."""

import json
import mimetypes
import re
from collections.abc import Mapping
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from string import Template

from snopar.frontends.web.building import digest
from snopar.frontends.web.folder import write_files, zipped
from snopar.text.diagnostics import SnoparError

_ASSET = re.compile(r"\w+-[0-9a-f]{12}\.\w+")
_MARK = b'<meta name="generator" content="SNOPAR">'
_TYPES = {".js": "text/javascript", ".txt": "text/plain; charset=utf-8", ".css": "text/css"}


def site_files(parts: Mapping[str, bytes], handouts: Mapping[str, bytes]) -> dict[str, bytes]:
    """An asset's name holds a digest of its content, so that no cache can mix two versions."""
    files: dict[str, bytes] = {}

    def asset(name: str, content: bytes = b"") -> str:
        stem, extension = name.replace(".mjs", ".js").split(".")
        content = content or parts[name]
        url = f"assets/{stem}-{digest({name: content})}.{extension}"
        files[url] = content
        return url

    named = ("interpreter.wasm", "library.gzip", "packages.gzip", "logic.zip")
    urls = {name.partition(".")[0]: asset(name) for name in named}
    urls["files"] = asset("files.zip", zipped(handouts))
    assets = {name: {"url": url, "size": len(files[url])} for name, url in urls.items()}
    page = Template((Path(__file__).parent / "page/index.html").read_text("utf-8")).substitute(
        site=json.dumps({"worker": asset("worker.mjs"), "assets": assets}),
        script=asset("main.mjs"),
        style=asset("main.css"),
    )
    needed = [url for url in files if url != urls["logic"]]
    lists = f"const NEEDED = {json.dumps(needed)}, OPTIONAL = {json.dumps([urls['logic']])};\n"
    return files | {
        "licences.txt": parts["licences.txt"],
        "service-worker.js": lists.encode() + parts["service-worker.mjs"],
        "index.html": page.encode(),  # Last, so that it never names what is not there yet.
    }


def check_folder(folder: Path) -> None:
    page = folder / "index.html"
    if page.is_file() and _MARK in page.read_bytes():
        return
    if folder.is_file():
        raise SnoparError(f"{folder} is a file. Name a folder for the site, as in: -o site")
    for name in ("index.html", "licences.txt", "service-worker.js"):
        if (folder / name).exists():
            raise SnoparError(
                f"{folder / name} is not from SNOPAR. Name another folder, to keep it."
            )


def write_site(folder: Path, files: Mapping[str, bytes]) -> None:
    """An earlier version's assets are removed, and nothing else."""
    write_files(folder, files)
    kinds = {name.partition("-")[0] for name in files}
    for old in (folder / "assets").iterdir():
        name = f"assets/{old.name}"
        if name not in files and _ASSET.fullmatch(old.name) and name.partition("-")[0] in kinds:
            old.unlink()


def local_server(files: Mapping[str, bytes], path: str, port: int) -> ThreadingHTTPServer:
    """Serves these files under `path`, to this computer alone."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            asked = self.path.partition("?")[0]
            name = asked.removeprefix(path) or "index.html"
            # Another site's page can point its own name at 127.0.0.1, but cannot hide that name.
            is_local = self.headers.get("Host", "").partition(":")[0] in ("127.0.0.1", "localhost")
            if not (is_local and name in files):
                self.send_error(404)
                return
            self.send_response(200)
            kind = _TYPES.get(Path(name).suffix) or mimetypes.guess_type(name)[0]
            self.send_header("Content-Type", kind or "application/octet-stream")
            self.send_header("Content-Length", str(len(files[name])))
            self.end_headers()
            with suppress(ConnectionError):
                self.wfile.write(files[name])

        def log_message(self, *_: object) -> None:
            """Requests are of no interest to the user."""

    try:
        return ThreadingHTTPServer(("127.0.0.1", port), Handler)
    except (OSError, OverflowError) as error:
        raise SnoparError(
            f"Port {port} cannot be used ({getattr(error, 'strerror', error)}). End any other "
            "snopar web, or give --port. The browser keeps the work of each port apart."
        ) from None
