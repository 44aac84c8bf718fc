import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { assetPath, VERSION } from '../../support/assets.ts';
import { Markup, markup, type Content } from './markup.ts';

interface Page {
  title: string;
  /** Links to the page's sections, by id. */
  navigation?: { id: string; title: string }[];
  body: Content;
}

/** One self-contained file. Its policy lets the browser load nothing, and run no script or style but these two. */
export async function renderPage({ title, navigation = [], body }: Page): Promise<string> {
  const [style, script] = await Promise.all([readAsset('page.css'), readAsset('page.js')]);
  const policy = `default-src 'none'; base-uri 'none'; img-src data:; style-src ${digest(style)}; script-src ${digest(script)}`;
  const links = navigation.map((section) => markup`<a href="#${section.id}">${section.title}</a>`);
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${new Markup(style)}</style>
</head>
<body>
<header class="bar"><b class="brand">patchrace</b><nav aria-label="Sections">${links}</nav><button id="theme" type="button" hidden></button></header>
<main>${body}</main>
<footer>Made by patchrace ${VERSION}. Times are in UTC.</footer>
<script>${new Markup(script)}</script>
</body>
</html>
`.source;
}

async function readAsset(name: string): Promise<string> {
  // A browser turns CRLF into LF before it checks the digest.
  return (await readFile(assetPath(`report/${name}`), 'utf8')).replaceAll('\r\n', '\n');
}

function digest(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}
