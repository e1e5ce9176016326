# Prepositions, conjunctions, particles and interjections.
version: 1

paradigms:
  # A preposition takes a lexicon line for each case that it governs.
  # `vocalized` adds the form in -e that stands before a consonant cluster: ve, ke, beze.
  with-genitive:
    symbol: R2
    lemma: plain
    closed: yes
    parts:
      plain: {tag: RR--2----------}
      vocalized: {tag: RV--2----------, suffixes: e, optional: yes}
    examples:
      bez vocalized: {plain: bez, vocalized: beze}
  with-dative:
    like: with-genitive
    symbol: R3
    parts: {plain: {tag: RR--3----------}, vocalized: {tag: RV--3----------, suffixes: e | u (variant)}}
    examples:
      k vocalized: {vocalized: ke}
  with-accusative:
    like: with-genitive
    symbol: R4
    parts: {plain: {tag: RR--4----------}, vocalized: {tag: RV--4----------}}
    examples:
      přes vocalized: {vocalized: přese}
  with-locative:
    like: with-genitive
    symbol: R6
    parts: {plain: {tag: RR--6----------}, vocalized: {tag: RV--6----------}}
    examples:
      v vocalized: {vocalized: ve}
  with-instrumental:
    like: with-genitive
    symbol: R7
    parts: {plain: {tag: RR--7----------}, vocalized: {tag: RV--7----------}}
    examples:
      s vocalized: {vocalized: se}
  # Borrowed prepositions, which govern no Czech case: de, von, versus.
  with-any-case:
    symbol: RX
    closed: yes
    tag: RR--X----------
    examples:
      von: {RR--X----------: von}
  # The first word of vzhledem k, nehledě na.
  preposition-part:
    symbol: RF
    closed: yes
    tag: RF-------------
    examples:
      vzhledem: {RF-------------: vzhledem}

  coordinating:
    symbol: JCo
    closed: yes
    tag: J^-------------
    examples:
      ale: {J^-------------: ale}
  subordinating:
    symbol: JSub
    closed: yes
    parts:
      plain: {tag: "J,-------------"}
      second-form: {tag: "J,-------------", register: variant, optional: yes}
      # With -s for jsi: žes, kdyžs.
      with-s: {tag: "J,-S---2-------", suffixes: s, optional: yes}
    examples:
      než second-form=nežli: {plain: než, second-form: nežli}
  # The conditional auxiliary is part of the conjunction, and gives it a person.
  aby:
    symbol: JAby
    closed: yes
    fits: by
    parts:
      plain: {tag: "J,-------------"}
      personal:
        tag: J,-{number}---{person}-------
        suffixes: {S1: ch, S2: s, P1: chom | sme (colloquial), P2: ste}
    examples:
      aby: {personal.S1: abych}
      kdyby: {personal.P2: kdybyste}
  operator:
    symbol: JOp
    closed: yes
    tag: J*-------------
    examples:
      krát: {J*-------------: krát}

  particle:
    symbol: T
    closed: yes
    tag: TT-------------
    examples:
      ano: {TT-------------: ano}
  interjection:
    symbol: I
    closed: yes
    tag: II-------------
    examples:
      ach: {II-------------: ach}

# yaml-language-server: $schema=../../paradigms.schema.json
