"""Makes up statements that end, and whose effect ISO 7185 settles. Each is a list of lines."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace

from declarations import Types, label_list, partition
from expressions import MOST_COST, Expressions, within
from model import (
    BOOLEAN,
    CHAR,
    INTEGER,
    REAL,
    Array,
    Dice,
    Ordinal,
    Place,
    Real,
    Record,
    Scope,
    String,
    Type,
    is_simple,
)

Lines = list[str]


def indented(lines: Lines) -> Lines:
    return ["  " + line for line in lines]


def sequence(statements: list[Lines]) -> Lines:
    lines: Lines = []
    for statement in statements:
        if lines:
            lines[-1] += ";"
        lines += statement
    return lines


def compound(*statements: Lines | str) -> Lines:
    parts = [[part] if isinstance(part, str) else part for part in statements]
    return ["begin", *indented(sequence(parts)), "end"]


def under(heading: str, statement: Lines) -> Lines:
    return [heading, *(statement if statement[0] == "begin" else indented(statement))]


def case(selector: str, type_: Ordinal, arms: list[tuple[list[int], Lines]]) -> Lines:
    elements = [under(label_list(type_, labels) + ":", body) for labels, body in arms]
    return [f"case {selector} of", *indented(sequence(elements)), "end"]


class Statements:
    def __init__(self, dice: Dice, types: Types) -> None:
        self.dice = dice
        self.types = types
        self.make = Expressions(dice, types)
        self.files: list[tuple[str, str]] = []  # global, as Free Pascal cannot open local ones

    def temporary(self, scope: Scope, type_name: str, stem: str = "t") -> str:
        """A variable that no other statement knows of."""
        name = self.dice.name(stem)
        scope.block.variables.append((name, type_name))
        return name

    def file(self, type_name: str) -> str:
        self.files.append((self.dice.name("file"), type_name))
        return self.files[-1][0]

    def label(self, scope: Scope) -> int:
        scope.block.labels.append(self.dice.number())
        return scope.block.labels[-1]

    def condition(self, scope: Scope) -> str:
        return self.make.boolean(scope, 2).text

    def fill(self, scope: Scope, text: str, type_: Type, depth: int = 1) -> Lines:
        """Gives every part of a variable a value."""
        scope.block.cost += type_.cells() * scope.weight
        if is_simple(type_):
            return [f"{text} := {self.make.of(scope, type_, depth)}"]
        return [f"fill{type_.name}({text}, {self.make.ordinal(scope, INTEGER, depth).text})"]

    def show(self, scope: Scope, text: str, type_: Type) -> Lines:
        """Writes every part of a value."""
        scope.block.cost += type_.cells() * scope.weight
        if isinstance(type_, Real):
            return [f"write(' ', {text} + 2000.0:1:4)"]
        if isinstance(type_, Ordinal) and type_.host not in ("integer", "char"):
            return [f"write(ord({text}):2)"]
        if isinstance(type_, (Ordinal, String)):
            return [f"write(' ', {text}{':1' * isinstance(type_, Ordinal)})"]
        return [f"show{type_.name}({text})"]

    def statement(self, scope: Scope, depth: int) -> Lines:
        makers: list[Callable[[Scope, int], Lines | None]] = [self.assignment] * 5
        makers += [self.jump, self.result, self.refill, self.packing]
        if not scope.block.is_pure:
            makers += [self.call] * 5 + [self.output] * 3 + [self.real_output, self.display]
        if depth > 0 and scope.weight < 30 and scope.block.cost < MOST_COST:
            makers += [self.if_, self.case, self.for_, self.with_, self.variant] * 2
            makers += [self.loop, self.loop, self.labelled]
            if not scope.block.is_pure:
                makers += [self.typed_file, self.text_file, self.chain]
        scope.block.cost += scope.weight
        for _ in range(10):
            lines = self.dice.choice(makers)(scope, depth - 1)
            if lines:
                return lines
        return compound()

    def several(self, scope: Scope, depth: int, most: int = 3) -> list[Lines]:
        return [self.statement(scope, depth) for _ in range(self.dice.randint(1, most))]

    def body(self, scope: Scope, depth: int) -> Lines:
        statements = self.several(scope, depth)
        return statements[0] if len(statements) == 1 else compound(*statements)

    def assignment(self, scope: Scope, _: int) -> Lines | None:
        type_ = self.dice.choice(self.types.all)
        target = self.make.place(scope, type_, 2, to_write=True)
        value = target and self.make.of(scope, type_, self.dice.randint(1, 3))
        return [f"{target.text} := {value}"] if target and value else None

    def refill(self, scope: Scope, _: int) -> Lines | None:
        target = self.make.place(scope, self.dice.choice(self.types.all[-3:]), 1, to_write=True)
        return self.fill(scope, target.text, target.type) if target else None

    def result(self, scope: Scope, _: int) -> Lines | None:
        if not scope.results:
            return None
        function = self.dice.choice(scope.results)
        assert function.signature.result
        value = self.make.of(scope, function.signature.result, 2)
        return [f"{function.name} := {value}"] if value else None

    def call(self, scope: Scope, _: int) -> Lines | None:
        """A function with side effects is the whole value, and its target has no index."""
        routines = [routine for routine in scope.routines if not routine.signature.is_pure]
        if not routines:
            return None
        routine = self.dice.choice(routines[-2:] if self.dice.chance(0.5) else routines)
        text, type_ = self.make.call(scope, [routine], 2), routine.signature.result
        if text is None or type_ is None:
            return [text] if text else None
        target = self.make.place(scope, type_, -1, to_write=True)
        return [f"{target.text} := {text}"] if target else self.show(scope, text, type_)

    def jump(self, scope: Scope, _: int) -> Lines | None:
        if not scope.labels:
            return None
        condition = f"({self.condition(scope)}) and ({self.condition(scope)})"
        return self.steered(
            scope, BOOLEAN, condition, [f"if @ then goto {self.dice.choice(scope.labels)}"]
        )

    def labelled(self, scope: Scope, depth: int) -> Lines:
        label = self.label(scope)
        inner = replace(scope, labels=scope.labels + (label, label))
        first, *rest = self.statement(scope, depth)
        return compound(
            *self.several(inner, depth),
            self.jump(inner, 0) or "",
            self.statement(inner, depth),
            [f"{label}: {first}", *rest],
        )

    def steered(self, scope: Scope, type_: Ordinal, value: str, lines: Lines) -> Lines:
        """Puts the value for the '@' of a heading. Free Pascal loses labels in code that it proves
        dead, and keeps SUCC and PRED within a subrange; so there the value goes through a variable.
        """
        has_labels = any(re.search(r"goto|^ *\d+: \S", line) for line in lines)
        if not has_labels and not value.startswith(("succ", "pred")):
            return [lines[0].replace("@", value, 1), *lines[1:]]
        name = self.temporary(scope, type_.host)
        return compound(f"{name} := {value}", [lines[0].replace("@", name, 1), *lines[1:]])

    def if_(self, scope: Scope, depth: int) -> Lines:
        if self.dice.chance(0.4):
            first, rest = self.body(scope, depth), []
        else:
            first, rest = compound(*self.several(scope, depth)), under(
                "else", self.body(scope, depth)
            )
        return self.steered(scope, BOOLEAN, self.condition(scope), under("if @ then", first) + rest)

    def case(self, scope: Scope, depth: int) -> Lines:
        type_ = self.types.small()
        selector = self.make.ordinal(scope, type_, 2)
        values = [value for value in type_.values() if selector.low <= value <= selector.high]
        arms = [(labels, self.statement(scope, depth)) for labels in partition(self.dice, values)]
        return self.steered(scope, type_, selector.text, case("@", type_, arms))

    def for_(self, scope: Scope, depth: int) -> Lines:
        span = self.types.small()
        name = self.temporary(scope, self.dice.choice([span.name, span.host]), "i")
        ends = [
            span.literal(end) if self.dice.chance(0.5) else self.make.ordinal(scope, span, 1).text
            for end in (span.low, span.high)
        ]
        start, rest = self.dice.choice([(ends[0], f"to {ends[1]}"), (ends[1], f"downto {ends[0]}")])
        inner = scope.repeated(len(span.values())).having(Place(name, span, False))
        return self.steered(
            scope, span, start, under(f"for {name} := @ {rest} do", self.body(inner, depth))
        )

    def loop(self, scope: Scope, depth: int) -> Lines:
        count = self.temporary(scope, "integer", "n")
        inner = scope.repeated(3).having(Place(count, INTEGER, False))
        body = [
            [f"{count} := {self.dice.choice([f'succ({count})', f'{count} + 1'])}"],
            *self.several(inner, depth),
        ]
        test = f"({count} < 3) and (({count} = 0) or ({self.condition(inner)}))"
        choice = self.dice.randrange(5)
        if choice < 2:
            loop = under(f"while {test} do", compound(*body))
        elif choice < 4:
            loop = ["repeat", *indented(sequence(body)), f"until not ({test})"]
        else:
            label = self.label(scope)
            loop = sequence(
                [[f"{label}: {body[0][0]}"], *body[1:], [f"if {test} then goto {label}"]]
            )
        return compound(f"{count} := 0", loop)

    def opened(self, scope: Scope, place: Place) -> Scope:
        record = place.type
        assert isinstance(record, Record)
        scope = scope.having(
            *(
                Place(name, type_, place.is_writable, record.is_packed)
                for name, type_ in record.fields.items()
            )
        )
        return scope.having(Place(record.tag, record.tag_type, False)) if record.tag_type else scope

    def with_(self, scope: Scope, depth: int) -> Lines | None:
        texts = []
        for _ in range(self.dice.randint(1, 2) if self.types.of(Record) else 0):
            place = self.make.place(scope, self.dice.choice(self.types.of(Record)), 2)
            if place:
                texts.append(place.text)
                scope = self.opened(scope, place)
        return under(f"with {', '.join(texts)} do", self.body(scope, depth)) if texts else None

    def variant(self, scope: Scope, _: int) -> Lines | None:
        """Uses the fields of the active variant, where nothing can change the tag."""
        records = [record for record in self.types.of(Record) if record.variants]
        place = self.make.place(scope, self.dice.choice(records), 1) if records else None
        if place is None:
            return None
        record, arms = place.type, []
        assert isinstance(record, Record) and record.tag_type
        for variant in record.variants:
            fields = [
                Place(name, type_, place.is_writable, True)
                for name, type_ in variant.fields.items()
            ]
            inner = self.opened(scope, place).having(*fields)
            body = [self.fill(inner, f.text, f.type, 2) for f in fields if f.is_writable]
            arms.append(
                (
                    variant.labels,
                    compound(*body, *([] if scope.block.is_pure else [self.output(inner, 0)])),
                )
            )
        return under(f"with {place.text} do", case(record.tag, record.tag_type, arms))

    def packing(self, scope: Scope, _: int) -> Lines | None:
        arrays = [
            a
            for a in self.types.of(Array)
            if not a.is_packed and is_simple(a.element) and a.index.host == "integer"
        ]
        place = (
            self.make.place(scope, self.dice.choice(arrays), 1, to_write=True) if arrays else None
        )
        if place is None:
            return None
        array = place.type
        assert isinstance(array, Array)
        length = self.dice.randint(1, len(array.index.values()))
        packed = self.temporary(scope, f"packed array [1..{length}] of {array.element.name}")
        first, second = (
            self.dice.randint(array.index.low, array.index.high - length + 1) for _ in range(2)
        )
        return compound(
            f"pack({place.text}, {first}, {packed})", f"unpack({packed}, {place.text}, {second})"
        )

    def width(self, scope: Scope, low: int, high: int) -> str:
        if self.dice.chance(0.7):
            return f":{self.dice.randint(low, high)}"
        return ":" + within(self.make.integer(scope, 1), low, high).text

    def output(self, scope: Scope, _: int) -> Lines:
        """Only characters and strings have default widths in the standard."""
        items = []
        for _ in range(self.dice.randint(1, 3)):
            type_ = self.dice.choice([INTEGER, INTEGER, CHAR, BOOLEAN] + self.types.of(String))
            text = (
                self.make.integer(scope, 3).text
                if type_ is INTEGER
                else self.make.of(scope, type_, 2)
            )
            has_width = type_ in (INTEGER, BOOLEAN) or self.dice.chance(0.5)
            items.append(f"{text}{self.width(scope, 1, 13) if has_width else ''}")
        return [
            f"{self.dice.choice(['write(', 'writeln(', 'writeln(output, '])}{', '.join(items)})"
        ]

    def real_output(self, scope: Scope, _: int) -> Lines:
        """The one place for inexact reals. They are written with few digits, and not used again."""
        x = self.temporary(scope, "real", "x")
        formula = self.dice.choice(
            [
                x,
                x,
                x,
                f"{x} / 7",
                f"sqrt(abs({x}))",
                f"sin({x})",
                f"cos({x})",
                f"arctan({x})",
                f"ln(abs({x}) + 2)",
                f"exp(arctan({x}))",
            ]
        )
        fixed = self.width(scope, 1, 14) + self.width(scope, 1, 5)
        form = self.dice.choice([fixed, fixed, self.width(scope, 1, 15)])
        return compound(
            f"{x} := {self.make.real(scope, 3).text}",
            f"{x} := {formula}",
            f"if abs({x}) > 0.1 then writeln({x}{form})",
        )

    def display(self, scope: Scope, _: int) -> Lines | None:
        type_ = self.dice.choice(self.types.all[3:])
        text = self.make.of(scope, type_, 2)
        return compound(self.show(scope, text, type_), "writeln") if text else None

    def typed_file(self, scope: Scope, _: int) -> Lines:
        dice, inner = self.dice, scope.repeated(3)
        type_ = dice.choice(self.types.all)
        file = self.file(f"file of {type_.name}")
        item, count = self.temporary(scope, type_.name), self.temporary(scope, "integer", "i")
        put = dice.choice([f"write({file}, {item})", f"{file}^ := {item}; put({file})"])
        get = dice.choice([f"read({file}, {item})", f"{item} := {file}^; get({file})"])
        last = within(self.make.integer(scope, 1), 1, 3).text
        fill = self.fill(inner.having(Place(count, INTEGER, False)), item, type_)
        return compound(
            f"rewrite({file})",
            under(f"for {count} := 1 to {last} do", compound(fill, put)),
            f"reset({file})",
            under(f"while not eof({file}) do", compound(get, self.show(inner, item, type_))),
            "writeln",
        )

    def text_file(self, scope: Scope, _: int) -> Lines:
        file = self.file("text")
        writes, reads = [], []
        for _ in range(self.dice.randint(1, 3)):
            type_ = self.dice.choice([INTEGER, REAL])
            item = self.temporary(scope, type_.name)
            form = self.width(scope, 1, 12) + (":4" if type_ is REAL else "")
            end = self.dice.choice(["", "ln"])
            writes += [self.fill(scope, item, type_), [f"write{end}({file}, {item}{form}, ' ')"]]
            reads += [
                [f"read{self.dice.choice(['', end])}({file}, {item})"],
                self.show(scope, item, type_),
            ]
        char = self.temporary(scope, "char")
        get = self.dice.choice(
            [
                f"read({file}, {char})",
                f"if eoln({file}) then {char} := ' ' else {char} := {file}^; get({file})",
            ]
        )
        copy = compound(f"if eoln({file}) then write('|')", get, f"write({char})")
        return compound(
            f"rewrite({file})",
            *writes,
            f"writeln({file}, {self.make.string(5)})",
            f"reset({file})",
            *reads,
            under(f"while not eof({file}) do", copy),
            "writeln",
        )

    def chain(self, scope: Scope, _: int) -> Lines:
        """Builds a list, and then disposes of it."""
        inner, type_ = scope.repeated(3), self.types.listed
        head, node = self.temporary(scope, "list"), self.temporary(scope, "list")
        count = self.temporary(scope, "integer", "i")
        push = compound(
            f"new({node})",
            self.fill(inner.having(Place(count, INTEGER, False)), f"{node}^.datum", type_),
            f"{node}^.next := {head}",
            f"{head} := {node}",
        )
        pop = compound(
            f"{node} := {head}",
            f"with {node}^ do {head} := next",
            self.show(inner, f"{node}^.datum", type_),
            f"dispose({node})",
        )
        last = within(self.make.integer(scope, 1), 0, 3).text
        return compound(
            f"{head} := nil",
            under(f"for {count} := 1 to {last} do", push),
            under(f"while {head} <> nil do", pop),
            "writeln",
        )
