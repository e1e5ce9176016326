//! The text of SubRip and WebVTT. A sentence may run over several cues, so all are one block.

use std::sync::LazyLock;

use regex::Regex;

use super::html::add_text;
use super::{Excerpt, Findings, Restart};
use crate::formats::read::files::is_timing;

/// The first words of WebVTT's blocks that are no cues.
const OTHER_BLOCKS: [&str; 4] = ["WEBVTT", "NOTE", "STYLE", "REGION"];

/// `<i>`, `<v Jan>`, `<00:01.500>`, `{\an8}` and `{i}`.
static TAG: LazyLock<Regex> = LazyLock::new(|| {
    let pattern = r"</?[A-Za-z][^<>]*>|<[0-9:.]+>|\{\\[^{}]*\}|\{/?[biu]\}";
    Regex::new(pattern).expect("the pattern is valid")
});

pub(super) fn read(source: &str, excerpt: &mut Excerpt) -> Findings {
    let mut findings = Findings::default();
    let mut lines = source.split_inclusive('\n').peekable();
    let mut end = 0;
    let mut follows_blank = true;
    let mut is_cue = true;
    while let Some(whole_line) = lines.next() {
        let start = end;
        end += whole_line.len();
        let line = whole_line.trim_end();
        let opens_block = std::mem::replace(&mut follows_blank, line.is_empty());
        let first_word = line.split_whitespace().next();
        let names_cue = lines.peek().is_some_and(|next| is_timing(next))
            && (opens_block || line.trim_start().bytes().all(|byte| byte.is_ascii_digit()));
        if is_timing(line) {
            is_cue = true;
            findings.restart = Restart::new(start, excerpt);
        } else if opens_block && first_word.is_some_and(|word| OTHER_BLOCKS.contains(&word)) {
            is_cue = false;
        } else if is_cue && !names_cue {
            add_line(line, start, excerpt);
        }
    }
    findings
}

fn add_line(line: &str, start: usize, excerpt: &mut Excerpt) {
    let length = excerpt.text.len();
    let mut copied = 0;
    for tag in TAG.find_iter(line) {
        add_text(&line[copied..tag.start()], start + copied, excerpt);
        copied = tag.end();
    }
    add_text(&line[copied..], start + copied, excerpt);
    // An empty line would end the sentence.
    if !excerpt.text[length..].trim().is_empty() {
        excerpt.substitute("\n", start + line.len()..start + line.len());
    }
}
