//! The features of a word out of context. They depend on its form and readings alone.

use super::hash::{self, join};
use super::inventory::{Inventory, TagId, View};
use super::scheme::{Role, Scheme};
use crate::{Origin, ReadingRef};

/// A word's later readings are never chosen. This bounds the work for a pair of words.
pub(super) const MOST_READINGS: usize = 96;
/// How many features a reading has out of context.
pub(super) const OWN_WEIGHTS: usize = 10;
/// How many of a word's likeliest lemmas the network is told.
const LEMMAS_TOLD: usize = 3;

/// A reading as the tagger sees it.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Candidate {
    pub(super) tag: TagId,
    /// Its origin, whether its lemma is a name, and whether that is the word's likeliest lemma.
    pub(super) standing: u8,
    /// The first reading that differs from this one in register at most.
    pub(super) twin: u8,
    pub(super) lemma: u32,
    /// The lemma's classes in the scheme.
    pub(super) classes: u16,
    /// The lemma's last two letters.
    pub(super) ending: u8,
    pub(super) role: Role,
}

impl Candidate {
    pub(super) fn is_guess(self) -> bool {
        self.standing >= 8
    }
}

/// What the first pass knows of a word.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Cues {
    pub(super) form: u32,
    /// All the word's tags.
    pub(super) ambiguity: u32,
    /// The reading that is likeliest out of context.
    pub(super) likeliest: Candidate,
}

/// A word with its readings.
#[derive(Clone, Debug)]
pub(super) struct Word {
    pub(super) cues: Cues,
    /// A word with no reading has one that stands for the unknown tag.
    pub(super) candidates: Box<[Candidate]>,
}

/// One of the features whose vectors add up to a word's embedding.
#[derive(Clone, Copy, Debug)]
pub(super) struct Input {
    pub(super) key: u32,
    pub(super) weight: f32,
}

/// The features of one word. It is filled again for each, so as to reuse its buffers.
#[derive(Clone, Default)]
pub(super) struct Features {
    pub(super) cues: Cues,
    pub(super) candidates: Vec<Candidate>,
    /// For each candidate, the keys of the weights that need no context.
    pub(super) own: Vec<[u32; OWN_WEIGHTS]>,
    /// Its shape, ending and classes.
    pub(super) general: Vec<Input>,
    /// Its form and lemmas.
    pub(super) lexical: Vec<Input>,
    lowercase: String,
}

/// The feature templates. Their numbers go into the keys that models store.
#[derive(Clone, Copy)]
enum Template {
    Form = 1,
    Lemma,
    Shape,
    Ending,
    Ambiguity,
    Class,
    Frequency,
    FormAndTag,
    FormAndLemma,
    LemmaAndKind,
    LemmaAndCase,
    LemmaAndConcord,
    AmbiguityAndTag,
    EndingAndTag,
    Lag,
    Standing,
    Tag,
}

fn key(template: Template, value: u32) -> u32 {
    join(template as u32, value)
}

/// What every word is described with.
#[derive(Clone, Copy)]
pub(super) struct Describer<'a> {
    pub(super) scheme: &'a Scheme,
    pub(super) inventory: &'a Inventory,
    /// Whether accents and capitals may have been left out.
    pub(super) is_loose: bool,
}

