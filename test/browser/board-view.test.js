import { expect } from 'chai';
import { parse } from '../../src/formats/parse.ts';
import { BoardView } from '../../src/player/view/board-view.ts';
import { boardStyles } from '../../src/player/view/board.styles.ts';

const akari = (grid) => parse({ version: 1, genre: 'akari', data: { grid } });
const middleOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

describe('BoardView', () => {
  let host;

  function show(puzzle) {
    host = document.body.appendChild(document.createElement('div'));
    host.style.width = '400px';
    const view = new BoardView(puzzle);
    host.attachShadow({ mode: 'open' }).adoptedStyleSheets = [boardStyles.styleSheet];
    host.shadowRoot.append(view.element);
    view.draw({ values: puzzle.start });
    return view;
  }

  /** The elements that a state adds, removes or alters. */
  function redrawn(view, state) {
    const observer = new MutationObserver(() => {});
    observer.observe(view.element, { subtree: true, childList: true, attributes: true, characterData: true });
    view.draw(state);
    const touched = observer
      .takeRecords()
      .flatMap((record) =>
        record.type === 'childList' ? [...record.addedNodes, ...record.removedNodes] : record.target,
      );
    return touched.filter(({ localName }) => localName === 'text' || localName === 'path');
  }

  afterEach(() => host.remove());

  it('redraws only the digit that a move changed', () => {
    const puzzle = parse({ version: 1, genre: 'takuzu', data: { grid: ['10..', '..1.', '0...', '...1'] } });
    const view = show(puzzle);
    const values = puzzle.start.slice();
    expect(redrawn(view, { values })).to.have.length(0);
    values[2] = 1;
    expect(redrawn(view, { values }).map(({ textContent }) => textContent)).to.eql(['1']);
    values[2] = 0;
    expect(redrawn(view, { values }).map(({ textContent }) => textContent)).to.eql(['1', '0']);
  });

  it('redraws only near a bulb on a large board', () => {
    const puzzle = akari(Array.from({ length: 60 }, (_, row) => (row % 3 === 2 ? 'x1x' : '..x').repeat(20)));
    const view = show(puzzle);
    const values = puzzle.start.map((value, cell) => (cell === 57 * 60 ? 1 : value));
    view.draw({ values });
    values[0] = 1;
    const touched = redrawn(view, { values });
    expect(touched.length).to.be.within(2, 5);
    for (const element of touched) expect(element.getBoundingClientRect().bottom).to.be.below(view.rectOf(180).bottom);
  });

  it('finds a cell again from its rectangle, however it is zoomed', () => {
    const puzzle = akari(Array(10).fill('.'.repeat(20)));
    const view = show(puzzle);
    const cell = puzzle.board.cell(6, 13);
    const before = view.rectOf(cell);
    view.zoomBy(3, ...middleOf(before));
    expect(view.rectOf(cell).width).to.be.closeTo(3 * before.width, 0.01);
    expect(middleOf(view.rectOf(cell))[0]).to.be.closeTo(middleOf(before)[0], 0.01);
    view.panBy(25, -10);
    expect(view.pointAt(...middleOf(view.rectOf(cell))).map((value) => value.toFixed(2))).to.eql(['13.50', '6.50']);
    view.reveal(0);
    expect(view.rectOf(0).x).to.be.within(view.element.getBoundingClientRect().x, 100);
    view.resetZoom();
    expect(view.rectOf(cell).toJSON()).to.eql(before.toJSON());
  });

  it('goes on with an edited puzzle as a new view would show it, and keeps what is the same', () => {
    const [before, after] = [akari(['1..', '...', '..2']), akari(['.0.', '.3.', '..2'])];
    const pictureOf = ({ element }) =>
      [...element.querySelectorAll('g path, g text')].map(({ outerHTML }) => outerHTML);
    const view = show(before);
    const kept = [...view.element.querySelectorAll('text')].at(-1);
    expect(view.adopt(after)).to.equal(true);
    view.draw({ values: after.start });
    expect(pictureOf(view)).to.deep.equal(pictureOf(show(after)));
    expect([kept.isConnected, view.adopt(akari(['..']))]).to.deep.equal([true, false]);
  });

  it('keeps pinned clues in view, and under the pointer', () => {
    const look = { type: 'label', text: '7', at: [18.5, -0.5], strikeKey: 'seven' };
    const puzzle = {
      ...akari(Array(20).fill('.'.repeat(20))),
      drawings: [{ region: [], pinned: 'top', looks: [look] }],
    };
    const view = show(puzzle);
    view.zoomBy(3);
    view.reveal(399);
    const [x, y] = middleOf(view.element.querySelector('text').getBoundingClientRect());
    expect(y - view.element.getBoundingClientRect().y).to.be.within(0, 60);
    expect(view.strikeKeyAt(view.pointAt(x, y))).to.equal('seven');
  });

  it('follows the theme and the colours that a host sets', () => {
    const view = show(akari(['1.']));
    const paper = () => getComputedStyle(view.element).backgroundColor;
    host.setAttribute('theme', 'light');
    expect(paper()).to.equal('rgb(255, 255, 255)');
    host.setAttribute('theme', 'dark');
    expect(paper()).to.equal('rgb(25, 28, 34)');
    host.style.setProperty('--puzzle-wall', 'rgb(1, 2, 3)');
    expect(getComputedStyle(view.element.querySelector('.paper-sheet path')).fill).to.equal('rgb(1, 2, 3)');
  });
});
