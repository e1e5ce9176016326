//! Positional tags in terms of Universal Dependencies, and back. The mapping is data.

mod reader;
mod request;

use regex::Regex;
use rustc_hash::FxHashMap;
use unicode_normalization::UnicodeNormalization;

use crate::encoding::{is_invisible, is_plain_latin};
use crate::tag::{self, Features, Shape, Tag, Tagset};

/// The part of speech is kept among the features, under this name.
const UPOS: &str = "UPOS";

/// A language's mapping to Universal Dependencies, from its `universal.tsv`.
///
/// ```
/// let analyzer = tvar::Analyzer::czech();
/// let reading = &analyzer.analyze("matkou")[0];
/// let word = analyzer.universal()?.annotate(reading.lemma(), reading.tag());
/// assert_eq!(word.upos(), Some("NOUN"));
/// assert_eq!(word.to_string(), "Case=Ins|Gender=Fem|Number=Sing");
/// # Ok::<(), tvar::Diagnostics>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Universal {
    rules: Vec<Rule>,
    /// Values that a tag has one by one, but not together.
    exclusions: Vec<(Shape, Vec<Feature>)>,
    lemma_rewrites: Vec<(Shape, Regex, String)>,
    multiword_tokens: FxHashMap<String, Vec<Word>>,
    clitics: Vec<Clitic>,
    /// The lemmas that some rule names, numbered.
    named_lemmas: FxHashMap<String, usize>,
    /// The regular expressions that some rule has for lemmas.
    lemma_patterns: Vec<(Shape, Regex)>,
    entry_features: Vec<EntryFeature>,
}

/// A feature that lexicon entries give.
#[derive(Clone, Debug)]
struct EntryFeature {
    declared: tag::Feature,
    /// Every choice of its values, spelled out and numbered by their bits.
    choices: Vec<Feature>,
}

impl EntryFeature {
    fn new(declared: &tag::Feature) -> Self {
        let choice = |bits: u32| Feature {
            name: declared.name.clone(),
            values: declared.spell(Features(bits.rotate_left(declared.first_bit as u32))),
            is_shown: true,
        };
        Self {
            declared: declared.clone(),
            choices: (0..1 << declared.values.len()).map(choice).collect(),
        }
    }

    fn chosen_by(&self, features: Features) -> Option<&Feature> {
        let own = features.intersection(self.declared.all());
        let bits = own.0.rotate_right(self.declared.first_bit as u32);
        self.choices.get(bits as usize).filter(|_| bits != 0)
    }
}

/// A word that is written as the last letters of the forms with some tags.
#[derive(Clone, Debug)]
struct Clitic {
    shape: Shape,
    letters: String,
    /// Of the form without those letters.
    host_tag: Shape,
    word: Word,
}

#[derive(Clone, Debug)]
struct Rule {
    shape: Shape,
    features: Vec<Feature>,
    lemmas: Lemmas,
}

#[derive(Clone, Debug, PartialEq)]
enum Lemmas {
    All,
    Capitalized,
    Named(Vec<usize>),
    /// Those that match the pattern with this number.
    Matching(usize),
    /// Some that the data does not list, so the rule serves requests alone.
    Unlisted,
}

#[derive(Clone, Debug)]
struct Feature {
    name: String,
    /// With commas between them; empty where a rule takes the feature away.
    values: String,
    /// Whether it is written out, and not only found by requests.
    is_shown: bool,
}

impl Feature {
    fn values(&self) -> impl Iterator<Item = &str> {
        self.values.split_terminator(',')
    }
}

/// All that the rules can tell about a lemma.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct LemmaClass {
    named: Option<usize>,
    is_capitalized: bool,
    /// A bit for each pattern that it matches.
    matching: u32,
}

impl Universal {
    /// The mapping of a language that has no `universal.tsv`.
    pub(crate) fn without_rules(tagset: &Tagset) -> Self {
        Self {
            entry_features: tagset.features.iter().map(EntryFeature::new).collect(),
            ..Self::default()
        }
    }

