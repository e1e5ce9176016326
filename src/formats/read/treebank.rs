//! CoNLL-U with its annotation, for training and evaluation.

use super::conllu::{ConlluLine, ConlluParser};
use super::{Column, Columns, Line, Lines, Source};
use crate::Diagnostic;
use crate::tagger::LabelledWord;

/// The line of a word in CoNLL-U. A column that is `_` or missing is `None`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    line: Line,
    columns: Columns,
    is_in_multiword_token: bool,
}

impl Row {
    /// The whole line, with its number.
    pub fn line(&self) -> &Line {
        &self.line
    }

    /// FORM.
    pub fn form(&self) -> &str {
        self.cell(Column::Form).unwrap_or("_")
    }

    /// LEMMA.
    pub fn lemma(&self) -> Option<&str> {
        self.cell(Column::Lemma)
    }

    /// UPOS.
    pub fn upos(&self) -> Option<&str> {
        self.cell(Column::Upos)
    }

    /// XPOS, the treebank's own tag.
    pub fn xpos(&self) -> Option<&str> {
        self.cell(Column::Xpos)
    }

    /// FEATS.
    pub fn feats(&self) -> Option<&str> {
        self.cell(Column::Feats)
    }

    /// MISC.
    pub fn misc(&self) -> Option<&str> {
        self.cell(Column::Misc)
    }

    /// Whether the word is a part of a token such as *abych*.
    pub fn is_in_multiword_token(&self) -> bool {
        self.is_in_multiword_token
    }

    fn cell(&self, column: Column) -> Option<&str> {
        self.columns.cell(self.line.text(), column)
    }
}

impl<'r> From<&'r Row> for LabelledWord<'r> {
    fn from(row: &'r Row) -> Self {
        let label = |cell: Option<&'r str>| cell.unwrap_or_default().trim();
        Self::new(row.form().trim())
            .lemma(label(row.lemma()))
            .upos(label(row.upos()))
            .xpos(label(row.xpos()))
            .features(label(row.feats()))
    }
}

/// A sentence of a [`Treebank`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TreebankSentence {
    words: Vec<Row>,
}

impl TreebankSentence {
    /// Its words, without multiword tokens and empty nodes. There is at least one.
    pub fn words(&self) -> &[Row] {
        &self.words
    }
}

/// The iterator of [`Source::treebank`].
pub struct Treebank<'r> {
    lines: Lines<'r>,
    parser: ConlluParser,
    sentence: TreebankSentence,
    /// The ID of the last word of the latest multiword token.
    multiword_end: usize,
}

impl<'r> Source<'r> {
    /// The annotated sentences of CoNLL-U or CoNLL-U Plus. A bad line is left out of its sentence.
    ///
    /// ```
    /// let file = "# global.columns = FORM ID LEMMA\nmatce\t1\tmatka\n";
    /// let sentence = tvar::formats::Source::new("file", file.as_bytes()).treebank().next().unwrap()?;
    /// assert_eq!(sentence.words()[0].lemma(), Some("matka"));
    /// # Ok::<(), tvar::Diagnostic>(())
    /// ```
    pub fn treebank(self) -> Treebank<'r> {
        Treebank {
            lines: self.lines(),
            parser: ConlluParser::default(),
            sentence: TreebankSentence::default(),
            multiword_end: 0,
        }
    }
}

impl Treebank<'_> {
    /// The name of the legacy encoding, if one has been guessed so far.
    pub fn guessed_encoding(&self) -> Option<&'static str> {
        self.lines.guessed_encoding()
    }

    /// Returns the sentence that the line ends, if any.
    fn take(&mut self, line: Line) -> Result<Option<TreebankSentence>, Diagnostic> {
        let located =
            |cause| Diagnostic::on_line(self.lines.name(), line.number(), 1, line.text(), cause);
        let kind = self.parser.parse(line.text()).map_err(located)?;
        let columns = self.parser.columns();
        let id = columns.cell(line.text(), Column::Id).unwrap_or_default();
        match kind {
            ConlluLine::Blank => return Ok(self.end_sentence()),
            ConlluLine::Comment => {}
            ConlluLine::OtherNode => {
                if let Some((_, last)) = id.split_once('-') {
                    self.multiword_end = last.parse().unwrap_or(0);
                }
            }
            ConlluLine::Word { .. } => {
                let is_in_multiword_token =
                    id.parse().is_ok_and(|id: usize| id <= self.multiword_end);
                self.sentence.words.push(Row {
                    line,
                    columns,
                    is_in_multiword_token,
                });
            }
        }
        Ok(None)
    }

    fn end_sentence(&mut self) -> Option<TreebankSentence> {
        self.multiword_end = 0;
        Some(std::mem::take(&mut self.sentence)).filter(|ended| !ended.words.is_empty())
    }
}

impl Iterator for Treebank<'_> {
    type Item = Result<TreebankSentence, Diagnostic>;

    fn next(&mut self) -> Option<Self::Item> {
        while let Some(line) = self.lines.next() {
            if let Some(item) = line.and_then(|line| self.take(line)).transpose() {
                return Some(item);
            }
        }
        self.end_sentence().map(Ok)
    }
}

impl std::fmt::Debug for Treebank<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("Treebank").field(&self.lines.name()).finish()
    }
}
