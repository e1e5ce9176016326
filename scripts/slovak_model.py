#!/usr/bin/env python3
"""Trains models/sk/tagger.model, or measures the recipe on text that is left out of training.

models/sk/README.md names the files that DATA must hold.
"""

import argparse
import subprocess
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
MODEL = ROOT / "models" / "sk" / "tagger.model"
TRAIN = "slovak/sk_snk-train.conllu"
DEV = "slovak/sk_snk-ud-dev.conllu"
# The training file is in an older conversion. For these forms it has lemmas that today's does not.
LEMMAS = {
    ("si", "sa"): "si",
    ("to", "ten"): "to",
    ("tá", "ten"): "tá",
    ("tej", "ten"): "tá",
    ("ju", "on"): "ona",
    ("jej", "on"): "ona",
}


def modernized(line: str) -> str:
    cells = line.split("\t")
    if line.startswith("#") or len(cells) < 6:
        return line
    cells[2] = LEMMAS.get((cells[1].lower(), cells[2]), cells[2])
    # XPOS has the tags of the Slovak National Corpus, and the short ones look like our patterns.
    cells[4] = "_"
    return "\t".join(cells)


def train(tvar: list[str], treebanks: list[Path], model: Path) -> None:
    lines = (line for path in treebanks for line in path.read_text(encoding="utf-8").split("\n"))
    text = "\n".join(map(modernized, lines))
    subprocess.run(
        [*tvar, "train", "-", "--output", model], input=text, encoding="utf-8", check=True
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tvar", metavar="TVAR", help="an optimized build of the program")
    parser.add_argument("data", metavar="DATA", type=Path, help="the folder with the treebank")
    parser.add_argument(
        "--measure",
        action="store_true",
        help="learn from the training file alone, and score the result on the development file",
    )
    args = parser.parse_args()
    tvar = [args.tvar, "--data", str(ROOT), "--lang", "sk"]
    if not args.measure:
        train(tvar, [args.data / TRAIN, args.data / DEV], MODEL)
        return
    with tempfile.TemporaryDirectory() as scratch:
        model = Path(scratch) / "tagger.model"
        train(tvar, [args.data / TRAIN], model)
        subprocess.run(
            [*tvar, "eval", args.data / DEV, "--model", model, "--misses", "0"], check=True
        )


if __name__ == "__main__":
    main()
