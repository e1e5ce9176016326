use pretty_assertions::assert_eq;

use crate::{Desk, assert_has};

fn first_line(printed: &str) -> String {
    printed
        .split('#')
        .next()
        .unwrap()
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn forms_and_gender_lead_to_the_line() {
    let desk = Desk::new();
    for (request, line) in [
        ("brkotka", "brkotka žena fleeting-e"),
        ("brkotkami brkotce", "brkotka žena fleeting-e"),
        ("brkotkami", "brkotka žena fleeting-e"),
        ("brkotuje", "brkotovat kupovat"),
        ("brkot --gender inanimate", "brkot hrad"),
        ("brkot brkotovi --gender M", "brkot pán"),
        ("brkotovat --pos verb", "brkotovat kupovat"),
    ] {
        let printed = desk.ok(&format!("suggest {request}"));
        assert!(
            first_line(&printed).starts_with(line),
            "{request}: {printed}"
        );
        assert_has(&printed, "%, like ");
    }
    assert_eq!(desk.run("suggest brkotka xyz").code, 1);
    assert_eq!(desk.run("suggest brkotka --gender common").code, 2);
}

#[test]
fn the_model_word_is_the_paradigms_own_name_or_example() {
    let desk = Desk::with_tiny_language();
    desk.write(
        crate::WORDS,
        "vlajka lipa fleeting-e\nbanka lipa\nlipa lipa\n",
    );
    let printed = desk.ok("suggest brkotka --data data");
    assert_has(&printed, "like matka");
    assert_has(&printed, "like lipa");
}

#[test]
fn suggest_says_that_a_word_is_known() {
    let run = Desk::new().run("suggest člověk lidé");
    assert_eq!(run.code, 0);
    assert_has(&run.err, "in the lexicon already: člověk");
    assert_eq!(Desk::new().run("suggest brkotka").err, "");
}

#[test]
fn a_corpus_gives_entries_commonest_first() {
    let desk = Desk::new();
    desk.write(
        "text.txt",
        "Brkotky jsou dobré. O brkotce a brkotkách šmrdluje, brkotku šmrdlovali. Je to brkotka.",
    );
    let printed = desk.ok("suggest --corpus text.txt");
    let lines: Vec<String> = printed.lines().map(first_line).collect();
    assert_eq!(lines.len(), 2, "{printed}");
    assert!(
        lines[0].starts_with("brkotka žena fleeting-e")
            && lines[1].starts_with("šmrdlovat kupovat"),
        "{printed}"
    );
    assert_has(&printed, "# 5×: ");
    assert_eq!(
        desk.run_with("suggest --corpus -", &desk.read("text.txt"))
            .out,
        printed
    );
}

#[test]
#[cfg(feature = "wide")]
fn the_right_table_comes_first_for_most_held_out_entries() {
    let printed = Desk::new().ok("suggest --measure 1000");
    let shares: Vec<f64> = printed
        .lines()
        .map(|line| line.split('%').next().unwrap().parse().unwrap())
        .collect();
    let floors = [85.0, 96.0, 90.0, 95.0, 78.0];
    assert!(
        (0..floors.len()).all(|at| shares[at] >= floors[at]),
        "{printed}"
    );
}
