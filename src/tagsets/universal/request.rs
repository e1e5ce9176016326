//! Features in place of a tag: `Case=Dat|Number=Sing` asks for the tags that map to them.

use super::{Feature, Lemmas, Rule, Universal};
use crate::diagnostic::remedy_for;
use crate::tag::{Decision, Features, Shape, TagError, TagPattern, Tagset};

/// A feature's name and the values of which a tag must have one.
type Asked<'a> = (&'a str, Vec<&'a str>);

fn name_and_values(feature: &str) -> Option<Asked<'_>> {
    let (name, values) = feature.split_once('=')?;
    Some((name.trim(), values.split(',').map(str::trim).collect()))
}

impl Universal {
    /// Whether a request is meant as features. A tag may hold `=` too, but not after a word.
    pub(crate) fn is_request(text: &str) -> bool {
        text.split_once('=')
            .is_some_and(|(name, _)| name.bytes().take_while(u8::is_ascii_alphabetic).count() > 2)
    }

    pub(crate) fn pattern(&self, tagset: &Tagset, text: &str) -> Result<TagPattern, TagError> {
        let asked = text.split('|').map(|feature| self.asked(feature));
        let asked: Vec<Asked<'_>> = asked
            .collect::<Result<_, _>>()
            .map_err(|cause| TagError::new(text, None, cause))?;
        let mut decisions: Vec<Decision> = asked.iter().map(|asked| self.decision(asked)).collect();

        let is_all_that_is_asked = |feature: &Feature| {
            let mut same = asked.iter().filter(|(name, _)| *name == feature.name);
            same.any(|(_, values)| {
                values
                    .iter()
                    .all(|value| feature.values().any(|v| v == *value))
            })
        };
        let excluded = (self.exclusions.iter())
            .filter(|(_, features)| features.iter().all(is_all_that_is_asked))
            .map(|(shape, _)| (shape.clone(), false));
        decisions.push(Decision(
            excluded.chain([(Shape(Vec::new()), true)]).collect(),
        ));
        let of_entry = asked.iter().filter_map(|(name, values)| {
            let declared = tagset.declared_feature(name)?;
            let wanted = values.iter().filter_map(|value| declared.value(value));
            Some((
                declared.all(),
                wanted.fold(Features::default(), Features::union),
            ))
        });
        Ok(TagPattern::from_decisions(tagset, text, decisions).with_features(of_entry.collect()))
    }

    /// Whether a reading that a pattern matches also has what it asks of the word itself.
    pub(crate) fn suits_lemma(
        &self,
        pattern: &TagPattern,
        lemma: &str,
        tag: crate::Tag,
        of_entry: Features,
    ) -> bool {
        if !Self::is_request(pattern.as_str()) {
            return true;
        }
        let features = self.features_of(lemma, tag, of_entry);
        let mut asked = pattern.as_str().split('|').filter_map(name_and_values);
        asked.all(|(name, values)| {
            let own = features.iter().filter(|own| own.name == name);
            own.flat_map(|own| own.values())
                .any(|own| values.contains(&own))
        })
    }

    fn asked<'a>(&self, text: &'a str) -> Result<Asked<'a>, String> {
        if self.rules.is_empty() && self.entry_features.is_empty() {
            return Err("this language has no universal.tsv to tell what features mean".to_owned());
        }
        let (name, values) = name_and_values(text).ok_or("each feature must be `Name=Value`")?;
        let known_features = || {
            let ruled = self.rules.iter().flat_map(|rule| &rule.features);
            ruled.chain(
                self.entry_features
                    .iter()
                    .filter_map(|own| own.choices.last()),
            )
        };
        if known_features().all(|known| known.name != name) {
            let names = known_features().map(|known| &*known.name);
            return Err(format!(
                "unknown feature `{name:.40}`; {}",
                remedy_for(name, names)
            ));
        }
        let known = || {
            let named = known_features().filter(|known| known.name == name);
            named.flat_map(Feature::values)
        };
        match values
            .iter()
            .find(|&&value| known().all(|known| known != value))
        {
            Some(value) => Err(format!(
                "no tag has `{name}={value:.40}`; {}",
                remedy_for(value, known())
            )),
            None => Ok((name, values)),
        }
    }

    /// A pattern does not see the lemma, so a rule for some lemmas can admit a tag but not refuse it.
    fn decision(&self, (name, values): &Asked<'_>) -> Decision {
        if self.settings(name).next().is_none() {
            // Only entries give this feature, so any tag will do.
            return Decision(vec![(Shape(Vec::new()), true)]);
        }
        let verdict = |(rule, feature): (&Rule, &Feature)| {
            let is_asked = feature.values().any(|value| values.contains(&value));
            (is_asked || rule.lemmas == Lemmas::All).then(|| (rule.shape.clone(), is_asked))
        };
        Decision(self.settings(name).filter_map(verdict).collect())
    }

    /// The rules that set a feature, the latest first.
    fn settings(&self, name: &str) -> impl Iterator<Item = (&Rule, &Feature)> {
        self.rules.iter().rev().filter_map(move |rule| {
            let feature = rule.features.iter().find(|feature| feature.name == name)?;
            Some((rule, feature))
        })
    }
}
