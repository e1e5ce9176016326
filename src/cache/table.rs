//! A hash table from short keys to bytes, in one block of memory of a fixed size.

use std::hash::BuildHasher;

use super::pages::Pages;
use super::put_start;
use crate::image::records::Span;
use crate::prefetch::prefetch;

/// A slot holds an entry's offset in its low bits and a part of the key's hash above them, which
/// spares the look into the entry for nearly all other keys.
const OFFSET_BITS: u32 = 25;
const OFFSET_MASK: u32 = (1 << OFFSET_BITS) - 1;
/// An entry is the key's length in one byte, the value's in two, the key and the value.
const HEADER: usize = 3;
const SLOT: usize = size_of::<u32>();
const BYTES_PER_SLOT: usize = 32;
const CACHE_LINE: usize = 64;
/// How many tokens are searched for together.
pub(super) const GROUP: usize = 128;
/// Three in four values are no longer.
const PIECE: usize = 64;
/// The bytes of a key that are hashed and compared at once.
const HEAD: usize = size_of::<u128>();

/// A token, read in pieces of a fixed length. Tokens' lengths are random, so hashing and comparing
/// them byte by byte would be all mispredicted branches.
#[derive(Clone, Copy)]
pub(super) struct Key<'k> {
    bytes: &'k [u8],
    /// The first bytes, padded with zeros.
    head: u128,
}

impl<'k> Key<'k> {
    /// The first `length` bytes of a text. It is faster the more of the text follows them.
    #[inline(always)]
    fn at_start(text: &'k [u8], length: usize) -> Self {
        static KEPT: [u128; HEAD + 1] = {
            let mut masks = [u128::MAX; HEAD + 1];
            let mut length = 0;
            while length < HEAD {
                masks[length] = (1 << (8 * length)) - 1;
                length += 1;
            }
            masks
        };
        match text.first_chunk() {
            Some(&first) => Self {
                bytes: &text[..length],
                head: u128::from_le_bytes(first) & KEPT[length.min(HEAD)],
            },
            None => Self::whole(&text[..length]),
        }
    }

    #[inline(always)]
    fn within(text: &'k [u8], token: &Span) -> Self {
        Self::at_start(&text[token.start as usize..], token.length as usize)
    }

    /// Two reads that may overlap cover a short token, which is quicker than copying it.
    #[inline]
    pub(super) fn whole(bytes: &'k [u8]) -> Self {
        let join = |first: u128, last: u128, width| first | last << (8 * (bytes.len() - width));
        let head = if let Some(&all) = bytes.first_chunk() {
            u128::from_le_bytes(all)
        } else if let (Some(&first), Some(&last)) = (bytes.first_chunk(), bytes.last_chunk()) {
            join(
                u64::from_le_bytes(first).into(),
                u64::from_le_bytes(last).into(),
                8,
            )
        } else if let (Some(&first), Some(&last)) = (bytes.first_chunk(), bytes.last_chunk()) {
            join(
                u32::from_le_bytes(first).into(),
                u32::from_le_bytes(last).into(),
                4,
            )
        } else if let Some(last) = bytes.len().checked_sub(1) {
            let byte = |at: usize| u32::from(bytes[at]) << (8 * at);
            (byte(0) | byte(last / 2) | byte(last)).into()
        } else {
            0
        };
        Self { bytes, head }
    }

    #[inline(always)]
    fn hash(self) -> u64 {
        let low = self.head as u64 ^ 0x243F_6A88_85A3_08D3;
        let high = (self.head >> 64) as u64 ^ 0x1319_8A2E_0370_7344;
        let product = u128::from(low) * u128::from(high);
        let hash = product as u64 ^ (product >> 64) as u64;
        if self.bytes.len() <= HEAD {
            hash
        } else {
            hash ^ rustc_hash::FxBuildHasher.hash_one(&self.bytes[HEAD..])
        }
    }

    #[inline(always)]
    fn is(self, other: Key<'_>) -> bool {
        (self.bytes.len() == other.bytes.len()) & (self.head == other.head)
            && (self.bytes.len() <= HEAD || self.bytes == other.bytes)
    }
}

