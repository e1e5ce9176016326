/*
 * A text search template over tvar's C library: a word's lexemes are its keys.
 *
 * PostgreSQL leaves a function by a long jump when it meets an error. No Rust frame is on the stack
 * then, since tvar never calls back, and every handle hangs on the Dictionary, which frees them
 * when its memory context goes.
 */
#include "postgres.h"

#include <signal.h>

#include "catalog/namespace.h"
#include "commands/defrem.h"
#include "fmgr.h"
#include "lib/stringinfo.h"
#include "mb/pg_wchar.h"
#include "tsearch/ts_public.h"

#include "tvar.h"

#if PG_VERSION_NUM < 140000
#error "tvar needs PostgreSQL 14 or later"
#endif

PG_MODULE_MAGIC;
PG_FUNCTION_INFO_V1(tvar_dictionary_init);
PG_FUNCTION_INFO_V1(tvar_dictionary_lexize);

/* Room for the longest word or lexeme that a tsvector can hold, in any encoding. */
#define WORD_ROOM (MAXSTRLEN * MAX_CONVERSION_GROWTH + 1)

typedef struct {
    int from;
    int to;
    Oid function; /* InvalidOid if the text is UTF-8 on both sides. */
} Conversion;

typedef struct {
    tvar_analyzer *analyzer;
    tvar_keys *keys;
    tvar_result *last_result;
    tvar_error *last_error;
    Conversion to_utf8;
    Conversion from_utf8;
    MemoryContextCallback on_reset;
} Dictionary;

static void free_handles(void *argument)
{
    Dictionary *dictionary = argument;

    tvar_error_free(dictionary->last_error);
    tvar_result_free(dictionary->last_result);
    tvar_keys_free(dictionary->keys);
    tvar_analyzer_free(dictionary->analyzer);
}

/* SQL_ASCII says nothing of the bytes, so they are tried as UTF-8. */
static Conversion find_conversion(int from, int to)
{
    Conversion conversion = {from, to, InvalidOid};

    if (from == to || GetDatabaseEncoding() == PG_SQL_ASCII)
        return conversion;
    conversion.function = FindDefaultConversionProc(from, to);
    if (!OidIsValid(conversion.function))
        ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
                errmsg("tvar needs a conversion between %s and UTF8", GetDatabaseEncodingName()));
    return conversion;
}

/* Fills WORD_ROOM bytes at most. False if the text is too long, or the target lacks a letter. */
static bool convert(const Conversion *conversion, const char *source, size_t length, char *converted)
{
    if (length >= MAXSTRLEN)
        return false;
    if (!OidIsValid(conversion->function)) {
        memcpy(converted, source, length);
        converted[length] = '\0';
        return true;
    }
    return pg_do_encoding_conversion_buf(conversion->function, conversion->from, conversion->to,
                                         (unsigned char *) source, length,
                                         (unsigned char *) converted, WORD_ROOM, true) == length;
}

/* A message may quote a lexicon, whose letters the database may lack. Those become "?". */
static char *readable(const Dictionary *dictionary, const char *message)
{
    StringInfoData shown;
    char letter[WORD_ROOM];

    initStringInfo(&shown);
    while (*message) {
        int length = pg_utf_mblen((const unsigned char *) message);
        bool is_known = convert(&dictionary->from_utf8, message, length, letter);

        appendStringInfoString(&shown, is_known ? letter : "?");
        message += length;
    }
    return shown.data;
}

static void raise_last_error(const Dictionary *dictionary)
{
    tvar_code code = tvar_error_code(dictionary->last_error);

    ereport(ERROR,
            errcode(code == TVAR_ERROR_INTERNAL ? ERRCODE_INTERNAL_ERROR
                    : code == TVAR_ERROR_DATA   ? ERRCODE_CONFIG_FILE_ERROR
                                                : ERRCODE_INVALID_PARAMETER_VALUE),
            errmsg("tvar: %s", readable(dictionary, tvar_error_message(dictionary->last_error))));
}

static char *as_option(const char *name, const char *value)
{
    return psprintf("%s=%s", name, pg_server_to_any(value, strlen(value), PG_UTF8));
}

/*
 * Sorts the dictionary's options into the two lists of the C library. Any user may make a
 * dictionary, so none may name a path: a lexicon lies in tsearch_data, as other templates' files do.
 */
