//! A program written against release 579e0e9. It does each new job of the library on the stored data.

use std::error::Error;
use std::fs;
use std::path::Path;

use tvar::Analyzer;
use tvar::chunk::{Case, Doubt, Gender, Inflector, Kind, Request};
use tvar::formats::{Input, Output, PhraseOutput, PhraseWriter, Sink, Source, TableColumn, Writer};
use tvar::pipeline::Pipeline;
use tvar::tagger::{LabelledWord, Tagger, TaggerError, Trainer};
use tvar::tagsets::Conversion;

type Outcome = Result<(), Box<dyn Error>>;

/// `folder` is the one that holds this file, and `data` is the sources or the image in it.
pub fn run(folder: &Path, data: &str) -> Outcome {
    let builder = Analyzer::builder().data(folder.join(data));
    let analyzer = builder.lexicon(folder.join("user.tsv")).build()?;
    tagging(&analyzer, folder)?;
    training(&analyzer, folder)?;
    tagsets(&analyzer)?;
    lexicon(&analyzer)?;
    phrases(&analyzer, folder)
}

fn tagging(analyzer: &Analyzer, folder: &Path) -> Outcome {
    let stored = Tagger::open(analyzer, folder.join("tagger.model"))?.with_guesser(false);
    let copy = Tagger::from_bytes(analyzer, &stored.to_bytes())?.with_guesser(false);
    for tagger in [stored, copy] {
        let mut written = Vec::new();
        let sink = Sink::new(&mut written, |notice| panic!("{notice}"));
        let source = Source::file(folder.join("input/text.txt"))?;
        let writer = Writer::new(&Pipeline::tagging(&tagger)?, Output::Vertical)?;
        assert_eq!(writer.write_all(source, Input::Text, sink)?.errors(), 0);
        let expected = fs::read_to_string(folder.join("output/tag.vertical"))?;
        assert_eq!(String::from_utf8(written)?, expected);
    }
    let refused = Tagger::from_bytes(analyzer, b"matka");
    assert!(matches!(refused, Err(TaggerError::NotAModel { .. })));

    let sentence = Pipeline::new(analyzer)?.sentence(["Dělalas", "to"]);
    let words = sentence.token(0).ok_or("no token")?.words();
    assert_eq!([words[0].form(), words[1].form()], ["Dělala", "jsi"]);
    Ok(())
}

fn training(analyzer: &Analyzer, folder: &Path) -> Outcome {
    let mut trainer = Trainer::new(analyzer)?.with_epochs(4).with_seed(7);
    for sentence in Source::file(folder.join("input/train.conllu"))?.treebank() {
        let sentence = sentence?;
        let words: Vec<_> = sentence.words().iter().map(LabelledWord::from).collect();
        trainer.add([words]);
    }
    assert_eq!(trainer.unmatched_words(), 0);
    let tagger = trainer.train(|_, _| {})?;
    let sentence = Pipeline::tagging(&tagger)?.sentence(["o", "matce"]);
    let chosen = sentence.token(1).and_then(|token| token.reading());
    assert_eq!(chosen.ok_or("no reading")?.tag(), "NNFS6-----A----");
    Ok(())
}

fn tagsets(analyzer: &Analyzer) -> Outcome {
    let brno = Conversion::of(analyzer, "brno")?;
    assert_eq!(brno.tags(&analyzer.analyze("matkou")[0]), ["k1gFnSc7"]);
    assert_eq!(brno.generate("matka", "k1gFnSc3")?[0].0.form(), "matce");
    Ok(())
}

fn lexicon(analyzer: &Analyzer) -> Outcome {
    let features = analyzer.analyze("zavlogoval")[0].features();
    assert_eq!(analyzer.tagset().spell_features(features), "Aspect=Perf");
    let entry = analyzer.entries()?.find(|it| it.lemma() == "Zbyslava");
    assert_eq!(entry.ok_or("no entry")?.paradigm(), "žena");

    let tag = analyzer.tagset().tag("NNFS1-----A----")?;
    let mut families = analyzer.families()?;
    let base = families.base("učitelka", tag).ok_or("no base")?;
    assert_eq!((base.lemma(), base.rule()), ("učitel", "woman"));
    assert_eq!(families.root("učitelka", tag), "učit");
    assert_eq!(
        analyzer.standard_lemma("bursa", tag).as_deref(),
        Some("burza")
    );

    let layout = analyzer.lay_out(&analyzer.tables("matka")?[0])?;
    let dative = layout.sections()[0].rows()[2].cells();
    let forms: Vec<String> = dative.map(|cell| cell[0].text()).collect();
    assert_eq!(forms, ["matce", "matkám"]);
    assert_eq!(
        analyzer.clone().with_terms("de")?.terms().term("noun"),
        "Substantiv"
    );
    Ok(())
}

fn phrases(analyzer: &Analyzer, folder: &Path) -> Outcome {
    let inflector = Inflector::of(analyzer)?;
    let dative = Request::new().case(Case::Dative);
    let eva = inflector.answer("Eva Malá", &dative)?;
    assert_eq!(
        (eva.text(), eva.gender()),
        ("Evě Malé", Some(Gender::Feminine))
    );
    assert_eq!(
        inflector.answer("Saša", &dative)?.doubt(),
        Some(Doubt::Ambiguous)
    );
    let counted = Request::new().case("4").count(2).in_words(true);
    assert_eq!(inflector.answer("okno", &counted)?.text(), "dvě okna");

    let address = inflector.prepare(&Request::new().case("5").kind(Kind::Person))?;
    let mut written = Vec::new();
    PhraseWriter::new(&address, PhraseOutput::Text).write_column(
        Source::file(folder.join("input/customers.csv"))?,
        &TableColumn::named("jméno"),
        Sink::new(&mut written, |_| {}),
    )?;
    assert_eq!(written, fs::read(folder.join("output/inflect-column.csv"))?);
    Ok(())
}
