//! Carries out a plan for one lemma.

use std::fmt;
use std::ops::Range;

use super::cells::{CellSpec, FormSpec};
use super::plan::{DerivationPlan, PartPlan, Plan, StemStep, covers};
use crate::source::language::Language;
use crate::source::probe::Unseen;
use crate::source::problem::Scalar;

/// The forms of one word without prefixes, and the lemmas derived from it.
pub struct Inflection<'p> {
    text: String,
    forms: Vec<StoredForm<'p>>,
    pub derived: Vec<(&'p DerivationPlan, String)>,
    /// The length of the lemma without its ending.
    pub(super) stem_length: usize,
    pub applied: Vec<Applied<'p>>,
}

struct StoredForm<'p> {
    part: &'p PartPlan,
    cell: &'p CellSpec,
    spec: &'p FormSpec,
    /// Its place in the inflection's text.
    span: Range<usize>,
}

/// An alternation that changed something.
pub struct Applied<'p> {
    /// Its number among the language's.
    pub alternation: usize,
    /// The name of the part or derivation.
    pub part: &'p str,
    /// The cell's key; empty if it changed the part's stem.
    pub key: &'p str,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Alternations {
    Apply,
    Skip,
}

pub struct InflectedForm<'i> {
    pub part: &'i PartPlan,
    pub cell: &'i CellSpec,
    pub spec: &'i FormSpec,
    pub form: &'i str,
}

impl InflectedForm<'_> {
    /// One bit for each prefix that the form may take.
    pub fn prefixes(&self) -> u8 {
        if self.cell.takes_prefixes {
            self.part.prefixes
        } else {
            0
        }
    }

    /// One bit for each prefix that it must have.
    pub fn required_prefixes(&self) -> u8 {
        self.prefixes() & self.part.required
    }
}

/// Why a lemma cannot follow a plan.
#[derive(Clone, Debug)]
pub struct Misfit {
    pub paradigm: std::sync::Arc<str>,
    pub cause: String,
}

impl fmt::Display for Misfit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "does not fit the paradigm `{}`: {}",
            self.paradigm, self.cause
        )
    }
}

impl Inflection<'_> {
    pub fn forms(&self) -> impl Iterator<Item = InflectedForm<'_>> {
        (self.forms.iter()).map(|stored| InflectedForm {
            part: stored.part,
            cell: stored.cell,
            spec: stored.spec,
            form: &self.text[stored.span.clone()],
        })
    }
}

