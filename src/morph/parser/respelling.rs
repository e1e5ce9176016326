//! Words that are stretched, misspelt or written as they are spoken: *moooc, standartní, vokno*.
//!
//! Only a word with no reading comes here. It is respelt by the language's
//! [`Respellings`], with the fewest changes that make a known word of it. That word's readings
//! keep the typed form, and their tags are marked with a register. The grammar itself never has
//! such a form, so it is not generated.

use std::borrow::Cow;

use unicode_normalization::char::decompose_canonical;

use super::{Case, Parser, Word};
use crate::data::Data;
use crate::data::respellings::{Respellings, Rule};
use crate::image::scores::SCORE_PER_CLASS;
use crate::morph::reading::Origin;
use crate::morph::settings::Diacritics;

/// A word of more bytes than this is only taken as it is typed.
const LONGEST_RESPELT: usize = 100;
/// How many rules may change one word.
const MOST_RULES: usize = 2;
/// How many spellings of one word are tried.
const MOST_SPELLINGS: usize = 128;
/// Spelling doubles letters, so it takes more of them to stretch a word.
const SHORTEST_STRETCH: usize = 3;
/// How much rarer a respelt word is than the standard one.
const RESPELT_COST: i32 = 4 * SCORE_PER_CLASS;

/// A spelling that the typed word may stand for.
struct Spelling<'r> {
    text: String,
    /// The highest register that its changes give.
    register: Option<u8>,
    rules: Vec<&'r Rule>,
}

impl Parser {
    /// Gives a word with no readings those of the first of its spellings that has any.
    #[inline(never)]
    pub(super) fn read_respelt(&mut self, data: &Data, word: Word, diacritics: Diacritics) {
        let Ok(table) = data.respellings() else {
            return;
        };
        let typed = self.chart.text.get(word.span);
        let has_capital = word.case != Case::Lower;
        if typed.len() > LONGEST_RESPELT {
            return;
        }
        let small = match has_capital {
            true => Cow::from(typed.to_lowercase()),
            false => typed.into(),
        };
        // Few unknown words have any other spelling to try.
        if !(table.keys.occur_in(&small) || (table.stretched.is_some() && is_stretched(&small))) {
            return;
        }
        // A word that starts small may still have a capital within it.
        for spelling in spellings(table, small.to_lowercase(), has_capital) {
            self.read_spelling(data, &spelling.text, has_capital, diacritics);
            let rules = &spelling.rules;
            self.readings
                .retain(|found| rules.iter().all(|rule| rule.tags.fits(found.tag)));
            if !self.readings.is_empty() {
                return self.mark(data, word, spelling.register);
            }
        }
    }

    fn read_spelling(&mut self, data: &Data, text: &str, has_capital: bool, mode: Diacritics) {
        let first = self.chart.openings.len();
        let span = self.chart.text.write(|all| all.push_str(text));
        self.open(span, 0, 0);
        if has_capital {
            let capitalized = self.chart.text.capitalized(span);
            self.open(capitalized, 0, 0);
        }
        self.parse_openings(data, first);
        self.read_off(data, None);
        if self.readings.is_empty() && mode == Diacritics::Loose {
            self.read_loose(data, self.word_at(span));
        }
    }

    fn mark(&mut self, data: &Data, word: Word, register: Option<u8>) {
        let tagset = &data.image().language.tagset;
        for found in self.readings.iter_mut() {
            found.form = word.span;
            found.origin = Origin::Rule;
            found.score -= RESPELT_COST;
            // An abbreviation stays one, however it is typed.
            if let Some((position, register)) = tagset.register_position.zip(register)
                && !tagset.is_on_request(found.tag)
            {
                found.tag.set(position, register);
            }
        }
        // Readings that differed only in their register are now the same.
        let text = &self.chart.text;
        let mut seen = Vec::new();
        self.readings.retain(|found| {
            let reading = (text.get(found.lemma), found.tag);
            let is_new = !seen.contains(&reading);
            seen.push(reading);
            is_new
        });
    }
}

/// The other spellings of a word in small letters, those with the fewest changes first.
fn spellings(table: &Respellings, typed: String, may_be_name: bool) -> Vec<Spelling<'_>> {
    let unchanged = |text, register| Spelling {
        text,
        register,
        rules: Vec::new(),
    };
    let mut shortened = Vec::new();
    if table.stretched.is_some() && is_stretched(&typed) {
        shortened = unstretched(&typed);
    }
    let mut all = vec![unchanged(typed, None)];
    all.extend((shortened.into_iter()).map(|text| unchanged(text, table.stretched)));
    // The list is its own agenda: each spelling is changed further in its turn.
    let mut next = 0;
    while let Some(source) = all.get(next).filter(|it| it.rules.len() < MOST_RULES) {
        let mut changed = Vec::new();
        for (rule, bytes) in table.matches(&source.text) {
            if !(may_be_name && rule.spares_names) {
                let (before, after) = (&source.text[..bytes.start], &source.text[bytes.end..]);
                changed.push(Spelling {
                    text: [before, &rule.standard, after].concat(),
                    register: source.register.max(Some(rule.register)),
                    rules: [&source.rules[..], &[rule]].concat(),
                });
            }
        }
        all.append(&mut changed);
        all.truncate(MOST_SPELLINGS);
        next += 1;
    }
    all.split_off(1)
}

fn is_stretched(word: &str) -> bool {
    let (mut previous, mut run) = (' ', 0);
    word.chars().any(|letter| {
        run = if letter == previous { run + 1 } else { 1 };
        previous = letter;
        run >= SHORTEST_STRETCH && letter.is_alphabetic()
    })
}

/// The word with each stretch as one letter, as one with no accent, or as two.
fn unstretched(word: &str) -> Vec<String> {
    let letters: Vec<char> = word.chars().collect();
    let runs: Vec<&[char]> = letters.chunk_by(|a, b| bare(*a) == bare(*b)).collect();
    // One letter over and over is a noise or a code: www, xxx.
    if runs.len() < 2 {
        return Vec::new();
    }
    let mut words = vec![String::new()];
    for run in runs {
        let mut choices = vec![String::from_iter(run)];
        if run.len() >= SHORTEST_STRETCH && run[0].is_alphabetic() {
            let accented = run.iter().copied().find(|&letter| letter != bare(letter));
            let single = accented.into_iter().chain([bare(run[0])]);
            choices = single.map(String::from).collect();
            choices.push(String::from_iter(&run[..2]));
        }
        let longer = words
            .iter()
            .flat_map(|start| choices.iter().map(move |end| format!("{start}{end}")));
        words = longer.take(MOST_SPELLINGS).collect();
    }
    words
}

/// A letter without its accent.
fn bare(letter: char) -> char {
    let mut base = None;
    decompose_canonical(letter, |part| base = base.or(Some(part)));
    base.unwrap_or(letter)
}
