//! A word as the tagger sees it, and its features out of context.
//!
//! All of this depends on the form and the readings alone, and on no numbering of the lexicon.

use rustc_hash::FxHashMap;

use super::hash::{self, key};
use super::inventory::{Inventory, TagId, View};
use super::model::Design;
use super::scheme::{Classes, Role, Scheme};
use super::templates::{Keys, Weighed, named_values};
use crate::{Origin, ReadingRef, Tag};

/// A word's later readings are never chosen. This bounds the work for a pair of words.
pub(super) const MOST_READINGS: usize = 96;
/// A set of a word's readings, with a bit for each.
pub(super) type Readings = u128;

named_values! {
    /// The facts about a reading out of context, with the [`Cues`] of its word.
    struct OwnFacts of u32 {
        form,
        ambiguity,
        shape,
        /// The last two letters of the form, and of the lemma.
        form_ending,
        lemma_ending,
        features,
        lemma,
        tag,
        standing,
        /// The standing, without what it says of the spelling.
        source,
        /// How many times the likeliest reading's frequency must be halved to reach this one's.
        lag,
        /// Whether accents and capitals may be missing.
        is_loose,
        /// Whether no accent is.
        is_as_typed,
        /// Whether it has the same capitals too.
        is_exact,
    }
}

/// A reading. The default stands for the unknown tag, or for a word that is not there.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Candidate {
    pub(super) lemma: u32,
    pub(super) tag: TagId,
    /// The lemma's last five letters, which verbs with different prefixes share.
    pub(super) root: u16,
    /// Its last two.
    pub(super) ending: u8,
    pub(super) classes: Classes,
    /// A hash of what the lexicon tells beside the tag, such as the aspect or the kind of name.
    pub(super) features: u8,
    pub(super) role: Role,
    pub(super) standing: Standing,
    /// Whether treebanks disagree on its labels.
    pub(super) is_disputed: bool,
    /// The place of the first reading that differs from this one in register at most.
    pub(super) twin: u8,
}

/// What speaks for a reading's lemma, as bits.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Standing(u8);

impl Standing {
    const LIKELIEST: u8 = 1;
    const GUESSED: u8 = 2;
    const DERIVED: u8 = 4;
    const CAPITALIZED: u8 = 8;
    /// The word is guessed to be its own lemma, as an undeclined name is.
    const UNCHANGED: u8 = 16;

    fn of(reading: &ReadingRef<'_>, likeliest_lemma: &str) -> Self {
        let bits = [
            (Self::LIKELIEST, reading.lemma() == likeliest_lemma),
            (Self::GUESSED, reading.is_guess()),
            (Self::DERIVED, reading.origin() == Origin::Rule),
            (
                Self::CAPITALIZED,
                reading.lemma().starts_with(char::is_uppercase),
            ),
            (
                Self::UNCHANGED,
                reading.is_guess() && reading.lemma() == reading.form(),
            ),
        ];
        Self(
            bits.iter()
                .map(|&(bit, is_set)| bit * u8::from(is_set))
                .sum(),
        )
    }

    pub(super) fn is_guess(self) -> bool {
        self.0 & Self::GUESSED != 0
    }

    fn without_spelling(self) -> u32 {
        (self.0 & !(Self::CAPITALIZED | Self::UNCHANGED)).into()
    }

    fn is_likeliest(self) -> bool {
        self.0 & Self::LIKELIEST != 0
    }

    #[inline(always)]
    pub(super) fn bits(self) -> u32 {
        self.0.into()
    }
}

/// What a word tells the words around it before any of them is tagged.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Cues {
    /// In lower case.
    pub(super) form: u32,
    /// All the word's tags.
    pub(super) ambiguity: u32,
    /// Its capitals and digits.
    pub(super) shape: u32,
    /// A bit for each case that it can be in.
    pub(super) cases: u16,
    /// Whether its readings have more than one lemma.
    pub(super) is_homonym: bool,
    /// The Zipf frequency of its likeliest reading.
    pub(super) frequency: u8,
    /// The reading that is likeliest out of context.
    pub(super) likeliest: Candidate,
}

