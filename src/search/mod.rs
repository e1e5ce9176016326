//! Search by lemmas with [Tantivy](tantivy). It needs the feature `tantivy`.
//!
//! [`Lemmas`] holds the settings, and is itself a token filter that puts all likely lemmas of a word
//! at the word's position. [`Words`] is tvar's tokenizer, for that filter or any other.
//!
//! ```
//! use tantivy::collector::Count;
//! use tantivy::schema::Schema;
//! use tantivy::{Index, IndexWriter, doc};
//! use tvar::search::Lemmas;
//!
//! let mut schema = Schema::builder();
//! let body = schema.add_text_field("body", Lemmas::field_options());
//! let index = Index::create_in_ram(schema.build());
//! let lemmas = Lemmas::of(&tvar::Analyzer::czech())?;
//! lemmas.register(&index);
//!
//! let mut writer: IndexWriter = index.writer(15_000_000)?;
//! writer.add_document(doc!(body => "Děti přišly s matkami."))?;
//! writer.commit()?;
//!
//! let searcher = index.reader()?.searcher();
//! assert_eq!(searcher.search(&lemmas.query(body, "matce"), &Count)?, 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod filter;
mod terms;
mod words;

use tantivy::query::{BooleanQuery, Occur, Query, QueryParser, TermQuery};
use tantivy::schema::{
    Field, FieldType, IndexRecordOption, Schema, TextFieldIndexing, TextOptions,
};
use tantivy::tokenizer::{TokenFilter, TokenStream, Tokenizer, TokenizerManager};
use tantivy::{Index, Term};

pub use filter::{LemmaStream, LemmaTokenizer};
use terms::Terms;
pub use words::{WordStream, Words};

use crate::{Analyzer, Diagnostics};

/// A Tantivy token filter that replaces each word by its likely lemmas, in lower case.
///
/// They keep the word's position and offsets, so phrases match and the word itself is highlighted.
/// Put no lower-casing filter before it: capitals tell names from other words.
#[derive(Clone, Debug)]
pub struct Lemmas {
    words: Words,
    terms: Terms,
}

impl Lemmas {
    /// The name under which [`register`](Self::register) files the tokenizer.
    pub const TOKENIZER: &str = "tvar";

    /// The filter for an analyzer's language and words.
    ///
    /// # Errors
    /// If the language's data has mistakes.
    pub fn of(analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        Ok(Self {
            words: Words::of(analyzer)?,
            terms: Terms::of(analyzer)?,
        })
    }

    /// Also reads words that lack their accents, in documents and queries: *zene* finds *žena*.
    #[must_use]
    pub fn with_loose_accents(mut self, is_loose: bool) -> Self {
        self.terms = self.terms.with(|options| options.is_loose = is_loose);
        self
    }

    /// Adds the root of each lemma's [family](crate::Families): *učitel* finds *vyučovat*.
    #[must_use]
    pub fn with_roots(mut self, has_roots: bool) -> Self {
        self.terms = self.terms.with(|options| options.has_roots = has_roots);
        self
    }

    /// [`Words`] and this filter in one.
    pub fn tokenizer(&self) -> LemmaTokenizer<Words> {
        self.clone().transform(self.words.clone())
    }

    /// The options of a text field that is indexed by lemmas, with positions for phrases.
    pub fn field_options() -> TextOptions {
        let indexing = TextFieldIndexing::default()
            .set_tokenizer(Self::TOKENIZER)
            .set_index_option(IndexRecordOption::WithFreqsAndPositions);
        TextOptions::default().set_indexing_options(indexing)
    }

    /// Gives an index the tokenizer that [`field_options`](Self::field_options) names. An index does
    /// not store its tokenizers, so do this whenever it is opened, with the same settings.
    pub fn register(&self, index: &Index) {
        let tokenizers = index.tokenizers();
        tokenizers.register(Self::TOKENIZER, self.tokenizer());
    }

    /// The query for documents that have every word of a text, each under any of its lemmas.
    pub fn query(&self, field: Field, text: &str) -> BooleanQuery {
        let mut terms: Vec<(usize, Term)> = Vec::new();
        self.tokenizer().token_stream(text).process(&mut |token| {
            terms.push((token.position, Term::from_field_text(field, &token.text)));
        });
        let any_lemma = |of_word: &[(usize, Term)]| -> Box<dyn Query> {
            let each = of_word.iter().map(|(_, term)| {
                let query = TermQuery::new(term.clone(), IndexRecordOption::WithFreqs);
                (Occur::Should, Box::new(query) as Box<dyn Query>)
            });
            Box::new(BooleanQuery::new(each.collect()))
        };
        let words = terms.chunk_by(|(first, _), (second, _)| first == second);
        BooleanQuery::new(words.map(|word| (Occur::Must, any_lemma(word))).collect())
    }

    /// A parser for Tantivy's query language, which reads each word as its likeliest lemma, or
    /// that lemma's root.
    ///
    /// Use it in place of `QueryParser::for_index`, which would demand all lemmas of a word at once.
    pub fn query_parser(&self, index: &Index, default_fields: Vec<Field>) -> QueryParser {
        let schema = index.schema();
        let tokenizers = TokenizerManager::default();
        for (field, _) in schema.fields() {
            let name = tokenizer_name(&schema, field);
            if let Some((name, tokenizer)) = name.zip(index.tokenizer_for_field(field).ok()) {
                tokenizers.register(name, tokenizer);
            }
        }
        let likeliest = self.terms.with(|options| options.is_likeliest_only = true);
        tokenizers.register(
            Self::TOKENIZER,
            LemmaTokenizer::new(self.words.clone(), likeliest),
        );
        QueryParser::new(schema, default_fields, tokenizers)
    }
}

fn tokenizer_name(schema: &Schema, field: Field) -> Option<&str> {
    let indexing = match schema.get_field_entry(field).field_type() {
        FieldType::Str(options) => options.get_indexing_options(),
        FieldType::JsonObject(options) => options.get_text_indexing_options(),
        _ => None,
    };
    indexing.map(TextFieldIndexing::tokenizer)
}

impl TokenFilter for Lemmas {
    type Tokenizer<T: Tokenizer> = LemmaTokenizer<T>;

    fn transform<T: Tokenizer>(self, tokenizer: T) -> LemmaTokenizer<T> {
        LemmaTokenizer::new(tokenizer, self.terms)
    }
}
