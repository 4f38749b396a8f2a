"""Reads the tables in data/."""

import csv
from functools import cache
from importlib.resources import files

Row = dict[str, str]


@cache
def table(name: str) -> tuple[Row, ...]:
    with (files("engine") / "data" / f"{name}.csv").open(encoding="utf-8") as file:
        return tuple(csv.DictReader(file))


@cache
def indexed(name: str, *columns: str) -> dict[tuple[str, ...], Row]:
    return {tuple(row[column] for column in columns): row for row in table(name)}


def sources_of(row: Row) -> tuple[str, ...]:
    """A row's keys in sources.csv."""
    return tuple(row["source"].split())
