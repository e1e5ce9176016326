//! Turns a stage's templates into the keys of a reading's weights.
//!
//! A key has two halves. The context is hashed once for a word, and each reading adds a small
//! offset, so the weights that a word's readings have for one template lie together in memory.

use super::{Context, MOST_PARTS, Stage, Traits, Weighed};
use crate::tagger::hash;
use crate::tagger::inventory::shared_positions;
use crate::tagger::place::Place;
use crate::tagger::scheme::MOST_AGREEING;

/// The facts about a word, and then the traits that a stage looks up. Any byte is a place here.
struct Values(Box<[u32; 256]>);

impl Default for Values {
    fn default() -> Self {
        Self(Box::new([0; 256]))
    }
}

/// The keys of one word at a time.
#[derive(Default)]
pub(in crate::tagger) struct Keys {
    values: Values,
    /// The context's half of each template's key.
    contexts: Vec<u32>,
    /// For each template that weighs agreement, the values that its partner can agree in.
    agreeing: Vec<u32>,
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
        let traits = |partner: u8| &sentence[partners[usize::from(partner)].index()];
        let (own, looked_up) = self.values.0.split_at_mut(facts.len());
        own.copy_from_slice(facts);
        for (value, lookup) in looked_up.iter_mut().zip(&stage.lookups) {
            *value = traits(lookup.partner).values()[usize::from(lookup.name)];
        }
        self.agreeing.resize(stage.agreements.len(), 0);
        for (agreeing, &partner) in self.agreeing.iter_mut().zip(&stage.agreements) {
            *agreeing = traits(partner).agreeing;
        }
        self.hash_contexts(stage);
    }

    /// Each length of a context has its own loop, so that no missing part is hashed.
    fn hash_contexts(&mut self, stage: &Stage) {
        self.contexts.resize(stage.len(), 0);
        let [none, one, two, three, four, five, six] = &stage.contexts;
        let (values, contexts) = (&self.values, &mut self.contexts[..]);
        values.hash::<0>(none, contexts);
        values.hash::<1>(one, contexts);
        values.hash::<2>(two, contexts);
        values.hash::<3>(three, contexts);
        values.hash::<4>(four, contexts);
        values.hash::<5>(five, contexts);
        values.hash::<MOST_PARTS>(six, contexts);
    }

    /// The keys of templates that weigh nothing of a reading.
    #[inline(always)]
    pub(in crate::tagger) fn of_context(&self) -> &[u32] {
        &self.contexts
    }

    /// Makes ready to give the keys of that word's readings.
    #[inline(always)]
    pub(in crate::tagger) fn halves<'k>(&'k self, stage: &'k Stage) -> Halves<'k> {
        let (of_cases, rest) = self.contexts.split_at(stage.of_case);
        let (plain, agreements) = rest.split_at(rest.len() - self.agreeing.len());
        let (plain_sides, agreement_sides) = stage.sides[of_cases.len()..].split_at(plain.len());
        Halves {
            of_cases,
            plain,
            plain_sides,
            agreements,
            agreement_sides: &agreement_sides[..agreements.len()],
            agreeing: &self.agreeing,
        }
    }

    /// All the keys of one of that word's readings, in the order of the templates.
    #[inline(always)]
    pub(in crate::tagger) fn of<'k>(
        &'k self,
        stage: &'k Stage,
        reading: &'k Weighed,
    ) -> impl Iterator<Item = u32> + 'k {
        let halves = self.halves(stage);
        let contexts = halves.of_cases.iter();
        let of_case = contexts.map(|context| context.wrapping_add(reading.case));
        of_case.chain(halves.plain(reading).chain(halves.agreements(reading)))
    }
}

impl Values {
    #[inline(always)]
    fn hash<const PARTS: usize>(&self, contexts: &[Context], hashed: &mut [u32]) {
        for context in contexts {
            let parts: [u32; PARTS] =
                std::array::from_fn(|part| self.0[usize::from(context.parts[part])]);
            hashed[usize::from(context.template)] = hash::finish_key(context.start, parts);
        }
    }
}

/// The contexts' halves of one word's keys, by what their templates weigh.
#[derive(Clone, Copy)]
pub(in crate::tagger) struct Halves<'k> {
    /// Their keys add the number of the case.
    pub(in crate::tagger) of_cases: &'k [u32],
    plain: &'k [u32],
    plain_sides: &'k [u8],
    agreements: &'k [u32],
    agreement_sides: &'k [u8],
    agreeing: &'k [u32],
}

impl<'k> Halves<'k> {
    /// A reading's keys for the templates that weigh neither the case alone nor an agreement.
    #[inline(always)]
    pub(in crate::tagger) fn plain(self, reading: &'k Weighed) -> impl Iterator<Item = u32> + 'k {
        let templates = self.plain.iter().zip(self.plain_sides);
        templates.map(|(context, &side)| context.wrapping_add(reading.values()[usize::from(side)]))
    }

    /// Its keys for those that weigh an agreement.
    #[inline(always)]
    pub(in crate::tagger) fn agreements(
        self,
        reading: &'k Weighed,
    ) -> impl Iterator<Item = u32> + 'k {
        let templates = self.agreements.iter().zip(self.agreement_sides);
        templates
            .zip(self.agreeing)
            .map(|((context, &side), &agreeing)| {
                let shared = shared_positions(reading.agreeing, agreeing);
                context.wrapping_add(reading.values()[usize::from(side)] << MOST_AGREEING | shared)
            })
    }
}
