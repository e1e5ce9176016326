//! Search by lemmas, on a real Tantivy index.

use pretty_assertions::assert_eq;
use tantivy::collector::DocSetCollector;
use tantivy::query::Query;
use tantivy::schema::{Field, STRING, Schema, Value};
use tantivy::snippet::SnippetGenerator;
use tantivy::tokenizer::{
    AsciiFoldingFilter, SimpleTokenizer, TextAnalyzer, TokenStream, Tokenizer,
};
use tantivy::{Index, IndexWriter, TantivyDocument, doc};
use tvar::Analyzer;
use tvar::search::Lemmas;

const MOTHERS: &str = "Děti přišly s mladými matkami.";
const MAN: &str = "Každý člověk se může mýlit.";
const WOMAN: &str = "Ta žena bydlí v Praze.";
const CATTLE: &str = "Pastýř hnal stádo; matka byla mladá.";
const TEACHER: &str = "Učitelka psala o Brkoťákovi.";
const NONE: [&str; 0] = [];

fn lemmas() -> Lemmas {
    Lemmas::of(&Analyzer::czech()).unwrap()
}

struct Library {
    lemmas: Lemmas,
    index: Index,
    body: Field,
}

impl Library {
    fn new(lemmas: Lemmas) -> Self {
        Self::registered(lemmas, Lemmas::register)
    }

    fn registered(lemmas: Lemmas, register: impl Fn(&Lemmas, &Index)) -> Self {
        let mut schema = Schema::builder();
        let body = schema.add_text_field("body", Lemmas::field_options().set_stored());
        let id = schema.add_text_field("id", STRING);
        let index = Index::create_in_ram(schema.build());
        register(&lemmas, &index);
        let mut writer: IndexWriter = index.writer(15_000_000).unwrap();
        for (text, number) in [MOTHERS, MAN, WOMAN, CATTLE, TEACHER].into_iter().zip(1..) {
            let document = doc!(body => text, id => format!("No-{number}"));
            writer.add_document(document).unwrap();
        }
        writer.commit().unwrap();
        Self {
            lemmas,
            index,
            body,
        }
    }

    /// The texts in the order in which they were added.
    fn run(&self, query: &dyn Query) -> Vec<String> {
        let searcher = self.index.reader().unwrap().searcher();
        let mut found = Vec::from_iter(searcher.search(query, &DocSetCollector).unwrap());
        found.sort();
        let text = |address| {
            let document: TantivyDocument = searcher.doc(address).unwrap();
            let value = document.get_first(self.body).unwrap();
            value.as_str().unwrap().to_owned()
        };
        found.into_iter().map(text).collect()
    }

    fn find(&self, words: &str) -> Vec<String> {
        self.run(&self.lemmas.query(self.body, words))
    }

    fn parse_and_find(&self, query: &str) -> Vec<String> {
        let parser = self.lemmas.query_parser(&self.index, vec![self.body]);
        self.run(&parser.parse_query(query).unwrap())
    }
}

#[test]
fn a_form_finds_the_other_forms_of_its_word() {
    let library = Library::new(lemmas());
    assert_eq!(library.find("matce"), [MOTHERS, CATTLE]);
    assert_eq!(library.find("lidé"), [MAN]);
    assert_eq!(library.find("MATCE stádem"), [CATTLE]);
    assert_eq!(library.find("otec"), NONE);
    assert_eq!(library.find(" ?! "), NONE);
}

#[test]
fn an_ambiguous_word_finds_each_of_its_lemmas() {
    assert_eq!(Library::new(lemmas()).find("ženu"), [WOMAN, CATTLE]);
}

#[test]
fn names_are_found_without_their_capital_and_unknown_ones_by_guess() {
    let library = Library::new(lemmas());
    assert_eq!(library.find("praha"), [WOMAN]);
    assert_eq!(library.find("Brkoťákovi"), [TEACHER]);
    assert_eq!(library.find("Brkoťákem"), [TEACHER]);
}

#[test]
fn accents_may_be_left_out_on_request() {
    assert_eq!(Library::new(lemmas()).find("zenami"), NONE);
    let loose = Library::new(lemmas().with_loose_accents(true));
    assert!(loose.find("zene").contains(&WOMAN.to_owned()));
    assert_eq!(loose.parse_and_find("zene"), [WOMAN]);
    let mut tokenizer = loose.lemmas.tokenizer();
    assert_eq!(tokenizer.token_stream("byt").next().unwrap().text, "byt");
    assert_eq!(loose.find("brkotakovi"), [TEACHER]);
}

