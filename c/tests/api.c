/* The library as a C program meets it. .ci/c runs this under Valgrind, which finds any leak. */
#define _POSIX_C_SOURCE 200809L

#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tvar.h"

#define OPTIONS(...) ((const char *const[]){__VA_ARGS__, NULL})
#define LENGTH(array) (sizeof(array) / sizeof *(array))
#define CHECK(condition) record(condition, __LINE__, #condition)
#define SAME(found, wanted) record(is_same(found, wanted), __LINE__, found)
/* These two take a call that reports to `error`, and free what it made. */
#define GIVES(call, wanted) gives(call, wanted, __LINE__)
#define FAILS(call, code, words) fails((call) == NULL, code, words, __LINE__)

typedef tvar_result *Call(const tvar_analyzer *, const char *, const char *const *, tvar_error **);

static Call *const CALLS[] = {tvar_analyze, tvar_lemmatize,      tvar_stem,   tvar_root,
                              tvar_tag,     tvar_lemmatize_text, tvar_inflect};

static int passed, failed;
static tvar_analyzer *czech;
static tvar_error *error;

static void record(bool is_right, int line, const char *found)
{
    *(is_right ? &passed : &failed) += 1;
    if (!is_right)
        fprintf(stderr, "api.c:%d: %s\n", line, found ? found : "NULL");
}

static bool is_same(const char *found, const char *wanted)
{
    return found && strcmp(found, wanted) == 0;
}

static void gives(tvar_result *result, const char *wanted, int line)
{
    const char *text = tvar_result_text(result, 0);

    record(!error && is_same(text, wanted), line, error ? tvar_error_message(error) : text);
    tvar_result_free(result);
    tvar_error_free(error);
    error = NULL;
}

static void fails(bool is_null, tvar_code code, const char *words, int line)
{
    const char *message = tvar_error_message(error);

    record(is_null && tvar_error_code(error) == code && strstr(message, words), line, message);
    tvar_error_free(error);
    error = NULL;
}

static void words(void)
{
    tvar_result *readings = tvar_analyze(czech, "matce", NULL, NULL);

    CHECK(tvar_result_count(readings) == 2);
    SAME(tvar_result_text(readings, 0), "matce");
    SAME(tvar_result_lemma(readings, 0), "matka");
    SAME(tvar_result_tag(readings, 0), "NNFS3-----A----");
    SAME(tvar_result_tag(readings, 1), "NNFS6-----A----");
    SAME(tvar_result_origin(readings, 0), "lexicon");
    SAME(tvar_result_upos(readings, 0), "NOUN");
    CHECK(strstr(tvar_result_features(readings, 1), "Case=Loc|Gender=Fem|Number=Sing") != NULL);
    CHECK(tvar_result_score(readings, 0) > 0);
    CHECK(!tvar_result_doubt(readings, 0) && tvar_result_sentence(readings, 0) == 0);
    CHECK(!tvar_result_text(readings, 2) && !tvar_result_upos(readings, (size_t) -1));
    tvar_result_free(readings);

    readings = tvar_analyze(czech, "matce", OPTIONS("tagset=brno"), NULL);
    SAME(tvar_result_tag(readings, 0), "k1gFnSc3");
    tvar_result_free(readings);

    readings = tvar_lemmatize(czech, "brkotkami", NULL, NULL);
    SAME(tvar_result_origin(readings, 0), "guess");
    tvar_result_free(readings);

    GIVES(tvar_lemmatize(czech, " lidmi\n", NULL, &error), "člověk");
    GIVES(tvar_lemmatize(czech, "", NULL, &error), "");
    GIVES(tvar_stem(czech, "doručení", NULL, &error), "doručit");
    GIVES(tvar_root(czech, "učitelce", NULL, &error), "učit");
}

static void generation(void)
{
    GIVES(tvar_generate(czech, "matka", "NNFP2", NULL, &error), "matek");
    GIVES(tvar_generate(czech, "moucha", "Case=Dat|Number=Sing", NULL, &error), "mouše");
    GIVES(tvar_generate(czech, "matka", "k1gFnPc7", OPTIONS("tagset=brno"), &error), "matkami");
    FAILS(tvar_generate(czech, "matka", "NNFS9", NULL, &error), TVAR_ERROR_TAG, "9");
    FAILS(tvar_generate(czech, "nůžky", "NNFS1", NULL, &error), TVAR_ERROR_MISSING_FORM, "nůžky");
}