impl Features {
    pub(super) fn describe<'r>(
        &mut self,
        with: Describer<'_>,
        form: &str,
        readings: impl Iterator<Item = ReadingRef<'r>> + Clone,
    ) {
        let readings = readings.take(MOST_READINGS);
        let best = readings
            .clone()
            .reduce(|best, next| match score(&next) > score(&best) {
                true => next,
                false => best,
            });
        self.take_candidates(with, readings.clone(), best);
        let shape = join(shape_of(form), with.is_loose.into());
        self.take_cues(form, best);
        let endings = endings(&self.lowercase);

        self.general.clear();
        let best_score = best.as_ref().map_or(0.0, score);
        let origin = best.map_or(0, |best| origin_number(best.origin()).into());
        let general = [
            key(Template::Shape, join(shape, origin)),
            key(Template::Ambiguity, self.cues.ambiguity),
            key(
                Template::Frequency,
                join((best_score / 3.0) as i32 as u32, origin),
            ),
            key(Template::Ending, endings[1]),
            key(Template::Ending, endings[2]),
        ];
        self.general
            .extend(general.map(|key| Input { key, weight: 1.0 }));
        self.lexical.clear();
        self.lexical.push(Input {
            key: key(Template::Form, self.cues.form),
            weight: 1.0,
        });
        self.own.clear();
        for (at, reading) in readings.enumerate() {
            let lag = best_score - score(&reading);
            self.take_inputs(with, self.candidates[at], lag);
            self.take_own(
                with,
                self.candidates[at],
                &reading,
                [shape, endings[1]],
                lag,
                form,
            );
        }
    }

    fn take_candidates<'r>(
        &mut self,
        with: Describer<'_>,
        readings: impl Iterator<Item = ReadingRef<'r>>,
        best: Option<ReadingRef<'_>>,
    ) {
        self.candidates.clear();
        let standard = |tag| with.inventory.get(tag).view(View::Standard);
        for reading in readings {
            let tag = with.inventory.id(reading.tag());
            let lemma = hash::of_text(reading.lemma());
            let is_twin =
                |other: &Candidate| other.lemma == lemma && standard(other.tag) == standard(tag);
            let twin = self.candidates.iter().position(is_twin);
            let is_name = reading.lemma().starts_with(char::is_uppercase);
            let is_best = best.is_some_and(|best| best.lemma() == reading.lemma());
            self.candidates.push(Candidate {
                tag,
                standing: origin_number(reading.origin()) << 2
                    | u8::from(is_name) << 1
                    | u8::from(is_best),
                twin: twin.unwrap_or(self.candidates.len()) as u8,
                lemma,
                classes: with
                    .scheme
                    .classes(lemma)
                    .iter()
                    .fold(0, |all, class| all ^ class) as u16,
                ending: endings(reading.lemma())[1] as u8,
                role: with
                    .scheme
                    .lemma_role(lemma, reading.tag())
                    .unwrap_or(with.inventory.get(tag).role),
            });
        }
    }

    fn take_cues(&mut self, form: &str, best: Option<ReadingRef<'_>>) {
        // The reading's spelling has the accents that the text may lack or have decomposed.
        let spelled = best.map_or(form, |best| best.form());
        self.lowercase.clear();
        self.lowercase
            .extend(spelled.chars().flat_map(char::to_lowercase));
        // A sum does not depend on the order, which changes with the lexicon.
        let tags = self
            .candidates
            .iter()
            .map(|candidate| join(0, candidate.tag.into()));
        let likeliest = self
            .candidates
            .iter()
            .find(|candidate| candidate.standing & 1 == 1);
        self.cues = Cues {
            form: hash::of_text(&self.lowercase),
            ambiguity: tags.fold(0, u32::wrapping_add),
            likeliest: likeliest.copied().unwrap_or_default(),
        };
    }

    pub(super) fn word(&self) -> Word {
        Word {
            cues: self.cues,
            candidates: match &self.candidates[..] {
                [] => Box::new([Candidate::default()]),
                candidates => candidates.into(),
            },
        }
    }

    fn take_inputs(&mut self, with: Describer<'_>, candidate: Candidate, lag: f32) {
        const HALVING_LAG: f32 = 6.0;
        let weight = HALVING_LAG / (HALVING_LAG + lag);
        let lemma = key(Template::Lemma, candidate.lemma);
        if self.lexical.len() <= LEMMAS_TOLD && self.lexical.iter().all(|told| told.key != lemma) {
            self.lexical.push(Input { key: lemma, weight });
            for &class in with.scheme.classes(candidate.lemma) {
                let key = key(Template::Class, class);
                self.general.push(Input { key, weight });
            }
        }
    }

    fn take_own(
        &mut self,
        with: Describer<'_>,
        candidate: Candidate,
        reading: &ReadingRef<'_>,
        [shape, ending]: [u32; 2],
        lag: f32,
        typed: &str,
    ) {
        const LONGEST_LAG: f32 = 20.0;
        let parts = with.inventory.get(candidate.tag);
        let with_view = |template, value, view| key(template, value).wrapping_add(parts.view(view));
        let standing = u32::from(candidate.standing);
        let is_as_typed = reading.form().len() == typed.len();
        let manner = join(shape, standing << 1 | u32::from(is_as_typed));
        let lag = lag.min(LONGEST_LAG) as u32;
        self.own.push([
            with_view(Template::FormAndTag, self.cues.form, View::Standard),
            key(
                Template::FormAndLemma,
                join(self.cues.form, candidate.lemma),
            ),
            with_view(Template::LemmaAndKind, candidate.lemma, View::Kind),
            with_view(Template::LemmaAndCase, candidate.lemma, View::Case),
            with_view(Template::LemmaAndConcord, candidate.lemma, View::Concord),
            with_view(
                Template::AmbiguityAndTag,
                self.cues.ambiguity,
                View::Standard,
            ),
            with_view(
                Template::EndingAndTag,
                join(ending, standing),
                View::PosAndAgreement,
            ),
            key(Template::Lag, join(lag, standing >> 2 << 1 | standing & 1)),
            with_view(Template::Standing, manner, View::Pos),
            key(Template::Tag, candidate.tag.into()),
        ]);
    }
}

/// In bits.
fn score(reading: &ReadingRef<'_>) -> f32 {
    reading.score() * 3.25
}

fn origin_number(origin: Origin) -> u8 {
    match origin {
        Origin::Lexicon => 0,
        Origin::Rule => 1,
        _ => 2,
    }
}

/// The keys of a word's last letter, last two letters and last three.
fn endings(word: &str) -> [u32; 3] {
    let mut letters = word.chars().rev();
    let mut key = 0;
    [(); 3].map(|()| {
        key = join(key, letters.next().map_or(0, u32::from));
        key
    })
}

/// The kinds of character in a word, runs counted once: `Aa`, `A`, `0.0`. Short words, and
/// numbers such as years, also show their length.
fn shape_of(word: &str) -> u32 {
    const LONGEST_SHOWN: usize = 5;
    let kind = |found: char| match found {
        _ if found.is_uppercase() => 'A',
        _ if found.is_numeric() => '0',
        _ if found.is_ascii_punctuation() => found,
        _ => 'a',
    };
    let mut key = 0;
    let mut previous = None;
    for kind in word.chars().map(kind) {
        if previous.replace(kind) != Some(kind) {
            key = join(key, kind.into());
        }
    }
    let longest = if previous == Some('0') {
        LONGEST_SHOWN
    } else {
        2
    };
    join(key, word.chars().take(longest).count() as u32)
}
