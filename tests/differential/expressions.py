"""Makes up expressions that have no side effects and cannot fail."""

from __future__ import annotations

from dataclasses import dataclass, replace

from declarations import Types
from model import (
    BOOLEAN,
    CHAR,
    INTEGER,
    MAXINT,
    REAL,
    Array,
    Dice,
    Ordinal,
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
    quoted,
)

RELATION, SUM, TERM, FACTOR = range(4)
COMPARISONS = ["=", "<>", "<", "<=", ">", ">="]
MOST_COST = 1500
FORMAL_COST = 60  # no dearer routine is passed as an argument


@dataclass(frozen=True)
class Value:
    """An expression, and bounds on its value. A real is a multiple of 2**-places."""

    text: str
    low: float = 0
    high: float = 1
    level: int = FACTOR
    places: int = 0

    def at(self, level: int) -> str:
        return self.text if self.level >= level else f"({self.text})"

    def size(self) -> float:
        return max(abs(self.low), abs(self.high))


def number(value: int) -> Value:
    return Value(str(value), value, value, SUM if value < 0 else FACTOR)


def binary(left: Value, operator: str, right: Value, low: float = 0, high: float = 1) -> Value:
    level = (
        SUM
        if operator in ("+", "-", "or")
        else TERM
        if operator in ("*", "/", "div", "mod", "and")
        else RELATION
    )
    return Value(f"{left.at(max(level, SUM))} {operator} {right.at(level + 1)}", low, high, level)


def arithmetic(left: Value, operator: str, right: Value) -> Value:
    ends = [
        a + b if operator == "+" else a - b if operator == "-" else a * b
        for a in (left.low, left.high)
        for b in (right.low, right.high)
    ]
    places = left.places + right.places if operator == "*" else max(left.places, right.places)
    return replace(binary(left, operator, right, min(ends), max(ends)), places=places)


def modulo(value: Value, count: int) -> Value:
    return binary(value, "mod", number(count), 0, count - 1)


def within(value: Value, low: int, high: int) -> Value:
    if low <= value.low and value.high <= high:
        return value
    if low == high:
        return number(low)
    rest = modulo(value, min(high - low + 1, MAXINT))
    return rest if low == 0 else arithmetic(rest, "+" if low > 0 else "-", number(abs(low)))


def negated(value: Value) -> Value:
    return Value("-" + value.at(TERM), -value.high, -value.low, SUM, value.places)


def signed(value: Value, other: Value) -> Value:
    """Free Pascal may give operands that cannot be negative an unsigned result, which wraps."""
    return negated(negated(value)) if value.low >= 0 or other.low >= 0 else value


def applied(function: str, value: Value, low: float, high: float) -> Value:
    return Value(f"{function}({value.text})", low, high, places=value.places)


def is_exact(real: Value) -> bool:
    """Free Pascal may work in single precision, so no step needs more."""
    return real.size() * 2**real.places < 2**24


def sixteenths(value: Value) -> Value:
    return replace(binary(within(value, -16000, 16000), "/", number(16), -1024, 1024), places=4)


def reaches(type_: Type, wanted: Type) -> bool:
    return type_ is wanted or any(reaches(part, wanted) for part in parts_of(type_))


def parts_of(type_: Type) -> list[Type]:
    if isinstance(type_, Record):
        return list(type_.fields.values())
    if isinstance(type_, Array):
        return [type_.element]
    return [type_.target] if isinstance(type_, Pointer) else []


