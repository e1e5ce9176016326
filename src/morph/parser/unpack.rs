//! Unpacks the derivation of one reading from the chart.

use super::chart::{Chart, Edge, NO_EDGE, Opening, Part, Step};
use super::readings::Found;
use crate::data::Data;
use crate::image::Image;
use crate::morph::names::{self, Names, START, UNKNOWN_PART};
use crate::morph::reading::Reading;
use crate::morph::tree::{Lineage, Nodes, Tree};
use crate::source::formation::Formation;

pub(crate) fn unpack_tree(chart: &Chart, data: &Data, found: &Found) -> Tree {
    let reading = Reading::from(found.resolve(chart));
    let mut nodes = Nodes::default();
    nodes.symbol(0, START);
    if found.edge == NO_EDGE {
        let token = &data.tokens[found.cell as usize].class;
        nodes.spelled(1, &token.symbol, reading.form());
        return Tree::new(reading, nodes, None);
    }
    let opening = chart.opening_of(found.edge);
    let image = data.layer(opening.layer);
    let mut path: Vec<&Edge> = chart.path(found.edge).collect();
    path.reverse();
    let derivation = Derivation {
        chart,
        image,
        names: Names::new(image, opening.layer),
        found,
        opening,
        path,
        rule: chart.rule_of(data, found.edge),
    };
    derivation.write(&mut nodes);
    Tree::new(reading, nodes, Some(derivation.lineage()))
}

struct Derivation<'d> {
    chart: &'d Chart,
    image: &'d Image,
    names: Names<'d>,
    found: &'d Found,
    opening: &'d Opening,
    /// The edges from the stem on.
    path: Vec<&'d Edge>,
    rule: Option<&'d Formation>,
}

impl Derivation<'_> {
    fn lineage(&self) -> Lineage {
        let image = self.image;
        let (entry, class) = self.chart.entry(image, self.found.edge);
        let cell = image.cell(self.found.cell);
        let derivations = self.path.iter().filter_map(|edge| match edge.step {
            Step::Link(number) => Some(image.text(image.link(number).name).to_owned()),
            _ => None,
        });
        Lineage {
            entry,
            paradigm: image.text(class.paradigm).to_owned(),
            is_open_stem: self.path[0].step == Step::OpenStem,
            is_respelt: self.found.form.start != self.opening.word.start,
            derivations: derivations.collect(),
            formation: self.rule.map(|rule| (rule.kind, rule.name.clone())),
            part: image.text(cell.part).to_owned(),
            cell: image.text(cell.key).to_owned(),
        }
    }

    /// Writes all that lies below the start symbol.
    fn write(&self, nodes: &mut Nodes) {
        let opening = self.opening;
        if opening.has_unknown_start() {
            let letters = self
                .chart
                .text
                .between(opening.word.start, opening.known_start);
            nodes.spelled(1, UNKNOWN_PART, letters);
        }
        match self.rule {
            Some(rule) => nodes.symbol(1, names::of_rule(rule)),
            None => nodes.symbol(1, self.names.form(self.image.class(self.path[0].class))),
        }
        for prefix in self.image.prefixes(self.found.prefixes) {
            nodes.spelled(2, &prefix.symbol, &prefix.text);
        }
        let Some(rule) = self.rule else {
            return self.write_word(nodes, 2);
        };
        self.write_first_parts(nodes, rule);
        nodes.symbol(2, self.names.head(rule, self.found.prefixes));
        self.write_word(nodes, 3);
        if !rule.clitic.is_empty() {
            nodes.spelled(2, names::of_clitic(rule), &rule.clitic);
        }
    }

    fn write_first_parts(&self, nodes: &mut Nodes, rule: &Formation) {
        let backwards = self.chart.parts_backwards(self.opening);
        let mut parts: Vec<&Part> = backwards.filter(|part| part.count > 0).collect();
        parts.reverse();
        let text = &self.chart.text;
        let mut start = self.chart.word_start(self.opening);
        for turns in parts.chunk_by(|a, b| a.slot == b.slot) {
            let names = names::of_slot(rule, turns[0].slot.into());
            for turn in 0..turns.len() {
                nodes.symbol(2 + turn, &names.whole);
            }
            for (turn, part) in turns.iter().enumerate() {
                let depth = 2 + turns.len() - turn;
                nodes.spelled(depth, &names.part, text.between(start, part.link_start));
                if let Some(link) = &names.link {
                    nodes.spelled(depth, link, text.between(part.link_start, part.end));
                }
                start = part.end;
            }
        }
    }

    /// Writes the stem, the links and the suffix.
    fn write_word(&self, nodes: &mut Nodes, depth: usize) {
        let Self {
            image,
            names,
            opening,
            ..
        } = *self;
        let text = &self.chart.text;
        let stem = self.path[0];
        let mut class = image.class(stem.class);
        let stem_name = match self.rule {
            Some(rule) => names.head_stem(rule, class, opening.is_bound),
            None if stem.step == Step::OpenStem => names.open_stem(class),
            None => names.stem(class),
        };
        nodes.spelled(depth, stem_name, text.between(opening.stem_start, stem.end));
        for turns in self.path[1..].chunk_by(|_, next| matches!(next.step, Step::Repeat(_))) {
            let Step::Link(number) = turns[0].step else {
                continue;
            };
            // A link is left-recursive, so its infix lies deepest and each repeat one level higher.
            let link = image.link(number);
            for turn in 0..turns.len() {
                nodes.symbol(depth + turn, names.link(class, &link));
            }
            nodes.letters(depth + turns.len(), image.text(link.infix));
            for turn in (1..turns.len()).rev() {
                nodes.letters(depth + turn, image.text(link.repeat));
            }
            class = image.class(link.target);
        }
        let table = image.table(class.table);
        let cell = image.cell(self.found.cell);
        let suffix_name = match self.rule {
            Some(rule) => names.head_suffix(rule, table, self.found.prefixes),
            None => names.suffix(table, cell),
        };
        let suffix = text.between(opening.end() - self.found.suffix_length, opening.end());
        nodes.symbol(depth, suffix_name);
        nodes.spelled(depth + 1, names.cell(table, cell), suffix);
    }
}
