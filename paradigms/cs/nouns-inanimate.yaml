# Masculine inanimate nouns. Where two endings compete, an option's name lists them, commoner first.
version: 1

paradigms:
  # Most words have only -u in the locative, so even hrad itself asks for its -ě.
  hrad:
    symbol: NI
    tag: NNI{number}{case}-----A----
    lemma: S1
    fits: <non-soft>
    alternations: [vocative, ích-after-velar, palatalize, spelling]
    suffixes:
      S: ["", u, u, "", e, u, em]
      P: [y, ů, ům, y, y, ech, y | ama (colloquial)]
    options:
      # A foreign -c that is read as k: Titanic, Titanicu.
      hard-c: {fits: c, suffixes: {S5: u, P6: ích}}
      genitive-a: {suffixes: {S2: a}}
      genitive-a-u: {suffixes: {S2: a | u (variant)}}
      genitive-u-a: {suffixes: {S2: u | a (variant)}}
      locative-ě-u: {suffixes: {S6: ě | u (variant)}}
      locative-u-ě: {suffixes: {S6: u | ě (variant)}}
      locative-ích-ách: {fits: <velar>, suffixes: {P6: ích | ách (variant)}}
      locative-ech-ích: {fits: "[lsz]", suffixes: {P6: ech | ích (variant)}}
    examples:
      hrad locative-ě-u: {S2: hradu, S6: hradě}
      problém: {S6: problému}
      případ locative-ě-u: {S6: případě}
      zámek fleeting-e: {S2: zámku, S5: zámku, P6: zámcích}
      kousek fleeting-e locative-ích-ách: {P6: kouscích}
      stůl short-stem locative-ě-u: {S2: stolu, S6: stole}
      leden fleeting-e genitive-a: {S2: ledna, S6: lednu}

  les:
    like: hrad
    symbol: NILes
    suffixes: {S2: a, S6: ě | u (variant)}
    options:
      genitive-a: "-"
      genitive-a-u: "-"
      genitive-u-a: "-"
      locative-ě-u: "-"
      locative-u-ě: "-"
      locative-ích-ách: "-"
    examples:
      les P6=lesích: {S2: lesa, S6: lese}
      ostrov: {S2: ostrova, S6: ostrově}

  stroj:
    symbol: NIStroj
    tag: NNI{number}{case}-----A----
    lemma: S1
    fits: (<soft>|[lsz]|[aeo]y|tch|sh)
    alternations: [spelling]
    suffixes:
      S: ["", e, i, "", i, i, em]
      P: [e, ů, ům, e, e, ích, i | ema (colloquial)]
    options:
      # An English -ch that is read as č.
      soft-ch: {fits: ch}
    examples:
      stroj: {S2: stroje}
      sandwich soft-ch: {S2: sandwiche}
      konec fleeting-e: {S2: konce}
      oheň fleeting-e: {S2: ohně, P2: ohňů}
      déšť short-stem: {S6: dešti}

  # Things that are named as men like soudce are: a guidebook, a program's wizard.
  průvodce:
    symbol: NIPruvodce
    closed: yes
    tag: NNI{number}{case}-----A----
    lemma: S1
    fits: ce
    suffixes:
      S: [e, e, i, e, e, i, em]
      P: [e, ů, ům, e, e, ích, i | ema (colloquial)]
    examples:
      průvodce: {S3: průvodci, P1: průvodce}

  # Old n-stems: soft or hard in the singular, hard in the plural.
  kámen:
    symbol: NIKamen
    tag: NNI{number}{case}-----A----
    lemma: S1
    fits: en
    suffixes:
      S: ["", e | u (variant), i | u (variant), "", i, i | u (variant), em]
      P: [y, ů, ům, y, y, ech, y | ama (colloquial)]
    examples:
      kámen short-stem: {S2: kamene, P1: kameny}
      pramen: {S6: prameni}

  den:
    symbol: NIDen
    closed: yes
    tag: NNI{number}{case}-----A----
    lemma: S1
    suffixes:
      S: [en, ne, ni | nu (variant), en, ni, ni | nu (variant) | ne (bookish), nem]
      P: [ny | ni (variant), nů | ní (variant), nům, ny | ni (variant), ny | ni (variant), nech, ny | nama (colloquial)]
    examples:
      den: {S2: dne, P2: dnů}

  # Foreign types

  cyklus:
    symbol: NICyklus
    tag: NNI{number}{case}-----A----
    lemma: S1
    fits: <consonant>us
    alternations: [vocative, ích-after-velar, palatalize]
    suffixes:
      S: [us, u, u, us, e, u, em]
      P: [y, ů, ům, y, y, ech, y]
    examples:
      cyklus: {S2: cyklu}
      organismus: {S2: organismu, P6: organismech}

  kosmos:
    like: cyklus
    symbol: NIKosmos
    fits: <consonant>os
    suffixes: {S1: os, S4: os}
    examples:
      kosmos: {S2: kosmu}

  diabetes:
    like: cyklus
    symbol: NIDiabetes
    fits: <consonant>es
    suffixes: {S1: es, S4: es}
    examples:
      diabetes: {S2: diabetu}

  rádius:
    like: cyklus
    symbol: NIRadius
    fits: "[ie]us"
    suffixes:
      S2: a | u (variant)
      P: [e, ů, ům, e, e, ích, i]
    examples:
      rádius: {S7: rádiem}

  # The final e is silent.
  software:
    like: cyklus
    symbol: NISoftware
    fits: (<non-soft>|[aei]c|qu)e
    alternations: []
    suffixes: {S1: e, S4: e}
    examples:
      software: {S2: softwaru}

  # Plural only

  šaty:
    symbol: NISaty
    tag: NNI{number}{case}-----A----
    lemma: P1
    fits: <non-soft>y
    alternations: [ích-after-velar, palatalize]
    suffixes:
      P: [y, ů, ům, y, y, ech, y | ama (colloquial)]
    options:
      locative-ách-ích: {fits: <velar>y, suffixes: {P6: ách | ích (variant)}}
    examples:
      šaty: {P2: šatů}
      tepláky locative-ách-ích: {P6: teplákách}

  peníze:
    symbol: NIPenize
    closed: yes
    tag: NNI{number}{case}-----A----
    lemma: P1
    suffixes:
      P: [íze, ěz, ězům, íze, íze, ězích, ězi | ězma (colloquial)]
    examples:
      peníze: {P2: peněz}

  # Place names keep the old genitive with no ending.
  Hradčany:
    like: šaty
    symbol: NIHradcany
    alternations: [ách-after-velar]
    suffixes: {P2: ""}
    examples:
      Hradčany: {P2: Hradčan, P6: Hradčanech}
      Louny: {P3: Lounům}

  Košíře:
    symbol: NIKosire
    tag: NNI{number}{case}-----A----
    lemma: P1
    fits: <soft>e
    suffixes:
      P: [e, "", ům, e, e, ích, i]
    examples:
      Košíře: {P2: Košíř, P6: Košířích}
