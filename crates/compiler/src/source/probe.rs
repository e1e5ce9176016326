//! Patterns tried at one edge of a string, which also tell how far they had to look.
//!
//! Two lemmas that end alike for as far as any pattern looked inflect alike. That lets the
//! compiler work out a few thousand words in place of the whole lexicon.

use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::nfa::thompson;
use regex_automata::util::primitives::StateID;
use regex_automata::util::{start, syntax};
use regex_automata::{Anchored, MatchKind};

/// Bytes of memory that one pattern may take.
pub const LARGEST_PATTERN: usize = 1 << 20;

/// How much of a word's beginning nothing has looked at.
#[derive(Clone, Copy, Debug)]
pub struct Unseen(pub Option<usize>);

impl Unseen {
    /// Notes that the bytes from `offset` on have mattered; with `None`, so has the word's start.
    pub fn limit(&mut self, offset: Option<usize>) {
        self.0 = self.0.min(offset);
    }
}

/// Where in a string a pattern is tried.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Edge {
    Start,
    End,
}

struct Verdict {
    matches: bool,
    /// How many bytes settled it; `None` if it took the end of the string.
    bytes_read: Option<usize>,
}

#[derive(Clone, Debug)]
pub struct Probe {
    automaton: dense::DFA<Vec<u32>>,
    start: StateID,
}

impl Probe {
    pub fn for_start(pattern: &str) -> Result<Self, String> {
        Self::new(pattern, Edge::Start)
    }

    pub fn for_end(pattern: &str) -> Result<Self, String> {
        Self::new(pattern, Edge::End)
    }

    pub(super) fn new(pattern: &str, edge: Edge) -> Result<Self, String> {
        let parsed = syntax::parse(pattern).map_err(|error| {
            let message = error.to_string();
            let cause = message.lines().last().unwrap_or_default();
            format!("bad pattern: {}", cause.trim_start_matches("error: "))
        })?;
        let too_large =
            || format!("the pattern is too complex: it needs over {LARGEST_PATTERN} bytes");
        let limit = Some(LARGEST_PATTERN);
        let config = thompson::Config::new()
            .reverse(edge == Edge::End)
            .which_captures(thompson::WhichCaptures::None)
            .nfa_size_limit(limit);
        let rules = (thompson::Compiler::new()
            .configure(config)
            .build_from_hir(&parsed))
        .map_err(|_| too_large())?;
        let config = dense::Config::new()
            .start_kind(StartKind::Anchored)
            .match_kind(MatchKind::All)
            .accelerate(false)
            .dfa_size_limit(limit)
            .determinize_size_limit(limit);
        let automaton = dense::Builder::new()
            .configure(config)
            .build_from_nfa(&rules)
            .map_err(|error| match error.is_size_limit_exceeded() {
                true => too_large(),
                false => "bad pattern: word boundaries are not supported; use ^ and $".to_owned(),
            })?;
        let start = (automaton.start_state(&start::Config::new().anchored(Anchored::Yes)))
            .map_err(|error| format!("bad pattern: {error}"))?;
        Ok(Self { automaton, start })
    }

    /// Whether a match can be read from `bytes`.
    fn read(&self, bytes: impl Iterator<Item = u8>) -> Verdict {
        let mut state = self.start;
        let mut matches = false;
        for (index, byte) in bytes.enumerate() {
            state = self.automaton.next_state(state, byte);
            if self.automaton.is_dead_state(state) {
                return Verdict {
                    matches,
                    bytes_read: Some(index + 1),
                };
            }
            matches |= self.automaton.is_match_state(state);
        }
        let end = self.automaton.next_eoi_state(state);
        Verdict {
            matches: matches || self.automaton.is_match_state(end),
            bytes_read: None,
        }
    }

    pub fn starts(&self, text: &str) -> bool {
        self.read(text.bytes()).matches
    }

    pub fn ends(&self, text: &str, unseen: &mut Unseen) -> bool {
        let verdict = self.read(text.bytes().rev());
        unseen.limit(verdict.bytes_read.map(|read| text.len() - read));
        verdict.matches
    }

    pub fn may_start_with(&self, byte: u8) -> bool {
        !self
            .automaton
            .is_dead_state(self.automaton.next_state(self.start, byte))
    }
}
