//! Which reader a file needs: by its extension, or to all appearances.

use std::path::Path;

use crate::formats::Input;

/// The lines at the start of a text that are looked at.
const LINES_SEEN: usize = 20;

/// In small letters, and under any `.gz`.
pub(super) fn extension(name: &str) -> String {
    let name = name.to_lowercase();
    let extension = Path::new(name.trim_end_matches(".gz")).extension();
    extension.unwrap_or_default().to_string_lossy().into_owned()
}

pub(in crate::formats::read) fn by_extension(name: &str) -> Option<Input> {
    Some(match extension(name).as_str() {
        "vert" | "vrt" => Input::Vertical,
        "conllu" | "conllup" => Input::Conllu,
        "html" | "htm" | "xhtml" => Input::Html,
        "md" | "markdown" => Input::Markdown,
        "srt" | "vtt" => Input::Subtitles,
        "jsonl" | "ndjson" | "json" => Input::Jsonl,
        "csv" | "tsv" | "xlsx" | "xlsm" => Input::Csv,
        _ => return None,
    })
}

/// Whether a line of subtitles gives a cue's times.
pub(in crate::formats::read) fn is_timing(line: &str) -> bool {
    let is_time = |time: &str| {
        let is_allowed = |byte: u8| byte.is_ascii_digit() || b":.,".contains(&byte);
        time.contains(':') && time.bytes().all(is_allowed)
    };
    line.split_once("-->")
        .is_some_and(|(start, _)| is_time(start.trim()))
}

/// The format that the start of a supposedly plain text plainly has, and the flag that reads it.
pub(in crate::formats::read) fn lookalike(start: &[u8]) -> Option<[&'static str; 2]> {
    let text = String::from_utf8_lossy(&start[..start.len().min(4096)]).to_ascii_lowercase();
    let text = text.trim_start_matches('\u{FEFF}').trim_start();
    let lines: Vec<&str> = text.lines().take(LINES_SEEN).collect();
    let first = *lines.first()?;
    let any = |test: &dyn Fn(&str) -> bool| lines.iter().any(|line| test(line));
    let holds = |parts: &[&str]| parts.iter().any(|part| text.contains(part));
    let is_word_line = |line: &str| line.starts_with("1\t") && line.split('\t').count() == 10;
    let has_heading =
        any(&|line| line.starts_with('#') && line.trim_start_matches('#').starts_with(' '));
    let markdown_signs = [has_heading, holds(&["**"]), holds(&["]("])];
    Some(if first.starts_with("{\"") || first.starts_with("[{\"") {
        ["JSON", "--input jsonl with --field"]
    } else if any(&is_word_line) {
        ["CoNLL-U", "--input conllu"]
    } else if first == "webvtt" || any(&is_timing) {
        ["subtitles", "--input subtitles"]
    } else if any(&|line| matches!(line.trim_end(), "<s>" | "</s>") || line.starts_with("<s id=")) {
        ["a vertical file", "--input vertical"]
    } else if any(&|line| line.starts_with("```"))
        || markdown_signs.iter().filter(|&&it| it).count() > 1
    {
        ["Markdown", "--input markdown"]
    } else if holds(&[
        "<!doctype html",
        "<html",
        "</p>",
        "</div>",
        "</a>",
        "</li>",
        "</h1>",
        "</td>",
    ]) {
        ["HTML", "--input html"]
    } else if is_table(&lines) {
        ["a table", "--input csv with --column"]
    } else {
        return None;
    })
}

/// Whether a header is followed by rows that have at least as many cells.
fn is_table(lines: &[&str]) -> bool {
    let is_cut_by = |separator: char| {
        let width = lines[0].split(separator).count();
        let is_name = |cell: &str| {
            cell.trim_start_matches('"')
                .starts_with(char::is_alphabetic)
                && cell.len() < 40
        };
        // The last line may be cut short.
        let mut rows = lines[1..]
            .iter()
            .take(lines.len().saturating_sub(2).clamp(1, 3));
        width > 1
            && lines[0].split(separator).all(is_name)
            && rows.all(|row| row.split(separator).count() >= width)
    };
    lines.len() > 1 && [',', ';', '\t'].into_iter().any(is_cut_by)
}
