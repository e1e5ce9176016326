//! Every public item of release 266e26d, from its rustdoc: each function with its signature, each
//! constant and variant, and the traits of each type. If this compiles, none is lost or changed.

use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::Range;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::{Path, PathBuf};
use std::str::FromStr;

use tvar::{
    Analyzer, AnalyzerBuilder, Batch, Diacritics, Diagnostic, Diagnostics, GenerateError, Origin,
    Reading, ReadingRef, Severity, Table, Tag, TagError, TagPattern, Tagset, Tree, Worker, chart,
    chunk, grammar, text,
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
    implements!(Analyzer: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn czech() -> Analyzer {
        Analyzer::czech()
    }
    fn builder() -> AnalyzerBuilder {
        Analyzer::builder()
    }
    fn with_guesser(this: Analyzer, guesses: bool) -> Analyzer {
        Analyzer::with_guesser(this, guesses)
    }
    fn with_diacritics(this: Analyzer, diacritics: Diacritics) -> Analyzer {
        Analyzer::with_diacritics(this, diacritics)
    }
    fn language(this: &Analyzer) -> &str {
        Analyzer::language(this)
    }
    fn tagset(this: &Analyzer) -> &Tagset {
        Analyzer::tagset(this)
    }
    fn worker(this: &Analyzer) -> Worker {
        Analyzer::worker(this)
    }
    fn analyze(this: &Analyzer, word: &str) -> Vec<Reading> {
        Analyzer::analyze(this, word)
    }
    fn analyze_batch<Word: AsRef<str>>(
        this: &Analyzer,
        words: impl IntoIterator<Item = Word>,
    ) -> Batch {
        Analyzer::analyze_batch(this, words)
    }
    fn lemmatize(this: &Analyzer, word: &str) -> Option<String> {
        Analyzer::lemmatize(this, word)
    }
    fn trees(this: &Analyzer, word: &str) -> Vec<Tree> {
        Analyzer::trees(this, word)
    }
    fn pattern(this: &Analyzer, tags: &str) -> Result<TagPattern, TagError> {
        Analyzer::pattern(this, tags)
    }
    fn universal(this: &Analyzer) -> Result<&text::Universal, Diagnostics> {
        Analyzer::universal(this)
    }
    fn generate(this: &Analyzer, lemma: &str, tags: &str) -> Result<Vec<Reading>, GenerateError> {
        Analyzer::generate(this, lemma, tags)
    }
    fn tables(this: &Analyzer, lemma: &str) -> Result<Vec<Table>, GenerateError> {
        Analyzer::tables(this, lemma)
    }
    fn grammar(this: &Analyzer) -> grammar::Grammar {
        Analyzer::grammar(this)
    }
    fn paradigm_grammar(this: &Analyzer, name: &str) -> Option<grammar::Grammar> {
        Analyzer::paradigm_grammar(this, name)
    }
    fn to_image(this: &Analyzer) -> Result<Vec<u8>, Diagnostics> {
        Analyzer::to_image(this)
    }
    fn from_image(bytes: &[u8]) -> Result<Analyzer, Diagnostics> {
        Analyzer::from_image(bytes)
    }
    fn trees_by(
        this: &Analyzer,
        word: &str,
        strategy: chart::Strategy,
    ) -> Result<Vec<Tree>, chart::LimitError> {
        Analyzer::trees_by(this, word, strategy)
    }
}

mod analyzer_builder_api {
    use super::*;
    implements!(AnalyzerBuilder: Clone + Debug + Default + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn language(this: AnalyzerBuilder, code: impl Into<String>) -> AnalyzerBuilder {
        AnalyzerBuilder::language(this, code)
    }
    fn data(this: AnalyzerBuilder, path: impl Into<PathBuf>) -> AnalyzerBuilder {
        AnalyzerBuilder::data(this, path)
    }
    fn lexicon(this: AnalyzerBuilder, path: impl Into<PathBuf>) -> AnalyzerBuilder {
        AnalyzerBuilder::lexicon(this, path)
    }
    fn lexicon_text(
        this: AnalyzerBuilder,
        name: impl Into<String>,
        text: impl Into<String>,
    ) -> AnalyzerBuilder {
        AnalyzerBuilder::lexicon_text(this, name, text)
    }
    fn build(this: &AnalyzerBuilder) -> Result<Analyzer, Diagnostics> {
        AnalyzerBuilder::build(this)
    }
}

mod batch_api {
    use super::*;
    implements!(Batch: Clone + Debug + Default + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn len(this: &Batch) -> usize {
        Batch::len(this)
    }
    fn is_empty(this: &Batch) -> bool {
        Batch::is_empty(this)
    }
    fn get(this: &Batch, index: usize) -> Option<impl ExactSizeIterator<Item = ReadingRef<'_>>> {
        Batch::get(this, index)
    }
    fn iter(
        this: &Batch,
    ) -> impl ExactSizeIterator<Item = impl ExactSizeIterator<Item = ReadingRef<'_>>> {
        Batch::iter(this)
    }
}

mod diacritics_api {
    use super::*;
    implements!(Diacritics: Clone + Copy + Debug + Default + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    const _: Diacritics = Diacritics::Strict;
    const _: Diacritics = Diacritics::Loose;
}

mod diagnostic_api {
    use super::*;
    implements!(Diagnostic: Clone + Debug + Display + Eq + Error + Hash + Ord + PartialEq + PartialOrd + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn file(this: &Diagnostic) -> &str {
        Diagnostic::file(this)
    }
    fn line(this: &Diagnostic) -> Option<usize> {
        Diagnostic::line(this)
    }
    fn column(this: &Diagnostic) -> Option<usize> {
        Diagnostic::column(this)
    }
    fn severity(this: &Diagnostic) -> Severity {
        Diagnostic::severity(this)
    }
    fn message(this: &Diagnostic) -> &str {
        Diagnostic::message(this)
    }
    fn excerpt(this: &Diagnostic) -> &str {
        Diagnostic::excerpt(this)
    }
    fn help(this: &Diagnostic) -> Option<&str> {
        Diagnostic::help(this)
    }
}

mod diagnostics_api {
    use super::*;
    implements!(Diagnostics: Clone + Debug + Default + Display + Eq + Error + From<Diagnostic> + FromIterator<Diagnostic> + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn iter(this: &Diagnostics) -> impl ExactSizeIterator<Item = &Diagnostic> {
        Diagnostics::iter(this)
    }
    fn has_errors(this: &Diagnostics) -> bool {
        Diagnostics::has_errors(this)
    }
}

mod generate_error_api {
    use super::*;
    implements!(GenerateError: Clone + Debug + Display + Eq + Error + From<TagError> + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    const _: fn(TagError) -> GenerateError = GenerateError::Tag;
    fn unknown_lemma(this: GenerateError) -> Option<(String, Option<String>)> {
        match this {
            GenerateError::UnknownLemma { lemma, form_of, .. } => Some((lemma, form_of)),
            _ => None,
        }
    }
    fn missing_cell(this: GenerateError) -> Option<(String, String, Vec<Tag>)> {
        match this {
            GenerateError::MissingCell {
                lemma,
                tags,
                lemma_tags,
                ..
            } => Some((lemma, tags, lemma_tags)),
            _ => None,
        }
    }
}

mod origin_api {
    use super::*;
    implements!(Origin: Clone + Copy + Debug + Display + Eq + Hash + Ord + PartialEq + PartialOrd + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn as_str(this: Origin) -> &'static str {
        Origin::as_str(this)
    }
    const _: Origin = Origin::Lexicon;
    const _: Origin = Origin::Rule;
    const _: Origin = Origin::Guess;
}

mod reading_api {
    use super::*;
    implements!(Reading: Clone + Debug + Eq + From<ReadingRef<'static>> + Hash + Ord + PartialEq + PartialOrd + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn form(this: &Reading) -> &str {
        Reading::form(this)
    }
    fn lemma(this: &Reading) -> &str {
        Reading::lemma(this)
    }
    fn tag(this: &Reading) -> Tag {
        Reading::tag(this)
    }
    fn origin(this: &Reading) -> Origin {
        Reading::origin(this)
    }
    fn is_guess(this: &Reading) -> bool {
        Reading::is_guess(this)
    }
}

mod reading_ref_api {
    use super::*;
    implements!(ReadingRef<'static>: Clone + Copy + Debug + Eq + From<&'static Reading> + Hash + Ord + PartialEq + PartialOrd + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn form<'a>(this: &ReadingRef<'a>) -> &'a str {
        ReadingRef::form(this)
    }
    fn lemma<'a>(this: &ReadingRef<'a>) -> &'a str {
        ReadingRef::lemma(this)
    }
    fn tag<'a>(this: &ReadingRef<'a>) -> Tag {
        ReadingRef::tag(this)
    }
    fn origin<'a>(this: &ReadingRef<'a>) -> Origin {
        ReadingRef::origin(this)
    }
    fn is_guess<'a>(this: &ReadingRef<'a>) -> bool {
        ReadingRef::is_guess(this)
    }
}

