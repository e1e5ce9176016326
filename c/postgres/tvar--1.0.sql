\echo Use "CREATE EXTENSION tvar" to load this file. \quit

CREATE FUNCTION tvar_dictionary_init(internal) RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE C STRICT;

CREATE FUNCTION tvar_dictionary_lexize(internal, internal, internal, internal) RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE C STRICT;

CREATE TEXT SEARCH TEMPLATE tvar (INIT = tvar_dictionary_init, LEXIZE = tvar_dictionary_lexize);
COMMENT ON TEXT SEARCH TEMPLATE tvar IS 'lemmas, stems or roots from tvar';

CREATE TEXT SEARCH DICTIONARY tvar (TEMPLATE = tvar, stop_words = 'drop');
COMMENT ON TEXT SEARCH DICTIONARY tvar IS 'Czech lemmas, without stop words';

-- Numbers, addresses and whatever tvar passes on are kept as they are, in lower case.
CREATE TEXT SEARCH CONFIGURATION tvar (COPY = pg_catalog.simple);
ALTER TEXT SEARCH CONFIGURATION tvar
    ALTER MAPPING FOR asciiword, word, hword_asciipart, hword_part
    WITH tvar, pg_catalog.simple;

-- A hyphenated word is indexed by its parts alone. With a key for the whole too, it would take a
-- place of its own in a phrase, and "Frýdku-Místku" would be found only in that very form.
ALTER TEXT SEARCH CONFIGURATION tvar DROP MAPPING FOR asciihword, hword;
COMMENT ON TEXT SEARCH CONFIGURATION tvar IS 'configuration for Czech';

-- The server's parser cuts the words, and asks the locale what a letter is.
DO $$
BEGIN
    IF (SELECT datctype IN ('C', 'POSIX') FROM pg_catalog.pg_database
        WHERE datname = pg_catalog.current_database())
    THEN
        RAISE WARNING 'with LC_CTYPE "C", PostgreSQL cuts Czech text into words wrongly'
            USING HINT = 'Make the database with a locale such as cs_CZ.UTF-8 or C.UTF-8.';
    END IF;
END $$;
