//! A table of word endings, which finds all that a word has in one walk from its last letter.

use rustc_hash::FxHashMap;

/// A trie of the endings' bytes, read backwards. Its root is the empty ending.
#[derive(Debug)]
pub(crate) struct Endings<T> {
    /// For each node, what was entered under its ending.
    entries: Vec<Option<T>>,
    /// The node that each [`step`] leads to.
    longer: FxHashMap<u64, u32>,
}

/// A node and the byte before its ending, as one number, which is quicker to hash.
fn step(node: u32, byte: u8) -> u64 {
    u64::from(node) << u8::BITS | u64::from(byte)
}

impl<T> Default for Endings<T> {
    fn default() -> Self {
        Self {
            entries: vec![None],
            longer: FxHashMap::default(),
        }
    }
}

impl<T: Default> Endings<T> {
    /// What is entered under an ending, which starts as the default.
    pub(crate) fn entry(&mut self, ending: &str) -> &mut T {
        let mut node = 0;
        for byte in ending.bytes().rev() {
            node = *self.longer.entry(step(node, byte)).or_insert_with(|| {
                self.entries.push(None);
                self.entries.len() as u32 - 1
            });
        }
        self.entries[node as usize].get_or_insert_default()
    }

    /// The entries of all the endings that a word has, from the shortest.
    pub(crate) fn of<'e>(&'e self, word: &str) -> impl Iterator<Item = &'e T> {
        let mut bytes = word.bytes().rev();
        let longer = move |&node: &u32| self.longer.get(&step(node, bytes.next()?)).copied();
        let nodes = std::iter::successors(Some(0), longer);
        nodes.filter_map(|node| self.entries[node as usize].as_ref())
    }
}
