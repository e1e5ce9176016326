# Neuter nouns. Where two endings compete, an option's name lists them, commoner first.
version: 1

paradigms:
  # Most words have only -u in the locative, so even město itself asks for its -ě.
  město:
    symbol: NN
    tag: NNN{number}{case}-----A----
    lemma: S1
    fits: <consonant>o
    alternations: [i-after-soft, ách-after-velar, palatalize, spelling]
    suffixes:
      S: [o, a, u, o, o, u, em]
      P: [a, "", ům, a, a, ech, y | ama (colloquial)]
    options:
      locative-ě-u: {suffixes: {S6: ě | u (variant)}}
      locative-u-ě: {suffixes: {S6: u | ě (variant)}}
      locative-ích-ách: {fits: <velar>o, suffixes: {P6: ích | ách (variant)}}
    examples:
      město locative-ě-u: {S6: městě, P2: měst}
      okno fleeting-e locative-ě-u: {P2: oken}
      kolečko fleeting-e: {S6: kolečku, P6: kolečkách}
      středisko fleeting-e locative-ích-ách: {P6: střediscích}
      jméno shorten locative-u-ě: {P2: jmen}

  moře:
    symbol: NNMore
    tag: NNN{number}{case}-----A----
    lemma: S1
    ending: [e, ě]
    fits: ([žščřcjl]e|<dental>ě)
    alternations: [restore-hook, spelling]
    suffixes:
      S: [ě, ě, i, ě, ě, i, ěm]
      P: [ě, í, ím, ě, ě, ích, i | ěma (colloquial)]
    examples:
      moře: {S3: moři, P2: moří}

  # The e does not soften the consonant before it.
  poledne:
    like: moře
    symbol: NNPoledne
    closed: yes
    ending: e
    fits: <non-soft>e
    alternations: []
    suffixes:
      S: [e, e, i, e, e, i, em]
      P: [e, í, ím, e, e, ích, i]
    examples:
      poledne: {S2: poledne, S6: poledni}

  letiště:
    like: moře
    symbol: NNLetiste
    fits: iště
    suffixes: {P2: ""}
    examples:
      letiště: {P2: letišť}

  kuře:
    symbol: NNKure
    tag: NNN{number}{case}-----A----
    lemma: S1
    ending: [e, ě]
    fits: ([žščřcjlsz]e|(<dental>|<labial>)ě)
    alternations: [restore-hook, spelling]
    suffixes:
      S: [ě, ěte, ěti, ě, ě, ěti, ětem]
      P: [ata, at, atům, ata, ata, atech, aty | atama (colloquial)]
    examples:
      kuře: {S2: kuřete, P1: kuřata}
      kotě: {S2: kotěte, P1: koťata}
      hříbě: {P1: hříbata}

  stavení:
    symbol: NNStaveni
    tag: NNN{number}{case}-----A----
    lemma: S1
    suffixes:
      S: [í, í, í, í, í, í, ím]
      P: [í, í, ím, í, í, ích, ími]
    options:
      negated: {prefixes: [ne-noun]}
    examples:
      stavení: {S7: stavením, P7: staveními}
      dodání negated: {S7: dodáním}

  # Old n-stems. Their long vowel is short before -men, and mostly they have given way to břemeno.
  břímě:
    symbol: NNBrime
    closed: yes
    tag: NNN{number}{case}-----A----
    lemma: S1
    ending: [ímě, ámě, émě]
    suffixes:
      S: [ímě, emene, emeni, ímě, ímě, emeni, emenem]
      P: [emena, emen, emenům, emena, emena, emenech, emeny]
    options:
      long-é: {suffixes: {S1: émě, S4: émě, S5: émě}}
      long-á:
        suffixes:
          S: [ámě, amene, ameni, ámě, ámě, ameni, amenem]
          P: [amena, amen, amenům, amena, amena, amenech, ameny]
    examples:
      břímě: {S2: břemene, S7: břemenem}
      plémě long-é: {S2: plemene}
      rámě long-á: {S2: ramene}

  # Foreign types

  centrum:
    symbol: NNCentrum
    tag: NNN{number}{case}-----A----
    lemma: S1
    fits: <consonant>um
    alternations: [ách-after-velar]
    suffixes:
      S: [um, a, u, um, um, u, em]
      P: [a, "", ům, a, a, ech, y]
    examples:
      centrum fleeting-e: {S2: centra, P2: center}
      antibiotikum: {P6: antibiotikách}

  # After a vowel the plural is soft.
  muzeum:
    symbol: NNMuzeum
    tag: NNN{number}{case}-----A----
    lemma: S1
    fits: <vowel>um
    suffixes:
      S: [um, a, u, um, um, u, em]
      P: [a, í, ím, a, a, ích, i]
    examples:
      muzeum: {S2: muzea, P2: muzeí}
      stadium: {P7: stadii}

  rádio:
    like: muzeum
    symbol: NNRadio
    fits: <vowel>o
    suffixes: {S1: o, S4: o, S5: o}
    examples:
      rádio: {S2: rádia, P6: rádiích}

  téma:
    symbol: NNTema
    tag: NNN{number}{case}-----A----
    lemma: S1
    fits: ma
    suffixes:
      S: [a, atu, atu, a, a, atu, atem]
      P: [ata, at, atům, ata, ata, atech, aty]
    examples:
      téma: {S2: tématu, P1: témata}

  # Plural only

  vrata:
    symbol: NNVrata
    tag: NNN{number}{case}-----A----
    lemma: P1
    fits: <non-soft>a
    alternations: [ách-after-velar]
    suffixes:
      P: [a, "", ům, a, a, ech, y | ama (colloquial)]
    examples:
      vrata: {P2: vrat}
      dvířka fleeting-e: {P2: dvířek, P6: dvířkách}

  # Irregular: the plural is feminine

  dítě:
    symbol: NNDite
    closed: yes
    tag: NN{gender}{number}{case}-----A----
    lemma: NS1
    suffixes:
      NS: [ítě, ítěte, ítěti, ítě, ítě, ítěti, ítětem]
      FP: [ěti, ětí, ětem, ěti, ěti, ětech, ětmi | ětma (colloquial)]
    examples:
      dítě: {NS2: dítěte, FP2: dětí}

  # The organs keep the old dual (oči, uši); loops and handles are regular (oka, ucha).
  oko:
    symbol: NNOko
    closed: yes
    tag: NN{gender}{number}{case}-----A----
    lemma: NS1
    suffixes:
      NS: [ko, ka, ku, ko, ko, ku | ce (variant), kem]
      FP: [či, čí, čím, či, či, čích, čima]
      FD7: čima
      NP: [ka, k, kům, ka, ka, kách, ky]
    examples:
      oko: {FP1: oči, FD7: očima, NP1: oka}

  ucho:
    like: oko
    symbol: NNUcho
    suffixes:
      NS: [cho, cha, chu, cho, cho, chu, chem]
      FP: [ši, ší, ším, ši, ši, ších, šima]
      FD7: šima
      NP: [cha, ch, chům, cha, cha, chách, chy]
    examples:
      ucho: {FP1: uši, FD7: ušima}

# yaml-language-server: $schema=../../paradigms.schema.json
