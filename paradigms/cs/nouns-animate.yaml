# Masculine animate nouns. Where two endings compete, an option's name lists them, commoner first.
version: 1

alternations:
  # What becomes of a man's noun before the woman's suffix.
  before-ka:
    - ák → ač / _ +                 # školák: školačka
    - k → č / _ +                   # kritik: kritička
    - g → ž / _ +                   # biolog: bioložka
  before-ice:
    - ík → ∅ / _ +                  # úředník: úřednice
  before-kyně:
    - ec → ∅ / _ +                  # sportovec: sportovkyně
    - c → ∅ / _ +                   # správce: správkyně

paradigms:
  masculine-animate:
    template: yes
    symbol: NMAny
    tag: NNM{number}{case}-----A----
    lemma: S1
    derives:
      possessive: {add: ův, paradigm: otcův, keeps: [NameType], optional: yes}
      ová: {add: ová, paradigm: Nováková, features: {NameType: Sur}, optional: yes}
      woman: {change: [before-ka], add: ka, paradigm: žena fleeting-e possessive, optional: yes}

  pán:
    like: masculine-animate
    symbol: NM
    fits: <non-soft>
    alternations: [vocative, vocative-ře, ích-after-velar, palatalize]
    suffixes:
      S: ["", a, ovi | u (variant), a, e, ovi | u (variant), em]
      P: [i, ů, ům, y, i, ech, y | ama (colloquial)]
    options:
      # A foreign -c that is read as k: Isaac, Isaaca.
      hard-c: {fits: c, suffixes: {S5: u, P6: ích}}
      plural-ové: {suffixes: {P1: ové, P5: ové}}
      plural-i-ové: {suffixes: {P1: i | ové (variant), P5: i | ové (variant)}}
      plural-ové-i: {suffixes: {P1: ové | i (variant), P5: ové | i (variant)}}
      plural-é-i: {suffixes: {P1: é | i (variant), P5: é | i (variant)}}
      plural-i-é: {fits: (at|aut|eut|it|ot|nt|id), suffixes: {P1: i | é (variant), P5: i | é (variant)}}
      woman-ice: {fits: ík, with: [woman], derives: {woman: {change: [before-ice], add: ice, paradigm: ulice}}}
      vocative-i: {fits: "[lszh]", suffixes: {S5: i}}
    examples:
      pán plural-i-ové: {S2: pána, P1: páni}
      kluk: {S5: kluku, P1: kluci, P6: klucích}
      ministr possessive: {S5: ministře, P1: ministři, possessive: ministrův}
      biolog plural-ové woman: {woman: bioložka}
      úředník woman-ice: {woman: úřednice}
      pes fleeting-e: {S2: psa}
      občan plural-é-i: {P1: občané}
      Havlíček fleeting-e plural-ové possessive ová: {P1: Havlíčkové, ová: Havlíčková}
      Daniel plural-ové vocative-i: {S5: Danieli}

  muž:
    like: masculine-animate
    symbol: NMMuz
    fits: (<soft>|[lszx]|[sc]h|[aeo]y)
    alternations: [spelling]
    suffixes:
      S: ["", e, i | ovi (variant), e, i, i | ovi (variant), em]
      P: [i, ů, ům, e, i, ích, i | ema (colloquial)]
    options:
      plural-ové: {suffixes: {P1: ové, P5: ové}}
      plural-i-ové: {suffixes: {P1: i | ové (variant), P5: i | ové (variant)}}
      plural-ové-i: {suffixes: {P1: ové | i (variant), P5: ové | i (variant)}}
      # Names prefer -ovi in the singular and have only -ové in the plural.
      name:
        suffixes: {S3: ovi | i (variant), S6: ovi | i (variant), P1: ové, P5: ové}
    examples:
      muž plural-i-ové: {S2: muže, P1: muži}
      vězeň fleeting-e: {S2: vězně, P2: vězňů}
      král plural-ové: {P1: králové}
      Tomáš name possessive: {S3: Tomášovi, possessive: Tomášův}

  učitel:
    like: muž
    symbol: NMUcitel
    fits: tel
    suffixes: {P1: é, P5: é}
    options: {plural-ové: "-", plural-i-ové: "-", plural-ové-i: "-", name: "-"}
    examples:
      učitel: {S2: učitele, P1: učitelé}

  chlapec:
    like: muž
    symbol: NMChlapec
    fits: "[eě]c"
    with: [fleeting-e]
    alternations: [vocative-če, spelling]
    suffixes: {S5: e}
    derives: {woman: {change: [before-kyně], add: kyně, paradigm: růže}}
    examples:
      chlapec: {S2: chlapce, S5: chlapče}
      sportovec woman: {woman: sportovkyně}
      Moravec name ová: {S3: Moravcovi, ová: Moravcová}

  předseda:
    like: masculine-animate
    symbol: NMPredseda
    fits: (<consonant>|[euy])a
    alternations: [i-after-soft, ích-after-velar, palatalize, spelling]
    suffixes:
      S: [a, y, ovi, u, o, ovi, ou]
      P: [ové, ů, ům, y, ové, ech, y | ama (colloquial)]
    examples:
      předseda: {S2: předsedy, P1: předsedové}
      kolega: {P6: kolezích}
      Láďa: {S2: Ládi}
      Svoboda possessive ová: {possessive: Svobodův, ová: Svobodová}

  turista:
    like: předseda
    symbol: NMTurista
    fits: (ist|it|ast|ost)a
    suffixes: {P1: é | i (variant), P5: é | i (variant)}
    examples:
      turista: {P1: turisté}

  soudce:
    like: masculine-animate
    symbol: NMSoudce
    fits: "[cč]e"
    suffixes:
      S: [e, e, i | ovi (variant), e, e, i | ovi (variant), em]
      P: [i | ové (variant), ů, ům, e, i | ové (variant), ích, i | ema (colloquial)]
    derives: {woman: {change: [before-kyně], add: kyně, paradigm: růže}}
    examples:
      soudce woman: {S3: soudci, P1: soudci, woman: soudkyně}

  Purkyně:
    like: masculine-animate
    symbol: NMPurkyne
    closed: yes
    fits: ně
    suffixes:
      S: [ně, ně, ňovi, ně, ně, ňovi, něm]
      P: [ňové, ňů, ňům, ně, ňové, ních, ni]
    derives: {possessive: {add: ňův}, ová: {add: ňová}}
    examples:
      Purkyně possessive: {S7: Purkyněm, possessive: Purkyňův}

  # Foreign types

  # Soft in the singular, mostly hard in the plural.
  Klaus:
    like: masculine-animate
    symbol: NMKlaus
    fits: "[szx]"
    suffixes:
      S: ["", e, ovi | i (variant), e, i, ovi | i (variant), em]
      P: [ové, ů, ům, y | e (variant), ové, ech | ích (variant), y | i (variant)]
    examples:
      Klaus ová: {S2: Klause, S5: Klausi, ová: Klausová}

  génius:
    like: masculine-animate
    symbol: NMGenius
    fits: "[ie]us"
    suffixes:
      S: [us, a, ovi | u (variant), a, e, ovi | u (variant), em]
      P: [ové, ů, ům, e, ové, ích, i]
    examples:
      génius: {S2: génia, P6: géniích}

  Antonio:
    like: génius
    symbol: NMAntonio
    fits: "[ie]o"
    suffixes: {S1: o, S5: o}
    examples:
      Antonio: {S2: Antonia}

  # The nominative has an ending that the other cases drop.
  Kristus:
    like: masculine-animate
    symbol: NMKristus
    fits: <consonant>us
    alternations: [vocative, vocative-ře, ích-after-velar, palatalize]
    suffixes:
      S: [us, a, ovi | u (variant), a, e, ovi | u (variant), em]
      P: [ové, ů, ům, y, ové, ech, y]
    options:
      plural-i: {suffixes: {P1: i, P5: i}}
    examples:
      Kristus possessive: {S2: Krista, possessive: Kristův}
      dinosaurus plural-i: {P1: dinosauři}

  Sokrates:
    like: Kristus
    symbol: NMSokrates
    fits: <consonant>es
    suffixes: {S1: es}
    options: {plural-i: "-"}
    examples:
      Sokrates: {S2: Sokrata}

  Sókratés:
    like: Sokrates
    symbol: NMSokratesLong
    fits: <consonant>és
    suffixes: {S1: és}
    examples:
      Sókratés: {S2: Sókrata}

  Pythagoras:
    like: Sokrates
    symbol: NMPythagoras
    fits: as
    suffixes: {S1: as}
    examples:
      Pythagoras: {S2: Pythagora}

  Ptolemaios:
    like: Sokrates
    symbol: NMPtolemaios
    fits: os
    suffixes: {S1: os}
    examples:
      Ptolemaios: {S2: Ptolemaia}

  Hugo:
    like: Sokrates
    symbol: NMHugo
    fits: <consonant>o
    alternations: [i-after-soft, ích-after-velar, palatalize, spelling]
    suffixes: {S1: o, S5: o}
    examples:
      Hugo: {S2: Huga, S5: Hugo}

  # A final e that is silent, or dropped, after a hard sound.
  Shakespeare:
    like: Sokrates
    symbol: NMShakespeare
    fits: <non-soft>e
    alternations: []
    suffixes:
      S: [e, a | ea (variant), ovi | u (variant) | eovi (variant), a | ea (variant), e, ovi | u (variant) | eovi (variant), em]
    options:
      # Where the e is heard, the name may also decline as Harry does.
      spoken-e:
        suffixes: {S2: a | eho (variant), S3: ovi | emu (variant), S4: a | eho (variant), S6: ovi | em (variant)}
    examples:
      Shakespeare: {S2: Shakespeara, S7: Shakespearem}
      Goethe spoken-e: {S2: Goetha}

  # A silent e after a soft sound.
  George:
    like: masculine-animate
    symbol: NMGeorge
    fits: "[cgsz]e"
    suffixes:
      S: [e, e | ea (variant), ovi | i (variant) | eovi (variant), e | ea (variant), i, ovi | i (variant) | eovi (variant), em]
      P: [ové, ů, ům, e, ové, ích, i]
    examples:
      George: {S2: George, S7: Georgem}

  # The whole name takes the endings of a pronoun.
  Harry:
    like: masculine-animate
    symbol: NMHarry
    fits: "[yieéí]"
    suffixes:
      S: ["", ho, mu, ho, "", m, m]
      P: [ové, ů, ům, e, ové, ích, i]
    derives: {possessive: "-"}
    examples:
      Harry: {S2: Harryho, S7: Harrym}
      Kennedy ová: {ová: Kennedyová}

  guru:
    like: masculine-animate
    symbol: NMGuru
    fits: "[uúó]"
    suffixes:
      S: ["", a, ovi, a, "", ovi, em]
      P: [ové, ů, ům, y, ové, ech, y]
    examples:
      guru: {S2: gurua}

  # Irregular families

  člověk:
    symbol: NMClovek
    closed: yes
    tag: NNM{number}{case}-----A----
    lemma: S1
    suffixes:
      S: [člověk, člověka, člověku | člověkovi (variant), člověka, člověče, člověku | člověkovi (variant), člověkem]
      P: [lidé | lidi (variant), lidí, lidem, lidi, lidé | lidi (variant), lidech, lidmi | lidma (colloquial)]
    examples:
      člověk: {P1: lidé}
      nadčlověk: {P7: nadlidmi}

  přítel:
    symbol: NMPritel
    closed: yes
    tag: NNM{number}{case}-----A----
    lemma: S1
    suffixes:
      S: [ítel, ítele, íteli | ítelovi (variant), ítele, íteli, íteli | ítelovi (variant), ítelem]
      P: [átelé, átel, átelům, átele, átelé, átelích, áteli | átelema (colloquial)]
    derives:
      possessive: {add: ítelův, paradigm: otcův}
    examples:
      přítel: {S5: příteli, P2: přátel}

  # Neuter in the plural.
  hrabě:
    symbol: NMHrabe
    closed: yes
    tag: NN{gender}{number}{case}-----A----
    lemma: MS1
    ending: [e, ě]
    alternations: [spelling]
    suffixes:
      MS: [ě, ěte, ěti, ěte, ě, ěti, ětem]
      NP: [ata, at, atům, ata, ata, atech, aty]
    examples:
      hrabě: {MS2: hraběte, NP1: hrabata}
      kníže: {MS2: knížete}
