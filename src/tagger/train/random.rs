//! A seeded source of random numbers (SplitMix64), the same in every release.

pub(super) struct Random(pub(super) u64);

impl Random {
    pub(super) fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ mixed >> 31
    }

    /// From 0 up to 1.
    pub(super) fn fraction(&mut self) -> f32 {
        (self.next() >> 40) as f32 / (1 << 24) as f32
    }

    pub(super) fn happens(&mut self, chance: f32) -> bool {
        self.fraction() < chance
    }

    pub(super) fn scatter(&mut self, values: &mut [f32], reach: f32) {
        values.fill_with(|| (2.0 * self.fraction() - 1.0) * reach);
    }

    /// Zeros at the given rate, and elsewhere the factor that makes up for them.
    pub(super) fn fill_dropout(&mut self, mask: &mut [f32], rate: f32) {
        let threshold = (rate * 256.0) as u8;
        let kept = 256.0 / (256.0 - f32::from(threshold));
        for chunk in mask.chunks_mut(8) {
            for (slot, byte) in chunk.iter_mut().zip(self.next().to_le_bytes()) {
                *slot = kept * f32::from(u8::from(byte >= threshold));
            }
        }
    }

    pub(super) fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, (self.next() % (last as u64 + 1)) as usize);
        }
    }
}
