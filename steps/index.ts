// Importing a topic registers its steps. This order is also that of `spec-run steps`.
import './navigation.js';
import './pointer.js';
import './forms.js';
import './checks.js';
import './collections.js';
import './files.js';
import './windows.js';