mod severity_api {
    use super::*;
    implements!(Severity: Clone + Copy + Debug + Display + Eq + Hash + Ord + PartialEq + PartialOrd + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    const _: Severity = Severity::Error;
    const _: Severity = Severity::Warning;
}

mod table_api {
    use super::*;
    implements!(Table: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn lemma(this: &Table) -> &str {
        Table::lemma(this)
    }
    fn tag(this: &Table) -> Tag {
        Table::tag(this)
    }
    fn paradigm(this: &Table) -> &str {
        Table::paradigm(this)
    }
    fn origin(this: &Table) -> Origin {
        Table::origin(this)
    }
    fn forms(this: &Table) -> impl ExactSizeIterator<Item = &Reading> {
        Table::forms(this)
    }
}

mod tag_api {
    use super::*;
    implements!(Tag: AsRef<str> + Clone + Copy + Debug + Display + Eq + Hash + Ord + PartialEq + PartialEq<&'static str> + PartialOrd + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn as_str(this: &Tag) -> &str {
        Tag::as_str(this)
    }
    fn as_bytes(this: &Tag) -> &[u8] {
        Tag::as_bytes(this)
    }
}

mod tag_error_api {
    use super::*;
    implements!(TagError: Clone + Debug + Display + Eq + Error + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn position(this: &TagError) -> Option<usize> {
        TagError::position(this)
    }
}

mod tag_pattern_api {
    use super::*;
    implements!(TagPattern: Clone + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn matches(this: &TagPattern, tag: Tag) -> bool {
        TagPattern::matches(this, tag)
    }
    fn as_str(this: &TagPattern) -> &str {
        TagPattern::as_str(this)
    }
}

mod tagset_api {
    use super::*;
    implements!(Tagset: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn tag(this: &Tagset, text: &str) -> Result<Tag, TagError> {
        Tagset::tag(this, text)
    }
    fn unknown(this: &Tagset) -> Tag {
        Tagset::unknown(this)
    }
    fn positions(this: &Tagset) -> impl ExactSizeIterator<Item = &str> {
        Tagset::positions(this)
    }
    fn value(this: &Tagset, tag: Tag, position: &str) -> Option<char> {
        Tagset::value(this, tag, position)
    }
    fn describe(this: &Tagset, tag: Tag) -> String {
        Tagset::describe(this, tag)
    }
}

mod tree_api {
    use super::*;
    implements!(Tree: Clone + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn reading(this: &Tree) -> &Reading {
        Tree::reading(this)
    }
}

mod worker_api {
    use super::*;
    implements!(Worker: Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn generate<'w>(
        this: &'w mut Worker,
        lemma: &str,
        tags: &TagPattern,
    ) -> Result<impl ExactSizeIterator<Item = ReadingRef<'w>> + Clone + use<'w>, GenerateError>
    {
        Worker::generate(this, lemma, tags)
    }
    fn analyzer(this: &Worker) -> &Analyzer {
        Worker::analyzer(this)
    }
    fn analyze<'w>(
        this: &'w mut Worker,
        word: &str,
    ) -> impl ExactSizeIterator<Item = ReadingRef<'w>> + Clone + use<'w> {
        Worker::analyze(this, word)
    }
}

mod chart_agenda_api {
    use super::*;
    implements!(chart::Agenda: Clone + Copy + Debug + Display + Eq + FromStr<Err = chart::UnknownName> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    const _: &[chart::Agenda] = chart::Agenda::ALL;
    fn name(this: chart::Agenda) -> &'static str {
        chart::Agenda::name(this)
    }
    const _: chart::Agenda = chart::Agenda::Fifo;
    const _: chart::Agenda = chart::Agenda::Lifo;
    const _: chart::Agenda = chart::Agenda::Best;
}

mod chart_constituent_api {
    use super::*;
    implements!(chart::Constituent<'static>: Clone + Copy + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn symbol<'p>(this: chart::Constituent<'p>) -> grammar::Symbol {
        chart::Constituent::symbol(this)
    }
    fn span<'p>(this: chart::Constituent<'p>) -> Range<usize> {
        chart::Constituent::span(this)
    }
    fn payloads<'p>(this: chart::Constituent<'p>) -> impl Iterator<Item = usize> + use<'p> {
        chart::Constituent::payloads(this)
    }
    fn derivations<'p>(
        this: chart::Constituent<'p>,
    ) -> impl Iterator<Item = chart::Derivation<'p>> + use<'p> {
        chart::Constituent::derivations(this)
    }
}

mod chart_count_api {
    use super::*;
    implements!(chart::Count: Clone + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn is_infinite(this: &chart::Count) -> bool {
        chart::Count::is_infinite(this)
    }
    fn to_u64(this: &chart::Count) -> Option<u64> {
        chart::Count::to_u64(this)
    }
}

mod chart_derivation_api {
    use super::*;
    implements!(chart::Derivation<'static>: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn rule<'p>(this: &chart::Derivation<'p>) -> grammar::RuleId {
        chart::Derivation::rule(this)
    }
    fn children<'s, 'p>(this: &'s chart::Derivation<'p>) -> &'s [chart::Constituent<'p>] {
        chart::Derivation::children(this)
    }
}

mod chart_lattice_api {
    use super::*;
    implements!(chart::Lattice: Clone + Debug + Default + Eq + FromIterator<&'static str> + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn new() -> chart::Lattice {
        chart::Lattice::new()
    }
    fn letters(text: &str) -> chart::Lattice {
        chart::Lattice::letters(text)
    }
    fn words(text: &str) -> chart::Lattice {
        chart::Lattice::words(text)
    }
    fn push<'r>(
        this: &mut chart::Lattice,
        text: &str,
        readings: impl IntoIterator<Item = (&'r str, usize)>,
    ) {
        chart::Lattice::push(this, text, readings)
    }
    fn tagged(this: chart::Lattice, lexicon: &grammar::Lexicon) -> chart::Lattice {
        chart::Lattice::tagged(this, lexicon)
    }
    fn len(this: &chart::Lattice) -> usize {
        chart::Lattice::len(this)
    }
    fn is_empty(this: &chart::Lattice) -> bool {
        chart::Lattice::is_empty(this)
    }
    fn text(this: &chart::Lattice, position: usize) -> Option<&str> {
        chart::Lattice::text(this, position)
    }
}

mod chart_limit_error_api {
    use super::*;
    implements!(chart::LimitError: Clone + Copy + Debug + Display + Eq + Error + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn length(this: chart::LimitError) -> Option<(usize, usize)> {
        match this {
            chart::LimitError::Length { length, limit, .. } => Some((length, limit)),
            _ => None,
        }
    }
    fn steps(this: chart::LimitError) -> Option<(usize,)> {
        match this {
            chart::LimitError::Steps { limit, .. } => Some((limit,)),
            _ => None,
        }
    }
}

mod chart_node_api {
    use super::*;
    implements!(chart::Node<'static>: Clone + Copy + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn symbol<'t>(this: chart::Node<'t>) -> grammar::Symbol {
        chart::Node::symbol(this)
    }
    fn name<'t>(this: chart::Node<'t>) -> &'t str {
        chart::Node::name(this)
    }
    fn span<'t>(this: chart::Node<'t>) -> Range<usize> {
        chart::Node::span(this)
    }
    fn depth<'t>(this: chart::Node<'t>) -> usize {
        chart::Node::depth(this)
    }
    fn children<'t>(this: chart::Node<'t>) -> impl Iterator<Item = chart::Node<'t>> {
        chart::Node::children(this)
    }
    fn rule<'t>(this: chart::Node<'t>) -> Option<grammar::RuleId> {
        chart::Node::rule(this)
    }
    fn text<'t>(this: chart::Node<'t>) -> Option<&'t str> {
        chart::Node::text(this)
    }
    fn payload<'t>(this: chart::Node<'t>) -> Option<usize> {
        chart::Node::payload(this)
    }
    fn repair<'t>(this: chart::Node<'t>) -> Option<chart::Repair> {
        chart::Node::repair(this)
    }
}

