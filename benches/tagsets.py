#!/usr/bin/env python3
"""Measures the PDT-C tags against a treebank, and the Brno tags against majka."""

import argparse
import subprocess
from collections import Counter
from pathlib import Path

import peers

# Abbreviations, foreign words, letters and parts of hyphenated words.
CLASSES_LEFT_OUT = "BFQS"
NOUN_ADJECTIVE_VERB = ("k1", "k2", "k5")
MAJKA_WORDS = 200_000


def tags_of(command: list[str | Path], words: list[str]) -> dict[str, list[str]]:
    """The tags that a command's vertical output gives each word."""
    distinct = list(dict.fromkeys(words))
    text = "".join(f"{word}\n" for word in distinct)
    lines = subprocess.check_output(command, input=text, encoding="utf-8").splitlines()
    return {word: line.split("\t")[2::2] for word, line in zip(distinct, lines, strict=True)}


def analyze(tvar: Path, *options: str) -> list[str | Path]:
    return [tvar, "analyze", "--input", "vertical", "--output", "vertical", *options]


def treebank_words(treebank: Path) -> list[tuple[str, str]]:
    """The forms and tags of words made of letters, without the parts of multiword tokens."""
    words = []
    multiword_end = 0
    for line in treebank.read_text(encoding="utf-8").splitlines():
        cells = line.split("\t")
        if len(cells) < 5 or line.startswith("#"):
            multiword_end = 0
        elif "-" in cells[0]:
            multiword_end = int(cells[0].partition("-")[2])
        elif cells[0].isdigit() and int(cells[0]) > multiword_end and cells[1].isalpha():
            words.append((cells[1], cells[4]))
    return words


def report(name: str, total: int, misses: Counter[str], listed: int) -> None:
    print(f"{name}: {100 * (1 - misses.total() / total):.2f}% of {total} words")
    for miss, count in misses.most_common(listed):
        print(f"  {count}\t{miss}")


def measure_pdt_c(tvar: Path, treebank: Path, listed: int) -> None:
    gold = [word for word in treebank_words(treebank) if word[1][0] not in CLASSES_LEFT_OUT]
    ours = tags_of(analyze(tvar, "--tagset", "pdt-c"), [form for form, _ in gold])
    misses = Counter(
        f"{form}\t{tag}\t{ours[form][0]}"
        for form, tag in gold
        if all(found[:14] != tag[:14] for found in ours[form])
    )
    report("pdt-c, the first 14 positions among the readings", len(gold), misses, listed)


def measure_brno(tvar: Path, words: list[str], listed: int) -> None:
    theirs = tags_of(peers.majka(), words)
    ours = tags_of(analyze(tvar, "--tagset", "brno", "--no-guess"), words)
    shared = [
        word
        for word in words
        if ours[word][0].startswith(NOUN_ADJECTIVE_VERB)
        and any(tag.startswith(NOUN_ADJECTIVE_VERB) for tag in theirs[word])
    ]
    misses = Counter(
        f"{word}\t{theirs[word][0]}\t{ours[word][0]}"
        for word in shared
        if ours[word][0] not in theirs[word]
    )
    report("brno, the first tag among majka's", len(shared), misses, listed)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tvar", type=Path, help="the program")
    parser.add_argument("treebank", type=Path, help="CoNLL-U with PDT-C tags")
    parser.add_argument("--misses", type=int, default=0, help="list so many commonest misses")
    args = parser.parse_args()
    measure_pdt_c(args.tvar, args.treebank, args.misses)
    running, _ = peers.inputs()
    words = running.read_text(encoding="utf-8").splitlines()[:MAJKA_WORDS]
    measure_brno(args.tvar, words, args.misses)


if __name__ == "__main__":
    main()
