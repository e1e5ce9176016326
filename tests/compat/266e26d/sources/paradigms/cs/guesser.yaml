# How unknown words are taken apart, and which readings are rare.
version: 1

guesser:
  # An unknown word may be one of these followed by a known word.
  prefixes: [
    aero, agro, anti, arci, astro, audio, auto, bez, bio, celo, cyklo, čtyř, de, deseti, devíti,
    dis, dlouho, do, dvoj, dvou, eko, elektro, etno, euro, ex, extra, foto, geo, giga, hydro,
    hyper, imuno, info, infra, inter, jedno, jiho, kardio, kilo, kontra, krátko, krypto, kvazi,
    kyber, makro, malo, maxi, mega, meta, mezi, mikro, mili, mimo, mini, mnoho, mono, moto, multi,
    na, nad, nano, ne, neo, neuro, nízko, novo, ob, od, osmi, pa, para, pěti, po, pod, polo, poly,
    porno, post, pra, pre, pro, proti, pře, před, při, pseudo, psycho, půl, radio, re, retro, roz,
    samo, sebe, sedmi, semi, severo, socio, spolu, staro, sto, středo, sub, super, šesti, techno,
    tele, termo, top, trans, troj, tří, turbo, ultra, vele, velko, vice, více, video, vnitro, vše,
    vy, východo, vysoko, za, západo, znovu,
    # Hundreds, as cheques write them: třistapadesát.
    jednosto, dvěstě, třista, čtyřista, pětset, šestset, sedmset, osmset, devětset,
  ]
  # Patterns for a first part with digits or a hyphen: 25letý, česko-slovenský.
  first-parts: ['[0-9]+(,[0-9]+)?-?', '.+-']
  # The words that can follow either.
  compounds: "[NAVDC][NAGMCUBfipsemgnrv]"
  # Capitalized, these may be names too: Kovář, Svoboda.
  names: NN

# How many frequency classes rarer than its lemma a form is. Costs add up.
ranking:
  "[NA]???5": 3
  "[NA]???X": 2
  "N??[PX]": 1
  "N???[36]": 1
  Vi: 3
  "V[em]": 5
  "V[Bs]": 1
  "Vp?????2": 6
  AC: 1
  "?????????[23]": 1
  "??????????????[2345679]": 4
  # These order the readings of one form: nového is a thing's, mě an accusative, které a plural.
  "A?M": 1
  CrM: 1
  "P[PH]??2": 1
  "P[4DZ]FS[236]": 1
  P4N: 1
  PLMS4: 1
  "C???[3X]": 1

# yaml-language-server: $schema=../../paradigms.schema.json
