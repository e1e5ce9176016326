//! The small facts of a language as bytes: each value after the other, with no names or padding.

use crate::source::formation::{Condition, Formation, Kind, Slot};
use crate::source::language::{Prefix, TokenClass};
use crate::tag::{Feature, Features, Pair, Position, Shape, Tag, Tagset, Values};

pub(super) trait Stored: Sized {
    fn put(&self, bytes: &mut Vec<u8>);

    /// Takes a value off the front of `bytes`; `None` if they are damaged.
    fn take(bytes: &mut &[u8]) -> Option<Self>;
}

/// A list is its length, and then its items.
fn put_list<T: Stored>(items: &[T], bytes: &mut Vec<u8>) {
    items.len().put(bytes);
    items.iter().for_each(|item| item.put(bytes));
}

impl Stored for u8 {
    fn put(&self, bytes: &mut Vec<u8>) {
        bytes.push(*self);
    }

    fn take(bytes: &mut &[u8]) -> Option<Self> {
        bytes.split_off_first().copied()
    }
}

impl Stored for bool {
    fn put(&self, bytes: &mut Vec<u8>) {
        u8::from(*self).put(bytes);
    }

    fn take(bytes: &mut &[u8]) -> Option<Self> {
        Some(u8::take(bytes)? != 0)
    }
}

impl Stored for u32 {
    fn put(&self, bytes: &mut Vec<u8>) {
        bytes.extend(self.to_le_bytes());
    }

    fn take(bytes: &mut &[u8]) -> Option<Self> {
        let number = bytes.split_off(..size_of::<Self>())?;
        Some(Self::from_le_bytes(number.try_into().ok()?))
    }
}

/// It takes 32 bits on every machine.
impl Stored for usize {
    fn put(&self, bytes: &mut Vec<u8>) {
        (*self as u32).put(bytes);
    }

    fn take(bytes: &mut &[u8]) -> Option<Self> {
        Some(u32::take(bytes)? as Self)
    }
}

impl<T: Stored> Stored for Vec<T> {
    fn put(&self, bytes: &mut Vec<u8>) {
        put_list(self, bytes);
    }

    fn take(bytes: &mut &[u8]) -> Option<Self> {
        (0..usize::take(bytes)?).map(|_| T::take(bytes)).collect()
    }
}

/// It is a list of one item or none.
impl<T: Stored> Stored for Option<T> {
    fn put(&self, bytes: &mut Vec<u8>) {
        put_list(self.as_slice(), bytes);
    }

    fn take(bytes: &mut &[u8]) -> Option<Self> {
        Some(Vec::take(bytes)?.pop())
    }
}

impl<T: Stored> Stored for [T; 2] {
    fn put(&self, bytes: &mut Vec<u8>) {
        self.iter().for_each(|item| item.put(bytes));
    }

    fn take(bytes: &mut &[u8]) -> Option<Self> {
        Some([T::take(bytes)?, T::take(bytes)?])
    }
}

impl<A: Stored, B: Stored> Stored for (A, B) {
    fn put(&self, bytes: &mut Vec<u8>) {
        self.0.put(bytes);
        self.1.put(bytes);
    }

    fn take(bytes: &mut &[u8]) -> Option<Self> {
        Some((A::take(bytes)?, B::take(bytes)?))
    }
}

impl Stored for String {
    fn put(&self, bytes: &mut Vec<u8>) {
        put_list(self.as_bytes(), bytes);
    }

    fn take(bytes: &mut &[u8]) -> Option<Self> {
        let length = usize::take(bytes)?;
        Self::from_utf8(bytes.split_off(..length)?.to_vec()).ok()
    }
}

impl Stored for Tag {
    fn put(&self, bytes: &mut Vec<u8>) {
        put_list(self.as_bytes(), bytes);
    }

    fn take(bytes: &mut &[u8]) -> Option<Self> {
        Some(Self::from_bytes(&Vec::take(bytes)?))
    }
}

impl Stored for Values {
    fn put(&self, bytes: &mut Vec<u8>) {
        self.iter().collect::<Vec<u8>>().put(bytes);
    }

    fn take(bytes: &mut &[u8]) -> Option<Self> {
        Some(Vec::<u8>::take(bytes)?.into_iter().collect())
    }
}

impl Stored for Features {
    fn put(&self, bytes: &mut Vec<u8>) {
        self.0.put(bytes);
    }

    fn take(bytes: &mut &[u8]) -> Option<Self> {
        u32::take(bytes).map(Self)
    }
}

impl Stored for Shape {
    fn put(&self, bytes: &mut Vec<u8>) {
        self.0.put(bytes);
    }

    fn take(bytes: &mut &[u8]) -> Option<Self> {
        Vec::take(bytes).map(Self)
    }
}

impl Stored for Kind {
    fn put(&self, bytes: &mut Vec<u8>) {
        (*self as u8).put(bytes);
    }

    fn take(bytes: &mut &[u8]) -> Option<Self> {
        Self::ALL.get(usize::from(u8::take(bytes)?)).copied()
    }
}

/// Stores a struct as its fields, in the order given.
macro_rules! stored_by_field {
    ($($kind:ident { $($field:ident),* })*) => {$(
        impl Stored for $kind {
            fn put(&self, bytes: &mut Vec<u8>) {
                $(self.$field.put(bytes);)*
            }

            fn take(bytes: &mut &[u8]) -> Option<Self> {
                Some(Self { $($field: Stored::take(bytes)?),* })
            }
        }
    )*};
}

stored_by_field! {
    Tagset { positions, pairs, register_position, registers, on_request, unknown, features }
    Feature { name, values, first_bit }
    Position { name, values, sets }
    Pair { positions, values, members }
    Prefix { text, symbol, sets, in_lemma, cost }
    Formation { name, kind, slots, head, takes_bound, clitic, sets, features, cost, is_uncertain }
    Slot { texts, words, drop, frequency, links, is_optional, repeats }
    Condition { tags, lemmas, ends, shortest, features }
    TokenClass { symbol, pattern, first_bytes, tags, frequency, is_guess }
}
