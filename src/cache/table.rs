//! A hash table from short keys to bytes, in one block of memory of a fixed size.

use std::hash::BuildHasher;

use super::pages::Pages;
use crate::image::records::Span;
use crate::prefetch::prefetch;

/// A slot holds an entry's offset in its low bits and a part of the key's hash above them, which
/// spares the look into the entry for nearly all other keys.
const OFFSET_BITS: u32 = 25;
const OFFSET_MASK: u32 = (1 << OFFSET_BITS) - 1;
/// An entry is its key's head, the value's length in two bytes, the key's tail and the value.
const HEADER: usize = size_of::<u128>() + 2;
const SLOT: usize = size_of::<u32>();
const BYTES_PER_SLOT: usize = 32;
const CACHE_LINE: usize = 64;
/// How many tokens are searched for together.
pub(super) const GROUP: usize = 128;
/// Three in four values are no longer.
const PIECE: usize = 64;
/// The bytes of a key that fit in its head, beside its length.
const HEAD: usize = size_of::<u128>() - 1;

/// A token, read in pieces of a fixed length. Tokens' lengths are random, so hashing and comparing
/// them byte by byte would be all mispredicted branches.
#[derive(Clone, Copy)]
pub(super) struct Key<'k> {
    /// The first bytes, padded with zeros, and in the highest byte the length.
    head: u128,
    tail: &'k [u8],
}

impl<'k> Key<'k> {
    /// `first` starts with the key's bytes.
    #[inline(always)]
    fn new(first: u128, bytes: &'k [u8]) -> Self {
        static KEPT: [u128; HEAD + 1] = {
            let mut masks = [0; HEAD + 1];
            let mut length = 0;
            while length <= HEAD {
                masks[length] = (1 << (8 * length)) - 1;
                length += 1;
            }
            masks
        };
        let head = |kept: usize, length: usize| first & KEPT[kept] | (length as u128) << (8 * HEAD);
        match bytes.len() {
            length @ ..=HEAD => Self {
                head: head(length, length),
                tail: &[],
            },
            length => Self {
                head: head(HEAD, length.min(u8::MAX.into())),
                tail: &bytes[HEAD..],
            },
        }
    }

    /// It is faster the more of the text follows the token.
    #[inline(always)]
    fn within(text: &'k [u8], token: &Span) -> Self {
        let rest = &text[token.start as usize..];
        let bytes = &rest[..token.length as usize];
        match rest.first_chunk() {
            Some(&first) => Self::new(u128::from_le_bytes(first), bytes),
            None => Self::whole(bytes),
        }
    }

