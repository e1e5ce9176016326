//! Tables of suffixes, with a checked tag for each form.

use std::sync::Arc;

use super::plan::PartPlan;
use crate::source::language::Language;
use crate::source::paradigm::{ABSENT, Part, Table, Variant};
use crate::source::problem::{Problem, Scalar};
use crate::tag::{Tag, Tagset};

#[derive(Debug, Default)]
pub(super) struct TableSpec {
    template: Option<Template>,
    pub(super) cells: Arc<Vec<CellSpec>>,
    /// They include those that it requires.
    pub(super) prefixes: u8,
    pub(super) required: u8,
    pub(super) register: Option<u8>,
}

#[derive(Clone, Debug)]
pub struct CellSpec {
    pub key: Arc<str>,
    /// Before any register marks it.
    pub tag: Tag,
    pub forms: Vec<FormSpec>,
    pub takes_prefixes: bool,
}

#[derive(Clone, Debug)]
pub struct FormSpec {
    pub letters: Arc<str>,
    /// Whether `letters` is the whole form, and not a suffix.
    pub is_whole: bool,
    pub tag: Tag,
}

impl CellSpec {
    pub(super) fn new(
        key: &Scalar,
        tag: Tag,
        variants: &[Variant],
        usual_register: Option<u8>,
        tagset: &Tagset,
    ) -> Result<Self, Problem> {
        let form = |variant: &Variant| {
            let own = variant
                .register
                .as_ref()
                .map(|name| register(name, tagset))
                .transpose()?;
            let mut tag = tag;
            if let Some((at, value)) = tagset.register_position.zip(own.or(usual_register)) {
                tag.set(at, value);
            }
            Ok(FormSpec {
                letters: Arc::clone(&variant.letters),
                is_whole: false,
                tag,
            })
        };
        let forms = variants.iter().map(form).collect::<Result<_, Problem>>()?;
        Ok(Self {
            key: Arc::clone(&key.text),
            tag,
            forms,
            takes_prefixes: true,
        })
    }

    /// `S3`, `past.YS` or `infinitive`.
    pub fn name_in(&self, part: &PartPlan) -> String {
        let dot = if part.name.is_empty() || self.key.is_empty() {
            ""
        } else {
            "."
        };
        [&*part.name, dot, &self.key].concat()
    }
}

pub(super) fn register(name: &Scalar, tagset: &Tagset) -> Result<u8, Problem> {
    let known = || tagset.registers.iter().map(|(name, _)| name.as_str());
    tagset
        .register(name)
        .ok_or_else(|| name.unknown("register", known()))
}

pub(super) fn prefix_mask(names: &[Scalar], language: &Language) -> Result<u8, Problem> {
    (names.iter()).try_fold(0, |mask, name| {
        Ok(mask | 1 << language.prefixes.find("prefix", name)?)
    })
}

pub(super) fn required_mask(names: &[Scalar], language: &Language) -> Result<u8, Problem> {
    let is_in_lemma = |name: &&Scalar| language.prefixes.get(name).is_some_and(|it| it.in_lemma);
    match names.iter().find(is_in_lemma) {
        Some(name) => Err(name.problem(format!(
            "`{}` stays in the lemma, so no cell can require it",
            name.text
        ))),
        None => prefix_mask(names, language),
    }
}

impl TableSpec {
    /// Notes every faulty cell in `problems`, and leaves it out. A row of the wrong length fails
    /// the whole table, since every word would otherwise be blamed for the cells that it lacks.
    pub(super) fn new(
        part: &Part,
        language: &Language,
        problems: &mut Vec<Problem>,
    ) -> Result<Self, Problem> {
        let tagset = &language.tagset;
        let mut table = Table::default();
        if let Some(name) = &part.table.endings {
            table.merge_cells(&language.endings[language.endings.find("endings", name)?]);
        }
        table.merge_cells(&part.table);
        let required = required_mask(table.requires.as_deref().unwrap_or_default(), language)?;
        let mut spec = Self {
            required,
            template: table
                .tag
                .as_ref()
                .map(|tag| Template::parse(tag, tagset))
                .transpose()?,
            cells: Arc::default(),
            prefixes: prefix_mask(table.prefixes.as_deref().unwrap_or_default(), language)?
                | required,
            register: (part.register.as_ref().filter(|name| &***name != ABSENT))
                .map(|name| register(name, tagset))
                .transpose()?,
        };
        let mut cells = Vec::new();
        let mut bad_row = None;
        for cell in table.cells.iter() {
            if let Err(problem) = spec.check_row(&cell.key, cell.row_length, tagset) {
                problems.extend(bad_row.replace(problem));
                continue;
            }
            let checked = spec.tag_of(&cell.key, tagset).and_then(|tag| {
                CellSpec::new(&cell.key, tag, &cell.variants, spec.register, tagset)
            });
            match checked {
                Ok(cell) => cells.push(cell),
                Err(problem) => problems.push(problem),
            }
        }
        if let Some(problem) = bad_row {
            return Err(problem);
        }
        if let Some(Template { tag, open }) = &spec.template
            && open.is_empty()
            && table.cells.iter().all(|cell| !cell.key.is_empty())
        {
            let bare_stem = [Variant {
                letters: Arc::default(),
                register: None,
            }];
            cells.insert(
                0,
                CellSpec::new(&Scalar::default(), *tag, &bare_stem, spec.register, tagset)?,
            );
        }
        spec.cells = Arc::new(cells);
        Ok(spec)
    }

