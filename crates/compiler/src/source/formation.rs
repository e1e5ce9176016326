//! The rules of word formation: `compounds`, `prefixations` and `clitics`.
//!
//! All three are read into a [`Formation`]. It has a head, which is a word of the lexicon and the
//! only piece that inflects, and either [`Slot`]s before the head or a clitic after it. A
//! [`Condition`] says which words may be the head, and which may fill a slot.

use super::features::apply_settings;
use super::keys::{
    CLITIC_KEYS, COMPOUND_KEYS, CONDITION_KEYS, HEAD_KEYS, PREFIXATION_KEYS, RULE_KEYS, SLOT_KEYS,
};
use super::paradigm::{COMMONEST, LONGEST_WORD};
use super::problem::Scalar;
use super::reader::{Fields, Reader};
use super::yaml::Node;
use crate::tag::{Features, Shape, Tag, Tagset};

pub const MOST_FORMATIONS: usize = 200;
pub const MOST_SLOTS: usize = 6;
/// A lemma that starts with this is bound: it lends its forms to compounds.
pub const BOUND_MARK: u8 = b'-';
const FORMATION_COST: u8 = 4;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    #[default]
    Compound,
    Prefixation,
    Clitic,
}

impl Kind {
    pub const ALL: [Self; 3] = [Self::Compound, Self::Prefixation, Self::Clitic];

