//! Reads `inflect.tsv`: what inflection must know about a language beside its phrase grammar.

use rustc_hash::{FxHashMap, FxHashSet};

use super::cells::{Category, cost, government, model, position, tags, value_of};
use super::clues::plain;
use super::figures::Numeral;
use super::name_type::name_types;
use super::{ColumnRole, InflectError};
use crate::grammar::composed;
use crate::phrase::{Endings, File};
use crate::source::rows::{self, Row};
use crate::tag::BLANK;
use crate::{Analyzer, Diagnostic, Diagnostics, Features, Tag, TagPattern, Tagset};

const DEFAULT_MARGIN: u32 = 3;
const SHAPES: [(&str, &str); 28] = [
    ("name", "case, number, gender or kind; a value; its names"),
    ("cost", "tags, a number, and perhaps endings of lemmas"),
    ("margin", "a number"),
    (
        "given",
        "a case, the cost of others, their cost when it is asked for",
    ),
    ("favour", "genders, a kind, the cost of other kinds"),
    ("unmarked", "tags, kinds of names"),
    ("assume", "a symbol, a tag"),
    ("govern", "a symbol, cases, the case that they become"),
    ("avoid", "a symbol, tags, an ending"),
    ("prefer", "a symbol, tags, an ending"),
    ("doubt", "a symbol"),
    ("subject", "a symbol"),
    ("predicate", "a symbol"),
    ("relative", "a symbol"),
    ("impersonal", "a gender, a number"),
    ("spell", "a symbol; cardinal, ordinal, month or time"),
    ("address", "a case, a kind, the cost of other kinds"),
    ("where", "a kind, the cost of other kinds"),
    (
        "column",
        "gender, given-name or surname; headers, with commas between",
    ),
    (
        "cell",
        "a gender; what people type for it, with commas between",
    ),
    ("never", "tags"),
    (
        "headings",
        "the usual headers of columns, with commas between",
    ),
    ("keep", "tags"),
    (
        "fallback",
        "a position, a value, the value that stands in for it",
    ),
    ("after-preposition", "tags, a position, a value"),
    ("borrow", "a lemma, the lemma that has its missing forms"),
    ("shift", "tags; number or gender; a value; lemmas"),
    ("like", "tags, an ending, a model such as stem-ending"),
];

/// What happens to the words under the symbols that begin alike.
#[derive(Debug)]
pub(super) enum Effect {
    /// The word is its own lemma and has this tag, whatever the analyzer says.
    Assume(Tag),
    Govern {
        cases: Vec<u8>,
        governed: u8,
    },
    Choose(Box<Ending>),
    /// The result is not certain.
    Doubt,
    /// A count goes before them.
    Subject,
    /// They agree with the subject.
    Predicate,
    /// They take the subject's gender and number, and keep their case.
    Relative,
    /// They start with a number in figures, which is read so.
    Spell(Numeral),
}

/// Of several forms with these tags, one with the ending is taken, or one without it.
#[derive(Debug)]
pub(super) struct Ending {
    pub(super) tags: TagPattern,
    pub(super) letters: String,
    pub(super) is_wanted: bool,
}

/// A value of a tag position that stands in for another.
#[derive(Debug)]
pub(super) struct Fallback {
    position: usize,
    missing: u8,
    other: u8,
}

impl Fallback {
    pub(super) fn applied_to(&self, mut tag: Tag) -> Option<Tag> {
        (tag.get(self.position) == self.missing).then(|| {
            tag.set(self.position, self.other);
            tag
        })
    }
}

/// Lemmas that have another number or gender in some cells, and pass it on to their attributes.
#[derive(Debug)]
pub(super) struct Shift {
    pub(super) tags: TagPattern,
    pub(super) category: Category,
    pub(super) value: u8,
    lemmas: Vec<String>,
}

impl Shift {
    pub(super) fn is_for(&self, lemma: &str) -> bool {
        self.lemmas.iter().any(|known| known == lemma)
    }
}

/// A word whose endings are given to the assumed names that end in `ending`.
#[derive(Debug)]
pub(super) struct Likeness {
    pub(super) tags: TagPattern,
    pub(super) ending: String,
    pub(super) stem: String,
    pub(super) lemma: String,
}

/// The case of a dictionary, which phrases are nearly always given in.
#[derive(Debug)]
pub(super) struct FirstCase {
    pub(super) case: u8,
    pub(super) cost_of_others: u32,
    /// Their cost when this case is the one asked for.
    pub(super) cost_going_back: u32,
}

