<?php
// Turns the selection, as in ../selection.cjs, into options for PHPUnit. It loads every test file all the same.

namespace Patchrace;

/** Patterns for the names of a file's wanted tests. Null if its classes cannot be told. */
function namePatterns(string $file, array $titles)
{
    $source = file_get_contents($file);
    $patterns = [];
    foreach ($titles as $title) {
        if (!preg_match('/^([\w\\\\]+) > (\w+)/', $title, $match)) {
            return null;
        }
        // A test is skipped without those that it depends on, and a hook needs some test to run.
        $needsClass = preg_match('/@depends|Depends/', $source) || preg_match('/^(setUp|tearDown)/', $match[2]);
        $patterns[] = preg_quote("$match[1]::", '/') . ($needsClass ? '' : "$match[2]\\b");
    }
    if ($titles) {
        return $patterns;
    }
    preg_match_all('/\bclass\s+(\w+)/', $source, $classes);
    return $classes[1] ? ['(?:.*\\\\)?(?:' . implode('|', $classes[1]) . ')::'] : null;
}

function selectingOptions(string $folder, string $program, array $arguments): array
{
    $selection = is_file("$folder/selection.json") ? json_decode(file_get_contents("$folder/selection.json"), true) : null;
    // The runners that are built on PHPUnit have names and options of their own.
    if (!$selection || strpos(basename($program), 'phpunit') === false) {
        return [];
    }
    $patterns = [];
    foreach ($selection['tests'] as $file => $titles) {
        $patterns[] = substr($file, -4) === '.php' && is_file($file) ? namePatterns($file, $titles) : [];
    }
    if (in_array(null, $patterns, true) || optionValue($arguments, '--filter') !== null) {
        return ['--no-coverage'];
    }
    return ['--no-coverage', '--filter=/^(?:' . implode('|', array_merge(['$'], ...$patterns)) . ')/'];
}
