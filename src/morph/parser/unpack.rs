//! Unpacks the derivation of one reading from the chart.

use super::chart::{Chart, Edge, NO_EDGE, Step};
use super::readings::Found;
use crate::data::Data;
use crate::image::records::Link;
use crate::morph::names::{Names, START, UNKNOWN_PART};
use crate::morph::reading::Reading;
use crate::morph::tree::{Lineage, Nodes, Tree};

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
    let names = Names::new(image, opening.layer);
    let mut path: Vec<&Edge> = chart.path(found.edge).collect();
    path.reverse();
    let stem = path[0];
    let (entry, mut class) = chart.entry(image, found.edge);
    let cell = image.cell(found.cell);
    let mut lineage = Lineage {
        entry,
        paradigm: image.text(class.paradigm).to_owned(),
        is_open_stem: stem.step == Step::OpenStem,
        derivations: Vec::new(),
        part: image.text(cell.part).to_owned(),
        cell: image.text(cell.key).to_owned(),
    };

    if opening.has_unknown_start() {
        let letters = chart.text.between(opening.word.start, opening.known_start);
        nodes.spelled(1, UNKNOWN_PART, letters);
    }
    nodes.symbol(1, names.form(class));
    for prefix in image.prefixes(found.prefixes) {
        nodes.spelled(2, &prefix.symbol, &prefix.text);
    }
    let stem_name = if lineage.is_open_stem {
        names.open_stem(class)
    } else {
        names.stem(class)
    };
    let stem_letters = chart.text.between(opening.stem_start, stem.end);
    nodes.spelled(2, stem_name, stem_letters);
    for turns in path[1..].chunk_by(|_, next| matches!(next.step, Step::Repeat(_))) {
        if let Step::Link(number) = turns[0].step {
            let link = image.link(number);
            let Link { infix, repeat, .. } = link;
            let name = names.link(class, &link);
            let letters = [image.text(infix), image.text(repeat)];
            add_link(&mut nodes, &name, letters, turns.len());
            lineage.derivations.push(image.text(link.name).to_owned());
            class = image.class(link.target);
        }
    }
    let table = image.table(class.table);
    let suffix_start = opening.end() - found.suffix_length;
    let suffix = chart.text.between(suffix_start, opening.end());
    nodes.symbol(2, names.suffix(table, cell));
    nodes.spelled(3, names.cell(table, cell), suffix);
    Tree::new(reading, nodes, Some(lineage))
}

/// A link is left-recursive, so its infix lies deepest and each repeat one level higher.
fn add_link(nodes: &mut Nodes, name: &str, [infix, repeat]: [&str; 2], turns: usize) {
    for turn in 0..turns {
        nodes.symbol(2 + turn, name);
    }
    nodes.letters(2 + turns, infix);
    for turn in (1..turns).rev() {
        nodes.letters(2 + turn, repeat);
    }
}
