//! Sources → plans → sub-paradigms → image.

mod analogies;
mod assemble;
pub mod cells;
pub mod classes;
mod draft;
pub mod entries;
mod first_parts;
mod guesses;
pub mod inflection;
pub mod plan;
pub mod planner;
mod stems;
mod validate;

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::families::{RULES_FILE, Rules, stored};
use crate::image::Image;
use crate::source::files::Sources;
use crate::source::language::Language;
use crate::source::lexicon;
use crate::source::problem::Problem;
use classes::Classes;
use entries::{Lexicon, Word};
use planner::Planner;
use stems::Stem;

pub struct Compiled {
    pub image: Image,
    /// The lemmas that the user's lexicons override, each in one part of speech or in all.
    pub user_overrides: Vec<(String, Option<u8>)>,
}

/// Compiles a language, or reports all of its mistakes.
pub fn compile(sources: &Sources) -> Result<Compiled, Diagnostics> {
    compile_and_then(sources, |_, _| {})
}

/// Also stores the links between the words. That takes about as long again, so it pays for an image
/// that is kept. Rules that have mistakes are left for their first user to report.
pub fn compile_with_families(sources: &Sources) -> Result<Compiled, Diagnostics> {
    compile_and_then(sources, |image, words| {
        let path = format!("paradigms/{}/{RULES_FILE}", sources.language);
        let file = sources.files.iter().find(|file| file.path == path);
        let rules = file.map(|file| Rules::parse(&image.language.tagset, &file.name, &file.text));
        if let Some(Ok(rules)) = rules {
            stored::add(image, &rules, words.iter().map(|word| word.entry.lemma));
        }
    })
}

fn compile_and_then(
    sources: &Sources,
    finish: impl FnOnce(&mut Image, &[Word<'_>]),
) -> Result<Compiled, Diagnostics> {
    let mut problems = Vec::new();
    let Some(language) = Language::read(sources, &mut problems) else {
        for (start, file) in sources.iter() {
            if let crate::source::files::Role::Lexicon(_) = file.role {
                lexicon::read_entries(&file.text, start, &mut problems);
            }
        }
        return Err(sources.diagnose(problems));
    };
    let mut planner = Planner::new(&language);
    validate::check_definitions(&mut planner, &mut problems);
    let Lexicon {
        words,
        user_overrides,
    } = Lexicon::read(sources, &mut planner, &mut problems);
    let mut classes = Classes::new(&language);
    let stems = file_words(&language, &words, &mut classes, &mut problems);
    problems.append(&mut planner.problems);
    if !problems.is_empty() {
        return Err(sources.diagnose(problems));
    }
    let mut image = assemble::assemble(&language, classes, stems, &words)
        .map_err(|limit| Diagnostic::in_file(&sources.language, limit.to_string()))?;
    finish(&mut image, &words);
    let user_overrides = user_overrides
        .into_iter()
        .map(|(lemma, pos)| (lemma.to_owned(), pos))
        .collect();
    Ok(Compiled {
        image,
        user_overrides,
    })
}

fn file_words<'s>(
    language: &Language,
    words: &[Word<'s>],
    classes: &mut Classes<'_>,
    problems: &mut Vec<Problem>,
) -> Vec<Stem<'s>> {
    // Classes are named in the order in which they arise, and model words deserve the plain names.
    let examples = language
        .written
        .iter()
        .flat_map(|paradigm| &paradigm.examples);
    let models: rustc_hash::FxHashSet<&str> = examples
        .filter_map(|example| lexicon::fields(&example.line).next())
        .collect();
    for word in words
        .iter()
        .filter(|word| models.contains(word.entry.lemma))
    {
        let _ = classes.file(&word.plan, word.entry.lemma);
    }
    let mut stems = Vec::with_capacity(words.len());
    for word in words {
        match word.file_in(classes) {
            Ok((class, letters)) => stems.push(Stem {
                letters,
                class,
                frequency: word.frequency,
            }),
            Err(problem) => problems.push(problem),
        }
    }
    stems
}