impl Plan {
    pub fn inflect(&self, lemma: &str, language: &Language) -> Result<Inflection<'_>, Misfit> {
        self.inflect_watching(lemma, language, &mut Unseen(None))
    }

    /// The forms as they would be if no alternation applied.
    pub fn inflect_plainly(&self, lemma: &str, language: &Language) -> Option<Inflection<'_>> {
        self.carry_out(lemma, language, &mut Unseen(None), Alternations::Skip)
            .ok()
    }

    pub(super) fn misfit(&self, cause: impl Into<String>) -> Misfit {
        Misfit {
            paradigm: self.paradigm.text.clone(),
            cause: cause.into(),
        }
    }

    /// The lemma without its ending, if it has the shape that the paradigm asks for.
    pub fn stem<'a>(&self, lemma: &'a str, unseen: &mut Unseen) -> Option<&'a str> {
        let stem = self.endings.iter().find_map(|ending| {
            let shared = ending
                .bytes()
                .rev()
                .zip(lemma.bytes().rev())
                .take_while(|(a, b)| a == b)
                .count();
            unseen.limit(lemma.len().checked_sub((shared + 1).min(ending.len())));
            lemma.strip_suffix(ending.as_str())
        });
        stem.filter(|_| {
            self.fits
                .as_ref()
                .is_none_or(|(_, probe)| probe.ends(lemma, unseen))
        })
    }

    pub(super) fn inflect_watching(
        &self,
        lemma: &str,
        language: &Language,
        unseen: &mut Unseen,
    ) -> Result<Inflection<'_>, Misfit> {
        self.carry_out(lemma, language, unseen, Alternations::Apply)
    }

    fn carry_out(
        &self,
        lemma: &str,
        language: &Language,
        unseen: &mut Unseen,
        alternations: Alternations,
    ) -> Result<Inflection<'_>, Misfit> {
        let alternates = alternations == Alternations::Apply;
        if self.spells_forms {
            unseen.limit(None);
        }
        let Some(base) = self.stem(lemma, unseen) else {
            let has_ending = self.endings.iter().any(|ending| lemma.ends_with(ending));
            let expected = match &self.fits {
                Some((fits, _)) if has_ending => fits.to_string(),
                _ => self.endings.join("` or `"),
            };
            return Err(self.misfit(format!("expected a lemma that ends in `{expected}`")));
        };
        let mut joiner = Joiner {
            language,
            alternates,
            unseen,
            stem: String::new(),
            suffix: String::new(),
            applied: Vec::new(),
        };
        let mut stems: Vec<String> = Vec::with_capacity(self.stems.len());
        for step in &self.stems {
            stems.push(match step {
                StemStep::Given(stem) => stem.clone(),
                StemStep::Built {
                    name,
                    from,
                    add,
                    alternations,
                } => {
                    let stem = from.map_or(base, |at| &stems[at]);
                    joiner.join(stem, add, alternations, name, "").concat()
                }
            });
        }
        let (mut text, mut forms) = (String::new(), Vec::new());
        let mut has_lemma = false;
        for part in &self.parts {
            let stem = part.stem.map_or(base, |at| &stems[at]);
            for cell in part.cells.iter() {
                for spec in &cell.forms {
                    let start = text.len();
                    text.extend(match spec.is_whole {
                        true => [&*spec.letters, ""],
                        false => joiner.join(
                            stem,
                            &spec.letters,
                            &part.alternations,
                            &part.name,
                            &cell.key,
                        ),
                    });
                    has_lemma |= std::ptr::eq(cell, self.lemma_cell()) && text[start..] == *lemma;
                    if text.len() > start {
                        let span = start..text.len();
                        forms.push(StoredForm {
                            part,
                            cell,
                            spec,
                            span,
                        });
                    }
                }
            }
        }
        if !has_lemma && alternates {
            let name = self.lemma_cell().name_in(&self.parts[self.lemma_cell.part]);
            return Err(self.misfit(format!(
                "the cell `{name}` comes out different from the lemma"
            )));
        }
        let derived = (self.derivations.iter())
            .map(|derivation| (derivation, stems[derivation.lemma].clone()));
        Ok(Inflection {
            text,
            forms,
            derived: derived.collect(),
            stem_length: base.len(),
            applied: joiner.applied,
        })
    }
}

struct Joiner<'j, 'p> {
    language: &'j Language,
    alternates: bool,
    unseen: &'j mut Unseen,
    stem: String,
    suffix: String,
    applied: Vec<Applied<'p>>,
}

impl<'p> Joiner<'_, 'p> {
    /// The stem and the suffix as the alternations leave them.
    fn join(
        &mut self,
        stem: &str,
        suffix: &str,
        alternations: &[usize],
        part: &'p str,
        key: &'p str,
    ) -> [&str; 2] {
        stem.clone_into(&mut self.stem);
        suffix.clone_into(&mut self.suffix);
        for &at in alternations.iter().filter(|_| self.alternates) {
            let alternation = &self.language.alternations[at];
            let reaches = |only: &[Scalar]| only.iter().any(|name| covers(name, part, key));
            if alternation.only.as_deref().is_none_or(reaches)
                && alternation.apply(&mut self.stem, &mut self.suffix, self.unseen)
            {
                self.applied.push(Applied {
                    alternation: at,
                    part,
                    key,
                });
            }
        }
        [&self.stem, &self.suffix]
    }
}
