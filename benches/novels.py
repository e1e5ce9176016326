#!/usr/bin/env python3
"""Times the formats, tagsets and keys on plain text, each beside the plainest way through it.

Usage: novels.py TVAR TEXT, where TEXT may be packed with xz. Needs Linux and g++.
"""

import argparse
import lzma
import random
from pathlib import Path

import peers
import sentences
from timing import Command, count_words, medians, output

# The tagger is slower, so it gets only the start of the text.
TAGGED_BYTES = 6_000_000


def report(title: str, runs: dict[str, tuple[Command, Path]], rounds: int) -> None:
    """Each time is also given over that of the first run."""
    times = medians(runs, rounds)
    first = next(iter(times.values()))
    print(f"\n{title}")
    for name, taken in times.items():
        print(f"  {name:24}{taken:7.3f} s{taken / first:7.2f} x")


def written(name: str, text: bytes) -> Path:
    peers.CACHE.mkdir(parents=True, exist_ok=True)
    (peers.CACHE / name).write_bytes(text)
    return peers.CACHE / name


def compare_formats(tvar: Path, text: Path, rounds: int) -> None:
    whole = text.read_bytes()
    start = written("novels-start.txt", whole[: whole.rfind(b"\n", 0, TAGGED_BYTES) + 1])
    formats = {name: ["--output", name] for name in ("vertical", "jsonl", "conllu", "csv")}
    tagsets = {name: [*formats["vertical"], "--tagset", name] for name in ("pdt-c", "brno")}
    for command, source, options in [("analyze", text, formats), ("tag", start, formats | tagsets)]:
        runs: dict[str, tuple[Command, Path]] = {
            name: ([tvar, command, "--threads", "1", *flags], source)
            for name, flags in options.items()
        }
        report(command, runs, rounds)


def compare_keys(tvar: Path, tokens: Path, rounds: int) -> None:
    words = sorted({word for word in tokens.read_text(encoding="utf-8").split() if word.isalpha()})
    random.Random(peers.SEED).shuffle(words)
    distinct = peers.CACHE / "novels-distinct.txt"
    peers.write_lines(distinct, words)
    lemmas: Command = [tvar, "lemmatize", "--input", "vertical", "--threads", "1"]
    runs = {"lemmas": (lemmas, distinct)}
    runs |= {name: ([*lemmas, "--derivation", name], distinct) for name in ("root", "stem")}
    report(f"{len(words)} distinct words", runs, rounds)


def compare_with_majka(tvar: Path, tokens: Path, rounds: int) -> None:
    names = sentences.full_names()
    runs: dict[str, tuple[Command, Path]] = {
        "majka": (peers.majka(), tokens),
        "tvar": ([tvar, "analyze", *sentences.VERTICAL], tokens),
        "names": ([tvar, "inflect", "--case", "3", "--threads", "1"], names),
    }
    times, count = medians(runs, rounds), count_words(tokens)
    print(f"\n{count} tokens: {count / times['tvar'] / 1e6:.2f} M/s,", end=" ")
    print(f"{times['majka'] / times['tvar']:.2f} x majka")
    words_a_name = (times["names"] / count_words(names)) / (times["majka"] / count)
    print(f"inflect: one name in the time of {words_a_name:.0f} of majka's words")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tvar", type=Path)
    parser.add_argument("text", type=Path)
    parser.add_argument("--rounds", type=int, default=5, help="runs of each program")
    args = parser.parse_args()
    given = args.text.read_bytes()
    text = written("novels.txt", lzma.decompress(given) if args.text.suffix == ".xz" else given)
    cut = output([args.tvar, "analyze", "--output", "vertical", "--filter", "I"], text)
    tokens = peers.first_column(written("novels.vertical", cut), "novels-tokens.txt")
    compare_formats(args.tvar, text, args.rounds)
    compare_keys(args.tvar, tokens, args.rounds)
    compare_with_majka(args.tvar, tokens, args.rounds)


if __name__ == "__main__":
    main()
