//! Paradigms as they are written, and how one is laid over another.

use std::sync::Arc;

use super::features::Setting;
use super::keys::{DERIVATION_KEYS, OPTION_KEYS, PARADIGM_KEYS, PART_KEYS, STEM_KEYS, TABLE_KEYS};
use super::problem::{Problem, Scalar};
use super::reader::{Fields, Reader};
use super::yaml::Node;

/// The highest frequency class, and so the highest cost.
pub const COMMONEST: u8 = 15;
/// A cell, part, derivation or option that is not there.
pub const ABSENT: &str = "-";
/// Bytes of a suffix, lemma or any other run of letters.
pub const LONGEST_WORD: usize = 200;

/// A paradigm, or an option of one.
#[derive(Clone, Debug, Default)]
pub struct Paradigm {
    pub name: Scalar,
    pub like: Option<Scalar>,
    pub symbol: Option<Scalar>,
    pub lemma: Option<Scalar>,
    pub ending: Option<Vec<Scalar>>,
    pub fits: Option<Scalar>,
    pub closed: Option<bool>,
    pub template: bool,
    pub alternations: Option<Vec<Scalar>>,
    pub table: Table,
    pub parts: Vec<Arc<Part>>,
    pub derives: Vec<Arc<Part>>,
    pub options: Vec<Arc<Paradigm>>,
    /// A later one wins.
    pub switches: Vec<Switch>,
    /// A later one wins.
    pub features: Vec<Setting>,
    pub examples: Vec<Example>,
    pub removed: bool,
}

/// A name under `with` or `without`, or on a lexicon line as `name` or `-name`.
#[derive(Clone, Debug)]
pub struct Switch {
    pub name: Scalar,
    pub is_on: bool,
}

impl Switch {
    pub fn on(name: Scalar) -> Self {
        Self { name, is_on: true }
    }

    pub fn off(name: Scalar) -> Self {
        Self { name, is_on: false }
    }
}

/// A part or a derivation: a way to build a stem, and what follows it.
#[derive(Clone, Debug, Default)]
pub struct Part {
    pub name: Scalar,
    pub from: Option<Scalar>,
    pub add: Option<Scalar>,
    pub change: Option<Vec<Scalar>>,
    pub alternations: Option<Vec<Scalar>>,
    pub optional: Option<bool>,
    pub register: Option<Scalar>,
    pub table: Table,
    pub paradigm: Option<Scalar>,
    pub repeat: Option<Scalar>,
    pub cost: Option<u8>,
    pub features: Vec<Setting>,
    /// The features of the base that the derived word has too.
    pub keeps: Option<Vec<Scalar>>,
    pub removed: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Table {
    pub endings: Option<Scalar>,
    pub tag: Option<Scalar>,
    pub prefixes: Option<Vec<Scalar>>,
    /// The prefixes that every cell must have.
    pub requires: Option<Vec<Scalar>>,
    pub cells: Arc<Vec<Cell>>,
}

#[derive(Clone, Debug)]
pub struct Cell {
    pub key: Scalar,
    /// None for a missing cell.
    pub variants: Arc<[Variant]>,
    /// The length of the list that it was written in.
    pub row_length: Option<usize>,
}

#[derive(Clone, Debug)]
pub struct Variant {
    pub letters: Arc<str>,
    pub register: Option<Scalar>,
}

#[derive(Clone, Debug)]
pub struct Example {
    /// A lemma and the rest of its lexicon line, without the paradigm.
    pub line: Scalar,
    /// Cells or derivations, each with its expected form.
    pub forms: Vec<(Scalar, Scalar)>,
}

fn replace<T: Clone>(old: &mut Option<T>, new: &Option<T>) {
    if new.is_some() {
        old.clone_from(new);
    }
}

/// Merges each of `new` into the one of `old` with the same name, or else appends it.
fn merge_named<T: Clone>(
    old: &mut Vec<T>,
    new: &[T],
    name: impl Fn(&T) -> &str,
    merge: impl Fn(&mut T, &T),
) {
    for item in new {
        match old.iter_mut().find(|known| name(known) == name(item)) {
            Some(known) => merge(known, item),
            None => old.push(item.clone()),
        }
    }
}

impl Paradigm {
    /// Lays a child or an option over this paradigm.
    pub fn merge(&mut self, over: &Self) {
        replace(&mut self.symbol, &over.symbol);
        replace(&mut self.lemma, &over.lemma);
        replace(&mut self.ending, &over.ending);
        replace(&mut self.fits, &over.fits);
        replace(&mut self.closed, &over.closed);
        replace(&mut self.alternations, &over.alternations);
        self.table.merge(&over.table);
        for (old, new) in [
            (&mut self.parts, &over.parts),
            (&mut self.derives, &over.derives),
        ] {
            merge_named(
                old,
                new,
                |part| &part.name,
                |old, new| Arc::make_mut(old).merge(new),
            );
        }
        merge_named(
            &mut self.options,
            &over.options,
            |option| &option.name,
            |old, new| match old.removed || new.removed {
                true => *old = Arc::clone(new),
                false => Arc::make_mut(old).merge(new),
            },
        );
        self.switches.extend_from_slice(&over.switches);
        self.features.extend_from_slice(&over.features);
        self.name = over.name.clone();
    }

