//! Turns a stage's templates into the keys of a reading's weights.
//!
//! A key has two halves. The context is hashed once for a word, and each reading adds a small
//! offset, so the weights that a word's readings have for one template lie together in memory.

use super::{MOST_VALUES, Stage, Traits, Weighed};
use crate::tagger::hash::key;
use crate::tagger::inventory::shared_positions;
use crate::tagger::place::Place;
use crate::tagger::scheme::MOST_AGREEING;

/// The buffers for the keys of one word at a time.
pub(in crate::tagger) struct Keys {
    values: [u32; MOST_VALUES],
    /// The context's half of each template's key.
    contexts: Vec<u32>,
    /// For each template that weighs agreement, the values that its partner can agree in.
    agreeing: Vec<u32>,
    whole: Vec<u32>,
}

impl Default for Keys {
    fn default() -> Self {
        Self {
            values: [0; MOST_VALUES],
            contexts: Vec::new(),
            agreeing: Vec::new(),
            whole: Vec::new(),
        }
    }
}

impl Keys {
    /// Turns to a word with these facts and partners, in a sentence whose words have these traits.
    #[inline(always)]
    pub(in crate::tagger) fn set_context(
        &mut self,
        stage: &Stage,
        facts: &[u32],
        partners: &[Place],
        sentence: &[Traits],
    ) {
        let traits = |partner: usize| &sentence[partners[partner].index()];
        let (own, looked_up) = self.values[1..].split_at_mut(facts.len());
        own.copy_from_slice(facts);
        for (value, lookup) in looked_up.iter_mut().zip(&stage.lookups) {
            *value = traits(lookup.partner).values()[lookup.name];
        }
        self.contexts.clear();
        self.contexts.extend(stage.templates.iter().map(|template| {
            let [a, b, c, d, e, f] = template.parts.map(|part| self.values[usize::from(part)]);
            key([template.number, a, b, c, d, e, f])
        }));
        self.agreeing.clear();
        let agreements = stage.agreements.iter();
        self.agreeing
            .extend(agreements.map(|agreement| traits(agreement.partner).agreeing));
    }

    /// The keys of one of that word's readings, in the order of the templates.
    #[inline(always)]
    pub(in crate::tagger) fn of(&mut self, stage: &Stage, reading: &Weighed) -> &[u32] {
        let offsets = reading.values();
        let halves = self.contexts.iter().zip(&stage.templates);
        self.whole.clear();
        self.whole.extend(halves.map(|(context, template)| {
            context.wrapping_add(offsets[usize::from(template.weighed)])
        }));
        for (agreement, &agreeing) in stage.agreements.iter().zip(&self.agreeing) {
            let at = agreement.template;
            let offset = offsets[usize::from(stage.templates[at].weighed)] << MOST_AGREEING
                | shared_positions(reading.agreeing, agreeing);
            self.whole[at] = self.contexts[at].wrapping_add(offset);
        }
        &self.whole
    }
}
