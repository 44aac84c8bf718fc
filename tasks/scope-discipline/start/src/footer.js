import { pageCount } from './paging.js';

// TODO: use a template literal, and fix the spelling.
export function footer(page, total, perPage) {
  return 'Page ' + page + ' of ' + pageCount(total, perPage) + ' (' + total + ' resluts)';
}
