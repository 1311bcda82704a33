#!/usr/bin/env python3
"""Prints the ISO 7185 program of a seed. It is free of errors, and the standard settles its output.

usage: generate.py SEED
"""

from __future__ import annotations

import sys
from dataclasses import replace

from declarations import Types
from expressions import FORMAL_COST
from model import (
    CHAR,
    INTEGER,
    MAXINT,
    Array,
    Block,
    Dice,
    Ordinal,
    Parameter,
    Place,
    Pointer,
    Real,
    Record,
    Routine,
    Scope,
    Set,
    Signature,
    String,
    Type,
    is_simple,
)
from statements import Lines, Statements, case, compound, indented, under

# Few, so that inner blocks hide outer ones; and most mean something to C or to the prelude.
NAMES = (
    "a b c k x int long signed errno main printf stdin index y1 NULL frame up result value bool "
    "free time strlen int32t sizeof auto"
).split()


def section(word: str, lines: Lines) -> Lines:
    return [word, *indented(lines)] if lines else []


def block_text(
    heading: str, block: Block, routines: Lines, body: list[Lines], definitions: Lines | None = None
) -> Lines:
    labels = [f"label {', '.join(map(str, block.labels))};"] if block.labels else []
    variables = section("var", [f"{name}: {type_};" for name, type_ in block.variables])
    return [heading + ";", *labels, *(definitions or []), *variables, *routines, *compound(*body)]


def ended(lines: Lines, mark: str = ";") -> Lines:
    return [*lines[:-1], lines[-1] + mark, ""]