    /// Two reads that may overlap cover a short token, which is quicker than copying it.
    #[inline]
    pub(super) fn whole(bytes: &'k [u8]) -> Self {
        let join = |first: u128, last: u128, width| first | last << (8 * (bytes.len() - width));
        let first = if let Some(&all) = bytes.first_chunk() {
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
        Self::new(first, bytes)
    }

    #[inline(always)]
    fn hash(self) -> Hash {
        let low = self.head as u64 ^ 0x243F_6A88_85A3_08D3;
        let high = (self.head >> 64) as u64 ^ 0x1319_8A2E_0370_7344;
        let product = u128::from(low) * u128::from(high);
        let mut hash = product as u64 ^ (product >> 64) as u64;
        if !self.tail.is_empty() {
            hash ^= rustc_hash::FxBuildHasher.hash_one(self.tail);
        }
        Hash(hash as u32)
    }

    #[inline(always)]
    fn is(self, other: Key<'_>) -> bool {
        self.head == other.head && (self.tail.is_empty() || self.tail == other.tail)
    }
}

/// The length of the tail that follows a head.
#[inline(always)]
fn tail_length(head: u128) -> usize {
    ((head >> (8 * HEAD)) as usize).saturating_sub(HEAD)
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

#[derive(Clone, Copy, Default)]
struct Hash(u32);

impl Hash {
    /// Where the search for the key starts.
    #[inline(always)]
    fn home(self, slots: usize) -> usize {
        self.0 as usize & (slots - 1)
    }

    /// The part that the key's slot holds. That of a free slot is like no key's.
    #[inline(always)]
    fn mark(self) -> u32 {
        self.0 & !OFFSET_MASK | 1 << 31
    }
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
        search(&self.memory, self.slots, key, key.hash())
    }

    /// Each search by itself would wait for memory twice, for a slot and for its entry. So a group
    /// of tokens first asks for all its slots, then for all its entries, and only then compares.
    #[inline(never)]
    pub(super) fn find_all(
        &self,
        text: &[u8],
        tokens: &[Span],
        values: &mut [Value],
        absent: &mut Vec<Span>,
    ) {
        debug_assert!(tokens.len() <= GROUP && tokens.len() == values.len());
        let memory = &*self.memory;
        let slots = memory[..self.slots * SLOT].as_chunks::<SLOT>().0;
        let mut heads = [0; GROUP];
        let mut hashes = [Hash::default(); GROUP];
        for ((head, hash), token) in heads.iter_mut().zip(&mut hashes).zip(tokens) {
            let key = Key::within(text, token);
            (*head, *hash) = (key.head, key.hash());
            prefetch(slots, hash.home(slots.len()));
        }
        let mut offsets = [0; GROUP];
        for (offset, hash) in offsets.iter_mut().zip(&hashes[..tokens.len()]) {
            // Another key's slot gives an offset past the end.
            *offset = u32::from_ne_bytes(slots[hash.home(slots.len())]) ^ hash.mark();
            let entry = (*offset & OFFSET_MASK) as usize;
            prefetch(memory, entry);
            prefetch(memory, entry + CACHE_LINE);
        }
        for (at, value) in values.iter_mut().enumerate().take(GROUP) {
            *value = short_entry(memory, offsets[at], heads[at])
                .unwrap_or_else(|| self.find_or_note(text, tokens[at], hashes[at], absent));
            // A short value asks for its last line again, which costs less than a branch.
            let last = (value.length as usize).max(PIECE);
            prefetch(memory, value.start as usize + last.min(2 * CACHE_LINE));
            prefetch(memory, value.start as usize + last.min(3 * CACHE_LINE));
        }
    }

    /// The search for a token that is long, or not in its first slot.
    #[inline(never)]
    fn find_or_note(&self, text: &[u8], token: Span, hash: Hash, absent: &mut Vec<Span>) -> Value {
        let value = search(&self.memory, self.slots, Key::within(text, &token), hash);
        if value == Value::ABSENT {
            absent.push(token);
        }
        value
    }

    /// Appends the values up to the first that is absent, and returns how many.
    #[inline(never)]
    pub(super) fn append_present(&self, values: &[Value], out: &mut Vec<u8>) -> usize {
        let memory = &*self.memory;
        for (count, &value) in values.iter().enumerate() {
            if value.present().is_none() {
                return count;
            }
            append(memory, value, out);
        }
        values.len()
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
        append(&self.memory, value, out);
    }

    #[inline(never)]
    pub(super) fn insert(&mut self, token: &[u8], value: &[u8]) {
        let key = Key::whole(token);
        let Ok(value_length) = u16::try_from(value.len()) else {
            return;
        };
        let hash = key.hash();
        let is_too_long = key.tail.len() != tail_length(key.head);
        // A new word may come several times among those that are looked up together.
        if is_too_long || search(&self.memory, self.slots, key, hash) != Value::ABSENT {
            return;
        }
        let size = HEADER + key.tail.len() + value.len();
        self.is_full |=
            2 * self.entries >= self.slots || self.end + size + PIECE > self.memory.len();
        if self.is_full {
            return;
        }
        let (header, rest) = self.memory[self.end..][..size].split_at_mut(HEADER);
        header[..=HEAD].copy_from_slice(&key.head.to_le_bytes());
        header[HEAD + 1..].copy_from_slice(&value_length.to_le_bytes());
        rest[..key.tail.len()].copy_from_slice(key.tail);
        rest[key.tail.len()..].copy_from_slice(value);
        self.enter(hash, size);
    }

    /// Gives a slot to the entry that lies at the end, and moves the end past it.
    fn enter(&mut self, hash: Hash, size: usize) {
        let slots = self.memory.as_chunks_mut::<SLOT>().0;
        let mut index = hash.home(self.slots);
        while slots[index] != [0; SLOT] {
            index = (index + 1) & (self.slots - 1);
        }
        slots[index] = (hash.mark() | self.end as u32).to_ne_bytes();
        self.end += size;
        self.entries += 1;
    }

    /// Frees all slots, and leaves the entries' bytes as they are.
    #[cold]
    pub(super) fn clear(&mut self) {
        self.end = self.slots * SLOT;
        self.memory[..self.end].fill(0);
        self.entries = 0;
        self.is_full = false;
    }

    /// Keeps the older half of the entries. The common words are among them, since they come early.
    #[cold]
    fn make_room(&mut self) {
        let kept_entries = self.entries / 2;
        let kept_end = self.end.midpoint(self.slots * SLOT);
        self.clear();
        while self.entries < kept_entries && self.end < kept_end {
            let (key, value) = entry_at(&self.memory, self.end);
            let hash = key.hash();
            self.enter(hash, (value.start + value.length) as usize - self.end);
        }
    }
}

/// Copies whole pieces and drops the excess, which is faster than a call to `memcpy`.
#[inline(always)]
fn append(memory: &[u8], value: Value, out: &mut Vec<u8>) {
    let end = out.len() + value.length as usize;
    let mut rest = &memory[value.start as usize..];
    while let Some((piece, later)) = rest.split_first_chunk::<PIECE>() {
        out.extend_from_slice(piece);
        if out.len() >= end {
            break;
        }
        rest = later;
    }
    debug_assert!(out.len() >= end, "a piece can be read past the last entry");
    out.truncate(end);
}

/// The head of an entry's key, and the length of its value.
#[inline(always)]
fn read_header(header: &[u8; HEADER]) -> (u128, u32) {
    let [head @ .., low, high] = *header;
    (
        u128::from_le_bytes(head),
        u16::from_le_bytes([low, high]).into(),
    )
}

/// The value at an offset, if there is an entry whose whole key is this head.
#[inline(always)]
fn short_entry(memory: &[u8], offset: u32, head: u128) -> Option<Value> {
    let header = memory.get(offset as usize..offset as usize + HEADER)?;
    let (stored, length) = read_header(header.first_chunk()?);
    (stored == head && tail_length(head) == 0).then_some(Value {
        start: offset + HEADER as u32,
        length,
    })
}

#[inline(always)]
fn entry_at(memory: &[u8], offset: usize) -> (Key<'_>, Value) {
    let (header, rest) = memory[offset..]
        .split_first_chunk()
        .expect("an entry starts with its header");
    let (head, length) = read_header(header);
    let tail = &rest[..tail_length(head)];
    let start = (offset + HEADER + tail.len()) as u32;
    (Key { head, tail }, Value { start, length })
}

#[inline(always)]
fn search(memory: &[u8], slot_count: usize, key: Key<'_>, hash: Hash) -> Value {
    let slots = memory.as_chunks::<SLOT>().0;
    let mut index = hash.home(slot_count);
    loop {
        let slot = u32::from_ne_bytes(slots[index]);
        if slot == 0 {
            return Value::ABSENT;
        }
        let offset = slot ^ hash.mark();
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
                Key::within(text, &Span::new(0, length)).head
            );
        }
    }

    #[test]
    fn keys_that_differ_only_in_their_length_or_far_end_stay_apart() {
        let mut table = Table::new(1 << 16);
        let lengths = [0, 1, 14, 15, 16, 17, 254, 255, 256, 300];
        let padded = lengths.map(|length| vec![0; length]);
        let ending = lengths.map(|length| [vec![0; length], vec![1]].concat());
        let keys: Vec<&Vec<u8>> = padded.iter().chain(&ending).collect();
        for (number, key) in keys.iter().enumerate() {
            table.insert(key, &[number as u8]);
        }
        for (number, key) in keys.iter().enumerate() {
            let mut values = [Value::ABSENT];
            let whole = [Span::new(0, key.len())];
            table.find_all(key, &whole, &mut values, &mut Vec::new());
            assert!(values[0] == table.find(Key::whole(key)));
            let kept = values[0].present().map(|value| table.bytes(value)[0]);
            assert_eq!(kept, (key.len() <= 255).then_some(number as u8));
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
                table.insert(token.as_bytes(), value.as_bytes());
            }
            assert!(table.end <= BYTES);
        }
        assert!((14_000..20_000).contains(&made), "{made}");
    }
}
