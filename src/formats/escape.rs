//! Writing users' text so that it stays text in each format.

use std::borrow::Cow;

use crate::encoding::put_start;

pub(crate) const BYTE_ORDER_MARK: &str = "\u{FEFF}";
const ENTITIES: [(&str, &str); 3] = [("<", "&lt;"), (">", "&gt;"), ("&", "&amp;")];

/// Appends texts as they are.
#[inline]
pub(crate) fn put<'a>(out: &mut Vec<u8>, texts: impl IntoIterator<Item = &'a str>) {
    for text in texts {
        out.extend_from_slice(text.as_bytes());
    }
}

/// Each token has two offsets, so a usual one is written with no loop and no call.
#[inline]
pub(crate) fn put_number(out: &mut Vec<u8>, number: usize) {
    const EIGHT_DIGITS: usize = 100_000_000;
    if !(1..EIGHT_DIGITS).contains(&number) {
        return put(out, [itoa::Buffer::new().format(number)]);
    }
    // Each step halves all the groups of digits at once, until each digit has a byte.
    let fours = (number / 10_000) as u64 | ((number % 10_000) as u64) << 32;
    let hundreds = (fours * 10_486) >> 20 & 0x7F_0000_007F;
    let twos = hundreds | (fours - 100 * hundreds) << 16;
    let tens = (twos * 103) >> 10 & 0x000F_000F_000F_000F;
    let digits = tens | (twos - 10 * tens) << 8;
    let zeros = digits.trailing_zeros() / u8::BITS;
    let text = ((digits | 0x3030_3030_3030_3030) >> (zeros * u8::BITS)).to_le_bytes();
    put_start::<8>(out, &text, text.len() - zeros as usize);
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

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    proptest! {
        #[test]
        fn a_number_has_its_decimal_digits(number: u32, shift in 0..32_u32) {
            let mut out = b"at ".to_vec();
            super::put_number(&mut out, (number >> shift) as usize);
            prop_assert_eq!(out, format!("at {}", number >> shift).into_bytes());
        }
    }
}
