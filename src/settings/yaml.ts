import { isAlias, isMap, isNode, isScalar, isSeq, Lexer, LineCounter, parseDocument, type YAMLMap } from 'yaml';
import { MAX_FILE_BYTES } from './limits.ts';
import { inputError, quoted, type TypedEntry, type TypedValue } from './typed-value.ts';
import { syntaxError } from './yaml-errors.ts';

const MAX_TOKENS = 200_000;
const MAX_ALIASES = 1000;
const MAX_VALUES = 200_000;
const MAX_DEPTH = 20;
const NULL = /^(~|null|Null|NULL|)$/;

/** Reads YAML without giving any scalar a type, and bounds what aliases expand to. */
export function readYaml(text: string, fileName: string): TypedValue {
  refuseManyTokens(text, fileName);
  const lineCounter = new LineCounter();
  const placeAt = (offset: number): string => `${fileName}:${lineCounter.linePos(offset).line}`;
  // Duplicate keys are found later, when differently spelt ones can be found too.
  const document = parseDocument(text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false, lineCounter });
  const [error] = document.errors;
  if (error !== undefined) {
    const line = text.split('\n')[lineCounter.linePos(error.pos[0]).line - 1] ?? '';
    throw syntaxError(error, line, placeAt(error.pos[0]));
  }

  const used = { aliases: 0, values: 0, characters: 0 };
  const aliasTargets = new Map<unknown, unknown>();

  function convert(node: unknown, parentPlace: string, depth: number): TypedValue {
    const place = isNode(node) && node.range ? placeAt(node.range[0]) : parentPlace;
    if (depth > MAX_DEPTH) {
      throw inputError(place, `values or aliases are nested past the limit of ${MAX_DEPTH} levels`, 'Flatten them.');
    }
    if (++used.values > MAX_VALUES || used.aliases > MAX_ALIASES || used.characters > 2 * MAX_FILE_BYTES) {
      throw inputError(place, 'its YAML aliases expand past the limit', 'Write the values out, or use fewer aliases.');
    }
    if (isAlias(node)) {
      if (!aliasTargets.has(node)) {
        used.aliases += 1;
        aliasTargets.set(node, node.resolve(document));
      }
      const target = aliasTargets.get(node);
      if (target !== undefined) return convert(target, place, depth + 1);
      throw inputError(
        place,
        `${quoted(`*${node.source}`)} names no YAML anchor`,
        'If it is a glob, put it in quotes.',
      );
    }
    if (isNode(node) && node.tag !== undefined && !node.tag.startsWith('tag:yaml.org,2002:')) {
      throw inputError(place, `YAML reads ${quoted(node.tag)} as a tag and would drop it`, 'Put the value in quotes.');
    }
    if (isSeq(node)) return { place, kind: 'list', items: node.items.map((item) => convert(item, place, depth + 1)) };
    if (isMap(node)) return { place, kind: 'map', entries: convertEntries(node, place, depth + 1) };
    if (!isScalar(node)) return { place, kind: 'empty' };
    const scalar = node.source ?? '';
    used.characters += scalar.length;
    return node.type === 'PLAIN' && NULL.test(scalar)
      ? { place, kind: 'empty' }
      : { place, kind: 'text', text: scalar };
  }

  function convertEntries(map: YAMLMap, mapPlace: string, depth: number): TypedEntry[] {
    const entries = map.items.map((pair) => {
      const key = convert(pair.key, mapPlace, depth);
      const name = key.kind === 'text' ? key.text : isScalar(pair.key) && pair.key.source;
      if (!name) throw inputError(key.place, 'a key must be a name', 'Put quotes around text that holds braces.');
      return { key: name, place: key.place, value: convert(pair.value, key.place, depth) };
    });
    return withMergedKeys(entries);
  }

  return convert(document.contents, `${fileName}:1`, 0);
}

/** Expands `<<`. A map's own keys win, then the earlier source's. */
function withMergedKeys(entries: TypedEntry[]): TypedEntry[] {
  const merged = entries.filter(({ key }) => key !== '<<');
  const taken = new Set(merged.map(({ key }) => key));
  const sources = entries
    .filter(({ key }) => key === '<<')
    .flatMap(({ value }) => (value.kind === 'list' ? value.items : [value]));
  for (const source of sources) {
    if (source.kind !== 'map') throw inputError(source.place, '"<<" can only merge a map', 'Give it an alias of one.');
    for (const entry of source.entries) {
      if (!taken.has(entry.key)) merged.push(entry);
      taken.add(entry.key);
    }
  }
  return merged;
}

/** The parser keeps about a kilobyte for each token, so a file within the size limit could still fill memory. */
function refuseManyTokens(text: string, fileName: string): void {
  if (text.length < MAX_TOKENS) return;
  const tokens = new Lexer().lex(text);
  for (let count = 0; !tokens.next().done; count += 1) {
    if (count > MAX_TOKENS) {
      throw inputError(
        fileName,
        'it is past the limit of 200,000 YAML tokens',
        'Write long text as a block, after "|".',
      );
    }
  }
}