static void text(void)
{
    const char *text = "Šel domů. Mluvil o matce.";
    tvar_result *tokens = tvar_tag(czech, text, NULL, NULL);

    CHECK(tvar_result_count(tokens) == 7);
    SAME(tvar_result_text(tokens, 0), "Šel");
    SAME(tvar_result_lemma(tokens, 0), "jít");
    SAME(tvar_result_tag(tokens, 5), "NNFS6-----A----");
    SAME(text + tvar_result_start(tokens, 5), "matce.");
    SAME(text + tvar_result_end(tokens, 5), ".");
    CHECK(tvar_result_sentence(tokens, 2) == 1 && tvar_result_sentence(tokens, 3) == 2);
    CHECK(tvar_result_confidence(tokens, 5) > 0.5 && tvar_result_confidence(tokens, 5) <= 1);
    tvar_result_free(tokens);

    tokens = tvar_lemmatize_text(czech, text, NULL, NULL);
    SAME(tvar_result_text(tokens, 5), "matka");
    CHECK(tvar_result_confidence(tokens, 5) > 0);
    tvar_result_free(tokens);

    tokens = tvar_lemmatize_text(czech, text, OPTIONS("context=false"), NULL);
    SAME(tvar_result_text(tokens, 5), "matka");
    CHECK(tvar_result_confidence(tokens, 5) == 0);
    tvar_result_free(tokens);

    tokens = tvar_tag(czech, "", NULL, NULL);
    CHECK(tokens && tvar_result_count(tokens) == 0);
    tvar_result_free(tokens);
}

static void inflection(void)
{
    tvar_result *name = tvar_inflect(czech, "pan Svoboda", OPTIONS("case=5"), NULL);

    SAME(tvar_result_text(name, 0), "pane Svobodo");
    SAME(tvar_result_gender(name, 0), "masculine");
    SAME(tvar_result_kind(name, 0), "person");
    CHECK(tvar_result_count(name) == 1 && !tvar_result_doubt(name, 0));
    tvar_result_free(name);

    name = tvar_inflect(czech, "Nikola", OPTIONS("case=3", "guess=false"), NULL);
    SAME(tvar_result_text(name, 0), "Nikola");
    SAME(tvar_result_doubt(name, 0), "ambiguous");
    CHECK(tvar_result_count(name) > 1);
    tvar_result_free(name);

#define INFLECTS(phrase, wanted, ...) \
    GIVES(tvar_inflect(czech, phrase, OPTIONS(__VA_ARGS__), &error), wanted)
    INFLECTS("mladá matka", "mladých matek", "case=genitive", "number=plural");
    INFLECTS("Nikola", "Nikolovi", "case=3", "gender=masculine");
    INFLECTS("Petra", "Petrovi", "case=3", "from_case=2");
    INFLECTS("nová zpráva", "pěti novými zprávami", "case=7", "count=5", "words=true");
    INFLECTS("Vsetín", "ve Vsetíně", "case=6", "preposition=v", "kind=place");
    INFLECTS("Morava", "na Moravu", "where=to");
    INFLECTS("Kovář", "Kovář", "case=5", "given_name=Eva");
    INFLECTS("Svoboda", "Svoboda", "case=5", "gender=feminine", "surname=true");
    INFLECTS("matka", "matkou", "case=2", "case=7");
    FAILS(tvar_inflect(czech, "matka", OPTIONS("case=8"), &error), TVAR_ERROR_OPTION, "`8`");
    FAILS(tvar_inflect(czech, "nůžky", OPTIONS("case=2", "number=singular"), &error),
          TVAR_ERROR_INFLECT, "nůžky");
}

