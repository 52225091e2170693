import 'axe-core/axe.js';
import { expect } from 'chai';
import { genres } from '../../src/engine.ts';
import { act, click, drive, holding, keys, openTab, rightClick } from './support/driver.js';
import { clipboardText, controlNamed, draw, drop, fill, jsonOf, mountEditor, paste } from './support/editors.js';
import { pointsOf, press, untilVerdict } from './support/editors.js';
import { DEMOS, SUDOKU, at, buttonNamed, find, middleOf, textOf, until } from './support/players.js';
import { useCleanPage } from './support/players.js';

/** Copies the snippet into a page of its own, and does there what `actions` makes of each cell's place. */
async function solveInFreshPage(editor, actions) {
  await press(editor, 'Share');
  await press(editor, 'Copy');
  await until(() => buttonNamed(editor, 'Copied'));
  const tab = await openTab(await drive('write', `<!doctype html>${await clipboardText()}`));
  const { rects, title } = await tab.evaluate(() => {
    const player = document.querySelector('puzzle-player');
    const rects = player.marks.cells.map((line, row) => line.map((_, col) => player.locate({ row, col }).toJSON()));
    return { rects, title: player.shadowRoot.querySelector('[part=title]').textContent.trim() };
  });
  await tab.drive('input', actions(rects.map((line) => line.map(middleOf))).flat());
  const status = await tab.evaluate(() => document.querySelector('puzzle-player').status);
  await drive('closeTabs');
  return { status, title };
}

