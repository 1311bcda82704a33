#!/usr/bin/env python3
"""Writes the first inputs of a fuzz target that does not take plain Pascal.

usage: seeds.py TARGET FOLDER
"""

import struct
import sys
from collections.abc import Iterator
from pathlib import Path
from random import Random

TESTS = Path(__file__).resolve().parent.parent
NUMBERS = b"12 -7 +0 2147483647 281474976710655\r\n1.5 2e10 -3.25E-300 1e308 0.1e-320 777B\nred Reddish bl 1fF 0101\n\fend"
DECKS = [
    "JOB,CM50000.\nPASCAL.\nLGO.\n~eor\n{}~eor\npackage\n1 2\n~eof\n",
    "//A JOB 1\n//B EXEC PASCAL\n//SYSIN DD *\n{}/*\n//\n",
    "$ JOB A\n$ PASCAL SYS$INPUT\n{}$ EOJ\n",
    ":JOB A.B\n:PASCAL\n{}:EOD\n:EOJ\n",
]


def source_forms(text: str) -> Iterator[bytes]:
    lines = [line[:72] for line in text.splitlines()]
    cards = [f"{line:72}PROG{number:04}" for number, line in enumerate(lines, 1)]
    for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "latin-1", "cp037"):
        yield (text + "{ \xac \u2191 \u2260 }").encode(encoding, "replace")
    for end in ("\r\n", "\r", "\n\0\0"):
        yield end.join(cards).encode() + b"\x1a"
    yield "".join(f"{number:04}0 {line}\n" for number, line in enumerate(lines, 1)).encode()
    yield "".join(cards).encode("cp037", "replace")
    yield text.replace(":", "%").encode()
    records = [line.encode("latin-1", "replace") for line in lines]
    yield b"".join(struct.pack("<H", len(r)) + r + b"\0" * (len(r) % 2) for r in records)
    yield b"".join(struct.pack(">HH", len(r) + 4, 0) + r for r in records)
    yield b"".join(b"%04d" % (len(r) + 4) + r for r in records)
    yield from (deck.format(text).encode() for deck in DECKS)


def source(random: Random) -> Iterator[bytes]:
    for path in sorted(TESTS.glob("golden/*.pas"))[:2]:
        for form in source_forms(path.read_text(errors="replace")[:600] + "\nend.\n"):
            yield form
            yield b"\1" + random.randbytes(5) + form


def text(random: Random) -> Iterator[bytes]:
    samples = [path.read_bytes()[:500] for path in sorted(TESTS.glob("programs/*/*.in"))]
    for sample in samples + [NUMBERS, b"\xef\xbb\xbf" + NUMBERS] * 20:
        yield random.randbytes(8) + sample


def binary(random: Random) -> Iterator[bytes]:
    return (random.randbytes(8 + size) for size in range(0, 320, 8))


def segmented(random: Random) -> Iterator[bytes]:
    for choice in range(20):
        size = [1, 3, 8, 100, 70000][choice % 5]
        blocks = b"".join(
            struct.pack("<II", length, ends) + bytes(length)
            for length, ends in [(24, 0), (0, 1), (600, 1), (24, 1)]
        )
        yield bytes([choice]) + random.randbytes(7) + b"P2CSEG" + struct.pack(
            "<HQ", 1, size
        ) + blocks
        yield bytes([128 + choice]) + random.randbytes(
            7
        ) + b"1 2\n~eor\n~\n" + NUMBERS + b"\n~EOF\n3\n"


def keyed(random: Random) -> Iterator[bytes]:
    for plan in range(64):
        yield bytes([plan, random.randrange(3), 30]) + random.randbytes(120)


def main(target: str, folder: str) -> None:
    maker = {maker.__name__: maker for maker in (source, text, binary, segmented, keyed)}[target]
    for number, seed in enumerate(maker(Random(0))):
        Path(folder, f"seed-{number}").write_bytes(seed)


if __name__ == "__main__":
    main(*sys.argv[1:])