static void settings(void)
{
    tvar_analyzer *own = tvar_analyzer_new(
        OPTIONS("language=cs", "guess=false", "diacritics=loose", "tagset=brno"), NULL);
    tvar_result *readings = tvar_analyze(own, "brkotkami", NULL, NULL);

    SAME(tvar_analyzer_language(own), "cs");
    CHECK(readings && tvar_result_count(readings) == 0);
    tvar_result_free(readings);
    GIVES(tvar_lemmatize(own, "prateli", NULL, &error), "přítel");
    GIVES(tvar_lemmatize(own, "brkotkami", NULL, &error), "brkotkami");
    FAILS(tvar_generate(own, "brkotka", "", NULL, &error), TVAR_ERROR_UNKNOWN_LEMMA, "brkotka");

    /* A result outlives its analyzer, also in the fields that it works out when asked. */
    readings = tvar_analyze(own, "matce", NULL, NULL);
    tvar_analyzer_free(own);
    SAME(tvar_result_tag(readings, 0), "k1gFnSc3");
    SAME(tvar_result_upos(readings, 0), "NOUN");
    tvar_result_free(readings);

    FAILS(tvar_analyzer_new(OPTIONS("language=xx"), &error), TVAR_ERROR_DATA, "`xx`");
    FAILS(tvar_analyzer_new(OPTIONS("data=absent"), &error), TVAR_ERROR_DATA, "absent");
    FAILS(tvar_analyzer_new(OPTIONS("model=absent"), &error), TVAR_ERROR_DATA, "absent");
    FAILS(tvar_analyzer_new(OPTIONS("tagset=absent"), &error), TVAR_ERROR_DATA, "absent");
    FAILS(tvar_analyzer_new(OPTIONS("guess=maybe"), &error), TVAR_ERROR_OPTION, "true or false");
    FAILS(tvar_analyzer_new(OPTIONS("guess"), &error), TVAR_ERROR_OPTION, "=value");
    FAILS(tvar_analyzer_new(OPTIONS("colour=red"), &error), TVAR_ERROR_OPTION, "`colour`");
}

static void slovak(void)
{
    tvar_analyzer *analyzer = tvar_analyzer_new(OPTIONS("language=sk"), NULL);

    GIVES(tvar_lemmatize(analyzer, "ženám", NULL, &error), "žena");
    GIVES(tvar_generate(analyzer, "žena", "Case=Gen|Number=Plur", NULL, &error), "žien");
    tvar_analyzer_free(analyzer);
}

static void lexicons(void)
{
    const char line[] = "vrzotka žena fleeting-e\n";
    char option[] = "lexicon=/tmp/tvar-lexicon-XXXXXX";
    char *path = strchr(option, '/');
    int file = mkstemp(path);
    tvar_analyzer *own;

    CHECK(write(file, line, strlen(line)) > 0 && close(file) == 0);
    own = tvar_analyzer_new(
        OPTIONS(option, "lexicon_text=brkotka žena fleeting-e", "guess=false"), NULL);
    unlink(path);
    GIVES(tvar_lemmatize(own, "vrzotek", NULL, &error), "vrzotka");
    GIVES(tvar_lemmatize(own, "brkotek", NULL, &error), "brkotka");
    tvar_analyzer_free(own);
    FAILS(tvar_analyzer_new(OPTIONS(option), &error), TVAR_ERROR_DATA, path);
}

/* A folder of sources for one word of English, with no tagger and no mapping to UD. */
static void own_data(void)
{
    tvar_analyzer *english = tvar_analyzer_new(OPTIONS("data=tests/english"), NULL);
    tvar_result *readings = tvar_analyze(english, "dogs", NULL, NULL);

    SAME(tvar_analyzer_language(english), "en");
    SAME(tvar_result_tag(readings, 0), "NP");
    CHECK(!tvar_result_upos(readings, 0));
    tvar_result_free(readings);
    GIVES(tvar_lemmatize_text(english, "dogs bark", NULL, &error), "dog");
    FAILS(tvar_tag(english, "dogs bark", NULL, &error), TVAR_ERROR_DATA, "model");
    tvar_analyzer_free(english);
}

static void search_keys(void)
{
    tvar_analyzer *loose = tvar_analyzer_new(OPTIONS("diacritics=loose"), NULL);
    tvar_keys *lemmas = tvar_keys_new(loose, NULL, NULL);
    tvar_keys *stems = tvar_keys_new(czech, OPTIONS("derivation=stem", "stop_words=drop"), NULL);
    tvar_result *none = tvar_keys_of_word(stems, "nebo", NULL, NULL);

    tvar_analyzer_free(loose);
    GIVES(tvar_keys_of_word(lemmas, "Praze", NULL, &error), "praha");
    GIVES(tvar_keys_of_word(lemmas, "prateli", NULL, &error), "přítel");
    GIVES(tvar_keys_of_word(lemmas, "nebo", NULL, &error), "nebo");
    GIVES(tvar_keys_of_word(stems, "doručení", NULL, &error), "doručit");
    CHECK(none && tvar_result_count(none) == 0);
    FAILS(tvar_keys_of_word(stems, NULL, NULL, &error), TVAR_ERROR_NULL, "word");
    FAILS(tvar_keys_of_word(stems, "\xff", NULL, &error), TVAR_ERROR_UTF8, "word");
    FAILS(tvar_keys_new(czech, OPTIONS("derivation=twig"), &error), TVAR_ERROR_OPTION, "`twig`");
    tvar_result_free(none);
    tvar_keys_free(lemmas);
    tvar_keys_free(stems);
}

