//! A sheet of an .xlsx workbook, as the CSV that a spreadsheet would save of it.
//!
//! The packed file and its shared strings are held in memory. The rows stream: their reader
//! borrows the workbook, so both live on a thread that writes into a pipe.

use std::io::{self, Cursor, Read};
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread;

use calamine::{DataRef, DataType, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx};

use super::column::{Key, TableColumn};
use super::layout::{SAMPLE_ROWS, folded};
use crate::Diagnostic;
use crate::formats::escape::{self, BYTE_ORDER_MARK};
use crate::formats::read::portions::BLOCK;
use crate::formats::read::window::Window;
use crate::formats::{Notice, Source};

const LARGEST_FILE: u64 = 256 << 20;
const LARGEST_UNPACKED: u64 = 1 << 30;
/// The format's own limits.
const MOST_ROWS: u32 = 1 << 20;
const MOST_COLUMNS: u32 = 1 << 14;

type Workbook = Xlsx<Cursor<Vec<u8>>>;
/// More of the CSV, which is empty at the end, or why there is none.
type Piece = Result<String, String>;

/// The sheet that has the column.
pub(super) fn as_csv(
    source: Source<'_>,
    column: &TableColumn,
    separator: u8,
) -> Result<Window<'static>, Diagnostic> {
    let name = source.name;
    let mistake = |message| Diagnostic::in_file(&name, message);
    let mut workbook = load(source.reader).map_err(mistake)?;
    let candidates = sheets_named(&workbook, column.sheet.as_deref(), &name)?;
    let with_header = match &column.key {
        Key::Name(header) => candidates
            .iter()
            .find(|it| has_header(&mut workbook, it, header)),
        Key::Number(_) => None,
    };
    let sheet = with_header.unwrap_or(&candidates[0]).clone();
    let doubt = (candidates.len() > 1).then(|| {
        let sheet = sheet.escape_debug();
        Notice::Doubt(format!(
            "{name}: only the sheet `{sheet}` is read; --sheet picks another"
        ))
    });

    let (sender, receiver) = sync_channel(1);
    let writer = SheetWriter {
        sender,
        separator,
        text: BYTE_ORDER_MARK.to_owned(),
        width: 0,
        row: 0,
        column: 0,
    };
    thread::Builder::new()
        .spawn(move || writer.write(workbook, &sheet))
        .map_err(|error| mistake(format!("cannot read the workbook: {error}")))?;
    let pipe = Pipe {
        receiver: Some(receiver),
        piece: Cursor::default(),
    };
    let mut window = Window::new(Source::new(name, pipe));
    window.notices.extend(doubt);
    Ok(window)
}

/// The sheet of this name, or else all that are visible. There is at least one.
fn sheets_named(
    workbook: &Workbook,
    wanted: Option<&str>,
    file: &str,
) -> Result<Vec<String>, Diagnostic> {
    let sheets = workbook.sheets_metadata().iter();
    let sheets = sheets.filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let fitting = sheets.clone().filter(|sheet| match wanted {
        Some(wanted) => folded(&sheet.name) == folded(wanted),
        None => sheet.visible == SheetVisible::Visible,
    });
    let names: Vec<String> = fitting.map(|sheet| sheet.name.clone()).collect();
    if names.is_empty() {
        let wanted = wanted.unwrap_or_default();
        let missing =
            Diagnostic::in_file(file, format!("the workbook has no sheet `{wanted:.200}`"));
        return Err(missing.expecting(wanted, sheets.map(|sheet| sheet.name.as_str())));
    }
    Ok(names)
}

/// Whether one of the sheet's first cells has this text. A cover sheet may come before the data.
fn has_header(workbook: &mut Workbook, sheet: &str, header: &str) -> bool {
    let Ok(mut reader) = workbook.worksheet_cells_reader(sheet) else {
        return false;
    };
    let cells = std::iter::from_fn(|| reader.next_cell().ok().flatten());
    let mut top = cells.take_while(|cell| (cell.get_position().0 as usize) < SAMPLE_ROWS);
    let header = folded(header);
    top.any(|cell| {
        cell.get_value()
            .get_string()
            .is_some_and(|text| folded(text) == header)
    })
}

