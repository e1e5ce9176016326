# Adjectives. A cell is named by gender, number and case: FS3. FD7 is the dual, which agrees with
# rukama, nohama, očima and ušima.
version: 1

alternations:
  # The masculine animate plural.
  soften-before-í:
    - sk+í → št+í                   # český: čeští
    - ck+í → čt+í                   # anglický: angličtí
    - k+í → c+í                     # velký: velcí
    - ch+í → š+í                    # tichý: tiší
    - h+í → z+í                     # drahý: drazí
    - r+í → ř+í                     # dobrý: dobří
  soften-before-ější:
    - sk+ě → št+ě                   # lidský: lidštější
    - ck+ě → čt+ě                   # praktický: praktičtější
    - k+ě → č+e                     # hořký: hořčejší
    - ch+ě → š+e                    # plachý: plašejší
    - h+ě → ž+e                     # ubohý: ubožejší
    - r+ě → ř+e                     # chytrý: chytřejší
  # -eký, -oký and -ký drop out, and the other velars soften.
  soften-before-ší:
    - ek+š → +š                     # daleký: další
    - ok+š → +š                     # hluboký: hlubší
    - k+š → +š                      # sladký: sladší
    - ch+š → š+š                    # tichý: tišší
    - h+š → ž+š                     # drahý: dražší
  drop-k-before-čí:
    - k+č → +č                      # hezký: hezčí
  adverb-ending:
    - ě → y / sk + _                # český: česky
    - ě → y / ck + _                # praktický: prakticky
    - k+ě → c+e                     # hladký: hladce
    - ch+ě → š+e                    # tichý: tiše
    - h+ě → z+e                     # drahý: draze
    - r+ě → ř+e                     # chytrý: chytře
  short-form-e:
    - ∅ → e / <consonant> _ n + $   # schopný: schopen, but schopna

endings:
  hard-adjective:
    tag: AA{gender}{number}{case}----1A----
    prefixes: [ne]
    suffixes:
      MS: [ý | ej (colloquial), ého | ýho (colloquial), ému | ýmu (colloquial), ého | ýho (colloquial), ý | ej (colloquial), ém | ým (colloquial), ým]
      IS: [ý | ej (colloquial), ého | ýho (colloquial), ému | ýmu (colloquial), ý | ej (colloquial), ý | ej (colloquial), ém | ým (colloquial), ým]
      FS: [á, é | ý (colloquial), é | ý (colloquial), ou, á, é | ý (colloquial), ou]
      NS: [é | ý (colloquial), ého | ýho (colloquial), ému | ýmu (colloquial), é | ý (colloquial), é, ém | ým (colloquial), ým]
      MP: [í | ý (colloquial), ých | ejch (colloquial), ým | ejm (colloquial), é | ý (colloquial), í, ých | ejch (colloquial), ými | ýma (colloquial) | ejma (very-colloquial)]
      IP: [é | ý (colloquial), ých | ejch (colloquial), ým | ejm (colloquial), é | ý (colloquial), é, ých | ejch (colloquial), ými | ýma (colloquial) | ejma (very-colloquial)]
      FP: [é | ý (colloquial), ých | ejch (colloquial), ým | ejm (colloquial), é | ý (colloquial), é, ých | ejch (colloquial), ými | ýma (colloquial) | ejma (very-colloquial)]
      NP: [á | ý (colloquial), ých | ejch (colloquial), ým | ejm (colloquial), á | ý (colloquial), á, ých | ejch (colloquial), ými | ýma (colloquial) | ejma (very-colloquial)]
      FD7: ýma
  soft-adjective:
    tag: AA{gender}{number}{case}----1A----
    prefixes: [ne]
    suffixes:
      MS: [í, ího, ímu, ího, í, ím, ím]
      IS: [í, ího, ímu, í, í, ím, ím]
      FS: [í, í, í, í, í, í, í]
      NS: [í, ího, ímu, í, í, ím, ím]
      MP: [í, ích, ím, í, í, ích, ími | íma (colloquial)]
      IP: [í, ích, ím, í, í, ích, ími | íma (colloquial)]
      FP: [í, ích, ím, í, í, ích, ími | íma (colloquial)]
      NP: [í, ích, ím, í, í, ích, ími | íma (colloquial)]
      FD7: íma
  short-adjective:
    tag: AC{gender}{number}------A----
    prefixes: [ne]
    suffixes: {YS: "", QW: a, NS: o, MP: i, TP: y}

