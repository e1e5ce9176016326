//! The built-in tagger. No sentence here is among those that it was trained on.

use pretty_assertions::assert_eq;
use std::sync::LazyLock;
use tvar::pipeline::Pipeline;
use tvar::tagger::Tagger;
use tvar::{Analyzer, Diacritics};

use crate::program::{output, run};

static CZECH: LazyLock<Tagger> = LazyLock::new(|| Tagger::built_in(&Analyzer::czech()).unwrap());

/// A token in `marked` may be followed by `/`, the start of its tag, and another `/` with its lemma.
fn assert_tagged(tagger: &Tagger, marked: &str) {
    let words: Vec<Vec<&str>> = marked
        .split(' ')
        .map(|word| word.split('/').collect())
        .collect();
    let sentence = Pipeline::tagging(tagger)
        .unwrap()
        .sentence(words.iter().map(|word| word[0]));
    let found = sentence.tokens().zip(&words).map(|(token, word)| {
        let reading = token.reading().unwrap();
        let tag = reading.tag();
        let tag = &tag.as_str()[..word.get(1).map_or(0, |start| start.len())];
        [token.form(), tag, reading.lemma()][..word.len()].join("/")
    });
    assert_eq!(found.collect::<Vec<_>>().join(" "), marked);
}

#[test]
fn a_preposition_and_a_verb_govern_the_case() {
    assert_tagged(&CZECH, "Šel k lavičce/NNFS3 a seděl na lavičce/NNFS6 .");
    assert_tagged(&CZECH, "Čekáme na/RR--4 rozhodnutí/NNNS4 soudu/NNIS2 .");
    assert_tagged(&CZECH, "Sousedé pomáhají ženě/NNFS3 .");
    assert_tagged(&CZECH, "Koupil své dceři/NNFS3/dcera nové kolo .");
}

#[test]
fn a_clause_has_one_subject() {
    assert_tagged(&CZECH, "Starostka včera otevřela nový/AAIS4 most/NNIS4 .");
    assert_tagged(&CZECH, "Nový/AAIS4 most/NNIS4 včera otevřela starostka .");
    assert_tagged(&CZECH, "Nový/AAIS1 most/NNIS1 se včera zřítil .");
}

#[test]
fn agreement_reaches_over_conjunctions_commas_and_numbers() {
    assert_tagged(
        &CZECH,
        "Bez moderních/AAFP2 a levných/AAFP2 technologií/NNFP2 to nejde .",
    );
    assert_tagged(&CZECH, "To jsou knihy , které/P4FP1 leží/VB-P na stole .");
    assert_tagged(&CZECH, "Pochází ze 14 . století/NNNS2 .");
}

#[test]
fn context_chooses_the_lemma() {
    assert_tagged(&CZECH, "Náš stát/NN/stát se může stát/Vf/stát vzorem .");
    assert_tagged(&CZECH, "Setkal se/P7/se včera se/RV/s starostou .");
    assert_tagged(
        &CZECH,
        "Klíče nemám , někde jsem je/PP/on ztratil a to je/VB/být zlé .",
    );
}

#[test]
fn an_address_is_a_vocative() {
    assert_tagged(
        &CZECH,
        "Milý/AAMS5 Pavle/NNMS5 , přines/Vi mi/PH tu/PD tašku .",
    );
}

#[test]
fn text_without_accents_is_tagged_and_restored() {
    let loose = CZECH.clone().with_diacritics(Diacritics::Loose);
    assert_tagged(
        &loose,
        "Bydli v malem byte/NNIS6/byt a chce byt/Vf/být sama .",
    );
    let restored = output(
        "tag --diacritics loose --output accented",
        "Muj bratr chce byt lekarem.\n",
    );
    assert_eq!(restored, "Můj bratr chce být lékařem.\n");
}

#[test]
fn a_writer_who_uses_accents_meant_what_they_typed() {
    let restored = |text: &str| output("tag --diacritics loose --output accented", text);
    for text in [
        "Děkuji za včasné dodání.\n",
        "Levný plast rychle žloutne.\n",
    ] {
        assert_eq!(restored(text), text);
    }
    // A word that is unknown as it stands still gets its accents.
    assert_eq!(
        restored("Děkuji vám za včasne dodání.\n"),
        "Děkuji vám za včasné dodání.\n"
    );
    // Without accents, a word is not taken for its colloquial twin.
    assert_eq!(
        restored("Nevim, proc to neni hotove.\n"),
        "Nevím, proč to není hotové.\n"
    );
}

#[test]
fn a_name_may_be_typed_small() {
    assert_tagged(&CZECH, "sestra studuje v brně/NNNS6/Brno");
    assert_tagged(&CZECH, "vlak z prahy/NNFS2/Praha do ostravy/NNFS2/Ostrava");
    assert_tagged(&CZECH, "truhlář vyměnil staré prahy/NNIP4/práh");
    let readings = Analyzer::czech().analyze("brně");
    assert!(readings.iter().all(|reading| reading.lemma() != "Brno"));
}

#[test]
fn a_woman_may_bear_a_mans_foreign_surname_undeclined() {
    let is_undeclined = |reading: tvar::ReadingRef<'_>| reading.tag().as_str().starts_with("NNXXX");
    let mut worker = CZECH.analyzer().worker();
    assert!(worker.analyze("Collins").any(is_undeclined));
    assert!(!worker.analyze("Collinsovi").any(is_undeclined));
    assert!(!worker.analyze("Novák").any(is_undeclined));
}

