//! Numbers, and the labels of lists and outlines.

use super::scan::is_word_character;

/// The spaces that may stand between thousands.
const GROUP_SPACES: [char; 4] = [' ', '\u{A0}', '\u{2009}', '\u{202F}'];

fn digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// The length of the number that `text` starts with: `7`, `10 000`, `3,14`.
pub(super) fn length(text: &str, parts_thousands: bool) -> usize {
    let mut end = digits(text);
    if end <= 3 && !parts_thousands && !text.starts_with('0') {
        while let Some(rest) = text[end..].strip_prefix(GROUP_SPACES)
            && digits(rest) == 3
        {
            end = text.len() - rest.len() + 3;
        }
    }
    let Some(rest) = text[end..].strip_prefix([',', '.']) else {
        return end;
    };
    let (mark, fraction) = (&text[end..=end], digits(rest));
    let is_series = rest[fraction..].strip_prefix(mark).is_some_and(|after| {
        // 1,2,3 and 3.1.2020, or a day and a month: 3.1.
        digits(after) > 0
            || (mark == "." && is_within(&text[..end], 31) && is_within(&rest[..fraction], 12))
    });
    if fraction == 0 || is_series {
        end
    } else {
        end + 1 + fraction
    }
}

fn is_within(number: &str, most: u8) -> bool {
    number
        .parse()
        .is_ok_and(|number| (1..=most).contains(&number))
}

/// The digits of `text` alone, when they go on a series such as `1,2,3` or `3.1.2020`.
pub(super) fn series_member_length(before: &str, text: &str) -> Option<usize> {
    let is_digit = |found: char| found.is_ascii_digit();
    let length = digits(text);
    let is_member = length > 0
        && before.strip_suffix([',', '.'])?.ends_with(is_digit)
        && text[length..].starts_with([',', '.']);
    is_member.then_some(length)
}

/// A number without the unit that is glued to it: `12` of `12kg`, and `10x15` of `10x15cm`.
pub(super) fn before_unit<'t>(token: &'t str, is_unit: impl Fn(&'t str) -> bool) -> &'t str {
    let is_letter = |found: char| found.is_alphabetic() && found != 'x';
    match token.find(is_letter).map(|at| token.split_at(at)) {
        Some((number, unit)) if is_unit(unit) && !number.ends_with('x') => number,
        _ => token,
    }
}

/// The mark of a footnote after a dot: `[12]`, `[zdroj?]`, or if `may_be_bare` also `12)`.
pub(super) fn footnote_length(text: &str, may_be_bare: bool) -> Option<usize> {
    const LONGEST: usize = 16;
    let number = digits(text);
    if may_be_bare && (1..=3).contains(&number) && text[number..].starts_with(')') {
        return Some(number + 1);
    }
    let inside = text.strip_prefix('[')?.bytes().take(LONGEST);
    let mut inside = inside.take_while(|byte| !byte.is_ascii_whitespace());
    Some(inside.position(|byte| byte == b']')? + "[]".len())
}

/// The label of a list's item: `a)`.
pub(super) fn item_label_length(text: &str) -> Option<usize> {
    matches!(text.as_bytes(), [b'a'..=b'z', b')', ..]).then_some(2)
}

/// The label of a paragraph: `(1)`.
pub(super) fn paragraph_label_length(text: &str) -> Option<usize> {
    let length = match text.as_bytes() {
        [b'(', b'1'..=b'9', b')', ..] => 3,
        [b'(', b'1'..=b'9', b'0'..=b'9', b')', ..] => 4,
        _ => return None,
    };
    text[length..]
        .starts_with(char::is_whitespace)
        .then_some(length)
}

/// The Roman label of a quoted heading: `„II. Výkony“`.
pub(super) fn heading_label_length(before: &str, text: &str) -> Option<usize> {
    before.strip_suffix('„')?;
    let rest = text.trim_start_matches(['I', 'V', 'X']);
    let is_heading =
        rest.len() < text.len() && rest.strip_prefix(". ")?.starts_with(char::is_uppercase);
    is_heading.then_some(text.len() - rest.len() + 1)
}

/// A place in an outline: a capital, then numbers in either script, as in `B.II.3.`
pub(super) fn outline_length(text: &str) -> Option<usize> {
    const LONGEST_PART: usize = 5;
    const MOST_PARTS: usize = 6;
    let [b'A'..=b'Z', b'.', ..] = text.as_bytes() else {
        return None;
    };
    let mut end = 2;
    for _ in 0..MOST_PARTS {
        let rest = text[end..].bytes().take(LONGEST_PART);
        let part = rest
            .take_while(|byte| b"IVX0123456789".contains(byte))
            .count();
        if part == 0 || !text[end + part..].starts_with('.') {
            break;
        }
        end += part + 1;
    }
    (end > 2 && !text[end..].starts_with(is_word_character)).then_some(end)
}
