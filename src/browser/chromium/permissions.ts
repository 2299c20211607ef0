/** For `Browser.setPermission`. An ordinary Chromium lets any page copy after a click, and its headless shell does not. */
export const CLIPBOARD_WRITE = { permission: { name: 'clipboard-write' }, setting: 'granted' };
