//! Makes a parsed lemma's forms, by putting other suffixes and prefixes into its tree.

use rustc_hash::FxHashMap;

use crate::data::Data;
use crate::image::records::Span;
use crate::image::{Image, subsets};
use crate::morph::parser::{Completion, Found, Parser, Word};
use crate::morph::reading::Origin;
use crate::source::formation::Formation;
use crate::tag::{Features, Tag, TagPattern};

/// The inflector forgets all that it remembers when it has this many tags.
const MOST_REMEMBERED: usize = 1 << 14;

/// One of a table's forms, after some prefixes.
#[derive(Clone, Copy)]
struct Choice {
    /// The form's place in its table.
    form: u32,
    prefixes: u8,
}

/// All that the choices for a complete tag depend on.
#[derive(PartialEq, Eq, Hash)]
struct Question {
    tag: u128,
    layout: u32,
    layer: u8,
    lemma_prefixes: u8,
}

/// It remembers where complete tags were found, which spares the search through hundreds of cells.
#[derive(Default)]
pub(super) struct Inflector {
    answers: FxHashMap<Question, Span>,
    choices: Vec<Choice>,
}

impl Inflector {
    /// Adds to the parser's readings the forms of each of its parses whose tags match.
    pub(super) fn inflect_all(
        &mut self,
        parser: &mut Parser,
        data: &Data,
        typed: Word,
        tags: &TagPattern,
    ) {
        if let Some(exact) = tags.complete()
            && parser.readings.is_empty()
        {
            for_each_word(parser, data, typed, tags, |word| {
                for &choice in self.exact_choices(word, tags, exact) {
                    word.add_form(choice);
                }
            });
            if !parser.readings.is_empty() {
                return;
            }
        }
        for_each_word(parser, data, typed, tags, |word| word.add_matching(tags));
        // A clitic is added only for a request that spells out its mark.
        let is_asked = |&(position, value): &(usize, u8)| tags.only_value(position) == Some(value);
        for rule in &data.image().language.formations {
            if !rule.clitic.is_empty()
                && parser.readings.is_empty()
                && rule.sets.iter().all(is_asked)
            {
                for_each_word(parser, data, typed, tags, |word| {
                    word.add_with_clitic(rule, tags)
                });
            }
        }
    }

    /// The forms with the very tag that `tags` spells out.
    #[inline]
    fn exact_choices(&mut self, word: &Lexeme<'_>, tags: &TagPattern, exact: Tag) -> &[Choice] {
        if self.answers.len() >= MOST_REMEMBERED {
            self.answers.clear();
            self.choices.clear();
        }
        let opening = word.parser.chart.opening_of(word.parse.edge);
        let question = Question {
            tag: u128::from_ne_bytes(exact.0.0),
            layout: word.image.table(word.table).layout,
            layer: opening.layer,
            lemma_prefixes: opening.prefixes,
        };
        let answer = self.answers.entry(question).or_insert_with(|| {
            let start = self.choices.len();
            let all = matching(word.image, word.table, opening.prefixes, tags);
            let exact_ones = all.filter(|(_, tag)| *tag == exact);
            self.choices.extend(exact_ones.map(|(choice, _)| choice));
            Span::new(start, self.choices.len() - start)
        });
        &self.choices[answer.range()]
    }
}

/// Lets `inflect` add the forms of each parse, and drops those that a homonym has given already.
#[inline]
fn for_each_word(
    parser: &mut Parser,
    data: &Data,
    typed: Word,
    tags: &TagPattern,
    mut inflect: impl FnMut(&mut Lexeme<'_>),
) {
    for at in 0..parser.chart.completions.len() {
        let parse = parser.chart.completions[at];
        let earlier = parser.readings.len();
        let mut word = Lexeme::new(parser, data, typed, parse);
        if tags.admits(word.features) {
            inflect(&mut word);
        }
        let text = &parser.chart.text;
        for at in (earlier..parser.readings.len()).rev() {
            let new = parser.readings[at];
            let is_same =
                |old: &&mut Found| old.tag == new.tag && text.get(old.form) == text.get(new.form);
            if let Some(same) = parser.readings[..earlier].iter_mut().find(is_same) {
                same.features = same.features.union(new.features);
                parser.readings.remove(at);
            }
        }
    }
}

/// One parse of a lemma, whose forms are being added to the parser's readings.
pub(super) struct Lexeme<'l> {
    parser: &'l mut Parser,
    image: &'l Image,
    typed: Word,
    parse: Completion,
    table: u32,
    lemma: Span,
    lemma_cell: u32,
    features: Features,
    /// The rule that forms the word, if one does.
    rule: Option<&'l Formation>,
}

