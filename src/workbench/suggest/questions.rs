//! The forms that tell candidates apart, and how a speaker is asked about them.
//!
//! An [`Examiner`] picks the [`Topic`] on which the candidates differ most and makes a [`Question`]
//! of it. Where the language's `school.tsv` has frames, it asks only about the forms that have
//! one, and in a phrase. Otherwise it names the cell.

use rustc_hash::FxHashSet;

use super::{Candidate, normalize};
use crate::lexicon::school::{Phrase, School};
use crate::{Analyzer, Diagnostics, Tag, Tagset, Terms};

/// Less likely candidates are not worth a question, though an answer may bring them back.
pub(crate) const LEAST_PROBABILITY: f64 = 0.01;
/// A more familiar form is asked about if it tells this share of what the best one would.
const TELLING_ENOUGH: f64 = 0.7;
/// The positions of the lemma's tag that count as its word class and gender.
pub(super) const KIND_POSITIONS: usize = 3;
const MOST_TELLING: usize = 3;
/// The candidate has no such form. Every other answer is a word.
const LACKING: &str = "";
const HAVING: &str = "yes";

pub(crate) struct Examiner {
    analyzer: Analyzer,
    school: School,
}

#[derive(Clone, Copy)]
enum Topic<'e> {
    Lemma,
    Kind,
    /// A tag in its standard register, which its variants go with.
    Cell(Tag, Option<&'e Phrase>),
}

pub(crate) struct Question<'e> {
    topic: Topic<'e>,
    tagset: &'e Tagset,
    /// With the numbered answers.
    pub(crate) prompt: String,
    /// The likeliest first.
    answers: Vec<Answer>,
}

struct Answer {
    /// What the candidates that give it have in common.
    key: String,
    shown: String,
    /// Other things that the user may type for it.
    synonyms: Vec<String>,
}

/// The forms of the cells that `wanted` picks, with a slash between them.
fn forms(candidate: &Candidate, wanted: impl Fn(Tag) -> bool) -> String {
    let picked = candidate.forms().filter(|(tag, _)| wanted(*tag));
    picked.map(|(_, form)| form).collect::<Vec<_>>().join("/")
}

/// The phrase for one candidate. `own` goes where it has empty braces.
fn fill(phrase: &Phrase, candidate: &Candidate, own: &str) -> String {
    let [before, after] = phrase.surroundings(false);
    let other = candidate.forms().find(|(tag, _)| phrase.takes(*tag));
    let form = other.as_ref().map_or(own, |(_, form)| form);
    [&before, form, &after].concat()
}

/// The candidates that give one answer.
struct Group<'c> {
    key: String,
    likeliest: &'c Candidate,
    probability: f64,
}

impl Topic<'_> {
    fn key(self, candidate: &Candidate, tagset: &Tagset) -> String {
        match self {
            Self::Lemma => candidate.lemma.clone(),
            Self::Kind => tagset.describe(candidate.lemma_tag),
            Self::Cell(cell, frame) => {
                let forms = forms(candidate, |tag| tagset.standard(tag) == cell);
                let hides_form = frame.is_some_and(|frame| frame.slot.is_some());
                if hides_form && forms != LACKING {
                    HAVING.to_owned()
                } else {
                    forms
                }
            }
        }
    }

    /// The likeliest group comes first.
    fn groups<'c>(self, candidates: &'c [Candidate], tagset: &Tagset) -> Vec<Group<'c>> {
        let mut groups: Vec<Group<'_>> = Vec::new();
        for candidate in candidates {
            let key = self.key(candidate, tagset);
            match groups.iter_mut().find(|group| group.key == key) {
                Some(group) => group.probability += candidate.probability,
                None => groups.push(Group {
                    key,
                    likeliest: candidate,
                    probability: candidate.probability,
                }),
            }
        }
        groups.sort_by(|a, b| b.probability.total_cmp(&a.probability));
        groups
    }

    /// How hard the answer is to foresee.
    fn entropy(self, candidates: &[Candidate], tagset: &Tagset) -> f64 {
        let total: f64 = candidates.iter().map(|it| it.probability).sum();
        let groups = self.groups(candidates, tagset);
        let shares = groups.iter().map(|group| group.probability / total);
        shares.map(|share| -share * share.ln()).sum()
    }
}

impl Examiner {
    pub(crate) fn new(analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        Ok(Self {
            analyzer: analyzer.clone(),
            school: School::of(analyzer)?,
        })
    }

    fn tagset(&self) -> &Tagset {
        self.analyzer.tagset()
    }

    fn terms(&self) -> &Terms {
        self.analyzer.terms()
    }

