const [WIDTH, ROW, LABELS, BARS, TOP] = [960, 22, 400, 400, 60];

const text = (x, y, content, anchor = 'start') =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${content.replaceAll('`', '').replace(/[&<]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</text>`;

/** A bar from 1 to each ratio. The scale is logarithmic, so that a large ratio does not flatten the others. */
export function chartOf(comparisons) {
  const powers = comparisons.map(({ ratio }) => Math.log10(ratio));
  const [lowest, highest] = [Math.min(-0.3, ...powers), Math.max(1, ...powers)];
  const xOf = (ratio) => Math.round(LABELS + ((Math.log10(ratio) - lowest) / (highest - lowest)) * BARS);
  const height = TOP + comparisons.length * ROW + 8;
  const axis = Array.from({ length: Math.floor(highest) + 1 }, (_, power) => 10 ** power).flatMap((ratio) => [
    text(xOf(ratio), TOP - 10, `${ratio}×`, 'middle'),
    `<rect x="${xOf(ratio)}" y="${TOP - 4}" width="1" height="${height - TOP}" fill="#ccc"/>`,
  ]);
  const rows = comparisons.flatMap(({ job, ratio, label, isLost }, index) => {
    const y = TOP + index * ROW;
    const [left, right] = [xOf(Math.min(ratio, 1)), xOf(Math.max(ratio, 1))];
    return [
      text(LABELS - 10, y + 13, job.title, 'end'),
      `<rect x="${left}" y="${y + 2}" width="${Math.max(right - left, 2)}" height="14" fill="${isLost ? '#d1692e' : '#3b7ab8'}"/>`,
      text(LABELS + BARS + 14, y + 13, label),
    ];
  });
  return `${[
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="13">`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    text(
      WIDTH / 2,
      22,
      "classwright's cost as a ratio to the best of the others, on a log scale. Further left is better.",
      'middle',
    ),
    ...axis,
    ...rows,
    '</svg>',
  ].join('\n')}\n`;
}
