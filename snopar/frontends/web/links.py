"""Links that carry a grammar, its words and a sentence, as compressed JSON in the fragment."""

import json
import zlib
from base64 import urlsafe_b64decode, urlsafe_b64encode
from itertools import count
from pathlib import Path

from snopar.frontends.web.folder import inside, side_by_side, write_files
from snopar.text.diagnostics import SnoparError
from snopar.text.source import Source
from snopar.workspace.document import Document, shown
from snopar.workspace.includes import main_files
from snopar.workspace.library import Kind, bundled
from snopar.workspace.loading import kind_of, open_path
from snopar.workspace.session import Session

_PREFIX = "try1="  # The number is the format's version.
_LONGEST_LINK, _MOST_BYTES, _MOST_FILES = 32_000, 1_000_000, 50


def fragment_for(session: Session, sentence: str) -> str:
    """A bundled file that is unchanged goes by its name alone."""
    mains = main_files(session.grammars)
    named = [*mains, *(each for each in session.lexicons if each.source.text)]
    everything = side_by_side(dict.fromkeys([*session.grammars, *named]), mains[-1])
    own = {name: each for name, each in everything.items() if each.unsaved or not each.bundled}
    content = {
        "files": {name: each.source.text for name, each in own.items()},
        "open": [[each.kind, name] for name, each in everything.items() if each in named],
        "sentence": sentence,
    }
    data = json.dumps(content, ensure_ascii=False).encode()
    fragment = _PREFIX + urlsafe_b64encode(zlib.compress(data, 9)).decode().rstrip("=")
    if len(fragment) > _LONGEST_LINK or len(data) > _MOST_BYTES or len(own) > _MOST_FILES:
        raise SnoparError("These files are too large for a link. Download them, and send those.")
    return fragment


def open_fragment(fragment: str) -> tuple[list[Document], str]:
    """The documents and the sentence. The files go in a new folder, so they replace nothing."""
    try:
        data = urlsafe_b64decode(fragment.removeprefix(_PREFIX) + "==")
        content = json.loads(zlib.decompressobj().decompress(data, _MOST_BYTES))
        files = {name: text.encode() for name, text in content["files"].items()}
        wanted: list[tuple[Kind, str]] = [(kind, name) for kind, name in content["open"]]
        sentence = " ".join(content["sentence"].split())
        shipped = {path.name: path for path in bundled()}
        if not (
            0 < len(wanted) <= _MOST_FILES >= len(files)
            and all(kind in ("grammar", "lexicon") for kind, _ in wanted)
            and all(name in files or name in shipped for _, name in wanted)
            and all(kind_of(Source(name, text)) for name, text in content["files"].items())
        ):
            raise ValueError
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError, zlib.error):
        raise SnoparError(
            "This link is cut short, damaged, or from a newer SNOPAR. Ask for it again."
        ) from None
    folders = (Path(f"shared-{number}") for number in count(1))
    folder = next(each for each in folders if not each.exists() or _holds(each, files))
    write_files(folder, files)
    paths = shipped | {name: Path(shown(inside(name, folder))) for name in files}
    return [open_path(paths[name], kind, None) for kind, name in wanted], sentence


def _holds(folder: Path, files: dict[str, bytes]) -> bool:
    paths = {inside(name, folder): content for name, content in files.items()}
    return all(path.is_file() and path.read_bytes() == content for path, content in paths.items())
