//! Queries whose words go the way that the documents' words went, through all of a field's filters.

use std::sync::OnceLock;

use tantivy::Term;
use tantivy::query::{BooleanQuery, EnableScoring, Occur, Query, TermQuery, Weight};
use tantivy::schema::{Field, IndexRecordOption};
use tantivy::tokenizer::{BoxTokenStream, TextAnalyzer, TokenStream, Tokenizer};

use super::filter::open_with;
use super::{Keys, LemmaTokenizer, Words};

/// A field's tokenizer, with the keys of the one who asks.
#[derive(Clone)]
pub(super) struct QueryTokenizer {
    of_field: TextAnalyzer,
    keys: Keys,
}

impl QueryTokenizer {
    pub(super) fn new(of_field: TextAnalyzer, keys: Keys) -> Self {
        Self { of_field, keys }
    }
}

impl Tokenizer for QueryTokenizer {
    type TokenStream<'a> = BoxTokenStream<'a>;

    fn token_stream<'a>(&'a mut self, text: &'a str) -> BoxTokenStream<'a> {
        let of_field = &mut self.of_field;
        open_with(&self.keys, move || of_field.token_stream(text)).0
    }
}

/// Finds the documents that have every word of a text. It learns the field's filters only when it
/// is run, since until then it has no index.
#[derive(Clone, Debug)]
pub(super) struct WordsQuery {
    keys: Keys,
    field: Field,
    text: String,
    /// For a field whose tokenizer cannot be had, or gives no lemmas.
    unfiltered: BooleanQuery,
    /// As it was first run, for highlighting.
    filtered: OnceLock<BooleanQuery>,
}

impl WordsQuery {
    pub(super) fn new(
        mut own: LemmaTokenizer<Words>,
        keys: &Keys,
        field: Field,
        text: &str,
    ) -> Self {
        Self {
            keys: keys.clone(),
            field,
            text: text.to_owned(),
            unfiltered: every_word(field, &mut own.token_stream(text)),
            filtered: OnceLock::new(),
        }
    }

    fn through_filters(&self, scoring: &EnableScoring<'_>) -> Option<BooleanQuery> {
        let index = scoring.searcher()?.index();
        let of_field = &mut index.tokenizer_for_field(self.field).ok()?;
        let (mut tokens, has_lemmas) =
            open_with(&self.keys, move || of_field.token_stream(&self.text));
        has_lemmas.then(|| every_word(self.field, &mut *tokens))
    }
}

impl Query for WordsQuery {
    fn weight(&self, scoring: EnableScoring<'_>) -> tantivy::Result<Box<dyn Weight>> {
        let Some(filtered) = self.through_filters(&scoring) else {
            return self.unfiltered.weight(scoring);
        };
        self.filtered.get_or_init(|| filtered.clone());
        filtered.weight(scoring)
    }

    fn query_terms<'a>(&'a self, visitor: &mut dyn FnMut(&'a Term, bool)) {
        let query = self.filtered.get().unwrap_or(&self.unfiltered);
        query.query_terms(visitor);
    }
}

/// Each position must have one of its terms.
fn every_word(field: Field, tokens: &mut dyn TokenStream) -> BooleanQuery {
    let mut terms: Vec<(usize, Term)> = Vec::new();
    tokens.process(&mut |token| {
        terms.push((token.position, Term::from_field_text(field, &token.text)));
    });
    let any_term = |of_word: &[(usize, Term)]| -> Box<dyn Query> {
        let each = of_word.iter().map(|(_, term)| {
            let query = TermQuery::new(term.clone(), IndexRecordOption::WithFreqs);
            (Occur::Should, Box::new(query) as Box<dyn Query>)
        });
        Box::new(BooleanQuery::new(each.collect()))
    };
    let words = terms.chunk_by(|(first, _), (second, _)| first == second);
    BooleanQuery::new(words.map(|word| (Occur::Must, any_term(word))).collect())
}