fn load(reader: impl Read) -> Result<Workbook, String> {
    let mut bytes = Vec::new();
    let read = reader.take(LARGEST_FILE + 1).read_to_end(&mut bytes);
    if read.map_err(|error| format!("cannot read the input: {error}"))? as u64 > LARGEST_FILE {
        let limit = LARGEST_FILE >> 20;
        return Err(format!(
            "the workbook is over the limit of {limit} MB; save it as CSV"
        ));
    }
    check_parts(&bytes)?;
    Xlsx::new(Cursor::new(bytes)).map_err(|error| format!("the workbook is damaged: {error}"))
}

/// Unpacks each part for nothing, since the sizes that a file states may be false, and the
/// workbook's reader trusts them.
fn check_parts(bytes: &[u8]) -> Result<(), String> {
    let damaged = |error| format!("the workbook is damaged: {error}");
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut room = LARGEST_UNPACKED;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let name = part.name().map_err(damaged)?.escape_debug().to_string();
        let damaged_in = |cause: String| format!("the workbook is damaged in {name}: {cause}");
        let mut part = part.take(room + 1);
        let mut start = Vec::new();
        let size = (&mut part)
            .take(BLOCK as u64)
            .read_to_end(&mut start)
            .and_then(|read| Ok(read as u64 + io::copy(&mut part, &mut io::sink())?))
            .map_err(|error| damaged_in(error.to_string()))?;
        room = room.checked_sub(size).ok_or_else(|| {
            let limit = LARGEST_UNPACKED >> 30;
            format!("the workbook unpacks to over the limit of {limit} GB; save it as CSV")
        })?;
        if stated_strings(&start).is_some_and(|count| count > size) {
            return Err(damaged_in("it has fewer strings than it states".to_owned()));
        }
    }
    Ok(())
}

/// The number of shared strings, for which the workbook's reader sets memory aside at once.
fn stated_strings(xml: &[u8]) -> Option<u64> {
    let xml = String::from_utf8_lossy(xml);
    let (_, after_name) = xml.split_once(" uniqueCount")?;
    after_name.split(['"', '\'']).nth(1)?.parse().ok()
}

struct SheetWriter {
    sender: SyncSender<Piece>,
    separator: u8,
    text: String,
    width: u32,
    /// Where the text has got to, from 0.
    row: u32,
    column: u32,
}

impl SheetWriter {
    fn write(mut self, mut workbook: Workbook, sheet: &str) {
        // The width that a sheet states may be false. Damage is met again in the second pass.
        if let Ok(mut cells) = workbook.worksheet_cells_reader(sheet) {
            while let Ok(Some(cell)) = cells.next_cell() {
                let column = cell.get_position().1;
                if *cell.get_value() != DataRef::Empty && column < MOST_COLUMNS {
                    self.width = self.width.max(column + 1);
                }
            }
        }
        let written = self.write_cells(&mut workbook, sheet);
        let row = self.row + 1;
        self.end_row();
        self.send_text();
        let end =
            written.map_err(|cause| format!("the workbook is damaged after row {row}: {cause}"));
        // The reader may have gone.
        let _ = self.sender.send(end.map(|()| String::new()));
    }

