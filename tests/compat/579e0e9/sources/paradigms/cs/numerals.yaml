# Numerals written as words. Milion, miliarda, polovina and pětka are nouns.
version: 1

alternations:
  ordinal-á:
    - ě → á / _ t +                 # pět: pátý
    - e → á / _ t +                 # dvacet: dvacátý
  generic-a:
    - ě → a / _ t +                 # pět: patero
    - e → a / _ t +                 # deset: desatero

paradigms:
  numeral: {template: yes, symbol: C, closed: yes}

  # Cardinal

  jeden:
    like: numeral
    symbol: CJeden
    tag: Cl{gender}{number}{case}----------
    lemma: YS1
    suffixes:
      # Singular
      YS1: en                    # nominative, masculine: jeden
      ZS2: noho                  # genitive, masculine and neuter: jednoho
      ZS3: nomu                  # dative, masculine and neuter: jednomu
      MS4: noho                  # accusative, masculine animate: jednoho
      IS4: en                    # accusative, masculine inanimate: jeden
      ZS6: nom                   # locative, masculine and neuter: jednom
      ZS7: ním                   # instrumental, masculine and neuter: jedním
      FS1: na                    # nominative, feminine: jedna
      FS2: né | ný (colloquial)  # genitive, feminine: jedné
      FS3: né | ný (colloquial)  # dative, feminine: jedné
      FS4: nu                    # accusative, feminine: jednu
      FS6: né | ný (colloquial)  # locative, feminine: jedné
      FS7: nou                   # instrumental, feminine: jednou
      NS1: "no"                  # nominative, neuter: jedno
      NS4: "no"                  # accusative, neuter: jedno
    parts:
      # The plural counts pairs and sets: jedny dveře.
      plural:
        tag: Ch{gender}P{case}----------
        suffixes: {M1: ni, I1: ny, F1: ny, N1: na, X2: něch, X3: něm, Y4: ny, F4: ny, N4: na, X6: něch, X7: němi}
    options:
      indefinite:
        tag: Cw{gender}{number}{case}----------
        without: [plural]
    examples:
      jeden: {ZS2: jednoho, plural.F1: jedny}
  dva:
    like: numeral
    symbol: CDva
    tag: Cl{gender}{number}{case}----------
    lemma: YP1
    suffixes:
      # Plural
      YP1: a                        # nominative, masculine: dva
      HP1: ě                        # nominative, feminine and neuter: dvě
      XP2: ou                       # genitive, any gender: dvou
      XP3: ěma | oum (colloquial)   # dative, any gender: dvěma
      YP4: a                        # accusative, masculine: dva
      HP4: ě                        # accusative, feminine and neuter: dvě
      XP6: ou                       # locative, any gender: dvou
      XP7: ěma | ouma (colloquial)  # instrumental, any gender: dvěma
      FD7: ěma                      # instrumental dual: dvěma rukama
    examples:
      dva: {HP1: dvě, XP7: dvěma}
      oba: {XP2: obou}
  tři:
    like: numeral
    symbol: CTri
    tag: Cl{gender}{number}{case}----------
    lemma: XP1
    suffixes: {XP1: i, XP2: í | ech (variant), XP3: em, XP4: i, XP6: ech, XP7: emi | ema (colloquial), FD7: ema}
    examples:
      tři: {XP2: tří}
  čtyři:
    like: tři
    symbol: CCtyri
    suffixes: {XP2: ∅ | ech (variant), XP7: mi | ma (colloquial), FD7: ma}
    examples:
      čtyři: {XP2: čtyř, XP7: čtyřmi}
  # The counted noun is in the genitive, and the verb singular, only in the nominative and accusative.
  pět:
    like: numeral
    symbol: CPet
    tag: Cn-{number}{case}----------
    lemma: S1
    suffixes: {S1: "", P2: i, P3: i, S4: "", P6: i, P7: i}
    derives:
      ordinal: {add: ý, change: [ordinal-á], paradigm: pátý}
      times: {add: krát, paradigm: dvakrát}
      fraction: {add: ina, paradigm: třetina}
      multiple: {add: inásobný, paradigm: mladý adverb unnegated, optional: yes}
      generic: {add: erý, change: [generic-a], paradigm: paterý, optional: yes}
      collective: {add: ero, change: [generic-a], paradigm: patero, optional: yes}
    examples:
      pět generic collective multiple:
        {P2: pěti, ordinal: pátý, times: pětkrát, fraction: pětina, multiple: pětinásobný, generic: paterý, collective: patero}
      pětadvacet: {ordinal: pětadvacátý}
  # Written as one word. Both parts decline, so the lexicon line gives the other cases.
  dvacetpět:
    like: numeral
    symbol: CDvacetpet
    tag: Cn-{number}{case}----------
    suffixes: {S1: "", S4: ""}
    examples:
      dvacetpět P2=dvacetipěti: {S4: dvacetpět, P2: dvacetipěti}
  # Sto and tisíc are nouns too. As numerals they may stay uninflected: se sto lidmi.
  sto:
    like: numeral
    symbol: CSto
    tag: Cl{gender}{number}{case}----------
    lemma: XXX
    suffixes:
      XXX: to    # uninflected: sto
      # Singular
      NS2: ta    # genitive, neuter: sta
      NS3: tu    # dative, neuter: stu
      NS6: tu    # locative, neuter: stu
      NS7: tem   # instrumental, neuter: stem
      # Plural
      NP1: ta    # nominative, neuter: sta
      NP2: et    # genitive, neuter: set
      NP3: tům   # dative, neuter: stům
      NP4: ta    # accusative, neuter: sta
      NP6: tech  # locative, neuter: stech
      NP7: ty    # instrumental, neuter: sty
      ND1: tě    # nominative dual: dvě stě
      ND4: tě    # accusative dual: dvě stě
    examples:
      sto: {NP2: set, ND1: stě}
  tisíc:
    like: numeral
    symbol: CTisic
    tag: Cl{gender}{number}{case}----------
    lemma: XXX
    suffixes: {XXX: "", IS2: e, IS3: i, IS6: i, IS7: em, IP1: e, IP2: ů, IP3: ům, IP4: e, IP6: ích, IP7: i}
    examples:
      tisíc: {IP6: tisících}
  půl:
    like: numeral
    symbol: CPul
    tag: ClXXX----------
    options:
      from-five: {tag: Cn-XX----------}
      indefinite: {tag: Ca--X----------}
    examples:
      půl: {ClXXX----------: půl}

  # Indefinite and interrogative

  několik:
    like: numeral
    symbol: CNekolik
    tag: Ca--{case}----------
    suffixes: {1: "", 2: a, 3: a, 4: "", 6: a, 7: a}
    options:
      interrogative: {tag: "C?--{case}----------"}
    examples:
      několik: {2: několika}
  mnoho:
    like: několik
    symbol: CMnoho
    suffixes: {1: o, 4: o}
    examples:
      mnoho: {7: mnoha}

  # Ordinal and generic

  pátý:
    like: numeral
    symbol: CPaty
    endings: hard-adjective
    tag: Cr{gender}{number}{case}----------
    prefixes: []
    lemma: MS1
    alternations: [soften-before-í]
    options:
      indefinite: {tag: "Cw{gender}{number}{case}----------"}
      interrogative: {tag: "Cz{gender}{number}{case}----------"}
    examples:
      druhý: {MP1: druzí}
  třetí:
    like: numeral
    symbol: CTreti
    endings: soft-adjective
    tag: Cr{gender}{number}{case}----------
    prefixes: []
    lemma: MS1
    examples:
      třetí: {MS2: třetího}
  dvojí:
    like: numeral
    symbol: CDvoji
    endings: soft-pronoun
    tag: Cd{gender}{number}{case}----------
    lemma: ZS1
    suffixes: {XP1: í | e (variant), XP4: í | e (variant)}
    examples:
      dvojí: {ZS2: dvojího}
  paterý:
    like: numeral
    symbol: CPatery
    endings: hard-pronoun
    tag: Cd{gender}{number}{case}----------
    lemma: YS1
    alternations: [soften-before-í]
    parts:
      short: {tag: "Ck-P{case}----------", suffixes: {1: "y", 4: "y"}}
    examples:
      paterý: {FS4: paterou, short.1: patery}
  patero:
    like: numeral
    symbol: CPatero
    tag: CjNS{case}----------
    suffixes: {1: o, 2: a, 3: u, 4: o, 6: u, 7: em}
    examples:
      patero: {7: paterem}

  # Fractions and multiples

  třetina:
    like: numeral
    symbol: CTretina
    tag: CyF{number}{case}----------
    lemma: S1
    suffixes:
      S: [a, "y", ě, u, o, ě, ou]
      P: ["y", "", ám, "y", "y", ách, ami]
    examples:
      třetina: {P2: třetin}
  dvakrát:
    like: numeral
    symbol: CKrat
    tag: Cv-------------
    options:
      indefinite: {tag: Co-------------}
      interrogative: {tag: Cu-------------}
    examples:
      dvakrát: {Cv-------------: dvakrát}

# yaml-language-server: $schema=../../paradigms.schema.json
