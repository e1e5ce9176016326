//! Opens a language's data, from the program itself, from files or from memory.
//!
//! [`Data`] is all that an analyzer knows, shared by its clones and workers. It has one or two
//! layers, each a compiled [`Image`], and keeps the sources that they were compiled from.

mod built_in;
pub(crate) mod headwords;
pub(crate) mod image_file;
pub(crate) mod load;
pub(crate) mod respellings;
pub(crate) mod search;

use std::borrow::Cow;
use std::sync::OnceLock;

use regex::Regex;

use crate::diagnostic::Diagnostics;
use crate::families::{Lemmas, Overridden, RULES_FILE, Rules};
use crate::image::records::FirstPart;
use crate::image::{Image, archive};
use crate::source::files::{SourceFile, Sources};
use crate::source::language::TokenClass;
use crate::tag::{Tag, Tagset};
use crate::tagsets::Universal;
use headwords::Headwords;
use respellings::Respellings;
use search::SearchRules;

/// The stems of each class of an image, in the order of their bytes.
pub(crate) type StemLists = Vec<Vec<String>>;

/// The first part of a formed word, with the numbers of the rule and the slot that take it.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct ListedFirstPart {
    pub(crate) rule: u8,
    pub(crate) slot: u8,
    pub(crate) letters: String,
}

pub(crate) enum StoredSources {
    Packed(Cow<'static, [u8]>),
    Plain(Sources),
}

impl StoredSources {
    pub(crate) fn all(&self) -> Sources {
        self.select(|_path| true)
    }

    /// The files whose paths are `wanted`.
    pub(crate) fn select(&self, wanted: impl Fn(&str) -> bool) -> Sources {
        match self {
            Self::Packed(packed) => archive::unpack(packed, wanted).unwrap_or_default(),
            Self::Plain(Sources { language, files }) => Sources {
                language: language.clone(),
                files: files
                    .iter()
                    .filter(|file| wanted(&file.path))
                    .cloned()
                    .collect(),
            },
        }
    }
}

pub(crate) struct Data {
    pub(crate) language: String,
    /// The language's own image, and then that of the user's lexicons, if there are any.
    pub(crate) layers: Vec<Image>,
    /// The entries of the first image that the user's lexicons override.
    pub(crate) overridden: Overridden,
    pub(crate) sources: StoredSources,
    pub(crate) user_lexicons: Vec<SourceFile>,
    /// What the user should know about the way in which the data was opened.
    pub(crate) warnings: Diagnostics,
    pub(crate) tokens: Vec<TokenPattern>,
    /// For each byte, whether a token that is no guess can start with it.
    pub(crate) starts_token: [bool; 256],
    pub(crate) first_parts: Vec<LazyPattern>,
    /// Read on first use.
    pub(crate) universal: OnceLock<Result<Universal, Diagnostics>>,
    derivation_rules: OnceLock<Result<Rules, Diagnostics>>,
    search_rules: OnceLock<Result<SearchRules, Diagnostics>>,
    headwords: OnceLock<Result<Headwords, Diagnostics>>,
    respellings: OnceLock<Result<Respellings, Diagnostics>>,
    /// For each layer; only the plain grammar needs them.
    pub(crate) stem_lists: OnceLock<Vec<StemLists>>,
    /// So does this list of first parts.
    pub(crate) first_part_list: OnceLock<Vec<ListedFirstPart>>,
}

impl Data {
    pub(crate) fn new(language: &str, image: Image, sources: StoredSources) -> Self {
        let tokens: Vec<TokenPattern> = image
            .language
            .tokens
            .iter()
            .map(TokenPattern::new)
            .collect();
        let starts_token = |byte: usize| {
            tokens
                .iter()
                .any(|token| !token.class.is_guess && token.starts[byte])
        };
        let first_parts = image.language.guesser.first_parts.iter();
        Self {
            language: language.to_owned(),
            starts_token: std::array::from_fn(starts_token),
            tokens,
            first_parts: first_parts
                .map(|pattern| LazyPattern::new(format!("^(?:{pattern})")))
                .collect(),
            layers: vec![image],
            overridden: Overridden::default(),
            sources,
            user_lexicons: Vec::new(),
            warnings: Diagnostics::default(),
            universal: OnceLock::new(),
            derivation_rules: OnceLock::new(),
            search_rules: OnceLock::new(),
            headwords: OnceLock::new(),
            respellings: OnceLock::new(),
            stem_lists: OnceLock::new(),
            first_part_list: OnceLock::new(),
        }
    }

