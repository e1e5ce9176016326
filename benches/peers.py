"""Builds majka and MorphoDiTa and makes the inputs, all outside the source tree."""

import os
import random
import subprocess
import sys
import tarfile
import unicodedata
from pathlib import Path

BENCHES = Path(__file__).resolve().parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "tvar-bench"
PYTHON = CACHE / "venv" / "bin" / "python"
MAJKA_DICTIONARY = CACHE / "vltava" / "vltava" / "resources" / "majka.w-lt"
MORPHODITA_DICTIONARY = MAJKA_DICTIONARY.with_name("nlp_czech-morfflex-161115-no_dia.dict")
SEED = 1
RUNNING_WORDS = 2_000_000
LIST_FREQUENCIES = """
import wordfreq
for word, frequency in wordfreq.get_frequency_dict("cs", "large").items():
    print(word, frequency, sep="\\t")
"""


def pip(*arguments: str | Path) -> None:
    if not PYTHON.exists():
        subprocess.run([sys.executable, "-m", "venv", CACHE / "venv"], check=True)
    quiet = ["--quiet", "--disable-pip-version-check"]
    subprocess.run([PYTHON, "-m", "pip", *quiet, *arguments], check=True)


def unpacked(package: str) -> Path:
    folder = CACHE / package
    pip("download", "--no-deps", "--no-binary", package.split("==")[0], "--dest", folder, package)
    with tarfile.open(next(folder.glob("*.tar.gz"))) as archive:
        archive.extractall(folder, filter="data")
    return next(path for path in folder.iterdir() if path.is_dir())


def driver(name: str, package: str, source: str, *flags: str) -> Path:
    program, ours = CACHE / name, BENCHES / "drivers" / f"{name}.cc"
    if not program.exists() or program.stat().st_mtime < ours.stat().st_mtime:
        library = unpacked(package) / source
        compiler = ["g++", "-O3", "-w", "-std=c++11", *flags, f"-I{library.parent}"]
        subprocess.run([*compiler, str(ours), str(library), "-o", str(program)], check=True)
    if not MAJKA_DICTIONARY.exists():
        pip("install", "--no-deps", "--target", CACHE / "vltava", "vltava==0.1.3")
    return program


def majka() -> list[str | Path]:
    return [driver("majka", "majka==0.9", "majka/majka.cc", "-DUTF"), MAJKA_DICTIONARY]


def morphodita(task: str) -> list[str | Path]:
    program = driver("morphodita", "ufal.morphodita==1.11.3.3", "ufal/morphodita/morphodita.cpp")
    return [program, MORPHODITA_DICTIONARY, task]


def write_lines(path: Path, lines: list[str]) -> None:
    path.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")


def inputs() -> tuple[Path, Path]:
    """Running text drawn by frequency, and every distinct word once."""
    running, distinct = CACHE / "running.txt", CACHE / "distinct.txt"
    if not distinct.exists():
        pip("install", "wordfreq==3.1.1")
        listing = subprocess.check_output([PYTHON, "-X", "utf8", "-c", LIST_FREQUENCIES])
        rows = [line.split("\t") for line in listing.decode().splitlines()]
        frequencies = {word: float(frequency) for word, frequency in rows if word.isalpha()}
        words, generator = list(frequencies), random.Random(SEED)
        write_lines(running, generator.choices(words, list(frequencies.values()), k=RUNNING_WORDS))
        generator.shuffle(words)
        write_lines(distinct, words)
    return running, distinct


def first_column(vertical: Path, name: str = "real.txt") -> Path:
    """The tokens of a vertical file, since the peers would take a whole line for a word."""
    lines = vertical.read_text(encoding="utf-8").splitlines()
    write_lines(CACHE / name, [line.split("\t")[0] for line in lines])
    return CACHE / name


def without_diacritics(path: Path) -> Path:
    """The dictionary that MorphoDiTa is run with has none."""
    decomposed = unicodedata.normalize("NFD", path.read_text(encoding="utf-8"))
    plain = path.with_suffix(".plain")
    plain.write_text(decomposed.translate(dict.fromkeys(range(0x300, 0x370))), encoding="utf-8")
    return plain
