import { javascript } from './javascript.ts';
import type { Language } from './language.ts';

export const typescript: Language = {
  ...javascript,
  name: 'TypeScript',
  extensions: ['ts', 'mts', 'cts', 'tsx'],
  grammar: (path) => (path.endsWith('x') ? 'tsx' : 'typescript'),
  nodes: {
    ...javascript.nodes,
    abstract_class_declaration: 'type',
    interface_declaration: 'type',
    type_alias_declaration: 'type',
    enum_declaration: 'type',
  },
  constructs: [
    ...(javascript.constructs ?? []),
    {
      subject: 'type annotations',
      variants: { '`any`': /(:|\bas) any\b/, 'specific types': /[\w)?]: (string|number|boolean|unknown|void|[A-Z])/ },
    },
  ],
};
