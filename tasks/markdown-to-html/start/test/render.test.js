import assert from 'node:assert/strict';
import { test } from 'node:test';
import { render } from '../src/render.js';

test('renders a heading and a paragraph', () => {
  assert.equal(render('# Title\n\nSome text.'), '<h1>Title</h1>\n<p>Some text.</p>');
});

test('renders inline markup', () => {
  assert.equal(render('**a** *b* `c`'), '<p><strong>a</strong> <em>b</em> <code>c</code></p>');
});
