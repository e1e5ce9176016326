//! Finds what is wrong or useless in the sources.

mod beside_broken_yaml;
mod links;
mod slips;
mod terms;
mod withdrawals;

use std::path::Path;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::Analyzer;
use crate::chunk::{Chunker, Inflector};
use crate::compile::classes::Classes;
use crate::compile::entries::{Lexicon, Word};
use crate::compile::plan::Plan;
use crate::compile::planner::Planner;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::lexicon::school::School;
use crate::source::files::{Role, Sources};
use crate::source::language::Language;
use crate::source::lexicon;
use crate::source::paradigm::{ABSENT, Example, Paradigm};
use crate::source::problem::{Problem, Scalar};
use crate::tagsets::Conversion;
use crate::text::Tokenizer;

const TELLING_LETTERS: usize = 3;

/// The compiler's errors, the examples that fail, and warnings of what has no effect.
pub(crate) fn check(sources: &Sources, folder: Option<&Path>) -> Diagnostics {
    let mut found: Vec<Diagnostic> = Vec::new();
    let mut add = |more: Diagnostics| found.extend(more.iter().cloned());
    let compiled = Analyzer::from_sources(sources.clone());
    match &compiled {
        Ok(analyzer) => add(resource_problems(analyzer)),
        Err(errors) => add(errors.clone()),
    }
    // The compiler has reported the problems that turn up again here.
    if let Some(language) = Language::read(sources, &mut Vec::new()) {
        let mut planner = Planner::new(&language);
        let words = Lexicon::read(sources, &mut planner, &mut Vec::new()).words;
        add(sources.diagnose(failed_examples(&mut planner)));
        let mut doubts = idle_switches(&mut planner, &words);
        doubts.extend(slips::slips(sources, &language));
        // A line with a mistake might be the very one that uses a thing, or that is withdrawn.
        if let Ok(analyzer) = &compiled {
            doubts.extend(unused_definitions(&language, &words));
            doubts.extend(links::dangling(&words, analyzer));
            doubts.extend(withdrawals::idle(sources, &mut planner, analyzer));
        }
        found.extend(as_warnings(sources, doubts));
    } else {
        add(sources.diagnose(beside_broken_yaml::lexicon_problems(sources)));
    }
    found.extend(
        folder
            .into_iter()
            .flat_map(|folder| stray_files(sources, folder)),
    );
    found.into_iter().collect()
}

/// Only the warnings of what would put junk among the forms.
pub(crate) fn slips(sources: &Sources) -> Diagnostics {
    let language = Language::read(sources, &mut Vec::new());
    let doubts = language.map(|language| slips::slips(sources, &language));
    Diagnostics::from_iter(as_warnings(sources, doubts.unwrap_or_default()))
}

fn as_warnings(sources: &Sources, doubts: Vec<Problem>) -> Vec<Diagnostic> {
    let located = sources.diagnose(doubts);
    Vec::from_iter(located.iter().cloned().map(Diagnostic::into_warning))
}

/// The files that the compiler passes on unread. A language may do without any of them.
fn resource_problems(analyzer: &Analyzer) -> Diagnostics {
    let has = |folder, name| analyzer.resource(folder, name).is_some();
    let tokenizer = Tokenizer::of(analyzer).err();
    let mapping = has("paradigms", "universal.tsv").then(|| analyzer.universal().err());
    let chunks = has("grammars", "chunk.gram").then(|| match Chunker::of(analyzer) {
        Ok(chunker) => chunker.warnings().cloned().collect(),
        Err(errors) => errors,
    });
    let phrases = has("grammars", "inflect.gram").then(|| match Inflector::of(analyzer) {
        Ok(inflector) => inflector.check(),
        Err(errors) => errors,
    });
    let families = analyzer.families().err();
    let headwords = analyzer.data().headwords().err().cloned();
    let all = [
        tokenizer,
        mapping.flatten(),
        families,
        crate::tagger::check(analyzer),
        School::of(analyzer).err(),
        Some(terms::problems(analyzer)),
        headwords,
        analyzer.data().respellings().err().cloned(),
        chunks,
        phrases,
    ];
    let tagsets = Conversion::names(analyzer).into_iter();
    let tagsets: Vec<_> = tagsets
        .map(|name| Conversion::of(analyzer, &name).err())
        .collect();
    all.iter()
        .chain(&tagsets)
        .flatten()
        .flat_map(Diagnostics::iter)
        .cloned()
        .collect()
}

