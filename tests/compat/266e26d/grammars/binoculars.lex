# A word and its pre-terminals.
Donald      NP
Daisy       NP
the         Det
a           Det
binoculars  N
duck        N V
saw         N V
watched     V
with        P
