//! Families of words: which word is made from which, and which are two spellings of one.
//!
//! [`Families`] is the face. No link is stored: `links` works each out when it is asked for, from
//! the derivations of the paradigms, the fields of lexicon lines, and the rules of `families.tsv`.
//! So links cost nothing at the start, and a user's words get them too.

mod links;
mod tree;

use std::fmt;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::diagnostic::Diagnostics;
use crate::morph::{Analyzer, Reading};
use crate::tag::Tag;
use links::{Link, Linker, Word};
pub use tree::Family;

/// A word this many links from its root starts a family of its own.
const LONGEST_CHAIN: usize = 32;
/// When this many links are remembered, all are forgotten.
const MOST_REMEMBERED: usize = 1 << 16;

/// Finds bases, roots and families. It remembers the links that it has found, so keep one for each
/// thread.
///
/// A word is given by its lemma and by the tag of any of its forms, as a reading has them.
///
/// ```
/// let analyzer = tvar::Analyzer::czech();
/// let mut families = analyzer.families()?;
/// let reading = &analyzer.analyze("učitelce")[0];
///
/// let base = families.base(reading.lemma(), reading.tag()).unwrap();
/// assert_eq!((base.lemma(), base.rule()), ("učitel", "woman"));
/// assert_eq!(families.root(reading.lemma(), reading.tag()), "učit");
///
/// let family = families.family(reading.lemma(), reading.tag());
/// assert!(family.members().any(|word| word.lemma() == "vyučovat"));
/// # Ok::<(), tvar::Diagnostics>(())
/// ```
#[derive(Clone)]
pub struct Families {
    linker: Linker,
    /// By the lemma and by what the rules can tell of its tag.
    links: FxHashMap<(String, Tag), Option<Arc<Link>>>,
    last: Option<Answer>,
}

#[derive(Clone)]
struct Answer {
    lemma: String,
    tag: Tag,
    chain: Arc<[Arc<Link>]>,
}

/// The word that another is made from, and how.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Base {
    lemma: String,
    tag: Tag,
    rule: Arc<str>,
}

impl Base {
    /// Its dictionary form.
    pub fn lemma(&self) -> &str {
        &self.lemma
    }

    /// The tag of that form.
    pub fn tag(&self) -> Tag {
        self.tag
    }

    /// The name of the paradigm's derivation or of the rule, such as `possessive` or `agent`.
    pub fn rule(&self) -> &str {
        &self.rule
    }
}

impl Analyzer {
    /// The links between the language's words. Without a `families.tsv` there are only those that
    /// paradigms and lexicon lines make.
    ///
    /// # Errors
    /// If its `families.tsv` has mistakes.
    pub fn families(&self) -> Result<Families, Diagnostics> {
        self.data().derivation_rules().map_err(Clone::clone)?;
        Ok(self.families_or_bare())
    }

    /// For the callers that have reported the rules' mistakes, or can do without the rules.
    pub(crate) fn families_or_bare(&self) -> Families {
        let rules = self.data().derivation_rules().cloned();
        Families {
            linker: Linker::new(self, rules.unwrap_or_default()),
            links: FxHashMap::default(),
            last: None,
        }
    }

    /// A reading's lemma in standard spelling, if that is another: *fyzika* for *fysika*.
    /// Rules that have [mistakes](Self::families) count as none.
    ///
    /// ```
    /// let analyzer = tvar::Analyzer::czech();
    /// let reading = &analyzer.analyze("balkónu")[0];
    /// let standard = analyzer.standard_lemma(reading.lemma(), reading.tag());
    /// assert_eq!(standard.as_deref(), Some("balkon"));
    /// ```
    pub fn standard_lemma(&self, lemma: &str, tag: Tag) -> Option<String> {
        let standard = self.families_or_bare().linker.standard(lemma, tag)?;
        Some(standard.lemma)
    }
}

impl Families {
    /// The word that this one is made from; `None` for a root.
    pub fn base(&mut self, lemma: &str, tag: Tag) -> Option<Base> {
        let chain = self.chain(lemma, tag);
        let link = chain.first()?;
        Some(Base {
            lemma: link.base.lemma.clone(),
            tag: link.base.tag,
            rule: Arc::clone(&link.rule),
        })
    }

    /// The lemma at the top of the word's family, which is its own if it has no base.
    pub fn root(&mut self, lemma: &str, tag: Tag) -> String {
        let chain = self.chain(lemma, tag);
        let root = chain.last().map_or(lemma, |link| &link.base.lemma);
        root.to_owned()
    }

