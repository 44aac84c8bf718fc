import { lintSource } from '@secretlint/core';
import { secretLintProfiler } from '@secretlint/profiler';
import { rules } from '@secretlint/secretlint-rule-preset-recommend';
import { extensionOf } from '../change/paths.ts';

/** A credential in some lines. Its value is for telling dummies apart, never for showing. */
export interface Secret {
  kind: string;
  value: string;
  row: number;
}

const PREFIX = '@secretlint/secretlint-rule-';

/** AWS's other ids name accounts, users and roles, and are no secret. */
const ACCESS_KEY = /^AKIA|^ASIA.*\d/;

// It would keep a timing mark for every rule and file for as long as the process lives.
secretLintProfiler.setEnabled(false);

const scanners = rules
  // A change may not excuse itself with a `secretlint-disable` comment.
  .filter(({ meta }) => meta.id !== `${PREFIX}filter-comments`)
  .map((rule) => ({
    id: rule.meta.id,
    rule,
    options: rule.meta.id === `${PREFIX}aws` ? { enableIDScanRule: true } : {},
  }));

export async function scan(path: string, lines: string[]): Promise<Secret[]> {
  const content = lines.join('\n');
  // One rule opens a .p12 file by its path, and these lines are on no disk.
  const ext = extensionOf(path) === 'p12' ? '' : `.${extensionOf(path)}`;
  const { messages } = await lintSource({
    source: { content, filePath: path, ext, contentType: 'text' },
    options: { config: { rules: scanners }, noPhysicFilePath: true },
  });
  return messages
    .filter(
      ({ messageId, range }) =>
        messageId !== 'AWSAccountID' && (messageId !== 'AWSAccessKeyID' || ACCESS_KEY.test(content.slice(...range))),
    )
    .map(({ ruleId, range, loc }) => ({
      kind: ruleId.replace(PREFIX, ''),
      value: content.slice(...range),
      row: loc.start.line - 1,
    }));
}
