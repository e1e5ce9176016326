# Pronouns. Lemmas follow the treebank: each of on, ona, ono, my, vy, of ten, tá, to, and of jeho, jej,
# ich is a word of its own.
version: 1

alternations:
  # A particle follows the ending: akýsi, akéhosi.
  tail-si: [∅ → si / + <letter>* _ $]
  tail-koľvek: [∅ → koľvek / + <letter>* _ $]
  tail-to: [∅ → to / + <letter>* _ $]
  tail-že: [∅ → že / + <letter>* _ $]
  short-possessive:
    - ô → o / _ j + <vowel>         # môj: moja
    - á → a / _ š + <vowel>         # náš: naša

endings:
  undeclined:
    suffixes:
      ms: &same ["", "", "", "", "", ""]
      is: *same
      fs: *same
      ns: *same
      mp: *same
      ip: *same
      fp: *same
      np: *same

paradigms:
  pronoun: {template: yes, symbol: R, closed: yes}

  # Personal and reflexive

  ja:
    like: pronoun
    symbol: RJa
    lemma: full.s1
    parts:
      full: {tag: "R-{number}{case}--", suffixes: {s: [ja, mňa, mne, mňa, mne, mnou]}}
      clitic: {tag: "R-s{case}k-", suffixes: {2: ma, 3: mi, 4: ma}}
    examples:
      ja: {full.s6: mnou, clitic.3: mi}
  ty:
    like: ja
    symbol: RTy
    parts:
      full: {suffixes: {s: [ty, teba, tebe, teba, tebe, tebou]}}
      clitic: {suffixes: {2: ťa, 3: ti, 4: ťa}}
  my:
    like: pronoun
    symbol: RMy
    tag: R-{number}{case}--
    suffixes: {p: [my, nás, nám, nás, nás, nami]}
  vy:
    like: my
    symbol: RVy
    suffixes: {p: [vy, vás, vám, vás, vás, vami]}
  seba:
    like: pronoun
    symbol: RSeba
    tag: R-{number}{case}--
    lemma: s4
    suffixes: {s: ["-", seba, sebe, seba, sebe, sebou]}
  sa: {like: pronoun, symbol: BSa, tag: B--4--}
  si: {like: pronoun, symbol: BSi, tag: B--3--}

  on:
    like: pronoun
    symbol: ROn
    lemma: full.ms1
    parts:
      full:
        tag: R{gender}{number}{case}--
        suffixes:
          ms: ["on", jeho, jemu, jeho, ňom, ním]
          is: ["on", jeho, jemu, "-", ňom, ním]
          mp: [oni, ich, im, ich, nich, nimi]
          ip: &they [ony, ich, im, ich, nich, nimi]
      clitic:
        tag: R{gender}{number}{case}k-
        suffixes: {ms2: ho, ms3: mu, ms4: ho, is2: ho, is3: mu, is4: ho}
      prepositional:
        tag: R{gender}{number}{case}p-
        suffixes:
          ms: &him ["-", neho, nemu, neho, "-", "-"]
          is: *him
          mp: ["-", nich, nim, nich, "-", "-"]
          ip: &them ["-", nich, nim, ne, "-", "-"]
    examples:
      "on": {clitic.ms4: ho, prepositional.ip4: ne}
  ona:
    like: pronoun
    symbol: ROna
    lemma: full.s1
    parts:
      full: {tag: "Rf{number}{case}--", suffixes: {s: [ona, jej, jej, ju, nej, ňou], p: *they}}
      prepositional: {tag: "Rf{number}{case}p-", suffixes: {s: ["-", nej, nej, ňu, "-", "-"], p: *them}}
  ono:
    like: pronoun
    symbol: ROno
    lemma: full.s1
    parts:
      full: {tag: "Rn{number}{case}--", suffixes: {s: [ono, jeho, jemu, "-", ňom, ním], p: *they}}
      clitic: {tag: "Rns{case}k-", suffixes: {2: ho, 3: mu, 4: ho}}
      prepositional: {tag: "Rn{number}{case}p-", suffixes: {s: *him, p: *them}}
  # A preposition and on in one word: naňho, doň.
  naňho:
    like: pronoun
    symbol: RNan
    tag: R{gender}s4p-
    suffixes: {m: "", i: "", n: ""}
    options:
      genitive: {tag: "R{gender}s2p-"}

  # Possessive

  môj:
    like: pronoun
    symbol: UMoj
    tag: U{gender}{number}{case}--
    ending: ""
    alternations: [short-possessive]
    suffixes:
      ms: ["", ho, mu, ho, om, ím]
      is: ["", ho, mu, "", om, ím]
      fs: [a, ej, ej, u, ej, ou]
      ns: [e, ho, mu, e, om, ím]
      mp: [i, ich, im, ich, ich, imi]
      ip: &my-plural [e, ich, im, e, ich, imi]
      fp: *my-plural
      np: *my-plural
    examples:
      môj: {ms2: môjho, fs1: moja, ms6: mojím}
      náš: {ms3: nášmu, mp3: našim}
  jeho:
    like: pronoun
    symbol: UJeho
    endings: undeclined
    tag: U{gender}{number}{case}--

  # Demonstrative

  ten:
    like: pronoun
    symbol: UTen
    tag: U{gender}{number}{case}--
    suffixes:
      ms: [en, oho, omu, oho, om, ým]
      is: [en, oho, omu, en, om, ým]
      mp: [í, ých, ým, ých, ých, ými]
      ip: &those [ie, ých, ým, ie, ých, ými]
    examples:
      ten: {ms2: toho, ip1: tie}
  tá:
    like: pronoun
    symbol: UTa
    tag: Uf{number}{case}--
    suffixes: {s: &that-feminine [á, ej, ej, ú, ej, ou], p: *those}
  to:
    like: pronoun
    symbol: UTo
    tag: Un{number}{case}--
    suffixes: {s: &that-neuter [o, oho, omu, o, om, ým], p: *those}
  tento:
    like: ten
    ending: ento
    alternations: [tail-to]
    suffixes: {ms2: oh, ms4: oh, is2: oh}
    examples:
      tento: {ms2: tohto, ms3: tomuto, mp6: týmito}
  táto: {like: tá, ending: áto, alternations: [tail-to]}
  toto: {like: to, ending: oto, alternations: [tail-to], suffixes: {s2: oh}}
  tamten:
    like: ten
    symbol: UTamten
    suffixes: {fs: *that-feminine, ns: *that-neuter, fp: *those, np: *those}

  # Like adjectives

  ktorý:
    like: pronoun
    symbol: U
    endings: hard-adjective
    tag: U{gender}{number}{case}--
    ending: [ý, y]
    alternations: [rhythm, rhythm-í]
    options:
      si: {ending: ýsi, alternations: [tail-si]}
      koľvek: {ending: ýkoľvek, alternations: [tail-koľvek]}
      to: {ending: ýto, alternations: [tail-to]}
      že: {ending: ýže, alternations: [tail-že]}
    examples:
      akýsi si: {fs4: akúsi}
      takýto to: {ms2: takéhoto}
  čí:
    like: pronoun
    symbol: UCi
    endings: soft-adjective
    tag: U{gender}{number}{case}--
    options:
      si: {ending: ísi, alternations: [tail-si]}
      koľvek: {ending: íkoľvek, alternations: [tail-koľvek]}
    examples:
      čísi si: {fs1: čiasi}
  # These have short forms in the nominative and the accusative.
  všetok:
    like: pronoun
    symbol: UVsetok
    tag: U{gender}{number}{case}--
    suffixes:
      ms: [ok, kého, kému, kého, kom, kým]
      is: [ok, kého, kému, ok, kom, kým]
      fs: [ka, kej, kej, ku, kej, kou]
      ns: [ko, kého, kému, ko, kom, kým]
      mp: [ci, kých, kým, kých, kých, kými]
      ip: &all [ky, kých, kým, ky, kých, kými]
      fp: *all
      np: *all
  sám:
    like: pronoun
    symbol: USam
    tag: U{gender}{number}{case}--
    suffixes:
      ms: [ám, amého, amému, amého, amom, amým]
      is: [ám, amého, amému, ám, amom, amým]
      fs: [ama, amej, amej, amu, amej, amou]
      ns: [amo, amého, amému, amo, amom, amým]
      mp: [ami, amých, amým, amých, amých, amými]
      ip: &alone [amy, amých, amým, amy, amých, amými]
      fp: *alone
      np: *alone
  žiaden:
    like: pronoun
    symbol: UZiaden
    tag: U{gender}{number}{case}--
    suffixes:
      ms: [en, neho, nemu, neho, nom, nym]
      is: [en, neho, nemu, en, nom, nym]
      fs: [na, nej, nej, nu, nej, nou]
      ns: [ne, neho, nemu, ne, nom, nym]
      mp: [ni, nych, nym, nych, nych, nymi]
      ip: &none [ne, nych, nym, ne, nych, nymi]
      fp: *none
      np: *none

  # Like nouns

  kto:
    like: pronoun
    symbol: KKto
    tag: Km{number}{case}--
    suffixes: {s: [to, oho, omu, oho, om, ým]}
    options:
      si: {ending: tosi, alternations: [tail-si]}
      koľvek: {ending: tokoľvek, alternations: [tail-koľvek]}
      že: {ending: tože, alternations: [tail-že]}
    examples:
      ktosi si: {s2: kohosi}
  čo:
    like: pronoun
    symbol: KCo
    tag: Kn{number}{case}--
    suffixes: {s: [o, oho, omu, o, om, ím]}
    options:
      si: {ending: osi, alternations: [tail-si]}
      koľvek: {ending: okoľvek, alternations: [tail-koľvek]}
      že: {ending: ože, alternations: [tail-že]}
    examples:
      niečo: {s6: niečím}
  nič:
    like: pronoun
    symbol: KNic
    tag: Kn{number}{case}--
    suffixes: {s: ["", oho, omu, "", om, ím]}
