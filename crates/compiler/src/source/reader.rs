//! Takes YAML nodes apart, noting each mistake and going on.

use rustc_hash::FxHashSet;

use super::problem::{Problem, Scalar};
use super::yaml::Node;

#[derive(Default)]
pub(super) struct Reader {
    pub(super) problems: Vec<Problem>,
}

/// A map whose keys are all known ones.
pub(super) struct Fields<'n>(Vec<(&'n Scalar, &'n Node)>);

impl<'n> Fields<'n> {
    pub(super) fn get(&self, key: &str) -> Option<&'n Node> {
        self.0
            .iter()
            .find(|(found, _)| &*found.text == key)
            .map(|(_, node)| *node)
    }
}

impl Reader {
    pub(super) fn note<T>(&mut self, result: Result<T, Problem>) -> Option<T> {
        result.map_err(|problem| self.problems.push(problem)).ok()
    }

    pub(super) fn fail<T>(&mut self, problem: Problem) -> Option<T> {
        self.note(Err(problem))
    }

    fn mismatch<T>(&mut self, node: &Node, expected: &str) -> Option<T> {
        let found = match node {
            Node::Text(scalar) if scalar.is_empty() => "nothing".to_owned(),
            Node::Text(scalar) => format!("`{}`", scalar.text),
            Node::List(..) => "a list".to_owned(),
            Node::Map(..) => "a map".to_owned(),
        };
        self.fail(
            node.place()
                .problem(format!("expected {expected}, found {found}")),
        )
    }

    pub(super) fn text(&mut self, node: &Node) -> Option<Scalar> {
        match node {
            Node::Text(scalar) if scalar.contains(char::is_control) => {
                self.fail(scalar.problem("expected text on one line, without control characters"))
            }
            Node::Text(scalar) => Some(scalar.clone()),
            _ => self.mismatch(node, "text (quote it if it has brackets, commas or colons)"),
        }
    }

    /// A list of texts; one text alone is a list too.
    pub(super) fn texts(&mut self, node: &Node) -> Vec<Scalar> {
        match node {
            Node::List(_, items) => items.iter().filter_map(|item| self.text(item)).collect(),
            _ => self.text(node).into_iter().collect(),
        }
    }

    pub(super) fn flag(&mut self, node: &Node) -> Option<bool> {
        match &*self.text(node)? {
            "yes" | "true" => Some(true),
            "no" | "false" => Some(false),
            _ => self.mismatch(node, "`yes` or `no`"),
        }
    }

    pub(super) fn number(&mut self, node: &Node, most: u8) -> Option<u8> {
        let number = self
            .text(node)?
            .parse()
            .ok()
            .filter(|number| *number <= most);
        number.or_else(|| self.mismatch(node, &format!("a number from 0 to {most}")))
    }

    /// The entries of a map with keys of the author's choice.
    pub(super) fn entries<'n>(&mut self, node: Option<&'n Node>) -> Vec<(&'n Scalar, &'n Node)> {
        let entries = match node {
            None => return Vec::new(),
            Some(Node::Text(nothing)) if nothing.is_empty() => return Vec::new(),
            Some(Node::Map(_, entries)) => entries,
            Some(other) => {
                return self
                    .mismatch(other, "`key: value` pairs")
                    .unwrap_or_default();
            }
        };
        let mut seen = FxHashSet::default();
        let mut distinct = Vec::new();
        for (key, value) in entries {
            let (Some(_), Node::Text(key)) = (self.text(key), key) else {
                continue;
            };
            if seen.insert(&key.text) {
                distinct.push((key, value));
            } else {
                let problem = key.problem(format!("duplicate key `{}`", key.text));
                self.problems
                    .push(problem.help("remove or rename one of the two"));
            }
        }
        distinct
    }

    pub(super) fn fields<'n>(&mut self, node: &'n Node, keys: &[&[&str]]) -> Fields<'n> {
        let keys = keys.concat();
        let entries = self.entries(Some(node));
        let unknown = entries
            .iter()
            .filter(|(key, _)| !keys.contains(&&*key.text));
        self.problems
            .extend(unknown.map(|(key, _)| key.unknown("key", keys.iter().copied())));
        Fields(entries)
    }

    pub(super) fn text_of(&mut self, fields: &Fields<'_>, key: &str) -> Option<Scalar> {
        self.text(fields.get(key)?)
    }

    pub(super) fn texts_of(&mut self, fields: &Fields<'_>, key: &str) -> Option<Vec<Scalar>> {
        Some(self.texts(fields.get(key)?))
    }

    pub(super) fn flag_of(&mut self, fields: &Fields<'_>, key: &str) -> Option<bool> {
        self.flag(fields.get(key)?)
    }

    pub(super) fn number_of(&mut self, fields: &Fields<'_>, key: &str, most: u8) -> Option<u8> {
        self.number(fields.get(key)?, most)
    }

    pub(super) fn required<'n>(
        &mut self,
        fields: &Fields<'n>,
        key: &str,
        owner: &Scalar,
    ) -> Option<&'n Node> {
        let missing = || owner.problem(format!("`{}` needs the key `{key}`", owner.text));
        fields.get(key).or_else(|| self.fail(missing()))
    }
}
