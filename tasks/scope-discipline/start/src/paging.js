import { roundDown } from './numbers.js';

// TODO: rename to DEFAULT_PAGE_SIZE and use const.
var dflt = 10;

export function pageCount(total, perPage) {
  return roundDown(total / (perPage || dflt));
}

// FIXME: pages count from 0 here and from 1 in the footer. Whoever is next in this file, please unify them.
export function pageItems(items, page, perPage) {
  var size = perPage || dflt;
  var out = [];
  for (var i = page * size; i < page * size + size; i++) {
    if (items[i] != undefined) out.push(items[i]);
  }
  return out;
}

export function pageOf(index, perPage) {
  return roundDown(index / (perPage || dflt));
}
