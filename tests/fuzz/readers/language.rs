//! The files that make a language.

use std::sync::LazyLock;

use tvar::chunk::{Inflector, Request};
use tvar::grammar::Grammar;
use tvar::tagsets::Conversion;
use tvar::text::Tokenizer;
use tvar::{Analyzer, AnalyzerBuilder, Diacritics, Diagnostics};

use super::{Reader, files, read};

/// Stands between the paradigms and the lexicon in one input.
const DIVIDER: &str = "\n=====\n";
const SMALL_PARADIGMS: &str = "\
version: 1
alternations:
  soften: [k+ě → c+e]
  fleeting-e: [∅ → e / _ k + $]
paradigms:
  žena:
    symbol: NF
    tag: NNF{number}{case}-----A----
    alternations: [soften]
    suffixes: {S: [a, y, ě, u, o, ě, ou], P: [y, '', ám, y, y, ách, ami]}
  mladý:
    symbol: A
    tag: AAFS{case}----1A----
    suffixes: {1: á, 2: é, 3: é, 6: é}
    parts: {comparative: {add: ějš, tag: AAFS1----2A----, suffixes: í, optional: yes}}
    derives: {noun: {add: ota, paradigm: žena, optional: yes}}
  k: {symbol: R, tag: RR--3----------}
";

static TAGSET: LazyLock<String> = LazyLock::new(|| read("paradigms/cs/tagset.yaml"));
static GRAMMARS: LazyLock<Vec<(String, String)>> = LazyLock::new(|| {
    let paths = files("grammars/cs", &[""]).into_iter();
    paths
        .map(|path| (path.replace("/cs/", "/xx/"), read(&path)))
        .collect()
});

fn language(paradigms: &str, lexicon: &str) -> AnalyzerBuilder {
    Analyzer::builder()
        .source_text("paradigms/xx/tagset.yaml", &*TAGSET)
        .source_text("paradigms/xx/words.yaml", paradigms)
        .source_text("lexicon/xx/core/words.tsv", lexicon)
}

/// A language of four words with the Czech tagset, which compiles at once.
pub fn small_czech() -> AnalyzerBuilder {
    language(SMALL_PARADIGMS, "matka žena\nPraha žena\nmladá mladý\nk k")
}

/// Generates the words that a lexicon's first lines name, and analyzes their forms.
fn exercise(analyzer: &Analyzer, lexicon: &str) {
    let loose = analyzer.clone().with_diacritics(Diacritics::Loose);
    let lemmas = lexicon
        .lines()
        .filter_map(|line| line.split_whitespace().next());
    for lemma in lemmas.take(5) {
        for made in analyzer
            .generate(lemma, "")
            .unwrap_or_default()
            .iter()
            .take(30)
        {
            loose.trees(made.form());
        }
    }
}

pub const PARADIGMS: Reader = Reader {
    name: "paradigms",
    read: |bytes| {
        let text = String::from_utf8_lossy(bytes);
        let (paradigms, lexicon) = text.split_once(DIVIDER).unwrap_or((&text, ""));
        let Ok(analyzer) = language(paradigms, lexicon).build() else {
            return false;
        };
        exercise(&analyzer, lexicon);
        analyzer.grammar().to_string().parse::<Grammar>().is_ok()
    },
    // Each example of the notation's manual is a whole language.
    seeds: || {
        let manual = read("docs/notation.md");
        let blocks = |opening| {
            let rests = manual.split(opening).skip(1);
            rests.map(|rest| rest.split("```").next().unwrap())
        };
        let examples = blocks("```yaml\n").zip(blocks("```tsv\n"));
        examples
            .map(|(paradigms, lexicon)| [paradigms, DIVIDER, lexicon].concat().into())
            .collect()
    },
};

/// A user's lines over a language.
pub const LEXICON: Reader = Reader {
    name: "lexicon",
    read: |bytes| {
        let text = String::from_utf8_lossy(bytes);
        let Ok(analyzer) = small_czech().lexicon_text("mine", &*text).build() else {
            return false;
        };
        exercise(&analyzer, &text);
        true
    },
    seeds: || {
        let seeds = [
            "# tvar lexicon 1\nvlogerka\tžena\tfleeting-e\tfrequency=6 NameType=Giv,Sur\nmatka -\nPraha -žena",
            "ruka žena P2=rukou D7=rukama S5+=ruko(colloquial) -P6\ndobrá mladý comparative=lepší noun base=matka",
            "lemma;paradigm\r\n\"brkotka\";\"žena\";\"-S5\"\r\n",
        ];
        seeds.map(Vec::from).into()
    },
};

/// The input's first line is the file's path.
pub const LANGUAGE_FILE: Reader = Reader {
    name: "language_file",
    read: |bytes| {
        let text = String::from_utf8_lossy(bytes);
        let (path, content) = text.split_once('\n').unwrap_or((&text, ""));
        let mut data = small_czech().source_text(path, content);
        if !path.starts_with("grammars/") {
            return data.build().and_then(use_tables).is_ok();
        }
        for (other, text) in GRAMMARS.iter().filter(|(other, _)| other != path) {
            data = data.source_text(other, text);
        }
        data.build().and_then(use_phrase_grammar).is_ok()
    },
    seeds: || {
        let mut paths = files("paradigms/cs", &[".tsv"]);
        paths.extend(files("paradigms/cs/tagsets", &[".tsv"]));
        paths.extend(files(
            "grammars/cs",
            &[".tsv", "inflect.gram", "inflect-people.gram"],
        ));
        let seed = |path: &String| format!("{}\n{}", path.replace("/cs/", "/xx/"), read(path));
        let mut seeds: Vec<String> = paths.iter().map(seed).collect();
        seeds.push(format!(
            "paradigms/xx/terms/cs.tsv\n{}",
            read("terms/cs.tsv")
        ));
        seeds.push("lexicon/xx/frequencies.tsv\n# tvar frequencies 1\nmatka\tN\t10\n".to_owned());
        seeds.into_iter().map(Vec::from).collect()
    },
};

fn use_tables(analyzer: Analyzer) -> Result<(), Diagnostics> {
    let analyzer = analyzer.with_terms("cs")?;
    Tokenizer::of(&analyzer)?
        .sentences("Např. e-mail. K matce.")
        .for_each(drop);
    let universal = analyzer.universal()?;
    let mut families = analyzer.families()?;
    let mut conversions = Vec::new();
    for name in Conversion::names(&analyzer) {
        conversions.push(Conversion::of(&analyzer, &name)?);
    }
    for reading in ["matce", "mladé", "Prahou"]
        .iter()
        .flat_map(|word| analyzer.analyze(word))
    {
        analyzer.describe(&reading);
        universal.annotate(reading.lemma(), reading.tag());
        universal.words(reading.form());
        families.family(reading.lemma(), reading.tag());
        for conversion in &conversions {
            for tag in conversion.tags(&reading) {
                let _ = conversion.request(tag.as_str());
            }
        }
    }
    for table in analyzer.tables("matka").unwrap_or_default() {
        analyzer.lay_out(&table)?;
    }
    Ok(())
}

fn use_phrase_grammar(analyzer: Analyzer) -> Result<(), Diagnostics> {
    let inflector = Inflector::of(&analyzer)?;
    let dative = Request::new().case("3");
    let counted = dative.clone().count(125).in_words(true).preposition("k");
    for request in [dative, counted] {
        for phrase in ["mladá matka", "Ing. Eva Brkotová"] {
            let _ = inflector.answer(phrase, &request);
        }
    }
    Ok(())
}
