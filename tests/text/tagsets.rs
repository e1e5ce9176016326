//! The PDT-C and Brno tagsets, and requests as MorphoDiTa and majka write them.

use pretty_assertions::assert_eq;
use serde_json::Value;
use tvar::tagsets::Conversion;
use tvar::{Analyzer, GenerateError};

use crate::program::{output, run};

fn conversion(name: &str) -> Conversion {
    Conversion::of(&Analyzer::czech(), name).unwrap()
}

fn forms(conversion: &Conversion, lemma: &str, tags: &str) -> Vec<String> {
    let found = conversion.generate(lemma, tags);
    let found = found.unwrap_or_else(|error| panic!("{lemma} {tags}: {error}"));
    let mut forms: Vec<String> = found.iter().map(|(form, _)| form.form().into()).collect();
    forms.dedup();
    forms
}

/// Each line is a form, its lemma and a tag. Analysis must give the tag, and generation the form.
fn assert_both_ways(tagset: &str, lines: &str) {
    let analyzer = Analyzer::czech();
    let conversion = conversion(tagset);
    for line in lines.lines().filter(|line| !line.trim().is_empty()) {
        let [form, lemma, tag] = line.split_whitespace().collect::<Vec<_>>()[..] else {
            panic!("{line}");
        };
        let readings = analyzer.analyze(form);
        let of_lemma = readings.iter().filter(|reading| reading.lemma() == lemma);
        let tags: Vec<_> = of_lemma.flat_map(|found| conversion.tags(found)).collect();
        assert!(tags.iter().any(|found| *found == tag), "{line}: {tags:?}");
        let made = forms(&conversion, lemma, tag);
        assert!(made.iter().any(|made| made == form), "{line}: {made:?}");
    }
}

#[test]
fn pdt_c_has_aspect_aggregates_and_its_own_classes() {
    assert_both_ways(
        "pdt-c",
        "dělám dělat VB-S---1P-AAI--
        udělal udělat VpYS----R-AAP--
        neinformovala informovat VpQW----R-NAB--
        udělán udělat VsYS----X-APP--
        dělalas dělat VpQW----R-AAIs-
        stát stát Vf--------A-I--
        stát stát Vf--------A-P--
        miluji milovat VB-S---1P-AAI-1
        milují milovat VB-P---3P-AAI--
        žijí žít VB-P---3P-AAI-1
        rozhodla rozhodnout VpQW----R-AAP-1
        minul minout VpYS----R-AAP--
        dosáhl dosáhnout VpYS----R-AAP--
        časopise časopis NNIS6-----A----
        časopisu časopis NNIS6-----A---1
        Valley Valley F%-------------
        své svůj P8FS6---------1
        by být Vc----------I--
        bychom být Vc----------Im-
        abyste aby J,-----------e-
        knihus kniha NNFS4-----A--s-
        ses se P7--4--------s-
        sobě se P6--3----------
        jemu on PEZS3--3-------
        němu on PEZS3--3------1
        jich on PEXP2--3------1
        nich on PEXP2--3-------
        mu on P5ZS3--3-------
        mi já PH-S3--1-------
        naň naň PEZS4--3-----n-
        jejich jeho P9XXXXP3-------
        moje můj PSHS1-S1-------
        jenž jenž P4YS1----------
        komu kdo PQ--3----------
        někoho někdo PK--4----------
        ničemu nic PY--3----------
        každému každý PLIS3----------
        dvě dva CnHP1----------
        třem tři Cl-P3----------
        pěti pět Cl-P2----------
        milionů milion CzIP2----------
        kolika kolik Ca--2----------
        třetinu třetina NNFS4-----A----
        pouze pouze TT-------------
        dr doktor NNMXX-----A---b
        atd atd Bb-------------
        q q Q3-------------",
    );
}

#[test]
fn pdt_c_has_its_own_lemmas_and_writes_the_usual_tag_first() {
    assert_eq!(
        output(
            "tag --tagset pdt-c --output vertical",
            "Sousedé se vám také omlouvají každý rok"
        )
        .lines()
        .skip(1)
        .take(6)
        .collect::<Vec<_>>(),
        [
            "se\tse\tP7-X4----------",
            "vám\tvy\tPP-P3--2-------",
            "také\ttaké\tTT-------------",
            "omlouvají\tomlouvat\tVB-P---3P-AAI--",
            "každý\tkaždý\tPLIS4----------",
            "rok\trok\tNNIS4-----A----",
        ]
    );
    let pdt_c = conversion("pdt-c");
    for (form, lemma) in [
        ("našemu", "náš"),
        ("mému", "můj"),
        ("námi", "my"),
        ("mnou", "já"),
    ] {
        assert_eq!(pdt_c.lemma(&Analyzer::czech().analyze(form)[0]), lemma);
    }
    assert_eq!(forms(&pdt_c, "vy", "PP-P3--2-------"), ["vám"]);
    assert_eq!(forms(&pdt_c, "rok", "NNIS2-----A---1"), ["roku"]);
}

