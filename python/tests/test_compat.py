"""The pickles of each release still open and mean what they meant, and its calls still work."""

import gzip
import json
import pickle
from decimal import Decimal
from pathlib import Path
from typing import Any

import pytest

import tvar

FIRST = Path(__file__).resolve().parents[2] / "tests/compat/266e26d"
SECOND = FIRST.with_name("579e0e9")


def stored(name: str, release: Path = FIRST) -> Any:  # noqa: ANN401
    return pickle.loads((release / f"{name}.pickle").read_bytes())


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


@pytest.fixture(params=["sources", "czech.tvar"])
def frozen(request: pytest.FixtureRequest) -> tvar.Analyzer:
    """An analyzer of the second release's data and model."""
    return tvar.Analyzer(data=SECOND / request.param, model=SECOND / "tagger.model", guess=False)


def second_text(path: str) -> str:
    return (SECOND / path).read_text(encoding="utf-8")


def test_tagging_gives_what_the_program_printed(frozen: tvar.Analyzer) -> None:
    text = second_text("input/text.txt")
    printed = map(json.loads, second_text("output/tag.jsonl").splitlines())
    for token, old in zip(frozen.tag(text), printed, strict=True):
        place = (token.text, token.start, token.end, token.sentence)
        assert place == (old["form"], old["start"], old["end"], old["sentence"])
        (reading,) = old["readings"]
        assert token.to_dict().items() >= reading.items()
        assert (token.upos, token.features) == (reading["upos"], reading["features"])
        assert token.confidence == pytest.approx(old["confidence"], abs=0.002)
        assert not token.is_guess
    lemmas = second_text("output/lemmatize-context.txt").split()
    assert frozen.lemmatize_text(text, context=True) == lemmas
    assert frozen.tag(["o", "matce"], tagset="brno")[1].tag == "k1gFnSc6"
    assert [word.form for word in frozen.tag("Dělalas to")[0].words] == ["Dělala", "jsi"]


def test_other_tagsets(frozen: tvar.Analyzer) -> None:
    assert frozen.tagset == "pdt"
    assert frozen.analyze("udělal", tagset="pdt-c")[0].tag == "VpYS----R-AAP--"
    assert frozen.analyze_batch(["matkou"], tagset="brno")[0][0].tag == "k1gFnSc7"
    assert frozen.generate("matka", "k1gFnSc3", tagset="brno")[0].form == "matce"
    assert frozen.generate_batch([("matka", "nPc2")], tagset="brno")[0][0].form == "matek"
    assert frozen.table("matka", tagset="brno")[0].tag == "k1gFnSc1"


def test_tokens_and_missing_values_serve_as_words(frozen: tvar.Analyzer) -> None:
    (token,) = frozen.tokenize("matkou")
    assert frozen.lemmatize_batch([token, None]) == ["matka", None]
    assert frozen.analyze_batch([None]) == [None]
    assert frozen.lemmatize(token) == "matka"
    assert frozen.lemmatize_text(None) is None
    assert issubclass(tvar.TextWarning, UserWarning)


def test_families_chunks_and_tables(frozen: tvar.Analyzer) -> None:
    (reading,) = frozen.analyze("učitelkou")
    assert (reading.base, reading.rule, frozen.root("učitelkou")) == ("učitel", "woman", "učit")
    assert frozen.analyze("ženu")[0].score > frozen.analyze("ženu")[1].score
    (family,) = frozen.family("Praha")
    assert [word.lemma for word in family.members()] == ["Praha", "pražský", "pražsky"]
    (sentence,) = frozen.chunk("Šel k mladé matce.")
    (phrase,) = sentence.find("pp")
    assert (phrase.text, phrase.start, phrase.end) == ("k mladé matce", 4, 17)
    *_, noun = phrase.find(None)
    assert (noun.is_head, [it.tag for it in noun.readings]) == (True, ["NNFS3-----A----"])
    tables = frozen.table("matka")
    assert isinstance(tables, tvar.Tables)
    assert "matkách" in str(tables)


def test_inflection() -> None:
    analyzer = tvar.Analyzer(data=SECOND / "czech.tvar")
    assert analyzer.inflect("Znojmo", preposition="z", kind="place") == "ze Znojma"
    assert analyzer.inflect("Petra", 1, from_case=2, gender="M", number="S") == "Petr"
    assert analyzer.inflect("okno", 4, count=2, words=True) == "dvě okna"
    assert analyzer.inflect("litr", count=Decimal("1.5")) == "1,5 litru"
    eva = tvar.Inflection("Evě Malé", "feminine", "person", True, None, (), None)
    assert analyzer.inflection("Eva Malá", 3) == eva
    assert analyzer.inflection("Saša", 3) == stored("results", SECOND)["inflection"]
    results = analyzer.inflect_batch(["Jan Novák", "Saša", "ale"], "dative", guess=False)
    assert [str(result) for result in results] == ["Janu Novákovi", "Saša", "ale"]
    assert results[2].error


def test_the_new_functions_of_the_module() -> None:
    assert tvar.tag("s matkou")[1].tag == "NNFS7-----A----"
    assert tvar.root("učitelkou") == tvar.family("učitelkou")[0].lemma == "učit"
    assert tvar.chunk("s matkou")[0].text == "s matkou"
    assert tvar.inflection("matka", 3).text == tvar.inflect_batch(["matka"], 3)[0].text == "matce"


def test_an_analyzer_keeps_its_model_tagset_and_terms() -> None:
    analyzer = pickle.loads(gzip.decompress((SECOND / "analyzer.pickle.gz").read_bytes()))
    assert (analyzer.guess, analyzer.diacritics, analyzer.tagset) == (False, "loose", "brno")
    noun = analyzer.tag("k zene")[1]
    assert (noun.lemma, noun.tag) == ("žena", "k1gFnSc3")
    assert "podstatné jméno" in noun.reading.description
    # Only the stored model gives exactly these confidences.
    own = tvar.Analyzer(
        data=SECOND / "czech.tvar", model=SECOND / "tagger.model", guess=False, diacritics="loose"
    )
    text = second_text("input/text.txt")
    assert [it.confidence for it in analyzer.tag(text)] == [it.confidence for it in own.tag(text)]


def test_results_of_the_second_release() -> None:
    results = stored("results", SECOND)
    reading, token = results["reading"], results["token"]
    assert (reading.lemma, reading.base, reading.rule) == ("učitelka", "učitel", "woman")
    assert (reading.upos, reading.features["Case"], reading.score) == ("NOUN", "Ins", 0)
    assert (token.text, token.end, token.sentence, token.confidence) == ("Dělalas", 7, 1, 1)
    assert (token.lemma, token.tag, token.upos) == ("dělat", "VpFS---2R-AA---", "VERB")
    assert [(word.form, word.upos) for word in token.words] == [("Dělala", "VERB"), ("jsi", "AUX")]
    (noun,) = results["chunk"].find(None)
    assert (results["chunk"].label, noun.is_head, noun.readings[0].lemma) == ("np", True, "matka")
    assert [word.rule for word in results["family"].members()] == [
        None,
        "place-adjective",
        "adverb",
    ]
    assert str(results["family"]).startswith("Praha\n")
    assert results["inflection"].alternatives == (tvar.Alternative("Saše", "feminine", "person"),)
    assert str(results["tables"]).startswith("matka: paradigm žena")
    assert "<td>matkou</td>" in results["tables"]._repr_html_()
