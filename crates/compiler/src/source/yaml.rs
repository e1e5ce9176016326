//! YAML as a tree of located text. The only module that touches `serde_yaml`.
//!
//! `serde_yaml` tells neither where a value stands nor, when asked for "anything", how a scalar
//! such as `01` or `~` was spelled. So a file is read twice: first for its shape, then asking for
//! a string wherever the shape has a scalar. Those strings borrow from the file, which gives
//! their places.

use std::cell::Cell;
use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::problem::{Place, Problem, Scalar};
use super::slips;

const LARGEST_FILE: usize = 1 << 20;
const DEEPEST_NESTING: usize = 32;
/// Counted after aliases are expanded, as is the text.
const MOST_VALUES: usize = 200_000;
const MOST_TEXT: usize = 4 * LARGEST_FILE;

#[derive(Clone, Debug)]
pub enum Node {
    Text(Scalar),
    List(Place, Vec<Node>),
    Map(Place, Vec<(Node, Node)>),
}

impl Node {
    pub fn place(&self) -> Place {
        match self {
            Self::Text(scalar) => scalar.place,
            Self::List(place, _) | Self::Map(place, _) => *place,
        }
    }
}

pub fn parse(text: &str, start: Place) -> Result<Node, Problem> {
    if text.len() > LARGEST_FILE {
        let message = format!(
            "the file has {} bytes; the limit is {LARGEST_FILE}",
            text.len()
        );
        return Err(start.problem(message).help("split it into several files"));
    }
    check_brackets(text, start)?;
    check_spaces(text, start)?;
    let located = |error: serde_yaml::Error| {
        let place = start.after(error.location().map_or(0, |at| at.index()));
        let message = error.to_string();
        let cause = message.split(" at line ").next().unwrap_or_default();
        let problem = place.problem(format!("cannot read this as YAML: {cause}"));
        if text.as_bytes().get(place.offset as usize) == Some(&b'\t') {
            return problem.help("indent with spaces, not tabs");
        }
        slips::behind_failure(text, start, place).unwrap_or(problem)
    };
    let spent = Spent::default();
    let shape = ShapeReader {
        depth: 0,
        spent: &spent,
    }
    .deserialize(serde_yaml::Deserializer::from_str(text))
    .map_err(located)?;
    let cursor = Cursor {
        text,
        start,
        offset: Cell::new(0),
    };
    NodeReader {
        shape: &shape,
        cursor: &cursor,
    }
    .deserialize(serde_yaml::Deserializer::from_str(text))
    .map_err(located)
}

/// The YAML scanner takes quadratic time over open brackets, so they are counted beforehand.
fn check_brackets(text: &str, start: Place) -> Result<(), Problem> {
    let mut depth: usize = 0;
    for (offset, byte) in text.bytes().enumerate() {
        match byte {
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth > DEEPEST_NESTING {
            return Err(start.after(offset).problem(too_deep()));
        }
    }
    Ok(())
}

/// YAML takes a no-break space for a letter, and would fail later or for another reason.
fn check_spaces(text: &str, start: Place) -> Result<(), Problem> {
    let is_odd = |letter: char| letter.is_whitespace() && !letter.is_ascii();
    for line in text.lines().filter(|line| line.contains(is_odd)) {
        // Only in quotes and comments can one be meant.
        let plain = line.split(['"', '\'', '#']).next().unwrap_or_default();
        let is_misplaced = |&(at, odd): &(usize, &str)| {
            let (before, after) = (plain[..at].trim_end(), plain[at + odd.len()..].trim_start());
            before.is_empty()
                || before.trim() == "-"
                || before.ends_with([':', ','])
                || after.starts_with(':')
        };
        if let Some((_, odd)) = plain.match_indices(is_odd).find(is_misplaced) {
            let problem = start
                .of(text, odd)
                .problem("this is a no-break or other special space");
            return Err(problem.help("YAML needs an ordinary space here"));
        }
    }
    Ok(())
}

fn too_deep() -> String {
    format!("values are nested more than {DEEPEST_NESTING} deep")
}

enum Shape {
    Scalar,
    List(Vec<Shape>),
    Map(Vec<(Shape, Shape)>),
}

/// How much has been read so far, with aliases expanded.
#[derive(Default)]
struct Spent {
    values: Cell<usize>,
    bytes: Cell<usize>,
}

#[derive(Clone, Copy)]
struct ShapeReader<'a> {
    depth: usize,
    spent: &'a Spent,
}

