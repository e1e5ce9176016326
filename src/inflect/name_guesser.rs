//! Guesses how a name declines, with one guesser for each kind of name.
//!
//! `name-endings.tsv` gives each guesser its endings, and each ending a model: a word of the lexicon
//! whose forms the name imitates. Within a guesser, only the longest ending that fits counts.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::cells;
use super::letter_classes::LetterClasses;
use super::name_type::name_types;
use crate::phrase::{Endings, File};
use crate::source::rows::{self, Row};
use crate::{Analyzer, Diagnostic, Diagnostics, Features, Tag, TagPattern, Tagset};

const FILE: &str = "name-endings.tsv";
const SHAPES: [(&str, &str); 5] = [
    LetterClasses::SHAPE,
    (
        "guesser",
        "the kinds of names that it guesses, or `-`; their tags",
    ),
    (
        "sure",
        "kinds, tags, a model such as stem-ending, a cost, endings",
    ),
    (
        "doubtful",
        "kinds, tags, a model such as stem-ending, a cost, endings",
    ),
    ("none", "endings"),
];
/// Before an ending, it asks for the whole word.
const START: &str = "^";
/// Alone, it is the ending of every word.
const ANY_ENDING: &str = "*";
const SHORTEST_STEM: usize = 1;

/// A known word that names imitate.
#[derive(Debug)]
pub(super) struct Model {
    pub(super) name_types: Features,
    pub(super) cost: u32,
    pub(super) is_doubtful: bool,
    /// The part of the model that a name has too, and that its forms replace.
    pub(super) ending: String,
    stem: String,
    tags: TagPattern,
    /// Found on first use, which keeps the start quick.
    cells: OnceLock<Vec<(Tag, String)>>,
    headword_tags: OnceLock<Vec<Tag>>,
}

impl Model {
    /// Each tag with the ending that it has; nothing if the lexicon lacks the model.
    pub(super) fn cells(&self, analyzer: &Analyzer) -> &[(Tag, String)] {
        self.cells
            .get_or_init(|| self.find_cells(analyzer).unwrap_or_default())
    }

    /// The tags of the cells that have the model's own ending.
    fn headword_tags(&self, analyzer: &Analyzer) -> &[Tag] {
        self.headword_tags.get_or_init(|| {
            let cells = self.cells(analyzer).iter();
            let own = cells.filter(|(_, ending)| *ending == self.ending);
            own.map(|(tag, _)| *tag).collect()
        })
    }

    fn find_cells(&self, analyzer: &Analyzer) -> Option<Vec<(Tag, String)>> {
        let mut worker = analyzer.clone().with_guesser(false).worker();
        let spelled = format!("{}{}", self.stem, self.ending);
        let readings = worker
            .analyze(&spelled)
            .filter(|it| self.tags.matches(it.tag));
        let lemma = readings
            .min_by_key(|it| it.lemma != spelled)?
            .lemma
            .to_owned();
        let forms = worker.generate(&lemma, &self.tags).ok()?;
        let cells = forms.filter_map(|it| Some((it.tag, it.form.strip_prefix(&self.stem)?.into())));
        Some(cells.collect())
    }
}

/// The numbers of a model and of those of its cells that have one ending.
#[derive(Debug)]
struct ModelCells {
    model: usize,
    cells: Vec<usize>,
}

#[derive(Debug)]
pub(super) struct Guesser {
    name_types: Features,
    tags: TagPattern,
    /// The numbers of the models for each ending.
    endings: Endings<Vec<usize>>,
    whole_words: FxHashMap<String, Vec<usize>>,
    models: std::ops::Range<usize>,
    /// For the ending of each other form than a headword, the models that have it.
    other_forms: OnceLock<Endings<Vec<ModelCells>>>,
}

impl Guesser {
    /// Whether a reading of the lexicon is of the kind that this guesser is for.
    pub(super) fn is_for(&self, tag: Tag, features: Features) -> bool {
        (self.name_types.is_empty() || self.name_types.meets(features)) && self.tags.matches(tag)
    }

    /// The models for the longest ending that a word in small letters has.
    pub(super) fn models_for(&self, lowercased: &str) -> &[usize] {
        let whole = self.whole_words.get(lowercased);
        let found = whole.or_else(|| self.endings.of(lowercased).last());
        found.map_or(&[], Vec::as_slice)
    }
}

/// A word as one form of a name that imitates a model.
pub(super) struct Guess<'g> {
    pub(super) model: usize,
    pub(super) tag: Tag,
    /// The word without the ending of this form.
    pub(super) stem: &'g str,
}

#[derive(Debug, Default)]
pub(super) struct NameGuessers {
    pub(super) guessers: Vec<Guesser>,
    pub(super) models: Vec<Model>,
    classes: LetterClasses,
    /// What messages call the file.
    file: String,
}

impl NameGuessers {
    /// A language without the file guesses no names.
    pub(super) fn of(analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        let mut all = Self::default();
        if let Ok(file) = File::of_language(analyzer, FILE) {
            let take = |row: &Row<'_>| all.take(row, analyzer.tagset());
            rows::read(&file.name, &file.text, "name-endings", take)?;
            all.file = file.name;
        }
        Ok(all)
    }

