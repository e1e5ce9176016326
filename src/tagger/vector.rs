//! The arithmetic of the network: vectors of one fixed width, in loops that the compiler vectorizes.

/// The length of a word's embedding, and of the state of each reading direction.
pub(super) const WIDTH: usize = 48;
const LANES: usize = 8;

pub(super) type Vector = [f32; WIDTH];
/// A row for each component of the vector that it multiplies.
pub(super) type Matrix = [Vector; WIDTH];

pub(super) const ZERO: Vector = [0.0; WIDTH];

#[inline(always)]
pub(super) fn add_scaled(sum: &mut Vector, scale: f32, vector: &Vector) {
    for at in 0..WIDTH {
        sum[at] += scale * vector[at];
    }
}

/// `start + vector × matrix`.
#[inline(always)]
pub(super) fn product(start: &Vector, vector: &Vector, matrix: &Matrix) -> Vector {
    let mut sum = *start;
    for (&scale, row) in vector.iter().zip(matrix) {
        add_scaled(&mut sum, scale, row);
    }
    sum
}

#[inline(always)]
pub(super) fn dot(left: &Vector, right: &Vector) -> f32 {
    // Floating-point sums may not be reordered, so the lanes have to be spelled out.
    let mut lanes = [0.0; LANES];
    for (left, right) in left.chunks_exact(LANES).zip(right.chunks_exact(LANES)) {
        for lane in 0..LANES {
            lanes[lane] += left[lane] * right[lane];
        }
    }
    lanes.iter().sum()
}

#[inline(always)]
pub(super) fn vector(component: impl Fn(usize) -> f32) -> Vector {
    let mut made = ZERO;
    for (at, slot) in made.iter_mut().enumerate() {
        *slot = component(at);
    }
    made
}

/// A rational curve close to the hyperbolic tangent, which gives the same bits on every machine.
#[inline(always)]
pub(super) fn tanh(x: f32) -> f32 {
    let x = x.clamp(-3.0, 3.0);
    x * (27.0 + x * x) / (27.0 + 9.0 * x * x)
}

#[inline(always)]
pub(super) fn sigmoid(x: f32) -> f32 {
    0.5 + 0.5 * tanh(0.5 * x)
}
