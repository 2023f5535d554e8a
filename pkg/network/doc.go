// Package network holds the graph that everything else works on. Orbits, signatures and most aligners see it as
// simple and undirected. Its edges may also carry weights and directions, which the aligner in package probable uses.
//
// A Network never changes once built. Its nodes are numbered in the order of their
// names, so nothing computed from it depends on the order of lines in a file. The one
// exception is graal.Published, which repeats a program that did.
package network
