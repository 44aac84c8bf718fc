import type { Settings } from '../settings/schema.ts';

/** Refuses settings that name an unknown rule. The rubric is loaded only when they name any. */
export async function checkRules({ rubric }: Settings): Promise<void> {
  if (rubric?.rules === undefined) return;
  const { checkRuleNames } = await import('../rubric/assess.ts');
  await checkRuleNames(Object.keys(rubric.rules));
}
