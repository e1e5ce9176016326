//! The arguments that `analyze` and `lemmatize` share.

use crate::cli::input::InputArgs;
use crate::cli::{DataArgs, Failure, Outcome};
use crate::formats::{Corpus, Writer};
use crate::{Analyzer, Diacritics};

#[derive(clap::Args)]
pub(in crate::cli) struct TextArgs {
    /// Words or text; without them, standard input or --file is read
    #[arg(value_name = "WORD")]
    words: Vec<String>,
    /// Do not guess unknown words
    #[arg(long)]
    no_guess: bool,
    /// How exactly accents and capitals must be typed
    #[arg(long, value_enum, default_value_t = Accents::Strict)]
    diacritics: Accents,
    #[command(flatten)]
    input: InputArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Accents {
    /// As they are spelled
    Strict,
    /// Some or all may be left out; exact matches come first
    Loose,
}

impl TextArgs {
    pub(super) fn analyzer(&self, data: &DataArgs) -> Result<Analyzer, Failure> {
        let diacritics = match self.diacritics {
            Accents::Strict => Diacritics::Strict,
            Accents::Loose => Diacritics::Loose,
        };
        Ok(data
            .analyzer()?
            .with_guesser(!self.no_guess)
            .with_diacritics(diacritics))
    }

    /// Takes the whole input through the writer. `into` names a new column or field for its results.
    pub(super) fn write(&self, writer: &Writer, into: Option<&str>) -> Outcome {
        if into.is_some() && !self.input.has_records() {
            return Err(Failure::Usage(
                "--into needs --column or --field".to_owned(),
            ));
        }
        self.input.run(&self.words, |corpus, sink| {
            writer.write_corpus(into.into_iter().fold(corpus, Corpus::with_results_in), sink)
        })
    }
}
