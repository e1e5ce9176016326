//! Reads the rules and directives of a grammar and of the files that it includes.

use std::rc::Rc;

use super::lexer::{self, Kind, Qualifier, Token};
use super::variables::{Template, Variables};
use super::{File, Folder, NEWEST_VERSION};
use crate::Diagnostic;

const MOST_MISTAKES: usize = 100;
const MOST_FILES: usize = 32;
const LISTS: [(&str, List); 6] = [
    ("START", List::Start),
    ("NOTOP", List::NoTop),
    ("ONLYTOP", List::OnlyTop),
    ("FLAT", List::Flat),
    ("HIDDEN", List::Hidden),
    ("PRIOR", List::Prior),
];
const SETTINGS: [(&str, &str); 6] = [
    ("VERSION", "@VERSION 1."),
    ("POSITIONAL", "@POSITIONAL."),
    ("VARIABLE", "@VARIABLE number = S P."),
    ("MACRO", "@MACRO agreement = {number}{case}."),
    ("LABEL", "@LABEL np = np-*."),
    ("INCLUDE", "@INCLUDE \"nouns.gram\"."),
];

/// The directives that list non-terminals.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum List {
    Start,
    NoTop,
    OnlyTop,
    Flat,
    Hidden,
    Prior,
    /// With the index of the label.
    Label(usize),
}

#[derive(Clone)]
pub(crate) struct Place {
    pub(crate) file: Rc<File>,
    offset: usize,
}

impl Place {
    pub(crate) fn mistake(&self, message: impl Into<String>) -> Diagnostic {
        Diagnostic::at(&self.file.name, &self.file.text, self.offset, message)
    }
}

#[derive(Clone)]
pub(crate) struct Item {
    pub(crate) name: Template,
    pub(crate) qualifiers: Vec<Qualifier>,
    pub(crate) place: Place,
}

impl Item {
    /// 2 if it asks for a form, 1 for a lemma, and else 0.
    pub(crate) fn specificity(&self) -> u8 {
        let specificities = self.qualifiers.iter().map(|it| 1 + u8::from(it.is_of_form));
        specificities.max().unwrap_or(0)
    }
}

/// One alternative of a rule, as written.
pub(crate) struct Written {
    pub(crate) left: Item,
    pub(crate) body: Vec<Item>,
    pub(crate) head: usize,
    pub(crate) cost: u16,
}

#[derive(Default)]
pub(crate) struct Statements {
    pub(crate) rules: Vec<Written>,
    pub(crate) listed: Vec<(List, Item)>,
    pub(crate) labels: Vec<String>,
    pub(crate) variables: Variables,
    pub(crate) is_positional: bool,
    /// Whether anything was written that FreeLing lacks.
    pub(crate) has_additions: bool,
    pub(crate) found: Findings,
    /// As `@VERSION` states it.
    pub(crate) version: u8,
    files: Vec<String>,
}

/// The first errors and the first warnings. Later ones are not even located, which takes time.
#[derive(Default)]
pub(crate) struct Findings {
    pub(crate) errors: Vec<Diagnostic>,
    pub(crate) warnings: Vec<Diagnostic>,
}

impl Findings {
    pub(crate) fn is_full(&self) -> bool {
        self.errors.len() >= MOST_MISTAKES
    }

    pub(crate) fn warn(&mut self, warning: impl FnOnce() -> Diagnostic) {
        if self.warnings.len() < MOST_MISTAKES {
            self.warnings.push(warning().into_warning());
        }
    }
}

impl Statements {
    /// Mistakes are left in `found`, so that those of later steps can join them.
    pub(crate) fn of(file: File, folder: Folder<'_>) -> Result<Self, Diagnostic> {
        let empty = Diagnostic::in_file(&file.name, "the grammar has no rules");
        let mut statements = Self {
            version: 1,
            ..Self::default()
        };
        statements.read(file, folder);
        if statements.rules.is_empty() && statements.found.errors.is_empty() {
            return Err(empty);
        }
        Ok(statements)
    }

    fn take_version(&mut self, text: &str) -> Result<(), String> {
        let known = (1..=NEWEST_VERSION).find(|version| version.to_string() == text);
        let unknown = || format!("version {text} is unknown; the newest is {NEWEST_VERSION}");
        let version = known.ok_or_else(unknown)?;
        self.version = self.version.max(version);
        Ok(())
    }

    fn read(&mut self, file: File, folder: Folder<'_>) {
        let file = Rc::new(file);
        self.files.push(file.name.clone());
        let tokens = lexer::tokens(&file.text);
        for statement in tokens.split_inclusive(|token| token.kind == Kind::Dot) {
            if self.found.is_full() {
                return;
            }
            let mut cursor = Cursor {
                file: &file,
                tokens: statement,
                at: 0,
            };
            let read = match statement[0].kind {
                Kind::Directive(name) => self.directive(name, &mut cursor, folder),
                _ => self.rule(&mut cursor),
            };
            self.found.errors.extend(read.err());
        }
    }

    fn item(&self, cursor: &mut Cursor<'_>) -> Result<Item, Diagnostic> {
        let place = cursor.place();
        let name = cursor.name().ok_or_else(|| cursor.unexpected("a symbol"))?;
        let name = (self.variables.template(name)).map_err(|cause| place.mistake(cause))?;
        Ok(Item {
            name,
            qualifiers: Vec::new(),
            place,
        })
    }

    fn rule(&mut self, cursor: &mut Cursor<'_>) -> Result<(), Diagnostic> {
        let left = self.item(cursor)?;
        if !cursor.take(&Kind::Arrow) {
            return Err(cursor.unexpected("`==>`"));
        }
        loop {
            let rule = self.alternative(left.clone(), cursor)?;
            self.rules.push(rule);
            if !cursor.take(&Kind::Bar) {
                return cursor.end("`,`, `|` or the `.` that ends the rule");
            }
        }
    }