    fn take(&mut self, row: &Row<'_>, tagset: &Tagset) -> Result<(), Diagnostic> {
        match row.cells[..] {
            ["letters", name, members] => {
                (self.classes.declare(name, members)).map_err(|cause| row.mistake(1, cause))
            }
            ["guesser", _, _] => {
                self.guessers.push(Guesser {
                    name_types: name_types(tagset, row, 1)?,
                    tags: cells::tags(tagset, row, 2)?,
                    endings: Endings::default(),
                    whole_words: FxHashMap::default(),
                    models: self.models.len()..self.models.len(),
                    other_forms: OnceLock::new(),
                });
                Ok(())
            }
            ["none", _] => self.enter_endings(row, None),
            [certainty @ ("sure" | "doubtful"), _, _, _, _, _] => {
                let (stem, ending) = cells::model(row, 3)?;
                self.models.push(Model {
                    name_types: name_types(tagset, row, 1)?,
                    cost: cells::cost(row, 4)?,
                    is_doubtful: certainty == "doubtful",
                    ending: ending.to_owned(),
                    stem: stem.to_owned(),
                    tags: cells::tags(tagset, row, 2)?,
                    cells: OnceLock::new(),
                    headword_tags: OnceLock::new(),
                });
                self.enter_endings(row, Some(self.models.len() - 1))
            }
            _ => Err(row.misshapen(&SHAPES)),
        }
    }

    /// Files the endings in the row's last cell under the latest guesser.
    fn enter_endings(&mut self, row: &Row<'_>, model: Option<usize>) -> Result<(), Diagnostic> {
        let cell = row.cells.len() - 1;
        let no_guesser = || row.mistake(0, "a `guesser` line must come first");
        let guesser = self.guessers.last_mut().ok_or_else(no_guesser)?;
        guesser.models.end = self.models.len();
        let replaced = model.map_or("", |model| &self.models[model].ending);
        let endings = self.classes.spell_out(row.cells[cell]);
        for mut ending in endings.map_err(|cause| row.mistake(cell, cause))? {
            if ending == ANY_ENDING {
                ending.clear();
            }
            if !ending.ends_with(replaced) {
                let message = format!("`{ending}` does not end in the model's `{replaced}`");
                return Err(row.mistake(cell, message));
            }
            let models = match ending.strip_prefix(START) {
                Some(word) => guesser.whole_words.entry(word.to_owned()).or_default(),
                None => guesser.endings.entry(&ending),
            };
            models.extend(model);
        }
        Ok(())
    }

    /// A warning for each model that the lexicon does not have with its tags.
    pub(super) fn missing_models(&self, analyzer: &Analyzer) -> impl Iterator<Item = Diagnostic> {
        let is_missing = |it: &&Model| it.headword_tags(analyzer).is_empty();
        self.models.iter().filter(is_missing).map(
            |Model {
                 stem, ending, tags, ..
             }| {
                let message =
                    format!("the lexicon has no model `{stem}{ending}` with the tags {tags}");
                Diagnostic::in_file(&self.file, message).into_warning()
            },
        )
    }

    /// Reads a name as it stands in a dictionary, in each cell that has this very form.
    pub(super) fn as_headword<'n>(
        &self,
        analyzer: &Analyzer,
        models: &[usize],
        name: &'n str,
        mut found: impl FnMut(Guess<'n>),
    ) {
        for &number in models {
            let model = &self.models[number];
            let Some(stem) = stem_before(name, &model.ending) else {
                continue;
            };
            for &tag in model.headword_tags(analyzer) {
                found(Guess {
                    model: number,
                    tag,
                    stem,
                });
            }
        }
    }

    /// Reads a word as another form of a name that the guesser would decline so.
    pub(super) fn as_other_form<'n>(
        &self,
        analyzer: &Analyzer,
        guesser: &Guesser,
        (name, lowercased): (&'n str, &str),
        mut found: impl FnMut(Guess<'n>),
    ) {
        let by_ending = (guesser.other_forms).get_or_init(|| self.other_forms(analyzer, guesser));
        let (mut fitting, mut headword) = (Vec::new(), String::new());
        for ModelCells {
            model: number,
            cells,
        } in by_ending.of(name).flatten()
        {
            let model = &self.models[*number];
            let ending = &model.cells(analyzer)[cells[0]].1;
            let stems = stem_before(name, ending).zip(stem_before(lowercased, ending));
            let Some((stem, small_stem)) = stems else {
                continue;
            };
            headword.clear();
            headword.extend([small_stem, &model.ending]);
            if guesser.models_for(&headword).contains(number) {
                fitting.extend(cells.iter().map(|&cell| (*number, cell, stem)));
            }
        }
        fitting.sort_unstable_by_key(|&(model, cell, _)| (model, cell));
        for (model, cell, stem) in fitting {
            let tag = self.models[model].cells(analyzer)[cell].0;
            found(Guess { model, tag, stem });
        }
    }

    fn other_forms(&self, analyzer: &Analyzer, guesser: &Guesser) -> Endings<Vec<ModelCells>> {
        let mut by_ending: Endings<Vec<ModelCells>> = Endings::default();
        for model in guesser.models.clone() {
            let cells = self.models[model].cells(analyzer).iter().enumerate();
            for (cell, (_, ending)) in cells.filter(|(_, it)| it.1 != self.models[model].ending) {
                let having = by_ending.entry(ending);
                match having.last_mut().filter(|last| last.model == model) {
                    Some(last) => last.cells.push(cell),
                    None => having.push(ModelCells {
                        model,
                        cells: vec![cell],
                    }),
                }
            }
        }
        by_ending
    }
}

fn stem_before<'n>(name: &'n str, ending: &str) -> Option<&'n str> {
    name.strip_suffix(ending)
        .filter(|stem| stem.len() >= SHORTEST_STEM)
}
