"""A long search for an edit, through a real pseudo-terminal."""

from tests.frontends.shell.test_terminal import CONTROL_C, Terminal


def test_a_long_search_shows_progress_and_stops_on_ctrl_c():
    terminal = Terminal("english")
    try:
        terminal.type(":trace off")
        terminal.type("the the of the and the", ":why")
        terminal.type(":suggest", "edits. Ctrl-C stops.")
        terminal.press(CONTROL_C, "Stopped by Ctrl-C, after trying")
        assert "edits. Ctrl-C stops." not in terminal.text
    finally:
        terminal.child.close(force=True)
