/** Rows as CSV that is safe to open in a spreadsheet. */
export function toDelimited(rows) {
  return rows.map((row) => `${row.map(toField).join(',')}\r\n`).join('');
}

function toField(value) {
  const text = String(value).replace(/^[=+@-]/, "'$&");
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
