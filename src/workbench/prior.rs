//! How likely a lemma is to inflect in each way, judged by the known lemmas that end as it does.

use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::compile::classes::Interner;
use crate::compile::entries::Word;
use crate::compile::plan::Plan;
use crate::compile::planner::Planner;
use crate::source::language::Language;
use crate::source::lexicon;
use crate::source::problem::Place;

const LONGEST_ENDING: usize = 7;
/// The first letters tell a little too: a prefix makes a verb perfective.
const BEGINNING: usize = 2;
/// So many lemmas of the usual kind are imagined among those with a beginning.
const IMAGINED: f64 = 30.0;
/// A part of speech is not for words of a shape if fewer than one in so many such words have it.
const RAREST: u32 = 200;
/// How likely a letter is where no ending tells, and as how many lemmas that weighs.
const CHANCE_LETTER: f64 = 0.04;
const DOUBT_OF_LETTER: f64 = 5.0;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Familiarity {
    Frequency(u8),
    Example,
    NameOfParadigm,
}

/// A paradigm with options: a lexicon line without its lemma.
pub(crate) struct Way {
    /// The paradigm, and then the options in alphabetical order.
    pub(crate) words: Vec<String>,
    pub(crate) plan: Arc<Plan>,
    /// The most familiar word that has it.
    pub(crate) model: Option<(Familiarity, String)>,
    /// The options' numbers.
    options: Vec<u32>,
}

impl Way {
    /// Of equally familiar words, the first stays.
    fn offer_model(&mut self, lemma: &str, familiarity: Familiarity) {
        let familiarity = match lemma == self.words[0] {
            true => Familiarity::NameOfParadigm,
            false => familiarity,
        };
        if self
            .model
            .as_ref()
            .is_none_or(|(best, _)| *best < familiarity)
        {
            self.model = Some((familiarity, lemma.to_owned()));
        }
    }
}

