import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  kebabCase,
  looseName,
  nearestName
} from "./chunk-C3IAPWYF.js";
import {
  settingsSchema,
  taskFileSchema
} from "./chunk-KO3JTEXM.js";
import {
  require_dist
} from "./chunk-CTFTGPLW.js";
import {
  ZodArray,
  ZodBoolean,
  ZodEnum,
  ZodNumber,
  ZodObject,
  ZodOptional,
  ZodRecord,
  ZodUnion,
  never,
  safeParse
} from "./chunk-KX7FDV7F.js";
import {
  DIMENSIONS,
  MAX_FILE_BYTES,
  decodeUtf16,
  fileTooLarge,
  inputError,
  meansNo,
  quoted,
  readBoolean,
  readDollars,
  readDuration,
  readNumber,
  readScore,
  readWeight,
  splitList,
  typedValue
} from "./chunk-MD3NMZMT.js";
import {
  __toESM
} from "./chunk-ZLRVVXF5.js";

// src/settings/decode.ts
import { isUtf8 } from "node:buffer";
var WINDOWS_1252 = "\u20AC\uFFFD\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\uFFFD\u017D\uFFFD\uFFFD\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\uFFFD\u017E\u0178";
var WESTERN = /^[ÀÁÂÃÄÅÆÇÈÉÊËÍÎÏÑÓÔÕÖØÚÛÜßàáâãäåæçèéêëìíîïñòóôõöøùúûüœ€£‘’“”„«»–—…•°±×µ§©®™¿¡\u00A0]{1,3}$/;
var SAVE_AS_UTF8 = "Save the file as UTF-8.";
function decodeText(input, fileName, warn) {
  const decoded = typeof input === "string" ? input : decodeUtf16(input) ?? decodeBytes(input, fileName, warn);
  if (decoded.includes("\0")) throw inputError(fileName, "it is not a text file in UTF-8 or UTF-16", SAVE_AS_UTF8);
  return decoded.replace(/^\uFEFF+/, "").replace(/\r+\n|\r/g, "\n");
}
function decodeBytes(bytes, fileName, warn) {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (isUtf8(buffer) || buffer.includes(0)) return buffer.toString();
  const lines = buffer.toString("latin1").split("\n");
  const decoded = lines.map((raw, index) => {
    const own = Buffer.from(raw, "latin1");
    if (isUtf8(own)) return own.toString();
    const line = raw.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 128));
    if (line.startsWith("#") || (line.match(new RegExp("\\P{ASCII}+", "gu")) ?? []).every((run) => WESTERN.test(run))) return line;
    throw inputError(
      `${fileName}:${index + 1}`,
      "this line is not UTF-8, and its code page cannot be told",
      SAVE_AS_UTF8
    );
  });
  warn?.(`${fileName} is not UTF-8 and was read as Windows-1252. ${SAVE_AS_UTF8}`);
  return decoded.join("\n");
}

// src/settings/issues.ts
function describeIssue(issue, value, name) {
  const [child] = issue.path;
  if (child !== void 0 && issue.code === "invalid_type") {
    const key = String(child);
    return inputError(
      value.place,
      `${key} is missing${name === "" ? "" : ` from ${name}`}`,
      `Add "${key}:" with a value.`
    );
  }
  const arrived = value.kind === "text" && value.text !== "" ? `, not ${quoted(value.text)}` : "";
  return inputError(
    value.place,
    `${name} ${requirement(issue, name)}${arrived}`,
    "Correct the value, or remove the key."
  );
}
function requirement(issue, name) {
  if (issue.code === "too_small") {
    if (issue.origin === "string") return "must not be empty";
    return `must be ${issue.inclusive ? "at least" : "more than"} ${issue.minimum}`;
  }
  if (issue.code === "too_big") return `must be at most ${issue.maximum}`;
  if (issue.code === "invalid_type" && issue.expected === "int") return "must be a whole number";
  if (name.endsWith("_commit")) return "must be a commit id of at least 7 hexadecimal digits";
  return `must be valid (${issue.message})`;
}

// src/settings/keys.ts
var ALIASES = new Map(
  Object.entries({
    tests_pass: "tests",
    verify_passed: "verify",
    exit_clean: "exit",
    lint_clean: "lint",
    wall_time: "time",
    lines_changed: "lines",
    maintainer_min_score: "min_score"
  }).map(([alias, key]) => [looseName(alias), key])
);
function knownKey({ key, place }, keys, parent) {
  const spelt = (candidates, name) => candidates.find((candidate) => looseName(candidate) === looseName(name));
  const known = spelt(keys, key) ?? spelt(keys, ALIASES.get(looseName(key)) ?? key);
  if (known !== void 0) return known;
  const cause = `unknown key ${quoted(key)}${parent === "" ? "" : ` in ${parent}`}`;
  if (spelt(Object.keys(taskFileSchema.shape), key) !== void 0) {
    const remedy = parent === "" ? "It belongs in a task file, not in the settings." : "It belongs at the top level: check its indentation.";
    throw inputError(place, cause, remedy);
  }
  const near = nearestName(key, keys) ?? spelt(keys, ALIASES.get(nearestName(key, [...ALIASES.keys()]) ?? "") ?? key);
  throw inputError(place, cause, near === void 0 ? `The keys are ${keys.join(", ")}.` : `Did you mean ${near}?`);
}

