#!/usr/bin/env python3
"""Refiles the induced names by their kind. A filter of lexicon lines, run by scripts/rebuild-wide.

Induction sees forms, and cannot tell a river from a woman. Other entries of the dictionary can:

- A woman's name has a possessive (Andrein), and a river has none.
- The people of a place come in pairs (Kolumbijec, Kolumbijka).
- A wife's surname shows whether her husband's drops its e (Zavřelová, but Kozlová).
- A village in -ice is plural if it has a form in -icích, or texts use that form more.

A line that rests on no entry of its own, or on one with no forms, says little: it is dropped, or
kept as a foreign word of no kind. The lists of endings and names are in names.tsv.
"""

import os
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

VOWEL = re.compile("[aáäeéěiíoóöőuúůüűyý]", re.IGNORECASE)
# The flags of hunspell-cs for a plural in -ice, and for the plural in -é of a people.
PLURAL_FLAG = "C"
PEOPLE_FLAG = "D"
# The paradigm of a foreign word with no gender and no forms.
FOREIGN = "San"


@dataclass(frozen=True)
class Entry:
    """A lexicon line."""

    lemma: str
    paradigm: str
    options: tuple[str, ...] = ()

    def refiled(self, paradigm: str, *options: str) -> "Entry":
        return Entry(self.lemma, paradigm, options)

    def without(self, *options: str) -> "Entry":
        return replace(self, options=tuple(o for o in self.options if o not in options))

    def of_kind(self, kind: str) -> "Entry":
        return replace(self, options=(*self.options, f"NameType={kind}"))

    def __str__(self) -> str:
        return "\t".join(filter(None, [self.lemma, self.paradigm, " ".join(self.options)]))