    pub fn option(&self, name: &str) -> Option<&Arc<Self>> {
        self.options
            .iter()
            .find(|option| &*option.name == name && !option.removed)
    }
}

impl Part {
    fn merge(&mut self, over: &Self) {
        if self.removed || over.removed {
            *self = over.clone();
            return;
        }
        replace(&mut self.from, &over.from);
        replace(&mut self.add, &over.add);
        replace(&mut self.change, &over.change);
        replace(&mut self.alternations, &over.alternations);
        replace(&mut self.optional, &over.optional);
        replace(&mut self.register, &over.register);
        replace(&mut self.paradigm, &over.paradigm);
        replace(&mut self.repeat, &over.repeat);
        replace(&mut self.cost, &over.cost);
        replace(&mut self.keeps, &over.keeps);
        self.features.extend_from_slice(&over.features);
        self.table.merge(&over.table);
    }
}

impl Table {
    pub fn merge(&mut self, over: &Self) {
        if over.endings.is_some() {
            *self = over.clone();
        } else {
            self.merge_cells(over);
        }
    }

    pub fn merge_cells(&mut self, over: &Self) {
        replace(&mut self.tag, &over.tag);
        replace(&mut self.prefixes, &over.prefixes);
        replace(&mut self.requires, &over.requires);
        if self.cells.is_empty() {
            self.cells = Arc::clone(&over.cells);
        } else if !over.cells.is_empty() {
            let cells = Arc::make_mut(&mut self.cells);
            merge_named(cells, &over.cells, |cell| &cell.key, Cell::clone_from);
        }
    }
}

/// Reads `ého | ýho (colloquial)`.
pub fn parse_variants(source: &Scalar) -> Result<Arc<[Variant]>, Problem> {
    if source.trim() == ABSENT {
        return Ok(Arc::default());
    }
    let variant = |text: &str| {
        let marked = text
            .trim()
            .strip_suffix(')')
            .and_then(|text| text.split_once('('));
        let letters = Scalar::new(
            marked.map_or(text, |(letters, _)| letters).trim(),
            source.place,
        );
        Ok(Variant {
            letters: parse_letters(&letters)?.text,
            register: marked.map(|(_, register)| Scalar::new(register.trim(), source.place)),
        })
    };
    source.split('|').map(variant).collect()
}

fn parse_letters(source: &Scalar) -> Result<Scalar, Problem> {
    match &**source {
        "∅" | "\"\"" => Ok(Scalar::new("", source.place)),
        text if text.len() > LONGEST_WORD => {
            Err(source.problem(format!("this is longer than {LONGEST_WORD} bytes")))
        }
        text if text.contains(|letter: char| letter.is_whitespace() || "()".contains(letter)) => {
            Err(source
                .problem(format!("expected letters, found `{text}`"))
                .help("put commas between cells, and write variants as `a | u (variant)`"))
        }
        _ => Ok(source.clone()),
    }
}

fn is_absent(node: &Node) -> bool {
    matches!(node, Node::Text(text) if &**text == ABSENT)
}

impl Reader {
    pub(super) fn paradigm(&mut self, name: &Scalar, node: &Node) -> Paradigm {
        let fields = self.fields(node, &[OPTION_KEYS, TABLE_KEYS, PARADIGM_KEYS]);
        let options = self.entries(fields.get("options")).into_iter();
        let examples = self.entries(fields.get("examples")).into_iter();
        Paradigm {
            like: self.text_of(&fields, "like"),
            template: self.flag_of(&fields, "template").unwrap_or(false),
            options: options
                .map(|(name, node)| Arc::new(self.option(name, node)))
                .collect(),
            examples: examples
                .map(|(line, forms)| self.example(line, forms))
                .collect(),
            ..self.body(name, &fields)
        }
    }

    fn option(&mut self, name: &Scalar, node: &Node) -> Paradigm {
        if is_absent(node) {
            return Paradigm {
                name: name.clone(),
                removed: true,
                ..Paradigm::default()
            };
        }
        let fields = self.fields(node, &[OPTION_KEYS, TABLE_KEYS]);
        self.body(name, &fields)
    }

    fn example(&mut self, line: &Scalar, forms: &Node) -> Example {
        let forms = (self.entries(Some(forms)).into_iter())
            .filter_map(|(cell, form)| Some((cell.clone(), self.text(form)?)));
        Example {
            line: line.clone(),
            forms: forms.collect(),
        }
    }