mod chart_parse_api {
    use super::*;
    implements!(chart::Parse<'static>: Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn grammar<'s, 'g>(this: &'s chart::Parse<'g>) -> &'s grammar::Grammar {
        chart::Parse::grammar(this)
    }
    fn is_accepted<'g>(this: &chart::Parse<'g>) -> bool {
        chart::Parse::is_accepted(this)
    }
    fn is_repaired<'g>(this: &chart::Parse<'g>) -> bool {
        chart::Parse::is_repaired(this)
    }
    fn unknown_tokens<'g>(this: &chart::Parse<'g>) -> impl Iterator<Item = usize> {
        chart::Parse::unknown_tokens(this)
    }
    fn count<'g>(this: &chart::Parse<'g>) -> chart::Count {
        chart::Parse::count(this)
    }
    fn trees<'s, 'g>(this: &'s chart::Parse<'g>) -> chart::Trees<'s> {
        chart::Parse::trees(this)
    }
    fn root<'s, 'g>(this: &'s chart::Parse<'g>) -> Option<chart::Constituent<'s>> {
        chart::Parse::root(this)
    }
    fn constituents<'s, 'g>(
        this: &'s chart::Parse<'g>,
        span: Range<usize>,
    ) -> impl Iterator<Item = chart::Constituent<'s>> {
        chart::Parse::constituents(this, span)
    }
    fn table<'g>(this: &chart::Parse<'g>) -> String {
        chart::Parse::table(this)
    }
    fn trace<'s, 'g>(this: &'s chart::Parse<'g>) -> Option<&'s chart::Trace> {
        chart::Parse::trace(this)
    }
}

