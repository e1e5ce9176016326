# How unknown words are taken apart, and which readings are rare.
version: 1

guesser:
  # An unknown word may be one of these followed by a known word. The surer prefixes have rules in
  # formation.yaml, and those here may turn up by chance.
  prefixes: [
    bez, čtyř, de, deseti, devíti, dis, dlouho, do, dvoj, dvou, ex, jedno, kilo, krátko, malo, mili,
    mnoho, na, nad, nízko, novo, ob, od, osmi, pa, para, pěti, po, pod, pra, pre, pro, pře, před,
    při, půl, re, roz, sedmi, staro, sto, sub, šesti, top, trans, troj, tří, více, vše, vy, vysoko, za,
    # These have rules too, but not for every kind of word.
    anti, auto, mezi, mimo, polo, proti, samo, sebe, spolu, super, znovu,
  ]
  # Patterns for a first part with digits or a hyphen: 3D-tisk, e-kniha.
  first-parts: ['[0-9]+(,[0-9]+)?-?', '.+-']
  # The words that can follow either. No abbreviation can: 12kg is no word of its own.
  compounds: "[NAVDC][NAGMCUBfipsemgnrv]????????????[^8]"
  # Capitalized, these may be names too: Kovář, Svoboda.
  names: NN
  # How many frequency classes rarer a form of an unknown word is than its class's size suggests.
  ranking:
    N: 1
    "N???[23467]": 1
    "N???[37]": 1
    "[NA]???5": 2
    "[NA]??P": 1
    A: 3
    "A[UGM]": 1
    "V[^i]": 5
    "V[ems]": 1
    # New verbs are often met first in a command: commitni, tagni.
    Vi-S: 2
    Vi-P: 6
    "Vp?????2": 3
    "??????????????[2345679]": 3
  # The same for capitalized words. Most unknown names are foreign, and stand in the nominative
  # singular or stay undeclined.
  name-ranking:
    "N???1": 2
    "N???[267]": 3
    "N???[34]": 4
    "N???5": 6
    "NN[MF]": 1
    "N??P": 2
    NNMS2: 1
    NNMP: 1
    A: 4
    AU: 1
    "A???5": 1
    "??????????????[1234]": 1
    "??????????????[5679]": 4

# How many frequency classes rarer than its lemma a form is. Costs add up.
ranking:
  "[NA]???5": 3
  "[NA]???X": 2
  "N??[PX]": 1
  "N???[36]": 1
  Vi: 3
  "V[em]": 5
  "V[Bs]": 1
  "Vp?????2": 6
  AC: 1
  # A clipped adjective is rarer than a unit with the same letters: ml.
  "A?????????????8": 3
  "?????????[23]": 1
  "??????????????[2345679]": 4
  # These order the readings of one form: nového is a thing's, mě an accusative, které a plural.
  "A?M": 1
  CrM: 1
  "P[PH]??2": 1
  "P[4DZ]FS[236]": 1
  P4N: 1
  PLMS4: 1
  "C???[3X]": 1
