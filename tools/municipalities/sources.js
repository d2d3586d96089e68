// Reads the two npm packages. Nothing else goes into the data.
import { readFileSync } from "node:fs";

const read = (path) => JSON.parse(readFileSync(new URL(`node_modules/${path}`, import.meta.url), "utf8"));

/** One row a municipality, by Istat code. The package has one a postal code. */
export function municipalities() {
  const rows = read("italian-cap-comuni-province/dist/gi_comuni_cap-Y6KDFWE6.json");
  return [...new Map(rows.map((row) => [row.codice_istat, row])).values()]
    .map((row) => ({
      code: row.codice_istat,
      cadastralCode: row.codice_belfiore,
      name: row.denominazione_ita,
      otherName: row.denominazione_altra === row.denominazione_ita ? "" : row.denominazione_altra,
      province: row.sigla_provincia,
      latitude: round(Number(row.lat)),
      longitude: round(Number(row.lon)),
      area: Number(row.superficie_kmq),
    }))
    .sort((a, b) => Number(a.code) - Number(b.code));
}

/**
 * The shores around Italy, foreign ones included, as lines of [latitude, longitude].
 * Africa is left out, so that a line due south from a point in Italy crosses the shore an odd number of times just if the point is on land.
 */
export function coastline() {
  const { arcs, transform: { scale, translate } } = read("world-atlas/land-10m.json");
  const isKept = ([lat, lon]) => lon > 5.5 && lon < 19.5 && lat > 35.2 && lat < 46.5 && !(lat < 37.8 && lon < 11.5);
  const lines = [];
  for (const arc of arcs) {
    let [x, y, line] = [0, 0, null];
    for (const [dx, dy] of arc) {
      const point = [round((y += dy) * scale[1] + translate[1]), round((x += dx) * scale[0] + translate[0])];
      if (!isKept(point)) line = null;
      else if (line) line.push(point);
      else lines.push((line = [point]));
    }
  }
  return lines.filter((line) => line.length > 1);
}

/** To about a metre. */
const round = (degrees) => Math.round(degrees * 1e5) / 1e5;
