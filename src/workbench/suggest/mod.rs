//! Proposes lexicon lines for new words.
//!
//! A [`Suggester`] tries every way of inflecting that known words have on every lemma that the
//! forms may belong to. Each table that holds all the forms is a [`Candidate`], and [`questions`]
//! tells the candidates apart.

pub(crate) mod corpus;
pub(crate) mod measure;
mod principal_parts;
pub(crate) mod questions;

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::lexemes::{Affixes, Shape, Shapes};
use super::prior::{Prior, Way};
use super::workspace::Workspace;
use crate::compile::plan::Plan;
use crate::compile::planner::Planner;
use crate::source::lexicon::can_be_lemma;
use crate::source::probe::Unseen;
use crate::source::problem::Place;
use crate::{Analyzer, Tag, TagPattern};
use principal_parts::PrincipalParts;

/// How much less likely a lemma is that the guesser does not take for one, and one that was not
/// among the forms given.
const DOUBTED_LEMMA: f64 = 0.02;
const UNGIVEN_LEMMA: f64 = 0.1;
/// The same, for a way that differs by one option from one that known words have.
const UNSEEN_WAY: f64 = 0.002;

/// How much likelier the first of several forms is to be the lemma.
const LEADING_LEMMA: f64 = 10.0;
/// Below 1, since the guesser's choice of lemmas has gone by their spelling already.
const SPELLING_TRUST: f64 = 0.8;
/// See [`Prior::probabilities`].
const DOUBT_PER_WAY: f64 = 3.0;

/// A line with one more option must be this much likelier to be the one that is shown.
const OPTION_MERIT: f64 = 0.15;

/// One table that the word might have.
#[derive(Clone)]
pub(crate) struct Candidate {
    pub(crate) lemma: String,
    /// The paradigm and the options of the likeliest line that gives the table.
    pub(crate) words: Vec<String>,
    /// The most familiar word with that line.
    pub(crate) model: Option<String>,
    pub(crate) lemma_tag: Tag,
    pub(crate) probability: f64,
    stem_length: usize,
    shape: Rc<Shape>,
}

impl Candidate {
    pub(crate) fn line(&self) -> String {
        format!(
            "{}\t{}\t{}",
            self.lemma,
            self.words[0],
            self.words[1..].join(" ")
        )
        .trim_end()
        .to_owned()
    }

    pub(crate) fn forms(&self) -> impl Iterator<Item = (Tag, String)> {
        self.shape
            .forms
            .iter()
            .map(|form| (form.tag, form.around(&self.lemma[..self.stem_length])))
    }

    /// The same for the same forms.
    fn table(&self) -> (&str, u64) {
        (&self.lemma[..self.stem_length], self.shape.fingerprint)
    }
}

pub(crate) struct Suggester<'a> {
    pub(crate) analyzer: Analyzer,
    planner: Planner<'a>,
    prior: Prior<'a>,
    principal_parts: PrincipalParts,
    shapes: Shapes<'a>,
}

/// What is known of the word.
struct Request<'r> {
    forms: &'r [String],
    kind: &'r TagPattern,
    starts_with_lemma: bool,
}

/// Which ways of inflecting are tried.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Ways {
    Known,
    /// The neighbours of the known ones.
    New,
}

impl<'a> Suggester<'a> {
    pub(crate) fn new(analyzer: Analyzer, workspace: Workspace<'a>) -> Self {
        Self::for_class(analyzer, workspace, None)
    }

    /// A closed class, such as the conjunctions, gets a new word only if `class` names it.
    pub(crate) fn for_class(
        analyzer: Analyzer,
        workspace: Workspace<'a>,
        class: Option<u8>,
    ) -> Self {
        let Workspace { mut planner, words } = workspace;
        let members = || {
            words
                .iter()
                .filter(|it| Some(it.plan.part_of_speech()) == class)
        };
        let closed_members = members().filter(|word| word.plan.is_closed).count();
        let is_closed = match members().count() {
            0 => class.is_some_and(|class| !has_open_paradigm(&mut planner, class)),
            all => 2 * closed_members > all,
        };
        let prior = if is_closed {
            Prior::of_closed_words(&mut planner, members())
        } else {
            Prior::new(&mut planner, &words)
        };
        Self {
            analyzer,
            prior,
            principal_parts: PrincipalParts::new(&mut planner, &words),
            shapes: Shapes::new(planner.language),
            planner,
        }
    }

