//! The image as a plain context-free grammar over letters, and analysis by the textbook strategies.
//!
//! The [`writer`] turns an image into rules, with [`notes`] that say what their names mean. The
//! [`oracle`] parses with the rules letter by letter, and the [`legend`] reads lemma and tag off
//! each tree with nothing but the notes. They must find what the tuned parser finds.

mod formations;
mod legend;
mod notes;
mod oracle;
mod stems;
mod writer;

use super::Analyzer;
use crate::grammar::Grammar;
use writer::{PlainGrammar, Scope};

impl Analyzer {
    /// The compiled grammar. Its terminals are letters, and its start symbol is `Form`.
    ///
    /// What the guesser adds and the tokens that patterns describe, such as numbers, are not in it.
    pub fn grammar(&self) -> Grammar {
        PlainGrammar::new(&self.data, Scope::All).grammar
    }

    /// The part of the [grammar](Self::grammar) for one paradigm (`žena`), one sub-paradigm
    /// (`NFeka`) or one rule of word formation; `None` if no word has it.
    ///
    /// ```
    /// let grammar = tvar::Analyzer::czech().paradigm_grammar("NFeka").unwrap();
    /// assert!(grammar.to_string().contains("NFekaS3 → c e\n"));
    /// ```
    pub fn paradigm_grammar(&self, name: &str) -> Option<Grammar> {
        let grammar = PlainGrammar::new(&self.data, Scope::Named(name)).grammar;
        Some(grammar).filter(|grammar| grammar.rules().len() > 0)
    }

    /// The whole [grammar](Self::grammar) or a [named part](Self::paradigm_grammar) as text, with
    /// comments that tell how to read lemma and tag off a tree; `None` if no word has that name.
    ///
    /// ```
    /// let text = tvar::Analyzer::czech().grammar_text(Some("NFeka")).unwrap();
    /// assert!(text.contains("# SuffNFeka: NFeka{number}{case} is NNF{number}{case}-----A----\n"));
    /// ```
    pub fn grammar_text(&self, name: Option<&str>) -> Option<String> {
        let plain = PlainGrammar::new(&self.data, name.map_or(Scope::All, Scope::Named));
        if name.is_some() {
            return (plain.grammar.rules().len() > 0).then(|| plain.to_string());
        }
        let mut text = plain.to_string();
        for token in &self.data.tokens {
            let (name, pattern) = (&token.class.symbol, &token.class.pattern);
            text += &format!("# Form → {name}, which is any match of {pattern}\n");
        }
        Some(text)
    }

    /// The paradigms that words have, some more than once, and the rules of word formation.
    #[allow(dead_code, reason = "only `tvar grammar` lists them")]
    pub(crate) fn paradigms(&self) -> impl Iterator<Item = &str> {
        let paradigms = self.data.layers.iter().flat_map(|image| {
            let classes = image.sections.classes.iter();
            classes.map(|class| image.text(class.paradigm))
        });
        let rules = self.data.image().language.formations.iter();
        paradigms.chain(rules.map(|rule| rule.name.as_str()))
    }
}
