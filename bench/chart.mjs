const [WIDTH, ROW, LABELS, BARS, TOP] = [860, 26, 310, 380, 44];

const text = (x, y, content, anchor = 'start') =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${content.replaceAll('`', '').replace(/[&<]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</text>`;

/** A bar for each job's ratio, with a tick at its goal. */
export function chartOf(results) {
  const scale = BARS / Math.max(...results.flatMap(({ ratio, limit }) => [ratio, limit]));
  const xOf = (ratio) => Math.round(LABELS + ratio * scale);
  const height = TOP + results.length * ROW + 8;
  const rows = results.flatMap(({ title, rival, ratio, limit, isMet }, index) => {
    const y = TOP + index * ROW;
    return [
      text(LABELS - 10, y + 14, title, 'end'),
      `<rect x="${LABELS}" y="${y + 2}" width="${xOf(ratio) - LABELS}" height="16" fill="${isMet ? '#3b7ab8' : '#d1692e'}"/>`,
      `<rect x="${xOf(limit) - 1}" y="${y}" width="2" height="20"/>`,
      text(LABELS + BARS + 14, y + 14, `${ratio.toFixed(2)} × ${rival}`),
    ];
  });
  return `${[
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="13">`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    text(
      WIDTH / 2,
      22,
      "classwright's cost as a ratio to its rival's. Shorter is better; the tick is the goal.",
      'middle',
    ),
    ...rows,
    '</svg>',
  ].join('\n')}\n`;
}
