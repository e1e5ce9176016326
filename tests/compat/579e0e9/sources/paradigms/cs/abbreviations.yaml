# Abbreviations, written without their full stop. They do not inflect, and their tags end in 8.
# A clipped word stands on the line of the word in full: `doktor pán NNMXX-----A---8=dr`.
version: 1

paradigms:
  # An acronym or symbol that is its own lemma. It has the gender of its head word, if that is Czech.
  acronym:
    symbol: Abbr
    tag: NNXXX-----A---8
    options:
      masculine-animate: {tag: NNMXX-----A---8}
      masculine: {tag: NNIXX-----A---8}
      feminine: {tag: NNFXX-----A---8}
      neuter: {tag: NNNXX-----A---8}
      masculine-plural: {tag: NNIPX-----A---8}
      feminine-plural: {tag: NNFPX-----A---8}
      adjectival: {tag: AAXXX----1A---8}
      adverbial: {tag: Db------------8}
      conjunctional: {tag: J^------------8}
      # The name of a letter is a word in its own right.
      letter: {tag: NNNXX-----A----}
    examples:
      EU feminine: {NNFXX-----A---8: EU}
  # An acronym that is read as a word may also take the endings of hrad.
  ČEZ:
    symbol: AbbrRead
    closed: yes
    tag: NNIS{case}-----A----
    lemma: "1"
    suffixes: {1: "", 2: u, 3: u, 4: "", 6: u, 7: em}
    examples:
      ČEZ: {2: ČEZu}
  # The label of a list's item counts as punctuation.
  label:
    symbol: Item
    closed: yes
    tag: "Z:-------------"
    examples:
      a): {"Z:-------------": a)}

# yaml-language-server: $schema=../../paradigms.schema.json
