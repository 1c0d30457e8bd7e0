"""The help, and the sign that a slow command is still at work."""

import io
import sys
import time

import regcalc
from regcalc.cli import app, progress


def test_help_lists_every_command_under_a_purpose(cli):
    listed = cli("--help").out.partition("Find what the regulation says:")[2]
    assert [name for name in app.commands if f"\n  {name} " not in listed] == []


class Terminal(io.StringIO):
    def isatty(self):
        return True


def test_a_slow_command_shows_that_it_works_until_it_prints(cli, monkeypatch):
    terminal = Terminal()

    def slowly(*arguments, **keywords):
        for _ in range(6000):  # until the line is there, however slow the machine is
            if "Checking" not in terminal.getvalue():
                time.sleep(0.01)
        return Finished()

    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(progress, "PATIENCE_SECONDS", 0.0)
    monkeypatch.setattr(sys, "stderr", terminal)
    monkeypatch.setattr(regcalc, "check", slowly, raising=False)
    assert cli("check", "r49/06").out == "Done.\n"
    assert "Checking" in terminal.getvalue()
    assert terminal.getvalue().endswith("\x1b[2K")  # which erases the line


class Finished:
    findings = ()

    def __str__(self):
        return "Done."
