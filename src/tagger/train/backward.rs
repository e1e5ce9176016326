//! Backpropagation through time, for one [`Gru`].

use bytemuck::Zeroable;

use crate::tagger::network::{Gate, Gru, Step};
use crate::tagger::vector::{Matrix, Vector, WIDTH, ZERO, add_scaled, product, vector};

/// The gradients of one step's sums, before their gates and curves.
#[derive(Clone, Copy)]
struct StepGradient {
    update: Vector,
    reset: Vector,
    offered: Vector,
    recalled: Vector,
}

/// One pass of a reader over a sentence. Everything is in the order of reading.
#[derive(Default)]
pub(super) struct Pass {
    inputs: Vec<Vector>,
    /// The state before each step.
    earlier: Vec<Vector>,
    steps: Vec<Step>,
    gradients: Vec<StepGradient>,
}

impl Pass {
    pub(super) fn forward(&mut self, reader: &Gru, inputs: impl Iterator<Item = Vector>) {
        self.inputs.clear();
        self.inputs.extend(inputs);
        self.earlier.clear();
        self.steps.clear();
        let mut state = ZERO;
        for input in &self.inputs {
            let step = reader.step(input, &state);
            self.earlier.push(state);
            state = step.state;
            self.steps.push(step);
        }
    }

    pub(super) fn state(&self, at: usize) -> &Vector {
        &self.steps[at].state
    }

    /// Takes the gradient of each state, and gives that of each input. The reader's own gradient
    /// is added to `sum`.
    pub(super) fn backward(
        &mut self,
        transposed: &Gru,
        sum: &mut Gru,
        of_state: impl Fn(usize) -> Vector,
        mut take_of_input: impl FnMut(usize, &Vector),
    ) {
        self.gradients.clear();
        let mut carried = ZERO;
        for (at, (step, earlier)) in self.steps.iter().zip(&self.earlier).enumerate().rev() {
            let Step {
                update,
                reset,
                recalled,
                proposal,
                ..
            } = step;
            add_scaled(&mut carried, 1.0, &of_state(at));
            let offered = vector(|i| carried[i] * update[i] * (1.0 - proposal[i] * proposal[i]));
            let gradient = StepGradient {
                update: vector(|i| {
                    carried[i] * (proposal[i] - earlier[i]) * update[i] * (1.0 - update[i])
                }),
                reset: vector(|i| offered[i] * recalled[i] * reset[i] * (1.0 - reset[i])),
                recalled: vector(|i| offered[i] * reset[i]),
                offered,
            };
            carried = vector(|i| carried[i] * (1.0 - update[i]));
            carried = product(&carried, &gradient.update, &transposed.update.of_state);
            carried = product(&carried, &gradient.reset, &transposed.reset.of_state);
            carried = product(&carried, &gradient.recalled, &transposed.proposal.of_state);
            let of_input = product(&ZERO, &gradient.update, &transposed.update.of_input);
            let of_input = product(&of_input, &gradient.reset, &transposed.reset.of_input);
            let of_input = product(&of_input, &gradient.offered, &transposed.proposal.of_input);
            take_of_input(at, &of_input);
            self.gradients.push(gradient);
        }
        self.gradients.reverse();
        self.add_to_gate(&mut sum.update, |step| &step.update, |step| &step.update);
        self.add_to_gate(&mut sum.reset, |step| &step.reset, |step| &step.reset);
        self.add_to_gate(
            &mut sum.proposal,
            |step| &step.offered,
            |step| &step.recalled,
        );
    }

    fn add_to_gate(
        &self,
        sum: &mut Gate,
        of_input_sum: impl Fn(&StepGradient) -> &Vector,
        of_state_sum: impl Fn(&StepGradient) -> &Vector,
    ) {
        add_outer_products(
            &mut sum.of_input,
            &self.inputs,
            self.gradients.iter().map(&of_input_sum),
        );
        add_outer_products(
            &mut sum.of_state,
            &self.earlier,
            self.gradients.iter().map(&of_state_sum),
        );
        for gradient in &self.gradients {
            add_scaled(&mut sum.bias, 1.0, of_input_sum(gradient));
        }
    }
}

fn add_outer_products<'a>(
    sum: &mut Matrix,
    left: &[Vector],
    right: impl Iterator<Item = &'a Vector> + Clone,
) {
    for (at, stored) in sum.iter_mut().enumerate() {
        let mut row = *stored;
        for (left, right) in left.iter().zip(right.clone()) {
            add_scaled(&mut row, left[at], right);
        }
        *stored = row;
    }
}

/// The reader with each matrix mirrored, for the way back.
pub(super) fn transpose(reader: &Gru, mirrored: &mut Gru) {
    let mirror = |matrix: &Matrix, mirrored: &mut Matrix| {
        for row in 0..WIDTH {
            mirrored[row] = vector(|column| matrix[column][row]);
        }
    };
    for (gate, mirrored) in [
        (&reader.update, &mut mirrored.update),
        (&reader.reset, &mut mirrored.reset),
        (&reader.proposal, &mut mirrored.proposal),
    ] {
        mirror(&gate.of_input, &mut mirrored.of_input);
        mirror(&gate.of_state, &mut mirrored.of_state);
    }
}

pub(super) fn blank_readers() -> Vec<Gru> {
    vec![Gru::zeroed(); 2]
}