fn failed_examples(planner: &mut Planner<'_>) -> Vec<Problem> {
    let mut problems = Vec::new();
    for paradigm in planner.language.paradigms.iter().flatten() {
        for example in &paradigm.examples {
            let outcome = try_example(planner, paradigm, example, &mut problems);
            problems.extend(outcome.err());
        }
    }
    problems
}

fn try_example(
    planner: &mut Planner<'_>,
    paradigm: &Paradigm,
    example: &Example,
    problems: &mut Vec<Problem>,
) -> Result<(), Problem> {
    let Example { line, forms } = example;
    // A paradigm that fails by itself has its own error.
    if !paradigm.template && planner.plan(&paradigm.name, paradigm.name.place).is_err() {
        return Ok(());
    }
    let (lemma, options) = line.split_once(' ').unwrap_or((line, ""));
    let plan = (planner.plan(
        format!("{} {options}", paradigm.name.text).trim_end(),
        line.place,
    ))
    .map_err(|problem| Problem {
        place: line.place,
        ..problem
    })?;
    let inflection = plan
        .inflect(lemma, planner.language)
        .map_err(|misfit| line.problem(format!("the example `{lemma}` {misfit}")))?;
    let cells = inflection.forms().flat_map(|form| {
        [
            (form.cell.name_in(form.part), form.form),
            (form.spec.tag.to_string(), form.form),
        ]
    });
    let derived = inflection
        .derived
        .iter()
        .map(|(derivation, lemma)| (derivation.name.to_string(), lemma.as_str()));
    let parts = inflection
        .forms()
        .map(|form| (form.part.name.to_string(), form.form));
    let made: Vec<(String, &str)> = cells.chain(derived).chain(parts).collect();
    for (name, expected) in forms {
        match made.iter().find(|(known, _)| known == &**name) {
            None if &**expected != ABSENT => problems.push(name.unknown(
                "cell or derivation",
                made.iter().map(|(name, _)| name.as_str()),
            )),
            Some((_, form)) if *form != &**expected => problems.push(
                (expected.problem(format!(
                    "the example expects `{}` as {} of `{lemma}`, but the paradigm gives `{form}`",
                    expected.text, name.text
                )))
                .help("mend the paradigm, or else the example"),
            ),
            _ => {}
        }
    }
    Ok(())
}

/// Alternations that a lexicon line names although they change none of its forms.
fn idle_switches(planner: &mut Planner<'_>, words: &[Word<'_>]) -> Vec<Problem> {
    let (language, mut problems) = (planner.language, Vec::new());
    let mut classes = Classes::new(language);
    for word in words
        .iter()
        .filter(|word| !word.plan.switched_alternations.is_empty())
    {
        let (lemma, line, place) = (
            word.entry.lemma,
            word.entry.inflection,
            word.entry.inflection_place,
        );
        let Ok(with_all) = classes.file(&word.plan, lemma) else {
            continue;
        };
        for name in lexicon::fields(line)
            .skip(1)
            .filter(|name| language.alternations.position(name).is_some())
        {
            let others: Vec<&str> = lexicon::fields(line)
                .filter(|other| *other != name)
                .collect();
            let without = planner
                .plan(&others.join(" "), place)
                .ok()
                .and_then(|plan| classes.file(&plan, lemma).ok());
            if without == Some(with_all) {
                let problem = place.of(line, name).problem(format!(
                    "the alternation `{name}` never applies to `{lemma}`"
                ));
                problems.push(problem.help("remove it, or look at its rules"));
            }
        }
    }
    problems
}

