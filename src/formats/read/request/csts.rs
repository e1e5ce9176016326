//! Lines of CSTS, the SGML of the older Prague treebanks, as requests for forms.
//!
//! A token's line is a run of elements with no end tags, such as
//! `<f cap>Matce<l>matka<t>NNFS3-----A----<A>Obj`. Those with no lemma or tag are skipped.

use std::borrow::Cow;

/// The elements of a lemma and of its tag: an annotator's, then a tagger's, then a dictionary's.
const ANNOTATIONS: [(&str, &str); 3] = [("l", "t"), ("MDl", "MDt"), ("MMl", "MMt")];
const WORD: &str = "f";
const PUNCTUATION: &str = "d";

struct Element<'a> {
    name: &'a str,
    /// What follows its tag, up to the next one.
    text: &'a str,
}

/// The name in the tag that `text` starts with, and what follows the tag.
fn split_tag(text: &str) -> Option<(&str, &str)> {
    let inside = text.strip_prefix('<')?;
    let is_named = inside.starts_with(|first: char| first.is_ascii_alphabetic() || first == '/');
    let end = is_named.then(|| inside.find(['<', '>']))??;
    let rest = inside[end..].strip_prefix('>')?;
    Some((inside[..end].split_whitespace().next()?, rest))
}

fn elements(mut line: &str) -> impl Iterator<Item = Element<'_>> {
    std::iter::from_fn(move || {
        let (name, rest) = split_tag(line)?;
        let mut openings = rest.match_indices('<').map(|(at, _)| at);
        let end = openings.find(|&at| split_tag(&rest[at..]).is_some());
        let text;
        (text, line) = rest.split_at(end.unwrap_or(rest.len()));
        Some(Element { name, text })
    })
}

/// Whether a line is a token's. A tag with no text, or with an end tag, is other markup.
pub(crate) fn is_csts(line: &str) -> bool {
    let Some((name, rest)) = split_tag(line) else {
        return false;
    };
    let is_annotation = |&(lemma, tag): &(&str, &str)| name == lemma || name == tag;
    let is_of_token = name == WORD || name == PUNCTUATION || ANNOTATIONS.iter().any(is_annotation);
    let needs_no_text = line.starts_with("<l>") || line.starts_with("<f>");
    let is_closed = rest.trim_end().ends_with(&format!("</{name}>"));
    needs_no_text || (is_of_token && !rest.trim().is_empty() && !is_closed)
}

/// The lemma and the tags of a token's line, with their entities resolved.
pub(super) fn lemma_and_tags(line: &str) -> Result<(Cow<'_, str>, Cow<'_, str>), &'static str> {
    let annotation = |&(lemma_name, tag_name): &(&str, &str)| {
        let mut rest = elements(line).skip_while(|element| element.name != lemma_name);
        let lemma = rest.next()?.text;
        let mut its_own = rest.take_while(|element| element.name != lemma_name);
        let tag = its_own.find(|element| element.name == tag_name);
        Some((lemma, tag.map_or("", |tag| tag.text)))
    };
    let punctuation = || {
        let mark = elements(line).find(|element| element.name == PUNCTUATION)?;
        Some((mark.text, ""))
    };
    let found = ANNOTATIONS.iter().find_map(annotation).or_else(punctuation);
    let (lemma, tags) = found.ok_or("the request has no <l> with a lemma")?;
    Ok((resolved(lemma), resolved(tags)))
}

/// HTML has all the ISO names of entities that CSTS uses.
fn resolved(text: &str) -> Cow<'_, str> {
    html_escape::decode_html_entities(text.trim())
}
