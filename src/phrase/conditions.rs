//! What a terminal asks of a word beside its tag: the qualifiers in `( )` and `< >`.
//!
//! In version 1 of the notation a qualifier is one word, a file or a regular expression, as FreeLing
//! has it: `<pan paní>` is one lemma with a space. From version 2 it is two lemmas, and a qualifier
//! may also ask for a part of a word, a shape or a feature.

use std::borrow::Cow;

use compact_str::CompactString;
use regex::Regex;
use rustc_hash::FxHashMap;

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

#[derive(Clone, Copy)]
pub(crate) struct Reading<'w> {
    pub(crate) lemma: &'w str,
    pub(crate) tag: &'w [u8],
    pub(crate) features: Features,
    pub(crate) is_guess: bool,
    pub(crate) cost: u32,
}

#[derive(Debug)]
struct Condition {
    is_of_form: bool,
    is_negated: bool,
    test: Test,
}

#[derive(Debug)]
enum Test {
    /// The whole words of the list are in the index of all conditions.
    Listed(Vec<Part>),
    Matching(Regex),
    Shaped(Vec<Shape>),
    Featured(Features),
    Guessed,
}

/// What `ne*`, `*,*` and `*ová` ask for.
#[derive(Debug)]
enum Part {
    Beginning(String),
    Middle(String),
    End(String),
}

impl Part {
    /// `None` for a whole word.
    fn read(word: &str) -> Option<Self> {
        let letters = Some(word.trim_matches('*')).filter(|it| !it.is_empty())?;
        match (word.starts_with('*'), word.ends_with('*')) {
            (false, true) => Some(Self::Beginning(letters.to_owned())),
            (true, true) => Some(Self::Middle(letters.to_owned())),
            (true, false) => Some(Self::End(letters.to_owned())),
            (false, false) => None,
        }
    }

    fn is_in(&self, word: &str) -> bool {
        match self {
            Self::Beginning(start) => word.starts_with(start),
            Self::Middle(middle) => word.contains(middle),
            // Most words differ in their last byte, which is quick to see.
            Self::End(end) => {
                word.as_bytes().last() == end.as_bytes().last() && word.ends_with(end)
            }
        }
    }
}

/// For each word, the numbers of the conditions that list it. One look-up answers them all.
type Index = FxHashMap<CompactString, Vec<usize>>;

/// All the conditions of a grammar.
#[derive(Debug, Default)]
pub(super) struct Conditions {
    all: Vec<Condition>,
    /// By the qualifier and, if that names a file, the file that it stands in.
    numbers: FxHashMap<(Qualifier, String), usize>,
    /// In small letters.
    forms: Index,
    lemmas: Index,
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
        let mut is_negated = qualifier.is_negated;
        let test = match qualifier.notation {
            Notation::Regex => Test::Matching(whole_match(&text)?),
            Notation::File => {
                let list = setting.folder.open(from, &qualifier.text)?.text;
                let lines = list.split(['\n', '\r']).filter(|it| !it.starts_with("% "));
                self.list(lines, is_of_form, setting)
            }
            Notation::Word if setting.version == 1 => self.list([&*text], is_of_form, setting),
            Notation::Word => {
                let denied = text.strip_prefix('!').filter(|rest| !rest.is_empty());
                is_negated = denied.is_some();
                let text = denied.unwrap_or(&text);
                match property(text, is_of_form, setting.tagset) {
                    Some(test) => test?,
                    None => self.list(text.split_whitespace(), is_of_form, setting),
                }
            }
        };
        self.numbers.insert(key, self.all.len());
        self.all.push(Condition {
            is_of_form,
            is_negated,
            test,
        });
        Ok(self.all.len() - 1)
    }

    /// Enters the words of the next condition in the index.
    fn list<'w>(
        &mut self,
        words: impl IntoIterator<Item = &'w str>,
        is_of_form: bool,
        setting: Setting<'_>,
    ) -> Test {
        let mut parts = Vec::new();
        for word in words.into_iter().map(|word| composed(word.trim())) {
            let (index, word) = match is_of_form {
                true => (&mut self.forms, CompactString::from_str_to_lowercase(&word)),
                false => (&mut self.lemmas, CompactString::new(word)),
            };
            match Part::read(&word).filter(|_| setting.version > 1) {
                Some(part) => parts.push(part),
                None => index.entry(word).or_default().push(self.all.len()),
            }
        }
        Test::Listed(parts)
    }

    pub(super) fn is_of_form(&self, number: usize) -> bool {
        self.all[number].is_of_form
    }

    /// Whether it holds only for the forms that the index has for it.
    pub(super) fn lists_forms(&self, number: usize) -> bool {
        let condition = &self.all[number];
        let is_whole = matches!(&condition.test, Test::Listed(parts) if parts.is_empty());
        is_whole && condition.is_of_form && !condition.is_negated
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

/// The latest verdict on each condition, with the number of the [`Subject`] that it is about.
#[derive(Debug, Default)]
pub(super) struct Verdicts {
    latest: Vec<(u64, bool)>,
    subjects: u64,
}

/// A form or a lemma, with what has been found out about it.
#[derive(Default)]
struct Subject<'t> {
    number: u64,
    text: Cow<'t, str>,
    shape: Option<Shape>,
    /// Its spelling in the index, and the conditions that list it.
    listing: Option<(CompactString, &'t [usize])>,
}

impl<'t> Subject<'t> {
    fn listing(&mut self, index: &'t Index, is_form: bool) -> &(CompactString, &'t [usize]) {
        self.listing.get_or_insert_with(|| {
            let spelling = match is_form {
                true => CompactString::from_str_to_lowercase(&self.text),
                false => CompactString::new(&self.text),
            };
            let lists = index.get(&spelling).map_or(&[][..], Vec::as_slice);
            (spelling, lists)
        })
    }
}

/// Tries conditions on the readings of one word, and none twice on the same form or lemma.
pub(super) struct Trial<'t> {
    conditions: &'t Conditions,
    verdicts: &'t mut Verdicts,
    form: Subject<'t>,
    lemma: Subject<'t>,
    reading: Option<Reading<'t>>,
}

