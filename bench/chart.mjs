const [WIDTH, ROW, LABELS, BARS, TOP] = [960, 26, 380, 380, 44];
/** A longer bar is cut off here, so that one large miss does not flatten the others. */
const LONGEST_RATIO = 5;

const text = (x, y, content, anchor = 'start') =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${content.replaceAll('`', '').replace(/[&<]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</text>`;

/** A bar for each ratio, with a tick at its budget. */
export function chartOf(verdicts) {
  const longest = Math.min(LONGEST_RATIO, Math.max(...verdicts.flatMap(({ ratio, budget }) => [ratio, budget])));
  const xOf = (ratio) => Math.round(LABELS + Math.min(ratio / longest, 1) * BARS);
  const height = TOP + verdicts.length * ROW + 8;
  const rows = verdicts.flatMap(({ title, rival, ratio, budget, isMet }, index) => {
    const y = TOP + index * ROW;
    return [
      text(LABELS - 10, y + 14, title, 'end'),
      `<rect x="${LABELS}" y="${y + 2}" width="${xOf(ratio) - LABELS}" height="16" fill="${isMet ? '#3b7ab8' : '#d1692e'}"/>`,
      `<rect x="${xOf(budget) - 1}" y="${y}" width="2" height="20"/>`,
      text(LABELS + BARS + 14, y + 14, `${ratio.toFixed(2)} × ${rival}`),
    ];
  });
  return `${[
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="13">`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    text(
      WIDTH / 2,
      22,
      "classwright's cost as a ratio to its rival's. Shorter is better; the tick is the budget.",
      'middle',
    ),
    ...rows,
    '</svg>',
  ].join('\n')}\n`;
}