#[test]
fn chat_has_its_own_words() {
    assert_tagged(&CZECH, "Ráno sem/VB/být zaspal , tak pojď sem/Db/sem .");
    assert_tagged(&CZECH, "Ten film byl fakt/TT dlouhý .");
    assert_tagged(&CZECH, "Nalijte 300 ml/NN/mililitr vývaru .");
}

#[test]
fn a_treebanks_wrong_lemma_is_not_learnt() {
    assert_tagged(&CZECH, "Škola , v níž/P9FS6/jenž učím , je malá .");
}

#[test]
fn a_users_word_needs_no_retraining() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("words.tsv");
    std::fs::write(&path, "žbrblka\tžena\n").unwrap();
    let analyzer = Analyzer::builder().lexicon(&path).build().unwrap();
    let tagger = Tagger::built_in(&analyzer.with_guesser(false)).unwrap();
    assert_tagged(
        &tagger,
        "Šel k žbrblce/NNFS3/žbrblka a mluvil o žbrblce/NNFS6/žbrblka .",
    );
}

#[test]
fn the_confidence_is_low_where_the_context_does_not_tell() {
    let confidence = |tagger: &Tagger, tokens: &[&str]| {
        let sentence = Pipeline::tagging(tagger).unwrap().sentence(tokens);
        sentence
            .token(tokens.len() - 1)
            .unwrap()
            .confidence()
            .unwrap()
    };
    assert!(confidence(&CZECH, &["s", "matkou"]) > 0.95);
    assert!(confidence(&CZECH, &["jarní"]) < 0.5);
    assert!(confidence(&CZECH, &["s", "žbrblkou"]) < confidence(&CZECH, &["s", "matkou"]));
    let strict = CZECH.clone().with_guesser(false);
    assert_eq!(confidence(&strict, &["s", "žbrblkou"]), 0.0);
}

#[test]
fn a_long_sentence_is_tagged_alike_across_its_windows() {
    let mut worker = CZECH.analyzer().worker();
    let mut decoder = CZECH.decoder();
    let forms = ["k", "matce", "a", "o", "matce", ",", "pak"];
    let profiles = forms.map(|form| decoder.profile(form, worker.analyze(form)));
    assert!(decoder.decode(0, |at| &profiles[at]).is_empty());
    let choices = decoder.decode(7000, |at| &profiles[at % forms.len()]);
    assert_eq!(choices.len(), 7000);
    let tags: Vec<_> = worker
        .analyze("matce")
        .map(|reading| reading.tag())
        .collect();
    for period in choices.chunks(forms.len()) {
        assert_eq!(tags[period[1].index()], "NNFS3-----A----");
        assert_eq!(tags[period[4].index()], "NNFS6-----A----");
    }
}

#[test]
fn no_run_of_like_words_upsets_the_arithmetic() {
    let mut worker = CZECH.analyzer().worker();
    let mut decoder = CZECH.decoder();
    for form in ["jarní", ",", "který", "se", "že", "5", "", "\u{0}"] {
        let profile = decoder.profile(form, worker.analyze(form));
        let readings = worker.analyze(form).len();
        for choice in decoder.decode(400, |_| &profile) {
            assert!(choice.index() < readings.max(1), "{form}");
            assert!((0.0..=1.0).contains(&choice.confidence()), "{form}");
        }
    }
}

#[test]
#[cfg(target_os = "linux")]
fn sixteen_threads_fit_in_a_gigabyte_of_addresses() {
    let sentences = 30_000;
    let done = assert_cmd::Command::new("sh")
        .args([
            "-c",
            "ulimit -v 1048576 && exec \"$0\" tag --threads 16 --output vertical",
        ])
        .arg(env!("CARGO_BIN_EXE_tvar"))
        .write_stdin("Nezapomenutelnost.\n".repeat(sentences))
        .assert()
        .success();
    let printed = String::from_utf8_lossy(&done.get_output().stdout);
    assert_eq!(printed.matches("\tNNFS").count(), sentences);
}

#[test]
fn a_language_with_no_model_is_sent_to_train() {
    let folder = tempfile::tempdir().unwrap();
    let data = folder.path().display();
    assert_eq!(run(&format!("init --empty {data}"), "").code, 0);
    let done = run(&format!("tag --data {data}"), "rosa\n");
    assert_eq!(done.code, 1);
    assert!(done.stderr.contains("tvar train"), "{}", done.stderr);
}

#[test]
fn eval_scores_the_tagger_and_tells_what_it_skips() {
    let rows = [
        "1\tk\tk\t_\tRR--3----------",
        "2\tmatce\tmatka\t_\tNNFS3-----A----",
        "3\t,\t,\t_\tZ:-------------",
        "4\tthe\tthe\t_\tX@-------------",
        "5\tk\tk\t_\tRR--3----------",
        // The treebank is wrong here, so the tagger misses.
        "6\tsestře\tsestra\t_\tNNFS6-----A----",
    ];
    let printed = output(
        "eval -",
        rows.map(|row| format!("{row}\t_\t_\t_\t_\t_\n")).concat(),
    );
    let table: Vec<Vec<&str>> = printed
        .lines()
        .take(2)
        .map(|line| line.split('\t').collect())
        .collect();
    assert_eq!(table[0][8..10], ["chosen-tag", "chosen-lemma"]);
    assert_eq!(table[1][8..10], ["75.00", "100.00"]);
    let skipped = "2 of 6 tokens skipped: 1 not made of letters, 1 unknown to the treebank";
    assert!(printed.contains(skipped), "{printed}");
    assert!(printed.contains("1\tsestře\tsestra\tNNFS6-----A----\tsestra NNFS3-----A----"));
}
