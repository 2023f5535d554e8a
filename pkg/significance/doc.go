// Package significance asks two questions of an alignment: could a random alignment of
// these networks conserve as many edges, and could the same method do as well on random
// networks of the same size?
package significance
