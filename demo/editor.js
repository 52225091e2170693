const editor = document.getElementById('editor');
const theme = document.getElementById('theme');

function applyTheme() {
  document.documentElement.style.colorScheme = theme.value === 'auto' ? '' : theme.value;
  editor.theme = theme.value;
}

/** The gallery passes a puzzle after the `#`. */
function openFromAddress() {
  if (location.hash.length > 1) editor.puzzle = location.hash.slice(1);
}

theme.addEventListener('change', applyTheme);
addEventListener('hashchange', openFromAddress);

applyTheme();
openFromAddress();
