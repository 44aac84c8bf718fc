import assert from 'node:assert/strict';
import { test } from 'node:test';
import { render } from '../src/render.js';

const BLOCKS = {
  'an empty document': ['\n  \n', ''],
  headings: ['###### six \n####### seven\n#none', '<h6>six</h6>\n<p>####### seven #none</p>'],
  'paragraphs with CRLF': [' a \r\nb\r\n  \r\nc\r\n', '<p>a b</p>\n<p>c</p>'],
  'blocks that end a paragraph': [
    'a\n# b\nc\n----\nd\n- e\nf\n> g',
    '<p>a</p>\n<h1>b</h1>\n<p>c</p>\n<hr>\n<p>d</p>\n<ul><li>e</li></ul>\n<p>f</p>\n<blockquote><p>g</p></blockquote>',
  ],
  'a code block': [
    'a\n```js\n# *b*\n\n  <c> \\*\n```\nd',
    '<p>a</p>\n<pre><code class="language-js"># *b*\n\n  &lt;c&gt; \\*</code></pre>\n<p>d</p>',
  ],
  'an unclosed code block': ['```\na\n```js', '<pre><code>a\n```js</code></pre>'],
  'nested quotes': [
    '> # a\n>b\n>\n> > c & d',
    '<blockquote><h1>a</h1>\n<p>b</p>\n<blockquote><p>c &amp; d</p></blockquote></blockquote>',
  ],
  'separate lists': [
    '- a\n- *b*\n1. c\n22. # d\n\n3. e',
    '<ul><li>a</li><li><em>b</em></li></ul>\n<ol><li>c</li><li># d</li></ol>\n<ol><li>e</li></ol>',
  ],
  'nested lists': [
    '- a\n  1. b\n    - c\n  2. d\n- e\n  f',
    '<ul><li>a<ol><li>b<ul><li>c</li></ul></li><li>d</li></ol></li><li>e<p>f</p></li></ul>',
  ],
};

const INLINE = {
  HTML: ['<b id="x">&amp;', '&lt;b id=&quot;x&quot;&gt;&amp;amp;'],
  'markup in code': ['`*a* [b](c) <d>` `\\`', '<code>*a* [b](c) &lt;d&gt;</code> <code>\\</code>'],
  'an asterisk in code within emphasis': ['*a `b*c` d*', '<em>a <code>b*c</code> d</em>'],
  'backslash escapes': ['\\# \\*a\\* \\[b\\](c) \\\\*d* \\e *f\\*g*', '# *a* [b](c) \\<em>d</em> \\e <em>f*g</em>'],
  'emphasis within strong text': ['**a *b* c**', '<strong>a <em>b</em> c</strong>'],
  'strong text within emphasis': ['*a **b** c*', '<em>a <strong>b</strong> c</em>'],
  'emphasis across lines': ['*a\nb* *c*', '<em>a b</em> <em>c</em>'],
  'asterisks beside spaces': ['2 * 3 * 4', '2 * 3 * 4'],
  'markers with no partner': ['**a `b [c] (d)', '**a `b [c] (d)'],
  'a link': [
    '[**a** `b`](/x*y*z?p=1&q="2")',
    '<a href="/x*y*z?p=1&amp;q=&quot;2&quot;"><strong>a</strong> <code>b</code></a>',
  ],
  'a link within emphasis': ['*see [a](/b*c) now*', '<em>see <a href="/b*c">a</a> now</em>'],
  'a script link': ['[*a*](JavaScript:run)', '<em>a</em>'],
  'dollar signs': ['`$&` **$1**', '<code>$&amp;</code> <strong>$1</strong>'],
};

for (const [name, [markdown, html]] of Object.entries(BLOCKS)) {
  test(`renders ${name}`, () => assert.equal(render(markdown), html));
}

for (const [name, [markdown, html]] of Object.entries(INLINE)) {
  test(`renders ${name}`, () => assert.equal(render(markdown), `<p>${html}</p>`));
}