    /// The word's root with all that is derived from it.
    pub fn family(&mut self, lemma: &str, tag: Tag) -> Family {
        let chain = self.chain(lemma, tag);
        let mut lineage = vec![self.linker.word(lemma, tag)];
        lineage.extend(chain.iter().map(|link| link.base.clone()));
        self.grow(&lineage[chain.len()], None, &lineage, 0)
    }

    /// The family of each known word whose lemma is `word`, or else that of the likeliest of
    /// its `readings`.
    pub fn of_word(&mut self, word: &str, readings: &[Reading]) -> Vec<Family> {
        let is_typed = |reading: &&Reading| reading.lemma() == word && !reading.is_guess();
        let mut chosen: Vec<&Reading> = readings.iter().filter(is_typed).collect();
        if chosen.is_empty() {
            chosen.extend(readings.first());
        }
        let mut found: Vec<Family> = Vec::new();
        for reading in chosen {
            let is_same = |member: &Family| {
                member.lemma() == reading.lemma() && member.tag().get(0) == reading.tag().get(0)
            };
            if !found.iter().flat_map(Family::members).any(is_same) {
                found.push(self.family(reading.lemma(), reading.tag()));
            }
        }
        found
    }

    /// The links from a word up to its root.
    fn chain(&mut self, lemma: &str, tag: Tag) -> Arc<[Arc<Link>]> {
        let tag = self.linker.telling(tag);
        // The readings of one word come one after another.
        if let Some(last) = &self.last
            && last.lemma == lemma
            && last.tag == tag
        {
            return Arc::clone(&last.chain);
        }
        let chain: Arc<[Arc<Link>]> = self.follow_links(lemma, tag).into();
        self.last = Some(Answer {
            lemma: lemma.to_owned(),
            tag,
            chain: Arc::clone(&chain),
        });
        chain
    }

    fn follow_links(&mut self, lemma: &str, tag: Tag) -> Vec<Arc<Link>> {
        let mut chain: Vec<Arc<Link>> = Vec::new();
        let mut next = self.link(lemma, tag);
        while let Some(link) = next.filter(|_| chain.len() < LONGEST_CHAIN) {
            let word_at = |at: usize| match at.checked_sub(1) {
                Some(before) => chain[before].base.key(),
                None => (lemma, tag.get(0)),
            };
            if let Some(start) = (0..=chain.len()).find(|&at| word_at(at) == link.base.key()) {
                // Wherever a cycle is entered, the same word of it must be the root: the shortest.
                let length = |&at: &usize| (word_at(at).0.chars().count(), word_at(at));
                let root = (start..=chain.len()).min_by_key(length);
                chain.truncate(root.unwrap_or(start));
                break;
            }
            next = self.link(&link.base.lemma, self.linker.telling(link.base.tag));
            chain.push(link);
        }
        chain
    }

    fn link(&mut self, lemma: &str, tag: Tag) -> Option<Arc<Link>> {
        if self.links.len() >= MOST_REMEMBERED {
            self.links.clear();
        }
        let find = || {
            let word = self.linker.word(lemma, tag);
            self.linker.link(&word).map(Arc::new)
        };
        self.links
            .entry((lemma.to_owned(), tag))
            .or_insert_with(find)
            .clone()
    }

    /// The tree under a word. The `lineage` may start with a word that the lexicon lacks.
    fn grow(
        &mut self,
        word: &Word,
        rule: Option<String>,
        lineage: &[Word],
        depth: usize,
    ) -> Family {
        let mut candidates = self.linker.possible_derivatives(word);
        candidates.extend_from_slice(lineage);
        candidates.sort_by(|a, b| a.key().cmp(&b.key()));
        candidates.dedup_by(|a, b| a.is(b));
        let mut derived = Vec::new();
        for candidate in candidates.iter().filter(|_| depth < LONGEST_CHAIN) {
            let chain = self.chain(&candidate.lemma, candidate.tag);
            if let Some(link) = chain.first().filter(|link| link.base.is(word)) {
                derived.push(self.grow(candidate, Some(link.rule.to_string()), lineage, depth + 1));
            }
        }
        Family {
            lemma: word.lemma.clone(),
            tag: word.tag,
            rule,
            derived,
        }
    }
}

impl fmt::Debug for Families {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Families").finish_non_exhaustive()
    }
}
