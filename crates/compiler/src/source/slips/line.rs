//! A line of a YAML file, as far as it can be told without parsing.

use crate::source::problem::Place;

/// A line that holds something, outside any brackets.
#[derive(Clone, Copy)]
pub(super) struct Line<'t> {
    pub(super) indent: usize,
    /// Without the indentation and the comment.
    pub(super) text: &'t str,
    /// Where `text` starts.
    pub(super) place: Place,
}

impl<'t> Line<'t> {
    /// `None` for a blank line or a comment. `line` is a slice of `file`.
    pub(super) fn new(file: &str, start: Place, line: &'t str) -> Option<Self> {
        let unindented = line.trim_start_matches(' ');
        let text = unindented.split(" #").next()?.trim_end();
        (!text.is_empty() && !text.starts_with('#')).then(|| Self {
            indent: line.len() - unindented.len(),
            text,
            place: start.of(file, text),
        })
    }

    pub(super) fn key(&self) -> &'t str {
        self.text.split(':').next().unwrap_or_default()
    }

    pub(super) fn is_list_item(&self) -> bool {
        self.text.starts_with("- ")
    }

    /// Whether it ends in a colon, so that the lines below belong to it.
    pub(super) fn opens_block(&self) -> bool {
        self.text.ends_with(':')
    }
}

pub(super) fn line_end(text: &str, offset: usize) -> usize {
    let rest = text.get(offset..).unwrap_or_default();
    rest.find('\n').map_or(text.len(), |at| offset + at)
}