/// The kind that a caller has in mind who states one of these genders.
#[derive(Debug)]
pub(super) struct FavouredKind {
    pub(super) genders: Vec<u8>,
    pub(super) kind: u8,
    pub(super) cost_of_others: u32,
}

/// The value that words with these tags ask for after a preposition.
#[derive(Debug)]
pub(super) struct AfterPreposition {
    pub(super) tags: TagPattern,
    pub(super) position: usize,
    pub(super) value: u8,
}

#[derive(Debug, Default)]
pub(super) struct Rules {
    /// What may be asked for, each with its names.
    names: Vec<(Category, u8, Vec<String>)>,
    /// The tag position of each category.
    positions: [Option<usize>; Category::ALL.len()],
    /// What the readings with some tags cost, and the numbers of those costs by the lemma's ending.
    costs: Vec<(TagPattern, u32)>,
    costly_endings: Endings<Vec<usize>>,
    /// A tree that costs at most so much over the best is its rival.
    pub(super) margin: u32,
    pub(super) first_case: Option<FirstCase>,
    pub(super) favoured_kind: Option<FavouredKind>,
    /// The kinds of the names whose lines state none.
    pub(super) unmarked_names: Vec<(TagPattern, Features)>,
    /// Each with the beginning of the symbols that it is for.
    pub(super) effects: Vec<(String, Effect)>,
    pub(super) fallbacks: Vec<Fallback>,
    pub(super) after_preposition: Vec<AfterPreposition>,
    /// Tags of forms that are never generated.
    banned: Vec<TagPattern>,
    /// Tags of forms that stay if they were typed and fit.
    pub(super) kept: Vec<TagPattern>,
    /// A lemma, and another that has the forms it lacks.
    pub(super) lenders: Vec<(String, String)>,
    /// The keys of these three are [`plain`].
    pub(super) headings: FxHashSet<String>,
    pub(super) columns: FxHashMap<String, ColumnRole>,
    pub(super) gender_cells: FxHashMap<String, u8>,
    /// The gender and number of a verb whose subject is not in the case of a dictionary.
    pub(super) impersonal: Option<(u8, u8)>,
    /// The kind that a caller has in mind who asks where, and the cost of the others.
    pub(super) place_kind: Option<(u8, u32)>,
    /// The case of address, and the same for a caller who asks for it.
    pub(super) addressed_kind: Option<(u8, (u8, u32))>,
    pub(super) shifts: Vec<Shift>,
    /// The lemmas of all the shifts.
    pub(super) shifted: FxHashSet<String>,
    pub(super) likenesses: Vec<Likeness>,
}

impl Rules {
    pub(super) fn of(analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        let file = File::of_language(analyzer, "inflect.tsv")?;
        let tagset = analyzer.tagset();
        let mut rules = Self {
            positions: Category::ALL.map(|category| tagset.position(category.name())),
            margin: DEFAULT_MARGIN,
            ..Self::default()
        };
        rows::read(&file.name, &file.text, "inflect", |row| {
            rules.take(row, tagset)
        })?;
        Ok(rules)
    }

