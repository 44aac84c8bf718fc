import { DIMENSIONS } from '../record/vocabulary.ts';
import { decodeText } from './decode.ts';
import { interpret } from './interpret.ts';
import { fileTooLarge, MAX_FILE_BYTES } from './limits.ts';
import { checkPath } from './paths.ts';
import { settingsSchema, taskFileSchema, type Settings, type TaskFile } from './schema.ts';
import { looseName } from './spelling.ts';
import { inputError, typedValue, type TypedValue } from './typed-value.ts';
import { readYaml } from './yaml.ts';

/** Told when a file's encoding had to be inferred. */
type Warn = (message: string) => void;

export function parseSettings(bytes: Uint8Array | string, fileName: string, warn?: Warn): Settings {
  return toSettings(readDocument(bytes, fileName, warn));
}

export function parseTaskFile(bytes: Uint8Array | string, fileName: string, warn?: Warn): TaskFile {
  const document = readDocument(bytes, fileName, warn);
  if (document.kind === 'empty') {
    throw inputError(fileName, 'the task file is empty', 'Run patchrace init NAME for a template.');
  }
  return checkWhole(taskFileSchema.parse(interpret(taskFileSchema, document, '')), document);
}

/** Settings from flags or inputs, as typed. `undefined` and `''` leave a key unset. */
export function settingsFromValues(values: Record<string, unknown>, origin: string): Settings {
  return toSettings(typedValue(values, origin));
}

function readDocument(bytes: Uint8Array | string, fileName: string, warn?: Warn): TypedValue {
  if (Buffer.byteLength(bytes) > MAX_FILE_BYTES) throw fileTooLarge(fileName);
  return readYaml(decodeText(bytes, fileName, warn), fileName);
}

function toSettings(document: TypedValue): Settings {
  return checkWhole(settingsSchema.parse(interpret(settingsSchema, document, '')), document);
}

/** The rules that no single value can break. */
function checkWhole<Result extends Settings>(settings: Result, document: TypedValue): Result {
  const placeOf = (name: string): string =>
    (document.kind === 'map' ? document.entries.find(({ key }) => looseName(key) === name) : undefined)?.place ??
    document.place;
  const { scoring, rubric, agents = [] } = settings;
  if (scoring !== undefined && !Object.values(scoring).some((weight) => weight > 0)) {
    throw inputError(
      placeOf('scoring'),
      'the scoring weights sum to 0',
      'Give at least one a weight, or remove scoring.',
    );
  }
  if (DIMENSIONS.every((dimension) => rubric?.weights?.[dimension] === 0)) {
    throw inputError(placeOf('rubric'), "the rubric's weights sum to 0", 'Give at least one dimension a weight.');
  }
  for (const agent of agents) {
    if (typeof agent === 'string') continue;
    for (const path of agent.remove_context ?? [])
      checkPath(path.replace(/\/$/, ''), placeOf('agents'), 'remove_context');
  }
  return settings;
}
