#!/usr/bin/env node
// The command's file must exist when the workspace is installed, which is before the build.
import './dist/bin.js';
