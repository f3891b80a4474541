"""Each way to install gives a program that runs elsewhere, with the source gone."""

import os
import pty
import select
import shutil
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path

from harness import SOURCE, ShellTest

QUICK = "-Dtests=disabled -Dbuildtype=debug"


def untracked(folder, names):
    return [name for name in names if folder == str(SOURCE) and (name == ".git" or name.startswith("build"))]


class Install(ShellTest):
    def setUp(self):
        super().setUp()
        shutil.copytree(SOURCE, self.folder / "source", ignore=untracked)
        self.sh("cd source && git init -q && git add -A && "
                "git -c user.name=test -c user.email=test@example.org commit -qm source")

    def assert_menu_lists_the_traces(self, program):
        self.sh("rm -rf source")
        child, terminal = pty.fork()
        if child == 0:
            os.chdir("/")
            os.execve(self.folder / program, ["pageclock"], {"TERM": "vt100", "LINES": "24", "COLUMNS": "80"})
        seen = b""
        try:
            for wanted, keys in ((b"Lecture handout", b"o"), (b"belady.trace", b"\x1b")):
                while wanted not in seen:
                    self.assertTrue(select.select([terminal], [], [], 60)[0], seen)
                    seen += os.read(terminal, 4096)
                os.write(terminal, keys)
        finally:
            os.kill(child, signal.SIGKILL)
            os.waitpid(child, 0)
            os.close(terminal)

    def test_a_clone_runs_quietly_and_installs_everything_to_a_prefix(self):
        self.sh('git clone -q "file://$PWD/source" clone && clone/scripts/run --version')
        again = self.sh("echo 1 2 | clone/scripts/run solve - -f 1 --view summary")
        self.assertEqual(again.stderr, "")
        self.assertIn("Faults: 2", again.stdout)
        self.sh('meson configure clone/build --prefix "$PWD/prefix" --libdir lib && '
                "meson install -C clone/build && cp clone/docs/example.c . && rm -rf clone")
        for path in ("man/man1/pageclock.1", "pageclock/traces/handout.trace",
                     "bash-completion/completions/pageclock", "zsh/site-functions/_pageclock",
                     "fish/vendor_completions.d/pageclock.fish"):
            self.assertGreater((self.folder / "prefix/share" / path).stat().st_size, 100)
        out = self.sh("cc -std=c11 -Wall -Werror example.c $(PKG_CONFIG_PATH=prefix/lib/pkgconfig "
                      "pkg-config --cflags --libs pageclock) && "
                      "./a.out prefix/share/pageclock/traces/handout.trace").stdout
        self.assertIn("reference 5: page 2 replaces page 0\n", out)
        self.assertIn("9 faults\n", out)
        soname = f"[libpageclock.so.{os.environ['PAGECLOCK_SOVERSION']}]"
        self.assertIn(soname, self.sh("readelf -d prefix/lib/libpageclock.so").stdout)
        exported = self.sh("nm -D --defined-only prefix/lib/libpageclock.so").stdout.splitlines()
        self.assertEqual([line for line in exported if " pageclock_" not in line], [])
        self.assert_menu_lists_the_traces("prefix/bin/pageclock")

    def test_a_clone_made_with_autocrlf_has_the_same_bytes(self):
        self.sh("git -c core.autocrlf=true clone -q source clone && diff -r -x .git source clone")
        self.assertIn("\r\n", subprocess.check_output(
            "rm clone/.gitattributes clone/scripts/run && git -C clone rm -q --cached .gitattributes && "
            "git -C clone -c core.autocrlf=true checkout -q scripts/run && cat clone/scripts/run",
            shell=True, cwd=self.folder).decode())

    def without(self, *prefixes):
        """A PATH that has all of this one's commands but those."""
        folder = Path(tempfile.mkdtemp(dir=self.folder))
        for place in filter(Path.is_dir, map(Path, os.get_exec_path())):
            for command in place.iterdir():
                link = folder / command.name
                if not command.name.startswith(prefixes) and not link.is_symlink():
                    link.symlink_to(command)
        return f"PATH={folder}"

    def test_it_builds_without_pkg_config_and_installs_nothing(self):
        bare = self.without("pkg-config", "pkgconf", "ncurses", "apt-get")
        self.assertIn("Faults: 2", self.sh(f"{bare} source/scripts/run solve -f 1 -r '1 2'").stdout)

    def test_a_narrow_curses_is_passed_over(self):
        self.write("curses.pc", "Name: curses\nDescription: narrow\nVersion: 6\nLibs: -lncurses\n")
        log = self.sh(f"PKG_CONFIG_LIBDIR=$PWD meson setup build source {QUICK}").stdout
        self.assertRegex(log, r'(?s)"wide curses".*links: NO.*"wide curses".*links: YES')

    def test_a_missing_curses_is_named_with_its_packages(self):
        self.write("curses.h", '#define NCURSES_VERSION "without wide characters"\n')
        log = self.sh(f"CFLAGS=-I$PWD meson setup build source {QUICK}", 1).stdout
        self.assertIn("needs ncurses with wide characters, and found none. Install libncurses-dev", log)

    def test_from_a_release_tarball(self):
        self.sh(f"meson setup source/build source {QUICK} && meson dist -C source/build --no-tests && "
                "tar xf source/build/meson-dist/*.tar.xz && "
                f'meson setup build pageclock-* {QUICK} --prefix "$PWD/prefix" && '
                "meson install -C build && rm -rf build pageclock-*")
        self.assert_menu_lists_the_traces("prefix/bin/pageclock")

    def test_from_the_debian_package(self):
        package = self.sh("source/scripts/build-deb out").stdout.strip()
        self.assertIn("libncursesw", self.sh(f"dpkg-deb --field {package} Depends").stdout)
        self.sh(f"lintian --fail-on error {package}")
        self.sh(f"dpkg-deb --extract {package} root && rm -rf out")
        self.assertTrue((self.folder / "root/usr/share/man/man1/pageclock.1.gz").exists())
        self.assert_menu_lists_the_traces("root/usr/bin/pageclock")


if __name__ == "__main__":
    unittest.main()