impl<'l> Lexeme<'l> {
    #[inline]
    pub(super) fn new(
        parser: &'l mut Parser,
        data: &'l Data,
        typed: Word,
        parse: Completion,
    ) -> Self {
        let chart = &mut parser.chart;
        let opening = *chart.opening_of(parse.edge);
        let image = data.layer(opening.layer);
        let class = chart.class_of(image, &parse);
        let lemma = if chart.has_lemma_suffix(image, &parse) {
            opening.word
        } else {
            let suffix = image.text(class.lemma_suffix);
            chart.spell(image, parse.edge, opening.prefixes, suffix)
        };
        Self {
            rule: chart.rule_of(data, parse.edge),
            features: chart.features_of(data, &parse),
            parser,
            image,
            typed,
            parse,
            table: class.table,
            lemma,
            lemma_cell: class.lemma_cell,
        }
    }

    pub(super) fn add_matching(&mut self, tags: &TagPattern) {
        let own_prefixes = self.parser.chart.opening_of(self.parse.edge).prefixes;
        let tagset = &self.image.language.tagset;
        // An acronym has no other forms to give.
        let gives_all = tagset.is_on_request(Tag(self.image.cell(self.lemma_cell).tag));
        for (choice, tag) in matching(self.image, self.table, own_prefixes, tags) {
            if gives_all || !tagset.is_on_request(tag) || tags.asks_for_register(tagset, tag) {
                self.add_form(choice);
            }
        }
    }

    fn add_with_clitic(&mut self, clitic: &Formation, tags: &TagPattern) {
        let image = self.image;
        let chart = &self.parser.chart;
        let (entry, class) = chart.entry(image, self.parse.edge);
        let host = &clitic.head;
        if self.rule.is_some()
            || !host.admits_features(class.features)
            || !host.admits_lemma(&entry)
        {
            return;
        }
        let own_prefixes = chart.opening_of(self.parse.edge).prefixes;
        for (choice, tag) in choices(
            image,
            self.table,
            own_prefixes,
            usable_prefixes(image, tags),
        ) {
            if host.admits_tag(tag) && tags.matches(clitic.marked(tag)) {
                self.add_spelled(choice, Some(clitic));
            }
        }
    }

    #[inline]
    fn add_form(&mut self, choice: Choice) {
        self.add_spelled(choice, None);
    }

    #[inline]
    fn add_spelled(&mut self, choice: Choice, clitic: Option<&Formation>) {
        let image = self.image;
        let forms = image.forms(image.table(self.table));
        let Some(form) = forms.get(choice.form as usize) else {
            return;
        };
        let mut tag = image.prefixed(Tag(image.cell(form.cell).tag), choice.prefixes);
        if self.rule.is_some_and(|rule| !rule.head.admits_tag(tag)) {
            return;
        }
        let chart = &mut self.parser.chart;
        let edge = self.parse.edge;
        let mut origin = chart.origin(edge);
        let mut spelled = chart.spell(image, edge, choice.prefixes, image.text(form.suffix));
        if let Some(rule) = clitic {
            spelled.length += chart.text.write(|text| text.push_str(&rule.clitic)).length;
            tag = rule.marked(tag);
            origin = origin.max(Origin::Rule);
        }
        if chart.opening_of(edge).word != self.typed.span {
            spelled = chart.text.in_case(spelled, self.typed.case);
        }
        self.parser.readings.push(Found {
            tag,
            form: spelled,
            lemma: self.lemma,
            edge,
            cell: form.cell,
            suffix_length: form.suffix.length,
            score: self.parse.score,
            features: self.features,
            prefixes: choice.prefixes,
            origin,
        });
    }
}

/// Each form of a table whose tag matches, with that tag, for a lemma with the prefixes `own`.
fn matching(
    image: &Image,
    table: u32,
    own: u8,
    tags: &TagPattern,
) -> impl Iterator<Item = (Choice, Tag)> {
    choices(image, table, own, usable_prefixes(image, tags)).filter(|(_, tag)| tags.matches(*tag))
}

/// Each form of a table with its tag, after the prefixes `own` and any of the `usable` ones.
fn choices(image: &Image, table: u32, own: u8, usable: u8) -> impl Iterator<Item = (Choice, Tag)> {
    let table = image.table(table);
    subsets(table.prefixes as u8 & usable).flat_map(move |added| {
        let prefixes = added | own;
        let forms = image.forms(table).iter().zip(0..);
        forms.filter_map(move |(form, at)| {
            let cell = image.cell(form.cell);
            let tag = image.prefixed(Tag(cell.tag), prefixes);
            let choice = Choice { form: at, prefixes };
            cell.takes(prefixes).then_some((choice, tag))
        })
    })
}

pub(super) fn has_cell(image: &Image, table: u32, tags: &TagPattern) -> bool {
    matching(image, table, 0, tags).next().is_some()
}

/// The inflectional prefixes whose marks on the tag were not ruled out.
fn usable_prefixes(image: &Image, tags: &TagPattern) -> u8 {
    let mut usable = 0;
    for (bit, prefix) in image.language.prefixes.iter().enumerate() {
        let is_allowed = |&(position, value): &(usize, u8)| tags.allows(position, value);
        if !prefix.in_lemma && prefix.sets.iter().all(is_allowed) {
            usable |= 1 << bit;
        }
    }
    usable
}
