// Builds the two files that Ntc2018.Actions.Sites embeds. In this folder: npm install, then npm run build.
// With --check it writes nothing, and fails if the committed files differ.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
// Node's own zlib gives other bytes in other versions and on other processors.
import { gzipSync } from "fflate";
import { coastline, municipalities } from "./sources.js";

const folder = new URL("../../src/Ntc2018.Actions.Sites/Municipalities/Data/", import.meta.url);

// The source gives each of these the centre of a neighbour. The library says so in a note.
const borrowedCentres = { Caines: "Rifiano", Misiliscemi: "Trapani" };

const towns = municipalities();
verify(towns);
emit("municipalities.tsv.gz", towns.map((t) =>
  [t.code, t.name, t.otherName, t.province, t.latitude, t.longitude, t.area.toFixed(1), borrowedCentres[t.name] ?? "", t.cadastralCode]));
emit("coastline.tsv.gz", coastline().map((line) => line.flat()));

function verify(towns) {
  assert.equal(towns.length, 7894);
  assert.equal(new Set(towns.map((t) => t.cadastralCode)).size, towns.length, "A cadastral code is repeated");
  const provinces = new Map();
  const centres = new Map();
  for (const town of towns) {
    assert.match(town.code, /^\d{6}$/);
    assert.match(town.cadastralCode, /^[A-Z]\d{3}$/, `${town.name} has no cadastral code`);
    assert.ok(town.latitude > 35.4 && town.latitude < 47.1 && town.longitude > 6.6 && town.longitude < 18.6, `${town.name} is not in Italy`);
    assert.ok(town.area > 0, `${town.name} has no area`);

    const prefix = town.code.slice(0, 3);
    assert.equal(provinces.get(prefix) ?? town.province, town.province, `${town.name} has the code of another province`);
    provinces.set(prefix, town.province);

    if (town.name in borrowedCentres) continue;
    const centre = `${town.latitude} ${town.longitude}`;
    assert.ok(!centres.has(centre), `${town.name} has the centre of ${centres.get(centre)}`);
    centres.set(centre, town.name);
  }
  for (const town of towns.filter((t) => t.name in borrowedCentres))
    assert.equal(centres.get(`${town.latitude} ${town.longitude}`), borrowedCentres[town.name], `${town.name} now has a centre of its own`);
}

function emit(name, rows) {
  const text = rows.map((row) => `${row.join("\t")}\n`).join("");
  const bytes = Buffer.from(gzipSync(Buffer.from(text), { level: 9, mem: 8, mtime: 0 }));
  const file = new URL(name, folder);
  if (process.argv.includes("--check")) {
    assert.ok(bytes.equals(readFileSync(file)), `${name} differs from what the sources give`);
  } else {
    mkdirSync(folder, { recursive: true });
    writeFileSync(file, bytes);
  }
  console.log(`${name}: ${rows.length} rows, ${bytes.length} bytes`);
}
