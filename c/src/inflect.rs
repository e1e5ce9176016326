//! The inflection of phrases: options as a request, and an answer with its alternatives as items.

use std::ffi::c_char;
use std::iter;

use tvar::inflect::{Clues, Gender, Kind, Request};

use crate::analyzer::Analyzer;
use crate::boundary::{self, c_string};
use crate::error::Error;
use crate::options::Options;
use crate::result::{Item, Items};

type Setter = fn(Request, &str) -> Request;

/// The options whose text goes into the request as it is.
const SETTERS: [(&str, Setter); 8] = [
    ("case", |request, it| request.case(it)),
    ("number", |request, it| request.number(it)),
    ("gender", |request, it| request.gender(it)),
    ("kind", |request, it| request.kind(it)),
    ("from_case", |request, it| request.from_case(it)),
    ("count", |request, it| request.count(it)),
    ("preposition", |request, it| request.preposition(it)),
    ("where", |request, it| request.whereabouts(it)),
];
const OTHER_OPTIONS: [&str; 4] = ["words", "guess", "given_name", "surname"];

/// A phrase or a name in another case. Item 0 is the answer, and any others are its alternatives.
///
/// Fields: text, gender, kind; for item 0 also doubt.
///
///   case=5           the case to put it in, by number or by name
///   number=plural    by default the phrase keeps its own
///   gender=feminine  the gender that it is known to have
///   kind=person      what it is known to name: a person, a place or a thing
///   from_case=2      the case that it is given in
///   count=5          puts a number first, with which the phrase agrees
///   words=true       spells numbers out
///   preposition=v    puts a preposition first, in the form that the next word needs
///   where=to         puts first the preposition that a place takes for "at", "to" or "from"
///   given_name=Eva   the given name of the person whose name the phrase is
///   surname=true     says that the phrase is a surname
///   guess=false      leaves an uncertain phrase as it was given, with its doubt
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tvar_inflect(
    analyzer: Option<&Analyzer>,
    phrase: *const c_char,
    options: *const *const c_char,
    error: *mut *mut Error,
) -> Option<Box<Items>> {
    // SAFETY: The caller keeps the rules of tvar.h.
    unsafe { boundary::call(analyzer, ("the phrase", phrase), options, error, inflect) }
}

fn inflect(analyzer: &Analyzer, phrase: &str, options: &Options<'_>) -> Result<Items, Error> {
    let request = request(options)?;
    let clues = Clues::new()
        .given_name(options.get("given_name").unwrap_or_default())
        .surname(options.flag("surname")?.unwrap_or(false));
    let prepared = analyzer.inflector()?.prepare(&request);
    let prepared = prepared.map_err(Error::in_options)?;
    let inflection = prepared.inflect_with(phrase, clues)?;
    let answer = Item {
        doubt: inflection.doubt().map(|doubt| c_string(doubt.as_str())),
        ..item(inflection.text(), inflection.gender(), inflection.kind())
    };
    let alternatives = inflection.alternatives().iter();
    let alternatives = alternatives.map(|it| item(it.text(), it.gender(), it.kind()));
    Ok(iter::once(answer).chain(alternatives).collect())
}

fn request(options: &Options<'_>) -> Result<Request, Error> {
    options.allow(&[&SETTERS.map(|(name, _)| name)[..], &OTHER_OPTIONS].concat())?;
    let mut request = Request::new()
        .in_words(options.flag("words")?.unwrap_or(false))
        .guess(options.flag("guess")?.unwrap_or(true));
    for (name, set) in SETTERS {
        if let Some(value) = options.get(name) {
            request = set(request, value);
        }
    }
    Ok(request)
}

fn item(text: &str, gender: Option<Gender>, kind: Option<Kind>) -> Item {
    Item {
        gender: gender.map(|gender| c_string(gender.as_str())),
        kind: kind.map(|kind| c_string(kind.as_str())),
        ..Item::new(text)
    }
}
