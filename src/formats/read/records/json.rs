//! JSON lines with a text in one field. The members are only located, so that all the others are
//! given back to the byte, with their order and their numbers' digits.

use std::ops::Range;

use serde::de::{DeserializeOwned, IgnoredAny};

use super::{Excerpt, Fault, Quoting, RecordFormat, Slot, Window, line_length};
use crate::Diagnostic;
use crate::diagnostic::remedy_for;
use crate::formats::read::portions::BLOCK;

/// A name with the span of its value.
type Member = (String, Range<usize>);

pub(in crate::formats::read) struct JsonLines {
    field: String,
    new_field: Option<String>,
    /// How many lines have had the new field already.
    replaced: usize,
}

impl JsonLines {
    /// Refuses JSON that is not in lines, and tells which fields there are if none is named.
    pub(in crate::formats::read) fn open(
        window: &mut Window<'_>,
        field: Option<&str>,
        new_field: Option<&str>,
    ) -> Result<Self, Diagnostic> {
        let has_object = |text: &str| text.lines().any(|line| line.trim_start().starts_with('{'));
        while !window.has_ended && window.text().len() < BLOCK && !has_object(window.text()) {
            window.read();
        }
        let text = window.text();
        let first = text[..line_length(text).unwrap_or(text.len())].trim();
        if first.starts_with('[') || first == "{" {
            let mistake = window.mistake(0, "this is one JSON document, not an object a line");
            return Err(mistake.with_help("`jq -c '.[]'` makes lines of an array"));
        }
        // The lines of a stray file in a folder must not be copied among the records.
        if !has_object(text) && !text.trim().is_empty() {
            return Err(window.mistake(0, "this is not JSON lines: no line holds an object"));
        }
        let Some(field) = field else {
            let mistake = window.mistake(0, "JSON lines need --field, to name the text");
            let names = members(first, 0..first.len()).unwrap_or_default();
            return Err(match names.is_empty() {
                true => mistake,
                false => mistake.expecting("", names.iter().map(|(name, _)| name.as_str())),
            });
        };
        Ok(Self {
            field: field.to_owned(),
            new_field: new_field.map(str::to_owned),
            replaced: 0,
        })
    }

    /// The field's value. A dot in its name may lead into an inner object.
    fn find(&self, line: &str, top: &[Member]) -> Result<Range<usize>, Fault> {
        let mut inner;
        let mut object = top;
        let mut path = self.field.as_str();
        loop {
            if let Some(value) = value_of(object, path) {
                return Ok(value);
            }
            let step = path.split_once('.');
            let step = step.and_then(|(name, rest)| Some((value_of(object, name)?, rest)));
            let step = step.and_then(|(value, rest)| Some((members(line, value)?, rest)));
            let Some((found, rest)) = step else {
                let names = object.iter().map(|(name, _)| name.as_str());
                return Err(Fault {
                    cause: format!("the line has no field `{:.200}`", self.field),
                    help: (!object.is_empty()).then(|| remedy_for(path, names)),
                });
            };
            inner = found;
            (object, path) = (&inner, rest);
        }
    }
}

