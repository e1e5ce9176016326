#!/usr/bin/env python3
"""Keeps only what an adjective really derives. A filter run by scripts/rebuild-wide.

One flag of hunspell-sk gives every adjective a comparative, adverbs and a noun in -osť. Those in
use are also listed by themselves, or are in the corpus. A participle that is left with none of them
needs no line, since its verb gives it.
"""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import evidence
from evidence import Entry

ADJECTIVES = ("pekný", "cudzí")
COMPARATIVE_ENDINGS = ("í", "ia", "ie", "iu", "ích", "ím", "ej", "ieho")
# Adjectives that end so have no adverb in -o, and the form is the first part of a compound.
COMPOUNDING = ("ský", "cký", "sky", "cky", "lny", "rny")
PARTICIPLES = ("G", "H")


class Usage:
    """Tells which words are in use."""

    def __init__(self) -> None:
        self.flags = evidence.headwords()
        self.counts = evidence.counts()

    def options(self, adjective: Entry) -> Iterator[str]:
        stem = adjective.lemma[:-1]
        is_hard = adjective.paradigm == "pekný"
        if is_hard and self.is_graded(stem + "š"):
            yield "ší"
        elif self.is_graded(stem + "ejš"):
            yield "ejší"
        yield from (f"{vowel}-adverb" for vowel in self.adverb_vowels(adjective))
        if adjective.lemma.endswith(COMPOUNDING):
            yield "first-part"
        if self.is_used(stem + "osť"):
            yield "osť"

    def is_used(self, word: str) -> bool:
        return word in self.flags or word in self.counts

    def is_graded(self, comparative_stem: str) -> bool:
        forms = [comparative_stem + ending for ending in COMPARATIVE_ENDINGS]
        return f"naj{forms[0]}" in self.flags or any(self.counts[form] for form in forms)

    def adverb_vowels(self, adjective: Entry) -> Iterator[str]:
        lemma, stem = adjective.lemma, adjective.lemma[:-1]
        if lemma.endswith(("ský", "cký", "sky", "cky")):
            if lemma.endswith("y") or self.is_used(stem + "y"):
                yield "y"
            return
        # After a long syllable the adverb is spelt as the neuter, so no source lists it apart.
        if lemma.endswith(("ny", "teľný")) or (lemma.endswith("ý") and self.is_used(stem + "e")):
            yield "e"
            if stem.endswith("n"):
                return
        if self.is_used(stem + "o") and not lemma.endswith(COMPOUNDING):
            yield "o"


def participles(lemmas: list[str], verbs: list[Entry]) -> set[str]:
    """Those of the lemmas that the core's verbs or the induced ones give."""
    with tempfile.TemporaryDirectory() as folder:
        lexicon = Path(folder, "verbs.tsv")
        lexicon.write_text("".join(f"{verb}\n" for verb in verbs), encoding="utf-8")
        command = [os.environ["TVAR"], "analyze", "--data", os.environ["DATA"], "--lang", "sk"]
        command += [
            "--lexicon",
            str(lexicon),
            "--no-guess",
            "--input",
            "vertical",
            "--output",
            "vertical",
        ]
        output = subprocess.run(
            command, input="\n".join(lemmas), stdout=subprocess.PIPE, encoding="utf-8", check=True
        )
    analyses = (line.split("\t") for line in output.stdout.splitlines() if line)
    return {
        form
        for form, *readings in analyses
        if any(tag.startswith(PARTICIPLES) for tag in readings[1::2])
    }


def main() -> None:
    induced = evidence.entries(sys.stdin)
    usage = Usage()
    others = [entry for entry in induced if entry.paradigm not in ADJECTIVES]
    adjectives = [
        Entry(entry.lemma, entry.paradigm, tuple(usage.options(entry)))
        for entry in induced
        if entry.paradigm in ADJECTIVES
    ]
    verbs = [entry for entry in others if entry.is_verb()]
    given = participles([entry.lemma for entry in adjectives if not entry.options], verbs)
    evidence.print_entries(others + [entry for entry in adjectives if entry.lemma not in given])


if __name__ == "__main__":
    main()