mod chart_parser_api {
    use super::*;
    implements!(chart::Parser<'static>: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    const _: usize = chart::Parser::MAX_LENGTH;
    const _: usize = chart::Parser::MAX_STEPS;
    fn new<'g>(grammar: &'g grammar::Grammar) -> chart::Parser<'g> {
        chart::Parser::new(grammar)
    }
    fn strategy<'g>(this: chart::Parser<'g>, strategy: chart::Strategy) -> chart::Parser<'g> {
        chart::Parser::strategy(this, strategy)
    }
    fn agenda<'g>(this: chart::Parser<'g>, agenda: chart::Agenda) -> chart::Parser<'g> {
        chart::Parser::agenda(this, agenda)
    }
    fn islands<'g>(
        this: chart::Parser<'g>,
        positions: impl IntoIterator<Item = usize>,
    ) -> chart::Parser<'g> {
        chart::Parser::islands(this, positions)
    }
    fn look_ahead<'g>(this: chart::Parser<'g>, look_ahead: bool) -> chart::Parser<'g> {
        chart::Parser::look_ahead(this, look_ahead)
    }
    fn robust<'g>(this: chart::Parser<'g>, robust: bool) -> chart::Parser<'g> {
        chart::Parser::robust(this, robust)
    }
    fn reduce<'g>(this: chart::Parser<'g>, reduce: bool) -> chart::Parser<'g> {
        chart::Parser::reduce(this, reduce)
    }
    fn partial<'g>(this: chart::Parser<'g>, partial: bool) -> chart::Parser<'g> {
        chart::Parser::partial(this, partial)
    }
    fn trace<'g>(this: chart::Parser<'g>, trace: bool) -> chart::Parser<'g> {
        chart::Parser::trace(this, trace)
    }
    fn max_length<'g>(this: chart::Parser<'g>, max_length: usize) -> chart::Parser<'g> {
        chart::Parser::max_length(this, max_length)
    }
    fn max_steps<'g>(this: chart::Parser<'g>, max_steps: usize) -> chart::Parser<'g> {
        chart::Parser::max_steps(this, max_steps)
    }
    fn parse<'g>(
        this: &chart::Parser<'g>,
        lattice: &chart::Lattice,
    ) -> Result<chart::Parse<'g>, chart::LimitError> {
        chart::Parser::parse(this, lattice)
    }
}

