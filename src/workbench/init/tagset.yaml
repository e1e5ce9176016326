# What a tag says. It has one character for each position; `-` means that it does not apply.
version: 1

tagset:
  unknown: X--                # the tag of a word with no reading
  positions:
    pos:                      # the part of speech comes first
      values: {N: noun, C: number, Z: punctuation, X: unknown word}
    number:
      values: {S: singular, P: plural}
    case:                     # values numbered from 1 can be the columns of a row of suffixes
      values: {1: nominative, 2: genitive, 3: dative}

# Numbers and punctuation are too many to list, so a pattern describes them.
tokens:
  number: {symbol: Number, pattern: '[0-9]+([.,][0-9]+)*\.?', tag: C--}
  punctuation: {symbol: Punctuation, pattern: '[\p{P}\p{S}]+', tag: Z--}
