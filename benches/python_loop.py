#!/usr/bin/env python3
"""Times plain Python loops: analysis beside ufal.morphodita, or with --tag beside the program."""

import argparse
import importlib
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

import peers
import timing

# Each prepares a loop over the words, which returns the number of readings that it saw.
Loop = Callable[[list[str]], int]


def tvar_loop(*, reads: bool, guess: bool = False) -> Loop:
    """A new analyzer, so that it remembers no word from an earlier round."""
    analyzer = importlib.import_module("tvar").Analyzer(guess=guess)

    def loop(words: list[str]) -> int:
        count = 0
        for word in words:
            readings = analyzer.analyze(word)
            count += len(readings)
            if reads:
                for reading in readings:
                    _ = reading.lemma, reading.tag
        return count

    return loop


def morphodita_loop(*, reads: bool) -> Loop:
    morphodita = importlib.import_module("ufal.morphodita")
    morpho = morphodita.Morpho.load(str(peers.MORPHODITA_DICTIONARY))
    readings, no_guesser = morphodita.TaggedLemmas(), morpho.NO_GUESSER

    def loop(words: list[str]) -> int:
        count = 0
        for word in words:
            morpho.analyze(word, no_guesser, readings)
            count += len(readings)
            if reads:
                for reading in readings:
                    _ = reading.lemma, reading.tag
        return count

    return loop


def compare(source: Path, limit: int | None, rounds: int, *, reads: bool) -> None:
    """The loops take turns, so that a slow spell of the machine hits them all."""
    words, plain = (
        path.read_text(encoding="utf-8").splitlines()[:limit]
        for path in (source, peers.without_diacritics(source))
    )
    times: dict[str, list[float]] = {}
    counts: dict[str, int] = {}
    for _ in range(rounds):
        for name, loop, text in [
            ("ufal.morphodita", morphodita_loop(reads=reads), plain),
            ("tvar, guess=False", tvar_loop(reads=reads), words),
            ("tvar with the guesser", tvar_loop(reads=reads, guess=True), words),
        ]:
            start = time.process_time()
            counts[name] = loop(text)
            times.setdefault(name, []).append(time.process_time() - start)
    task = "reading every lemma and tag" if reads else "the call alone"
    print(f"\n{source.stem}: {len(words)} words, {task}")
    medians = {name: statistics.median(each) for name, each in times.items()}
    for name, taken in medians.items():
        speed, ratio = len(words) / taken / 1e6, medians["ufal.morphodita"] / taken
        readings = counts[name] / len(words)
        print(f"  {name:24}{speed:6.2f} M/s{ratio:7.1f} x{readings:7.1f} readings a word")


def compare_tagging(program: Path, source: Path, rounds: int) -> None:
    """Whole processes on one thread, over a text with a paragraph on each line."""
    jobs = {
        "tag in a loop": "for text in texts: tvar.tag(text)",
        "  reading lemma and tag": "for text in texts: [(t.lemma, t.tag) for t in tvar.tag(text)]",
        "tag_batch": "tvar.tag_batch(texts, threads=1)",
        "tag_batch, all cores": "tvar.tag_batch(texts)",
    }
    start = "import sys, tvar\ntexts = sys.stdin.read().splitlines()\n"
    runs: dict[str, tuple[timing.Command, Path]] = {
        "tvar tag": ([program, "tag", "--threads", "1", "--output", "vertical"], source)
    }
    for name, job in jobs.items():
        runs[name] = ([sys.executable, "-X", "utf8", "-c", start + job], source)
    times = timing.medians(runs, rounds)
    print(f"{source.stem}: {source.stat().st_size / 1e6:.1f} MB")
    for name, taken in times.items():
        print(f"  {name:24}{taken:6.2f} s{times['tvar tag'] / taken:6.0%} of the program's speed")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--wheel", type=Path, help="time this wheel instead of a release build")
    parser.add_argument("--rounds", type=int, default=5, help="runs of each loop")
    parser.add_argument("--words", type=int, help="use only so many words of each input")
    parser.add_argument("--tag", type=Path, metavar="TEXT", help="time tagging of this file")
    release = peers.BENCHES.parent / "target" / "release" / "tvar"
    parser.add_argument("--tvar", type=Path, default=release, help="the program, for --tag")
    args = parser.parse_args()
    if Path(sys.prefix) != peers.PYTHON.parent.parent:
        if not args.tag:
            peers.morphodita("analyze")  # Fetches its dictionary.
            peers.pip("install", "ufal.morphodita==1.11.3.3")
        peers.pip("install", "--force-reinstall", args.wheel or peers.BENCHES.parent / "python")
        sys.exit(subprocess.call([peers.PYTHON, __file__, *sys.argv[1:]]))
    if args.tag:
        compare_tagging(args.tvar, args.tag, args.rounds)
        return
    for source in peers.inputs():
        for reads in (False, True):
            compare(source, args.words, args.rounds, reads=reads)


if __name__ == "__main__":
    main()