    /// `None` when the candidates differ in nothing that is worth asking.
    pub(crate) fn next_question(&self, candidates: &[Candidate]) -> Option<Question<'_>> {
        let likely = candidates.partition_point(|it| it.probability >= LEAST_PROBABILITY);
        let candidates = &candidates[..likely];
        let divides = |topic: &Topic<'_>| topic.groups(candidates, self.tagset()).len() > 1;
        let cells = self.cells(candidates);
        let telling_cell = || {
            let mut topics = self.cell_topics(&cells);
            topics.retain(divides);
            let entropy = |topic: &Topic<'_>| topic.entropy(candidates, self.tagset());
            let highest = topics.iter().map(entropy).fold(0.0, f64::max);
            let mut topics = topics.into_iter();
            topics.find(|topic| entropy(topic) >= TELLING_ENOUGH * highest)
        };
        let basic = [Topic::Lemma, Topic::Kind].into_iter().find(divides);
        let topic = basic.or_else(telling_cell)?;
        Some(self.question(topic, candidates, &cells))
    }

    /// The cells that any of the candidates has.
    fn cells(&self, candidates: &[Candidate]) -> Vec<Tag> {
        let mut seen = FxHashSet::default();
        let forms = candidates.iter().flat_map(|it| &it.shape.forms);
        let tags = forms.map(|form| self.tagset().standard(form.tag));
        tags.filter(|tag| seen.insert(*tag)).collect()
    }

    /// The cells that have a frame, in the frames' order; all of them if none has.
    fn cell_topics(&self, cells: &[Tag]) -> Vec<Topic<'_>> {
        let mut topics = Vec::new();
        for frame in &self.school.form_frames {
            let cell = cells.iter().find(|cell| frame.tags.matches(**cell));
            topics.extend(cell.map(|cell| Topic::Cell(*cell, Some(&frame.phrase))));
        }
        if topics.is_empty() {
            topics.extend(cells.iter().map(|cell| Topic::Cell(*cell, None)));
        }
        topics
    }

    fn question<'e>(
        &'e self,
        topic: Topic<'e>,
        candidates: &[Candidate],
        cells: &[Tag],
    ) -> Question<'e> {
        let terms = self.terms();
        let groups = topic.groups(candidates, self.tagset());
        let mut answers = Vec::from_iter(groups.iter().map(|group| Answer {
            key: group.key.clone(),
            shown: self.shown(topic, group.likeliest),
            synonyms: Vec::new(),
        }));
        let is_about_having = answers.len() == 2 && answers.iter().any(|it| it.key == LACKING);
        let subject = match topic {
            Topic::Lemma => format!("{}:", terms.term("dictionary form")),
            Topic::Kind => format!("{}:", terms.term("kind of word")),
            Topic::Cell(cell, None) => format!("{}:", self.name_of(cell, cells)),
            Topic::Cell(..) if is_about_having => {
                let having = groups.iter().find(|group| group.key != LACKING);
                let phrase = having.map(|group| self.plain_phrase(topic, group.likeliest));
                self.make_yes_or_no(&mut answers);
                terms.say(
                    "can you say “{phrase}”?",
                    &[("phrase", &phrase.unwrap_or_default())],
                )
            }
            Topic::Cell(..) => format!("{}:", terms.term("which do you say")),
        };
        let numbered = answers.iter().zip(1..);
        let offered = numbered.map(|(answer, number)| format!("[{number}] {}", answer.shown));
        let offered = Vec::from_iter(offered).join(&format!(" {} ", terms.term("or")));
        let mark = if subject.ends_with('?') { ':' } else { '?' };
        Question {
            topic,
            tagset: self.tagset(),
            prompt: format!("{subject} {offered}{mark} "),
            answers,
        }
    }

    /// Turns a form and the lack of it into yes and no.
    fn make_yes_or_no(&self, answers: &mut [Answer]) {
        for answer in answers {
            let english = if answer.key == LACKING { "no" } else { "yes" };
            let word = self.terms().term(english);
            word.clone_into(&mut answer.shown);
            for word in [word, english] {
                answer.synonyms.push(word.to_owned());
                answer.synonyms.push(word.chars().take(1).collect());
            }
        }
    }

    /// With the standard form alone, for when its variants are beside the point.
    fn plain_phrase(&self, topic: Topic<'_>, candidate: &Candidate) -> String {
        let key = topic.key(candidate, self.tagset());
        let standard = key.split('/').next().unwrap_or_default();
        match topic {
            Topic::Cell(_, Some(phrase)) => fill(phrase, candidate, standard),
            _ => standard.to_owned(),
        }
    }

    /// A candidate's answer as the user sees it.
    fn shown(&self, topic: Topic<'_>, candidate: &Candidate) -> String {
        let key = topic.key(candidate, self.tagset());
        match topic {
            Topic::Kind => {
                let tag = candidate.lemma_tag;
                let mut frames = self.school.kind_frames.iter();
                let Some(frame) = frames.find(|frame| frame.tags.matches(tag)) else {
                    return self.terms().description(&key);
                };
                let kind = self.tagset().describe_where(tag, |at| at < KIND_POSITIONS);
                let phrase = fill(&frame.phrase, candidate, &candidate.lemma);
                format!("{phrase} ({})", self.terms().description(&kind))
            }
            Topic::Cell(_, None) if key == LACKING => self.terms().term("no such form").to_owned(),
            Topic::Cell(..) if key == LACKING => self.terms().term("none of these").to_owned(),
            Topic::Cell(_, Some(phrase)) => fill(phrase, candidate, &key),
            Topic::Lemma | Topic::Cell(_, None) => key,
        }
    }

    /// `genitive plural`: the innermost category first, and nothing that all the cells share.
    fn name_of(&self, cell: Tag, among: &[Tag]) -> String {
        let varies = |at: usize| among.iter().any(|other| other.get(at) != cell.get(at));
        let words = self.tagset().describe_where(cell, varies);
        match words.split_once(", ") {
            Some((outer, inner)) if !inner.contains(',') => {
                format!("{} {}", self.terms().term(inner), self.terms().term(outer))
            }
            _ => self.terms().description(&words),
        }
    }

    /// A few remarks on the forms in which `candidate` differs from each of its `rivals`.
    pub(crate) fn telling_forms(&self, candidate: &Candidate, rivals: &[Candidate]) -> Vec<String> {
        let tagset = self.tagset();
        let is_rival = |rival: &&Candidate| {
            rival.lemma_tag == candidate.lemma_tag && rival.table() != candidate.table()
        };
        let mut rivals: Vec<Candidate> = rivals.iter().filter(is_rival).cloned().collect();
        let cells = self.cells(&[std::slice::from_ref(candidate), &rivals].concat());
        let topics = self.cell_topics(&cells);
        let agrees = |topic: Topic<'_>, rival: &Candidate| {
            topic.key(rival, tagset) == topic.key(candidate, tagset)
        };
        let mut remarks = Vec::new();
        while remarks.len() < MOST_TELLING {
            let agreeing = |topic: &&Topic<'_>| {
                let agreeing = rivals.iter().filter(|rival| agrees(**topic, rival));
                agreeing.count()
            };
            let Some(&topic) = topics.iter().min_by_key(agreeing) else {
                break;
            };
            let Some(rival) = rivals.iter().find(|rival| !agrees(topic, rival)) else {
                break;
            };
            remarks.push(self.remark(topic, candidate, rival, &cells));
            rivals.retain(|rival| agrees(topic, rival));
        }
        remarks
    }

    fn remark(
        &self,
        topic: Topic<'_>,
        candidate: &Candidate,
        rival: &Candidate,
        cells: &[Tag],
    ) -> String {
        match topic {
            Topic::Cell(cell, None) => {
                let name = self.name_of(cell, cells);
                format!("{name}: {}", self.shown(topic, candidate))
            }
            _ if topic.key(candidate, self.tagset()) == LACKING => {
                let phrase = self.plain_phrase(topic, rival);
                self.terms().say("not “{phrase}”", &[("phrase", &phrase)])
            }
            _ => {
                let phrase = if topic.key(rival, self.tagset()) == LACKING {
                    self.plain_phrase(topic, candidate)
                } else {
                    self.shown(topic, candidate)
                };
                self.terms().say("“{phrase}”", &[("phrase", &phrase)])
            }
        }
    }
}