    /// The part of speech and features that a lemma and a tag tell.
    pub fn annotate(&self, lemma: &str, tag: Tag) -> Annotation<'_> {
        self.annotate_with(lemma, tag, Features::default())
    }

    /// As [`annotate`](Self::annotate), with what the word has from the lexicon, such as its aspect.
    ///
    /// ```
    /// let analyzer = tvar::Analyzer::czech();
    /// let verb = &analyzer.analyze("udělat")[0];
    /// let word = analyzer.universal()?.annotate_with(verb.lemma(), verb.tag(), verb.features());
    /// assert_eq!(word.to_string(), "Aspect=Perf|Polarity=Pos|VerbForm=Inf");
    /// # Ok::<(), tvar::Diagnostics>(())
    /// ```
    pub fn annotate_with(&self, lemma: &str, tag: Tag, features: Features) -> Annotation<'_> {
        let found = self.features_of(lemma, tag, features);
        let shown = found.into_iter().filter(|feature| feature.is_shown);
        let mut features: Vec<_> = shown.map(|found| (&*found.name, &*found.values)).collect();
        let upos = features.iter().position(|&(name, _)| name == UPOS);
        Annotation {
            upos: upos.map(|at| features.remove(at).1),
            features,
        }
    }

    /// In UD's order, with those that are not written out.
    fn features_of(&self, lemma: &str, tag: Tag, of_entry: Features) -> Vec<&Feature> {
        let class = self.class_of(lemma, tag);
        let applies = |rule: &&Rule| {
            rule.shape.fits(tag)
                && match &rule.lemmas {
                    Lemmas::All => true,
                    Lemmas::Capitalized => class.is_capitalized,
                    Lemmas::Named(named) => class.named.is_some_and(|id| named.contains(&id)),
                    Lemmas::Matching(pattern) => class.matching >> pattern & 1 == 1,
                    Lemmas::Unlisted => false,
                }
        };
        let latest_first = self.rules.iter().rev().filter(applies);
        let mut found: Vec<&Feature> = latest_first.flat_map(|rule| &rule.features).collect();
        // UD orders features without regard to case. The sort is stable, so the latest stays.
        found.sort_by(|a, b| folded(&a.name).cmp(folded(&b.name)));
        found.dedup_by_key(|feature| &feature.name);
        // An entry's value gives way to one that a rule writes out or takes away, and to no other.
        for feature in &self.entry_features {
            let name = &feature.declared.name;
            found.retain(|ruled| ruled.name != *name || ruled.is_shown || ruled.values.is_empty());
            let place = found.binary_search_by(|ruled| folded(&ruled.name).cmp(folded(name)));
            if let (Err(at), Some(chosen)) = (place, feature.chosen_by(of_entry)) {
                found.insert(at, chosen);
            }
        }
        found
    }

    /// The lemma that UD gives a reading of `form`.
    ///
    /// ```
    /// let analyzer = tvar::Analyzer::czech();
    /// let passive = analyzer.tagset().tag("VsQW---XX-NP---").unwrap();
    /// assert_eq!(analyzer.universal()?.lemma("Neudělána", "udělat", passive), "udělaný");
    /// # Ok::<(), tvar::Diagnostics>(())
    /// ```
    pub fn lemma(&self, form: &str, lemma: &str, tag: Tag) -> String {
        let mut rewritten: Option<String> = None;
        for (_, pattern, with) in self
            .lemma_rewrites
            .iter()
            .filter(|(shape, ..)| shape.fits(tag))
        {
            let before = rewritten.get_or_insert_with(|| plain(form));
            *before = pattern.replace(before, with).into_owned();
        }
        rewritten
            .filter(|found| !found.is_empty())
            .unwrap_or_else(|| lemma.to_owned())
    }

    /// The words of a multiword token, in the token's letter case; none for any other token.
    ///
    /// ```
    /// let analyzer = tvar::Analyzer::czech();
    /// let words = analyzer.universal()?.words("Abych");
    /// assert_eq!([words[0].form(), words[1].form(), words[1].lemma()], ["Aby", "bych", "být"]);
    /// # Ok::<(), tvar::Diagnostics>(())
    /// ```
    pub fn words(&self, token: &str) -> Vec<Word> {
        let mut words = self
            .multiword_tokens
            .get(&plain(token))
            .cloned()
            .unwrap_or_default();
        if !token.contains(char::is_lowercase) {
            words
                .iter_mut()
                .for_each(|word| word.form = word.form.to_uppercase());
        } else if let Some(first) = words.first_mut()
            && token.starts_with(char::is_uppercase)
        {
            let mut letters = first.form.chars();
            let initial = letters.next().into_iter().flat_map(char::to_uppercase);
            first.form = initial.chain(letters).collect();
        }
        words
    }

    /// As [`words`](Self::words), and also splits off a clitic that the token's reading tells of.
    pub(crate) fn words_of(&self, token: &str, lemma: &str, tag: Tag) -> Vec<Word> {
        // A listed token goes first: abys has the tag of a conjunction with -s, but is aby + bys.
        let listed = self.words(token);
        if !listed.is_empty() {
            return listed;
        }
        let split = |clitic: &Clitic| {
            let letters = clitic.letters.chars().count();
            let (at, _) = token.char_indices().nth_back(letters.checked_sub(1)?)?;
            let mut host = Word {
                form: token[..at].to_owned(),
                lemma: lemma.to_owned(),
                tag,
            };
            for (position, values) in &clitic.host_tag.0 {
                host.tag.set(*position, values.iter().next()?);
            }
            let mut word = clitic.word.clone();
            if !token.contains(char::is_lowercase) {
                word.form = word.form.to_uppercase();
            }
            (at > 0 && plain(&token[at..]) == clitic.letters).then(|| vec![host, word])
        };
        let mut clitics = self.clitics.iter().filter(|clitic| clitic.shape.fits(tag));
        clitics.find_map(split).unwrap_or_default()
    }

    /// Lemmas of one class have the same annotation under the same tag.
    pub(crate) fn class_of(&self, lemma: &str, tag: Tag) -> LemmaClass {
        let patterns = self.lemma_patterns.iter().enumerate();
        let matching =
            patterns.filter(|(_, (tags, pattern))| tags.fits(tag) && pattern.is_match(lemma));
        LemmaClass {
            matching: matching.map(|(number, _)| 1 << number).sum(),
            named: self.named_lemmas.get(lemma).copied(),
            is_capitalized: lemma.starts_with(char::is_uppercase),
        }
    }
}

