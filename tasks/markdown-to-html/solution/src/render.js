import { escapeHtml, renderInline } from './inline.js';

// Each reader gets the match of its first line, and takes its lines off the front of `lines`.
const BLOCKS = [
  [/^(#{1,6}) (.*)/, readHeading],
  [/^-{3,}$/, readRule],
  [/^```(\w*)$/, readCode],
  [/^>/, readQuote],
  [/^- /, (lines) => readList(lines, /^- /, 'ul')],
  [/^\d+\. /, (lines) => readList(lines, /^\d+\. /, 'ol')],
];

/**
 * @param {string} markdown
 * @returns {string}
 */
export function render(markdown) {
  return renderLines(markdown.split(/\r?\n/));
}

function renderLines(lines) {
  const blocks = [];
  for (takeWhile(lines, isBlank); lines.length > 0; takeWhile(lines, isBlank)) {
    const [pattern, read] = blockAt(lines[0]) ?? [/^/, readParagraph];
    blocks.push(read(lines, pattern.exec(lines[0])));
  }
  return blocks.join('\n');
}

function blockAt(line) {
  return BLOCKS.find(([pattern]) => pattern.test(line));
}

function isBlank(line) {
  return line.trim() === '';
}

function takeWhile(lines, belongs) {
  const end = lines.findIndex((line) => !belongs(line));
  return lines.splice(0, end === -1 ? lines.length : end);
}

function readHeading(lines, [, { length: level }, text]) {
  lines.shift();
  return `<h${level}>${renderInline(text.trim())}</h${level}>`;
}

function readRule(lines) {
  lines.shift();
  return '<hr>';
}

function readCode(lines, [, language]) {
  lines.shift();
  const code = takeWhile(lines, (line) => line !== '```').join('\n');
  lines.shift();
  return `<pre><code${language && ` class="language-${language}"`}>${escapeHtml(code)}</code></pre>`;
}

function readQuote(lines) {
  const quoted = takeWhile(lines, (line) => line.startsWith('>'));
  return `<blockquote>${renderLines(quoted.map((line) => line.replace(/^> ?/, '')))}</blockquote>`;
}

function readList(lines, marker, tag) {
  let items = '';
  while (lines.length > 0 && marker.test(lines[0])) {
    const text = lines.shift().replace(marker, '').trim();
    const nested = takeWhile(lines, (line) => line.startsWith('  ') && !isBlank(line));
    items += `<li>${renderInline(text)}${renderLines(nested.map((line) => line.slice(2)))}</li>`;
  }
  return `<${tag}>${items}</${tag}>`;
}

function readParagraph(lines) {
  const own = takeWhile(lines, (line) => !isBlank(line) && !blockAt(line));
  return `<p>${renderInline(own.map((line) => line.trim()).join(' '))}</p>`;
}