impl<'de> DeserializeSeed<'de> for ShapeReader<'_> {
    type Value = Shape;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Shape, D::Error> {
        let values = self.spent.values.get();
        self.spent.values.set(values + 1);
        if values > MOST_VALUES || self.spent.bytes.get() > MOST_TEXT {
            return Err(de::Error::custom(format_args!(
                "with aliases expanded it exceeds {MOST_VALUES} values or {MOST_TEXT} bytes"
            )));
        }
        if self.depth > DEEPEST_NESTING {
            return Err(de::Error::custom(too_deep()));
        }
        deserializer.deserialize_any(Self {
            depth: self.depth + 1,
            ..self
        })
    }
}

macro_rules! visit_as_scalar {
    ($($method:ident($($value:ty)?)),*) => {$(
        fn $method<E: de::Error>(self $(, _: $value)?) -> Result<Shape, E> {
            Ok(Shape::Scalar)
        }
    )*};
}

impl<'de> Visitor<'de> for ShapeReader<'_> {
    type Value = Shape;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("text, a list or a map (quote text that starts with `!`)")
    }

    visit_as_scalar!(
        visit_bool(bool),
        visit_i64(i64),
        visit_u64(u64),
        visit_i128(i128),
        visit_u128(u128),
        visit_f64(f64),
        visit_unit(),
        visit_none()
    );

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Shape, E> {
        self.spent.bytes.set(self.spent.bytes.get() + text.len());
        Ok(Shape::Scalar)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Shape, A::Error> {
        let items = std::iter::from_fn(|| access.next_element_seed(self).transpose());
        items.collect::<Result<_, _>>().map(Shape::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Shape, A::Error> {
        let entries = std::iter::from_fn(|| access.next_entry_seed(self, self).transpose());
        entries.collect::<Result<_, _>>().map(Shape::Map)
    }
}

/// The end of the latest scalar with a known place, which stands in for those that have none.
struct Cursor<'a> {
    text: &'a str,
    start: Place,
    offset: Cell<usize>,
}

impl Cursor<'_> {
    fn here(&self) -> Place {
        self.start.after(self.offset.get())
    }
}

struct NodeReader<'a> {
    shape: &'a Shape,
    cursor: &'a Cursor<'a>,
}

impl<'de> DeserializeSeed<'de> for NodeReader<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Node, D::Error> {
        match self.shape {
            Shape::Scalar if self.cursor.offset.get() == 0 && is_blank(self.cursor.text) => {
                Ok(Node::Map(self.cursor.start, Vec::new()))
            }
            Shape::Scalar => deserializer.deserialize_str(self),
            Shape::List(_) => deserializer.deserialize_seq(self),
            Shape::Map(_) => deserializer.deserialize_map(self),
        }
    }
}

fn is_blank(text: &str) -> bool {
    (text.lines().map(str::trim)).all(|line| line.is_empty() || line.starts_with('#'))
}

impl<'de> Visitor<'de> for NodeReader<'_> {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("text, a list or a map")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Node, E> {
        Ok(Node::Text(Scalar::new(text, self.cursor.here())))
    }

    fn visit_borrowed_str<E: de::Error>(self, text: &'de str) -> Result<Node, E> {
        let Cursor {
            text: file,
            start,
            offset,
        } = self.cursor;
        if !file.as_bytes().as_ptr_range().contains(&text.as_ptr()) {
            return self.visit_str(text);
        }
        let place = start.of(file, text);
        offset.set(place.offset as usize + text.len());
        Ok(Node::Text(Scalar::new(text, place)))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Node, A::Error> {
        let (cursor, place) = (self.cursor, self.cursor.here());
        let mut items = Vec::new();
        if let Shape::List(shapes) = self.shape {
            for shape in shapes {
                items.extend(access.next_element_seed(Self { shape, cursor })?);
            }
        }
        Ok(Node::List(items.first().map_or(place, Node::place), items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Node, A::Error> {
        let (cursor, place) = (self.cursor, self.cursor.here());
        let mut entries = Vec::new();
        if let Shape::Map(shapes) = self.shape {
            for (key, shape) in shapes {
                let key = Self { shape: key, cursor };
                entries.extend(access.next_entry_seed(key, Self { shape, cursor })?);
            }
        }
        Ok(Node::Map(
            entries.first().map_or(place, |(key, _)| key.place()),
            entries,
        ))
    }
}
