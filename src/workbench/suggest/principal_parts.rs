//! Words whose lemma does not show all their stems, so that their line gives a second form:
//! `lēx rēx oblique=lēgis`.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::compile::entries::Word;
use crate::compile::planner::Planner;
use crate::source::lexicon::{self, can_be_lemma};
use crate::source::problem::Place;

/// In letters.
const LONGEST_SUFFIX: usize = 6;
/// How much each letter counts that a paradigm explains as a suffix, and does not take as given.
const MERIT_OF_LETTER: f64 = 4.0;

/// A paradigm, and the part of it that lexicon lines spell out.
pub(super) struct Pattern {
    paradigm: String,
    part: String,
    /// That of the part's first form; empty for a part that only names a stem.
    suffix: String,
    /// The first word that has it, and what its line gives.
    pub(super) model: Option<(String, String)>,
    count: usize,
}

/// A line that might explain a word.
pub(super) struct Attempt<'p> {
    pub(super) pattern: &'p Pattern,
    /// The paradigm and the spelt-out part.
    pub(super) words: Vec<String>,
    pub(super) weight: f64,
}

#[derive(Default)]
pub(super) struct PrincipalParts {
    patterns: Vec<Pattern>,
    /// The paradigms with a word that spells out no part.
    self_sufficient: FxHashSet<String>,
}

impl PrincipalParts {
    pub(super) fn new(planner: &mut Planner<'_>, words: &[Word<'_>]) -> Self {
        let language = planner.language;
        // For each line without its lemma, the first lemma that has it and how many do.
        let mut lines: FxHashMap<&str, (&str, usize)> = FxHashMap::default();
        for Word { entry, .. } in words {
            lines.entry(entry.inflection).or_insert((entry.lemma, 0)).1 += 1;
        }
        let mut lines = Vec::from_iter(lines);
        lines.sort_unstable();

        let mut found = Self::default();
        for paradigm in language.paradigms.iter().flatten() {
            for example in &paradigm.examples {
                let (lemma, rest) = example.line.split_once(' ').unwrap_or((&example.line, ""));
                found.learn(planner, lemma, &format!("{} {rest}", paradigm.name.text), 1);
            }
        }
        for (line, (lemma, count)) in lines {
            found.learn(planner, lemma, line, count);
        }
        // A paradigm that has no word yet might need any of its parts spelt out.
        for paradigm in language.paradigms.iter().flatten() {
            let name = &*paradigm.name;
            if !found.self_sufficient.contains(name) && found.needed_by(name).is_none() {
                for part in &paradigm.parts {
                    found.pattern(planner, name, name, &part.name);
                }
            }
        }
        found
    }

    fn learn(&mut self, planner: &mut Planner<'_>, lemma: &str, line: &str, count: usize) {
        let name = lexicon::fields(line).next().unwrap_or_default();
        let Some(Some(paradigm)) = planner.language.paradigms.get(name) else {
            return;
        };
        let is_part = |name: &str| paradigm.parts.iter().any(|part| &*part.name == name);
        let mut given = lexicon::fields(line).filter_map(|field| field.split_once('='));
        let Some((part, form)) = given.find(|(name, _)| is_part(name)) else {
            self.self_sufficient.insert(name.to_owned());
            return;
        };
        if let Some(pattern) = self.pattern(planner, line, name, part) {
            pattern.count += count;
            let model = || (lemma.to_owned(), form.to_owned());
            pattern.model.get_or_insert_with(model);
        }
    }

    /// Adds the pattern if it is new. `None` if the line is faulty or its paradigm closed.
    fn pattern(
        &mut self,
        planner: &mut Planner<'_>,
        line: &str,
        paradigm: &str,
        part: &str,
    ) -> Option<&mut Pattern> {
        let plan = planner.plan(line.trim_end(), Place::default()).ok();
        let plan = plan.filter(|plan| !plan.is_closed)?;
        let is_it = |known: &Pattern| known.paradigm == paradigm && known.part == part;
        if !self.patterns.iter().any(is_it) {
            let table = plan.parts.iter().find(|table| &*table.name == part);
            let first = table.and_then(|it| it.cells.iter().find_map(|cell| cell.forms.first()));
            self.patterns.push(Pattern {
                paradigm: paradigm.to_owned(),
                part: part.to_owned(),
                suffix: first.map(|it| it.letters.to_string()).unwrap_or_default(),
                model: None,
                count: 0,
            });
        }
        self.patterns.iter_mut().find(|known| is_it(known))
    }

    /// The pattern of a paradigm all of whose words spell out a part.
    pub(super) fn needed_by(&self, paradigm: &str) -> Option<&Pattern> {
        let mut patterns = self.patterns.iter();
        let used = patterns.find(|it| it.paradigm == paradigm && it.count > 0);
        used.filter(|_| !self.self_sufficient.contains(paradigm))
    }

    /// The lines by which `form` might belong to a spelt-out part of `lemma`.
    pub(super) fn attempts(&self, lemma: &str, form: &str) -> Vec<Attempt<'_>> {
        // With any stem allowed, any two words would pass for one.
        let is_related = lemma.chars().next() == form.chars().next();
        if !is_related || !can_be_lemma(form) || form.contains(['=', '|', '(', ')']) {
            return Vec::new();
        }
        let ends = form
            .char_indices()
            .map(|(at, letter)| at + letter.len_utf8());
        let mut attempts = Vec::new();
        for (end, suffix_length) in ends.rev().take(LONGEST_SUFFIX + 1).zip(0..) {
            for pattern in &self.patterns {
                let given = format!("{}={}{}", pattern.part, &form[..end], pattern.suffix);
                attempts.push(Attempt {
                    pattern,
                    words: vec![pattern.paradigm.clone(), given],
                    weight: (pattern.count + 1) as f64 * MERIT_OF_LETTER.powi(suffix_length),
                });
            }
        }
        attempts
    }
}
