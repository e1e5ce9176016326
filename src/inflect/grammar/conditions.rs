//! What a terminal asks of a word beside its tag: the qualifiers in `( )` and `< >`.

use regex::Regex;
use rustc_hash::FxHashSet;

use super::super::name_type::feature_values;
use super::super::spelling::Shape;
use super::super::words::{Analysis, Word};
use crate::chunk::grammar::{Notation, Qualifier, whole_match};
use crate::grammar::composed;
use crate::{Features, Tagset};

#[derive(Debug)]
pub(super) struct Condition {
    pub(super) is_of_form: bool,
    is_negated: bool,
    test: Test,
}

#[derive(Debug)]
enum Test {
    Listed(WordList),
    Matching(Regex),
    Shaped(Vec<Shape>),
    Featured(Features),
    Guessed,
}

/// Whole words, and the parts that `*ová`, `ne*` and `*,*` ask for.
#[derive(Debug, Default)]
struct WordList {
    whole: FxHashSet<String>,
    beginnings: Vec<String>,
    middles: Vec<String>,
    ends: Vec<String>,
}

impl WordList {
    fn add(&mut self, word: String, takes_stars: bool) {
        let letters = word.trim_matches('*');
        if !takes_stars || letters.is_empty() || letters.len() == word.len() {
            self.whole.insert(word);
            return;
        }
        let parts = match (word.starts_with('*'), word.ends_with('*')) {
            (true, true) => &mut self.middles,
            (true, false) => &mut self.ends,
            (false, _) => &mut self.beginnings,
        };
        parts.push(letters.to_owned());
    }

    fn holds(&self, word: &str) -> bool {
        self.whole.contains(word)
            || self.ends.iter().any(|end| word.ends_with(end))
            || self.beginnings.iter().any(|start| word.starts_with(start))
            || self.middles.iter().any(|middle| word.contains(middle))
    }
}

impl Condition {
    /// `list` is the text of the file that the qualifier names, if it names one.
    pub(super) fn read(
        qualifier: &Qualifier,
        list: &str,
        version: u8,
        tagset: &Tagset,
    ) -> Result<Self, String> {
        let text = composed(&qualifier.text);
        let is_plain = version < 2;
        let listed = |words: &mut dyn Iterator<Item = &str>| {
            let mut list = WordList::default();
            for word in words.map(|word| composed(word.trim())) {
                match qualifier.is_of_form {
                    true => list.add(word.to_lowercase(), !is_plain),
                    false => list.add(word.into_owned(), !is_plain),
                }
            }
            Test::Listed(list)
        };
        let mut is_negated = qualifier.is_negated;
        let test = match qualifier.notation {
            Notation::Regex => Test::Matching(whole_match(&text)?),
            Notation::File => {
                let lines = list.split(['\n', '\r']);
                listed(&mut lines.filter(|line| !line.starts_with("% ")))
            }
            Notation::Word if is_plain => listed(&mut std::iter::once(&*text)),
            Notation::Word => {
                let denied = text.strip_prefix('!').filter(|rest| !rest.is_empty());
                is_negated = denied.is_some();
                let text = denied.unwrap_or(&text);
                match property(text, qualifier.is_of_form, tagset) {
                    Some(test) => test?,
                    None => listed(&mut text.split_whitespace()),
                }
            }
        };
        Ok(Self {
            is_of_form: qualifier.is_of_form,
            is_negated,
            test,
        })
    }

    pub(super) fn holds(&self, word: &Word, analysis: &Analysis) -> bool {
        let text = match self.is_of_form {
            true => &word.form,
            false => &analysis.lemma,
        };
        let is_found = match &self.test {
            Test::Listed(words) if self.is_of_form => words.holds(&word.lowercased),
            Test::Listed(words) => words.holds(text),
            Test::Matching(regex) => regex.is_match(text),
            Test::Shaped(shapes) if self.is_of_form => shapes.contains(&word.shape),
            Test::Shaped(shapes) => shapes.contains(&Shape::of(text)),
            Test::Featured(features) => features.meets(analysis.features),
            Test::Guessed => analysis.is_guess,
        };
        is_found != self.is_negated
    }
}

/// Reads `Shape=Title,Upper`, `NameType=Giv` or `Origin=Guess`; `None` for a list of words.
fn property(text: &str, is_of_form: bool, tagset: &Tagset) -> Option<Result<Test, String>> {
    let (name, values) = text.split_once('=')?;
    if name.is_empty() || !name.chars().all(char::is_alphabetic) {
        return None;
    }
    let shapes = || {
        values
            .split(',')
            .map(Shape::named)
            .collect::<Result<_, _>>()
    };
    Some(match (name, is_of_form) {
        ("Shape", _) => shapes().map(Test::Shaped),
        ("Origin", false) if values == "Guess" => Ok(Test::Guessed),
        (_, false) => feature_values(tagset, name, values).map(Test::Featured),
        (_, true) => Err(format!(
            "a form has only a Shape; write `<{text}>` for its lemma"
        )),
    })
}
