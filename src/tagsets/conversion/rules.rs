//! The rules of a conversion, applied forwards to a reading and backwards to a request.
//!
//! Only the forward direction is written down. Backwards, the rules tell which of the language's
//! own tags may come out as the tag asked for; the forms with those tags are then converted, and
//! kept if they do. So the two directions cannot disagree.

use std::sync::OnceLock;

use rustc_hash::FxHashSet;

use super::agreement::Agreement;
use super::notation::Notation;
use crate::ReadingRef;
use crate::tag::{BLANK, Decision, Shape, Tag, TagPattern, Tagset, Values};

/// How many tags one reading is spelt out as, at most. Four genders, two numbers and seven cases
/// make 56; the limit keeps a mistaken file from making millions.
const MOST_TAGS: usize = 1024;

#[derive(Debug)]
pub(super) struct Rules {
    pub(super) notation: Notation,
    pub(super) rules: Vec<Rule>,
    /// For each value of the first position, the numbers of the rules that allow it.
    by_first_value: OnceLock<Vec<Vec<usize>>>,
    /// For some own tags, values that their converted tags never have together.
    pub(super) exclusions: Vec<(Shape, Shape)>,
    /// The own marks of clitics, each with the converted values that ask for it.
    pub(super) clitics: Vec<(TagPattern, Shape)>,
    pub(super) agreements: Vec<Agreement>,
    pub(super) lemmas: Vec<OtherLemma>,
}

/// The lemma that this tagset's dictionary has for some own tags of some words.
#[derive(Debug)]
pub(super) struct OtherLemma {
    pub(super) shape: Shape,
    pub(super) words: Vec<Words>,
    pub(super) lemma: String,
}

#[derive(Debug)]
pub(super) struct Rule {
    pub(super) effect: Effect,
    /// The own tags that it applies to.
    pub(super) shape: Shape,
    /// A word must be among all of these.
    pub(super) words: Vec<Words>,
    pub(super) settings: Vec<Setting>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Effect {
    /// Sets positions of the tag that is written.
    Set,
    /// Writes one more tag, which differs from the first in these positions.
    Also,
    /// Lets a request have these values in place of those that are written.
    Accept,
}

/// A position and its values, each of which makes a tag of its own.
#[derive(Debug)]
pub(super) struct Setting {
    pub(super) position: usize,
    pub(super) values: Vec<u8>,
}

/// The words that a rule applies to.
#[derive(Debug)]
pub(super) enum Words {
    Lemmas(FxHashSet<String>),
    FormEndings(Vec<String>),
    LemmaEndings(Vec<String>),
    Capitalized,
    Guessed,
    /// Those whose form is the lemma itself.
    OwnLemma,
    /// Those whose entry has just these values of a feature.
    Feature(String, Vec<String>),
}

impl Words {
    fn include(&self, own: &Tagset, reading: ReadingRef<'_>) -> bool {
        match self {
            Self::Lemmas(lemmas) => lemmas.contains(reading.lemma()),
            Self::FormEndings(endings) => ends_in(reading.form(), endings),
            Self::LemmaEndings(endings) => ends_in(reading.lemma(), endings),
            Self::Capitalized => reading.lemma().starts_with(char::is_uppercase),
            Self::Guessed => reading.is_guess(),
            Self::OwnLemma => reading.form().to_lowercase() == reading.lemma().to_lowercase(),
            Self::Feature(name, values) => {
                let found = own.feature_values(reading.features(), name);
                found.eq(values.iter().map(String::as_str))
            }
        }
    }
}

fn ends_in(word: &str, endings: &[String]) -> bool {
    let word = word.to_lowercase();
    endings.iter().any(|ending| word.ends_with(ending))
}

impl Rule {
    fn applies(&self, effect: Effect, own: &Tagset, reading: ReadingRef<'_>) -> bool {
        self.effect == effect
            && self.shape.fits(reading.tag())
            && self.words.iter().all(|words| words.include(own, reading))
    }

    fn setting(&self, position: usize) -> Option<&Setting> {
        let mut settings = self.settings.iter();
        settings.find(|setting| setting.position == position)
    }
}

impl Rules {
    /// The conversion that changes nothing.
    pub(super) fn identity(own: &Tagset) -> Self {
        Self {
            notation: Notation {
                tagset: own.clone(),
                letters: Vec::new(),
            },
            rules: Vec::new(),
            by_first_value: OnceLock::new(),
            exclusions: Vec::new(),
            clitics: Vec::new(),
            agreements: Vec::new(),
            lemmas: Vec::new(),
        }
    }

    pub(super) fn lemma(&self, own: &Tagset, reading: ReadingRef<'_>) -> Option<&str> {
        let applies = |rule: &&OtherLemma| {
            rule.shape.fits(reading.tag())
                && rule.words.iter().all(|words| words.include(own, reading))
        };
        self.lemmas.iter().rfind(applies).map(|rule| &*rule.lemma)
    }