    fn take(&mut self, row: &Row<'_>, tagset: &Tagset) -> Result<(), Diagnostic> {
        let tags = |cell| tags(tagset, row, cell);
        let words = |text: &str| text.split_whitespace().map(str::to_owned).collect();
        let mut add = |symbol: &str, effect| {
            let beginning = symbol.trim_end_matches('*').to_owned();
            self.effects.push((beginning, effect));
        };
        match row.cells[..] {
            ["name", _, value, names] => {
                let category = Category::read(row, 1)?;
                let value = category.value(tagset, row, 2, value)?;
                self.names.push((category, value, words(names)));
            }
            ["cost", _, _] | ["cost", _, _, _] => {
                self.add_cost(tags(1)?, cost(row, 2)?, row.cells.get(3).unwrap_or(&""));
            }
            ["margin", _] => self.margin = cost(row, 1)?,
            ["given", case, _, _] => {
                self.first_case = Some(FirstCase {
                    case: Category::Case.value(tagset, row, 1, case)?,
                    cost_of_others: cost(row, 2)?,
                    cost_going_back: cost(row, 3)?,
                });
            }
            ["favour", _, kind, _] => {
                self.favoured_kind = Some(FavouredKind {
                    genders: Category::Gender.values(tagset, row, 1)?,
                    kind: Category::Kind.value(tagset, row, 2, kind)?,
                    cost_of_others: cost(row, 3)?,
                });
            }
            ["unmarked", _, _] => self
                .unmarked_names
                .push((tags(1)?, name_types(tagset, row, 2)?)),
            ["assume", symbol, tag] => {
                let tag = tagset
                    .tag(tag)
                    .map_err(|it| row.mistake(2, it.to_string()))?;
                add(symbol, Effect::Assume(tag));
            }
            ["govern", symbol, _, _] => {
                let (cases, governed) = government(tagset, row, 2)?;
                add(symbol, Effect::Govern { cases, governed });
            }
            [kind @ ("avoid" | "prefer"), symbol, _, letters] => {
                let ending = Ending {
                    tags: tags(2)?,
                    letters: letters.to_owned(),
                    is_wanted: kind == "prefer",
                };
                add(symbol, Effect::Choose(ending.into()));
            }
            ["doubt", symbol] => add(symbol, Effect::Doubt),
            ["subject", symbol] => add(symbol, Effect::Subject),
            ["predicate", symbol] => add(symbol, Effect::Predicate),
            ["relative", symbol] => add(symbol, Effect::Relative),
            ["spell", symbol, "time"] => add(symbol, Effect::Spell(Numeral::Time)),
            ["spell", symbol, "cardinal"] => add(symbol, Effect::Spell(Numeral::Cardinal)),
            ["spell", symbol, "ordinal"] => add(symbol, Effect::Spell(Numeral::Ordinal)),
            ["spell", symbol, "month"] => add(symbol, Effect::Spell(Numeral::Month)),
            ["impersonal", gender, number] => {
                let gender = Category::Gender.value(tagset, row, 1, gender)?;
                self.impersonal = Some((gender, Category::Number.value(tagset, row, 2, number)?));
            }
            ["address", case, kind, _] => {
                let likely = (Category::Kind.value(tagset, row, 2, kind)?, cost(row, 3)?);
                self.addressed_kind = Some((Category::Case.value(tagset, row, 1, case)?, likely));
            }
            ["where", kind, _] => {
                self.place_kind =
                    Some((Category::Kind.value(tagset, row, 1, kind)?, cost(row, 2)?));
            }
            ["headings", listed] => self.headings.extend(cells_in(listed)),
            ["column", role, listed] => {
                let role = match role {
                    "gender" => ColumnRole::Gender,
                    "given-name" => ColumnRole::GivenName,
                    "surname" => ColumnRole::Surname,
                    _ => return Err(row.misshapen(&SHAPES)),
                };
                self.columns.extend(cells_in(listed).map(|it| (it, role)));
            }
            ["cell", gender, listed] => {
                let gender = Category::Gender.value(tagset, row, 1, gender)?;
                (self.gender_cells).extend(cells_in(listed).map(|it| (it, gender)));
            }
            ["never", _] => self.banned.push(tags(1)?),
            ["keep", _] => self.kept.push(tags(1)?),
            ["fallback", name, missing, other] => self.fallbacks.push(Fallback {
                position: position(tagset, row, 1)?,
                missing: value_of(name, tagset, row, 2, missing)?,
                other: value_of(name, tagset, row, 3, other)?,
            }),
            ["after-preposition", _, name, value] => {
                self.after_preposition.push(AfterPreposition {
                    tags: tags(1)?,
                    position: position(tagset, row, 2)?,
                    value: value_of(name, tagset, row, 3, value)?,
                })
            }
            ["borrow", lemma, lender] => self.lenders.push((lemma.into(), lender.into())),
            ["shift", _, _, value, lemmas] => {
                let category = Category::read(row, 2)?;
                self.shifted
                    .extend(lemmas.split_whitespace().map(str::to_owned));
                self.shifts.push(Shift {
                    tags: tags(1)?,
                    category,
                    value: category.value(tagset, row, 3, value)?,
                    lemmas: words(lemmas),
                });
            }
            ["like", _, ending, _] => {
                let (stem, replaced) = model(row, 3)?;
                self.likenesses.push(Likeness {
                    tags: tags(1)?,
                    ending: ending.to_owned(),
                    stem: stem.to_owned(),
                    lemma: [stem, replaced].concat(),
                });
            }
            _ => return Err(row.misshapen(&SHAPES)),
        }
        Ok(())
    }

