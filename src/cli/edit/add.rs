//! `tvar add`

use std::io::{self, BufRead, Write};

use unicode_normalization::UnicodeNormalization;

use super::append::append;
use super::suggest::{Kind, candidates, normalized, report_known};
use crate::cli::{DataArgs, Failure, Outcome, warn};
use crate::lexicon::{Layout, View};
use crate::source::files::Layer;
use crate::workbench::known::homonyms;
use crate::workbench::suggest::Candidate;
use crate::workbench::suggest::questions::{Examiner, Question};
use crate::workbench::workspace::{Workspace, read_language};
use crate::{Analyzer, Origin, Table, Tag, Terms};

/// Add a word to a lexicon, asking only what its forms leave open
#[derive(clap::Args)]
#[command(
    after_help = "The line goes to the last --lexicon FILE, or else to lexicon/LANGUAGE/core/added.tsv in --data DIR.\n\nExamples:\n  tvar add brkotka --lexicon my-words.tsv\n  tvar add brkotka brkotek --yes --data my-czech"
)]
pub(in crate::cli) struct Args {
    /// Forms of one word, best with the dictionary form first
    #[arg(value_name = "FORM", required = true)]
    forms: Vec<String>,
    #[command(flatten)]
    kind: Kind,
    /// Take the likeliest candidate unasked
    #[arg(long, short)]
    yes: bool,
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    let folder = data.data.as_ref().filter(|folder| folder.is_dir());
    if data.lexicon.is_empty() && folder.is_none() {
        return Err(Failure::Usage(
            "say where to add the word: --lexicon FILE, or --data DIR from `tvar init`".to_owned(),
        ));
    }
    // The file that is written to need not exist yet.
    let mut existing = data.clone();
    existing.lexicon.pop_if(|last| !last.exists());
    let analyzer = existing.analyzer()?;
    let (path, layer) = match data.lexicon.last() {
        Some(file) => (file.clone(), Layer::User),
        None => {
            let within = format!("lexicon/{}/core/added.tsv", analyzer.language());
            let folder = folder.cloned().unwrap_or_default();
            (folder.join(within), Layer::Core)
        }
    };

    let forms = normalized(&args.forms);
    if report_known(&analyzer, &forms, &args.kind)? {
        warn(
            "nothing was added; for another word, give --pos, --gender or a form that tells it apart",
        );
        return Ok(());
    }
    let mut found = candidates(&analyzer, &forms, &args.kind)?;
    let examiner = Examiner::new(&analyzer)?;
    while !args.yes
        && let Some(question) = examiner.next_question(&found)
    {
        ask(&question, &mut found, analyzer.terms())?;
    }
    let best = &found[0];
    let kept = lines_to_keep(&analyzer, best, layer)?;
    let with_word = existing
        .builder()
        .lexicon_text(path.display().to_string(), best.line());
    let layout = layout_of(best, &data.with_terms(with_word.build()?)?)?;

    append(&path, &[&kept[..], &[best.line()]].concat())?;
    for line in kept {
        warn(format_args!(
            "kept the known word too: {}; delete that line to replace it",
            line.replace('\t', " ")
        ));
    }
    warn(format_args!(
        "added to {}: {}",
        path.display(),
        best.line().replace('\t', " ")
    ));
    if let Some(layout) = layout {
        write!(io::stdout(), "{}", layout.view(View::Usual))?;
    }
    Ok(())
}

/// The new word's table, from an analyzer that has its line, and perhaps homonyms too.
fn layout_of(new: &Candidate, analyzer: &Analyzer) -> Result<Option<Layout>, Failure> {
    let is_its_table = |table: &&Table| {
        let has = |(tag, form): (Tag, String)| {
            let mut cells = table.forms();
            cells.any(|cell| cell.tag() == tag && cell.form() == form)
        };
        table.origin() == Origin::Lexicon
            && table.forms().len() == new.forms().count()
            && new.forms().all(has)
    };
    let tables = analyzer.tables(&new.lemma).unwrap_or_default();
    let table = tables.iter().find(is_its_table);
    Ok(table.map(|table| analyzer.lay_out(table)).transpose()?)
}

/// The lines of lower layers that the new one would override, unless they stand beside it.
fn lines_to_keep(
    analyzer: &Analyzer,
    new: &Candidate,
    layer: Layer,
) -> Result<Vec<String>, Failure> {
    let sources = analyzer.sources();
    let language = read_language(&sources)?;
    let words = Workspace::open(&sources, &language)?.words;
    let mut lines = Vec::new();
    for word in homonyms(&words, &new.lemma, new.lemma_tag.get(0)) {
        if word.layer < layer {
            return Err(Failure::message(format_args!(
                "nothing was added, since {} would override it; add `{}` there",
                sources.cite(word.entry.place),
                new.line().replace('\t', " ")
            )));
        }
        if word.layer > layer {
            let inflection = word.entry.spaced_inflection().replacen(' ', "\t", 1);
            lines.push(format!("{}\t{inflection}", new.lemma));
        }
    }
    Ok(lines)
}

fn ask(question: &Question<'_>, candidates: &mut Vec<Candidate>, terms: &Terms) -> Outcome {
    loop {
        write!(io::stderr(), "{}", question.prompt)?;
        let mut typed = String::new();
        if io::stdin().lock().read_line(&mut typed)? == 0 {
            warn("");
            return Err(Failure::message(
                "no answer came, so nothing was added; --yes takes the likeliest",
            ));
        }
        let typed: String = typed.trim().nfc().collect();
        if question.answer(&typed, candidates) {
            return Ok(());
        }
        warn(terms.term(
            "no paradigm gives that; answer with a number or a form, or press Enter for the first",
        ));
    }
}
