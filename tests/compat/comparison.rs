//! Compares today's output with the stored one.

use serde_json::Value;

/// The keys whose text is for people, and may be reworded.
const WORDING: [&str; 3] = ["description", "help", "message"];

/// Where `new` first fails to hold all of `old`. Objects may have gained keys.
pub fn json_difference(old: &Value, new: &Value) -> Option<String> {
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => old.iter().find_map(|(key, old)| {
            let Some(new) = new.get(key) else {
                return Some(format!(".{key} is lost"));
            };
            if WORDING.contains(&key.as_str()) && new.is_string() {
                return None;
            }
            json_difference(old, new).map(|below| format!(".{key}{below}"))
        }),
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            let mut pairs = old.iter().zip(new).enumerate();
            pairs.find_map(|(index, (old, new))| {
                json_difference(old, new).map(|below| format!("[{index}]{below}"))
            })
        }
        _ => (old != new).then(|| format!(" was {old} and is {new}")),
    }
}

/// The first difference between two outputs, in the format that the file's name tells.
pub fn difference(name: &str, old: &str, new: &str) -> Option<String> {
    let as_json = |old: &str, new: &str| match new.parse() {
        Ok(new) => json_difference(&old.parse().unwrap(), &new),
        Err(error) => Some(format!(" is no JSON: {error}")),
    };
    if name.ends_with(".json") {
        return as_json(old, new);
    }
    // A grammar may gain comments.
    let counts = |line: &&str| !(name.ends_with(".cfg") && line.starts_with('#'));
    let old_lines: Vec<&str> = old.split('\n').filter(counts).collect();
    let new_lines: Vec<&str> = new.split('\n').filter(counts).collect();
    for (index, (old, new)) in old_lines.iter().zip(&new_lines).enumerate() {
        let found = if name.ends_with(".jsonl") && !old.is_empty() {
            as_json(old, new)
        } else {
            (old != new).then(|| format!(" was {old:?} and is {new:?}"))
        };
        if let Some(found) = found {
            return Some(format!("line {}{found}", index + 1));
        }
    }
    let (before, now) = (old_lines.len(), new_lines.len());
    (before != now).then(|| format!("it had {before} lines and has {now}"))
}

#[test]
fn json_may_gain_a_key_but_lose_or_change_nothing() {
    let differs = |new| difference("a.jsonl", r#"{"a":[{"b":1}],"help":"x"}"#, new).is_some();
    assert!(!differs(r#"{"a":[{"c":2,"b":1}],"help":"y"}"#));
    assert!(differs(r#"{"a":[{"b":2}],"help":"x"}"#));
    assert!(differs(r#"{"a":[{"b":1},{"b":1}],"help":"x"}"#));
    assert!(differs(r#"{"a":[{"b":1}]}"#));
    assert!(differs(""));
}

#[test]
fn other_output_must_be_the_same_to_the_byte() {
    assert_eq!(difference("a.tsv", "a\nb\n", "a\nb\n"), None);
    for changed in ["a\nb", "a\nc\n", "a\nb\n\n", "a\r\nb\r\n"] {
        assert!(difference("a.tsv", "a\nb\n", changed).is_some());
    }
}
