/* global catalogue -- from catalogue.js, which scripts/build-site.mjs writes */

const EVENTS = ['puzzle-ready', 'puzzle-change', 'puzzle-solve', 'puzzle-hint', 'puzzle-error'];
const EVENTS_KEPT = 40;

const byId = (id) => document.getElementById(id);
const capitalised = (text) => text[0].toUpperCase() + text.slice(1);
const player = byId('player');
const prefersDark = matchMedia('(prefers-color-scheme: dark)');

function create(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** The file sudoku-killer.json is a "Killer Sudoku", and rushhour.json a "Rush Hour". */
function kindOf(name, { genre, genreTitle }) {
  if (name in catalogue.KIND_TITLES) return catalogue.KIND_TITLES[name];
  if (genre === 'drawn') return 'Any drawing';
  const variant = name.slice(genre.length + 1).replaceAll('-', ' ');
  return variant ? `${capitalised(variant)} ${genreTitle}` : genreTitle;
}

const entries = catalogue.puzzles
  .map(({ name, source }) => {
    const puzzle = catalogue.parse(source);
    const picture = create('img', { alt: '' });
    const link = create('a', { href: `#${name}` }, picture, create('span', {}, kindOf(name, puzzle)));
    return { name, puzzle, picture, link, item: create('li', {}, link), listing: catalogue.findListing(puzzle.genre) };
  })
  .sort((a, b) => a.name.localeCompare(b.name));
const firstEntry = entries.find(({ name }) => name === 'sudoku-killer') ?? entries[0];

/** The puzzle in the player, without any saved game that came with it. */
let shown;

function showShelf() {
  const search = byId('search').value.trim().toLowerCase();
  const found = entries.filter(
    ({ link, listing }) => catalogue.isFoundBy(search, listing) || link.textContent.toLowerCase().includes(search),
  );
  const families = Object.entries(catalogue.FAMILIES).flatMap(([family, title]) => {
    const items = found.filter(({ listing }) => listing.family === family).map(({ item }) => item);
    return items.length > 0 ? [create('li', { className: 'family' }, title), ...items] : [];
  });
  byId('gallery').replaceChildren(
    ...(found.length > 0 ? families : [create('li', { className: 'family' }, 'None found')]),
  );
}

function showSnippet() {
  const isFramed = byId('kind').querySelector(':checked').value === 'iframe';
  const needed = isFramed ? 'embed.html' : 'puzzle-player.js';
  byId('snippet').value = isFramed ? catalogue.iframeSnippet(shown) : catalogue.scriptSnippet(shown);
  Object.assign(byId('needed'), { href: needed, textContent: needed });
  byId('preview').href = catalogue.embedAddress(shown);
  byId('edit').href = `editor.html#${catalogue.serialize(shown)}`;
  byId('copy').textContent = 'Copy';
}

function play(puzzle) {
  shown = { ...puzzle, progress: undefined };
  player.setAttribute('puzzle', puzzle.progress ? byId('source').value : catalogue.serialize(shown));
  for (const entry of entries) entry.link.ariaCurrent = String(entry.puzzle === puzzle);
  showSnippet();
}

function playFromAddress() {
  const entry = entries.find(({ name }) => `#${name}` === location.hash) ?? (shown ? undefined : firstEntry);
  if (!entry) return;
  play(entry.puzzle);
  const shelf = byId('gallery');
  const { offsetLeft, offsetTop } = entry.link.parentElement;
  if (document.activeElement === entry.link) byId('stage').scrollIntoView({ block: 'nearest' });
  else shelf.scrollTo(offsetLeft - shelf.clientWidth / 3, offsetTop - shelf.clientHeight / 3);
}

function playPasted(event) {
  event.preventDefault();
  byId('problem').textContent = '';
  try {
    const puzzle = catalogue.parse(byId('source').value, { genre: byId('genre').value || undefined });
    play(puzzle);
    history.replaceState(null, '', location.pathname);
    byId('stage').scrollIntoView({ block: 'start' });
  } catch (error) {
    byId('problem').textContent = error.message;
  }
}

async function copySnippet() {
  byId('snippet').select();
  try {
    await navigator.clipboard.writeText(byId('snippet').value);
    byId('copy').textContent = 'Copied';
  } catch {
    byId('copy').textContent = 'Press Ctrl+C';
  }
}

function logEvent({ type, detail }) {
  const log = byId('events');
  const time = create('time', {}, new Date().toLocaleTimeString());
  const text = create('code', {}, detail ? JSON.stringify(detail).slice(0, 240) : '');
  log.prepend(create('li', { className: type }, time, create('b', {}, type), text));
  log.children[EVENTS_KEPT]?.remove();
}

function applyTheme() {
  const choice = byId('theme').value;
  const systemTheme = prefersDark.matches ? 'dark' : 'light';
  const theme = choice === 'auto' ? systemTheme : choice;
  document.documentElement.style.colorScheme = theme;
  player.setAttribute('theme', choice);
  for (const { puzzle, picture } of entries) {
    const state = { values: puzzle.start, fogged: catalogue.foggedCells(puzzle, puzzle.start) };
    picture.src = `data:image/svg+xml,${encodeURIComponent(catalogue.sceneToSvg(puzzle, state, theme))}`;
  }
}

const layouts = [...catalogue.layoutNames(), ...catalogue.MOVE_LISTINGS.flatMap((listing) => listing.layouts)];
for (const name of layouts.sort()) {
  const listing = catalogue.findListing(name);
  const title = listing?.name === name ? listing.title : (catalogue.KIND_TITLES[name] ?? capitalised(name));
  byId('genre').append(new Option(title, name));
}
showShelf();
byId('search').addEventListener('input', showShelf);

for (const type of EVENTS) player.addEventListener(type, logEvent);
byId('paste').addEventListener('submit', playPasted);
byId('kind').addEventListener('change', showSnippet);
byId('copy').addEventListener('click', copySnippet);
byId('theme').addEventListener('change', applyTheme);
prefersDark.addEventListener('change', applyTheme);
addEventListener('hashchange', playFromAddress);

applyTheme();
playFromAddress();
