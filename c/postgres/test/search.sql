-- The extension as its users meet it, in UTF-8. It runs under ../with-server.
\ir prepare.sql

SELECT expect('a form finds another',
    to_tsvector('tvar', 'o matkách') @@ plainto_tsquery('tvar', 'matce'), true);
SELECT expect('another word', finds('tvar', 'o matkách', 'otec'), false);
SELECT expect('another stem', finds('tvar', 'Mluvili s lidmi', 'člověk'), true);
SELECT expect('a name without its capital', finds('tvar', 'Bydlí v Praze', 'praha'), true);
SELECT expect('capitals', finds('tvar', 'O MATKÁCH', 'matce'), true);
SELECT expect('Czech quotes', finds('tvar', 'o „matkách“', 'matce'), true);
SELECT expect('an unknown word', finds('tvar', 's brkotkami', 'brkotka'), true);
SELECT expect('a hyphenated name', finds('tvar', 'česko-německých vztahů', 'česko-německé'), true);
SELECT expect('a code', finds('tvar', 'Airbus A380 z roku 2005', 'a380 2005'), true);
SELECT expect('either lemma of an ambiguous word',
    finds('tvar', 'ženami', 'ženu') AND finds('tvar', 'hnali', 'ženu'), true);

-- Options
CREATE TEXT SEARCH CONFIGURATION own (COPY = tvar);
CREATE TEXT SEARCH DICTIONARY own (TEMPLATE = tvar);
ALTER TEXT SEARCH CONFIGURATION own ALTER MAPPING REPLACE tvar WITH own;

SELECT expect('a stop word', ts_lexize('tvar', 'nebo'), '{}');
SELECT expect('a stop word is kept', ts_lexize('own', 'nebo'), '{nebo}');

SELECT expect('lemmas', finds('own', 'po doručení', 'doručit'), false);
ALTER TEXT SEARCH DICTIONARY own (derivation = stem);
SELECT expect('stems', finds('own', 'po doručení', 'doručit'), true);
SELECT expect('stems are not roots', finds('own', 'obchod', 'důchod'), false);
ALTER TEXT SEARCH DICTIONARY own (derivation = root);
SELECT expect('roots', finds('own', 'učitelka', 'učit'), true);

ALTER TEXT SEARCH DICTIONARY own (derivation = lemma);
SELECT expect('strict accents', finds('own', 's přáteli', 'pritel'), false);
ALTER TEXT SEARCH DICTIONARY own (diacritics = loose);
SELECT expect('loose accents', finds('own', 's přáteli', 'pritel'), true);

\! echo 'brkotka žena fleeting-e' > "$TSEARCH_DATA/shop.tsv"
\! echo 'brkotka řěž' > "$TSEARCH_DATA/broken.tsv"
ALTER TEXT SEARCH DICTIONARY own (lexicon = shop);
SELECT expect('a lexicon', ts_lexize('own', 'brkotek'), '{brkotka}');

SELECT refuses('colour = red', 'unrecognized tvar parameter: "colour"');
SELECT refuses('data = ''/tmp''', 'unrecognized tvar parameter: "data"');
SELECT refuses('derivation = twig', 'must be lemma or stem or root, not `twig`');
SELECT refuses('language = xx', 'no language `xx`');
SELECT refuses('lexicon = absent', 'absent.tsv');
SELECT refuses('lexicon = broken', 'broken.tsv:1');
SELECT refuses('lexicon = ''../shop''', 'invalid text search configuration file name');

-- A GIN index, phrases and headlines
CREATE TABLE notes (
    id serial,
    body text,
    words tsvector GENERATED ALWAYS AS (to_tsvector('tvar', body)) STORED
);
INSERT INTO notes (body) VALUES
    ('Mluvili jsme o mladých matkách.'),
    ('Matka přivedla mladého psa.'),
    ('Psi štěkali na zahradě.');
INSERT INTO notes (body) SELECT 'Faktura číslo ' || n FROM generate_series(1, 2000) n;
CREATE INDEX notes_words ON notes USING gin (words);
ANALYZE notes;

CREATE FUNCTION hits(query tsquery) RETURNS int[]
    RETURN ARRAY(SELECT id FROM notes WHERE words @@ query ORDER BY id);

SET enable_seqscan = off;
DO $$
DECLARE plan text;
BEGIN
    EXPLAIN (FORMAT json) SELECT id FROM notes WHERE words @@ plainto_tsquery('tvar', 'matce')
        INTO plan;
    PERFORM expect('the index is used', plan LIKE '%notes_words%', true);
END $$;
SELECT expect('all words', hits(plainto_tsquery('tvar', 'mladá matka')), '{1,2}');
SELECT expect('a phrase', hits(phraseto_tsquery('tvar', 'mladá matka')), '{1}');
SELECT expect('its order', hits(phraseto_tsquery('tvar', 'matka mladá')), '{}');
SELECT expect('its stop word', hits(phraseto_tsquery('tvar', 'štěká na zahradu')), '{3}');
SELECT expect('a web search', hits(websearch_to_tsquery('tvar', 'pes -matka')), '{3}');
RESET enable_seqscan;

SELECT expect('a headline',
    ts_headline('tvar', 'Ženu viděli s matkami.', plainto_tsquery('tvar', 'žena matce')),
    '<b>Ženu</b> viděli s <b>matkami</b>.');
SELECT expect('a headline with a hyphen',
    ts_headline('tvar', 'o česko-německých vztazích', plainto_tsquery('tvar', 'německý')),
    'o česko-<b>německých</b> vztazích');

-- Parallel workers open the dictionary for themselves.
SET parallel_setup_cost = 0;
SET parallel_tuple_cost = 0;
SET min_parallel_table_scan_size = 0;
SET parallel_leader_participation = off;
SELECT expect('parallel workers', count(*), 2000)
    FROM notes WHERE to_tsvector('tvar', body) @@ plainto_tsquery('tvar', 'fakturami');

-- Odd input. A crash would end the connection, and so the test.
SELECT expect('no word', ts_lexize('tvar', ''), '{}');
SELECT expect('a huge word is passed on', ts_lexize('tvar', repeat('ž', 1000000)), NULL);
SELECT expect('a word at the limit keeps a sound lexeme',
        bool_and(vector::text::tsvector = vector AND length(vector) > 0), true)
    FROM generate_series(2036, 2042) n, to_tsvector('tvar', repeat('a', n) || 'ých') vector;
SELECT ts_lexize('own', repeat(piece, n) || 'dělatelnějšími')
    FROM unnest('{ne,nej,pra,polo,sto,á,-,1,İ,ẞ}'::text[]) piece, unnest('{1,30,600}'::int[]) n;
SELECT ts_lexize('own', chr(code)), to_tsvector('tvar', 'mat' || chr(code) || 'ce')
    FROM (SELECT generate_series(1, 900) UNION ALL SELECT generate_series(901, 1114111, 997)) c(code)
    WHERE code NOT BETWEEN 55296 AND 57343;

-- The owner of a database needs no superuser.
CREATE ROLE shopkeeper;
CREATE DATABASE shop OWNER shopkeeper;
\connect shop
SET ROLE shopkeeper;
\ir prepare.sql
SELECT expect('as an owner', finds('tvar', 'o matkách', 'matce'), true);
DROP EXTENSION tvar;
RESET ROLE;

\echo 'search.sql: every check passed'
