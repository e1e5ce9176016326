//! Writing users' text so that it stays text in each format.

use std::borrow::Cow;

pub(crate) const BYTE_ORDER_MARK: &str = "\u{FEFF}";
const ENTITIES: [(&str, &str); 3] = [("<", "&lt;"), (">", "&gt;"), ("&", "&amp;")];

/// Appends texts as they are.
#[inline]
pub(crate) fn put<'a>(out: &mut Vec<u8>, texts: impl IntoIterator<Item = &'a str>) {
    for text in texts {
        out.extend_from_slice(text.as_bytes());
    }
}

#[inline]
pub(crate) fn put_number(out: &mut Vec<u8>, number: usize) {
    put(out, [itoa::Buffer::new().format(number)]);
}

/// Spells out control characters, which could drive a terminal.
pub(crate) fn terminal(out: &mut Vec<u8>, text: &str) {
    // The controls beyond ASCII all start with this byte.
    let may_be_control = |byte: u8| byte.is_ascii_control() | (byte == 0xC2);
    if !text.bytes().any(may_be_control) {
        return put(out, [text]);
    }
    for found in text.chars() {
        if found.is_control() {
            out.extend(found.escape_default().map(|ascii| ascii as u8));
        } else {
            put(out, [&*found.encode_utf8(&mut [0; 4])]);
        }
    }
}

/// A JSON string, with its quotes.
pub(crate) fn json(out: &mut Vec<u8>, text: &str) {
    let is_plain = |byte: u8| (byte >= b' ') & (byte != b'"') & (byte != b'\\');
    if text.bytes().fold(true, |all, byte| all & is_plain(byte)) {
        return put(out, ["\"", text, "\""]);
    }
    serde_json::to_writer(out, text).expect("a string can be written to memory");
}

/// Whether a spreadsheet would take a cell for a formula.
pub(crate) fn is_formula(cell: &str) -> bool {
    cell.trim_start().starts_with(['=', '+', '-', '@'])
}

/// A cell of CSV. An apostrophe keeps it from being a formula.
pub(crate) fn cell(text: &str, separator: u8, is_quoted: bool) -> Cow<'_, str> {
    let text = match is_formula(text) {
        true => format!("'{text}").into(),
        false => Cow::from(text),
    };
    let is_special = |byte| [separator, b'"', b'\r', b'\n'].contains(&byte);
    if is_quoted || text.bytes().any(is_special) {
        quoted(&text).into()
    } else {
        text
    }
}

pub(crate) fn quoted(cell: &str) -> String {
    format!("\"{}\"", cell.replace('"', "\"\""))
}

pub(crate) fn csts(out: &mut Vec<u8>, text: &str) {
    for byte in text.bytes() {
        match ENTITIES
            .iter()
            .find(|(plain, _)| plain.as_bytes() == [byte])
        {
            Some((_, entity)) => put(out, [*entity]),
            None => out.push(byte),
        }
    }
}

/// Three decimal places, rounded down, so that no choice looks surer than it is.
pub(crate) fn put_confidence(out: &mut Vec<u8>, confidence: f32) {
    let thousandths = (confidence.clamp(0.0, 1.0) * 1000.0) as usize;
    let digit = |place: usize| b'0' + (thousandths / place % 10) as u8;
    out.extend([digit(1000), b'.', digit(100), digit(10), digit(1)]);
}