pub(crate) struct Prior<'s> {
    pub(crate) ways: Vec<Way>,
    numbers: FxHashMap<Vec<String>, usize>,
    /// For a shape of word and an ending, how many lemmas inflect in each way.
    counts: FxHashMap<(Shape, &'s str), Vec<(u32, u32)>>,
    /// Lemmas by shape: of one part of speech, and with `None` of all.
    shapes: FxHashMap<(Shape, Option<u8>), u32>,
    /// Lemmas by part of speech and beginning: with one option, and with `None` in all.
    beginnings: FxHashMap<(u8, &'s str, Option<u32>), u32>,
    options: Interner<String>,
    /// For each paradigm, the options worth trying.
    choices: FxHashMap<String, Vec<String>>,
    neighbours: FxHashMap<usize, Rc<[usize]>>,
    /// How many of the ways it started with. Those met later have no probability of their own.
    usual_ways: usize,
    /// Whether its ways are those of the closed paradigms, and not of the open ones.
    is_closed: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Shape {
    Lower,
    Capitalized,
    Upper,
    Any,
}

impl Shape {
    fn of(lemma: &str) -> Self {
        match lemma.starts_with(char::is_uppercase) {
            false => Self::Lower,
            true if lemma.ends_with(char::is_lowercase) => Self::Capitalized,
            true => Self::Upper,
        }
    }
}

fn beginning(lemma: &str) -> &str {
    &lemma[..lemma
        .char_indices()
        .nth(BEGINNING)
        .map_or(lemma.len(), |(at, _)| at)]
}

/// From the most telling to the least.
fn contexts(lemma: &str) -> impl Iterator<Item = (Shape, &str)> {
    let starts: Vec<usize> = lemma
        .char_indices()
        .rev()
        .take(LONGEST_ENDING)
        .map(|(at, _)| at)
        .collect();
    let shape = Shape::of(lemma);
    let endings = starts
        .into_iter()
        .rev()
        .map(move |at| (shape, &lemma[at..]));
    endings.chain([(shape, ""), (Shape::Any, "")])
}

impl<'s> Prior<'s> {
    /// Knows the ways of `words`, of the paradigms' examples, and of each bare paradigm.
    pub(crate) fn new<'w>(
        planner: &mut Planner<'_>,
        words: impl IntoIterator<Item = &'w Word<'s>>,
    ) -> Self
    where
        's: 'w,
    {
        Self::learn(planner, words, false)
    }

    /// The same for the closed paradigms, which [`Self::new`] leaves out.
    pub(crate) fn of_closed_words<'w>(
        planner: &mut Planner<'_>,
        words: impl IntoIterator<Item = &'w Word<'s>>,
    ) -> Self
    where
        's: 'w,
    {
        Self::learn(planner, words, true)
    }

    fn learn<'w>(
        planner: &mut Planner<'_>,
        words: impl IntoIterator<Item = &'w Word<'s>>,
        is_closed: bool,
    ) -> Self
    where
        's: 'w,
    {
        let mut prior = Self {
            is_closed,
            ways: Vec::new(),
            numbers: FxHashMap::default(),
            counts: FxHashMap::default(),
            shapes: FxHashMap::default(),
            beginnings: FxHashMap::default(),
            options: Interner::default(),
            choices: FxHashMap::default(),
            neighbours: FxHashMap::default(),
            usual_ways: 0,
        };
        let mut by_plan: FxHashMap<usize, Option<usize>> = FxHashMap::default();
        for Word {
            entry,
            plan,
            frequency,
            ..
        } in words
        {
            let way = by_plan
                .entry(plan.id)
                .or_insert_with(|| prior.way(planner, lexicon::fields(entry.inflection)));
            let Some(way) = way.map(|way| way as u32) else {
                continue;
            };
            prior.ways[way as usize].offer_model(entry.lemma, Familiarity::Frequency(*frequency));
            let (pos, options) = (plan.part_of_speech(), &prior.ways[way as usize].options);
            for pos in [Some(pos), None] {
                *prior
                    .shapes
                    .entry((Shape::of(entry.lemma), pos))
                    .or_default() += 1;
            }
            for option in options.iter().copied().map(Some).chain([None]) {
                for start in ["", beginning(entry.lemma)] {
                    *prior.beginnings.entry((pos, start, option)).or_default() += 1;
                }
            }
            for context in contexts(entry.lemma) {
                let counts = prior.counts.entry(context).or_default();
                match counts.iter().position(|(known, _)| *known == way) {
                    // Moving up keeps the common ways, which are looked for most, near the front.
                    Some(at) => {
                        counts[at].1 += 1;
                        counts.swap(at, at / 2);
                    }
                    None => counts.push((way, 1)),
                }
            }
        }
        for paradigm in planner.language.paradigms.iter().flatten() {
            let name = || std::iter::once(&*paradigm.name);
            prior.way(planner, name());
            for example in &paradigm.examples {
                let mut fields = lexicon::fields(&example.line);
                let lemma = fields.next().unwrap_or_default();
                if let Some(way) = prior.way(planner, name().chain(fields)) {
                    prior.ways[way].offer_model(lemma, Familiarity::Example);
                }
            }
        }
        prior.usual_ways = prior.ways.len();
        prior.gather_choices(planner.language);
        prior
    }

    fn gather_choices(&mut self, language: &Language) {
        for way in &self.ways {
            self.choices
                .entry(way.words[0].clone())
                .or_default()
                .extend_from_slice(&way.words[1..]);
        }
        for paradigm in language.paradigms.iter().flatten() {
            let optional = paradigm
                .parts
                .iter()
                .chain(&paradigm.derives)
                .filter(|part| part.optional == Some(true));
            let names = paradigm
                .options
                .iter()
                .map(|option| &option.name)
                .chain(optional.map(|part| &part.name));
            let list = self.choices.entry(paradigm.name.to_string()).or_default();
            // Where words show the way, options that none of them uses are not meant for the paradigm.
            if list.is_empty() {
                list.extend(names.map(|name| name.to_string()));
            }
            list.sort_unstable();
            list.dedup();
        }
    }

    /// The ways with one option more or less, or with one swapped for another of the same family,
    /// such as `plural-ové` for `plural-é`.
    pub(crate) fn neighbours(&mut self, planner: &mut Planner<'_>, way: usize) -> Rc<[usize]> {
        if let Some(known) = self.neighbours.get(&way) {
            return Rc::clone(known);
        }
        let words = self.ways[way].words.clone();
        let family = |option: &str| {
            option
                .split_once('-')
                .map(|(family, _)| family.to_owned())
                .filter(|family| !family.is_empty())
        };
        let mut found = Vec::new();
        for option in &self.choices[&words[0]].clone() {
            let is_rival = |word: &&String| {
                *word == option || (family(word).is_some() && family(word) == family(option))
            };
            let kept = words[..1]
                .iter()
                .chain(words[1..].iter().filter(|word| !is_rival(word)));
            let changed = kept.chain((!words[1..].contains(option)).then_some(option));
            found.extend(self.way(planner, changed.map(String::as_str)));
        }
        Rc::clone(self.neighbours.entry(way).or_insert(found.into()))
    }

    /// The number of a way, which is added if it is new; `None` if it is faulty or closed, or if
    /// it spells out a form that its paradigm has a place for.
    pub(crate) fn way<'a>(
        &mut self,
        planner: &mut Planner<'_>,
        words: impl Iterator<Item = &'a str>,
    ) -> Option<usize> {
        let tag_length = planner.language.tagset.positions.len();
        let mut kept: Vec<String> = Vec::new();
        for word in words {
            match word.rsplit_once('=') {
                None => kept.push(word.to_owned()),
                Some((name, _)) if name == lexicon::FREQUENCY_KEY || name.len() == tag_length => {}
                Some((name, _)) if lexicon::Relation::named(name).is_some() => {}
                Some((name, _)) if planner.language.tagset.declared_feature(name).is_some() => {}
                Some(_) => return None,
            }
        }
        kept.get_mut(1..)?.sort_unstable();
        if let Some(known) = self.numbers.get(&kept) {
            return Some(*known);
        }
        let plan = planner
            .plan(&kept.join(" "), Place::default())
            .ok()
            .filter(|plan| plan.is_closed == self.is_closed)?;
        self.numbers.insert(kept.clone(), self.ways.len());
        let options = kept[1..]
            .iter()
            .map(|option| self.options.intern(option.clone()))
            .collect();
        self.ways.push(Way {
            words: kept,
            plan,
            options,
            model: None,
        });
        Some(self.ways.len() - 1)
    }

    /// Whether words like this one, capitalized or not, have the way's part of speech.
    pub(crate) fn suits_shape(&self, lemma: &str, way: usize) -> bool {
        let kinds = [Some(self.ways[way].plan.part_of_speech()), None];
        let [such, all] = kinds.map(|pos| {
            self.shapes
                .get(&(Shape::of(lemma), pos))
                .copied()
                .unwrap_or(0)
        });
        such >= all / RAREST
    }

    /// The logarithm of how much the lemma's first letters raise the odds of the way's options.
    pub(crate) fn weight_of_beginning(&self, lemma: &str, way: usize) -> f64 {
        let Way { plan, options, .. } = &self.ways[way];
        let count = |start, option| {
            f64::from(
                self.beginnings
                    .get(&(plan.part_of_speech(), start, option))
                    .copied()
                    .unwrap_or(0),
            )
        };
        let odds = |share: f64| (share / (1.0 - share)).ln();
        let weight = |&option: &u32| {
            let usual = (count("", Some(option)) + 1.0) / (count("", None) + 2.0);
            let start = beginning(lemma);
            odds((count(start, Some(option)) + IMAGINED * usual) / (count(start, None) + IMAGINED))
                - odds(usual)
        };
        options.iter().map(weight).sum()
    }

    /// The logarithm of how likely a lemma is to be spelled so, letter by letter from its end.
    pub(crate) fn weight_of_spelling(&self, lemma: &str) -> f64 {
        let shape = Shape::of(lemma);
        let lemmas_ending = |ending: &str| {
            let counts = self.counts.get(&(shape, ending)).into_iter().flatten();
            counts.map(|(_, count)| f64::from(*count)).sum::<f64>()
        };
        let (mut weight, mut shorter) = (0.0, lemmas_ending(""));
        for (known, (at, _)) in lemma.char_indices().rev().enumerate() {
            let longer = lemmas_ending(&lemma[at..]);
            weight += match known < LONGEST_ENDING {
                true => (longer + DOUBT_OF_LETTER * CHANCE_LETTER) / (shorter + DOUBT_OF_LETTER),
                false => CHANCE_LETTER,
            }
            .ln();
            shorter = longer;
        }
        weight
    }

    /// The probability of each way, by Witten-Bell interpolation over ever shorter endings.
    /// Each different way among an ending's lemmas counts `doubt_per_way` against trusting it.
    pub(crate) fn probabilities(&self, lemma: &str, doubt_per_way: f64) -> Vec<f64> {
        let (mut found, mut left) = (vec![0.0; self.usual_ways], 1.0);
        for counts in contexts(lemma).filter_map(|context| self.counts.get(&context)) {
            let doubt = doubt_per_way * counts.len() as f64;
            let share = left
                / (doubt
                    + counts
                        .iter()
                        .map(|(_, count)| f64::from(*count))
                        .sum::<f64>());
            counts
                .iter()
                .for_each(|&(way, count)| found[way as usize] += share * f64::from(count));
            left = share * doubt;
        }
        let even = left / found.len() as f64;
        found
            .iter_mut()
            .for_each(|probability| *probability += even);
        found
    }
}
