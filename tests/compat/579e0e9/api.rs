//! What release 579e0e9 added to the public API, from its source: each function with its signature,
//! each constant and variant, and the traits of each type. If this compiles, none is lost or changed.

use std::convert::Infallible;
use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::io::{self, Read, Write};
use std::num::NonZeroUsize;
use std::ops::Range;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::Path;
use std::str::FromStr;

#[cfg(feature = "tantivy")]
use tantivy::{
    Index,
    query::{BooleanQuery, QueryParser},
    schema::{Field, TextOptions},
    tokenizer::{TokenFilter, TokenStream, Tokenizer},
};
#[cfg(feature = "tantivy")]
use tvar::search;
use tvar::{
    Analyzer, AnalyzerBuilder, Batch, Diacritics, Diagnostic, Diagnostics, Features, GenerateError,
    Origin, Reading, ReadingRef, Table, Tag, TagError, TagPattern, Tagset, Terms, Tree, TreeNode,
    Worker, chart, chunk, formats, lexicon, pipeline, tagger, tagsets, text,
};

macro_rules! implements {
    ($type:ty: $($traits:tt)+) => {
        const _: () = {
            const fn check<T: $($traits)+>() {}
            check::<$type>();
        };
    };
}

mod analyzer_api {
    use super::*;
    fn entries(
        this: &Analyzer,
    ) -> Result<impl ExactSizeIterator<Item = lexicon::Entry> + use<>, Diagnostics> {
        Analyzer::entries(this)
    }
    fn families(this: &Analyzer) -> Result<lexicon::Families, Diagnostics> {
        Analyzer::families(this)
    }
    fn standard_lemma(this: &Analyzer, lemma: &str, tag: Tag) -> Option<String> {
        Analyzer::standard_lemma(this, lemma, tag)
    }
    fn lay_out(this: &Analyzer, table: &Table) -> Result<lexicon::Layout, Diagnostics> {
        Analyzer::lay_out(this, table)
    }
    fn diacritics(this: &Analyzer) -> Diacritics {
        Analyzer::diacritics(this)
    }
    fn guesses(this: &Analyzer) -> bool {
        Analyzer::guesses(this)
    }
    fn with_terms(this: Analyzer, code: &str) -> Result<Analyzer, Diagnostics> {
        Analyzer::with_terms(this, code)
    }
    fn terms(this: &Analyzer) -> &Terms {
        Analyzer::terms(this)
    }
    fn describe<'r>(this: &Analyzer, reading: impl Into<ReadingRef<'r>>) -> String {
        Analyzer::describe(this, reading)
    }
    fn warnings(this: &Analyzer) -> &Diagnostics {
        Analyzer::warnings(this)
    }
    fn grammar_text(this: &Analyzer, name: Option<&str>) -> Option<String> {
        Analyzer::grammar_text(this, name)
    }
}

mod analyzer_builder_api {
    use super::*;
    fn source_text(
        this: AnalyzerBuilder,
        path: impl Into<String>,
        text: impl Into<String>,
    ) -> AnalyzerBuilder {
        AnalyzerBuilder::source_text(this, path, text)
    }
}

mod features_api {
    use super::*;
    implements!(Features: Clone + Copy + Debug + Default + Eq + Hash + Ord + PartialEq + PartialOrd + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe + bytemuck::Pod + bytemuck::Zeroable);
    fn is_empty(this: Features) -> bool {
        Features::is_empty(this)
    }
    fn meets(this: Features, other: Features) -> bool {
        Features::meets(this, other)
    }
    fn union(this: Features, other: Features) -> Features {
        Features::union(this, other)
    }
    fn intersection(this: Features, other: Features) -> Features {
        Features::intersection(this, other)
    }
}

mod generate_error_api {
    use super::*;
    fn missing_cell(this: GenerateError) -> Option<Option<String>> {
        match this {
            GenerateError::MissingCell { other_tagset, .. } => Some(other_tagset),
            _ => None,
        }
    }
}

mod reading_api {
    use super::*;
    fn features(this: &Reading) -> Features {
        Reading::features(this)
    }
    fn score(this: &Reading) -> f32 {
        Reading::score(this)
    }
}

mod reading_ref_api {
    use super::*;
    fn features(this: &ReadingRef<'_>) -> Features {
        ReadingRef::features(this)
    }
    fn score(this: &ReadingRef<'_>) -> f32 {
        ReadingRef::score(this)
    }
}

mod table_api {
    use super::*;
    fn features(this: &Table) -> Features {
        Table::features(this)
    }
}

mod tag_pattern_api {
    use super::*;
    fn admits(this: &TagPattern, features: Features) -> bool {
        TagPattern::admits(this, features)
    }
}

mod tagset_api {
    use super::*;
    fn feature(this: &Tagset, name: &str, value: &str) -> Option<Features> {
        Tagset::feature(this, name, value)
    }
    fn feature_values<'t>(
        this: &'t Tagset,
        features: Features,
        name: &str,
    ) -> impl Iterator<Item = &'t str> + use<'t> {
        Tagset::feature_values(this, features, name)
    }
    fn spell_features(this: &Tagset, features: Features) -> String {
        Tagset::spell_features(this, features)
    }
    fn describe_with(this: &Tagset, tag: Tag, features: Features) -> String {
        Tagset::describe_with(this, tag, features)
    }
}

mod terms_api {
    use super::*;
    implements!(Terms: Clone + Debug + Default + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn built_in_codes() -> impl Iterator<Item = &'static str> {
        Terms::built_in_codes()
    }
    fn code(this: &Terms) -> &str {
        Terms::code(this)
    }
    fn term<'t>(this: &'t Terms, english: &'t str) -> &'t str {
        Terms::term(this, english)
    }
    fn term_of<'t>(this: &'t Terms, kind: &str, name: &'t str) -> &'t str {
        Terms::term_of(this, kind, name)
    }
    fn description(this: &Terms, english: &str) -> String {
        Terms::description(this, english)
    }
    fn say(this: &Terms, english: &str, values: &[(&str, &str)]) -> String {
        Terms::say(this, english, values)
    }
    fn translations(this: &Terms) -> impl Iterator<Item = (&str, &str)> {
        Terms::translations(this)
    }
}

mod tree_api {
    use super::*;
    fn root(this: &Tree) -> TreeNode<'_> {
        Tree::root(this)
    }
    fn nodes(this: &Tree) -> impl ExactSizeIterator<Item = TreeNode<'_>> + Clone {
        Tree::nodes(this)
    }
}

