//! The JSON Schema of a paradigm file, made from the very lists of keys that the reader accepts.

use serde_json::{Map, Value, json};

use crate::source::keys::{
    ALTERNATION_KEYS, CLITIC_KEYS, COMPOUND_KEYS, CONDITION_KEYS, DERIVATION_KEYS, GUESSER_KEYS,
    HEAD_KEYS, OPTION_KEYS, PARADIGM_KEYS, PART_KEYS, POSITION_KEYS, PREFIX_KEYS, PREFIXATION_KEYS,
    RULE_KEYS, SECTIONS, SLOT_KEYS, STEM_KEYS, TABLE_KEYS, TAGSET_KEYS, TOKEN_KEYS,
};

fn named(definition: &str) -> Value {
    json!({"$ref": format!("#/definitions/{definition}")})
}

fn map_of(value: Value) -> Value {
    json!({"type": ["object", "null"], "additionalProperties": value})
}

fn object(key_lists: &[&[&str]], describe: fn(&str) -> (&'static str, Value)) -> Value {
    let property = |key: &&str| {
        let (description, value) = describe(key);
        (
            key.to_string(),
            json!({"description": description, "allOf": [value]}),
        )
    };
    let properties: Map<String, Value> = key_lists.concat().iter().map(property).collect();
    json!({"type": ["object", "null"], "properties": properties, "additionalProperties": false})
}

fn or_text(value: Value) -> Value {
    json!({"anyOf": [named("texts"), value]})
}

fn section(key: &str) -> (&'static str, Value) {
    match key {
        "version" => ("The version of the notation.", json!({"enum": [1, "1"]})),
        "tagset" => (
            "The positions of a tag and their values.",
            object(&[TAGSET_KEYS], inner),
        ),
        "sounds" => (
            "Classes of sounds, for use as <name> in rules.",
            map_of(named("texts")),
        ),
        "alternations" => (
            "Named lists of rules: from → to / before _ after.",
            map_of(or_text(object(&[ALTERNATION_KEYS], inner))),
        ),
        "prefixes" => (
            "Inflectional prefixes, in their order in a word.",
            map_of(object(&[PREFIX_KEYS], inner)),
        ),
        "endings" => (
            "Tables that several paradigms share.",
            map_of(object(&[TABLE_KEYS], inner)),
        ),
        "paradigms" => (
            "Paradigms, named after their model words.",
            map_of(object(&[OPTION_KEYS, TABLE_KEYS, PARADIGM_KEYS], inner)),
        ),
        "compounds" => (
            "Rules that put first parts before a head.",
            map_of(object(&[COMPOUND_KEYS, RULE_KEYS], formation)),
        ),
        "prefixations" => (
            "Rules that derive a word by a prefix.",
            map_of(object(&[PREFIXATION_KEYS, RULE_KEYS], formation)),
        ),
        "clitics" => (
            "Rules that write a clitic onto a word.",
            map_of(object(&[CLITIC_KEYS, RULE_KEYS], formation)),
        ),
        "tokens" => (
            "Words that a regular expression describes.",
            map_of(object(&[TOKEN_KEYS], inner)),
        ),
        "ranking" => (
            "For a tag pattern, how many frequency classes rarer such forms are.",
            map_of(named("text")),
        ),
        "guesser" => (
            "How unknown words are taken apart.",
            object(&[GUESSER_KEYS], inner),
        ),
        _ => ("", json!(true)),
    }
}

/// The keys of the rules of word formation.
fn formation(key: &str) -> (&'static str, Value) {
    let text = |description| (description, named("text"));
    let texts = |description| (description, named("texts"));
    let flag = |description| (description, json!({"enum": ["yes", "no", true, false]}));
    match key {
        "first" => {
            let slot = object(&[SLOT_KEYS, CONDITION_KEYS], formation);
            let slots = json!({"anyOf": [slot, {"type": "array", "items": slot}]});
            ("The places before the head, in order.", slots)
        }
        "head" | "base" => (
            "The words that may come last, and inflect.",
            object(&[CONDITION_KEYS, HEAD_KEYS], formation),
        ),
        "host" => (
            "The words that may take the clitic.",
            object(&[CONDITION_KEYS], formation),
        ),
        "tags" => texts("Tag patterns, one of which the form must fit."),
        "lemmas" => texts("The lemma is one of these."),
        "ends" => texts("The lemma ends in one of these."),
        "shortest" => text("The lemma has at least so many letters."),
        "bound" => flag("Whether bound words, such as -letý, will do as well."),
        "text" => texts("The letters, written out."),
        "drop" => text("What to take off the end of the form."),
        "link" => texts("The linking letters after each part."),
        "frequency" => text("The frequency class that the word must reach."),
        "optional" => flag("Whether the place may stay empty."),
        "repeats" => flag("Whether one part may follow another."),
        "uncertain" => flag("Whether the guesser has its say on such words too."),
        _ => inner(key),
    }
}

fn inner(key: &str) -> (&'static str, Value) {
    let text = |description| (description, named("text"));
    let texts = |description| (description, named("texts"));
    let flag = |description| (description, json!({"enum": ["yes", "no", true, false]}));
    match key {
        "unknown" => text("The tag of a word with no reading."),
        "positions" => (
            "The positions by name, in order.",
            map_of(object(&[POSITION_KEYS], inner)),
        ),
        "values" => (
            "Each value with its meaning in plain words.",
            map_of(named("text")),
        ),
        "sets" => (
            "In a position, the values that stand for several. In a prefix or clitic, its marks on the tag.",
            map_of(named("text")),
        ),
        "pairs" => (
            "Two set values that stand for only some pairs of their members.",
            map_of(map_of(named("texts"))),
        ),
        "features" => (
            "In the tagset, each feature of entries with its values and their meanings. Elsewhere, the word's value for each.",
            map_of(or_text(map_of(named("text")))),
        ),
        "on-request" => texts("The registers whose forms are generated only when asked for."),
        "keeps" => texts("The features of the base that the derived word has too."),
        "register-position" => text("The position that marks variants."),
        "registers" => ("The value for each register's name.", map_of(named("text"))),
        "rules" => texts("The first rule that fits is applied."),
        "mark" => text("Letters for the names of the sub-paradigms."),
        "only" => texts("The cells, parts or derivations that it is confined to."),
        "text" => text("The letters, if they are not the name."),
        "symbol" => text("Starts the names of the non-terminals."),
        "in-lemma" => flag("Whether the prefix stays in the lemma."),
        "cost" => text("How many frequency classes rarer it makes a word."),
        "tag" => texts("The tag, with {position} wherever the cells differ."),
        "suffixes" => (
            "The cells: a suffix, \"\" for the empty one, - for none, a | b (register) for variants.",
            or_text(map_of(named("texts"))),
        ),
        "prefixes" => texts("The prefixes that may be added."),
        "requires" => texts("The prefixes that every cell must have."),
        "lemma" => text("The cell that holds the lemma."),
        "ending" => texts("What to take off the lemma to get the stem."),
        "fits" => text("A pattern for the end of the lemma."),
        "endings" => text("The shared table to start from."),
        "alternations" => texts("Applied in this order wherever a stem meets a suffix."),
        "parts" => (
            "Tables with stems of their own.",
            map_of(or_text(object(&[STEM_KEYS, PART_KEYS, TABLE_KEYS], inner))),
        ),
        "derives" => (
            "Words that are derived by rule.",
            map_of(or_text(object(&[STEM_KEYS, DERIVATION_KEYS], inner))),
        ),
        "options" => (
            "Changes that a lexicon line can switch on.",
            map_of(or_text(object(&[OPTION_KEYS, TABLE_KEYS], inner))),
        ),
        "with" => texts("Names to switch on."),
        "without" => texts("Names or cells to switch off."),
        "closed" => flag("Whether it is never proposed for a new word."),
        "like" => text("The paradigm to inherit from."),
        "template" => flag("Whether it is only there to be inherited from."),
        "examples" => (
            "Lexicon lines, each with forms that must come out.",
            map_of(map_of(named("text"))),
        ),
        "from" => text("The part whose stem it starts from."),
        "add" => text("Letters added to the stem."),
        "change" => texts("Alternations applied first, at this joint only."),
        "optional" => flag("Whether it is off until it is named."),
        "register" => text("Marks every form that has no register of its own."),
        "paradigm" => text("The paradigm and options of the derived word."),
        "repeat" => text("Letters that may recur at the end of the new stem."),
        "pattern" => text("A regular expression for the whole token."),
        "frequency" => text("How common such tokens are, from 0 to 15."),
        "guess" => flag("Whether it is offered only for unknown words."),
        "ranking" | "name-ranking" => (
            "For a tag pattern, how many frequency classes rarer such forms of unknown words or names are.",
            map_of(named("text")),
        ),
        "first-parts" => texts("Regular expressions for the first part of a compound."),
        "compounds" => text("A tag pattern for the words that may end a compound."),
        "names" => text("A tag pattern for the words that may be names when capitalized."),
        _ => ("", json!(true)),
    }
}

pub(super) fn schema() -> Value {
    let text = json!({"type": ["string", "number", "boolean", "null"]});
    let texts = json!({"anyOf": [named("text"), {"type": "array", "items": named("text")}]});
    json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "tvar paradigm file",
        "definitions": {"text": text, "texts": texts},
        "required": ["version"],
        "allOf": [object(&[SECTIONS], section)],
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_key_that_the_reader_accepts_is_described() {
        let schema = super::schema().to_string();
        assert!(schema.contains("\"suffixes\"") && !schema.contains("\"description\":\"\""));
    }
}
