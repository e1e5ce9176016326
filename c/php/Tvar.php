<?php

declare(strict_types=1);

/** A failure, with tvar's message. Its code is a tvar_code of tvar.h. */
final class TvarException extends RuntimeException
{
}

/**
 * tvar's C library through FFI, for PHP 8.1 and later. Options are named arguments, as in tvar.h:
 *
 *     $tvar = new Tvar('/usr/local/lib/libtvar.so', lexicon: 'shop.tsv');
 *     echo $tvar->inflect('pan Svoboda', case: 5);
 */
final class Tvar
{
    private const INFLECT_ERROR = 8;
    private const READING = ['text', 'lemma', 'tag', 'origin', 'upos', 'features'];

    private FFI $library;
    private FFI\CData $analyzer;

    /** The header is tvar.h, which is looked for beside the library unless it is named. */
    public function __construct(string $library, ?string $header = null, mixed ...$options)
    {
        $header ??= dirname($library) . '/tvar.h';
        $source = @file_get_contents($header) ?: throw new TvarException("cannot read $header");
        // FFI has no preprocessor.
        $declarations = preg_replace('/^#ifdef __cplusplus.*?^#endif|^#[^\n]*/ms', '', $source);
        $this->library = FFI::cdef($declarations, $library);
        $this->analyzer = $this->call('tvar_analyzer_new', [], $options);
    }

    public function __destruct()
    {
        $this->library->tvar_analyzer_free($this->analyzer);
    }

    /** A copy would free the analyzer a second time. */
    private function __clone()
    {
    }

    /** Every reading of one word, the likeliest first. */
    public function analyze(string $word, mixed ...$options): array
    {
        return $this->items('tvar_analyze', [$word], $options, self::READING);
    }

    public function lemmatize(string $word): string
    {
        return $this->items('tvar_lemmatize', [$word], [], ['text'])[0]['text'];
    }

    public function stem(string $word): string
    {
        return $this->items('tvar_stem', [$word], [], ['text'])[0]['text'];
    }

    /** The forms of a lemma that have these tags, the standard ones first. */
    public function generate(string $lemma, string $tags = '', mixed ...$options): array
    {
        return $this->items('tvar_generate', [$lemma, $tags], $options, self::READING);
    }

    /** Each token with the reading that fits its context. Its start and end count bytes. */
    public function tag(string $text, mixed ...$options): array
    {
        $fields = [...self::READING, 'start', 'end', 'sentence', 'confidence'];
        return $this->items('tvar_tag', [$text], $options, $fields);
    }

    /** A phrase in another case. With `guess: false`, an uncertain one is an exception. */
    public function inflect(string $phrase, int|string|null $case = null, mixed ...$options): string
    {
        ['text' => $text, 'doubt' => $doubt] = $this->inflection($phrase, $case, ...$options);
        if ($doubt !== null && ($options['guess'] ?? true) === false) {
            throw new TvarException("uncertain: $doubt", self::INFLECT_ERROR);
        }
        return $text;
    }

    /** As inflect, with what was assumed, the doubt if there is one, and the alternatives. */
    public function inflection(string $phrase, int|string|null $case = null, mixed ...$options): array
    {
        $fields = ['text', 'gender', 'kind', 'doubt'];
        $items = $this->items('tvar_inflect', [$phrase], ['case' => $case] + $options, $fields);
        return $items[0] + ['alternatives' => array_slice($items, 1)];
    }

    private function items(string $function, array $texts, array $options, array $fields): array
    {
        $arguments = [$this->analyzer, ...array_map(self::withoutZero(...), $texts)];
        $result = $this->call($function, $arguments, $options);
        $items = [];
        for ($index = 0; $index < $this->library->tvar_result_count($result); $index++) {
            foreach ($fields as $field) {
                $items[$index][$field] = $this->library->{"tvar_result_$field"}($result, $index);
            }
        }
        $this->library->tvar_result_free($result);
        return $items;
    }

    private function call(string $function, array $arguments, array $options): FFI\CData
    {
        // The list only points to the strings, so they are kept until the call returns.
        $strings = $this->strings($options);
        $list = $this->library->new('const char *[' . (count($strings) + 1) . ']');
        foreach ($strings as $index => $string) {
            $list[$index] = $this->library->cast('char *', FFI::addr($string));
        }
        $error = $this->library->new('tvar_error *');
        $handle = $this->library->$function(...[...$arguments, $list, FFI::addr($error)]);
        if ($handle === null) {
            $message = $this->library->tvar_error_message($error);
            $code = $this->library->tvar_error_code($error);
            $this->library->tvar_error_free($error);
            throw new TvarException($message, $code);
        }
        return $handle;
    }

    /** Each option as a C string. A list repeats its name, and null leaves it out. */
    private function strings(array $options): array
    {
        $strings = [];
        foreach ($options as $name => $values) {
            foreach ((array) $values as $value) {
                $option = "$name=" . (is_bool($value) ? var_export($value, true) : $value);
                $string = $this->library->new('char[' . (strlen($option) + 1) . ']');
                FFI::memcpy($string, self::withoutZero($option), strlen($option));
                $strings[] = $string;
            }
        }
        return $strings;
    }

    /** C would take a zero byte for the end, and the rest would be lost. */
    private static function withoutZero(string $text): string
    {
        return str_contains($text, "\0") ? throw new ValueError('the text has a zero byte') : $text;
    }
}
