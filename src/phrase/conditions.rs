//! What a terminal asks of a word beside its tag: the qualifiers in `( )` and `< >`.
//!
//! In version 1 of the notation a qualifier is one word, a file or a regular expression, as FreeLing
//! has it: `<pan paní>` is one lemma with a space. From version 2 it is two lemmas, and a qualifier
//! may also ask for a part of a word, a shape or a feature.

use std::borrow::Cow;

use compact_str::CompactString;
use regex::Regex;
use rustc_hash::FxHashMap;

use super::Endings;
use super::notation::{File, Folder, Notation, Qualifier};
use super::shape::Shape;
use crate::grammar::composed;
use crate::{Features, Tagset};

/// A token with the lemmas and tags that it may have.
pub(crate) trait TaggedWord {
    fn form(&self) -> &str;
    /// The likeliest first.
    fn readings(&self) -> impl Iterator<Item = Reading<'_>>;
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Reading<'w> {
    pub(crate) lemma: &'w str,
    pub(crate) tag: &'w [u8],
    pub(crate) features: Features,
    pub(crate) is_guess: bool,
    pub(crate) cost: u32,
}

/// What a condition is about. Whatever comes in pairs here is in this order.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Subject {
    Form,
    Lemma,
}

#[derive(Debug)]
struct Condition {
    subject: Subject,
    is_negated: bool,
    test: Test,
}

#[derive(Debug)]
enum Test {
    /// Its words are in the [`Lists`] of its subject.
    Listed,
    /// With the number of its regular expression among those of its subject.
    Matching(usize),
    Shaped(Vec<Shape>),
    Featured(Features),
    Guessed,
}

/// All that conditions can tell about a form or a lemma, but for regular expressions.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Looks {
    shape: Shape,
    /// The numbers of the conditions that list it.
    lists: Vec<usize>,
}

/// What the conditions on one subject list, each with the numbers of those that do.
#[derive(Debug, Default)]
struct Lists {
    words: FxHashMap<CompactString, Vec<usize>>,
    /// `*ová`, `ne*` and `*,*`
    endings: Endings<Vec<usize>>,
    beginnings: Vec<(String, usize)>,
    middles: Vec<(String, usize)>,
}

impl Lists {
    /// With `has_parts`, a star at either end of the word stands for any letters.
    fn add(&mut self, word: &str, has_parts: bool, number: usize) {
        let letters = word.trim_matches('*');
        let is_part = has_parts && !letters.is_empty();
        match (word.starts_with('*'), word.ends_with('*')) {
            (false, true) if is_part => self.beginnings.push((letters.to_owned(), number)),
            (true, true) if is_part => self.middles.push((letters.to_owned(), number)),
            (true, false) if is_part => self.endings.entry(letters).push(number),
            _ => self.words.entry(word.into()).or_default().push(number),
        }
    }

    /// Adds the numbers of the conditions that list a word.
    fn find(&self, word: &str, numbers: &mut Vec<usize>) {
        for listing in self.endings.of(word).chain(self.words.get(word)) {
            numbers.extend(listing);
        }
        // Most words lack even a part's first byte, which is quick to see.
        let bytes = word.as_bytes();
        for (start, number) in &self.beginnings {
            if bytes.first() == start.as_bytes().first() && word.starts_with(start) {
                numbers.push(*number);
            }
        }
        for (middle, number) in &self.middles {
            if bytes.contains(&middle.as_bytes()[0]) && word.contains(middle) {
                numbers.push(*number);
            }
        }
    }
}

/// A list has a form in any capitals, but a lemma as it is.
fn as_listed(word: &str, subject: Subject) -> Cow<'_, str> {
    let is_small = |letter: char| letter.is_lowercase() || letter.is_ascii_punctuation();
    match subject == Subject::Lemma || word.chars().all(is_small) {
        true => word.into(),
        false => word.to_lowercase().into(),
    }
}

/// All the conditions of a grammar.
#[derive(Debug, Default)]
pub(super) struct Conditions {
    all: Vec<Condition>,
    /// By the qualifier and, if that names a file, the file that it stands in.
    numbers: FxHashMap<(Qualifier, String), usize>,
    lists: [Lists; 2],
    regexes: [Vec<Regex>; 2],
}

/// What the meaning of a qualifier depends on.
#[derive(Clone, Copy)]
pub(super) struct Setting<'s> {
    pub(super) version: u8,
    pub(super) tagset: &'s Tagset,
    pub(super) folder: Folder<'s>,
}

impl Conditions {
    /// The number of the condition that a qualifier in the file `from` states.
    pub(super) fn read(
        &mut self,
        qualifier: &Qualifier,
        from: &File,
        setting: Setting<'_>,
    ) -> Result<usize, String> {
        let is_relative = qualifier.notation == Notation::File;
        let file = if is_relative { &from.name } else { "" };
        let key = (qualifier.clone(), file.to_owned());
        if let Some(&known) = self.numbers.get(&key) {
            return Ok(known);
        }
        let (text, is_of_form) = (composed(&qualifier.text), qualifier.is_of_form);
        let subject = if is_of_form {
            Subject::Form
        } else {
            Subject::Lemma
        };
        let mut is_negated = qualifier.is_negated;
        let test = match qualifier.notation {
            Notation::Regex => {
                let regexes = &mut self.regexes[subject as usize];
                regexes.push(whole_match(&text)?);
                Test::Matching(regexes.len() - 1)
            }
            Notation::File => {
                let list = setting.folder.open(from, &qualifier.text)?.text;
                let lines = list.split(['\n', '\r']).filter(|it| !it.starts_with("% "));
                self.list(lines, subject, setting)
            }
            Notation::Word if setting.version == 1 => self.list([&*text], subject, setting),
            Notation::Word => {
                let denied = text.strip_prefix('!').filter(|rest| !rest.is_empty());
                is_negated = denied.is_some();
                let text = denied.unwrap_or(&text);
                match property(text, is_of_form, setting.tagset) {
                    Some(test) => test?,
                    None => self.list(text.split_whitespace(), subject, setting),
                }
            }
        };
        self.numbers.insert(key, self.all.len());
        self.all.push(Condition {
            subject,
            is_negated,
            test,
        });
        Ok(self.all.len() - 1)
    }

