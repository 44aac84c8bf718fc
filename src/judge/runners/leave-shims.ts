/** A shell line for a shim that takes the shims of these programs off PATH, or all of them. */
export function leaveShims(programs: readonly string[] = ['']): string {
  const patterns = programs.map((program) => `-e "$PATCHRACE_REPORTS/bin/${program}"`).join(' ');
  return `PATH=$(printf '%s\\n' "$PATH" | tr : '\\n' | grep -vF ${patterns} | paste -sd : -)`;
}
