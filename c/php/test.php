<?php

// Usage: php test.php PATH/TO/libtvar.so

declare(strict_types=1);

require __DIR__ . '/Tvar.php';

/** The code and the message of what a call throws. */
function failure(callable $call): string
{
    try {
        $call();
        return 'no failure';
    } catch (TvarException | ValueError $failure) {
        return "{$failure->getCode()} {$failure->getMessage()}";
    }
}

$tvar = new Tvar($argv[1]);
$lines = ['brkotka žena fleeting-e', 'vrzotka žena fleeting-e'];
$own = new Tvar($argv[1], lexicon_text: $lines, guess: false);
$token = $tvar->tag('Šel k matce.')[2];

$checks = [
    [array_column($tvar->analyze('matce'), 'tag'), ['NNFS3-----A----', 'NNFS6-----A----']],
    [$tvar->analyze('matce', tagset: 'brno')[0]['tag'], 'k1gFnSc3'],
    [$tvar->lemmatize('lidmi'), 'člověk'],
    [$tvar->stem('doručení'), 'doručit'],
    [$tvar->generate('matka', 'NNFP2')[0]['text'], 'matek'],
    [[$token['lemma'], $token['upos'], $token['start'], $token['end']], ['matka', 'NOUN', 7, 12]],
    [$tvar->inflect('pan Svoboda', case: 5), 'pane Svobodo'],
    [$tvar->inflect('nová zpráva', 7, count: 5, words: true), 'pěti novými zprávami'],
    [$tvar->inflect('Morava', where: 'to', gender: null), 'na Moravu'],
    [$tvar->inflection('Nikola', 3)['doubt'], 'ambiguous'],
    [[$own->lemmatize('brkotek'), $own->lemmatize('vrzotek')], ['brkotka', 'vrzotka']],
    [$own->analyze('škrkotkami'), []],
    [failure(fn () => $tvar->inflect('Nikola', 3, guess: false)), '8 uncertain: ambiguous'],
    [failure(fn () => $tvar->lemmatize("mu\x9e")), '2 the word is not UTF-8 at byte 2'],
    [failure(fn () => $tvar->tag("a\0b")), '0 the text has a zero byte'],
    [failure(fn () => new Tvar($argv[1], guess: 'no')), '3 `guess` must be true or false, not `no`'],
];

$failed = array_filter($checks, fn (array $check) => $check[0] !== $check[1]);
foreach ($failed as [$found, $wanted]) {
    echo 'got ', var_export($found, true), ', wanted ', var_export($wanted, true), "\n";
}
printf("%d passed, %d failed\n", count($checks) - count($failed), count($failed));
exit($failed ? 1 : 0);
