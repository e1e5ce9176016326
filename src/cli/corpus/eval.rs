//! `tvar eval`

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::Diagnostic;
use crate::cli::stream::{EncodingArgs, report_guessed_encoding};
use crate::cli::tagset::TagsetArgs;
use crate::cli::{DataArgs, Failure, Outcome, warn};
use crate::tagsets::Conversion;
use crate::workbench::eval::{Gold, Misses, Sample, Task, evaluate};

/// Measure the data on treebanks, and list the commonest misses
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  tvar eval dev.conllu\n  tvar eval --data my-czech --misses 100 *.conllu\n  tvar eval --tagset pdt-c cs_pdtc-ud-dev.conllu"
)]
pub(in crate::cli) struct Args {
    /// CoNLL-U files with the language's tags in the XPOS column; - is stdin
    #[arg(required = true, value_name = "FILE")]
    treebanks: Vec<PathBuf>,
    /// How many misses of each kind to list
    #[arg(long, default_value_t = 10, value_name = "N")]
    misses: usize,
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
    ) -> Result<(String, Vec<Gold>), Diagnostic> {
        let source = self.encoding.open(path)?;
        let name = source.name().to_owned();
        let mut treebank = source.treebank();
        let mut sample = Sample::default();
        for sentence in &mut treebank {
            match sentence {
                Ok(sentence) => sample.add(&sentence, tagset),
                Err(mistake) => {
                    warn(mistake);
                    *outcome = Err(Failure::Reported);
                }
            }
        }
        report_guessed_encoding(&name, treebank.guessed_encoding());
        if let Some(message) = sample.left_out(tagset) {
            warn(Diagnostic::in_file(&name, message).into_warning());
        }
        let words = sample.into_words(&name)?;
        Ok((name, words))
    }
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    let tagset = args.tagset.conversion(&data.analyzer()?)?;
    let mut out = io::stdout().lock();
    let mut misses = Misses::default();
    let mut outcome = Ok(());
    for (number, path) in args.treebanks.iter().enumerate() {
        let (name, words) = args.read(path, &tagset, &mut outcome)?;
        let score = evaluate(&tagset, &words, &mut misses);
        if number == 0 {
            writeln!(
                out,
                "file\twords\tknown\tlemma\tlemma+tag\tfirst-lemma\tgenerated\treadings/word"
            )?;
        }
        write!(out, "{name}\t{}", score.words)?;
        let shares = [
            score.known,
            score.lemma,
            score.lemma_and_tag,
            score.first_lemma,
        ]
        .map(|hits| (hits, score.words));
        for (hits, all) in shares.into_iter().chain([(score.generated, score.asked)]) {
            write!(out, "\t{:.2}", 100.0 * hits as f64 / all.max(1) as f64)?;
        }
        writeln!(out, "\t{:.2}", score.readings as f64 / score.words as f64)?;
    }
    let mut misses: Vec<_> = misses.into_iter().collect();
    misses
        .sort_by(|(a, (a_count, _)), (b, (b_count, _))| (a.0, b_count, a).cmp(&(b.0, a_count, b)));
    for kind in misses
        .chunk_by(|(a, _), (b, _)| a.0 == b.0)
        .filter(|_| args.misses > 0)
    {
        let title = match kind[0].0.0 {
            Task::Known => "not in the lexicon",
            Task::Analyze => "no reading with the right lemma and tag",
            Task::Rank => "another lemma comes first",
            Task::Generate => "another form is generated",
        };
        writeln!(
            out,
            "\n# {title}: count, form, lemma, tag, tvar's first answer"
        )?;
        for ((_, word), (count, found)) in kind.iter().take(args.misses) {
            writeln!(
                out,
                "{count}\t{}\t{}\t{}\t{found}",
                word.form,
                word.lemma.escape_debug(),
                word.tag
            )?;
        }
    }
    outcome
}
