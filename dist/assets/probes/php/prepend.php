<?php
// Runs before every PHP script. If that is PHPUnit, or a runner built on it, it is told to write JUnit XML for
// src/judge/runners/phpunit.ts, and a last line is added for what the XML does not say.

namespace Patchrace;

const RUNNER = '/^((simple-)?phpunit|pest|paratest)(-[\d.]+)?(\.phar|\.php)?$/';
const RUNS_NO_TESTS =
    '/^(-h$|--(help|list-|(check-|atleast-)?version|(generate|migrate|validate)-conf|warm-|check-php|init$))/';

function optionValue(array $arguments, string $names)
{
    foreach ($arguments as $index => $argument) {
        if (preg_match("/^(?:$names)(?:=(.*))?$/s", $argument, $match)) {
            return $match[1] ?? $arguments[$index + 1] ?? null;
        }
    }
    return null;
}

function withoutOption(array $arguments, string $name): array
{
    foreach (preg_grep("/^$name(=|$)/", $arguments) as $index => $argument) {
        unset($arguments[$index], $arguments[$argument === $name ? $index + 1 : $index]);
    }
    return array_values($arguments);
}

/** The folder of the XML configuration, and its text without comments. */
function configuration(array $arguments): array
{
    $named = optionValue($arguments, '-c|--configuration') ?? '.';
    $paths = [$named, "$named/phpunit.xml", "$named/phpunit.dist.xml", "$named/phpunit.xml.dist"];
    $path = in_array('--no-configuration', $arguments, true) ? false : current(array_filter($paths, 'is_file'));
    return $path ? [dirname($path), preg_replace('/<!--.*?-->/s', '', file_get_contents($path))] : ['.', ''];
}

/** PHPUnit writes one JUnit file, so the one that the project asked for becomes a copy. */
function wantedReport(array $arguments, string $folder, string $settings)
{
    $path = optionValue($arguments, '--log-junit');
    $configured = '/<(?:junit|log(?=[^>]*type=.junit))\b[^>]*\b(?:outputFile|target)=["\']([^"\']+)/';
    if ($path === null && !in_array('--no-logging', $arguments, true) && preg_match($configured, $settings, $match)) {
        $path = $match[1][0] === '/' ? $match[1] : "$folder/$match[1]";
    }
    return $path === null || preg_match('#^(/|\w+://)#', $path) ? $path : getcwd() . "/$path";
}

/** The kinds of result after which the run ends, such as `failure`. */
function stopsOn(array $arguments, string $settings): array
{
    preg_match_all('/--stop-on-(\w+)|\bstopOn(\w+)=["\']true/', implode(' ', $arguments) . " $settings", $matches);
    return array_values(array_map('strtolower', array_filter(array_merge($matches[1], $matches[2]))));
}

/** Files are loaded one by one before any test runs, so the last is the one that ended the process. */
function loadFailure()
{
    $hasStarted = preg_grep('/^PHPUnit.Framework.(TestResult|TestRunner(.TestRunner)?)$/', get_declared_classes());
    $files = preg_grep('#Test\.php$#', preg_grep('#/vendor/|/PHPUnit/#', get_included_files(), PREG_GREP_INVERT));
    if ($hasStarted || !$files) {
        return null;
    }
    $message = error_get_last()['message'] ?? 'The process ended while this file loaded.';
    return ['file' => end($files), 'message' => $message];
}

/** A runner that a test starts reports nothing. */
function hideFromChildren(string $folder)
{
    $path = implode(':', array_filter(explode(':', (string) getenv('PATH')), function ($entry) use ($folder) {
        return strpos($entry, $folder) !== 0;
    }));
    putenv('PATCHRACE_REPORTS');
    putenv("PATH=$path");
    unset($_SERVER['PATCHRACE_REPORTS'], $_ENV['PATCHRACE_REPORTS'], $_ENV['PATH']);
    $_SERVER['PATH'] = $path;
}

function observe(string $folder, string $program, array $arguments)
{
    is_dir("$folder/phpunit") || @mkdir("$folder/phpunit");
    $report = "$folder/phpunit/" . bin2hex(random_bytes(8));
    if (!@touch($report)) {
        return;
    }
    hideFromChildren($folder);
    list($settingsFolder, $settings) = configuration($arguments);
    $wanted = wantedReport($arguments, $settingsFolder, $settings);
    $stopsOn = stopsOn($arguments, $settings);
    require_once __DIR__ . '/selection.php';
    $kept = array_merge(selectingOptions($folder, $program, $arguments), withoutOption($arguments, '--log-junit'));
    $GLOBALS['argv'] = $_SERVER['argv'] = array_merge([$program, "--log-junit=$report"], $kept);
    $GLOBALS['argc'] = $_SERVER['argc'] = count($_SERVER['argv']);

    $process = getmypid();
    register_shutdown_function(function () use ($report, $wanted, $stopsOn, $process) {
        if (getmypid() !== $process) {
            return;
        }
        $xml = (string) file_get_contents($report);
        $note = ['stopsOn' => $stopsOn, 'loadFailure' => $xml === '' ? loadFailure() : null];
        file_put_contents($report, "\n" . json_encode($note, JSON_PARTIAL_OUTPUT_ON_ERROR), FILE_APPEND);
        if ($wanted !== null && $xml !== '') {
            strpos($wanted, '://') || is_dir(dirname($wanted)) || mkdir(dirname($wanted), 0777, true);
            file_put_contents($wanted, $xml);
        }
    });
}

/** The `auto_prepend_file` whose place this file took. */
function displacedFile(): string
{
    $found = '';
    $paths = explode(',', php_ini_loaded_file() . ',' . php_ini_scanned_files());
    foreach (array_filter(array_map('trim', $paths)) as $path) {
        $value = (@parse_ini_file($path) ?: [])['auto_prepend_file'] ?? null;
        $found = $value === null || basename($path) === 'patchrace.ini' ? $found : $value;
    }
    return $found;
}

if (
    PHP_SAPI === 'cli' &&
    getenv('PATCHRACE_REPORTS') &&
    preg_match(RUNNER, basename($_SERVER['argv'][0] ?? '')) &&
    !preg_grep(RUNS_NO_TESTS, $_SERVER['argv'])
) {
    observe(getenv('PATCHRACE_REPORTS'), $_SERVER['argv'][0], array_slice($_SERVER['argv'], 1));
}
if (displacedFile() !== '') {
    require displacedFile();
}
