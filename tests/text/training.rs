//! Learning a model, and its file.

use pretty_assertions::assert_eq;
use std::fs;
use std::sync::LazyLock;
use tvar::Analyzer;
use tvar::pipeline::Pipeline;
use tvar::tagger::{LabelledWord, Tagger, TaggerError, Trainer};

use crate::program::{output, run};

const HEADER_BYTES: usize = 20;

fn train(sentences: &[[LabelledWord<'_>; 2]], seed: u64) -> Result<Tagger, TaggerError> {
    let mut trainer = Trainer::new(&Analyzer::czech())?.with_seed(seed);
    trainer.add(sentences);
    trainer.train(|_, _| {})
}

fn after<'a>(first: &'a str, second: LabelledWord<'a>) -> [LabelledWord<'a>; 2] {
    [LabelledWord::new(first), second]
}

fn second_reading(tagger: &Tagger, tokens: [&str; 2]) -> String {
    let sentence = Pipeline::tagging(tagger).unwrap().sentence(tokens);
    let reading = sentence.token(1).unwrap().reading().unwrap();
    format!("{} {:.5}", reading.lemma(), reading.tag())
}

fn prepositions(seed: u64) -> Vec<u8> {
    let sentences = [
        after("k", LabelledWord::new("matce").xpos("NNFS3-----A----")),
        after("při", LabelledWord::new("matce").features("Case=Loc")),
        after("při", LabelledWord::new("škole").xpos("????6")),
        after("k", LabelledWord::new("škole").xpos("NNFS3")),
    ];
    train(&sentences, seed).unwrap().to_bytes()
}

static MODEL: LazyLock<Vec<u8>> = LazyLock::new(|| prepositions(0));

fn refusal(bytes: &[u8]) -> String {
    Tagger::from_bytes(&Analyzer::czech(), bytes)
        .unwrap_err()
        .to_string()
}

#[test]
fn tags_patterns_and_features_teach_what_holds_for_other_words() {
    let tagger = Tagger::from_bytes(&Analyzer::czech(), &MODEL).unwrap();
    assert_eq!(second_reading(&tagger, ["k", "řece"]), "řeka NNFS3");
    assert_eq!(second_reading(&tagger, ["při", "řece"]), "řeka NNFS6");
    assert!(tagger.to_bytes() == *MODEL);
}

#[test]
fn a_lemma_or_a_part_of_speech_is_label_enough() {
    let sentences = [
        after("ten", LabelledWord::new("stát").upos("NOUN")),
        after("musí", LabelledWord::new("stát").upos("VERB")),
        after("pět", LabelledWord::new("let").lemma("rok")),
        after("rychlý", LabelledWord::new("let").lemma("let")),
    ];
    let tagger = train(&sentences, 0).unwrap();
    assert!(second_reading(&tagger, ["ten", "stát"]).starts_with("stát NN"));
    assert!(second_reading(&tagger, ["musí", "stát"]).starts_with("stát Vf"));
    assert!(second_reading(&tagger, ["pět", "let"]).starts_with("rok "));
    assert!(second_reading(&tagger, ["rychlý", "let"]).starts_with("let "));
}

#[test]
fn the_second_pass_finds_the_subject_beyond_the_reach_of_the_first() {
    let sentence = |words: [&'static str; 2], case| {
        let mut labelled = Vec::from([words[0], "včera", "ráno", "zničil"].map(LabelledWord::new));
        labelled.extend(["tam", "zase", words[1]].map(LabelledWord::new));
        labelled[0] = labelled[0].features(case);
        labelled
    };
    let mut trainer = Trainer::new(&Analyzer::czech()).unwrap().with_epochs(3);
    for thing in ["vlak", "strom", "most", "kámen", "stroj"].repeat(20) {
        trainer.add([
            sentence([thing, "školu"], "Case=Nom"),
            sentence([thing, "voják"], "Case=Acc"),
        ]);
    }
    let mut pipeline = Pipeline::tagging(&trainer.train(|_, _| {}).unwrap()).unwrap();
    for (last, tag) in [("lípu", "NNIS1-----A----"), ("král", "NNIS4-----A----")] {
        let tagged = pipeline.sentence(["hrad", "včera", "ráno", "zničil", "tam", "zase", last]);
        assert_eq!(tagged.token(0).unwrap().reading().unwrap().tag(), tag);
    }
}

#[test]
fn a_word_that_treebanks_dispute_is_never_sure() {
    let tagger = Tagger::from_bytes(&Analyzer::czech(), &MODEL).unwrap();
    let mut pipeline = Pipeline::tagging(&tagger).unwrap();
    // Each has one reading, but one lemma is also spelt *socializmus*.
    let sentence = pipeline.sentence(["socialismem", "školou"]);
    let confidence = |at| sentence.token(at).unwrap().confidence().unwrap();
    assert!(confidence(0) < 0.9 && confidence(1) > 0.9);
}

#[test]
fn labels_that_contradict_one_another_or_the_lexicon_are_found() {
    let mut trainer = Trainer::new(&Analyzer::czech()).unwrap();
    let wrong = after("v", LabelledWord::new("níž").lemma("nízko").upos("PRON"));
    trainer.add([
        wrong,
        wrong,
        after("v", LabelledWord::new("níž").lemma("jenž").upos("PRON")),
        after("tři", LabelledWord::new("ženy").lemma("žena").xpos("NNFS7")),
        after("ten", LabelledWord::new("let").lemma("rok").xpos("NNIS1")),
    ]);
    let findings = trainer.take_findings();
    let contradictory = [("níž nízko PRON", 2), ("let rok NNIS1", 1)];
    assert_eq!(findings.contradictory(), contradictory);
    assert_eq!(findings.unmatched(), [("ženy žena NNFS7", 1)]);
    assert_eq!(findings.unused_columns().count(), 0);
    assert_eq!(trainer.take_findings().contradictory(), []);
    // The wrong lemma is the commoner one, and is not believed over the word class.
    let tagger = trainer.train(|_, _| {}).unwrap();
    assert!(second_reading(&tagger, ["v", "níž"]).starts_with("jenž"));
}

#[test]
fn the_program_lists_faulty_labels_and_columns_that_it_cannot_use() {
    let folder = tempfile::tempdir().unwrap();
    let treebank = "1\tmatce\tmatka\t_\tk1gFnSc3\tPad=3\t_\t_\t_\t_\n\
                    2\tníž\tnízko\tPRON\t_\t_\t_\t_\t_\t_\n";
    let model = folder.path().join("model");
    let done = run(&format!("train - -o {}", model.display()), treebank);
    for part in [
        "none of its XPOS labels can be used",
        "none of its FEATS labels can be used",
        "contradict one another: 1\n      1  níž nízko PRON\n",
    ] {
        assert!(done.stderr.contains(part), "{}", done.stderr);
    }
    assert!(!done.stderr.contains("its UPOS"), "{}", done.stderr);
}

#[test]
fn the_seed_decides_the_model() {
    assert!(prepositions(0) == *MODEL);
    assert!(prepositions(1) != *MODEL);
}

#[test]
fn words_with_no_label_that_fits_teach_nothing() {
    for word in [
        LabelledWord::new("matce"),
        LabelledWord::new("matce").features("Case=Ins"),
    ] {
        let trained = train(&[after("k", word)], 0);
        assert!(
            matches!(trained, Err(TaggerError::NothingToLearn)),
            "{word:?}"
        );
    }
}

#[test]
fn a_damaged_model_is_refused() {
    assert!(refusal(b"").contains("not a tagger model"));
    assert!(refusal(b"1\tmatce\tmatka").contains("not a tagger model"));
    assert!(refusal(&MODEL[..10]).contains("ends within its header"));
    assert!(refusal(&MODEL[..MODEL.len() - 1]).contains("cut short"));
    assert!(refusal(&[&MODEL[..], b"\n"].concat()).contains("checksum"));
    for at in [16, HEADER_BYTES, 100, MODEL.len() - 1] {
        let mut changed = MODEL.clone();
        changed[at] ^= 1;
        assert!(refusal(&changed).contains("checksum"), "{at}");
    }
    let mut newer = MODEL.clone();
    newer[8] = 3;
    assert!(refusal(&newer).contains("format version 3"));
}

fn with_sound_checksum(mut model: Vec<u8>) -> Vec<u8> {
    let checksum = crc32fast::hash(&model[HEADER_BYTES..]);
    model[16..HEADER_BYTES].copy_from_slice(&checksum.to_le_bytes());
    model
}

fn place_in_model(text: &str) -> usize {
    memchr::memmem::find(&MODEL, text.as_bytes()).unwrap()
}

#[test]
fn a_model_lists_its_templates_and_an_unknown_name_is_refused() {
    let mut changed = MODEL.clone();
    changed[place_in_model("governor.lemma")] = b'k';
    let refusal = refusal(&with_sound_checksum(changed));
    assert!(refusal.contains("unknown partner `kovernor`"), "{refusal}");
}

#[test]
fn a_model_of_version_1_is_written_as_it_was_read() {
    let stored = include_bytes!("../compat/579e0e9/tagger.model");
    let tagger = Tagger::from_bytes(&Analyzer::czech(), stored).unwrap();
    assert!(tagger.to_bytes() == stored);
    assert!(second_reading(&tagger, ["v", "brně"]).starts_with("brnět"));
}

#[test]
fn nonsense_under_a_sound_checksum_causes_no_panic() {
    // What is not a weight: the lengths, the tagset, the scheme, the tags and the templates.
    let tags = place_in_model("X@-------------");
    let templates = place_in_model("# tvar templates");
    let mut refused = 0;
    for at in (HEADER_BYTES..200)
        .step_by(7)
        .chain((tags - 4..tags + 200).step_by(13))
        .chain((templates - 4..MODEL.len()).step_by(499))
    {
        let mut changed = MODEL.clone();
        changed[at] = changed[at].wrapping_add(37);
        let changed = with_sound_checksum(changed);
        match Tagger::from_bytes(&Analyzer::czech(), &changed) {
            Ok(tagger) => assert!(second_reading(&tagger, ["k", "řece"]).starts_with("řeka")),
            Err(_) => refused += 1,
        }
    }
    assert!(refused > 0);
}

#[test]
fn a_model_for_another_language_is_refused() {
    let slovak = Analyzer::builder().language("sk").build().unwrap();
    let refusal = Tagger::from_bytes(&slovak, &MODEL).unwrap_err().to_string();
    assert!(
        refusal.contains("another tagset: its language is `cs`, not `sk`"),
        "{refusal}"
    );
}

#[test]
fn the_program_trains_for_any_language_and_goes_on_after_a_bad_line() {
    let folder = tempfile::tempdir().unwrap();
    let model = folder.path().join("sk.model").display().to_string();
    let sentence = |adjective, noun, tag| {
        format!("1\t{adjective}\t_\t_\t_\t_\t_\t_\t_\t_\n2\t{noun}\t_\t_\t{tag}\t_\t_\t_\t_\t_\n\n")
    };
    let treebank = [
        sentence("peknej", "ženy", "Sfs2--"),
        "oops\n\n".to_owned(),
        sentence("pekné", "ženy", "Sfp1--"),
    ];
    let done = run(&format!("train --lang sk - -o {model}"), treebank.concat());
    assert_eq!(done.code, 1);
    assert!(
        done.stderr.contains("<stdin>:4:1: error"),
        "{}",
        done.stderr
    );
    assert!(
        done.stderr.contains("2 labelled words, 0 of them"),
        "{}",
        done.stderr
    );

    let tagged = output(
        &format!("tag --lang sk --model {model} --output vertical"),
        "novej knihy\n\nnové knihy\n",
    );
    assert!(tagged.contains("knihy\tkniha\tSfs2--"), "{tagged}");
    assert!(tagged.contains("knihy\tkniha\tSfp1--"), "{tagged}");
    assert!(
        run(&format!("tag --model {model}"), "")
            .stderr
            .contains("another tagset")
    );
}

#[test]
fn training_replaces_no_file_but_a_model() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("first.conllu");
    let treebank = "1\tmatce\tmatka\t_\t_\t_\t_\t_\t_\t_\n";
    fs::write(&path, treebank).unwrap();
    let done = run(&format!("train -o {} -", path.display()), treebank);
    assert!(
        done.stderr.contains("it exists and is not a model"),
        "{}",
        done.stderr
    );
    assert_eq!(fs::read_to_string(&path).unwrap(), treebank);
    assert_eq!(run("train -o - -", treebank).code, 2);
}
