//! The token stream that repeats each token with each of its terms.

use tantivy::tokenizer::{Token, TokenStream, Tokenizer};

use super::terms::Terms;

/// A Tantivy tokenizer with the filter [`Lemmas`](super::Lemmas) behind it.
#[derive(Clone, Debug)]
pub struct LemmaTokenizer<T> {
    inner: T,
    terms: Terms,
}

impl<T> LemmaTokenizer<T> {
    pub(super) fn new(inner: T, terms: Terms) -> Self {
        Self { inner, terms }
    }
}

impl<T: Tokenizer> Tokenizer for LemmaTokenizer<T> {
    type TokenStream<'a> = LemmaStream<'a, T::TokenStream<'a>>;

    fn token_stream<'a>(&'a mut self, text: &'a str) -> Self::TokenStream<'a> {
        LemmaStream {
            words: self.inner.token_stream(text),
            terms: &mut self.terms,
            pending: Vec::new(),
        }
    }
}

/// The token stream of a [`LemmaTokenizer`].
#[derive(Debug)]
pub struct LemmaStream<'a, S> {
    words: S,
    terms: &'a mut Terms,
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
            self.pending = self.terms.of_word(&self.words.token().text);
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
