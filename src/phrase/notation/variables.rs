//! Variables in symbols, such as `np-{case}`: one written rule stands for a rule for each value.

use std::borrow::Cow;

use compact_str::CompactString;

use crate::Diagnostic;
use crate::diagnostic::remedy_for;

/// Each has a bit in a [`VariableSet`].
const MOST_VARIABLES: usize = 64;
/// Macros may hold macros, and so double with each line.
const MOST_PIECES: usize = 256;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct VariableSet(u64);

impl VariableSet {
    pub(crate) fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

#[derive(Clone, Debug)]
enum Piece {
    Text(CompactString),
    /// With the values that it is limited to, if it is.
    Variable(usize, Option<Vec<String>>),
}

/// A symbol as written.
#[derive(Clone, Debug, Default)]
pub(crate) struct Template(Vec<Piece>);

/// The value of each variable, by its number.
pub(super) type Binding<'v> = [&'v str];

impl Template {
    pub(crate) fn filled(&self, binding: &Binding<'_>) -> CompactString {
        self.pieces(binding).collect()
    }

    fn pieces<'t>(&'t self, binding: &'t Binding<'t>) -> impl Iterator<Item = &'t str> {
        self.0.iter().map(|piece| match piece {
            Piece::Text(text) => text.as_str(),
            Piece::Variable(number, _) => binding[*number],
        })
    }

    pub(crate) fn variables(&self) -> VariableSet {
        VariableSet(
            self.mentions()
                .fold(0, |set, (number, _)| set | 1 << number),
        )
    }

    fn mentions(&self) -> impl Iterator<Item = (usize, Option<&Vec<String>>)> {
        self.0.iter().filter_map(|piece| match piece {
            Piece::Text(_) => None,
            Piece::Variable(number, only) => Some((*number, only.as_ref())),
        })
    }
}

#[derive(Debug, Default)]
pub(crate) struct Variables {
    names: Vec<String>,
    values: Vec<Vec<String>>,
    macros: Vec<(String, Template)>,
}

impl Variables {
    pub(super) fn declare(&mut self, name: &str, values: &[&str]) -> Result<(), String> {
        self.check_new(name)?;
        self.names.push(name.to_owned());
        (self.values).push(values.iter().map(|&value| value.to_owned()).collect());
        Ok(())
    }

    pub(super) fn define(&mut self, name: &str, text: &str) -> Result<(), String> {
        self.check_new(name)?;
        self.macros.push((name.to_owned(), self.template(text)?));
        Ok(())
    }

    fn known(&self) -> impl Iterator<Item = &str> {
        let macros = self.macros.iter().map(|(name, _)| name);
        self.names.iter().chain(macros).map(String::as_str)
    }

    fn check_new(&self, name: &str) -> Result<(), String> {
        if self.known().any(|known| known == name) {
            Err(format!("`{name}` is declared twice"))
        } else if self.known().count() == MOST_VARIABLES {
            Err(format!("over {MOST_VARIABLES} variables and macros"))
        } else {
            Ok(())
        }
    }

    /// The set of the one variable with this name; empty if there is none.
    pub(crate) fn named(&self, name: &str) -> VariableSet {
        let number = self.names.iter().position(|known| known == name);
        VariableSet(number.map_or(0, |number| 1 << number))
    }

    pub(super) fn template(&self, text: &str) -> Result<Template, String> {
        let (mut pieces, mut plain, mut rest) =
            (Vec::new(), CompactString::default(), text.chars());
        while let Some(found) = rest.next() {
            if found != '{' {
                plain.push(found);
                plain.extend((found == '\\').then(|| rest.next()).flatten());
                continue;
            }
            let (inside, after) = (rest.as_str().split_once('}'))
                .ok_or("`{` is never closed; in a tag, write `\\{`")?;
            rest = after.chars();
            if !plain.is_empty() {
                pieces.push(Piece::Text(std::mem::take(&mut plain)));
            }
            match self.macros.iter().find(|(name, _)| name == inside) {
                Some((_, template)) => pieces.extend_from_slice(&template.0),
                None => pieces.push(self.mention(inside)?),
            }
            if pieces.len() > MOST_PIECES {
                return Err("the symbol has too many variables".to_owned());
            }
        }
        if !plain.is_empty() {
            pieces.push(Piece::Text(plain));
        }
        Ok(Template(pieces))
    }

