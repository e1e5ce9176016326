//! Families of words: which word is made from which, and which are two spellings of one.
//!
//! [`Families`] is the face. The links come from the compiler's [`Linker`], `chain` follows them to
//! the root, and `stem` tells where a searcher would stop.

mod chain;
mod stem;
mod tree;

use std::cell::RefCell;
use std::fmt;
use std::sync::LazyLock;

use compact_str::CompactString;

use crate::data::search::{SearchRules, StopWords};
use crate::diagnostic::Diagnostics;
use crate::families::{Lexeme, Linker, Rules, Word};
use crate::morph::{Analyzer, FormedWords, Reading, ReadingRef};
use crate::tag::Tag;
use chain::{Chain, LONGEST_CHAIN};
pub use tree::Family;

/// These stand in for a file that has mistakes.
static NO_RULES: LazyLock<Rules> = LazyLock::new(Rules::default);
static NO_SEARCH_RULES: LazyLock<SearchRules> = LazyLock::new(SearchRules::default);

/// Finds bases, stems, roots and families. Keep one for each thread.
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
/// assert_eq!(families.stem(reading.lemma(), reading.tag()), "učit");
///
/// let family = families.family(reading.lemma(), reading.tag());
/// assert!(family.members().any(|word| word.lemma() == "vyučovat"));
/// # Ok::<(), tvar::Diagnostics>(())
/// ```
pub struct Families {
    analyzer: Analyzer,
    formed: FormedWords,
}

/// The word that another is made from, and how.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Base {
    lemma: CompactString,
    tag: Tag,
    rule: CompactString,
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
    /// If its `families.tsv` or `search.tsv` has mistakes.
    pub fn families(&self) -> Result<Families, Diagnostics> {
        self.data().derivation_rules().map_err(Clone::clone)?;
        self.stop_words()?;
        Ok(self.families_or_bare())
    }

    /// For the callers that have reported the rules' mistakes, or can do without the rules.
    pub(crate) fn families_or_bare(&self) -> Families {
        Families {
            analyzer: self.clone(),
            formed: FormedWords::default(),
        }
    }

    pub(crate) fn stop_words(&self) -> Result<&StopWords, Diagnostics> {
        let rules = self.data().search_rules().map_err(Clone::clone)?;
        Ok(&rules.stop_words)
    }

    /// Whether nobody searches for such a word, by the language's `search.tsv`. A file that has
    /// [mistakes](Self::families) lists none.
    pub fn is_stop_word(&self, lemma: &str, tag: Tag) -> bool {
        (self.stop_words()).is_ok_and(|listed| listed.contains(lemma, tag))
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
        let formed = |lemma: &str| FormedWords::default().lexemes(self.data(), lemma);
        self.linker(&formed).standard(lemma, tag).map(String::from)
    }

    fn linker<'d>(&'d self, formed: &'d dyn Fn(&str) -> Vec<Lexeme<'d>>) -> Linker<'d> {
        let rules = self.data().derivation_rules().unwrap_or(&NO_RULES);
        Linker::new(self.data().lemmas(), rules, formed)
    }
}

impl Families {
    fn with_linker<T>(&mut self, ask: impl FnOnce(&Analyzer, &Linker<'_>) -> T) -> T {
        let (analyzer, parser) = (&self.analyzer, RefCell::new(&mut self.formed));
        let formed = |lemma: &str| parser.borrow_mut().lexemes(analyzer.data(), lemma);
        ask(analyzer, &analyzer.linker(&formed))
    }

    /// The word that this one is made from; `None` for a root.
    pub fn base(&mut self, lemma: &str, tag: Tag) -> Option<Base> {
        self.with_linker(|_, linker| {
            let link = Chain::first_link(linker, lemma, tag)?;
            Some(Base {
                lemma: link.base,
                tag: link.tag,
                rule: link.rule.into(),
            })
        })
    }

    /// Whether two readings surely have the same base, which is quicker told than a base is found.
    pub(crate) fn share_base(&self, one: ReadingRef<'_>, other: ReadingRef<'_>) -> bool {
        let rules = self.analyzer.data().derivation_rules().unwrap_or(&NO_RULES);
        one.lemma == other.lemma
            && one.tag.get(0) == other.tag.get(0)
            && one.is_guess() == other.is_guess()
            && !(one.is_guess() && rules.tell_apart(one.tag, other.tag))
    }

    /// The lemma at the top of the word's family, which is its own if it has no base.
    pub fn root(&mut self, lemma: &str, tag: Tag) -> String {
        self.with_linker(|_, linker| Chain::to_root(linker, lemma, tag).into_top())
    }

    /// One lemma for the words that a searcher takes for the same thing: *doručit* for *doručení*
    /// and *doručovat*. Unlike a root, it stops before a prefix, and where the sense has drifted.
    pub fn stem(&mut self, lemma: &str, tag: Tag) -> String {
        self.with_linker(|analyzer, linker| {
            let rules = analyzer.data().search_rules().unwrap_or(&NO_SEARCH_RULES);
            stem::stem(linker, rules, lemma, tag)
        })
    }

    /// The word's root with all that is derived from it.
    pub fn family(&mut self, lemma: &str, tag: Tag) -> Family {
        self.with_linker(|_, linker| {
            let chain = Chain::to_root(linker, lemma, tag);
            let bases = chain.links.iter();
            let mut lineage = vec![linker.word(lemma, tag)];
            lineage.extend(bases.map(|link| linker.word(&link.base, link.tag)));
            grow(linker, &lineage[chain.links.len()], None, &lineage, 0)
        })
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
}

/// The tree under a word. The `lineage` may start with a word that the lexicon lacks.
fn grow<'d>(
    linker: &Linker<'d>,
    word: &Word<'d>,
    rule: Option<&str>,
    lineage: &[Word<'d>],
    depth: usize,
) -> Family {
    let mut candidates = linker.possible_derivatives(word);
    candidates.extend_from_slice(lineage);
    candidates.sort_by(|a, b| a.key().cmp(&b.key()));
    candidates.dedup_by(|a, b| a.key() == b.key());
    let mut derived = Vec::new();
    for candidate in candidates.iter().filter(|_| depth < LONGEST_CHAIN) {
        let first = Chain::first_link(linker, &candidate.lemma, candidate.tag);
        if let Some(link) = first.filter(|link| (&*link.base, link.tag.get(0)) == word.key()) {
            derived.push(grow(linker, candidate, Some(link.rule), lineage, depth + 1));
        }
    }
    Family {
        lemma: word.lemma.to_string(),
        tag: word.tag,
        rule: rule.map(str::to_owned),
        derived,
    }
}

impl Clone for Families {
    fn clone(&self) -> Self {
        self.analyzer.families_or_bare()
    }
}

impl fmt::Debug for Families {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Families").finish_non_exhaustive()
    }
}