    /// What paradigms and options have in common.
    fn body(&mut self, name: &Scalar, fields: &Fields<'_>) -> Paradigm {
        let with = self.texts_of(fields, "with").unwrap_or_default();
        let without = self.texts_of(fields, "without").unwrap_or_default();
        let mut switches: Vec<Switch> = with.into_iter().map(Switch::on).collect();
        switches.extend(without.into_iter().map(Switch::off));
        let ending = self.texts_of(fields, "ending").map(|endings| {
            endings
                .iter()
                .filter_map(|ending| self.note(parse_letters(ending)))
                .collect()
        });
        Paradigm {
            name: name.clone(),
            symbol: self.symbol(fields),
            lemma: self.text_of(fields, "lemma"),
            ending,
            fits: self.text_of(fields, "fits"),
            closed: self.flag_of(fields, "closed"),
            alternations: self.texts_of(fields, "alternations"),
            table: self.table(fields),
            parts: self.parts(fields.get("parts"), &[STEM_KEYS, PART_KEYS, TABLE_KEYS]),
            derives: self.parts(fields.get("derives"), &[STEM_KEYS, DERIVATION_KEYS]),
            switches,
            features: self.feature_settings(fields.get("features")),
            ..Paradigm::default()
        }
    }

    pub(super) fn symbol(&mut self, fields: &Fields<'_>) -> Option<Scalar> {
        let symbol = self.text_of(fields, "symbol")?;
        if symbol.is_empty() || !symbol.chars().all(char::is_alphanumeric) {
            self.problems
                .push(symbol.problem("a symbol is made of letters and digits"));
        }
        Some(symbol)
    }

    fn parts(&mut self, node: Option<&Node>, keys: &[&[&str]]) -> Vec<Arc<Part>> {
        let entries = self.entries(node).into_iter();
        entries
            .map(|(name, node)| Arc::new(self.part(name, node, keys)))
            .collect()
    }

    fn part(&mut self, name: &Scalar, node: &Node, keys: &[&[&str]]) -> Part {
        let part = Part {
            name: name.clone(),
            ..Part::default()
        };
        if is_absent(node) {
            return Part {
                removed: true,
                ..part
            };
        }
        if let Node::Text(_) = node {
            return Part {
                add: self.letters(Some(node)),
                ..part
            };
        }
        let fields = self.fields(node, keys);
        Part {
            from: self.text_of(&fields, "from"),
            add: self.letters(fields.get("add")),
            change: self.texts_of(&fields, "change"),
            alternations: self.texts_of(&fields, "alternations"),
            optional: self.flag_of(&fields, "optional"),
            register: self.text_of(&fields, "register"),
            table: self.table(&fields),
            paradigm: self.text_of(&fields, "paradigm"),
            features: self.feature_settings(fields.get("features")),
            keeps: self.texts_of(&fields, "keeps"),
            repeat: self.letters(fields.get("repeat")),
            cost: fields
                .get("cost")
                .and_then(|cost| self.number(cost, COMMONEST)),
            ..part
        }
    }

    pub(super) fn letters(&mut self, node: Option<&Node>) -> Option<Scalar> {
        let text = self.text(node?)?;
        self.note(parse_letters(&text))
    }

    pub(super) fn table(&mut self, fields: &Fields<'_>) -> Table {
        Table {
            endings: self.text_of(fields, "endings"),
            tag: self.text_of(fields, "tag"),
            prefixes: self.texts_of(fields, "prefixes"),
            requires: self.texts_of(fields, "requires"),
            cells: Arc::new(
                fields
                    .get("suffixes")
                    .map(|node| self.cells(node))
                    .unwrap_or_default(),
            ),
        }
    }

    fn cells(&mut self, node: &Node) -> Vec<Cell> {
        let mut written = Vec::new();
        if let Node::Text(only) = node {
            written.push((Scalar::new("", only.place), node, None));
        } else {
            for (key, node) in self.entries(Some(node)) {
                let Node::List(_, row) = node else {
                    written.push((key.clone(), node, None));
                    continue;
                };
                if row.is_empty() {
                    self.problems.push(key.problem("this row has no cells"));
                }
                written.extend((1..).zip(row).map(|(number, node): (usize, _)| {
                    (
                        Scalar::new(&format!("{}{number}", key.text), key.place),
                        node,
                        Some(row.len()),
                    )
                }));
            }
        }
        let mut cells = Vec::new();
        let mut seen = rustc_hash::FxHashSet::default();
        for (key, node, row_length) in written {
            if !seen.insert(Arc::clone(&key.text)) {
                self.problems
                    .push(key.problem(format!("duplicate cell `{}`", key.text)));
            }
            let variants = self
                .text(node)
                .and_then(|text| self.note(parse_variants(&text)));
            cells.extend(variants.map(|variants| Cell {
                key,
                variants,
                row_length,
            }));
        }
        cells
    }
}
