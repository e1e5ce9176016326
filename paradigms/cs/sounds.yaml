# Sound classes, and the alternations and prefixes that all word classes share.
#
# A rule reads `from → to / before _ after`: `k → c / _ + i` says that k becomes c at the end of a
# stem when the ending starts with i. Of the rules under one name, only the first that fits applies.
#
#   +        the joint of stem and ending     <vowel>        any one sound of that class
#   _        where the change happens         <consonant>*   any number of them, or none
#   ∅        nothing                          ^ and $        the start and the end of the word
version: 1

sounds:
  vowel: [a, á, e, é, ě, i, í, o, ó, u, ú, ů, y, ý, ä, ë, ö, ü]
  soft-i: [i, í]
  velar: [k, g, h, ch]
  labial: [b, f, m, p, v]
  dental: [d, t, n]
  # These two can carry a syllable, as in vlk and krk.
  liquid: [l, r]
  soft: [ž, š, č, ř, c, j, ď, ť, ň, ć]
  consonant: [<velar>, <labial>, <dental>, <liquid>, <soft>, s, z, q, w, x]
  letter: [<vowel>, <consonant>]
  # The prefix micro- of units, as a sign and as a Greek letter.
  micro: [µ, μ]
  never-before-ě: [ž, š, č, ř, c, j, l, s, z, x]

alternations:
  # ď, ť, ň lose the hook before ě, i, í; ě is written only after d, t, n and labials.
  spelling:
    - ď+e → d+ě                     # loď: lodě
    - ť+e → t+ě                     # síť: sítě
    - ň+e → n+ě                     # daň: daně
    - ď+ě → d+ě                     # Naďa: Nadě
    - ť+ě → t+ě                     # Káťa: Kátě
    - ň+ě → n+ě                     # Soňa: Soně
    - ď → d / _ + <soft-i>          # loď: lodi
    - ť → t / _ + <soft-i>          # síť: síti
    - ň → n / _ + <soft-i>          # daň: dani
    - ě → e / <never-before-ě> + _  # škola: škole

# In the order in which they stand in a word: nej-ne-zajímavější, ne-po-nesu.
prefixes:
  nej: {symbol: Sup, sets: {degree: 3}}
  ne: {symbol: Neg, sets: {negation: N}}
  # The treebanks keep a noun's negation in its lemma: nedodání.
  ne-noun: {text: ne, symbol: NegNoun, sets: {negation: N}, in-lemma: yes, cost: 2}
  po: {symbol: Fut, sets: {tense: F}}
  # poběž beside běž
  po-imperative: {text: po, symbol: Imp, sets: {variant: 1}}
