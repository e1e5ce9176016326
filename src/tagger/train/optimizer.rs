//! The parameters that training changes, each kind with the rule that changes it.
//!
//! A gradient here points towards a higher likelihood, so it is added.

use bytemuck::Pod;

use crate::tagger::draft::Weights;
use crate::tagger::model::{PackedTable, TABLE_SIZE, slot};
use crate::tagger::vector::{Vector, WIDTH, add_scaled, dot};

/// A smaller gradient is not worth the time of an update.
pub(super) const NEGLIGIBLE: f32 = 2e-3;

/// Parameters that nearly every sentence touches. They follow Adam, a batch at a time.
pub(super) struct Dense<T> {
    pub(super) values: Vec<T>,
    pub(super) gradient: Vec<T>,
    mean: Vec<f32>,
    mean_square: Vec<f32>,
    steps: i32,
}

impl<T: Pod> Dense<T> {
    pub(super) fn zeros(count: usize) -> Self {
        let numbers = count * size_of::<T>() / size_of::<f32>();
        Self {
            values: vec![T::zeroed(); count],
            gradient: vec![T::zeroed(); count],
            mean: vec![0.0; numbers],
            mean_square: vec![0.0; numbers],
            steps: 0,
        }
    }

    pub(super) fn numbers(&mut self) -> &mut [f32] {
        bytemuck::cast_slice_mut(&mut self.values)
    }

    pub(super) fn step(&mut self, rate: f32, decay: f32) {
        const MEAN_MEMORY: f32 = 0.9;
        const SQUARE_MEMORY: f32 = 0.995;
        // Keeps the averages of unused parameters from becoming subnormal, which is very slow.
        const FLOOR: f32 = 1e-12;
        self.steps = self.steps.saturating_add(1);
        let kept = 1.0 - rate * decay;
        let rate = rate * (1.0 - SQUARE_MEMORY.powi(self.steps)).sqrt()
            / (1.0 - MEAN_MEMORY.powi(self.steps));
        let values: &mut [f32] = bytemuck::cast_slice_mut(&mut self.values);
        let gradient: &mut [f32] = bytemuck::cast_slice_mut(&mut self.gradient);
        let averages = self.mean.iter_mut().zip(&mut self.mean_square);
        for ((value, gradient), (mean, square)) in values.iter_mut().zip(gradient).zip(averages) {
            let slope = std::mem::take(gradient) + FLOOR;
            *mean += (1.0 - MEAN_MEMORY) * (slope - *mean);
            *square += (1.0 - SQUARE_MEMORY) * (slope * slope - *square);
            *value = kept * *value + rate * *mean / (square.sqrt() + 1e-3);
        }
    }
}

/// The embeddings of words' features. They follow AdaGrad, with one sum for a whole vector.
pub(super) struct Embeddings {
    pub(super) vectors: Vec<Vector>,
    squares: Vec<f32>,
}

impl Embeddings {
    pub(super) fn zeros(count: usize, damping: f32) -> Self {
        Self {
            vectors: vec![[0.0; WIDTH]; count],
            squares: vec![damping; count],
        }
    }

    pub(super) fn step(&mut self, rows: &[(u32, f32)], gradient: &Vector, rate: f32) {
        let square = dot(gradient, gradient) / WIDTH as f32;
        for &(row, weight) in rows {
            let squares = &mut self.squares[row as usize];
            *squares += weight * weight * square;
            add_scaled(
                &mut self.vectors[row as usize],
                rate * weight / squares.sqrt(),
                gradient,
            );
        }
    }
}

/// The hashed weights. They follow AdaGrad.
pub(super) struct Table {
    /// Each weight with the sum of its gradients' squares.
    cells: Vec<[f32; 2]>,
}

impl Table {
    pub(super) fn zeros(damping: f32) -> Self {
        Self {
            cells: vec![[0.0, damping]; TABLE_SIZE],
        }
    }

    #[inline]
    pub(super) fn step(&mut self, keys: &[u32], gradient: f32, rate: f32) {
        for &key in keys {
            let [weight, squares] = &mut self.cells[slot(key)];
            *squares += gradient * gradient;
            *weight += rate * gradient / squares.sqrt();
        }
    }

    pub(super) fn pack(&self) -> PackedTable {
        PackedTable::new(self.cells.iter().map(|cell| cell[0]))
    }
}

impl Weights for Table {
    #[inline(always)]
    fn weigh(&self, keys: &[u32]) -> f32 {
        let cells = &self.cells[..TABLE_SIZE];
        keys.iter().map(|&key| cells[slot(key)][0]).sum()
    }
}
