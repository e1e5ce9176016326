"""Times the commands that work on sentences and phrases: tag, chunk and inflect."""

import random
from pathlib import Path

import peers
from timing import NOTHING, Command, count_words, medians, peak_megabytes

NAMES = 20_000
ADJECTIVES = 5_000
VERTICAL = ["--input", "vertical", "--output", "vertical", "--threads", "1"]


def lemmas_of_kind(kind: str) -> list[str]:
    """The names of the lexicon that have this NameType and no other."""
    files = sorted((peers.BENCHES.parent / "lexicon" / "cs").rglob("names*.tsv"))
    lines = (line for file in files for line in file.read_text(encoding="utf-8").splitlines())
    return sorted({line.split()[0] for line in lines if f"NameType={kind}" in line.split()})


def full_names() -> Path:
    """Distinct pairs of a given name and a surname."""
    generator = random.Random(peers.SEED)
    given = generator.choices(lemmas_of_kind("Giv"), k=NAMES)
    surnames = generator.sample(lemmas_of_kind("Sur"), k=NAMES)
    path = peers.CACHE / "names.txt"
    peers.write_lines(path, [" ".join(pair) for pair in zip(given, surnames, strict=True)])
    return path


def compare_sentences(tvar: Path, text: Path, rounds: int) -> None:
    runs: dict[str, tuple[Command, Path]] = {
        "majka": (peers.majka(), text),
        "tag": ([tvar, "tag", *VERTICAL], text),
        "chunk": ([tvar, "chunk", *VERTICAL], text),
    }
    times, words = medians(runs, rounds), count_words(text)
    print(f"\n{text.stem}, in sentences")
    for name, taken in times.items():
        print(f"  {name:24}{words / taken:10,.0f} words/s{times['majka'] / taken:7.2f} x majka")
    for times_over in (1, 10):
        peak = peak_megabytes(runs["tag"][0], text.read_bytes(), times_over)
        print(f"  tag, peak memory on {times_over} x the text: {peak:.0f} MB")


def report_phrases(tvar: Path, rounds: int) -> None:
    inflect: Command = [tvar, "inflect", "--case", "3", "--threads", "1"]
    taken = medians({"names": (inflect, full_names())}, rounds)["names"]
    print(f"\ninflect: {NAMES / taken:,.0f} distinct full names a second")
    starts: dict[str, tuple[Command, Path]] = {
        "inflect": ([*inflect, "Jana Nováková"], NOTHING),
        "tag": ([tvar, "tag", "Mluvil o matce."], NOTHING),
        "chunk": ([tvar, "chunk", "Mluvil o matce."], NOTHING),
    }
    for name, taken in medians(starts, 51).items():
        print(f"{name}, start to exit: {taken * 1e3:.1f} ms")
    # The empty lines fill the pipe, so the sentence has been parsed when the last is written.
    sentence = ("jarní\n" * ADJECTIVES + "\n" * 300_000).encode()
    peak = peak_megabytes([tvar, "chunk", *VERTICAL], sentence, 1)
    print(f"chunk, peak memory on a sentence of {ADJECTIVES} adjectives: {peak:.0f} MB")
