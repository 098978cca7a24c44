#!/usr/bin/env node
// The build makes program.ts a file of its own, with its own copy of every module. So a run stays
// in one of the two, and they share no state.
import { isPlainToken, plainToken } from "./plain-token.js";

const args = process.argv.slice(2);
void (isPlainToken(args) ? plainToken(args) : import("./program.js").then(({ run }) => run(args)));
