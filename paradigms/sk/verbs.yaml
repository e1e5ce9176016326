# The fourteen school paradigms of verbs. Roots that go their own way are in verbs-irregular.yaml, and
# the endings in verbs-common.yaml.
version: 1

sounds:
  # What stands before the r of brať, prať, drať, žrať and srať.
  before-root-r: [b, p, d, ž, s]

alternations:
  theme-á:
    - á → ia / <soft> + _           # vracať: vraciam
    # The suffix -áv- still shortens the ending where it has been shortened itself.
    - á → a / <long> <consonant> <consonant>* av + _  # získavať: získavam
  # The infinitive hides the last consonant of the root.
  root-consonant:
    - s → d / (vie|klá|pria) _ +    # viesť: viedol
    - s → t / (plie|mie|hnie|mia) _ +  # pliesť: plietol
    - s → st / rá _ +               # rásť: rástol
    - c → k / _ +                   # piecť: piekol
  shorten-root:
    - ia → ä / m _ t +              # miasť: mätiem
    - ia → a / _ <consonant> +      # triasť: trasiem
    - ie → e / _ <consonant> +      # niesť: nesiem
    - á → a / _ <consonant>* +      # rásť: rastiem
    - ý → y / _ <consonant> +       # hrýzť: hryziem
    - ĺ → l / _ <consonant> +       # tĺcť: tlčiem
  present-root:
    - r → er / <before-root-r> _ +  # brať: beriem
    - hn → žen / _ +                # hnať: ženiem
    - stl → stel / _ +              # stlať: steliem
  soften-velar:
    - k → č / _ +                   # piecť: pečiem
  soften-present:
    - sl → šl / _ +                 # poslať: pošlem
    - s → š / _ +                   # česať: češem
    - z → ž / _ +                   # mazať: mažem
    - k → č / _ +                   # plakať: plačem
    - ch → š / _ +                  # páchať: pášem
    - h → ž / _ +                   # luhať: lužem
    - t → c / _ +                   # šeptať: šepcem
    - dz → dž / _ +                 # hádzať: hádžem
    - d → dz / _ +                  # vládať: vládzem
  nasal-root:
    - ť → t / _ +                   # ťať: tnem

