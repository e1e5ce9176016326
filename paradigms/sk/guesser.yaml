# Tokens that a pattern describes, how unknown words are taken apart, and which readings are rare.
version: 1

tokens:
  number:
    symbol: Number
    pattern: '[+−-]?([0-9]+([.,:][0-9]+)*|[0-9]{1,3}( [0-9]{3})+(,[0-9]+)?)\.?'
    tag: C-----
  times: {symbol: Times, pattern: '[0-9]+(,[0-9]+)?-?(krát|x|×)', tag: D-----}
  roman:
    symbol: Roman
    pattern: '(M{1,3}(CM|CD|D?C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})|(CM|CD|DC{0,3}|C{1,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})|(XC|XL|LX{0,3}|X{1,3})(IX|IV|V?I{0,3})|IX|IV|VI{0,3}|I{1,3})\.?'
    tag: C-----
    frequency: 9
  punctuation:
    symbol: Punctuation
    # Symbols and emoji too, with the marks that join them.
    pattern: '[\p{P}\p{S}][\p{P}\p{S}\x{200D}\x{FE0F}\x{20E3}\x{E0020}-\x{E007F}]*'
    tag: Z-----
  address:
    symbol: Address
    pattern: '(https?://|ftp://|www\.)[^ ]+|[A-Za-z0-9._+-]+@[A-Za-z0-9-]+(\.[A-Za-z0-9-]+)+'
    tag: F-----
    guess: yes
  acronym:
    symbol: Acronym
    pattern: '[A-ZÀ-ÞČĎĹĽŇŔŠŤŽ][A-ZÀ-ÞČĎĹĽŇŔŠŤŽ0-9]{1,4}'
    tag: W-----
    guess: yes
  # Whatever a foreign name ends in, it may be a nominative, or a woman's name that is not declined.
  foreign-name:
    symbol: ForeignName
    pattern: '[A-ZÀ-ÞČĎĽŁŇŘŚŠŞŤŽ][A-Za-zÀ-ž''’-]+'
    tag: [Sms1--, Sis1--, Sis4--, Sfs1--, Sfs2--, Sfs3--, Sfs4--, Sfs5--, Sfs6--, Sns1--, F-----]
    guess: yes

guesser:
  # An unknown word may be one of these followed by a known word. The surer prefixes have rules in
  # formation.yaml, and those here may turn up by chance.
  prefixes: [
    bez, de, dis, dlho, do, dvoj, ex, jedno, kilo, krátko, malo, mili, mnoho, na, nad, ne, nízko, novo,
    ob, od, pa, para, po, pod, pra, pre, pred, pri, pro, re, roz, staro, sub, trans, troj, viac, vše,
    vy, vysoko, za,
  ]
  # Patterns for a first part with digits or a hyphen: 3D-tlač, e-kniha.
  first-parts: ['[0-9]+(,[0-9]+)?-?', '.+-']
  compounds: "[SAPGHVDM]"
  # Capitalized, these may be names too: Kováč, Sloboda.
  names: S
  # How many frequency classes rarer a form of an unknown word is than its class's size suggests.
  ranking:
    S: 1
    "S??[23456]": 1
    "S??[36]": 1
    "[SA]?p": 1
    "[AGH]": 3
    P: 6
    L: 9
    V: 5
    "V??[mc]": 2
    "?????v": 2
  # The same for capitalized words. Most unknown names are foreign, and stand in the singular.
  name-ranking:
    "S??1": 2
    "S??[256]": 3
    "S??[34]": 4
    "S?p": 3
    "[AD]": 6
    V: 6
    L: 9
    P: 4
    "?????v": 1

# How many frequency classes rarer than its lemma a form is. Costs add up.
ranking:
  "S??v": 3
  "S?p": 1
  "S??[35]": 1
  "V??m": 3
  "V??c": 5
  "V??p": 1
  "????[23]": 1
  "?????v": 2
  # These order the readings of one form: nového is a thing's, and ho an accusative.
  "[AGHMU]m": 1
  "R??2": 1
