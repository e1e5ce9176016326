//! Finds the words that have a given lemma.

use super::inflector::has_cell;
use super::{GenerateError, Request};
use crate::data::Data;
use crate::morph::guesser::{AnalogySearch, is_guessable, parse_after_first_parts};
use crate::morph::parser::{Case, Chart, Completion, Parser, Word};
use crate::tag::TagPattern;

/// It leaves a completion in the chart for each word with the lemma, and a reading for each pattern
/// that the lemma matches.
pub(super) struct LemmaSearch<'s> {
    parser: &'s mut Parser,
    analogies: &'s mut AnalogySearch,
    request: Request<'s>,
}

impl<'s> LemmaSearch<'s> {
    pub(super) fn new(
        parser: &'s mut Parser,
        analogies: &'s mut AnalogySearch,
        request: Request<'s>,
    ) -> Self {
        Self {
            parser,
            analogies,
            request,
        }
    }

    /// Tries ever less sure ways of reading the lemma, until one finds a word.
    pub(super) fn find(mut self) -> Result<Word, GenerateError> {
        let data = self.request.data;
        let word = self.parser.start(self.request.lemma);
        self.parse_as_typed(word);
        keep_lemmas(&mut self.parser.chart, data);
        if self.parser.may_be_token(data, word) {
            self.parser.add_sure_tokens(data, word);
        }
        if !self.is_found() {
            self.find_variant(word);
        }
        if !self.is_found() {
            self.find_recased(word);
        }
        if !self.is_found() && self.may_guess(word) && !self.is_other_form(word) {
            self.guess(word);
        }
        if self.is_found() {
            Ok(word)
        } else {
            Err(self.unknown_lemma())
        }
    }

    /// Looks again after [`find`](Self::find) has found only words that lack the cell. A known name
    /// does not rule out a namesake of another gender, nor does a word that is known only as a
    /// prefixed or compound one rule out a word of its own.
    pub(super) fn find_namesakes(mut self) -> Option<Word> {
        let chart = &self.parser.chart;
        let is_prefixed = |parse: &Completion| {
            let opening = chart.opening_of(parse.edge);
            opening.prefixes != 0 || opening.is_formed()
        };
        if Case::of(self.request.lemma) == Case::Lower && !chart.completions.iter().all(is_prefixed)
        {
            return None;
        }
        let word = self.parser.start(self.request.lemma);
        self.find_recased(word);
        if !self.is_found() && self.may_guess(word) {
            self.guess(word);
        }
        Some(word)
    }

    fn is_found(&self) -> bool {
        !self.parser.chart.completions.is_empty() || !self.parser.readings.is_empty()
    }

    fn may_guess(&self, word: Word) -> bool {
        self.request.settings.guesses && is_guessable(word)
    }

    fn parse_as_typed(&mut self, word: Word) {
        self.parser.parse_as_typed(self.request.data, word);
    }

    /// A variant of the lemma's own cell will do for the lemma: `říct` for `říci`.
    fn find_variant(&mut self, word: Word) {
        let data = self.request.data;
        self.parse_as_typed(word);
        self.parser.chart.retain_completions(|chart, parse| {
            let image = chart.image_of(data, parse.edge);
            let lemma = image.cell(chart.class_of(image, parse).lemma_cell);
            let is_lemma_cell = |&number: &u32| {
                let cell = image.cell(number);
                cell.part == lemma.part && cell.key == lemma.key
            };
            chart.opening_of(parse.edge).prefixes == 0
                && !has_clitic(chart, data, parse)
                && image.cells_of(parse.group).iter().any(is_lemma_cell)
        });
    }

    /// `Matka` inflects as `matka` does and keeps its capital, if it has the tag asked for.
    fn find_recased(&mut self, word: Word) {
        if word.case == Case::Lower {
            return;
        }
        let Request { data, tags, .. } = self.request;
        self.parser.parse_recased(data, word);
        let chart = &mut self.parser.chart;
        keep_lemmas(chart, data);
        chart.retain_completions(|chart, parse| has_form(chart, data, parse, tags));
    }

