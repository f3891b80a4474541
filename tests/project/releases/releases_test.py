"""The two promises: what was right in a release is the same now, unless corrections.ini says why
not. PAGECLOCK_SEED draws other inputs."""

import os
import shutil
import unittest
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from random import Random

import answers
import commands
import problems
import saved
from case import Case, Result, call, succeeds
from changes import Corrections, changes
from harness import SOURCE, ShellTest
from release import build_all, install, options, version

SEED = os.environ.get("PAGECLOCK_SEED", "")
RELEASES = build_all(SOURCE, Path(os.environ["PAGECLOCK_BUILD"]) / "releases")
PRESENT = shutil.which("pageclock")


def makers(release):
    """Each generator as a function of a Random alone, with how many cases it is to make."""
    for generator in problems.GENERATORS:
        yield generator.__name__, generator, 1500 if generator is problems.wrapped_list else 500
    yield "answer", answers.answer, 2000
    for generator in commands.GENERATORS + saved.GENERATORS:
        yield generator.__name__, lambda random, make=generator: make(random, release), 200


def try_both(release, make, seed):
    case = make(Random(seed))
    old = call(release.program, case.arguments, case.text)
    return case, old, call(PRESENT, case.arguments, case.text) if case.is_right(old) else None


class Results(unittest.TestCase):
    def test_what_was_right_is_the_same(self):
        corrections, compared, excused, broken = Corrections(), Counter(), Counter(), []
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            jobs = [
                (release, name, pool.submit(try_both, release, make, f"{SEED} {name} {number}"))
                for release in RELEASES
                for name, make, count in makers(release)
                for number in range(count)
            ]
        for release, name, job in jobs:
            case, old, new = job.result()
            compared[name] += bool(new)
            noticed = changes(case, old, new) if new else []
            if noticed and corrections.excuse(release.commit, case, new, noticed):
                excused[name] += 1
            elif noticed:
                text = case.text.decode(errors="replace")
                broken.append(f"{release.commit}, {case.kind}: {case.arguments} on {text!r}")
                broken[-1] += f"\n    {noticed[0]} {new.error}"
        for name, count in compared.items():
            print(f"{name}: {count} right results compared, {excused[name]} corrected")
        self.assertFalse(len(broken), "\n".join(broken[:200]))
        self.assertGreater(min(compared.values()), 100)
        self.assertEqual(set() if SEED else corrections.unused, set())

    def test_each_kind_of_change_is_noticed(self):
        for form, old, new, is_noticed in [
            ("json", '{"a": [1], "message": "x"}', '{"b": 2, "a": [1], "message": "y"}', False),
            ("json", '{"a": [1]}', '{"a": [2]}', True),
            ("json", '{"a": [1]}', '{"a": [1, 2]}', True),
            ("json", '{"message": "x"}', '{"b": 2}', True),
            ("json", '{"causes": [{"id": 1}]}', '{"causes": [{"id": 2}, {"id": 1}]}', False),
            ("json", '{"causes": [{"id": 1}]}', '{"causes": [{"id": 2}]}', True),
            ("csv", "a,b\n1,2\n", "a,b,c\n1,2,3\n", False),
            ("csv", "a,b\n1,2\n", "b,a\n2,1\n", True),
            ("csv", "a,b\n1,2\n", "a,b\n1,3\n", True),
            ("text", "1 2", "1 3", True),
        ]:
            with self.subTest(new):
                found = changes(
                    Case("", [form], b"", succeeds), Result(0, old, ""), Result(0, new, "")
                )
                self.assertEqual(bool(found), is_noticed)


class Interfaces(ShellTest):
    def test_every_option_and_choice_is_still_there(self):
        present = options(PRESENT)
        for release in RELEASES:
            self.assertIn("lru", options(release.program)["--policy"])
            for name, choices in options(release.program).items():
                self.assertLessEqual(set(choices), set(present[name]), name)

    def test_the_version_has_risen(self):
        for release in RELEASES:
            self.assertGreater(version(PRESENT), version(release.program))

    def test_a_program_works_once_this_is_installed_over_its_release_and_once_rebuilt(self):
        install(SOURCE, self.folder / "build", self.folder / "present")
        for release in RELEASES:
            with self.subTest(release.commit):
                self.sh(f"rm -rf prefix && cp -a '{release.prefix}' prefix")
                shutil.copy(release.source / "docs/example.c", self.folder)
                shutil.copy(release.source / "traces/handout.trace", self.folder)
                build = "cc example.c -Iprefix/include -Lprefix/lib -lpageclock"
                use = "LD_LIBRARY_PATH=prefix/lib ./a.out handout.trace"
                self.sh(f"{build} && cp -a --remove-destination present/. prefix")
                self.assertIn("\n9 faults\n", self.sh(use).stdout)
                self.assertIn("\n9 faults\n", self.sh(f"{build} && {use}").stdout)
                symbols = "nm -D --defined-only --format=just-symbols"
                before = self.sh(f"{symbols} '{release.prefix}/lib/libpageclock.so'").stdout
                now = self.sh(f"{symbols} prefix/lib/libpageclock.so").stdout
                self.assertLessEqual(set(before.split()), set(now.split()))


if __name__ == "__main__":
    unittest.main()
