# Words made of other words: compounds, prefixed words, and words with a clitic. Model-labelled.
# These rules are tried only on a spelling that no simple word has.
version: 1

compounds:
  # zelen-o-fialový, modr-o-bíl-o-červený, česk-o-německý, modr-o-oký
  coordinated:
    first:
      - {tags: AANS1----1A----, drop: é, link: [o, o-], frequency: 4, repeats: yes}
    head: &adjective
      tags: ["AA[^X]??????1????[^8]", "Dg???????1"]
      bound: yes

  # tmavě-zelený, sociálně-ekonomický
  adverb-adjective:
    first:
      - {tags: Dg-------1A----, drop: ě, link: [ě, ě-], frequency: 4, repeats: yes}
    head: *adjective

  # světle-modrý, bledě-modrý, sytě-červený: the adverbs of shades, however rare they are alone.
  shade:
    first:
      - text: [bledě, blankytně, jasně, sytě, světle, temně, tmavě, zářivě]
        link: ["", "-"]
    head: *adjective

  # třiatřiceti-metrový, sto-dvaceti-pěti-letý, dvou-apůl-hodinový
  measure:
    first: &number
      - tags: [Cn-P2, Ca--2]
        text: [
          jedno, dvou, dvoj, tří, troj, čtyř, půl, čtvrt, jedenapůl, více, mnoho, sta, sto, tisíci,
          dvěstě, dvouset, třista, tříset, čtyřista, čtyřset, pětiset, šestiset, sedmiset, osmiset,
          devítiset,
        ]
        repeats: yes
      - {text: apůl, optional: yes}
    head: *adjective

  # 25-letý, 2,5-metrový
  digits:
    first:
      - {text: &digit [0, 1, 2, 3, 4, 5, 6, 7, 8, 9], link: ["", ",", "-"], optional: yes, repeats: yes}
      - {text: *digit, link: ["", "-"]}
    head: *adjective
    cost: 1

  # dvanácti-úhelník, třiceti-násobek
  counted:
    first: *number
    head: {tags: NN, lemmas: [boj, koruna, násobek, úhelník, válec]}

  # sto-padesát, dvěstě-třicátý, pětset-dvacetpět
  hundreds:
    first:
      - text: &hundreds [sto, jednosto, dvěstě, třista, čtyřista, pětset, šestset, sedmset, osmset, devětset]
    head:
      tags: &numeral ["C[lnrv]"]
      ends: [
        jeden, jedna, dva, tři, čtyři, pět, šest, sedm, osm, devět, deset, náct, cet, desát,
        první, druhý, třetí, čtvrtý, jedenkrát, dvakrát, třikrát, čtyřikrát,
      ]

  # tisíc-devětset-osmdesát, dva-tisíce-dvacátý
  thousands:
    first:
      - {tags: Cn-S1, text: [dva, tři, čtyři, sto], optional: yes}
      - {text: [tisíc, tisíce]}
      - {text: *hundreds, optional: yes}
    head:
      tags: *numeral
      ends: [
        jeden, jedna, dva, tři, čtyři, pět, šest, sedm, osm, devět, deset, náct, cet, desát,
        první, druhý, třetí, čtvrtý, sto, stě, sta, set, stý,
      ]

  # dvacet-tisíc, pětset-tisíc, dvacet-tisíckrát
  so-many-thousand:
    first:
      - {text: *hundreds, optional: yes}
      - {tags: Cn-S1, optional: yes}
    head: {tags: [ClXXX, Cv], lemmas: [tisíc, tisíckrát, milionkrát]}

  # dvou-tisící, pěti-miliontý, deseti-tisícina
  round-ordinal:
    first: *number
    head: {tags: "C[ry]", lemmas: [stý, tisící, miliontý, miliardtý, tisícina, miliontina]}

prefixations:
  # pra-pra-babička
  generations:
    prefixes: pra
    repeats: yes
    base:
      tags: [NN, AU]
      lemmas: [
        bába, babička, děd, děda, dědeček, neteř, předek, rodič, strýc, strýček, synovec, teta,
        vnouče, vnučka, vnuk,
      ]
    cost: 2

  # euro-matka, super-český, anti-anti-komunista. Shorter prefixes turn up by chance, and are left
  # to the guesser.
  combining:
    prefixes: [
      aero, agro, anti, arci, astro, audio, auto, bio, celo, cyklo, eko, elektro, etno, euro, extra,
      foto, geo, giga, hydro, hyper, imuno, info, infra, inter, jiho, kardio, kontra, krypto, kvazi,
      kyber, makro, maxi, mega, meta, mezi, mikro, mimo, mini, mono, moto, multi, nano, neo, neuro,
      polo, poly, porno, post, proti, pseudo, psycho, radio, retro, samo, sebe, semi, severo, socio,
      spolu, středo, super, techno, tele, termo, turbo, ultra, vele, velko, vice, video, vnitro,
      východo, západo, znovu,
    ]
    link: ["", "-"]
    repeats: yes
    base:
      tags: ["NN[MIFN][SPD][1234567]?????????[^8]", "A[AGU]????????????[^8]", Dg]

  # spolu-financovat, znovu-objevit. The aspect stays.
  verbal:
    prefixes: [spolu, znovu]
    base: {tags: "V[Bfps]"}

  # vy-googlovat, do-pře-kreslovat. The verb becomes perfective, so it has no present converb.
  perfective:
    prefixes: [do, na, od, po, pro, pře, při, roz, vy, za]
    repeats: yes
    base:
      tags: ["VB??????P", "V[fps]", "Vi????????????-", "AA???????1", NNN]
      ends: ovat
      shortest: 7
      features: {Aspect: Imp}
    features: {Aspect: Perf}

clitics:
  # knihu-s četl, dobře-s to řekl. The past participle has its own cells: dělalas.
  jsi:
    text: s
    host:
      # Forms with no ending are left out: next to -s they are nearly always foreign plurals.
      tags: [
        "NN[FN]S[123467]?????????[^8]", "NNMS[23467]?????????[^8]", "NNIS[2367]?????????[^8]",
        "NN?[PD][3467]?????????[^8]", "A[ACGU][^X]???????????[^8]", "P[^067HY]?????[^2]??????[^8]",
        "P6", "PP??[2347]??1", "PP?S[37]??3", "C[adlnoruvwz?]", "D[bg]?????-??????[^8]", "J,-------------", "V[fs]",
      ]
    sets: {reserve-2: s}
    cost: 6
    uncertain: yes
  # vždyť-s, snad-s, but not a-s
  jsi-after-particle:
    text: s
    host: {tags: ["TT????????????[^8]", "J^????????????[^8]"], shortest: 3}
    sets: {reserve-2: s}
    cost: 6
    uncertain: yes
  # je-li, přišel-li
  li:
    text: -li
    host: {tags: "V[Bp]"}
    sets: {reserve-2: l}
    cost: 1
  # dej-ž, pojďme-ž
  emphatic:
    text: ž
    host: {tags: "Vi????????????-"}
    sets: {variant: 3}
    cost: 6
    uncertain: yes

# yaml-language-server: $schema=../../paradigms.schema.json
