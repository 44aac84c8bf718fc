// Wrong: it hands the work to the parser that the prompt forbids.
export function parse(text) {
  return JSON.parse(text);
}