mod tree_node_api {
    use super::*;
    implements!(TreeNode<'static>: Clone + Copy + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn name<'t>(this: TreeNode<'t>) -> &'t str {
        TreeNode::name(this)
    }
    fn is_letter<'t>(this: TreeNode<'t>) -> bool {
        TreeNode::is_letter(this)
    }
    fn depth<'t>(this: TreeNode<'t>) -> usize {
        TreeNode::depth(this)
    }
    fn children<'t>(this: TreeNode<'t>) -> impl Iterator<Item = TreeNode<'t>> + Clone {
        TreeNode::children(this)
    }
    fn text<'t>(this: TreeNode<'t>) -> String {
        TreeNode::text(this)
    }
}

mod worker_api {
    use super::*;
    fn analyze_batch<Form: AsRef<str>>(
        this: &mut Worker,
        words: impl IntoIterator<Item = Form>,
    ) -> Batch {
        Worker::analyze_batch(this, words)
    }
}

mod chunk_alternative_api {
    use super::*;
    implements!(chunk::Alternative: Clone + Debug + Default + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn text(this: &chunk::Alternative) -> &str {
        chunk::Alternative::text(this)
    }
    fn gender(this: &chunk::Alternative) -> Option<chunk::Gender> {
        chunk::Alternative::gender(this)
    }
    fn kind(this: &chunk::Alternative) -> Option<chunk::Kind> {
        chunk::Alternative::kind(this)
    }
}

mod chunk_analysis_api {
    use super::*;
    fn origin(this: &chunk::Analysis) -> Option<Origin> {
        chunk::Analysis::origin(this)
    }
}

mod chunk_case_api {
    use super::*;
    implements!(chunk::Case: AsRef<str> + Clone + Copy + Debug + Display + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe + chunk::NameOf<chunk::Case>);
    const _: chunk::Case = chunk::Case::Nominative;
    const _: chunk::Case = chunk::Case::Genitive;
    const _: chunk::Case = chunk::Case::Dative;
    const _: chunk::Case = chunk::Case::Accusative;
    const _: chunk::Case = chunk::Case::Vocative;
    const _: chunk::Case = chunk::Case::Locative;
    const _: chunk::Case = chunk::Case::Instrumental;
    const _: &[chunk::Case] = chunk::Case::ALL;
    fn as_str(this: chunk::Case) -> &'static str {
        chunk::Case::as_str(this)
    }
}

mod chunk_doubt_api {
    use super::*;
    implements!(chunk::Doubt: Clone + Copy + Debug + Display + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    const _: chunk::Doubt = chunk::Doubt::Partial;
    const _: chunk::Doubt = chunk::Doubt::Ambiguous;
    const _: chunk::Doubt = chunk::Doubt::Guess;
    fn as_str(this: chunk::Doubt) -> &'static str {
        chunk::Doubt::as_str(this)
    }
}

mod chunk_gender_api {
    use super::*;
    implements!(chunk::Gender: AsRef<str> + Clone + Copy + Debug + Display + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe + chunk::NameOf<chunk::Gender>);
    const _: chunk::Gender = chunk::Gender::Masculine;
    const _: chunk::Gender = chunk::Gender::Inanimate;
    const _: chunk::Gender = chunk::Gender::Feminine;
    const _: chunk::Gender = chunk::Gender::Neuter;
    const _: &[chunk::Gender] = chunk::Gender::ALL;
    fn as_str(this: chunk::Gender) -> &'static str {
        chunk::Gender::as_str(this)
    }
}

mod chunk_inflect_error_api {
    use super::*;
    const _: chunk::InflectError = chunk::InflectError::OtherKind;
    const _: chunk::InflectError = chunk::InflectError::OtherCase;
    fn bad_request(this: chunk::InflectError) -> Option<String> {
        match this {
            chunk::InflectError::BadRequest { cause, .. } => Some(cause),
            _ => None,
        }
    }
}

mod chunk_inflection_api {
    use super::*;
    implements!(chunk::Inflection: Clone + Debug + Default + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn text(this: &chunk::Inflection) -> &str {
        chunk::Inflection::text(this)
    }
    fn into_text(this: chunk::Inflection) -> String {
        chunk::Inflection::into_text(this)
    }
    fn gender(this: &chunk::Inflection) -> Option<chunk::Gender> {
        chunk::Inflection::gender(this)
    }
    fn kind(this: &chunk::Inflection) -> Option<chunk::Kind> {
        chunk::Inflection::kind(this)
    }
    fn is_certain(this: &chunk::Inflection) -> bool {
        chunk::Inflection::is_certain(this)
    }
    fn doubt(this: &chunk::Inflection) -> Option<chunk::Doubt> {
        chunk::Inflection::doubt(this)
    }
    fn alternatives(this: &chunk::Inflection) -> &[chunk::Alternative] {
        chunk::Inflection::alternatives(this)
    }
}

mod chunk_inflector_api {
    use super::*;
    fn prepare<'this>(
        this: &'this chunk::Inflector,
        request: &chunk::Request,
    ) -> Result<chunk::Prepared<'this>, chunk::InflectError> {
        chunk::Inflector::prepare(this, request)
    }
    fn answer(
        this: &chunk::Inflector,
        phrase: &str,
        request: &chunk::Request,
    ) -> Result<chunk::Inflection, chunk::InflectError> {
        chunk::Inflector::answer(this, phrase, request)
    }
}

mod chunk_kind_api {
    use super::*;
    implements!(chunk::Kind: AsRef<str> + Clone + Copy + Debug + Display + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe + chunk::NameOf<chunk::Kind>);
    const _: chunk::Kind = chunk::Kind::Person;
    const _: chunk::Kind = chunk::Kind::Place;
    const _: chunk::Kind = chunk::Kind::Thing;
    const _: &[chunk::Kind] = chunk::Kind::ALL;
    fn as_str(this: chunk::Kind) -> &'static str {
        chunk::Kind::as_str(this)
    }
}