class Expressions:
    def __init__(self, dice: Dice, types: Types) -> None:
        self.dice = dice
        self.types = types

    def place(self, scope: Scope, wanted: Type, depth: int, to_write: bool = False) -> Place | None:
        roots = [
            place
            for place in scope.variables.values()
            if reaches(place.type, wanted) and (place.is_writable or not to_write)
        ]
        if depth < 0:
            roots = [place for place in roots if place.type is wanted]
        if not roots:
            return None
        place = self.dice.choice(roots[-4:] if self.dice.chance(0.5) else roots)
        while place.type is not wanted:
            place = self.select(scope, place, wanted, depth)
        return place if place.is_writable or not to_write else None

    def select(self, scope: Scope, place: Place, wanted: Type, depth: int) -> Place:
        type_ = place.type
        if isinstance(type_, Pointer):
            return Place(place.text + "^", type_.target, not scope.block.is_pure)
        if isinstance(type_, Record):
            name = self.dice.choice([n for n, t in type_.fields.items() if reaches(t, wanted)])
            return Place(
                f"{place.text}.{name}", type_.fields[name], place.is_writable, type_.is_packed
            )
        assert isinstance(type_, Array)
        is_joined = place.text.endswith("]") and self.dice.chance(0.5)
        start = place.text[:-1] + ", " if is_joined else place.text + "["
        return Place(
            f"{start}{self.ordinal(scope, type_.index, depth - 1).text}]",
            type_.element,
            place.is_writable,
            type_.is_packed,
        )

    def arguments(self, scope: Scope, signature: Signature, depth: int) -> list[str] | None:
        texts = []
        for parameter in signature.parameters:
            if isinstance(parameter.type, Signature):
                names = [
                    routine.name
                    for routine in scope.routines
                    if routine.signature == parameter.type and routine.cost <= FORMAL_COST
                ]
                text = self.dice.choice(names) if names else None
            elif parameter.is_var:
                place = self.place(scope, parameter.type, depth, not signature.is_pure)
                is_fit = place and not place.is_packed and (place.is_writable or "^" in place.text)
                text = place.text if place and is_fit else None
            else:
                text = self.of(scope, parameter.type, depth)
            if text is None:
                return None
            texts.append(text)
        return texts

    def call(self, scope: Scope, routines: list[Routine], depth: int) -> str | None:
        routines = [r for r in routines if scope.block.cost + r.cost * scope.weight <= MOST_COST]
        if not routines:
            return None
        routine = self.dice.choice(routines[-2:] if self.dice.chance(0.5) else routines)
        texts = self.arguments(scope, routine.signature, depth - 1)
        if texts is None:
            return None
        scope.block.cost += routine.cost * scope.weight
        return routine.name + (f"({', '.join(texts)})" if texts else "")

    def operand(self, scope: Scope, type_: Type, depth: int) -> str | None:
        """A variable or a call of just this type."""
        if depth >= 0 and self.dice.chance(0.3):
            text = self.call(
                scope,
                [r for r in scope.routines if r.signature.is_pure and r.signature.result is type_],
                depth,
            )
            if text:
                return text
        place = self.place(scope, type_, depth)
        return place.text if place else None

    def leaf(self, scope: Scope, like: Ordinal, depth: int) -> Value:
        """An operand or a constant with the same host type."""
        dice = self.dice
        for _ in range(3 if dice.chance(0.8) else 0):
            type_ = dice.choice([like] + [t for t in self.types.of(Ordinal) if t.host == like.host])
            text = self.operand(scope, type_, depth)
            if text:
                return Value(text, type_.low, type_.high)
        named = [(name, value) for name, type_, value in scope.constants if type_.host == like.host]
        if named and dice.chance(0.25):
            name, value = dice.choice(named)
            return Value(name, value, value)
        value = dice.choice([like.low, like.high, dice.randint(like.low, like.high)])
        if like is INTEGER and dice.chance(0.8):
            value = dice.randint(-3, 12)
        return replace(number(value), text=like.literal(value))

    def integer(self, scope: Scope, depth: int) -> Value:
        dice = self.dice
        choice = dice.randrange(12) if depth > 0 else 11
        if choice >= 9:
            return self.leaf(scope, INTEGER, depth)
        if choice == 8:
            value = self.ordinal(scope, dice.choice(self.types.of(Ordinal)), depth - 1)
            return applied("ord", value, value.low, value.high)
        if choice == 7:
            value = self.real(scope, depth - 1)
            return Value(
                f"{dice.choice(['trunc', 'round'])}({value.text})",
                int(value.low) - 1,
                int(value.high) + 1,
            )
        left = self.integer(scope, depth - 1)
        if choice == 6:
            return self.unary(left, left.size() <= 46340)
        right = self.integer(scope, depth - 1)
        if choice >= 4:
            return self.division(left, right)
        operator = dice.choice("+-*")
        if arithmetic(left, operator, right).size() > MAXINT:
            left, right = within(left, -40000, 40000), within(right, -99, 999)
        return arithmetic(left if operator == "-" else signed(left, right), operator, right)

    def unary(self, value: Value, may_square: bool) -> Value:
        choice = self.dice.randrange(3)
        if choice == 0 and may_square:
            return replace(applied("sqr", value, 0, value.size() ** 2), places=2 * value.places)
        if choice == 1:
            return applied("abs", value, 0, value.size())
        return negated(value)

    def division(self, left: Value, right: Value) -> Value:
        if self.dice.chance(0.5):
            right = number(self.dice.choice([2, 3, 7, 8, 10, 256, 1000]))
        if self.dice.chance(0.5):
            right = right if right.low > 1 else within(right, 2, 97)
            return binary(left, "mod", right, 0, right.high - 1)
        if right.low <= 0 <= right.high:
            right = within(right, *self.dice.choice([(1, 9), (-9, -1)]))
        return binary(left, "div", right, -left.size(), left.size())

    def real(self, scope: Scope, depth: int) -> Value:
        dice = self.dice
        choice = dice.randrange(6) if depth > 0 else 5
        if choice >= 4:
            text = self.operand(scope, REAL, depth) if dice.chance(0.7) else None
            if text:
                return Value(text, -1024, 1024, places=4)
            value = dice.randint(0, 400) / 16
            return Value(
                dice.choice([repr(value), f"{value:.6e}", f"{round(value * 10000)}E-4"]),
                value,
                value,
                places=4,
            )
        if choice == 3:
            return sixteenths(self.integer(scope, depth - 1))
        left = self.real(scope, depth - 1)
        if choice == 2:
            result = self.unary(left, True)
        elif dice.chance(0.5):
            result = arithmetic(left, dice.choice("+-*"), self.real(scope, depth - 1))
        else:
            whole = within(self.integer(scope, depth - 1), -20, 20)
            result = arithmetic(whole, dice.choice("+-*"), left)
        return result if is_exact(result) else left

    def boolean(self, scope: Scope, depth: int) -> Value:
        dice = self.dice
        choice = dice.randrange(11) if depth > 0 else 10
        if choice < 2:
            return binary(
                self.boolean(scope, depth - 1),
                dice.choice(["and", "or"]),
                self.boolean(scope, depth - 1),
            )
        if choice == 2:
            return Value("not " + self.boolean(scope, depth - 1).at(FACTOR))
        if choice == 3:
            return applied("odd", self.integer(scope, depth - 1), 0, 1)
        if choice == 4 and self.types.of(Set):
            return self.set_test(scope, dice.choice(self.types.of(Set)), depth - 1)
        if choice == 5:
            return self.other_comparison(scope, depth - 1)
        if choice < 10:
            return self.comparison(scope, dice.choice(self.types.of(Ordinal)), depth - 1)
        return self.leaf(scope, BOOLEAN, depth)

    def comparison(self, scope: Scope, type_: Ordinal, depth: int) -> Value:
        """Free Pascal will not compare part of an enumeration with a constant outside that part."""
        sides = [self.kindred(scope, type_, depth) for _ in range(2)]
        is_partial = [side.high - side.low + 1 < len(type_.names) for side in sides]
        if all(is_partial) and any(side.low == side.high for side in sides):
            sides = [applied("ord", side, side.low, side.high) for side in sides]
        return binary(sides[0], self.dice.choice(COMPARISONS), sides[1])

    def other_comparison(self, scope: Scope, depth: int) -> Value:
        dice = self.dice
        type_ = dice.choice([REAL] + self.types.of(String) + self.types.of(Pointer))
        left, right = self.of(scope, type_, depth), self.of(scope, type_, depth)
        if isinstance(type_, Pointer):
            return binary(Value(left or "nil"), dice.choice(["=", "<>"]), Value(right or "nil"))
        return binary(Value(str(left)), dice.choice(COMPARISONS), Value(str(right)))

    def set_test(self, scope: Scope, type_: Set, depth: int) -> Value:
        operator = self.dice.choice(["in", "in", "in", "=", "<>", "<=", ">="])
        left = (
            self.kindred(scope, type_.base, depth)
            if operator == "in"
            else self.set(scope, type_, depth)
        )
        if operator == "in" and type_.base.host == "boolean":
            left = Value(f"odd(ord({left.text}))")  # Free Pascal gets a computed one wrong
        return binary(left, operator, self.set(scope, type_, depth))

    def set(self, scope: Scope, type_: Set, depth: int) -> Value:
        dice = self.dice
        if depth > 0 and dice.chance(0.5):
            return binary(
                self.set(scope, type_, depth - 1),
                dice.choice("++-*"),
                self.set(scope, type_, depth - 1),
            )
        text = self.operand(scope, type_, depth) if dice.chance(0.6) else None
        if text:
            return Value(text)
        return Value(f"[{self.members(scope, type_.base, depth - 1)}]")

    def members(self, scope: Scope, base: Ordinal, depth: int) -> str:
        """Free Pascal refuses constants that overlap, and a computed range among other members."""
        dice = self.dice
        if dice.chance(0.3):
            return "..".join(self.ordinal(scope, base, depth).text for _ in range(2))
        if dice.chance(0.3):
            return self.ordinal(scope, base, depth).text
        values = sorted(dice.sample(base.values(), min(dice.randint(0, 5), len(base.values()))))
        members = []
        while values:
            size = dice.randint(1, 2)
            members.append("..".join(map(base.literal, values[:size])))
            values = values[size:]
        places = [self.place(scope, base, depth) for _ in range(dice.randint(0, 2))]
        return ", ".join(members + [place.text for place in places if place])

    def kindred(self, scope: Scope, type_: Ordinal, depth: int) -> Value:
        """Any value of the type's host."""
        if type_.host == "integer":
            return (
                self.integer(scope, depth)
                if self.dice.chance(0.7)
                else self.leaf(scope, type_, depth)
            )
        if type_.host == "boolean":
            return self.boolean(scope, depth)
        value = self.leaf(scope, type_, depth)
        if type_ is CHAR and depth > 0 and self.dice.chance(0.3):
            return applied("chr", within(self.integer(scope, depth - 1), 32, 126), 32, 126)
        if value.high < type_.high and self.dice.chance(0.4):
            return applied("succ", value, value.low + 1, value.high + 1)
        if value.low > type_.low and self.dice.chance(0.4):
            return applied("pred", value, value.low - 1, value.high - 1)
        return value

    def ordinal(self, scope: Scope, type_: Ordinal, depth: int) -> Value:
        value = self.kindred(scope, type_, depth)
        if type_.host == "integer":
            return within(value, type_.low, type_.high)
        if type_.low <= value.low and value.high <= type_.high:
            return value
        if type_.host == "char":
            code = within(applied("ord", value, value.low, value.high), type_.low, type_.high)
            return applied("chr", code, code.low, code.high)
        choice = self.dice.choice(type_.values())
        return Value(type_.literal(choice), choice, choice)

    def string(self, length: int) -> str:
        return quoted("".join(self.dice.choice("aab Z0'\\\"%?*/") for _ in range(length)))

    def of(self, scope: Scope, type_: Type, depth: int) -> str | None:
        """A value that can be assigned to the type. A simple type always has one."""
        if isinstance(type_, Ordinal):
            return self.ordinal(scope, type_, depth).text
        if isinstance(type_, Set):
            return self.set(scope, type_, depth).text
        if isinstance(type_, Real):
            if self.dice.chance(0.1):
                return within(self.integer(scope, depth), -1000, 1000).text
            value = self.real(scope, depth)
            if value.places <= 4 and value.size() <= 1024:
                return value.text
            bound = int(value.size()) + 1
            return sixteenths(Value(f"trunc({value.text})", -bound, bound)).text
        text = self.operand(scope, type_, depth)
        if isinstance(type_, String) and (text is None or self.dice.chance(0.4)):
            return self.string(type_.index.high)
        return text
