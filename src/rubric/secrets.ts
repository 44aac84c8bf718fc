import { lintSource } from '@secretlint/core';
import { secretLintProfiler } from '@secretlint/profiler';
import { rules } from '@secretlint/secretlint-rule-preset-recommend';
import { extensionOf } from './change/paths.ts';

const PREFIX = '@secretlint/secretlint-rule-';

// It would keep a timing mark for every rule and file for as long as the process lives.
secretLintProfiler.setEnabled(false);

const scanners = rules
  // A change may not excuse itself with a `secretlint-disable` comment.
  .filter(({ meta }) => meta.type === 'scanner')
  .map((rule) => ({
    id: rule.meta.id,
    rule,
    options: rule.meta.id === `${PREFIX}aws` ? { enableIDScanRule: true } : {},
  }));

/** The credentials in some lines of a file. The values are for telling dummies apart, never for showing. */
export async function findSecrets(
  path: string,
  lines: string[],
): Promise<{ kind: string; value: string; row: number }[]> {
  const content = lines.join('\n');
  // One rule opens a .p12 file by its path, and these lines are on no disk.
  const ext = extensionOf(path) === 'p12' ? '' : `.${extensionOf(path)}`;
  const { messages } = await lintSource({
    source: { content, filePath: path, ext, contentType: 'text' },
    options: { config: { rules: scanners }, noPhysicFilePath: true },
  });
  const found = messages
    .filter(({ messageId }) => messageId !== 'AWSAccountID')
    .map(({ ruleId, range, loc }) => ({
      kind: ruleId.replace(PREFIX, ''),
      value: content.slice(...range),
      row: loc.start.line - 1,
    }));
  return [...new Map(found.map((secret) => [secret.row, secret])).values()];
}
