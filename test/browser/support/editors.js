import '../../../src/editor.ts';
import { parse, serialize } from '../../../src/engine.ts';
import { UNIT } from '../../../src/scene/shape.ts';
import { act, click, drag, keys } from './driver.js';
import { buttonNamed, find, fixture, middleOf, textOf, until } from './players.js';

export async function mountEditor(properties = {}) {
  const editor = fixture().appendChild(Object.assign(document.createElement('puzzle-editor'), properties));
  await editor.updateComplete;
  return editor;
}

export const jsonOf = (editor) => JSON.parse(serialize(parse(editor.save()), { format: 'json' }));

/** The middles of cells such as `r1c1 r1c2`, in the viewport. */
export function pointsOf(editor, cells) {
  const matrix = find(editor, '.board-view svg').getScreenCTM();
  return cells.split(' ').map((name) => {
    const [row, col] = name.match(/\d+/g);
    const { x, y } = new DOMPoint((col - 0.5) * UNIT, (row - 0.5) * UNIT).matrixTransform(matrix);
    return [Math.round(x), Math.round(y)];
  });
}

/** Drags through cells with the mouse, and then types. */
export const draw = (editor, cells, typed = '') => act(drag(pointsOf(editor, cells)), keys(...typed));

export async function press(editor, name) {
  await editor.updateComplete;
  const button = buttonNamed(editor, name);
  button.scrollIntoView({ block: 'nearest' });
  await act(click(middleOf(button.getBoundingClientRect())));
}

export function controlNamed(editor, label) {
  const controls = [...editor.shadowRoot.querySelectorAll('input, select, textarea')];
  return controls.find((control) => (control.ariaLabel ?? control.labels[0].textContent.trim()) === label);
}

export async function fill(editor, label, value) {
  await editor.updateComplete;
  const control = Object.assign(controlNamed(editor, label), { value });
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type));
  await editor.updateComplete;
}

export const untilVerdict = (editor, verdict) => until(() => textOf(editor, '.verdict strong') === verdict);

export function drop(editor, file) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(file);
  find(editor, '.board').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
}

/** By way of the real clipboard. */
export async function paste(editor, text) {
  const box = Object.assign(fixture('textarea'), { value: text });
  box.focus({ preventScroll: true });
  box.select();
  await act(keys('Control+c'));
  find(editor, '.board').focus();
  await act(keys('Control+v'));
}

export async function clipboardText() {
  const box = fixture('textarea');
  box.focus();
  await act(keys('Control+v'));
  return box.value;
}
