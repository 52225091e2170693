const KEYWORD_LINE = /^[ \t]*(rows|columns|solution|(width|height)[ \t]+\S+)([ \t]+(#|\/\/).*|[ \t]*)$/gim;

/** The size on the first line of the headed dialect, which gives the width first. */
export function headedSize(text: string): [rows: number, cols: number] | undefined {
  const [, cols, rows] = /^(\d+) ?[x×] ?(\d+)[ \t]*\n/i.exec(text) ?? [];
  return cols ? [Number(rows), Number(cols)] : undefined;
}

export function isNon(text: string): boolean {
  const keywords = text.match(KEYWORD_LINE) ?? [];
  return keywords.length >= (headedSize(text) ? 1 : 2);
}
