// Draws every scenario's ratio as a dot, on a logarithmic scale.
import { clamp, groupBy } from "@scope/toolkit";
import { LOSS, type Ratio } from "./ratios.ts";

const WIDTH = 760;
const MARGIN = { left: 130, right: 24, top: 44, bottom: 30 };
const LANE_HEIGHT = 30;
const TICKS = [0.25, 0.5, 1, 2, 4, 8, 16];
/** How far successive dots are moved up or down, so that close ones all show. */
const STAGGER = [-8, -4, 0, 4, 8];
const TITLE = "Speed against the fastest peer, one dot a scenario. " +
  `Right of 1x is faster, and red is under ${LOSS}x.`;

/** Where a ratio falls. One beyond the scale is drawn at its end. */
function xOf(ratio: number): string {
  const low = TICKS[0];
  const high = TICKS[TICKS.length - 1];
  const share = Math.log(clamp(ratio, low, high) / low) / Math.log(high / low);
  const span = WIDTH - MARGIN.left - MARGIN.right;
  return (MARGIN.left + share * span).toFixed(1);
}

function drawTick(tick: number, bottom: number): string {
  const x = xOf(tick);
  const colour = tick === 1 ? "#333" : "#ddd";
  const labelY = bottom + 18;
  return `<path d="M${x} ${MARGIN.top}V${bottom}" stroke="${colour}"/>` +
    `<text x="${x}" y="${labelY}" text-anchor="middle">${tick}x</text>`;
}

function drawDot({ label, ratio }: Ratio, y: number): string {
  const x = xOf(ratio);
  const colour = ratio < LOSS ? "#c62828" : "#1565c0";
  return `<circle cx="${x}" cy="${y}" r="3.5" fill="${colour}" opacity=".6">` +
    `<title>${label}: ${ratio.toFixed(2)}x</title></circle>`;
}

function drawLane(name: string, rows: Ratio[], position: number): string[] {
  const y = MARGIN.top + LANE_HEIGHT * (position + 0.5);
  return [
    `<text x="12" y="${y + 4}">${name}</text>`,
    ...rows.map((row, i) => drawDot(row, y + STAGGER[i % STAGGER.length])),
  ];
}

/** An SVG image with a lane for each group and runtime. */
export function chart(rows: Ratio[]): string {
  const lanes = groupBy(
    rows,
    (row) => `${row.group}, ${row.runtime}` as string,
  );
  const names = Object.keys(lanes).sort();
  const bottom = MARGIN.top + LANE_HEIGHT * names.length;
  const box = `0 0 ${WIDTH} ${bottom + MARGIN.bottom}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="12" y="24" font-size="14">${TITLE}</text>`,
    ...TICKS.map((tick) => drawTick(tick, bottom)),
    ...names.flatMap((name, i) => drawLane(name, lanes[name], i)),
    "</svg>\n",
  ].join("\n");
}