    fn alternative(&mut self, left: Item, cursor: &mut Cursor<'_>) -> Result<Written, Diagnostic> {
        if matches!(cursor.peek(), Some(Kind::Dot | Kind::Bar)) {
            return Err(cursor.place().mistake("a rule cannot be empty"));
        }
        let (mut body, mut head, mut cost) = (Vec::new(), None, 0);
        while body.is_empty() || cursor.take(&Kind::Comma) {
            if cursor.take(&Kind::Plus) && head.replace(body.len()).is_some() {
                let message = "the rule has a head already; the last `+` counts";
                self.found.warn(|| cursor.place().mistake(message));
            }
            let mut item = self.item(cursor)?;
            while let Some(Kind::Qualifier(qualifier)) = cursor.peek() {
                item.qualifiers.push(qualifier.clone());
                cursor.at += 1;
            }
            self.has_additions |= item.qualifiers.len() > 1;
            self.has_additions |= item.qualifiers.iter().any(Qualifier::is_addition);
            body.push(item);
        }
        if let Some(Kind::Cost(digits)) = cursor.peek() {
            self.has_additions = true;
            let message = "a cost is a whole number from 0 to 65535, as in `~3`";
            cost = (digits.parse()).map_err(|_| cursor.place().mistake(message))?;
            cursor.at += 1;
        }
        Ok(Written {
            left,
            body,
            head: head.unwrap_or(0),
            cost,
        })
    }

    fn directive(
        &mut self,
        name: &str,
        cursor: &mut Cursor<'_>,
        folder: Folder<'_>,
    ) -> Result<(), Diagnostic> {
        const END: &str = "a name or the `.` that ends the directive";
        let place = cursor.place();
        cursor.at += 1;
        if let Some(&(_, list)) = LISTS.iter().find(|(known, _)| *known == name) {
            while cursor.at == 1 || matches!(cursor.peek(), Some(Kind::Name(_))) {
                let item = self.item(cursor)?;
                self.listed.push((list, item));
            }
            return cursor.end(END);
        }
        let Some((_, example)) = SETTINGS.iter().find(|(known, _)| *known == name) else {
            let known = LISTS.map(|it| it.0).into_iter();
            let unknown = place.mistake(format!("unknown directive `@{name}`"));
            return Err(unknown.expecting(name, known.chain(SETTINGS.map(|it| it.0))));
        };
        self.has_additions = true;
        let words: Vec<&str> = std::iter::from_fn(|| cursor.name()).collect();
        cursor.end(END)?;
        let done = match (name, &words[..]) {
            ("VERSION", [version]) => self.take_version(version),
            ("POSITIONAL", []) => {
                self.is_positional = true;
                Ok(())
            }
            ("VARIABLE", [name, "=", values @ ..]) if !values.is_empty() => {
                self.variables.declare(name, values)
            }
            ("MACRO", [name, "=", text]) => self.variables.define(name, text),
            ("LABEL", [label, "=", names @ ..]) if !names.is_empty() => {
                self.label(label, names, &place)
            }
            ("INCLUDE", [path]) => self.include(&place.file, path.trim_matches('"'), folder),
            _ => Err(format!("write this directive as in `{example}`")),
        };
        done.map_err(|cause| place.mistake(cause))
    }

    fn label(&mut self, label: &str, names: &[&str], place: &Place) -> Result<(), String> {
        for name in names {
            let item = Item {
                name: self.variables.template(name)?,
                qualifiers: Vec::new(),
                place: place.clone(),
            };
            self.listed.push((List::Label(self.labels.len()), item));
        }
        self.labels.push(lexer::unescaped(label).0.into_owned());
        Ok(())
    }

    fn include(&mut self, from: &File, path: &str, folder: Folder<'_>) -> Result<(), String> {
        if self.files.len() >= MOST_FILES {
            return Err(format!("a grammar may have at most {MOST_FILES} files"));
        }
        let file = folder.open(from, path)?;
        if !self.files.contains(&file.name) {
            self.read(file, folder);
        }
        Ok(())
    }
}

/// The tokens of one statement.
struct Cursor<'t> {
    file: &'t Rc<File>,
    tokens: &'t [Token<'t>],
    at: usize,
}

impl<'t> Cursor<'t> {
    fn peek(&self) -> Option<&'t Kind<'t>> {
        self.tokens.get(self.at).map(|token| &token.kind)
    }

    fn take(&mut self, kind: &Kind<'_>) -> bool {
        let is_next = self.peek() == Some(kind);
        self.at += usize::from(is_next);
        is_next
    }

    fn name(&mut self) -> Option<&'t str> {
        let Kind::Name(name) = self.peek()? else {
            return None;
        };
        self.at += 1;
        Some(name)
    }

    fn place(&self) -> Place {
        Place {
            file: self.file.clone(),
            offset: self.tokens[self.at.min(self.tokens.len() - 1)].offset,
        }
    }

    fn end(&mut self, expected: &str) -> Result<(), Diagnostic> {
        (self.take(&Kind::Dot).then_some(())).ok_or_else(|| self.unexpected(expected))
    }

    fn unexpected(&self, expected: &str) -> Diagnostic {
        self.place().mistake(match self.peek() {
            None => format!("the file ends after this; expected {expected}"),
            Some(Kind::Unclosed(opener)) => format!("`{opener}` is not closed on its line"),
            Some(_) => format!("expected {expected}"),
        })
    }
}
