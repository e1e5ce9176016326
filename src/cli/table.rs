//! `tvar table`

use std::io::{self, Write};

use super::stream::warn_of_file_names;
use super::tagset::TagsetArgs;
use super::{DataArgs, Failure, Outcome, warn};
use crate::lexicon::{Form, Layout, Section, View};
use crate::{Analyzer, GenerateError, Reading, Table, Terms};

/// Print the paradigm of a word as a school grammar does
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  tvar table matka\n  tvar table umýt se\n  tvar table dobrý --degree 2\n  tvar table dělat --negated --terms cs\n  tvar table matka --tagset brno    # with the tag of each form"
)]
pub(super) struct Args {
    /// Dictionary forms, a verb perhaps with its se or si; another form of a known word shows its lemma's table
    #[arg(required = true, value_name = "LEMMA")]
    lemmas: Vec<String>,
    /// Show the negated forms
    #[arg(long)]
    negated: bool,
    /// Show an adjective's comparative (2) or superlative (3)
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=3))]
    degree: Option<u8>,
    /// Show all forms: the negated, colloquial and rare ones, and every degree
    #[arg(long, conflicts_with = "negated")]
    all: bool,
    /// Do not guess the paradigm of an unknown word
    #[arg(long)]
    no_guess: bool,
    #[command(flatten)]
    tagset: TagsetArgs,
}

impl Args {
    /// The part of a word's layout that the flags ask for, or else that holds the word as typed.
    fn shown(&self, layout: &Layout, typed: &str) -> Layout {
        let is_typed = |form: &Form| form.reading().form() == typed;
        let home = layout.sections().iter().find(|section| {
            let mut forms = section.forms();
            forms.any(|form| form.is_at_home() && is_typed(form))
        });
        let switch = match self.degree {
            Some(degree) => {
                let switch = layout.switches().get(usize::from(degree) - 1).copied();
                if switch.is_none() && degree > 1 {
                    warn(format_args!("tvar: `{typed}` has no degree {degree}"));
                }
                switch
            }
            None => home.filter(|_| !self.all).map(Section::switch),
        };
        let view = match (
            self.all,
            self.negated || home.is_some_and(Section::is_negated),
        ) {
            (true, _) => View::All,
            (_, true) => View::Negated,
            _ => View::Usual,
        };
        match switch {
            Some(name) => layout.switched_to(name).view(view),
            None => layout.view(view),
        }
    }

    fn has_switch_on(&self) -> bool {
        self.all || self.negated || self.degree.is_some()
    }
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    let analyzer = data.analyzer()?.with_guesser(!args.no_guess);
    warn_of_file_names(&args.lemmas, "");
    let tagset = args.tagset.conversion(&analyzer)?;
    let tags_of = |form: &Reading| {
        let tags: Vec<String> = tagset.tags(form).iter().map(ToString::to_string).collect();
        args.tagset.is_given().then(|| tags.join(","))
    };
    let mut out = io::stdout().lock();
    let mut outcome = Ok(());
    let mut gap = "";
    let mut hints = Vec::new();
    for lemma in &with_particles(&analyzer, &args.lemmas) {
        let lemma = tagset.plain_lemma(lemma);
        let tables = tables_of(&analyzer, lemma).unwrap_or_else(|error| {
            warn(format_args!("tvar: {error}"));
            outcome = Err(Failure::Reported);
            Vec::new()
        });
        for table in tables {
            let layout = analyzer.lay_out(&table)?;
            let shown = args.shown(&layout, lemma);
            for hint in hints_of(&layout, &shown, analyzer.terms()) {
                if !hints.contains(&hint) {
                    hints.push(hint);
                }
            }
            write!(out, "{gap}{}", shown.to_text_with(tags_of))?;
            gap = "\n";
        }
    }
    if !hints.is_empty() && !args.has_switch_on() {
        writeln!(out, "\n{}", hints.join("\n"))?;
    }
    outcome
}

/// Joins a particle to the verb before it, so that `umýt se` needs no quotes.
fn with_particles(analyzer: &Analyzer, words: &[String]) -> Vec<String> {
    let has_particle = |lemma: &str| {
        let tables = analyzer.tables(lemma).unwrap_or_default();
        tables.iter().any(|table| table.particle.is_some())
    };
    let mut lemmas: Vec<String> = Vec::new();
    for word in words {
        match lemmas.last_mut() {
            Some(last) if has_particle(&format!("{last} {word}")) => *last += &format!(" {word}"),
            _ => lemmas.push(word.clone()),
        }
    }
    lemmas
}

/// How to see what is held back.
fn hints_of(layout: &Layout, shown: &Layout, terms: &Terms) -> Vec<String> {
    if shown.sections() == layout.sections() {
        return Vec::new();
    }
    let hint = match layout.sections().iter().any(Section::is_negated) {
        true => "--negated shows the negated forms, and --all the rare ones too.",
        false => "--all shows the colloquial and rare forms too.",
    };
    let mut hints = vec![terms.term(hint).to_owned()];
    for switch in layout.switches() {
        let is_shown = shown.sections().iter().any(|it| it.switch() == switch);
        let other = layout.switched_to(switch);
        let first = other.sections().iter().flat_map(Section::forms).next();
        if let Some(first) = first.filter(|_| !is_shown) {
            hints.push(format!("{switch}: tvar table {}", first.text()));
        }
    }
    hints
}

fn tables_of(analyzer: &Analyzer, word: &str) -> Result<Vec<Table>, GenerateError> {
    analyzer.tables(word).or_else(|error| match error {
        GenerateError::UnknownLemma {
            form_of: Some(lemma),
            ..
        } => {
            warn(format_args!("tvar: `{word}` is a form of `{lemma}`"));
            analyzer.tables(&lemma)
        }
        error => Err(error),
    })
}
