"""The spaCy component, in real pipelines. Nothing imports it: spaCy must find it by itself."""

import subprocess
import sys
from pathlib import Path

import spacy
from spacy.language import Language
from spacy.tokens import Doc

import tvar


def pipeline(**config: object) -> Language:
    nlp = spacy.blank("cs")
    nlp.add_pipe("tvar", config=config)
    return nlp


def test_it_sets_lemma_tag_pos_and_morph() -> None:
    doc = pipeline()("Šli jsme k matce. Mluvili o matce.")
    assert " ".join(token.lemma_ for token in doc) == "jít být k matka . mluvit o matka ."
    dative, locative = doc[3], doc[7]
    assert (dative.tag_, dative.pos_) == ("NNFS3-----A----", "NOUN")
    assert locative.morph.to_dict() == {"Case": "Loc", "Gender": "Fem", "Number": "Sing"}
    assert 0.5 < locative._.tvar_confidence <= 1
    assert locative._.tvar_is_guess is False


def test_spaces_and_empty_documents() -> None:
    nlp = pipeline()
    doc = nlp(" o \n\n matce")
    assert [token.pos_ for token in doc] == ["SPACE", "ADP", "SPACE", "NOUN"]
    assert doc[3].lemma_ == "matka"
    assert len(nlp("")) == 0


def test_the_pipelines_own_tokens_and_sentences_are_kept() -> None:
    nlp = pipeline()
    words = ["o", "matce", "k", "matce"]
    doc = nlp(Doc(nlp.vocab, words=words, sent_starts=[True, False, True, False]))
    assert [token.tag_[4] for token in doc] == ["6", "6", "3", "3"]
    assert tvar.lemmatize_batch(doc) == ["o", "matka", "k", "matka"]


def test_earlier_annotation_may_stay() -> None:
    nlp = pipeline(overwrite=False)
    doc = nlp(Doc(nlp.vocab, words=["s", "matkou"], lemmas=["", "máma"]))
    assert [token.lemma_ for token in doc] == ["s", "máma"]
    assert doc[1].pos_ == "NOUN"


def test_a_saved_pipeline_keeps_its_settings(tmp_path: Path) -> None:
    pipeline(tagset="brno").to_disk(tmp_path)
    assert spacy.load(tmp_path)("s matkou")[1].tag_ == "k1gFnSc7"


def test_several_processes() -> None:
    docs = pipeline().pipe(["s matkou", "s lidmi"], n_process=2, batch_size=1)
    assert [doc[1].lemma_ for doc in docs] == ["matka", "člověk"]


def test_tvar_itself_does_not_need_spacy() -> None:
    check = "import sys, tvar; sys.exit('spacy' in sys.modules)"
    subprocess.run([sys.executable, "-c", check], check=True)


def test_it_marks_sentences_unless_told_not_to() -> None:
    text = " Přišel prof. Novák.  Spí.\n\nA dost"
    sentences = [sentence.text.strip() for sentence in pipeline()(text).sents]
    assert sentences == ["Přišel prof. Novák.", "Spí.", "A dost"]
    assert [sentence.text for sentence in pipeline()("jedna věta").sents] == ["jedna věta"]
    assert not pipeline(sentence_starts=False)(text).has_annotation("SENT_START")
