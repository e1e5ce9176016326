#!/usr/bin/env python3
"""Gives each induced verb its aspect. A filter of lexicon lines, run by scripts/rebuild-wide.

Hunspell's flags tell little about aspect, so it is decided from how the verb is built:

- A verb with no prefix is imperfective, unless its suffix says otherwise.
- A prefix makes a simple verb perfective: psát, přepsat.
- A suffix makes a perfective imperfective again: přepsat, přepisovat. The stem of such a verb
  seldom stands alone (there is no *pisovat), which is how it is known.

The prefixes, suffixes and exceptions are in the language's aspect.tsv.
"""

import os
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

IMPERFECTIVE = "imperfective"
PERFECTIVE = "perfective"
BIASPECTUAL = "biaspectual"
ASPECTS = (IMPERFECTIVE, PERFECTIVE, BIASPECTUAL)
SHORTEST_STEM = 3
LANGUAGE = os.environ["LANGUAGE_CODE"]


def rows(lines: Iterable[str]) -> Iterator[list[str]]:
    """The fields of each line that is no comment."""
    for line in lines:
        fields = line.partition("#")[0].split()
        if fields:
            yield fields


def verb_paradigms() -> set[str]:
    names: set[str] = set()
    for path in Path("paradigms", LANGUAGE).glob("verbs*.yaml"):
        section = path.read_text(encoding="utf-8").partition("\nparadigms:")[2]
        names.update(re.findall(r"^  ([^\s#:]+):", section, re.MULTILINE))
    return names


def written_aspects(paradigms: set[str]) -> dict[str, str]:
    """The aspects that the core and the corrections give."""
    aspects: dict[str, str] = {}
    for folder in ("core", "wide/corrections"):
        for path in sorted(Path("lexicon", LANGUAGE, folder).glob("*.tsv")):
            for lemma, paradigm, *options in rows(path.read_text(encoding="utf-8").splitlines()):
                if paradigm in paradigms:
                    named = [option for option in options if option in ASPECTS]
                    aspects.setdefault(lemma, named[0] if named else IMPERFECTIVE)
    return aspects


class Judge:
    """Decides aspects, given the rules and all the verbs of the language."""

    def __init__(self, rules: str, written: dict[str, str], induced: Iterable[str]) -> None:
        self.lists: dict[str, list[str]] = defaultdict(list)
        for keyword, *items in rows(rules.splitlines()):
            self.lists[keyword] += items
        self.listed = {verb: aspect for aspect in ASPECTS for verb in self.lists[aspect]} | written
        self.verbs = set(written) | set(induced)
        # Under how many prefixes each stem occurs.
        self.prefix_counts = Counter(stem for verb in self.verbs for stem in self.cuts(verb))
        self.patterns = {
            keyword: re.compile("|".join(items)) for keyword, items in self.lists.items()
        }

    def fits(self, keyword: str, text: str) -> bool:
        return self.patterns[keyword].fullmatch(text) is not None

    def cuts(self, verb: str) -> Iterator[str]:
        """What is left after each prefix that the verb may start with."""
        for prefix in self.lists["prefix"]:
            if verb.startswith(prefix) and len(verb) - len(prefix) >= SHORTEST_STEM:
                yield verb.removeprefix(prefix)

    def stem(self, verb: str) -> str | None:
        """The verb without its prefix, if that is a verb or occurs under another prefix too."""
        if self.fits("unprefixed", verb):
            return None

        def support(stem: str) -> int:
            return self.prefix_counts[stem] + 2 * (stem in self.verbs)

        stems = (stem for stem in self.cuts(verb) if support(stem) > 1)
        return max(stems, key=support, default=None)

    def aspect(self, verb: str) -> str:
        if verb in self.listed:
            return self.listed[verb]
        for part in self.lists["first-part"]:
            if verb.startswith(part) and verb.removeprefix(part) in self.verbs:
                return self.aspect(verb.removeprefix(part))
        stem = self.stem(verb)
        return self.of_prefixed(verb, stem) if stem else self.of_whole(verb)

    def of_whole(self, verb: str) -> str:
        """For a verb with no prefix, or whose stem occurs nowhere else."""
        if self.fits("momentary", verb):
            return PERFECTIVE
        if self.fits("biaspectual-loan", verb) and not self.has_perfective(verb):
            return BIASPECTUAL
        is_prefixed = any(self.cuts(verb)) and not self.fits("unprefixed", verb)
        if is_prefixed and not self.fits("may-be-secondary", verb):
            return PERFECTIVE
        return IMPERFECTIVE

    def of_prefixed(self, verb: str, stem: str) -> str:
        if not self.fits("may-be-secondary", verb) or self.fits("primary-stem", stem):
            return PERFECTIVE
        if self.fits("secondary-stem", stem) or stem not in self.verbs:
            return IMPERFECTIVE
        if self.aspect(stem) != IMPERFECTIVE or not self.is_secondary(stem):
            return PERFECTIVE
        # A second prefix: pozavírat is perfective, and přednastavovat is made from přednastavit.
        return IMPERFECTIVE if self.has_perfective(verb) else PERFECTIVE

    def is_secondary(self, imperfective: str) -> bool:
        """Whether a suffix made this imperfective from a perfective."""
        stem = self.stem(imperfective)
        if stem is None:
            return self.has_perfective(imperfective)
        return self.of_prefixed(imperfective, stem) == IMPERFECTIVE

    def has_perfective(self, verb: str) -> bool:
        """Whether there is a prefixed verb from which a suffix would make this one."""
        if not any(self.cuts(verb)) or self.fits("unprefixed", verb):
            return False
        pairs = (pair.split("/") for pair in self.lists["pair"])
        return any(
            verb.endswith(suffix) and verb.removesuffix(suffix) + perfective in self.verbs
            for suffix, perfective in pairs
        )


def main() -> None:
    lines = sys.stdin.read().splitlines()
    paradigms = verb_paradigms()
    verbs = {fields[0] for fields in rows(lines) if fields[1] in paradigms}
    rules = (Path(__file__).parent / LANGUAGE / "aspect.tsv").read_text(encoding="utf-8")
    judge = Judge(rules, written_aspects(paradigms), verbs)
    written: set[str] = set()
    for line in lines:
        fields = line.split()
        if line.startswith("#") or len(fields) < 2 or fields[1] not in paradigms:
            print(line)
            continue
        lemma, paradigm, *options = fields
        options = [option for option in options if option not in ASPECTS]
        aspect = judge.aspect(lemma)
        if aspect != IMPERFECTIVE:
            options.insert(0, aspect)
        line = f"{lemma}\t{paradigm}\t{' '.join(options)}".rstrip()
        # Two lines may have differed in their aspect alone.
        if line not in written:
            written.add(line)
            print(line)


if __name__ == "__main__":
    main()