#[derive(Clone, Debug)]
pub(super) struct Word {
    pub(super) cues: Cues,
    pub(super) has_readings: bool,
    pub(super) is_loose: bool,
    /// Each with its score out of context. A word with no reading has the default candidate.
    pub(super) candidates: Box<[(Candidate, f32)]>,
}

/// Turns readings into [`Word`]s, for one model.
#[derive(Default)]
pub(super) struct Describer {
    keys: Keys,
    candidates: Vec<(Candidate, f32)>,
    lowercase: String,
    /// The known tag for each that training never met, which takes long to find.
    stand_ins: FxHashMap<Tag, TagId>,
}

impl Describer {
    /// `weigh` turns the keys that each reading has out of context into its score; a lone reading
    /// needs none. `is_loose` says that accents and capitals may be missing.
    pub(super) fn describe(
        &mut self,
        design: &Design,
        is_loose: bool,
        form: &str,
        readings: &[ReadingRef<'_>],
        mut weigh: impl FnMut(&Keys, &Weighed) -> f32,
    ) -> Word {
        let Design {
            scheme,
            inventory,
            templates,
        } = design;
        let readings = &readings[..readings.len().min(MOST_READINGS)];
        let likelier = |best, next| {
            if score(&next) > score(&best) {
                next
            } else {
                best
            }
        };
        let likeliest = readings.iter().copied().reduce(likelier);
        self.take_candidates(
            scheme,
            inventory,
            readings,
            likeliest.map_or("", |best| best.lemma()),
        );
        // The reading's spelling has the accents that the text may lack, or have decomposed.
        let cues = Cues {
            frequency: likeliest.map_or(0, |best| best.score() as u8),
            ..self.cues(inventory, form, likeliest.map_or(form, |best| best.form()))
        };
        let form_ending = last_letters(&self.lowercase, 2);
        let best_score = likeliest.as_ref().map_or(0.0, score);

        let reads_tag = templates.word_reads_tag;
        let mut last_facts = None;
        let scored = if readings.len() > 1 { readings } else { &[] };
        for (reading, (candidate, own_score)) in scored.iter().zip(&mut self.candidates) {
            const LONGEST_LAG: f32 = 20.0;
            let facts = OwnFacts {
                form: cues.form,
                ambiguity: cues.ambiguity,
                shape: cues.shape,
                form_ending,
                features: candidate.features.into(),
                lemma_ending: candidate.ending.into(),
                lemma: candidate.lemma,
                tag: if reads_tag { candidate.tag.into() } else { 0 },
                standing: candidate.standing.bits(),
                source: candidate.standing.without_spelling(),
                lag: (best_score - score(reading)).min(LONGEST_LAG) as u32,
                is_loose: is_loose.into(),
                is_as_typed: (reading.form().len() == form.len()).into(),
                is_exact: (reading.form() == form).into(),
            };
            // The readings of a lemma mostly share their facts.
            if last_facts.replace(facts) != Some(facts) {
                self.keys
                    .set_context(&templates.word, facts.values(), &[], &[]);
            }
            let weighed = Weighed::of(candidate, inventory.get(candidate.tag));
            *own_score = weigh(&self.keys, &weighed);
        }
        if self.candidates.is_empty() {
            self.candidates.push(Default::default());
        }
        Word {
            cues,
            has_readings: !readings.is_empty(),
            is_loose,
            candidates: self.candidates[..].into(),
        }
    }

    fn take_candidates(
        &mut self,
        scheme: &Scheme,
        inventory: &Inventory,
        readings: &[ReadingRef<'_>],
        likeliest_lemma: &str,
    ) {
        self.candidates.clear();
        let mut previous = None;
        let mut of_lemma = Candidate::default();
        let mut first_of_lemma = 0;
        for (at, reading) in readings.iter().enumerate() {
            let lemma = reading.lemma();
            // The readings of a lemma come together, and share most of the work.
            if previous.replace((lemma, reading.origin())) != Some((lemma, reading.origin())) {
                let lemma_key = hash::of_text(lemma);
                of_lemma = Candidate {
                    lemma: lemma_key,
                    root: last_letters(lemma, 5) as u16,
                    ending: last_letters(lemma, 2) as u8,
                    classes: scheme.classes(lemma_key),
                    features: key([reading.features().0]) as u8,
                    is_disputed: scheme.is_disputed(lemma_key),
                    standing: Standing::of(reading, likeliest_lemma),
                    ..Candidate::default()
                };
                let mut earlier = self.candidates.iter();
                first_of_lemma = earlier
                    .position(|(other, _)| other.lemma == lemma_key)
                    .unwrap_or(at);
            }
            let tag = inventory.id(reading.tag()).unwrap_or_else(|| {
                let stand_in = self.stand_ins.entry(reading.tag());
                *stand_in.or_insert_with(|| inventory.nearest(reading.tag()))
            });
            let standard = |tag| inventory.get(tag).view(View::Standard);
            let is_twin = |&other: &usize| {
                let (other, _) = self.candidates[other];
                other.lemma == of_lemma.lemma && standard(other.tag) == standard(tag)
            };
            let candidate = Candidate {
                tag,
                role: scheme
                    .lemma_role(of_lemma.lemma, reading.tag())
                    .unwrap_or(inventory.get(tag).role),
                twin: (first_of_lemma..at).find(is_twin).unwrap_or(at) as u8,
                ..of_lemma
            };
            self.candidates.push((candidate, 0.0));
        }
    }

    fn cues(&mut self, inventory: &Inventory, typed: &str, spelled: &str) -> Cues {
        self.lowercase.clear();
        if spelled.contains(char::is_uppercase) {
            self.lowercase
                .extend(spelled.chars().flat_map(char::to_lowercase));
        } else {
            self.lowercase.push_str(spelled);
        }
        let mut candidates = self.candidates.iter().map(|&(candidate, _)| candidate);
        // A sum does not depend on the order, which changes with the lexicon.
        let tags = candidates
            .clone()
            .map(|candidate| key([candidate.tag.into()]));
        let cases = candidates
            .clone()
            .map(|candidate| 1 << inventory.get(candidate.tag).view(View::Case));
        Cues {
            cases: cases.fold(0, |all, case| all | case),
            is_homonym: candidates
                .clone()
                .any(|candidate| !candidate.standing.is_likeliest()),
            frequency: 0,
            form: hash::of_text(&self.lowercase),
            ambiguity: tags.fold(0, u32::wrapping_add),
            shape: shape_of(typed),
            likeliest: candidates
                .find(|candidate| candidate.standing.is_likeliest())
                .unwrap_or_default(),
        }
    }
}

/// In bits.
fn score(reading: &ReadingRef<'_>) -> f32 {
    const BITS_PER_ZIPF: f32 = std::f32::consts::LOG2_10;
    reading.score() * BITS_PER_ZIPF
}

fn last_letters(word: &str, count: usize) -> u32 {
    let start = word
        .char_indices()
        .nth_back(count - 1)
        .map_or(0, |(at, _)| at);
    hash::of_text(&word[start..])
}

/// The kinds of character in a word, with runs counted once: `Aa`, `A`, `0,0`. It also tells a
/// single letter from more, and the length of a number, so that a year stands out.
fn shape_of(word: &str) -> u32 {
    let kind = |found: char| match found {
        'a'..='z' => 'a',
        _ if found.is_uppercase() => 'A',
        _ if found.is_ascii_digit() => '0',
        _ if found.is_ascii_punctuation() => found,
        _ => 'a',
    };
    let mut shape = 0;
    let mut previous = None;
    for kind in word.chars().map(kind) {
        if previous.replace(kind) != Some(kind) {
            shape = key([shape, kind.into()]);
        }
    }
    let longest_told = if previous == Some('0') { 5 } else { 2 };
    key([shape, word.chars().take(longest_told).count() as u32])
}