describe('the editor', () => {
  useCleanPage();

  it('takes a killer Sudoku from blank to solved on another page', async () => {
    const editor = await mountEditor();
    controlNamed(editor, 'Size').select();
    controlNamed(editor, 'Size').focus();
    await act(keys('4', 'Enter'));
    await press(editor, 'Cage');
    const cages = { 'r1c1 r1c2': '3', 'r1c3 r2c3': '4', 'r2c1 r3c1': '5', 'r4c1 r4c2': '7', 'r3c3 r3c4 r4c4': '8' };
    for (const [cells, total] of Object.entries(cages)) await draw(editor, cells, total);
    await untilVerdict(editor, 'Several solutions');
    await press(editor, 'Given');
    await draw(editor, 'r1c1', '4');
    await untilVerdict(editor, 'No solution');
    await until(() => find(editor, '.mentions'));
    expect(find(editor, '.mentions').innerText.trim()).to.match(/^The 4 at r1c1\s+The cage at r1c1$/);
    await act(keys('1'));
    await untilVerdict(editor, 'One solution');
    await until(() => find(editor, '.tier'));

    const title = '"><b>Tom & </script>';
    await press(editor, 'Details');
    await fill(editor, 'Title', title);
    const answer = '1234341221434321';
    const enter = (points) => points.flat().map((point, cell) => [...click(point), ...keys(answer[cell])]);
    expect(await solveInFreshPage(editor, enter)).to.deep.equal({ status: 'solved', title });
  });

  it('takes a Heyawake from blank to solved on another page', async () => {
    const editor = await mountEditor();
    for (const [label, value] of Object.entries({ Genre: 'heyawake', Rows: 3, Columns: 4 }))
      await fill(editor, label, value);
    await draw(editor, 'r1c1 r3c3');
    await untilVerdict(editor, 'Several solutions');
    await act(keys('5'));
    await untilVerdict(editor, 'No solution');
    await draw(editor, 'r3c3 r1c1', '4');
    await untilVerdict(editor, 'One solution');
    const shade = (points) => [0, 2].flatMap((row) => [0, 2].map((col) => click(points[row][col])));
    expect(await solveInFreshPage(editor, shade)).to.deep.equal({ status: 'solved', title: 'Heyawake' });
  });

  it('opens every genre blank, and takes an edit', async () => {
    const editor = await mountEditor();
    for (const { name } of genres) {
      await fill(editor, 'Genre', name);
      const blank = jsonOf(editor);
      expect([blank.genre, textOf(editor, '.verdict strong')]).to.deep.equal([name, 'Ready for clues']);
      if (name === 'logic') await press(editor, 'Add a clue');
      else if (name === 'cryptarithm') await fill(editor, 'Sum or difference', 'TO + GO = OUT');
      else await draw(editor, 'r2c2 r2c3', name === 'easyasabc' ? 'b' : '2');
      expect(jsonOf(editor).data, name).not.to.deep.equal(blank.data);
    }
  });

  it('draws with the keyboard alone, and undoes a stroke at a time', async () => {
    const editor = await mountEditor();
    buttonNamed(editor, 'Thermometer').focus();
    await act(keys('Enter'));
    find(editor, '.board').focus();
    await act(keys('ArrowDown'), holding('Shift', keys('ArrowRight', 'PageDown')));
    const drawn = [{ type: 'thermometer', cells: 'r2c1 r2c2 r3c3' }];
    expect(jsonOf(editor).data.constraints).to.deep.equal(drawn);
    expect(textOf(editor, '.speech')).to.equal('r3c3, empty, Thermometer');
    await act(keys('Control+z'));
    expect(jsonOf(editor).data.constraints).to.equal(undefined);
    await act(keys('Control+y'));
    expect(jsonOf(editor).data.constraints).to.deep.equal(drawn);
  });

  it('erases with the right button', async () => {
    const editor = await mountEditor();
    await press(editor, 'Thermometer');
    await draw(editor, 'r2c1 r2c2');
    expect(jsonOf(editor).data.constraints).to.have.length(1);
    await act(rightClick(pointsOf(editor, 'r2c2')[0]));
    expect(jsonOf(editor).data.constraints).to.equal(undefined);
  });

  it('says which clues of a link are understood, and which are only drawn', async () => {
    const lineIn = (row, color) => ({ color, thickness: 12, wayPoints: [0.5, 1.5].map((col) => [row + 0.5, col]) });
    const puzzle = {
      cells: Array(4).fill(Array(4).fill({})),
      lines: [lineIn(0, '#f067f0'), lineIn(2, '#cfcfcf')],
      metadata: { rules: 'The pink line is a renban line.', solution: '1234341221434321' },
    };
    const editor = await mountEditor({ puzzle });
    expect(textOf(editor, '.findings')).to.match(/Understood: renban line\.\s*Only drawn: line\./);
  });

  it('says what a drawing lacks, and starts afresh from one', async () => {
    const editor = await mountEditor({ puzzle: { genre: 'drawn', data: { grid: ['. .'], undrawn: ['dominoes'] } } });
    expect([textOf(editor, '.verdict strong'), controlNamed(editor, 'Rows').disabled]).to.deep.equal([
      'No answer',
      true,
    ]);
    expect(textOf(editor, '.findings')).to.include('dominoes');
    await press(editor, 'New');
    expect([...controlNamed(editor, 'Genre').options].map(({ value }) => value)).not.to.include('drawn');
    expect(jsonOf(editor).genre).to.equal('sudoku');
  });

  it('brings back a draft, even one that is not a puzzle yet', async () => {
    const editor = await mountEditor();
    await fill(editor, 'Genre', 'kakuro');
    await press(editor, 'Across total');
    await draw(editor, 'r1c1', '7');
    editor.parentElement.remove();
    const again = await mountEditor();
    expect([again.save(), textOf(again, '.verdict strong')]).to.deep.equal(['', 'Not a puzzle yet']);
    await press(again, 'Down total');
    await draw(again, 'r1c2', '21');
    await press(again, 'Block');
    await draw(again, 'r1c1');
    expect(jsonOf(again).data.grid[0]).to.match(/^x 21, x/);
  });

  it('prefers a stored draft to the puzzle that it began as, but not to another', async () => {
    const editor = await mountEditor({ puzzle: SUDOKU });
    let edits = 0;
    editor.addEventListener('puzzle-edit', () => (edits++, (editor.puzzle = editor.save())));
    await draw(editor, 'r1c2', '2');
    await act(keys('Control+z', 'Control+y'));
    expect(edits).to.equal(3);
    const edited = editor.save();
    const same = await mountEditor({ puzzle: SUDOKU });
    expect(same.save()).to.equal(edited);
    for (const earlier of [editor, same]) earlier.remove();
    const other = await mountEditor({ puzzle: DEMOS.akari });
    expect(jsonOf(other).genre).to.equal('akari');
    await press(other, 'Undo');
    expect(other.save()).to.equal(edited);
  });

  it('works on when storage is corrupt or full, and says so', async () => {
    localStorage.setItem('puzzle-editor:draft', '{"version":1,"gen');
    const editor = await mountEditor();
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = () => expect.fail('full');
    await draw(editor, 'r1c1', '5').finally(() => (Storage.prototype.setItem = setItem));
    expect(jsonOf(editor).data.grid[0]).to.match(/^5/);
    expect(textOf(editor, '.warning')).to.match(/not keeping your draft/);
  });

  it('opens what is pasted or dropped, and keeps the draft when it cannot', async () => {
    const editor = await mountEditor({ puzzle: SUDOKU });
    const before = editor.save();
    await paste(editor, '2 2\n- 1\n- -');
    expect(textOf(editor, '.notice')).to.match(/genre: akari/);
    drop(editor, new File(['no picture'], 'cat.png', { type: 'image/png' }));
    await until(() => textOf(editor, '.notice') === 'cat.png cannot be read as a picture.');
    expect(editor.save()).to.equal(before);
    await fill(editor, 'Genre of grid text', 'akari');
    await press(editor, 'Open');
    expect(jsonOf(editor).data.grid).to.deep.equal(['. 1', '. .']);
    drop(editor, new File([DEMOS.masyu], 'masyu.json'));
    await until(() => jsonOf(editor).genre === 'masyu');
  });

  it('makes a nonogram of a picture, and mends it', async () => {
    const editor = await mountEditor();
    const canvas = new OffscreenCanvas(40, 40);
    for (const corner of [10, 20]) canvas.getContext('2d').fillRect(corner, corner, 10, 10);
    drop(editor, new File([await canvas.convertToBlob()], 'steps.png', { type: 'image/png' }));
    await until(() => buttonNamed(editor, 'Change 1 cell to make it unique'));
    expect(jsonOf(editor).data).to.deep.equal({ top: ['1', '1'], left: ['1', '1'] });
    await press(editor, 'Change 1 cell to make it unique');
    await until(() => textOf(editor, '.findings').includes('Line logic alone solves it.'));
  });

  it('generates by seed, and can be cancelled', async () => {
    const editor = await mountEditor();
    await fill(editor, 'Size', 25);
    await press(editor, 'Generate');
    await fill(editor, 'Difficulty', 'extreme');
    await press(editor, 'Generate a puzzle');
    await press(editor, 'Cancel');
    expect([find(editor, 'progress'), textOf(editor, '.verdict strong')]).to.deep.equal([null, 'Ready for clues']);
    for (const [label, value] of Object.entries({ Size: 4, Difficulty: '', Seed: 7 })) await fill(editor, label, value);
    await press(editor, 'Generate a puzzle');
    await untilVerdict(editor, 'One solution');
    expect(textOf(editor, '.panel')).to.include('the seed 7.');
  });

  it('edits the clues of a logic grid', async () => {
    const editor = await mountEditor();
    for (const [label, value] of Object.entries({ Genre: 'logic', Items: 2, Categories: 2 }))
      await fill(editor, label, value);
    await press(editor, 'Add a clue');
    await fill(editor, 'Item 1 of Group A', 'Ann');
    await fill(editor, 'Kind of clue', 'not');
    await fill(editor, 'B', '1,1');
    expect(jsonOf(editor).data.clues).to.deep.equal([{ type: 'not', items: ['Ann', 'B2'] }]);
    await untilVerdict(editor, 'One solution');
  });

  it('test-plays without telling the page, and says why a format cannot hold the puzzle', async () => {
    const editor = await mountEditor({ puzzle: DEMOS['sudoku-thermo'] });
    const heard = [];
    for (const type of ['puzzle-ready', 'puzzle-change']) editor.addEventListener(type, () => heard.push(type));
    await press(editor, 'Test-play');
    const player = find(editor, 'puzzle-player');
    const col = player.marks.cells[0].indexOf(null);
    await act(click(at(player, 0, col)), keys('5'));
    expect([player.marks.cells[0][col], heard, localStorage.length]).to.deep.equal([5, [], 0]);
    await press(editor, 'Back to editing');
    await press(editor, 'Share');
    controlNamed(editor, 'Another program, or print').click();
    await fill(editor, 'Share as', 'puzzlink');
    expect(textOf(editor, '.warning')).to.match(/cannot hold this puzzle's constraints/);
  });

  it('names the hosted files that `base` or the setter gives, and never this computer', async () => {
    const editor = await mountEditor({ puzzle: SUDOKU, base: 'https://example.com/play' });
    const source = () => /src="(.*?)[#"]/.exec(find(editor, '.panel textarea')?.value)?.[1];
    await press(editor, 'Share');
    expect(source()).to.equal('https://example.com/play/puzzle-player.js');
    for (const base of ['/assets/', `${location.origin}/assets/`]) {
      await Object.assign(editor, { base }).updateComplete;
      expect(source()).to.equal('/assets/puzzle-player.js');
    }
    await fill(editor, 'Share as', 'iframe');
    await fill(editor, 'Folder that holds embed.html', 'example.org/puzzles');
    expect(source()).to.equal('https://example.org/puzzles/embed.html');
    await fill(editor, 'Folder that holds embed.html', location.origin);
    expect([source(), textOf(editor, '.warning')]).to.deep.equal([
      undefined,
      'That address works only on this computer. Give the one that visitors can reach.',
    ]);
  });

  it('drops a symmetry that the chosen variant cannot have, and says so', async () => {
    const editor = await mountEditor();
    await fill(editor, 'Size', 4);
    await press(editor, 'Generate');
    await fill(editor, 'Symmetry', 'diagonal');
    await fill(editor, 'Variant', 'killer');
    expect(controlNamed(editor, 'Symmetry')).to.equal(undefined);
    expect(textOf(editor, '.panel')).to.include('take no symmetry');
    await press(editor, 'Generate a puzzle');
    await untilVerdict(editor, 'One solution');
  });

  for (const [demo, theme, tabs] of [
    ['sudoku-killer', 'light', ['Draw', 'Generate', 'Import', 'Details', 'Share']],
    ['logic', 'dark', ['Draw', 'Share']],
  ]) {
    it(`gives axe-core nothing to find in ${demo}, ${theme}`, async () => {
      const editor = await mountEditor({ puzzle: DEMOS[demo], theme });
      await until(() => find(editor, '.tier'));
      for (const tab of tabs) {
        await press(editor, tab);
        for (const fold of [...editor.shadowRoot.querySelectorAll('details')].slice(0, 9)) fold.open = true;
        const { violations } = await window.axe.run(editor, { resultTypes: ['violations'] });
        expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).to.deep.equal([]);
      }
    });
  }
});
