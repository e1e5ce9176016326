# Personal, possessive and demonstrative pronouns. pronouns-endings.yaml explains the names of cells.
# Lemmas follow the treebanks: my belongs to já, náš to můj, její and jejich to jeho, sám to samý.
version: 1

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
      clitic: {tag: "PH-S{case}--1-------", suffixes: {2: mě, 3: mi | mě (colloquial), 4: mě}}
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
        suffixes:
          # Singular
          YS1: on | von (colloquial)     # nominative, masculine: on
          ZS2: jeho | jej (bookish)      # genitive, masculine and neuter: jeho
          ZS3: jemu                      # dative, masculine and neuter: jemu
          YS4: jeho                      # accusative, masculine: jeho
          ZS4: jej (bookish)             # accusative, masculine and neuter: jej (bookish)
          ZS7: jím                       # instrumental, masculine and neuter: jím
          FS1: ona | vona (colloquial)   # nominative, feminine: ona
          FS2: jí                        # genitive, feminine: jí
          FS3: jí                        # dative, feminine: jí
          FS4: ji                        # accusative, feminine: ji
          FS7: jí                        # instrumental, feminine: jí
          NS1: ono | vono (colloquial)   # nominative, neuter: ono
          NS4: je                        # accusative, neuter: je
          # Plural
          MP1: oni | voni (colloquial)   # nominative, masculine animate: oni
          IP1: ony                       # nominative, masculine inanimate: ony
          FP1: ony                       # nominative, feminine: ony
          NP1: ona                       # nominative, neuter: ona
          XP2: jich                      # genitive, any gender: jich
          XP3: jim                       # dative, any gender: jim
          XP4: je                        # accusative, any gender: je
          XP7: jimi | jima (colloquial)  # instrumental, any gender: jimi
      clitic: {tag: "PHZS{case}--3-------", suffixes: {2: ho, 3: mu, 4: ho}}
      after-preposition:
        tag: P5{gender}{number}{case}--3-------
        suffixes:
          # Singular
          ZS2: něj | něho (variant)      # genitive, masculine and neuter: něj
          ZS3: němu                      # dative, masculine and neuter: němu
          ZS4: něj | něho (variant)      # accusative, masculine and neuter: něj
          NS4: ně                        # accusative, neuter: ně
          ZS6: něm                       # locative, masculine and neuter: něm
          ZS7: ním                       # instrumental, masculine and neuter: ním
          FS2: ní                        # genitive, feminine: ní
          FS3: ní                        # dative, feminine: ní
          FS4: ni                        # accusative, feminine: ni
          FS6: ní                        # locative, feminine: ní
          FS7: ní                        # instrumental, feminine: ní
          # Plural
          XP2: nich                      # genitive, any gender: nich
          XP3: nim                       # dative, any gender: nim
          XP4: ně                        # accusative, any gender: ně
          XP6: nich                      # locative, any gender: nich
          XP7: nimi | nima (colloquial)  # instrumental, any gender: nimi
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
  # Colloquial; both halves decline.
  tenhleten:
    like: pronoun
    symbol: PTenhleten
    tag: PD{gender}{number}{case}----------
    lemma: YS1
    suffixes:
      YS1: enhleten
      ZS2: ohohletoho
      ZS3: omuhletomu
      MS4: ohohletoho
      IS4: enhleten
      ZS6: omhletom
      ZS7: ímhletím
      FS1: ahleta
      FS2: éhleté
      FS3: éhleté
      FS4: uhletu
      FS6: éhleté
      FS7: ouhletou
      NS1: ohleto
      NS4: ohleto
      MP1: ihleti
      IP1: yhlety
      FP1: yhlety
      NP1: ahleta
      YP4: yhlety
      FP4: yhlety
      NP4: ahleta
      XP2: ěchhletěch
      XP3: ěmhletěm
      XP6: ěchhletěch
      XP7: ěmihletěmi
      FD7: ěmahletěma
    examples:
      tenhleten: {NS1: tohleto, ZS2: tohohletoho}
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
    suffixes:
      # Singular
      YS1: ýž                    # nominative, masculine: týž
      ZS2: éhož                  # genitive, masculine and neuter: téhož
      ZS3: émuž                  # dative, masculine and neuter: témuž
      MS4: éhož                  # accusative, masculine animate: téhož
      IS4: ýž                    # accusative, masculine inanimate: týž
      ZS6: émž | émže (variant)  # locative, masculine and neuter: témž
      ZS7: ýmž                   # instrumental, masculine and neuter: týmž
      FS1: áž                    # nominative, feminine: táž
      FS2: éže                   # genitive, feminine: téže
      FS3: éže                   # dative, feminine: téže
      FS4: ouž                   # accusative, feminine: touž
      FS6: éže                   # locative, feminine: téže
      FS7: ouž                   # instrumental, feminine: touž
      NS1: otéž                  # nominative, neuter: totéž
      NS4: otéž                  # accusative, neuter: totéž
      # Plural
      MP1: íž                    # nominative, masculine animate: tíž
      IP1: ytéž                  # nominative, masculine inanimate: tytéž
      FP1: ytéž                  # nominative, feminine: tytéž
      NP1: áž                    # nominative, neuter: táž
      YP4: ytéž                  # accusative, masculine: tytéž
      FP4: ytéž                  # accusative, feminine: tytéž
      NP4: áž                    # accusative, neuter: táž
      XP2: ýchž                  # genitive, any gender: týchž
      XP3: ýmž                   # dative, any gender: týmž
      XP6: ýchž                  # locative, any gender: týchž
      XP7: ýmiž                  # instrumental, any gender: týmiž
      FD7: ýmaž                  # instrumental dual: týmaž rukama
    examples:
      týž: {ZS2: téhož, FS6: téže}
  tentýž:
    like: týž
    symbol: PTentyz
    suffixes:
      # Singular
      YS1: entýž                    # nominative, masculine: tentýž
      ZS3: émuž | omutéž (variant)  # dative, masculine and neuter: témuž
      IS4: entýž                    # accusative, masculine inanimate: tentýž
      ZS6: omtéž                    # locative, masculine and neuter: tomtéž
      ZS7: ímtéž                    # instrumental, masculine and neuter: tímtéž
      FS1: atáž                     # nominative, feminine: tatáž
      FS4: utéž                     # accusative, feminine: tutéž
      FS7: outéž                    # instrumental, feminine: toutéž
      # Plural
      MP1: itíž                     # nominative, masculine animate: titíž
      NP1: atáž                     # nominative, neuter: tatáž
      NP4: atáž                     # accusative, neuter: tatáž
    examples:
      tentýž: {NS1: totéž, FS4: tutéž}