class Filer:
    """Decides the kind and the paradigm of each name."""

    def __init__(self, dictionary: Path, counts: Path, lists: Path) -> None:
        self.flags: dict[str, str] = defaultdict(str)
        for line in dictionary.read_text(encoding="utf-8").splitlines()[1:]:
            word, _, flags = line.partition("/")
            self.flags[word] += flags
        self.flags = dict(self.flags)
        self.counts: Counter[str] = Counter()
        for line in counts.read_text(encoding="utf-8").splitlines():
            word, _, count = line.partition("\t")
            self.counts[word] = int(count)
        self.lists: dict[str, set[str]] = defaultdict(set)
        for line in lists.read_text(encoding="utf-8").splitlines():
            name, *words = line.partition("#")[0].split() or [""]
            self.lists[name].update(words)

    def ends_as(self, name: str, word: str) -> bool:
        return word.endswith(tuple(self.lists[name]))

    def refile(self, entry: Entry) -> Iterator[Entry]:
        """The lines that an induced line becomes."""
        lemma = entry.lemma
        if entry.paradigm in self.lists["abbreviation"] and lemma.isupper():
            yield entry
        elif lemma not in self.flags or lemma in self.lists["no-name"] or self.is_possessive(lemma):
            return
        elif self.ends_as("village", lemma) and not self.listed_kind(lemma):
            yield self.village(entry).of_kind("Geo")
        elif entry.paradigm == FOREIGN or not self.flags[lemma].strip("?"):
            yield self.formless(entry)
        elif entry.paradigm in self.lists["man"]:
            man = self.man(entry)
            yield man.of_kind(self.kind_of_man(man))
        elif self.ends_as("changed-stem", lemma):
            return
        elif self.ends_as("man-only", lemma) and "P" in self.flags[lemma]:
            # No paradigm was found for these men, and a woman's or a town's is worse than a guess.
            return
        else:
            kind = self.listed_kind(lemma) or self.kind_of_other(entry)
            entry = self.place(entry) if kind == "Geo" else entry
            yield (entry if kind in ("Giv", "Nat") else entry.without("possessive")).of_kind(kind)

    def listed_kind(self, lemma: str) -> str | None:
        kinds = ("Com", "Pro", "Oth", "Giv")
        return next((kind for kind in kinds if lemma in self.lists[kind]), None)

    def is_possessive(self, lemma: str) -> bool:
        return lemma.endswith("ův") or (lemma.endswith("in") and self.flags[lemma] == "Y")

    def formless(self, entry: Entry) -> Entry:
        if entry.paradigm in self.lists["abbreviation"] and not entry.lemma[-1].islower():
            return entry
        return entry.refiled(FOREIGN)

    def village(self, entry: Entry) -> Entry:
        stem = entry.lemma.removesuffix("e")
        plural, singular = (self.counts[(stem + ending).lower()] for ending in ("ích", "i"))
        flags = self.flags[entry.lemma]
        if self.ends_as("plural", entry.lemma) or plural > singular:
            is_plural = True
        elif PLURAL_FLAG in flags or stem + "ích" in self.flags:
            # A short stem gives other words too: Lesnice, lesnici.
            is_plural = plural > 0 or singular == 0 or not self.ends_as("either", entry.lemma)
        elif set(flags) & set("SZ"):
            is_plural = False
        else:
            is_plural = singular == 0 or not self.ends_as("either", entry.lemma)
        return entry.refiled("Pardubice") if is_plural else entry.refiled("ulice", "-P")

    def man(self, entry: Entry) -> Entry:
        lemma = entry.lemma
        if lemma in self.lists["Latin"]:
            return entry.refiled("génius" if lemma[-3] in "ie" else "Kristus", "possessive")
        if entry.paradigm == "Harry" and self.ends_as("Polish", lemma):
            return entry.refiled("Kowalski" if lemma.endswith("i") else "Stravinsky")
        if entry.paradigm == "Harry" and lemma.endswith("í") and "Y" in self.flags[lemma]:
            return entry.refiled("průvodčí", "feminine")
        if entry.paradigm == "pán" and self.ends_as("soft-sound", lemma):
            kept = [option for option in entry.options if option in ("ová", "possessive")]
            return entry.refiled("muž", "name", *kept)
        if entry.paradigm == "pán" and lemma.endswith("th"):
            return entry.without("vocative-i")
        if entry.paradigm == "pán" and self.ends_as("soft-vocative", lemma):
            options = entry.without("fleeting-e", "vocative-i").options
            return replace(entry, options=(*options, "vocative-i"))
        if not self.keeps_e(lemma):
            return entry
        if entry.paradigm == "chlapec":
            wife = ["ová"] if lemma + "ová" in self.flags else []
            return entry.refiled("muž", "name", *wife, "possessive")
        return entry.without("fleeting-e")

    def place(self, place: Entry) -> Entry:
        lemma = place.lemma
        if place.paradigm == "kalhoty" and self.ends_as("masculine-plural", lemma):
            return place.refiled("Hradčany")
        if place.paradigm == "šaty" and lemma.endswith("ky"):
            is_diminutive = lemma.endswith("čky")
            return place.refiled(*(["kalhoty", "fleeting-e"] if is_diminutive else ["Hradčany"]))
        # The dictionary's flags drop an e even where nobody could say what is left: Sopřči.
        is_single_syllable = len(VOWEL.findall(lemma)) == 1 and lemma.endswith("ec")
        if is_single_syllable or self.ends_as("hard-cluster", lemma):
            return place.without("fleeting-e")
        if place.paradigm == "hrad" and self.ends_as("diminutive", lemma):
            return replace(place, options=(*place.without("fleeting-e").options, "fleeting-e"))
        return place

    def keeps_e(self, lemma: str) -> bool:
        """Whether the last e of a name in -el, -ec or -ek stays before an ending."""
        before, last = lemma[:-2], lemma[-1]
        if lemma[-2:] not in ("el", "ec", "ek"):
            return False
        if not VOWEL.search(before) and not re.search(".[rl].", before):
            return True
        if last == "k" or before + last + "ová" in self.flags:
            return False
        return lemma + "ová" in self.flags or self.ends_as("keeps-e", lemma)

    def kind_of_man(self, entry: Entry) -> str:
        lemma = entry.lemma
        has_wife = "ová" in entry.options or "feminine" in entry.options
        if lemma in self.lists["Giv"] or self.ends_as("given", lemma):
            return "Giv,Sur" if has_wife else "Giv"
        if has_wife:
            return "Sur"
        if lemma in self.lists["Nat"] or self.is_of_a_people(lemma):
            return "Nat"
        return "Giv" if entry.paradigm in self.lists["ancient"] else "Sur"

    def is_of_a_people(self, man: str) -> bool:
        flags = self.flags.get(man, "")
        if PEOPLE_FLAG in flags and man.endswith("an"):
            return True
        woman = man.removesuffix("ec") + "ka"
        is_paired = "Z" in self.flags.get(woman, "") and "P" not in self.flags.get(woman, "")
        is_animate = bool(flags) and set(flags) <= set("UPDI")
        is_surname = man + "ová" in self.flags or man.endswith("ovec") or man.lower() in self.flags
        return is_animate and is_paired and not is_surname

    def kind_of_other(self, entry: Entry) -> str:
        lemma = entry.lemma
        if entry.paradigm in self.lists["surname"]:
            return "Sur" if lemma.endswith("ová") else "Geo,Sur"
        stem = lemma.removesuffix("ka")
        if lemma in self.lists["Nat"] or (
            stem != lemma and any(self.is_of_a_people(stem + end) for end in ("", "ec"))
        ):
            return "Nat"
        possessive = re.sub("k$", "č", lemma[:-1]) + "in"
        return "Giv" if self.flags.get(possessive) == "Y" else "Geo"


def main() -> None:
    lists = Path(__file__).with_name("names.tsv")
    filer = Filer(Path(os.environ["DICTIONARY"]), Path(os.environ["COUNTS"]), lists)
    written: set[Entry] = set()
    for line in sys.stdin:
        fields: list[str] = [*line.split(), "", ""]
        lemma, paradigm, *options = fields
        if not lemma[:1].isupper():
            sys.stdout.write(line)
            continue
        kept = tuple(option for option in options if option and not option.startswith("NameType="))
        for entry in filer.refile(Entry(lemma, paradigm, kept)):
            if entry not in written:
                written.add(entry)
                print(entry)


if __name__ == "__main__":
    main()
