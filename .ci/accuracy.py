"""Fails if a figure has fallen below the one in docs/accuracy.md, or if a test case fails.

Usage: accuracy.py TVAR FOLDER, where FOLDER has the scorers, cases.tsv and data/.
"""

import re
import subprocess
import sys
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import NamedTuple

MANUAL = Path(__file__).resolve().parent.parent / "docs" / "accuracy.md"
FIGURES = ("known", "lemma+tag", "first-lemma", "generated", "readings/word")
LOWER_IS_BETTER = ("readings/word", "spoilt")
TOLERANCE = 0.1
CASES = ("NOM", "GEN", "DAT", "ACC", "VOC", "ESS", "INS")
# The manual's row for each figure of the tagger's scorers.
TAGGER_ROWS = {
    "tag": "right tag",
    "lemma": "right lemma",
    "sentences": "sentence starts, F1",
    "restored": "accents restored rightly",
    "spoilt": "known words respelt needlessly",
}
# The manual's column for each text, the scorer with its arguments, and the figures that it gives.
TAGGED_TEXTS = (
    ("FicTree", ["score_tags.py", "data/cs_fictree-ud-dev.conllu"], ("tag", "lemma")),
    (
        "pdtc-faust",
        ["score_tags.py", "data/measuring/pdtc-faust.conllu", "--", "--tagset", "pdt-c"],
        ("tag", "lemma"),
    ),
    (
        "reviews",
        ["score_reviews.py", "data/measuring/reviews-labelled.jsonl", "data/measuring/reviews.txt"],
        ("tag", "lemma", "sentences", "spoilt", "restored"),
    ),
)
SLOVAK_TREEBANK = "data/slovak/sk_snk-ud-dev.conllu"
SLOVAK_CASES = ("NOM", "GEN", "DAT", "ACC", "ESS", "INS")
SLOVAK_GENDERS = {"ANIM": "m", "INAN": "i", "MASC": "[mi]", "FEM": "f", "NEUT": "n"}
SLOVAK_ROWS = {
    "known": "known without the guesser",
    "offered": "lemma and features among the readings",
    "lemma": "lemma in context",
    "features": "features in context",
    "wiktionary": "Wiktionary's forms generated",
}


class Token(NamedTuple):
    """`words` has the form and lemma of each word of a multiword token, and is empty otherwise."""

    form: str
    words: list[str]


def documented(name: str) -> list[float]:
    """The figures in the manual's row for this name, without the peer's in brackets."""
    rows = (line.split("|")[1:-1] for line in MANUAL.read_text(encoding="utf-8").splitlines())
    cells = next(row for row in rows if row and row[0].strip() == name)
    return [float(cell.split()[0]) for cell in cells[1:]]


def documented_cell(row: str, column: str) -> float:
    """The figure in the manual's table that has such a row and such a column."""
    for paragraph in MANUAL.read_text(encoding="utf-8").split("\n\n"):
        table = [[cell.strip() for cell in line.split("|")[1:-1]] for line in paragraph.split("\n")]
        for cells in table[1:]:
            if cells[:1] == [row] and column in table[0]:
                return float(cells[table[0].index(column)])
    raise SystemExit(f"{MANUAL.name} has no figure for `{row}` under `{column}`")


def fallen(name: str, figure: str, measured: float, stated: float) -> list[str]:
    loss = measured - stated if figure in LOWER_IS_BETTER else stated - measured
    return [f"{name}: {figure} is {measured:.2f}, not {stated}"] if loss > TOLERANCE else []


def rows(path: Path) -> list[list[str]]:
    lines = path.read_text(encoding="utf-8").splitlines()
    return [line.split("\t") for line in lines if line and not line.startswith("#")]


def answers(command: list[str], lines: list[str]) -> list[list[str]]:
    """Some requests have no answer, so the exit code says nothing."""
    vertical, text = [*command, "--output", "vertical"], "\n".join(lines) + "\n"
    done = subprocess.run(vertical, input=text, capture_output=True, encoding="utf-8", check=False)
    return [line.split("\t") for line in done.stdout.splitlines()]


def check_treebanks(tvar: str, folder: Path) -> list[str]:
    treebanks = sorted((folder / "data").glob("cs_*.conllu"))
    command = [sys.executable, "-B", str(folder / "score.py"), tvar, *map(str, treebanks)]
    printed = subprocess.check_output(command, stderr=subprocess.DEVNULL, encoding="utf-8")
    print(printed, end="")
    failures = [] if treebanks else ["no treebank was found"]
    for path, line in zip(treebanks, printed.splitlines(), strict=True):
        fields = line.split()
        for figure, stated in zip(FIGURES, documented(path.stem), strict=True):
            failures += fallen(path.stem, figure, float(fields[fields.index(figure) + 1]), stated)
    return failures


def check_cases(tvar: str, folder: Path) -> list[str]:
    cases = rows(folder / "cases.tsv")
    analyze = [tvar, "analyze", "--no-guess", "--input", "vertical"]
    analyzed = answers(analyze, [form for form, _, _ in cases])
    generated = answers(
        [tvar, "generate", "--no-guess"], [f"{lemma}\t{tag}" for _, lemma, tag in cases]
    )
    print(f"{len(cases)} cases")
    return [
        f"{form} {lemma} {tag} does not hold both ways"
        for (form, lemma, tag), readings, forms in zip(cases, analyzed, generated, strict=True)
        if (lemma, tag) not in zip(readings[1::2], readings[2::2], strict=True)
        or form not in forms[::3]
    ]


