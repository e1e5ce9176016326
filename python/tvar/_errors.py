"""The exceptions. Their details have defaults because pickle sets them after construction."""

from tvar._records import Diagnostic


class Error(Exception):
    """The base of tvar's exceptions."""

    __module__ = "tvar"


class DataError(Error, ValueError):
    """A lexicon, a folder of sources or an image cannot be used; `diagnostics` has each mistake."""

    __module__ = "tvar"

    def __init__(self, message: str, diagnostics: tuple[Diagnostic, ...] = ()) -> None:
        super().__init__(message)
        self.diagnostics = diagnostics


class InflectError(Error, ValueError):
    """A phrase cannot be put in the form asked for, or the language has no such form."""

    __module__ = "tvar"


class TagError(Error, ValueError):
    """A tag, pattern or list of features is malformed; `position` counts from 1, or is None."""

    __module__ = "tvar"

    def __init__(self, message: str, position: int | None = None) -> None:
        super().__init__(message)
        self.position = position


class UnknownLemmaError(Error, LookupError):
    """No word has `lemma` as its lemma; `form_of` is the word of which it is a form, if any."""

    __module__ = "tvar"

    def __init__(self, message: str, lemma: str = "", form_of: str | None = None) -> None:
        super().__init__(message)
        self.lemma = lemma
        self.form_of = form_of


class MissingFormError(Error, LookupError):
    """The word `lemma` is known, but has no form with `tags`."""

    __module__ = "tvar"

    def __init__(self, message: str, lemma: str = "", tags: str = "") -> None:
        super().__init__(message)
        self.lemma = lemma
        self.tags = tags


class TextWarning(UserWarning):
    """A call that takes single words was given text."""

    __module__ = "tvar"