#[test]
fn brno_tags_go_both_ways() {
    assert_both_ways(
        "brno",
        "matce matka k1gFnSc3
        rukama ruka k1gFnPc7
        mladého mladý k2eAgMnSc2d1
        mladej mladý k2eAgMnSc1d1wH
        nejnezajímavější zajímavý k2eNgFnSc1d3
        otcova otcův k2eAgFnSc1d1hM
        mně já k3p1nSc3xP
        ho on k3p3gNnSc4xP
        si se k3c3xPyF
        svého svůj k3gInSc2xOyF
        komu kdo k3nSc3hPyQ
        ničím nic k3nSc7hTyN
        pěti pět k4c2xC
        pátá pátý k4gFnSc1xO
        udělal udělat k5eAaPmAgMnS
        dělalas dělat k5eAaImAgFnSzS
        knihus kniha k1gFnSc4zS
        není být k5eNaImIp3nS
        budu být k5eAaImBp1nS
        udělána udělat k5eAaPmNgNnP
        dělejte dělat k5eAaImRp2nP
        nejlépe dobře k6eAd3
        nikdy nikdy k6eAd1yN
        ke k k7c3
        že že k8xS
        bych být kYmCp1nS
        abys aby kYmCp2nS
        atd atd kA",
    );
}

#[test]
fn brno_spells_sets_out() {
    assert_eq!(
        output("analyze --tagset brno --output vertical udělala udělal", "").trim_end(),
        "udělala\tudělat\tk5eAaPmAgFnS\tudělat\tk5eAaPmAgNnP\n\
         udělal\tudělat\tk5eAaPmAgMnS\tudělat\tk5eAaPmAgInS"
    );
    assert_eq!(conversion("brno").unknown(), "k?");
}

#[test]
fn every_converted_tag_finds_its_form_again() {
    let analyzer = Analyzer::czech();
    let lemmas = "stát rád otcův já on se svůj jeho jenž co každý jeden sto pět aby být v";
    for tagset in ["pdt-c", "brno"] {
        let conversion = conversion(tagset);
        for lemma in lemmas.split(' ') {
            for (reading, tag) in conversion.convert(&analyzer.generate(lemma, "").unwrap()) {
                let made = forms(&conversion, lemma, tag.as_str());
                assert!(made.contains(&reading.form().to_owned()), "{lemma} {tag}");
            }
        }
    }
}

