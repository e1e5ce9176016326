//! Formatted results by their token. Running text repeats itself, so most tokens are only copied.

use std::hash::BuildHasher;

use super::escape::put_start;
use super::pages::Pages;
use crate::morph::WORDS_PER_CHART;

/// A slot holds an entry's offset in its low bits and a part of the key's hash above them, which
/// spares the look into the entry for nearly all other keys.
const OFFSET_BITS: u32 = 25;
const OFFSET_MASK: u32 = (1 << OFFSET_BITS) - 1;
/// An entry is the key's length in one byte, the value's in two, the key and the value.
const HEADER: usize = 3;
const SLOT: usize = size_of::<u32>();
const BYTES_PER_SLOT: usize = 32;
/// Most values are no longer.
const PIECE: usize = 128;

/// A token, read in pieces of a fixed length. Tokens' lengths are random, so hashing and comparing
/// them byte by byte would be all mispredicted branches.
#[derive(Clone, Copy)]
pub(super) struct Key<'k> {
    /// Starts with the token, which is faster the more follows it.
    pub(super) text: &'k [u8],
    pub(super) length: usize,
}

const HEAD: usize = size_of::<u128>();

impl<'k> Key<'k> {
    #[inline(always)]
    fn bytes(self) -> &'k [u8] {
        &self.text[..self.length]
    }

    #[inline(always)]
    fn head(self) -> u128 {
        static KEPT: [u128; HEAD + 1] = {
            let (mut masks, mut length) = ([u128::MAX; HEAD + 1], 0);
            while length < HEAD {
                masks[length] = (1 << (8 * length)) - 1;
                length += 1;
            }
            masks
        };
        #[cold]
        fn padded(text: &[u8]) -> u128 {
            u128::from_le_bytes(std::array::from_fn(|at| text.get(at).copied().unwrap_or(0)))
        }
        let first = self.text.first_chunk();
        first.map_or_else(|| padded(self.text), |&first| u128::from_le_bytes(first))
            & KEPT[self.length.min(HEAD)]
    }

    /// For a token that is longer than its head: its last piece, and what lies between the two.
    #[inline(always)]
    fn tail(self) -> (u128, &'k [u8]) {
        let last = self.bytes().last_chunk().copied().unwrap_or_default();
        let middle = self.text.get(HEAD..self.length - HEAD);
        (u128::from_le_bytes(last), middle.unwrap_or_default())
    }

    #[inline(always)]
    fn hash(self) -> u64 {
        let fold = |piece: u128, seed: u64| {
            let product = u128::from(piece as u64 ^ seed ^ 0x243F_6A88_85A3_08D3)
                * u128::from((piece >> 64) as u64 ^ 0x1319_8A2E_0370_7344);
            product as u64 ^ (product >> 64) as u64
        };
        let hash = fold(self.head(), 0);
        if self.length <= HEAD {
            return hash;
        }
        match self.tail() {
            (last, []) => fold(last, hash),
            (last, middle) => fold(last, hash ^ rustc_hash::FxBuildHasher.hash_one(middle)),
        }
    }

    #[inline(always)]
    fn is(self, other: Key<'_>) -> bool {
        (self.length == other.length) & (self.head() == other.head())
            && (self.length <= HEAD
                || (self.tail().0 == other.tail().0
                    && (self.length <= 2 * HEAD || self.bytes() == other.bytes())))
    }
}

/// Where a value lies in the cache. It holds until the next [`Cache::find_all`].
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(align(8))]
pub(super) struct Value {
    start: u32,
    length: u32,
}

impl Value {
    pub(super) const ABSENT: Self = Self {
        start: 0,
        length: 0,
    };
}

pub(super) struct Cache {
    /// First the slots, for open addressing, in which 0 is a free one. Then the entries, and room
    /// to read a piece past the last.
    memory: Pages,
    slots: usize,
    entries: usize,
    /// Where the next entry goes.
    end: usize,
    is_full: bool,
}

impl Cache {
    /// A cache of about `bytes`. When it is full it starts afresh, which the common words soon
    /// make up for.
    pub(super) fn new(bytes: usize) -> Self {
        let bytes = bytes.min(OFFSET_MASK as usize);
        let slots = 1 << (bytes / BYTES_PER_SLOT).max(2).ilog2();
        Self {
            memory: Pages::new(bytes.max(slots * SLOT + 2 * PIECE)),
            slots,
            entries: 0,
            end: slots * SLOT,
            is_full: false,
        }
    }

