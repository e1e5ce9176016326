"""The options and results of inflection. src/inflect.rs fills the fields by position."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal, TypedDict

Gender = Literal["masculine", "inanimate", "feminine", "neuter"]
Kind = Literal["person", "place", "thing"]


class InflectOptions(TypedDict, total=False):
    """The keyword arguments of inflect, inflection and inflect_batch."""

    number: str | None
    gender: str | None
    kind: str | None
    from_case: int | str | None
    count: int | float | Decimal | str | None
    words: bool
    preposition: str | None
    guess: bool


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