#[test]
fn brno_requests_may_be_partial_and_in_any_order() {
    let brno = conversion("brno");
    for tags in ["nSc3", "c3nSk1", "k1.*nSc[36]", "k1g.nSc3"] {
        assert_eq!(forms(&brno, "matka", tags), ["matce"], "{tags}");
    }
    assert_eq!(forms(&brno, "mladý", "k2eAgMnSc2d1"), ["mladého"]);
    assert_eq!(
        output("generate --tagset brno matka:k1gFnSc3", ""),
        "<f>matce\n"
    );
    assert_eq!(forms(&brno, "dělat", "k5eAaImIp3nS"), ["dělá"]);
    assert_eq!(forms(&brno, "by", "kYmCp2nP"), ["byste"]);
    assert_eq!(forms(&brno, "hotov", "k2eAgFnSc1d1"), ["hotova"]);
    assert_eq!(forms(&brno, "sám", "k3gMnPc1xT")[0], "sami");
    assert_eq!(forms(&brno, "tam", "k6eAd1tLtTxD"), ["tam"]);
    assert_eq!(forms(&brno, "šmrdlátka", "k1gFnSc7"), ["šmrdlátkou"]);
    for (tags, cause) in [
        ("k1gQ", "attribute `g` (gender) is `Q`; allowed: M I F N R"),
        ("k1q1", "`q` is no attribute"),
        ("k1g", "`g` has no value"),
        ("k1g[M", "`[` is never closed"),
    ] {
        let error = brno.request(tags).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn the_wrong_aspect_is_refused_and_both_aspects_fit_either() {
    let pdt_c = conversion("pdt-c");
    let error = pdt_c.generate("udělat", "VB-S---1P-AAI--").unwrap_err();
    assert_eq!(
        error.to_string(),
        "`udělat` has no form `VB-S---1P-AAI--`; the lemma itself is Vf--------A-P--"
    );
    assert_eq!(forms(&pdt_c, "udělat", "VB-S---1P-AAB--"), ["udělám"]);
    assert_eq!(
        forms(&pdt_c, "informovat", "VpYS----R-AAP--"),
        ["informoval"]
    );
}

#[test]
fn a_tag_of_another_tagset_is_named() {
    for (command, tagset) in [
        ("generate matka k1gFnSc3", "brno"),
        ("generate dělat VB-S---1P-AAI--", "pdt-c"),
        ("generate on PEZS3--3-------", "pdt-c"),
        ("generate --tagset brno matka NNFS3", "pdt"),
        ("generate --tagset pdt-c dva ClYP1----------", "pdt"),
    ] {
        let done = run(command, "");
        assert_eq!(done.code, 1, "{command}");
        let named = format!("`{tagset}` (--tagset {tagset})");
        assert!(done.stderr.contains(&named), "{command}: {}", done.stderr);
    }
    let done = run("analyze --tagset pdtc matce", "");
    assert!(
        done.stderr.contains("the tagsets are pdt, brno, pdt-c"),
        "{}",
        done.stderr
    );
}

#[test]
fn morfflex_lemmas_lose_their_suffixes() {
    let requests = "Praha_;G\tNNFS6\nPraha_;G NNFS6\nstát-1\tNNIS7\n\
                    stát-1_^(státní_útvar,_země) NNIS7\npět-1`5\tCn-P2\n";
    assert_eq!(
        output("generate", requests),
        "<f>Praze\n<f>Praze\n<f>státem\n<f>státem\n<f>pěti\n"
    );
    assert_eq!(output("table Praha_;G", ""), output("table Praha", ""));
    let builder = Analyzer::builder().lexicon_text("mine", "model-3\tacronym\n");
    assert_eq!(
        Conversion::own(&builder.build().unwrap()).plain_lemma("model-3"),
        "model-3"
    );
}

#[test]
fn real_csts_lines_are_requests() {
    let lines = [
        ("<s id=\"s1\">", "<s id=\"s1\">"),
        (
            "<f cap>Matce<l>matka<t>NNFS2-----A----<A>Obj<r>1<g>2",
            "<f>matky",
        ),
        ("<D>", "<D>"),
        ("<d>,<l>,<t>Z:-------------<A>AuxX", "<f>,"),
        ("<d>.", "<f>."),
        (
            "<f>ženu<MMl src=\"a\">hnát_:T<MMt src=\"a\">VB-S---3P-AA---<MMl>žena<MMt>NNFS4",
            "<f>žene",
        ),
        (
            "<f>ženu<MMl>hnát<MMt>VB-S---1P<MDl>žena<MDt>NNFS7",
            "<f>ženou",
        ),
        ("<f>ženu<MMl>hnát<MMt>VB-S---1P<l>žena<t>NNFP2<D>", "<f>žen"),
        ("<f>x<l>&zcaron;ena<t>NNFS3", "<f>ženě"),
        ("<d>&ast;<l>&#42;<t>Z:", "<f>*"),
        ("<d>&lt;<l>&lt;<t>Z:", "<f>&lt;"),
    ];
    for (line, answer) in lines {
        assert_eq!(output("generate", line), format!("{answer}\n"), "{line}");
    }
}

#[test]
fn wildcards_are_read_as_morphodita_reads_them() {
    let own = conversion("pdt");
    for tags in ["NN[]F]S3", "NN[FZ]S[39]", "NN[^]M]S[3x]", "NN?[^PDq]3"] {
        assert_eq!(forms(&own, "matka", tags), ["matce"], "{tags}");
    }
    assert_eq!(forms(&own, "ale", "J[^]??[-1]"), ["ale"]);
    let Err(GenerateError::Tag(error)) = own.generate("matka", "NNFS[89]") else {
        panic!("a set with no value of its position was accepted");
    };
    assert_eq!(error.position(), Some(5));
}

#[test]
fn values_that_only_treebanks_have_are_accepted() {
    let requests = "být\tVc-X---3-------\nkaždý\tAAFS4----1A----\n#\tZ#-------------\n";
    assert_eq!(output("generate", requests), "<f>by\n<f>každou\n<f>#\n");
    assert_eq!(output("generate xyzzy XX-------------", ""), "<f>xyzzy\n");
}

#[test]
fn every_format_has_the_tagset() {
    let conllu = output("analyze --tagset pdt-c --output conllu udělal", "");
    assert!(conllu.contains("\tVERB\tVpYS----R-AAP--\t"), "{conllu}");
    let json = output("generate --tagset brno --output jsonl matka k1nPc2", "");
    let json: Value = serde_json::from_str(&json).unwrap();
    assert_eq!(json["forms"][0]["tag"], "k1gFnPc2");
    assert_eq!(json["forms"][0]["features"]["Case"], "Gen");
    let csts = output("analyze --tagset brno --output csts matkou", "");
    assert_eq!(
        output("generate --tagset brno", csts).trim_end(),
        "<f>matkou"
    );
    assert!(output("table --tagset brno matka", "").contains("k1gFnPc2"));
}

#[test]
fn a_filter_is_in_the_tagset_too() {
    assert_eq!(
        output(
            "analyze --tagset brno --filter gN --output vertical udělala",
            ""
        ),
        "udělala\tudělat\tk5eAaPmAgNnP\n"
    );
}

#[test]
#[cfg(feature = "model")]
fn the_tagger_resolves_sets_by_agreement() {
    let text = "Ten dům stál. Ten pes štěkal. Města rostla. O svém autě mlčel.";
    let tagged = output("tag --tagset brno --output vertical", text);
    for line in [
        "Ten\tten\tk3gInSc1xD",
        "stál\tstát\tk5eAaImAgInS",
        "štěkal\tštěkat\tk5eAaImAgMnS",
        "rostla\trůst\tk5eAaImAgNnP",
        "svém\tsvůj\tk3gNnSc6xOyF",
    ] {
        assert!(
            tagged.lines().any(|found| found == line),
            "{line}\n{tagged}"
        );
    }
}

#[test]
fn eval_reads_another_tagset_and_tells_what_it_leaves_out() {
    let treebank = "1\tmatka\tmatka\t_\tNNFS1-----A----\t_\t_\t_\t_\t_\n\
                    2\tspala\tspát\t_\tVpQW----R-AAI--\t_\t_\t_\t_\t_\n";
    let done = run("eval -", treebank);
    assert!(done.stdout.contains("<stdin>\t1\t"), "{}", done.stdout);
    for part in ["1 of 2 words", "(--tagset pdt-c)"] {
        assert!(done.stderr.contains(part), "{}", done.stderr);
    }
    let all_right = format!("<stdin>\t2{}", "\t100.00".repeat(5));
    assert!(output("eval - --tagset pdt-c", treebank).contains(&all_right));
    let in_brno = treebank
        .replace("NNFS1-----A----", "k1gFnSc1")
        .replace("VpQW----R-AAI--", "k5eAaImAgFnS");
    assert!(output("eval - --tagset brno", in_brno).contains(&all_right));
}

#[test]
fn a_user_can_add_a_tagset_and_is_told_of_its_mistakes() {
    let folder = tempfile::tempdir().unwrap();
    let data = folder.path().join("data");
    let data = data.to_str().unwrap();
    assert_eq!(run(&format!("init --empty --lang xx {data}"), "").code, 0);
    let tagsets = format!("{data}/paradigms/xx/tagsets");
    std::fs::create_dir(&tagsets).unwrap();
    let open = |rows: &str| {
        std::fs::write(format!("{tagsets}/mine.tsv"), rows).unwrap();
        Conversion::of(&Analyzer::builder().data(data).build().unwrap(), "mine")
    };
    let header = "# tvar conversion 1\nattribute\tw\tclass\t1 2\n";
    let mine = open(&format!("{header}tag\t?\tw[12]\n")).unwrap();
    assert_eq!(Conversion::names(mine.analyzer()), ["pdt", "mine"]);
    assert_eq!(mine.unknown(), "w1");
    for (rows, cause) in [
        ("tag\t?\tw3", "attribute `w` (class) is `3`"),
        ("tag\t?\tw1\t(odd)", "expected lemmas"),
        ("tag\t?", "`tag` takes"),
        ("position\t1\tpos\tQ", "not both"),
        ("attribute\tw\tagain\t1", "listed twice"),
        ("agree\t?\t?\tclas\tafter\t?", "did you mean `class`?"),
    ] {
        let mistakes = open(&format!("{header}{rows}\n")).unwrap_err().to_string();
        assert!(mistakes.contains("mine.tsv:3:"), "{mistakes}");
        assert!(mistakes.contains(cause), "{mistakes}");
    }
    let mistakes = open("# tvar conversion 2\n").unwrap_err().to_string();
    assert!(mistakes.contains("the only version known"), "{mistakes}");
    assert_eq!(run(&format!("check {data}"), "").code, 1);

    std::fs::remove_dir_all(&tagsets).unwrap();
    let own = output(&format!("export --data {data}"), "");
    assert_eq!(
        output(&format!("export --tagset pdt --data {data}"), ""),
        own
    );
    assert_eq!(
        run(&format!("export --tagset brno --data {data}"), "").code,
        2
    );
}