static void sort_options(List *options, const char **for_analyzer, const char **for_keys)
{
    ListCell *cell;

    foreach (cell, options) {
        DefElem *option = lfirst(cell);
        const char *name = option->defname;
        const char *value = defGetString(option);

        if (strcmp(name, "derivation") == 0 || strcmp(name, "stop_words") == 0)
            *for_keys++ = as_option(name, value);
        else if (strcmp(name, "diacritics") == 0 || strcmp(name, "language") == 0)
            *for_analyzer++ = as_option(name, value);
        else if (strcmp(name, "lexicon") == 0)
            *for_analyzer++ = psprintf("lexicon=%s", get_tsearch_config_filename(value, "tsv"));
        else
            ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                    errmsg("unrecognized tvar parameter: \"%s\"", name),
                    errhint("The parameters are derivation, diacritics, stop_words, language and "
                            "lexicon."));
    }
}

/* Compiling a lexicon may start threads, and the server's signal handlers must not run in those. */
static tvar_analyzer *new_analyzer(const char *const *options, tvar_error **error)
{
    sigset_t all, before;
    tvar_analyzer *analyzer;

    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    analyzer = tvar_analyzer_new(options, error);
    sigprocmask(SIG_SETMASK, &before, NULL);
    return analyzer;
}

Datum tvar_dictionary_init(PG_FUNCTION_ARGS)
{
    List *options = (List *) PG_GETARG_POINTER(0);
    const char **for_analyzer = palloc0((list_length(options) + 1) * sizeof(char *));
    const char **for_keys = palloc0((list_length(options) + 1) * sizeof(char *));
    Dictionary *dictionary = palloc0(sizeof(Dictionary));

    dictionary->on_reset.func = free_handles;
    dictionary->on_reset.arg = dictionary;
    MemoryContextRegisterResetCallback(CurrentMemoryContext, &dictionary->on_reset);

    dictionary->to_utf8 = find_conversion(GetDatabaseEncoding(), PG_UTF8);
    dictionary->from_utf8 = find_conversion(PG_UTF8, GetDatabaseEncoding());
    sort_options(options, for_analyzer, for_keys);
    dictionary->analyzer = new_analyzer(for_analyzer, &dictionary->last_error);
    if (dictionary->analyzer)
        dictionary->keys = tvar_keys_new(dictionary->analyzer, for_keys, &dictionary->last_error);
    if (!dictionary->keys)
        raise_last_error(dictionary);
    PG_RETURN_POINTER(dictionary);
}

/* No lexeme means a stop word. NULL passes the word on, if the database can hold none of its keys. */
static TSLexeme *as_lexemes(const Dictionary *dictionary, const tvar_result *keys)
{
    size_t count = tvar_result_count(keys);
    TSLexeme *lexemes = palloc0((count + 1) * sizeof(TSLexeme));
    int kept = 0;

    for (size_t index = 0; index < count; index++) {
        const char *key = tvar_result_text(keys, index);
        char lexeme[WORD_ROOM];

        if (!convert(&dictionary->from_utf8, key, strlen(key), lexeme) ||
            strlen(lexeme) >= MAXSTRLEN)
            continue;
        lexemes[kept].lexeme = pstrdup(lexeme);
        /* A query asks for any one variant, but for all the lexemes within it. */
        lexemes[kept].nvariant = kept + 1;
        kept++;
    }
    return count > 0 && kept == 0 ? NULL : lexemes;
}

Datum tvar_dictionary_lexize(PG_FUNCTION_ARGS)
{
    Dictionary *dictionary = (Dictionary *) PG_GETARG_POINTER(0);
    char word[WORD_ROOM];

    if (!convert(&dictionary->to_utf8, PG_GETARG_POINTER(1), PG_GETARG_INT32(2), word))
        PG_RETURN_POINTER(NULL);

    tvar_result_free(dictionary->last_result);
    tvar_error_free(dictionary->last_error);
    dictionary->last_result =
        tvar_keys_of_word(dictionary->keys, word, NULL, &dictionary->last_error);
    if (tvar_error_code(dictionary->last_error) == TVAR_ERROR_UTF8)
        PG_RETURN_POINTER(NULL);
    if (!dictionary->last_result)
        raise_last_error(dictionary);
    PG_RETURN_POINTER(as_lexemes(dictionary, dictionary->last_result));
}