    /// Reads `case` or `case=1,4`.
    fn mention(&self, text: &str) -> Result<Piece, String> {
        let (name, only) = (text.split_once('=')).map_or((text, None), |it| (it.0, Some(it.1)));
        let Some(number) = self.names.iter().position(|known| known == name) else {
            let remedy = remedy_for(name, self.known());
            return Err(format!("no @VARIABLE above declares `{name}`; {remedy}"));
        };
        let only: Option<Vec<String>> = only.map(|it| it.split(',').map(str::to_owned).collect());
        let values = &self.values[number];
        match only.iter().flatten().find(|value| !values.contains(value)) {
            Some(value) => Err(format!("`{name}` has no value `{value}`")),
            None => Ok(Piece::Variable(number, only)),
        }
    }

    /// The values of each variable.
    pub(crate) fn values(&self) -> &[Vec<String>] {
        &self.values
    }

    /// Each way to give the templates' variables values that all of them allow.
    pub(crate) fn bindings<'t>(
        &self,
        templates: impl IntoIterator<Item = &'t Template>,
    ) -> Bindings<'_> {
        let mut allowed: Vec<Option<Vec<&str>>> = vec![None; self.names.len()];
        for (number, only) in templates.into_iter().flat_map(Template::mentions) {
            let all = || self.values[number].iter().map(String::as_str).collect();
            (allowed[number].get_or_insert_with(all))
                .retain(|value| only.is_none_or(|only| only.iter().any(|it| it == value)));
        }
        let with_unused = |values: Option<_>| values.map_or(Cow::Borrowed(&[""][..]), Cow::Owned);
        let values = allowed.into_iter().map(with_unused);
        Bindings(values.collect())
    }
}

/// The ways to choose a value for each variable. The one declared last changes fastest.
pub(crate) struct Bindings<'v>(
    /// The values of each variable, by its number. One that is not used has one empty value.
    Vec<Cow<'v, [&'v str]>>,
);

impl<'v> Bindings<'v> {
    /// The values of each variable that is used, with its number.
    pub(crate) fn of_variables(&mut self) -> impl Iterator<Item = (usize, &mut Vec<&'v str>)> {
        let all = self.0.iter_mut().enumerate();
        all.filter_map(|(number, values)| match values {
            Cow::Owned(values) => Some((number, values)),
            Cow::Borrowed(_) => None,
        })
    }

    pub(crate) fn len(&self) -> usize {
        self.0
            .iter()
            .map(|it| it.len())
            .fold(1, usize::saturating_mul)
    }

    /// What a template stands for under each binding. `resolve` is asked once for each way to fill
    /// the template's own variables.
    pub(crate) fn symbols<T: Clone>(
        &self,
        template: &Template,
        mut resolve: impl FnMut(&str) -> Result<T, Diagnostic>,
    ) -> Result<Vec<T>, Diagnostic> {
        let mut symbols = Vec::with_capacity(self.len());
        let mut name = CompactString::default();
        let mut visit = |binding: &[&str]| {
            name.clear();
            name.extend(template.pieces(binding));
            resolve(&name)
        };
        if self.len() > 0 {
            self.extend(
                template.variables(),
                &mut Vec::with_capacity(self.0.len()),
                &mut visit,
                &mut symbols,
            )?;
        }
        Ok(symbols)
    }

    /// Adds a symbol for each way to complete a binding that has its first values.
    fn extend<'b, T: Clone>(
        &'b self,
        used: VariableSet,
        binding: &mut Vec<&'b str>,
        visit: &mut impl FnMut(&[&str]) -> Result<T, Diagnostic>,
        symbols: &mut Vec<T>,
    ) -> Result<(), Diagnostic> {
        let Some(values) = self.0.get(binding.len()) else {
            symbols.push(visit(binding)?);
            return Ok(());
        };
        let matters = used.meets(VariableSet(1 << binding.len()));
        let (tried, copied) = values.split_at(if matters { values.len() } else { 1 });
        let start = symbols.len();
        for &value in tried {
            binding.push(value);
            self.extend(used, binding, visit, symbols)?;
            binding.pop();
        }
        let end = symbols.len();
        for _ in copied {
            symbols.extend_from_within(start..end);
        }
        Ok(())
    }
}
