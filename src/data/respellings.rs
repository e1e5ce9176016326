//! Reads `respellings.tsv`, which leads from the way people write to the standard spelling.
//!
//! Each rule replaces some letters of a word. The letters of all the rules lie in one trie, where
//! `^` and `$` stand for the ends of the word, so a word is searched for all of them at once.

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::image::trie::{self, Node};
use crate::source::rows::{self, Row};
use crate::tag::{Shape, TagPattern, Tagset};

const LINES: [(&str, &str); 2] = [
    (
        "respell",
        "a register, a tag pattern, pairs `typed/standard`, and perhaps `(small)`",
    ),
    ("stretched", "a register"),
];
const WORD_START: u8 = b'^';
const WORD_END: u8 = b'$';

#[derive(Debug, Default)]
pub(crate) struct Respellings {
    /// In the order of their keys.
    rules: Vec<Rule>,
    /// From a key to the first rule that has it. It is empty if there are no rules.
    keys: Vec<u32>,
    /// It spares most places of a word the walk through the trie.
    starts: KeyStarts,
    /// The register of words with a letter drawn out, if the language reads them.
    pub(crate) stretched: Option<u8>,
}

#[derive(Debug)]
pub(crate) struct Rule {
    /// The typed letters, with their `^` and `$`.
    key: String,
    pub(crate) standard: String,
    pub(crate) register: u8,
    /// The readings of the standard spelling that it holds for.
    pub(crate) tags: Shape,
    /// Whether it leaves words with a capital alone, since a name may look so.
    pub(crate) spares_names: bool,
}

/// The first three bytes of the keys, hashed. It may hold others too.
#[derive(Debug, Default)]
struct KeyStarts(Vec<u64>);

impl KeyStarts {
    const BITS: u32 = 16;

    fn of<'k>(keys: impl Iterator<Item = &'k [u8]>) -> Self {
        let mut bits = vec![0; (1 << Self::BITS) / u64::BITS as usize];
        for key in keys {
            // Any byte may follow a shorter key.
            let choices = |at: usize| key.get(at).map_or(0..=u8::MAX, |&byte| byte..=byte);
            for second in choices(1) {
                for third in choices(2) {
                    let (word, bit) = Self::place([key[0], second, third]);
                    bits[word] |= bit;
                }
            }
        }
        Self(bits)
    }

    #[inline]
    fn place([first, second, third]: [u8; 3]) -> (usize, u64) {
        let hash = u32::from_le_bytes([first, second, third, 0]).wrapping_mul(0x9E37_79B9);
        let number = hash >> (u32::BITS - Self::BITS);
        ((number / u64::BITS) as usize, 1 << (number % u64::BITS))
    }

    /// Whether a key may start at this place of a word.
    #[inline]
    fn may_fit(&self, word: &[u8], start: usize) -> bool {
        let byte = |at: usize| word.get(start + at).copied().unwrap_or(WORD_END);
        let (word, bit) = Self::place([byte(0), byte(1), byte(2)]);
        self.0[word] & bit != 0
    }
}

/// A rule, and the bytes of a word that it replaces.
pub(crate) struct Match<'r> {
    pub(crate) rule: &'r Rule,
    pub(crate) start: usize,
    pub(crate) end: usize,
}

impl Respellings {
    pub(super) fn parse(tagset: &Tagset, file: &str, text: &str) -> Result<Self, Diagnostics> {
        let mut table = Self::default();
        rows::read(file, text, "respellings", |row| table.take(tagset, row))?;
        table.rules.sort_by(|a, b| a.key.cmp(&b.key));
        let numbered = table.rules.iter().map(|rule| rule.key.as_bytes()).zip(0..);
        let mut keys: Vec<(&[u8], u32)> = numbered.collect();
        keys.dedup_by_key(|(key, _)| *key);
        if !keys.is_empty() {
            table.starts = KeyStarts::of(keys.iter().map(|&(key, _)| key));
            table.keys = trie::build(&keys)
                .map_err(|_| Diagnostic::in_file(file, "there are too many respellings"))?;
        }
        Ok(table)
    }

    fn take(&mut self, tagset: &Tagset, row: &Row<'_>) -> Result<(), Diagnostic> {
        let register = |name: &str| {
            let unknown = || row.mistake(1, format!("the tagset has no register `{name}`"));
            tagset.register(name).ok_or_else(unknown)
        };
        match row.cells[..] {
            ["stretched", name] => self.stretched = Some(register(name)?),
            ["respell", name, tags, pairs] | ["respell", name, tags, pairs, "(small)"] => {
                let register = register(name)?;
                let tags = TagPattern::parse(tagset, tags)
                    .map_err(|error| row.mistake(2, error.to_string()))?;
                for pair in pairs.split_whitespace() {
                    let (key, standard) = split_pair(pair).ok_or_else(|| {
                        let shape = "typed/standard, with small letters before the slash";
                        row.mistake(3, format!("`{pair}` is no pair {shape}"))
                    })?;
                    self.rules.push(Rule {
                        key: key.to_owned(),
                        standard: standard.to_owned(),
                        register,
                        tags: tags.shape(),
                        spares_names: row.cells.len() == 5,
                    });
                }
            }
            _ => return Err(row.misshapen(&LINES)),
        }
        Ok(())
    }

    /// Hands over each place where a rule fits a word in small letters, from the left.
    #[inline]
    pub(crate) fn for_each_match<'r>(&'r self, word: &str, mut take: impl FnMut(Match<'r>)) {
        if self.keys.is_empty() {
            return;
        }
        let root = Node::root(&self.keys);
        let mut walk = |mut node: Node<'_>, start: usize| {
            for (byte, end) in word.as_bytes()[start..].iter().copied().zip(start + 1..) {
                let Some(child) = node.child(byte) else {
                    return;
                };
                node = child;
                self.rules_at(node)
                    .for_each(|rule| take(Match { rule, start, end }));
            }
            if let Some(last) = node.child(WORD_END) {
                let end = word.len();
                self.rules_at(last)
                    .for_each(|rule| take(Match { rule, start, end }));
            }
        };
        if let Some(first) = root.child(WORD_START) {
            walk(first, 0);
        }
        let starts = (0..word.len()).filter(|&start| self.starts.may_fit(word.as_bytes(), start));
        starts.for_each(|start| walk(root, start));
    }

    #[inline]
    fn rules_at(&self, node: Node<'_>) -> impl Iterator<Item = &Rule> {
        let rules = node
            .value()
            .map_or(&[][..], |first| &self.rules[first as usize..]);
        rules.iter().take_while(|rule| rule.key == rules[0].key)
    }
}

fn split_pair(pair: &str) -> Option<(&str, &str)> {
    let (key, standard) = pair.split_once('/')?;
    let letters = key.strip_prefix(char::from(WORD_START)).unwrap_or(key);
    let letters = letters
        .strip_suffix(char::from(WORD_END))
        .unwrap_or(letters);
    let is_small = |letter: char| letter.is_alphabetic() && !letter.is_uppercase();
    let is_sound = !letters.is_empty()
        && letters.chars().all(is_small)
        && standard.chars().all(char::is_alphabetic);
    is_sound.then_some((key, standard))
}
