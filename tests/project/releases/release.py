"""A released commit, built from git history and installed to a folder of its own."""

from __future__ import annotations

import re
import shutil
import subprocess
from pathlib import Path
from typing import NamedTuple

from case import call


class Release(NamedTuple):
    commit: str
    source: Path
    prefix: Path

    @property
    def program(self) -> str:
        return str(self.prefix / "bin/pageclock")


def options(program: str) -> dict[str, list[str]]:
    """Each long option in the help, with its choices if it lists them."""
    found = {}
    for entry in re.split(r"\n(?=  -)", call(program, ["--help"]).out)[1:]:
        words = " ".join(entry.split("\n\n")[0].split())
        choices = re.search(r"[\w,-]+( ?\| ?[\w,-]+)+", words)
        name = re.search(r"--[\w-]+", words)[0]
        found[name] = choices[0].replace(" ", "").split("|") if choices else []
    return found


def version(program: str) -> list[int]:
    return [int(part) for part in call(program, ["--version"]).out.split()[-1].split(".")]


def run(*command: object, text: bytes = b"") -> bytes:
    done = subprocess.run(list(map(str, command)), input=text, capture_output=True, check=False)
    if done.returncode:
        raise RuntimeError(f"{command} failed:\n{done.stdout.decode()}{done.stderr.decode()}")
    return done.stdout


def install(source: Path, build: Path, prefix: Path) -> None:
    quick = ["-Dtests=disabled", "-Dmanual=disabled", "-Dbuildtype=plain"]
    run("meson", "setup", build, source, *quick, "--prefix", prefix, "--libdir", "lib")
    run("meson", "install", "-C", build)


def build_all(repository: Path, cache: Path) -> list[Release]:
    """This needs the whole history: in a shallow clone, run `git fetch --unshallow` first."""
    lines = (Path(__file__).parent / "releases.txt").read_text("utf-8").splitlines()
    releases = []
    for commit in (line for line in lines if line and not line.startswith("#")):
        folder = cache / commit
        release = Release(commit, folder / "source", folder / "prefix")
        if not (folder / "done").exists():
            shutil.rmtree(folder, ignore_errors=True)
            release.source.mkdir(parents=True)
            archive = run("git", "-C", repository, "archive", commit)
            run("tar", "-x", "-C", release.source, text=archive)
            install(release.source, folder / "build", release.prefix)
            (folder / "done").touch()
        releases.append(release)
    return releases
