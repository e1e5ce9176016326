"""What pickles call. They name these functions, so a new layout needs a new function."""

import math
from functools import lru_cache
from typing import Any

from tvar._native import Analyzer, Reading

Lexicons = tuple[tuple[str, str], ...]

# A worker gets the same analyzer with every task, and should open it once.
_open_analyzer = lru_cache(maxsize=4)(Analyzer._restore)


def reading_v1(form: str, lemma: str, meaning: dict[str, Any]) -> Reading:
    features = dict(meaning["features"])
    members = {"form": form, "lemma": lemma, **meaning, "features": features, "score": math.nan}
    return reading_v2(members)


def reading_v2(members: dict[str, Any]) -> Reading:
    return Reading._restore(members)


def analyzer_v1(
    language: str, lexicons: Lexicons, image: bytes | None, guess: bool, diacritics: str
) -> Analyzer:
    return analyzer_v2(language, lexicons, image, (guess, diacritics, "pdt", "en"), None)


def analyzer_v2(
    language: str,
    lexicons: Lexicons,
    image: bytes | None,
    settings: tuple[bool, str, str, str],
    model: bytes | None,
) -> Analyzer:
    return _open_analyzer(language, lexicons, image, settings, model)
