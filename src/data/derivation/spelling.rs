//! Spelling doublets: *fysika* and *fyzika*, *milión* and *milion*.

use super::Rules;

/// A word may be old-fashioned in several places: fysiologisovat.
const MOST_RESPELLINGS: usize = 16;

/// The sides of a [`Spelling`].
const OTHER: usize = 0;
const STANDARD: usize = 1;

/// Letters that have a standard spelling in some contexts.
#[derive(Debug)]
pub(super) struct Spelling {
    /// The other letters and the standard ones.
    pub(super) letters: [String; 2],
    /// Each context with those and with these in it. `^` and `$` are the ends of the word.
    pub(super) contexts: Vec<[String; 2]>,
}

impl Rules {
    /// What a lemma may be in standard spelling, the most changed first.
    pub(crate) fn standard_spellings(&self, lemma: &str) -> Vec<String> {
        self.respellings(lemma, OTHER, STANDARD)
    }

    /// The other spellings that a standard lemma may have.
    pub(crate) fn other_spellings(&self, lemma: &str) -> Vec<String> {
        self.respellings(lemma, STANDARD, OTHER)
    }

    fn respellings(&self, lemma: &str, from: usize, to: usize) -> Vec<String> {
        let mut found = vec![format!("^{lemma}$")];
        let mut next = 0;
        while next < found.len() {
            let spellings = self.spellings.iter();
            let possible = spellings.filter(|spelling| contains(lemma, &spelling.letters[from]));
            for context in possible.flat_map(|spelling| &spelling.contexts) {
                if found.len() <= MOST_RESPELLINGS && contains(&found[next], &context[from]) {
                    let respelled = found[next].replace(&context[from], &context[to]);
                    if !found.contains(&respelled) {
                        found.push(respelled);
                    }
                }
            }
            next += 1;
        }
        let changed = found[1..].iter().rev();
        changed
            .map(|marked| marked.trim_matches(['^', '$']).to_owned())
            .collect()
    }
}

/// On texts as short as a word, this is several times faster than `str::contains`.
fn contains(text: &str, part: &str) -> bool {
    let mut places = text.as_bytes().windows(part.len().max(1));
    part.is_empty()
        || places.any(|place| std::iter::zip(place, part.as_bytes()).all(|(a, b)| a == b))
}