impl Verdicts {
    fn subject<'t>(&mut self, text: &'t str) -> Subject<'t> {
        self.subjects += 1;
        Subject {
            number: self.subjects,
            text: composed(text),
            ..Subject::default()
        }
    }
}

impl<'t> Trial<'t> {
    pub(super) fn new(
        conditions: &'t Conditions,
        verdicts: &'t mut Verdicts,
        form: &'t str,
    ) -> Self {
        verdicts.latest.resize(conditions.all.len(), (0, false));
        Self {
            conditions,
            form: verdicts.subject(form),
            verdicts,
            lemma: Subject::default(),
            reading: None,
        }
    }

    /// The numbers of the conditions that list the word's form.
    pub(super) fn lists_with_form(&mut self) -> &'t [usize] {
        self.form.listing(&self.conditions.forms, true).1
    }

    pub(super) fn turn_to(&mut self, reading: Reading<'t>) {
        let entry = |it: Reading<'t>| (it.features, it.is_guess, it.lemma);
        if self.reading.replace(reading).map(entry) != Some(entry(reading)) {
            self.lemma = self.verdicts.subject(reading.lemma);
        }
    }

    #[inline]
    pub(super) fn all_hold(&mut self, numbers: &[usize]) -> bool {
        numbers.iter().all(|&number| {
            let (subject, verdict) = self.verdicts.latest[number];
            let is_known = subject == self.form.number || subject == self.lemma.number;
            if is_known && subject > 0 {
                verdict
            } else {
                self.holds(number)
            }
        })
    }

    /// Kept out of line, so that a known verdict costs next to nothing.
    #[inline(never)]
    fn holds(&mut self, number: usize) -> bool {
        let condition = &self.conditions.all[number];
        let (subject, index) = match condition.is_of_form {
            true => (&mut self.form, &self.conditions.forms),
            false => (&mut self.lemma, &self.conditions.lemmas),
        };
        let is_found = match &condition.test {
            Test::Listed(parts) => {
                let (spelling, lists) = subject.listing(index, condition.is_of_form);
                lists.contains(&number) || parts.iter().any(|part| part.is_in(spelling))
            }
            Test::Matching(regex) => regex.is_match(&subject.text),
            Test::Shaped(shapes) => shapes.contains(
                subject
                    .shape
                    .get_or_insert_with(|| Shape::of(&subject.text)),
            ),
            Test::Featured(features) => self.reading.is_some_and(|it| features.meets(it.features)),
            Test::Guessed => self.reading.is_some_and(|it| it.is_guess),
        };
        let verdict = is_found != condition.is_negated;
        self.verdicts.latest[number] = (subject.number, verdict);
        verdict
    }
}
