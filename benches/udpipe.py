"""Compares the tagger with UDPipe 1, in accuracy and in speed.

Usage: udpipe.py TVAR DATA, where DATA is the folder that models/cs/README.md describes.

UDPipe needs full tags, so it learns from the first half of each CoNLL-U treebank alone. tvar is
trained once on just the same, and once with the rest of its recipe. All tag the second halves.
"""

import os
import subprocess
import sys
from pathlib import Path

import peers

sys.path.insert(0, str(peers.BENCHES.parent / "scripts"))
import tagger_model

PACKAGE = "ufal.udpipe==1.4.0.1"
TRAIN = """
import sys
from ufal.udpipe import InputFormat, ProcessingError, Sentence, Sentences, Trainer
reader, sentences, sentence = InputFormat.newConlluInputFormat(), Sentences(), Sentence()
reader.setText(sys.stdin.read())
while reader.nextSentence(sentence):
    sentences.append(sentence)
    sentence = Sentence()
error = ProcessingError()
options = "none", sys.argv[1], "none"
model = Trainer.train("morphodita_parsito", sentences, Sentences(), *options, error)
sys.exit(error.message) if error.occurred() else sys.stdout.buffer.write(model)
"""
TAGGER_OPTIONS = "iterations=10"
TAG = """
import sys
from ufal.udpipe import Model, Pipeline
model = Model.load(sys.argv[1])
pipeline = Pipeline(model, sys.argv[2], Pipeline.DEFAULT, Pipeline.NONE, "conllu")
sys.stdout.write(pipeline.process(sys.stdin.read()))
"""
COLUMNS = {"lemma": 2, "UPOS": 3, "XPOS": 4}
# UDPipe is slow enough for a part of the text to tell its speed.
TOKENS_TIMED_FOR_UDPIPE = 50_000

Command = list[str | Path]


def words(conllu: str) -> list[list[str]]:
    rows = (line.split("\t") for line in conllu.splitlines())
    return [row for row in rows if row[0].isdigit()]


def accuracy(command: Command, gold: Path) -> str:
    """Exact matches over all tokens, as UD's scorer counts them."""
    text = gold.read_text(encoding="utf-8")
    pairs = list(zip(words(text), words(tagger_model.output(command, text)), strict=True))
    shares = {
        name: sum(a[at] == b[at] for a, b in pairs) / len(pairs) for name, at in COLUMNS.items()
    }
    return " ".join(f"{name} {100 * share:.1f}" for name, share in shares.items())


def tokens_a_second(command: Command, lines: list[str]) -> float:
    """By the processor time of the whole process."""
    before = os.times()
    tagger_model.output(command, "".join(f"{line}\n" for line in lines))
    after = os.times()
    user = after.children_user - before.children_user
    return sum(map(bool, lines)) / (user + after.children_system - before.children_system)


def main() -> None:
    tvar, data = sys.argv[1], Path(sys.argv[2])
    peers.pip("install", PACKAGE)
    folder = peers.CACHE / "udpipe"
    folder.mkdir(exist_ok=True)
    learnt, held_out = tagger_model.write_parts(data, folder, 2)
    python: Command = [peers.PYTHON, "-X", "utf8", "-c"]
    udpipe = folder / "udpipe.model"
    if not udpipe.exists():
        text = b"".join(path.read_bytes() for path in learnt.values())
        udpipe.write_bytes(subprocess.check_output([*python, TRAIN, TAGGER_OPTIONS], input=text))
    subprocess.run([tvar, "train", *learnt.values(), "-o", folder / "same.model"], check=True)
    tagger_model.train(tvar, data, learnt, folder / "recipe.model")

    def tvar_with(model: str, form: str) -> Command:
        flags = ["--threads", "1", "--input", form, "--output", form]
        return [tvar, "tag", "--model", folder / model, *flags]

    taggers = {
        "UDPipe 1": [*python, TAG, udpipe, "conllu"],
        "tvar, same data": tvar_with("same.model", "conllu"),
        "tvar, its recipe": tvar_with("recipe.model", "conllu"),
    }
    for name, command in taggers.items():
        for treebank, path in held_out.items():
            print(name, treebank, accuracy(command, path), sep="\t")

    rows = (data / tagger_model.CAC_TRAIN).read_text(encoding="utf-8").splitlines()
    lines = [row.split("\t")[0] for row in rows]
    speeds = {
        "UDPipe 1": tokens_a_second(
            [*python, TAG, udpipe, "vertical"], lines[:TOKENS_TIMED_FOR_UDPIPE]
        ),
        "tvar": tokens_a_second(tvar_with("recipe.model", "vertical"), lines),
    }
    for name, speed in speeds.items():
        print(name, f"{speed:,.0f} tokens a second", sep="\t")


if __name__ == "__main__":
    main()