mod chart_repair_api {
    use super::*;
    implements!(chart::Repair: Clone + Copy + Debug + Display + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    const _: chart::Repair = chart::Repair::Unknown;
    const _: chart::Repair = chart::Repair::Missing;
    const _: chart::Repair = chart::Repair::Superfluous;
}

mod chart_step_api {
    use super::*;
    implements!(chart::Step<'static>: Clone + Copy + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn taken<'t>(this: chart::Step<'t>) -> Option<&'t str> {
        chart::Step::taken(this)
    }
    fn new_items<'t>(this: chart::Step<'t>) -> impl ExactSizeIterator<Item = &'t str> {
        chart::Step::new_items(this)
    }
    fn agenda<'t>(this: chart::Step<'t>) -> impl ExactSizeIterator<Item = &'t str> {
        chart::Step::agenda(this)
    }
    fn waiting<'t>(this: chart::Step<'t>) -> usize {
        chart::Step::waiting(this)
    }
}

mod chart_strategy_api {
    use super::*;
    implements!(chart::Strategy: Clone + Copy + Debug + Default + Display + Eq + FromStr<Err = chart::UnknownName> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    const _: &[chart::Strategy] = chart::Strategy::ALL;
    fn name(this: chart::Strategy) -> &'static str {
        chart::Strategy::name(this)
    }
    fn backtracks(this: chart::Strategy) -> bool {
        chart::Strategy::backtracks(this)
    }
    const _: chart::Strategy = chart::Strategy::BottomUp;
    const _: chart::Strategy = chart::Strategy::Earley;
    const _: chart::Strategy = chart::Strategy::LeftCorner;
    const _: chart::Strategy = chart::Strategy::Island;
    const _: chart::Strategy = chart::Strategy::Closure;
    const _: chart::Strategy = chart::Strategy::Cyk;
    const _: chart::Strategy = chart::Strategy::Unger;
    const _: chart::Strategy = chart::Strategy::TopDown;
    const _: chart::Strategy = chart::Strategy::ShiftReduce;
}

mod chart_trace_api {
    use super::*;
    implements!(chart::Trace: Clone + Debug + Default + Display + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn steps(this: &chart::Trace) -> impl ExactSizeIterator<Item = chart::Step<'_>> {
        chart::Trace::steps(this)
    }
}

mod chart_tree_api {
    use super::*;
    implements!(chart::Tree<'static>: Clone + Debug + Display + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn root<'s, 't>(this: &'s chart::Tree<'t>) -> chart::Node<'s> {
        chart::Tree::root(this)
    }
    fn nodes<'s, 't>(this: &'s chart::Tree<'t>) -> impl ExactSizeIterator<Item = chart::Node<'s>> {
        chart::Tree::nodes(this)
    }
    fn weight<'t>(this: &chart::Tree<'t>) -> f64 {
        chart::Tree::weight(this)
    }
    fn to_drawing<'t>(this: &chart::Tree<'t>) -> String {
        chart::Tree::to_drawing(this)
    }
    fn to_json<'t>(this: &chart::Tree<'t>) -> String {
        chart::Tree::to_json(this)
    }
    fn to_svg<'t>(this: &chart::Tree<'t>) -> String {
        chart::Tree::to_svg(this)
    }
    fn all_to_svg<'t>(trees: &[chart::Tree<'t>]) -> String {
        chart::Tree::all_to_svg(trees)
    }
}

