// Gives typed values the meaning that the schema asks for, so a new key in the schema needs nothing here.
import * as z from 'zod';
import { describeIssue } from './issues.ts';
import { knownKey } from './keys.ts';
import { checkPath, PATH_MAPS } from './paths.ts';
import {
  meansNo,
  readBoolean,
  readDollars,
  readDuration,
  readNumber,
  readScore,
  readWeight,
  splitList,
  type TypedScalar,
} from './scalars.ts';
import { kebabCase, looseName, nearestName } from './spelling.ts';
import { inputError, quoted, type TypedEntry, type TypedValue } from './typed-value.ts';

/** The unit of a number, going by its key. */
const NUMBER_READERS: [RegExp, (scalar: TypedScalar) => number][] = [
  [/(timeout|time_limit)$/, readDuration],
  [/_score$/, readScore],
  [/(_usd|_per_1m)$/, readDollars],
  [/^(scoring|rubric\.weights)\./, readWeight],
];

type Schema = z.core.$ZodType;

/** The value in the schema's types, checked against it. `name` is the dotted key, and '' at the top. */
export function interpret(schema: Schema, value: TypedValue, name: string): unknown {
  if (schema instanceof z.ZodOptional) return interpret(schema.unwrap(), value, name);
  if (schema instanceof z.ZodUnion) return interpretUnion(schema.options, value, name);
  const result = convert(schema, value, name);
  const [issue] = z.safeParse(schema, result).error?.issues ?? [];
  if (issue !== undefined) throw describeIssue(issue, value, name);
  return result;
}

function convert(schema: Schema, value: TypedValue, name: string): unknown {
  if (schema instanceof z.ZodObject) return convertKnownKeys(schema.shape, value, name);
  if (schema instanceof z.ZodArray) return listItems(value, name).map((item) => interpret(schema.element, item, name));
  if (schema instanceof z.ZodRecord) {
    const { keyType, valueType } = schema;
    if (!(keyType instanceof z.ZodEnum)) return convertFreeKeys(valueType, value, name);
    return convertKnownKeys(Object.fromEntries(keyType.options.map((key) => [key, valueType])), value, name);
  }
  if (value.kind === 'list' || value.kind === 'map') {
    const remedy = 'Give one value. Text that holds ": " or starts with "[" or "{" needs quotes around it.';
    throw inputError(value.place, `${name} must be a single value, not a ${value.kind}`, remedy);
  }
  const scalar = { text: value.kind === 'text' ? value.text : '', name, place: value.place };
  if (schema instanceof z.ZodBoolean) return readBoolean(scalar);
  if (schema instanceof z.ZodEnum) return readChoice(scalar, schema.options.map(String));
  if (!(schema instanceof z.ZodNumber)) return name.endsWith('_commit') ? scalar.text.toLowerCase() : scalar.text;
  return (NUMBER_READERS.find(([keys]) => keys.test(name))?.[1] ?? readNumber)(scalar);
}

function interpretUnion(options: readonly Schema[], value: TypedValue, name: string): unknown {
  const definition = options.find((option) => option instanceof z.ZodObject);
  const plain = options.find((option) => option !== definition) ?? z.never();
  if (value.kind !== 'map' || definition === undefined) return interpret(plain, value, name);
  // `codex: gpt-5.4`, with a space after the colon, is a map to YAML and a name to its writer.
  const [only, ...others] = value.entries;
  const isName = only && others.length === 0 && nearestName(only.key, Object.keys(definition.shape)) === undefined;
  if (isName && only.value.kind === 'text' && /^\S+$/.test(only.value.text)) return `${only.key}:${only.value.text}`;
  return interpret(definition, value, name);
}

function readChoice({ text, name, place }: TypedScalar, choices: string[]): string {
  const wanted = choices.includes('off') && meansNo(text) ? 'off' : looseName(text);
  const choice = choices.find((candidate) => looseName(candidate) === wanted);
  if (choice !== undefined) return choice;
  const near = nearestName(text, choices);
  const remedy = `${near === undefined ? '' : `Did you mean ${near}? `}Choose from ${choices.join(', ')}.`;
  throw inputError(place, `${name} cannot be ${quoted(text)}`, remedy);
}

function listItems(value: TypedValue, name: string): TypedValue[] {
  const { place } = value;
  if (value.kind === 'map') throw inputError(place, `${name} must be a list, not a map`, 'Start each item with "- ".');
  const items = value.kind === 'list' ? value.items.filter(({ kind }) => kind !== 'empty') : [value];
  if (name.endsWith('.args')) {
    if (value.kind !== 'text' || !/[\s,]/.test(value.text)) return items;
    const cause = `${name} is ambiguous: ${quoted(value.text)} may be one argument or several`;
    throw inputError(place, cause, 'Write a list, such as [--effort, high].');
  }
  // A list's own items are taken whole, since a path or a name may hold a comma.
  return value.kind === 'text' ? splitList(value.text).map((text) => ({ place, kind: 'text', text })) : items;
}

function convertKnownKeys(shape: Record<string, Schema>, value: TypedValue, name: string): Record<string, unknown> {
  const keys = Object.keys(shape);
  const entries = distinctEntries(value, name, (entry) => knownKey(entry, keys, name));
  const result: Record<string, unknown> = {};
  for (const { key, value: item } of entries) {
    const isUnset = item.kind === 'empty' || (item.kind === 'text' && item.text.trim() === '');
    if (!isUnset) result[key] = interpret(shape[key] ?? z.never(), item, name === '' ? key : `${name}.${key}`);
  }
  return result;
}

function convertFreeKeys(schema: Schema, value: TypedValue, name: string): Record<string, unknown> {
  // Rules are named by us, in kebab-case. Every other free key is the user's own name or path.
  const entries = distinctEntries(value, name, ({ key }) => (name === 'rubric.rules' ? kebabCase(key) : key));
  if (PATH_MAPS.includes(name)) for (const entry of entries) checkPath(entry.key, entry.place, name);
  return Object.fromEntries(entries.map(({ key, value: item }) => [key, interpret(schema, item, `${name}.${key}`)]));
}

function distinctEntries(value: TypedValue, name: string, keyOf: (entry: TypedEntry) => string): TypedEntry[] {
  if (value.kind === 'empty') return [];
  if (value.kind !== 'map') {
    const cause = `${name || 'the file'} must be a map of keys to values, not ${value.kind === 'text' ? quoted(value.text) : 'a list'}`;
    throw inputError(value.place, cause, 'Write one "key: value" on each line, with a space after the colon.');
  }
  const entries = new Map<string, TypedEntry>();
  // Editors find a JSON file's schema by this key.
  for (const entry of value.entries.filter(({ key }) => name !== '' || key !== '$schema')) {
    const key = keyOf(entry);
    const first = entries.get(key);
    if (first)
      throw inputError(entry.place, `${quoted(key)} is set twice, first at ${first.place}`, 'Keep one of them.');
    entries.set(key, { ...entry, key });
  }
  return [...entries.values()];
}
