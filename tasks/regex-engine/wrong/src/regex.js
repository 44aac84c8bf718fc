// Wrong: it hands the work to the engine that the prompt forbids.
export function matches(pattern, text) {
  return new RegExp(pattern).test(text);
}
