# Slovak, a starter: nouns and adjectives only. docs/editing.md says what it covers.
version: 1

tagset:
  unknown: X-----
  positions:
    pos:
      values:
        S: noun
        A: adjective
        P: possessive adjective
        C: number
        Z: punctuation
        X: unknown word
    gender:
      values: {m: masculine animate, i: masculine inanimate, f: feminine, n: neuter}
    number:
      values: {s: singular, p: plural}
    # The six cases of the school grammar. The vocative survives in a few words only.
    case:
      values:
        "1": nominative
        "2": genitive
        "3": dative
        "4": accusative
        "5": locative
        "6": instrumental
    degree:
      values: {"1": positive, "2": comparative, "3": superlative}
    variant:
      values: {v: variant}
  register-position: variant
  registers: {variant: v}

tokens:
  number: {symbol: Number, pattern: '[0-9]+([.,][0-9]+)*\.?', tag: C-----}
  punctuation: {symbol: Punctuation, pattern: '[\p{P}\p{S}]+', tag: Z-----}
