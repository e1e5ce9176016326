#!/usr/bin/env python3
"""Drops or refiles the lines that rest on stray forms. A filter run by scripts/rebuild-wide.

Two thirds of hunspell-sk are single forms with no flags, so a form whose lemma the dictionary lacks
may pass for a word of its own. endings.tsv says which of those lines to trust. The dictionary also
lists numerals, which the grammar forms by rule, and the adjectives of places with a capital.
"""

import sys
from collections.abc import Iterator

import evidence
from evidence import Entry

NUMERAL_FLAG = "č"
ADJECTIVE_FLAG = "Y"
PLACE_ADJECTIVE = ("ský", "cký", "sky", "cky")
PLACES = {"dub", "stroj", "mesto", "dlaň", "nohavice", "noviny", "Piešťany", "vysvedčenie"}
WOMEN_OR_PLACES = {"žena", "ulica", "funkcia", "idea"}


class Sieve:
    """Decides what becomes of each induced line."""

    def __init__(self, induced: list[Entry]) -> None:
        self.flags = evidence.headwords()
        self.unflagged = evidence.endings("unflagged")
        self.never = evidence.endings("never")
        everything = induced + evidence.written_entries()
        self.adjectives = {entry.lemma for entry in everything if entry.paradigm == "pekný"}

    def sift(self, entry: Entry) -> Iterator[Entry]:
        lemma, paradigm = entry.lemma, entry.paradigm
        flags = self.flags.get(lemma)
        if flags is None or NUMERAL_FLAG in flags:
            return
        if paradigm in self.never and self.never[paradigm].fullmatch(lemma):
            return
        # The possessive of a word that is no person here.
        if paradigm == "dub" and ADJECTIVE_FLAG in flags:
            return
        if paradigm == "vrátny":
            is_adjective = not entry.is_name() or lemma.endswith(PLACE_ADJECTIVE)
            if is_adjective and lemma.lower() not in self.adjectives:
                yield Entry(lemma.lower(), "pekný")
        elif (
            not flags
            and paradigm in self.unflagged
            and not self.unflagged[paradigm].fullmatch(lemma)
        ):
            return
        elif not entry.is_name():
            # The flags give -yňa the genitive plural of vôňa, but it is bohýň.
            yield entry.without("-p", *(["genitive-í"] if lemma.endswith("yňa") else []))
        elif ADJECTIVE_FLAG not in flags and (flags or lemma.lower() not in self.flags):
            yield self.with_kind(entry)

    def with_kind(self, name: Entry) -> Entry:
        lemma = name.lemma
        if name.paradigm in PLACES:
            return name.having("NameType=Geo")
        if name.paradigm == "Nováková":
            return name
        if lemma.endswith(("čan", "šan", "žan", "ňan")) and name.paradigm == "chlap":
            name = name.without("ovia").having("ia")
        if lemma.endswith(("čan", "čanka")) or self.is_of_a_pair(lemma):
            return name.without("-p", "possessive").having("NameType=Nat")
        if name.paradigm not in WOMEN_OR_PLACES:
            return name
        # The flags give every such name a possessive, but only a woman's is listed by itself.
        if lemma[:-1] + "in" in self.flags:
            return name.having("possessive", "NameType=Giv")
        return name.without("possessive")

    def is_of_a_pair(self, lemma: str) -> bool:
        """The people of a place come in pairs: Kubánec, Kubánka; Rižan, Rižanka."""
        stem = lemma.removesuffix("ec").removesuffix("ka")
        man = stem if stem.endswith("an") and self.flags.get(stem) else stem + "ec"
        return lemma in (man, stem + "ka") and all(map(self.flags.get, (man, stem + "ka")))


def main() -> None:
    induced = evidence.entries(sys.stdin)
    sieve = Sieve(induced)
    evidence.print_entries(kept for entry in induced for kept in sieve.sift(entry))


if __name__ == "__main__":
    main()
