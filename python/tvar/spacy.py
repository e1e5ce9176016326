"""A spaCy component that sets each token's lemma, tag, part of speech and morphology.

It needs the extra `tvar[spacy]`. spaCy finds it by itself: `nlp.add_pipe("tvar")`.
"""

from collections.abc import Iterator
from typing import Literal

from spacy.language import Language
from spacy.tokens import Doc, Span, Token

import tvar

__all__ = ["Tagger", "make_tagger"]

for _extension in ("tvar_confidence", "tvar_is_guess"):
    Token.set_extension(_extension, default=None, force=True)


class Tagger:
    """Annotates spaCy's own tokens with the readings that tvar's tagger chooses."""

    def __init__(self, analyzer: tvar.Analyzer, *, overwrite: bool = True) -> None:
        self.analyzer = analyzer
        self.overwrite = overwrite

    def __call__(self, doc: Doc) -> Doc:
        for sentence in self._sentences(doc):
            words = [token for token in sentence if not token.is_space]
            tagged = self.analyzer.tag([word.text for word in words])
            for word, choice in zip(words, tagged, strict=True):
                self._annotate(word, choice)
        for token in doc:
            if token.is_space:
                self._set(token, lemma=token.text, tag="_SP", pos="SPACE", features={})
        return doc

    def _sentences(self, doc: Doc) -> Iterator[Span]:
        """The pipeline's sentences if it has marked them, and otherwise tvar's."""
        if doc.has_annotation("SENT_START"):
            yield from doc.sents
            return
        starts = {sentence[0].start for sentence in self.analyzer.sentences(doc.text)}
        first = 0
        for token in doc[1:]:
            if token.idx in starts:
                yield doc[first : token.i]
                first = token.i
        yield doc[first:]

    def _annotate(self, token: Token, choice: tvar.TaggedToken) -> None:
        self._set(token, choice.lemma, choice.tag, choice.upos or "X", choice.features)
        token._.tvar_confidence = choice.confidence
        token._.tvar_is_guess = choice.is_guess

    def _set(self, token: Token, lemma: str, tag: str, pos: str, features: dict[str, str]) -> None:
        if self.overwrite or not token.lemma:
            token.lemma_ = lemma
        if self.overwrite or not token.tag:
            token.tag_ = tag
        if self.overwrite or not token.pos:
            token.pos_ = pos
        if self.overwrite or not token.has_morph():
            token.set_morph(features)  # type: ignore[attr-defined]  # spaCy's stubs lack it.


@Language.factory(
    "tvar",
    assigns=["token.lemma", "token.tag", "token.pos", "token.morph"],
    default_config={
        "tagset": "pdt",
        "data": None,
        "lexicons": [],
        "model": None,
        "diacritics": "strict",
        "overwrite": True,
    },
)
def make_tagger(
    nlp: Language,
    name: str,
    tagset: str,
    data: str | None,
    lexicons: list[str],
    model: str | None,
    diacritics: Literal["strict", "loose"],
    overwrite: bool,
) -> Tagger:
    """The settings are those of `tvar.Analyzer`. Without `overwrite`, earlier annotation stays."""
    analyzer = tvar.Analyzer(
        data=data, lexicons=lexicons, model=model, diacritics=diacritics, tagset=tagset
    )
    return Tagger(analyzer, overwrite=overwrite)
