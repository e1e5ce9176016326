"""A spaCy component that sets each token's lemma, tag, POS and morphology, and sentences.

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

    # A component that an earlier release pickled has no setting of its own.
    sentence_starts = False

    def __init__(
        self, analyzer: tvar.Analyzer, *, overwrite: bool = True, sentence_starts: bool = True
    ) -> None:
        self.analyzer = analyzer
        self.overwrite = overwrite
        self.sentence_starts = sentence_starts

    def __call__(self, doc: Doc) -> Doc:
        is_cut = doc.has_annotation("SENT_START")
        sentences = list(doc.sents if is_cut else self._sentences(doc))
        if self.sentence_starts and not is_cut:
            for sentence in sentences:
                for token in sentence:
                    token.is_sent_start = token.i == sentence.start
        words = [[token for token in sentence if not token.is_space] for sentence in sentences]
        for sentence_words, tagged in zip(
            words, self.analyzer.tag_batch(words, threads=1), strict=True
        ):
            for word, choice in zip(sentence_words, tagged, strict=True):
                self._annotate(word, choice)
        for token in doc:
            if token.is_space:
                self._set(token, lemma=token.text, tag="_SP", pos="SPACE", features={})
        return doc

    def _sentences(self, doc: Doc) -> Iterator[Span]:
        """tvar's sentences, where they start at one of spaCy's tokens."""
        starts = {sentence[0].start for sentence in self.analyzer.sentences(doc.text)[1:]}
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
    assigns=["token.lemma", "token.tag", "token.pos", "token.morph", "token.is_sent_start"],
    default_config={
        "tagset": "pdt",
        "data": None,
        "lexicons": [],
        "model": None,
        "diacritics": "strict",
        "overwrite": True,
        "sentence_starts": True,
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
    sentence_starts: bool = True,
) -> Tagger:
    """The settings are those of `tvar.Analyzer`. Without `overwrite`, earlier annotation stays."""
    analyzer = tvar.Analyzer(
        data=data, lexicons=lexicons, model=model, diacritics=diacritics, tagset=tagset
    )
    return Tagger(analyzer, overwrite=overwrite, sentence_starts=sentence_starts)
