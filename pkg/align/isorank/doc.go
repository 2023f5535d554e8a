// Package isorank is IsoRank (Singh, Xu and Berger 2008, doi:10.1073/pnas.0806627105).
// A pair scores well when its neighbours do:
//
//	R(u,v) = α Σ R(x,y)/(deg x · deg y) + (1-α) E(u,v),  x ~ u, y ~ v
//
// E holds the sequence scores, scaled to sum to 1, or is uniform without them. R is
// found by iterating sparse products, and the pairs are then taken greedily.
package isorank
