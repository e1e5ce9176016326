#!/usr/bin/env python3
"""Lets men's titles derive women's. A filter of lexicon lines, run by scripts/rebuild-wide.

Hunspell lists vývojář without vývojářka. A man's noun with the suffix of a trade, an office or a
persuasion gets the derivation `woman`, unless the woman's noun has a line of its own.
"""

import re
import sys
from pathlib import Path

# The man's paradigm and ending, what replaces the ending's last group, and the option that does it.
RULES = [
    ("muž", r"(?:ář|ař|íř|éř|ýř|ič)()", "ka", "woman"),
    ("učitel", r"tel()", "ka", "woman"),
    ("turista", r"[ia]st(a)", "ka", "woman"),
    ("pán", r"(?:[eéý]r|[tzs]or|[ae]nt|eut|[kp]r?at|át|[ií]án)()", "ka", "woman"),
    ("pán", r"(?:man|graf|nom|fil|fob|ped)()", "ka", "woman"),
    ("pán", r"(?:lo|go)(g)", "žka", "woman"),
    ("pán", r"i(k)", "čka", "woman"),
    ("pán", r"(ák)", "ačka", "woman"),
    ("pán", r"n(ík)", "ice", "woman-ice"),
    ("chlapec", r"(?:[ae]n|ěn|[eě]l)(ec)", "kyně", "woman"),
    ("soudce", r"(ce)", "kyně", "woman"),
]
# Shorter words only end so by chance: pták, mistr.
SHORTEST_TITLE = 6


def listed_lemmas(lines: list[str]) -> set[str]:
    folders = [Path("lexicon/cs/core"), Path("lexicon/cs/wide/corrections")]
    paths = [path for folder in folders for path in folder.glob("*.tsv")]
    texts = [path.read_text(encoding="utf-8") for path in paths]
    return {line.split("\t")[0] for line in lines + "".join(texts).splitlines()}


def with_woman(line: str, listed: set[str]) -> str:
    lemma, *fields = line.split() or [""]
    if not fields or not lemma.islower() or len(lemma) < SHORTEST_TITLE:
        return line
    for paradigm, ending, suffix, option in RULES:
        match = re.search(f"{ending}$", lemma)
        if match and fields[0] == paradigm and option not in fields:
            is_listed = lemma[: match.start(1)] + suffix in listed
            return line if is_listed else f"{lemma}\t{paradigm}\t{' '.join([*fields[1:], option])}"
    return line


def main() -> None:
    lines = sys.stdin.read().splitlines()
    listed = listed_lemmas(lines)
    for line in lines:
        print(with_woman(line, listed))


if __name__ == "__main__":
    main()
