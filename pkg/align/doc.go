// Package align holds alignments and their scores, and runs the methods that make
// them. The methods are in the packages below it: probable, graal, isorank, refine and matched.
package align
