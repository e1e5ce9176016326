//! Writes readings with the tags of another tagset, and answers requests that are made in it.
//!
//! A [`Conversion`] is one file of the language's `tagsets` folder. `reader` turns it into `rules`,
//! `notation` reads and writes the tags themselves, and `request` finds the forms that have them.
//! Where a reading has several tags and only one is wanted, `agreement` chooses. `label`
//! compares readings with a treebank's tags.

mod agreement;
mod label;
mod notation;
mod reader;
mod request;
mod rules;

use std::fmt;
use std::sync::{Arc, OnceLock};

pub use notation::ConvertedTag;
pub use request::TagRequest;
use rules::Rules;

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::{Analyzer, ReadingRef, Table};

/// A tagset in which an analyzer's readings can be written and asked for.
///
/// It is immutable, cheap to clone, and can be shared between threads.
///
/// ```
/// use tvar::tagsets::Conversion;
///
/// let analyzer = tvar::Analyzer::czech();
/// let brno = Conversion::of(&analyzer, "brno")?;
/// assert_eq!(brno.tags(&analyzer.analyze("matkou")[0]), ["k1gFnSc7"]);
///
/// let (dative, _) = &brno.generate("matka", "k1gFnSc3").unwrap()[0];
/// assert_eq!(dative.form(), "matce");
/// # Ok::<(), tvar::Diagnostics>(())
/// ```
#[derive(Clone)]
pub struct Conversion(Arc<Shared>);

struct Shared {
    analyzer: Analyzer,
    name: String,
    /// Those of the own tagset are read on first use, since few requests need them.
    rules: OnceLock<Rules>,
    /// The language's other tagsets, read when a tag may belong to one of them.
    others: OnceLock<Vec<Conversion>>,
}

impl Conversion {
    /// The name of the tagset in which the paradigms are written.
    pub const OWN: &str = "pdt";

    /// The tagset with this name, such as `pdt-c` or `brno`.
    ///
    /// # Errors
    /// If the language has no such tagset, or its file has mistakes.
    pub fn of(analyzer: &Analyzer, name: &str) -> Result<Self, Diagnostics> {
        match read(analyzer, name) {
            Some(rules) => Ok(Self::new(analyzer, name, rules?.into())),
            None if name == Self::OWN => Ok(Self::own(analyzer)),
            None => {
                let folder = folder(analyzer);
                let unknown = Diagnostic::in_file(&folder, format!("no tagset is `{name:.40}`"));
                let names = Self::names(analyzer).join(", ");
                Err(unknown.with_help(format!("the tagsets are {names}")).into())
            }
        }
    }

    /// The language's own tagset. It writes tags as they are, and takes requests as other tools
    /// write them.
    pub fn own(analyzer: &Analyzer) -> Self {
        Self::new(analyzer, Self::OWN, OnceLock::new())
    }

    fn new(analyzer: &Analyzer, name: &str, rules: OnceLock<Rules>) -> Self {
        Self(Arc::new(Shared {
            analyzer: analyzer.clone(),
            name: name.to_owned(),
            rules,
            others: OnceLock::new(),
        }))
    }

    /// The names of a language's tagsets, its own first.
    pub fn names(analyzer: &Analyzer) -> Vec<String> {
        let folder = folder(analyzer);
        let name_of = |path: &str| {
            let file = path.strip_prefix(&folder)?.strip_prefix('/')?;
            file.strip_suffix(".tsv").map(str::to_owned)
        };
        let sources = analyzer
            .data()
            .sources
            .select(|path| name_of(path).is_some());
        let others = sources.files.iter().filter_map(|file| name_of(&file.path));
        let others = others.filter(|name| name != Self::OWN);
        [Self::OWN.to_owned()].into_iter().chain(others).collect()
    }

    /// The analyzer whose readings it converts.
    pub fn analyzer(&self) -> &Analyzer {
        &self.0.analyzer
    }

    /// The tagset's name.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// Whether this is the language's own tagset.
    pub fn is_own(&self) -> bool {
        self.0.name == Self::OWN
    }

    /// The tags of a reading: one, or several where the tagset spells out a set.
    pub fn tags<'a>(&self, reading: impl Into<ReadingRef<'a>>) -> Vec<ConvertedTag> {
        let reading = reading.into();
        if self.is_own() {
            return vec![reading.tag().into()];
        }
        let rules = self.rules();
        let written = rules.written(self.0.analyzer.tagset(), reading).into_iter();
        written.map(|tag| rules.notation.write(tag)).collect()
    }

    /// The lemma that goes with a reading's tags. It is the reading's own, unless the tagset's
    /// dictionary has another: PDT-C takes *nás* for a form of *my*, and not of *já*.
    pub fn lemma<'a>(&'a self, reading: impl Into<ReadingRef<'a>>) -> &'a str {
        let reading = reading.into();
        if self.is_own() {
            return reading.lemma();
        }
        let other = self.rules().lemma(self.0.analyzer.tagset(), reading);
        other.unwrap_or(reading.lemma())
    }

    /// Each reading with each of its tags. Readings that this tagset does not tell apart come once.
    pub fn convert<'a>(
        &self,
        readings: impl IntoIterator<Item = impl Into<ReadingRef<'a>>>,
    ) -> Vec<(ReadingRef<'a>, ConvertedTag)> {
        let mut converted: Vec<(ReadingRef<'a>, ConvertedTag)> = Vec::new();
        for reading in readings {
            let reading = reading.into();
            for tag in self.tags(reading) {
                let is_same = |(earlier, its_tag): &(ReadingRef<'a>, ConvertedTag)| {
                    its_tag.values == tag.values
                        && earlier.lemma() == reading.lemma()
                        && earlier.form() == reading.form()
                };
                if self.is_own() || !converted.iter().any(is_same) {
                    converted.push((reading, tag));
                }
            }
        }
        converted
    }

    /// The tag of a table's lemma; the first, if it has several.
    pub fn lemma_tag(&self, table: &Table) -> ConvertedTag {
        let mut lemma = ReadingRef::new(table.lemma(), table.lemma(), table.tag(), table.origin());
        lemma.features.0 = table.features();
        self.tags(lemma)[0]
    }

    /// The tag of a word with no reading.
    pub fn unknown(&self) -> ConvertedTag {
        self.tags(ReadingRef::unknown("", self.0.analyzer.tagset()))[0]
    }

    fn rules(&self) -> &Rules {
        // `of` and `tvar check` report the mistakes of the file. Plain requests work without it.
        let analyzer = &self.0.analyzer;
        self.0.rules.get_or_init(|| {
            let read = read(analyzer, &self.0.name).and_then(Result::ok);
            read.unwrap_or_else(|| Rules::identity(analyzer.tagset()))
        })
    }

    fn others(&self) -> &[Self] {
        self.0.others.get_or_init(|| {
            let names = Self::names(&self.0.analyzer).into_iter();
            let others = names.filter(|name| name != self.name());
            let others = others.filter_map(|name| Self::of(&self.0.analyzer, &name).ok());
            others.collect()
        })
    }
}

impl fmt::Debug for Conversion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Conversion").field(&self.name()).finish()
    }
}

fn folder(analyzer: &Analyzer) -> String {
    format!("paradigms/{}/tagsets", analyzer.language())
}

/// `None` if the language has no such file.
fn read(analyzer: &Analyzer, name: &str) -> Option<Result<Rules, Diagnostics>> {
    let file = analyzer.resource("paradigms", &format!("tagsets/{name}.tsv"))?;
    Some(Rules::parse(analyzer.tagset(), &file.name, &file.text))
}
