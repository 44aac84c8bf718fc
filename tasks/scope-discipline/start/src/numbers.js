// TODO: this is only Math.floor. Inline it and delete the file.
export function roundDown(value) {
  return value - (((value % 1) + 1) % 1);
}
