//! The `tagset` section, and the tags, patterns and values that other sections name.

use super::keys::{POSITION_KEYS, TAGSET_KEYS};
use super::problem::Scalar;
use super::reader::Reader;
use super::yaml::Node;
use crate::tag::{BLANK, MOST_POSITIONS, Pair, Position, Tag, TagPattern, Tagset, Values};

impl Reader {
    pub(super) fn tagset(&mut self, name: &Scalar, node: &Node) -> Option<Tagset> {
        let fields = self.fields(node, &[TAGSET_KEYS]);
        let positions = self.required(&fields, "positions", name)?;
        let positions: Vec<Position> = (self.entries(Some(positions)).into_iter())
            .map(|(name, node)| self.position(name, node))
            .collect();
        if !(1..=MOST_POSITIONS).contains(&positions.len()) {
            return self
                .fail(name.problem(format!("a tagset has 1 to {MOST_POSITIONS} positions")));
        }
        let mut tagset = Tagset {
            positions,
            pairs: Vec::new(),
            register_position: None,
            registers: Vec::new(),
            on_request: Values::default(),
            unknown: Tag::from_bytes(&[]),
            features: self.declared_features(fields.get("features")),
        };
        if let Some(unknown) = self.required(&fields, "unknown", name) {
            tagset.unknown = self.tag(&tagset, unknown).unwrap_or(tagset.unknown);
        }
        for (names, sets) in self.entries(fields.get("pairs")) {
            for (values, members) in self.entries(Some(sets)) {
                let pair = self.pair(&tagset, names, values, members);
                tagset.pairs.extend(pair);
            }
        }
        if fields.get("registers").is_some() || fields.get("register-position").is_some() {
            let position = self.required(&fields, "register-position", name);
            let position = position.and_then(|node| self.text(node));
            tagset.register_position =
                position.and_then(|name| self.position_named(&tagset, &name));
        }
        for (register, node) in self.entries(fields.get("registers")) {
            let Some((at, text)) = tagset.register_position.zip(self.text(node)) else {
                continue;
            };
            let value = self.value_in(&tagset, at, &text);
            tagset
                .registers
                .extend(value.map(|value| (register.to_string(), value)));
        }
        for name in self.texts_of(&fields, "on-request").unwrap_or_default() {
            let known = tagset.registers.iter().map(|(known, _)| known.as_str());
            match tagset.register(&name) {
                Some(value) => tagset.on_request.insert(value),
                None => self.problems.push(name.unknown("register", known)),
            }
        }
        Some(tagset)
    }

    pub(super) fn tag(&mut self, tagset: &Tagset, node: &Node) -> Option<Tag> {
        let text = self.text(node)?;
        self.note(
            tagset
                .tag(&text)
                .map_err(|error| text.problem(error.to_string())),
        )
    }

    /// The positions of a tag that `sets` names, each with its new value.
    pub(super) fn marks(&mut self, sets: Option<&Node>, tagset: &Tagset) -> Vec<(usize, u8)> {
        let entries = self.entries(sets).into_iter();
        let marks = entries.filter_map(|(position, value)| {
            let at = self.position_named(tagset, position);
            let (at, value) = at.zip(self.text(value))?;
            Some((at, self.value_in(tagset, at, &value)?))
        });
        marks.collect()
    }

    pub(super) fn pattern(&mut self, tagset: &Tagset, text: &Scalar) -> Option<TagPattern> {
        self.note(TagPattern::parse(tagset, text).map_err(|error| text.problem(error.to_string())))
    }

    fn position_named(&mut self, tagset: &Tagset, name: &Scalar) -> Option<usize> {
        let found = tagset.position(name);
        found.or_else(|| self.fail(name.unknown("position", tagset.positions())))
    }

    fn value_in(&mut self, tagset: &Tagset, at: usize, text: &Scalar) -> Option<u8> {
        let value = self.value(text)?;
        let checked = tagset.checked(text, at, char::from(value));
        self.note(checked.map_err(|error| text.problem(error.to_string())))
    }

    fn value(&mut self, text: &Scalar) -> Option<u8> {
        match *text.as_bytes() {
            [value] if value.is_ascii_graphic() => Some(value),
            _ => self.fail(text.problem(format!(
                "expected one ASCII character, found `{}`",
                text.text
            ))),
        }
    }

    fn position(&mut self, name: &Scalar, node: &Node) -> Position {
        let fields = self.fields(node, &[POSITION_KEYS]);
        let mut position = Position {
            name: name.to_string(),
            ..Position::default()
        };
        for (value, meaning) in self.entries(fields.get("values")) {
            let meaning = self.text(meaning).unwrap_or_default().to_string();
            position
                .values
                .extend(self.value(value).map(|value| (value, meaning)));
        }
        for (set, members) in self.entries(fields.get("sets")) {
            let Some((value, members)) = self.value(set).zip(self.text(members)) else {
                continue;
            };
            let is_value = |value: u8| value == BLANK || position.meaning(value).is_some();
            if is_value(value) && members.bytes().all(is_value) {
                position.sets.push((value, members.bytes().collect()));
            } else {
                self.problems
                    .push(set.problem("a set and its members must all stand under `values`"));
            }
        }
        position
    }

    fn pair(
        &mut self,
        tagset: &Tagset,
        names: &Scalar,
        set: &Scalar,
        members: &Node,
    ) -> Option<Pair> {
        let Some((first, second)) = names.split_once(' ') else {
            return self.fail(names.problem("expected the names of two positions"));
        };
        let [first, second] = [first, second]
            .map(|name| self.position_named(tagset, &Scalar::new(name.trim(), names.place)));
        let positions = [first?, second?];
        let members = self.texts(members);
        let mut two_values = |text: &Scalar| {
            let values = <[u8; 2]>::try_from(text.as_bytes()).ok().filter(|values| {
                (positions.iter().zip(values))
                    .all(|(&at, &value)| tagset.positions[at].meaning(value).is_some())
            });
            values.or_else(|| {
                self.fail(text.problem("expected a value of each of the two positions"))
            })
        };
        let values = two_values(set)?;
        Some(Pair {
            positions,
            values,
            members: members.iter().filter_map(two_values).collect(),
        })
    }
}
