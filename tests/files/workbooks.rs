//! Tables in .xlsx.

use std::io::{Cursor, Write};

use pretty_assertions::assert_eq;
use zip::write::{SimpleFileOptions, ZipWriter};

use crate::{Desk, objects};

const ROWS: &str = r#"
<row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c><c r="C1" t="s"><v>2</v></c></row>
<row r="2"><c r="A2"><v>0.30000000000000004</v></c><c r="B2" t="s"><v>3</v></c><c r="C2" s="1"><v>45000</v></c></row>
<row r="4"><c r="A4"><f>1-3</f><v>-2</v></c><c r="B4" t="inlineStr"><is><t>=psy</t></is></c></row>"#;

/// A workbook with these rows on its first sheet, and one cell on its second.
fn workbook(rows: &str, stated_strings: u64) -> Vec<u8> {
    with_sheets(
        [rows, r#"<row><c t="s"><v>3</v></c></row>"#],
        stated_strings,
    )
}

fn with_sheets([first, second]: [&str; 2], stated_strings: u64) -> Vec<u8> {
    const KINDS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let link = |id: &str, kind: &str, target: &str| {
        format!(r#"<Relationship Id="{id}" Type="{KINDS}/{kind}" Target="{target}"/>"#)
    };
    let links = |links: &[String]| format!("<Relationships>{}</Relationships>", links.concat());
    let sheet = |rows: &str| format!("<worksheet><sheetData>{rows}</sheetData></worksheet>");
    let strings = ["cena", "text", "den", "ženy, děti"].map(|it| format!("<si><t>{it}</t></si>"));
    let sheets = r#"<sheet name="Data" r:id="a"/><sheet name="Jiný" r:id="b"/>"#;
    let formats = r#"<cellXfs><xf numFmtId="0"></xf><xf numFmtId="14"></xf></cellXfs>"#;
    let parts = [
        (
            "_rels/.rels",
            links(&[link("a", "officeDocument", "xl/workbook.xml")]),
        ),
        (
            "xl/workbook.xml",
            format!("<workbook><sheets>{sheets}</sheets></workbook>"),
        ),
        (
            "xl/_rels/workbook.xml.rels",
            links(&["a", "b"].map(|id| link(id, "worksheet", &format!("worksheets/{id}.xml")))),
        ),
        (
            "xl/styles.xml",
            format!("<styleSheet>{formats}</styleSheet>"),
        ),
        (
            "xl/sharedStrings.xml",
            format!(
                r#"<sst uniqueCount="{stated_strings}">{}</sst>"#,
                strings.concat()
            ),
        ),
        ("xl/worksheets/a.xml", sheet(first)),
        ("xl/worksheets/b.xml", sheet(second)),
    ];
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, xml) in parts {
        archive
            .start_file(name, SimpleFileOptions::default())
            .unwrap();
        archive.write_all(xml.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn a_workbook_comes_out_as_csv_that_a_spreadsheet_opens() {
    let desk = Desk::with(&[("a.xlsx", workbook(ROWS, 4))]);
    let run = |options: &str| desk.run(&format!("lemmatize -f a.xlsx {options}"));
    assert_eq!(
        run("--column text --into l").saying(0, &["only the sheet `Data`"]),
        "\u{FEFF}cena,text,den,l\r\n0.3,\"ženy, děti\",2023-03-15,\"žena , dítě\"\r\n,,,\r\n-2,'=psy,,'= pes\r\n"
    );
    let czech = run("--column text --sheet data --separator ;").clean();
    assert!(
        czech.contains("\r\n0,3;žena , dítě;2023-03-15\r\n"),
        "{czech}"
    );
    let other = run("--column 1 --no-header --sheet Jiný").clean();
    assert_eq!(other, "\u{FEFF}\"žena , dítě\"\r\n");
    run("--column 1 --sheet Jiny").saying(1, &["did you mean `Jiný`?"]);
    desk.run("inflect --case 3 -f a.xlsx")
        .saying(1, &["workbook", "--column"]);
}

#[test]
fn the_sheet_that_has_the_column_is_found() {
    let cover = r#"<row><c t="s"><v>0</v></c></row>"#;
    let bytes = with_sheets([cover, ROWS], 4);
    let output = crate::pipe("lemmatize --column text", bytes).saying(0, &["`Jiný` is read"]);
    assert!(output.contains("žena , dítě"), "{output}");
}

#[test]
fn offsets_count_from_the_start_of_a_cell() {
    let run = crate::pipe(
        "analyze --output jsonl --column text --sheet Data",
        workbook(ROWS, 4),
    );
    let last = objects(&run.clean()).pop().unwrap();
    assert_eq!([&last["record"], &last["start"], &last["end"]], [3, 1, 4]);
}

#[test]
fn damage_is_reported_with_its_place() {
    let whole = workbook(ROWS, 4);
    let broken_row = ROWS.to_owned() + r#"<row><c t="s"><v>99</v></c></row>"#;
    for (bytes, said, rows) in [
        (
            whole[..whole.len() / 2].to_vec(),
            "the workbook is damaged",
            0,
        ),
        (
            workbook(ROWS, 1 << 50),
            "damaged in xl/sharedStrings.xml",
            0,
        ),
        (workbook(&broken_row, 4), "damaged after row 4", 4),
    ] {
        let run = Desk::with(&[("a.xlsx", bytes)]).run("lemmatize -f a.xlsx --column text");
        assert_eq!(
            run.saying(1, &["a.xlsx: error", said]).lines().count(),
            rows
        );
    }
}
