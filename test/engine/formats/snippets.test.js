import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../../../src/formats/parse.ts';
import { iframeSnippet, scriptSnippet } from '../../../src/formats/snippets.ts';

const puzzle = parse({ genre: 'akari', data: { grid: ['...', '.4.', '...'] } });
const sourceOf = (snippet) => /src="(.*?)[#"]/.exec(snippet)[1];

for (const [base, folder] of Object.entries({
  'http://127.0.0.1:8000/dist/': '/dist/',
  'http://127.1/a': '/a/',
  'HTTPS://LocalHost': '/',
  'http://blog.localhost:3000//a/': '/a/',
  '//[::1]:8000/a/': '/a/',
  'http://0.0.0.0:8000/': '/',
  'localhost:8000/a': '/a/',
  ' 127.0.0.1/a': '/a/',
  'file:///home/setter/dist/': '',
  'C:\\puzzles': '',
  'https://localhost.example.com/127.0.0.1': 'https://localhost.example.com/127.0.0.1/',
  '../assets': '../assets/',
})) {
  test(`snippets for ${base} look in "${folder}"`, () => {
    assert.equal(sourceOf(scriptSnippet(puzzle, { base })), `${folder}puzzle-player.js`);
    assert.equal(sourceOf(iframeSnippet(puzzle, { base })), `${folder}embed.html`);
  });
}

test('an iframe may go full screen, and has a height that the player fits', () => {
  assert.match(iframeSnippet(puzzle), / height="640" allow="fullscreen"/);
});
