/**
 * Functions for Unicode text: case, trimming, escaping and templates.
 *
 * @module
 */

export {};
