"""Answers in the forms that the releases document, right or with one planted error, and the words
that students put around them."""

from __future__ import annotations

from random import Random

import model
from case import Case, Result
from model import Step

ABOVE = """Name: anyone
Student ID: 20231234
Homework 4, problem 2
Question 3
Date: 12 March 2026
CS 162, section 4
Group 7
Clock algorithm with {frames} frames
Here is my table.
Page replacement
Frames and reference bits
# Page table
## Solution
Reference string: {string}
I start with {frames} empty frames and the hand on frame 1.
# Lab 5: Clock with {frames} frames
Problem 1 [5 marks]
Answer 3
Page replacement 2
Tutorial 6, week 7
Part (b), 10 points"""

BELOW = """Time spent: 2 hours
Time taken: 45 minutes
Difficulty: 3 out of 5
Collaborators: none
Worked with group 12
Score: 9/10
Page 1 of 2
See slide 14.
Attempt 2
Version 3
Checked it 2 times.
Submitted at 11:45
Note: {replacements} of the faults are replacements.
Note: {fills} of the page faults just fill memory.
Note: the first {fills} faults are compulsory.
Note: 1 hit saved a page.
Note: page {victim} had its bit cleared.
{replacements} of the faults are replacements.
Of the faults, {fills} are compulsory misses.
The first {fills} references are faults.
Page {victim} is evicted first.
The first victim is page {victim}.
Page {last} is referenced last.
Page {last} is in memory at the end.
The hand starts at frame 1.
Frame 1 is filled first.
A hit sets the bit to 1.
Bits are cleared to 0 as the hand passes.
Each new page gets R = 1.
I used {frames} frames.
That took 2 pages of paper.
Faults: {faults}
So there are {faults} page faults.
Total hits = {hits}
Thanks!"""


def names(step: Step, empty: str = "-") -> list[str]:
    return [page or empty for page in step.pages]


def braces(random: Random, steps: list[Step]) -> str:
    form = random.choice(
        ["{{{0}}}", "{{{0}}} {{{1}}}", "{{{0}}} {{{1}}} hand {2}", "{3}  {{{0}}} {{{1}}}"]
    )
    return "".join(
        form.format(", ".join(names(step)), str(step.bits)[1:-1], step.hand + 1, step.page) + "\n"
        for step in steps
    )


def printed(random: Random, steps: list[Step]) -> str:
    form = random.choice(["{0}: [{1}] {2}\n", "page={0} frames=[{1}] {2}\n", "{0} -> {1} | {2}\n"])
    return "".join(
        form.format(step.page, ", ".join(names(step)), "miss" if step.fault else "hit")
        for step in steps
    )


def cells(random: Random, steps: list[Step]) -> list[list[str]]:
    """A row for each reference, under a row of labels."""
    spell = random.choice(["{0}", "{0}({1})", "{0}{2}"])
    blank_on_hits = spell == "{0}" and random.random() < 0.3
    rows = [["Page", *(f"Frame {i + 1}" for i in range(len(steps[0].pages))), "Fault"]]
    for step in steps:
        frames = [
            spell.format(page, bit, "*" * bit) if page else "-"
            for page, bit in zip(step.pages, step.bits)
        ]
        frames = [""] * len(frames) if blank_on_hits and not step.fault else frames
        rows.append([step.page, *frames, "F" if step.fault else "H"])
    return rows


def grid(random: Random, steps: list[Step]) -> str:
    rows = cells(random, steps)
    rows = [list(row) for row in zip(*rows)] if random.random() < 0.6 else rows
    separator = random.choice([",", ";", "\t", " | ", "  "])
    width = 8 if " " in separator else 0
    return "".join(separator.join(cell.ljust(width) for cell in row) + "\n" for row in rows)


def keyed(random: Random, steps: list[Step]) -> str:
    lines = [
        "Marks: " + random.choice(["", " "]).join("HF"[step.fault] for step in steps),
        "Evicted: " + ", ".join(step.evicted for step in steps if step.evicted),
        "Final: " + " ".join(names(steps[-1])),
        f"Page faults: {sum(step.fault for step in steps)}",
    ]
    return "\n".join(random.sample(lines, random.randint(1, 3))) + "\n"


def plant_error(random: Random, steps: list[Step]) -> int:
    """Makes one replacement take the wrong frame. Returns its number, or 0 if there is none."""
    places = [i for i, step in enumerate(steps) if step.evicted]
    if not places:
        return 0
    i = random.choice(places)
    pages = steps[i - 1].pages[:]
    pages[steps[i].hand] = steps[i].page
    steps[i] = steps[i]._replace(pages=pages)
    return i + 1


def answer(random: Random) -> Case:
    string, frames = [str(page) for page in model.numbers(random)][:16], random.randint(3, 4)
    steps = model.run(string, frames)
    victims = [step.evicted for step in steps if step.evicted]
    faults = sum(step.fault for step in steps)
    facts = {
        "string": " ".join(string),
        "frames": frames,
        "faults": faults,
        "hits": len(steps) - faults,
        "replacements": len(victims),
        "fills": faults - len(victims),
        "victim": (victims or string)[0],
        "last": string[-1],
    }
    write = random.choice([braces, braces, grid, grid, printed, keyed])
    wrong_at = plant_error(random, steps) if write != keyed and random.random() < 0.3 else 0
    above, below = (
        random.choice(lines.splitlines()).format(**facts) + "\n" if random.random() < 0.6 else ""
        for lines in (ABOVE, BELOW)
    )
    text = random.choice(["", "\n"]).join([above, write(random, steps), below])

    def is_right(result: Result) -> bool:
        got = result.json()
        return got.get("verdict") == ("wrong" if wrong_at else "right") and (
            got["first_wrong"] == (wrong_at or None)
        )

    arguments = ["check", "-f", str(frames), "-r", facts["string"], "--answer", "-"]
    return Case("answer", [*arguments, "--format", "json"], text.encode(), is_right)
