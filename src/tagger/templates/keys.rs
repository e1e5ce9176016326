//! Turns a stage's templates into the keys of a reading's weights.
//!
//! A key has two halves. The context is hashed once for a word, and each reading adds a small
//! offset, so the weights that a word's readings have for one template lie together in memory.

use std::ops::Range;

use super::{MOST_PARTS, MOST_VALUES, Stage, Template, Traits, Weighed};
use crate::tagger::hash::key;
use crate::tagger::inventory::shared_positions;
use crate::tagger::place::Place;
use crate::tagger::scheme::MOST_AGREEING;

/// The buffers for the keys of one word at a time.
#[derive(Default)]
pub(in crate::tagger) struct Keys {
    /// A zero, the facts, and the traits that the stage looks up.
    values: Vec<u32>,
    /// The context's half of each template's key.
    contexts: Vec<u32>,
    /// For each template that weighs agreement, the values that its partner can agree in.
    agreeing: Vec<u32>,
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
        self.values.resize(MOST_VALUES, 0);
        let values = &mut self.values[..MOST_VALUES];
        let (own, looked_up) = values[1..].split_at_mut(facts.len());
        own.copy_from_slice(facts);
        for (value, lookup) in looked_up.iter_mut().zip(&stage.lookups) {
            *value = traits(lookup.partner).values()[lookup.name];
        }
        let value = |template: &Template, part: usize| {
            values[usize::from(template.parts[part]) % MOST_VALUES]
        };
        // Most contexts are short, and the zeros that would fill them up change no key.
        self.contexts.resize(stage.len(), 0);
        for (context, template) in self.contexts.iter_mut().zip(&stage.templates) {
            let value = |part| value(template, part);
            *context = key([template.number, value(0), value(1), value(2)]);
        }
        for &at in &stage.long {
            let template = &stage.templates[at];
            self.contexts[at] = key::<{ MOST_PARTS + 1 }>(std::array::from_fn(|part| match part {
                0 => template.number,
                _ => value(template, part - 1),
            }));
        }
        self.agreeing.clear();
        for &partner in &stage.agreements {
            self.agreeing.push(traits(partner).agreeing);
        }
    }

    /// The keys of templates that weigh nothing of a reading.
    #[inline(always)]
    pub(in crate::tagger) fn of_context(&self) -> &[u32] {
        &self.contexts
    }

    /// The contexts of the templates that weigh only the case. Their keys add its number.
    #[inline(always)]
    pub(in crate::tagger) fn of_cases(&self, stage: &Stage) -> &[u32] {
        &self.contexts[..stage.of_case]
    }

    /// The keys that one of that word's readings has for all the other templates: those that weigh no
    /// agreement, and those that do.
    #[inline(always)]
    pub(in crate::tagger) fn beyond_case<'k>(
        &'k self,
        stage: &'k Stage,
        reading: &'k Weighed,
    ) -> (
        impl Iterator<Item = u32> + 'k,
        impl Iterator<Item = u32> + 'k,
    ) {
        let offset = |template: &Template| reading.values()[usize::from(template.weighed)];
        let halves = |range: Range<usize>| {
            let contexts = self.contexts[range.clone()].iter();
            contexts.zip(&stage.templates[range])
        };
        let plain = halves(stage.of_case..stage.first_agreement())
            .map(move |(context, template)| context.wrapping_add(offset(template)));
        let agreements = halves(stage.first_agreement()..stage.len())
            .zip(&self.agreeing)
            .map(move |((context, template), &agreeing)| {
                let shared = shared_positions(reading.agreeing, agreeing);
                context.wrapping_add(offset(template) << MOST_AGREEING | shared)
            });
        (plain, agreements)
    }

    /// All the keys of one of that word's readings, in the order of the templates.
    #[inline(always)]
    pub(in crate::tagger) fn of<'k>(
        &'k self,
        stage: &'k Stage,
        reading: &'k Weighed,
    ) -> impl Iterator<Item = u32> + 'k {
        let contexts = self.of_cases(stage).iter();
        let of_case = contexts.map(|context| context.wrapping_add(reading.case));
        let (plain, agreements) = self.beyond_case(stage, reading);
        of_case.chain(plain.chain(agreements))
    }
}
