"""Morphological analyzer and generator for Czech.

>>> import tvar
>>> tvar.lemmatize("matce")
'matka'
>>> tvar.lemmatize_text("Šli jsme s matkou.")
['jít', 'být', 's', 'matka', '.']
>>> tvar.generate("matka", "Case=Dat|Number=Sing")[0].form
'matce'

The functions use the built-in data. An Analyzer has them as methods, for other words and settings.
"""

from tvar._errors import (
    DataError,
    Error,
    InflectError,
    MissingFormError,
    TagError,
    TextWarning,
    UnknownLemmaError,
)
from tvar._inflection import Alternative, Inflection
from tvar._native import Analyzer, Reading, __version__
from tvar._records import Chunk, Diagnostic, Family, TaggedToken, Token, Word
from tvar._tables import Table, Tables

__all__ = [
    "Alternative",
    "Analyzer",
    "Chunk",
    "DataError",
    "Diagnostic",
    "Error",
    "Family",
    "InflectError",
    "Inflection",
    "MissingFormError",
    "Reading",
    "Table",
    "Tables",
    "TagError",
    "TaggedToken",
    "TextWarning",
    "Token",
    "UnknownLemmaError",
    "Word",
    "__version__",
    "analyze",
    "analyze_batch",
    "chunk",
    "family",
    "generate",
    "generate_batch",
    "inflect",
    "inflect_batch",
    "inflection",
    "lemmatize",
    "lemmatize_batch",
    "lemmatize_text",
    "lemmatize_text_batch",
    "root",
    "search_keys",
    "sentences",
    "stem",
    "table",
    "tag",
    "tag_batch",
    "tokenize",
]

# Bound methods, since a wrapper would cost as much as the call itself.
_default = Analyzer()
analyze = _default.analyze
analyze_batch = _default.analyze_batch
chunk = _default.chunk
family = _default.family
generate = _default.generate
generate_batch = _default.generate_batch
inflect = _default.inflect
inflect_batch = _default.inflect_batch
inflection = _default.inflection
lemmatize = _default.lemmatize
lemmatize_batch = _default.lemmatize_batch
lemmatize_text = _default.lemmatize_text
lemmatize_text_batch = _default.lemmatize_text_batch
root = _default.root
search_keys = _default.search_keys
sentences = _default.sentences
stem = _default.stem
table = _default.table
tag = _default.tag
tag_batch = _default.tag_batch
tokenize = _default.tokenize
