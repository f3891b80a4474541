"""Problems in the notations that the releases document. Each generator knows what it wrote."""

from __future__ import annotations

import gzip
from collections.abc import Sequence
from random import Random

import model
from case import Case, Result

LABELS = ["Reference string:\n", "Reference string: ", "references: ", "Pages:\n", "Trace: ", "3) "]
TITLES = """Homework 4; Exam, question 2; Belady's anomaly; Lab 3 input; CS 162 Spring 2026;
Address trace; Page references; Memory addresses; Reference string; Virtual address stream;
Page trace of gcc; Frames; Clock example; Second chance; Dirty pages; Page faults; Page table walk;
Reference bits; Hits and misses; Final exam; Time line; Result; Two processes; Evicted pages;
The clock hand; Übung 5; 作业三; Ticks; Page size matters; Frame 1 is special; LRU or FIFO?;
Problem 9.4 (page 412); Faults: 3; Write-backs; Hit ratio 50%; 1 2 3 4 5; {a, b} [c]; Page & frame;
a | b; Loaded pages; Read/write mix""".replace("\n", " ").split("; ")
NAMES = ["heap", "stack", "code", "data", "libc", "tick", "tock", "boom", "index", "root", "leaf"]
NAMES += ["cache", "main", "init", "alpha", "red", "apple", "table", "clock", "timer", "swap"]


def pattern(references: Sequence[tuple[object, bool]]) -> list[tuple[int, bool]]:
    """The same for any two strings that differ only in the names of their pages."""
    pages = [page for page, _ in references]
    return [(pages.index(page), write) for page, write in references]


def problem(
    kind: str,
    text: str | bytes,
    pages: Sequence[object],
    writes: Sequence[bool] = (),
    frames: int | None = None,
    flags: Sequence[str] = (),
) -> Case:
    """`frames` is the count that the text gives, if it does."""
    wanted = pattern(list(zip(pages, writes or [False] * len(pages))))

    def is_right(result: Result) -> bool:
        got = result.json()
        read = [(step["page"], bool(step.get("write"))) for step in got.get("steps", [])]
        return pattern(read) == wanted and got["frame_count"] == (frames or 3)

    arguments = ["solve", "-", "--format", "json", *flags, *([] if frames else ["-f", "3"])]
    return Case(kind, arguments, text.encode() if isinstance(text, str) else text, is_right)


def wrap(words: Sequence[object], width: int, separator: str, ending: str = "") -> str:
    lines = [separator.join(map(str, words[i : i + width])) for i in range(0, len(words), width)]
    return f"{ending}\n".join(lines) + "\n"


def some_writes(random: Random, count: int) -> list[bool]:
    return [random.random() < 0.3 for _ in range(count)]