/// Where a value lies in the table. It holds until the table is tidied.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(align(8))]
pub(crate) struct Value {
    start: u32,
    length: u32,
}

impl Value {
    pub(super) const ABSENT: Self = Self {
        start: 0,
        length: 0,
    };

    #[inline(always)]
    pub(super) fn present(self) -> Option<Self> {
        (self.start != 0).then_some(self)
    }
}

/// Where the search for a key starts, and the part of its hash that its slot holds.
#[derive(Clone, Copy, Default)]
struct Home {
    slot: u32,
    mark: u32,
}

pub(super) struct Table {
    /// First the slots, for open addressing, in which 0 is a free one. Then the entries, and room
    /// to read a piece past the last.
    memory: Pages,
    slots: usize,
    entries: usize,
    /// Where the next entry goes.
    end: usize,
    is_full: bool,
}

impl Table {
    /// A table of about `bytes`.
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

    /// Makes room if an entry has been refused. Earlier values then no longer hold.
    #[inline]
    pub(super) fn tidy(&mut self) {
        if self.is_full {
            self.make_room();
        }
    }

    #[inline]
    pub(super) fn find(&self, key: Key<'_>) -> Value {
        search(&self.memory, self.slots, key, self.home(key))
    }

    /// Each search by itself would wait for memory twice, for a slot and for its entry. So a group
    /// of tokens first asks for all its slots, then for all its entries, and only then compares.
    pub(super) fn find_all(&self, text: &[u8], tokens: &[Span], values: &mut Vec<Value>) {
        debug_assert!(tokens.len() <= GROUP);
        let memory = &*self.memory;
        let slots = memory[..self.slots * SLOT].as_chunks::<SLOT>().0;
        let mut homes = [Home::default(); GROUP];
        for (home, token) in homes.iter_mut().zip(tokens) {
            *home = self.home(Key::within(text, token));
            prefetch(slots, home.slot as usize);
        }
        let homes = &homes[..tokens.len()];
        for home in homes {
            let offset = u32::from_ne_bytes(slots[home.slot as usize]) & OFFSET_MASK;
            prefetch(memory, offset as usize);
            prefetch(memory, offset as usize + HEADER + HEAD - 1);
        }
        let start = values.len();
        values.resize(start + tokens.len(), Value::ABSENT);
        for ((value, &home), token) in values[start..].iter_mut().zip(homes).zip(tokens) {
            *value = search(memory, self.slots, Key::within(text, token), home);
        }
    }

    /// Asks for the memory of a value that is about to be read.
    #[inline(always)]
    pub(super) fn prefetch(&self, value: Value) {
        // The search has read its first line. A short value asks for its last one several times,
        // which costs less than a branch on its length.
        let last = (value.length as usize).max(PIECE - 1);
        for line in 1..=4 {
            prefetch(
                &self.memory,
                value.start as usize + last.min(line * CACHE_LINE),
            );
        }
    }

    #[inline(always)]
    pub(super) fn bytes(&self, value: Value) -> &[u8] {
        &self.memory[value.start as usize..][..value.length as usize]
    }

    #[inline(always)]
    pub(super) fn bytes_mut(&mut self, value: Value) -> &mut [u8] {
        &mut self.memory[value.start as usize..][..value.length as usize]
    }

    #[inline(always)]
    pub(super) fn append_to(&self, value: Value, out: &mut Vec<u8>) {
        let rest = &self.memory[value.start as usize..];
        debug_assert!(
            rest.len() >= PIECE,
            "a piece can be read past the last entry"
        );
        put_start::<PIECE>(out, rest, value.length as usize);
    }

