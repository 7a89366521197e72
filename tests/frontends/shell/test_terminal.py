"""The shell through a real pseudo-terminal, read from an emulated 80 by 24 screen."""

import re
import time
from pathlib import Path

import pexpect
import pyte
import pytest

from tests.engines.random_atns import EXPLODING_ATN
from tests.making import COMMAND, environment, write

CONTROL_C, CONTROL_D, LEFT, RIGHT, UP = "\x03", "\x04", "\x1b[D", "\x1b[C", "\x1b[A"


class Terminal:
    def __init__(self, *arguments, rows=24, **variables):
        settings = environment(**{"TERM": "xterm-256color", "LC_ALL": "C.UTF-8"} | variables)
        self.child = pexpect.spawn(
            COMMAND[0], [*COMMAND[1:], *arguments], env=settings, dimensions=(rows, 80)
        )
        self.child.delaybeforesend = None
        self.screen, self.raw = pyte.HistoryScreen(80, rows, history=2_000), b""
        self.screen.write_process_input = self.child.send  # It answers "where is the cursor?"
        self.stream = pyte.ByteStream(self.screen)

    @property
    def text(self):
        above = ("".join(line[x].data for x in range(80)) for line in self.screen.history.top)
        return "\n".join(line.rstrip() for line in (*above, *self.screen.display))

    def wait(self, wanted, at_cursor=False):
        deadline = time.monotonic() + 30
        while wanted not in (self.screen.display[self.screen.cursor.y] if at_cursor else self.text):
            assert time.monotonic() < deadline, f"{wanted!r} never came:\n{self.text}"
            self._read()

    def _read(self):
        try:
            data = self.child.read_nonblocking(65536, 0.05)
        except pexpect.TIMEOUT:
            return
        self.raw += data
        self.stream.feed(data)
        assert b"Traceback" not in self.raw and b"itself went wrong" not in self.raw, self.text

    def press(self, keys, wanted):
        self.child.send(keys)
        self.wait(wanted)

    def type(self, line, wanted="", prompt="snopar>"):
        """Type a line at an empty prompt, and wait for some text."""
        self.wait(prompt.ljust(80), at_cursor=True)
        self.child.send(line)
        self.wait(f"{prompt} {line}"[:80], at_cursor=True)
        self.press("\r", wanted)

    def ended(self):
        self.child.expect(pexpect.EOF)
        self.child.close()
        return self.child.exitstatus


@pytest.fixture
def start():
    terminals = []

    def started(*arguments, **variables):
        terminals.append(Terminal(*arguments, **variables))
        return terminals[-1]

    yield started
    for terminal in terminals:
        terminal.child.close(force=True)


def test_parse_examine_add_a_word_fixup_save_and_start_again(start):
    shell = start()
    shell.type("did you walk to the village", "│")
    assert "COMPLEMENT STRING: YOU WALK TO THE VILLAGE" in shell.text
    shell.type("POP(PATH)", "POPS  S, level 1")
    shell.type(":pop SUBJ", "(NP(PRO YOU))  S, level 1")
    shell.type("the zebra sleeps", "ZEBRA NOT IN LEXICON")
    shell.type("yes", prompt=">")
    shell.type("zebra", prompt="WORD?")
    shell.type("(N)(NBR SING)", "Added to", prompt="FEATURE STRING")
    shell.type("", "(N ZEBRA)", prompt="WORD?")
    shell.type("FIXUP")
    shell.type("s SNP /DCL/STATEMENT/", "'STATEMENT'", prompt="FIXUP>")
    shell.type("run", "The structure has changed", prompt="FIXUP>")
    shell.type("d 1,20", "Deleted 20 lines", prompt="FIXUP>")
    shell.type("u", "No errors now", prompt="FIXUP>")
    shell.type("q", "unsaved changes", prompt="FIXUP>")
    shell.type(":save", "Saved english.lex")
    shell.type("quit")
    assert shell.ended() == 0
    start().type("a zebra sleeps", "(TYPE STATEMENT)")


def test_enter_accepts_the_entry_on_offer(start):
    shell = start()
    shell.type(":add yak", "YAK= (N)(NBR SING).")
    shell.type("", "To add YAKS too", prompt="FEATURE STRING")
    shell.type(":add yak (N)(NBR PLURAL)", "not agree with PLURAL")
    shell.type(":save", "Saved")
    assert Path("english.lex").read_text().count("YAK=") == 2


def test_a_line_is_edited_in_place(start):
    shell = start("angas")
    shell.type(":fixup 1")
    shell.wait("1 * The noun phrase")
    shell.press(" more\r", "angas.sno*")
    shell.type(":fixup diff", "+* The noun phrase")


def test_control_keys_lose_nothing(start):
    shell = start()
    shell.type(":add yak (N)", "Added to")
    shell.type("the gnu sleeps", "NOT IN LEXICON")
    shell.wait(">".ljust(80), at_cursor=True)
    shell.press(CONTROL_C, "Stopped. Nothing is lost.")
    shell.wait("snopar>", at_cursor=True)
    shell.press(CONTROL_D, "Save them before leaving?")
    shell.type("yes", prompt="yes, no or cancel?")
    assert shell.ended() == 0 and "YAK" in Path("english.lex").read_text()


