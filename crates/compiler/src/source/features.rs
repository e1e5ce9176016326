//! Features: their declaration in the tagset, and the values that paradigms and entries give.

use super::problem::{Problem, Scalar};
use super::reader::Reader;
use super::yaml::Node;
use crate::tag::{Feature, Features, MOST_FEATURE_VALUES, MOST_VALUES_OF_A_FEATURE, Tagset};

/// A feature's name and its values as they are written: `Imp` or `Imp|Perf`.
pub type Setting = (Scalar, Scalar);

impl Reader {
    /// The `features` of the tagset, in the order in which Universal Dependencies writes them.
    pub(super) fn declared_features(&mut self, node: Option<&Node>) -> Vec<Feature> {
        let mut entries = self.entries(node);
        entries.sort_by_key(|(name, _)| name.to_lowercase());
        let mut features = Vec::new();
        let mut first_bit = 0;
        for (name, values) in entries {
            self.check_feature_word(name);
            let values = self.declared_values(values);
            let count = values.len();
            if count > MOST_VALUES_OF_A_FEATURE || first_bit + count > MOST_FEATURE_VALUES {
                self.problems.push(name.problem(format!(
                    "a feature has at most {MOST_VALUES_OF_A_FEATURE} values, \
                     and all features together {MOST_FEATURE_VALUES}"
                )));
                continue;
            }
            features.push(Feature {
                name: name.to_string(),
                values,
                first_bit,
            });
            first_bit += count;
        }
        features
    }

    fn declared_values(&mut self, node: &Node) -> Vec<(String, String)> {
        let mut values = Vec::new();
        for (value, meaning) in self.entries(Some(node)) {
            self.check_feature_word(value);
            let meaning = self.text(meaning).unwrap_or_default();
            values.push((value.to_string(), meaning.to_string()));
        }
        values.sort();
        values
    }

    fn check_feature_word(&mut self, word: &Scalar) {
        let fits = |letter: char| letter.is_ascii_alphanumeric() || "[]".contains(letter);
        if word.is_empty() || !word.chars().all(fits) {
            let message = "a feature's name and values are made of ASCII letters and digits";
            self.problems.push(word.problem(message));
        }
    }

    /// The `features` of a paradigm, an option or a derivation.
    pub(super) fn feature_settings(&mut self, node: Option<&Node>) -> Vec<Setting> {
        let entries = self.entries(node).into_iter();
        entries
            .filter_map(|(name, values)| Some((name.clone(), self.text(values)?)))
            .collect()
    }
}

pub fn find_feature<'t>(tagset: &'t Tagset, name: &Scalar) -> Result<&'t Feature, Problem> {
    tagset.declared_feature(name).ok_or_else(|| {
        let problem = name.unknown("feature", tagset.features.iter().map(|known| &*known.name));
        match tagset.features.is_empty() {
            true => problem.help("declare it under `features` in the tagset"),
            false => problem,
        }
    })
}

/// Lays the settings over `features`, one after another.
pub fn apply_settings(
    tagset: &Tagset,
    mut features: Features,
    settings: &[Setting],
) -> Result<Features, Problem> {
    for (name, written) in settings {
        let feature = find_feature(tagset, name)?;
        let mut values = Features::default();
        for value in written.split([',', '|']).map(str::trim) {
            let unknown = || {
                let known = feature.values.iter().map(|(known, _)| known.as_str());
                Scalar::new(value, written.place).unknown(&format!("{} value", name.text), known)
            };
            values = values.union(feature.value(value).ok_or_else(unknown)?);
        }
        features = tagset.lay_features(features, values);
    }
    Ok(features)
}
