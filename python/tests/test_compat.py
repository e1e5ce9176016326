"""The pickles that release 266e26d wrote still open, and mean what they meant."""

import pickle
from pathlib import Path
from typing import Any

import tvar

RELEASE = Path(__file__).resolve().parents[2] / "tests/compat/266e26d"


def stored(name: str) -> Any:  # noqa: ANN401
    return pickle.loads((RELEASE / f"{name}.pickle").read_bytes())


def test_an_analyzer_of_the_built_in_data_keeps_its_lexicons_and_settings() -> None:
    analyzer = stored("built-in")["analyzer"]
    assert (analyzer.language, analyzer.guess, analyzer.diacritics) == ("cs", False, "loose")
    lemmas = analyzer.lemmatize_batch(["vlogerek", "brkotek", "zenami"])
    assert lemmas == ["vlogerka", "brkotka", "žena"]
    assert analyzer.analyze("knihami") == ()


def test_another_language_a_function_and_a_method() -> None:
    things = stored("built-in")
    assert things["slovak"].language == "sk"
    assert things["function"]("matkami") == "matka"
    assert things["method"]("šmudlinkami") == ()


def test_an_analyzer_of_other_data_keeps_that_data() -> None:
    analyzer = stored("own-data")
    assert analyzer.lemmatize_batch(["vlogerek", "rybko"]) == ["vlogerka", "ryba"]
    assert analyzer.analyze("rybami") == ()
    assert [form.form for form in analyzer.generate("matka", "NNFP2")] == ["matek"]
    assert analyzer.inflect("Ing. Jan Novák", 3) == "Ing. Janu Novákovi"
    assert [len(tokens) for tokens in analyzer.sentences("Je např. doma. Spí.")] == [5, 2]


def test_results() -> None:
    results = stored("results")
    dative = results["readings"][0]
    assert (dative.form, dative.lemma, dative.tag) == ("matce", "matka", "NNFS3-----A----")
    assert (dative.origin, dative.upos) == ("lexicon", "NOUN")
    assert dative.features == {"Case": "Dat", "Gender": "Fem", "Number": "Sing"}
    assert dative.description == "noun, feminine, singular, dative"
    assert results["readings"] == tvar.analyze("matce")
    assert results["guess"].is_guess
    table = results["tables"][0]
    assert (table.lemma, table.paradigm, table.forms[0].form) == ("matka", "žena", "matka")
    assert results["tokens"] == tvar.tokenize("Žena spí.")


def test_errors() -> None:
    lemma, form, tag, phrase, data = stored("results")["errors"]
    assert isinstance(lemma, tvar.UnknownLemmaError)
    assert lemma.form_of == "matka"
    assert isinstance(form, tvar.MissingFormError)
    assert isinstance(tag, tvar.TagError)
    assert tag.position == 5
    assert isinstance(phrase, tvar.InflectError)
    assert isinstance(data, tvar.DataError)
    assert [(found.line, found.column) for found in data.diagnostics] == [(1, 9)]
