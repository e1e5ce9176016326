"""Phrases and names."""

import pickle
from decimal import Decimal

import pandas as pd
import pytest

import tvar


def test_options() -> None:
    assert tvar.inflect("Znojmo", preposition="z", kind="place") == "ze Znojma"
    assert tvar.inflect("Petra", 1, from_case=2) == "Petr"
    assert tvar.inflect("okno", 4, count=2, words=True) == "dvě okna"
    assert tvar.inflect("litr", count=1.5) == "1,5 litru"
    assert tvar.inflect("litr", count=Decimal("0.25"), gender=None) == "0,25 litru"


def test_bad_options() -> None:
    with pytest.raises(tvar.InflectError, match="`na` takes case 4 or 6"):
        tvar.inflect("stůl", preposition="na")
    with pytest.raises(TypeError, match="colour"):
        tvar.inflect("stůl", 2, colour="red")  # type: ignore[call-arg]
    with pytest.raises(TypeError, match="not one str"):
        tvar.inflect_batch("stůl", 2)


def test_doubt() -> None:
    eva = tvar.inflection("Eva Malá", 3)
    assert eva == tvar.Inflection("Evě Malé", "feminine", "person", True, None, (), None)
    unsure = tvar.inflection("Saša", 3, guess=False)
    assert (unsure.text, unsure.is_certain, unsure.doubt) == ("Saša", False, "ambiguous")
    assert {other.text for other in unsure.alternatives} == {"Saše", "Sašovi"}
    assert pickle.loads(pickle.dumps(unsure)) == unsure
    with pytest.raises(tvar.InflectError, match="uncertain"):
        tvar.inflect("Saša", 3, guess=False)


def test_a_batch_goes_on_after_a_bad_phrase() -> None:
    results = tvar.inflect_batch(iter(["Jan Novák", "pro děti", ""]), "vocative")
    assert [str(result) for result in results] == ["Jane Nováku", "pro děti", ""]
    assert [result.error is None for result in results] == [True, False, True]


def test_places_ordinals_and_verbs() -> None:
    assert tvar.inflect("Morava", where="at") == "na Moravě"
    assert tvar.inflect("Brno", where="to") == "do Brna"
    assert tvar.inflect("patro", count="3.", words=True) == "třetí patro"
    assert tvar.inflect("soubor byl smazán", count=5) == "5 souborů bylo smazáno"


def test_the_point_of_a_number_is_a_decimal_one() -> None:
    assert tvar.inflect("okno", count=5.0) == "5 oken"
    assert tvar.inflect("okno", count=Decimal("25.000"), guess=False) == "25 oken"
    assert tvar.inflect("litr", count=1.125, guess=False) == "1,125 litru"
    assert tvar.inflection("okno", count="25.000").doubt == "ambiguous"


def test_the_clues_of_one_row() -> None:
    assert tvar.inflect("Kovář", 5, given_name="Dagmar") == "Kovář"
    assert tvar.inflect("Kovář", 5, gender="paní") == "Kovář"
    assert tvar.inflect("Svoboda", 5, gender="F", surname=True) == "Svoboda"
    with pytest.raises(tvar.InflectError):
        tvar.inflect("Kovář", 5, gender="blue")


def test_the_columns_of_a_table() -> None:
    table = pd.DataFrame(
        {
            "jméno": ["Dagmar", "Petr", None, None, "Eva"],
            "příjmení": ["Kovář", "Kovář", "Svoboda", "Svoboda", None],
            "pohlaví": [None, "?", "žena", "M", "F"],
        }
    )
    *greetings, missing = tvar.inflect_batch(
        table["příjmení"], 5, gender=table["pohlaví"], given_name=table["jméno"]
    )
    assert [greeting.text for greeting in greetings] == ["Kovář", "Kováři", "Svoboda", "Svobodo"]
    assert not isinstance(missing, tvar.Inflection)


def test_a_count_for_each_row() -> None:
    results = tvar.inflect_batch(["okno"] * 4, count=pd.Series([1, 5, None, 2]))
    assert [result.text for result in results] == ["1 okno", "5 oken", "okno", "2 okna"]
    assert [result.error is None for result in results] == [True, True, False, True]


def test_a_column_must_be_as_long_as_the_phrases() -> None:
    with pytest.raises(ValueError, match="gender has 1 values, for 2 phrases"):
        tvar.inflect_batch(["Kovář", "Novák"], 5, gender=["F"])
    with pytest.raises(TypeError, match="inflect_batch"):
        tvar.inflect("Kovář", 5, gender=["F"])  # type: ignore[arg-type]
