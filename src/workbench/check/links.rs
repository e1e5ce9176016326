//! Links to words that do not exist, which link nothing.

use crate::Analyzer;
use crate::compile::entries::Word;
use crate::source::problem::Problem;

pub(super) fn dangling(words: &[Word<'_>], analyzer: &Analyzer) -> Vec<Problem> {
    let lemmas = analyzer.data().lemmas();
    let mut problems = Vec::new();
    for word in words {
        for (relation, other) in &word.plan.relations {
            if !other.is_empty() && lemmas.lexemes(other).is_empty() {
                let key = relation.key();
                let message = format!("`{key}={other}` has no effect: no word has that lemma");
                problems.push(word.entry.place.problem(message));
            }
        }
    }
    problems
}