    /// The section of a paradigm file that has such rules.
    pub fn section(self) -> &'static str {
        match self {
            Self::Compound => "compounds",
            Self::Prefixation => "prefixations",
            Self::Clitic => "clitics",
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Formation {
    pub name: String,
    pub kind: Kind,
    pub slots: Vec<Slot>,
    pub head: Condition,
    /// Whether bound words may be the head, beside the entries that the condition admits.
    pub takes_bound: bool,
    /// The letters after the head. Only a clitic has any.
    pub clitic: String,
    /// Positions of the head's tag, each with its new value.
    pub sets: Vec<(usize, u8)>,
    /// They are laid over those of the head.
    pub features: Features,
    /// Each first part, or the clitic, makes the word this many frequency classes rarer.
    pub cost: u8,
    /// Whether an unknown word may look like this by chance, so that the guesser has its say too.
    pub is_uncertain: bool,
}

/// A place before the head, and the first parts that may fill it.
#[derive(Clone, Debug, Default)]
pub struct Slot {
    /// First parts that are written out.
    pub texts: Vec<String>,
    /// The forms that are first parts too, once `drop` is taken off their end.
    pub words: Condition,
    pub drop: String,
    /// The frequency class that such a word must reach.
    pub frequency: u8,
    /// One of these follows each first part.
    pub links: Vec<String>,
    pub is_optional: bool,
    pub repeats: bool,
}

/// `tags` is about a form. The rest is about the lexicon entry that the form goes back to.
#[derive(Clone, Debug, Default)]
pub struct Condition {
    /// With none, no form will do.
    pub tags: Vec<Shape>,
    pub lemmas: Vec<String>,
    pub ends: Vec<String>,
    /// The lemma has at least this many letters.
    pub shortest: u8,
    pub features: Features,
}

impl Condition {
    #[inline]
    pub fn admits_tag(&self, tag: Tag) -> bool {
        self.tags.iter().any(|shape| shape.fits(tag))
    }

    /// Whether it can tell two words of one class apart.
    pub fn looks_at_lemmas(&self) -> bool {
        !self.lemmas.is_empty() || !self.ends.is_empty() || self.shortest > 0
    }

    pub fn admits_features(&self, features: Features) -> bool {
        features.intersection(self.features) == self.features
    }

    pub fn admits_lemma(&self, lemma: &str) -> bool {
        (self.lemmas.is_empty() || self.lemmas.iter().any(|known| known == lemma))
            && (self.ends.is_empty() || self.ends.iter().any(|end| lemma.ends_with(end)))
            && lemma.chars().count() >= usize::from(self.shortest)
    }
}

impl Formation {
    /// The head's tag with the rule's marks on it.
    #[inline]
    pub fn marked(&self, mut tag: Tag) -> Tag {
        for &(position, value) in &self.sets {
            tag.set(position, value);
        }
        tag
    }

    /// Whether a part in slot `next` may follow one in slot `last`, or with `None` start the word.
    #[inline]
    pub fn may_follow(&self, last: Option<usize>, next: usize) -> bool {
        let Some(slot) = self.slots.get(next) else {
            return false;
        };
        let skipped = self.slots.get(last.map_or(0, |last| last + 1)..next);
        match skipped {
            Some(skipped) => skipped.iter().all(|slot| slot.is_optional),
            None => last == Some(next) && slot.repeats,
        }
    }

    /// Whether the head may follow a part in this slot.
    #[inline]
    pub fn may_end_with(&self, slot: usize) -> bool {
        self.slots
            .iter()
            .skip(slot + 1)
            .all(|slot| slot.is_optional)
    }
}

impl Reader {
    pub(super) fn formation(
        &mut self,
        kind: Kind,
        name: &Scalar,
        node: &Node,
        tagset: &Tagset,
    ) -> Option<Formation> {
        let (keys, head_key) = match kind {
            Kind::Compound => (COMPOUND_KEYS, "head"),
            Kind::Prefixation => (PREFIXATION_KEYS, "base"),
            Kind::Clitic => (CLITIC_KEYS, "host"),
        };
        let fields = self.fields(node, &[keys, RULE_KEYS]);
        let head = self.required(&fields, head_key, name)?;
        let own_keys = if kind == Kind::Clitic { &[] } else { HEAD_KEYS };
        let head = self.fields(head, &[CONDITION_KEYS, own_keys]);
        self.required(&head, "tags", name);
        let cost = self.number_of(&fields, "cost", COMMONEST);
        let mut rule = Formation {
            name: name.to_string(),
            kind,
            head: self.condition(&head, tagset),
            takes_bound: self.flag_of(&head, "bound").unwrap_or(false),
            features: self.features_of(&fields, tagset),
            cost: cost.unwrap_or(FORMATION_COST),
            is_uncertain: self.flag_of(&fields, "uncertain").unwrap_or(false),
            ..Formation::default()
        };
        match kind {
            Kind::Compound => {
                let first = self.required(&fields, "first", name)?;
                rule.slots = self.slots(first, tagset);
            }
            Kind::Prefixation => {
                self.required(&fields, "prefixes", name)?;
                rule.slots = vec![self.slot(&fields, "prefixes")];
            }
            Kind::Clitic => {
                let text = self.letters(fields.get("text"));
                let text = text.unwrap_or_else(|| name.clone());
                rule.clitic = text.to_string();
                rule.sets = self.marks(fields.get("sets"), tagset);
                if text.is_empty() {
                    return self.fail(text.problem("a clitic needs at least one letter"));
                }
                if self.entries(fields.get("sets")).is_empty() {
                    let problem = name.problem(format!("`{}` needs the key `sets`", name.text));
                    return self.fail(problem.help("a clitic is known by its mark on the tag"));
                }
            }
        }
        Some(rule)
    }

    fn slots(&mut self, node: &Node, tagset: &Tagset) -> Vec<Slot> {
        let nodes = match node {
            Node::List(_, items) => &items[..],
            _ => std::slice::from_ref(node),
        };
        let mut slots = Vec::new();
        for node in nodes {
            let fields = self.fields(node, &[SLOT_KEYS, CONDITION_KEYS]);
            if fields.get("text").is_none() && fields.get("tags").is_none() {
                let problem = node.place().problem("a first part needs `tags` or `text`");
                self.problems.push(problem);
            }
            let drop = self.letters(fields.get("drop"));
            let frequency = self.number_of(&fields, "frequency", COMMONEST);
            slots.push(Slot {
                words: self.condition(&fields, tagset),
                drop: drop.unwrap_or_default().to_string(),
                frequency: frequency.unwrap_or(0),
                is_optional: self.flag_of(&fields, "optional").unwrap_or(false),
                ..self.slot(&fields, "text")
            });
        }
        if !(1..=MOST_SLOTS).contains(&slots.len()) {
            let message = format!("expected from 1 to {MOST_SLOTS} first parts");
            self.problems.push(node.place().problem(message));
        }
        slots
    }

    /// The keys that a prefixation shares with a first part of a compound.
    fn slot(&mut self, fields: &Fields<'_>, text_key: &str) -> Slot {
        let texts = self.spellings(fields, text_key);
        if let Some(node) = fields.get(text_key)
            && texts.iter().any(String::is_empty)
        {
            let problem = node
                .place()
                .problem("a first part needs at least one letter");
            self.problems.push(problem);
        }
        let mut links = self.spellings(fields, "link");
        if links.is_empty() {
            links.push(String::new());
        }
        Slot {
            texts,
            links,
            repeats: self.flag_of(fields, "repeats").unwrap_or(false),
            ..Slot::default()
        }
    }

    fn condition(&mut self, fields: &Fields<'_>, tagset: &Tagset) -> Condition {
        let tags = self.texts_of(fields, "tags").unwrap_or_default();
        let patterns = tags.iter().filter_map(|text| self.pattern(tagset, text));
        let tags = patterns.map(|pattern| pattern.shape()).collect();
        let shortest = self.number_of(fields, "shortest", LONGEST_WORD as u8);
        Condition {
            tags,
            lemmas: self.spellings(fields, "lemmas"),
            ends: self.spellings(fields, "ends"),
            shortest: shortest.unwrap_or(0),
            features: self.features_of(fields, tagset),
        }
    }

    /// A list of runs of letters, each of them once.
    fn spellings(&mut self, fields: &Fields<'_>, key: &str) -> Vec<String> {
        let mut spellings = Vec::new();
        for text in self.texts_of(fields, key).unwrap_or_default() {
            let letters = self.letters(Some(&Node::Text(text)));
            spellings.extend(letters.map(|letters| letters.to_string()));
        }
        spellings.sort_unstable();
        spellings.dedup();
        spellings
    }

    fn features_of(&mut self, fields: &Fields<'_>, tagset: &Tagset) -> Features {
        let settings = self.feature_settings(fields.get("features"));
        let features = apply_settings(tagset, Features::default(), &settings);
        self.note(features).unwrap_or_default()
    }
}