mod chart_trees_api {
    use super::*;
    implements!(chart::Trees<'static>: Debug + Iterator<Item = chart::Tree<'static>> + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
}

mod chart_unknown_name_api {
    use super::*;
    implements!(chart::UnknownName: Clone + Debug + Display + Eq + Error + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
}

mod chunk_analysis_api {
    use super::*;
    implements!(chunk::Analysis: Clone + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn lemma(this: &chunk::Analysis) -> &str {
        chunk::Analysis::lemma(this)
    }
    fn tag(this: &chunk::Analysis) -> &str {
        chunk::Analysis::tag(this)
    }
}

mod chunk_chunk_api {
    use super::*;
    implements!(chunk::Chunk<'static>: Clone + Copy + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn label<'t>(this: chunk::Chunk<'t>) -> Option<&'t str> {
        chunk::Chunk::label(this)
    }
    fn word<'t>(this: chunk::Chunk<'t>) -> Option<&'t chunk::Word> {
        chunk::Chunk::word(this)
    }
    fn span<'t>(this: chunk::Chunk<'t>) -> Range<usize> {
        chunk::Chunk::span(this)
    }
    fn depth<'t>(this: chunk::Chunk<'t>) -> usize {
        chunk::Chunk::depth(this)
    }
    fn is_head<'t>(this: chunk::Chunk<'t>) -> bool {
        chunk::Chunk::is_head(this)
    }
    fn children<'t>(this: chunk::Chunk<'t>) -> impl Iterator<Item = chunk::Chunk<'t>> {
        chunk::Chunk::children(this)
    }
}

mod chunk_chunker_api {
    use super::*;
    implements!(chunk::Chunker: Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn of(analyzer: &Analyzer) -> Result<chunk::Chunker, Diagnostics> {
        chunk::Chunker::of(analyzer)
    }
    fn from_file(
        path: impl AsRef<Path>,
        analyzer: &Analyzer,
    ) -> Result<chunk::Chunker, Diagnostics> {
        chunk::Chunker::from_file(path, analyzer)
    }
    fn from_text(grammar: &str, analyzer: &Analyzer) -> Result<chunk::Chunker, Diagnostics> {
        chunk::Chunker::from_text(grammar, analyzer)
    }
    fn start_symbol(this: &chunk::Chunker) -> &str {
        chunk::Chunker::start_symbol(this)
    }
    fn warnings(this: &chunk::Chunker) -> impl Iterator<Item = &Diagnostic> {
        chunk::Chunker::warnings(this)
    }
    fn analyze<'t>(
        this: &chunk::Chunker,
        tokens: impl IntoIterator<Item = &'t str>,
    ) -> Vec<chunk::Word> {
        chunk::Chunker::analyze(this, tokens)
    }
    fn parse(
        this: &chunk::Chunker,
        words: &[chunk::Word],
    ) -> Result<chunk::Chunks, chart::LimitError> {
        chunk::Chunker::parse(this, words)
    }
    fn parse_text(
        this: &chunk::Chunker,
        text: &str,
    ) -> impl Iterator<Item = Result<chunk::Chunks, chart::LimitError>> {
        chunk::Chunker::parse_text(this, text)
    }
}

mod chunk_chunks_api {
    use super::*;
    implements!(chunk::Chunks: Clone + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn root(this: &chunk::Chunks) -> chunk::Chunk<'_> {
        chunk::Chunks::root(this)
    }
    fn nodes(this: &chunk::Chunks) -> impl ExactSizeIterator<Item = chunk::Chunk<'_>> {
        chunk::Chunks::nodes(this)
    }
    fn words(this: &chunk::Chunks) -> &[chunk::Word] {
        chunk::Chunks::words(this)
    }
}

