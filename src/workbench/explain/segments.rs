//! Cuts forms as a school grammar does (matc-e), where the compiled grammar has mat-ce.

use std::ops::Range;

use super::Explainer;
use crate::compile::inflection::{InflectedForm, Inflection};
use crate::compile::plan::Plan;
use crate::lexicon::Form;
use crate::morph::table::TableCell;
use crate::morph::tree::Lineage;
use crate::source::language::Language;
use crate::{Table, Tree};

/// A form without its prefixes, as the sources build it.
struct Cut {
    part: String,
    key: String,
    stem: String,
    suffix: String,
    /// The letters of the stem that differ from the first stem of its part.
    altered: Range<usize>,
    is_suffix_altered: bool,
    /// The lexicon line spells it out.
    is_listed: bool,
    alternations: Vec<String>,
}

#[derive(Default)]
pub(crate) struct Segmenter {
    entry: Option<(String, String)>,
    cuts: Vec<Cut>,
}

impl Explainer {
    /// Follows the lexicon line that explains most of the table.
    pub(crate) fn segmenter(&self, tree: &Tree, table: &Table) -> Segmenter {
        let Some(lineage) = &tree.lineage else {
            return Segmenter::default();
        };
        let lines = self.by_lemma.get(&lineage.entry).into_iter().flatten();
        let lines = lines.filter(|line| *line.plan.paradigm == lineage.paradigm);
        let candidates = lines.filter_map(|line| {
            let text = format!("{} {}", lineage.entry, line.text);
            Some(Segmenter {
                cuts: cuts(&self.language, &line.plan, lineage)?,
                entry: Some((self.sources.cite(line.place), text)),
            })
        });
        let best = candidates.min_by_key(|candidate| {
            let cells = table.cells.iter();
            cells.filter(|cell| candidate.cut(cell).is_none()).count()
        });
        best.unwrap_or_default()
    }
}

impl Segmenter {
    /// The place and the text of the lexicon line. A guess has none.
    pub(crate) fn entry(&self) -> Option<&(String, String)> {
        self.entry.as_ref()
    }

    fn cut(&self, cell: &TableCell) -> Option<&Cut> {
        let bare = &cell.reading.form()[cell.stem.start..];
        let spells = |cut: &&Cut| bare.strip_prefix(&cut.stem) == Some(&cut.suffix);
        (self.cuts.iter().filter(spells)).find(|cut| cut.part == cell.part)
    }

    /// The kind and text of each piece. With no lexicon line, the stem is what never changes.
    pub(crate) fn segments<'a>(&'a self, form: &'a Form) -> Vec<[&'a str; 2]> {
        let cell = &form.cell;
        let form = cell.reading.form();
        let mut pieces = vec![["prefix", &form[..cell.stem.start]]];
        match self.cut(cell) {
            Some(cut) if cut.is_listed || cut.stem.is_empty() => {
                pieces.push(["listed", &form[cell.stem.start..]]);
            }
            Some(cut) => pieces.extend([
                ["stem", &cut.stem[..cut.altered.start]],
                ["stem altered", &cut.stem[cut.altered.clone()]],
                ["stem", &cut.stem[cut.altered.end..]],
                match cut.is_suffix_altered {
                    true => ["suffix altered", &cut.suffix],
                    false => ["suffix", &cut.suffix],
                },
            ]),
            None => pieces.extend([
                ["stem", &form[cell.stem.clone()]],
                ["suffix", &form[cell.stem.end..]],
            ]),
        }
        pieces.retain(|[_, text]| !text.is_empty());
        pieces
    }

    pub(crate) fn alternations(&self, form: &Form) -> &[String] {
        self.cut(&form.cell).map_or(&[], |cut| &cut.alternations)
    }
}

fn cuts(language: &Language, plan: &Plan, lineage: &Lineage) -> Option<Vec<Cut>> {
    let mut inflection = plan.inflect(&lineage.entry, language).ok()?;
    for name in &lineage.derivations {
        let mut derived = inflection.derived.into_iter();
        let (derivation, lemma) = derived.find(|(derivation, _)| *derivation.name == **name)?;
        inflection = derivation.plan.inflect(&lemma, language).ok()?;
    }
    let mut cuts: Vec<Cut> = Vec::new();
    for form in inflection.forms() {
        let first = (cuts.iter()).find(|cut| *cut.part == *form.part.name && !cut.is_listed);
        let cut = match first {
            Some(first) => Cut::new(&form, Some(&first.stem)),
            None => Cut {
                altered: 0..0,
                ..Cut::new(&form, shared_beginning(&form, &inflection))
            },
        };
        cuts.push(cut.with_alternations(language, &inflection));
    }
    Some(cuts)
}

/// What the other forms of its part share with a form: the stem, where a suffix has dropped out.
fn shared_beginning<'i>(form: &InflectedForm<'i>, all: &Inflection<'_>) -> Option<&'i str> {
    let others = all
        .forms()
        .filter(|other| other.part.name == form.part.name && other.form != form.form);
    let lengths = others.map(|other| shared(form.form.chars().zip(other.form.chars())));
    Some(&form.form[..lengths.min()?])
}

impl Cut {
    fn new(found: &InflectedForm<'_>, first_stem: Option<&str>) -> Self {
        let form = found.form;
        let is_listed = found.spec.is_whole;
        let written: &str = if is_listed { "" } else { &found.spec.letters };
        let stem = (form.strip_suffix(written))
            .or(first_stem.filter(|stem| form.starts_with(stem)))
            .unwrap_or_else(|| {
                // Both sides of the joint changed, so take the suffix to be as long as it was.
                let starts = form.char_indices().rev().take(written.chars().count());
                &form[..starts.last().map_or(form.len(), |(at, _)| at)]
            });
        let suffix = &form[stem.len()..];
        Self {
            part: found.part.name.to_string(),
            key: found.cell.key.to_string(),
            stem: stem.to_owned(),
            suffix: suffix.to_owned(),
            altered: difference(stem, first_stem.unwrap_or(stem)),
            is_suffix_altered: suffix != written,
            is_listed,
            alternations: Vec::new(),
        }
    }

    fn with_alternations(mut self, language: &Language, inflection: &Inflection<'_>) -> Self {
        if self.is_suffix_altered || !self.altered.is_empty() {
            let applied = inflection.applied.iter();
            let here = applied.filter(|it| it.part == self.part && it.key == self.key);
            self.alternations = here
                .map(|it| language.alternations[it.alternation].name.to_string())
                .collect();
            self.alternations.dedup();
        }
        self
    }
}

/// The bytes of `stem` that `model` lacks; where letters only dropped out, the letter after them.
fn difference(stem: &str, model: &str) -> Range<usize> {
    let start = shared(stem.chars().zip(model.chars()));
    let (rest, model_rest) = (&stem[start..], &model[start..]);
    let end = stem.len() - shared(rest.chars().rev().zip(model_rest.chars().rev()));
    start..end.max(start + rest.chars().next().map_or(0, char::len_utf8))
}

/// The bytes before the first pair that differs.
fn shared(pairs: impl Iterator<Item = (char, char)>) -> usize {
    let same = pairs.take_while(|(ours, theirs)| ours == theirs);
    same.map(|(letter, _)| letter.len_utf8()).sum()
}
