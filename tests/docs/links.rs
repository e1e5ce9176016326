//! Every relative link of the manual leads to a file, and every anchor to a heading.

use std::fs;
use std::path::Path;

use crate::examples::pages;

/// The page without its fenced blocks, in which `#` and brackets mean something else.
fn prose(page: &str) -> String {
    page.split("```").step_by(2).collect()
}

/// The anchor that GitHub gives a heading.
fn anchor(heading: &str) -> String {
    let mut anchor = heading.trim().to_lowercase().replace(' ', "-");
    anchor.retain(|letter| letter.is_alphanumeric() || matches!(letter, '-' | '_'));
    anchor
}

fn has_anchor(page: &str, wanted: &str) -> bool {
    prose(page)
        .lines()
        .filter(|line| line.starts_with('#'))
        .any(|line| anchor(line.trim_start_matches('#')) == wanted)
}

fn resolves(link: &str, page: &str, folder: &Path) -> bool {
    match link.split_once('#') {
        None => folder.join(link).exists(),
        Some(("", wanted)) => has_anchor(page, wanted),
        Some((file, wanted)) => {
            fs::read_to_string(folder.join(file)).is_ok_and(|other| has_anchor(&other, wanted))
        }
    }
}

fn broken_links(page: &str, folder: &Path) -> Vec<String> {
    prose(page)
        .split("](")
        .skip(1)
        .filter_map(|rest| Some(rest.split_once(')')?.0))
        .filter(|link| !link.contains("://") && !resolves(link, page, folder))
        .map(str::to_owned)
        .collect()
}

#[test]
fn every_relative_link_and_anchor_resolves() {
    let mut report = String::new();
    for path in pages() {
        let page = fs::read_to_string(&path).unwrap();
        for link in broken_links(&page, path.parent().unwrap()) {
            report += &format!("{}: {link}\n", path.display());
        }
    }
    assert!(report.is_empty(), "{report}");
}

#[test]
fn a_broken_link_is_caught() {
    let page = "# The `tag` command\n```\n# comment\n```\n\
        [a](#the-tag-command) [b](#comment) [c](README.md) [d](gone.md)\n\
        [e](README.md#tvar) [f](README.md#gone) [g](https://example.org/gone)";
    assert_eq!(
        broken_links(page, Path::new(env!("CARGO_MANIFEST_DIR"))),
        ["#comment", "gone.md", "README.md#gone"]
    );
}
