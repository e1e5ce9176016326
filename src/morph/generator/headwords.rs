//! Answers for what users type as a lemma and the lexicon does not hold as one: *lidé*, *bát se*.

use super::{Generator, Request};
use crate::data::headwords::Headwords;
use crate::morph::parser::Parser;
use crate::morph::settings::Settings;
use crate::morph::table::Table;
use crate::tag::Shape;

/// A word that a headword belongs to.
struct Owner<'h> {
    lemma: String,
    /// The tags of the forms that the headword stands for.
    stands_for: &'h Shape,
    is_strict: bool,
}

impl Generator {
    /// Leaves the forms that match as the parser's readings, and tells whether there are any.
    /// A headword that `is_lemma` too stands for its own forms alone: šaty has no singular šat.
    pub(super) fn generate_for_headword(
        &mut self,
        parser: &mut Parser,
        request: Request<'_>,
        is_lemma: bool,
    ) -> bool {
        let Ok(headwords) = request.data.headwords() else {
            return false;
        };
        if let Some((lemma, particle)) = split_particle(headwords, request.lemma) {
            let is_found = self.generate(parser, Request { lemma, ..request }).is_ok();
            return is_found && append_particle(parser, headwords, particle);
        }
        let settings = Settings {
            guesses: false,
            ..request.settings
        };
        for owner in owners(parser, headwords, request) {
            let for_owner = Request {
                lemma: &owner.lemma,
                settings,
                ..request
            };
            if self.generate_for_lemma(parser, for_owner).is_err() {
                continue;
            }
            let forms = &mut parser.readings;
            if is_lemma
                || owner.is_strict
                || forms.iter().any(|form| owner.stands_for.fits(form.tag))
            {
                forms.retain(|form| owner.stands_for.fits(form.tag));
            }
            if !forms.is_empty() {
                return true;
            }
        }
        false
    }
}

/// The lemma of the likeliest word that the request's lemma is a headword of.
pub(super) fn lemma_meant(parser: &mut Parser, request: Request<'_>) -> Option<String> {
    let headwords = request.data.headwords().ok()?;
    if let Some((lemma, _)) = split_particle(headwords, request.lemma) {
        return Some(lemma.to_owned());
    }
    let likeliest = owners(parser, headwords, request).into_iter().next()?;
    Some(likeliest.lemma)
}

/// If a particle followed the lemma, keeps the tables of the words that take it, and tells them.
pub(super) fn attach_particle(tables: &mut Vec<Table>, request: Request<'_>) {
    let Ok(headwords) = request.data.headwords() else {
        return;
    };
    let Some((_, particle)) = split_particle(headwords, request.lemma) else {
        return;
    };
    let takes_it = |table: &Table| {
        let mut particles = headwords.particles.iter();
        particles.any(|(word, tags)| word == particle && tags.fits(table.tag))
    };
    if tables.iter().any(takes_it) {
        tables.retain(takes_it);
        for table in tables {
            table.particle = Some(particle.to_owned());
        }
    }
}

/// The words that the request's lemma may be a headword of, the likeliest first.
fn owners<'h>(
    parser: &mut Parser,
    headwords: &'h Headwords,
    request: Request<'_>,
) -> Vec<Owner<'h>> {
    let mut owners = Vec::new();
    parser.parse_word(request.data, request.lemma);
    parser.read_off(request.data, None);
    for reading in parser
        .results()
        .filter(|found| found.lemma != request.lemma)
    {
        let fitting = headwords
            .forms
            .iter()
            .find(|form| form.tags.fits(reading.tag));
        owners.extend(fitting.map(|form| Owner {
            lemma: reading.lemma.to_owned(),
            stands_for: &form.stands_for,
            is_strict: form.is_strict,
        }));
    }
    let words = request.data.lemmas().lexemes(request.lemma).into_iter();
    for source in words.filter_map(|word| word.source) {
        let mut derivations = headwords.derivations.iter();
        let fitting = derivations.find(|(name, _)| *name == source.derivation);
        owners.extend(fitting.map(|(_, stands_for)| Owner {
            lemma: source.lemma.into(),
            stands_for,
            is_strict: true,
        }));
    }
    owners
}

/// The lemma and the particle after it, if that is what was typed.
fn split_particle<'t>(headwords: &Headwords, typed: &'t str) -> Option<(&'t str, &'t str)> {
    let (lemma, particle) = typed.split_once(char::is_whitespace)?;
    let particle = particle.trim();
    let is_known = headwords.particles.iter().any(|(word, _)| word == particle);
    is_known.then_some((lemma, particle))
}

/// Keeps the forms that the particle may follow, and tells whether there are any.
fn append_particle(parser: &mut Parser, headwords: &Headwords, particle: &str) -> bool {
    parser.readings.retain(|form| {
        let mut particles = headwords.particles.iter();
        particles.any(|(word, tags)| word == particle && tags.fits(form.tag))
    });
    let text = &mut parser.chart.text;
    for form in parser.readings.iter_mut() {
        let phrase = format!("{} {particle}", text.get(form.form));
        form.form = text.write(|text| text.push_str(&phrase));
    }
    !parser.readings.is_empty()
}
