# Nouns that decline as adjectives do, and nouns that do not decline.
version: 1

paradigms:
  hajný:
    symbol: NMHajny
    tag: NNM{number}{case}-----A----
    lemma: S1
    alternations: [adjectival-noun-plural]
    suffixes:
      S: [ý | ej (colloquial), ého | ýho (colloquial), ému | ýmu (colloquial), ého | ýho (colloquial), ý, ém, ým]
      P: [í, ých, ým, é, í, ých, ými]
    derives:
      feminine: {add: á, paradigm: Nováková, keeps: [NameType], optional: yes}
    examples:
      hajný: {S2: hajného, P1: hajní}
      Palacký feminine: {P1: Palačtí, feminine: Palacká}

  # East Slavic surnames keep their own nominative.
  Tolstoj:
    like: hajný
    symbol: NMTolstoj
    fits: oj
    suffixes: {S1: oj, S5: oj}
    examples:
      Tolstoj feminine: {S2: Tolstého, feminine: Tolstá}

  Zelenskyj:
    like: hajný
    symbol: NMZelenskyj
    fits: yj
    suffixes: {S1: yj, S5: yj}
    examples:
      Zelenskyj: {S2: Zelenského}

  Gorkij:
    like: hajný
    symbol: NMGorkij
    fits: ij
    suffixes: {S1: ij, S5: ij}
    examples:
      Gorkij: {S7: Gorkým}

  # So do Polish ones, and those in an English or German spelling.
  Kowalski:
    like: hajný
    symbol: NMKowalski
    fits: ki
    suffixes: {S1: i, S5: i}
    examples:
      Kowalski feminine: {S2: Kowalského, feminine: Kowalská}

  Stravinsky:
    like: hajný
    symbol: NMStravinsky
    fits: ky
    suffixes: {S1: "y", S5: "y"}
    examples:
      Stravinsky: {S3: Stravinskému}

  Slaný:
    symbol: NISlany
    tag: NNI{number}{case}-----A----
    lemma: S1
    suffixes:
      S: [ý, ého, ému, ý, ý, ém, ým]
    examples:
      Slaný: {S4: Slaný, S6: Slaném}

  Nováková:
    symbol: NFNovakova
    tag: NNF{number}{case}-----A----
    lemma: S1
    suffixes:
      S: [á, é, é, ou, á, é, ou]
      P: [é, ých, ým, é, é, ých, ými]
    examples:
      Nováková: {S3: Novákové}
      dovolená: {S4: dovolenou}

  # A Slavic woman's surname with its own nominative.
  Kurnikova:
    like: Nováková
    symbol: NFKurnikova
    closed: yes
    suffixes: {S1: a, S5: a}
    examples:
      Kurnikova: {S4: Kurnikovou}

  Krupskaja:
    like: Kurnikova
    symbol: NFKrupskaja
    suffixes: {S1: aja, S5: aja}
    examples:
      Krupskaja: {S2: Krupské}

  vstupné:
    symbol: NNVstupne
    tag: NNN{number}{case}-----A----
    lemma: S1
    suffixes:
      S: [é, ého, ému, é, é, ém, ým]
    examples:
      vstupné: {S2: vstupného}

  průvodčí:
    symbol: NMPruvodci
    tag: NNM{number}{case}-----A----
    lemma: S1
    suffixes:
      S: [í, ího, ímu, ího, í, ím, ím]
      P: [í, ích, ím, í, í, ích, ími]
    derives:
      feminine: {add: í, paradigm: pokladní, keeps: [NameType], optional: yes}
    examples:
      průvodčí feminine: {S2: průvodčího, feminine: průvodčí}

  pokladní:
    symbol: NFPokladni
    tag: NNF{number}{case}-----A----
    lemma: S1
    suffixes:
      S: [í, í, í, í, í, í, í]
      P: [í, ích, ím, í, í, ích, ími]
    examples:
      pokladní: {S2: pokladní, P2: pokladních}

  hovězí:
    symbol: NNHovezi
    tag: NNN{number}{case}-----A----
    lemma: S1
    suffixes:
      S: [í, ího, ímu, í, í, ím, ím]
    examples:
      hovězí: {S2: hovězího}

  # Indeclinable: one form stands for every number and case.

  atašé:
    symbol: NMAtase
    tag: NNMXX-----A----
    examples:
      atašé: {}

  Times:
    symbol: NITimes
    tag: NNIXX-----A----
    examples:
      Times: {}

  madam:
    symbol: NFMadam
    tag: NNFXX-----A----
    examples:
      madam: {}

  taxi:
    symbol: NNTaxi
    tag: NNNXX-----A----
    examples:
      taxi: {}

  # A part of a foreign name, with no gender of its own: San Francisco.
  San:
    symbol: NXSan
    tag: NNXXX-----A----
    examples:
      San: {}

  # A word of another language, as it stands in a name or a title: Evening Standard.
  foreign:
    like: San
    symbol: NXForeign
    closed: yes
    features: {Foreign: Yes}
    examples:
      Evening: {}

# yaml-language-server: $schema=../../paradigms.schema.json
