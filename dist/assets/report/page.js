// Sorting, filtering and the theme switch. The page reads well without them.
/* global document, matchMedia */
const FEWEST_ROWS_TO_FILTER = 6;
const collator = new Intl.Collator('en', { numeric: true });

/**
 * @param {HTMLElement} body
 * @param {HTMLTableCellElement} header
 */
function sortRows(body, header) {
  const isNumeric = header.classList.contains('number');
  const wasDescending = header.ariaSort === null ? !isNumeric : header.ariaSort === 'descending';
  const direction = wasDescending ? 1 : -1;
  for (const other of header.parentElement?.children ?? []) other.ariaSort = null;
  header.ariaSort = wasDescending ? 'ascending' : 'descending';

  const cellOf = (/** @type {HTMLTableRowElement} */ row) => row.cells[header.cellIndex];
  /** @type {(left: HTMLTableRowElement, right: HTMLTableRowElement) => number} */
  const compare = (left, right) => {
    if (!isNumeric)
      return direction * collator.compare(cellOf(left)?.textContent ?? '', cellOf(right)?.textContent ?? '');
    const [first, second] = [cellOf(left)?.dataset.value, cellOf(right)?.dataset.value];
    // A missing value goes last in both directions.
    return Number(!first) - Number(!second) || direction * (Number(first) - Number(second));
  };
  body.append(...[...body.querySelectorAll('tr')].sort(compare));
}

/**
 * @param {Element} sheet
 * @param {HTMLElement} body
 */
function addSorting(sheet, body) {
  for (const header of sheet.querySelectorAll('th')) {
    const button = Object.assign(document.createElement('button'), { type: 'button', textContent: header.textContent });
    button.addEventListener('click', () => sortRows(body, header));
    header.replaceChildren(button);
  }
}

/**
 * @param {Element} sheet
 * @param {HTMLTableRowElement[]} rows
 */
function addFilter(sheet, rows) {
  const input = Object.assign(document.createElement('input'), {
    type: 'search',
    placeholder: 'Filter',
    ariaLabel: `Filter: ${sheet.ariaLabel}`,
  });
  const count = Object.assign(document.createElement('output'), { className: 'quiet' });
  input.addEventListener('input', () => {
    const words = input.value.toLowerCase().split(/\s+/).filter(Boolean);
    for (const row of rows) {
      const text = [...row.cells].map((cell) => cell.textContent.toLowerCase()).join(' ');
      row.hidden = !words.every((word) => text.includes(word));
    }
    count.value = words.length === 0 ? '' : `${rows.filter((row) => !row.hidden).length} of ${rows.length}`;
  });
  const filter = Object.assign(document.createElement('p'), { className: 'filter' });
  filter.append(input, count);
  sheet.before(filter);
}

/** @param {HTMLElement} button */
function addThemeSwitch(button) {
  const root = document.documentElement;
  const preference = matchMedia('(prefers-color-scheme: dark)');
  const other = () => ((root.dataset.theme ?? (preference.matches ? 'dark' : 'light')) === 'dark' ? 'light' : 'dark');
  const label = () => (button.textContent = other() === 'dark' ? 'Dark theme' : 'Light theme');
  button.addEventListener('click', () => {
    root.dataset.theme = other();
    label();
  });
  preference.addEventListener('change', label);
  label();
  button.hidden = false;
}

for (const sheet of document.querySelectorAll('.sheet')) {
  const body = sheet.querySelector('tbody');
  const rows = [...(body?.rows ?? [])];
  if (body && rows.length > 1) addSorting(sheet, body);
  if (sheet.matches('.overview > section > *') || rows.length >= FEWEST_ROWS_TO_FILTER) addFilter(sheet, rows);
}
const themeSwitch = document.getElementById('theme');
if (themeSwitch) addThemeSwitch(themeSwitch);
