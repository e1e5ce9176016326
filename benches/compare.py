#!/usr/bin/env python3
"""Times tvar against majka and MorphoDiTa, and prints medians and ratios. Needs Linux and g++."""

import argparse
import shutil
import subprocess
import tempfile
from pathlib import Path

import peers
import sentences
from timing import NOTHING, Command, count_words, medians, output, peak_megabytes

ROOT = peers.BENCHES.parent
INFLECTED = ("NN", "AA", "VB", "Vp", "Vf", "Vi", "Dg")


def analysis(tvar: Path, *flags: str) -> Command:
    return [tvar, "analyze", "--input", "vertical", "--output", "vertical", *flags]


def compare_analysis(tvar: Path, source: Path, rounds: int) -> None:
    one, two = (analysis(tvar, "--no-guess", "--threads", count) for count in "12")
    runs = {
        "majka": (peers.majka(), source),
        "MorphoDiTa": (peers.morphodita("analyze"), peers.without_diacritics(source)),
        "tvar --no-guess": (one, source),
        "tvar with the guesser": (analysis(tvar, "--threads", "1"), source),
        "tvar, two threads": (two, source),
    }
    times, words = medians(runs, rounds), count_words(source)
    print(f"\n{source.stem}: {words} words")
    for name, taken in times.items():
        print(f"  {name:24}{words / taken / 1e6:6.2f} M/s{times['majka'] / taken:7.2f} x majka")
    print(f"  two threads: {times['tvar --no-guess'] / times['tvar, two threads']:.2f} x one")
    ours = output(one, source)
    if ours != output(two, source):
        raise SystemExit("two threads gave other output than one")
    sizes = [len(text) / 1e6 for text in (ours, output(peers.majka(), source))]
    print(f"  output: tvar {sizes[0]:.0f} MB, majka {sizes[1]:.0f} MB")


def compare_generation(tvar: Path, source: Path, rounds: int) -> None:
    """Asks for the first reading of each inflected word. MorphoDiTa's lemmas keep their accents."""
    lines = output(analysis(tvar, "--no-guess"), source).decode().splitlines()
    readings = (line.split("\t", 3)[1:3] for line in lines)
    requests = peers.CACHE / "requests.txt"
    asked = [f"{lemma}\t{tag}" for lemma, tag in readings if tag[:2] in INFLECTED]
    ours: Command = [tvar, "generate", "--output", "vertical", "--no-guess", "--threads", "1"]
    # A compound is not generated if its lemma is spelt like a form of a simple word.
    trial = subprocess.run(ours, input="\n".join(asked).encode(), capture_output=True, check=False)
    answered = [line for line, form in zip(asked, trial.stdout.splitlines(), strict=True) if form]
    print(f"  generation: tvar answers all but {len(asked) - len(answered)} requests")
    peers.write_lines(requests, answered)
    runs = {
        "tvar": (ours, requests),
        "MorphoDiTa": (peers.morphodita("generate"), requests),
    }
    times, count = medians(runs, rounds), count_words(requests)
    theirs = times["MorphoDiTa"]
    print(f"  generation: tvar {count / times['tvar'] / 1e6:.2f} M/s,", end=" ")
    print(f"MorphoDiTa {count / theirs / 1e6:.2f} M/s, {theirs / times['tvar']:.1f} x")
    answers = output(*runs["MorphoDiTa"]).splitlines()
    print(f"  MorphoDiTa answers {1 - answers.count(b'') / count:.0%} of these {count} requests")


def report_footprint(tvar: Path, running: Path) -> None:
    start = medians({"start": ([tvar, "analyze", "matce"], NOTHING)}, 51)["start"]
    print(f"\ntvar analyze matce: {start * 1e3:.1f} ms")
    vertical = running.read_bytes()
    one_line: Command = [tvar, "analyze", "--output", "vertical"]
    for name, command, text in [
        ("vertical", analysis(tvar), vertical),
        ("all one line", one_line, vertical.replace(b"\n", b" ")),
    ]:
        once, tenfold = (peak_megabytes(command, text, times) for times in (1, 10))
        print(f"peak memory, {name}: {once:.0f} MB; at ten times the input {tenfold:.0f} MB")


def multiply_lexicon(folder: Path) -> None:
    """Nine more copies of each regular line, with new first letters on the lemma."""
    files = (folder / "lexicon" / "cs").glob("*/*.tsv")
    lines = [line for file in files for line in file.read_text(encoding="utf-8").splitlines()]
    # A word may stand in several layers, but only once in each.
    words = {tuple(line.split()[:2]): line for line in sorted(lines) if "=" not in line}
    regular = [line for line in words.values() if line[:1].isalpha()]
    for letter in "bcdfghjkl":
        peers.write_lines(
            folder / "lexicon" / "cs" / "wide" / f"copy-{letter}.tsv",
            [f"q{letter}a{line}" for line in regular],
        )


def report_compiling(tvar: Path, rounds: int) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        larger, image = Path(scratch) / "larger", Path(scratch) / "cs.tvar"
        subprocess.run([tvar, "compile", "--output", image], check=True, stderr=subprocess.DEVNULL)
        print(f"compiled image: {image.stat().st_size / 1e6:.1f} MB")
        for folder in ("paradigms", "lexicon"):
            shutil.copytree(ROOT / folder, larger / folder)
        multiply_lexicon(larger)
        words = Path(scratch) / "words.tsv"
        words.write_text("brkotka\tžena\tfleeting-e\n", encoding="utf-8")
        flags: dict[str, Command] = {
            "--data DIR": ["--data", ROOT],
            "ten times the lexicon": ["--data", larger],
            "--data IMAGE": ["--data", image],
            "--lexicon FILE": ["--lexicon", words],
        }
        runs: dict[str, tuple[Command, Path]] = {
            name: ([tvar, "analyze", "matce", *flag], NOTHING) for name, flag in flags.items()
        }
        for name, taken in medians(runs, rounds).items():
            print(f"{name}: {taken:.3f} s")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tvar", type=Path, help="time this program instead of a release build")
    parser.add_argument("--rounds", type=int, default=5, help="runs of each program")
    parser.add_argument(
        "--text", type=Path, help="real text: a vertical file, with the token first"
    )
    args = parser.parse_args()
    if args.tvar is None:
        subprocess.run(["cargo", "build", "--release", "--locked"], cwd=ROOT, check=True)
    tvar = args.tvar or ROOT / "target" / "release" / "tvar"
    running, distinct = peers.inputs()
    for source in (running, distinct):
        compare_analysis(tvar, source, args.rounds)
        compare_generation(tvar, source, args.rounds)
    if args.text is not None:
        text = peers.first_column(args.text)
        compare_analysis(tvar, text, args.rounds)
        sentences.compare_sentences(tvar, text, args.rounds)
    sentences.report_phrases(tvar, args.rounds)
    report_footprint(tvar, running)
    report_compiling(tvar, args.rounds)


if __name__ == "__main__":
    main()
