"""Reads labels that point into a raw text, so that the text itself need not be in the project.

The head of models/cs/law-labels.tsv describes the format. Its rows say where each token ends, so
they do not depend on how tvar divides text.
"""

import hashlib
import lzma
from pathlib import Path

from tagger_corpus import Sentence, Word

VERSION_LINE = "# tvar span labels 1"


def cut_sentence(text: str, tokens: list[str]) -> Sentence:
    """The words at the start of the text. White space between them is not counted."""
    sentence = []
    for token in tokens:
        digits, _, tag = token.partition(":")
        length, text = int(digits), text.lstrip()
        if not 0 < length <= len(text):
            raise ValueError(f"the token {token} does not fit in its line")
        sentence.append(Word(text[:length], xpos=tag))
        text = text[length:]
    return sentence


def read_spans(labels: Path, packed_text: Path) -> list[Sentence]:
    """The labelled sentences of a text that is packed with xz."""
    rows = labels.read_text(encoding="utf-8").splitlines()
    if rows[:1] != [VERSION_LINE]:
        raise ValueError(f"{labels} does not start with `{VERSION_LINE}`")
    text = lzma.decompress(packed_text.read_bytes())
    if f"# SHA-256: {hashlib.sha256(text).hexdigest()}" not in rows:
        raise ValueError(f"{labels} was made for another text than {packed_text}")

    lines = text.decode("utf-8").split("\n")
    sentences = []
    for number, row in enumerate(rows, 1):
        if row.startswith("#"):
            continue
        try:
            line, start, tokens = row.split("\t")
            sentences.append(cut_sentence(lines[int(line) - 1][int(start) :], tokens.split()))
        except (ValueError, IndexError) as error:
            raise ValueError(f"{labels}:{number}: {error}") from error
    return sentences
