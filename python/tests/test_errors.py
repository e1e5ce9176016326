"""Bad requests raise exceptions that can be told apart, and that cross to another process."""

import pickle
from collections.abc import Callable
from pathlib import Path

import pytest

import tvar

STRICT = tvar.Analyzer(guess=False)
Call = Callable[[], object]


@pytest.mark.parametrize(
    ("call", "kind", "details"),
    [
        (lambda: tvar.generate("matka", "NNFS9"), tvar.TagError, {"position": 5}),
        (lambda: tvar.generate("matka", "Case=Foo"), tvar.TagError, {"position": None}),
        (lambda: tvar.generate_batch([("matka", "NNFS9")]), tvar.TagError, {"position": 5}),
        (
            lambda: STRICT.generate("matce"),
            tvar.UnknownLemmaError,
            {"lemma": "matce", "form_of": "matka"},
        ),
        (lambda: STRICT.table("qqq"), tvar.UnknownLemmaError, {"lemma": "qqq", "form_of": None}),
        (
            lambda: tvar.generate("nůžky", "NNFS1"),
            tvar.MissingFormError,
            {"lemma": "nůžky", "tags": "NNFS1"},
        ),
    ],
)
def test_details_survive_pickling(
    call: Call, kind: type[tvar.Error], details: dict[str, object]
) -> None:
    with pytest.raises(kind) as caught:
        call()
    copy = pickle.loads(pickle.dumps(caught.value))
    assert (type(copy), str(copy), vars(copy)) == (kind, str(caught.value), details)


def test_every_mistake_in_a_lexicon_has_its_place() -> None:
    with pytest.raises(tvar.DataError, match="unknown paradigm `žna`") as caught:
        tvar.Analyzer(lexicon_text="brkotka žna\n\nbrkot  hrda\n")
    found = pickle.loads(pickle.dumps(caught.value)).diagnostics
    assert [(one.line, one.column) for one in found] == [(1, 9), (3, 8)]
    assert found[0].help == "did you mean `žena`?"


@pytest.mark.parametrize(
    ("call", "kind", "message"),
    [
        (lambda: tvar.Analyzer("xx"), tvar.DataError, "no language `xx`"),
        (lambda: tvar.Analyzer(lexicons=["absent.tsv"]), tvar.DataError, "absent.tsv"),
        (lambda: tvar.Analyzer(data=__file__), tvar.DataError, "not a tvar image"),
        (lambda: tvar.Analyzer(diacritics="none"), ValueError, "loose"),  # type: ignore[arg-type]
        (lambda: tvar.Analyzer(lexicons="words.tsv"), TypeError, "not one str"),
        (lambda: tvar.analyze(b"matce"), TypeError, "bytes"),  # type: ignore[call-overload]
        (lambda: tvar.analyze("\ud800"), UnicodeEncodeError, "surrogates"),
        (lambda: tvar.analyze_batch("matce"), TypeError, "not one str"),
        (lambda: tvar.lemmatize_batch([3]), TypeError, "not int"),  # type: ignore[list-item]
        (lambda: tvar.tag(["matka", None]), TypeError, "missing"),  # type: ignore[list-item]
        (lambda: tvar.analyze("matce", tagset="pdtc"), tvar.DataError, "pdt, brno, pdt-c"),
        (lambda: tvar.generate("matka", "k1gFnSc3"), tvar.TagError, "tagset `brno`"),
        (lambda: tvar.Analyzer(model=__file__), tvar.DataError, "model"),
    ],
)
def test_wrong_arguments(call: Call, kind: type[Exception], message: str) -> None:
    with pytest.raises(kind, match=message):
        call()


def test_a_language_without_a_model_cannot_tag(toy_data: Path) -> None:
    with pytest.raises(tvar.DataError, match="model"):
        tvar.Analyzer(data=toy_data).tag("kala")
