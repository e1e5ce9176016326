"""Plain results. src/records.rs and src/tagged.rs fill their fields by position."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from tvar._native import Reading


@dataclass(frozen=True, slots=True)
class Token:
    """A word, number, address, emoji or mark: exactly `source[start:end]`."""

    __module__ = "tvar"

    text: str
    start: int
    end: int


@dataclass(frozen=True, slots=True)
class Word:
    """One word of a token that is several, such as the jsi of dělalas, as CoNLL-U has it."""

    __module__ = "tvar"

    form: str
    lemma: str
    tag: str
    upos: str | None
    feats: str


@dataclass(frozen=True, slots=True)
class TaggedToken(Token):
    """A token with the reading that fits its context, which is None for a word that has none.

    `sentence` counts from 1, and `confidence` is from 0 to 1. `words` is empty unless the token
    is several words.
    """

    __module__ = "tvar"

    sentence: int
    lemma: str
    tag: str
    confidence: float
    reading: Reading | None = field(repr=False)
    words: tuple[Word, ...] = field(repr=False)

    @property
    def upos(self) -> str | None:
        return self.reading.upos if self.reading else "X"

    @property
    def features(self) -> dict[str, str]:
        return self.reading.features if self.reading else {}

    @property
    def is_guess(self) -> bool:
        return self.reading is not None and self.reading.is_guess

    def to_dict(self) -> dict[str, Any]:
        """Its text, place and confidence, with the keys of its reading."""
        place = {"text": self.text, "start": self.start, "end": self.end, "sentence": self.sentence}
        reading = self.reading.to_dict() if self.reading else {"lemma": self.lemma, "tag": self.tag}
        return {**place, **reading, "confidence": self.confidence}


@dataclass(frozen=True, slots=True)
class Chunk(Token):
    """A phrase with its `label` and `children`, or else a word with the `readings` that fit it."""

    __module__ = "tvar"

    label: str | None
    is_head: bool = field(repr=False)
    children: tuple["Chunk", ...] = field(repr=False)
    readings: tuple[Reading, ...] = field(repr=False)

    def find(self, label: str | None) -> Iterator["Chunk"]:
        """The phrases with a label, or for None the words, each before those inside it."""
        pending = [self]
        while pending:
            chunk = pending.pop()
            if chunk.label == label:
                yield chunk
            pending.extend(reversed(chunk.children))


@dataclass(frozen=True, slots=True)
class Family:
    """A word, the `rule` that makes it from its base, and the words `derived` from it."""

    __module__ = "tvar"

    lemma: str
    rule: str | None
    derived: tuple["Family", ...] = field(repr=False)
    _text: str = field(repr=False, compare=False)

    def members(self) -> Iterator["Family"]:
        """This word and all that come from it, each before its own derivatives."""
        yield self
        for word in self.derived:
            yield from word.members()

    def __str__(self) -> str:
        return self._text.rstrip("\n")


@dataclass(frozen=True, slots=True)
class Diagnostic:
    """One mistake. `line` and `column` count from 1, and are None if the whole file is meant."""

    __module__ = "tvar"

    file: str
    line: int | None
    column: int | None
    severity: str
    message: str
    help: str | None