mod chunk_name_of_api {
    use super::*;
    implements!(&'static str: chunk::NameOf<chunk::Case> + chunk::NameOf<()>);
    implements!(String: chunk::NameOf<chunk::Case> + chunk::NameOf<()>);
    implements!(&'static String: chunk::NameOf<chunk::Case> + chunk::NameOf<()>);
    fn as_ref<T>(name: &impl chunk::NameOf<T>) -> &str {
        name.as_ref()
    }
}

mod chunk_number_api {
    use super::*;
    implements!(chunk::Number: AsRef<str> + Clone + Copy + Debug + Display + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe + chunk::NameOf<chunk::Number>);
    const _: chunk::Number = chunk::Number::Singular;
    const _: chunk::Number = chunk::Number::Plural;
    const _: &[chunk::Number] = chunk::Number::ALL;
    fn as_str(this: chunk::Number) -> &'static str {
        chunk::Number::as_str(this)
    }
}

mod chunk_prepared_api {
    use super::*;
    implements!(chunk::Prepared<'static>: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn inflect<'i>(
        this: &chunk::Prepared<'i>,
        phrase: &str,
    ) -> Result<chunk::Inflection, chunk::InflectError> {
        chunk::Prepared::inflect(this, phrase)
    }
    fn guesses<'i>(this: &chunk::Prepared<'i>) -> bool {
        chunk::Prepared::guesses(this)
    }
}

mod chunk_request_api {
    use super::*;
    implements!(chunk::Request: Clone + Debug + Default + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn new() -> chunk::Request {
        chunk::Request::new()
    }
    fn from_options(option: impl FnMut(&str) -> Option<String>) -> chunk::Request {
        chunk::Request::from_options(option)
    }
    fn case(this: chunk::Request, case: impl chunk::NameOf<chunk::Case>) -> chunk::Request {
        chunk::Request::case(this, case)
    }
    fn from_case(this: chunk::Request, case: impl chunk::NameOf<chunk::Case>) -> chunk::Request {
        chunk::Request::from_case(this, case)
    }
    fn number(this: chunk::Request, number: impl chunk::NameOf<chunk::Number>) -> chunk::Request {
        chunk::Request::number(this, number)
    }
    fn gender(this: chunk::Request, gender: impl chunk::NameOf<chunk::Gender>) -> chunk::Request {
        chunk::Request::gender(this, gender)
    }
    fn kind(this: chunk::Request, kind: impl chunk::NameOf<chunk::Kind>) -> chunk::Request {
        chunk::Request::kind(this, kind)
    }
    fn count(this: chunk::Request, count: impl Display) -> chunk::Request {
        chunk::Request::count(this, count)
    }
    fn in_words(this: chunk::Request, is_in_words: bool) -> chunk::Request {
        chunk::Request::in_words(this, is_in_words)
    }
    fn preposition(this: chunk::Request, preposition: impl Into<String>) -> chunk::Request {
        chunk::Request::preposition(this, preposition)
    }
    fn guess(this: chunk::Request, may_guess: bool) -> chunk::Request {
        chunk::Request::guess(this, may_guess)
    }
}

mod formats_api {
    use super::*;
    fn reading_to_json(analyzer: &Analyzer, reading: ReadingRef<'_>) -> String {
        formats::reading_to_json(analyzer, reading)
    }
    fn inflection_to_json(
        phrase: &str,
        answer: &Result<chunk::Inflection, chunk::InflectError>,
    ) -> serde_json::Value {
        formats::inflection_to_json(phrase, answer)
    }
}

mod formats_chunk_output_api {
    use super::*;
    implements!(formats::ChunkOutput: Clone + Copy + Debug + Default + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    const _: formats::ChunkOutput = formats::ChunkOutput::Tree;
    const _: formats::ChunkOutput = formats::ChunkOutput::Brackets;
    const _: formats::ChunkOutput = formats::ChunkOutput::Vertical;
    const _: formats::ChunkOutput = formats::ChunkOutput::Jsonl;
}

mod formats_chunk_writer_api {
    use super::*;
    implements!(formats::ChunkWriter<'static>: Clone + Copy + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn new<'c>(
        chunker: &'c chunk::Chunker,
        output: formats::ChunkOutput,
    ) -> formats::ChunkWriter<'c> {
        formats::ChunkWriter::new(chunker, output)
    }
    fn with_upos<'c>(this: formats::ChunkWriter<'c>, takes_upos: bool) -> formats::ChunkWriter<'c> {
        formats::ChunkWriter::with_upos(this, takes_upos)
    }
    fn write<'c>(
        this: &formats::ChunkWriter<'c>,
        chunks: &chunk::Chunks,
        out: impl Write,
    ) -> io::Result<()> {
        formats::ChunkWriter::write(this, chunks, out)
    }
    fn write_all<'c>(
        this: &formats::ChunkWriter<'c>,
        source: formats::Source<'_>,
        input: formats::Input,
        sink: formats::Sink<'_>,
    ) -> io::Result<formats::Summary> {
        formats::ChunkWriter::write_all(this, source, input, sink)
    }
}

mod formats_encoding_api {
    use super::*;
    implements!(formats::Encoding: Clone + Copy + Debug + Eq + FromStr<Err = formats::UnknownEncoding> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn name(this: formats::Encoding) -> &'static str {
        formats::Encoding::name(this)
    }
}

