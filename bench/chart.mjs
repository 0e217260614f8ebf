// Draws every scenario's ratio as a dot, on a logarithmic scale.

const WIDTH = 760;
const [LEFT, RIGHT, TOP, ROW] = [130, 24, 44, 30];
const TICKS = [0.25, 0.5, 1, 2, 4, 8, 16];

/** Where a ratio falls. One beyond the scale is drawn at its end. */
function x(ratio) {
  const [low, high] = [TICKS[0], TICKS.at(-1)];
  const share = Math.log(Math.min(Math.max(ratio, low), high) / low) /
    Math.log(high / low);
  return (LEFT + share * (WIDTH - LEFT - RIGHT)).toFixed(1);
}

/** @returns {string} An SVG image with a row for each group and runtime. */
export function chart(rows) {
  const laneOf = ({ group, runtime }) => `${group}, ${runtime}`;
  const lanes = [...new Set(rows.map(laneOf))].sort();
  const y = (lane) => TOP + ROW * (lanes.indexOf(lane) + 0.5);
  const bottom = TOP + ROW * lanes.length;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${
      bottom + 30
    }" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="12" y="24" font-size="15">Speed against the fastest peer, one dot a scenario. Right of 1x is faster; red is under 0.9x.</text>',
    ...TICKS.map((tick) =>
      `<path d="M${x(tick)} ${TOP}V${bottom}" stroke="${
        tick === 1 ? "#333" : "#ddd"
      }"/>` +
      `<text x="${x(tick)}" y="${
        bottom + 18
      }" text-anchor="middle">${tick}x</text>`
    ),
    ...lanes.map((lane) => `<text x="12" y="${y(lane) + 4}">${lane}</text>`),
    ...rows.map((row, i) =>
      // Staggered, so that close dots do not hide each other.
      `<circle cx="${x(row.ratio)}" cy="${
        y(laneOf(row)) + (i % 5 - 2) * 4
      }" r="3.5" fill="${
        row.ratio < 0.9 ? "#c62828" : "#1565c0"
      }" opacity=".6">` +
      `<title>${row.label}: ${row.ratio.toFixed(2)}x</title></circle>`
    ),
    "</svg>\n",
  ].join("\n");
}
