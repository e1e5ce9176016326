# What happens where a noun's stem meets its ending. sounds.yaml says how to read a rule.
version: 1

sounds:
  non-soft: [<velar>, <labial>, <dental>, <liquid>, s, z, q, w, x]
  # In these the h is not heard, and only helps to spell another sound.
  foreign-h: [th, ph, sh]

alternations:
  # The spelling tells where these apply, so the paradigms list them.

  palatalize:
    - k+ě → c+e                         # matka: matce
    - ch+ě → š+e                        # moucha: mouše
    - th+ě → t+ě                        # Agatha: Agatě
    - h+ě → z+e                         # noha: noze
    - g+ě → z+e                         # liga: lize
    - r+ě → ř+e                         # sestra: sestře
    - k → c / _ + <soft-i>              # kluk: kluci
    - ch → š / _ + <soft-i>             # hoch: hoši
    - ∅ → ∅ / <foreign-h> + _ <soft-i>  # Smith: Smithi, with no change
    - h → z / _ + <soft-i>              # roh: rozích
    - g → z / _ + <soft-i>              # biolog: biolozích
    - r → ř / _ + i                     # bratr: bratři
  vocative:
    only: [S5]
    rules:
      - ∅ → ∅ / <foreign-h> + _ e   # Smith: Smithe, with no change
      - e → u / <velar> + _         # kluk: kluku; vrah: vrahu
  # Only after a consonant, so doktor has doktore. Things keep their r: metre.
  vocative-ře:
    only: [S5]
    rules:
      - r → ř / <consonant> _ + e   # bratr: bratře
  vocative-če:
    only: [S5]
    rules:
      - c → č / _ + e               # otec: otče
  ích-after-velar:
    - ∅ → ∅ / <foreign-h> + _ ech    # Smith: Smithech, with no change
    - ech → ích / <velar> + _        # kluk: klucích; vrah: vrazích
    - ech → ích / <soft> + _         # rikša: rikších
  ách-after-velar:
    - ech → ách / <velar> + _       # jablko: jablkách
  i-after-soft:
    - y → i / <soft> + _            # Dáša: Dáši
  e-after-vowel:
    - ě → e / <vowel> + _           # Marie: Marie, not Mariě
  # The hook that ě hid comes back.
  restore-hook:
    - d → ď / _ + a                 # hádě: háďata
    - t → ť / _ + a                 # kotě: koťata
    - n → ň / _ + a                 # štěně: štěňata
    - d → ď / _ + $                 # hýždě: hýžď
    - t → ť / _ + $                 # letiště: letišť
    - n → ň / _ + $                 # kuchyně: kuchyň
  soften-before-in:
    - k → č / _ +                   # matka: matčin
    - c → č / _ +                   # Alice: Aličin
    - ch → š / _ +                  # snacha: snašin
    - th → t / _ +                  # Agatha: Agatin
    - h → ž / _ +                   # Draha: Dražin
    - g → ž / _ +                   # Olga: Olžin
    - r → ř / _ +                   # sestra: sestřin
  adjectival-noun-plural:
    only: [P1, P5]
    rules:
      - sk → št / _ + í             # Jesenský: Jesenští
      - ck → čt / _ + í             # Palacký: Palačtí
      - k → c / _ + í               # Krátký: Krátcí
      - ch → š / _ + í              # Tichý: Tiší
      - h → z / _ + í               # Dlouhý: Dlouzí
      - r → ř / _ + í               # Mokrý: Mokří

  # The spelling does not tell where these apply, so a lexicon line names them.

  # An e parts the last two consonants where there is no ending, and drops out before one.
  fleeting-e:
    mark: e
    rules:
      - ď → dě / _ <consonant> + $             # loďka: loděk
      - ť → tě / _ <consonant> + $             # síťka: sítěk
      - ň → ně / _ <consonant> + $             # baňka: baněk
      - ∅ → e / <consonant> _ <consonant> + $  # matka: matek
      - dě → ď / _ <consonant> + <vowel>       # Luděk: Luďka
      - tě → ť / _ <consonant> + <vowel>       # Matěk: Maťka
      - ně → ň / _ <consonant> + <vowel>       # Zdeněk: Zdeňka
      - e → ∅ / _ <consonant> + <vowel>        # pes: psa
  # The last vowel of the stem is short in the genitive plural.
  shorten:
    mark: s
    only: [P2]
    rules:
      - á → a / _ <consonant>* +    # tráva: trav
      - ou → u / _ <consonant>* +   # louka: luk
      - í → i / _ <consonant>* +    # lípa: lip
      - é → e / _ <consonant>* +    # jméno: jmen
  # The vowel is long only where there is no ending.
  short-stem:
    mark: o
    rules:
      - ů → o / _ <consonant>* + <letter>     # stůl: stolu
      - á → a / _ <consonant>* + <letter>     # mráz: mrazu
      - á → a / _ <consonant>* en + <letter>  # kámen: kamene
      - é → e / _ <consonant>* + <letter>     # chléb: chleba
      - í → ě / _ <consonant>* + <letter>     # sníh: sněhu

# yaml-language-server: $schema=../../paradigms.schema.json
