"""Running a suite over one student's grammar, in a process of its own that can be stopped."""

import multiprocessing
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

from snopar.analysis.suites import Case, Report, Suite, Verdict, run_cases
from snopar.text.diagnostics import GrammarError, SnoparError
from snopar.text.display import counted, shorten
from snopar.workspace.session import Session

_MEMORY = 1 << 30


class Setting(NamedTuple):
    """What is the same for every student."""

    lexicons: list[str]
    notation: str | None
    encoding: str | None
    start: str | None
    max_steps: int
    seconds: int


class Grade(NamedTuple):
    grammar: str
    report: Report  # A sentence that was never tried has failed.
    note: str


def grade(grammar: str, suite: Suite, setting: Setting) -> Grade:
    receiver, sender = multiprocessing.Pipe(duplex=False)
    worker = multiprocessing.Process(
        target=_work, args=(sender.send, grammar, suite.cases, setting)
    )
    worker.start()
    sender.close()
    verdicts, notes, deadline = list[Verdict](), list[str](), time.monotonic() + setting.seconds
    try:
        while len(verdicts) < len(suite.cases):
            if not receiver.poll(max(0, deadline - time.monotonic())):
                notes.append(f"Stopped at the limit of {counted(setting.seconds, 'second')}.")
                break
            message = receiver.recv()
            if isinstance(message, str):
                notes.append(message)
            else:
                verdicts.append(message)
    except EOFError:
        notes = notes or ["It stopped early; the file may be too large for the memory."]
    finally:
        worker.kill()
        worker.join()
        receiver.close()
    notes += [verdict.got for verdict in verdicts if verdict.problem == "error"][:1]
    verdicts += [Verdict(case, "error") for case in suite.cases[len(verdicts) :]]
    return Grade(grammar, Report(suite, verdicts), shorten(" ".join(" ".join(notes).split()), 300))


def _work(
    send: Callable[[str | Verdict], None], grammar: str, cases: list[Case], setting: Setting
) -> None:
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_DATA, (_MEMORY, _MEMORY))
    try:
        session = Session(setting.notation, setting.encoding)
        session.open(grammars=[grammar], lexicons=setting.lexicons)
        session.start = session.require_grammar().start_named(setting.start)
        session.max_steps = setting.max_steps
        if session.repaired:
            send(f"Ran with {counted(len(session.written.errors), 'error')} repaired.")
        for verdict in run_cases(session, cases):
            send(verdict._replace(got=verdict.got[:1000]))
    except GrammarError as error:
        first, errors = error.diagnostics[0], counted(len(error.diagnostics), "error")
        send(f"{errors}; line {first.place.line}: {first.message}")
    except SnoparError as error:
        send(str(error))
    except (MemoryError, KeyboardInterrupt):
        pass  # The parent sees the pipe close, and says so.
    except Exception as error:
        send(f"SNOPAR itself went wrong on this file ({type(error).__name__}).")
