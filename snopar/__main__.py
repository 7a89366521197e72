"""The `snopar` command. It stands above the front ends, so that none imports another."""

import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING

from snopar.frontends import cli

if TYPE_CHECKING:
    from snopar.workspace.session import Session


def main(arguments: Sequence[str] | None = None) -> int:
    return cli.main(arguments, _run_shell)


def _run_shell(session: "Session", classic: bool) -> None:
    from snopar.frontends.shell.loop import run_shell

    run_shell(session, classic)


if __name__ == "__main__":
    sys.exit(main())
