//! Guesses for all the plain unknown words of a chart at once.
//!
//! It finds what [`guess`](super::guess) would find word by word, but each step is one pass over
//! the words, so that their waits for memory overlap.

use super::endings::EndingWalk;
use super::first_parts::open_after_prefixes;
use super::{endings, is_guessable, may_be_letter};
use crate::data::Data;
use crate::image::records::Span;
use crate::image::trie::Mark;
use crate::morph::parser::{Case, ManyWords, Opening, Sieve};
use crate::prefetch::prefetch;

#[derive(Clone, Copy, Default)]
struct Unknown {
    span: Span,
    number: u16,
}

impl Unknown {
    fn opening(self) -> Opening {
        Opening {
            owner: self.number,
            ..Opening::at_start(self.span, 0)
        }
    }
}

#[derive(Default)]
pub(crate) struct ManyGuesser {
    unparsed: Sieve<Unknown>,
    /// Those of them that are all small letters, and match no pattern and no respelling.
    plain: Sieve<Unknown>,
    /// The words that are left for open stems, each with its ending.
    endings: Sieve<(Unknown, Mark)>,
    /// The walks that find those endings, each with its place among them.
    walks: Sieve<(u32, EndingWalk)>,
}

impl ManyGuesser {
    #[inline(never)]
    pub(crate) fn guess(&mut self, many: &mut ManyWords, data: &Data) {
        self.find_plain_words(many, data);
        if !self.plain.kept().is_empty() {
            self.try_first_parts(many, data);
            self.try_open_stems(many, data);
        }
    }

    fn find_plain_words(&mut self, many: &ManyWords, data: &Data) {
        let parser = many.parser();
        self.unparsed
            .sift(many.words().enumerate().map(|(number, (word, has_parse))| {
                let unknown = Unknown {
                    span: word.span,
                    number: number as u16,
                };
                (unknown, !has_parse & (word.case == Case::Lower))
            }));
        self.plain.sift(self.unparsed.kept().iter().map(|&unknown| {
            let word = many.word(unknown.number.into());
            let bytes = parser.chart.text.bytes()[word.span.range()].iter();
            let has_only_letters = bytes.fold(true, |all, &byte| all & may_be_letter(byte));
            let is_plain = has_only_letters & is_guessable(word) & !parser.may_be_token(data, word);
            (
                unknown,
                is_plain & !many.may_be_respelt(unknown.number.into()),
            )
        }));
    }

    fn try_first_parts(&self, many: &mut ManyWords, data: &Data) {
        let parser = many.parser_mut();
        let first = parser.chart.openings.len();
        for unknown in self.plain.kept() {
            open_after_prefixes(&mut parser.chart, data, unknown.opening());
        }
        parser.parse_openings(data, first);
        let heads = data.image().language.guesser.compounds.as_ref();
        parser.chart.retain_completions(|chart, parse| {
            chart
                .tags(data, parse)
                .any(|tag| heads.is_none_or(|heads| heads.matches(tag)))
        });
        many.take_parses();
    }

    fn try_open_stems(&mut self, many: &mut ManyWords, data: &Data) {
        let image = data.image();
        let chart = &many.parser().chart;
        let trie = &*image.sections.guess_trie;
        self.endings.sift(self.plain.kept().iter().map(|&unknown| {
            let is_left = !many.has_parse(unknown.number.into());
            ((unknown, Mark::default()), is_left)
        }));
        let endings = self.endings.kept_mut();
        self.walks.sift(
            endings
                .iter_mut()
                .enumerate()
                .map(|(at, (unknown, ending))| {
                    let walk = EndingWalk::new(image, chart, unknown.span);
                    *ending = walk.longest;
                    ((at as u32, walk), walk.goes_on())
                }),
        );
        self.walks.exhaust(|(at, mut walk)| {
            walk.step(trie, chart.text.bytes());
            endings[at as usize].1 = walk.longest;
            ((at, walk), walk.goes_on())
        });
        for (_, ending) in self.endings.kept() {
            let start = ending.value(trie);
            prefetch(&image.sections.guesses, start as usize);
        }
        let parser = many.parser_mut();
        parser.readings.clear();
        for &(unknown, ending) in self.endings.kept() {
            let guesses = endings::guesses_at(image, ending);
            endings::complete(parser, image, unknown.opening(), guesses);
        }
        many.take_parses();
    }
}
