#!/usr/bin/env node
import { runCommand } from './command.js'

process.exitCode = await runCommand(process.argv.slice(2))
// A database that does not answer would keep the process alive.
process.stdout.write('', () => process.exit())
