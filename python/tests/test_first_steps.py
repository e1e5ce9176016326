"""What people try first: untidy words, whole texts, pandas, notebooks and the command."""

import json
import math
import pickle
import signal
import subprocess
import sys
import warnings
from pathlib import Path

import pandas as pd
import pytest

import tvar

COMMAND = Path(sys.executable).with_name("tvar")


@pytest.mark.parametrize("word", [" matkou", "matkou\n", "\xa0matkou\t"])
def test_spaces_around_a_word_are_dropped(word: str) -> None:
    assert tvar.analyze(word) == tvar.analyze("matkou")
    assert tvar.lemmatize(word) == "matka"
    assert tvar.lemmatize_batch([word]) == ["matka"]


def test_text_in_place_of_a_word_names_the_right_call_every_time() -> None:
    for _ in range(4):
        with pytest.warns(tvar.TextWarning, match="lemmatize_text") as caught:
            tvar.lemmatize("Šli jsme s matkou.")
        assert caught[0].filename == __file__
    with pytest.warns(tvar.TextWarning, match=r"tvar\.tag"):
        tvar.analyze("mladá matka")
    with pytest.warns(tvar.TextWarning):
        tvar.lemmatize_batch(["matkou", "mladá matka"])


def test_a_word_with_a_space_is_no_text() -> None:
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert tvar.lemmatize("10 000") == "10 000"


def test_the_lemmas_of_a_text() -> None:
    assert tvar.lemmatize_text("Děti šly s matkami.") == ["dítě", "jít", "s", "matka", "."]
    assert tvar.lemmatize_text("Viděl je v lese.")[1] == "on"
    assert tvar.lemmatize_text("Viděl je v lese.", context=False)[1] == "být"
    assert tvar.lemmatize_text("") == []
    assert tvar.Analyzer("sk").lemmatize_text("ženami") == ["žena"]


@pytest.mark.parametrize("missing", [None, math.nan, pd.NA, pd.NaT])
def test_missing_values_pass_through(missing: None) -> None:
    assert tvar.lemmatize(missing) is missing
    assert tvar.analyze(missing) is missing
    assert tvar.lemmatize_text(missing) is missing
    first, second = tvar.lemmatize_batch([missing, "matkou"])
    assert first is missing
    assert second == "matka"
    assert tvar.analyze_batch([missing])[0] is missing
    assert tvar.inflect_batch([missing], 3)[0] is missing  # type: ignore[list-item]
    assert tvar.generate_batch([(missing, "NNFS1")]) == [()]


def test_columns_of_a_data_frame() -> None:
    frame = pd.DataFrame({"word": ["matkou", None], "text": ["s lidmi", None]})
    lemmas = frame["word"].map(tvar.lemmatize)
    assert lemmas[0] == "matka"
    assert pd.isna(lemmas[1])
    assert frame["text"].map(tvar.lemmatize_text)[0] == ["s", "člověk"]
    rows = pd.DataFrame([token.to_dict() for token in tvar.tag("s matkou")])
    assert list(rows["lemma"]) == ["s", "matka"]


def test_tokens_are_words() -> None:
    tokens = tvar.tokenize("lidmi matkou")
    assert tvar.lemmatize_batch(tokens) == ["člověk", "matka"]
    assert tvar.analyze_batch(tokens)[1] == tvar.analyze(tokens[1]) == tvar.analyze("matkou")


def test_a_dict_has_the_shape_of_the_programs_json() -> None:
    (reading,) = tvar.analyze("učitelkou")
    printed = subprocess.check_output([COMMAND, "analyze", "--output", "jsonl", "učitelkou"])
    (shared,) = json.loads(printed)["readings"]
    more = {"form": "učitelkou", "description": reading.description, "score": reading.score}
    assert reading.to_dict() == shared | more
    assert pickle.loads(pickle.dumps(reading)).to_dict() == reading.to_dict()


def test_a_table_prints_as_the_program_does_and_shows_as_html() -> None:
    tables = tvar.table("matka")
    printed = subprocess.check_output([COMMAND, "table", "matka"], encoding="utf-8")
    assert str(tables) == str(tables[0]) == printed.rstrip("\n")
    assert '<th scope="row">dative</th><td>matce</td><td>matkám</td>' in tables._repr_html_()
    assert str(pickle.loads(pickle.dumps(tables))) == str(tables)


def test_a_table_keeps_markup_as_text() -> None:
    html = tvar.table("<<<")._repr_html_()
    assert "&lt;&lt;&lt;" in html
    assert "<<" not in html


def test_the_command_reads_stdin_and_has_the_programs_exit_statuses() -> None:
    def run(*arguments: str, given: str = "") -> tuple[int, str]:
        command = [str(COMMAND), *arguments]
        done = subprocess.run(command, input=given, capture_output=True, encoding="utf-8")
        return done.returncode, done.stdout

    assert run("generate", given="matka\tNNFP2\n") == (0, "<f>matek\n")
    assert run("generate", "matka", "Vf")[0] == 1
    assert run("--no-such-option")[0] == 2
    assert run("--version") == (0, f"tvar {tvar.__version__}\n")


@pytest.mark.skipif(sys.platform == "win32", reason="it has no SIGINT to send")
def test_ctrl_c_ends_the_command() -> None:
    with subprocess.Popen(
        [sys.executable, "-m", "tvar", "generate"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as program:
        assert program.stdin is not None
        assert program.stdout is not None
        program.stdin.write(b"matka\tNNFP2\n")
        program.stdin.flush()
        assert program.stdout.readline() == b"<f>matek\n"
        program.send_signal(signal.SIGINT)
        assert program.wait(timeout=60) == -signal.SIGINT
