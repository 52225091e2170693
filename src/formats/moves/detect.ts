const XSB_ROW = /^(?=.*[$@+])[-_ \d(]*#[-_ \d#.$*@+|()]*[#|)] *(;|$)/m;

/** Whether text has a row of a Sokoban level: a loose box or the keeper between walls. */
export const isXsb = (text: string): boolean => XSB_ROW.test(text);
