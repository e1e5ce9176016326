//! Web and e-mail addresses, and the names of files.

use super::rules::Rules;
use super::scan::is_word_character;

/// The length of the address that `text` starts with.
pub(super) fn length(rules: &Rules, text: &str) -> Option<usize> {
    web_length(text)
        .or_else(|| mail_length(text))
        .or_else(|| dotted_name_length(rules, text))
}

/// A domain with its path, or a file's name, both known by their last part: `example.cz/a`, `a.pdf`.
fn dotted_name_length(rules: &Rules, text: &str) -> Option<usize> {
    const LONGEST: usize = 128;
    if !text.starts_with(is_word_character) {
        return None;
    }
    let name = &text[..run_length(text, "._-", LONGEST)];
    // An ellipsis is no part of a name.
    let name = name.find("..").map_or(name, |end| &name[..end]);
    let end = name.rmatch_indices('.').find_map(|(dot, _)| {
        let last = name[dot + 1..].split(['.', '-', '_']).next()?;
        let lowercased = last.to_lowercase();
        // After a dot, a capitalized word is more likely to start a sentence.
        let is_in_one_case = last == lowercased || !last.contains(char::is_lowercase);
        let is_extension = is_in_one_case && rules.extensions.contains(&lowercased);
        is_extension.then_some(dot + 1 + last.len())
    })?;
    let path = text[end..].starts_with('/').then(|| path_end(text, end));
    Some(path.flatten().unwrap_or(end))
}

fn web_length(text: &str) -> Option<usize> {
    const LONGEST_SCHEME: usize = 8;
    let letters = text.bytes().take(LONGEST_SCHEME);
    let scheme = letters.take_while(u8::is_ascii_alphabetic).count();
    let start = match &text[scheme..] {
        rest if scheme > 0 && rest.starts_with("://") => scheme + "://".len(),
        rest if rest.starts_with('.') && text[..scheme].eq_ignore_ascii_case("www") => scheme + 1,
        _ => return None,
    };
    path_end(text, start)
}

/// Where the address ends that goes on at `start`. The sentence's own marks come after it.
fn path_end(text: &str, start: usize) -> Option<usize> {
    let (mut end, mut open_brackets) = (None, 0_usize);
    for (at, found) in text[start..].char_indices() {
        match found {
            '(' | '[' => open_brackets += 1,
            ')' | ']' if open_brackets > 0 => {
                open_brackets -= 1;
                end = Some(start + at + 1);
            }
            '.' | ',' | ';' | ':' | '!' | '?' | '\'' | '*' => {}
            _ if is_word_character(found) || "/-_~#@$&+=%".contains(found) => {
                end = Some(start + at + found.len_utf8());
            }
            _ => break,
        }
    }
    end
}

fn mail_length(text: &str) -> Option<usize> {
    const LONGEST_NAME: usize = 64;
    const LONGEST_DOMAIN: usize = 255;
    if !text.starts_with(is_word_character) {
        return None;
    }
    let name = run_length(text, "._+-", LONGEST_NAME);
    let rest = text[name..].strip_prefix('@')?;
    let domain = rest[..run_length(rest, ".-", LONGEST_DOMAIN)].trim_end_matches(['.', '-']);
    domain.contains('.').then_some(name + 1 + domain.len())
}

/// The bytes of the letters, digits and `marks` that `text` starts with, up to `longest` of them.
fn run_length(text: &str, marks: &str, longest: usize) -> usize {
    let fits = |&found: &char| is_word_character(found) || marks.contains(found);
    let run = text.chars().take(longest).take_while(fits);
    run.map(char::len_utf8).sum()
}
