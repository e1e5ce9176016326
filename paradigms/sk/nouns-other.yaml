# Nouns beside the school paradigms: plural-only, adjectival, foreign and undeclined ones.
version: 1

paradigms:
  # Plural-only nouns

  schody:
    like: dub
    symbol: SIp
    lemma: p1
    fits: <consonant>y
    without: [s]
    options: {genitive-u: "-", genitive-a-u: "-", genitive-u-a: "-", locative-i: "-"}
    examples:
      preteky: {p2: pretekov, p5: pretekoch}
  okuliare:
    like: schody
    symbol: SIpe
    fits: (<soft>|[lnrsz])e
    suffixes: {p1: e, p4: e}
    examples:
      okuliare: {p2: okuliarov, p6: okuliarmi}
  # Masculine names of places have a bare genitive.
  Piešťany:
    like: schody
    symbol: SIpy
    alternations: [insert, lengthen, instrumental-ami]
    suffixes: {p2: ""}
    examples:
      Piešťany: {p2: Piešťan, p5: Piešťanoch}
      Topoľčany: {p2: Topoľčian, p6: Topoľčanmi}
  noviny:
    like: žena
    symbol: SFp
    lemma: p1
    fits: <consonant>y
    without: [s]
    derives: {possessive: "-"}
    examples:
      Tatry: {p2: Tatier, p5: Tatrách}
  nohavice:
    like: ulica
    symbol: SFpe
    lemma: p1
    fits: (<soft>|[dlnrstz])e
    without: [s]
    alternations: [insert, lengthen, rhythm, after-j, restore-hooks]
    derives: {possessive: "-"}
    examples:
      Košice: {p2: Košíc, p5: Košiciach}
      Michalovce insert-ie: {p2: Michaloviec}
      husle genitive-í: {p2: huslí, p6: husľami}
  financie:
    like: funkcia
    symbol: SFpi
    lemma: p1
    fits: ie
    without: [s]
    derives: {possessive: "-"}
    examples:
      financie: {p2: financií, p5: financiách}
  ústa:
    like: mesto
    symbol: SNp
    lemma: p1
    ending: [á, a]
    without: [s]
    examples:
      ústa: {p2: úst, p5: ústach}
      dvierka: {p2: dvierok}
  prsia:
    like: srdce
    symbol: SNpi
    lemma: p1
    ending: [ia, a]
    fits: a
    closed: yes
    without: [s]
    examples:
      prsia: {p2: pŕs, p5: prsiach}

  # Nouns that decline as adjectives

  vrátny:
    symbol: SMy
    tag: Sm{number}{case}--
    ending: [ý, y]
    alternations: [rhythm, rhythm-í]
    suffixes:
      s: [ý, ého, ému, ého, om, ým]
      p: [í, ých, ým, ých, ých, ými]
    derives:
      feminine: {add: á, paradigm: Nováková, keeps: [NameType], optional: yes}
    examples:
      Jesenský feminine: {s2: Jesenského, feminine: Jesenská}
  vedúci:
    like: vrátny
    symbol: SMyi
    ending: [í, i]
    suffixes:
      s: [í, ieho, iemu, ieho, om, ím]
      p: [í, ích, ím, ích, ích, ími]
    derives: {feminine: "-"}
    examples:
      vedúci: {s2: vedúceho}
  Nováková:
    symbol: SFy
    tag: Sf{number}{case}--
    ending: [á, a]
    fits: (á|<long><consonant>*a)
    alternations: [rhythm]
    suffixes:
      s: [á, ej, ej, ú, ej, ou]
      p: [é, ých, ým, é, ých, ými]
    examples:
      Nováková: {s2: Novákovej, p3: Novákovým}
      vrátna: {s4: vrátnu}
  vstupné:
    symbol: SNy
    tag: Sn{number}{case}--
    ending: [é, e]
    fits: (é|<long><consonant>*ne)
    alternations: [rhythm]
    suffixes: {s: [é, ého, ému, é, om, ým]}
    examples:
      mýtne: {s2: mýtneho}

  # Foreign nouns and names

  # A Latin or Greek ending that drops.
  génius:
    like: dedo
    symbol: SMus
    fits: us
    suffixes: {s1: us}
    examples:
      génius: {s2: génia, p1: géniovia}
  Sokrates:
    like: génius
    fits: es
    suffixes: {s1: es}
    examples:
      Sokrates: {s2: Sokrata}
  Homéros:
    like: génius
    fits: os
    suffixes: {s1: os}
    examples:
      Homéros: {s3: Homérovi}
  cyklus:
    like: dub
    symbol: SIus
    fits: us
    alternations: [locative-u]
    suffixes: {s1: us, s2: u, s4: us, p6: ami}
    options: {genitive-u: "-", genitive-a-u: "-", locative-i: "-", also-ami: "-"}
    examples:
      komunizmus: {s2: komunizmu, s5: komunizme}
  kozmos:
    like: cyklus
    fits: os
    suffixes: {s1: os, s4: os}
    examples:
      kozmos: {s5: kozme}
  # A last vowel that is spoken takes the endings of kuli.
  Kennedy:
    like: kuli
    symbol: SMiy
    fits: "[iyeéíuóú]"
    closed: no
    examples:
      Kennedy ová: {s2: Kennedyho, s6: Kennedym, ová: Kennedyová}
      Dante: {s3: Dantemu}
  # A silent e drops.
  Shakespeare:
    like: dedo
    symbol: SMe
    fits: <consonant>e
    suffixes: {s1: e}
    examples:
      Shakespeare: {s2: Shakespeara, possessive: Shakespearov}
  # The last vowel stays, and is read as a consonant or not at all.
  Hemingway:
    like: chlap
    symbol: SMay
    fits: ([aeou]y|[cgk]e|[aeo]u|oe)
    alternations: []
    suffixes: {p1: ovia, p6: ami}
    options: {ia: "-", ovia: "-", also-ami: "-"}
    examples:
      Hemingway: {s2: Hemingwaya}
      George: {s6: Georgeom}

  # Undeclined nouns have the same form in every cell.

  menu:
    symbol: SNx
    tag: Sn{number}{case}--
    suffixes: {s: &undeclined ["", "", "", "", "", ""], p: *undeclined}
    examples:
      menu: {s2: menu}
  madam:
    like: menu
    symbol: SFx
    tag: Sf{number}{case}--
    fits: "[^aá]"
    examples:
      Jennifer -p: {s3: Jennifer}
  atašé:
    like: menu
    symbol: SMx
    tag: Sm{number}{case}--
    closed: yes
    examples:
      atašé: {s2: atašé}
  Bordeaux:
    like: menu
    symbol: SIx
    tag: Si{number}{case}--
    closed: yes
    without: [p]
    examples:
      San: {s5: San}

alternations:
  restore-hooks:
    - l → ľ / _ + a                 # husle: husľami
    - n → ň / _ + a                 # sane: saňami
