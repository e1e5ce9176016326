//! All that JavaScript can ask for.

use serde::Deserialize;
use serde_json::{Map, Value};
use tvar::{Analyzer, AnalyzerBuilder};

use crate::failure::Failure;
use crate::inflect::{self, Row};
use crate::lemmas::{Derivation, LemmaOptions};
use crate::records::json;
use crate::session::{Session, Settings};

/// JSON, unless the call says otherwise.
pub(crate) type Reply = Result<Vec<u8>, Failure>;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Call {
    /// Comes with sources. The reply is their image, which is how the package gets its data.
    Compile(()),
    /// Comes first, with the data.
    Open(Format, Settings),
    /// Comes with a tagger's model.
    Model(()),
    Analyze(String),
    Lemmatize(String, Option<Derivation>),
    SearchKeys(String, LemmaOptions),
    Family(String),
    Generate(String, String),
    Table(String),
    Inflect(Row, inflect::Options),
    Inflection(Row, inflect::Options),
    InflectBatch(Vec<Row>, inflect::Options),
    Sentences(String),
    LemmatizeText(String, bool, LemmaOptions),
    Tag(String),
    TagTokens(Vec<String>),
    Page(String, Map<String, Value>),
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Format {
    Image,
    /// A JSON array of paths and texts. It is a fifth of the image's size, but takes time to compile.
    Sources,
}

impl Format {
    fn builder(self, file: &[u8]) -> Result<AnalyzerBuilder, Failure> {
        let mut builder = Analyzer::builder();
        if let Self::Image = self {
            return Ok(builder.image(file));
        }
        let sources = serde_json::from_slice::<Vec<(String, String)>>(file);
        for (path, text) in sources.map_err(Failure::of_arguments)? {
            builder = builder.source_text(path, text);
        }
        Ok(builder)
    }
}

impl Call {
    pub(crate) fn run(self, file: &[u8], session: &mut Option<Session>) -> Reply {
        match (self, session) {
            (Self::Compile(()), _) => Ok(Format::Sources.builder(file)?.build()?.to_image()?),
            (Self::Open(format, settings), session) => {
                let opened = session.insert(Session::open(format.builder(file)?, &settings)?);
                Ok(json(&opened.language()))
            }
            (_, None) => Err(Failure::new("TvarError", "no data is open")),
            (Self::Model(()), Some(session)) => session.load_model(file),
            (Self::Analyze(word), Some(session)) => session.analyze(word.trim()),
            (Self::Lemmatize(word, derivation), Some(session)) => {
                session.lemmatize(word.trim(), derivation)
            }
            (Self::SearchKeys(word, options), Some(session)) => {
                session.search_keys(word.trim(), options)
            }
            (Self::Family(word), Some(session)) => session.family(word.trim()),
            (Self::Generate(lemma, tags), Some(session)) => {
                session.generate(lemma.trim(), tags.trim())
            }
            (Self::Table(lemma), Some(session)) => session.table(lemma.trim()),
            (Self::Inflect(row, options), Some(session)) => {
                inflect::text(session.inflector()?, &row, &options)
            }
            (Self::Inflection(row, options), Some(session)) => {
                inflect::one(session.inflector()?, &row, &options)
            }
            (Self::InflectBatch(rows, options), Some(session)) => {
                inflect::many(session.inflector()?, &rows, &options)
            }
            (Self::Sentences(text), Some(session)) => session.sentences(&text),
            (Self::LemmatizeText(text, in_context, options), Some(session)) => {
                session.lemmatize_text(&text, in_context, options)
            }
            (Self::Tag(text), Some(session)) => session.tag(&text),
            (Self::TagTokens(tokens), Some(session)) => session.tag_tokens(&tokens),
            (Self::Page(address, parameters), Some(session)) => {
                Ok(json(&session.page()?.answer(&address, parameters)))
            }
        }
    }
}