paradigms:
  # What hard and soft adjectives share. Each of these needs a licence on the lexicon line.
  adjective:
    template: yes
    symbol: A
    alternations: [soften-before-í, spelling]
    parts:
      comparative:
        add: ějš
        change: [soften-before-ější]
        endings: soft-adjective
        tag: AA{gender}{number}{case}----2A----
        prefixes: [nej, ne]
        optional: yes
      # The first half of česko-slovenský.
      compound: {tag: A2--------A----, suffixes: o, optional: yes}
    derives:
      adverb: {add: ě, change: [adverb-ending], paradigm: nově, optional: yes}
      ost: {add: ost, paradigm: kost negated, optional: yes}
    options:
      # The adverb has degrees too: rychle, rychleji, nejrychleji.
      graded-adverb:
        with: [adverb]
        derives: {adverb: {paradigm: nově comparative}}
      # Neither the adjective nor its derivatives take ne-.
      unnegated:
        without: [ne]
        derives: {adverb: {paradigm: nově -ne}, ost: {paradigm: kost}}

  mladý:
    like: adjective
    symbol: AH
    endings: hard-adjective
    lemma: MS1
    fits: <consonant>ý
    parts:
      # A second comparative beside the first: hustější and hustší.
      second-comparative:
        add: š
        change: [soften-before-ší]
        endings: soft-adjective
        tag: AA{gender}{number}{case}----2A----
        prefixes: [nej]
        register: variant
        optional: yes
      short: {endings: short-adjective, alternations: [short-form-e], optional: yes}
    options:
      # Adjectives compared with -ší or -čí have opposites of their own, so there is no nejnemladší.
      comparative-ší:
        with: [comparative]
        parts: {comparative: {add: š, change: [soften-before-ší], prefixes: [nej]}}
      # Only the impersonal form lives on: je nutno, je možno.
      short-neuter:
        with: [short]
        without: [short.YS, short.QW, short.MP, short.TP]
      comparative-čí:
        fits: ký
        with: [comparative]
        parts: {comparative: {add: č, change: [drop-k-before-čí], prefixes: [nej]}}
      # For the few that have no such opposite: nejnehezčí.
      negated-comparative: {parts: {comparative: {prefixes: [nej, ne]}}}
    examples:
      mladý comparative-ší short=mlád: {FS4: mladou, comparative.MS1: mladší, short.QW: mláda}
      český adverb compound: {MP1: čeští, adverb: česky, compound: česko}
      chytrý comparative graded-adverb ost: {MP1: chytří, comparative.MS1: chytřejší, adverb: chytře, ost: chytrost}
      lehký comparative-čí adverb: {MP1: lehcí, comparative.MS1: lehčí, adverb: lehce}
      nutný short-neuter: {short.NS: nutno}
      schopný short: {short.YS: schopen, short.MP: schopni}

  jarní:
    like: adjective
    symbol: AS
    endings: soft-adjective
    lemma: MS1
    fits: <consonant>í
    alternations: [spelling]
    examples:
      jarní: {MS2: jarního, FP7: jarními}
      moderní comparative adverb ost: {comparative.MS1: modernější, adverb: moderně, ost: modernost}

  # Verbs derive these two from their converbs.
  dělající:
    symbol: AG
    endings: soft-adjective
    tag: AG{gender}{number}{case}-----A----
    lemma: MS1
    fits: (ou|í)cí
    examples:
      dělající: {MS2: dělajícího}
  udělavší:
    symbol: AM
    endings: soft-adjective
    tag: AM{gender}{number}{case}-----A----
    lemma: MS1
    fits: <consonant>ší
    examples:
      udělavší: {MS3: udělavšímu}

  otcův:
    symbol: AUM
    tag: AU{gender}{number}{case}M---------
    lemma: MS1
    suffixes:
      MS: [ův, ova, ovu, ova, ův, ově | ovu (variant), ovým]
      IS: [ův, ova, ovu, ův, ův, ově | ovu (variant), ovým]
      FS: [ova, ovy, ově, ovu, ova, ově, ovou]
      NS: [ovo, ova, ovu, ovo, ovo, ově | ovu (variant), ovým]
      MP: [ovi, ových, ovým, ovy, ovi, ových, ovými | ovýma (colloquial)]
      IP: [ovy, ových, ovým, ovy, ovy, ových, ovými | ovýma (colloquial)]
      FP: [ovy, ových, ovým, ovy, ovy, ových, ovými | ovýma (colloquial)]
      NP: [ova, ových, ovým, ova, ova, ových, ovými | ovýma (colloquial)]
      FD7: ovýma
    examples:
      otcův: {FS3: otcově, MP1: otcovi}
  matčin:
    symbol: AUF
    tag: AU{gender}{number}{case}F---------
    lemma: MS1
    suffixes:
      MS: [in, ina, inu, ina, in, ině | inu (variant), iným]
      IS: [in, ina, inu, in, in, ině | inu (variant), iným]
      FS: [ina, iny, ině, inu, ina, ině, inou]
      NS: [ino, ina, inu, ino, ino, ině | inu (variant), iným]
      MP: [ini, iných, iným, iny, ini, iných, inými | inýma (colloquial)]
      IP: [iny, iných, iným, iny, iny, iných, inými | inýma (colloquial)]
      FP: [iny, iných, iným, iny, iny, iných, inými | inýma (colloquial)]
      NP: [ina, iných, iným, ina, ina, iných, inými | inýma (colloquial)]
      FD7: inýma
    examples:
      matčin: {FS3: matčině, NS1: matčino}

  # It has no long forms, and its vowel is short after ne-.
  rád:
    symbol: AC
    closed: yes
    ending: rád
    lemma: affirmative.YS
    parts:
      affirmative: {add: rád, endings: short-adjective, prefixes: []}
      negative: {add: nerad, endings: short-adjective, tag: "AC{gender}{number}------N----", prefixes: []}
    examples:
      rád: {affirmative.QW: ráda, negative.MP: neradi}

  khaki:
    symbol: AX
    closed: yes
    tag: AAXXX----1A----
    examples:
      khaki: {AAXXX----1A----: khaki}

# yaml-language-server: $schema=../../paradigms.schema.json
