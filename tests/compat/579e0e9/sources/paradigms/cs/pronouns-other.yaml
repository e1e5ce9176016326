# Relative, interrogative, indefinite, negative and total pronouns. pronouns-endings.yaml explains
# the names of cells.
version: 1

paradigms:
  # Declined like adjectives

  nějaký:
    like: pronoun
    symbol: PHard
    endings: hard-pronoun
    lemma: YS1
    ending: [ý, ýto, ýhle, ýsi, ýs, ýpak, ýž, ýžto]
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
        suffixes:
          # Singular
          YS1: ám   # nominative, masculine: sám
          MS4: ama  # accusative, masculine animate: sama
          IS4: ám   # accusative, masculine inanimate: sám
          FS1: ama  # nominative, feminine: sama
          FS4: amu  # accusative, feminine: samu
          NS1: amo  # nominative, neuter: samo
          NS4: amo  # accusative, neuter: samo
          # Plural
          MP1: ami  # nominative, masculine animate: sami
          IP1: amy  # nominative, masculine inanimate: samy
          FP1: amy  # nominative, feminine: samy
          NP1: ama  # nominative, neuter: sama
          YP4: amy  # accusative, masculine: samy
          FP4: amy  # accusative, feminine: samy
          NP4: ama  # accusative, neuter: sama
      long: {add: am, endings: hard-pronoun, tag: "PL{gender}{number}{case}----------"}
    examples:
      samý: {short.YS1: sám, short.MP1: sami, long.ZS2: samého}
  všechen:
    like: pronoun
    symbol: PVsechen
    tag: PL{gender}{number}{case}----------
    lemma: YS1
    suffixes:
      # Singular
      YS1: echen                   # nominative, masculine: všechen
      ZS2: eho                     # genitive, masculine and neuter: všeho
      ZS3: emu                     # dative, masculine and neuter: všemu
      MS4: eho                     # accusative, masculine animate: všeho
      IS4: echen                   # accusative, masculine inanimate: všechen
      ZS6: em                      # locative, masculine and neuter: všem
      ZS7: ím                      # instrumental, masculine and neuter: vším
      FS1: echna                   # nominative, feminine: všechna
      FS2: í                       # genitive, feminine: vší
      FS3: í                       # dative, feminine: vší
      FS4: echnu | i (bookish)     # accusative, feminine: všechnu
      FS6: í                       # locative, feminine: vší
      FS7: í                       # instrumental, feminine: vší
      NS1: echno | e (variant)     # nominative, neuter: všechno
      NS4: echno | e (variant)     # accusative, neuter: všechno
      # Plural
      MP1: ichni                   # nominative, masculine animate: všichni
      IP1: echny                   # nominative, masculine inanimate: všechny
      FP1: echny                   # nominative, feminine: všechny
      NP1: echna                   # nominative, neuter: všechna
      YP4: echny                   # accusative, masculine: všechny
      FP4: echny                   # accusative, feminine: všechny
      NP4: echna                   # accusative, neuter: všechna
      XP2: ech                     # genitive, any gender: všech
      XP3: em                      # dative, any gender: všem
      XP6: ech                     # locative, any gender: všech
      XP7: emi | ema (colloquial)  # instrumental, any gender: všemi
      FD7: ema                     # instrumental dual: všema rukama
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
    suffixes:
      # Singular
      YS1: ecek                    # nominative, masculine: všecek
      IS4: ecek                    # accusative, masculine inanimate: všecek
      FS1: ecka                    # nominative, feminine: všecka
      FS4: ecku                    # accusative, feminine: všecku
      NS1: ecko                    # nominative, neuter: všecko
      NS4: ecko                    # accusative, neuter: všecko
      # Plural
      MP1: icci | ickni (archaic)  # nominative, masculine animate: všicci
      IP1: ecky                    # nominative, masculine inanimate: všecky
      FP1: ecky                    # nominative, feminine: všecky
      NP1: ecka                    # nominative, neuter: všecka
      YP4: ecky                    # accusative, masculine: všecky
      FP4: ecky                    # accusative, feminine: všecky
      NP4: ecka                    # accusative, neuter: všecka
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
        suffixes:
          # Singular
          YS1: jenž                    # nominative, masculine: jenž
          ZS2: jehož                   # genitive, masculine and neuter: jehož
          ZS3: jemuž                   # dative, masculine and neuter: jemuž
          MS4: jehož | jejž (variant)  # accusative, masculine animate: jehož
          IS4: jejž                    # accusative, masculine inanimate: jejž
          ZS7: jímž                    # instrumental, masculine and neuter: jímž
          FS1: jež                     # nominative, feminine: jež
          FS2: jíž                     # genitive, feminine: jíž
          FS3: jíž                     # dative, feminine: jíž
          FS4: již                     # accusative, feminine: již
          FS7: jíž                     # instrumental, feminine: jíž
          NS1: jež                     # nominative, neuter: jež
          NS4: jež                     # accusative, neuter: jež
          # Plural
          MP1: již                     # nominative, masculine animate: již
          TP1: jež                     # nominative, inanimate and feminine: jež
          NP1: jež                     # nominative, neuter: jež
          XP2: jichž                   # genitive, any gender: jichž
          XP3: jimž                    # dative, any gender: jimž
          XP4: jež                     # accusative, any gender: jež
          XP7: jimiž                   # instrumental, any gender: jimiž
      after-preposition:
        tag: P9{gender}{number}{case}----------
        suffixes:
          # Singular
          ZS2: něhož | nějž (variant)  # genitive, masculine and neuter: něhož
          ZS3: němuž                   # dative, masculine and neuter: němuž
          ZS4: něhož | nějž (variant)  # accusative, masculine and neuter: něhož
          NS4: něž                     # accusative, neuter: něž
          ZS6: němž                    # locative, masculine and neuter: němž
          ZS7: nímž                    # instrumental, masculine and neuter: nímž
          FS2: níž                     # genitive, feminine: níž
          FS3: níž                     # dative, feminine: níž
          FS4: niž                     # accusative, feminine: niž
          FS6: níž                     # locative, feminine: níž
          FS7: níž                     # instrumental, feminine: níž
          # Plural
          XP2: nichž                   # genitive, any gender: nichž
          XP3: nimž                    # dative, any gender: nimž
          XP4: něž                     # accusative, any gender: něž
          XP6: nichž                   # locative, any gender: nichž
          XP7: nimiž                   # instrumental, any gender: nimiž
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
