//! The cache, for values that are not bytes.

use std::fmt;

use crate::cache::{self, Cache};
use crate::image::records::Span;
use crate::prefetch::prefetch;

/// The index has room for each value's word, and for one more word that has come only once.
const INDEX_BYTES_PER_VALUE: usize = 128;
/// Stands in the index for a word that has come once, and has no value yet.
const SEEN_ONCE: u32 = u32::MAX;

/// Remembers whatever is made from recurring words, such as another language's objects.
///
/// ```
/// let mut lengths = tvar::pipeline::Memo::new(1000);
/// let mut made = 0;
/// for word in ["a", "a", "a", "a"] {
///     let length = lengths.get(word).copied().unwrap_or_else(|| {
///         made += 1;
///         lengths.offer(word, || word.len());
///         word.len()
///     });
///     assert_eq!(length, 1);
/// }
/// assert_eq!(made, 2);
/// ```
pub struct Memo<Value> {
    /// From a word to its place in `values`. It is made on first use.
    index: Option<Box<Cache>>,
    values: Vec<Value>,
    capacity: usize,
}

impl<Value> Memo<Value> {
    /// A memo of at most `capacity` values. When it is full it starts afresh.
    pub fn new(capacity: usize) -> Self {
        Self {
            index: None,
            values: Vec::new(),
            capacity: capacity.min(SEEN_ONCE as usize),
        }
    }

    /// The value that was kept for a word.
    #[inline]
    pub fn get(&mut self, word: &str) -> Option<&Value> {
        let index = self.index.as_mut()?;
        let entry = index.find(word.as_bytes())?;
        self.values.get(place_in(index, entry)?)
    }

    /// Keeps a value if the word has been offered before. Most words of a text come only once.
    pub fn offer(&mut self, word: &str, value: impl FnOnce() -> Value) {
        if self.is_full() {
            self.clear();
        }
        let place = self.values.len() as u32;
        let index = Self::index(&mut self.index, self.capacity);
        match index.find_again(word.as_bytes()) {
            None => index.insert(word.as_bytes(), &SEEN_ONCE.to_ne_bytes()),
            Some(entry) => {
                index.bytes_mut(entry).copy_from_slice(&place.to_ne_bytes());
                self.values.push(value());
            }
        }
    }

    /// Appends the places of a text's first tokens, which are looked up together. A token with no
    /// value is also added to `absent`, and has its place once those are [pushed](Self::push) in turn.
    /// Places hold until [`clear`](Self::clear).
    pub(crate) fn find_some(
        &mut self,
        text: &str,
        tokens: &[Span],
        places: &mut Vec<usize>,
        absent: &mut Vec<Span>,
    ) {
        let index = Self::index(&mut self.index, self.capacity);
        let tokens = &tokens[..index.find_window(text, tokens)];
        for (at, &token) in tokens.iter().enumerate() {
            let place = index.in_window(at).and_then(|entry| place_in(index, entry));
            places.push(place.unwrap_or(self.values.len() + absent.len()));
            match place {
                Some(place) => prefetch(&self.values, place),
                None => absent.push(token),
            }
        }
    }

    /// Keeps the value of a word that has none, even if the memo is full.
    pub(crate) fn push(&mut self, word: &str, value: Value) {
        let place = self.values.len();
        Self::index(&mut self.index, self.capacity)
            .insert(word.as_bytes(), &(place as u32).to_ne_bytes());
        self.values.push(value);
    }

    #[inline]
    pub(crate) fn at(&self, place: usize) -> &Value {
        &self.values[place]
    }

    fn index(index: &mut Option<Box<Cache>>, capacity: usize) -> &mut Cache {
        let bytes = capacity.saturating_mul(INDEX_BYTES_PER_VALUE);
        index.get_or_insert_with(|| Box::new(Cache::new(bytes)))
    }

    pub(crate) fn is_full(&self) -> bool {
        self.values.len() >= self.capacity
    }

    pub(crate) fn clear(&mut self) {
        self.index = None;
        self.values.clear();
    }
}

#[inline]
fn place_in(index: &Cache, entry: cache::Value) -> Option<usize> {
    let place = u32::from_ne_bytes(*index.bytes(entry).first_chunk()?);
    (place != SEEN_ONCE).then_some(place as usize)
}

impl<Value> fmt::Debug for Memo<Value> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Memo")
            .field("values", &self.values.len())
            .finish_non_exhaustive()
    }
}
