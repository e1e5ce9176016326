# What happens where a noun's stem meets its ending.
version: 1

sounds:
  non-soft: [<velar>, <labial>, <dental>, l, r, s, z, q, w, x]

alternations:
  # The spelling tells where these apply, so the paradigms list them.

  # matka - matce, kluk - kluci, roh - rozích. The h of a foreign th is silent: Agatha - Agatě.
  palatalize:
    - k+ě → c+e
    - ch+ě → š+e
    - th+ě → t+ě
    - h+ě → z+e
    - g+ě → z+e
    - r+ě → ř+e
    - k → c / _ + [ií]
    - ch → š / _ + [ií]
    - h → z / [^tps] _ + [ií]
    - g → z / _ + [ií]
    - r → ř / _ + i
  # kluku, zámku
  vocative:
    only: [S5]
    rules:
      - e → u / ([kg]|[^tps]h) + _
  # bratře, but doktore. Things keep their r: metre.
  vocative-ře:
    only: [S5]
    rules:
      - r → ř / <consonant> _ + e
  # otče, chlapče
  vocative-če:
    only: [S5]
    rules:
      - c → č / _ + e
  # klucích, kolezích, rikších
  ích-after-velar:
    - ech → ích / ([kg]|[^tps]h|<soft>) + _
  # jablkách, rizikách
  ách-after-velar:
    - ech → ách / <velar> + _
  # Dáši, Ládi
  i-after-soft:
    - y → i / <soft> + _
  # Marie, kánoe
  e-after-vowel:
    - ě → e / <vowel> + _
  # The hook that ě hid comes back: kotě - koťata, letiště - letišť.
  restore-hook:
    - d → ď / _ + (a|$)
    - t → ť / _ + (a|$)
    - n → ň / _ + (a|$)
  # matčin, Olžin, sestřin, snašin
  soften-before-in:
    - k → č / _ +
    - c → č / _ +
    - ch → š / _ +
    - th → t / _ +
    - h → ž / _ +
    - g → ž / _ +
    - r → ř / _ +
  # Novotný - Novotní, Jesenský - Jesenští
  adjectival-noun-plural:
    only: [P1, P5]
    rules:
      - sk → št / _ + í
      - ck → čt / _ + í
      - k → c / _ + í
      - ch → š / _ + í
      - h → z / _ + í
      - r → ř / _ + í

  # The spelling does not tell where these apply, so a lexicon line names them.

  # matka - matek, loďka - loděk; pes - psa, Luděk - Luďka
  fleeting-e:
    mark: e
    rules:
      - ď → dě / _ <consonant> + $
      - ť → tě / _ <consonant> + $
      - ň → ně / _ <consonant> + $
      - ∅ → e / <consonant> _ <consonant> + $
      - dě → ď / _ <consonant> + <vowel>
      - tě → ť / _ <consonant> + <vowel>
      - ně → ň / _ <consonant> + <vowel>
      - e → ∅ / _ <consonant> + <vowel>
  # tráva - trav, louka - luk, lípa - lip, jméno - jmen
  shorten:
    mark: s
    only: [P2]
    rules:
      - á → a / _ <consonant>* +
      - ou → u / _ <consonant>* +
      - í → i / _ <consonant>* +
      - é → e / _ <consonant>* +
  # The vowel is long only where there is no ending: stůl - stolu, mráz - mrazu, sníh - sněhu.
  short-stem:
    mark: o
    rules:
      - ů → o / _ <consonant>* + .
      - á → a / _ <consonant>* (en)? + .
      - é → e / _ <consonant>* + .
      - í → ě / _ <consonant>* + .

# yaml-language-server: $schema=../../paradigms.schema.json
