import { testEngine } from './suites.js';

testEngine('mysql');
