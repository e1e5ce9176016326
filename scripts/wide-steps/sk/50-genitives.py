#!/usr/bin/env python3
"""Chooses between the genitives duba and vlaku. A filter run by scripts/rebuild-wide.

hunspell-sk picks one by a noun's last letters, which is often wrong. The corpus decides where it
can, and then the ending. A noun that neither settles gets both forms.
"""

import sys

import evidence
from evidence import Entry

OPTIONS = ("genitive-u", "genitive-a-u", "genitive-u-a")
# The form in -u is also the dative and often the locative, so it must be this much commoner.
CLEAR_MAJORITY = 4


class Chooser:
    """Finds the option that gives a noun its genitive."""

    def __init__(self) -> None:
        self.counts = evidence.counts()
        self.endings = evidence.endings("genitive")

    def options(self, noun: Entry) -> list[str]:
        stem = noun.lemma.lower()
        if "fleeting" in noun.options:
            stem = stem[:-2] + stem[-1]
        in_a, in_u = self.counts[stem + "a"], self.counts[stem + "u"]
        usual = next(
            (end for end, words in self.endings.items() if words.fullmatch(noun.lemma)), None
        )
        if in_a and in_u <= CLEAR_MAJORITY * in_a:
            # The form in -a may belong to a feminine noun.
            return ["genitive-a-u"] if usual == "u" or in_u > in_a else []
        if in_u and not in_a:
            return ["genitive-u-a"] if usual == "a" else ["genitive-u"]
        if usual is None or in_a:
            return ["genitive-u-a"]
        return ["genitive-u"] if usual == "u" else []


def main() -> None:
    chooser = Chooser()
    evidence.print_entries(
        entry.without(*OPTIONS).having(*chooser.options(entry))
        if entry.paradigm == "dub"
        else entry
        for entry in evidence.entries(sys.stdin)
    )


if __name__ == "__main__":
    main()