paradigms:
  chytať:
    like: sloveso
    symbol: V1
    ending: ať
    alternations: [rhythm, theme-á, spelling]
    parts:
      infinitive: a
      present: {endings: present-á}
      imperative: aj
      past: a
      converb: ajú
      participle: an
    options:
      # The long vowel is ia after a hard consonant too.
      iam: {parts: {present: {suffixes: {1s: iam, 2s: iaš, 3s: ia, 1p: iame, 2p: iate}}}}
    examples:
      chytať: {
        present.1s: chytám, present.3p: chytajú, imperative.2s: chytaj, past.fs: chytala,
        converb: chytajúc, active: chytajúci, passive: chytaný, noun: chytanie }
      čítať: {present.1s: čítam, present.3p: čítajú}
      voňať: {present.3s: vonia}
      merať iam: {present.1s: meriam}

  # The rhythmic law does not reach this paradigm: zmúdriem.
  rozumieť:
    like: sloveso
    symbol: V2
    ending: ieť
    alternations: []
    parts:
      infinitive: ie
      present: {endings: present-ie, suffixes: {3p: ejú}}
      imperative: ej
      past: e
      converb: ejú
      participle: en
    examples:
      rozumieť: {present.1s: rozumiem, present.3p: rozumejú, imperative.2s: rozumej, past.ms: rozumel}

  niesť:
    like: sloveso
    symbol: V3
    ending: ť
    fits: (ie[szc]|ias|[lpr]ás|ýz|ĺc)ť
    parts:
      root: {change: [root-consonant]}
      present: {change: [shorten-root, soften-velar], endings: present-ie}
      participle: {from: present, add: en}
    examples:
      niesť po-future: {
        present.1s: nesiem, present.3p: nesú, imperative.2s: nes, past.ms: niesol, past.fs: niesla,
        passive: nesený }
      viesť: {present.1s: vediem, imperative.2s: veď, past.ms: viedol}
      piecť: {present.3p: pečú, past.ms: piekol}
      rásť: {present.3s: rastie, imperative.2s: rasti}

  hynúť:
    like: sloveso
    symbol: V4
    ending: [úť, uť]
    fits: (<vowel>|[lr])n[úu]ť
    parts:
      infinitive: ú
      present: {endings: present-ie}
      past: u
      participle: ut
    examples:
      hynúť: {present.1s: hyniem, imperative.2s: hyň, past.ms: hynul, noun: hynutie}

  trieť:
    like: sloveso
    symbol: V5
    ending: ieť
    fits: <consonant>rieť
    alternations: []
    parts:
      infinitive: ie
      present: {endings: present-ie}
      past: e
      participle: et
    options:
      noun-enie: {derives: {noun: {from: root, add: enie}}}
    examples:
      trieť noun-enie: {present.3p: trú, imperative.2s: tri, past.ms: trel, passive: tretý, noun: trenie}

  brať:
    like: sloveso
    symbol: V6
    ending: ať
    fits: ([bpdžso]r|hn|stl)ať
    parts:
      infinitive: a
      present: {change: [present-root], endings: present-ie}
      past: a
      participle: an
    examples:
      brať: {present.1s: beriem, present.3p: berú, imperative.2s: ber, past.ms: bral}
      vyhnať perfective: {present.1s: vyženiem, imperative.2s: vyžeň}

  česať:
    like: sloveso
    symbol: V7
    ending: ať
    fits: "[szkhtdpbmvlnr]ať"
    parts:
      infinitive: a
      present: {change: [soften-present]}
      past: a
      participle: an
      second-present: {from: root, endings: present-á, register: variant, optional: yes}
      second-imperative: {from: root, add: aj, endings: imperative, register: variant, optional: yes,
        alternations: [imperative-cut]}
    options:
      # kývam beside kývem
      also-chytať: {with: [second-present, second-imperative]}
    examples:
      česať: {present.1s: češem, present.3p: češú, imperative.2s: češ, past.ms: česal}
      písať: {present.3p: píšu, active: píšuci}
      poslať perfective: {present.1s: pošlem, imperative.2s: pošli}

  žať:
    like: sloveso
    symbol: V8
    ending: ať
    fits: "[žčť]ať"
    parts:
      infinitive: a
      present: {change: [nasal-root], add: n}
      past: a
      participle: at
    examples:
      začať perfective: {present.1s: začnem, imperative.2s: začni, past.ms: začal, passive: začatý}

  chudnúť:
    like: sloveso
    symbol: V9
    ending: [núť, nuť]
    fits: <consonant>n[úu]ť
    parts:
      nasal: n
      infinitive: {from: nasal, add: ú}
      present: {from: nasal}
      participle: {from: nasal, add: ut}
    options:
      # The past keeps the n: usnul.
      nul: {parts: {past: {from: nasal, add: u}}}
    examples:
      chudnúť: {present.1s: chudnem, imperative.2s: chudni, past.ms: chudol, past.fs: chudla}
      vládnuť: {present.3p: vládnu, active: vládnuci}

  žuť:
    like: sloveso
    symbol: V10
    ending: ť
    fits: "[uiy]ť"
    parts:
      present: j
      participle: t
    examples:
      žuť: {present.1s: žujem, imperative.2s: žuj, past.ms: žul, passive: žutý}
      piť: {present.3p: pijú, noun: pitie}

  pracovať:
    like: sloveso
    symbol: V11
    ending: ovať
    parts:
      infinitive: ova
      present: uj
      past: ova
      participle: ovan
    examples:
      pracovať: {present.1s: pracujem, imperative.2s: pracuj, past.ms: pracoval, active: pracujúci}

  # Only í is shortened here: chválim, but chvália.
  robiť:
    like: sloveso
    symbol: V12
    ending: iť
    alternations: [rhythm-í]
    parts:
      infinitive: i
      present: {endings: present-í}
      past: i
      converb: ia
      participle: en
    examples:
      robiť: {present.1s: robím, imperative.2s: rob, past.ms: robil, active: robiaci, passive: robený}
      chváliť: {present.1s: chválim, present.3p: chvália, imperative.2s: chváľ}
      kresliť: {imperative.2p: kreslite}

  vidieť:
    like: robiť
    symbol: V13
    ending: ieť
    parts: {infinitive: ie, past: e}
    examples:
      vidieť: {present.1s: vidím, imperative.2s: viď, past.ms: videl, passive: videný}

  kričať:
    like: robiť
    symbol: V14
    ending: ať
    fits: ([čžšť]|sp)ať
    alternations: [rhythm-í, spelling]
    parts:
      infinitive: a
      imperative: {alternations: [imperative-cut, imperative-hook, spelling]}
      past: a
      participle: an
    examples:
      kričať: {present.1s: kričím, imperative.2s: krič, past.ms: kričal, noun: kričanie}
      spať: {present.3p: spia, imperative.2s: spi}
