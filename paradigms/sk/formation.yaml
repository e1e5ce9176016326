# Words made of other words: compounds and prefixed words. Model-labelled.
# These rules are tried only on a spelling that no simple word has.
version: 1

compounds:
  # zelen-o-fialový, česk-o-poľský
  coordinated:
    first:
      - {tags: Ans11-, drop: é, link: [o, o-], frequency: 6, repeats: yes}
    head: &adjective {tags: ["A???1", "[GH]???-", "D???1"], shortest: 4, bound: yes}

  # päť-metrový, dvadsať-päť-ročný
  measure:
    first: &number
      - tags: Nns1--
        text: [jedno, dvoj, troj, štvor, pol, štvrť, viac, mnoho]
        repeats: yes
    head: *adjective

  # 25-ročný, 2,5-metrový
  digits:
    first:
      - {text: &digit [0, 1, 2, 3, 4, 5, 6, 7, 8, 9], link: ["", ",", "-"], optional: yes, repeats: yes}
      - {text: *digit, link: ["", "-"]}
    head: *adjective
    cost: 1

  # sto-dvadsať-päť, dvetisíc-tristo, dvadsať-krát
  numeral:
    first:
      - text: [
          dve, dva, tri, štyri, päť, šesť, sedem, osem, deväť, desať, jedenásť, dvanásť, trinásť, štrnásť,
          pätnásť, šestnásť, sedemnásť, osemnásť, devätnásť, dvadsať, tridsať, štyridsať, päťdesiat,
          šesťdesiat, sedemdesiat, osemdesiat, deväťdesiat, sto, tisíc,
        ]
        repeats: yes
    head: {tags: ["[NM]", D-----], lemmas: [
      jeden, dva, tri, štyri, päť, šesť, sedem, osem, deväť, desať, jedenásť, dvanásť, trinásť, štrnásť,
      pätnásť, šestnásť, sedemnásť, osemnásť, devätnásť, dvadsať, tridsať, štyridsať, päťdesiat,
      šesťdesiat, sedemdesiat, osemdesiat, deväťdesiat, sto, tisíc, prvý, druhý, tretí, štvrtý, piaty,
      šiesty, siedmy, ôsmy, deviaty, desiaty, dvadsiaty, tridsiaty, štyridsiaty, päťdesiaty, stý, tisíci,
    ], bound: yes}

prefixations:
  # pra-pra-babka
  generations:
    prefixes: pra
    repeats: yes
    base: {tags: "[SP]", lemmas: [babička, babka, dedo, dedko, otec, rodič, teta, vnúča, vnučka, vnuk]}
    cost: 2

  # euro-poslanec, super-rýchly. Shorter prefixes turn up by chance, and are left to the guesser.
  combining:
    prefixes: [
      aero, agro, anti, arci, astro, audio, auto, bio, celo, cyklo, eko, elektro, etno, euro, extra,
      foto, geo, giga, hydro, hyper, imuno, info, infra, inter, juho, kardio, kontra, krypto, kvázi,
      kyber, makro, maxi, medzi, mega, meta, mikro, mimo, mini, mono, moto, multi, nano, neo, neuro,
      polo, poly, post, proti, pseudo, psycho, rádio, retro, samo, seba, semi, severo, socio, spolu,
      stredo, super, techno, tele, termo, turbo, ultra, veľko, vice, video, vnútro, východo, západo,
      znovu,
    ]
    link: ["", "-"]
    repeats: yes
    base: {tags: ["[SAGH]", "D???[123]"], shortest: 4}

  # spolu-financovať, znovu-objaviť. The aspect stays.
  verbal:
    prefixes: [spolu, znovu]
    base: {tags: V}

  # vy-googlovať. The verb becomes perfective, so it has no active participle.
  perfective:
    prefixes: [do, na, od, po, pre, pri, roz, vy, za]
    base: {tags: ["V", "H", "Sn"], ends: ovať, shortest: 7, features: {Aspect: Imp}}
    features: {Aspect: Perf}
