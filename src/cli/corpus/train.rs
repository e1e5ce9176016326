//! `tvar train`

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use indicatif::{ProgressBar, ProgressStyle};

use super::read_treebank;
use crate::Diagnostic;
use crate::cli::stream::{EncodingArgs, is_dash};
use crate::cli::{DataArgs, Failure, Outcome, atomic, warn};
use crate::formats::TreebankSentence;
use crate::tagger::{Findings, LabelledWord, Tagger, Trainer};

/// A file's rows take far more memory than the trainer needs, so they are handed over in parts.
const SENTENCES_AT_ONCE: usize = 8000;

/// Learn a tagger's model from CoNLL-U
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  tvar train train.conllu -o my.model\n  tvar train --data my-language *.conllu -o my.model\n  tvar tag --model my.model 'Mluvil o matce.'"
)]
pub(in crate::cli) struct Args {
    /// CoNLL-U files with any of LEMMA, UPOS, XPOS and FEATS; - is stdin
    #[arg(required = true, value_name = "FILE")]
    treebanks: Vec<PathBuf>,
    /// Where to write the model
    #[arg(short, long, value_name = "MODEL")]
    output: PathBuf,
    /// How many of each file's commonest faulty labels to list, of either kind
    #[arg(long, value_name = "N", default_value_t = 5)]
    misses: usize,
    /// How many times to go through the sentences
    #[arg(long, value_name = "N", default_value_t = Trainer::DEFAULT_EPOCHS, value_parser = clap::value_parser!(u8).range(1..))]
    epochs: u8,
    /// The seed of all random choices; the same one gives the same model
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    #[command(flatten)]
    encoding: EncodingArgs,
}

impl Args {
    /// A bad line is reported, and fails the `outcome`.
    fn read(
        &self,
        path: &Path,
        trainer: &mut Trainer,
        outcome: &mut Outcome,
    ) -> Result<(), Diagnostic> {
        let labelled_before = trainer.labelled_words();
        let unmatched_before = trainer.unmatched_words();
        let mut part = Vec::new();
        let name = read_treebank(&self.encoding, path, outcome, |sentence| {
            part.push(sentence);
            if part.len() == SENTENCES_AT_ONCE {
                hand_over(&mut part, trainer);
            }
        })?;
        hand_over(&mut part, trainer);
        warn(format_args!(
            "{name}: {} labelled words, {} of them with no reading that fits",
            trainer.labelled_words() - labelled_before,
            trainer.unmatched_words() - unmatched_before,
        ));
        self.report(&name, &trainer.take_findings());
        Ok(())
    }

    fn report(&self, name: &str, findings: &Findings) {
        for column in findings.unused_columns() {
            let cause = match column {
                "XPOS" => "they are no tags of this language's tagset",
                _ => "the language's universal.tsv is missing, or gives no reading such labels",
            };
            warn(format_args!(
                "{name}: warning: none of its {column} labels can be used: {cause}"
            ));
        }
        let lists = [
            ("contradict one another", findings.contradictory()),
            ("the lexicon has no reading for", findings.unmatched()),
        ];
        for (fault, words) in lists.iter().filter(|(_, words)| !words.is_empty()) {
            let total: usize = words.iter().map(|(_, count)| count).sum();
            warn(format_args!(
                "{name}: words with labels that {fault}: {total}"
            ));
            for (word, count) in words.iter().take(self.misses) {
                warn(format_args!("{count:>7}  {word}"));
            }
        }
    }

    fn cannot_write(&self, cause: impl std::fmt::Display) -> Failure {
        Failure::message(format_args!(
            "cannot write {}: {cause}",
            self.output.display()
        ))
    }

    /// Finds what would keep the model from being written, before the time for training is spent.
    fn check_output(&self) -> Outcome {
        if is_dash(&self.output) {
            let remedy = "a model is not written to stdout; give -o the name of a file";
            return Err(Failure::Usage(remedy.to_owned()));
        }
        let folder = self
            .output
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty());
        if folder.is_some_and(|folder| !folder.is_dir()) {
            return Err(self.cannot_write("its folder does not exist"));
        }
        if self.output.exists() && !may_be_replaced(&self.output) {
            return Err(self.cannot_write("it exists and is not a model; choose another name"));
        }
        Ok(())
    }
}

fn hand_over(part: &mut Vec<TreebankSentence>, trainer: &mut Trainer) {
    let words = part
        .iter()
        .map(|sentence| sentence.words().iter().map(LabelledWord::from));
    trainer.add(words.map(Vec::from_iter));
    part.clear();
}

/// A slip such as `tvar train -o *.conllu` must not cost a treebank.
fn may_be_replaced(path: &Path) -> bool {
    let mut start = Vec::new();
    path.is_file()
        && File::open(path)
            .and_then(|file| file.take(16).read_to_end(&mut start))
            .is_ok()
        && (start.is_empty() || Tagger::is_model(&start))
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    args.check_output()?;
    let trainer = Trainer::new(&data.analyzer()?).map_err(Failure::message)?;
    let mut trainer = trainer.with_epochs(args.epochs).with_seed(args.seed);
    let mut outcome = Ok(());
    for path in &args.treebanks {
        args.read(path, &mut trainer, &mut outcome)?;
    }
    let style = ProgressStyle::with_template("training {wide_bar} {percent}%, {eta} left");
    let bar =
        ProgressBar::new(0).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
    let trained = trainer.train(|done, total| {
        if done == 1 {
            bar.set_length(total as u64);
        }
        bar.set_position(done as u64);
    });
    bar.finish_and_clear();
    let model = trained.map_err(Failure::message)?.to_bytes();
    atomic::replace(&args.output, &model).map_err(|error| args.cannot_write(error))?;
    outcome
}
