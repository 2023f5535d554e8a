// Package phylo turns the alignments of many networks into distances and trees, and
// compares trees. Package format reads and writes Newick.
package phylo