def wrapped_list(random: Random) -> Case:
    pages, width = model.numbers(random), random.randint(2, 10)
    if random.random() < 0.6 and len(pages) >= 2 * width:  # full lines look most like a table
        pages = pages[: len(pages) // width * width]
    elif random.random() < 0.5:  # and a lone number under one line most like a frame count
        pages = pages[: width + 1]
    separator = random.choice([" ", " ", ", ", ",", "\t", "; "])
    ending = random.choice(["", "", separator.strip()])
    head = random.choice(["", "", "", "Homework 4\n", *LABELS[:4]])
    return problem("wrapped list", head + wrap(pages, width, separator, ending), pages)


def typed_list(random: Random) -> Case:
    spell = random.choice([str, str, "{:02}".format, "P{}".format, lambda n: chr(65 + n % 17)])
    pages = [spell(page) for page in model.numbers(random)]
    separator = random.choice([" ", ", ", ",", ";", " -> ", " → ", "-", "\n", "\t", "，", " | "])
    around = random.choice(["{}", "{}", "{}.", "[{}]", "({})", "{}  # from the slides"])
    text = random.choice(["", "", *LABELS]) + around.format(separator.join(pages)) + "\n"
    return problem("list", text, pages)


def titled_list(random: Random) -> Case:
    scale = random.choice([1, 100, 1000])
    pages = [page * scale for page in model.numbers(random)]
    head = random.choice(TITLES) + random.choice(["\n", "\n\n"])
    return problem("titled list", head + wrap(pages, random.choice([1, 99, 99]), " "), pages)


def named_pages(random: Random) -> Case:
    pages = random.choices(random.sample(NAMES, 4), k=random.randint(4, 14))
    separator = random.choice([" ", ", ", "\n"])
    text = random.choice(["", "", "references: "]) + separator.join(pages) + "\n"
    return problem("named pages", text, pages)


def any_words(random: Random) -> Case:
    words = [*NAMES, "page", "frames", "pin", "load", "R", "W", "页面", "10", "0xa", "the"]
    pages = random.choices(random.sample(words, 4), k=random.randint(1, 12))
    text = random.choice(["", "references: "]) + random.choice([" ", ", ", "\n"]).join(pages)
    return problem("any words", text + "\n", pages, flags=["--input-format", "names"])


def saved_elsewhere(random: Random) -> Case:
    pages = model.numbers(random)
    text = random.choice(["", "Übung 5\n"]) + wrap(pages, random.choice([1, 99]), " ")
    text = text.replace("\n", random.choice(["\n", "\r\n", "\r"]))[: random.choice([None, -1])]
    data = text.encode(random.choice(["utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252"]))
    return problem("encoding", gzip.compress(data) if random.random() < 0.3 else data, pages)


def marked_list(random: Random) -> Case:
    pages = model.numbers(random)
    writes = some_writes(random, len(pages))
    forms = random.choice(
        [("{}", "{}w"), ("{}(R)", "{}(W)"), ("R {}", "W {}"), ("read {}", "write {}")]
        + [("{} R", "{} W"), ("R{}", "W{}"), ("{}r", "{}w"), ("L {}", "S {}")]
    )
    words = [forms[write].format(page) for page, write in zip(pages, writes)]
    return problem("writes", random.choice([" ", ", ", "\n"]).join(words) + "\n", pages, writes)


def address_trace(random: Random) -> Case:
    base = random.choice([0x400, 0x41F7, 0x7FFD4F0A1])
    pages = [base + page for page in model.numbers(random)]
    writes = some_writes(random, len(pages))
    read, written = random.choice(
        [("{:08x} R", "{:08x} W"), ("R 0x{:x}", "W 0x{:x}"), ("l 0x{:08x} 3", "s 0x{:08x} 1")]
        + [(" L {:08x},4", " S {:08x},4"), ("0x4005d0: R 0x{:x}", "0x4005e8: W 0x{:x}")]
        + [("0 {:x}", "1 {:x}"), ("{:08X},R", "{:08X},W"), ("0x{:x}", None), ("0x{:016X}", None)]
    )
    writes = [write and bool(written) for write in writes]
    lines = [
        (written if write else read).format(page << 12 | random.randrange(0, 4096, 8))
        for page, write in zip(pages, writes)
    ]
    return problem("addresses", "\n".join(lines) + "\n", pages, writes)


def decimal_addresses(random: Random) -> Case:
    pages, size = model.numbers(random), random.choice([100, 256, 4096])
    pages.append(pages[0])  # or the addresses themselves could pass for the pages
    addresses = [page * size + random.randrange(size) for page in pages]
    text = random.choice(["", "Addresses: ", "Address trace\n", "address\n"])
    text += wrap(addresses, random.choice([1, 99]), random.choice([" ", ", "]))
    flags = [] if size == 4096 and text[0].isalpha() else ["--page-size", str(size)]
    return problem("decimal addresses", text, pages, flags=flags)


def table(random: Random) -> Case:
    pages = model.numbers(random)
    columns = {random.choice(["page", "Page", "vpn", "Page number", "reference"]): pages}
    writes = some_writes(random, len(pages)) if random.random() < 0.5 else []
    if writes:
        name, marks = random.choice([("op", "RW"), ("Type", ["read", "write"]), ("dirty", "01")])
        columns[name] = [marks[write] for write in writes]
    if not writes or random.random() < 0.5:
        columns = {random.choice(["time", "Step", "t", "#"]): range(1, 99), **columns}
    rows = [list(columns), *zip(*columns.values())]
    left, between, right = random.choice(
        [("", ",", ""), ("", ";", ""), ("", "\t", ""), ("| ", " | ", " |"), ('"', '","', '"')]
    )
    text = "".join(left + between.join(map(str, row)) + right + "\n" for row in rows)
    return problem("table", random.choice(["", "", "Lab 3 input\n"]) + text, pages, writes)


def problem_file(random: Random) -> Case:
    pages, frames = model.numbers(random), random.randint(1, 6)
    keys = [f"title: {random.choice(TITLES)}", f"Frames = {frames}", "# a comment", "policy: lru"]
    keys = [key for key in keys if key.startswith("Frames") or random.random() < 0.5]
    keys.append("references: " + wrap(pages, random.randint(2, 40), " ").rstrip())
    random.shuffle(keys)
    return problem("problem file", "\n".join(keys) + "\n", pages, frames=frames)


def question(random: Random) -> Case:
    pages, frames = model.numbers(random), random.randint(2, 5)
    text = random.choice(
        [
            "Consider the page reference string {0}. How many faults occur with {1} frames?",
            "Q3 [8 marks]. Memory has {1} page frames, initially empty.\nRun Clock on:\n\n{0}\n",
            "2. (10 points) A process refers to the pages {0} in that order.\n(a) Use {1} frames.",
            "Considere la secuencia de referencias {0} con {1} marcos.",
            "某进程有{1}个页框，页面访问序列为{0}。求缺页次数。",
        ]
    ).format(random.choice([", ", " ", ","]).join(map(str, pages)), frames)
    return problem("question", text + "\n", pages, frames=frames)


GENERATORS = [
    wrapped_list,
    titled_list,
    typed_list,
    named_pages,
    any_words,
    saved_elsewhere,
    marked_list,
    address_trace,
    decimal_addresses,
    table,
    problem_file,
    question,
]
