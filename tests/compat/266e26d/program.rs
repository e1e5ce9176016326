//! A program written against release 266e26d. It does each job of the library on the stored data.

use std::error::Error;
use std::path::Path;

use tvar::chart::{Agenda, Lattice, Parser, Strategy};
use tvar::chunk::{Chunker, InflectError, Inflector, Word};
use tvar::grammar::{Grammar, Lexicon};
use tvar::text::Tokenizer;
use tvar::{Analyzer, Diacritics, GenerateError, Origin, Severity};

type Outcome = Result<(), Box<dyn Error>>;

/// `folder` is the one that holds this file, and `data` is the sources or the image in it.
pub fn run(folder: &Path, data: &str) -> Outcome {
    let analyzer = Analyzer::builder()
        .language("cs")
        .data(folder.join(data))
        .lexicon(folder.join("user.tsv"))
        .lexicon_text("more", "brkotka žena fleeting-e")
        .build()?;
    analysis(&analyzer)?;
    generation(&analyzer)?;
    text(&analyzer)?;
    phrases(&analyzer, folder)?;
    parsing(&analyzer, folder)?;

    let copy = Analyzer::from_image(&analyzer.to_image()?)?;
    assert_eq!(copy.analyze("vlogerek"), analyzer.analyze("vlogerek"));

    let broken = Analyzer::builder().lexicon_text("mine", "brkotka žna");
    let mistakes = broken.build().unwrap_err();
    let mistake = mistakes.iter().next().ok_or("no diagnostic")?;
    assert_eq!(mistake.severity(), Severity::Error);
    assert_eq!((mistake.file(), mistake.line()), ("mine", Some(1)));
    Ok(())
}

fn analysis(analyzer: &Analyzer) -> Outcome {
    let readings = analyzer.analyze("matce");
    let tags: Vec<String> = readings.iter().map(|it| it.tag().to_string()).collect();
    assert_eq!(tags, ["NNFS3-----A----", "NNFS6-----A----"]);
    assert_eq!(readings[0].origin(), Origin::Lexicon);
    assert_eq!(
        analyzer.tagset().value(readings[0].tag(), "case"),
        Some('3')
    );
    assert_eq!(analyzer.lemmatize("brkotek").as_deref(), Some("brkotka"));
    assert!(analyzer.analyze("šmudlinkami")[0].is_guess());

    let strict = analyzer.clone().with_guesser(false);
    assert!(strict.analyze("knihami").is_empty());
    let loose = strict.with_diacritics(Diacritics::Loose);
    assert_eq!(loose.lemmatize("zenami").as_deref(), Some("žena"));

    let mut worker = analyzer.worker();
    assert_eq!(worker.analyze("matce").len(), 2);
    let batch = analyzer.analyze_batch(["matce", "matkou"]);
    let counts: Vec<usize> = batch.iter().map(|readings| readings.len()).collect();
    assert_eq!(counts, [2, 1]);

    let trees = analyzer.trees("matkou");
    let by_earley = analyzer.trees_by("matkou", Strategy::Earley)?;
    assert_eq!(trees[0].to_string(), by_earley[0].to_string());
    assert!(trees[0].to_string().contains("NFekaS7 ( k o u )"));
    Ok(())
}

fn generation(analyzer: &Analyzer) -> Outcome {
    assert_eq!(analyzer.generate("matka", "NNFP2")?[0].form(), "matek");
    let pattern = analyzer.pattern("Case=Ins|Number=Sing")?;
    let mut worker = analyzer.worker();
    let first = worker
        .generate("matka", &pattern)?
        .next()
        .ok_or("no form")?;
    assert_eq!(first.form(), "matkou");
    assert_eq!(analyzer.tables("matka")?[0].paradigm(), "žena");
    let missing = analyzer.generate("matka", "Vf");
    assert!(matches!(missing, Err(GenerateError::MissingCell { .. })));
    assert_eq!(analyzer.pattern("NNF9").unwrap_err().position(), Some(4));
    Ok(())
}

fn text(analyzer: &Analyzer) -> Outcome {
    let tokenizer = Tokenizer::of(analyzer)?;
    assert_eq!(tokenizer.sentences("Je např. doma. Spí.").count(), 2);
    let last = tokenizer.tokens("k matce").last().ok_or("no token")?;
    assert_eq!((last.text(), last.span()), ("matce", 2..7));

    let universal = analyzer.universal()?;
    let tag = analyzer.tagset().tag("NNFS3-----A----")?;
    let annotation = universal.annotate("matka", tag);
    assert_eq!(annotation.upos(), Some("NOUN"));
    assert!(annotation.features().any(|it| it == ("Case", "Dat")));
    assert_eq!(universal.words("abych")[1].lemma(), "být");
    Ok(())
}

fn phrases(analyzer: &Analyzer, folder: &Path) -> Outcome {
    let chunker = Chunker::of(analyzer)?;
    let chunks = chunker.parse(&chunker.analyze(["k", "mladé", "matce"]))?;
    assert_eq!(chunks.to_string(), "S ( pp ( +k np ( mladé +matce ) ) )");
    assert_eq!(chunks.words()[2].analyses()[0].tag(), "NNFS3-----A----");
    assert_eq!(chunker.parse_text("Pes spal. Matka šla.").count(), 2);

    let english = Chunker::from_file(folder.join("grammars/english.gram"), analyzer)?;
    let words = [
        Word::new("the").with("the", "DT"),
        Word::new("cat").with("cat", "NN"),
    ];
    let chunks = english.parse(&words)?;
    assert!(
        chunks
            .nodes()
            .any(|node| node.label() == Some("np") && node.span() == (0..2))
    );

    let inflector = Inflector::of(analyzer)?;
    let genitive = inflector.target("2", Some("plural"), None)?;
    assert_eq!(inflector.inflect("mladá matka", genitive)?, "mladých matek");
    assert_eq!(
        inflector.inflect("ale", genitive),
        Err(InflectError::NoHead)
    );
    Ok(())
}

fn parsing(analyzer: &Analyzer, folder: &Path) -> Outcome {
    let lexicon = Lexicon::load(folder.join("grammars/binoculars.lex"))?;
    let grammar = Grammar::load(folder.join("grammars/binoculars.cfg"))?.with_categories(&lexicon);
    let sentence = Lattice::words("Donald saw Daisy with the binoculars").tagged(&lexicon);
    for &strategy in Strategy::ALL {
        let parser = Parser::new(&grammar).strategy(strategy);
        let parse = parser.agenda(Agenda::Fifo).parse(&sentence)?;
        assert_eq!(parse.count().to_u64(), Some(2));
        assert!(parse.trees().all(|tree| tree.root().span() == (0..6)));
    }

    let paradigm = analyzer.paradigm_grammar("NFeka").ok_or("no paradigm")?;
    let parse = Parser::new(&paradigm)
        .trace(true)
        .parse(&Lattice::letters("matek"))?;
    assert!(parse.is_accepted());
    assert!(parse.trace().ok_or("no trace")?.steps().len() > 5);
    Ok(())
}
