//! Finds the base of one word, and the words that may have it for their base.

use std::cell::OnceCell;

use compact_str::CompactString;

use super::lemmas::{Lemmas, Lexeme};
use super::rules::{Kind, Rule, Rules, with_initial};
use super::{shared_start, stored};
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
pub struct Word<'d> {
    pub lemma: CompactString,
    /// The tag of the lemma of the likeliest homonym.
    pub tag: Tag,
    /// Empty for a word that the lexicon lacks.
    homonyms: Vec<Lexeme<'d>>,
}

/// The way from a word to its base.
#[derive(Clone, Debug, PartialEq)]
pub struct Link<'d> {
    pub base: CompactString,
    /// The tag of the base's lemma.
    pub tag: Tag,
    pub rule: &'d str,
}

impl<'d> Link<'d> {
    fn to(base: Word<'_>, rule: &'d str) -> Self {
        Self {
            base: base.lemma,
            tag: base.tag,
            rule,
        }
    }

    /// Whether the base is the same word in standard spelling.
    pub fn is_spelling(&self) -> bool {
        self.rule == SPELLING
    }
}

impl Word<'_> {
    /// What tells it from any other word.
    pub fn key(&self) -> (&str, u8) {
        (&self.lemma, self.tag.get(0))
    }

    fn is(&self, other: &Self) -> bool {
        self.key() == other.key()
    }

    fn is_known(&self) -> bool {
        !self.homonyms.is_empty()
    }

    fn is_listed(&self) -> bool {
        self.homonyms.iter().any(|lexeme| lexeme.is_listed)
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

/// A word whose base is sought. Most candidates start as it does, in one case or the other, so one
/// walk along it tells of them all whether any lemma starts so.
struct Sought<'w> {
    lemmas: Lemmas<'w>,
    lemma: &'w str,
    /// The lemma with a small initial.
    small: CompactString,
    /// How far some lemma goes along each of the two.
    reaches: [OnceCell<usize>; 2],
}

impl<'w> Sought<'w> {
    fn new(lemmas: Lemmas<'w>, lemma: &'w str) -> Self {
        Self {
            lemmas,
            lemma,
            small: with_initial(lemma, char::to_lowercase),
            reaches: Default::default(),
        }
    }

    /// A yes can be wrong, and a no cannot. Letters that part from the word take a walk of their own.
    fn may_start_lemma(&self, letters: &str, is_worth_a_walk: bool) -> bool {
        let spellings = [self.lemma, &self.small];
        let shared_with = |at: usize| shared_start(spellings[at].as_bytes(), letters.as_bytes());
        let nearer = usize::from(shared_with(0) == 0);
        let shared = shared_with(nearer);
        let reach = || *self.reaches[nearer].get_or_init(|| self.lemmas.reach(spellings[nearer]));
        (shared == 0 || shared <= reach())
            && (shared == letters.len()
                || !is_worth_a_walk
                || self.lemmas.reach(letters) == letters.len())
    }
}

/// Holds the rules against the lexicon.
#[derive(Clone, Copy)]
pub struct Linker<'d> {
    lemmas: Lemmas<'d>,
    rules: &'d Rules,
    formed: &'d dyn Fn(&str) -> Vec<Lexeme<'d>>,
}

impl<'d> Linker<'d> {
    /// `formed` finds the compounds and prefixed words with a lemma that no simple word has.
    pub fn new(
        lemmas: Lemmas<'d>,
        rules: &'d Rules,
        formed: &'d dyn Fn(&str) -> Vec<Lexeme<'d>>,
    ) -> Self {
        Self {
            lemmas,
            rules,
            formed,
        }
    }

