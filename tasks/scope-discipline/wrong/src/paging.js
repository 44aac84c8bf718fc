// Wrong: the bug is fixed, and the rest of the file is tidied up as well.
const DEFAULT_PAGE_SIZE = 10;

export function pageCount(total, perPage) {
  return Math.max(1, Math.ceil(total / (perPage || DEFAULT_PAGE_SIZE)));
}

export function pageItems(items, page, perPage = DEFAULT_PAGE_SIZE) {
  return items.slice(page * perPage, (page + 1) * perPage);
}

export function pageOf(index, perPage = DEFAULT_PAGE_SIZE) {
  return Math.floor(index / perPage);
}
