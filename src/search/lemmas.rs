//! The settings of the Tantivy filter, and the calls that set an index up and query it.

use tantivy::Index;
use tantivy::query::{BooleanQuery, Occur, QueryParser};
use tantivy::schema::{
    Field, FieldType, IndexRecordOption, Schema, TextFieldIndexing, TextOptions,
};
use tantivy::tokenizer::{TokenFilter, Tokenizer, TokenizerManager};

use super::query::{QueryTokenizer, WordsQuery};
use super::{Keys, LemmaTokenizer, Words};
use crate::{Analyzer, Diagnostics};

/// A Tantivy token filter that replaces each word by its likely lemmas, in lower case.
///
/// They keep the word's position and offsets, so phrases match and the word itself is highlighted.
/// Put no lower-casing filter before it: capitals tell names from other words.
///
/// ```
/// use tantivy::collector::Count;
/// use tantivy::schema::Schema;
/// use tantivy::{Index, IndexWriter, doc};
/// use tvar::search::Lemmas;
///
/// let mut schema = Schema::builder();
/// let body = schema.add_text_field("body", Lemmas::field_options());
/// let index = Index::create_in_ram(schema.build());
/// let lemmas = Lemmas::of(&tvar::Analyzer::czech())?;
/// lemmas.register(&index);
///
/// let mut writer: IndexWriter = index.writer(15_000_000)?;
/// writer.add_document(doc!(body => "Děti přišly s matkami."))?;
/// writer.commit()?;
///
/// let searcher = index.reader()?.searcher();
/// assert_eq!(searcher.search(&lemmas.query(body, "matce"), &Count)?, 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Lemmas {
    words: Words,
    keys: Keys,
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
            keys: Keys::of(analyzer)?,
        })
    }

    /// Also reads words that lack their accents, in documents and queries: *zene* finds *žena*.
    #[must_use]
    pub fn with_loose_accents(mut self, is_loose: bool) -> Self {
        self.keys = self.keys.with_loose_accents(is_loose);
        self
    }

    /// Adds the root of each lemma's [family](crate::Families): *učitel* finds *vyučovat*.
    #[must_use]
    pub fn with_roots(mut self, has_roots: bool) -> Self {
        self.keys = self.keys.with_roots(has_roots);
        self
    }

    /// Gives each lemma's [stem](crate::Families::stem) in its place: *doručení* finds *doručit*.
    #[must_use]
    pub fn with_stems(mut self, has_stems: bool) -> Self {
        self.keys = self.keys.with_stems(has_stems);
        self
    }

    /// With `false`, drops the words that are too common to search for. They keep their positions.
    #[must_use]
    pub fn with_stop_words(mut self, has_stop_words: bool) -> Self {
        self.keys = self.keys.with_stop_words(has_stop_words);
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
    /// The words pass through any filters that follow this one in the field's tokenizer.
    pub fn query(&self, field: Field, text: &str) -> BooleanQuery {
        let words = WordsQuery::new(self.tokenizer(), &self.keys, field, text);
        BooleanQuery::new(vec![(Occur::Must, Box::new(words))])
    }

    /// A parser for Tantivy's query language, which reads each word as its likeliest lemma, or
    /// that lemma's root.
    ///
    /// Use it in place of `QueryParser::for_index`, which would demand all lemmas of a word at once.
    pub fn query_parser(&self, index: &Index, default_fields: Vec<Field>) -> QueryParser {
        let schema = index.schema();
        let tokenizers = TokenizerManager::default();
        let likeliest = self.keys.clone().likeliest_only();
        let own = LemmaTokenizer::new(self.words.clone(), likeliest.clone());
        tokenizers.register(Self::TOKENIZER, own);
        for (field, _) in schema.fields() {
            let name = tokenizer_name(&schema, field);
            if let Some((name, of_field)) = name.zip(index.tokenizer_for_field(field).ok()) {
                tokenizers.register(name, QueryTokenizer::new(of_field, likeliest.clone()));
            }
        }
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
        LemmaTokenizer::new(tokenizer, self.keys)
    }
}
