//! The keys that each kind of map in a paradigm file may have.
//!
//! The readers refuse any other key. The same lists tell a line at the wrong depth from a sound
//! one, and make the schema that editors complete from.

// The file, and its small sections.
pub const SECTIONS: &[&str] = &[
    "version",
    "tagset",
    "sounds",
    "alternations",
    "prefixes",
    "endings",
    "paradigms",
    "compounds",
    "prefixations",
    "clitics",
    "tokens",
    "ranking",
    "guesser",
];
pub const ALTERNATION_KEYS: &[&str] = &["rules", "mark", "only"];
pub const PREFIX_KEYS: &[&str] = &["text", "symbol", "sets", "in-lemma", "cost"];
pub const TOKEN_KEYS: &[&str] = &["pattern", "tag", "symbol", "frequency", "guess"];
pub const GUESSER_KEYS: &[&str] = &[
    "prefixes",
    "first-parts",
    "compounds",
    "names",
    "ranking",
    "name-ranking",
];

// The tagset.
pub const TAGSET_KEYS: &[&str] = &[
    "unknown",
    "positions",
    "pairs",
    "register-position",
    "registers",
    "on-request",
    "features",
];
pub const POSITION_KEYS: &[&str] = &["values", "sets"];

// Paradigms and their parts.
pub const TABLE_KEYS: &[&str] = &["tag", "suffixes", "prefixes", "requires"];
pub const STEM_KEYS: &[&str] = &["from", "add", "change", "alternations", "optional"];
pub const PART_KEYS: &[&str] = &["endings", "register"];
pub const DERIVATION_KEYS: &[&str] = &["paradigm", "repeat", "cost", "features", "keeps"];
pub const OPTION_KEYS: &[&str] = &[
    "symbol",
    "lemma",
    "ending",
    "fits",
    "endings",
    "alternations",
    "parts",
    "derives",
    "with",
    "without",
    "closed",
    "features",
];
pub const PARADIGM_KEYS: &[&str] = &["like", "options", "template", "examples"];

// Rules of word formation.
pub const RULE_KEYS: &[&str] = &["cost", "uncertain"];
pub const COMPOUND_KEYS: &[&str] = &["first", "head", "features"];
pub const PREFIXATION_KEYS: &[&str] = &["prefixes", "link", "repeats", "base", "features"];
pub const CLITIC_KEYS: &[&str] = &["text", "host", "sets"];
pub const CONDITION_KEYS: &[&str] = &["tags", "lemmas", "ends", "shortest", "features"];
pub const HEAD_KEYS: &[&str] = &["bound"];
pub const SLOT_KEYS: &[&str] = &["text", "drop", "frequency", "link", "optional", "repeats"];
