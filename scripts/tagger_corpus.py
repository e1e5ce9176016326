"""Turns the sources of the Czech tagger model into CoNLL-U that `tvar train` reads."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path


@dataclass(frozen=True)
class Word:
    """A word with its labels; an empty one is not known."""

    form: str
    lemma: str = ""
    upos: str = ""
    xpos: str = ""
    features: str = ""


Sentence = list[Word]

UNIMORPH = {
    "SG": "Number=Sing",
    "PL": "Number=Plur",
    "DU": "Number=Dual",
    "{PL/SG}": "Number=Plur,Sing",
    "NOM": "Case=Nom",
    "GEN": "Case=Gen",
    "DAT": "Case=Dat",
    "ACC": "Case=Acc",
    "VOC": "Case=Voc",
    "ESS": "Case=Loc",
    "INS": "Case=Ins",
    "MASC": "Gender=Masc",
    "FEM": "Gender=Fem",
    "NEUT": "Gender=Neut",
    "{MASC/NEUT}": "Gender=Masc,Neut",
    "{FEM/NEUT}": "Gender=Fem,Neut",
    "{FEM/MASC}": "Gender=Fem,Masc",
    "ANIM": "Animacy=Anim",
    "INAN": "Animacy=Inan",
    "1": "Person=1",
    "2": "Person=2",
    "3": "Person=3",
    "PRS": "Tense=Pres",
    "PST": "Tense=Past",
    "FUT": "Tense=Fut",
    "IND": "Mood=Ind",
    "IMP": "Mood=Imp",
    "COND": "Mood=Cnd",
    "NFIN": "VerbForm=Inf",
    "CMPR": "Degree=Cmp",
    "RL": "Degree=Sup",
    "NEG": "Polarity=Neg",
    "PSSS": "Number[psor]=Sing",
    "PSSP": "Number[psor]=Plur",
}

# CAC keeps some conventions that the other Czech treebanks have left behind.
NEWER_LEMMAS = {"všechno": "všechen", "myslit": "myslet", "více": "hodně"}
NEWER_LEMMAS_OF_FORMS = {
    ("tu", "tady"): "tu",
    ("jehož", "jenž"): "jehož",
    ("jejichž", "jenž"): "jejichž",
    ("jejíž", "jenž"): "jejíž",
    ("jejímž", "jenž"): "jejíž",
    ("něčím", "něčí"): "něco",
    ("léta", "léto"): "rok",
    ("léty", "léto"): "rok",
}
NEWER_TAGS = {"včetně": ("ADP", "RR"), "dále": ("ADV", "Db"), "stále": ("ADV", "Db")}
# It has these as adverbs or nouns even before the noun group that they govern.
NEWER_PREPOSITIONS = {"prostřednictvím", "uvnitř", "uprostřed", "navzdory", "napříč"}
GROUP_STARTS = {"NOUN", "PROPN", "ADJ", "DET", "NUM"}
# The `to` of `a to` is a particle, unless it is the subject or the object of a clause.
CLAUSE_SIGNS = {"VERB", "AUX", "PRON", "PUNCT"}

# Its lemmas that contradict the word class, which `tvar train` reports.
WRONG_LEMMAS = {("nízko", "PRON"): "jenž", ("budit", "CCONJ"): "buď", ("výše", "ADV"): "vysoko"}

# CAC has `#` for every number, and real text has digits.
NUMBERS = ["2", "5", "12", "30", "1975", "100", "3", "1968", "25", "2004", "4", "1,5"]

# A name that a treebank has no more often than this stands for those that no lexicon has.
RARE_NAME_COUNT = 4
# Each letter becomes one of its own kind, so that a disguised name can still be spoken.
DISGUISE = str.maketrans("aeioubdgptkfvszlrmn", "oiaeudgbkptvfzsrlnm")


def blocks(path: Path) -> Iterator[list[list[str]]]:
    """The rows of each sentence of a tab-separated file."""
    for block in path.read_text(encoding="utf-8").split("\n\n"):
        rows = [line.split("\t") for line in block.splitlines() if "\t" in line]
        if rows:
            yield rows


def read_conllu(path: Path) -> list[Sentence]:
    """Every other sentence keeps its multiword tokens whole, as running text has them."""
    sentences = []
    for number, rows in enumerate(blocks(path)):
        sentence, skipped_until = [], 0
        for row in rows:
            if "-" in row[0] and number % 2:
                skipped_until = int(row[0].split("-")[1])
                sentence.append(Word(row[1]))
            elif row[0].isdigit() and int(row[0]) > skipped_until:
                sentence.append(Word(row[1], *("" if cell == "_" else cell for cell in row[2:6])))
        sentences.append(sentence)
    return sentences


def read_pairs(path: Path) -> Iterator[tuple[str, str]]:
    """The rows of two cells. A comment has no tab."""
    lines = path.read_text(encoding="utf-8").splitlines()
    rows = (line.split("\t") for line in lines)
    return ((row[0], row[1]) for row in rows if len(row) == 2)


def certain_tags(forms: list[str], commonest: Path) -> dict[int, str]:
    """The tags that follow from each form's commonest one, by the form's place, counted from 1.

    A form that occurs once has that tag. So has the first of two, since a tie goes to the first.
    """
    tags = dict(read_pairs(commonest))
    counts = Counter(forms)
    first_places = {form: place for place, form in reversed(list(enumerate(forms, 1)))}
    return {
        place: tags[form]
        for form, place in first_places.items()
        if counts[form] <= 2 and form in tags
    }


def read_cac_train(path: Path, commonest: Path, label_file: Path) -> list[Sentence]:
    """Form, lemma, UPOS, and in some sentences UniMorph features. The other files add tags."""
    rows = [line.split("\t") for line in path.read_text(encoding="utf-8").split("\n")]
    labels = {int(line): tag for line, tag in read_pairs(label_file)}
    tags = labels | certain_tags([row[0] for row in rows], commonest)

    def word(row: list[str], tag: str) -> Word:
        labels = row[3].split(";") if len(row) > 3 else []
        features = sorted(UNIMORPH[label] for label in labels if label in UNIMORPH)
        # Only a gradable adverb has a degree, and tvar offers some adverbs as both kinds.
        is_graded = not {"POS", "NEG", "CMPR", "RL"}.isdisjoint(labels)
        kind = ("Dg" if is_graded else "Db") if "ADV" in labels else ""
        lemma = WRONG_LEMMAS.get((row[1], row[2]), row[1])
        return Word(row[0], lemma, row[2], tag or kind, "|".join(features))

    sentences: list[Sentence] = [[]]
    for line, row in enumerate(rows, 1):
        if len(row) > 1:
            sentences[-1].append(word(row, tags.get(line, "")))
        else:
            sentences.append([])
    return [sentence for sentence in sentences if sentence]


def read_own(path: Path) -> list[Sentence]:
    """models/cs/sentences/README.md describes the notation."""

    def word(token: str) -> Word:
        # A slash at either end belongs to the token, as in `:-/`.
        form, label, lemma = [*re.split(r"(?<=.)/(?=.)", token), "", ""][:3]
        if case := re.fullmatch(r"([1-7])([sp]?)", label):
            label = f"???{case[2].upper() or '?'}{case[1]}"
        return Word(form, lemma, xpos=label)

    lines = path.read_text(encoding="utf-8").splitlines()
    return [[word(token) for token in line.split()] for line in lines if line[:1] not in ("", "#")]


def modernized(sentences: list[Sentence]) -> list[Sentence]:
    """CAC's sentences in today's conventions, with digits for the numbers in every other one."""

    def word(sentence: Sentence, number: int, place: int) -> Word:
        if sentence[place].form == "#" and number % 2:
            return Word(NUMBERS[(number // 2 + place) % len(NUMBERS)])
        return with_newer_class(sentence, place) or with_newer_lemma(sentence[place])

    return [
        [word(sentence, number, place) for place in range(len(sentence))]
        for number, sentence in enumerate(sentences)
    ]


def with_newer_class(sentence: Sentence, place: int) -> Word | None:
    old = sentence[place]
    form = old.form.lower()
    before = [word.form for word in sentence[:place][-2:]]
    after = sentence[place + 1].upos if place + 1 < len(sentence) else "PUNCT"
    if form in NEWER_TAGS:
        upos, xpos = NEWER_TAGS[form]
        return replace(old, upos=upos, xpos=xpos if old.xpos else "")
    if form in NEWER_PREPOSITIONS and after in GROUP_STARTS:
        return Word(old.form, form, "ADP", "RR")
    if form == "to" and before == [",", "a"] and after not in CLAUSE_SIGNS:
        return Word(old.form, form, "PART", "TT")
    return None


def with_newer_lemma(old: Word) -> Word:
    if lemma := NEWER_LEMMAS_OF_FORMS.get((old.form.lower(), old.lemma)):
        return replace(old, lemma=lemma, upos="PRON" if lemma == "něco" else old.upos)
    if old.lemma == "všechno":
        old = replace(old, upos="DET")
    return replace(old, lemma=NEWER_LEMMAS.get(old.lemma, old.lemma))


def disguised(name: Word) -> Word:
    """The name with other letters before the end of its stem, so that only the guesser reads it."""
    ends = range(len(name.form) + 1)
    stem_length = max(end for end in ends if name.lemma.startswith(name.form[:end]))
    if stem_length < 4:
        return name
    cut = max(2, stem_length - 3)
    start = name.form[:cut].lower().translate(DISGUISE).capitalize()
    return replace(name, form=start + name.form[cut:], lemma=start + name.lemma[cut:])


def with_unknown_names(sentences: list[Sentence], keep_all: bool) -> list[Sentence]:
    """Disguises rare names, since the lexicon knows more names of a treebank than of new text.

    With `keep_all` such a sentence is followed by its disguised copy. Without, every other
    sentence is replaced by it.
    """
    counts = Counter(word.lemma for sentence in sentences for word in sentence)

    def is_rare_name(word: Word) -> bool:
        return word.lemma.istitle() and counts[word.lemma] <= RARE_NAME_COUNT

    result = []
    for number, sentence in enumerate(sentences):
        copy = [disguised(word) if is_rare_name(word) else word for word in sentence]
        if keep_all:
            result += [sentence] if copy == sentence else [sentence, copy]
        else:
            result.append(copy if number % 2 else sentence)
    return result


def write_conllu(path: Path, sentences: list[Sentence]) -> None:
    with path.open("w", encoding="utf-8") as out:
        for sentence in sentences:
            for number, word in enumerate(sentence, 1):
                cells = (word.form, word.lemma, word.upos, word.xpos, word.features, *[""] * 4)
                print(number, *(cell or "_" for cell in cells), sep="\t", file=out)
            print(file=out)
