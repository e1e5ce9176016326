//! Finds the base of one word, and the words that may have it for their base.

use std::sync::Arc;

use crate::data::derivation::{Kind, Rule, Rules, with_initial};
use crate::morph::{Analyzer, Lexeme, LexemeFinder, Origin};
use crate::source::lexicon::Relation;
use crate::tag::{Features, Tag};

/// The name of a link that is given word by word, where no rule would make it.
const LISTED: &str = "listed";
/// The name of a link to the standard spelling.
const SPELLING: &str = "spelling";
/// A base is seldom much rarer than its derivative. This is in frequency classes.
const RAREST_BASE: i32 = 3;
/// A base that needs a change of the stem must be this much commoner than one that needs none.
const CHANGE_COST: i32 = 3;
/// A base by a later rule must be this much commoner than one by an earlier rule.
const LATER_RULE_COST: i32 = 4;

/// A lemma in one part of speech. Homonyms of one part of speech count as one word.
#[derive(Clone, Debug)]
pub(super) struct Word {
    pub(super) lemma: String,
    /// The tag of the lemma of the likeliest homonym.
    pub(super) tag: Tag,
    /// Empty for a word that the lexicon lacks.
    homonyms: Vec<Lexeme>,
}

#[derive(Clone, Debug)]
pub(super) struct Link {
    pub(super) base: Word,
    pub(super) rule: Arc<str>,
}

impl Word {
    /// What tells it from any other word.
    pub(super) fn key(&self) -> (&str, u8) {
        (&self.lemma, self.tag.get(0))
    }

    pub(super) fn is(&self, other: &Self) -> bool {
        self.key() == other.key()
    }

    pub(super) fn is_known(&self) -> bool {
        !self.homonyms.is_empty()
    }

    fn is_listed(&self) -> bool {
        let mut homonyms = self.homonyms.iter();
        homonyms.any(|lexeme| lexeme.origin == Origin::Lexicon)
    }

    fn is_of(&self, kind: &Kind) -> bool {
        if !self.is_known() {
            return kind.holds(&self.lemma, self.tag, Features::default());
        }
        let mut homonyms = self.homonyms.iter();
        homonyms.any(|lexeme| kind.holds(&self.lemma, lexeme.tag, lexeme.features))
    }

    fn frequency(&self) -> i32 {
        let frequencies = self.homonyms.iter().map(|lexeme| lexeme.frequency);
        frequencies.max().unwrap_or_default()
    }
}

/// Holds the rules against the lexicon.
pub(super) struct Linker {
    finder: LexemeFinder,
    rules: Arc<Rules>,
}

impl Clone for Linker {
    fn clone(&self) -> Self {
        Self::new(self.finder.analyzer(), Arc::clone(&self.rules))
    }
}

impl Linker {
    pub(super) fn new(analyzer: &Analyzer, rules: Arc<Rules>) -> Self {
        Self {
            finder: LexemeFinder::new(analyzer),
            rules,
        }
    }

    /// The tag with only those positions that can change a word's link.
    pub(super) fn telling(&self, tag: Tag) -> Tag {
        Tag::from_bytes(&tag.as_bytes()[..self.rules.telling_length(tag)])
    }

    /// The word of a reading, known or not.
    pub(super) fn word(&mut self, lemma: &str, tag: Tag) -> Word {
        let mut homonyms = self.finder.simple_or_formed(lemma);
        homonyms.retain(|lexeme| lexeme.tag.get(0) == tag.get(0));
        Word {
            lemma: lemma.to_owned(),
            tag: homonyms.first().map_or(tag, |likeliest| likeliest.tag),
            homonyms,
        }
    }

    /// The known words with this lemma, the likeliest first.
    fn words(&mut self, lemma: &str) -> Vec<Word> {
        let mut words: Vec<Word> = Vec::new();
        for lexeme in self.finder.lexemes(lemma) {
            let part_of_speech = lexeme.tag.get(0);
            match words
                .iter_mut()
                .find(|word| word.tag.get(0) == part_of_speech)
            {
                Some(word) => word.homonyms.push(lexeme),
                None => words.push(Word {
                    lemma: lemma.to_owned(),
                    tag: lexeme.tag,
                    homonyms: vec![lexeme],
                }),
            }
        }
        words
    }

    /// The link from a word to its base, with no regard to cycles.
    pub(super) fn link(&mut self, word: &Word) -> Option<Link> {
        if let Some(listed) = self.listed(&word.lemma, word.tag, Relation::Base) {
            return self.link_to(word, &listed?);
        }
        if let Some(base) = self.standard(&word.lemma, word.tag) {
            let rule = SPELLING.into();
            return Some(Link { base, rule });
        }
        if let Some(source) = word
            .homonyms
            .iter()
            .find_map(|lexeme| lexeme.source.as_ref())
        {
            return Some(Link {
                base: self.word(&source.lemma, source.tag),
                rule: source.derivation.as_str().into(),
            });
        }
        let rarest = word.frequency() - RAREST_BASE;
        self.link_by_rule(word, |base| base.frequency() >= rarest)
    }

