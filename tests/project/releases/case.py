"""One input for two programs, and how to tell whether a result is right."""

from __future__ import annotations

import json
import subprocess
from collections.abc import Callable
from typing import Any, NamedTuple


class Result(NamedTuple):
    status: int
    out: str
    error: str

    def json(self) -> dict[str, Any]:
        return json.loads(self.out) if self.out.startswith("{") else {}


class Case(NamedTuple):
    kind: str  # what corrections.ini calls it
    arguments: list[str]
    text: bytes
    is_right: Callable[[Result], bool]


def call(program: str, arguments: list[str], text: bytes = b"") -> Result:
    done = subprocess.run([program, *arguments], input=text, capture_output=True, check=False)
    return Result(done.returncode, done.stdout.decode(), done.stderr.decode())


def succeeds(result: Result) -> bool:
    return result.status == 0