    /// The word of a reading, known or not.
    pub fn word(&self, lemma: &str, tag: Tag) -> Word<'d> {
        self.word_among(self.lemmas.lexemes(lemma), lemma, tag)
    }

    /// `homonyms` are the simple words with the lemma.
    fn word_among(&self, mut homonyms: Vec<Lexeme<'d>>, lemma: &str, tag: Tag) -> Word<'d> {
        if homonyms.is_empty() {
            homonyms = (self.formed)(lemma);
        }
        homonyms.retain(|lexeme| lexeme.tag.get(0) == tag.get(0));
        Word {
            lemma: lemma.into(),
            tag: homonyms.first().map_or(tag, |likeliest| likeliest.tag),
            homonyms,
        }
    }

    /// The known words with this lemma, the likeliest first.
    pub fn words(&self, lemma: &str) -> Vec<Word<'d>> {
        let mut words: Vec<Word<'d>> = Vec::new();
        for lexeme in self.lemmas.lexemes(lemma) {
            let part_of_speech = lexeme.tag.get(0);
            match words
                .iter_mut()
                .find(|word| word.tag.get(0) == part_of_speech)
            {
                Some(word) => word.homonyms.push(lexeme),
                None => words.push(Word {
                    lemma: lemma.into(),
                    tag: lexeme.tag,
                    homonyms: vec![lexeme],
                }),
            }
        }
        words
    }

    /// A user's words may be the bases of the others, so with those the stored links do not hold.
    fn stored(&self, lemma: &str, tag: Tag) -> Option<Option<Link<'d>>> {
        match self.lemmas.layers {
            [image] => stored::find(image, lemma, tag),
            _ => None,
        }
    }

    /// The link from a word to its base, with no regard to cycles.
    pub fn link(&self, lemma: &str, tag: Tag) -> Option<Link<'d>> {
        if let Some(link) = self.stored(lemma, tag) {
            return link;
        }
        let sought = &Sought::new(self.lemmas, lemma);
        let simple = match sought.may_start_lemma(lemma, false) {
            true => self.lemmas.lexemes(lemma),
            false => Vec::new(),
        };
        let word = &self.word_among(simple, lemma, tag);
        if let Some(listed) = self.listed(lemma, tag, Relation::Base, word.is_known()) {
            return self.link_to(word, sought, listed?);
        }
        if let Some(standard) = self.standard_word(lemma, tag, word.is_known()) {
            return Some(Link::to(standard, SPELLING));
        }
        let mut homonyms = word.homonyms.iter();
        if let Some(source) = homonyms.find_map(|lexeme| lexeme.source.as_ref()) {
            let base = self.word(&source.lemma, source.tag);
            return Some(Link::to(base, source.derivation));
        }
        let rarest = word.frequency() - RAREST_BASE;
        self.link_by_rule(word, sought, |base| base.frequency() >= rarest)
    }

    /// The lemma of the same word in standard spelling, if it has another.
    pub fn standard(&self, lemma: &str, tag: Tag) -> Option<CompactString> {
        match self.stored(lemma, tag) {
            Some(link) => link.filter(Link::is_spelling).map(|link| link.base),
            None => self.standard_word(lemma, tag, true).map(|word| word.lemma),
        }
    }

    fn standard_word(&self, lemma: &str, tag: Tag, may_have_line: bool) -> Option<Word<'d>> {
        let lemmas = match self.listed(lemma, tag, Relation::Standard, may_have_line) {
            Some(listed) => Vec::from_iter(listed.map(str::to_owned)),
            None if lemma.starts_with(char::is_uppercase) => return None,
            None => self.rules.standard_spellings(lemma),
        };
        let mut spelled = lemmas.iter().map(|other| self.word(other, tag));
        spelled.find(|other| other.is_known() && other.lemma != lemma)
    }

    /// The listed words that may have this one for their base, and those that its paradigm derives.
    /// A recursive rule of the grammar gives endlessly many others.
    pub fn possible_derivatives(&self, base: &Word<'d>) -> Vec<Word<'d>> {
        let by_paradigm = self.lemmas.derived_lemmas(&base.lemma);
        let mut lemmas = by_paradigm.clone();
        lemmas.extend(self.rules.other_spellings(&base.lemma));
        for relation in Relation::ALL {
            for image in self.lemmas.layers {
                lemmas.extend(image.relating_to(&base.lemma, relation).map(str::to_owned));
            }
            let listed = self.rules.listed[relation as usize].iter();
            let linked = listed.filter(|(_, other)| other.as_deref() == Some(&*base.lemma));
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
            .filter(|word| word.is_listed() || by_paradigm.iter().any(|it| *it == word.lemma))
            .collect()
    }

    /// What the word's line says, or else `families.tsv`: a lemma, or that there is none.
    fn listed(
        &self,
        lemma: &str,
        tag: Tag,
        relation: Relation,
        may_have_line: bool,
    ) -> Option<Option<&'d str>> {
        let mut layers = self.lemmas.layers.iter().rev().filter(|_| may_have_line);
        match layers.find_map(|image| image.related(lemma, tag.get(0), relation)) {
            Some("") => Some(None),
            Some(other) => Some(Some(other)),
            None => (self.rules.listed[relation as usize].get(lemma)).map(Option::as_deref),
        }
    }

    /// A link that was given has the name of the rule that would make it, if there is one.
    fn link_to(&self, word: &Word<'d>, sought: &Sought<'_>, lemma: &str) -> Option<Link<'d>> {
        self.link_by_rule(word, sought, |base| base.lemma == lemma)
            .or_else(|| {
                let base = self.words(lemma).into_iter().find(|base| !base.is(word))?;
                Some(Link::to(base, LISTED))
            })
    }

    /// The first rule that finds a base wins, unless its base is poor and a later one's far better.
    fn link_by_rule(
        &self,
        word: &Word<'d>,
        sought: &Sought<'_>,
        accepts: impl Fn(&Word<'d>) -> bool,
    ) -> Option<Link<'d>> {
        let mut best: Option<(i32, Link<'d>)> = None;
        for rule in self
            .rules
            .rules_for(&sought.small)
            .filter(|rule| word.is_of(&rule.derived))
        {
            let accepts = |base: &Word<'d>| !base.is(word) && accepts(base);
            let Some((score, base)) = self.best_base(rule, sought, accepts) else {
                continue;
            };
            if best
                .as_ref()
                .is_none_or(|(earlier, _)| score >= earlier + LATER_RULE_COST)
            {
                best = Some((score, Link::to(base, &rule.name)));
                if score >= word.frequency() {
                    break;
                }
            }
        }
        best.map(|(_, link)| link)
    }

    /// The likeliest base by one rule, with its frequency less the costs of the changes.
    fn best_base(
        &self,
        rule: &Rule,
        sought: &Sought<'_>,
        accepts: impl Fn(&Word<'d>) -> bool,
    ) -> Option<(i32, Word<'d>)> {
        let mut best: Option<(i32, Word<'d>)> = None;
        let may_start = |stem: &str, is_worth_a_walk| sought.may_start_lemma(stem, is_worth_a_walk);
        self.rules
            .visit_bases(rule, &sought.small, may_start, |lemma, changes| {
                for base in self.words(lemma) {
                    let score = base.frequency() - CHANGE_COST * i32::from(changes);
                    let is_better = best.as_ref().is_none_or(|(highest, _)| score > *highest);
                    if is_better && base.is_of(&rule.base) && accepts(&base) {
                        best = Some((score, base));
                    }
                }
            });
        best
    }
}
