//! The audits that compare each line with those of words that end alike. They need no evidence.

use rustc_hash::FxHashMap;

use super::{Filed, Finding, Words};

/// A shorter word is too often the end of a longer one by chance.
const SHORTEST_BASE: usize = 4;
const SHORTEST_FIRST_PART: usize = 2;
const LONGEST_ENDING: usize = 6;
/// An ending speaks for a paradigm if so many words have it, and this share of them agree.
const FEWEST_WITNESSES: usize = 12;
const AGREEING_SHARE: f64 = 0.95;

/// What words that inflect alike share, whatever else their lines license: the paradigm, and the
/// alternations that the line switches on.
type Kind<'a> = (&'a str, &'a [usize]);

fn kind<'a>(word: &Filed<'a>) -> Kind<'a> {
    let plan = &word.word.plan;
    (&plan.paradigm, &plan.switched_alternations)
}

/// Names end like anything, and the words of a closed paradigm are exceptions anyway.
fn is_comparable(word: &&Filed<'_>) -> bool {
    !word.word.plan.is_closed && word.lemma().starts_with(char::is_lowercase)
}

/// The proper endings of a lemma, the longest first.
fn endings(lemma: &str) -> impl Iterator<Item = &str> {
    lemma.char_indices().skip(1).map(|(at, _)| &lemma[at..])
}

fn short_endings(lemma: &str) -> impl Iterator<Item = &str> {
    endings(lemma).filter(|ending| ending.chars().count() <= LONGEST_ENDING)
}

/// Whether the word or one of its homonyms is of this kind.
fn has_kind(words: &Words<'_>, word: &Filed<'_>, wanted: Kind<'_>) -> bool {
    let homonyms = &words.by_lemma[word.lemma()];
    homonyms.iter().any(|homonym| kind(homonym) == wanted)
}

/// Words that are a first part and another word, but inflect unlike it: `grandhotel` as a man.
pub(super) fn unlike_their_bases(words: &Words<'_>) -> Vec<Finding> {
    let mut pairs = Vec::new();
    // For each base, how many of the words that end in it agree with it and how many do not.
    let mut balances: FxHashMap<&str, i32> = FxHashMap::default();
    for word in words.all.iter().filter(is_comparable) {
        let base = endings(word.lemma())
            .skip(SHORTEST_FIRST_PART - 1)
            .take_while(|ending| ending.chars().count() >= SHORTEST_BASE)
            .find_map(|ending| words.named(ending, word.part_of_speech()).next());
        let Some(base) = base.filter(|base| is_comparable(&base)) else {
            continue;
        };
        let mut homonyms = words.named(base.lemma(), word.part_of_speech());
        let agrees = homonyms.any(|homonym| has_kind(words, word, kind(&homonym)));
        *balances.entry(base.lemma()).or_default() += if agrees { 1 } else { -1 };
        if !agrees {
            pairs.push((word, base));
        }
    }
    // Where many disagree, the base is no base of theirs but only looks like their suffix.
    pairs.retain(|(_, base)| balances[base.lemma()] >= -1);
    let findings = pairs.into_iter().map(|(word, base)| {
        let line = base.word.entry.spaced_inflection();
        word.suspect(
            0.0,
            format!("`{}` inflects unlike `{}`", word.lemma(), base.lemma()),
            format!("that is `{} {line}`", base.lemma()),
        )
    });
    findings.collect()
}

/// Words that inflect unlike nearly all others with their ending: `pastviště` as a feminine.
pub(super) fn unlike_their_endings(words: &Words<'_>) -> Vec<Finding> {
    let mut groups: FxHashMap<&str, Group<'_>> = FxHashMap::default();
    for word in words.all.iter().filter(is_comparable) {
        for ending in short_endings(word.lemma()) {
            groups.entry(ending).or_default().add(*word);
        }
    }
    let mut findings = Vec::new();
    for word in words.all.iter().filter(is_comparable) {
        let mut own_groups = short_endings(word.lemma()).map(|ending| (ending, &groups[ending]));
        if let Some((ending, group)) = own_groups.find(|(_, group)| group.size > FEWEST_WITNESSES)
            && let Some((count, model)) = group.majority()
            && !has_kind(words, word, kind(&model))
        {
            let line = model.word.entry.spaced_inflection();
            findings.push(word.suspect(
                0.0,
                format!(
                    "`{}` inflects unlike the other words in -{ending}",
                    word.lemma()
                ),
                format!(
                    "{count} of {} go like `{} {line}`",
                    group.size,
                    model.lemma()
                ),
            ));
        }
    }
    findings
}

/// The words with one ending.
#[derive(Default)]
struct Group<'a> {
    size: usize,
    /// For each kind, how many there are, and the commonest of them.
    kinds: Vec<(usize, Filed<'a>)>,
}

impl<'a> Group<'a> {
    fn add(&mut self, word: Filed<'a>) {
        self.size += 1;
        let is_same = |(_, model): &&mut (usize, Filed<'a>)| kind(model) == kind(&word);
        let Some((count, model)) = self.kinds.iter_mut().find(is_same) else {
            return self.kinds.push((1, word));
        };
        *count += 1;
        if word.word.frequency > model.word.frequency {
            *model = word;
        }
    }

    /// The kind that nearly all the words have, apart from the one that is being judged.
    fn majority(&self) -> Option<(usize, Filed<'a>)> {
        let least = AGREEING_SHARE * (self.size - 1) as f64;
        let mut kinds = self.kinds.iter().copied();
        kinds.find(|(count, _)| *count as f64 >= least)
    }
}
