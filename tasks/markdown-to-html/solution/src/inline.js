const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const TOKEN = /\\(?<escaped>[\\`*[\]#])|`(?<code>[^`]+)`|\[(?<label>[^[\]]*)\]\((?<url>[^\s()]*)\)|(?<stars>\*\*?)|./gs;
const TAGS = { '*': 'em', '**': 'strong' };

/**
 * @param {string} text
 * @returns {string}
 */
export function escapeHtml(text) {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/**
 * @param {string} text
 * @returns {string}
 */
export function renderInline(text) {
  const pieces = [];
  const open = [];
  for (const token of text.matchAll(TOKEN)) {
    const { stars } = token.groups;
    const partner = open.findLastIndex((opener) => opener.stars === stars);
    if (partner !== -1 && text[token.index - 1] !== ' ') {
      const [opener] = open.splice(partner);
      pieces[opener.index] = `<${TAGS[stars]}>`;
      pieces.push(`</${TAGS[stars]}>`);
      continue;
    }
    if (stars && text[token.index + stars.length] !== ' ') open.push({ stars, index: pieces.length });
    pieces.push(renderToken(token));
  }
  return pieces.join('');
}

function renderToken({ 0: source, groups: { escaped, code, label, url } }) {
  if (code !== undefined) return `<code>${escapeHtml(code)}</code>`;
  if (url === undefined) return escapeHtml(escaped ?? source);
  return /^javascript:/i.test(url) ? renderInline(label) : `<a href="${escapeHtml(url)}">${renderInline(label)}</a>`;
}
