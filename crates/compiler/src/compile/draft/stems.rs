//! The steps that build the stems of parts and the lemmas of derivations.

use std::sync::Arc;

use super::{Draft, Given};
use crate::compile::cells::TableSpec;
use crate::compile::plan::{DerivationPlan, StemStep};
use crate::source::paradigm::{ABSENT, Part};
use crate::source::problem::{Problem, Scalar};
use crate::tag::Features;

const DERIVATION_COST: u8 = 3;

impl Draft<'_, '_> {
    /// Whether `name=form` sets the stem of a part or derivation, rather than the forms of a cell.
    pub(super) fn gives_stem(&self, given: &Given, tables: &[(Arc<Part>, Arc<TableSpec>)]) -> bool {
        let Some((_, table)) = tables
            .iter()
            .find(|(part, _)| part.name.text == given.name.text)
        else {
            return self
                .part_or_derivation(&given.name)
                .is_some_and(|part| !part.removed);
        };
        let is_one_cell = table.cells.first().is_some_and(|cell| cell.key.is_empty());
        let is_plain =
            !given.is_added && !given.forms.contains(['|', '(']) && &*given.forms != ABSENT;
        !is_one_cell || (is_plain && given.forms.ends_with(table.first_suffix()))
    }

    /// The step that builds the stem of a part or the lemma of a derivation; `None` if it is off.
    pub(super) fn stem_of(&mut self, part: &Part) -> Result<Option<usize>, Problem> {
        let name = &part.name;
        if let Some((_, step)) = self.resolved.iter().find(|(known, _)| *known == name.text) {
            return Ok(*step);
        }
        let step = self.stem_step(part)?.map(|step| {
            self.stems.push(step);
            self.stems.len() - 1
        });
        self.resolved.push((Arc::clone(&name.text), step));
        Ok(step)
    }

    fn stem_step(&mut self, part: &Part) -> Result<Option<StemStep>, Problem> {
        let name = &part.name;
        if let Some(Given {
            forms, is_added, ..
        }) = self.given.iter().find(|given| given.name.text == name.text)
        {
            if *is_added || forms.contains(['|', '(']) || &**forms == ABSENT {
                let problem =
                    forms.problem(format!("`{}` takes one form, after a plain `=`", name.text));
                return Err(problem.help(format!("`-{}` switches it off", name.text)));
            }
            let table = self.planner.table(part)?;
            let suffix = table.first_suffix();
            let stem = forms.strip_suffix(suffix).ok_or_else(|| {
                forms.problem(format!(
                    "expected the first form of `{}`, which ends in `{suffix}`",
                    name.text
                ))
            })?;
            return Ok(Some(StemStep::Given(stem.to_owned())));
        }
        if part.removed || !self.is_on(name).unwrap_or(part.optional != Some(true)) {
            return Ok(None);
        }
        let mut from = None;
        if let Some(source) = part
            .from
            .as_ref()
            .filter(|from| !from.is_empty() && &***from != ABSENT)
        {
            let known = || self.paradigm.parts.iter().map(|part| &*part.name);
            let found = self
                .part_or_derivation(source)
                .cloned()
                .ok_or_else(|| source.unknown("part", known()))?;
            self.under_way.push(Arc::clone(&name.text));
            if self.under_way.contains(&source.text) {
                let cycle = self.under_way.join(" → ");
                return Err(source.problem(format!("cycle of parts: {cycle} → {}", source.text)));
            }
            from = self.stem_of(&found)?;
            self.under_way.pop();
            if from.is_none() {
                return Ok(None);
            }
        }
        let add = part.add.clone().unwrap_or_default().text;
        let mut alternations = self.find_alternations(part.change.as_deref())?;
        if !add.is_empty() {
            for alternation in self.alternations(part)? {
                if !alternations.contains(&alternation) {
                    alternations.push(alternation);
                }
            }
        }
        Ok(Some(StemStep::Built {
            name: Arc::clone(&name.text),
            from,
            add,
            alternations,
        }))
    }

    fn find_alternations(&self, names: Option<&[Scalar]>) -> Result<Vec<usize>, Problem> {
        let names = names
            .unwrap_or_default()
            .iter()
            .filter(|name| self.is_on(name) != Some(false));
        names
            .map(|name| self.language.alternations.find("alternation", name))
            .collect()
    }

    pub(super) fn alternations(&self, part: &Part) -> Result<Vec<usize>, Problem> {
        let own = self.find_alternations(
            part.alternations
                .as_deref()
                .or(self.paradigm.alternations.as_deref()),
        )?;
        let is_wanted = |at: &usize| {
            !own.contains(at) && self.is_on(&self.language.alternations[*at].name) != Some(false)
        };
        let mut all: Vec<usize> = self
            .switched_alternations
            .iter()
            .copied()
            .filter(is_wanted)
            .collect();
        all.extend(own);
        Ok(all)
    }

    pub(super) fn derivations(&mut self, base: Features) -> Result<Vec<DerivationPlan>, Problem> {
        let mut plans = Vec::new();
        for derivation in self.paradigm.derives.clone() {
            let Some(lemma) = self.stem_of(&derivation)? else {
                continue;
            };
            let name = derivation.name.clone();
            let target = (derivation.paradigm.as_ref())
                .ok_or_else(|| name.problem(format!("`{}` needs the key `paradigm`", name.text)))?;
            let features = self.derived_features(&derivation, base)?;
            plans.push(DerivationPlan {
                name,
                lemma,
                plan: self.planner.plan_derived(target, target.place, features)?,
                repeat: derivation.repeat.clone().unwrap_or_default().text,
                cost: derivation.cost.unwrap_or(DERIVATION_COST),
            });
        }
        Ok(plans)
    }
}
