"""Tagging, chunks, families and the other tagsets."""

import copy
import dataclasses
import pickle
from pathlib import Path

import pandas as pd
import pytest

import tvar

MODEL = Path(__file__).resolve().parents[2] / "models/cs/tagger.model"


def test_the_context_chooses_a_reading() -> None:
    text = "👍 Šel k matce. Mluvil o matce."
    dative, locative = (token for token in tvar.tag(text) if token.lemma == "matka")
    assert (dative.tag, locative.tag) == ("NNFS3-----A----", "NNFS6-----A----")
    assert (dative.sentence, locative.sentence) == (1, 2)
    assert text[locative.start : locative.end] == "matce"
    assert (locative.upos, locative.features["Case"], locative.is_guess) == ("NOUN", "Loc", False)
    assert 0.5 < locative.confidence <= 1
    assert pickle.loads(pickle.dumps(locative)) == locative


def test_tokens_that_are_already_cut_stay_so() -> None:
    tagged = tvar.tag(["o", "matce", "a.b"])
    assert [token.text for token in tagged] == ["o", "matce", "a.b"]
    assert tagged[1].tag == "NNFS6-----A----"
    assert tvar.tag([]) == tvar.tag("") == []


def test_sentences_in_place_of_tokens_name_the_batch_call() -> None:
    with pytest.warns(tvar.TextWarning, match="tag_batch") as caught:
        tvar.tag(["Děti šly.", "Mluvil o matce."])
    assert caught[0].filename == __file__


@pytest.mark.filterwarnings("error")
def test_a_token_may_have_a_space() -> None:
    assert tvar.tag(["za", "10 000", "korun"])[2].lemma == "koruna"


@pytest.mark.parametrize("threads", [None, 1, 3])
def test_a_batch_of_texts_keeps_their_order(threads: int | None) -> None:
    texts = [f"Mluvil o {number}. matce. Spí." for number in range(1100)]
    tagged = tvar.tag_batch(iter(texts), threads=threads)
    assert [tokens[2].text.rstrip(".") for tokens in tagged] == list(map(str, range(1100)))
    assert tagged[1099] == tvar.tag(texts[1099])


def test_a_batch_takes_tokens_and_missing_values() -> None:
    cut, missing, empty = tvar.tag_batch([["o", "matce"], None, ""], tagset="brno")
    assert (cut, missing, empty) == (tvar.tag(["o", "matce"], tagset="brno"), None, [])
    assert tvar.lemmatize_text_batch(["s matkou", None]) == [["s", "matka"], None]
    assert tvar.tag_batch([]) == []
    with pytest.raises(TypeError, match="not one str"):
        tvar.tag_batch("Děti šly.")
    with pytest.raises(ValueError, match="zero"):
        tvar.tag_batch(["Děti šly."], threads=0)


def test_a_tagged_token_serves_as_its_dataclass() -> None:
    tokens = tvar.tag("o matce")
    token = tokens[1]
    assert isinstance(token, tvar.TaggedToken)
    assert isinstance(token, tvar.Token)
    filled = copy.copy(token)
    assert type(filled) is tvar.TaggedToken
    assert token == filled == token != tokens[0]
    assert (hash(token), repr(token)) == (hash(filled), repr(filled))
    others: list[object] = [None, "matce"]
    assert token not in others
    assert {name for name in dir(filled) if name[0] != "_"} <= set(vars(type(token)))
    assert dataclasses.replace(token, lemma="máma").lemma == "máma"
    assert dataclasses.asdict(token)["end"] == 7
    assert list(pd.DataFrame(tokens)["lemma"]) == ["o", "matka"]
    with pytest.raises(AttributeError):
        token.lemma = "máma"  # type: ignore[misc]


