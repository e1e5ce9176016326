//! The rows of the [network](crate::tagger::network) while they are learnt, each by AdaGrad.

use super::random::Random;
use super::table::DAMPING;
use crate::tagger::network::{Rows, STEP, WIDTH};

pub(super) type Vector = [f32; WIDTH];

pub(super) struct Layer {
    rows: Vec<Vector>,
    /// For each row, the sum of its gradients' squares.
    squares: Vec<f32>,
}

impl Layer {
    /// The number of rows must be a power of two.
    pub(super) fn zeros(rows: usize) -> Self {
        Self {
            rows: vec![[0.0; WIDTH]; rows],
            squares: vec![DAMPING; rows],
        }
    }

    /// One of two layers must start at random, or all the hidden units would learn the same.
    pub(super) fn random(rows: usize, widest: f32, random: &mut Random) -> Self {
        let mut layer = Self::zeros(rows);
        let values = layer.rows.as_flattened_mut();
        values.fill_with(|| (2.0 * random.fraction() - 1.0) * widest);
        layer
    }

    #[inline(always)]
    pub(super) fn sum(&self, keys: &[u32]) -> Vector {
        let mut sum = [0.0; WIDTH];
        for &key in keys {
            add(
                &mut sum,
                &self.rows[key as usize & (self.rows.len() - 1)],
                1.0,
            );
        }
        sum
    }

    /// Moves the rows with these keys along a gradient, which is `direction` times `length`.
    #[inline(always)]
    pub(super) fn step(&mut self, keys: &[u32], direction: &Vector, length: f32, rate: f32) {
        let square = dot(direction, direction) * length * length;
        for &key in keys {
            let row = key as usize & (self.rows.len() - 1);
            self.squares[row] += square;
            add(
                &mut self.rows[row],
                direction,
                rate * length / self.squares[row].sqrt(),
            );
        }
    }

    /// Each number counts for `share` of its value. A row that never learnt is left empty.
    pub(super) fn pack(&self, share: f32) -> Rows {
        let pack = |(row, &squares): (&Vector, &f32)| {
            let share = if squares > DAMPING { share } else { 0.0 };
            row.map(|value| (value * share / STEP).round() as i8)
        };
        Rows(self.rows.iter().zip(&self.squares).map(pack).collect())
    }
}

/// It adds in a fixed order that vector instructions can follow.
#[inline(always)]
pub(super) fn dot(one: &Vector, other: &Vector) -> f32 {
    const LANES: usize = 8;
    let mut sums = [0.0; LANES];
    for at in 0..WIDTH {
        sums[at % LANES] += one[at] * other[at];
    }
    sums.iter().sum()
}

#[inline(always)]
pub(super) fn add(sum: &mut Vector, row: &Vector, factor: f32) {
    for (sum, value) in sum.iter_mut().zip(row) {
        *sum += value * factor;
    }
}

/// The hidden layer, from the sum of the inputs' rows.
#[inline(always)]
pub(super) fn rectified(sum: &Vector) -> Vector {
    sum.map(|value| value.max(0.0))
}

/// The gradient of that sum, from that of the hidden layer. At the start all sums are zero.
#[inline(always)]
pub(super) fn before_rectifying(sum: &Vector, gradient: &Vector) -> Vector {
    std::array::from_fn(|at| if sum[at] >= 0.0 { gradient[at] } else { 0.0 })
}