    /// With no endings, it is for any lemma.
    fn add_cost(&mut self, tags: TagPattern, cost: u32, endings: &str) {
        let number = self.costs.len();
        self.costs.push((tags, cost));
        let mut endings: Vec<&str> = endings.split_whitespace().collect();
        if endings.is_empty() {
            endings.push("");
        }
        // A lemma pays once, even if it has two of the endings.
        endings.sort_by_key(|ending| ending.len());
        for ending in endings {
            if !self
                .costly_endings
                .of(ending)
                .any(|it| it.contains(&number))
            {
                self.costly_endings.entry(ending).push(number);
            }
        }
    }

    /// The value that a caller names: `3`, `3.`, `dative`.
    pub(super) fn value(&self, category: Category, found: &str) -> Result<u8, InflectError> {
        let name = composed(found.trim().trim_end_matches('.')).to_lowercase();
        let known = || self.names.iter().filter(|it| it.0 == category);
        let named = known().find(|(_, value, names)| {
            name.as_bytes().eq_ignore_ascii_case(&[*value]) || names.contains(&name)
        });
        named.map(|it| it.1).ok_or_else(|| {
            let expected = known().map(|(_, value, names)| match category {
                Category::Kind => names[0].clone(),
                _ => format!("{} ({})", char::from(*value), names[0]),
            });
            InflectError::UnknownValue {
                category: category.name(),
                found: found.to_owned(),
                expected: expected.collect::<Vec<_>>().join(", "),
            }
        })
    }

    /// Which of the typed values has its English name among those of a value.
    pub(super) fn typed<T: Copy + AsRef<str>>(
        &self,
        category: Category,
        value: Option<u8>,
        all: &[T],
    ) -> Option<T> {
        let (.., names) = self
            .names
            .iter()
            .find(|it| it.0 == category && Some(it.1) == value)?;
        all.iter()
            .copied()
            .find(|it| names.iter().any(|name| name == it.as_ref()))
    }

    pub(super) fn position(&self, category: Category) -> Option<usize> {
        self.positions[category as usize]
    }

    pub(super) fn get(&self, tag: Tag, category: Category) -> Option<u8> {
        self.position(category).map(|at| tag.get(at))
    }

    pub(super) fn set(&self, tag: &mut Tag, category: Category, value: u8) {
        if let Some(at) = self.position(category) {
            tag.set(at, value);
        }
    }

    pub(super) fn cost_of(&self, tag: Tag, lemma: &str) -> u32 {
        let listed = self
            .costly_endings
            .of(lemma)
            .flatten()
            .map(|&number| &self.costs[number]);
        let costs = listed
            .filter(|(tags, _)| tags.matches(tag))
            .map(|(_, cost)| *cost);
        costs.fold(0, u32::saturating_add).min(u16::MAX.into())
    }

    pub(super) fn allows(&self, tag: Tag) -> bool {
        !self.banned.iter().any(|it| it.matches(tag))
    }

    /// What may stand in for a value.
    pub(super) fn stand_in(&self, category: Category, value: u8) -> Option<u8> {
        let missing = (self.position(category)?, value);
        let found = self
            .fallbacks
            .iter()
            .find(|it| (it.position, it.missing) == missing);
        found.map(|it| it.other)
    }

    /// Whether a tag has a case, and that cannot be the case of a dictionary.
    pub(super) fn is_in_other_case(&self, tagset: &Tagset, tag: Tag) -> bool {
        let first = self.first_case.as_ref().zip(self.position(Category::Case));
        first.is_some_and(|(first, at)| {
            let value = tag.get(at);
            value != BLANK && !tagset.positions[at].members(value).holds(first.case)
        })
    }

    /// Whether two tags can have the same case, number and gender.
    pub(super) fn may_agree(&self, tagset: &Tagset, one: Tag, other: Tag) -> bool {
        self.positions.iter().flatten().all(|&at| {
            let [one, other] = [one, other].map(|tag| tagset.positions[at].members(tag.get(at)));
            one.covers(other) || other.covers(one)
        })
    }
}

/// The cells of a table that a line lists with commas between them.
fn cells_in(listed: &str) -> impl Iterator<Item = String> {
    listed.split(',').map(plain).filter(|it| !it.is_empty())
}
