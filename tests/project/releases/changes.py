"""What a script would notice between two results, and the changes that are made on purpose."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator
from configparser import ConfigParser
from pathlib import Path

from case import Case, Result

# Their words are for people, and may be improved.
PROSE = {"read_as", "message", "text", "error", "reason", "narration"}
# Lists that a later release may add to, in any place.
GROWING = {"causes", "checked", "conventions"}


def losses(old: object, new: object, place: str = "") -> Iterator[str]:
    """Where `new` lacks something that `old` has. It may have more."""
    name = place.rpartition(".")[2]
    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            if key not in new:
                yield f"{place}.{key} is gone"
            elif key not in PROSE:
                yield from losses(value, new[key], f"{place}.{key}")
    elif isinstance(old, list) and isinstance(new, list) and name in GROWING:
        kept = [item for item in old if any(not any(losses(item, other)) for other in new)]
        yield from (f"{place} has lost {item}" for item in old if item not in kept)
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new)):
            yield from losses(*pair, f"{place}[{index}]")
    elif old != new:
        yield f"{place} was {old!r} and is {new!r}"


def values(case: Case, result: Result) -> object:
    if "csv" not in case.arguments:
        return result.json() or result.out
    header, *rows = [*csv.reader(result.out.splitlines())] or [[]]
    if header[:1] == ["Reference"]:  # a grid, whose first row is no header
        return [header, *rows]
    records = [dict(zip(header, row)) for row in rows]
    for record in records:
        record.update({key: record[key].split() for key in GROWING & set(record)})
    places = {name: place for place, name in enumerate(header)}
    return {"columns": places, "conventions" if "convention" in header else "rows": records}


def changes(case: Case, old: Result, new: Result) -> list[str]:
    if old.status != new.status:
        return [f"the exit status was {old.status} and is {new.status}"]
    return list(losses(values(case, old), values(case, new)))


class Corrections:
    def __init__(self) -> None:
        self.entries = ConfigParser(interpolation=None)
        self.entries.read(Path(__file__).with_name("corrections.ini"), "utf-8")
        self.unused = set(self.entries.sections())

    def excuse(self, commit: str, case: Case, new: Result, noticed: list[str]) -> bool:
        given = f"{' '.join(case.arguments)}\n{case.text.decode(errors='replace')}"
        for name in self.entries.sections():
            entry = self.entries[name]
            if (
                entry["reason"]
                and commit in entry["releases"].split()
                and case.kind in entry["kinds"].split(", ")
                and re.search(entry["input"], given, re.MULTILINE)
                and all(
                    re.search(entry["now"], f"{change}\n{new.error}{new.out}") for change in noticed
                )
            ):
                self.unused.discard(name)
                return True
        return False
