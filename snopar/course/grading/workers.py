"""Running tasks side by side, each in a process of its own with limits on time and memory."""

import multiprocessing
import os
import sys
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import chdir, contextmanager, suppress
from multiprocessing.connection import wait
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal, NamedTuple

from snopar.course.grading.marking import Stage

MEMORY = 1 << 30
_SECONDS_BETWEEN_MEASUREMENTS = 0.02

Send = Callable[[object], None]
# Given a way to report, and a temporary folder that is removed however the task ends.
Task = Callable[[Send, Path], None]


class Run(NamedTuple):
    task: int
    messages: list[object]
    ending: Literal["finished", "out of time", "died"]


class _Finished:
    pass


def usable_cores() -> int:
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0))
    return min(os.cpu_count() or 1, 60)  # Windows can wait for no more at once.


def can_limit_memory() -> bool:
    return sys.platform != "win32"


def run_tasks(tasks: Sequence[Task], seconds: float, at_once: int) -> Iterator[Run]:
    """Run up to `at_once` tasks at a time, and yield each result as soon as it ends."""
    waiting, running = list(enumerate(tasks))[::-1], list[_Worker]()
    try:
        while waiting or running:
            while waiting and len(running) < at_once:
                running.append(_Worker(*waiting.pop(), seconds))
            soonest = min(worker.deadline for worker in running)
            wait([worker.receiver for worker in running], max(0, soonest - time.monotonic()))
            for worker in list(running):
                if run := worker.listen():
                    running.remove(worker)
                    worker.stop()
                    yield run
    finally:
        for worker in running:
            worker.stop()


class _Worker:
    def __init__(self, number: int, task: Task, seconds: float) -> None:
        self.number, self.seconds, self.messages = number, seconds, list[object]()
        self.folder = TemporaryDirectory(prefix="snopar-", ignore_cleanup_errors=True)
        self.receiver, sender = multiprocessing.Pipe(duplex=False)
        arguments = task, sender.send, Path(self.folder.name).resolve(), os.getcwd()
        self.process = multiprocessing.Process(target=_work, args=arguments, daemon=True)
        with _away_from_the_current_folder():
            self.process.start()
        sender.close()
        self.deadline = time.monotonic() + seconds

    def listen(self) -> Run | None:
        """Read the worker's messages. Returns its result once it has ended or is out of time."""
        try:
            while self.receiver.poll():
                message = self.receiver.recv()
                if isinstance(message, _Finished):
                    return Run(self.number, self.messages, "finished")
                if isinstance(message, Stage):
                    self.deadline = time.monotonic() + self.seconds
                self.messages.append(message)
                if time.monotonic() > self.deadline:
                    break
        except (EOFError, OSError):
            return Run(self.number, self.messages, "died")
        late = time.monotonic() > self.deadline
        return Run(self.number, self.messages, "out of time") if late else None

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self.receiver.close()
        self.folder.cleanup()


@contextmanager
def _away_from_the_current_folder() -> Iterator[None]:
    """A new Python imports from its folder first, where a student may have left a struct.py.

    So it starts in the standard library's, and is handed a path without the current one.
    """
    here, before = os.path.realpath(os.curdir), sys.path
    home = str(Path(__file__).resolve().parents[3])
    sys.path = [*(each for each in before if os.path.realpath(each) != here), home]
    try:
        with chdir(os.path.dirname(os.__file__)):
            yield
    finally:
        sys.path = before


def _work(task: Task, send: Send, folder: Path, current: str) -> None:
    os.chdir(current)
    _limit_memory()
    # The parent sees the pipe close, and says so.
    with suppress(MemoryError, KeyboardInterrupt, BrokenPipeError):
        task(send, folder)
        send(_Finished())


def _limit_memory() -> None:
    """Only Linux enforces a limit on all of a process's data. Elsewhere we watch it ourselves."""
    if sys.platform == "win32":
        return
    import resource

    if sys.platform == "linux":
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_DATA, (MEMORY, MEMORY))
            return
    unit = 1 if sys.platform == "darwin" else 1024

    def watch() -> None:
        while resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit <= MEMORY:
            time.sleep(_SECONDS_BETWEEN_MEASUREMENTS)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