// src/settings/paths.ts
var PATH_MAPS = ["files", "verify_files", "agents.add_context"];
function checkPath(path, place, name) {
  const flaw = findFlaw(path);
  if (flaw === void 0) return;
  throw inputError(
    place,
    `the path ${quoted(path)} in ${name} ${flaw}`,
    "Name a file inside the repository, from its top, such as tests/hidden.test.js."
  );
}
function findFlaw(path) {
  const parts = path.split(/[\\/]/);
  if (/^([\\/]|~[\\/]|[a-z]:)/i.test(path)) return "is absolute";
  if (parts.includes("..")) return "leads outside the repository";
  if (parts.some((part) => /^(\.git[. ]*|git~1)$/i.test(part.replace(new RegExp("\\p{Cf}", "gu"), "")))) return "is inside .git";
  if (new RegExp("\\p{Cc}", "u").test(path)) return "holds a control character";
  return parts.at(-1) === "" || parts.at(-1) === "." ? "names no file" : void 0;
}

// src/settings/interpret.ts
var NUMBER_READERS = [
  [/(timeout|time_limit)$/, readDuration],
  [/_score$/, readScore],
  [/(_usd|_per_1m)$/, readDollars],
  [/^(scoring|rubric\.weights)\./, readWeight]
];
function interpret(schema, value, name) {
  if (schema instanceof ZodOptional) return interpret(schema.unwrap(), value, name);
  if (schema instanceof ZodUnion) return interpretUnion(schema.options, value, name);
  const result = convert(schema, value, name);
  const [issue] = safeParse(schema, result).error?.issues ?? [];
  if (issue !== void 0) throw describeIssue(issue, value, name);
  return result;
}
function convert(schema, value, name) {
  if (schema instanceof ZodObject) return convertKnownKeys(schema.shape, value, name);
  if (schema instanceof ZodArray) return listItems(value, name).map((item) => interpret(schema.element, item, name));
  if (schema instanceof ZodRecord) {
    const { keyType, valueType } = schema;
    if (!(keyType instanceof ZodEnum)) return convertFreeKeys(valueType, value, name);
    return convertKnownKeys(Object.fromEntries(keyType.options.map((key) => [key, valueType])), value, name);
  }
  if (value.kind === "list" || value.kind === "map") {
    const remedy = 'Give one value. Text that holds ": " or starts with "[" or "{" needs quotes around it.';
    throw inputError(value.place, `${name} must be a single value, not a ${value.kind}`, remedy);
  }
  const scalar = { text: value.kind === "text" ? value.text : "", name, place: value.place };
  if (schema instanceof ZodBoolean) return readBoolean(scalar);
  if (schema instanceof ZodEnum) return readChoice(scalar, schema.options.map(String));
  if (!(schema instanceof ZodNumber)) return name.endsWith("_commit") ? scalar.text.toLowerCase() : scalar.text;
  return (NUMBER_READERS.find(([keys]) => keys.test(name))?.[1] ?? readNumber)(scalar);
}
function interpretUnion(options, value, name) {
  const definition = options.find((option) => option instanceof ZodObject);
  const plain = options.find((option) => option !== definition) ?? never();
  if (value.kind !== "map" || definition === void 0) return interpret(plain, value, name);
  const [only, ...others] = value.entries;
  const isName = only && others.length === 0 && nearestName(only.key, Object.keys(definition.shape)) === void 0;
  if (isName && only.value.kind === "text" && /^\S+$/.test(only.value.text)) return `${only.key}:${only.value.text}`;
  return interpret(definition, value, name);
}
function readChoice({ text, name, place }, choices) {
  const wanted = choices.includes("off") && meansNo(text) ? "off" : looseName(text);
  const choice = choices.find((candidate) => looseName(candidate) === wanted);
  if (choice !== void 0) return choice;
  const near = nearestName(text, choices);
  const remedy = `${near === void 0 ? "" : `Did you mean ${near}? `}Choose from ${choices.join(", ")}.`;
  throw inputError(place, `${name} cannot be ${quoted(text)}`, remedy);
}
function listItems(value, name) {
  const { place } = value;
  if (value.kind === "map") throw inputError(place, `${name} must be a list, not a map`, 'Start each item with "- ".');
  const items = value.kind === "list" ? value.items.filter(({ kind }) => kind !== "empty") : [value];
  if (name.endsWith(".args")) {
    if (value.kind !== "text" || !/[\s,]/.test(value.text)) return items;
    const cause = `${name} is ambiguous: ${quoted(value.text)} may be one argument or several`;
    throw inputError(place, cause, "Write a list, such as [--effort, high].");
  }
  return value.kind === "text" ? splitList(value.text).map((text) => ({ place, kind: "text", text })) : items;
}
function convertKnownKeys(shape, value, name) {
  const keys = Object.keys(shape);
  const entries = distinctEntries(value, name, (entry) => knownKey(entry, keys, name));
  const result = {};
  for (const { key, value: item } of entries) {
    const isUnset = item.kind === "empty" || item.kind === "text" && item.text.trim() === "";
    if (!isUnset) result[key] = interpret(shape[key] ?? never(), item, name === "" ? key : `${name}.${key}`);
  }
  return result;
}
function convertFreeKeys(schema, value, name) {
  const entries = distinctEntries(value, name, ({ key }) => name === "rubric.rules" ? kebabCase(key) : key);
  if (PATH_MAPS.includes(name)) for (const entry of entries) checkPath(entry.key, entry.place, name);
  return Object.fromEntries(entries.map(({ key, value: item }) => [key, interpret(schema, item, `${name}.${key}`)]));
}
function distinctEntries(value, name, keyOf) {
  if (value.kind === "empty") return [];
  if (value.kind !== "map") {
    const cause = `${name || "the file"} must be a map of keys to values, not ${value.kind === "text" ? quoted(value.text) : "a list"}`;
    throw inputError(value.place, cause, 'Write one "key: value" on each line, with a space after the colon.');
  }
  const entries = /* @__PURE__ */ new Map();
  for (const entry of value.entries.filter(({ key }) => name !== "" || key !== "$schema")) {
    const key = keyOf(entry);
    const first = entries.get(key);
    if (first)
      throw inputError(entry.place, `${quoted(key)} is set twice, first at ${first.place}`, "Keep one of them.");
    entries.set(key, { ...entry, key });
  }
  return [...entries.values()];
}

