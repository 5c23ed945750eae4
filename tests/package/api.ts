// scripts/check-package.mjs compiles and runs this in a copy of examples/shop.
import { analyse, checkMarks } from 'phpcheck';
import plugin from './plugin.js';

const mismatches = checkMarks('<?php new Shop\\Money(0.5); //! outside.floatMoney', { plugins: [plugin] });
if (mismatches.length > 0) throw new Error(mismatches.join('\n'));

const { findings } = await analyse({ paths: ['src'], cache: false, jobs: 2 });
if (!findings.some(({ rule }) => rule === 'null.access')) throw new Error('analyse() missed a finding.');
