//! Compares today's output with the stored one.

use serde_json::Value;

/// The keys whose text is for people, and may be reworded.
const WORDING: [&str; 3] = ["description", "help", "message"];

/// The words of the inputs that get an open stem. A release may guess better, so a line about one
/// of them need only be about it still.
const GUESSED: [&str; 3] = ["Brkotkové", "25letí", "brkotkami"];

fn are_guesses(readings: &[Value]) -> bool {
    !readings.is_empty() && readings.iter().all(|reading| reading["origin"] == "guess")
}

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
        (Value::Array(old), Value::Array(new)) if are_guesses(old) && are_guesses(new) => None,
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
    // Where a token's readings carry their origin, only the guesses themselves are let off.
    let is_strict =
        name.contains("no-guess") || name.starts_with("generate") || name == "analyze.jsonl";
    let guessed_word = |line: &str| {
        GUESSED
            .iter()
            .find(|word| !is_strict && line.contains(*word))
    };
    let [old_lines, new_lines] = [old, new].map(|text| {
        let mut lines: Vec<&str> = text.split('\n').filter(counts).collect();
        // Some formats give each reading a line.
        lines.dedup_by(|a, b| guessed_word(a).is_some() && guessed_word(a) == guessed_word(b));
        lines
    });
    for (index, (old, new)) in old_lines.iter().zip(&new_lines).enumerate() {
        if guessed_word(old).is_some() && guessed_word(old) == guessed_word(new) {
            continue;
        }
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
fn a_guess_may_change_but_must_stay_marked() {
    let differs = |new| difference("a.json", r#"[{"lemma":"a","origin":"guess"}]"#, new).is_some();
    assert!(!differs(r#"[{"lemma":"b","origin":"guess"}]"#));
    assert!(differs(r#"[{"lemma":"a","origin":"rule"}]"#));
    assert!(differs("[]"));
    let token = |origin| format!(r#"{{"form":"brkotkami","readings":[{{"origin":"{origin}"}}]}}"#);
    assert!(difference("analyze.jsonl", &token("guess"), &token("rule")).is_some());
}

#[test]
fn other_output_must_be_the_same_to_the_byte() {
    assert_eq!(difference("a.tsv", "a\nb\n", "a\nb\n"), None);
    for changed in ["a\nb", "a\nc\n", "a\nb\n\n", "a\r\nb\r\n"] {
        assert!(difference("a.tsv", "a\nb\n", changed).is_some());
    }
}
