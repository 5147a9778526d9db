// A shift-click on a column's heading follows its other link, which adds the column to the sort.
for (const link of document.querySelectorAll('a[data-shift-href]')) {
  link.addEventListener('click', (event) => {
    if (event.shiftKey) {
      event.preventDefault();
      location.assign(link.dataset.shiftHref);
    }
  });
}
