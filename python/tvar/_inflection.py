"""The options and results of inflection. src/inflect.rs fills the fields by position."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal, TypedDict

Gender = Literal["masculine", "inanimate", "feminine", "neuter"]
Kind = Literal["person", "place", "thing"]
Count = int | float | Decimal | str


class _CommonOptions(TypedDict, total=False):
    number: str | None
    surname: bool | None
    kind: str | None
    from_case: int | str | None
    words: bool
    preposition: str | None
    where: Literal["at", "to", "from"] | None
    guess: bool


class InflectOptions(_CommonOptions, total=False):
    """The keyword arguments of inflect and inflection."""

    gender: str | None
    given_name: str | None
    count: Count | None


class BatchOptions(_CommonOptions, total=False):
    """The keyword arguments of inflect_batch. These three may have a value for each phrase."""

    gender: str | Iterable[object] | None
    given_name: str | Iterable[object] | None
    count: Count | Iterable[Count] | None


@dataclass(frozen=True, slots=True)
class Alternative:
    """Another text that a phrase might have become."""

    __module__ = "tvar"

    text: str
    gender: Gender | None
    kind: Kind | None


@dataclass(frozen=True, slots=True)
class Inflection:
    """An inflected phrase, with what was assumed about it. With an `error`, `text` is unchanged."""

    __module__ = "tvar"

    text: str
    gender: Gender | None
    kind: Kind | None
    is_certain: bool
    doubt: Literal["partial", "ambiguous", "guess"] | None
    alternatives: tuple[Alternative, ...]
    error: str | None

    def __str__(self) -> str:
        return self.text
