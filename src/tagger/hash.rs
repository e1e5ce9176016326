//! The hash that names features. Models store its values, so it must never change.

const MULTIPLIER: u64 = 0x9E37_79B9_7F4A_7C15;

/// The key of a feature made of two others, in this order.
#[inline(always)]
pub(super) fn join(first: u32, second: u32) -> u32 {
    let both = (u64::from(first) << 32 | u64::from(second)).wrapping_add(MULTIPLIER);
    let mixed = both.wrapping_mul(MULTIPLIER);
    ((mixed ^ mixed >> 32).wrapping_mul(MULTIPLIER) >> 32) as u32
}

pub(super) fn of_bytes(bytes: &[u8]) -> u32 {
    bytes.chunks(4).fold(bytes.len() as u32, |key, chunk| {
        let packed = chunk
            .iter()
            .fold(0, |all, &byte| all << 8 | u32::from(byte));
        join(key, packed)
    })
}

pub(super) fn of_text(text: &str) -> u32 {
    of_bytes(text.as_bytes())
}
