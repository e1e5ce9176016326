# Words with one form, or with one more.
version: 1

paradigms:
  adverb:
    symbol: Db
    tag: D---1-
    examples:
      dnes: {D---1-: dnes}
  # tam, kedy, nikde, dvakrát
  pronominal-adverb: {symbol: Dp, closed: yes, tag: D-----}
  # A line spells out its comparative, and a second one if it has it.
  veľa:
    symbol: DIrr
    closed: yes
    lemma: positive
    parts:
      positive: {tag: D---1-}
      comparative: {tag: D---2-, prefixes: [naj], optional: yes}
      second-comparative: {tag: D---2-, prefixes: [naj], register: variant, optional: yes}
    examples:
      veľa comparative=viac second-comparative=viacej: {comparative: viac}

  # A preposition takes a lexicon line for each case that it governs.
  # `vocalized` adds the form that stands before a similar consonant: vo, ku, bezo.
  with-genitive:
    symbol: E2
    lemma: plain
    closed: yes
    parts:
      plain: {tag: E--2--}
      vocalized: {tag: E--2z-, suffixes: o, optional: yes}
    examples:
      z vocalized: {vocalized: zo}
  with-dative:
    like: with-genitive
    symbol: E3
    parts: {plain: {tag: E--3--}, vocalized: {tag: E--3z-, suffixes: u}}
  with-accusative:
    like: with-genitive
    symbol: E4
    parts: {plain: {tag: E--4--}, vocalized: {tag: E--4z-}}
  with-locative:
    like: with-genitive
    symbol: E5
    parts: {plain: {tag: E--5--}, vocalized: {tag: E--5z-}}
  with-instrumental:
    like: with-genitive
    symbol: E6
    parts: {plain: {tag: E--6--}, vocalized: {tag: E--6z-}}

  coordinating: {symbol: O, closed: yes, tag: O-----}
  subordinating: {symbol: Q, closed: yes, tag: Q-----}
  particle: {symbol: T, closed: yes, tag: T-----}
  conditional: {symbol: Y, closed: yes, tag: Y-----}
  interjection: {symbol: J, closed: yes, tag: J-----}
  # Written without its full stop, and its own lemma.
  abbreviation: {symbol: W, tag: W-----}
  # What stands before the hyphen of česko-slovenský.
  first-part: {symbol: L, closed: yes, tag: L-----}
  foreign: {symbol: F, closed: yes, tag: F-----}
