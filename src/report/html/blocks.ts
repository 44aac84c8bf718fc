import { headAndTail } from '../../support/text.ts';
import { markup, type Content, type Markup } from './markup.ts';

const MOST_ITEMS = 50;
const LONGEST_OUTPUT = 8000;

/** Each word that the records use for a result, under the colour that it is shown in. */
const TONES = {
  good: ['solved', 'pass', 'steady', 'confirmed'],
  fair: ['passed', 'note', 'info'],
  bad: ['failed', 'fail', 'disqualified', 'dropped', 'blocker', 'critical', 'reproduced'],
  doubt: ['error', 'unknown', 'warning'],
};

export function badge(word: string, label = word): Markup {
  const [tone = 'plain'] = Object.entries(TONES).find(([, words]) => words.includes(word)) ?? [];
  return markup`<span class="badge ${tone}">${label}</span>`;
}

/** Nothing, if there are no items. */
export function list(items: readonly Content[], className = ''): Content {
  const more = items.length - MOST_ITEMS;
  const shown = [...items.slice(0, MOST_ITEMS), ...(more > 0 ? [`${more} more are in the record.`] : [])];
  return items.length > 0 && markup`<ul class="${className}">${shown.map((item) => markup`<li>${item}</li>`)}</ul>`;
}

export function fold(summary: Content, content: Content, isOpen = false): Markup {
  return markup`<details${isOpen && ' open'}><summary>${summary}</summary>${content}</details>`;
}

export function textFold(summary: string, text: string | undefined): Content {
  return !!text?.trim() && fold(summary, markup`<pre tabindex="0">${headAndTail(text, LONGEST_OUTPUT)}</pre>`);
}

/** Short facts on one line. */
export function facts(...items: (string | false | undefined)[]): Content {
  const given = items.filter(Boolean);
  return given.length > 0 && markup`<p class="quiet">${given.join(' · ')}</p>`;
}

export function card(title: Content, ...content: Content[]): Markup {
  return markup`<div class="card"><h3>${title}</h3>${content}</div>`;
}
