//! What the program says about its input.

use pretty_assertions::assert_eq;

use crate::{Desk, pipe};

#[test]
fn input_that_looks_like_another_format_gets_a_warning() {
    for (input, flag) in [
        ("<p>Děti šly.</p>", "--input html"),
        ("# Děti\n\nŠly **domů**.", "--input markdown"),
        (
            "1\n00:00:01,000 --> 00:00:02,000\nDěti",
            "--input subtitles",
        ),
        ("{\"t\":\"děti\"}", "--field"),
        ("id;text\n1;děti\n", "--column"),
        (
            "# text = Děti\n1\tDěti\t_\t_\t_\t_\t_\t_\t_\t_\n",
            "--input conllu",
        ),
        ("<s>\nDěti\n</s>\n", "--input vertical"),
    ] {
        pipe("lemmatize", input).saying(0, &["looks like", flag]);
        pipe("lemmatize --input text", input).clean();
    }
    for prose in [
        "Přišel, viděl\na zvítězil, prý.",
        "1 < 2 a šipka --> sem",
        "# Děti\nŠly domů.",
    ] {
        pipe("lemmatize", prose).clean();
    }
}

#[test]
fn an_argument_that_names_a_file_or_a_folder_gets_a_warning() {
    let desk = Desk::with(&[("texty/a.txt", "psy")]);
    assert_eq!(
        desk.run("lemmatize texty").saying(0, &["folder", "-f"]),
        "text\n"
    );
    desk.run("chunk v texty/a.txt")
        .saying(0, &["a file has that name; -f"]);
    desk.run("lemmatize . /").clean();
}

#[test]
fn text_without_accents_gets_one_hint() {
    for text in [
        "deti sly do skoly\n".to_owned(),
        "deti sly do skoly\n".repeat(5_000),
    ] {
        assert_eq!(
            pipe("lemmatize", text)
                .stderr
                .matches("--diacritics loose")
                .count(),
            1
        );
    }
    pipe("lemmatize --diacritics loose", "deti sly do skoly").clean();
    for text in [
        "Pes a kocour jsou doma.",
        "Děti sly do školy.",
        "The weather is fine.",
    ] {
        pipe("lemmatize", text).clean();
    }
}

#[test]
fn many_warnings_of_a_kind_become_a_count() {
    let lines = "{\"a\":1}\n".repeat(100) + "x\n";
    let run = pipe("lemmatize --field t", &lines);
    assert_eq!(run.stderr.matches("no field `t`").count(), 5);
    run.saying(
        1,
        &["95 more of this kind: the line has no field", ":101:1"],
    );
    let all = pipe("lemmatize --field t --all-warnings", &lines);
    assert_eq!(all.stderr.matches("no field `t`").count(), 100);
}
