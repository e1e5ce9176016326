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
#[derive(Default)]
pub(in crate::tagger) struct Keys {
    /// The context's half of each template's key.
    contexts: Vec<u32>,
    /// For each template that weighs agreement, the values that its partner can agree in.
    agreeing: Vec<u32>,
    whole: Vec<u32>,
}

impl Keys {
    /// Turns to a word with these facts and partners, in a sentence whose words have these traits.
    pub(in crate::tagger) fn set_context(
        &mut self,
        stage: &Stage,
        facts: &[u32],
        partners: &[Place],
        sentence: &[Traits],
    ) {
        let traits = |partner: usize| &sentence[partners[partner].index()];
        let mut values = [0; MOST_VALUES];
        let (own, looked_up) = values[1..].split_at_mut(facts.len());
        own.copy_from_slice(facts);
        for (value, lookup) in looked_up.iter_mut().zip(&stage.lookups) {
            *value = traits(lookup.partner).values()[lookup.name];
        }
        self.contexts.resize(stage.len(), 0);
        self.whole.resize(stage.len(), 0);
        for (context, template) in self.contexts.iter_mut().zip(&stage.templates) {
            let value = |part: usize| values[usize::from(template.parts[part]) % MOST_VALUES];
            // Most contexts are short, and the zeros that would fill them up change no key.
            *context = match template.parts[3] {
                0 => key([template.number, value(0), value(1), value(2)]),
                _ => key([
                    template.number,
                    value(0),
                    value(1),
                    value(2),
                    value(3),
                    value(4),
                    value(5),
                ]),
            };
        }
        self.agreeing.clear();
        let agreements = stage.agreements.iter();
        self.agreeing
            .extend(agreements.map(|agreement| traits(agreement.partner).agreeing));
    }

    /// The keys of templates that weigh nothing of a reading.
    #[inline(always)]
    pub(in crate::tagger) fn of_context(&self) -> &[u32] {
        &self.contexts
    }

    /// The keys of templates that all weigh the same, for a reading that has this value of it.
    #[inline(always)]
    pub(in crate::tagger) fn with_offset(&mut self, offset: u32) -> &[u32] {
        self.whole.clear();
        self.whole.extend(
            self.contexts
                .iter()
                .map(|context| context.wrapping_add(offset)),
        );
        &self.whole
    }

    /// The keys of one of that word's readings, in the order of the templates.
    #[inline(always)]
    pub(in crate::tagger) fn of(&mut self, stage: &Stage, reading: &Weighed) -> &[u32] {
        let offsets = reading.values();
        let halves = self.contexts.iter().zip(&stage.templates);
        for (whole, (context, template)) in self.whole.iter_mut().zip(halves) {
            *whole = context.wrapping_add(offsets[usize::from(template.weighed)]);
        }
        for (agreement, &agreeing) in stage.agreements.iter().zip(&self.agreeing) {
            let at = agreement.template;
            let offset = offsets[usize::from(stage.templates[at].weighed)] << MOST_AGREEING
                | shared_positions(reading.agreeing, agreeing);
            self.whole[at] = self.contexts[at].wrapping_add(offset);
        }
        &self.whole
    }
}
