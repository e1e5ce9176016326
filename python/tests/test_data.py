"""Other words and other data, and pickles that carry them."""

import pickle
import shutil
from pathlib import Path

import pytest

import tvar

LINE = "brkotka\tžena\tfleeting-e\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "windows-1250"])
def test_a_lexicon_file_outlives_its_deletion(tmp_path: Path, encoding: str) -> None:
    path = tmp_path / "words.tsv"
    path.write_text(LINE, encoding=encoding)
    analyzer = tvar.Analyzer(lexicons=[path], lexicon_text="matka -", guess=False)
    path.unlink()
    for each in (analyzer, pickle.loads(pickle.dumps(analyzer))):
        assert each.lemmatize("brkotek") == "brkotka"
        assert each.generate("brkotka", "NNFS3")[0].form == "brkotce"
        assert each.analyze("matkou") == ()
    assert tvar.analyze("matkou")[0].origin == "lexicon"


def test_a_folder_of_sources_outlives_its_deletion(toy_data: Path) -> None:
    analyzer = tvar.Analyzer(data=toy_data, lexicon_text="vesa kala", guess=False)
    shutil.rmtree(toy_data)
    copy = pickle.loads(pickle.dumps(analyzer))
    for each in (analyzer, copy, pickle.loads(pickle.dumps(copy))):
        assert each.language == "xx"
        assert each.lemmatize_batch(["morai", "vesai", "matce"]) == ["mora", "vesa", "matce"]
        assert (each.analyze("morai")[0].upos, each.analyze("morai")[0].features) == (None, {})


def test_a_pickle_of_built_in_data_is_small_and_keeps_the_settings() -> None:
    pickled = pickle.dumps(tvar.Analyzer(lexicon_text=LINE, guess=False, diacritics="loose"))
    assert len(pickled) < 200
    copy = pickle.loads(pickled)
    assert (copy.guess, copy.diacritics) == (False, "loose")
    assert copy.lemmatize_batch(["zenami", "brkotek"]) == ["žena", "brkotka"]
    assert pickle.loads(pickled) is copy


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_results_pickle(protocol: int) -> None:
    results = (tvar.analyze("Prahou"), tvar.table("matka"), tvar.tokenize("Žena spí."))
    copy = pickle.loads(pickle.dumps(results, protocol))
    assert copy == results
    reading = copy[0][0]
    assert hash(reading) == hash(results[0][0])
    assert (reading.upos, reading.features["Case"]) == ("PROPN", "Ins")
    assert reading.description == "noun, feminine, singular, instrumental, place name"
