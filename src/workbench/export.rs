//! Lists all the forms of a language.

use std::io::{self, Write};

use rustc_hash::FxHashSet;

use super::lexemes::{Affixes, Lexeme, lexemes};
use crate::diagnostic::Diagnostics;
use crate::formats::escape::put;
use crate::source::files::Sources;
use crate::tagsets::Conversion;
use crate::{Origin, ReadingRef};

pub(crate) struct Export(Vec<Lexeme>);

impl Export {
    pub(crate) fn of(sources: &Sources) -> Result<Self, Diagnostics> {
        lexemes(sources).map(Self)
    }

    /// Writes `lemma⇥tag⇥form` lines: each lemma's together, and none twice.
    pub(crate) fn write(
        &self,
        tagset: &Conversion,
        shows_features: bool,
        out: &mut impl Write,
    ) -> io::Result<()> {
        let own = tagset.analyzer().tagset();
        let mut seen = FxHashSet::default();
        let mut line = Vec::new();
        for homonyms in self.0.chunk_by(|a, b| a.lemma == b.lemma) {
            seen.clear();
            let may_repeat = homonyms.len() > 1 || !tagset.is_own();
            let mut write = |word: &Lexeme, form: &Affixes, tag: &str| {
                line.clear();
                let stem = word.stem();
                put(
                    &mut line,
                    [
                        &word.lemma,
                        "\t",
                        tag,
                        "\t",
                        &form.prefix,
                        stem,
                        &form.suffix,
                    ],
                );
                if shows_features {
                    let features = own.spell_features(word.shape.features);
                    put(
                        &mut line,
                        ["\t", if features.is_empty() { "_" } else { &features }],
                    );
                }
                line.push(b'\n');
                let is_new = !may_repeat || seen.insert(line.clone());
                if is_new { out.write_all(&line) } else { Ok(()) }
            };
            for word in homonyms {
                for form in &word.shape.forms {
                    if tagset.is_own() {
                        write(word, form, form.tag.as_str())?;
                        continue;
                    }
                    let spelled = form.around(word.stem());
                    let mut reading =
                        ReadingRef::new(&spelled, &word.lemma, form.tag, Origin::Lexicon);
                    reading.features.0 = word.shape.features;
                    for tag in tagset.tags(reading) {
                        write(word, form, tag.as_str())?;
                    }
                }
            }
        }
        Ok(())
    }
}
