// Unpacks the frames of a cell space, and finds the cells of one slice in them.

// Gives the fields of each distinct state, and a function from a cell's position to its state's.
export async function unpack(packedFrame, lengths) {
  const zipped = Uint8Array.from(atob(packedFrame.packed), (letter) => letter.charCodeAt(0));
  const stream = new Blob([zipped]).stream().pipeThrough(new DecompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const end = bytes.indexOf(0);
  const counts = lengths.map((length, k) => Math.ceil(length / packedFrame.strides[k]));
  const size = counts.reduce((product, count) => product * count);
  const stateAt = (position) => {
    let state = 0;
    for (let at = end + 1 + position, shift = 0; at < bytes.length; at += size, shift += 8) {
      state |= bytes[at] << shift;
    }
    return state;
  };
  const states = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end)));
  return { ...packedFrame, counts, states, stateAt };
}

// Lays out a picture. `positionAt` gives the cell at a column and a row, or -1 if there is none.
export function sliceOf(space, cells, { across, down, at }) {
  const { counts, strides } = cells;
  if (space.names) {
    const columns = Math.ceil(Math.sqrt(counts[0]));
    const rows = Math.ceil(counts[0] / columns);
    const positionAt = (x, y) => (y * columns + x < counts[0] ? y * columns + x : -1);
    return { columns, rows, aspect: columns / rows, positionAt };
  }
  const steps = counts.map((_, k) => counts.slice(k + 1).reduce((all, count) => all * count, 1));
  const first = at.reduce(
    (all, place, k) =>
      k === across || k === down ? all : all + steps[k] * Math.floor(place / strides[k]),
    0,
  );
  return {
    columns: counts[across],
    rows: counts[down] ?? 1,
    aspect: Math.max(1 / 12, Math.min(12, space.lengths[across] / (space.lengths[down] ?? 1))),
    positionAt: (x, y) => first + x * steps[across] + y * (steps[down] ?? 0),
  };
}

export function nameOfCell(space, cells, position) {
  if (space.names) {
    return space.names[(position * cells.strides[0]) / space.strides[0]];
  }
  const coordinates = [];
  for (let k = cells.counts.length - 1, rest = position; k >= 0; k--) {
    coordinates[k] = space.origin[k] + (rest % cells.counts[k]) * cells.strides[k];
    rest = Math.floor(rest / cells.counts[k]);
  }
  return `(${coordinates})`;
}