    /// Whether this is another form of a common word that has the cell. Whoever asks for the
    /// genitive of `matce` wants to hear of `matka`, and has no use for a guess.
    fn is_other_form(&mut self, word: Word) -> bool {
        if word.case != Case::Lower {
            return false;
        }
        let Request { data, tags, .. } = self.request;
        self.parse_as_typed(word);
        let chart = &mut self.parser.chart;
        let is_other_form = chart.completions.iter().any(|parse| {
            let opening = chart.opening_of(parse.edge);
            opening.prefixes == 0 && !opening.is_formed() && has_form(chart, data, parse, tags)
        });
        chart.completions.clear();
        is_other_form
    }

    fn guess(&mut self, word: Word) {
        // A phrase is no word: more than its end may inflect.
        let text = self.parser.chart.text.get(word.span);
        if text.contains(char::is_whitespace) {
            return;
        }
        let Request { data, tags, .. } = self.request;
        self.guess_first_part(word);
        if self.is_found()
            || (word.case == Case::Upper && self.parser.add_guessed_tokens(data, word))
        {
            return;
        }
        let image = data.image();
        self.analogies
            .complete_best(self.parser, image, word, |proposal| {
                proposal.prefixes == 0
                    && proposal.suffix == image.bytes(proposal.class.lemma_suffix)
                    && has_cell(image, proposal.class.table, tags)
            });
        if !self.is_found() {
            self.parser.add_guessed_tokens(data, word);
        }
    }

    fn guess_first_part(&mut self, word: Word) {
        let Request { data, tags, .. } = self.request;
        let heads = data.image().language.guesser.compounds.as_ref();
        parse_after_first_parts(self.parser, data, word.span);
        let chart = &mut self.parser.chart;
        keep_lemmas(chart, data);
        chart.retain_completions(|chart, parse| {
            heads.is_none_or(|heads| heads.matches(chart.lemma_tag(data, parse)))
                && has_form(chart, data, parse, tags)
        });
        chart.completions.truncate(1);
    }

    fn unknown_lemma(self) -> GenerateError {
        let Request { data, lemma, .. } = self.request;
        let word = self.parser.parse_word(data, lemma);
        self.parser
            .read_known(data, word, self.request.settings.diacritics);
        let likeliest = self.parser.results().next();
        GenerateError::UnknownLemma {
            lemma: lemma.to_owned(),
            form_of: likeliest.map(|reading| reading.lemma.to_owned()),
        }
    }
}

/// Keeps the parses that spell their own lemma: listed words first, then the commoner.
pub(in crate::morph) fn keep_lemmas(chart: &mut Chart, data: &Data) {
    chart.retain_completions(|chart, parse| {
        let image = chart.image_of(data, parse.edge);
        let prefixes = chart.opening_of(parse.edge).prefixes;
        let are_in_lemma = || {
            let lemma_cell = image.cell(chart.class_of(image, parse).lemma_cell);
            prefixes & !image.lemma_prefixes() == 0 && lemma_cell.takes(prefixes)
        };
        chart.has_lemma_suffix(image, parse)
            && !has_clitic(chart, data, parse)
            && (prefixes == 0 || are_in_lemma())
    });
    chart.sort_completions(|chart, parse| (chart.origin(parse.edge), chart.rank(parse)));
}

fn has_clitic(chart: &Chart, data: &Data, parse: &Completion) -> bool {
    let rule = chart.rule_of(data, parse.edge);
    rule.is_some_and(|rule| !rule.clitic.is_empty())
}

fn has_form(chart: &Chart, data: &Data, parse: &Completion, tags: &TagPattern) -> bool {
    let image = chart.image_of(data, parse.edge);
    has_cell(image, chart.class_of(image, parse).table, tags)
}
