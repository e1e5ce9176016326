//! The text of Markdown, as CommonMark and GitHub write it.

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use super::html::Html;
use super::{Excerpt, Findings};

const EXTENSIONS: Options = Options::ENABLE_TABLES
    .union(Options::ENABLE_FOOTNOTES)
    .union(Options::ENABLE_STRIKETHROUGH)
    .union(Options::ENABLE_TASKLISTS)
    .union(Options::ENABLE_HEADING_ATTRIBUTES)
    .union(Options::ENABLE_GFM);

pub(super) fn read(source: &str, is_at_start: bool, excerpt: &mut Excerpt) -> Findings {
    // The parser would find front matter between any two rules, and not only at the top.
    let start = if is_at_start { front_matter(source) } else { 0 };
    let mut findings = Findings::default();
    let mut html = Html::default();
    let mut depth = 0;
    // How many of the open elements have their text left out.
    let mut hiding = 0;
    for (event, span) in Parser::new_ext(&source[start..], EXTENSIONS).into_offset_iter() {
        let span = start + span.start..start + span.end;
        match event {
            Event::Start(tag) => {
                if !is_inline(tag.to_end()) {
                    html = Html::default();
                    excerpt.end_block();
                }
                if depth == 0 {
                    let line_start = source[..span.start].rfind('\n').map_or(0, |at| at + 1);
                    findings.restart = excerpt.restart_at(line_start);
                }
                depth += 1;
                hiding += usize::from(is_hidden(tag.to_end()));
                match tag {
                    Tag::HtmlBlock => html.read(source, span, excerpt),
                    Tag::Image { .. } => excerpt.leave_out(span),
                    _ => {}
                }
            }
            Event::End(tag) => {
                depth -= 1;
                hiding -= usize::from(is_hidden(tag));
                if !is_inline(tag) {
                    excerpt.end_block();
                }
            }
            _ if hiding > 0 => {}
            Event::InlineHtml(_) => html.read(source, span, excerpt),
            _ if html.is_hiding() => {}
            Event::Text(text) if *text == source[span.clone()] => excerpt.copy(&text, span.start),
            Event::Text(text) => excerpt.substitute(&text, span),
            Event::SoftBreak => excerpt.substitute(" ", span),
            Event::HardBreak => excerpt.substitute("\n", span),
            _ => excerpt.leave_out(span),
        }
    }
    findings
}

fn is_inline(tag: TagEnd) -> bool {
    matches!(
        tag,
        TagEnd::Emphasis | TagEnd::Strong | TagEnd::Strikethrough | TagEnd::Link | TagEnd::Image
    )
}

/// A block of HTML is read in one go, and not by its lines.
fn is_hidden(tag: TagEnd) -> bool {
    matches!(tag, TagEnd::CodeBlock | TagEnd::Image | TagEnd::HtmlBlock)
}

/// The length of the YAML or TOML that the source starts with.
fn front_matter(source: &str) -> usize {
    let mut lines = source.split_inclusive('\n');
    let Some(first) = lines
        .next()
        .filter(|line| matches!(line.trim_end(), "---" | "+++"))
    else {
        return 0;
    };
    let mut length = first.len();
    for line in lines {
        // A rule has an empty line after it.
        if length == first.len() && line.trim().is_empty() {
            break;
        }
        length += line.len();
        if [first.trim_end(), "..."].contains(&line.trim_end()) {
            return length;
        }
    }
    0
}
