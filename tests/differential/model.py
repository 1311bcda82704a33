"""The types, variables, routines and scopes of a program that is being made up.

Every variable always holds a value within its type's `low` and `high`. For INTEGER, CHAR and REAL
those are narrower than the language's, which lets each expression be proved free of errors.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from random import Random

MAXINT = 2**31 - 1


@dataclass(eq=False)
class Type:
    name: str

    def cells(self) -> int:
        """How many simple values it holds."""
        return 1


@dataclass(eq=False)
class Ordinal(Type):
    host: str
    low: int
    high: int
    names: tuple[str, ...] = ()  # of all the host's values, if it is enumerated

    def literal(self, value: int) -> str:
        if self.host == "char":
            return quoted(chr(value))
        return self.names[value] if self.names else str(value)

    def values(self) -> range:
        return range(self.low, self.high + 1)


@dataclass(eq=False)
class Real(Type):
    """Holds sixteenths of less than 1024."""


@dataclass(eq=False)
class Set(Type):
    base: Ordinal
    is_packed: bool


@dataclass(eq=False)
class Array(Type):
    index: Ordinal
    element: Type
    is_packed: bool

    def cells(self) -> int:
        return len(self.index.values()) * self.element.cells()


@dataclass(eq=False)
class String(Array):
    pass


@dataclass(eq=False)
class Variant:
    labels: list[int]
    fields: dict[str, Type]


@dataclass(eq=False)
class Record(Type):
    fields: dict[str, Type]
    is_packed: bool
    tag: str = ""
    tag_type: Ordinal | None = None
    variants: list[Variant] = field(default_factory=list)

    def cells(self) -> int:
        return sum(type_.cells() for type_ in self.fields.values()) + len(self.variants)


@dataclass(eq=False)
class Pointer(Type):
    """Is never NIL, and what it points to is never disposed."""

    target: Type

    def cells(self) -> int:
        return self.target.cells()


INTEGER = Ordinal("integer", "integer", -30000, 30000)
CHAR = Ordinal("char", "char", 32, 126)
BOOLEAN = Ordinal("boolean", "boolean", 0, 1, ("false", "true"))
REAL = Real("real")


def quoted(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def is_simple(type_: Type) -> bool:
    return isinstance(type_, (Ordinal, Real, Set, String))


@dataclass(frozen=True)
class Place:
    """A variable, or a part of one."""

    text: str
    type: Type
    is_writable: bool = True
    is_packed: bool = False


@dataclass(frozen=True)
class Parameter:
    type: Type | Signature
    is_var: bool = False


@dataclass(frozen=True)
class Signature:
    """A pure function changes only its own variables, so the order of operands cannot matter."""

    parameters: tuple[Parameter, ...]
    result: Type | None
    is_pure: bool


@dataclass(eq=False)
class Routine:
    name: str
    signature: Signature
    cost: int  # bounds the statements that a call runs


@dataclass(eq=False)
class Block:
    """What a routine's statements have asked it to declare."""

    is_pure: bool = False
    cost: int = 0
    labels: list[int] = field(default_factory=list)
    variables: list[tuple[str, str]] = field(default_factory=list)


@dataclass(frozen=True)
class Scope:
    block: Block
    variables: dict[str, Place] = field(default_factory=dict)
    constants: tuple[tuple[str, Ordinal, int], ...] = ()
    routines: tuple[Routine, ...] = ()
    labels: tuple[int, ...] = ()  # that lie ahead
    results: tuple[Routine, ...] = ()  # the functions whose result may be set
    weight: int = 1  # how often loops may bring control here

    def having(self, *places: Place) -> Scope:
        return replace(self, variables=self.variables | {place.text: place for place in places})

    def repeated(self, times: int) -> Scope:
        return replace(self, weight=self.weight * max(times, 1))


class Dice(Random):
    """All the chance in a program, and its supply of names."""

    def __init__(self, seed: int) -> None:
        super().__init__(seed)
        self.count = 0

    def chance(self, share: float) -> bool:
        return self.random() < share

    def number(self) -> int:
        self.count += 1
        return self.count

    def name(self, stem: str) -> str:
        return f"{stem}{self.number()}"