impl Question<'_> {
    /// Keeps the candidates that agree with what the user typed: a number, an answer's words, a
    /// form that was not offered, or nothing for the first. If none does, it keeps all and says so.
    pub(crate) fn answer(&self, typed: &str, candidates: &mut Vec<Candidate>) -> bool {
        let number = if typed.is_empty() { "1" } else { typed };
        let index = number
            .parse::<usize>()
            .ok()
            .and_then(|it| it.checked_sub(1));
        let is_named = |answer: &&Answer| {
            answer.shown == typed || answer.synonyms.contains(&typed.to_lowercase())
        };
        let numbered = index.and_then(|index| self.answers.get(index));
        let offered = numbered.or_else(|| self.answers.iter().find(is_named));
        let key = offered.map_or(typed, |answer| &answer.key);
        self.keep(candidates, |own| own == key)
            || self.keep(candidates, |own| own.split('/').next() == Some(key))
    }

    /// Answers as a speaker would whose word is `right`.
    pub(super) fn answer_like(&self, right: &Candidate, candidates: &mut Vec<Candidate>) {
        let key = self.topic.key(right, self.tagset);
        if !self.keep(candidates, |own| own == key) {
            self.keep(candidates, |own| own.split('/').next() == Some(&key));
        }
    }

    fn keep(&self, candidates: &mut Vec<Candidate>, is_right: impl Fn(&str) -> bool) -> bool {
        let agrees = |candidate: &Candidate| is_right(&self.topic.key(candidate, self.tagset));
        let any_agrees = candidates.iter().any(agrees);
        if any_agrees {
            candidates.retain(agrees);
            normalize(candidates);
        }
        any_agrees
    }
}
