import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// A folder may import from the layers below its own, and from folders before it in its own layer.
const LAYERS = [
  ['action', 'cli'],
  ['demo', 'github'],
  ['jobs'],
  ['report'],
  ['benchmark', 'mine'],
  ['history'],
  ['gate', 'race', 'review'],
  ['task'],
  ['judge'],
  ['agents', 'workspace'],
  ['rubric', 'stats'],
  ['roles'],
  ['settings'],
  ['record'],
  ['git', 'process'],
  ['support'],
];
const BOTTOM_UP = LAYERS.toReversed().flat();

const importDirection = BOTTOM_UP.slice(0, -1).map((folder, position) => ({
  files: [`src/${folder}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${BOTTOM_UP.slice(position + 1).join('|')})/`,
            message: 'Imports point down the layers in docs/architecture.md.',
          },
        ],
      },
    ],
  },
}));

// The judge decides by pure functions of its evidence.
const pureVerdict = {
  files: ['src/judge/{results,verdict}/**/*.ts'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: '^node:|^(\\.\\./)+(runners|experiments|baseline|evidence|doubts|workspace|process|git)/',
            allowTypeImports: true,
            message: 'Deciding runs nothing and reads nothing. Put what it needs in the evidence.',
          },
        ],
      },
    ],
  },
};

export default defineConfig(
  { ignores: ['dist', 'coverage', '__tests__/fixtures'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.ts', 'scripts/**/*.ts', 'bench/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/action/**', 'src/cli/**'],
    rules: {
      'no-console': 'error',
      'no-restricted-properties': [
        'error',
        ...['env', 'cwd', 'argv', 'exit'].map((property) => ({
          object: 'process',
          property,
          message: 'The library takes its surroundings as arguments.',
        })),
      ],
    },
  },
  importDirection,
  pureVerdict,
);