    /// All the sources, with the user's lexicons last.
    pub(crate) fn all_sources(&self) -> Sources {
        let mut sources = self.sources.all();
        sources.files.extend_from_slice(&self.user_lexicons);
        sources
    }

    /// The language's `headwords.tsv`, which is read on first use.
    pub(crate) fn headwords(&self) -> Result<&Headwords, &Diagnostics> {
        let read = || self.read_rules("headwords.tsv", Headwords::parse);
        self.headwords.get_or_init(read).as_ref()
    }

    /// The language's `respellings.tsv`, which is read at the first unknown word.
    #[inline]
    pub(crate) fn respellings(&self) -> Result<&Respellings, &Diagnostics> {
        let read = || self.read_rules("respellings.tsv", Respellings::parse);
        self.respellings.get_or_init(read).as_ref()
    }

    /// The language's `families.tsv`, which is read on first use.
    pub(crate) fn derivation_rules(&self) -> Result<&Rules, &Diagnostics> {
        let read = || self.read_rules(RULES_FILE, Rules::parse);
        self.derivation_rules.get_or_init(read).as_ref()
    }

    /// The language's `search.tsv`, which is read on first use.
    pub(crate) fn search_rules(&self) -> Result<&SearchRules, &Diagnostics> {
        let read = || self.read_rules("search.tsv", SearchRules::parse);
        self.search_rules.get_or_init(read).as_ref()
    }

    pub(crate) fn lemmas(&self) -> Lemmas<'_> {
        Lemmas {
            layers: &self.layers,
            overridden: &self.overridden,
        }
    }

    /// Reads a file that lies beside the paradigms. A language without it has no such rules.
    fn read_rules<Table: Default>(
        &self,
        name: &str,
        parse: impl Fn(&Tagset, &str, &str) -> Result<Table, Diagnostics>,
    ) -> Result<Table, Diagnostics> {
        let wanted = format!("paradigms/{}/{name}", self.language);
        match self.sources.select(|path| path == wanted).files.pop() {
            Some(file) => parse(&self.image().language.tagset, &file.name, &file.text),
            None => Ok(Table::default()),
        }
    }

    /// Whether the user's lexicons override the entry with this lemma and this tag of the lemma.
    pub(crate) fn overrides(&self, lemma: String, tag: Tag) -> bool {
        self.lemmas().overrides(lemma, tag)
    }

    /// Whether they override the entry that a first part of the first image comes from.
    #[inline]
    pub(crate) fn overrides_part(&self, part: &FirstPart, letters: &[u8]) -> bool {
        if self.overridden.is_empty() || part.class == FirstPart::WRITTEN {
            return false;
        }
        let image = self.image();
        let class = image.class(part.class);
        let stem = letters.get(..part.stem_length.into()).unwrap_or(letters);
        let lemma = [
            &String::from_utf8_lossy(stem),
            image.text(class.lemma_suffix),
        ]
        .concat();
        self.overrides(lemma, image.lemma_tag(class))
    }

    #[inline]
    pub(crate) fn image(&self) -> &Image {
        &self.layers[0]
    }

    #[inline]
    pub(crate) fn layer(&self, layer: u8) -> &Image {
        &self.layers[usize::from(layer)]
    }
}

/// Compiled on first use, which keeps the start instant.
pub(crate) struct LazyPattern {
    source: String,
    regex: OnceLock<Option<Regex>>,
}

impl LazyPattern {
    fn new(source: String) -> Self {
        Self {
            source,
            regex: OnceLock::new(),
        }
    }

    /// The length of the match at the start of `text`.
    pub(crate) fn find(&self, text: &str) -> Option<usize> {
        let regex = self.regex.get_or_init(|| Regex::new(&self.source).ok());
        Some(regex.as_ref()?.find(text)?.end())
    }
}

pub(crate) struct TokenPattern {
    pub(crate) class: TokenClass,
    starts: [bool; 256],
    whole: LazyPattern,
}

impl TokenPattern {
    fn new(class: &TokenClass) -> Self {
        let mut starts = [false; 256];
        class
            .first_bytes
            .iter()
            .for_each(|&byte| starts[usize::from(byte)] = true);
        Self {
            class: class.clone(),
            starts,
            whole: LazyPattern::new(format!("^(?:{})$", class.pattern)),
        }
    }

    pub(crate) fn matches(&self, word: &str) -> bool {
        word.bytes()
            .next()
            .is_some_and(|first| self.starts[usize::from(first)])
            && self.whole.find(word).is_some()
    }
}