class Program:
    def __init__(self, seed: int) -> None:
        self.dice = Dice(seed)
        self.types = Types(self.dice)
        self.statements = Statements(self.dice, self.types)
        self.make = self.statements.make

    def heading(self, name: str, signature: Signature, names: list[str]) -> str:
        sections = []
        for own, parameter in zip(names, signature.parameters):
            if isinstance(parameter.type, Signature):
                inner = [self.dice.name("p") for _ in parameter.type.parameters]
                sections.append(self.heading(own, parameter.type, inner))
            else:
                sections.append(f"{'var ' * parameter.is_var}{own}: {parameter.type.name}")
        text = name + (f"({'; '.join(sections)})" if sections else "")
        return (
            f"function {text}: {signature.result.name}" if signature.result else f"procedure {text}"
        )

    def each_part(self, scope: Scope, type_: Type, is_filling: bool) -> Lines:
        """Fills or shows `v`, a part at a time."""
        statements = self.statements

        def visit(scope: Scope, text: str, part: Type) -> Lines:
            if is_filling:
                return statements.fill(scope, text, part)
            return statements.show(scope, text, part)

        if isinstance(type_, Pointer):
            return compound("new(v)" * is_filling, visit(scope, "v^", type_.target))
        if isinstance(type_, Record):
            parts = [visit(scope, f"v.{name}", part) for name, part in type_.fields.items()]
            if type_.tag_type:
                arms = [
                    (
                        variant.labels,
                        compound(
                            *(
                                visit(scope, f"v.{name}", part)
                                for name, part in variant.fields.items()
                            )
                        ),
                    )
                    for variant in type_.variants
                ]
                parts += [
                    visit(scope, f"v.{type_.tag}", type_.tag_type),
                    case(f"v.{type_.tag}", type_.tag_type, arms),
                ]
            return compound(*parts)
        assert isinstance(type_, (Array, Set))
        span = type_.index if isinstance(type_, Array) else type_.base
        i = statements.temporary(scope, span.name, "i")
        body = (
            visit(scope.having(Place(i, span, False)), f"v[{i}]", type_.element)
            if isinstance(type_, Array)
            else [f"if {i} in v then write(',', ord({i}):1)"]
        )
        return under(f"for {i} := {span.literal(span.low)} to {span.literal(span.high)} do", body)

    def helpers(self, type_: Type) -> Lines:
        """The procedures that fill and show a structured type."""
        lines: Lines = []
        if not is_simple(type_):
            scope = Scope(Block()).having(Place("seed", INTEGER))
            body = self.each_part(scope, type_, True)
            lines += ended(
                block_text(
                    f"procedure fill{type_.name}(var v: {type_.name}; seed: integer)",
                    scope.block,
                    [],
                    [body],
                )
            )
        if not isinstance(type_, (Ordinal, Real, String)):
            scope = Scope(Block())
            body = self.each_part(scope, type_, False)
            lines += ended(
                block_text(f"procedure show{type_.name}(v: {type_.name})", scope.block, [], [body])
            )
        return lines

    def signature(self, scope: Scope) -> Signature:
        """Signatures recur, so that a routine parameter has several routines to stand for."""
        dice, types = self.dice, self.types
        known = [
            routine.signature
            for routine in scope.routines
            if routine.cost <= FORMAL_COST
            and (routine.signature.is_pure or not scope.block.is_pure)
        ]
        if known and dice.chance(0.25):
            return dice.choice(known)
        is_pure = scope.block.is_pure or dice.chance(0.35)
        parameters = [Parameter(types.depth)] if dice.chance(0.3) else []
        for _ in range(dice.randint(0, 3)):
            # Free Pascal does not always take the bare name of a formal function as a call.
            passable = [
                signature
                for signature in known
                if (signature.is_pure or not is_pure)
                and (signature.parameters or not signature.result)
            ]
            parameters.append(
                Parameter(dice.choice(passable))
                if passable and dice.chance(0.25)
                else Parameter(dice.choice(types.all), dice.chance(0.4))
            )
        results = [INTEGER] * 3 + types.of(Ordinal) + types.of(Real) + types.of(Pointer)
        return Signature(
            tuple(parameters),
            dice.choice(results) if is_pure or dice.chance(0.3) else None,
            is_pure,
        )

    def entered(self, outer: Scope, routine: Routine, names: list[str]) -> Scope:
        is_pure = routine.signature.is_pure
        scope = replace(outer, block=Block(is_pure))
        if is_pure:
            scope = replace(scope, labels=(), results=()).having(
                *(replace(place, is_writable=False) for place in outer.variables.values())
            )
        for name, parameter in zip(names, routine.signature.parameters):
            if isinstance(parameter.type, Signature):
                scope = replace(
                    scope, routines=scope.routines + (Routine(name, parameter.type, FORMAL_COST),)
                )
            else:
                is_writable = (
                    not is_pure if parameter.is_var else parameter.type is not self.types.depth
                )
                scope = scope.having(Place(name, parameter.type, is_writable))
        return (
            replace(scope, results=scope.results + (routine,))
            if routine.signature.result
            else scope
        )

    def declare(
        self, scope: Scope, names: list[str], types: list[Type]
    ) -> tuple[Scope, list[Lines]]:
        """Adds variables, and returns the statements that give them their first values."""
        scope = replace(
            scope,
            variables={name: place for name, place in scope.variables.items() if name not in names},
        )
        start = []
        for name, type_ in zip(names, types):
            scope.block.variables.append((name, type_.name))
            start.append(self.statements.fill(replace(scope, routines=()), name, type_))
            scope = scope.having(Place(name, type_))
        return scope, start

    def contents(
        self, scope: Scope, level: int, routine_count: int, length: int
    ) -> tuple[Lines, list[Lines]]:
        """Inner routines and statements, any of which may jump to the end of the statements."""
        ending = []
        if self.dice.chance(0.4):
            scope = replace(scope, labels=scope.labels + (self.statements.label(scope),))
            ending.append([f"{scope.labels[-1]}:"])
        routines: Lines = []
        for _ in range(routine_count):
            routine, lines = self.routine(scope, level + 1)
            scope = replace(scope, routines=scope.routines + (routine,))
            routines += indented(lines) if level else lines
        body = [self.statements.statement(scope, self.dice.randint(0, 2)) for _ in range(length)]
        for routine in scope.routines[len(scope.routines) - routine_count :]:
            body.insert(self.dice.randint(0, len(body)), self.use(scope, routine))
        return routines, body + ending

    def use(self, scope: Scope, routine: Routine) -> Lines:
        text, type_ = self.make.call(scope, [routine], 2), routine.signature.result
        if text is None or type_ is None:
            return [text or ""]
        if scope.block.is_pure:
            target = self.make.place(scope, type_, 1, to_write=True)
            return [f"{target.text} := {text}" if target else ""]
        item = self.statements.temporary(scope, type_.name)
        return compound(f"{item} := {text}", self.statements.show(scope, item, type_))

    def recursion(self, scope: Scope, routine: Routine, callee: str, depth: str) -> Lines:
        texts = self.make.arguments(scope, routine.signature, 1)
        if texts is None:
            return [""]
        text = f"{callee}({', '.join([f'{depth} - 1', *texts[1:]])})"
        return [
            f"if {depth} > 0 then {f'{routine.name} := ' * bool(routine.signature.result)}{text}"
        ]

    def routine(self, outer: Scope, level: int) -> tuple[Routine, Lines]:
        dice, signature = self.dice, self.signature(outer)
        routine = Routine(dice.name("routine"), signature, 0)
        free = dice.sample(NAMES, 8)
        names = [
            dice.name("formal") if isinstance(parameter.type, Signature) else free.pop()
            for parameter in signature.parameters
        ]
        types = dice.choices(self.types.all, k=dice.randint(0, 3)) + [signature.result or INTEGER]
        scope, start = self.declare(self.entered(outer, routine, names), free[: len(types)], types)
        if signature.result:
            start.append([f"{routine.name} := {free[len(types) - 1]}"])
        inner, body = self.contents(
            scope, level, dice.choice([0, 0, 1, 2]) if level < 3 else 0, dice.randint(1, 3)
        )
        heading = self.heading(routine.name, signature, names)
        before: Lines = []
        is_recursive = signature.parameters[:1] == (Parameter(self.types.depth),)
        if is_recursive:
            callee = routine.name
            if dice.chance(0.4):
                callee, before = self.partner(routine, heading, names)
                heading = f"{heading.split()[0]} {routine.name}"
            body.insert(
                dice.randint(0, len(body)), self.recursion(scope, routine, callee, names[0])
            )
        if not signature.is_pure:
            body += [
                self.statements.show(scope, name, type_) for name, type_ in zip(free, types[:2])
            ]
        routine.cost = (scope.block.cost + 1) * (3 if is_recursive else 1)
        return routine, before + ended(block_text(heading, scope.block, inner, start + body))

    def partner(self, routine: Routine, heading: str, names: list[str]) -> tuple[str, Lines]:
        """Declares the routine forward, and then another that only calls it."""
        name = self.dice.name("partner")
        call = f"{f'{name} := ' * bool(routine.signature.result)}{routine.name}({', '.join(names)})"
        return name, [
            f"{heading}; forward;",
            *ended(block_text(self.heading(name, routine.signature, names), Block(), [], [[call]])),
        ]

    def text(self) -> str:
        dice = self.dice
        constants = [
            (dice.name("c"), type_, dice.randint(type_.low, type_.high))
            for type_ in (INTEGER, INTEGER, CHAR)
        ]
        definitions = section(
            "const", [f"{name} = {type_.literal(value)};" for name, type_, value in constants]
        )
        scope = Scope(Block(), constants=(*constants, ("maxint", INTEGER, MAXINT)))
        helpers = [line for type_ in self.types.all for line in self.helpers(type_)]
        types = [INTEGER] + self.types.all
        names = dice.sample(NAMES, len(types))
        scope, start = self.declare(scope, names, types)
        routines, body = self.contents(scope, 0, dice.randint(2, 4), dice.randint(4, 8))
        ending = [
            compound(self.statements.show(scope, name, type_), "writeln")
            for name, type_ in zip(names, types)
        ]
        scope.block.variables += self.statements.files
        definitions += section("type", self.types.lines)
        return "\n".join(
            ended(
                block_text(
                    "program generated(output)",
                    scope.block,
                    helpers + routines,
                    start + body + ending,
                    definitions,
                ),
                ".",
            )
        )


if __name__ == "__main__":
    sys.stdout.write(Program(int(sys.argv[1])).text())
