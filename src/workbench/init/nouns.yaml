# Replace these made-up nouns with your language's. After each edit, run `tvar check` on the folder.
version: 1

sounds:
  consonant: [b, c, d, g, h, j, k, l, m, n, p, r, s, t, v, z]

# A rule reads `from → to / before _ after`. `+` is the joint of stem and suffix, `$` the word's end.
alternations:
  soften:
    - k → c / _ + e
  fleeting-e:
    - ∅ → e / <consonant> _ <consonant> + $

paradigms:
  lipa:                       # named after a model word
    symbol: N                 # starts the names of its non-terminals
    tag: N{number}{case}
    alternations: [soften]    # these always apply; a lexicon line may name others
    suffixes:                 # a row for each number, a column for each case; the first is the lemma
      S: [a, y, e]
      P: [y, "", am]
    examples:                 # `tvar check` verifies these
      lipa: {S2: lipy, P2: lip}
      matka fleeting-e: {S3: matce, P2: matek}

  # The nominative does not show the stem of the other cases, so each has a part of its own.
  # A lexicon line gives the first form of the second part: `lēx rēx oblique=lēgis`.
  rēx:
    symbol: R
    parts:
      nominative: {tag: NS1}
      oblique:
        tag: N{number}{case}
        suffixes:
          S: ["-", is, ī]     # "-" is a cell that this part lacks
          P: [ēs, um, ibus]
    examples:
      rēx oblique=rēgis: {oblique.S3: rēgī, oblique.P2: rēgum}
