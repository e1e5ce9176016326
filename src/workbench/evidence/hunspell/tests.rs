//! Each case lists the words that Hunspell 1.7 accepts and some that it refuses. Where the
//! program `hunspell` is installed, it is asked too.

use std::collections::BTreeSet;
use std::io::ErrorKind;
use std::process::Command;

use pretty_assertions::assert_eq;

use super::Dictionary;

/// Lines are separated by `;`, and words by spaces.
#[track_caller]
fn assert_spells(affixes: &str, headwords: &str, accepted: &str, refused: &str) {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, text: String| std::fs::write(folder.path().join(name), text).unwrap();
    let words = |text: &str| BTreeSet::from_iter(text.split_whitespace().map(str::to_owned));
    let affixes = affixes.replace("; ", "\n");
    write("xx.aff", format!("SET UTF-8\n{affixes}\n"));
    write("xx.dic", format!("9\n{}\n", headwords.replace(' ', "\n")));
    write("words.txt", format!("{accepted} {refused}\n"));

    let dictionary = Dictionary::open(&folder.path().join("xx.dic")).unwrap();
    let expansions = (0..dictionary.len()).map(|number| dictionary.expand(number));
    let forms = expansions.flat_map(|found| found.plain.into_iter().chain(found.prefixed));
    assert_eq!(forms.collect::<BTreeSet<_>>(), words(accepted));

    let asked = Command::new("hunspell")
        .args(["-d", "./xx", "-i", "utf-8", "-l", "words.txt"])
        .current_dir(&folder)
        .output();
    if asked
        .as_ref()
        .is_err_and(|error| error.kind() == ErrorKind::NotFound)
    {
        eprintln!("hunspell is not installed, so only the stated words were compared");
        return;
    }
    let misspelt = String::from_utf8(asked.unwrap().stdout).unwrap();
    assert_eq!(words(&misspelt), words(refused), "hunspell disagrees");
}

const PLURAL: &str = "SFX S Y 1; SFX S 0 s .";

#[test]
fn a_forbidden_form_is_gone_whichever_line_gives_it() {
    assert_spells(
        &format!("FORBIDDENWORD q; {PLURAL}; PFX U Y 1; PFX U 0 un ."),
        "man/SU mans/q unman/q cat/S",
        "man unmans cat cats",
        "mans unman",
    );
}

#[test]
fn a_forbidden_line_forbids_its_forms_but_no_headword_of_another() {
    assert_spells(
        &format!("FORBIDDENWORD q; {PLURAL}"),
        "new/qS news odd/qS",
        "news",
        "new odd odds",
    );
}

#[test]
fn of_homonyms_the_first_says_whether_the_headword_is_forbidden() {
    assert_spells("FORBIDDENWORD q", "one one/q two/q two", "one", "two");
}

#[test]
fn a_prefix_and_a_suffix_may_share_a_flag() {
    assert_spells(
        "PFX A Y 1; PFX A 0 re .; SFX A Y 1; SFX A 0 ed .",
        "work/A",
        "work worked rework reworked",
        "edwork workre",
    );
}

#[test]
fn a_prefix_and_a_suffix_meet_only_if_both_combine() {
    assert_spells(
        &format!(
            "PFX A N 1; PFX A 0 re .; PFX U Y 1; PFX U 0 un .; {PLURAL}; SFX D N 1; SFX D 0 ed ."
        ),
        "lock/AUSD",
        "lock locks locked relock unlock unlocks",
        "relocks relocked unlocked",
    );
}

#[test]
fn what_is_only_in_compounds_is_no_word() {
    assert_spells(
        &format!(
            "ONLYINCOMPOUND c; {PLURAL}; SFX O Y 1; SFX O 0 o/c .; PFX P Y 1; PFX P 0 pre/c ."
        ),
        "speed/OPS cran/cS",
        "speed speeds",
        "speedo prespeed prespeeds cran crans",
    );
}

#[test]
fn the_suffix_of_a_circumfix_needs_its_prefix() {
    assert_spells(
        "CIRCUMFIX x; PFX G Y 1; PFX G 0 ge/x .; PFX U Y 1; PFX U 0 un .; \
         SFX T Y 2; SFX T 0 t/Gx .; SFX T 0 e/G .",
        "sag/TU",
        "sag sage gesagt unsag unsage",
        "sagt gesag gesage unsagt",
    );
}

#[test]
fn ignored_letters_leave_headwords_and_affixes() {
    assert_spells(
        "IGNORE h; SFX S Y 1; SFX S 0 ehs x",
        "boxh/S",
        "box boxes",
        "boxs",
    );
}

#[test]
fn a_whole_word_is_stripped_only_with_fullstrip() {
    let past = "SFX P Y 1; SFX P go went go";
    assert_spells(past, "go/P forgo/P", "go forgo forwent", "went");
    assert_spells(
        &format!("FULLSTRIP; {past}"),
        "go/P forgo/P",
        "go went forgo forwent",
        "gone",
    );
}

#[test]
fn a_stem_or_an_affix_may_need_another_affix() {
    assert_spells(
        &format!("NEEDAFFIX n; {PLURAL}; SFX I Y 1; SFX I 0 ing/nS .; PFX P Y 1; PFX P 0 sur/n ."),
        "scissor/nS round/IPS",
        "scissors round rounds roundings surrounds surroundings",
        "scissor rounding surround surrounding",
    );
}

#[test]
fn a_prefix_may_allow_a_suffix() {
    assert_spells(
        "PFX U Y 1; PFX U 0 un/A .; SFX A Y 1; SFX A 0 able .",
        "think/U",
        "think unthink unthinkable",
        "thinkable",
    );
}

#[test]
fn a_flag_may_have_a_second_header() {
    assert_spells(
        &format!("{PLURAL}; SFX S Y 1; SFX S 0 ed ."),
        "walk/S",
        "walk walks walked",
        "walking",
    );
}
