"""The `snopar` command: arguments and exit codes. Each subcommand is a module, loaded if used."""

import gc
import io
import os
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from importlib import import_module

from snopar.frontends.cli.subcommands import SUBCOMMANDS, UNUSABLE
from snopar.text.diagnostics import SnoparError
from snopar.text.source import from_system

_INTERRUPTED, _PIPE_CLOSED = 130, 141


def main(
    arguments: Sequence[str] | None = None, run_shell: Callable[..., None] | None = None
) -> int:
    """`run_shell` is given the session if no subcommand is named."""
    # Charts and lexicons are very many small objects, and looking them over often is slow.
    gc.set_threshold(100_000)
    _prepare_streams()
    try:
        status = _run(list(sys.argv[1:] if arguments is None else arguments), run_shell)
        sys.stdout.flush()
        if arguments is None:
            gc.freeze()  # The process is ending, so a last search for garbage is wasted time.
    except KeyboardInterrupt:
        return _INTERRUPTED
    except OSError as error:
        # Python would otherwise complain again when it flushes on the way out.
        with suppress(OSError, ValueError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return _PIPE_CLOSED
        with suppress(OSError):
            where = f" ({from_system(str(error.filename))})" if error.filename else ""
            print(
                f"snopar: {error.strerror}{where}. Put that right and try again.", file=sys.stderr
            )
        return UNUSABLE
    return status


def _run(arguments: list[str], run_shell: Callable[..., None] | None) -> int:
    from snopar.frontends.cli.options import new_parser
    from snopar.views.screen import Screen

    name = arguments.pop(0) if arguments and arguments[0] in SUBCOMMANDS else "interactive"
    command = import_module(
        "snopar.frontends.web.command" if name == "web" else f"{__name__}.{name}"
    )
    parser = new_parser(name, command.__doc__ or "")
    parser.set_defaults(run_shell=run_shell)
    command.add_arguments(parser)
    options, left_over = parser.parse_known_args(arguments)  # Quicker, and nearly always enough.
    try:
        return int(command.run(parser.parse_intermixed_args(arguments) if left_over else options))
    except SnoparError as error:
        from snopar.workbench.values import Refusal

        Screen(sys.stderr).present(Refusal(error))
    except MemoryError:
        print("snopar: there is not enough memory. Try a smaller file.", file=sys.stderr)
    return UNUSABLE


def _prepare_streams() -> None:
    """Pipes carry UTF-8. A terminal gets escapes for letters that it cannot show."""
    for name in ("stdin", "stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, open(os.devnull, "r" if name == "stdin" else "w"))  # noqa: SIM115
        elif name != "stdin" and isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(
                encoding=None if stream.isatty() else "utf-8", errors="backslashreplace"
            )