    /// What to tell a user whose `forms` no candidate explains, with examples from this language.
    pub(crate) fn advice(&self, forms: &[String], kind: &TagPattern) -> String {
        let ways = self.prior.ways.iter();
        let mut ways = ways.filter(|way| kind.matches(way.plan.lemma_cell().tag));
        let fits = |plan: &Plan| {
            let stem = forms
                .first()
                .and_then(|it| plan.stem(it, &mut Unseen(None)));
            stem.is_some()
        };
        let needed = |way: &Way| {
            self.principal_parts
                .needed_by(&way.words[0])?
                .model
                .as_ref()
        };
        let mut fitting = ways.clone().filter(|way| fits(&way.plan));
        if forms.len() == 1
            && let Some((lemma, form)) = fitting.find_map(needed)
        {
            return format!("give one more form, as `{lemma}` needs `{form}`");
        }
        let last_cell = |way: &Way| {
            let part = way.plan.parts.first()?;
            let cell = part.cells.get(1..)?.last()?;
            Some(cell.name_in(part))
        };
        let cell = fitting
            .find_map(last_cell)
            .or_else(|| ways.find_map(last_cell));
        match cell {
            Some(cell) => format!("an irregular form goes on the line itself, as {cell}=FORM"),
            None => "write a paradigm for it".to_owned(),
        }
    }

    /// The tables that hold all of `forms` and whose lemma's tag matches `kind`, the likeliest first.
    /// The first of several forms is favoured as the lemma.
    pub(crate) fn suggest(&mut self, forms: &[String], kind: &TagPattern) -> Vec<Candidate> {
        self.rank(Request {
            forms,
            kind,
            starts_with_lemma: forms.len() > 1,
        })
    }

    fn suggest_in_any_order(&mut self, forms: &[String], kind: &TagPattern) -> Vec<Candidate> {
        self.rank(Request {
            forms,
            kind,
            starts_with_lemma: false,
        })
    }

    fn rank(&mut self, request: Request<'_>) -> Vec<Candidate> {
        let mut found = self.candidates(&request, Ways::Known);
        if found.is_empty() {
            found = self.candidates(&request, Ways::New);
        }
        if found.is_empty() && request.starts_with_lemma {
            found = self.candidates_with_principal_parts(&request);
        }
        // Lines that give one table are one candidate, under the likeliest and plainest of them.
        let merit =
            |line: &Candidate| line.probability * OPTION_MERIT.powi(line.words.len() as i32);
        found.sort_by(|a, b| merit(b).total_cmp(&merit(a)));
        let mut tables: Vec<Candidate> = Vec::new();
        let mut places: FxHashMap<(&str, u64), usize> = FxHashMap::default();
        for candidate in &found {
            match places.get(&candidate.table()) {
                Some(&at) => tables[at].probability += candidate.probability,
                None => {
                    places.insert(candidate.table(), tables.len());
                    tables.push(candidate.clone());
                }
            }
        }
        normalize(&mut tables);
        tables
    }

    fn lemmas(&self, request: &Request<'_>) -> Vec<(String, f64)> {
        let forms = request.forms;
        let guessed: Vec<String> = forms
            .iter()
            .flat_map(|form| self.analyzer.analyze(form))
            .map(|reading| reading.lemma().to_owned())
            .collect();
        let given = forms.iter().map(|form| {
            let weight = if request.starts_with_lemma && *form == forms[0] {
                LEADING_LEMMA
            } else if guessed.contains(form) {
                1.0
            } else {
                DOUBTED_LEMMA
            };
            (form.clone(), weight)
        });

        // A lemma that each of the forms may have is worth a try, even if the guesser passes it over.
        let conceivable: Vec<Vec<String>> = forms
            .iter()
            .map(|form| self.analyzer.conceivable_lemmas(form))
            .collect();
        let is_shared = |lemma: &&String| conceivable.iter().all(|lemmas| lemmas.contains(lemma));
        let ungiven = guessed
            .iter()
            .chain(conceivable.iter().flatten().filter(is_shared));
        let all = given.chain(ungiven.map(|lemma| (lemma.clone(), UNGIVEN_LEMMA)));
        let mut seen = FxHashSet::default();
        all.filter(|(lemma, _)| can_be_lemma(lemma) && seen.insert(lemma.clone()))
            .collect()
    }

