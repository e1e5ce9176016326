# Adverbs. Those made from adjectives are tagged Dg, whether or not they have degrees; the rest Db.
version: 1

sounds:
  before-ěji: [<dental>, b, p, v, m]

alternations:
  # Nověji and rychleji need no change.
  soften-before-ji:
    - sky+ → ště+                   # lidsky: lidštěji
    - cky+ → čtě+                   # prakticky: praktičtěji
    - ce+ → če+                     # hladce: hladčeji
    - o → ě / <before-ěji> _ +      # často: častěji

paradigms:
  adverb:
    symbol: Db
    tag: Db-------------
    examples:
      tam: {Db-------------: tam}

  nově:
    symbol: Dg
    lemma: positive
    fits: ([eěo]|ky)
    parts:
      positive: {tag: Dg-------1A----, prefixes: [ne]}
      comparative:
        change: [soften-before-ji]
        tag: Dg-------2A----
        prefixes: [nej, ne]
        suffixes: ji | jc (colloquial)
        optional: yes
    examples:
      nově comparative: {comparative: nověji}
      často comparative: {comparative: častěji}
      prakticky comparative: {comparative: praktičtěji}
      česky: {positive: česky}

  # Irregular comparison: the lexicon line gives the comparative, and its second form if it has one.
  dobře:
    symbol: DgIrr
    lemma: positive
    closed: yes
    parts:
      positive: {tag: Dg-------1A----, prefixes: [ne]}
      comparative: {tag: Dg-------2A----, prefixes: [nej], optional: yes}
      second-comparative: {tag: Dg-------2A----, prefixes: [nej], register: variant, optional: yes}
    examples:
      dobře comparative=lépe second-comparative=líp: {comparative: lépe, second-comparative: líp}
  # A comparative that the treebanks make a lemma.
  comparative-only:
    symbol: DgCmp
    closed: yes
    parts:
      comparative: {tag: Dg-------2A----, prefixes: [nej]}
      second-comparative: {tag: Dg-------2A----, prefixes: [nej], register: variant, optional: yes}
    examples:
      spíše second-comparative=spíš: {comparative: spíše}

# yaml-language-server: $schema=../../paradigms.schema.json
