/*
 * tvar: morphological analysis, generation, tagging and inflection for Czech.
 *
 * Text       All strings, paths too, are UTF-8 and end with a zero byte. tvar keeps no pointer to
 *            a string that it was given.
 * Options    They are NULL, or an array of "name=value" strings that ends with NULL. Flags are
 *            "true" or "false". The last value of a name counts. An unknown name is an error.
 * Errors     A call that fails returns NULL. Unless `error` is NULL, each call sets `*error`: to
 *            NULL if it succeeds, and else to a new tvar_error. A NULL handle or string, or one
 *            that is not UTF-8, is such a failure. So is a panic, which never reaches the caller.
 *            Only running out of memory ends the process.
 * Ownership  Each handle that a call gives is yours: pass it once to its _free function, which
 *            also takes NULL. Handles may be freed in any order. A string that is read from a
 *            handle belongs to it, and lasts as long as it does.
 * Threads    Any number of threads may use a handle at once, as long as none is freeing it.
 * Stability  Later releases only add functions, options and error codes.
 * Licence    This header is under MIT OR Apache-2.0. A library with the default features holds
 *            data under the GPL; see NOTICE.md.
 */

#ifndef TVAR_H
#define TVAR_H

/* Generated from c/src by `cargo build` in c/. Do not edit. */

#include <stddef.h>

/**
 * The kinds of failure. Be ready for new ones.
 */
typedef enum tvar_code {
  /**
   * Nothing failed.
   */
  TVAR_OK = 0,
  /**
   * A handle or a string is NULL.
   */
  TVAR_ERROR_NULL = 1,
  /**
   * A string is not UTF-8.
   */
  TVAR_ERROR_UTF8 = 2,
  /**
   * An option is unknown, has a wrong value, or does not go with the others.
   */
  TVAR_ERROR_OPTION = 3,
  /**
   * Data, a lexicon, a tagset or a model is missing or has mistakes.
   */
  TVAR_ERROR_DATA = 4,
  /**
   * The tags asked for are malformed.
   */
  TVAR_ERROR_TAG = 5,
  /**
   * No word has the lemma, and none was guessed.
   */
  TVAR_ERROR_UNKNOWN_LEMMA = 6,
  /**
   * The word has no such form.
   */
  TVAR_ERROR_MISSING_FORM = 7,
  /**
   * The phrase cannot be inflected.
   */
  TVAR_ERROR_INFLECT = 8,
  /**
   * A bug in tvar. The handles can still be used.
   */
  TVAR_ERROR_INTERNAL = 9,
} tvar_code;

/**
 * Analyzes, generates, tags and inflects one language. Make one, and keep it.
 */
typedef struct tvar_analyzer tvar_analyzer;

/**
 * Why a call failed.
 */
typedef struct tvar_error tvar_error;

/**
 * What a call found: a list of items, numbered from 0. Each call says which fields its items have.
 * For any other field, for an index past the end and for a NULL result, an accessor gives NULL
 * or 0.
 */
typedef struct tvar_result tvar_result;

/**
 * Gives the keys under which a search engine should index a word, and look it up.
 */
typedef struct tvar_keys tvar_keys;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The library's release, such as "0.1.0". The string lasts forever.
 */
const char *tvar_version(void);

/**
 * Makes an analyzer. With no options it has the built-in Czech data.
 *
 *   language=CODE      "cs" by default, or the only language of the data
 *   data=PATH          a folder of sources or a compiled image, in place of the built-in data
 *   lexicon=PATH       a file of words that are laid over the data; may be repeated
 *   lexicon_text=TEXT  the lines of such a file; may be repeated
 *   guess=false        gives unknown words no readings, in place of those by analogy
 *   diacritics=loose   also finds words typed without accents; "strict" by default
 *   tagset=NAME        "pdt" by default, "pdt-c" or "brno", for the calls that name none
 *   model=PATH         a tagger's model from `tvar train`, in place of the built-in one
 */
struct tvar_analyzer *tvar_analyzer_new(const char *const *options, struct tvar_error **error);

/**
 * The code of the analyzer's language; NULL for NULL.
 */
const char *tvar_analyzer_language(const struct tvar_analyzer *analyzer);

/**
 * Frees an analyzer. The results and keys that were made with it stay valid.
 */
void tvar_analyzer_free(struct tvar_analyzer *analyzer);

/**
 * The kind of an error; TVAR_OK for NULL.
 */
enum tvar_code tvar_error_code(const struct tvar_error *error);

/**
 * Its cause and place in English, maybe on several lines; "" for NULL.
 */
const char *tvar_error_message(const struct tvar_error *error);

/**
 * Frees an error.
 */
void tvar_error_free(struct tvar_error *error);

/**
 * A phrase or a name in another case. Item 0 is the answer, and any others are its alternatives.
 *
 * Fields: text, gender, kind; for item 0 also doubt.
 *
 *   case=5           the case to put it in, by number or by name
 *   number=plural    by default the phrase keeps its own
 *   gender=feminine  the gender that it is known to have
 *   kind=person      what it is known to name: a person, a place or a thing
 *   from_case=2      the case that it is given in
 *   count=5          puts a number first, with which the phrase agrees
 *   words=true       spells numbers out
 *   preposition=v    puts a preposition first, in the form that the next word needs
 *   where=to         puts first the preposition that a place takes for "at", "to" or "from"
 *   given_name=Eva   the given name of the person whose name the phrase is
 *   surname=true     says that the phrase is a surname
 *   guess=false      leaves an uncertain phrase as it was given, with its doubt
 */
struct tvar_result *tvar_inflect(const struct tvar_analyzer *analyzer,
                                 const char *phrase,
                                 const char *const *options,
                                 struct tvar_error **error);

