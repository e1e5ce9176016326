//! Finds the form that a change asks for.

use std::iter;

use compact_str::CompactString;
use rustc_hash::FxHashMap;

use super::cells::Category;
use super::memo::WordNumber;
use super::plan::{ANY, Change};
use super::rules::{Effect, Likeness};
use super::words::{Analysis, Word};
use super::{InflectError, Inflector, spelling};
use crate::{Tag, TagPattern, Worker};

/// The generator forgets its forms when it has this many.
const MOST_FORMS: usize = 14_000;

/// The new form of a word, with its capitals; `None` if it stays as it was typed.
pub(super) type Form = Option<CompactString>;

/// A worker, the patterns that it has been asked for, and the forms of the words that recur.
#[derive(Debug)]
pub(super) struct Generator {
    pub(super) worker: Worker,
    patterns: FxHashMap<Tag, Option<TagPattern>>,
    forms: FxHashMap<(WordNumber, Change), Form>,
}

impl Generator {
    pub(super) fn new(worker: Worker) -> Self {
        Self {
            worker,
            patterns: FxHashMap::default(),
            forms: FxHashMap::default(),
        }
    }

    fn for_tag(&mut self, tag: Tag) -> Option<(&mut Worker, &TagPattern)> {
        let parse = || TagPattern::parse(self.worker.analyzer().tagset(), tag.as_str()).ok();
        let pattern = self.patterns.entry(tag).or_insert_with(parse).as_ref()?;
        Some((&mut self.worker, pattern))
    }
}

impl Inflector {
    pub(super) fn form(
        &self,
        generator: &mut Generator,
        word: &Word,
        change: &Change,
    ) -> Result<Form, InflectError> {
        let Some(key) = word.number.map(|number| (number, *change)) else {
            return self.find_form(generator, word, change);
        };
        if let Some(known) = generator.forms.get(&key) {
            return Ok(known.clone());
        }
        let form = self.find_form(generator, word, change)?;
        if generator.forms.len() == MOST_FORMS {
            generator.forms.clear();
        }
        generator.forms.insert(key, form.clone());
        Ok(form)
    }

    fn find_form(
        &self,
        generator: &mut Generator,
        word: &Word,
        change: &Change,
    ) -> Result<Form, InflectError> {
        let analysis = &word.analyses[change.analysis];
        for to in self.with_fallbacks(change.to) {
            let Some((worker, tags)) = generator.for_tag(to) else {
                continue;
            };
            if tags.matches(change.from) {
                return Ok(None);
            }
            let change = &Change { to, ..*change };
            let found = match analysis.model.filter(|_| !change.is_assumed) {
                Some(model) => self.imitated(model as usize, (word, analysis), change, tags),
                None if change.is_assumed => self.assumed(worker, word, change, tags),
                None => self.generated(worker, (word, &analysis.lemma), change, tags),
            };
            if let Some(form) = found {
                return Ok(Some(spelling::recased(&form, &word.form).into()));
            }
        }
        // A name that no paradigm fits does not decline.
        change
            .is_assumed
            .then_some(None)
            .ok_or_else(|| InflectError::MissingForm {
                word: word.form.clone(),
                form: (self.analyzer.tagset())
                    .describe_where(change.to, |at| change.to.get(at) != ANY),
            })
    }

    /// A form of a word that the language's rules name, such as a numeral.
    pub(super) fn listed_form(
        &self,
        generator: &mut Generator,
        lemma: &str,
        tag: Tag,
        preferred: &[String],
    ) -> Option<String> {
        self.with_fallbacks(tag).find_map(|tag| {
            let (worker, tags) = generator.for_tag(tag)?;
            let forms = worker
                .generate(lemma, tags)
                .ok()?
                .filter(|it| self.rules.allows(it.tag));
            let best = forms.min_by_key(|it| !preferred.iter().any(|form| form == it.form))?;
            Some(best.form.to_owned())
        })
    }

    /// The tag wanted, then those that may stand in for it.
    fn with_fallbacks(&self, wanted: Tag) -> impl Iterator<Item = Tag> {
        let others = self
            .rules
            .fallbacks
            .iter()
            .filter_map(move |it| it.applied_to(wanted));
        iter::once(wanted).chain(others)
    }

    fn generated(
        &self,
        worker: &mut Worker,
        (word, lemma): (&Word, &str),
        change: &Change,
        tags: &TagPattern,
    ) -> Option<String> {
        let lenders = self
            .rules
            .lenders
            .iter()
            .filter(|(borrower, _)| borrower == lemma);
        let mut lemmas = iter::once(lemma).chain(lenders.map(|(_, lender)| lender.as_str()));
        lemmas.find_map(|lemma| {
            let forms = worker.generate(lemma, tags).ok()?;
            self.best_form(forms.map(|it| (it.tag, it.form)), word, change)
        })
    }

    /// The form of a guessed name.
    fn imitated(
        &self,
        model: usize,
        (word, analysis): (&Word, &Analysis),
        change: &Change,
        tags: &TagPattern,
    ) -> Option<String> {
        let model = &self.names.models[model];
        let stem = analysis.lemma.strip_suffix(&model.ending)?;
        let cells = model
            .cells(&self.analyzer)
            .iter()
            .filter(|(tag, _)| tags.matches(*tag));
        self.best_form(
            cells.map(|(tag, ending)| (*tag, [stem, ending].concat())),
            word,
            change,
        )
    }

    /// The form of a word that is taken for its own lemma.
    fn assumed(
        &self,
        worker: &mut Worker,
        word: &Word,
        change: &Change,
        tags: &TagPattern,
    ) -> Option<String> {
        let name = spelling::as_name(&word.form);
        let fits = |it: &&Likeness| it.tags.matches(change.from) && name.ends_with(&it.ending);
        let like_another = self.rules.likenesses.iter().find(fits).and_then(|model| {
            let form = worker.generate(&model.lemma, tags).ok()?.next()?.form;
            if form == model.lemma {
                return Some(name.to_string());
            }
            let stem = name.strip_suffix(&model.ending)?;
            Some([stem, form.strip_prefix(&model.stem)?].concat())
        });
        like_another.or_else(|| self.generated(worker, (word, &name), change, tags))
    }

    /// The form that was typed, if it will do; or else the first that ends as it should.
    fn best_form(
        &self,
        forms: impl Iterator<Item = (Tag, impl AsRef<str> + Into<String>)>,
        word: &Word,
        change: &Change,
    ) -> Option<String> {
        let ending = change
            .choice
            .and_then(|number| match &self.rules.effects[number].1 {
                Effect::Choose(ending) if ending.tags.matches(change.to) => Some(ending),
                _ => None,
            });
        let case = self.rules.position(Category::Case);
        let allowed = forms.filter(|(tag, _)| self.rules.allows(*tag));
        let best = allowed.min_by_key(|(tag, form)| {
            let form = form.as_ref();
            let is_typed = form == word.form || form == word.lowercased;
            let is_kept = is_typed && self.rules.kept.iter().any(|it| it.matches(*tag));
            let ends_badly = ending.is_some_and(|it| form.ends_with(&it.letters) != it.is_wanted);
            // A homonym that does not decline has every case at once.
            let is_vague = case.is_some_and(|at| tag.get(at) != change.to.get(at));
            (is_vague, !is_kept, ends_badly)
        });
        best.map(|(_, form)| form.into())
    }
}