    /// The rules that the tag's part of speech does not rule out.
    fn rules_for(&self, tag: Tag) -> impl Iterator<Item = &Rule> {
        let allowing = |value: u8| {
            let allows =
                |&(position, values): &(usize, Values)| position > 0 || values.holds(value);
            let fits = |&number: &usize| self.rules[number].shape.0.iter().all(allows);
            (0..self.rules.len()).filter(fits).collect()
        };
        let all = self
            .by_first_value
            .get_or_init(|| (0..=u8::MAX).map(allowing).collect());
        let numbers = all[usize::from(tag.get(0))].iter();
        numbers.map(|&number| &self.rules[number])
    }

    /// The tags that are written for a reading; at least one.
    pub(super) fn written(&self, own: &Tagset, reading: ReadingRef<'_>) -> Vec<Tag> {
        let applying = |effect| {
            let rules = self.rules_for(reading.tag());
            rules.filter(move |rule| rule.applies(effect, own, reading))
        };
        let start = match self.notation.is_positional() {
            true => reading.tag(),
            false => self.notation.blank(),
        };
        let mut settings: Vec<&Setting> = Vec::new();
        for rule in applying(Effect::Set) {
            settings.retain(|earlier| rule.setting(earlier.position).is_none());
            settings.extend(&rule.settings);
        }
        settings.sort_by_key(|setting| setting.position);
        let mut tags = spell_out(start, settings);
        let first = tags[0];
        for rule in applying(Effect::Also) {
            tags.extend(spell_out(first, &rule.settings));
        }
        for (shape, excluded) in &self.exclusions {
            if shape.fits(reading.tag()) {
                tags.retain(|&tag| !excluded.fits(tag));
            }
        }
        if tags.is_empty() {
            tags.push(first);
        }
        tags
    }

    /// Whether a written tag matches once it takes values that are accepted for its reading.
    pub(super) fn is_accepted(
        &self,
        own: &Tagset,
        reading: ReadingRef<'_>,
        mut tag: Tag,
        asked: &TagPattern,
    ) -> bool {
        let rules = self.rules.iter();
        let accepting = rules.filter(|rule| rule.applies(Effect::Accept, own, reading));
        for Setting { position, values } in accepting.flat_map(|rule| &rule.settings) {
            let is_asked = |value: u8| asked.allows(*position, value);
            if !is_asked(tag.get(*position))
                && let Some(&value) = values.iter().find(|&&value| is_asked(value))
            {
                tag.set(*position, value);
            }
        }
        asked.matches(tag)
    }

    /// The own tags that may be written or accepted as one of those asked for.
    pub(super) fn sources(&self, own: &Tagset, asked: &TagPattern) -> TagPattern {
        let positions = asked.shape().0.into_iter();
        let decisions = positions.map(|(position, _)| self.decision(asked, position));
        TagPattern::from_decisions(own, asked.as_str(), decisions.collect())
    }

    /// The generator adds a clitic only for a pattern that spells out its mark.
    pub(super) fn clitics_asked(&self, asked: &TagPattern) -> impl Iterator<Item = &TagPattern> {
        let is_asked = |&(position, values): &(usize, Values)| {
            asked
                .only_value(position)
                .is_some_and(|value| values.holds(value))
        };
        let clitics = self.clitics.iter();
        let wanted = clitics.filter(move |(_, converted)| converted.0.iter().all(is_asked));
        wanted.map(|(mark, _)| mark)
    }

    /// A pattern does not see the word, so a rule for some words can admit a tag but not refuse it.
    fn decision(&self, asked: &TagPattern, position: usize) -> Decision {
        let is_asked = |value: u8| asked.allows(position, value);
        let mut additions = Vec::new();
        let mut verdicts = Vec::new();
        for rule in self.rules.iter().rev() {
            let Some(setting) = rule.setting(position) else {
                continue;
            };
            let admits = setting.values.iter().any(|&value| is_asked(value));
            if rule.effect != Effect::Set {
                additions.extend(admits.then(|| (rule.shape.clone(), true)));
            } else if admits || rule.words.is_empty() {
                verdicts.push((rule.shape.clone(), admits));
            }
        }
        // Where no rule sets it, a position keeps its own value, and an attribute does not apply.
        let otherwise = if self.notation.is_positional() {
            let values = Values::ALL.iter().filter(|&value| is_asked(value));
            (Shape(vec![(position, values.collect())]), true)
        } else {
            (Shape(Vec::new()), is_asked(BLANK))
        };
        let cases = additions.into_iter().chain(verdicts).chain([otherwise]);
        Decision(cases.collect())
    }
}

/// A tag for each combination of the settings' values.
fn spell_out<'a>(start: Tag, settings: impl IntoIterator<Item = &'a Setting>) -> Vec<Tag> {
    let mut tags = vec![start];
    for setting in settings {
        if let [value] = setting.values[..] {
            for tag in &mut tags {
                tag.set(setting.position, value);
            }
            continue;
        }
        let with_each_value = |mut tag: Tag| {
            setting.values.iter().map(move |&value| {
                tag.set(setting.position, value);
                tag
            })
        };
        let combinations = tags.into_iter().flat_map(with_each_value);
        tags = combinations.take(MOST_TAGS).collect();
    }
    tags
}
