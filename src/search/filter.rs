//! The token stream that repeats each token with each of its terms.

use std::cell::Cell;

use tantivy::tokenizer::{Token, TokenStream, Tokenizer};

use super::Keys;

thread_local! {
    /// Tantivy hides the filters of a chain, so this is the only way to hand one of them anything.
    static LENT: Cell<Option<Box<Keys>>> = const { Cell::new(None) };
}

/// Opens a token stream in which a [`LemmaTokenizer`], wherever it is in the chain, uses these keys
/// in place of its own. Also tells whether the chain has one.
pub(super) fn open_with<S>(keys: &Keys, open: impl FnOnce() -> S) -> (S, bool) {
    LENT.set(Some(Box::new(keys.clone())));
    let stream = open();
    (stream, LENT.take().is_none())
}

/// A Tantivy tokenizer with the filter [`Lemmas`](super::Lemmas) behind it.
#[derive(Clone, Debug)]
pub struct LemmaTokenizer<T> {
    inner: T,
    keys: Keys,
}

impl<T> LemmaTokenizer<T> {
    pub(super) fn new(inner: T, keys: Keys) -> Self {
        Self { inner, keys }
    }
}

impl<T: Tokenizer> Tokenizer for LemmaTokenizer<T> {
    type TokenStream<'a> = LemmaStream<'a, T::TokenStream<'a>>;

    fn token_stream<'a>(&'a mut self, text: &'a str) -> Self::TokenStream<'a> {
        LemmaStream {
            words: self.inner.token_stream(text),
            keys: &mut self.keys,
            lent: LENT.take(),
            pending: Vec::new(),
        }
    }
}

/// The token stream of a [`LemmaTokenizer`].
#[derive(Debug)]
pub struct LemmaStream<'a, S> {
    words: S,
    keys: &'a mut Keys,
    /// Those of a query, which stand in for the filter's own.
    lent: Option<Box<Keys>>,
    /// The current word's terms that are still to come, the next one last.
    pending: Vec<String>,
}

impl<S: TokenStream> TokenStream for LemmaStream<'_, S> {
    fn advance(&mut self) -> bool {
        loop {
            if let Some(term) = self.pending.pop() {
                self.words.token_mut().text = term;
                return true;
            }
            if !self.words.advance() {
                return false;
            }
            let keys = self.lent.as_deref_mut().unwrap_or(self.keys);
            self.pending = keys.of_word(&self.words.token().text);
            self.pending.reverse();
        }
    }

    fn token(&self) -> &Token {
        self.words.token()
    }

    fn token_mut(&mut self) -> &mut Token {
        self.words.token_mut()
    }
}
