//! The hash that names features. Models depend on its values, so it must never change.

/// Odd numbers with well-mixed bits, one for each part of a key.
const MULTIPLIERS: [u64; 8] = [
    0x9E37_79B9_7F4A_7C15,
    0xBF58_476D_1CE4_E5B9,
    0x94D0_49BB_1331_11EB,
    0xD6E8_FEB8_6659_FD93,
    0xC2B2_AE3D_27D4_EB4F,
    0xFF51_AFD7_ED55_8CCD,
    0xC4CE_B9FE_1A85_EC53,
    0xA076_1D64_78BD_642F,
];

/// The key of a feature made of up to eight parts, in this order.
#[inline(always)]
pub(super) fn key<const N: usize>(parts: [u32; N]) -> u32 {
    mix(add(MULTIPLIERS[7], 0, parts))
}

/// All that a key's first part contributes to it.
pub(super) fn start_key(first: u32) -> u64 {
    add(MULTIPLIERS[7], 0, [first])
}

/// The [`key`] whose first part gave `start`, and whose other parts are these.
#[inline(always)]
pub(super) fn finish_key<const N: usize>(start: u64, rest: [u32; N]) -> u32 {
    mix(add(start, 1, rest))
}

#[inline(always)]
fn add<const N: usize>(mut sum: u64, first_place: usize, parts: [u32; N]) -> u64 {
    for at in 0..N {
        sum = sum.wrapping_add(u64::from(parts[at]).wrapping_mul(MULTIPLIERS[first_place + at]));
    }
    sum
}

#[inline(always)]
fn mix(sum: u64) -> u32 {
    ((sum ^ sum >> 32).wrapping_mul(MULTIPLIERS[3]) >> 32) as u32
}

pub(super) fn of_text(text: &str) -> u32 {
    text.as_bytes().chunks(4).fold(0, |sum, chunk| {
        let packed = chunk
            .iter()
            .fold(0, |all, &byte| all << 8 | u32::from(byte));
        key([sum, packed])
    })
}
