//! The formats that tvar does not read, known by their first bytes, and what to do about each.

use memchr::memmem;

use super::GZIP;
use super::kind::extension;
use crate::Diagnostic;

const PANDOC: &str = "`pandoc -t plain FILE` gives its text";
const UNPACK: &str = "unpack it first; tvar reads folders and gzip";
const ZIP: &[u8] = b"PK\x03\x04";
/// The container of Microsoft Office before 2007, and of later files with a password.
const OLD_OFFICE: &[u8] = b"\xD0\xCF\x11\xE0";

/// What stands at which offset, the format's name, and the remedy.
const SIGNATURES: [(usize, &[u8], &str, &str); 14] = [
    (0, b"%PDF-", "a PDF", "`pdftotext FILE -` gives its text"),
    (0, b"{\\rtf", "an RTF document", PANDOC),
    (0, b"7z\xBC\xAF\x27\x1C", "a 7-Zip archive", UNPACK),
    (0, b"Rar!\x1A\x07", "a RAR archive", UNPACK),
    (
        0,
        b"\xFD7zXZ\0",
        "an xz archive",
        "unpack it, as `xzcat FILE` does",
    ),
    (
        4,
        b"1AY&SY",
        "a bzip2 archive",
        "unpack it, as `bzcat FILE` does",
    ),
    (
        0,
        b"\x28\xB5\x2F\xFD",
        "a zstd archive",
        "unpack it, as `zstdcat FILE` does",
    ),
    (
        0,
        GZIP,
        "a gzip archive over the limit of two layers",
        UNPACK,
    ),
    (257, b"ustar\0", "a tar archive", UNPACK),
    (257, b"ustar  \0", "a tar archive", UNPACK),
    (0, b"PK\x05\x06", "a zip archive", UNPACK),
    (
        0,
        b"\x89PNG",
        "a PNG image",
        "OCR, such as `tesseract`, gives its text",
    ),
    (
        0,
        b"\xFF\xD8\xFF",
        "a JPEG image",
        "OCR, such as `tesseract`, gives its text",
    ),
    (0, b"PAR1\x15", "a Parquet table", "save it as CSV"),
];

/// Refuses a foreign format. Otherwise it tells whether the file is a workbook.
pub(super) fn check(name: &str, start: &[u8]) -> Result<bool, Diagnostic> {
    let extension = extension(name);
    let holds = |part: &str| memmem::find(start, part.as_bytes()).is_some();
    let (format, remedy) = if start.starts_with(ZIP) {
        match extension.as_str() {
            "xlsx" | "xlsm" => return Ok(true),
            "docx" => ("a Word document", PANDOC),
            "odt" => ("an OpenDocument text", PANDOC),
            "epub" => ("an EPUB book", PANDOC),
            "ods" | "xlsb" => ("a spreadsheet other than .xlsx", "save it as .xlsx or CSV"),
            "pptx" | "odp" => ("a presentation", "save it as PDF, and use `pdftotext`"),
            _ if holds("word/document") || holds("word/_rels") => ("a Word document", PANDOC),
            _ if holds("xl/work") || holds("xl/_rels") => return Ok(true),
            _ => ("a zip archive", UNPACK),
        }
    } else if start.starts_with(OLD_OFFICE) {
        match extension.as_str() {
            "xls" | "xlsx" => (
                "an old or encrypted Excel workbook",
                "save it as .xlsx or CSV, with no password",
            ),
            _ => (
                "an old or encrypted Word or Office document",
                "save it as plain text, or as .docx for `pandoc`",
            ),
        }
    } else {
        let mut signatures = SIGNATURES.into_iter();
        let is_there = |at: usize, bytes| start.get(at..).is_some_and(|it| it.starts_with(bytes));
        match signatures.find(|&(at, bytes, ..)| is_there(at, bytes)) {
            Some((.., format, remedy)) => (format, remedy),
            // Its reader says what is wrong with it.
            None => return Ok(extension == "xlsx"),
        }
    };
    Err(Diagnostic::in_file(
        name,
        format!("this is {format}, not text; {remedy}"),
    ))
}