    fn write_cells(&mut self, workbook: &mut Workbook, sheet: &str) -> Result<(), String> {
        let cells = workbook.worksheet_cells_reader(sheet);
        let mut cells = cells.map_err(|error| error.to_string())?;
        let mut last = None;
        while let Some(cell) = cells.next_cell().map_err(|error| error.to_string())? {
            let Some(value) = self.spelled(cell.get_value()) else {
                continue;
            };
            let (row, column) = cell.get_position();
            if row >= MOST_ROWS || column >= MOST_COLUMNS || last >= Some((row, column)) {
                return Err("a cell is out of place".to_owned());
            }
            last = Some((row, column));
            while self.row < row {
                self.end_row();
                if self.text.len() >= BLOCK && !self.send_text() {
                    return Ok(());
                }
            }
            self.move_to(column);
            self.text.push_str(&value);
        }
        Ok(())
    }

    fn move_to(&mut self, column: u32) {
        let separators = column.saturating_sub(self.column) as usize;
        self.text
            .extend(std::iter::repeat_n(char::from(self.separator), separators));
        self.column = column;
    }

    fn end_row(&mut self) {
        self.move_to(self.width.saturating_sub(1));
        self.text.push_str("\r\n");
        (self.row, self.column) = (self.row + 1, 0);
    }

    /// Returns whether anybody still reads.
    fn send_text(&mut self) -> bool {
        self.sender.send(Ok(std::mem::take(&mut self.text))).is_ok()
    }

    /// A value as a cell of CSV. A formula gives the value that was saved with it.
    fn spelled(&self, value: &DataRef<'_>) -> Option<String> {
        let text =
            |text: &str| escape::cell(&text.replace('\0', " "), self.separator, false).into_owned();
        Some(match value {
            DataRef::Empty => return None,
            DataRef::String(it) | DataRef::DateTimeIso(it) | DataRef::DurationIso(it) => text(it),
            DataRef::SharedString(it) => text(it),
            DataRef::Int(number) => number.to_string(),
            DataRef::Float(number) => self.spelled_number(*number),
            DataRef::Bool(truth) => truth.to_string().to_uppercase(),
            DataRef::DateTime(moment) => match spelled_time(moment) {
                Some(time) => text(&time),
                None => self.spelled_number(moment.as_f64()),
            },
            DataRef::Error(error) => text(&error.to_string()),
        })
    }

    /// With the 15 digits that a spreadsheet shows. Where semicolons part cells, decimals have a comma.
    fn spelled_number(&self, number: f64) -> String {
        let rounded: f64 = format!("{number:.14e}").parse().unwrap_or(number);
        let decimal_mark = if self.separator == b';' { "," } else { "." };
        rounded.to_string().replace('.', decimal_mark)
    }
}

/// In ISO 8601, which a spreadsheet reads in any language; `None` outside the calendar.
fn spelled_time(moment: &ExcelDateTime) -> Option<String> {
    const LAST_DAY: f64 = 2_958_465.0;
    const SECONDS_A_DAY: f64 = 86_400.0;
    let days = Some(moment.as_f64()).filter(|days| (0.0..=LAST_DAY).contains(days))?;
    if moment.is_duration() || days < 1.0 {
        let seconds = (days * SECONDS_A_DAY).round() as u64;
        let (hours, minutes) = (seconds / 3600, seconds / 60 % 60);
        return Some(format!("{hours:02}:{minutes:02}:{:02}", seconds % 60));
    }
    let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
    let date = format!("{year:04}-{month:02}-{day:02}");
    Some(match (hour, minute, second) {
        (0, 0, 0) => date,
        _ => format!("{date} {hour:02}:{minute:02}:{second:02}"),
    })
}

struct Pipe {
    /// `None` after the end.
    receiver: Option<Receiver<Piece>>,
    piece: Cursor<String>,
}

impl Read for Pipe {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let length = self.piece.read(buffer)?;
            let Some(receiver) = self.receiver.as_ref().filter(|_| length == 0) else {
                return Ok(length);
            };
            let piece = receiver.recv();
            let piece = piece.unwrap_or_else(|_| Err("the workbook is damaged".to_owned()));
            self.piece = Cursor::new(piece.map_err(io::Error::other)?);
            if self.piece.get_ref().is_empty() {
                self.receiver = None;
            }
        }
    }
}
