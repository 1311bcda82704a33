"""Makes up the types of a program."""

from __future__ import annotations

from typing import Any

from model import (
    BOOLEAN,
    CHAR,
    INTEGER,
    MAXINT,
    REAL,
    Array,
    Dice,
    Ordinal,
    Pointer,
    Record,
    Set,
    String,
    Type,
    Variant,
    is_simple,
)

# The edges of C's types, and of the words of a set.
RANGES = [
    (0, 1),
    (0, 3),
    (1, 5),
    (-2, 2),
    (-7, -4),
    (0, 31),
    (0, 63),
    (1, 64),
    (60, 70),
    (0, 127),
    (0, 255),
    (250, 255),
    (-128, 127),
    (-129, 128),
    (0, 256),
    (0, 65535),
    (-32768, 32767),
    (1000, 1003),
    (0, MAXINT),
    (-MAXINT, MAXINT),
    (MAXINT - 3, MAXINT),
]
MOST_CELLS = 30


class Types:
    def __init__(self, dice: Dice) -> None:
        self.dice = dice
        self.all: list[Type] = [INTEGER, CHAR, BOOLEAN, REAL]
        self.lines: list[str] = []
        self.depth = self.subrange(INTEGER, 0, 2)
        self.add_enumeration()
        for _ in range(dice.randint(2, 4)):
            dice.choice([self.add_enumeration, self.add_part] + [self.add_range] * 3)()
        for _ in range(dice.randint(1, 3)):
            dice.choice([self.add_set, self.add_set, self.add_string])()
        for _ in range(dice.randint(2, 4)):
            dice.choice([self.add_array, self.add_record] * 2 + [self.add_pointer])()
        self.listed = dice.choice(self.all)
        self.lines += ["list = ^node;", f"node = record next: list; datum: {self.listed.name} end;"]

    def of(self, kind: type) -> list[Any]:
        return [type_ for type_ in self.all if isinstance(type_, kind)]

    def simple(self) -> Type:
        return self.dice.choice([type_ for type_ in self.all if is_simple(type_)])

    def small(self, most: int = 6) -> Ordinal:
        return self.dice.choice([t for t in self.of(Ordinal) if len(t.values()) <= most])

    def component(self, is_packed: bool, most_cells: int) -> Type:
        fitting = [
            t for t in self.all if t.cells() <= most_cells and (is_simple(t) or not is_packed)
        ]
        return self.dice.choice(fitting[-3:] if self.dice.chance(0.4) else fitting)

    def define(self, type_: Type, text: str, is_packed: bool = False) -> None:
        self.all.append(type_)
        self.lines.append(f"{type_.name} = {'packed ' * is_packed}{text};")

    def subrange(self, host: Ordinal, low: int, high: int) -> Ordinal:
        type_ = Ordinal(self.dice.name("range"), host.host, low, high, host.names)
        self.define(type_, f"{host.literal(low)}..{host.literal(high)}")
        return type_

    def add_enumeration(self) -> None:
        name = self.dice.name("kind")
        names = tuple(self.dice.name("e") for _ in range(self.dice.randint(2, 6)))
        self.define(Ordinal(name, name, 0, len(names) - 1, names), f"({', '.join(names)})")

    def add_range(self) -> None:
        self.subrange(INTEGER, *self.dice.choice(RANGES))

    def add_part(self) -> None:
        host = self.dice.choice([t for t in self.of(Ordinal) if t.host != "integer"])
        low = self.dice.randint(host.low, host.high)
        self.subrange(host, low, min(host.high, low + self.dice.choice([2, 4, 25])))

    def add_set(self) -> None:
        bases = [t for t in self.of(Ordinal) if t.low >= 0 and t.high <= 255]
        base = self.dice.choice(bases[-3:] if self.dice.chance(0.5) else bases)
        type_ = Set(self.dice.name("group"), base, self.dice.chance(0.2))
        self.define(type_, f"set of {base.name}", type_.is_packed)

    def add_string(self) -> None:
        index = self.subrange(INTEGER, 1, self.dice.choice([2, 3, 8, 10]))
        self.define(
            String(self.dice.name("word"), index, CHAR, True), f"array [{index.name}] of char", True
        )

    def add_array(self) -> None:
        index, is_packed = self.small(), self.dice.chance(0.25)
        element = self.component(is_packed, MOST_CELLS // len(index.values()))
        # Free Pascal garbles packed elements of 31 bits.
        is_packed &= not (isinstance(element, Ordinal) and element.high == MAXINT)
        self.define(
            Array(self.dice.name("row"), index, element, is_packed),
            f"array [{index.name}] of {element.name}",
            is_packed,
        )

    def add_pointer(self) -> None:
        target = self.component(False, MOST_CELLS)
        self.define(Pointer(self.dice.name("link"), target), f"^{target.name}")

    def add_record(self) -> None:
        dice = self.dice
        record = Record(dice.name("item"), {}, dice.chance(0.25))
        for _ in range(dice.randint(1, 3)):
            record.fields[dice.name("f")] = self.component(record.is_packed, MOST_CELLS // 3)
        text = f"record {field_list(record.fields)}"
        if dice.chance(0.6):
            text += ";\n    " + self.variant_part(record)
        self.define(record, text + " end", record.is_packed)

    def variant_part(self, record: Record) -> str:
        dice = self.dice
        record.tag, record.tag_type = dice.name("tag"), self.small()
        arms = []
        for labels in partition(dice, list(record.tag_type.values())):
            fields = {dice.name("f"): self.simple() for _ in range(dice.randint(0, 2))}
            record.variants.append(Variant(labels, fields))
            arms.append(f"{label_list(record.tag_type, labels)}: ({field_list(fields)})")
        return f"case {record.tag}: {record.tag_type.name} of\n      " + ";\n      ".join(arms)


def field_list(fields: dict[str, Type]) -> str:
    return "; ".join(f"{name}: {type_.name}" for name, type_ in fields.items())


def label_list(type_: Ordinal, labels: list[int]) -> str:
    return ", ".join(map(type_.literal, labels))


def partition(dice: Dice, values: list[int]) -> list[list[int]]:
    dice.shuffle(values)
    parts = []
    while values:
        size = dice.randint(1, 3)
        parts.append(values[:size])
        values = values[size:]
    return parts
