import { describeRule, edit } from '../changes.ts';

const LF = 'one\ntwo\nthree\nfour\n';
const CRLF = LF.replaceAll('\n', '\r\n');

describeRule('line-endings', {
  warns: {
    'CRLF among LF': [edit({ 'a.md': LF }, { 'a.md': `five\r\n${LF}` }), { line: 1 }],
    'LF among CRLF': edit({ 'a.md': CRLF }, { 'a.md': `five\n${CRLF}` }),
    'a new file with CRLF': edit({ 'a.md': LF }, { 'b.md': 'five\r\nsix\r\n' }),
  },
  passes: {
    'CRLF among CRLF': edit({ 'a.md': CRLF }, { 'a.md': `five\r\n${CRLF}` }),
    'a batch file': edit({ 'a.bat': LF }, { 'b.bat': CRLF }),
  },
});
