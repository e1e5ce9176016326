-- Databases that are not in UTF-8. It runs under ../with-server.
\set ON_ERROR_STOP on
CREATE DATABASE latin2 TEMPLATE template0 ENCODING LATIN2 LOCALE 'cs_CZ.ISO-8859-2';
CREATE DATABASE win1250 TEMPLATE template0 ENCODING WIN1250 LOCALE 'C';
CREATE DATABASE latin1 TEMPLATE template0 ENCODING LATIN1 LOCALE 'C';
CREATE DATABASE ascii TEMPLATE template0 ENCODING SQL_ASCII LOCALE 'C';

\connect latin2
\ir prepare.sql
SELECT expect('a search', finds('tvar', 'O ŽENÁCH a lidech', 'ženě člověk'), true);
SELECT expect('the bytes of a lexeme',
    convert_to((ts_lexize('tvar', 'ženami'))[1], 'LATIN2'), '\xbe656e61');
SELECT expect('a headline',
    ts_headline('tvar', 'Šli s přáteli.', plainto_tsquery('tvar', 'přítel')),
    'Šli s <b>přáteli</b>.');
SELECT refuses('derivation = kořen', 'not `kořen`');

\connect win1250
\ir prepare.sql
SELECT expect('the bytes of a lexeme',
    convert_to((ts_lexize('tvar', 'ženami'))[1], 'WIN1250'), '\x9e656e61');
SELECT expect('a byte that is no letter is passed on', ts_lexize('tvar', E'mat\x81ce'), NULL);

\connect latin1
\ir prepare.sql
SELECT expect('a lemma that it can hold', ts_lexize('tvar', 'matkách'), '{matka}');
SELECT expect('one that it cannot is passed on', ts_lexize('tvar', 'vozem'), NULL);
SELECT expect('and so the word stays', to_tsvector('tvar', 'vozem'), 'vozem:1');
\! echo 'brkotka řěž' > "$TSEARCH_DATA/foreign.tsv"
SELECT refuses('lexicon = ''foreign''', '`???`');

\connect ascii
\ir prepare.sql
SELECT expect('UTF-8 is understood', ts_lexize('tvar', 'ženami'), '{žena}');
SELECT expect('other bytes are passed on', ts_lexize('tvar', E'\xbeenami'), NULL);

\echo 'encodings.sql: every check passed'
