import { act, keys, tapOrClick } from './driver.js';
import { buttonNamed, find, middleOf, until } from './players.js';

const controlNamed = (player, name) =>
  buttonNamed(player, name) ??
  [...player.shadowRoot.querySelectorAll('label')].find((label) => label.textContent.trim() === name)?.control;

/** Each presses a button or a checkbox by its name, with real input. */
export const WAYS = {
  async touch(player, name) {
    await until(() => controlNamed(player, name));
    await act(tapOrClick(middleOf(controlNamed(player, name).getBoundingClientRect())));
  },
  async keyboard(player, name) {
    await until(() => controlNamed(player, name));
    controlNamed(player, name).focus();
    await act(keys('Space'));
  },
};

/** Opens the menu, presses what is named, and sees it closed. */
export async function fromMenu(player, names, press = WAYS.touch) {
  for (const name of ['Tools and settings', names].flat()) await press(player, name);
  if (find(player, '[part=menu]')) await act(keys('Escape'));
}
