//! What a line says of its word beside the forms: features, and links to other words.

use std::sync::Arc;

use super::{Draft, Given};
use crate::compile::cells::TableSpec;
use crate::source::features::{Setting, apply_settings, find_feature};
use crate::source::lexicon::Relation;
use crate::source::paradigm::{ABSENT, LONGEST_WORD, Part};
use crate::source::problem::Problem;
use crate::tag::Features;

impl Draft<'_, '_> {
    /// Takes the line's features out of its fields, and lays them over all the others.
    pub(super) fn take_features(&mut self, inherited: Features) -> Result<Features, Problem> {
        let tagset = &self.language.tagset;
        let is_feature = |given: &mut Given| tagset.declared_feature(&given.name).is_some();
        let mut settings: Vec<Setting> = Vec::new();
        for given in self.given.extract_if(.., is_feature) {
            check_not_added(&given)?;
            settings.push((given.name, given.forms));
        }
        let own = apply_settings(tagset, Features::default(), &self.paradigm.features)?;
        apply_settings(tagset, tagset.lay_features(own, inherited), &settings)
    }

    /// The features that a derivation hands to its word, given those of the base.
    pub(super) fn derived_features(
        &self,
        derivation: &Part,
        base: Features,
    ) -> Result<Features, Problem> {
        let tagset = &self.language.tagset;
        let mut kept = Features::default();
        for name in derivation.keeps.iter().flatten() {
            kept = kept.union(base.intersection(find_feature(tagset, name)?.all()));
        }
        apply_settings(tagset, kept, &derivation.features)
    }

    /// Takes `base=` and `standard=` out of the line's fields. A part or a cell may have such a
    /// name too, and then the field is that part's or cell's.
    pub(super) fn take_relations(
        &mut self,
        own_table: &TableSpec,
    ) -> Result<Vec<(Relation, Arc<str>)>, Problem> {
        let mut relations = Vec::new();
        for given in std::mem::take(&mut self.given) {
            let relation = Relation::named(&given.name).filter(|_| {
                self.part_or_derivation(&given.name).is_none()
                    && (own_table.tag_of(&given.name, &self.language.tagset)).is_err()
            });
            let Some(relation) = relation else {
                self.given.push(given);
                continue;
            };
            check_not_added(&given)?;
            if given.forms.contains(['|', '(']) || given.forms.len() > LONGEST_WORD {
                let message = format!("`{}` takes one lemma, or `-` for none", given.name.text);
                return Err(given.forms.problem(message));
            }
            let lemma = match &*given.forms {
                ABSENT => Arc::from(""),
                _ => given.forms.text,
            };
            relations.push((relation, lemma));
        }
        Ok(relations)
    }
}

fn check_not_added(given: &Given) -> Result<(), Problem> {
    match given.is_added {
        true => Err((given.name).problem(format!("`{}` takes a plain `=`", given.name.text))),
        false => Ok(()),
    }
}