    fn candidates(&mut self, request: &Request<'_>, ways: Ways) -> Vec<Candidate> {
        let mut found = Vec::new();
        for (lemma, weight) in self.lemmas(request) {
            let weight = weight * (SPELLING_TRUST * self.prior.weight_of_spelling(&lemma)).exp();
            let probabilities = self.prior.probabilities(&lemma, DOUBT_PER_WAY);
            for (number, probability) in probabilities.into_iter().enumerate() {
                let Way { plan, words, .. } = &self.prior.ways[number];
                let is_possible = request.kind.matches(plan.lemma_cell().tag)
                    && plan.stem(&lemma, &mut Unseen(None)).is_some()
                    && self.principal_parts.needed_by(&words[0]).is_none();
                if !is_possible {
                    continue;
                }
                let prior = weight * probability;
                if ways == Ways::Known {
                    found.extend(self.candidate(request, &lemma, number, prior));
                    continue;
                }
                for &near in self.prior.neighbours(&mut self.planner, number).iter() {
                    found.extend(self.candidate(request, &lemma, near, prior * UNSEEN_WAY));
                }
            }
        }
        found
    }

    fn candidate(
        &mut self,
        request: &Request<'_>,
        lemma: &str,
        number: usize,
        prior: f64,
    ) -> Option<Candidate> {
        let way = &self.prior.ways[number];
        let prior = prior * self.prior.weight_of_beginning(lemma, number).exp();
        Some(Candidate {
            words: way.words.clone(),
            model: way.model.as_ref().map(|(_, model)| model.clone()),
            ..request.table(lemma, &way.plan, prior, &mut self.shapes)?
        })
    }

    /// The lines that spell out one of the forms after the first, which is the lemma.
    fn candidates_with_principal_parts(&mut self, request: &Request<'_>) -> Vec<Candidate> {
        let lemma = &request.forms[0];
        let others = request.forms[1..].iter().filter(|_| can_be_lemma(lemma));
        let mut found = Vec::new();
        for attempt in others.flat_map(|form| self.principal_parts.attempts(lemma, form)) {
            let plan = self
                .planner
                .plan(&attempt.words.join(" "), Place::default());
            let plan = plan
                .ok()
                .filter(|it| request.kind.matches(it.lemma_cell().tag));
            let Some(plan) = plan else { continue };
            if let Some(table) = request.table(lemma, &plan, attempt.weight, &mut self.shapes) {
                let model = attempt.pattern.model.as_ref();
                found.push(Candidate {
                    model: model.map(|(lemma, _)| lemma.clone()),
                    words: attempt.words,
                    ..table
                });
            }
        }
        found
    }
}

impl Request<'_> {
    /// A candidate that still lacks its line, if the plan gives the lemma all the forms.
    fn table(
        &self,
        lemma: &str,
        plan: &Plan,
        prior: f64,
        shapes: &mut Shapes<'_>,
    ) -> Option<Candidate> {
        let (class, stem) = shapes.classes.file(plan, lemma).ok()?;
        let shape = Rc::clone(&shapes.of(class)[0]);
        let mut probability = prior;
        for form in self.forms.iter().filter(|form| *form != lemma) {
            let is_form = |cell: &&Affixes| {
                let unprefixed = form.strip_prefix(&cell.prefix);
                unprefixed.and_then(|rest| rest.strip_prefix(stem)) == Some(&cell.suffix)
            };
            // A small table explains a form better than a large one that happens to hold it too.
            probability *=
                shape.forms.iter().filter(is_form).count() as f64 / shape.forms.len() as f64;
        }
        (probability > 0.0).then(|| Candidate {
            lemma: lemma.to_owned(),
            words: Vec::new(),
            model: None,
            lemma_tag: plan.lemma_cell().tag,
            probability,
            stem_length: stem.len(),
            shape,
        })
    }
}

fn has_open_paradigm(planner: &mut Planner<'_>, class: u8) -> bool {
    planner.language.paradigms.names().any(|name| {
        let plan = planner.plan(name, Place::default());
        plan.is_ok_and(|plan| !plan.is_closed && plan.part_of_speech() == class)
    })
}

/// Makes the probabilities add up to one, and puts the highest first.
fn normalize(candidates: &mut [Candidate]) {
    let total: f64 = candidates
        .iter()
        .map(|candidate| candidate.probability)
        .sum();
    candidates
        .iter_mut()
        .for_each(|candidate| candidate.probability /= total);
    candidates.sort_by(|a, b| b.probability.total_cmp(&a.probability));
}
