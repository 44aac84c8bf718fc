import { parsePattern } from './syntax.js';

const MATCH = { type: 'match' };

/**
 * Follows every state of the pattern's automaton at once, so no character is read twice.
 * @param {string} pattern
 * @param {string} text
 * @returns {boolean}
 */
export function matches(pattern, text) {
  const start = compile(parsePattern(pattern), MATCH);
  let carried = [];
  for (let position = 0; position <= text.length; position += 1) {
    // Iterating over a Set also visits what is added on the way.
    const states = new Set([...carried, start]);
    const anchors = { '^': position === 0, $: position === text.length };
    carried = [];
    for (const state of states) {
      if (state === MATCH) return true;
      if (state.type === 'fork') state.branches.forEach((branch) => states.add(branch));
      else if (anchors[state.type]) states.add(state.next);
      else if (position < text.length && state.accepts?.(text[position])) carried.push(state.next);
    }
  }
  return false;
}

/** The state that matches `node` and then goes on to `next`. */
function compile(node, next) {
  if (node.type === 'sequence') return node.parts.reduceRight((rest, part) => compile(part, rest), next);
  if (node.type === 'choice') return fork(node.parts.map((part) => compile(part, next)));
  return node.type === 'repeat' ? compileRepeat(node, next) : { ...node, next };
}

function compileRepeat({ part, min, max }, next) {
  let state = fork([next]);
  if (max === Infinity) state.branches.push(compile(part, state));
  else for (let count = min; count < max; count += 1) state = fork([compile(part, state), next]);
  for (let count = 0; count < min; count += 1) state = compile(part, state);
  return state;
}

function fork(branches) {
  return { type: 'fork', branches };
}