    /// Loads that do not depend on one another overlap if little stands between them, whereas each
    /// lookup by itself would wait for memory twice. So all the slots are read, then all the entries.
    #[inline]
    pub(super) fn find_all<'k>(
        &mut self,
        keys: impl ExactSizeIterator<Item = Key<'k>> + Clone,
        values: &mut [Value; WORDS_PER_CHART],
    ) {
        const LINE: usize = 64;
        if self.is_full {
            self.memory[..self.slots * SLOT].fill(0);
            (self.entries, self.end, self.is_full) = (0, self.slots * SLOT, false);
        }
        let (mut homes, mut offsets, count) = (
            [(0, 0); WORDS_PER_CHART],
            [0; WORDS_PER_CHART],
            keys.len().min(WORDS_PER_CHART),
        );
        for (home, key) in homes.iter_mut().zip(keys.clone()) {
            *home = self.home(key.hash());
        }
        let memory = &*self.memory;
        let slots = memory[..self.slots * SLOT].as_chunks().0;
        for (offset, &(home, _)) in offsets.iter_mut().zip(&homes[..count]) {
            *offset = u32::from_ne_bytes(slots[home as usize]) & OFFSET_MASK;
        }
        let touch = |all, &at: &u32| all ^ memory[at as usize + LINE] ^ memory[at as usize];
        std::hint::black_box(offsets[..count].iter().fold(0, touch));
        for ((value, home), key) in values.iter_mut().zip(homes).zip(keys) {
            *value = find(memory, slots, key, home);
        }
        let touch = |all, value: &Value| {
            all ^ memory[value.start as usize + PIECE.max(value.length as usize) - 1]
        };
        std::hint::black_box(values[..count].iter().fold(0, touch));
    }

    #[inline(always)]
    pub(super) fn copy(&self, value: Value, out: &mut Vec<u8>) {
        put_start::<PIECE>(
            out,
            &self.memory[value.start as usize..],
            value.length as usize,
        );
    }

    /// A key's first slot and its mark.
    #[inline]
    fn home(&self, hash: u64) -> (u32, u32) {
        (
            hash as u32 & (self.slots as u32 - 1),
            (hash >> 32) as u32 & !OFFSET_MASK,
        )
    }

    #[inline(never)]
    pub(super) fn insert(&mut self, key: Key<'_>, value: &[u8]) {
        let lengths = u8::try_from(key.length)
            .ok()
            .zip(u16::try_from(value.len()).ok());
        let Some((key_length, value_length)) = lengths else {
            return;
        };
        let ((home, mark), memory) = (self.home(key.hash()), &mut *self.memory);
        // A new word may come several times among those that are looked up together.
        let slots = memory[..self.slots * SLOT].as_chunks().0;
        if find(memory, slots, key, (home, mark)) != Value::ABSENT {
            return;
        }
        let size = HEADER + key.length + value.len();
        self.is_full |= 2 * self.entries >= self.slots || self.end + size + PIECE > memory.len();
        if self.is_full {
            return;
        }
        let (slots, mut index) = (memory.as_chunks_mut::<SLOT>().0, home as usize);
        while slots[index] != [0; SLOT] {
            index = (index + 1) & (self.slots - 1);
        }
        slots[index] = (mark | self.end as u32).to_ne_bytes();
        for piece in [
            &[key_length][..],
            &value_length.to_le_bytes(),
            key.bytes(),
            value,
        ] {
            memory[self.end..][..piece.len()].copy_from_slice(piece);
            self.end += piece.len();
        }
        self.entries += 1;
    }
}

#[inline(always)]
fn find(memory: &[u8], slots: &[[u8; SLOT]], key: Key<'_>, (home, mark): (u32, u32)) -> Value {
    let mut index = home as usize;
    loop {
        let slot = u32::from_ne_bytes(slots[index]);
        if slot == 0 {
            return Value::ABSENT;
        }
        let offset = (slot ^ mark) as usize;
        if offset <= OFFSET_MASK as usize
            && let Some(&[key_length, low, high]) = memory[offset..].first_chunk()
            && key.is(Key {
                text: &memory[offset + HEADER..],
                length: key_length.into(),
            })
        {
            return Value {
                start: (offset + HEADER + key.length) as u32,
                length: u16::from_le_bytes([low, high]).into(),
            };
        }
        index = (index + 1) & (slots.len() - 1);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_full_cache_stays_right_and_bounded() {
        const BYTES: usize = 1 << 12;
        let (mut cache, mut values, mut made) =
            (Cache::new(BYTES), [Value::ABSENT; WORDS_PER_CHART], 0);
        for number in (0..30_000).map(|index| index / 2 % 3000) {
            let (token, value) = (number.to_string(), format!("<{number}>").repeat(number % 9));
            let key = Key {
                text: token.as_bytes(),
                length: token.len(),
            };
            cache.find_all([key].into_iter(), &mut values);
            if values[0] == Value::ABSENT {
                made += 1;
                cache.insert(key, value.as_bytes());
            } else {
                let mut out = Vec::new();
                cache.copy(values[0], &mut out);
                assert_eq!(out, value.as_bytes());
            }
            assert!(cache.end <= BYTES);
        }
        assert!((15_000..20_000).contains(&made), "{made}");
    }
}
