// A bundle of its own, which goes into every document before the page's scripts where the protocol allows.
import { installTracker } from './install.js';

installTracker(window);
