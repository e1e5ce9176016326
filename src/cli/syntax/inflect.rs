//! `tvar inflect`

use crate::cli::input::TableArgs;
use crate::cli::stream::{StreamArgs, USE_FILE_OPTION, warn_of_file_names};
use crate::cli::{DataArgs, Failure, Outcome, warn};
use crate::formats::{PhraseOutput, PhraseWriter, TableColumn};
use crate::inflect::{Inflector, Request};

pub(super) const EXAMPLES: &str = "\
Each phrase gets one line of output. One that cannot be inflected is reported and copied unchanged,
and an uncertain result is reported too.

Examples:
  tvar inflect 'mladá matka' --case 3
  tvar inflect 'Ing. Jan Novák' --case vocative
  tvar inflect 'červené jablko' --case gen --number P
  tvar inflect 'Evě Novákové' --case 1
  tvar inflect 'nová zpráva' --count 5 --case 7
  tvar inflect 'soubor byl smazán' --count 5
  tvar inflect '250 Kč' --words --preposition s
  tvar inflect Slovensko --where to
  tvar inflect --case 5 --as person --no-guess --column jméno < customers.csv
  tvar inflect --case 5 -f customers.xlsx --column příjmení --gender-column pohlaví --into oslovení";

#[derive(clap::Args)]
pub(in crate::cli) struct Args {
    /// Phrases, each in quotes; without them, each line of standard input or --file is one
    #[arg(value_name = "PHRASE")]
    words: Vec<String>,
    /// The case, by number or name: 3, dative, dat, dativ
    #[arg(long, short, value_name = "C", required_unless_present_any = ["preposition", "count", "whereabouts", "in_words"])]
    case: Option<String>,
    /// Change the number: S or P
    #[arg(long, short, value_name = "N")]
    number: Option<String>,
    /// The gender of a doubtful name: M, F, I (masculine inanimate) or N
    #[arg(long, short, value_name = "G")]
    gender: Option<String>,
    /// What the phrases name: person, place or thing
    #[arg(long = "as", value_name = "KIND")]
    kind: Option<String>,
    /// The case that the phrases are given in [default: the nominative wherever it can be]
    #[arg(long, value_name = "C")]
    from: Option<String>,
    /// Put this number first, and make the phrase agree with it: 5, 1,5, '10 000' or the ordinal 3.
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    count: Option<String>,
    /// Spell out the count, and the numbers, dates and units in the phrase
    #[arg(long = "words")]
    in_words: bool,
    /// Put this preposition first; one that takes a single case needs no --case
    #[arg(long, value_name = "P")]
    preposition: Option<String>,
    /// Put first the preposition that each place takes
    #[arg(long = "where", value_name = "at|to|from")]
    whereabouts: Option<String>,
    /// Leave an uncertain phrase unchanged, and report it
    #[arg(long)]
    no_guess: bool,
    /// The format of the output
    #[arg(long, short, value_enum, default_value_t = OutputArg::Text)]
    output: OutputArg,
    #[command(flatten)]
    stream: StreamArgs,
    #[command(flatten)]
    table: TableArgs,
    /// Keep the column, and put the results in a new one with this header
    #[arg(long, value_name = "NAME", requires = "column")]
    into: Option<String>,
    /// The column with each person's gender, as people type it: F, ž, paní, male
    #[arg(long, value_name = "NAME|N", requires = "column")]
    gender_column: Option<TableColumn>,
    /// The column with each person's given name, which tells the gender of a surname
    #[arg(long, value_name = "NAME|N", requires = "column")]
    given_name_column: Option<TableColumn>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum OutputArg {
    /// The new phrases
    Text,
    /// An object a phrase: the result, its gender and kind, whether it is certain, and alternatives
    Jsonl,
}

impl Args {
    fn request(&self) -> Request {
        let parts = [
            ("case", &self.case),
            ("number", &self.number),
            ("gender", &self.gender),
            ("as", &self.kind),
            ("from", &self.from),
            ("count", &self.count),
            ("preposition", &self.preposition),
        ];
        let given = |name: &str| parts.iter().find(|part| part.0 == name)?.1.clone();
        let mut request = Request::from_options(given);
        if let Some(whereabouts) = &self.whereabouts {
            request = request.whereabouts(whereabouts);
        }
        request.in_words(self.in_words).guess(!self.no_guess)
    }
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    let inflector = Inflector::of(&data.analyzer()?)?;
    inflector.warnings().for_each(warn);
    let request = inflector.prepare(&args.request());
    let request = request.map_err(|cause| Failure::Usage(cause.to_string()))?;
    let output = match args.output {
        OutputArg::Text => PhraseOutput::Text,
        OutputArg::Jsonl => PhraseOutput::Jsonl,
    };
    let mut writer = PhraseWriter::new(&request, output);
    if let Some(name) = &args.into {
        writer = writer.with_results_in(name);
    }
    if let Some(column) = &args.gender_column {
        writer = writer.with_gender_column(column);
    }
    if let Some(column) = &args.given_name_column {
        writer = writer.with_given_name_column(column);
    }
    warn_of_file_names(&args.words, USE_FILE_OPTION);
    args.stream
        .run(&args.words, |source, sink| match args.table.column() {
            Some(column) => writer.write_column(source, &column, sink),
            None => writer.write_all(source, sink),
        })
}
