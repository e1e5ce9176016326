//! `tvar suggest`

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use unicode_normalization::UnicodeNormalization;

use crate::cli::stream::{EncodingArgs, report_guessed_encoding};
use crate::cli::{DataArgs, Failure, Outcome, warn};
use crate::formats::Input;
use crate::pipeline::Pipeline;
use crate::tag::Values;
use crate::workbench::known;
use crate::workbench::suggest::corpus::UnknownWords;
use crate::workbench::suggest::measure::measure;
use crate::workbench::suggest::questions::{Examiner, LEAST_PROBABILITY};
use crate::workbench::suggest::{Candidate, Suggester};
use crate::workbench::workspace::{Workspace, read_language};
use crate::{Analyzer, TagPattern};

/// Rank the lexicon lines that would explain some forms of a new word
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  tvar suggest brkotka\n  tvar suggest brkot brkotu brkoty --gender inanimate\n  tvar suggest --corpus novel.txt > new-words.tsv"
)]
pub(in crate::cli) struct Args {
    /// Forms of one word, best with the dictionary form first
    #[arg(value_name = "FORM", required_unless_present_any = ["corpus", "measure"])]
    forms: Vec<String>,
    #[command(flatten)]
    kind: Kind,
    /// Group the unknown words of this text (- is stdin) into entries, the commonest first
    #[arg(long, value_name = "FILE", conflicts_with = "forms")]
    corpus: Option<PathBuf>,
    #[command(flatten)]
    encoding: EncodingArgs,
    /// How many lines to print at most [default: 5, or 100 for a corpus]
    #[arg(long, value_name = "N")]
    limit: Option<usize>,
    /// Take N random entries out of the lexicon, and tell how often their table comes first
    #[arg(long, value_name = "N", conflicts_with_all = ["forms", "corpus"])]
    measure: Option<usize>,
}

#[derive(clap::Args)]
pub(super) struct Kind {
    /// The word class, by name (noun, verb, interjection…) or by its letter in the tag
    #[arg(long, value_name = "CLASS")]
    pos: Option<String>,
    /// The gender, by name (feminine, neuter, animate, inanimate) or by its letter in the tag
    #[arg(long, value_name = "G")]
    gender: Option<String>,
}

impl Kind {
    pub(super) fn pattern(&self, analyzer: &Analyzer) -> Result<TagPattern, Failure> {
        let tagset = analyzer.tagset();
        let mut asked = vec![Values::ALL; tagset.positions.len()];
        if let Some(name) = &self.pos {
            asked[0] = values_named(analyzer, 0, "--pos", name)?;
        }
        if let Some(name) = &self.gender {
            let missing = "this language's tags have no position `gender`";
            let at = tagset.position("gender");
            let at = at.ok_or_else(|| Failure::Usage(missing.to_owned()))?;
            asked[at] = values_named(analyzer, at, "--gender", name)?;
        }
        Ok(TagPattern::from_values(tagset, "", &asked))
    }
}

/// The values of a position that `name` stands for, in English or in the user's terms.
fn values_named(analyzer: &Analyzer, at: usize, flag: &str, name: &str) -> Result<Values, Failure> {
    let position = &analyzer.tagset().positions[at];
    let values = position.values.iter();
    let concrete = values.filter(|(value, _)| position.members(*value).holds(*value));
    let is_in = |words: &str| words == name || words.split(' ').any(|word| word == name);
    let is_named = |(value, meaning): &&(u8, String)| {
        name.as_bytes() == [*value] || is_in(meaning) || is_in(analyzer.terms().term(meaning))
    };
    let named: Values = concrete.clone().filter(is_named).map(|it| it.0).collect();
    if named != Values::default() {
        return Ok(named);
    }
    let known = concrete.map(|(value, meaning)| {
        let meaning = analyzer.terms().term(meaning);
        format!("{} ({meaning})", char::from(*value))
    });
    Err(Failure::Usage(format!(
        "{flag} `{name}` is unknown; expected one of: {}",
        known.collect::<Vec<_>>().join(", ")
    )))
}