#[test]
fn roots_join_a_family_on_request() {
    assert_eq!(Library::new(lemmas()).find("učit"), NONE);
    let library = Library::new(lemmas().with_roots(true));
    assert_eq!(library.find("učitelům"), [TEACHER]);
    assert_eq!(library.parse_and_find("učení"), [TEACHER]);
}

#[test]
fn two_spellings_of_a_word_are_one_term() {
    let mut tokenizer = lemmas().tokenizer();
    for word in ["balkónu", "balkonem"] {
        let mut stream = tokenizer.token_stream(word);
        assert_eq!(stream.next().unwrap().text, "balkon");
    }
}

#[test]
fn the_query_language_has_phrases_and_other_fields() {
    let library = Library::new(lemmas());
    assert_eq!(library.parse_and_find("\"mladé matce\""), [MOTHERS]);
    assert_eq!(library.parse_and_find("matce -stádo"), [MOTHERS]);
    assert_eq!(library.parse_and_find("ženu"), [WOMAN]);
    assert_eq!(library.parse_and_find("id:No-2"), [MAN]);
}

#[test]
fn the_word_is_highlighted_as_it_is_written() {
    let library = Library::new(lemmas());
    let searcher = library.index.reader().unwrap().searcher();
    let query = library.lemmas.query(library.body, "ženu");
    let snippets = SnippetGenerator::create(&searcher, &query, library.body).unwrap();
    let snippet = snippets.snippet("Viděl 👍 z\u{30c}enu a muže");
    assert_eq!(snippet.to_html(), "Viděl 👍 <b>z\u{30c}enu</b> a muže");
}

#[test]
fn all_lemmas_of_a_word_share_its_position_and_offsets() {
    let mut tokens = Vec::new();
    let mut tokenizer = lemmas().tokenizer();
    tokenizer
        .token_stream("„Ženu“ krávy")
        .process(&mut |token| {
            let offsets = token.offset_from..token.offset_to;
            tokens.push((token.text.clone(), token.position, offsets));
        });
    let expected = [("žena", 0, 3..8), ("hnát", 0, 3..8), ("kráva", 1, 12..18)];
    let expected = expected.map(|(term, position, offsets)| (term.to_owned(), position, offsets));
    assert_eq!(tokens, expected);
}

#[test]
fn the_filter_follows_any_tokenizer() {
    let builder = TextAnalyzer::builder(SimpleTokenizer::default());
    let mut analyzer = builder.filter(lemmas()).build();
    let mut terms = Vec::new();
    let mut stream = analyzer.token_stream("S_matkami, lidmi");
    stream.process(&mut |token| terms.push(token.text.clone()));
    assert!(terms.ends_with(&["matka".to_owned(), "člověk".to_owned()]));
}

#[test]
fn queries_pass_through_the_filters_that_follow() {
    let library = Library::registered(lemmas(), |lemmas, index| {
        let folded = TextAnalyzer::builder(lemmas.tokenizer()).filter(AsciiFoldingFilter);
        index
            .tokenizers()
            .register(Lemmas::TOKENIZER, folded.build());
    });
    assert_eq!(library.find("ženě"), [WOMAN]);
    assert_eq!(library.find("ženu"), [WOMAN, CATTLE]);
    assert_eq!(library.parse_and_find("ženu"), [WOMAN]);
}

#[test]
fn a_query_keeps_its_own_settings() {
    let mut library = Library::new(lemmas());
    library.lemmas = lemmas().with_loose_accents(true);
    assert_eq!(library.find("zenami"), [WOMAN]);
    assert_eq!(library.parse_and_find("zenami"), [WOMAN]);
}

#[test]
fn stems_join_words_of_one_sense_and_stop_words_count_for_nothing() {
    let library = Library::new(lemmas().with_stems(true).with_stop_words(false));
    assert_eq!(library.find("učitelský"), [TEACHER]);
    assert_eq!(library.find("vyučovat"), NONE);
    assert_eq!(library.find("pro bydlení"), [WOMAN]);
    assert_eq!(library.find("v"), NONE);
    assert_eq!(library.parse_and_find("\"bydlet u Prahy\""), [WOMAN]);
}
