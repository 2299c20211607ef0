// Importing a topic registers its steps. This order is also that of `spec-run steps`.
import './browser.js';
import './checks.js';
import './collections.js';
import './files.js';
import './forms.js';
import './navigation.js';
import './pointer.js';
import './states.js';
import './windows.js';
