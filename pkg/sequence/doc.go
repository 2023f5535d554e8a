// Package sequence holds sequence similarity scores between two species' proteins,
// and the weight with which an aligner blends them with topology.
package sequence