def test_stems_and_stop_words() -> None:
    assert tvar.stem("doručením") == tvar.lemmatize("doručil", derivation="stem") == "doručit"
    assert tvar.lemmatize("doručením") == "doručení"
    assert tvar.lemmatize_batch(["učitelkou", None], derivation="root") == ["učit", None]
    text = "na doručení a s matkou"
    assert tvar.lemmatize_text(text, stop_words=False) == ["doručení", "matka"]
    assert tvar.lemmatize_text_batch([text], derivation="stem", stop_words=False)[0][0] == "doručit"
    assert tvar.search_keys("Prahou") == ("praha",)
    assert tvar.search_keys("doručením", derivation="stem") == ("doručit",)
    assert tvar.search_keys("kterého", stop_words=False) == ()
    with pytest.raises(ValueError, match="derivation must be"):
        tvar.lemmatize("matka", derivation="stems")  # type: ignore[call-overload]


def test_a_token_of_two_words() -> None:
    verb = tvar.tag("Co dělalas?")[1]
    assert [(word.form, word.lemma) for word in verb.words] == [("dělala", "dělat"), ("jsi", "být")]
    assert tvar.tag("matka")[0].words == ()


def test_an_unknown_word_is_marked() -> None:
    assert tvar.tag("s brkotkami")[1].is_guess
    unknown = tvar.Analyzer(guess=False).tag("s brkotkami")[1]
    assert (unknown.lemma, unknown.tag[:2], unknown.reading) == ("brkotkami", "X@", None)


def test_a_pickle_carries_the_model_and_the_settings(tmp_path: Path) -> None:
    model = tmp_path / "mine.model"
    model.write_bytes(MODEL.read_bytes())
    pickled = pickle.dumps(tvar.Analyzer(model=model, tagset="brno", terms="cs"))
    model.unlink()
    assert len(pickled) > MODEL.stat().st_size / 2
    noun = pickle.loads(pickled).tag("o matce")[1]
    assert noun.tag == "k1gFnSc6"
    assert "podstatné jméno" in noun.reading.description


def test_chunks() -> None:
    first, second = tvar.chunk("Šel k  mladé matce. Spí.")
    (phrase,) = first.find("pp")
    assert (phrase.text, phrase.start, phrase.end) == ("k  mladé matce", 4, 18)
    *_, noun = phrase.find(None)
    assert noun.is_head
    assert [reading.tag for reading in noun.readings] == ["NNFS3-----A----"]
    assert second.text == "Spí."
    assert tvar.chunk("") == []


def test_scores_and_features() -> None:
    scores = {reading.lemma: reading.score for reading in tvar.analyze("ženu")}
    assert scores["žena"] > scores["hnát"]
    assert tvar.analyze("udělal")[0].features["Aspect"] == "Perf"


def test_families() -> None:
    reading = tvar.analyze("učitelkou")[0]
    assert (reading.base, reading.rule) == ("učitel", "woman")
    assert tvar.analyze("ženami")[0].base is None
    assert tvar.root("učitelkou") == "učit"
    (family,) = tvar.family("učitelkou")
    assert {"učit", "učitel", "učitelka"} <= {word.lemma for word in family.members()}
    assert str(family).startswith("učit")


def test_other_tagsets() -> None:
    brno = tvar.Analyzer(tagset="brno")
    for _ in range(3):
        assert [found.tag for found in brno.analyze("udělala")] == ["k5eAaPmAgFnS", "k5eAaPmAgNnP"]
        assert brno.analyze("udělal", tagset="pdt-c")[0].tag == "VpYS----R-AAP--"
    assert brno.analyze_batch(["matkou"]) == [tvar.analyze("matkou", tagset="brno")]
    assert brno.generate("matka", "k1gFnSc3")[0].form == "matce"
    assert brno.generate_batch([("matka", "nPc2")])[0][0].tag == "k1gFnPc2"
    assert brno.table("matka")[0].tag == "k1gFnSc1"
    assert [tvar.tag("o nás", tagset=name)[1].lemma for name in ("pdt", "pdt-c")] == ["já", "my"]
    assert brno.tag("Dům stál.")[1].tag == "k5eAaImAgInS"
    assert tvar.generate("Praha_;G", "NNFS6")[0].form == "Praze"
