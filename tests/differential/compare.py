#!/usr/bin/env python3
"""Runs generated programs under Free Pascal and under p2c, with checks on and off, and compares.

P2C, CC and CFLAGS come from the environment. Each program that differs is left in the working
folder, as SEED.pas.
"""

from __future__ import annotations

import argparse
import difflib
import os
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

from generate import Program

SECONDS = 120
BATCH = 20
PARTING = "\1"


class Failure(Exception):
    pass


def run(command: list[str], folder: str) -> str:
    try:
        done = subprocess.run(
            command,
            cwd=folder,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            check=False,
            timeout=SECONDS,
            encoding="latin-1",
            env=os.environ | {"TEMP": folder},
        )
    except subprocess.TimeoutExpired as error:
        raise Failure(f"{command[0]} does not end") from error
    if done.returncode != 0:
        raise Failure(
            f"status {done.returncode} from {' '.join(command[:3])}\n{done.stdout[-500:]}{done.stderr[:1000]}"
        )
    return done.stdout


def reference(source: str) -> str:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "program.pas").write_text(source, encoding="ascii")
        run(["timeout", str(SECONDS), "fpc", "-Miso", "-v0", "-l-", "-O-", "program.pas"], folder)
        return run(["./program"], folder)


def as_procedure(source: str, number: int) -> str:
    """Free Pascal needs its files cleared, which it does only to global variables."""
    files = re.findall(r"^  (file\d+): ", source, re.MULTILINE)
    clearing = "".join(f"  fillchar({name}, system.sizeof({name}), 0);\n" for name in files)
    _, rest = source.split("\n", 1)
    declarations, statements = rest.rsplit("\nbegin\n", 1)
    return (
        f"procedure part{number};\n{declarations}\nbegin\n{clearing}{statements.rstrip()[:-1]};\n"
    )


def references(sources: list[str]) -> list[str | None]:
    """Most of the time goes on starting Free Pascal, so it gets many programs as one."""
    parts = "".join(as_procedure(source, number) for number, source in enumerate(sources))
    calls = "".join(f"part{number}; write(chr({ord(PARTING)}));" for number in range(len(sources)))
    try:
        outputs = reference(f"program batch(output);\n{parts}begin {calls} end.\n").split(PARTING)
    except Failure:
        outputs = []
    return [*outputs, *[None] * len(sources)][: len(sources)]


class Comparison:
    def __init__(self) -> None:
        self.p2c = os.path.abspath(os.environ["P2C"])
        self.compile = shlex.split(
            f"{os.environ.get('CC', 'cc')} {os.environ.get('CFLAGS', '')} {run([self.p2c, '--cflags'], '.')}"
        )
        self.libraries = shlex.split(run([self.p2c, "--libs"], "."))

    def check(self, source: str, expected: str | None) -> None:
        """Only what Free Pascal makes of the program by itself can count against it."""
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "program.pas").write_text(source, encoding="ascii")
            for checks in ("on", "off"):
                run(
                    [
                        self.p2c,
                        "--dialect=iso",
                        "--strict",
                        f"--checks={checks}",
                        "program.pas",
                        "-o",
                        "ours.c",
                    ],
                    folder,
                )
                run([*self.compile, "ours.c", "-o", "ours", *self.libraries], folder)
                actual = run(["./ours"], folder)
                if actual == expected:
                    continue
                expected = reference(source)
                if actual != expected:
                    lines = difflib.unified_diff(
                        expected.split("\n"),
                        actual.split("\n"),
                        "fpc",
                        f"p2c --checks={checks}",
                        n=0,
                        lineterm="",
                    )
                    raise Failure("\n".join(list(lines)[:8]))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("first", type=int, help="the first seed")
    parser.add_argument("count", type=int, help="how many programs")
    arguments = parser.parse_args()
    comparison, failures = Comparison(), 0
    seeds = range(arguments.first, arguments.first + arguments.count)
    for batch in (seeds[start : start + BATCH] for start in range(0, len(seeds), BATCH)):
        sources = [Program(seed).text() for seed in batch]
        for seed, source, expected in zip(batch, sources, references(sources)):
            try:
                comparison.check(source, expected)
            except Failure as failure:
                failures += 1
                Path(f"{seed}.pas").write_text(source, encoding="ascii")
                print(f"seed {seed}: {failure}", flush=True)
    print(f"{arguments.count - failures} agree, {failures} differ")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
