"""Commands about the shell itself."""

from snopar.frontends.shell.arguments import unquoted
from snopar.frontends.shell.commands import command
from snopar.frontends.shell.help import help_lines
from snopar.frontends.shell.state import Leave, Shell
from snopar.text.diagnostics import SnoparError
from snopar.text.source import read_source
from snopar.workspace.document import output_path
from snopar.workspace.library import user_path

_MOST_SCRIPTS = 100


@command("script FILE", "FILE")
def script(shell: Shell, arguments: str) -> None:
    """Run the lines of a file as if you had typed them.

    Answers to questions come from the file too. A line that starts with # is a comment.

        :script lab1.txt
    """
    if not arguments:
        raise shell.commands.wrong_usage("script")
    shell.keyboard.scripts_run += 1
    if shell.keyboard.scripts_run > _MOST_SCRIPTS:
        shell.keyboard.waiting.clear()
        raise SnoparError(
            f"Scripts have run {_MOST_SCRIPTS} more scripts. Look for one that runs itself."
        )
    source = read_source(user_path(unquoted(arguments)), shell.session.encoding)
    shell.files.show_problems(source.encoding_warnings("^#.*"))
    if not source.lines:
        shell.screen.say(f"{source.name} is empty.")
    # The comment keeps a script that ends by running itself from passing for typed input.
    shell.keyboard.queue_first([*source.plain.splitlines(), f"# end of {source.name}"])


@command("log FILE|off", "off FILE")
def log(shell: Shell, arguments: str) -> None:
    """Write a transcript to hand in.

    It has everything since the shell started, and grows until :log off. If the file exists,
    the transcript is added to its end.

        :log lab1.log
    """
    transcript = shell.transcript
    if arguments.lower() in ("", "off"):
        if transcript.path is None:
            raise SnoparError("No transcript is being written. Start one with :log FILE.")
        shell.screen.say(f"The transcript is in {transcript.path.name}.")
        if arguments:
            trouble, transcript.path = transcript.flush(), None
            shell.screen.say(trouble or "It has ended.")
        return
    transcript.path = output_path(unquoted(arguments), shell.session.documents)
    if trouble := transcript.flush():
        raise SnoparError(trouble)
    shell.screen.say(f"Writing the transcript to {unquoted(arguments)}. :log off ends it.")


@command("help [TOPIC]", "TOPIC", aliases=("h", "?"))
def show_help(shell: Shell, arguments: str) -> None:
    """Explain a command, a notation or a parser function.

    :help commands gives a line on each command.

        :help CAT
    """
    shell.screen.show(
        help_lines(
            unquoted(arguments), shell.commands, shell.session.written.notation, shell.screen.width
        )
    )


@command("quit", aliases=("exit",))
def quit_shell(shell: Shell, arguments: str) -> None:
    """Leave, after asking about unsaved work.

    Ctrl-D does the same.

        :quit
    """
    shell.files.close()
    raise Leave
