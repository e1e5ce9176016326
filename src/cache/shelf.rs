//! Keeps a cache between its users, so that many short jobs profit as one long job does.

use std::sync::{Mutex, PoisonError};

/// It holds one item for each key. The key stands for the settings that the results depend on.
pub(crate) struct Shelf<Key, Item>(Mutex<Vec<(Key, Item)>>);

impl<Key, Item> Default for Shelf<Key, Item> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<Key: PartialEq, Item> Shelf<Key, Item> {
    pub(crate) fn take(&self, key: &Key) -> Option<Item> {
        let mut items = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let at = items.iter().position(|(known, _)| known == key)?;
        Some(items.swap_remove(at).1)
    }

    /// Lends the item where it lies, and first makes it if there is none. While another thread has
    /// the shelf, a new item serves, so that no thread waits.
    #[inline]
    pub(crate) fn lend<T>(
        &self,
        key: Key,
        make: impl FnOnce() -> Item,
        work: impl FnOnce(&mut Item) -> T,
    ) -> T {
        let Ok(mut items) = self.0.try_lock() else {
            return work(&mut make());
        };
        let at = items.iter().position(|(known, _)| *known == key);
        let at = at.unwrap_or_else(|| {
            items.push((key, make()));
            items.len() - 1
        });
        work(&mut items[at].1)
    }

    /// Drops the item if the shelf has one with this key.
    pub(crate) fn put(&self, key: Key, item: Item) {
        let mut items = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if items.iter().all(|(known, _)| *known != key) {
            items.push((key, item));
        }
    }
}
