//! `tvar parse`.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use unicode_segmentation::UnicodeSegmentation;

use super::show::{Show, View};
use super::warnings::WarningArgs;
use crate::chart::{Agenda, Lattice, LimitError, Parse, Parser, Strategy};
use crate::cli::DataArgs;
use crate::cli::failure::{Failure, Outcome, warn};
use crate::cli::stream::{EncodingArgs, report_guessed_encoding, warn_of_file_names};
use crate::grammar::{Grammar, Lexicon, each_letter};
use crate::{Diagnostic, Diagnostics};

pub(super) const EXAMPLES: &str = "\
Here --lexicon FILE names a list of words and their pre-terminals, such as `saw N V`.

Examples:
  printf 'S -> S S | a | a c\\n' > g.cfg
  tvar parse --grammar g.cfg a a c
  tvar parse --grammar g.cfg --chars --show chart aaca
  tvar parse --grammar g.cfg --strategy unger --show trace a c
  tvar parse --grammar g.cfg --robust a c c
  tvar grammar žena > žena.cfg
  tvar parse --grammar žena.cfg --chars matce";

/// A grammar with more rules is reduced unasked, wherever that cannot show in the output.
const LARGE_GRAMMAR: usize = 10_000;
/// A trace keeps far more for each step, and nobody reads a longer one.
const MAX_TRACED_STEPS: usize = 200_000;

#[derive(clap::Args)]
pub(in crate::cli) struct Args {
    /// What to parse [default: each line of stdin]
    input: Vec<String>,
    /// A grammar: `S -> NP VP | 'a' [0.4]` or `S → a S | ε`
    #[arg(long, value_name = "FILE")]
    grammar: PathBuf,
    /// Split the input and the terminals into letters
    #[arg(long)]
    chars: bool,
    /// The start symbol [default: the grammar's]
    #[arg(long, value_name = "SYMBOL")]
    start: Option<String>,
    /// The inference rules
    #[arg(long, default_value_t, value_parser = names(Strategy::ALL, Strategy::name))]
    strategy: Strategy,
    /// The order of the agenda [default: lifo for top-down and shift-reduce, else fifo]
    #[arg(long, value_parser = names(Agenda::ALL, Agenda::name))]
    agenda: Option<Agenda>,
    /// Start the island strategy at the Nth token (may be repeated) [default: the middle one]
    #[arg(long, value_name = "N")]
    island: Vec<NonZeroUsize>,
    /// Keep out of the chart what the next token rules out
    #[arg(long, alias = "lookahead")]
    look_ahead: bool,
    /// Take unknown words, and repair missing and superfluous ones
    #[arg(long)]
    robust: bool,
    /// First drop the rules that cannot matter for the input
    #[arg(long)]
    reduce: bool,
    #[command(flatten)]
    encoding: EncodingArgs,
    #[command(flatten)]
    view: View,
    #[command(flatten)]
    warnings: WarningArgs,
    /// Refuse input with more tokens
    #[arg(long, value_name = "N", default_value_t = Parser::MAX_LENGTH)]
    max_length: usize,
    /// Give up after this many steps [default: 2000000; for a trace 200000]
    #[arg(long, value_name = "N")]
    max_steps: Option<usize>,
}

