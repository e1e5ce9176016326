//! Options that a line should gain or lose, once it is known what the other words explain.

use super::{Evidence, Scorer, key};

impl Scorer<'_> {
    /// The way with one option more or less in which the lemma has all of `forms`, and as few new
    /// forms as may be. It must lose none of the attested forms that it has now.
    pub(in crate::workbench) fn amended(
        &mut self,
        way: usize,
        lemma: &str,
        forms: &[String],
        evidence: &Evidence,
    ) -> Option<usize> {
        let (class, stem) = self.file(way, lemma)?;
        let mut needed = self.forms.own_forms(class, stem);
        needed.retain(|form| evidence.is_attested(form));
        needed.extend_from_slice(forms);
        let neighbours = self.prior.neighbours(&mut self.planner, way);
        let sizes = neighbours.iter().filter_map(|&neighbour| {
            let (class, stem) = self.file(neighbour, lemma)?;
            let own = self.forms.own_forms(class, stem);
            let has_all = needed.iter().all(|form| own.binary_search(form).is_ok());
            has_all.then(|| (self.forms.all(class).len(), neighbour))
        });
        sizes.min().map(|(_, neighbour)| neighbour)
    }

    /// The options that only give the lemma forms that other words have too: a short form such as
    /// `vlekl` of `vleklý`, which is a past tense. Each comes with the attested forms that it gives.
    pub(in crate::workbench) fn shadowing_options(
        &mut self,
        way: usize,
        lemma: &str,
        evidence: &Evidence,
    ) -> Vec<(String, Vec<String>)> {
        let Some((class, stem)) = self.file(way, lemma) else {
            return Vec::new();
        };
        let parts = self.prior.ways[way].plan.parts.len();
        let mut found = Vec::new();
        for option in self.prior.ways[way].words.clone().into_iter().skip(1) {
            let Some(plainer) = self.without(way, &option) else {
                continue;
            };
            let Some((plainer_class, plainer_stem)) = self.file(plainer, lemma) else {
                continue;
            };
            let mut kept = self.prefixed_forms(plainer_class, plainer_stem);
            let mut added = self.prefixed_forms(class, stem);
            // Only a whole part can be another word's; a variant of one cell may be so by chance.
            if self.prior.ways[plainer].plan.parts.len() < parts {
                kept = self.forms.own_forms(plainer_class, plainer_stem);
                added = self.forms.own_forms(class, stem);
            } else if self.forms.own_suffixes(class) != self.forms.own_suffixes(plainer_class) {
                continue;
            }
            added.retain(|form| !kept.contains(form) && evidence.is_attested(form));
            let is_shared = |form: &String| evidence.explainers(key(form)) > 1;
            if !added.is_empty() && added.iter().all(is_shared) {
                found.push((option, added));
            }
        }
        found
    }

    /// One of the word's own forms for each part with each prefix.
    fn prefixed_forms(&mut self, class: u32, stem: &str) -> Vec<String> {
        let forms = self.forms.distinctive(class);
        let prefixed = forms.iter().filter(|form| form.is_own && !form.is_plain());
        prefixed.map(|form| form.around(stem)).collect()
    }
}
