# Slovak nouns. The cases run: nominative, genitive, dative, accusative, locative, instrumental.
version: 1

paradigms:
  chlap:
    symbol: SM
    tag: Sm{number}{case}--
    fits: <consonant>
    alternations: [palatalize, instrumental-ami, spelling]
    suffixes:
      s: ["", a, ovi, a, ovi, om]
      p: [i, ov, om, ov, och, mi]
    derives: &of-a-man
      possessive: {add: ov, paradigm: otcov, keeps: [NameType], cost: 4}
      ová: {add: ová, paradigm: Nováková, features: {NameType: Sur}, optional: yes}
    options:
      ia: {suffixes: {p1: ia}}
      ovia: {suffixes: {p1: ovia}}
      also-ami: {suffixes: {p6: mi | ami (variant)}}
    examples:
      vojak: {p1: vojaci, p6: vojakmi}
      učiteľ ia: {p1: učitelia}
      otec fleeting ovia: {s2: otca, p1: otcovia, p6: otcami}
  dedo:
    like: chlap
    fits: o
    suffixes: {s1: o, p1: ovia, p6: ami}
    options: {ia: "-", ovia: "-", also-ami: "-"}
    examples:
      dedo: {s2: deda, p1: dedovia}
  # In the plural, animals decline like things.
  had:
    like: chlap
    suffixes: {p1: y, p4: y}
    options:
      ia: "-"
      ovia: "-"
      also-personal: {suffixes: {p1: y | i (variant), p4: y | ov (variant)}}
    examples:
      had: {s4: hada, p4: hady}
  jeleň:
    like: had
    suffixes: {p1: e, p4: e}
    options:
      also-personal: {suffixes: {p1: e | i (variant), p4: e | ov (variant)}}
    examples:
      jeleň: {p1: jelene}
  hrdina:
    symbol: SMa
    tag: Sm{number}{case}--
    suffixes:
      s: [a, u, ovi, u, ovi, om]
      p: [ovia, ov, om, ov, och, ami]
    derives: *of-a-man
    options:
      i: {suffixes: {p1: i}}
    examples:
      hrdina: {s2: hrdinu, p1: hrdinovia}
      turista i: {p1: turisti}
  kuli:
    symbol: SMi
    tag: Sm{number}{case}--
    ending: ""
    fits: "[iy]"
    closed: yes
    suffixes:
      s: ["", ho, mu, ho, m, m]
      p: [ovia, ov, om, ov, och, ami]
    derives: *of-a-man
    examples:
      kuli: {s2: kuliho, p1: kuliovia}

  dub:
    symbol: SI
    tag: Si{number}{case}--
    fits: <consonant>
    alternations: [locative-u, instrumental-ami]
    suffixes:
      s: ["", a, u, "", e, om]
      p: [y, ov, om, y, och, mi]
    options:
      genitive-u: {suffixes: {s2: u}}
      genitive-a-u: {suffixes: {s2: a | u (variant)}}
      genitive-u-a: {suffixes: {s2: u | a (variant)}}
      locative-i: {suffixes: {s5: i}}
      also-ami: {suffixes: {p6: mi | ami (variant)}}
    examples:
      dub: {s5: dube, p6: dubmi}
      vlak genitive-u: {s2: vlaku, s5: vlaku}
      hotel locative-i: {s5: hoteli, p1: hotely}
  stroj:
    like: dub
    symbol: SIj
    fits: (<soft>|[lrszx]|ch)
    alternations: [instrumental-ami, spelling]
    suffixes: {s5: i, p1: e, p4: e}
    options: {locative-i: "-"}
    examples:
      stroj: {s5: stroji, p1: stroje}
      meter fleeting: {s5: metri, p1: metre, p6: metrami}
      oheň fleeting: {s2: ohňa, s5: ohni}

  žena:
    symbol: SF
    tag: Sf{number}{case}--
    fits: <consonant>a
    alternations: [insert, lengthen, rhythm]
    suffixes:
      s: [a, y, e, u, e, ou]
      p: [y, "", ám, y, ách, ami]
    derives:
      possessive: {add: in, paradigm: matkin, keeps: [NameType], optional: yes}
    examples:
      žena: {p2: žien, p3: ženám}
      matka possessive: {p2: matiek, possessive: matkin}
      otázka: {p2: otázok, p3: otázkam}
      záhrada: {p2: záhrad, p3: záhradám}
  ulica:
    like: žena
    symbol: SFc
    fits: (<soft>|[rsz])a
    alternations: [insert, lengthen, rhythm, after-j, spelling]
    suffixes:
      s: [a, e, i, u, i, ou]
      p: [e, "", iam, e, iach, ami]
    options:
      genitive-í: {suffixes: {p2: í}}
    examples:
      ulica: {p2: ulíc, p3: uliciam}
      vôňa genitive-í: {p2: vôní, p3: vôňam}
  funkcia:
    like: ulica
    fits: ia
    alternations: []
    suffixes: {p2: í, p3: ám, p5: ách}
    options: {genitive-í: "-"}
    examples:
      funkcia: {s3: funkcii, p2: funkcií}
  idea:
    like: funkcia
    fits: "[eou]a"
    suffixes: {s2: y, p1: y, p4: y}
    examples:
      idea: {s2: idey, s3: idei, p2: ideí}
  gazdiná:
    like: žena
    symbol: SFa
    fits: ná
    suffixes:
      s: [á, ej, ej, ú, ej, ou]
      p: [é, "", ám, é, ách, ami]
    examples:
      gazdiná: {s2: gazdinej, p2: gazdín}
  dlaň:
    symbol: SFn
    tag: Sf{number}{case}--
    fits: (<soft>|[lmprsvzx])
    alternations: [rhythm, after-j, spelling]
    suffixes:
      s: ["", e, i, "", i, ou]
      p: [e, í, iam, e, iach, ami]
    examples:
      dlaň: {s2: dlane, p3: dlaniam}
      báseň fleeting: {p2: básní, p3: básňam}
  kosť:
    like: dlaň
    symbol: SFt
    suffixes: {s2: i, p1: i, p4: i}
    examples:
      kosť: {s2: kosti, p6: kosťami}
  # The noun of an adjective, which can be negated.
  mladosť:
    like: kosť
    symbol: SFo
    closed: yes
    prefixes: [ne-kept]

  mesto:
    symbol: SN
    tag: Sn{number}{case}--
    alternations: [locative-u, insert, lengthen, rhythm]
    suffixes:
      s: [o, a, u, o, e, om]
      p: [á, "", ám, á, ách, ami]
    options:
      genitive-í: {suffixes: {p2: í}}
    examples:
      mesto: {p1: mestá, p2: miest}
      číslo: {p1: čísla, p2: čísel}
  múzeum:
    like: mesto
    suffixes: {s1: um, s4: um}
    examples:
      múzeum genitive-í: {s5: múzeu, p2: múzeí}
      centrum: {s5: centre, p2: centier}
  srdce:
    like: mesto
    symbol: SNc
    fits: (<soft>|[lr]|št)e
    alternations: [lengthen, rhythm, restore-hook]
    suffixes:
      s: [e, a, u, e, i, om]
      p: [ia, "", iam, ia, iach, ami]
    examples:
      srdce: {p1: srdcia, p2: sŕdc}
      pole genitive-í: {s2: poľa, p2: polí}
  # The rhythmic law does not reach this paradigm: lístie.
  vysvedčenie:
    symbol: SNie
    tag: Sn{number}{case}--
    suffixes:
      s: [ie, ia, iu, ie, í, ím]
      p: [ia, í, iam, ia, iach, iami]
    examples:
      lístie: {s2: lístia, s5: lístí}
  # The noun of a verb, which can be negated.
  robenie:
    like: vysvedčenie
    symbol: SNv
    closed: yes
    prefixes: [ne-kept]
  dievča:
    symbol: SNt
    tag: Sn{number}{case}--
    fits: (<soft>|[rs])a
    alternations: [rhythm, spelling]
    suffixes:
      s: [a, aťa, aťu, a, ati, aťom]
      p: [atá, iat, atám, atá, atách, atami]
    options:
      # A second plural.
      ence:
        suffixes:
          p1: atá | ence (variant)
          p2: iat | eniec (variant)
          p3: atám | encom (variant)
          p4: atá | ence (variant)
          p5: atách | encoch (variant)
          p6: atami | encami (variant)
    examples:
      dievča ence: {s2: dievčaťa, p2: dievčat}
      mača ence: {p2: mačiat}
  # After b, p, m and v the vowel is ä.
  žriebä:
    like: dievča
    symbol: SNta
    fits: "[bpmv]ä"
    suffixes:
      s: [ä, äťa, äťu, ä, äti, äťom]
      p: [ätá, ät, ätám, ätá, ätách, ätami]
    options: {ence: "-"}
    examples:
      holúbä: {s2: holúbäťa, p2: holúbät}