#[derive(Default)]
struct Uses<'p> {
    paradigms: FxHashSet<&'p str>,
    alternations: FxHashSet<usize>,
}

impl<'p> Uses<'p> {
    fn note(&mut self, plan: &'p Plan, lemma: &str, language: &Language) {
        self.paradigms.insert(&plan.paradigm);
        let Ok(inflection) = plan.inflect(lemma, language) else {
            return;
        };
        self.alternations
            .extend(inflection.applied.iter().map(|applied| applied.alternation));
        inflection
            .derived
            .iter()
            .for_each(|(derivation, lemma)| self.note(&derivation.plan, lemma, language));
    }
}

fn unused_definitions(language: &Language, words: &[Word<'_>]) -> Vec<Problem> {
    let (mut classes, mut samples) = (Classes::new(language), FxHashMap::default());
    for word in words {
        // Two alternations can lead to one class, each for words that end in their own way.
        let end: String = word
            .entry
            .lemma
            .chars()
            .rev()
            .take(TELLING_LETTERS)
            .collect();
        samples.extend(
            word.file_in(&mut classes)
                .ok()
                .map(|(class, _)| ((word.plan.id, class, end), word)),
        );
    }
    let mut uses = Uses::default();
    samples
        .values()
        .for_each(|word| uses.note(&word.plan, word.entry.lemma, language));
    for name in uses.paradigms.clone() {
        let parent = |name: &&str| language.written.get(name)?.like.as_deref();
        uses.paradigms
            .extend(std::iter::successors(Some(name), parent));
    }
    let unused =
        |name: &Scalar, what: &str, remedy: &str| name.problem(format!("the {what}")).help(remedy);
    let paradigms = language
        .written
        .iter()
        .map(|paradigm| &paradigm.name)
        .filter(|name| !uses.paradigms.contains(&***name));
    let alternations = language
        .alternations
        .iter()
        .enumerate()
        .filter(|(at, _)| !uses.alternations.contains(at));
    (paradigms.map(|name| {
        unused(
            name,
            &format!("paradigm `{}` is unused", name.text),
            "give it a word, or remove it",
        )
    }))
    .chain(alternations.map(|(_, alternation)| {
        let name = &alternation.name;
        unused(
            name,
            &format!("alternation `{}` never applies", name.text),
            "name it in a paradigm or on a word that its rules fit, or remove it",
        )
    }))
    .collect()
}

/// Files that lie among the sources but are not read, such as a lexicon saved as `.csv`.
fn stray_files(sources: &Sources, folder: &Path) -> Vec<Diagnostic> {
    let is_stray = |path: &String| {
        let name = path.rsplit('/').next().unwrap_or_default();
        let is_note = name.ends_with(".md")
            || name.ends_with('~')
            || ["LICEN", "COPYING", "README"]
                .iter()
                .any(|start| name.starts_with(start));
        let is_resource = path.starts_with("grammars/")
            || terms::code_of(path).is_some()
            || (path.contains("/tagsets/") && name.ends_with(".tsv"))
            || [
                "families.tsv",
                "headwords.tsv",
                "respellings.tsv",
                "school.tsv",
                "search.tsv",
                "tagger.tsv",
                "tokenizer.tsv",
                "universal.tsv",
            ]
            .contains(&name);
        Role::of(path) == Role::Resource && !is_note && !is_resource
    };
    let warning = |path: String| {
        Diagnostic::in_file(
            &folder.join(path).display().to_string(),
            "this file is not read",
        )
        .with_help(
            "paradigms are in .yaml files under paradigms/, and words in .tsv files under lexicon/",
        )
        .into_warning()
    };
    Sources::paths(folder, &sources.language)
        .unwrap_or_default()
        .into_iter()
        .filter(is_stray)
        .map(warning)
        .collect()
}
