// Package sequence holds a species' protein sequences, similarity scores between two
// species' proteins, and the weight with which an aligner blends scores with topology.
package sequence