// src/settings/yaml.ts
var import_yaml = __toESM(require_dist(), 1);

// src/settings/yaml-errors.ts
var REMEDIES = {
  TAB_AS_INDENT: "Indent with spaces.",
  BAD_DQ_ESCAPE: "Use single quotes around text that holds backslashes."
};
var USUAL_REMEDY = 'Check the indentation, and put quotes around text that holds ": " or starts with a sign.';
function syntaxError({ code, message }, line, place) {
  const invalid = (cause, remedy) => inputError(place, `this is not valid YAML: ${cause}`, remedy);
  if (code === "MULTIPLE_DOCS") return invalid("a second document starts here", 'Remove the "---" line.');
  if (line.startsWith("```")) return invalid("it is inside a Markdown code fence", "Remove the ``` lines.");
  if (line.includes("\xA0")) return invalid("the line holds a no-break space", "Type its spaces again.");
  return invalid(message, REMEDIES[code] ?? USUAL_REMEDY);
}

// src/settings/yaml.ts
var MAX_TOKENS = 2e5;
var MAX_ALIASES = 1e3;
var MAX_VALUES = 2e5;
var MAX_DEPTH = 20;
var NULL = /^(~|null|Null|NULL|)$/;
function readYaml(text, fileName) {
  refuseManyTokens(text, fileName);
  const lineCounter = new import_yaml.LineCounter();
  const placeAt = (offset) => `${fileName}:${lineCounter.linePos(offset).line}`;
  const document = (0, import_yaml.parseDocument)(text, { schema: "failsafe", uniqueKeys: false, prettyErrors: false, lineCounter });
  const [error] = document.errors;
  if (error !== void 0) {
    const line = text.split("\n")[lineCounter.linePos(error.pos[0]).line - 1] ?? "";
    throw syntaxError(error, line, placeAt(error.pos[0]));
  }
  const used = { aliases: 0, values: 0, characters: 0 };
  const aliasTargets = /* @__PURE__ */ new Map();
  function convert2(node, parentPlace, depth) {
    const place = (0, import_yaml.isNode)(node) && node.range ? placeAt(node.range[0]) : parentPlace;
    if (depth > MAX_DEPTH) {
      throw inputError(place, `values or aliases are nested past the limit of ${MAX_DEPTH} levels`, "Flatten them.");
    }
    if (++used.values > MAX_VALUES || used.aliases > MAX_ALIASES || used.characters > 2 * MAX_FILE_BYTES) {
      throw inputError(place, "its YAML aliases expand past the limit", "Write the values out, or use fewer aliases.");
    }
    if ((0, import_yaml.isAlias)(node)) {
      if (!aliasTargets.has(node)) {
        used.aliases += 1;
        aliasTargets.set(node, node.resolve(document));
      }
      const target = aliasTargets.get(node);
      if (target !== void 0) return convert2(target, place, depth + 1);
      throw inputError(
        place,
        `${quoted(`*${node.source}`)} names no YAML anchor`,
        "If it is a glob, put it in quotes."
      );
    }
    if ((0, import_yaml.isNode)(node) && node.tag !== void 0 && !node.tag.startsWith("tag:yaml.org,2002:")) {
      throw inputError(place, `YAML reads ${quoted(node.tag)} as a tag and would drop it`, "Put the value in quotes.");
    }
    if ((0, import_yaml.isSeq)(node)) return { place, kind: "list", items: node.items.map((item) => convert2(item, place, depth + 1)) };
    if ((0, import_yaml.isMap)(node)) return { place, kind: "map", entries: convertEntries(node, place, depth + 1) };
    if (!(0, import_yaml.isScalar)(node)) return { place, kind: "empty" };
    const scalar = node.source ?? "";
    used.characters += scalar.length;
    return node.type === "PLAIN" && NULL.test(scalar) ? { place, kind: "empty" } : { place, kind: "text", text: scalar };
  }
  function convertEntries(map, mapPlace, depth) {
    const entries = map.items.map((pair) => {
      const key = convert2(pair.key, mapPlace, depth);
      const name = key.kind === "text" ? key.text : (0, import_yaml.isScalar)(pair.key) && pair.key.source;
      if (!name) throw inputError(key.place, "a key must be a name", "Put quotes around text that holds braces.");
      return { key: name, place: key.place, value: convert2(pair.value, key.place, depth) };
    });
    return withMergedKeys(entries);
  }
  return convert2(document.contents, `${fileName}:1`, 0);
}
function withMergedKeys(entries) {
  const merged = entries.filter(({ key }) => key !== "<<");
  const taken = new Set(merged.map(({ key }) => key));
  const sources = entries.filter(({ key }) => key === "<<").flatMap(({ value }) => value.kind === "list" ? value.items : [value]);
  for (const source of sources) {
    if (source.kind !== "map") throw inputError(source.place, '"<<" can only merge a map', "Give it an alias of one.");
    for (const entry of source.entries) {
      if (!taken.has(entry.key)) merged.push(entry);
      taken.add(entry.key);
    }
  }
  return merged;
}
function refuseManyTokens(text, fileName) {
  if (text.length < MAX_TOKENS) return;
  const tokens = new import_yaml.Lexer().lex(text);
  for (let count = 0; !tokens.next().done; count += 1) {
    if (count > MAX_TOKENS) {
      throw inputError(
        fileName,
        "it is past the limit of 200,000 YAML tokens",
        'Write long text as a block, after "|".'
      );
    }
  }
}