    /// The same word in standard spelling, if it has another.
    pub(super) fn standard(&mut self, lemma: &str, tag: Tag) -> Option<Word> {
        let lemmas = match self.listed(lemma, tag, Relation::Standard) {
            Some(listed) => Vec::from_iter(listed),
            None if lemma.starts_with(char::is_uppercase) => return None,
            None => self.rules.standard_spellings(lemma),
        };
        let mut spelled = lemmas.iter().map(|other| self.word(other, tag));
        spelled.find(|other| other.is_known() && other.lemma != lemma)
    }

    /// The listed words that may have this one for their base, and those that its paradigm derives.
    /// A recursive rule of the grammar gives endlessly many others.
    pub(super) fn possible_derivatives(&mut self, base: &Word) -> Vec<Word> {
        let by_paradigm = self.finder.derived_lemmas(&base.lemma);
        let mut lemmas = by_paradigm.clone();
        lemmas.extend(self.rules.other_spellings(&base.lemma));
        for relation in Relation::ALL {
            for image in &self.finder.analyzer().data().layers {
                lemmas.extend(image.relating_to(&base.lemma, relation).map(str::to_owned));
            }
            let listed = self.rules.listed[relation as usize].iter();
            let linked = listed.filter(|(_, other)| other.as_ref() == Some(&base.lemma));
            lemmas.extend(linked.map(|(lemma, _)| lemma.clone()));
        }
        let small = with_initial(&base.lemma, char::to_lowercase);
        for rule in self
            .rules
            .rules
            .iter()
            .filter(|rule| base.is_of(&rule.base))
        {
            lemmas.extend(self.rules.derivatives(rule, &small));
        }
        lemmas.sort_unstable();
        lemmas.dedup();
        let words = lemmas.iter().flat_map(|lemma| self.words(lemma));
        words
            .filter(|word| word.is_listed() || by_paradigm.contains(&word.lemma))
            .collect()
    }

    /// What the word's line says, or else `families.tsv`: a lemma, or that there is none.
    fn listed(&self, lemma: &str, tag: Tag, relation: Relation) -> Option<Option<String>> {
        let mut layers = self.finder.analyzer().data().layers.iter().rev();
        match layers.find_map(|image| image.related(lemma, tag.get(0), relation)) {
            Some("") => Some(None),
            Some(other) => Some(Some(other.to_owned())),
            None => self.rules.listed[relation as usize].get(lemma).cloned(),
        }
    }

    /// A link that was given has the name of the rule that would make it, if there is one.
    fn link_to(&mut self, word: &Word, lemma: &str) -> Option<Link> {
        self.link_by_rule(word, |base| base.lemma == lemma)
            .or_else(|| {
                let base = self.words(lemma).into_iter().find(|base| !base.is(word))?;
                let rule = LISTED.into();
                Some(Link { base, rule })
            })
    }

    /// The first rule that finds a base wins, unless its base is poor and a later one's far better.
    fn link_by_rule(&mut self, word: &Word, accepts: impl Fn(&Word) -> bool) -> Option<Link> {
        let rules = Arc::clone(&self.rules);
        let small = with_initial(&word.lemma, char::to_lowercase);
        let mut best: Option<(i32, Link)> = None;
        for rule in rules
            .rules_for(&small)
            .filter(|rule| word.is_of(&rule.derived))
        {
            let accepts = |base: &Word| !base.is(word) && accepts(base);
            let Some((score, base)) = self.best_base(rule, &small, accepts) else {
                continue;
            };
            if best
                .as_ref()
                .is_none_or(|(earlier, _)| score >= earlier + LATER_RULE_COST)
            {
                let rule = Arc::clone(&rule.name);
                best = Some((score, Link { base, rule }));
                if score >= word.frequency() {
                    break;
                }
            }
        }
        best.map(|(_, link)| link)
    }

    /// The likeliest base by one rule, with its frequency less the costs of the changes.
    fn best_base(
        &mut self,
        rule: &Rule,
        word: &str,
        accepts: impl Fn(&Word) -> bool,
    ) -> Option<(i32, Word)> {
        let mut best: Option<(i32, Word)> = None;
        for (lemma, changes) in self.rules.bases(rule, word) {
            for base in self.words(&lemma) {
                let score = base.frequency() - CHANGE_COST * i32::from(changes);
                let is_better = best.as_ref().is_none_or(|(highest, _)| score > *highest);
                if is_better && base.is_of(&rule.base) && accepts(&base) {
                    best = Some((score, base));
                }
            }
        }
        best
    }
}
