// The colours of a cell's field: one for each of a few values, or a scale for a range of numbers.
import { element, key, styled, whole } from "./elements.js";
import { number } from "./time.js";

const SCALE = [
  [250, 243, 196],
  [140, 205, 150],
  [50, 155, 170],
  [50, 85, 160],
  [40, 22, 80],
];
const DISTINCT = [
  [134, 196, 130],
  [235, 90, 40],
  [66, 66, 74],
  [110, 170, 230],
  [240, 205, 80],
  [175, 120, 200],
  [150, 105, 70],
  [245, 170, 200],
];
const NO_VALUE = [205, 208, 214];

export const css = (colour) => `rgb(${colour})`;
export const valueText = (value) =>
  typeof value === "number" ? number(value, Number.isInteger(value) ? 21 : 6) : String(value);

function onScale(share) {
  const place = Math.max(0, Math.min(1, share)) * (SCALE.length - 1);
  const low = Math.min(SCALE.length - 2, Math.floor(place));
  return SCALE[low].map((part, i) => Math.round(part + (SCALE[low + 1][i] - part) * (place - low)));
}

// Past the first eight, the same colours come again, lighter each time.
function distinct(index) {
  const kept = 0.6 ** Math.floor(index / DISTINCT.length);
  return DISTINCT[index % DISTINCT.length].map((part) => Math.round(255 - (255 - part) * kept));
}

export function colourOfValue(field, value) {
  if (field.numeric) {
    const [low, high] = field.range;
    return typeof value === "number"
      ? onScale(high > low ? (value - low) / (high - low) : 0)
      : NO_VALUE;
  }
  if (value === null) {
    return NO_VALUE;
  }
  if (String(field.values) === "false,true") {
    return onScale(value === "true" ? 1 : 0);
  }
  const index = field.values.indexOf(value);
  const hash = () =>
    [...String(value)].reduce((all, letter) => (all * 31 + letter.charCodeAt(0)) % 997, 0);
  return distinct(index < 0 ? hash() % 24 : index);
}

// The totals are the field's sum, and then the count of each of its values.
export function legendOf(field, totals) {
  if (field.values.length > 0) {
    return field.values
      .map((value, i) => ({ value, count: totals[i + 1] ?? 0 }))
      .sort((one, other) => (field.numeric ? one.value - other.value : 0))
      .map(({ value, count }) =>
        key(`${valueText(value)} (${whole(count)})`, css(colourOfValue(field, value))),
      );
  }
  if (field.range.length === 0) {
    return [element("span", "Point at a cell to see its value.")];
  }
  const scale = styled("b", "scale");
  scale.style.background = `linear-gradient(to right, ${SCALE.map(css)})`;
  return [
    element("span", valueText(field.range[0]), scale, valueText(field.range[1])),
    element("span", `sum ${valueText(totals[0])}`),
  ];
}
