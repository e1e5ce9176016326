# Feminine nouns.
version: 1

paradigms:
  žena:
    symbol: NF
    tag: NNF{number}{case}-----A----
    lemma: S1
    fits: <consonant>a
    alternations: [i-after-soft, palatalize, spelling]
    suffixes:
      S: [a, y, ě, u, o, ě, ou]
      P: [y, "", ám, y, y, ách, ami | ama (colloquial)]
    derives:
      possessive: {change: [soften-before-in], add: in, paradigm: matčin, keeps: [NameType], optional: yes}
    examples:
      matka fleeting-e possessive: {S3: matce, P2: matek, possessive: matčin}
      žena possessive: {S3: ženě, P2: žen, possessive: ženin}
      banka: {S3: bance, P2: bank}
      barva fleeting-e: {S3: barvě, P2: barev}
      tráva shorten: {P2: trav}
      louka shorten: {S3: louce, P2: luk}
      škola: {S6: škole}
      moucha shorten: {S3: mouše, P2: much}
      Soňa possessive: {S2: Soni, S3: Soně, possessive: Sonin}

  růže:
    symbol: NFRuze
    tag: NNF{number}{case}-----A----
    lemma: S1
    ending: [e, ě]
    fits: (([žščřcjlszx]|<vowel>)e|(<dental>|<labial>)ě)
    alternations: [restore-hook, e-after-vowel, spelling]
    suffixes:
      S: [ě, ě, i, i, ě, i, í]
      P: [ě, í, ím, ě, ě, ích, ěmi | ěma (colloquial)]
    options:
      genitive-í-bare: {suffixes: {P2: í | ∅ (variant)}}
      genitive-bare-í: {fits: (ice|yně), suffixes: {P2: ∅ | í (variant)}}
    derives:
      possessive: {change: [soften-before-in], add: in, paradigm: matčin, keeps: [NameType], optional: yes}
    examples:
      růže: {S2: růže, P2: růží}
      země: {S3: zemi, P7: zeměmi}
      teorie: {S2: teorie, S3: teorii}
      přítelkyně genitive-í-bare: {P2: přítelkyní}
      pozice genitive-bare-í: {P2: pozic}

  ulice:
    like: růže
    symbol: NFUlice
    fits: ([ií]ce|le)
    suffixes: {P2: ""}
    options: {genitive-í-bare: "-", genitive-bare-í: "-"}
    examples:
      ulice: {P2: ulic}
      Alice possessive: {possessive: Aličin}

  píseň:
    symbol: NFPisen
    tag: NNF{number}{case}-----A----
    lemma: S1
    fits: (<soft>|[lszxvm]|[aeou]y)
    alternations: [spelling]
    suffixes:
      S: ["", e, i, "", i, i, í]
      P: [e, í, ím, e, e, ích, emi | ema (colloquial)]
    examples:
      píseň fleeting-e: {S2: písně, P7: písněmi}
      větev fleeting-e: {S2: větve}
      kancelář: {S2: kanceláře}

  kost:
    symbol: NFKost
    tag: NNF{number}{case}-----A----
    lemma: S1
    fits: "[tcč]"
    suffixes:
      S: ["", i, i, "", i, i, í]
      P: [i, í, em, i, i, ech, mi | ma (colloquial)]
    options:
      negated: {prefixes: [ne-noun]}
    examples:
      kost: {S2: kosti, P3: kostem, P7: kostmi}
      schopnost negated: {S2: schopnosti}

  # Words on their way from kost to píseň.

  myš:
    symbol: NFMys
    tag: NNF{number}{case}-----A----
    lemma: S1
    fits: (<soft>|[lsztbp])
    alternations: [spelling]
    suffixes:
      S: ["", i, i, "", i, i, í]
      P: [i, í, ím, i, i, ích, mi | ma (colloquial)]
    examples:
      myš: {P3: myším, P7: myšmi}
      odpověď: {S2: odpovědi, P7: odpověďmi}

  noc:
    like: myš
    symbol: NFNoc
    suffixes: {P7: ěmi | ěma (colloquial)}
    examples:
      noc: {S2: noci, P7: nocemi}
      ves fleeting-e: {S2: vsi}

  loď:
    like: noc
    symbol: NFLod
    suffixes: {S2: i | ě (variant), P1: ě | i (variant), P4: ě | i (variant), P5: ě | i (variant)}
    examples:
      loď: {S2: lodi, P1: lodě, P7: loděmi}

  # Towns in -m and -v have the genitive in -i.
  Chrudim:
    like: píseň
    symbol: NFChrudim
    fits: "[mvz]"
    without: [P]
    suffixes: {S2: i | ě (variant)}
    examples:
      Chrudim: {S2: Chrudimi, S7: Chrudimí}

  paní:
    symbol: NFPani
    closed: yes
    tag: NNF{number}{case}-----A----
    lemma: S1
    suffixes:
      S: [í, í, í, í, í, í, í]
      P: [í, í, ím, í, í, ích, ími]
    examples:
      paní: {S7: paní, P3: paním}

  # Foreign types: a vowel before the -a

  idea:
    symbol: NFIdea
    tag: NNF{number}{case}-----A----
    lemma: S1
    fits: ea
    suffixes:
      S: [a, je | y (variant), ji, u, o, ji, ou | jí (variant)]
      P: [je | y (variant), jí | í (colloquial), jím | ám (variant), je | y (variant), je | y (variant), jích | ách (variant), jemi | ami (variant)]
    examples:
      idea: {S2: ideje, P2: idejí}

  Samoa:
    symbol: NFSamoa
    tag: NNF{number}{case}-----A----
    lemma: S1
    fits: "[eouy]a"
    suffixes:
      S: [a, y, i, u, o, i, ou]
      P: [y, í, ám, y, y, ách, ami]
    examples:
      Samoa: {S2: Samoy, S6: Samoi}

  Slavia:
    symbol: NFSlavia
    tag: NNF{number}{case}-----A----
    lemma: S1
    fits: ia
    suffixes:
      S: [a, e, i, i, o, i, í]
      P: [e, í, ím, e, e, ích, emi]
    examples:
      Slavia: {S2: Slavie, S7: Slavií}

  # Plural only

  kalhoty:
    symbol: NFKalhoty
    tag: NNF{number}{case}-----A----
    lemma: P1
    fits: <non-soft>y
    suffixes:
      P: [y, "", ám, y, y, ách, ami | ama (colloquial)]
    examples:
      kalhoty: {P2: kalhot, P3: kalhotám}
      nůžky fleeting-e: {P2: nůžek}

  housle:
    symbol: NFHousle
    tag: NNF{number}{case}-----A----
    lemma: P1
    ending: [e, ě]
    fits: (([žščřcjlszx]|<vowel>)e|(<dental>|<labial>)ě)
    alternations: [e-after-vowel, spelling]
    suffixes:
      P: [ě, í, ím, ě, ě, ích, ěmi | ěma (colloquial)]
    examples:
      housle: {P2: houslí}

  Pardubice:
    like: housle
    symbol: NFPardubice
    fits: "[cšř]e"
    suffixes: {P2: ""}
    examples:
      Pardubice: {P2: Pardubic, P6: Pardubicích}

# yaml-language-server: $schema=../../paradigms.schema.json
