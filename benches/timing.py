"""Runs programs, and measures their time and memory."""

import os
import random
import statistics
import subprocess
import time
from pathlib import Path

NOTHING = Path(os.devnull)
Command = list[str | Path]


def seconds(command: Command, source: Path) -> float:
    """From start to exit. MorphoDiTa reports its own time instead, which leaves its load out."""
    with source.open("rb") as stdin:
        start = time.perf_counter()
        run = subprocess.run(
            command, stdin=stdin, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=True
        )
        taken = time.perf_counter() - start
    return float(run.stderr) if Path(command[0]).name == "morphodita" else taken


def medians(runs: dict[str, tuple[Command, Path]], rounds: int) -> dict[str, float]:
    """The programs take turns, so that a slow spell of the machine hits them all.

    Their order changes, since a program that follows a large one finds the caches cold.
    """
    shuffler = random.Random(1)
    times: dict[str, list[float]] = {name: [] for name in runs}
    for _ in range(rounds):
        for name in shuffler.sample(list(runs), len(runs)):
            times[name].append(seconds(*runs[name]))
    return {name: statistics.median(each) for name, each in times.items()}


def output(command: Command, source: Path) -> bytes:
    with source.open("rb") as stdin:
        return subprocess.check_output(command, stdin=stdin, stderr=subprocess.DEVNULL)


def count_words(path: Path) -> int:
    """The lines that are not empty."""
    return sum(1 for line in path.read_bytes().splitlines() if line)


def peak_megabytes(command: Command, text: bytes, times: int) -> float:
    """Read while the program still runs: after its exit, Linux counts this script's memory in."""
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL) as process:
        assert process.stdin is not None
        for _ in range(times):
            process.stdin.write(text)
        process.stdin.flush()
        status = Path(f"/proc/{process.pid}/status").read_text(encoding="utf-8")
    return int(status.split("VmHWM:")[1].split()[0]) * 1024 / 1e6