static void bad_arguments(void)
{
    /* Windows-1250, a cut letter, an overlong one, and a surrogate. */
    const char *const not_utf8[] = {"mu\x9e", "mu\xc5", "mu\xc0\xaf", "mu\xed\xa0\x80"};

    for (size_t index = 0; index < LENGTH(CALLS); index++) {
        Call *call = CALLS[index];

        FAILS(call(NULL, "matka", NULL, &error), TVAR_ERROR_NULL, "handle");
        FAILS(call(czech, NULL, NULL, &error), TVAR_ERROR_NULL, "is NULL");
        FAILS(call(czech, "matka", OPTIONS("colour=red"), &error), TVAR_ERROR_OPTION, "`colour`");
        FAILS(call(czech, "matka", OPTIONS("\xff=1"), &error), TVAR_ERROR_UTF8, "option");
        for (size_t bad = 0; bad < LENGTH(not_utf8); bad++)
            FAILS(call(czech, not_utf8[bad], NULL, &error), TVAR_ERROR_UTF8, "at byte 2");
        CHECK(!call(NULL, NULL, NULL, NULL));
    }
    FAILS(tvar_generate(NULL, "matka", "", NULL, &error), TVAR_ERROR_NULL, "handle");
    FAILS(tvar_generate(czech, NULL, "", NULL, &error), TVAR_ERROR_NULL, "lemma");
    FAILS(tvar_generate(czech, "matka", NULL, NULL, &error), TVAR_ERROR_NULL, "tag");
    FAILS(tvar_generate(czech, "matka", "\xff", NULL, &error), TVAR_ERROR_UTF8, "tag");
    FAILS(tvar_keys_new(NULL, NULL, &error), TVAR_ERROR_NULL, "handle");
    FAILS(tvar_keys_of_word(NULL, "matka", NULL, &error), TVAR_ERROR_NULL, "handle");

    CHECK(tvar_result_count(NULL) == 0 && tvar_result_score(NULL, 0) == 0);
    CHECK(!tvar_result_text(NULL, 0) && !tvar_analyzer_language(NULL));
    CHECK(tvar_error_code(NULL) == TVAR_OK);
    SAME(tvar_error_message(NULL), "");
    tvar_analyzer_free(NULL);
    tvar_keys_free(NULL);
    tvar_result_free(NULL);
    tvar_error_free(NULL);
}

static void a_huge_word(void)
{
    enum { BYTES = 20000 };
    char *huge = memset(calloc(BYTES + 1, 1), 'x', BYTES);

    GIVES(tvar_lemmatize(czech, huge, NULL, &error), huge);
    FAILS(tvar_inflect(czech, huge, OPTIONS("case=2"), &error), TVAR_ERROR_INFLECT, "characters");
    free(huge);
}

/* Returns NULL if an answer was wrong. It has enough words for a cache to start. */
static void *lemmatize_many(void *analyzer)
{
    const char *const pairs[][2] = {{"matce", "matka"}, {"lidmi", "člověk"}, {"šel", "jít"}};
    bool is_right = true;

    for (size_t turn = 0; turn < 600; turn++) {
        const char *const *pair = pairs[turn % LENGTH(pairs)];
        tvar_result *lemma = tvar_lemmatize(analyzer, pair[0], NULL, NULL);

        is_right &= is_same(tvar_result_text(lemma, 0), pair[1]);
        tvar_result_free(lemma);
    }
    return is_right ? analyzer : NULL;
}

static void threads(void)
{
    pthread_t threads[4];

    for (size_t index = 0; index < LENGTH(threads); index++)
        CHECK(pthread_create(&threads[index], NULL, lemmatize_many, czech) == 0);
    for (size_t index = 0; index < LENGTH(threads); index++) {
        void *outcome = NULL;

        CHECK(pthread_join(threads[index], &outcome) == 0 && outcome);
    }
}

int main(int count, char **arguments)
{
    if (count != 2) {
        fprintf(stderr, "usage, in c/: api VERSION\n");
        return 2;
    }
    SAME(tvar_version(), arguments[1]);
    czech = tvar_analyzer_new(NULL, NULL);
    words();
    generation();
    text();
    inflection();
    settings();
    slovak();
    lexicons();
    own_data();
    search_keys();
    bad_arguments();
    a_huge_word();
    threads();
    tvar_analyzer_free(czech);
    printf("%d passed, %d failed\n", passed, failed);
    return failed > 0;
}
