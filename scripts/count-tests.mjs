// Adds up vitest's JSON reports in a folder. A step that broke with no failing test counts as a failure too.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const [folder, brokenSteps] = process.argv.slice(2);
const reports = readdirSync(folder).map((name) => JSON.parse(readFileSync(join(folder, name), "utf8")));
const total = (field) => reports.reduce((sum, report) => sum + report[field], 0);
const failed = Math.max(total("numFailedTests"), Number(brokenSteps));
console.log(`${total("numPassedTests")} passed, ${failed} failed`);
process.exit(failed === 0 ? 0 : 1);
