"""Commands about the shell itself."""

from snopar.text.diagnostics import SnoparError
from snopar.text.source import read_source
from snopar.workbench.arguments import unquoted
from snopar.workbench.commands import command
from snopar.workbench.state import Leave, Workbench
from snopar.workspace.document import output_path
from snopar.workspace.library import user_path
from snopar.workspace.naming import refuse_other_kind

HEADING = "The shell"
_MOST_SCRIPTS = 100


@command("script FILE", "FILE")
def script(bench: Workbench, arguments: str) -> None:
    """Run the lines of a file as if you had typed them.

    Answers to questions come from the file too. A line that starts with # is a comment.

        :script lab1.txt
    """
    if not arguments:
        raise bench.commands.wrong_usage("script")
    bench.scripts_run += 1
    if bench.scripts_run > _MOST_SCRIPTS:
        bench.waiting.clear()
        raise SnoparError(
            f"Scripts have run {_MOST_SCRIPTS} more scripts. Look for one that runs itself."
        )
    source = read_source(user_path(unquoted(arguments)), bench.session.encoding)
    bench.show_problems(source.encoding_warnings("^#.*"))
    if not source.lines:
        bench.say(f"{source.name} is empty.")
    # The comment keeps a script that ends by running itself from passing for typed input.
    bench.queue_first([*source.plain.splitlines(), f"# end of {source.name}"])


@command("log FILE|off", "off FILE")
def log(bench: Workbench, arguments: str) -> None:
    """Write a transcript to hand in.

    Everything from the start until :log off is added to the end of the file.

        :log lab1.log
    """
    transcript = bench.transcript
    if arguments.lower() in ("", "off"):
        if transcript.path is None:
            raise SnoparError("No transcript is being written. Start one with :log FILE.")
        bench.say(f"The transcript is in {transcript.path.name}.")
        if arguments:
            trouble, transcript.path = transcript.flush(), None
            bench.say(trouble or "It has ended.")
        return
    path = output_path(unquoted(arguments), bench.session.documents)
    refuse_other_kind(unquoted(arguments))
    transcript.path = path
    if trouble := transcript.flush():
        raise SnoparError(trouble)
    bench.say(f"Writing the transcript to {unquoted(arguments)}. :log off ends it.")


@command("quit", aliases=("exit",))
async def quit_shell(bench: Workbench, arguments: str) -> None:
    """Leave, after asking about unsaved work.

    :quit
    """
    await bench.files.close()
    raise Leave
