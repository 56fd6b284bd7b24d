// Checks one design on a server. Exit status: 0 passed, 1 failed, 2 could not check.

import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { BadDesign, Client, accepted } from "./client.js";

const USAGE =
  "Usage: node check.js DESIGN.json [--server HOST:PORT] [--tls] [--tls-ca FILE] [--token-file FILE]";

// Names in a design are anyone's text: keep control characters from the terminal.
const plain = (text) => text.replace(/\p{Cc}/gu, " ");

function readDesign(file) {
  try {
    return JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new Error(`${file} cannot be read as JSON: ${error.message}`);
  }
}

function readToken(file) {
  const lines = readFileSync(file, "utf8").split("\n");
  return lines.map((line) => line.trim()).find((line) => line && !line.startsWith("#")) ?? "";
}

function print(report) {
  const verdict = accepted(report) ? report.verdict.replace("VERDICT_", "") : "FAIL";
  console.log(plain(`${verdict} ${report?.model ?? ""}`));
  for (const list of ["violations", "cautions", "waived"]) {
    for (const check of report?.[list] ?? []) {
      console.log(plain(`${list}: ${check.rule_id} at ${check.field ?? "the design"}`));
      console.log(plain(`  ${check.message} ${check.advice ?? ""}`));
    }
  }
  if (report?.unchecked.length) {
    console.log(plain(`not checked: ${report.unchecked.map((check) => check.rule_id).join(", ")}`));
  }
}

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      server: { type: "string", default: "127.0.0.1:50051" },
      tls: { type: "boolean" },
      "tls-ca": { type: "string" },
      "token-file": { type: "string" },
    },
  });
  if (positionals.length !== 1) throw new Error(USAGE);
  const design = readDesign(positionals[0]);
  const client = new Client(values.server, {
    tls: values.tls,
    ca: values["tls-ca"] && readFileSync(values["tls-ca"]),
    token: values["token-file"] && readToken(values["token-file"]),
  });
  try {
    const report = await client.validate(design);
    print(report);
    return accepted(report) ? 0 : 1;
  } finally {
    client.close();
  }
}

process.exitCode = await main().catch((error) => {
  console.error(plain(`Not checked. ${error.message}`));
  for (const { field, description } of error instanceof BadDesign ? error.problems : []) {
    console.error(plain(`  ${field ?? "request"}: ${description}`));
  }
  return 2;
});
