import type { Sheet, Style } from "../report/kit/description";

/** Each row's styles by column, with overlapping styles combined. Rows that are styled alike share one array. */
export function* styledRows({
  styles,
  height,
  columnWidths,
}: Sheet): Generator<[row: number, styles: (Style | undefined)[]]> {
  const edges = new Set(styles.flatMap(({ area }) => [area.row, area.row + area.rows]));
  let current: (Style | undefined)[] = columnWidths.map(() => undefined);
  for (let row = 0; row < height; row++) {
    if (edges.has(row)) {
      const active = styles.filter(({ area }) => area.row <= row && row < area.row + area.rows);
      current = columnWidths.map((_, column) =>
        active
          .filter(({ area }) => area.column <= column && column < area.column + area.columns)
          .reduce<Style | undefined>((combined, { style }) => ({ ...combined, ...style }), undefined),
      );
    }
    yield [row, current];
  }
}
