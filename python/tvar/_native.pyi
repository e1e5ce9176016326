from collections.abc import Iterable
from typing import Any, Literal, Protocol, TypeAlias, final, overload, type_check_only

from _typeshed import StrPath
from typing_extensions import Unpack

from tvar._inflection import BatchOptions, Inflection, InflectOptions
from tvar._records import Chunk, Family, TaggedToken, Token
from tvar._tables import Tables

__all__ = ["Analyzer", "Reading", "__version__", "_run_program"]

__version__: str

@type_check_only
class _HasText(Protocol):
    @property
    def text(self) -> str: ...

_Word: TypeAlias = str | _HasText
_Text: TypeAlias = str | Iterable[_Word]
_Derivation: TypeAlias = Literal["lemma", "stem", "root"]

def _run_program(arguments: list[str]) -> int: ...

@final
class Reading:
    """A form with one lemma and tag that it can have."""

    @property
    def form(self) -> str: ...
    @property
    def lemma(self) -> str: ...
    @property
    def tag(self) -> str: ...
    @property
    def origin(self) -> str: ...
    @property
    def is_guess(self) -> bool: ...
    @property
    def description(self) -> str: ...
    @property
    def upos(self) -> str | None: ...
    @property
    def features(self) -> dict[str, str]: ...
    @property
    def score(self) -> float: ...
    @property
    def base(self) -> str | None: ...
    @property
    def rule(self) -> str | None: ...
    def to_dict(self) -> dict[str, Any]:
        """The keys that a reading has in JSON, and its form, description and score."""

    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self) -> int: ...
    @staticmethod
    def _restore(members: dict[str, Any]) -> Reading: ...

@final
class Analyzer:
    """Analyzes and generates the words of one language."""

    def __new__(
        cls,
        language: str | None = None,
        *,
        data: StrPath | None = None,
        lexicons: Iterable[StrPath] | None = None,
        lexicon_text: str | None = None,
        guess: bool = True,
        diacritics: Literal["strict", "loose"] = "strict",
        tagset: str = "pdt",
        terms: str = "en",
        model: StrPath | None = None,
    ) -> Analyzer: ...
    @property
    def language(self) -> str: ...
    @property
    def guess(self) -> bool: ...
    @property
    def diacritics(self) -> Literal["strict", "loose"]: ...
    @property
    def tagset(self) -> str: ...
    @overload
    def analyze(self, word: _Word, /, *, tagset: str | None = None) -> tuple[Reading, ...]:
        """Every reading of one word, the likeliest first."""

    @overload
    def analyze(self, word: None, /, *, tagset: str | None = None) -> None: ...
    @overload
    def lemmatize(self, word: _Word, /, *, derivation: _Derivation = "lemma") -> str:
        """The likeliest lemma of one word. A word with no reading stays as it is."""

    @overload
    def lemmatize(self, word: None, /, *, derivation: _Derivation = "lemma") -> None: ...
    def stem(self, word: _Word, /) -> str:
        """One lemma for the words that a searcher takes for the same."""

    def search_keys(
        self, word: _Word, /, *, derivation: _Derivation = "lemma", stop_words: bool = True
    ) -> tuple[str, ...]:
        """The terms under which a search index should file one word."""

    def root(self, word: _Word, /) -> str:
        """The lemma at the top of one word's family."""

    def family(self, word: str, /) -> tuple[Family, ...]:
        """The family of each word with this lemma, or else of the form's likeliest reading."""

    def generate(
        self, lemma: str, tags: str = "", *, tagset: str | None = None
    ) -> tuple[Reading, ...]:
        """The forms that match a tag, a pattern or UD features, the standard ones first."""

    def table(self, lemma: str, *, tagset: str | None = None) -> Tables:
        """The whole paradigm of each word with this lemma."""

    def inflect(
        self, phrase: str, case: int | str | None = None, **options: Unpack[InflectOptions]
    ) -> str:
        """A phrase or a name in another case, such as 3 or "dative"."""

    def inflection(
        self, phrase: str, case: int | str | None = None, **options: Unpack[InflectOptions]
    ) -> Inflection:
        """As inflect, with what was assumed about the phrase and how sure that is."""

    def inflect_batch(
        self,
        phrases: Iterable[str],
        case: int | str | None = None,
        **options: Unpack[BatchOptions],
    ) -> list[Inflection]:
        """What inflection gives for each phrase. One that fails keeps its text."""

    def tokenize(self, text: str) -> list[Token]:
        """The tokens of a text."""

    def sentences(self, text: str) -> list[list[Token]]:
        """The tokens of a text, in a list for each sentence."""

    @overload
    def lemmatize_text(
        self,
        text: str,
        *,
        context: bool | None = None,
        derivation: _Derivation = "lemma",
        stop_words: bool = True,
    ) -> list[str]:
        """The lemma of each token of a text, chosen by the tagger if there is one."""

    @overload
    def lemmatize_text(
        self,
        text: None,
        *,
        context: bool | None = None,
        derivation: _Derivation = "lemma",
        stop_words: bool = True,
    ) -> None: ...
    @overload
    def lemmatize_text_batch(
        self,
        texts: Iterable[_Text],
        *,
        context: bool | None = None,
        derivation: _Derivation = "lemma",
        stop_words: bool = True,
        threads: int | None = None,
    ) -> list[list[str]]:
        """What lemmatize_text gives for each text, on all cores."""

    @overload
    def lemmatize_text_batch(
        self,
        texts: Iterable[_Text | None],
        *,
        context: bool | None = None,
        derivation: _Derivation = "lemma",
        stop_words: bool = True,
        threads: int | None = None,
    ) -> list[list[str] | None]: ...
    def tag(self, text: _Text, *, tagset: str | None = None) -> list[TaggedToken]:
        """Each token of a text, or of one sentence, with the reading that fits its context."""

    @overload
    def tag_batch(
        self, texts: Iterable[_Text], *, tagset: str | None = None, threads: int | None = None
    ) -> list[list[TaggedToken]]:
        """What tag gives for each text, on all cores."""

    @overload
    def tag_batch(
        self,
        texts: Iterable[_Text | None],
        *,
        tagset: str | None = None,
        threads: int | None = None,
    ) -> list[list[TaggedToken] | None]: ...
    def chunk(self, text: str, *, tagset: str | None = None) -> list[Chunk]:
        """The tree of phrases of each sentence of a text."""

    @overload
    def analyze_batch(
        self, words: Iterable[_Word], *, tagset: str | None = None
    ) -> list[tuple[Reading, ...]]:
        """What analyze gives for each word. Releases the GIL."""

    @overload
    def analyze_batch(
        self, words: Iterable[_Word | None], *, tagset: str | None = None
    ) -> list[tuple[Reading, ...] | None]: ...
    @overload
    def lemmatize_batch(
        self, words: Iterable[_Word], *, derivation: _Derivation = "lemma"
    ) -> list[str]:
        """What lemmatize gives for each word. Releases the GIL."""

    @overload
    def lemmatize_batch(
        self, words: Iterable[_Word | None], *, derivation: _Derivation = "lemma"
    ) -> list[str | None]: ...
    def generate_batch(
        self, requests: Iterable[tuple[str | None, str | None]], *, tagset: str | None = None
    ) -> list[tuple[Reading, ...]]:
        """What generate gives for each (lemma, tags) pair; empty where there is no form."""

    @staticmethod
    def _restore(
        language: str,
        lexicons: tuple[tuple[str, str], ...],
        image: bytes | None,
        settings: tuple[bool, str, str, str],
        model: bytes | None,
    ) -> Analyzer: ...