    #[inline(never)]
    pub(super) fn insert(&mut self, key: Key<'_>, value: &[u8]) {
        let (Ok(key_length), Ok(value_length)) =
            (u8::try_from(key.bytes.len()), u16::try_from(value.len()))
        else {
            return;
        };
        let home = self.home(key);
        // A new word may come several times among those that are looked up together.
        if search(&self.memory, self.slots, key, home) != Value::ABSENT {
            return;
        }
        let size = HEADER + key.bytes.len() + value.len();
        self.is_full |=
            2 * self.entries >= self.slots || self.end + size + PIECE > self.memory.len();
        if self.is_full {
            return;
        }
        let (header, rest) = self.memory[self.end..][..size].split_at_mut(HEADER);
        let [low, high] = value_length.to_le_bytes();
        header.copy_from_slice(&[key_length, low, high]);
        rest[..key.bytes.len()].copy_from_slice(key.bytes);
        rest[key.bytes.len()..].copy_from_slice(value);
        self.enter(home, size);
    }

    /// Gives a slot to the entry that lies at the end, and moves the end past it.
    fn enter(&mut self, home: Home, size: usize) {
        let slots = self.memory.as_chunks_mut::<SLOT>().0;
        let mut index = home.slot as usize;
        while slots[index] != [0; SLOT] {
            index = (index + 1) & (self.slots - 1);
        }
        slots[index] = (home.mark | self.end as u32).to_ne_bytes();
        self.end += size;
        self.entries += 1;
    }

    /// Keeps the older half of the entries. The common words are among them, since they come early.
    #[cold]
    fn make_room(&mut self) {
        let first = self.slots * SLOT;
        let kept_entries = self.entries / 2;
        let kept_end = first.midpoint(self.end);
        self.memory[..first].fill(0);
        self.entries = 0;
        self.end = first;
        self.is_full = false;
        while self.entries < kept_entries && self.end < kept_end {
            let (key, value) = entry_at(&self.memory, self.end);
            let home = self.home(key);
            self.enter(home, (value.start + value.length) as usize - self.end);
        }
    }

    #[inline(always)]
    fn home(&self, key: Key<'_>) -> Home {
        let hash = key.hash();
        Home {
            slot: hash as u32 & (self.slots as u32 - 1),
            mark: (hash >> 32) as u32 & !OFFSET_MASK,
        }
    }
}

#[inline(always)]
fn entry_at(memory: &[u8], offset: usize) -> (Key<'_>, Value) {
    let (header, rest) = memory[offset..].split_at(HEADER);
    let key = Key::at_start(rest, header[0].into());
    let value = Value {
        start: (offset + HEADER + key.bytes.len()) as u32,
        length: u16::from_le_bytes([header[1], header[2]]).into(),
    };
    (key, value)
}

#[inline(always)]
fn search(memory: &[u8], slot_count: usize, key: Key<'_>, home: Home) -> Value {
    let slots = memory.as_chunks::<SLOT>().0;
    let mut index = home.slot as usize;
    loop {
        let slot = u32::from_ne_bytes(slots[index]);
        if slot == 0 {
            return Value::ABSENT;
        }
        let offset = slot ^ home.mark;
        if offset <= OFFSET_MASK {
            let (stored, value) = entry_at(memory, offset as usize);
            if key.is(stored) {
                return value;
            }
        }
        index = (index + 1) & (slot_count - 1);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_key_is_the_same_alone_and_within_a_text() {
        let text = b"abcdefghijklmnopqrstuvwxyz0123456789";
        for length in 0..20 {
            assert_eq!(
                Key::whole(&text[..length]).head,
                Key::at_start(text, length).head
            );
        }
    }

    #[test]
    fn a_full_table_stays_right_and_bounded() {
        const BYTES: usize = 1 << 12;
        let mut table = Table::new(BYTES);
        let mut made = 0;
        for number in (0..30_000).map(|index| index / 2 % 3000) {
            let token = number.to_string();
            let value = format!("<{number}>").repeat(number % 9);
            let key = Key::whole(token.as_bytes());
            table.tidy();
            if let Some(found) = table.find(key).present() {
                let mut out = Vec::new();
                table.append_to(found, &mut out);
                assert_eq!(out, value.as_bytes());
            } else {
                made += 1;
                table.insert(key, value.as_bytes());
            }
            assert!(table.end <= BYTES);
        }
        assert!((14_000..20_000).contains(&made), "{made}");
    }
}
