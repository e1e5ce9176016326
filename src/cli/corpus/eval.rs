//! `tvar eval`

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::read_treebank;
use crate::cli::stream::EncodingArgs;
use crate::cli::tagset::TagsetArgs;
use crate::cli::words::tag::ModelArgs;
use crate::cli::{DataArgs, Failure, Outcome, warn};
use crate::tagsets::Conversion;
use crate::workbench::eval::{Columns, Misses, Sample, Task, evaluate, evaluate_tagger};
use crate::{Diacritics, Diagnostic};

const COLUMNS: &str = "file\twords\tknown\tlemma\tlemma+tag\tfirst-lemma\tgenerated\treadings/word";
const TAGGER_COLUMNS: &str = "\tchosen-tag\tchosen-lemma\tsure\tsure-right";
/// Follows those if the first treebank is measured by UD's columns.
const UPOS_COLUMN: &str = "\tchosen-upos";

/// Measure the data and the tagger on treebanks, and list the commonest misses
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  tvar eval dev.conllu\n  tvar eval --data my-czech --misses 100 *.conllu\n  tvar eval --tagset pdt-c cs_pdtc-ud-dev.conllu"
)]
pub(in crate::cli) struct Args {
    /// CoNLL-U files; - is stdin
    #[arg(required = true, value_name = "FILE")]
    treebanks: Vec<PathBuf>,
    /// How many misses of each kind to list
    #[arg(long, default_value_t = 10, value_name = "N")]
    misses: usize,
    /// Compare UD's features, as is done anyway where XPOS has another tagset
    #[arg(long)]
    universal: bool,
    /// Give the tagger the words without their accents, and let it take them loosely
    #[arg(long)]
    without_accents: bool,
    #[command(flatten)]
    model: ModelArgs,
    #[command(flatten)]
    tagset: TagsetArgs,
    #[command(flatten)]
    encoding: EncodingArgs,
}

impl Args {
    /// Returns the treebank's name and words. A bad line is reported, and fails the `outcome`.
    fn read(
        &self,
        path: &Path,
        tagset: &Conversion,
        outcome: &mut Outcome,
    ) -> Result<(String, Sample), Failure> {
        let [mut by_tags, mut by_features] = [Columns::Xpos, Columns::Universal].map(Sample::new);
        let name = read_treebank(&self.encoding, path, outcome, |sentence| {
            by_tags.add(&sentence, tagset);
            by_features.add(&sentence, tagset);
        })?;
        let warn_of = |message| warn(Diagnostic::in_file(&name, message).into_warning());
        let sample = if self.universal {
            tagset.analyzer().universal()?;
            by_features
        } else {
            let can_compare = tagset.analyzer().universal().is_ok() && !by_features.is_empty();
            if by_tags.is_mostly_left_out() && can_compare {
                let cause = by_tags.stranger(tagset).unwrap_or_default();
                warn_of(format!("measured by UD's features; of its XPOS, {cause}"));
                by_features
            } else {
                by_tags.left_out(tagset).into_iter().for_each(warn_of);
                by_tags
            }
        };
        sample.check(&name)?;
        Ok((name, sample))
    }
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    let analyzer = data.analyzer()?;
    let tagset = args.tagset.conversion(&analyzer)?;
    let diacritics = if args.without_accents {
        Diacritics::Loose
    } else {
        Diacritics::Strict
    };
    let mut pipeline = match args.model.pipeline(&analyzer.with_diacritics(diacritics)) {
        Err(failure) if args.model.is_given() || args.without_accents => return Err(failure),
        // Data that no built-in model fits is measured without a tagger.
        built_in => built_in.ok(),
    };
    let mut out = io::stdout().lock();
    let mut misses = Misses::default();
    let mut outcome = Ok(());
    let mut notes = String::new();
    let mut shows_upos = false;
    for (number, path) in args.treebanks.iter().enumerate() {
        let (name, sample) = args.read(path, &tagset, &mut outcome)?;
        if number == 0 {
            let tagger_columns = pipeline.as_ref().map_or("", |_| TAGGER_COLUMNS);
            shows_upos = pipeline.is_some() && sample.columns == Columns::Universal;
            let upos_column = if shows_upos { UPOS_COLUMN } else { "" };
            writeln!(out, "{COLUMNS}{tagger_columns}{upos_column}")?;
        }
        let score = evaluate(&tagset, &sample, &mut misses);
        write!(out, "{name}\t{}", score.words)?;
        for hits in [
            score.known,
            score.lemma,
            score.lemma_and_tag,
            score.first_lemma,
        ] {
            write_share(&mut out, hits, score.words)?;
        }
        write_share(&mut out, score.generated, score.asked)?;
        write!(out, "\t{:.2}", score.readings as f64 / score.words as f64)?;
        if let Some(pipeline) = &mut pipeline {
            let tagged = evaluate_tagger(&tagset, pipeline, &sample, &mut misses);
            for hits in [tagged.tag, tagged.lemma, tagged.sure] {
                write_share(&mut out, hits, score.words)?;
            }
            write_share(&mut out, tagged.sure_and_right, tagged.sure)?;
            if shows_upos {
                write_share(&mut out, tagged.upos, score.words)?;
            }
        }
        writeln!(out)?;
        notes += &format!("# {name}: {}\n", sample.skipped());
    }
    if args.misses > 0 {
        write!(out, "\n{notes}")?;
        write_misses(&mut out, misses, args.misses)?;
    } else {
        // Then the output is nothing but the table.
        warn(notes.trim_end());
    }
    outcome
}

fn write_share(out: &mut impl Write, hits: usize, all: usize) -> io::Result<()> {
    write!(out, "\t{:.2}", 100.0 * hits as f64 / all.max(1) as f64)
}

/// Lists the commonest of each kind, at most `most`.
fn write_misses(out: &mut impl Write, misses: Misses, most: usize) -> io::Result<()> {
    let mut misses: Vec<_> = misses.into_iter().collect();
    misses
        .sort_by(|(a, (a_count, _)), (b, (b_count, _))| (a.0, b_count, a).cmp(&(b.0, a_count, b)));
    for kind in misses.chunk_by(|(a, _), (b, _)| a.0 == b.0) {
        let title = match kind[0].0.0 {
            Task::Known => "not in the lexicon",
            Task::Analyze => "no reading with the right lemma and tag",
            Task::Rank => "another lemma comes first",
            Task::Generate => "another form is generated",
            Task::Tag => "the tagger chooses another lemma or tag",
        };
        writeln!(
            out,
            "\n# {title}: count, form, lemma, tag, tvar's first answer"
        )?;
        for ((_, word), (count, found)) in kind.iter().take(most) {
            writeln!(
                out,
                "{count}\t{}\t{}\t{}\t{found}",
                word.form,
                word.lemma.escape_debug(),
                word.tag
            )?;
        }
    }
    Ok(())
}
