# Pronouns. Where genders share a form the cell names a set of them: Y is masculine, Z not feminine,
# H feminine or neuter, X any. Lemmas follow the treebanks: my belongs to já, náš to můj,
# její and jejich to jeho, sám to samý.
version: 1

# A particle glued on after the ending: tomu-to, jakého-si.
alternations:
  postfix-to: [∅ → to / + .* _ $]
  postfix-hle: [∅ → hle / + .* _ $]
  postfix-si: [∅ → si / + .* _ $]
  postfix-s: [∅ → s / + .* _ $]
  postfix-pak: [∅ → pak / + .* _ $]
  postfix-koli: [∅ → koli / + .* _ $]
  postfix-koliv: [∅ → koliv / + .* _ $]
  postfix-ž: [∅ → ž / + .* _ $]

endings:
  hard-pronoun:
    tag: PZ{gender}{number}{case}----------
    suffixes: {
      YS1: ý | ej (colloquial), ZS2: ého | ýho (colloquial), ZS3: ému | ýmu (colloquial),
      MS4: ého | ýho (colloquial), IS4: ý | ej (colloquial), ZS6: ém | ým (colloquial), ZS7: ým,
      FS1: á, FS2: é, FS3: é, FS4: ou, FS6: é, FS7: ou,
      NS1: é | ý (colloquial), NS4: é | ý (colloquial),
      MP1: í, IP1: é | ý (colloquial), FP1: é | ý (colloquial), NP1: á,
      YP4: é | ý (colloquial), FP4: é | ý (colloquial), NP4: á,
      XP2: ých | ejch (colloquial), XP3: ým | ejm (colloquial), XP6: ých | ejch (colloquial),
      XP7: ými | ýma (colloquial), FD7: ýma }
  soft-pronoun:
    tag: PZ{gender}{number}{case}----------
    suffixes: {
      ZS1: í, ZS2: ího, ZS3: ímu, MS4: ího, IS4: í, NS4: í, ZS6: ím, ZS7: ím, FSX: í,
      XP1: í, XP2: ích, XP3: ím, XP4: í, XP6: ích, XP7: ími, FD7: íma }
  pronoun-ten:
    tag: PD{gender}{number}{case}----------
    suffixes: {
      YS1: en, ZS2: oho, ZS3: omu, MS4: oho, IS4: en, ZS6: om, ZS7: ím,
      FS1: a, FS2: é | ý (colloquial), FS3: é | ý (colloquial), FS4: u, FS6: é | ý (colloquial), FS7: ou,
      NS1: o, NS4: o,
      MP1: i, IP1: y, FP1: y, NP1: a, YP4: y, FP4: y, NP4: a,
      XP2: ěch, XP3: ěm, XP6: ěch, XP7: ěmi | ěma (colloquial), FD7: ěma }
  pronoun-můj:
    tag: P8{gender}{number}{case}----------
    suffixes: {
      YS1: ůj, ZS2: ého | ýho (colloquial), ZS3: ému | ýmu (colloquial), MS4: ého | ýho (colloquial),
      IS4: ůj, YS5: ůj, ZS6: ém | ým (colloquial), ZS7: ým,
      FS1: oje | á (variant), FS2: é | ojí (variant) | ý (colloquial),
      FS3: é | ojí (variant) | ý (colloquial),
      FS4: oji | ou (variant),
      FS5: oje | á (variant), FS6: é | ojí (variant) | ý (colloquial),
      FS7: ou | ojí (variant),
      NS1: oje | é (variant) | ý (colloquial),
      NS4: oje | é (variant) | ý (colloquial),
      NS5: oje | é (variant),
      MP1: oji | í (variant), TP1: oje | é (variant) | ý (colloquial),
      NP1: oje | á (variant),
      YP4: oje | é (variant) | ý (colloquial),
      FP4: oje | é (variant) | ý (colloquial),
      NP4: oje | á (variant),
      MP5: oji | í (variant), TP5: oje | é (variant), NP5: oje | á (variant),
      XP2: ých | ejch (colloquial), XP3: ým | ejm (colloquial), XP6: ých | ejch (colloquial),
      XP7: ými | ýma (colloquial), FD7: ýma }
  pronoun-náš:
    tag: PS{gender}{number}{case}-P1-------
    suffixes: {
      YS1: áš, ZS2: ašeho, ZS3: ašemu, MS4: ašeho, IS4: áš, YS5: áš, ZS6: ašem, ZS7: aším,
      HS1: aše, FS2: aší, FS3: aší, FS4: aši, NS4: aše, HS5: aše, FS6: aší, FS7: aší,
      MP1: aši, IP1: aše, HP1: aše, XP2: ašich, XP3: ašim, XP4: aše, MP5: aši, IP5: aše, HP5: aše,
      XP6: ašich, XP7: ašimi | ašima (colloquial), FD7: ašima }
  pronoun-kdo:
    tag: PZM-{case}----------
    suffixes: {1: kdo, 2: koho, 3: komu, 4: koho, 6: kom, 7: kým}
  pronoun-co:
    tag: PZ--{case}----------
    suffixes: {1: co, 2: čeho, 3: čemu, 4: co, 6: čem, 7: čím}