// src/settings/parse.ts
function parseSettings(bytes, fileName, warn) {
  return toSettings(readDocument(bytes, fileName, warn));
}
function parseTaskFile(bytes, fileName, warn) {
  const document = readDocument(bytes, fileName, warn);
  if (document.kind === "empty") {
    throw inputError(fileName, "the task file is empty", "Run patchrace init NAME for a template.");
  }
  return checkWhole(taskFileSchema.parse(interpret(taskFileSchema, document, "")), document);
}
function settingsFromValues(values, origin) {
  return toSettings(typedValue(values, origin));
}
function readDocument(bytes, fileName, warn) {
  if (Buffer.byteLength(bytes) > MAX_FILE_BYTES) throw fileTooLarge(fileName);
  return readYaml(decodeText(bytes, fileName, warn), fileName);
}
function toSettings(document) {
  return checkWhole(settingsSchema.parse(interpret(settingsSchema, document, "")), document);
}
function checkWhole(settings, document) {
  const placeOf = (name) => (document.kind === "map" ? document.entries.find(({ key }) => looseName(key) === name) : void 0)?.place ?? document.place;
  const { scoring, rubric, agents = [] } = settings;
  if (scoring !== void 0 && !Object.values(scoring).some((weight) => weight > 0)) {
    throw inputError(
      placeOf("scoring"),
      "the scoring weights sum to 0",
      "Give at least one a weight, or remove scoring."
    );
  }
  if (DIMENSIONS.every((dimension) => rubric?.weights?.[dimension] === 0)) {
    throw inputError(placeOf("rubric"), "the rubric's weights sum to 0", "Give at least one dimension a weight.");
  }
  for (const agent of agents) {
    if (typeof agent === "string") continue;
    for (const path of agent.remove_context ?? [])
      checkPath(path.replace(/\/$/, ""), placeOf("agents"), "remove_context");
  }
  return settings;
}

export {
  parseSettings,
  parseTaskFile,
  settingsFromValues
};
