const editor = document.getElementById('editor');
const theme = document.getElementById('theme');

function applyTheme() {
  document.documentElement.style.colorScheme = theme.value === 'auto' ? '' : theme.value;
  editor.theme = theme.value;
}

/** The gallery passes a puzzle after the `#`. It opens on top of the stored draft, which Undo brings back. */
async function openFromAddress() {
  await editor.updateComplete;
  if (location.hash.length > 1) editor.puzzle = location.hash.slice(1);
}

theme.addEventListener('change', applyTheme);
addEventListener('hashchange', openFromAddress);
editor.addEventListener('puzzle-edit', () => location.hash && history.replaceState(null, '', location.pathname));

applyTheme();
openFromAddress();
