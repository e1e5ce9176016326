-- Gives the current database the extension, and the functions that the tests are written in.
\set ON_ERROR_STOP on
\o /dev/null
SET client_min_messages = warning;

CREATE EXTENSION tvar;

CREATE FUNCTION expect(what text, actual anycompatible, wanted anycompatible) RETURNS void AS $$
BEGIN
    IF actual IS DISTINCT FROM wanted THEN
        RAISE '%: got %, wanted %', what, actual, wanted;
    END IF;
END $$ LANGUAGE plpgsql;

CREATE FUNCTION finds(configuration regconfig, document text, query text) RETURNS boolean
    RETURN to_tsvector(configuration, document) @@ plainto_tsquery(configuration, query);

CREATE FUNCTION refuses(options text, message text) RETURNS void AS $$
DECLARE complaint text := 'no error';
BEGIN
    BEGIN
        EXECUTE format('CREATE TEXT SEARCH DICTIONARY refused (TEMPLATE = tvar, %s)', options);
    EXCEPTION WHEN OTHERS THEN
        complaint := SQLERRM;
    END;
    PERFORM expect(complaint, strpos(complaint, message) > 0, true);
END $$ LANGUAGE plpgsql;
