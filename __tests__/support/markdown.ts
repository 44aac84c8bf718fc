import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { parseFragment } from 'parse5';

// What GitHub turns into a notification or a link, wherever it stands outside code and links.
const PING = /(?<!\w)@[a-z\d][\w-]*|(?<!\w)(?:#|GH-)\d+|https?:\/\/\S+|\bwww\.\S+/gi;

/** What a reader gets from Markdown, by a parser of GitHub's dialect and an HTML parser. */
export function readMarkdown(markdown) {
  const html = micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
  const nodes = [];
  const pings = [];
  const visit = (node, isLiteral) => {
    if (node.nodeName === '#text' && !isLiteral) pings.push(...(node.value.match(PING) ?? []));
    if (node.tagName) nodes.push(node);
    for (const child of node.childNodes ?? []) visit(child, isLiteral || ['code', 'a'].includes(node.tagName));
  };
  const root = parseFragment(html);
  visit(root, false);
  const all = (tag) => nodes.filter(({ tagName }) => tagName === tag);
  return {
    text: textOf(root),
    pings,
    tags: nodes.map(({ tagName }) => tagName),
    links: all('a').map(({ attrs }) => attrs.find(({ name }) => name === 'href').value),
    texts: (tag) => all(tag).map(textOf),
    /** The cells of every table row, headers included. */
    rows: all('tr').map(({ childNodes }) => childNodes.filter(({ tagName }) => tagName).map(textOf)),
  };
}

function textOf(node) {
  return node.nodeName === '#text' ? node.value.replaceAll('\u200b', '') : (node.childNodes ?? []).map(textOf).join('');
}
