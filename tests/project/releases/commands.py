"""What a script asks of a release, with the options that the release itself lists. The engine's
results are tested against a model elsewhere, so here any that a release gave counts as right."""

from __future__ import annotations

from functools import cache
from random import Random

import model
from case import Case, call, succeeds
from problems import TITLES
from release import Release, options

CHOSEN = "policy rules load-bit fill-bit fill-hand after-replace hit-hand count-fills first-frame"
NUMBERED = "clear-every max-count chances counter-bits window"
options_of = cache(options)


def some_rules(random: Random, release: Release) -> list[str]:
    known, flags = options_of(release.program), []
    for name in (f"--{name}" for name in f"{CHOSEN} {NUMBERED}".split()):
        if name in known and random.random() < (0.8 if name == "--policy" else 0.15):
            flags += [name, random.choice(known[name] or ["2", "3", "5"])]
    return flags


def some_problem(random: Random, release: Release) -> list[str]:
    frames, numbers = random.randint(2, 5), model.numbers(random)
    words = [f"{page}{'w' * (random.random() < 0.2)}" for page in numbers]
    flags = ["-f", str(frames), *some_rules(random, release)]
    if random.random() < 0.3:
        start = random.sample(range(8), random.randint(1, frames))
        flags += ["--start-pages", " ".join(map(str, start))]
        flags += ["--start-bits", " ".join(random.choices("01", k=len(start)))]
        if "--start-used" in options_of(release.program) and random.random() < 0.5:
            flags += ["--start-used", " ".join(map(str, random.sample(range(50), len(start))))]
    if "--window" in options_of(release.program) and random.random() < 0.2:  # it came with ticks
        words.insert(random.randrange(len(words)), "tick")
    return [*flags, "-r", " ".join(words)]


def for_programs(random: Random) -> list[str]:
    return ["--format", random.choice(["json", "csv"])]


def solve(random: Random, release: Release) -> Case:
    view = ["--view", random.choice(["steps", "grid", "summary"])]
    arguments = ["solve", *some_problem(random, release), *view, *for_programs(random)]
    return Case("solve", arguments, b"", succeeds)


def compare(random: Random, release: Release) -> Case:
    policies = ",".join(random.sample(options_of(release.program)["--policy"], 3))
    what = random.choice([["-f", "1-6", "--policies", policies], ["-f", "3", "--conventions"]])
    string = " ".join(map(str, model.numbers(random)))
    return Case("compare", ["compare", "-r", string, *what, *for_programs(random)], b"", succeeds)


def check_count(random: Random, release: Release) -> Case:
    string, frames = [str(page) for page in model.numbers(random)], random.randint(2, 4)
    believed = model.run(string, frames, random.choice(["clock", "fifo", "lru"]))
    faults = sum(step.fault for step in believed)
    status = int(faults != sum(step.fault for step in model.run(string, frames)))
    arguments = ["check", "-f", str(frames), "-r", " ".join(string), "--faults", str(faults)]
    return Case("count", arguments + for_programs(random), b"", lambda got: got.status == status)


def generate(random: Random, release: Release) -> Case:
    size = ["-f", str(random.randint(2, 4)), "--length", "10"]
    arguments = ["generate", "--seed", str(random.randrange(1000)), *size]
    return Case("generate", arguments + some_rules(random, release), b"", succeeds)


def printed_table(random: Random, release: Release) -> Case:
    problem = [*some_problem(random, release), "--title", random.choice(TITLES)]
    how = ["--view", random.choice(["steps", "grid", "summary"])]
    how += ["--format", random.choice(["text", "markdown", "latex", "csv"])]
    table = call(release.program, ["solve", *problem, *how]).out
    arguments = ["check", *problem, "--answer", "-", "--format", "json"]
    return Case("printed table", arguments, table.encode(), succeeds)


GENERATORS = [solve, compare, check_count, generate, printed_table]