impl RecordFormat for JsonLines {
    fn read(
        &mut self,
        line: &str,
        excerpt: &mut Excerpt,
        frame: &mut String,
    ) -> Result<Option<Slot>, Fault> {
        if line.trim().is_empty() {
            return Ok(None);
        }
        if let Err(error) = serde_json::from_str::<IgnoredAny>(line) {
            return Err(Fault {
                cause: "the line is not valid JSON".to_owned(),
                help: Some(error.to_string().replace("line 1 column", "byte")),
            });
        }
        let top = members(line, 0..line.len()).ok_or("the line is not a JSON object")?;
        let value = self.find(line, &top)?;
        match line.as_bytes()[value.start] {
            b'"' => unescape(line, value.start + 1..value.end - 1, excerpt),
            b'n' => {}
            _ => {
                return Err(Fault::from(&*format!(
                    "`{:.200}` is not a string",
                    self.field
                )));
            }
        }
        excerpt.end_block();

        let mut name = String::new();
        let old = match &self.new_field {
            None => value.clone(),
            Some(new) => value_of(&top, new)
                .inspect(|_| self.replaced += 1)
                .unwrap_or_else(|| {
                    name = format!(",{}:", serde_json::Value::from(new.as_str()));
                    let end = top.last().map_or(value.end, |(_, last)| last.end);
                    end..end
                }),
        };
        frame.extend([&line[..old.start], &name]);
        // A missing text has a missing result.
        let slot = match &line[value] {
            "null" => {
                frame.push_str("null");
                None
            }
            _ => Some(Slot::over("", Quoting::Json, frame)),
        };
        frame.push_str(&line[old.end..]);
        Ok(slot)
    }

    fn take_doubt(&mut self) -> Option<String> {
        let name = self.new_field.as_ref().filter(|_| self.replaced == 1)?;
        self.replaced += 1;
        Some(format!(
            "the field `{name:.200}` is there already, and is replaced"
        ))
    }
}

/// Of several members with one name, the last counts.
fn value_of(object: &[Member], name: &str) -> Option<Range<usize>> {
    let member = object.iter().rfind(|member| member.0 == name)?;
    Some(member.1.clone())
}

/// The members of the object in this span; `None` if it holds anything else.
fn members(line: &str, object: Range<usize>) -> Option<Vec<Member>> {
    let offset = |rest: &str| object.end - rest.len();
    let mut members = Vec::new();
    let mut rest = line[object.clone()].trim_start().strip_prefix('{')?;
    while let Some((name, after_name)) = first_value::<String>(rest) {
        let value = after_name.trim_start().strip_prefix(':')?.trim_start();
        let (_, after_value) = first_value::<IgnoredAny>(value)?;
        members.push((name, offset(value)..offset(after_value)));
        match after_value.trim_start().strip_prefix(',') {
            Some(next) => rest = next,
            None => break,
        }
    }
    Some(members)
}

/// The value that the text starts with, and the rest.
fn first_value<Value: DeserializeOwned>(text: &str) -> Option<(Value, &str)> {
    let mut values = serde_json::Deserializer::from_str(text).into_iter();
    let value = values.next()?.ok()?;
    Some((value, &text[values.byte_offset()..]))
}

/// Adds the content of a valid string. Half of a surrogate pair, as cut posts have, becomes U+FFFD.
fn unescape(line: &str, content: Range<usize>, excerpt: &mut Excerpt) {
    const UNIT: usize = r"\u0000".len();
    let unit_at = |at: usize| {
        let digits = line.get(at..at + UNIT)?.strip_prefix(r"\u")?;
        u16::from_str_radix(digits, 16).ok()
    };
    let mut copied = content.start;
    while let Some(distance) = line[copied..content.end].find('\\') {
        let at = copied + distance;
        excerpt.copy(&line[copied..at], copied);
        let units = [at, at + UNIT].into_iter().map_while(unit_at);
        let (meaning, length) = match (char::decode_utf16(units).next(), line.as_bytes()[at + 1]) {
            (Some(Ok(found)), _) => (found, UNIT * found.len_utf16()),
            (Some(Err(_)), _) => (char::REPLACEMENT_CHARACTER, UNIT),
            (None, b'n') => ('\n', 2),
            (None, b'r') => ('\r', 2),
            (None, b't' | b'f' | b'b') => (' ', 2),
            (None, itself) => (char::from(itself), 2),
        };
        copied = at + length;
        let meaning = if meaning == '\0' { ' ' } else { meaning };
        excerpt.substitute(meaning.encode_utf8(&mut [0; 4]), at..copied);
    }
    excerpt.copy(&line[copied..content.end], copied);
}
