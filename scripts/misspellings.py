#!/usr/bin/env python3
"""Count the misspelt Czech words that tvar takes for standard ones without its guesser.

    misspellings.py path/to/tvar [--list] [OPTIONS OF TVAR]

It makes 15,000 non-words from the commonest words of `wordfreq`, each by one error of the kind that
school drills against. A non-word is a spelling that the Hunspell dictionary cs_CZ refuses.
It passes unmarked if some reading has a tag that is not colloquial or misspelt.
"""

import random
import re
import subprocess
import sys
from collections.abc import Iterator

from wordfreq import top_n_list  # type: ignore[import-not-found, unused-ignore]

COMMON_WORDS = 20_000
NON_WORDS = 15_000
# The last characters of tags that mark a form as not standard.
MARKS = ("5", "6", "7")
CONFUSED = [
    ("i", "y"), ("í", "ý"), ("mě", "mně"), ("s", "z"),
    ("a", "á"), ("e", "é"), ("i", "í"), ("y", "ý"), ("u", "ů"), ("u", "ú"),
]  # fmt: skip


def misspellings(word: str) -> Iterator[str]:
    for pair in CONFUSED:
        for right, wrong in (pair, pair[::-1]):
            for place in re.finditer(right, word):
                yield word[: place.start()] + wrong + word[place.end() :]


def output_lines(command: list[str], words: list[str]) -> list[str]:
    text = "".join(f"{word}\n" for word in words)
    done = subprocess.run(command, input=text, stdout=subprocess.PIPE, encoding="utf-8", check=True)
    return done.stdout.splitlines()


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    options = [option for option in sys.argv[2:] if option != "--list"]
    hunspell = ["hunspell", "-d", "cs_CZ", "-i", "utf-8"]
    common = [word for word in top_n_list("cs", COMMON_WORDS) if word.isalpha()]
    words = output_lines([*hunspell, "-G"], common)
    spellings = sorted({wrong for word in words for wrong in misspellings(word)})
    refused = output_lines([*hunspell, "-l"], spellings)
    sample = random.Random(0).sample(refused, NON_WORDS)

    analyze = [sys.argv[1], "analyze", "--no-guess", "--input", "vertical", "--output", "vertical"]
    rows = [row.split("\t") for row in output_lines([*analyze, *options], sample)]
    accepted = [row for row in rows if not row[2].startswith("X@")]
    unmarked = [row for row in accepted if not all(tag.endswith(MARKS) for tag in row[2::2])]
    if "--list" in sys.argv:
        for row in sorted(unmarked):
            print(*row[:3], sep="\t")
    print(f"{len(unmarked)} of {len(sample)} pass unmarked: {len(unmarked) / len(sample):.2%}")
    print(f"{len(accepted) - len(unmarked)} more are read, and marked")


if __name__ == "__main__":
    main()