    fn check_row(
        &self,
        key: &Scalar,
        length: Option<usize>,
        tagset: &Tagset,
    ) -> Result<(), Problem> {
        let last = self
            .template
            .as_ref()
            .and_then(|template| template.open.last());
        let Some((length, position)) = length.zip(last.map(|&at| &tagset.positions[at])) else {
            return Ok(());
        };
        if length == position.numbered() {
            return Ok(());
        }
        let (expected, name) = (position.numbered(), &position.name);
        let problem = key.problem(format!(
            "expected {expected} cells in this row, one for each {name}, found {length}"
        ));
        Err(problem.help("write an empty suffix as \"\" and a missing cell as \"-\""))
    }

    pub(super) fn tag_of(&self, key: &Scalar, tagset: &Tagset) -> Result<Tag, Problem> {
        let checked = |text: &str| {
            tagset
                .tag(text)
                .map_err(|error| key.problem(error.to_string()))
        };
        let length = key.chars().count();
        match &self.template {
            Some(Template { tag, open }) if open.len() == length => {
                let mut text: Vec<char> = tag.as_str().chars().collect();
                open.iter()
                    .zip(key.chars())
                    .for_each(|(&at, value)| text[at] = value);
                checked(&String::from_iter(text))
            }
            _ if length == tagset.positions.len() => checked(key),
            Some(Template { open, .. }) => {
                let names: Vec<&str> = open.iter().map(|&at| &*tagset.positions[at].name).collect();
                let problem = key.problem(format!("the cell `{}` does not fit the tag", key.text));
                Err(problem.help(match names.is_empty() {
                    true => {
                        "the tag has no `{position}`, so write just `suffixes: letters`".to_owned()
                    }
                    false => format!("expected one character for each of: {}", names.join(", ")),
                }))
            }
            None => Err(key.problem("these suffixes need a `tag`")),
        }
    }

    pub(super) fn first_suffix(&self) -> &str {
        self.cells
            .iter()
            .find_map(|cell| cell.forms.first())
            .map_or("", |form| &form.letters)
    }
}

/// A tag with `{position}` in the places that the cells fill.
#[derive(Debug)]
struct Template {
    tag: Tag,
    open: Vec<usize>,
}

impl Template {
    fn parse(source: &Scalar, tagset: &Tagset) -> Result<Self, Problem> {
        let (mut text, mut open, mut rest) = (String::new(), Vec::new(), &**source);
        while let Some((before, (name, after))) = rest
            .split_once('{')
            .and_then(|(before, inside)| Some((before, inside.split_once('}')?)))
        {
            text.push_str(before);
            let unknown =
                || Scalar::new(name, source.place).unknown("position", tagset.positions());
            let (at, found) = (
                tagset.position(name).ok_or_else(unknown)?,
                text.chars().count(),
            );
            if at != found {
                return Err(source.problem(format!(
                    "`{name}` is position {}, but stands in position {}",
                    at + 1,
                    found + 1
                )));
            }
            text.push(
                tagset.positions[at]
                    .values
                    .first()
                    .map_or('-', |(value, _)| char::from(*value)),
            );
            open.push(at);
            rest = after;
        }
        text.push_str(rest);
        let tag = tagset
            .tag(&text)
            .map_err(|error| source.problem(error.to_string().replacen(&text, source, 1)))?;
        Ok(Self { tag, open })
    }
}