/**
 * Makes keys with an analyzer's words and settings, its `diacritics` too.
 *
 *   derivation=stem  "lemma" by default; "stem" in its place, or "root" beside it
 *   stop_words=drop  gives stop words no key; "keep" by default
 */
struct tvar_keys *tvar_keys_new(const struct tvar_analyzer *analyzer,
                                const char *const *options,
                                struct tvar_error **error);

/**
 * The keys of one word in lower case, the likeliest first. A document has the word if it has any
 * of them.
 *
 * Fields: text. It has no options yet.
 */
struct tvar_result *tvar_keys_of_word(const struct tvar_keys *keys,
                                      const char *word,
                                      const char *const *options,
                                      struct tvar_error **error);

/**
 * Frees keys.
 */
void tvar_keys_free(struct tvar_keys *keys);

/**
 * How many items there are.
 */
size_t tvar_result_count(const struct tvar_result *result);

/**
 * The item itself, which every call gives: a form, a lemma, a token, a phrase or a key.
 */
const char *tvar_result_text(const struct tvar_result *result, size_t index);

/**
 * The dictionary form.
 */
const char *tvar_result_lemma(const struct tvar_result *result, size_t index);

/**
 * The tag, in the tagset that was asked for.
 */
const char *tvar_result_tag(const struct tvar_result *result, size_t index);

/**
 * What the reading rests on: "lexicon", "rule" or "guess"; NULL for a word with no reading.
 */
const char *tvar_result_origin(const struct tvar_result *result, size_t index);

/**
 * The universal part of speech; NULL in a language with no valid mapping to UD.
 */
const char *tvar_result_upos(const struct tvar_result *result, size_t index);

/**
 * The UD features as CoNLL-U writes them: "Case=Dat|Gender=Fem|Number=Sing", or "_".
 */
const char *tvar_result_features(const struct tvar_result *result, size_t index);

/**
 * The gender that a phrase was read in: "masculine", "inanimate", "feminine" or "neuter".
 */
const char *tvar_result_gender(const struct tvar_result *result, size_t index);

/**
 * What a phrase was taken to name: "person", "place" or "thing".
 */
const char *tvar_result_kind(const struct tvar_result *result, size_t index);

/**
 * Why an inflection is not certain: "partial", "ambiguous" or "guess"; NULL if it is certain.
 */
const char *tvar_result_doubt(const struct tvar_result *result, size_t index);

/**
 * How likely a reading is out of context. One more means about ten times as common.
 */
double tvar_result_score(const struct tvar_result *result, size_t index);

/**
 * How sure the tagger is of a token's reading, from 0 to 1.
 */
double tvar_result_confidence(const struct tvar_result *result, size_t index);

/**
 * Where a token starts in the text, in bytes.
 */
size_t tvar_result_start(const struct tvar_result *result, size_t index);

/**
 * Where a token ends: the offset of the first byte after it.
 */
size_t tvar_result_end(const struct tvar_result *result, size_t index);

/**
 * The number of a token's sentence, from 1.
 */
size_t tvar_result_sentence(const struct tvar_result *result, size_t index);

/**
 * Frees a result, and all the strings that were read from it.
 */
void tvar_result_free(struct tvar_result *result);

/**
 * Each token of a text, with the one reading that fits its context. It needs a tagger's model.
 *
 * Fields: text, start, end, sentence, lemma, tag, origin, upos, features, score, confidence.
 * Options: tagset.
 */
struct tvar_result *tvar_tag(const struct tvar_analyzer *analyzer,
                             const char *text,
                             const char *const *options,
                             struct tvar_error **error);

/**
 * The lemma of each token of a text. The tagger chooses them, if the language has a model.
 *
 * Fields: text (the lemma), start, end, sentence, origin; from the tagger also confidence.
 * Options: context=true demands the tagger, and context=false does without it.
 */
struct tvar_result *tvar_lemmatize_text(const struct tvar_analyzer *analyzer,
                                        const char *text,
                                        const char *const *options,
                                        struct tvar_error **error);

/**
 * Every reading of one word, the likeliest first; none if it is unknown and not guessed.
 *
 * Fields: text (the form as the grammar spells it), lemma, tag, origin, upos, features, score.
 * Options: tagset.
 */
struct tvar_result *tvar_analyze(const struct tvar_analyzer *analyzer,
                                 const char *word,
                                 const char *const *options,
                                 struct tvar_error **error);

/**
 * One item: the likeliest lemma of one word, out of context. A word with no reading stays as it is.
 *
 * Fields: text, origin. It has no options yet.
 */
struct tvar_result *tvar_lemmatize(const struct tvar_analyzer *analyzer,
                                   const char *word,
                                   const char *const *options,
                                   struct tvar_error **error);

/**
 * As tvar_lemmatize, but one key for the words that a searcher takes for the same thing.
 */
struct tvar_result *tvar_stem(const struct tvar_analyzer *analyzer,
                              const char *word,
                              const char *const *options,
                              struct tvar_error **error);

/**
 * As tvar_lemmatize, but the lemma at the top of the word's family.
 */
struct tvar_result *tvar_root(const struct tvar_analyzer *analyzer,
                              const char *word,
                              const char *const *options,
                              struct tvar_error **error);

/**
 * The forms of a lemma that have the tags asked for, the standard ones first. `tags` is a tag, a
 * pattern such as "NN?S3", or UD features such as "Case=Dat|Number=Sing"; "" asks for all.
 *
 * Fields and options: those of tvar_analyze.
 */
struct tvar_result *tvar_generate(const struct tvar_analyzer *analyzer,
                                  const char *lemma,
                                  const char *tags,
                                  const char *const *options,
                                  struct tvar_error **error);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* TVAR_H */
