export const EMPTY_HISTORY = [
  'No runs yet. `patchrace run` and `patchrace benchmark` fill the history.',
  'To keep the runs of a workflow, set its `results-branch` input and read them with `--results-branch NAME`.',
].join('\n');

export const NO_MATCH = 'No race in the history matches. `patchrace history` lists every run.';