    /// Enters the words of the next condition in the lists.
    fn list<'w>(
        &mut self,
        words: impl IntoIterator<Item = &'w str>,
        subject: Subject,
        setting: Setting<'_>,
    ) -> Test {
        let (lists, has_parts) = (&mut self.lists[subject as usize], setting.version > 1);
        for word in words.into_iter().map(|word| composed(word.trim())) {
            lists.add(&as_listed(&word, subject), has_parts, self.all.len());
        }
        Test::Listed
    }

    pub(super) fn is_of_form(&self, number: usize) -> bool {
        self.all[number].subject == Subject::Form
    }

    /// `None` for a condition of another kind.
    pub(super) fn as_regex(&self, number: usize) -> Option<RegexCondition> {
        let Condition {
            subject,
            is_negated,
            test: Test::Matching(regex),
        } = self.all[number]
        else {
            return None;
        };
        Some(RegexCondition {
            subject,
            is_negated,
            regex,
        })
    }

    /// Replaces `looks` with those of a form or a lemma.
    pub(super) fn describe(&self, subject: Subject, text: &str, looks: &mut Looks) {
        let text = composed(text);
        looks.shape = Shape::of(&text);
        looks.lists.clear();
        self.lists[subject as usize].find(&as_listed(&text, subject), &mut looks.lists);
    }

    /// Whether a condition holds for a reading whose form and lemma look so, or is a regular
    /// expression.
    #[inline]
    pub(super) fn may_hold(&self, number: usize, looks: &[Looks; 2], reading: Reading<'_>) -> bool {
        let condition = &self.all[number];
        let looks = &looks[condition.subject as usize];
        let is_found = match &condition.test {
            Test::Listed => looks.lists.contains(&number),
            Test::Matching(_) => return true,
            Test::Shaped(shapes) => shapes.contains(&looks.shape),
            Test::Featured(features) => features.meets(reading.features),
            Test::Guessed => reading.is_guess,
        };
        is_found != condition.is_negated
    }
}

/// A regular expression that a whole word must match.
fn whole_match(pattern: &str) -> Result<Regex, String> {
    Regex::new(&format!("^(?:{pattern})$")).map_err(|error| {
        let error = error.to_string();
        let cause = error.lines().last().unwrap_or_default();
        format!("bad regular expression: {}", cause.replace("error: ", ""))
    })
}

/// Reads `Shape=Title,Upper`, `NameType=Giv` or `Origin=Guess`; `None` for a list of words.
fn property(text: &str, is_of_form: bool, tagset: &Tagset) -> Option<Result<Test, String>> {
    let (name, values) = text.split_once('=')?;
    if name.is_empty() || !name.chars().all(char::is_alphabetic) {
        return None;
    }
    Some(match (name, is_of_form) {
        ("Shape", _) => {
            let shapes = values.split(',').map(Shape::named);
            shapes.collect::<Result<_, _>>().map(Test::Shaped)
        }
        ("Origin", false) if values == "Guess" => Ok(Test::Guessed),
        (_, false) => feature_values(tagset, name, values).map(Test::Featured),
        (_, true) => Err(format!(
            "a form has only a Shape; write `<{text}>` for its lemma"
        )),
    })
}

/// Reads some values of a feature, as in `Giv,Sur`.
pub(crate) fn feature_values(
    tagset: &Tagset,
    name: &str,
    values: &str,
) -> Result<Features, String> {
    let mut all = Features::default();
    for value in values.split(',') {
        let unknown = || format!("the tagset declares no feature `{name}={value}`");
        all = all.union(tagset.feature(name, value).ok_or_else(unknown)?);
    }
    Ok(all)
}

/// A condition that takes time, and is therefore tried only where all others hold.
#[derive(Clone, Copy, Debug)]
pub(super) struct RegexCondition {
    subject: Subject,
    is_negated: bool,
    regex: usize,
}

/// Whether the current form and lemma match each regular expression, once that has been tried.
#[derive(Debug, Default)]
pub(super) struct Trial([Vec<Option<bool>>; 2]);

impl Trial {
    /// Call it when there is another form, or another lemma.
    #[inline]
    pub(super) fn start(&mut self, conditions: &Conditions, subject: Subject) {
        let verdicts = &mut self.0[subject as usize];
        verdicts.clear();
        verdicts.resize(conditions.regexes[subject as usize].len(), None);
    }

    #[inline]
    pub(super) fn holds(
        &mut self,
        conditions: &Conditions,
        asked: RegexCondition,
        texts: [&str; 2],
    ) -> bool {
        let subject = asked.subject as usize;
        let is_match =
            || conditions.regexes[subject][asked.regex].is_match(&composed(texts[subject]));
        *self.0[subject][asked.regex].get_or_insert_with(is_match) != asked.is_negated
    }
}
