// Numbers, durations and switches as people type them. Each reader throws where the meaning is in doubt.
import { inputError, quoted } from './typed-value.ts';

/** A value, the key it belongs to, and where it was typed. */
export interface TypedScalar {
  text: string;
  name: string;
  place: string;
}

const YES = ['true', 'yes', 'y', 'on', '1'];
const NO = ['false', 'no', 'n', 'off', '0'];
const SECONDS_IN: [RegExp, number][] = [
  [/^(ms|msecs?|milliseconds?)$/, 0.001],
  [/^(s|secs?|seconds?)$/, 1],
  [/^(m|mins?|minutes?)$/, 60],
  [/^(h|hrs?|hours?)$/, 3600],
  [/^(d|days?)$/, 86_400],
];

export function meansNo(text: string): boolean {
  return NO.includes(text.trim().toLowerCase());
}

export function readBoolean({ text, name, place }: TypedScalar): boolean {
  if (meansNo(text)) return false;
  if (YES.includes(text.trim().toLowerCase())) return true;
  throw inputError(place, `${name} must be true or false, not ${quoted(text)}`, 'Write true, false, yes or no.');
}

export function readNumber(scalar: TypedScalar, digits = scalar.text): number {
  const { text, name, place } = scalar;
  const bare = digits.trim().replace(/(?<=\d)[_\s](?=\d{3}\b)/g, '');
  if (/^[1-9]\d{0,2},\d{3}$/.test(bare)) {
    throw inputError(
      place,
      `${name} is ambiguous: the comma in ${quoted(text)} may mark thousands or decimals`,
      `Write ${bare.replace(',', '')} or ${Number(bare.replace(',', '.'))}.`,
    );
  }
  if (/^[+-]?(\d+([.,]\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(bare)) return Number(bare.replace(',', '.'));
  throw inputError(place, `${name} must be a number, not ${quoted(text)}`, 'Write it in digits, such as 3 or 2.5.');
}

export function readDollars(scalar: TypedScalar): number {
  return readNumber(scalar, scalar.text.trim().replace(/^(US\$|USD|\$)|(USD|\$)$/i, ''));
}

export function readWeight(scalar: TypedScalar): number {
  return readNumber(scalar, scalar.text.trim().replace(/%$/, ''));
}

/** A score out of 100: `80`, `80%` or `80/100`. */
export function readScore(scalar: TypedScalar): number {
  const { text, name, place } = scalar;
  const digits = text.trim().replace(/(%|\/\s?100)$/, '');
  const score = readNumber(scalar, digits);
  if (score < 0 || score > 100) {
    throw inputError(place, `${name} must be from 0 to 100, not ${quoted(text)}`, 'The default is 80.');
  }
  if (score > 0 && score < 1 && digits === text.trim()) {
    throw inputError(
      place,
      `${name} is ambiguous: scores run from 0 to 100, and ${quoted(text)} looks like a fraction`,
      `Write ${Number((score * 100).toPrecision(12))}, or ${score}% if you mean it.`,
    );
  }
  return score;
}

/** Seconds, from `600`, `10m`, `1h 30m`, `10 minutes` or `00:10:00`. */
export function readDuration(scalar: TypedScalar): number {
  const { name, place } = scalar;
  const text = scalar.text.trim().toLowerCase();
  const remedy = 'Write seconds, or a time such as 90s, 10m or 1h30m.';
  if (/^\d+:\d\d$/.test(text)) {
    throw inputError(place, `${name} is ambiguous: ${quoted(text)} may be hours or minutes`, remedy);
  }
  if (/^\d+:\d\d:\d\d$/.test(text)) return text.split(':').reduce((total, part) => total * 60 + Number(part), 0);
  if (/^[+-]?[\d.,_\s]+(e[+-]?\d+)?$/.test(text)) return readNumber(scalar);

  const parts = [...text.matchAll(/([\d.,]+)\s*([a-z]+)\s*/gy)];
  const notDuration = inputError(place, `${name} must be a duration, not ${quoted(scalar.text)}`, remedy);
  if (parts.map(([part]) => part).join('') !== text) throw notDuration;
  return parts.reduce((total, [, amount = '', unit = '']) => {
    const seconds = SECONDS_IN.find(([names]) => names.test(unit))?.[1];
    if (seconds === undefined) throw notDuration;
    return total + readNumber(scalar, amount) * seconds;
  }, 0);
}

/** Splits at newlines and commas, but not at a comma inside a glob's braces. */
export function splitList(text: string): string[] {
  return (text.match(/(?:\{[^{}\n]*\}|[^,\n])+/g) ?? []).map((item) => item.trim()).filter((item) => item !== '');
}
