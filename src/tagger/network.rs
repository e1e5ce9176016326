//! The recurrent network, which carries context over any distance.
//!
//! One [`Gru`] (gated recurrent unit) reads the words' embeddings from the left, and another from
//! the right. Their two states at a word are its [`Context`].

use bytemuck::{Pod, Zeroable};

use super::vector::{Matrix, Vector, ZERO, add_scaled, dot, product, sigmoid, tanh, vector};

/// What the sentence says about a word, read from the left and from the right.
pub(super) type Context = [Vector; 2];

#[inline(always)]
pub(super) fn affinity(context: &Context, other: &Context) -> f32 {
    dot(&context[0], &other[0]) + dot(&context[1], &other[1])
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Gate {
    pub(super) of_input: Matrix,
    pub(super) of_state: Matrix,
    pub(super) bias: Vector,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Gru {
    pub(super) update: Gate,
    pub(super) reset: Gate,
    pub(super) proposal: Gate,
}

/// The values of one step, which training needs again on its way back.
#[derive(Clone, Copy)]
pub(super) struct Step {
    pub(super) update: Vector,
    pub(super) reset: Vector,
    /// What the old state offers to the proposal, before the reset gate.
    pub(super) recalled: Vector,
    pub(super) proposal: Vector,
    pub(super) state: Vector,
}

impl Gate {
    #[inline(always)]
    fn open(&self, input: &Vector, state: &Vector) -> Vector {
        let sum = product(&self.bias, input, &self.of_input);
        let sum = product(&sum, state, &self.of_state);
        vector(|at| sigmoid(sum[at]))
    }
}

impl Gru {
    #[inline(always)]
    pub(super) fn step(&self, input: &Vector, state: &Vector) -> Step {
        let update = self.update.open(input, state);
        let reset = self.reset.open(input, state);
        let recalled = product(&ZERO, state, &self.proposal.of_state);
        let offered = product(&self.proposal.bias, input, &self.proposal.of_input);
        let proposal = vector(|at| tanh(offered[at] + reset[at] * recalled[at]));
        Step {
            update,
            reset,
            recalled,
            proposal,
            state: vector(|at| state[at] + update[at] * (proposal[at] - state[at])),
        }
    }
}

#[inline(always)]
pub(super) fn add_context(sum: &mut Context, scale: f32, context: &Context) {
    add_scaled(&mut sum[0], scale, &context[0]);
    add_scaled(&mut sum[1], scale, &context[1]);
}