pub(in crate::cli) fn names<T>(
    all: &[T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> + use<T>
where
    T: std::str::FromStr<Err = crate::chart::UnknownName> + Copy + Send + Sync + 'static,
{
    PossibleValuesParser::new(all.iter().copied().map(name)).try_map(|name| name.parse())
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    if !args.island.is_empty() && args.strategy != Strategy::Island {
        return Err(Failure::Usage("--island needs --strategy island".into()));
    }
    let lexicon = load_lexicons(&data.lexicon);
    let (grammar, lexicon) = match (Grammar::load(&args.grammar), lexicon) {
        (Ok(grammar), Ok(lexicon)) => (args.prepare(grammar, &lexicon)?, lexicon),
        (grammar, lexicon) => {
            let errors = [grammar.err(), lexicon.err()];
            let errors = errors.iter().flatten().flat_map(Diagnostics::iter);
            return Err(Failure::Located(errors.cloned().collect()));
        }
    };
    args.warnings.report(grammar.warnings());
    args.view.check()?;
    if !args.input.is_empty() {
        warn_of_file_names(&args.input, "; a file can be given on stdin");
        let text = args.input.join(" ");
        return parse_all(args, &grammar, &lexicon, [Ok((text, None))].into_iter());
    }
    if io::stdin().is_terminal() {
        let cause = "nothing to parse; give the input as arguments or on stdin";
        return Err(Failure::Usage(cause.into()));
    }
    let mut lines = args.encoding.open(Path::new("-"))?.lines();
    let mut inputs = (&mut lines)
        .map(|line| line.map(|line| (line.text().to_owned(), Some(line.number()))))
        .filter(|line| !line.as_ref().is_ok_and(|(text, _)| text.trim().is_empty()));
    let outcome = if args.view.takes_one_input() {
        let only = inputs.next();
        if inputs.next().is_some() {
            let cause = "--format svg takes one input, and stdin has more lines";
            return Err(Failure::Usage(cause.into()));
        }
        parse_all(args, &grammar, &lexicon, only.into_iter())
    } else {
        parse_all(args, &grammar, &lexicon, inputs)
    };
    report_guessed_encoding(lines.name(), lines.guessed_encoding());
    outcome
}

/// Each input comes with its line number, if it has one, and is answered before the next is read.
fn parse_all(
    args: &Args,
    grammar: &Grammar,
    lexicon: &Lexicon,
    inputs: impl Iterator<Item = Result<(String, Option<usize>), Diagnostic>>,
) -> Outcome {
    let parser = args.parser(grammar);
    let mut out = BufWriter::new(io::stdout().lock());
    let mut outcome = Ok(());
    for (index, input) in inputs.enumerate() {
        let (text, line) = match input {
            Ok(input) => input,
            Err(unreadable) => {
                args.view.write(None, index, true, &mut out)?;
                out.flush()?;
                warn(unreadable);
                outcome = Err(Failure::Reported);
                continue;
            }
        };
        let lattice = args.lattice(&text, grammar, lexicon);
        let parsed = lattice.and_then(|lattice| Ok((args.parse(&parser, &lattice)?, lattice)));
        let parse = parsed.as_ref().ok().map(|(parse, _)| parse);
        let remark = args.view.write(parse, index, line.is_some(), &mut out)?;
        out.flush()?;
        let failure = match parsed {
            Ok((parse, _)) if parse.is_accepted() => None,
            Ok((parse, lattice)) => Some(args.rejection(grammar, &parse, &lattice)),
            Err(cause) => Some(cause),
        };
        if failure.is_some() {
            outcome = Err(Failure::Reported);
        }
        if let Some(message) = failure.or(remark) {
            let place = line.map_or(String::new(), |line| format!("line {line}: "));
            warn(format_args!("tvar: {place}{message}"));
        }
    }
    outcome
}

fn load_lexicons(paths: &[PathBuf]) -> Result<Lexicon, Diagnostics> {
    let mut all = Lexicon::new();
    let mut errors: Vec<Diagnostic> = Vec::new();
    for path in paths {
        match Lexicon::load(path) {
            Ok(one) => one
                .entries()
                .for_each(|(word, category)| all.add(word, category)),
            Err(found) => errors.extend(found.iter().cloned()),
        }
    }
    match errors.is_empty() {
        true => Ok(all),
        false => Err(errors.into_iter().collect()),
    }
}

impl Args {
    fn prepare(&self, grammar: Grammar, lexicon: &Lexicon) -> Result<Grammar, Failure> {
        let mut grammar = match self.chars {
            true => grammar.with_words(lexicon).spelled_out(),
            false => grammar.for_words(lexicon),
        };
        if let Some(name) = &self.start {
            let start = grammar.find_nonterminal(name).ok_or_else(|| {
                let heads = grammar.symbols().filter(|&it| !grammar.is_terminal(it));
                let remedy = crate::diagnostic::remedy_for(name, heads.map(|it| grammar.name(it)));
                Failure::Usage(format!("--start: `{name}` heads no rule; {remedy}"))
            })?;
            grammar.set_start(start);
        }
        Ok(grammar)
    }

    fn parser<'g>(&self, grammar: &'g Grammar) -> Parser<'g> {
        let is_traced = self.view.show == Show::Trace;
        let shows_work = is_traced || self.view.show == Show::Chart;
        let usual_steps = if is_traced {
            MAX_TRACED_STEPS
        } else {
            Parser::MAX_STEPS
        };
        let parser = Parser::new(grammar)
            .strategy(self.strategy)
            .islands(self.island.iter().map(|number| number.get() - 1))
            .look_ahead(self.look_ahead)
            .robust(self.robust)
            .reduce(self.reduce || (!shows_work && grammar.rules().len() > LARGE_GRAMMAR))
            .trace(is_traced)
            .max_length(self.max_length)
            .max_steps(self.max_steps.unwrap_or(usual_steps));
        match self.agenda {
            Some(agenda) => parser.agenda(agenda),
            None => parser,
        }
    }

    fn lattice(&self, text: &str, grammar: &Grammar, lexicon: &Lexicon) -> Result<Lattice, String> {
        let keeps_spaces = grammar.find_terminal(" ").is_some();
        let tokens = || -> Box<dyn Iterator<Item = &str>> {
            match self.chars {
                true => Box::new(
                    text.graphemes(true)
                        .filter(|it| keeps_spaces || !it.trim().is_empty()),
                ),
                false => Box::new(text.split_whitespace()),
            }
        };
        // Counted first, since a lattice takes far more memory than its text.
        let (length, limit) = (tokens().count(), self.max_length);
        if length > limit {
            return Err(self.explain(LimitError::Length { length, limit }));
        }
        let lattice: Lattice = tokens().collect();
        Ok(if self.chars {
            lattice
        } else {
            lattice.tagged(lexicon)
        })
    }

    fn parse<'g>(&self, parser: &Parser<'g>, lattice: &Lattice) -> Result<Parse<'g>, String> {
        if let Some(island) = self.island.iter().find(|it| it.get() > lattice.len()) {
            return Err(format!("--island {island} is past the end of the input"));
        }
        parser.parse(lattice).map_err(|error| self.explain(error))
    }

    fn explain(&self, error: LimitError) -> String {
        let remedy = match error {
            LimitError::Length { .. } => "raise --max-length",
            _ if self.strategy.backtracks() => "try --strategy earley, or raise --max-steps",
            _ if self.reduce => "raise --max-steps",
            _ => "try --reduce or --look-ahead, or raise --max-steps",
        };
        format!("{error}; {remedy}")
    }

    fn no_parse(&self, grammar: &Grammar) -> String {
        match (&self.start, grammar.start(), grammar.likelier_start()) {
            (None, Some(start), Some(top)) => format!(
                "no parse from `{}`, the head of the first rule; try --start {}",
                grammar.name(start),
                grammar.name(top)
            ),
            _ => "no parse".to_owned(),
        }
    }

    fn rejection(&self, grammar: &Grammar, parse: &Parse<'_>, lattice: &Lattice) -> String {
        let Some(position) = parse.unknown_tokens().next() else {
            return self.no_parse(grammar);
        };
        let token = lattice.text(position).unwrap_or_default();
        let is_terminal = |letter| parse.grammar().find_terminal(letter).is_some();
        let hint = match !self.chars && each_letter(token).all(is_terminal) {
            true => "; --chars splits the input into letters",
            false => "",
        };
        let token: String = token.chars().take(60).collect();
        let (number, token) = (position + 1, token.escape_debug());
        format!("no parse: the grammar does not know token {number}, `{token}`{hint}")
    }
}
