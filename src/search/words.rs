//! tvar's tokenizer as one of Tantivy's.

use std::sync::Arc;

use tantivy::tokenizer::{Token, TokenStream, Tokenizer};

use crate::text::{self, Tokens};
use crate::{Analyzer, Diagnostics};

/// A Tantivy tokenizer that yields the words and numbers of a text, as they are written.
///
/// Punctuation is left out and takes no position. Offsets are bytes of the text.
#[derive(Clone, Debug)]
pub struct Words {
    tokenizer: Arc<text::Tokenizer>,
    token: Token,
}

impl Words {
    /// The tokenizer of an analyzer's language.
    ///
    /// # Errors
    /// If the language's `tokenizer.tsv` has mistakes.
    pub fn of(analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        Ok(Self {
            tokenizer: Arc::new(text::Tokenizer::of(analyzer)?),
            token: Token::default(),
        })
    }
}

impl Tokenizer for Words {
    type TokenStream<'a> = WordStream<'a>;

    fn token_stream<'a>(&'a mut self, text: &'a str) -> WordStream<'a> {
        self.token.reset();
        WordStream {
            tokens: self.tokenizer.tokens(text),
            token: &mut self.token,
        }
    }
}

/// The token stream of [`Words`].
#[derive(Debug)]
pub struct WordStream<'a> {
    tokens: Tokens<'a, 'a>,
    token: &'a mut Token,
}

impl TokenStream for WordStream<'_> {
    fn advance(&mut self) -> bool {
        let is_word = |token: &text::Token<'_>| token.text().contains(char::is_alphanumeric);
        let Some(word) = self.tokens.find(is_word) else {
            return false;
        };
        // A token that was reset has the position before the first.
        self.token.position = self.token.position.wrapping_add(1);
        self.token.offset_from = word.span().start;
        self.token.offset_to = word.span().end;
        word.text().clone_into(&mut self.token.text);
        true
    }

    fn token(&self) -> &Token {
        self.token
    }

    fn token_mut(&mut self) -> &mut Token {
        self.token
    }
}
