# Sound classes, and the alternations and prefixes that all word classes share.
version: 1

sounds:
  vowel: [a, á, e, é, ě, i, í, o, ó, u, ú, ů, y, ý, ä, ë, ö, ü]
  velar: [k, g, h, ch]
  labial: [b, f, m, p, v]
  dental: [d, t, n]
  soft: [ž, š, č, ř, c, j, ď, ť, ň, ć]
  consonant: [<velar>, <labial>, <dental>, <soft>, l, r, s, z, q, w, x]

alternations:
  # ď, ť, ň lose the hook before ě, i, í; ě is written only after d, t, n and labials.
  spelling:
    - ď+[eě] → d+ě
    - ť+[eě] → t+ě
    - ň+[eě] → n+ě
    - ď → d / _ + [ií]
    - ť → t / _ + [ií]
    - ň → n / _ + [ií]
    - ě → e / [žščřcjlszx] + _

# In the order in which they stand in a word: nej-ne-zajímavější, ne-po-nesu.
prefixes:
  nej: {symbol: Sup, sets: {degree: 3}}
  ne: {symbol: Neg, sets: {negation: N}}
  # The treebanks keep a noun's negation in its lemma: nedodání.
  ne-noun: {text: ne, symbol: NegNoun, sets: {negation: N}, in-lemma: yes, cost: 2}
  po: {symbol: Fut, sets: {tense: F}}
  # poběž beside běž
  po-imperative: {text: po, symbol: Imp, sets: {variant: 1}}

# yaml-language-server: $schema=../../paradigms.schema.json
