//! `tvar inflect`

use std::io;

use crate::chunk::{Inflector, Target};
use crate::cli::stream::{StreamArgs, USE_FILE_OPTION, warn_of_file_names};
use crate::cli::{DataArgs, Failure, Outcome, warn};
use crate::formats::Notice;
use crate::formats::escape::put;
use crate::formats::read::{Layout, Portion, Portions};
use crate::formats::stream::{self, Job, Outbox};

pub(super) const EXAMPLES: &str = "\
Each phrase gets one line of output. One that cannot be inflected is reported and copied unchanged.

Examples:
  tvar inflect 'mladá matka' --case 3
  tvar inflect 'Ing. Jan Novák' --case vocative
  tvar inflect 'červené jablko' --case gen --number P
  tvar inflect 'Nikola Tesla' --case 7 --gender M
  tvar inflect --case 5 < customers.txt";

#[derive(clap::Args)]
pub(in crate::cli) struct Args {
    /// Phrases, each in quotes; without them, each line of standard input or --file is one
    #[arg(value_name = "PHRASE")]
    words: Vec<String>,
    /// The case, by number or name: 3, dative, dat, dativ
    #[arg(long, short, value_name = "C")]
    case: String,
    /// Change the number: S or P
    #[arg(long, short, value_name = "N")]
    number: Option<String>,
    /// The gender of a doubtful name: M, F, I (masculine inanimate) or N
    #[arg(long, short, value_name = "G")]
    gender: Option<String>,
    #[command(flatten)]
    stream: StreamArgs,
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    let inflector = Inflector::of(&data.analyzer()?)?;
    inflector.warnings().for_each(warn);
    let target = inflector
        .target(&args.case, args.number.as_deref(), args.gender.as_deref())
        .map_err(|unknown| Failure::Usage(unknown.to_string()))?;
    warn_of_file_names(&args.words, USE_FILE_OPTION);
    args.stream.run(&args.words, |source, sink| {
        let name = source.name().to_owned();
        stream::run(Portions::new(source, Layout::Lines), sink, |_| Phrases {
            inflector: &inflector,
            target,
            name: &name,
        })
    })
}

struct Phrases<'a> {
    inflector: &'a Inflector,
    target: Target,
    name: &'a str,
}

impl Job for Phrases<'_> {
    fn work(&mut self, portion: &Portion, output: &mut Outbox<'_, '_>) -> io::Result<()> {
        let passage = &portion.passage;
        for (index, line) in (0..passage.tokens.len()).zip(passage.start.lines + 1..) {
            let phrase = passage.token(index);
            let inflected = self.inflector.inflect(phrase, self.target);
            if let Err(cause) = &inflected {
                let cause = cause.to_string().replace(char::is_control, " ");
                output.notify(Notice::Unanswered(format!(
                    "{}, line {line}: {cause}",
                    self.name
                )));
            }
            put(
                &mut output.bytes,
                [inflected.as_deref().unwrap_or(phrase), "\n"],
            );
            output.write_if_full()?;
        }
        Ok(())
    }
}
