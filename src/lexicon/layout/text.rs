//! A layout as plain text, with its columns lined up.

use std::fmt;

use unicode_segmentation::UnicodeSegmentation;

use super::{Form, Layout, Section};
use crate::morph::Reading;

/// The rows of a section, each with the lines of each column.
type Block = Vec<Vec<Vec<String>>>;

impl Layout {
    /// The layout as it displays, with what `remark` says of each form, such as its tag, after it.
    pub fn to_text_with(&self, remark: impl Fn(&Reading) -> Option<String>) -> String {
        let mut text = format!("{}\n", self.heading);
        if !self.description.is_empty() {
            text += &format!("{}\n", self.description);
        }
        let blocks: Vec<Block> = self.sections.iter().map(|it| block(it, &remark)).collect();
        for (section, block) in self.sections.iter().zip(&blocks) {
            text += &format!("\n{}\n", section.title);
            if !section.note.is_empty() {
                text += &format!(" {}\n", section.note);
            }
            // Sections with the same columns line up, and so read as one table.
            let all = self.sections.iter().zip(&blocks);
            let alike = all.filter(|(other, _)| lines_up(section, other));
            let widths = widths(alike.flat_map(|(_, block)| block));
            for row in block {
                write_row(&mut text, row, &widths);
            }
        }
        text
    }
}

impl fmt::Display for Layout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_text_with(|_| None))
    }
}

fn lines_up(section: &Section, other: &Section) -> bool {
    std::ptr::eq(section, other) || (section.columns.len() > 1 && section.columns == other.columns)
}

fn block(section: &Section, remark: &impl Fn(&Reading) -> Option<String>) -> Block {
    let line = |form: &Form| {
        let mut line = form.text();
        if !form.note.is_empty() {
            line += &format!(" ({})", form.note);
        }
        if let Some(remark) = remark(form.reading()) {
            line += &format!(" {remark}");
        }
        line
    };
    let mut block = Block::new();
    if section.columns.iter().any(|title| !title.is_empty()) {
        let mut head = vec![Vec::new()];
        for title in &section.columns {
            head.push(title.split(", ").map(str::to_owned).collect());
        }
        block.push(head);
    }
    for row in &section.rows {
        let mut columns = vec![vec![row.label.clone()]];
        columns.extend(row.cells().map(|cell| cell.iter().map(line).collect()));
        block.push(columns);
    }
    block
}

fn width(line: &str) -> usize {
    line.graphemes(true).count()
}

fn widths<'b>(rows: impl Iterator<Item = &'b Vec<Vec<String>>>) -> Vec<usize> {
    let mut widths = Vec::new();
    for row in rows {
        widths.resize(widths.len().max(row.len()), 1);
        for (widest, lines) in widths.iter_mut().zip(row) {
            *widest = lines.iter().map(|it| width(it)).fold(*widest, usize::max);
        }
    }
    widths
}

fn write_row(text: &mut String, row: &[Vec<String>], widths: &[usize]) {
    let height = row.iter().map(Vec::len).max().unwrap_or_default();
    for number in 0..height {
        let mut line = String::new();
        for (lines, widest) in row.iter().zip(widths) {
            let piece = lines.get(number).map_or("", String::as_str);
            line += &format!(" {piece}{} ", " ".repeat(widest - width(piece)));
        }
        text.extend([line.trim_end(), "\n"]);
    }
}
