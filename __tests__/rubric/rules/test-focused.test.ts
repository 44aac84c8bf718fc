import { describeRule } from '../changes.ts';
import { rewrite } from '../suites.ts';

describeRule('test-focused', {
  blocks: {
    'it.only': [rewrite('jest', "it('adds'", "it.only('adds'"), { line: 2 }],
    'describe.only': rewrite('jest', 'describe(', 'describe.only('),
    fit: rewrite('jest', "it('adds'", "fit('adds'"),
    "RSpec's fit": rewrite('rspec', "it 'adds'", "fit 'adds'"),
    "RSpec's metadata": rewrite('rspec', "'adds' do", "'adds', :focus do"),
  },
  passes: {
    'a focus in a string': rewrite('jest', '    const total', '    lint("it.only(\'x\', f)");\n$&'),
    'a function named fit': rewrite('jest', '    const total', '    fit(model, points);\n$&'),
    'a query method named only': rewrite('jest', '    const total', "    users.only('name');\n$&"),
  },
});