/// Runs `work` with a suggester for words of the `kind`.
fn with_suggester<T>(
    analyzer: &Analyzer,
    kind: &TagPattern,
    work: impl FnOnce(&mut Suggester<'_>) -> Result<T, Failure>,
) -> Result<T, Failure> {
    let sources = analyzer.sources();
    let language = read_language(&sources)?;
    let workspace = Workspace::open(&sources, &language)?;
    let class = kind.only_value(0);
    work(&mut Suggester::for_class(
        analyzer.clone(),
        workspace,
        class,
    ))
}

pub(super) fn normalized(forms: &[String]) -> Vec<String> {
    let plain = |form: &String| form.trim().nfc().collect();
    forms.iter().map(plain).collect()
}

/// Says on stderr which known words have all the forms, and tells whether there are any.
pub(super) fn report_known(
    analyzer: &Analyzer,
    forms: &[String],
    kind: &Kind,
) -> Result<bool, Failure> {
    let known = known::words_with(analyzer, forms, &kind.pattern(analyzer)?);
    for word in &known {
        warn(format_args!("in the lexicon already: {word}"));
    }
    Ok(!known.is_empty())
}

/// At least one.
pub(super) fn candidates(
    analyzer: &Analyzer,
    forms: &[String],
    kind: &Kind,
) -> Result<Vec<Candidate>, Failure> {
    let kind = kind.pattern(analyzer)?;
    with_suggester(analyzer, &kind, |suggester| {
        let found = suggester.suggest(forms, &kind);
        if found.is_empty() {
            return Err(Failure::message(format_args!(
                "no paradigm gives one word the forms {:.200}; {}",
                forms.join(", "),
                suggester.advice(forms, &kind)
            )));
        }
        Ok(found)
    })
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    let analyzer = data.analyzer()?;
    if let Some(path) = &args.corpus {
        return print_proposals(&analyzer, path, args);
    }
    if let Some(count) = args.measure {
        return print_measure(&analyzer, count);
    }
    let forms = normalized(&args.forms);
    let is_known = report_known(&analyzer, &forms, &args.kind)?;
    let mut found = match candidates(&analyzer, &forms, &args.kind) {
        // An irregular word's forms fit no line that could be suggested.
        Err(Failure::Message(_)) if is_known => return Ok(()),
        found => found?,
    };
    let is_worth_a_line = |it: &&Candidate| it.probability >= LEAST_PROBABILITY / 10.0;
    let likely = found.iter().filter(is_worth_a_line).count();
    found.truncate(args.limit.unwrap_or(likely.clamp(1, 5)));
    let examiner = Examiner::new(&analyzer)?;
    let mut out = io::stdout().lock();
    for candidate in &found {
        let mut notes = vec![likelihood(&analyzer, candidate)];
        notes.extend(telling_kind(&analyzer, candidate, &found));
        notes.extend(examiner.telling_forms(candidate, &found));
        writeln!(out, "{}\t# {}", candidate.line(), notes.join("; "))?;
    }
    Ok(())
}

fn likelihood(analyzer: &Analyzer, candidate: &Candidate) -> String {
    let mut text = format!("{:.1}%", 100.0 * candidate.probability);
    if let Some(model) = &candidate.model {
        text += ", ";
        text += &analyzer.terms().say("like {model}", &[("model", model)]);
    }
    text
}

/// The word class and whatever else tells its lemma's tag from those of the `others`.
fn telling_kind(
    analyzer: &Analyzer,
    candidate: &Candidate,
    others: &[Candidate],
) -> Option<String> {
    let tag = candidate.lemma_tag;
    let differs = |at: usize| others.iter().any(|it| it.lemma_tag.get(at) != tag.get(at));
    let kind = analyzer
        .tagset()
        .describe_where(tag, |at| at == 0 || differs(at));
    let is_telling = others.iter().any(|other| other.lemma_tag != tag);
    is_telling.then(|| analyzer.terms().description(&kind))
}

fn print_measure(analyzer: &Analyzer, count: usize) -> Outcome {
    let found = measure(&analyzer.sources(), count)?;
    let [from_itself, from_another] = found.lemma_from_one_form;
    for ((hits, all), what) in [
        (
            (found.from_lemma, found.entries),
            "the table, from the lemma with its word class and gender",
        ),
        (
            (found.with_asked_forms, found.entries),
            "and two more forms, as `tvar add` asks for them",
        ),
        (
            (found.with_random_forms, found.entries),
            "and two more forms, drawn at random",
        ),
        (from_itself, "the lemma, from itself alone"),
        (from_another, "the lemma, from another form alone"),
    ] {
        let share = 100.0 * hits as f64 / all.max(1) as f64;
        writeln!(io::stdout(), "{share:.1}% of {all}\t{what}")?;
    }
    Ok(())
}

fn print_proposals(analyzer: &Analyzer, path: &Path, args: &Args) -> Outcome {
    let kind = args.kind.pattern(analyzer)?;
    let pipeline = Pipeline::new(&analyzer.clone().with_guesser(false))?;
    let source = args.encoding.open(path)?;
    let name = source.name().to_owned();
    let mut sentences = source.sentences(Input::Text, &pipeline);
    let mut unknown = UnknownWords::default();
    let mut outcome = Ok(());
    for sentence in &mut sentences {
        match sentence {
            Ok(sentence) => unknown.count(&sentence),
            Err(bad_line) => {
                warn(bad_line);
                outcome = Err(Failure::Reported);
            }
        }
    }
    report_guessed_encoding(&name, sentences.guessed_encoding());

    let proposals = with_suggester(analyzer, &kind, |suggester| {
        Ok(suggester.propose(unknown, &kind, args.limit.unwrap_or(100)))
    })?;
    let mut out = io::stdout().lock();
    for proposal in proposals {
        let forms = proposal.forms.iter();
        let forms = Vec::from_iter(forms.map(|(form, count)| format!("{form} {count}")));
        let line = proposal.candidate.line();
        writeln!(out, "{line}\t# {}×: {}", proposal.count(), forms.join(", "))?;
    }
    outcome
}
