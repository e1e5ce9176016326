//! Definitions that others refer to by name.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::source::problem::{Problem, Scalar};

/// Things in the order of their definition, found by name.
#[derive(Debug)]
pub struct Named<T> {
    items: Vec<(Scalar, T)>,
    index: FxHashMap<Arc<str>, usize>,
}

impl<T> FromIterator<(Scalar, T)> for Named<T> {
    fn from_iter<I: IntoIterator<Item = (Scalar, T)>>(items: I) -> Self {
        let items: Vec<(Scalar, T)> = items.into_iter().collect();
        let index = items
            .iter()
            .map(|(name, _)| Arc::clone(&name.text))
            .zip(0..)
            .collect();
        Self { items, index }
    }
}

impl<T> Named<T> {
    pub fn position(&self, name: &str) -> Option<usize> {
        self.index.get(name).copied()
    }

    pub fn get(&self, name: &str) -> Option<&T> {
        self.position(name).map(|at| &self[at])
    }

    /// The position of a `kind` of thing that must be defined.
    pub fn find(&self, kind: &str, name: &Scalar) -> Result<usize, Problem> {
        self.position(name)
            .ok_or_else(|| name.unknown(kind, self.names()))
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.items.iter().map(|(name, _)| &**name)
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.items.iter().map(|(_, item)| item)
    }
}

impl<T> std::ops::Index<usize> for Named<T> {
    type Output = T;

    fn index(&self, at: usize) -> &T {
        &self.items[at].1
    }
}
