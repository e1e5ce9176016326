//! The calls that take running text. Their places count units of UTF-16, as JavaScript's do.

use serde::Serialize;
use tvar::pipeline::{Pipeline, Sentence, Token};

use crate::call::Reply;
use crate::failure::Failure;
use crate::records::{Reading, Recorder, json, rounded};
use crate::session::{Session, made};

#[derive(Serialize)]
struct Located<'s> {
    text: &'s str,
    start: usize,
    end: usize,
}

#[derive(Serialize)]
struct Tagged<'s> {
    #[serde(flatten)]
    place: Located<'s>,
    sentence: usize,
    #[serde(flatten)]
    reading: Reading<'s>,
    confidence: f64,
}

/// Follows the tokens through a text, and counts what lies before them.
struct Cursor<'t> {
    text: &'t str,
    bytes: usize,
    units: usize,
}

impl<'t> Cursor<'t> {
    fn new(text: &'t str) -> Self {
        Self {
            text,
            bytes: 0,
            units: 0,
        }
    }

    fn move_to(&mut self, bytes: usize) -> usize {
        self.units += self.text[self.bytes..bytes].encode_utf16().count();
        self.bytes = bytes;
        self.units
    }

    fn locate<'s>(&mut self, token: Token<'s>) -> Located<'s> {
        Located {
            text: token.form(),
            start: self.move_to(token.span().start),
            end: self.move_to(token.span().end),
        }
    }
}

impl Session {
    fn pipeline(&mut self, in_context: bool) -> Result<&mut Pipeline, Failure> {
        match (in_context, &self.tagger) {
            (false, _) => made(&mut self.plain, || Pipeline::new(&self.analyzer)),
            (true, Some(tagger)) => made(&mut self.tagging, || Pipeline::tagging(tagger)),
            (true, None) => Err(Failure::new(
                "DataError",
                "this entry of the package has no tagger's model; import from \"tvar\" for the \
                 Czech one, or give an Analyzer the option `model`",
            )),
        }
    }

    pub(crate) fn read(&mut self, text: &str, in_context: bool) -> Result<Vec<Sentence>, Failure> {
        Ok(self.pipeline(in_context)?.sentences(text).collect())
    }

    pub(crate) fn sentences(&mut self, text: &str) -> Reply {
        let sentences = self.read(text, false)?;
        let mut cursor = Cursor::new(text);
        let located = sentences
            .iter()
            .map(|sentence| Vec::from_iter(sentence.tokens().map(|token| cursor.locate(token))));
        Ok(json(&Vec::from_iter(located)))
    }

    pub(crate) fn tag(&mut self, text: &str) -> Reply {
        let sentences = self.read(text, true)?;
        Ok(tagged(&self.recorder, text, &sentences))
    }

    pub(crate) fn tag_tokens(&mut self, tokens: &[String]) -> Reply {
        let tokens: Vec<&str> = tokens.iter().map(|token| token.trim()).collect();
        let sentence = self.pipeline(true)?.sentence(&tokens);
        Ok(tagged(&self.recorder, &tokens.join(" "), &[sentence]))
    }
}

fn tagged(recorder: &Recorder, text: &str, sentences: &[Sentence]) -> Vec<u8> {
    let mut cursor = Cursor::new(text);
    let mut tokens = Vec::new();
    for sentence in sentences {
        let chosen = |index| sentence.token(index)?.reading();
        for (index, token) in sentence.tokens().enumerate() {
            let tag = recorder.tagset.tag_in_context(index, chosen);
            tokens.push(Tagged {
                place: cursor.locate(token),
                sentence: sentence.number(),
                reading: match token.reading() {
                    Some(reading) => recorder.reading(reading, tag),
                    None => Reading::unknown(token.form(), tag),
                },
                confidence: rounded(token.confidence().unwrap_or_default()),
            });
        }
    }
    json(&tokens)
}
