"""The rules of docs/architecture.md that a compiler does not enforce."""

import json
import os
import re
import subprocess
import unittest
from pathlib import Path

from harness import SOURCE

SRC = SOURCE / "src"
BUILD = Path(os.environ["PAGECLOCK_BUILD"])
FILES = {path.relative_to(SRC).as_posix(): path.read_text("utf-8") for path in SRC.rglob("*.[ch]")}

RANK = {"text": 0, "engine": 0, "trace": 1, "answer": 2, "study": 3, "report": 4, "tui": 5, "cli": 6}
ENGINE_INTERFACE = ("engine/description.h", "engine/machine.h", "engine/ranking.h")
TRAITS = r"has_counter|PAGECLOCK_DETAIL|highest_bit|->mechanism|polic[\w\[\]]+(->|\.)(has_hand|detail)"


def may_include(name, header):
    own, other = name.split("/")[0], header.split("/")[0]
    if header in ("curses.h", "ncurses.h", "term.h"):
        return name.startswith("tui/terminal/")
    if other == "pageclock":
        return own != "text" or header == "pageclock/reporting.h"
    if other == "engine" and own != "engine" and header not in ENGINE_INTERFACE:
        return False
    return other != ".." and (other == own or RANK.get(other, -1) < RANK[own])


def calls_between_files():
    """For each source file, the others whose symbols its object needs."""
    home, needs = {}, {}
    for unit in json.loads((BUILD / "compile_commands.json").read_text("utf-8")):
        source = (BUILD / unit["file"]).resolve()
        if unit["output"].startswith("src/lib") and SRC.resolve() in source.parents:
            name = source.relative_to(SRC.resolve()).as_posix()
            listing = subprocess.check_output(["nm", "-gP", BUILD / unit["output"]], text=True)
            symbols = [line.split()[:2] for line in listing.splitlines()]
            needs[name] = [symbol for symbol, kind in symbols if kind == "U"]
            home.update((symbol, name) for symbol, kind in symbols if kind in "TDRS")
    return {name: {home[symbol] for symbol in needed if symbol in home} for name, needed in needs.items()}


def in_circles(calls):
    def reach(start):
        found, waiting = set(), [start]
        while waiting:
            fresh = calls[waiting.pop()] - found
            found |= fresh
            waiting += fresh
        return found

    return sorted(name for name in calls if name in reach(name))


class Structure(unittest.TestCase):
    def test_includes_point_one_way(self):
        wrong = [(name, header) for name, text in FILES.items()
                 for header in re.findall(r'#\s*include\s*["<](.+?)[">]', text)
                 if not may_include(name, header)]
        self.assertEqual(wrong, [])

    def test_each_kind_of_wrong_include_is_noticed(self):
        for name, header in [("trace/a.c", "answer/b.h"), ("text/a.c", "engine/machine.h"),
                             ("engine/a.c", "text/span.h"), ("text/a.c", "pageclock/types.h"),
                             ("study/a.c", "engine/serve.h"), ("tui/app.c", "curses.h"),
                             ("text/a.c", "../cli/load.h")]:
            self.assertFalse(may_include(name, header), (name, header))

    def test_no_files_call_each_other_in_a_circle(self):
        calls = calls_between_files()
        self.assertIn("text/text.c", calls["text/unicode.c"])
        self.assertEqual(in_circles({"a": {"b"}, "b": {"c"}, "c": {"a"}, "d": {"a"}}), ["a", "b", "c"])
        self.assertEqual(in_circles(calls), [])

    def test_only_the_engine_reads_a_policys_public_traits(self):
        readers = {name.split("/")[0] for name, text in FILES.items() if re.search(TRAITS, text)}
        self.assertEqual(readers, {"engine"})

    def test_each_folder_of_tests_is_a_folder_of_the_source(self):
        tests = SOURCE / "tests"
        folders = {path.parent.relative_to(tests) for path in tests.rglob("*_test.*[cy]")
                   if "__pycache__" not in path.parts}
        self.assertEqual([folder for folder in folders if not (SRC / folder).is_dir() and folder.parts[0] != "project"], [])


if __name__ == "__main__":
    unittest.main()
