// Package htmltable has the script that sorts and searches the tables of notebooks and of saved pages.
package htmltable

import _ "embed" // for the script

// Function is a JavaScript function of a table element, which needs a thead and a tbody. A table that shows only its first
// rows passes an object too: its "rows" are all of them as gzipped JSON in base64, and "total" and "advice" tell of any more.
//
//go:embed table.js
var Function string
