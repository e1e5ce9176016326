//! Reads the files of evidence for `induce` and `check`. A bad line is reported and left out.

use std::path::Path;

use crate::Diagnostic;
use crate::cli::stream::{EncodingArgs, report_guessed_encoding};
use crate::cli::{Failure, Outcome, warn};
use crate::workbench::evidence::{Evidence, Tokens, WordList};

pub(in crate::cli) struct EvidenceReader<'a> {
    encoding: &'a EncodingArgs,
    has_met_bad_lines: bool,
}

impl<'a> EvidenceReader<'a> {
    pub(in crate::cli) fn new(encoding: &'a EncodingArgs) -> Self {
        Self {
            encoding,
            has_met_bad_lines: false,
        }
    }

    pub(in crate::cli) fn word_list(&mut self, path: &Path) -> Result<WordList, Failure> {
        let mut lines = self.encoding.open(path)?.lines();
        let list = WordList::read(&mut lines, &mut |mistake| self.report(&mistake));
        report_guessed_encoding(&list.file, lines.guessed_encoding());
        Ok(list)
    }

    pub(in crate::cli) fn treebank(&mut self, path: &Path) -> Result<Tokens, Failure> {
        let source = self.encoding.open(path)?;
        let file = source.name().to_owned();
        let mut treebank = source.treebank();
        let tokens = Tokens::read(file, &mut treebank, &mut |mistake| self.report(&mistake));
        report_guessed_encoding(&tokens.file, treebank.guessed_encoding());
        Ok(tokens)
    }

    /// A dictionary states its own encoding, and a mistake in it is an error.
    pub(in crate::cli) fn dictionary(&self, path: &Path) -> Result<Evidence, Failure> {
        let evidence = Evidence::of_hunspell(path)?;
        if let Some(encoding) = evidence.guessed_encoding() {
            let name = path.display();
            warn(format_args!(
                "tvar: reading {name} as {encoding}; a line `SET` in its .aff file overrides this"
            ));
        }
        Ok(evidence)
    }

    fn report(&mut self, mistake: &Diagnostic) {
        warn(mistake);
        self.has_met_bad_lines = true;
    }

    /// Fails if any line was left out.
    pub(in crate::cli) fn finish(self) -> Outcome {
        match self.has_met_bad_lines {
            true => Err(Failure::Reported),
            false => Ok(()),
        }
    }
}
