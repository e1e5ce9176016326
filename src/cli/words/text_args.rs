//! The arguments that `analyze` and `lemmatize` share.

use crate::cli::stream::{InputArg, StreamArgs, USE_FILE_OPTION, warn_of_file_names};
use crate::cli::{DataArgs, Failure, Outcome};
use crate::formats::Writer;
use crate::{Analyzer, Diacritics};

#[derive(clap::Args)]
pub(in crate::cli) struct TextArgs {
    /// Words or text; without them, standard input or --file is read
    #[arg(value_name = "WORD")]
    words: Vec<String>,
    /// How the input is laid out
    #[arg(long, value_enum, default_value_t = InputArg::Text)]
    input: InputArg,
    /// Do not guess unknown words
    #[arg(long)]
    no_guess: bool,
    /// How exactly accents and capitals must be typed
    #[arg(long, value_enum, default_value_t = Accents::Strict)]
    diacritics: Accents,
    #[command(flatten)]
    stream: StreamArgs,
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

    /// Takes the whole input through the writer.
    pub(super) fn write(&self, writer: &Writer) -> Outcome {
        warn_of_file_names(&self.words, USE_FILE_OPTION);
        self.stream.run(&self.words, |source, sink| {
            writer.write_all(source, self.input.into(), sink)
        })
    }
}