paradigms:
  pronoun: {template: yes, symbol: P, closed: yes}

  # Personal and reflexive

  já:
    like: pronoun
    symbol: PJa
    ending: já
    lemma: full.S1
    parts:
      full:
        tag: PP-{number}{case}--1-------
        suffixes:
          S: [já, mne, mně, mne, "-", mně, mnou]
          P: [my, nás, nám, nás, "-", nás, námi | náma (colloquial)]
      clitic: {tag: "PH-S{case}--1-------", suffixes: {2: mě, 3: mi, 4: mě}}
    examples:
      já: {full.S7: mnou, full.P1: my, clitic.3: mi}
  ty:
    like: pronoun
    symbol: PTy
    ending: ty
    lemma: full.S1
    parts:
      full:
        tag: PP-{number}{case}--2-------
        suffixes:
          S: [ty, tebe, tobě, tebe, ty, tobě, tebou]
          P: [vy, vás, vám, vás, vy, vás, vámi | váma (colloquial)]
      clitic: {tag: "PH-S{case}--2-------", suffixes: {2: tě, 3: ti, 4: tě}}
      # ty + jsi
      with-s: {tag: PP-S1--2-------, suffixes: tys (special)}
    examples:
      ty: {full.S3: tobě, full.P2: vás}
  on:
    like: pronoun
    symbol: POn
    ending: "on"
    lemma: full.YS1
    parts:
      full:
        tag: PP{gender}{number}{case}--3-------
        suffixes: {
          YS1: "on | von (colloquial)", ZS2: jeho | jej (bookish), ZS3: jemu, YS4: jeho, ZS4: jej (bookish), ZS7: jím,
          FS1: ona | vona (colloquial), FS2: jí, FS3: jí, FS4: ji, FS7: jí,
          NS1: ono | vono (colloquial), NS4: je,
          MP1: oni | voni (colloquial), IP1: ony, FP1: ony, NP1: ona,
          XP2: jich, XP3: jim, XP4: je, XP7: jimi | jima (colloquial) }
      clitic: {tag: "PHZS{case}--3-------", suffixes: {2: ho, 3: mu, 4: ho}}
      after-preposition:
        tag: P5{gender}{number}{case}--3-------
        suffixes: {
          ZS2: něj | něho (variant), ZS3: němu, ZS4: něj | něho (variant), NS4: ně, ZS6: něm, ZS7: ním,
          FS2: ní, FS3: ní, FS4: ni, FS6: ní, FS7: ní,
          XP2: nich, XP3: nim, XP4: ně, XP6: nich, XP7: nimi | nima (colloquial) }
    examples:
      "on": {full.ZS3: jemu, clitic.3: mu, after-preposition.ZS3: němu}
  se:
    like: pronoun
    symbol: PSe
    ending: se
    lemma: clitic.4
    parts:
      clitic: {tag: "P7-X{case}----------", suffixes: {3: si, 4: se}}
      full: {tag: "P6-X{case}----------", suffixes: {2: sebe, 3: sobě, 4: sebe, 6: sobě, 7: sebou}}
      # se + jsi
      with-s: {tag: "P7-S{case}--2-------", suffixes: {3: sis, 4: ses}}
    examples:
      se: {full.7: sebou, with-s.3: sis}

  # Possessive

  můj:
    like: pronoun
    symbol: PMuj
    ending: můj
    lemma: one-possessor.YS1
    parts:
      one-possessor: {add: m, endings: pronoun-můj, tag: "PS{gender}{number}{case}-S1-------"}
      several-possessors: {add: "n", endings: pronoun-náš}
    examples:
      můj: {one-possessor.ZS2: mého, several-possessors.ZS2: našeho}
  tvůj:
    like: můj
    symbol: PTvuj
    ending: tvůj
    parts:
      one-possessor: {add: tv, tag: "PS{gender}{number}{case}-S2-------"}
      several-possessors: {add: v, tag: "PS{gender}{number}{case}-P2-------"}
    examples:
      tvůj: {one-possessor.MP1: tvoji, several-possessors.MP1: vaši}
  svůj:
    like: pronoun
    symbol: PSvuj
    endings: pronoun-můj
    lemma: YS1
    # Nobody is addressed as svůj.
    without: [YS5, FS5, NS5, MP5, TP5, NP5]
    examples:
      svůj: {MS4: svého}
  jeho:
    like: pronoun
    symbol: PJeho
    ending: ho
    lemma: his
    parts:
      his: {tag: PSXXXZS3-------, suffixes: ho}
      her: {add: j, endings: soft-pronoun, tag: "PS{gender}{number}{case}FS3-------"}
      their: {tag: PSXXXXP3-------, suffixes: jich}
    examples:
      jeho: {her.ZS2: jejího, their: jejich}

  # Demonstrative

  ten:
    like: pronoun
    symbol: PTen
    endings: pronoun-ten
    lemma: YS1
    ending: [en, ento, enhle]
    examples:
      ten: {ZS3: tomu, XP7: těmi}
      tento postfix-to: {ZS3: tomuto}
      tenhle postfix-hle: {FS4: tuhle}
  onen:
    like: ten
    symbol: POnen
    suffixes: {FS2: é, FS3: é, FS6: é, XP7: ěmi}
    examples:
      onen: {MS4: onoho}
  # Týž declines like mladý before its ž; tentýž adds forms of ten where týž would be unclear.
  týž:
    like: pronoun
    symbol: PTyz
    tag: PD{gender}{number}{case}----------
    lemma: YS1
    suffixes: {
      YS1: ýž, ZS2: éhož, ZS3: émuž, MS4: éhož, IS4: ýž, ZS6: émž | émže (variant), ZS7: ýmž,
      FS1: áž, FS2: éže, FS3: éže, FS4: ouž, FS6: éže, FS7: ouž, NS1: otéž, NS4: otéž,
      MP1: íž, IP1: ytéž, FP1: ytéž, NP1: áž, YP4: ytéž, FP4: ytéž, NP4: áž,
      XP2: ýchž, XP3: ýmž, XP6: ýchž, XP7: ýmiž, FD7: ýmaž }
    examples:
      týž: {ZS2: téhož, FS6: téže}
  tentýž:
    like: pronoun
    symbol: PTentyz
    tag: PD{gender}{number}{case}----------
    lemma: YS1
    suffixes: {
      YS1: entýž, ZS2: éhož, ZS3: émuž | omutéž (variant), MS4: éhož, IS4: entýž, ZS6: omtéž, ZS7: ímtéž,
      FS1: atáž, FS2: éže, FS3: éže, FS4: utéž, FS6: éže, FS7: outéž, NS1: otéž, NS4: otéž,
      MP1: itíž, IP1: ytéž, FP1: ytéž, NP1: atáž, YP4: ytéž, FP4: ytéž, NP4: atáž,
      XP2: ýchž, XP3: ýmž, XP6: ýchž, XP7: ýmiž, FD7: ýmaž }
    examples:
      tentýž: {NS1: totéž, FS4: tutéž}

  # Declined like adjectives

  nějaký:
    like: pronoun
    symbol: PHard
    endings: hard-pronoun
    lemma: YS1
    ending: [ý, ýto, ýhle, ýsi, ýs, ýpak, ýž]
    alternations: [soften-before-í]
    options:
      relative: {tag: "P4{gender}{number}{case}----------"}
      demonstrative: {tag: "PD{gender}{number}{case}----------"}
      negative: {tag: "PW{gender}{number}{case}----------"}
      total: {tag: "PL{gender}{number}{case}----------"}
      # Každý keeps the degree and polarity of the adjective that it also is.
      total-adjective: {tag: "PL{gender}{number}{case}----1A----"}
    examples:
      nějaký: {MP1: nějací}
      který relative: {MP1: kteří}
      jakýsi postfix-si: {ZS2: jakéhosi}
  něčí:
    like: pronoun
    symbol: PSoft
    endings: soft-pronoun
    lemma: ZS1
    ending: [í, ísi, íkoli, íkoliv, ípak, íž]
    options:
      relative: {tag: "P4{gender}{number}{case}----------"}
      negative: {tag: "PW{gender}{number}{case}----------"}
      relative-possessive: {tag: "P1{gender}{number}{case}FS3-------"}
    examples:
      něčí: {ZS2: něčího}
      jejíž relative-possessive postfix-ž: {ZS7: jejímž}
  samý:
    like: pronoun
    symbol: PSamy
    ending: amý
    lemma: long.YS1
    parts:
      short:
        tag: PL{gender}{number}{case}----------
        suffixes: {
          YS1: ám, MS4: ama, IS4: ám, FS1: ama, FS4: amu, NS1: amo, NS4: amo,
          MP1: ami, IP1: amy, FP1: amy, NP1: ama, YP4: amy, FP4: amy, NP4: ama }
      long: {add: am, endings: hard-pronoun, tag: "PL{gender}{number}{case}----------"}
    examples:
      samý: {short.YS1: sám, short.MP1: sami, long.ZS2: samého}
  všechen:
    like: pronoun
    symbol: PVsechen
    tag: PL{gender}{number}{case}----------
    lemma: YS1
    suffixes: {
      YS1: echen, ZS2: eho, ZS3: emu, MS4: eho, IS4: echen, ZS6: em, ZS7: ím,
      FS1: echna, FS2: í, FS3: í, FS4: echnu | i (bookish), FS6: í, FS7: í,
      NS1: echno | e (variant), NS4: echno | e (variant),
      MP1: ichni, IP1: echny, FP1: echny, NP1: echna, YP4: echny, FP4: echny, NP4: echna,
      XP2: ech, XP3: em, XP6: ech, XP7: emi | ema (colloquial), FD7: ema }
    options:
      # The Czech Academic Corpus files the same forms under všechno.
      neuter-lemma: {lemma: NS1}
    examples:
      všechen: {MP1: všichni, XP2: všech}
  # Its other cases are those of všechen.
  všecek:
    like: pronoun
    symbol: PVsecek
    tag: PL{gender}{number}{case}----------
    lemma: YS1
    suffixes: {
      YS1: ecek, IS4: ecek, FS1: ecka, FS4: ecku, NS1: ecko, NS4: ecko,
      MP1: icci | ickni (archaic), IP1: ecky, FP1: ecky, NP1: ecka, YP4: ecky, FP4: ecky, NP4: ecka }
    examples:
      všecek: {NS1: všecko}

  # Kdo, co and their compounds

  někdo:
    like: pronoun
    symbol: PKdo
    endings: pronoun-kdo
    ending: [kdo, kdosi, kdos, kdopak]
    options:
      relative: {tag: "PKM-{case}----------"}
      negative: {tag: "PWM-{case}----------"}
    examples:
      někdo: {2: někoho}
      kdosi postfix-si: {3: komusi}
  něco:
    like: pronoun
    symbol: PCo
    endings: pronoun-co
    ending: [co, cosi, cos, copak, což]
    options:
      relative: {tag: "PQ--{case}----------"}
      clause-relative: {tag: "PE--{case}----------"}
      nic: {tag: "PW--{case}----------", ending: c, suffixes: {1: c, 4: c}}
    examples:
      něco: {7: něčím}
      nic nic: {4: nic, 2: ničeho}
      což clause-relative postfix-ž: {3: čemuž}

  # Every form in -koli has a twin in -koliv, and the treebanks differ on which is the lemma.
  jakýkoli:
    like: pronoun
    symbol: PHardKoli
    ending: [ýkoli, ýkoliv]
    lemma: koli.YS1
    parts:
      koli: {endings: hard-pronoun, alternations: [soften-before-í, postfix-koli]}
      koliv: {endings: hard-pronoun, alternations: [soften-before-í, postfix-koliv], register: variant}
    options:
      koliv-lemma: {lemma: koliv.YS1}
    examples:
      jakýkoli: {koli.FS4: jakoukoli, koliv.MP1: jacíkoliv}
  kdokoli:
    like: pronoun
    symbol: PKdoKoli
    ending: [kdokoli, kdokoliv]
    lemma: koli.1
    parts:
      koli: {endings: pronoun-kdo, alternations: [postfix-koli]}
      koliv: {endings: pronoun-kdo, alternations: [postfix-koliv], register: variant}
    options:
      koliv-lemma: {lemma: koliv.1}
    examples:
      kdokoli: {koli.3: komukoli}
  cokoli:
    like: kdokoli
    symbol: PCoKoli
    ending: [cokoli, cokoliv]
    parts:
      koli: {endings: pronoun-co}
      koliv: {endings: pronoun-co}
    examples:
      cokoli: {koli.7: čímkoli}

  # Relative

  jenž:
    like: pronoun
    symbol: PJenz
    ending: jenž
    lemma: plain.YS1
    parts:
      plain:
        tag: PJ{gender}{number}{case}----------
        suffixes: {
          YS1: jenž, ZS2: jehož, ZS3: jemuž, MS4: jehož | jejž (variant), IS4: jejž, ZS7: jímž,
          FS1: jež, FS2: jíž, FS3: jíž, FS4: již, FS7: jíž, NS1: jež, NS4: jež,
          MP1: již, TP1: jež, NP1: jež, XP2: jichž, XP3: jimž, XP4: jež, XP7: jimiž }
      after-preposition:
        tag: P9{gender}{number}{case}----------
        suffixes: {
          ZS2: něhož | nějž (variant), ZS3: němuž, ZS4: něhož | nějž (variant), NS4: něž, ZS6: němž, ZS7: nímž,
          FS2: níž, FS3: níž, FS4: niž, FS6: níž, FS7: níž,
          XP2: nichž, XP3: nimž, XP4: něž, XP6: nichž, XP7: nimiž }
      # Some treebanks file the possessives here, others under lemmas of their own.
      his: {tag: P1XXXZS3-------, suffixes: jehož}
      her-stem: {add: jej}
      her: {from: her-stem, endings: soft-pronoun, tag: "P1{gender}{number}{case}FS3-------", alternations: [postfix-ž]}
      their: {tag: P1XXXXP3-------, suffixes: jejichž}
    examples:
      jenž: {plain.XP7: jimiž, after-preposition.ZS6: němž}
  jehož:
    like: pronoun
    symbol: PJehoz
    tag: P1XXXZS3-------
    options:
      several-possessors: {tag: P1XXXXP3-------}
    examples:
      jehož: {P1XXXZS3-------: jehož}

  # A preposition with a pronoun joined on: naň is na něj, oč is o co.
  naň:
    like: pronoun
    symbol: PNan
    tag: P0-------------
    examples:
      naň: {P0-------------: naň}
  oč:
    like: pronoun
    symbol: POc
    tag: PY-------------
    examples:
      oč: {PY-------------: oč}

# yaml-language-server: $schema=../../paradigms.schema.json