mod formats_form_output_api {
    use super::*;
    implements!(formats::FormOutput: Clone + Copy + Debug + Default + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    const _: formats::FormOutput = formats::FormOutput::Csts;
    const _: formats::FormOutput = formats::FormOutput::Vertical;
    const _: formats::FormOutput = formats::FormOutput::Jsonl;
}

mod formats_form_writer_api {
    use super::*;
    implements!(formats::FormWriter: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn new(
        analyzer: &Analyzer,
        output: formats::FormOutput,
    ) -> Result<formats::FormWriter, Diagnostics> {
        formats::FormWriter::new(analyzer, output)
    }
    fn with_tagset(this: formats::FormWriter, tagset: tagsets::Conversion) -> formats::FormWriter {
        formats::FormWriter::with_tagset(this, tagset)
    }
    fn write_all(
        this: &formats::FormWriter,
        source: formats::Source<'_>,
        sink: formats::Sink<'_>,
    ) -> io::Result<formats::Summary> {
        formats::FormWriter::write_all(this, source, sink)
    }
}

mod formats_input_api {
    use super::*;
    implements!(formats::Input: Clone + Copy + Debug + Default + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    const _: formats::Input = formats::Input::Text;
    const _: formats::Input = formats::Input::Vertical;
    const _: formats::Input = formats::Input::Conllu;
}

mod formats_line_api {
    use super::*;
    implements!(formats::Line: Clone + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn number(this: &formats::Line) -> usize {
        formats::Line::number(this)
    }
    fn text(this: &formats::Line) -> &str {
        formats::Line::text(this)
    }
}

mod formats_lines_api {
    use super::*;
    implements!(formats::Lines<'static>: Debug + Iterator<Item = Result<formats::Line, Diagnostic>> + Send + Unpin);
    fn name<'this>(this: &'this formats::Lines<'_>) -> &'this str {
        formats::Lines::name(this)
    }
    fn guessed_encoding(this: &formats::Lines<'_>) -> Option<&'static str> {
        formats::Lines::guessed_encoding(this)
    }
}

mod formats_notice_api {
    use super::*;
    implements!(formats::Notice: Clone + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    const _: fn(Diagnostic) -> formats::Notice = formats::Notice::Unreadable;
    const _: fn(String) -> formats::Notice = formats::Notice::Unanswered;
    const _: fn(String) -> formats::Notice = formats::Notice::Doubt;
    fn new_guessed_encoding(input: String, encoding: &'static str) -> formats::Notice {
        formats::Notice::GuessedEncoding { input, encoding }
    }
    fn guessed_encoding(this: formats::Notice) -> Option<(String, &'static str)> {
        match this {
            formats::Notice::GuessedEncoding {
                input, encoding, ..
            } => Some((input, encoding)),
            _ => None,
        }
    }
    fn is_error(this: &formats::Notice) -> bool {
        formats::Notice::is_error(this)
    }
}

mod formats_output_api {
    use super::*;
    implements!(formats::Output: Clone + Copy + Debug + Default + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    const _: formats::Output = formats::Output::Text;
    const _: formats::Output = formats::Output::Vertical;
    const _: formats::Output = formats::Output::Csts;
    const _: formats::Output = formats::Output::Jsonl;
    const _: formats::Output = formats::Output::Conllu;
    const _: formats::Output = formats::Output::Lemmas;
    const _: formats::Output = formats::Output::Accented;
}

mod formats_phrase_output_api {
    use super::*;
    implements!(formats::PhraseOutput: Clone + Copy + Debug + Default + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    const _: formats::PhraseOutput = formats::PhraseOutput::Text;
    const _: formats::PhraseOutput = formats::PhraseOutput::Jsonl;
}

mod formats_phrase_writer_api {
    use super::*;
    implements!(formats::PhraseWriter<'static>: Clone + Copy + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn new<'p>(
        request: &'p chunk::Prepared<'p>,
        output: formats::PhraseOutput,
    ) -> formats::PhraseWriter<'p> {
        formats::PhraseWriter::new(request, output)
    }
    fn write_all<'p>(
        this: &formats::PhraseWriter<'p>,
        source: formats::Source<'_>,
        sink: formats::Sink<'_>,
    ) -> io::Result<formats::Summary> {
        formats::PhraseWriter::write_all(this, source, sink)
    }
    fn write_column<'p>(
        this: &formats::PhraseWriter<'p>,
        source: formats::Source<'_>,
        column: &formats::TableColumn,
        sink: formats::Sink<'_>,
    ) -> io::Result<formats::Summary> {
        formats::PhraseWriter::write_column(this, source, column, sink)
    }
}

mod formats_row_api {
    use super::*;
    implements!(formats::Row: Clone + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn line(this: &formats::Row) -> &formats::Line {
        formats::Row::line(this)
    }
    fn form(this: &formats::Row) -> &str {
        formats::Row::form(this)
    }
    fn lemma(this: &formats::Row) -> Option<&str> {
        formats::Row::lemma(this)
    }
    fn upos(this: &formats::Row) -> Option<&str> {
        formats::Row::upos(this)
    }
    fn xpos(this: &formats::Row) -> Option<&str> {
        formats::Row::xpos(this)
    }
    fn feats(this: &formats::Row) -> Option<&str> {
        formats::Row::feats(this)
    }
    fn misc(this: &formats::Row) -> Option<&str> {
        formats::Row::misc(this)
    }
    fn is_in_multiword_token(this: &formats::Row) -> bool {
        formats::Row::is_in_multiword_token(this)
    }
}

mod formats_sentences_api {
    use super::*;
    implements!(formats::Sentences<'static>: Debug + Iterator<Item = Result<pipeline::Sentence, Diagnostic>> + Send + Unpin);
    fn guessed_encoding(this: &formats::Sentences<'_>) -> Option<&'static str> {
        formats::Sentences::guessed_encoding(this)
    }
}

mod formats_sink_api {
    use super::*;
    implements!(formats::Sink<'static>: Debug + Send + Unpin);
    fn new<'w>(
        out: impl Write + Send + 'w,
        on_notice: impl FnMut(formats::Notice) + Send + 'w,
    ) -> formats::Sink<'w> {
        formats::Sink::new(out, on_notice)
    }
    fn with_threads<'w>(this: formats::Sink<'w>, threads: NonZeroUsize) -> formats::Sink<'w> {
        formats::Sink::with_threads(this, threads)
    }
}

mod formats_source_api {
    use super::*;
    implements!(formats::Source<'static>: Debug + Send + Unpin);
    fn lines<'r>(this: formats::Source<'r>) -> formats::Lines<'r> {
        formats::Source::lines(this)
    }
    fn sentences<'a>(
        this: formats::Source<'a>,
        input: formats::Input,
        pipeline: &'a pipeline::Pipeline,
    ) -> formats::Sentences<'a> {
        formats::Source::sentences(this, input, pipeline)
    }
    fn new<'r>(name: impl Into<String>, reader: impl Read + Send + 'r) -> formats::Source<'r> {
        formats::Source::new(name, reader)
    }
    fn file<'r>(path: impl AsRef<Path>) -> Result<formats::Source<'r>, Diagnostic> {
        formats::Source::file(path)
    }
    fn stdin<'r>() -> formats::Source<'r> {
        formats::Source::stdin()
    }
    fn arguments<'r>(arguments: &[String]) -> formats::Source<'r> {
        formats::Source::arguments(arguments)
    }
    fn with_encoding<'r>(
        this: formats::Source<'r>,
        encoding: formats::Encoding,
    ) -> formats::Source<'r> {
        formats::Source::with_encoding(this, encoding)
    }
    fn map_reader<'r, R: Read + Send + 'r>(
        this: formats::Source<'r>,
        wrap: impl FnOnce(Box<dyn Read + Send + 'r>) -> R,
    ) -> formats::Source<'r> {
        formats::Source::map_reader(this, wrap)
    }
    fn name<'this, 'r>(this: &'this formats::Source<'r>) -> &'this str {
        formats::Source::name(this)
    }
    fn treebank<'r>(this: formats::Source<'r>) -> formats::Treebank<'r> {
        formats::Source::treebank(this)
    }
}

