"""Phrases and names."""

import pickle
from decimal import Decimal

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
