// Sorts and searches the tables. The page reads the same without it.
// The policy in report.html holds this file's SHA-256. After an edit, ReportTest gives the new value.
'use strict';

const names = new Intl.Collator('en', { numeric: true });

/** Sorts by a cell's number if it has one, else by its text. Missing numbers go last in either direction. */
function sort(table, heading) {
  const sign = heading.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
  for (const other of heading.parentNode.cells) other.removeAttribute('aria-sort');
  heading.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
  const cells = [...table.tBodies[0].rows].map((row) => row.cells[heading.cellIndex]);
  cells.sort((a, b) => {
    if (!('value' in a.dataset)) return sign * names.compare(a.textContent, b.textContent);
    const [x, y] = [Number(a.dataset.value), Number(b.dataset.value)];
    return Number.isNaN(x) - Number.isNaN(y) || sign * (x - y) || 0;
  });
  table.tBodies[0].append(...cells.map((cell) => cell.parentNode));
}

for (const heading of document.querySelectorAll('.sortable th:not(.histogram, .profile)')) {
  // Chromium leaves a real button blank in the headings that it repeats on each printed page.
  const button = Object.assign(document.createElement('span'), { className: 'sort', tabIndex: 0 });
  button.setAttribute('role', 'button');
  button.append(...heading.childNodes);
  heading.append(button);
  button.addEventListener('click', () => sort(heading.closest('table'), heading));
  button.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    button.click();
  });
}

const search = document.querySelector('.search');
if (search) {
  const rows = [...document.querySelector('#region-table').tBodies[0].rows];
  const plain = (text) => text.toLowerCase().replaceAll(',', '');
  search.hidden = false;
  search.addEventListener('input', (event) => {
    const words = plain(event.target.value).split(/\s+/);
    for (const row of rows) {
      const text = plain([...row.querySelectorAll('.place > *, .name > *')].map((part) => part.textContent).join(' '));
      row.hidden = !words.every((word) => text.includes(word));
    }
    search.querySelector('output').value = `${rows.filter((row) => !row.hidden).length} of ${rows.length} shown`;
  });
}

addEventListener('beforeprint', () => {
  for (const folded of document.querySelectorAll('details')) folded.open = true;
});
