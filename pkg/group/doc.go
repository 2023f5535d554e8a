// Package group aligns two or more species at once. Their proteins fall into disjoint groups, which may hold
// several proteins of one species, each with a confidence.
//
// Groups rest on the counterparts of package match. Where the networks prove well kept and the scores noisy, as in
// NAPAbench, the wiring leads instead. The order of the species changes nothing. docs/methods/groups.md has the method.
package group
