//! What the data has already, where a word is to be added.

use crate::compile::entries::Word;
use crate::{Analyzer, TagPattern};

/// A description of each known word of the `kind` that has all of `forms`.
pub(crate) fn words_with(analyzer: &Analyzer, forms: &[String], kind: &TagPattern) -> Vec<String> {
    let analyzer = analyzer.clone().with_guesser(false);
    let readings = forms.first().map(|first| analyzer.analyze(first));
    let mut found = Vec::new();
    for reading in readings.unwrap_or_default() {
        for table in analyzer.tables(reading.lemma()).unwrap_or_default() {
            let has = |form: &String| table.forms().any(|cell| cell.form() == form);
            let description = format!(
                "{} ({}; paradigm {})",
                table.lemma(),
                analyzer
                    .terms()
                    .description(&analyzer.tagset().describe(table.tag())),
                table.paradigm()
            );
            if kind.matches(table.tag()) && forms.iter().all(has) && !found.contains(&description) {
                found.push(description);
            }
        }
    }
    found
}

/// The entries that a line for this lemma and part of speech would override from a higher layer.
pub(crate) fn homonyms<'w, 's>(
    words: &'w [Word<'s>],
    lemma: &str,
    part_of_speech: u8,
) -> impl Iterator<Item = &'w Word<'s>> {
    words.iter().filter(move |word| {
        word.entry.lemma == lemma && word.plan.part_of_speech() == part_of_speech
    })
}