def test_control_c_stops_a_long_parse(start):
    shell = start(write("g.atn", EXPLODING_ATN), "--max-steps", "999999999")
    shell.type("a " * 35 + "a", "BACKTRACK")
    shell.press(CONTROL_C, "Stopped. Nothing is lost.")


def test_unsaved_work_is_offered_after_a_kill(start):
    shell = start()
    shell.type(":add yak (N)", "unsaved changes")
    shell.child.kill(9)
    again = start()
    again.type("yes", "Recovered", prompt="yes or no?")
    again.type(":looklex yak", "YAK= (N)")


def test_one_file_in_two_shells(start):
    one, other = start(write("w.lex", "DOG= (N).\n")), start("w.lex")
    other.wait("snopar>")
    one.type(":add yak (N)", "Added to")
    other.type(":add gnu (N)", "Added to")
    one.type(":save", "Saved w.lex")
    other.type(":save", "changed by someone else")
    other.type("yes", "Saved w.lex", prompt="yes or no?")
    assert "GNU" in Path("w.lex").read_text() and "YAK" in Path("w.lex.bak").read_text()


def test_completion_history_and_unknown_words(start):
    shell = start()
    shell.wait("english.sno | english.lex")
    shell.press(":regi\t", "snopar> :registers")
    shell.press("\r", "Nothing has been parsed")
    shell.wait("snopar>".ljust(80), at_cursor=True)
    shell.child.send(UP)
    shell.wait(":registers", at_cursor=True)
    shell.press("\x15the qqq.", "the qqq.")
    line = shell.screen.buffer[shell.screen.cursor.y]
    assert (line[8].underscore, line[12].underscore) == (False, True)


def test_the_stepper_fills_the_screen_and_moves_both_ways(start):
    shell = start()
    shell.type(":step did you walk", "Step 1 of")
    shell.press(RIGHT * 3, "Step 4 of")
    shell.press(LEFT, "Step 3 of")
    shell.press("wSUBJ\r", "stops when SUBJ is set")
    shell.press("c", "* S  SUBJ")
    assert "DID YOU ▶WALK" in shell.text and re.search(r"▶ 33 ", shell.text)
    shell.press("kVP\r", "stops at state VP")
    shell.press("c", "Calls  S > VP")
    shell.press("u", "Calls  S  state")
    shell.press("h", "The stepper's keys")
    shell.press("hf", "to edit the current line")
    shell.wait("FIXUP>", at_cursor=True)
    shell.press("q\r", "── Now")
    shell.press("q", "Left the stepper")


def test_new_builds_a_grammar_that_parses(start):
    shell = start()
    shell.type(":new mine")
    shell.type("english", prompt="LEXICON [mine.lex]?")
    answers = [("NETWORK?", "NP"), ("STATES OF NP?", "NP HEAD"), ("ARC 1 OF NP?", "class ADJ")]
    answers += [("TO STATE?", "undo"), ("ARC 1 OF NP?", "class DET"), ("TO STATE?", "HEAD")]
    answers += [("REGISTER [DET]?", "D"), ("ARC 2 OF NP?", ""), ("ARC 1 OF HEAD IN NP?", "class N")]
    answers += [("TO STATE?", "exit"), ("REGISTER [N]?", ""), ("ARC 2 OF HEAD IN NP?", "")]
    for prompt, answer in answers:
        shell.type(answer, prompt=prompt)
    shell.type("the dog", "(NP(D THE)(N DOG))")
    assert "─ DET ─▶ HEAD" in shell.text and "REGISTER ACTION" in shell.text


def test_a_lesson_is_read_a_part_at_a_time(start):
    shell = start()
    shell.type(":lesson 1", "Part 1 of")
    assert "Reading a trace" in "".join(shell.screen.display)
    shell.type(":more", ":draw NP")
    shell.type(":more", "Part 2 of")


def test_a_very_long_trace_is_shortened(start):
    shell = start(write("g.sno", "S FINDWRD('a') :S(TO(.S))F(RETURN)\n"))
    shell.type(":script " + write("s.txt", "a " * 200), ":trace all shows every one")


def test_no_color(start):
    shell = start(NO_COLOR="1")
    shell.type("hello", "│")
    assert b"38;5;" not in shell.raw and b"38;2;" not in shell.raw


def test_a_dumb_terminal_with_an_ascii_locale(start):
    bare = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    shell = start(TERM="dumb", **bare)
    shell.wait("snopar>")
    shell.press("hello world\r", "+-")
    shell.wait("snopar>".ljust(80), at_cursor=True)
    shell.press(":step\r", "STEP>")
    shell.press("n\r", "Step 2 of")
    assert shell.raw.isascii() and b"\x1b[" not in shell.raw
