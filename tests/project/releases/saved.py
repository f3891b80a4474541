"""Files that a release saves itself, by the keys that a person would press."""

from __future__ import annotations

import os
import pty
import select
import subprocess
import tempfile
from pathlib import Path
from random import Random

import model
from case import Case, Result, call
from commands import some_problem
from problems import NAMES, TITLES
from release import Release


def save_on_screen(program: str, problem: list[str]) -> bytes:
    """Empty if the release refuses the problem."""
    keyboard, terminal = pty.openpty()
    with tempfile.TemporaryDirectory() as folder:
        child = subprocess.Popen(
            [program, *problem],
            cwd=folder,
            stdin=terminal,
            stdout=terminal,
            stderr=terminal,
            env={"TERM": "vt100", "LINES": "24", "COLUMNS": "80"},
            start_new_session=True,
        )
        seen = b""
        while child.poll() is None:
            if select.select([keyboard], [], [], 0.01)[0]:
                was_ready = b"quit" in seen
                seen += os.read(keyboard, 4096)
                if b"quit" in seen and not was_ready:
                    os.write(keyboard, b"s\rq")
        os.close(keyboard)
        os.close(terminal)
        return b"".join(file.read_bytes() for file in Path(folder).iterdir())


def respell(random: Random, problem: list[str]) -> list[str]:
    """The same problem with its pages as addresses, hex numbers or words, or as it is."""
    spell = random.choice([str, lambda n: hex((n + 1) << 12), hex, lambda n: NAMES[n % len(NAMES)]])
    pages = [spell(int(word.rstrip("w"))) for word in problem[-1].split() if word != "tick"]
    spelled = problem[:-1] + [problem[-1] if spell is str else " ".join(pages)]
    if "--start-pages" in spelled and random.random() < 0.3:
        place = spelled.index("--start-pages") + 1
        spelled[place] = " ".join(hex(int(page)) for page in spelled[place].split())
    return spelled


def saved_problem(random: Random, release: Release) -> Case:
    problem = [*respell(random, some_problem(random, release)), "--title", random.choice(TITLES)]
    before = call(release.program, ["solve", *problem, "--format", "json"]).json()

    def is_right(result: Result) -> bool:
        return bool(before) and result.json().get("steps") == before["steps"]

    text = save_on_screen(release.program, problem)
    return Case("saved problem", ["solve", "-", "--format", "json"], text, is_right)


def saved_worksheet(random: Random, release: Release) -> Case:
    """Empty from a release that has no worksheet."""
    string, frames = [str(page) for page in model.numbers(random)], random.randint(2, 4)
    right = model.run(string, frames)
    steps = model.run(string, frames, random.choice(["clock", "fifo", "lru"]))
    keys = "".join(str(step.pages.index(step.page) + 1) if step.fault else "h" for step in steps)
    wrong_at = next((i + 1 for i, step in enumerate(steps) if step.pages != right[i].pages), None)
    problem = ["check", "-f", str(frames), "-r", " ".join(string)]
    with tempfile.TemporaryDirectory() as folder:
        call(release.program, [*problem, "--plain"], f"{keys}\nsave {folder}/sheet\n".encode())
        text = b"".join(file.read_bytes() for file in Path(folder).iterdir())

    def is_right(result: Result) -> bool:
        return result.status == bool(wrong_at) and result.json()["first_wrong"] == wrong_at

    return Case("saved worksheet", [*problem, "--answer", "-", "--format", "json"], text, is_right)


GENERATORS = [saved_problem, saved_worksheet]
