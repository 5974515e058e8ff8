#!/usr/bin/env node
import { Command } from "commander"
import { verifyCommand } from "./verify-command.js"

await new Command("schema-codemod").addCommand(verifyCommand()).parseAsync()
