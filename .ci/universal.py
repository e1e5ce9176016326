"""Fails if tvar's CoNLL-U does not pass the validator of Universal Dependencies.

Usage: universal.py TVAR, with `udvalidate` of the package udtools on the path.
"""

import json
import re
import subprocess
import sys
import unicodedata
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

CLOSED_CLASSES = (
    "pronouns",
    "numerals",
    "abbreviations",
    "conjunctions",
    "particles",
    "function-words",
    "adverbs",
)
AWKWARD_TEXT = """\
Kdyžs přišel, abychom se najedli, viděls ho? Kdos to byl a cos tam dělala? Tys knihus nečetl.
Je-li to tak, naň nečekej. Nedodání zboží je nepříjemnost, děl jest a nemohl býti nalezen.
„Hraje za 1. FC Slovácko,“ řekl prof. Novák (nar. 3. 1. 1970) v 8:30 na www.example.org 🙂.
Stálo to 10 000 Kč, tj. 5 % z 3,5 mil.\u00a0Kč. Karel IV. Lucemburský a\tčesko-německý xyzzy.
"""
SLOVAK_TEXT = """\
Prišiel, aby sme sa najedli, a keby mohol, počká naňho. Nedodanie tovaru nie je najhoršie.
„Hrá za 1. FC Košice,“ povedal prof. Novák (nar. 3. 1. 1970) o 8:30 na www.example.org 🙂.
Stálo to 10 000 eur, t. j. 5 % z 3,5 mil. Karol IV. Luxemburský a česko-nemecký xyzzy.
Jej dvadsaťpäť píšucich priateľov si Máriinu nenapísanú knihu niekoľkokrát prečíta.
"""


def run(command: list[str], text: str) -> str:
    return subprocess.check_output(command, input=text, encoding="utf-8")


def running_text() -> str:
    lines = (ROOT / "models/cs/sentences/dialogue.txt").read_text(encoding="utf-8").splitlines()
    sentences = [re.sub(r"/\S+", "", line) for line in lines if not line.startswith("#")]
    return "\n".join([*sentences, AWKWARD_TEXT, unicodedata.normalize("NFD", AWKWARD_TEXT)])


def every_annotation(tvar: str, language: str, test_paradigms: str) -> str:
    """A sentence of one word for each UPOS with features that the test paradigms have."""
    files = [*ROOT.glob(f"{test_paradigms}/*.txt"), *ROOT.glob(f"paradigms/{language}/*.*")]
    for kind in CLOSED_CLASSES:
        files += ROOT.glob(f"lexicon/{language}/core/{kind}.tsv")
    text = " ".join(path.read_text(encoding="utf-8") for path in files)
    forms = "\n".join(sorted(set(re.findall(r"[^\W\d_]+", text))))
    analyze = [tvar, "analyze", "--lang", language, "--input", "vertical", "--output"]
    # A token that is two words has no features of its own in CoNLL-U.
    multiword = re.findall(r"^\d+-\d+\t(\S+)", run([*analyze, "conllu"], forms), re.MULTILINE)
    examples = {}
    for token in map(json.loads, run([*analyze, "jsonl"], forms).splitlines()):
        for reading in [] if token["form"] in multiword else token["readings"]:
            pairs = reading["features"].items()
            features = "|".join(f"{name}={value}" for name, value in pairs)
            examples[reading["upos"], features or "_"] = (token["form"], reading["lemma"])
    print(f"{len(examples)} combinations of UPOS and features")
    return "".join(
        f"# sent_id = {number}\n# text = {form}\n"
        f"1\t{form}\t{lemma}\t{upos}\t_\t{features}\t0\troot\t_\t_\n\n"
        for number, ((upos, features), (form, lemma)) in enumerate(examples.items())
    )


def main() -> None:
    tvar = sys.argv[1]
    conllu = ["--output", "conllu", "--placeholder-heads"]
    outputs = {
        ("cs", "tag"): run([tvar, "tag", *conllu], running_text()),
        ("cs", "analyze"): run([tvar, "analyze", *conllu], AWKWARD_TEXT),
        ("cs", "every annotation"): every_annotation(tvar, "cs", "tests/paradigms"),
        ("sk", "tag"): run([tvar, "tag", "--lang", "sk", *conllu], SLOVAK_TEXT),
        ("sk", "analyze"): run([tvar, "analyze", "--lang", "sk", *conllu], SLOVAK_TEXT),
        ("sk", "every annotation"): every_annotation(tvar, "sk", "tests/paradigms/sk"),
    }
    failed = []
    for (language, job), output in outputs.items():
        name = f"{job} ({language})"
        print(f"validating: {name}", flush=True)
        command = ["udvalidate", "--lang", language, "--no-warnings", *sys.argv[2:]]
        if not output or subprocess.run(command, input=output.encode(), check=False).returncode:
            failed.append(name)
    if failed:
        raise SystemExit(f"not valid: {', '.join(failed)}")


if __name__ == "__main__":
    main()