def noun_pattern(features: list[str]) -> str:
    case = next(CASES.index(feature) + 1 for feature in features if feature in CASES)
    return f"NN?{'S' if 'SG' in features else '[PD]'}{case}"


def check_wiktionary(tvar: str, folder: Path) -> list[str]:
    nouns = [row for row in rows(folder / "data" / "wiktionary-cs.tsv") if row[2].startswith("N;")]
    requests = [f"{lemma}\t{noun_pattern(features.split(';'))}" for lemma, _, features in nouns]
    failures = []
    for flags, stated in zip(([], ["--no-guess"]), documented("wiktionary-cs"), strict=True):
        generated = answers([tvar, "generate", *flags], requests)
        hits = sum(row[1] in forms[::3] for row, forms in zip(nouns, generated, strict=True))
        print(f"wiktionary-cs {flags}: {100 * hits / len(nouns):.2f}")
        failures += fallen("wiktionary-cs", f"generated {flags}", 100 * hits / len(nouns), stated)
    return failures


def conllu_tokens(text: str) -> Iterator[list[Token]]:
    """The tokens of each sentence."""
    for sentence in text.strip().split("\n\n"):
        tokens: list[Token] = []
        multiword_end = 0
        for number, *cells in (line.split("\t") for line in sentence.split("\n")):
            if re.fullmatch(r"\d+-\d+", number):
                multiword_end = int(number.split("-")[1])
                tokens.append(Token(cells[0], []))
            elif number.isdigit() and int(number) <= multiword_end:
                tokens[-1].words.append(f"{cells[0]}/{cells[1]}".lower())
            elif number.isdigit():
                tokens.append(Token(cells[0], []))
        yield tokens


def check_multiword_tokens(tvar: str, folder: Path) -> list[str]:
    """Each one must be split into the treebank's forms and lemmas, with the tagger and without."""
    sentences = [
        sentence
        for path in sorted((folder / "data").rglob("*.conllu"))
        if not path.name.startswith("sk_")
        for sentence in conllu_tokens(path.read_text(encoding="utf-8"))
        if any(token.words for token in sentence)
    ]
    text = "\n\n".join("\n".join(token.form for token in sentence) for sentence in sentences)
    gold = list(chain.from_iterable(sentences))
    print(f"{sum(bool(token.words) for token in gold)} multiword tokens")
    failures = set() if gold else {"no multiword token was found"}
    for job in ("analyze", "tag"):
        command = [tvar, job, "--input", "vertical", "--output", "conllu"]
        printed = subprocess.check_output(command, input=text, encoding="utf-8")
        for right, ours in zip(gold, chain.from_iterable(conllu_tokens(printed)), strict=True):
            if right.words and ours.words != right.words:
                failures.add(f"{job}: {right.form} is {ours.words}, not {right.words}")
    return sorted(failures)


def check_tagger(tvar: str, folder: Path) -> list[str]:
    """The built-in model, on texts that it never learnt from."""
    failures = []
    for name, (scorer, *arguments), figures in TAGGED_TEXTS:
        command = [sys.executable, "-B", scorer, str(Path(tvar).resolve()), *arguments]
        printed = subprocess.check_output(command, cwd=folder, encoding="utf-8")
        print(printed, end="")
        fields = printed.split()
        for figure in figures:
            stated = documented_cell(TAGGER_ROWS[figure], name)
            failures += fallen(name, figure, float(fields[fields.index(figure) + 1]), stated)
    return failures


def slovak_pattern(features: list[str]) -> str:
    """The tags for a row of Wiktionary, which gives an adjective no degree."""
    classes = "S" if features[0] == "N" else "[APGHMU]"
    gender = next((SLOVAK_GENDERS[name] for name in SLOVAK_GENDERS if name in features), "?")
    case = next(number for number, name in enumerate(SLOVAK_CASES, 1) if name in features)
    return f"{classes}{gender}{'s' if 'SG' in features else 'p'}{case}"


def check_slovak(tvar: str, folder: Path) -> list[str]:
    """The built-in model has learnt this treebank, so the manual's figures are its floor."""
    scorer = ["score_universal.py", str(Path(tvar).resolve()), "sk", SLOVAK_TREEBANK]
    command = [sys.executable, "-B", *scorer]
    fields = subprocess.check_output(command, cwd=folder, encoding="utf-8").split()
    measured = dict(zip(fields[::2], map(float, fields[1::2]), strict=True))

    forms = rows(folder / "data" / "wiktionary-sk.tsv")
    requests = [f"{lemma}\t{slovak_pattern(features.split(';'))}" for lemma, _, features in forms]
    generated = answers([tvar, "generate", "--lang", "sk"], requests)
    hits = sum(row[1] in made[::3] for row, made in zip(forms, generated, strict=True))
    measured["wiktionary"] = 100 * hits / len(forms)

    print("Slovak:", *(f"{figure} {value:.2f}" for figure, value in measured.items()))
    return [
        failure
        for figure, row in SLOVAK_ROWS.items()
        for failure in fallen("Slovak", figure, measured[figure], documented_cell(row, "Slovak"))
    ]


def main() -> None:
    tvar, folder = sys.argv[1], Path(sys.argv[2])
    checks = (
        check_treebanks,
        check_cases,
        check_wiktionary,
        check_multiword_tokens,
        check_tagger,
        check_slovak,
    )
    failures = [failure for check in checks for failure in check(tvar, folder)]
    if failures:
        raise SystemExit("\n".join(failures))


if __name__ == "__main__":
    main()
