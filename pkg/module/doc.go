// Package module finds the complexes that two species share. A module is a set of proteins on each side, dense
// in both networks and joined by counterparts. Its p-value comes from repeating the search on rewired networks.
//
// GO terms and curated complexes can name a module afterwards, and play no part in finding it. docs/methods/modules.md
// has the method.
package module
