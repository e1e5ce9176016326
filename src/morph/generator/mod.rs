//! Generation: parses the lemma, and swaps the suffix non-terminal in its tree.
//!
//! A [`Generator`] works in the chart of a parser that it is lent. [`LemmaSearch`] leaves there a
//! parse for each word with the lemma, the [`Inflector`] spells the forms that are asked for, and
//! they come out as the parser's readings.

mod error;
mod headwords;
mod inflector;
mod lemmas;
mod tables;

pub use error::GenerateError;
use inflector::Inflector;
use lemmas::LemmaSearch;
pub(super) use lemmas::keep_lemmas;

use super::guesser::AnalogySearch;
use super::parser::{Case, Parser, Word};
use super::reading::Origin;
use super::settings::Settings;
use super::table::Table;
use crate::data::Data;
use crate::tag::{Tag, TagPattern};

/// What is asked of the generator.
#[derive(Clone, Copy)]
pub(super) struct Request<'r> {
    pub(super) data: &'r Data,
    pub(super) settings: Settings,
    pub(super) lemma: &'r str,
    pub(super) tags: &'r TagPattern,
}

#[derive(Default)]
pub(super) struct Generator {
    inflector: Inflector,
    analogies: AnalogySearch,
    /// It tries headwords, while the lent parser keeps what was guessed.
    spare: Parser,
}

impl Generator {
    /// Leaves the forms that match as the parser's readings, the standard ones first.
    pub(super) fn generate(
        &mut self,
        parser: &mut Parser,
        request: Request<'_>,
    ) -> Result<(), GenerateError> {
        let outcome = self.generate_for_lemma(parser, request);
        if outcome.is_ok()
            && parser
                .readings
                .iter()
                .any(|form| form.origin != Origin::Guess)
        {
            return outcome;
        }
        let mut spare = std::mem::take(&mut self.spare);
        let is_lemma = matches!(outcome, Err(GenerateError::MissingCell { .. }));
        let is_headword = self.generate_for_headword(&mut spare, request, is_lemma);
        if is_headword {
            std::mem::swap(parser, &mut spare);
        }
        self.spare = spare;
        if is_headword { Ok(()) } else { outcome }
    }

    fn generate_for_lemma(
        &mut self,
        parser: &mut Parser,
        request: Request<'_>,
    ) -> Result<(), GenerateError> {
        let Request { data, tags, .. } = request;
        let word = LemmaSearch::new(parser, &mut self.analogies, request).find()?;
        let token_tags: Vec<Tag> = parser.readings.iter().map(|found| found.tag).collect();
        self.inflect(parser, word, request);
        if parser.readings.is_empty() {
            let chart = &parser.chart;
            let parses = chart.completions.iter();
            let own_tags = parses.map(|parse| chart.lemma_tag(data, parse));
            let mut lemma_tags: Vec<Tag> = own_tags.chain(token_tags).collect();
            lemma_tags.dedup();
            let widened = tags.widened(&data.image().language.tagset);
            self.inflector.inflect_all(parser, data, word, &widened);
            if parser.readings.is_empty()
                && let Some(word) =
                    LemmaSearch::new(parser, &mut self.analogies, request).find_namesakes()
            {
                self.inflect(parser, word, request);
            }
            if parser.readings.is_empty() {
                return Err(GenerateError::MissingCell {
                    lemma: request.lemma.to_owned(),
                    tags: tags.to_string(),
                    lemma_tags,
                    other_tagset: None,
                });
            }
        }
        order_forms(parser, request);
        Ok(())
    }

    /// Does the same for a lemma that the parser has parsed already, if it is plainly a word of the
    /// grammar and has such forms. Tells whether it did.
    pub(super) fn generate_parsed(
        &mut self,
        parser: &mut Parser,
        word: Word,
        request: Request<'_>,
    ) -> bool {
        if parser.may_be_token(request.data, word) {
            return false;
        }
        if word.case != Case::Lower {
            let chart = &mut parser.chart;
            chart.retain_completions(|chart, parse| chart.opening_of(parse.edge).word == word.span);
        }
        lemmas::keep_lemmas(&mut parser.chart, request.data);
        self.inflect(parser, word, request);
        order_forms(parser, request);
        !parser.readings.is_empty()
    }

    /// Gives the forms that match for each word with the lemma, as a table of its own. A headword
    /// that is no lemma gets those of the word that it belongs to.
    pub(super) fn tables(
        &mut self,
        parser: &mut Parser,
        request: Request<'_>,
    ) -> Result<Vec<Table>, GenerateError> {
        let own = self.tables_for_lemma(parser, request);
        let is_known = |table: &Table| table.origin != Origin::Guess;
        if own.as_ref().is_ok_and(|tables| tables.iter().any(is_known)) {
            return own;
        }
        let Some(lemma) = &headwords::lemma_meant(parser, request) else {
            return own;
        };
        let mut tables = self.tables_for_lemma(parser, Request { lemma, ..request })?;
        headwords::attach_particle(&mut tables, request);
        Ok(tables)
    }

    fn tables_for_lemma(
        &mut self,
        parser: &mut Parser,
        request: Request<'_>,
    ) -> Result<Vec<Table>, GenerateError> {
        let word = LemmaSearch::new(parser, &mut self.analogies, request).find()?;
        Ok(tables::of_lemma(parser, word, request))
    }

    /// Gives the table of the likeliest open stem that the request's word may have, whether or not
    /// it is known, and whichever form it is.
    pub(super) fn guessed_table(
        &mut self,
        parser: &mut Parser,
        request: Request<'_>,
    ) -> Option<Table> {
        let word = parser.start(request.lemma);
        let image = request.data.image();
        self.analogies
            .complete_best(parser, image, word, |proposal| proposal.prefixes == 0);
        tables::of_lemma(parser, word, request).pop()
    }

    #[inline]
    fn inflect(&mut self, parser: &mut Parser, word: Word, request: Request<'_>) {
        let Request { data, tags, .. } = request;
        // So far, the readings are those of the patterns that the lemma matches.
        parser.readings.retain(|token| tags.matches(token.tag));
        self.inflector.inflect_all(parser, data, word, tags);
    }
}

/// A tag that was spelled out shuts out the sets that hold it, and standard forms come first.
fn order_forms(parser: &mut Parser, request: Request<'_>) {
    let forms = &mut parser.readings;
    if forms.len() <= 1 {
        return;
    }
    if let Some(exact) = request.tags.complete()
        && forms.iter().any(|form| form.tag == exact)
    {
        forms.retain(|form| form.tag == exact);
    }
    let tagset = &request.data.image().language.tagset;
    forms.sort_by_key(|form| !tagset.is_standard(form.tag));
}