mod chunk_inflect_error_api {
    use super::*;
    implements!(chunk::InflectError: Clone + Debug + Display + Eq + Error + From<chart::LimitError> + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn unknown_value(this: chunk::InflectError) -> Option<(&'static str, String, String)> {
        match this {
            chunk::InflectError::UnknownValue {
                category,
                found,
                expected,
                ..
            } => Some((category, found, expected)),
            _ => None,
        }
    }
    const _: chunk::InflectError = chunk::InflectError::NoHead;
    fn missing_form(this: chunk::InflectError) -> Option<(String, String)> {
        match this {
            chunk::InflectError::MissingForm { word, form, .. } => Some((word, form)),
            _ => None,
        }
    }
    const _: chunk::InflectError = chunk::InflectError::FixedNumber;
    const _: chunk::InflectError = chunk::InflectError::OtherGender;
    const _: fn(chart::LimitError) -> chunk::InflectError = chunk::InflectError::Limit;
}

mod chunk_inflector_api {
    use super::*;
    implements!(chunk::Inflector: Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn of(analyzer: &Analyzer) -> Result<chunk::Inflector, Diagnostics> {
        chunk::Inflector::of(analyzer)
    }
    fn warnings(this: &chunk::Inflector) -> impl Iterator<Item = &Diagnostic> {
        chunk::Inflector::warnings(this)
    }
    fn target(
        this: &chunk::Inflector,
        case: &str,
        number: Option<&str>,
        gender: Option<&str>,
    ) -> Result<chunk::Target, chunk::InflectError> {
        chunk::Inflector::target(this, case, number, gender)
    }
    fn inflect(
        this: &chunk::Inflector,
        phrase: &str,
        target: chunk::Target,
    ) -> Result<String, chunk::InflectError> {
        chunk::Inflector::inflect(this, phrase, target)
    }
}

mod chunk_target_api {
    use super::*;
    implements!(chunk::Target: Clone + Copy + Debug + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
}

mod chunk_word_api {
    use super::*;
    implements!(chunk::Word: Clone + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn new(form: impl Into<String>) -> chunk::Word {
        chunk::Word::new(form)
    }
    fn with(this: chunk::Word, lemma: impl Into<String>, tag: impl Into<String>) -> chunk::Word {
        chunk::Word::with(this, lemma, tag)
    }
    fn form(this: &chunk::Word) -> &str {
        chunk::Word::form(this)
    }
    fn analyses(this: &chunk::Word) -> &[chunk::Analysis] {
        chunk::Word::analyses(this)
    }
}

mod grammar_grammar_api {
    use super::*;
    implements!(grammar::Grammar: Clone + Debug + Default + Display + FromStr<Err = Diagnostics> + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn with_categories(this: grammar::Grammar, lexicon: &grammar::Lexicon) -> grammar::Grammar {
        grammar::Grammar::with_categories(this, lexicon)
    }
    fn with_words(this: grammar::Grammar, lexicon: &grammar::Lexicon) -> grammar::Grammar {
        grammar::Grammar::with_words(this, lexicon)
    }
    fn load(path: impl AsRef<Path>) -> Result<grammar::Grammar, Diagnostics> {
        grammar::Grammar::load(path)
    }
    fn from_text(file: &str, text: &str) -> Result<grammar::Grammar, Diagnostics> {
        grammar::Grammar::from_text(file, text)
    }
    fn spelled_out(this: grammar::Grammar) -> grammar::Grammar {
        grammar::Grammar::spelled_out(this)
    }
    fn new() -> grammar::Grammar {
        grammar::Grammar::new()
    }
    fn terminal(this: &mut grammar::Grammar, name: &str) -> grammar::Symbol {
        grammar::Grammar::terminal(this, name)
    }
    fn nonterminal(this: &mut grammar::Grammar, name: &str) -> grammar::Symbol {
        grammar::Grammar::nonterminal(this, name)
    }
    fn find_terminal(this: &grammar::Grammar, name: &str) -> Option<grammar::Symbol> {
        grammar::Grammar::find_terminal(this, name)
    }
    fn find_nonterminal(this: &grammar::Grammar, name: &str) -> Option<grammar::Symbol> {
        grammar::Grammar::find_nonterminal(this, name)
    }
    fn add_rule(
        this: &mut grammar::Grammar,
        head: grammar::Symbol,
        body: &[grammar::Symbol],
    ) -> grammar::RuleId {
        grammar::Grammar::add_rule(this, head, body)
    }
    fn add_weighted_rule(
        this: &mut grammar::Grammar,
        head: grammar::Symbol,
        body: &[grammar::Symbol],
        weight: f64,
    ) -> grammar::RuleId {
        grammar::Grammar::add_weighted_rule(this, head, body, weight)
    }
    fn set_start(this: &mut grammar::Grammar, start: grammar::Symbol) {
        grammar::Grammar::set_start(this, start)
    }
    fn start(this: &grammar::Grammar) -> Option<grammar::Symbol> {
        grammar::Grammar::start(this)
    }
    fn name(this: &grammar::Grammar, symbol: grammar::Symbol) -> &str {
        grammar::Grammar::name(this, symbol)
    }
    fn is_terminal(this: &grammar::Grammar, symbol: grammar::Symbol) -> bool {
        grammar::Grammar::is_terminal(this, symbol)
    }
    fn symbols(this: &grammar::Grammar) -> impl ExactSizeIterator<Item = grammar::Symbol> + use<> {
        grammar::Grammar::symbols(this)
    }
    fn rule(this: &grammar::Grammar, id: grammar::RuleId) -> &grammar::Rule {
        grammar::Grammar::rule(this, id)
    }
    fn rules(
        this: &grammar::Grammar,
    ) -> impl ExactSizeIterator<Item = (grammar::RuleId, &grammar::Rule)> {
        grammar::Grammar::rules(this)
    }
    fn is_weighted(this: &grammar::Grammar) -> bool {
        grammar::Grammar::is_weighted(this)
    }
    fn warnings(this: &grammar::Grammar) -> impl Iterator<Item = &Diagnostic> {
        grammar::Grammar::warnings(this)
    }
}

mod grammar_lexicon_api {
    use super::*;
    implements!(grammar::Lexicon: Clone + Debug + Default + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn new() -> grammar::Lexicon {
        grammar::Lexicon::new()
    }
    fn load(path: impl AsRef<Path>) -> Result<grammar::Lexicon, Diagnostics> {
        grammar::Lexicon::load(path)
    }
    fn from_text(file: &str, text: &str) -> Result<grammar::Lexicon, Diagnostics> {
        grammar::Lexicon::from_text(file, text)
    }
    fn add(this: &mut grammar::Lexicon, word: &str, category: &str) {
        grammar::Lexicon::add(this, word, category)
    }
    fn categories<'s>(
        this: &'s grammar::Lexicon,
        word: &str,
    ) -> impl Iterator<Item = &'s str> + use<'s> {
        grammar::Lexicon::categories(this, word)
    }
    fn entries(this: &grammar::Lexicon) -> impl Iterator<Item = (&str, &str)> {
        grammar::Lexicon::entries(this)
    }
}

mod grammar_rule_api {
    use super::*;
    implements!(grammar::Rule: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn head(this: &grammar::Rule) -> grammar::Symbol {
        grammar::Rule::head(this)
    }
    fn body(this: &grammar::Rule) -> &[grammar::Symbol] {
        grammar::Rule::body(this)
    }
    fn weight(this: &grammar::Rule) -> f64 {
        grammar::Rule::weight(this)
    }
}

mod grammar_rule_id_api {
    use super::*;
    implements!(grammar::RuleId: Clone + Copy + Debug + Eq + Hash + Ord + PartialEq + PartialOrd + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn index(this: grammar::RuleId) -> usize {
        grammar::RuleId::index(this)
    }
}

mod grammar_symbol_api {
    use super::*;
    implements!(grammar::Symbol: Clone + Copy + Debug + Eq + Hash + Ord + PartialEq + PartialOrd + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn index(this: grammar::Symbol) -> usize {
        grammar::Symbol::index(this)
    }
}

mod text_annotation_api {
    use super::*;
    implements!(text::Annotation<'static>: Clone + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn upos<'a>(this: &text::Annotation<'a>) -> Option<&'a str> {
        text::Annotation::upos(this)
    }
    fn features<'a>(
        this: &text::Annotation<'a>,
    ) -> impl ExactSizeIterator<Item = (&'a str, &'a str)> {
        text::Annotation::features(this)
    }
}

mod text_token_api {
    use super::*;
    implements!(text::Token<'static>: Clone + Copy + Debug + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn text<'t>(this: &text::Token<'t>) -> &'t str {
        text::Token::text(this)
    }
    fn span<'t>(this: &text::Token<'t>) -> Range<usize> {
        text::Token::span(this)
    }
    fn starts_sentence<'t>(this: &text::Token<'t>) -> bool {
        text::Token::starts_sentence(this)
    }
}

mod text_tokenizer_api {
    use super::*;
    implements!(text::Tokenizer: Clone + Debug + Default + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn of(analyzer: &Analyzer) -> Result<text::Tokenizer, Diagnostics> {
        text::Tokenizer::of(analyzer)
    }
    fn tokens<'s, 't>(this: &'s text::Tokenizer, text: &'t str) -> text::Tokens<'s, 't> {
        text::Tokenizer::tokens(this, text)
    }
    fn sentences<'t>(
        this: &text::Tokenizer,
        text: &'t str,
    ) -> impl Iterator<Item = Vec<text::Token<'t>>> {
        text::Tokenizer::sentences(this, text)
    }
}

mod text_tokens_api {
    use super::*;
    implements!(text::Tokens<'static, 'static>: Debug + Iterator<Item = text::Token<'static>> + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
}

mod text_universal_api {
    use super::*;
    implements!(text::Universal: Clone + Debug + Default + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn annotate<'s>(this: &'s text::Universal, lemma: &str, tag: Tag) -> text::Annotation<'s> {
        text::Universal::annotate(this, lemma, tag)
    }
    fn lemma(this: &text::Universal, form: &str, lemma: &str, tag: Tag) -> String {
        text::Universal::lemma(this, form, lemma, tag)
    }
    fn words(this: &text::Universal, token: &str) -> Vec<text::Word> {
        text::Universal::words(this, token)
    }
}

mod text_word_api {
    use super::*;
    implements!(text::Word: Clone + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe);
    fn form(this: &text::Word) -> &str {
        text::Word::form(this)
    }
    fn lemma(this: &text::Word) -> &str {
        text::Word::lemma(this)
    }
    fn tag(this: &text::Word) -> Tag {
        text::Word::tag(this)
    }
}
