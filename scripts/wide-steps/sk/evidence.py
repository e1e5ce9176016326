"""What the Slovak steps share: lexicon lines, the dictionary's words and the corpus's counts."""

import os
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True, order=True)
class Entry:
    """A lexicon line."""

    lemma: str
    paradigm: str
    options: tuple[str, ...] = ()

    def having(self, *options: str) -> "Entry":
        return Entry(self.lemma, self.paradigm, (*self.without(*options).options, *options))

    def without(self, *options: str) -> "Entry":
        return Entry(self.lemma, self.paradigm, tuple(o for o in self.options if o not in options))

    def is_name(self) -> bool:
        return self.lemma[0].isupper()

    def is_verb(self) -> bool:
        return self.paradigm.endswith("ť") and self.paradigm != "kosť"

    def __str__(self) -> str:
        return "\t".join(filter(None, [self.lemma, self.paradigm, " ".join(self.options)]))


def rows(lines: Iterable[str]) -> list[list[str]]:
    """The fields of each line that is no comment."""
    return [fields for line in lines if (fields := line.partition("#")[0].split())]


def entries(lines: Iterable[str]) -> list[Entry]:
    return [Entry(lemma, paradigm, tuple(options)) for lemma, paradigm, *options in rows(lines)]


def written_entries() -> list[Entry]:
    """The lines of the core and of the corrections."""
    paths = sorted(Path(os.environ["DATA"], "lexicon/sk").rglob("*.tsv"))
    return [entry for path in paths for entry in entries(lines_of(path))]


def print_entries(found: Iterable[Entry]) -> None:
    print("# tvar lexicon 1")
    sys.stdout.writelines(f"{entry}\n" for entry in sorted(set(found)))


def lines_of(path: Path) -> list[str]:
    return path.read_text(encoding="utf-8").splitlines()


def headwords() -> dict[str, str]:
    """Each word of the dictionary with its flags. Most have none, and are single forms."""
    flags: dict[str, str] = defaultdict(str)
    for fields in rows(lines_of(Path(os.environ["DICTIONARY"]))[1:]):
        word, _, more = fields[0].partition("/")
        flags[word] += more
    return dict(flags)


def counts() -> Counter[str]:
    return Counter({word: int(n) for word, n in rows(lines_of(Path(os.environ["COUNTS"])))})


def endings(keyword: str) -> dict[str, re.Pattern[str]]:
    """The lines of endings.tsv with this keyword: a name, and a pattern for whole words."""
    table = rows(lines_of(Path(__file__).with_name("endings.tsv")))
    return {name: re.compile("|".join(items)) for first, name, *items in table if first == keyword}
