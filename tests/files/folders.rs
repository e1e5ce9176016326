//! Many files, gzip, and the formats that are refused.

use std::io::Write;

use pretty_assertions::assert_eq;

use crate::{Desk, objects, pipe};

fn packed(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(bytes.as_ref()).unwrap();
    packer.finish().unwrap()
}

#[test]
fn a_folder_is_read_in_name_order_each_file_by_its_extension() {
    let desk = Desk::with(&[
        ("t/b.HTML.gz", packed("<p>psy</p>")),
        ("t/a.txt", "ženami".into()),
        ("t/c/d.md", "*kočkou*".into()),
        ("t/.git/config", "slovo".into()),
        ("z.vert", "<s>\nměsty\n</s>".into()),
    ]);
    let lemmas = desk.run("lemmatize -f t -f z.vert").clean();
    assert_eq!(lemmas, "žena\npes\nkočka\n<s>\nměsto\n</s>\n");
    let as_text = desk.run("lemmatize --input text -f t/c").clean();
    assert_eq!(as_text, "* kočka *\n");
}

#[test]
fn output_names_each_of_several_files() {
    let desk = Desk::with(&[("a.txt", "Pes"), ("b.txt", "\n"), ("c.txt", " Kočka")]);
    let run = |output: &str| {
        desk.run(&format!("{output} -f a.txt -f b.txt -f c.txt"))
            .clean()
    };
    let tokens = objects(&run("analyze --output jsonl"));
    let place = ["file", "start", "sentence"].map(|key| tokens[1][key].to_string());
    assert_eq!(place, ["\"c.txt\"", "1", "2"]);
    assert_eq!(objects(&run("chunk --output jsonl"))[1]["file"], "c.txt");
    let conllu = run("analyze --output conllu");
    assert!(
        conllu.contains("\n\n# newdoc id = c.txt\n# sent_id = 2\n") && !conllu.contains("b.txt")
    );
    assert!(run("analyze").starts_with("==> a.txt <==\nPes\t"));
    assert!(
        !desk
            .run("analyze --output jsonl -f a.txt")
            .clean()
            .contains("a.txt")
    );
}

#[test]
fn no_sentence_runs_into_the_next_file() {
    let word = "1\tPes\t_\t_\t_\t_\t0\troot\t_\t_";
    let desk = Desk::with(&[("a.conllu", word), ("b.conllu", word)]);
    let filled = desk.run("analyze --output conllu -f .").saying(0, &[]);
    assert_eq!(filled.matches("\t0\troot\t_\t_\n\n").count(), 2, "{filled}");
}

#[test]
fn a_bad_file_is_reported_and_the_rest_still_run() {
    let text: String = (0..20_000).map(|number| format!("{number}\n")).collect();
    let whole = packed(&text);
    let desk = Desk::with(&[("a.gz", &whole[..whole.len() / 2]), ("c.txt", b"psy")]);
    let run = desk.run("lemmatize -f a.gz -f b.txt -f c.txt");
    let output = run.saying(1, &["a.gz: error", "damaged after line", "b.txt: error"]);
    assert!(output.starts_with(&text[..10_000]) && output.ends_with("\npes\n"));
}

#[test]
fn gzip_may_come_in_members_and_in_two_layers() {
    let members = [packed("psy\n"), packed("kočkou\n")].concat();
    assert_eq!(pipe("lemmatize", packed(&members)).clean(), "pes\nkočka\n");
    pipe("lemmatize", packed(packed(members))).saying(1, &["limit of two layers"]);
    assert_eq!(
        pipe("inflect --case 7", packed("matka")).clean(),
        "matkou\n"
    );
}

#[cfg(unix)]
#[test]
fn a_link_loop_and_too_deep_a_folder_are_reported() {
    let deep = format!("t/{}x.txt", "d/".repeat(70));
    let desk = Desk::with(&[("t/z.txt", "psy"), (&deep, "psy")]);
    std::os::unix::fs::symlink(".", desk.0.path().join("t/loop")).unwrap();
    let run = desk.run("lemmatize -f t");
    assert_eq!(
        run.saying(1, &["t/loop: error: the link makes a loop", "64 levels"]),
        "pes\n"
    );
}

#[test]
fn documents_and_archives_are_refused_with_a_remedy() {
    let tar = [&[0; 257][..], b"ustar\0"].concat();
    for (name, content, said) in [
        (
            "a.txt",
            &b"%PDF-1.4\n%\xE2\xE3\xCF\xD3\n"[..],
            ["PDF", "pdftotext"],
        ),
        ("a.rtf", b"{\\rtf1 d\xECti}", ["RTF", "pandoc"]),
        ("a.docx", b"PK\x03\x04\x14\0\xE9", ["Word", "pandoc"]),
        (
            "a.doc",
            b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1",
            ["Word", "save it"],
        ),
        ("a.zip", b"PK\x03\x04\x14\0\xE9", ["zip archive", "unpack"]),
        ("a.tar.gz", &packed(tar), ["tar archive", "unpack"]),
    ] {
        let run = Desk::with(&[(name, content)]).run(&format!("lemmatize -f {name}"));
        assert!(!run.stderr.contains("1250"), "{}", run.stderr);
        assert_eq!(run.saying(1, &said), "");
    }
}
