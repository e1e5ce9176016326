#!/usr/bin/env python3
"""Trains models/cs/tagger.model, or measures the recipe on text that is left out of training.

models/cs/README.md names the files that DATA must hold.
"""

import argparse
import re
import subprocess
import tempfile
import unicodedata
from collections import Counter
from pathlib import Path

import tagger_corpus as corpus
from tagger_spans import read_spans

MODELS = Path(__file__).resolve().parent.parent / "models" / "cs"
CAC_TRAIN = "training/cs_cac-train.tsv"
CAC_COMMONEST = "training/cs_cac-commonest-tags.tsv"
LAWS = "raw/laws.txt.xz"
TREEBANKS = {
    "CAC": ["cs_cac-ud-dev.conllu"],
    "CLTT": ["cs_cltt-ud-train.conllu", "training/cs_cltt-ud-dev.conllu"],
    "PUD": ["cs_pud-half.conllu"],
}
# Its licence is non-commercial, so it is only ever measured on.
FICTREE = "cs_fictree-ud-dev.conllu"
# The statutes with labels of our own would outweigh the one treebank of law.
CLTT_REPEATS = 3
EPOCHS = 5


def gather(data: Path, treebanks: dict[str, Path]) -> list[corpus.Sentence]:
    cac = corpus.read_cac_train(data / CAC_TRAIN, data / CAC_COMMONEST, MODELS / "cac-labels.tsv")
    sentences = corpus.with_unknown_names(corpus.modernized(cac), keep_all=False)
    sentences += read_spans(MODELS / "law-labels.tsv", data / LAWS)
    for path in sorted(MODELS.glob("sentences/*.txt")):
        sentences += corpus.read_own(path)
    for name, path in treebanks.items():
        read = corpus.read_conllu(path)
        if name == "CAC":
            read = corpus.modernized(read)
        elif name == "CLTT":
            # The copies stand together, so that the trainer's folds do not part them.
            read = [sentence for sentence in read for _ in range(CLTT_REPEATS)]
        elif name == "PUD":
            read = corpus.with_unknown_names(read, keep_all=True)
        sentences += read
    return sentences


def train(tvar: str, data: Path, treebanks: dict[str, Path], model: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        labelled = Path(scratch) / "all.conllu"
        corpus.write_conllu(labelled, gather(data, treebanks))
        options = ["--epochs", str(EPOCHS), "--output", str(model)]
        subprocess.run([tvar, "train", labelled, *options], check=True)


def write_parts(data: Path, folder: Path, parts: int) -> list[dict[str, Path]]:
    """Cuts each treebank into runs of sentences, so that few documents are in two parts."""
    written: list[dict[str, Path]] = [{} for _ in range(parts)]
    for name, files in TREEBANKS.items():
        text = "".join((data / file).read_text(encoding="utf-8") for file in files)
        blocks = [f"{block}\n\n" for block in text.strip().split("\n\n")]
        for part, paths in enumerate(written):
            paths[name] = folder / f"{name}-{part}.conllu"
            run = blocks[len(blocks) * part // parts : len(blocks) * (part + 1) // parts]
            paths[name].write_text("".join(run), encoding="utf-8")
    return written


def without_accents(text: str) -> str:
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", text))


def output(command: list[str | Path], text: str) -> str:
    done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=True)
    return done.stdout


def count_hits(tvar: str, model: Path, path: Path) -> Counter[str]:
    """Numbers of words, so that those of several parts can be added up."""
    treebank = path.read_text(encoding="utf-8")
    evaluate: list[str | Path] = [tvar, "eval", "-", "--model", model, "--misses", "0"]
    hits: Counter[str] = Counter()
    for prefix, flags in (("", []), ("loose ", ["--without-accents"])):
        names, values = (
            row.split("\t") for row in output([*evaluate, *flags], treebank).splitlines()
        )
        figures = dict(zip(names[1:], map(float, values[1:]), strict=True))
        hits["words"] = int(figures["words"])
        for name in ("chosen-tag", "chosen-lemma", "sure"):
            hits[prefix + name] = round(figures[name] * figures["words"] / 100)
        hits[prefix + "sure-right"] = round(figures["sure-right"] * hits[prefix + "sure"] / 100)

    text = "\n\n".join(re.findall(r"^# text = (.*)", treebank, re.MULTILINE))
    tag: list[str | Path] = [tvar, "tag", "--model", model]
    restored = output(
        [*tag, "--diacritics", "loose", "--output", "accented"], without_accents(text)
    )
    pairs = zip(re.findall(r"[^\W\d]+", text), re.findall(r"[^\W\d]+", restored), strict=True)
    hits.update("restored" if typed == made else "spoilt" for typed, made in pairs)
    return hits


def describe(hits: Counter[str]) -> str:
    shares = {"restored": hits["restored"] / (hits["restored"] + hits["spoilt"])}
    for prefix in ("", "loose "):
        for name in ("chosen-tag", "chosen-lemma", "sure"):
            shares[prefix + name] = hits[prefix + name] / hits["words"]
        shares[prefix + "sure-right"] = hits[prefix + "sure-right"] / hits[prefix + "sure"]
    return ", ".join(f"{name} {100 * share:.2f}" for name, share in shares.items())


def tag_raw_text(tvar: str, model: Path, path: Path) -> str:
    """One paragraph, so that tvar has to find the sentences."""
    text = " ".join(re.findall(r"^# text = (.*)", path.read_text(encoding="utf-8"), re.MULTILINE))
    return output(
        [tvar, "tag", "--model", model, "--output", "conllu", "--placeholder-heads"], text
    )


def measure(tvar: str, data: Path, folder: Path, parts: int) -> None:
    """Each part is tagged by a model that has learnt the others, and FicTree by the real one."""
    written = write_parts(data, folder, parts)
    runs: dict[str, list[tuple[Path, Path]]] = {name: [] for name in TREEBANKS}
    runs["FicTree"] = [(MODELS / "tagger.model", data / FICTREE)]
    for part, held_out in enumerate(written):
        others = {name: folder / f"{name}-not-{part}.conllu" for name in TREEBANKS}
        for name, path in others.items():
            path.write_bytes(b"".join(p[name].read_bytes() for p in written if p is not held_out))
            runs[name].append((folder / f"{part}.model", held_out[name]))
        train(tvar, data, others, folder / f"{part}.model")
    for name, pairs in runs.items():
        hits: Counter[str] = sum((count_hits(tvar, *pair) for pair in pairs), Counter())
        print(f"{name}, {hits['words']} words: {describe(hits)}")
        (folder / f"{name}.gold").write_bytes(b"".join(path.read_bytes() for _, path in pairs))
        tagged = "".join(tag_raw_text(tvar, *pair) for pair in pairs)
        (folder / f"{name}.tagged").write_text(tagged, encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tvar", metavar="TVAR", help="an optimized build of the program")
    parser.add_argument("data", metavar="DATA", type=Path, help="the folder with the treebanks")
    parser.add_argument(
        "--measure",
        metavar="FOLDER",
        type=Path,
        help="cross-validate instead, and leave NAME.gold and NAME.tagged here for udeval",
    )
    parser.add_argument("--parts", type=int, default=2, help="for --measure (default: 2)")
    args = parser.parse_args()
    if args.measure:
        args.measure.mkdir(parents=True, exist_ok=True)
        measure(args.tvar, args.data, args.measure, args.parts)
        return
    with tempfile.TemporaryDirectory() as scratch:
        [whole] = write_parts(args.data, Path(scratch), 1)
        train(args.tvar, args.data, whole, MODELS / "tagger.model")


if __name__ == "__main__":
    main()
