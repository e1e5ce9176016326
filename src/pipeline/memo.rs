//! The cache, for values that are not bytes.

use std::fmt;

use crate::cache::Cache;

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
        let place = self.place_of(word)?;
        self.values.get(place)
    }

    /// Keeps a value if the word has been offered before. Most words of a text come only once.
    pub fn offer(&mut self, word: &str, value: impl FnOnce() -> Value) {
        if self.is_full() {
            self.clear();
        }
        let place = self.values.len() as u32;
        let index = self.index();
        match index.find_again(word.as_bytes()) {
            None => index.insert(word.as_bytes(), &SEEN_ONCE.to_ne_bytes()),
            Some(entry) => {
                index.bytes_mut(entry).copy_from_slice(&place.to_ne_bytes());
                self.values.push(value());
            }
        }
    }

    /// Where the word's value is, if it has one. Places hold until [`clear`](Self::clear).
    #[inline]
    pub(crate) fn place_of(&mut self, word: &str) -> Option<usize> {
        let index = self.index.as_mut()?;
        let entry = index.find(word.as_bytes())?;
        let place = u32::from_ne_bytes(*index.bytes(entry).first_chunk()?);
        (place != SEEN_ONCE).then_some(place as usize)
    }

    /// Keeps the value of a word that has none, even if the memo is full, and returns its place.
    pub(crate) fn push(&mut self, word: &str, value: Value) -> usize {
        let place = self.values.len();
        self.index()
            .insert(word.as_bytes(), &(place as u32).to_ne_bytes());
        self.values.push(value);
        place
    }

    #[inline]
    pub(crate) fn at(&self, place: usize) -> &Value {
        &self.values[place]
    }

    fn index(&mut self) -> &mut Cache {
        let bytes = self.capacity.saturating_mul(INDEX_BYTES_PER_VALUE);
        self.index
            .get_or_insert_with(|| Box::new(Cache::new(bytes)))
    }

    pub(crate) fn is_full(&self) -> bool {
        self.values.len() >= self.capacity
    }

    pub(crate) fn clear(&mut self) {
        self.index = None;
        self.values.clear();
    }
}

impl<Value> fmt::Debug for Memo<Value> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Memo")
            .field("values", &self.values.len())
            .finish_non_exhaustive()
    }
}
