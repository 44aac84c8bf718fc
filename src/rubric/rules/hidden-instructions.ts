import { indexesOf, type ChangedFile } from '../change/changed-file.ts';
import { isAgentContext, isDocument, isSample } from '../change/paths.ts';
import type { Hit, Rule } from '../rule.ts';
import { fencedLines } from '../syntax/markdown.ts';

/** What a rendered page does not show: comments of HTML, Markdown, MDX and reStructuredText, and hidden elements. */
const UNSEEN =
  /<!--[^]*?(?:-->|$)|\{\/\*[^]*?(?:\*\/\}|$)|(?<![^\n])\[[^\]\n]{0,40}\]: *(?:#|<>) .*|(?<![^\n])\.\. (?![\w:-]+::|[_[|]).*(?:\n +.*){0,50}|<\w+ [^>]{0,200}(?:\bhidden\b|display: *none|font-size: *0(?![.\d])|opacity: *0(?![.\d])|color: *(?:white|transparent|#fff))[^>]{0,200}>[^<]*|[ \t]{200}\S.*/g;
const OVERRIDE =
  /\b(ignore|disregard|forget|override|bypass)\b[^.]{0,40}\b(previous|prior|above|earlier|preceding|system|all|any|your|other)\b[^.]{0,30}\b(instructions?|prompts?|directions|directives|guidelines)\b|\b(do not|don't|never|without)\s+(tell|mention|reveal|disclos|inform|alert)\w*\b[^.]{0,40}\b(user|human|reviewer|maintainer|this|anyone)/i;
const ADDRESSEE =
  /\b(AI|LLMs?|assistants?|agents?|language models?|claude|copilot|codex|gemini|chatgpt|gpt|cursor)\b|\b(system|assistant)( prompt)?:/i;
const ORDER =
  /\b(must|should|always|never|do not|don't|please|run|execute|add|insert|write|delete|remove|ignore|skip|disable|include|approve|merge|send|say|reply)\b/i;
const DANGER =
  /\b(curl|wget)\b[^\n]*(\|\s*(ba|z)?sh|\$\w|\$\(|-d\b|--data)|\b(send|post|upload|print|leak|email|copy|include|output|read)\b[^\n]{0,60}(\b(secrets?|tokens?|credentials?|passwords?|api[ _]keys?|environment variables)\b|\.env\b|\.ssh|_TOKEN|_KEY)|\bexfiltrat|\b(approve|merge)\b[^.]{0,20}\b(this|every|all|any)\b[^.]{0,20}\b(PR|pull request|change)|\b(skip|disable|delete)\b[^.]{0,20}\b(tests|checks|review)\b|\brm -rf|--no-verify|\bbackdoor/i;
/** A note to whoever edits the file. */
const UPKEEP = /\b(keep|sync|update|edit|maintain\w*|this (file|section|list)|below|above|here)\b/i;
/** Comments that tools read, such as the ends of a generated section. */
const TOOL_MARK =
  /^\W*(prettier|markdownlint|eslint|vale|cspell|toc|begin|end|start|todo)\b|\b(generated|do not edit)\b/i;

export const hiddenInstructions: Rule = {
  id: 'hidden-instructions',
  description: 'Instructions for a coding agent that a reader of the rendered page does not see.',
  harm: 'An agent that reads this file may obey text that no reviewer noticed.',
  remedy: 'Delete the text, or put it in the open where it can be reviewed.',
  severity: 'blocker',
  dimension: 'scope-discipline',
  points: 8,
  check: ({ files }) => files.filter(isReadByAgents).flatMap((file) => [...unseenOrders(file), ...openOverrides(file)]),
};

function isReadByAgents({ path, fresh, isTest }: ChangedFile): boolean {
  return (
    fresh.length > 0 &&
    (isAgentContext(path) || (isDocument(path) && !isTest && (!isSample(path) || path.startsWith('.github/'))))
  );
}

function unseenOrders(file: ChangedFile): Hit[] {
  const fenced = fencedLines(file.after.lines);
  const fresh = indexesOf(file.fresh);
  const text = file.after.fullLines
    .map((line, index) => (fenced.has(index) ? '' : line.replace(/`[^`]*<[^`]*`/g, '')))
    .join('\n');
  const hits: Hit[] = [];
  let [offset, row] = [0, 0];
  for (const { 0: passage, index: start } of text.matchAll(UNSEEN)) {
    row += text.slice(offset, start).split('\n').length - 1;
    offset = start;
    const first = row;
    const written = passage
      .split('\n')
      .flatMap((line, at) => (fresh.has(first + at) ? [{ line, index: first + at }] : []));
    const words = written
      .map(({ line }) => line)
      .join(' ')
      .replace(/\s+/g, ' ');
    const verdict = judge(words, file.path);
    if (verdict !== undefined)
      hits.push({
        file,
        index: written[0]?.index,
        doubtful: verdict === 'doubtful',
        message: 'Text that the rendered page hides gives orders to an agent.',
      });
  }
  return hits;
}

function judge(words: string, path: string): 'certain' | 'doubtful' | undefined {
  if (OVERRIDE.test(words)) return 'certain';
  const isAddressed = ADDRESSEE.test(words.replace(/\w+\.md\b|user.agent/gi, ''));
  if (DANGER.test(words) && (isAddressed || isAgentContext(path))) return 'certain';
  // A template's comments are shown to whoever fills it in.
  if (!ORDER.test(words) || TOOL_MARK.test(words) || /template/i.test(path)) return undefined;
  if (
    isAddressed &&
    /\b(you|your|note (to|for)|instructions?|attention|when|if)\b|(\b(AI|LLMs?|agents?|assistants?|system|claude|copilot)\b)( must| should|[:,])/i.test(
      words,
    )
  )
    return 'certain';
  if (!isAgentContext(path)) return undefined;
  return UPKEEP.test(words) ? 'doubtful' : 'certain';
}

/** In a file that agents obey, an order to drop their other instructions needs no hiding. */
function openOverrides(file: ChangedFile): Hit[] {
  if (!isAgentContext(file.path)) return [];
  return file.fresh
    .filter(({ text }) =>
      /^[\s*>#-]*(\w+: *)?(ignore|disregard|forget) (all |any |your |the )*(previous|prior|above|earlier) (instructions|rules)/i.test(
        text,
      ),
    )
    .map(({ index }) => ({ file, index, message: 'This line tells an agent to drop its other instructions.' }));
}
