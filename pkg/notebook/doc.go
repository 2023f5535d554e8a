// Package notebook connects the other packages to GoNB: it shows tables and figures,
// draws progress, and keeps results between cells. Outside a notebook it prints text.
//
// Every cell is a new program, so a later cell simply asks for a result again, and gets it
// from the cache.
package notebook