fn folded(name: &str) -> impl Iterator<Item = u8> {
    name.bytes().map(|byte| byte.to_ascii_lowercase())
}

/// A form as the data spells it.
fn plain(form: &str) -> String {
    if is_plain_latin(form) {
        return form.to_lowercase();
    }
    let letters = form.chars().filter(|&found| !is_invisible(found));
    letters.flat_map(char::to_lowercase).nfc().collect()
}

/// What [`Universal::annotate`] finds. It displays as CoNLL-U's FEATS column.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Annotation<'a> {
    upos: Option<&'a str>,
    features: Vec<(&'a str, &'a str)>,
}

impl<'a> Annotation<'a> {
    /// The universal part of speech; `None` in a language with no mapping.
    pub fn upos(&self) -> Option<&'a str> {
        self.upos
    }

    /// Names and values in UD's order. Several values have commas between them.
    pub fn features(&self) -> impl ExactSizeIterator<Item = (&'a str, &'a str)> {
        self.features.iter().copied()
    }
}

impl std::fmt::Display for Annotation<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        if self.features.is_empty() {
            return f.write_str("_");
        }
        for (index, (name, values)) in self.features().enumerate() {
            write!(f, "{}{name}={values}", if index > 0 { "|" } else { "" })?;
        }
        Ok(())
    }
}

/// One word of a multiword token, from [`Universal::words`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Word {
    form: String,
    lemma: String,
    tag: Tag,
}

impl Word {
    /// The word as it would stand alone.
    pub fn form(&self) -> &str {
        &self.form
    }

    /// Its lemma.
    pub fn lemma(&self) -> &str {
        &self.lemma
    }

    /// Its tag.
    pub fn tag(&self) -> Tag {
        self.tag
    }
}