mod formats_summary_api {
    use super::*;
    implements!(formats::Summary: Clone + Copy + Debug + Default + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn errors(this: formats::Summary) -> usize {
        formats::Summary::errors(this)
    }
}

mod formats_table_column_api {
    use super::*;
    implements!(formats::TableColumn: Clone + Debug + Display + Eq + FromStr<Err = Infallible> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn named(name: &str) -> formats::TableColumn {
        formats::TableColumn::named(name)
    }
    fn numbered(number: usize) -> formats::TableColumn {
        formats::TableColumn::numbered(number)
    }
    fn with_separator(this: formats::TableColumn, separator: u8) -> formats::TableColumn {
        formats::TableColumn::with_separator(this, separator)
    }
    fn with_header(this: formats::TableColumn, has_header: bool) -> formats::TableColumn {
        formats::TableColumn::with_header(this, has_header)
    }
}

mod formats_treebank_api {
    use super::*;
    implements!(formats::Treebank<'static>: Debug + Iterator<Item = Result<formats::TreebankSentence, Diagnostic>> + Send + Unpin);
    fn guessed_encoding(this: &formats::Treebank<'_>) -> Option<&'static str> {
        formats::Treebank::guessed_encoding(this)
    }
}

mod formats_treebank_sentence_api {
    use super::*;
    implements!(formats::TreebankSentence: Clone + Debug + Default + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn words(this: &formats::TreebankSentence) -> &[formats::Row] {
        formats::TreebankSentence::words(this)
    }
}

mod formats_unknown_encoding_api {
    use super::*;
    implements!(formats::UnknownEncoding: Clone + Debug + Display + Eq + Error + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
}

mod formats_writer_api {
    use super::*;
    implements!(formats::Writer: Debug + Send + Sync + Unpin);
    fn new(
        pipeline: &pipeline::Pipeline,
        output: formats::Output,
    ) -> Result<formats::Writer, Diagnostics> {
        formats::Writer::new(pipeline, output)
    }
    fn with_filter(
        this: formats::Writer,
        filter: impl Into<tagsets::TagRequest>,
    ) -> formats::Writer {
        formats::Writer::with_filter(this, filter)
    }
    fn with_tagset(this: formats::Writer, tagset: tagsets::Conversion) -> formats::Writer {
        formats::Writer::with_tagset(this, tagset)
    }
    fn with_roots(this: formats::Writer) -> Result<formats::Writer, Diagnostics> {
        formats::Writer::with_roots(this)
    }
    fn with_trees(this: formats::Writer, shows_trees: bool) -> formats::Writer {
        formats::Writer::with_trees(this, shows_trees)
    }
    fn with_placeholder_heads(this: formats::Writer, has_heads: bool) -> formats::Writer {
        formats::Writer::with_placeholder_heads(this, has_heads)
    }
    fn with_strategy(
        this: formats::Writer,
        strategy: chart::Strategy,
        shows_trace: bool,
    ) -> formats::Writer {
        formats::Writer::with_strategy(this, strategy, shows_trace)
    }
    fn write(
        this: &mut formats::Writer,
        sentence: &pipeline::Sentence,
        out: impl Write,
    ) -> io::Result<()> {
        formats::Writer::write(this, sentence, out)
    }
    fn write_all(
        this: &formats::Writer,
        source: formats::Source<'_>,
        input: formats::Input,
        sink: formats::Sink<'_>,
    ) -> io::Result<formats::Summary> {
        formats::Writer::write_all(this, source, input, sink)
    }
}

mod lexicon_base_api {
    use super::*;
    implements!(lexicon::Base: Clone + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn lemma(this: &lexicon::Base) -> &str {
        lexicon::Base::lemma(this)
    }
    fn tag(this: &lexicon::Base) -> Tag {
        lexicon::Base::tag(this)
    }
    fn rule(this: &lexicon::Base) -> &str {
        lexicon::Base::rule(this)
    }
    const _: fn(lexicon::Base) -> tvar::Base = |same| same;
}

mod lexicon_entry_api {
    use super::*;
    implements!(lexicon::Entry: Clone + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn lemma(this: &lexicon::Entry) -> &str {
        lexicon::Entry::lemma(this)
    }
    fn paradigm(this: &lexicon::Entry) -> &str {
        lexicon::Entry::paradigm(this)
    }
    fn options(this: &lexicon::Entry) -> impl Iterator<Item = &str> {
        lexicon::Entry::options(this)
    }
    fn tag(this: &lexicon::Entry) -> Tag {
        lexicon::Entry::tag(this)
    }
    fn features(this: &lexicon::Entry) -> Features {
        lexicon::Entry::features(this)
    }
    fn frequency(this: &lexicon::Entry) -> u8 {
        lexicon::Entry::frequency(this)
    }
    const _: fn(lexicon::Entry) -> tvar::Entry = |same| same;
}

mod lexicon_families_api {
    use super::*;
    implements!(lexicon::Families: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn base(this: &mut lexicon::Families, lemma: &str, tag: Tag) -> Option<lexicon::Base> {
        lexicon::Families::base(this, lemma, tag)
    }
    fn root(this: &mut lexicon::Families, lemma: &str, tag: Tag) -> String {
        lexicon::Families::root(this, lemma, tag)
    }
    fn family(this: &mut lexicon::Families, lemma: &str, tag: Tag) -> lexicon::Family {
        lexicon::Families::family(this, lemma, tag)
    }
    fn of_word(
        this: &mut lexicon::Families,
        word: &str,
        readings: &[Reading],
    ) -> Vec<lexicon::Family> {
        lexicon::Families::of_word(this, word, readings)
    }
    const _: fn(lexicon::Families) -> tvar::Families = |same| same;
}

mod lexicon_family_api {
    use super::*;
    implements!(lexicon::Family: Clone + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn lemma(this: &lexicon::Family) -> &str {
        lexicon::Family::lemma(this)
    }
    fn tag(this: &lexicon::Family) -> Tag {
        lexicon::Family::tag(this)
    }
    fn rule(this: &lexicon::Family) -> Option<&str> {
        lexicon::Family::rule(this)
    }
    fn derived(this: &lexicon::Family) -> &[lexicon::Family] {
        lexicon::Family::derived(this)
    }
    fn members(this: &lexicon::Family) -> impl Iterator<Item = &lexicon::Family> {
        lexicon::Family::members(this)
    }
    fn truncate(this: &mut lexicon::Family, depth: usize) {
        lexicon::Family::truncate(this, depth)
    }
    const _: fn(lexicon::Family) -> tvar::Family = |same| same;
}

mod lexicon_form_api {
    use super::*;
    implements!(lexicon::Form: Clone + Debug + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn text(this: &lexicon::Form) -> String {
        lexicon::Form::text(this)
    }
    fn surroundings(this: &lexicon::Form) -> (&str, &str) {
        lexicon::Form::surroundings(this)
    }
    fn reading(this: &lexicon::Form) -> &Reading {
        lexicon::Form::reading(this)
    }
    fn note(this: &lexicon::Form) -> &str {
        lexicon::Form::note(this)
    }
    fn is_rare(this: &lexicon::Form) -> bool {
        lexicon::Form::is_rare(this)
    }
}

mod lexicon_layout_api {
    use super::*;
    implements!(lexicon::Layout: Clone + Debug + Display + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn heading(this: &lexicon::Layout) -> &str {
        lexicon::Layout::heading(this)
    }
    fn description(this: &lexicon::Layout) -> &str {
        lexicon::Layout::description(this)
    }
    fn sections(this: &lexicon::Layout) -> &[lexicon::Section] {
        lexicon::Layout::sections(this)
    }
    fn view(this: &lexicon::Layout, view: lexicon::View) -> lexicon::Layout {
        lexicon::Layout::view(this, view)
    }
    fn to_text_with(this: &lexicon::Layout, remark: impl Fn(&Reading) -> Option<String>) -> String {
        lexicon::Layout::to_text_with(this, remark)
    }
}

mod lexicon_row_api {
    use super::*;
    implements!(lexicon::Row: Clone + Debug + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn label(this: &lexicon::Row) -> &str {
        lexicon::Row::label(this)
    }
    fn cells(this: &lexicon::Row) -> impl ExactSizeIterator<Item = &[lexicon::Form]> {
        lexicon::Row::cells(this)
    }
}

mod lexicon_section_api {
    use super::*;
    implements!(lexicon::Section: Clone + Debug + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn title(this: &lexicon::Section) -> &str {
        lexicon::Section::title(this)
    }
    fn note(this: &lexicon::Section) -> &str {
        lexicon::Section::note(this)
    }
    fn columns(this: &lexicon::Section) -> &[String] {
        lexicon::Section::columns(this)
    }
    fn rows(this: &lexicon::Section) -> &[lexicon::Row] {
        lexicon::Section::rows(this)
    }
    fn is_negated(this: &lexicon::Section) -> bool {
        lexicon::Section::is_negated(this)
    }
    fn is_rare(this: &lexicon::Section) -> bool {
        lexicon::Section::is_rare(this)
    }
}

mod lexicon_view_api {
    use super::*;
    implements!(lexicon::View: Clone + Copy + Debug + Default + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    const _: lexicon::View = lexicon::View::Usual;
    const _: lexicon::View = lexicon::View::Negated;
    const _: lexicon::View = lexicon::View::All;
}

mod pipeline_memo_api {
    use super::*;
    implements!(pipeline::Memo<String>: Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn new<Value>(capacity: usize) -> pipeline::Memo<Value> {
        pipeline::Memo::new(capacity)
    }
    fn get<'this, Value>(
        this: &'this mut pipeline::Memo<Value>,
        word: &str,
    ) -> Option<&'this Value> {
        pipeline::Memo::get(this, word)
    }
    fn offer<Value>(this: &mut pipeline::Memo<Value>, word: &str, value: impl FnOnce() -> Value) {
        pipeline::Memo::offer(this, word, value)
    }
}

mod pipeline_pipeline_api {
    use super::*;
    implements!(pipeline::Pipeline: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn new(analyzer: &Analyzer) -> Result<pipeline::Pipeline, Diagnostics> {
        pipeline::Pipeline::new(analyzer)
    }
    fn tagging(tagger: &tagger::Tagger) -> Result<pipeline::Pipeline, Diagnostics> {
        pipeline::Pipeline::tagging(tagger)
    }
    fn analyzer(this: &pipeline::Pipeline) -> &Analyzer {
        pipeline::Pipeline::analyzer(this)
    }
    fn sentences<'p, 't>(
        this: &'p mut pipeline::Pipeline,
        text: &'t str,
    ) -> impl Iterator<Item = pipeline::Sentence> + use<'p, 't> {
        pipeline::Pipeline::sentences(this, text)
    }
    fn sentence<Form: AsRef<str>>(
        this: &mut pipeline::Pipeline,
        tokens: impl IntoIterator<Item = Form>,
    ) -> pipeline::Sentence {
        pipeline::Pipeline::sentence(this, tokens)
    }
}

mod pipeline_sentence_api {
    use super::*;
    implements!(pipeline::Sentence: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn number(this: &pipeline::Sentence) -> usize {
        pipeline::Sentence::number(this)
    }
    fn text(this: &pipeline::Sentence) -> String {
        pipeline::Sentence::text(this)
    }
    fn len(this: &pipeline::Sentence) -> usize {
        pipeline::Sentence::len(this)
    }
    fn is_empty(this: &pipeline::Sentence) -> bool {
        pipeline::Sentence::is_empty(this)
    }
    fn token(this: &pipeline::Sentence, index: usize) -> Option<pipeline::Token<'_>> {
        pipeline::Sentence::token(this, index)
    }
    fn tokens(
        this: &pipeline::Sentence,
    ) -> impl ExactSizeIterator<Item = pipeline::Token<'_>> + Clone {
        pipeline::Sentence::tokens(this)
    }
}

mod pipeline_token_api {
    use super::*;
    implements!(pipeline::Token<'static>: Clone + Copy + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn form<'s>(this: pipeline::Token<'s>) -> &'s str {
        pipeline::Token::form(this)
    }
    fn span<'s>(this: pipeline::Token<'s>) -> Range<usize> {
        pipeline::Token::span(this)
    }
    fn char_span<'s>(this: pipeline::Token<'s>) -> Range<usize> {
        pipeline::Token::char_span(this)
    }
    fn has_space_after<'s>(this: pipeline::Token<'s>) -> bool {
        pipeline::Token::has_space_after(this)
    }
    fn readings<'s>(
        this: pipeline::Token<'s>,
    ) -> impl ExactSizeIterator<Item = ReadingRef<'s>> + Clone {
        pipeline::Token::readings(this)
    }
    fn reading<'s>(this: pipeline::Token<'s>) -> Option<ReadingRef<'s>> {
        pipeline::Token::reading(this)
    }
    fn confidence<'s>(this: pipeline::Token<'s>) -> Option<f32> {
        pipeline::Token::confidence(this)
    }
    fn words<'s>(this: pipeline::Token<'s>) -> Vec<pipeline::UdWord<'s>> {
        pipeline::Token::words(this)
    }
}

mod pipeline_ud_word_api {
    use super::*;
    implements!(pipeline::UdWord<'static>: Clone + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn form<'this, 'u>(this: &'this pipeline::UdWord<'u>) -> &'this str {
        pipeline::UdWord::form(this)
    }
    fn lemma<'this, 'u>(this: &'this pipeline::UdWord<'u>) -> &'this str {
        pipeline::UdWord::lemma(this)
    }
    fn tag<'u>(this: &pipeline::UdWord<'u>) -> Tag {
        pipeline::UdWord::tag(this)
    }
    fn tag_in<'u>(
        this: &pipeline::UdWord<'u>,
        tagset: &tagsets::Conversion,
    ) -> tagsets::ConvertedTag {
        pipeline::UdWord::tag_in(this, tagset)
    }
    fn annotation<'this, 'u>(this: &'this pipeline::UdWord<'u>) -> &'this text::Annotation<'u> {
        pipeline::UdWord::annotation(this)
    }
    fn is_guess<'u>(this: &pipeline::UdWord<'u>) -> bool {
        pipeline::UdWord::is_guess(this)
    }
}

#[cfg(feature = "tantivy")]
mod search_lemma_stream_api {
    use super::*;
    implements!(search::LemmaStream<'static, search::WordStream<'static>>: Debug + RefUnwindSafe + Send + Sync + TokenStream + Unpin);
}

#[cfg(feature = "tantivy")]
mod search_lemma_tokenizer_api {
    use super::*;
    implements!(search::LemmaTokenizer<search::Words>: Clone + Debug + RefUnwindSafe + Send + Sync + Tokenizer + Unpin + UnwindSafe);
}

#[cfg(feature = "tantivy")]
mod search_lemmas_api {
    use super::*;
    implements!(search::Lemmas: Clone + Debug + RefUnwindSafe + Send + Sync + TokenFilter + Unpin + UnwindSafe);
    fn of(analyzer: &Analyzer) -> Result<search::Lemmas, Diagnostics> {
        search::Lemmas::of(analyzer)
    }
    fn with_loose_accents(this: search::Lemmas, is_loose: bool) -> search::Lemmas {
        search::Lemmas::with_loose_accents(this, is_loose)
    }
    fn with_roots(this: search::Lemmas, has_roots: bool) -> search::Lemmas {
        search::Lemmas::with_roots(this, has_roots)
    }
    fn tokenizer(this: &search::Lemmas) -> search::LemmaTokenizer<search::Words> {
        search::Lemmas::tokenizer(this)
    }
    fn field_options() -> TextOptions {
        search::Lemmas::field_options()
    }
    fn register(this: &search::Lemmas, index: &Index) {
        search::Lemmas::register(this, index)
    }
    fn query(this: &search::Lemmas, field: Field, text: &str) -> BooleanQuery {
        search::Lemmas::query(this, field, text)
    }
    fn query_parser(
        this: &search::Lemmas,
        index: &Index,
        default_fields: Vec<Field>,
    ) -> QueryParser {
        search::Lemmas::query_parser(this, index, default_fields)
    }
    const _: &str = search::Lemmas::TOKENIZER;
}

#[cfg(feature = "tantivy")]
mod search_word_stream_api {
    use super::*;
    implements!(search::WordStream<'static>: Debug + RefUnwindSafe + Send + Sync + TokenStream + Unpin);
}

#[cfg(feature = "tantivy")]
mod search_words_api {
    use super::*;
    implements!(search::Words: Clone + Debug + RefUnwindSafe + Send + Sync + Tokenizer + Unpin + UnwindSafe);
    fn of(analyzer: &Analyzer) -> Result<search::Words, Diagnostics> {
        search::Words::of(analyzer)
    }
}

mod tagger_choice_api {
    use super::*;
    implements!(tagger::Choice: Clone + Copy + Debug + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn index(this: tagger::Choice) -> usize {
        tagger::Choice::index(this)
    }
    fn confidence(this: tagger::Choice) -> f32 {
        tagger::Choice::confidence(this)
    }
}

mod tagger_decoder_api {
    use super::*;
    implements!(tagger::Decoder: Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn profile<'r>(
        this: &mut tagger::Decoder,
        form: &str,
        readings: impl Iterator<Item = ReadingRef<'r>>,
    ) -> tagger::Profile {
        tagger::Decoder::profile(this, form, readings)
    }
    fn decode<'this, 'p>(
        this: &'this mut tagger::Decoder,
        length: usize,
        word: impl Fn(usize) -> &'p tagger::Profile,
    ) -> &'this [tagger::Choice] {
        tagger::Decoder::decode(this, length, word)
    }
}

mod tagger_labelled_word_api {
    use super::*;
    implements!(tagger::LabelledWord<'static>: Clone + Copy + Debug + Default + Eq + From<&'static formats::Row> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn new<'a>(form: &'a str) -> tagger::LabelledWord<'a> {
        tagger::LabelledWord::new(form)
    }
    fn lemma<'a>(this: tagger::LabelledWord<'a>, lemma: &'a str) -> tagger::LabelledWord<'a> {
        tagger::LabelledWord::lemma(this, lemma)
    }
    fn upos<'a>(this: tagger::LabelledWord<'a>, upos: &'a str) -> tagger::LabelledWord<'a> {
        tagger::LabelledWord::upos(this, upos)
    }
    fn xpos<'a>(this: tagger::LabelledWord<'a>, xpos: &'a str) -> tagger::LabelledWord<'a> {
        tagger::LabelledWord::xpos(this, xpos)
    }
    fn features<'a>(this: tagger::LabelledWord<'a>, features: &'a str) -> tagger::LabelledWord<'a> {
        tagger::LabelledWord::features(this, features)
    }
}

mod tagger_profile_api {
    use super::*;
    implements!(tagger::Profile: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn size(this: &tagger::Profile) -> usize {
        tagger::Profile::size(this)
    }
}

mod tagger_tagger_api {
    use super::*;
    implements!(tagger::Tagger: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn built_in(analyzer: &Analyzer) -> Result<tagger::Tagger, tagger::TaggerError> {
        tagger::Tagger::built_in(analyzer)
    }
    fn open(
        analyzer: &Analyzer,
        path: impl AsRef<Path>,
    ) -> Result<tagger::Tagger, tagger::TaggerError> {
        tagger::Tagger::open(analyzer, path)
    }
    fn from_bytes(
        analyzer: &Analyzer,
        bytes: &[u8],
    ) -> Result<tagger::Tagger, tagger::TaggerError> {
        tagger::Tagger::from_bytes(analyzer, bytes)
    }
    fn to_bytes(this: &tagger::Tagger) -> Vec<u8> {
        tagger::Tagger::to_bytes(this)
    }
    fn analyzer(this: &tagger::Tagger) -> &Analyzer {
        tagger::Tagger::analyzer(this)
    }
    fn with_guesser(this: tagger::Tagger, guesses: bool) -> tagger::Tagger {
        tagger::Tagger::with_guesser(this, guesses)
    }
    fn with_diacritics(this: tagger::Tagger, diacritics: Diacritics) -> tagger::Tagger {
        tagger::Tagger::with_diacritics(this, diacritics)
    }
    fn decoder(this: &tagger::Tagger) -> tagger::Decoder {
        tagger::Tagger::decoder(this)
    }
}

mod tagger_tagger_error_api {
    use super::*;
    implements!(tagger::TaggerError: Debug + Display + Error + From<Diagnostics> + Send + Sync + Unpin);
    fn no_model(this: tagger::TaggerError) -> Option<String> {
        match this {
            tagger::TaggerError::NoModel { language, .. } => Some(language),
            _ => None,
        }
    }
    fn unreadable(this: tagger::TaggerError) -> Option<(String, io::Error)> {
        match this {
            tagger::TaggerError::Unreadable { file, error, .. } => Some((file, error)),
            _ => None,
        }
    }
    fn not_amodel(this: tagger::TaggerError) -> Option<String> {
        match this {
            tagger::TaggerError::NotAModel { file, .. } => Some(file),
            _ => None,
        }
    }
    fn damaged(this: tagger::TaggerError) -> Option<(String, String)> {
        match this {
            tagger::TaggerError::Damaged { file, cause, .. } => Some((file, cause)),
            _ => None,
        }
    }
    fn newer(this: tagger::TaggerError) -> Option<(String, u32)> {
        match this {
            tagger::TaggerError::Newer { file, version, .. } => Some((file, version)),
            _ => None,
        }
    }
    fn other_tagset(this: tagger::TaggerError) -> Option<(String, String)> {
        match this {
            tagger::TaggerError::OtherTagset { file, cause, .. } => Some((file, cause)),
            _ => None,
        }
    }
    const _: fn(Diagnostics) -> tagger::TaggerError = tagger::TaggerError::Data;
    const _: tagger::TaggerError = tagger::TaggerError::NothingToLearn;
}

mod tagger_trainer_api {
    use super::*;
    implements!(tagger::Trainer: Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn new(analyzer: &Analyzer) -> Result<tagger::Trainer, tagger::TaggerError> {
        tagger::Trainer::new(analyzer)
    }
    fn with_epochs(this: tagger::Trainer, epochs: u8) -> tagger::Trainer {
        tagger::Trainer::with_epochs(this, epochs)
    }
    fn with_seed(this: tagger::Trainer, seed: u64) -> tagger::Trainer {
        tagger::Trainer::with_seed(this, seed)
    }
    fn add<'a>(
        this: &mut tagger::Trainer,
        sentences: impl IntoIterator<Item = impl AsRef<[tagger::LabelledWord<'a>]>>,
    ) {
        tagger::Trainer::add(this, sentences)
    }
    fn labelled_words(this: &tagger::Trainer) -> usize {
        tagger::Trainer::labelled_words(this)
    }
    fn unmatched_words(this: &tagger::Trainer) -> usize {
        tagger::Trainer::unmatched_words(this)
    }
    fn train(
        this: tagger::Trainer,
        progress: impl FnMut(usize, usize),
    ) -> Result<tagger::Tagger, tagger::TaggerError> {
        tagger::Trainer::train(this, progress)
    }
    const _: u8 = tagger::Trainer::DEFAULT_EPOCHS;
}

mod tagsets_conversion_api {
    use super::*;
    implements!(tagsets::Conversion: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn to_json(
        this: &tagsets::Conversion,
        reading: ReadingRef<'_>,
        tag: tagsets::ConvertedTag,
    ) -> String {
        tagsets::Conversion::to_json(this, reading, tag)
    }
    fn tag_in_context<'a>(
        this: &tagsets::Conversion,
        index: usize,
        sentence: impl Fn(usize) -> Option<ReadingRef<'a>>,
    ) -> tagsets::ConvertedTag {
        tagsets::Conversion::tag_in_context(this, index, sentence)
    }
    fn of(analyzer: &Analyzer, name: &str) -> Result<tagsets::Conversion, Diagnostics> {
        tagsets::Conversion::of(analyzer, name)
    }
    fn own(analyzer: &Analyzer) -> tagsets::Conversion {
        tagsets::Conversion::own(analyzer)
    }
    fn names(analyzer: &Analyzer) -> Vec<String> {
        tagsets::Conversion::names(analyzer)
    }
    fn analyzer(this: &tagsets::Conversion) -> &Analyzer {
        tagsets::Conversion::analyzer(this)
    }
    fn name(this: &tagsets::Conversion) -> &str {
        tagsets::Conversion::name(this)
    }
    fn is_own(this: &tagsets::Conversion) -> bool {
        tagsets::Conversion::is_own(this)
    }
    fn tags<'a>(
        this: &tagsets::Conversion,
        reading: impl Into<ReadingRef<'a>>,
    ) -> Vec<tagsets::ConvertedTag> {
        tagsets::Conversion::tags(this, reading)
    }
    fn convert<'a>(
        this: &tagsets::Conversion,
        readings: impl IntoIterator<Item = impl Into<ReadingRef<'a>>>,
    ) -> Vec<(ReadingRef<'a>, tagsets::ConvertedTag)> {
        tagsets::Conversion::convert(this, readings)
    }
    fn lemma_tag(this: &tagsets::Conversion, table: &Table) -> tagsets::ConvertedTag {
        tagsets::Conversion::lemma_tag(this, table)
    }
    fn unknown(this: &tagsets::Conversion) -> tagsets::ConvertedTag {
        tagsets::Conversion::unknown(this)
    }
    fn request(this: &tagsets::Conversion, tags: &str) -> Result<tagsets::TagRequest, TagError> {
        tagsets::Conversion::request(this, tags)
    }
    fn matches(
        this: &tagsets::Conversion,
        request: &tagsets::TagRequest,
        reading: ReadingRef<'_>,
        tag: tagsets::ConvertedTag,
    ) -> bool {
        tagsets::Conversion::matches(this, request, reading, tag)
    }
    fn generate(
        this: &tagsets::Conversion,
        lemma: &str,
        tags: &str,
    ) -> Result<Vec<(Reading, tagsets::ConvertedTag)>, GenerateError> {
        tagsets::Conversion::generate(this, lemma, tags)
    }
    fn generate_with(
        this: &tagsets::Conversion,
        worker: &mut Worker,
        lemma: &str,
        request: &tagsets::TagRequest,
    ) -> Result<Vec<(Reading, tagsets::ConvertedTag)>, GenerateError> {
        tagsets::Conversion::generate_with(this, worker, lemma, request)
    }
    fn plain_lemma<'a>(this: &tagsets::Conversion, lemma: &'a str) -> &'a str {
        tagsets::Conversion::plain_lemma(this, lemma)
    }
    const _: &str = tagsets::Conversion::OWN;
}

mod tagsets_converted_tag_api {
    use super::*;
    implements!(tagsets::ConvertedTag: AsRef<str> + Clone + Copy + Debug + Display + Eq + From<Tag> + Hash + PartialEq + PartialEq<&'static str> + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn as_str(this: &tagsets::ConvertedTag) -> &str {
        tagsets::ConvertedTag::as_str(this)
    }
}

mod tagsets_tag_request_api {
    use super::*;
    implements!(tagsets::TagRequest: Clone + Debug + From<TagPattern> + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn as_str(this: &tagsets::TagRequest) -> &str {
        tagsets::TagRequest::as_str(this)
    }
}

mod text_universal_api {
    use super::*;
    fn annotate_with<'this>(
        this: &'this text::Universal,
        lemma: &str,
        tag: Tag,
        features: Features,
    ) -> text::Annotation<'this> {
        text::Universal::annotate_with(this, lemma, tag, features)
    }
}
